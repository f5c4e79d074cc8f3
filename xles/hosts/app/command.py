"""Writes the `xles report` command that makes the page's report."""

import shutil
import sys
from collections.abc import Sequence

from xles.core.notes import flag
from xles.options.shell import shells


def commands(file: str, given: Sequence[tuple[str, str]]) -> dict[str, str]:
    """The command for each shell of this system, by the shell's name."""
    program = ["xles"] if shutil.which("xles") else [sys.executable, "-m", "xles"]
    words = [*program, "report", f"./{file}" if file.startswith("-") else file]
    for name, value in given:
        words += [flag(name), value] if value else [flag(name)]
    return {shell: join(words) for shell, join in shells().items()}
