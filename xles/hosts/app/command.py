"""Writes the `xles report` command that makes the page's report, quoted for a shell."""

import os
import re
import shlex
import shutil
import sys
from collections.abc import Callable, Sequence

from xles.core.notes import flag

_PLAIN = re.compile(r"--[a-z-]+|-m|[A-Za-z][A-Za-z0-9_.:\\/-]*|(?:0|[1-9][0-9]{0,8})(?:\.[0-9]*[1-9])?")
"""What both Windows shells pass on as it is. PowerShell would read 007 or 1kb as a number."""


def commands(file: str, given: Sequence[tuple[str, str]]) -> dict[str, str]:
    """The command for each shell of this system, by the shell's name."""
    program = ["xles"] if shutil.which("xles") else [sys.executable, "-m", "xles"]
    words = [*program, "report", f"./{file}" if file.startswith("-") else file]
    for name, value in given:
        words += [flag(name), value] if value else [flag(name)]
    return {shell: join(words) for shell, join in (_WINDOWS if os.name == "nt" else _POSIX).items()}


def for_command_prompt(words: Sequence[str]) -> str:
    def quote(word: str) -> str:
        # A percent sign is live even in quotes, so it is escaped outside them. A line break cannot be typed.
        parts = re.sub(r"[\r\n]+", " ", word).split("%")
        return "^%".join('"' + re.sub(r'(\\*)("|\Z)', r"\1\1\2\2", part) + '"' for part in parts)

    return " ".join(word if _PLAIN.fullmatch(word) else quote(word) for word in words)


def for_powershell(words: Sequence[str]) -> str:
    def quote(word: str) -> str:
        return "'" + re.sub("['‘’‚‛]", r"\g<0>\g<0>", word) + "'"  # It takes curly quotes for straight ones.

    line = " ".join(word if _PLAIN.fullmatch(word) else quote(word) for word in words)
    return f"& {line}" if line.startswith("'") else line


_POSIX: dict[str, Callable[[Sequence[str]], str]] = {"Terminal": shlex.join}
_WINDOWS = {"Command Prompt": for_command_prompt, "PowerShell": for_powershell}
