"""What two spellings of one name have in common."""

import re


def letters(name: str) -> str:
    """Without case, spaces and the marks between words."""
    return re.sub(r"[\s_/,-]+", "", name.casefold())
