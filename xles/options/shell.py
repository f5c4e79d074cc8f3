"""Quotes the words of a command for a shell."""

import os
import re
import shlex
from collections.abc import Callable, Sequence

_PLAIN = re.compile(r"--[a-z-]+|-m|[A-Za-z][A-Za-z0-9_.:\\/-]*|(?:0|[1-9][0-9]{0,8})(?:\.[0-9]*[1-9])?")
"""What both Windows shells pass on as it is. PowerShell would read 007 or 1kb as a number."""


def shells() -> dict[str, Callable[[Sequence[str]], str]]:
    """For each shell of this system, by its name, how it needs words to be written."""
    if os.name == "nt":
        return {"Command Prompt": for_command_prompt, "PowerShell": for_powershell}
    return {"Terminal": shlex.join}


def typed(words: Sequence[str]) -> str:
    """For this system's first shell."""
    return next(iter(shells().values()))(words)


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
