"""Cell positions and rectangles, and their A1 spelling. Rows and columns count from 1."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import NamedTuple, TypeAlias

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

Position: TypeAlias = tuple[int, int]
"""Row, column."""

_CORNER = re.compile(r"\$?([A-Za-z]{1,3})?\$?([0-9]+)?")


@cache
def column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters.upper())))


@cache
def column_letters(number: int) -> str:
    before, last = divmod(number - 1, 26)
    return (column_letters(before) if before else "") + chr(65 + last)


def address(position: Position) -> str:
    return f"{column_letters(position[1])}{position[0]}"


def quoted_sheet(name: str) -> str:
    return "'" + name.replace("'", "''") + "'"


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def parse(cls, text: str) -> "Area":
        """Read `B2`, `$B$2:C9`, `B:C` or `2:9`."""
        rows: list[int] = []
        columns: list[int] = []
        for corner in text.split(":"):
            match = _CORNER.fullmatch(corner)
            if not match or not match.lastindex:
                raise ValueError(f"{text!r} is not a range")
            columns += [column_number(match[1])] if match[1] else [1, LAST_COLUMN]
            rows += [int(match[2])] if match[2] else [1, LAST_ROW]
        return cls(min(rows), min(columns), max(rows), max(columns))

    @classmethod
    def at(cls, position: Position, height: int = 1, width: int = 1) -> "Area":
        row, column = position
        return cls(row, column, row + height - 1, column + width - 1)

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    def positions(self) -> Iterator[Position]:
        return product(range(self.top, self.bottom + 1), range(self.left, self.right + 1))

    def overlaps(self, other: "Area") -> bool:
        return (
            self.top <= other.bottom
            and other.top <= self.bottom
            and self.left <= other.right
            and other.left <= self.right
        )

    def __str__(self) -> str:
        first, last = address((self.top, self.left)), address((self.bottom, self.right))
        return first if first == last else f"{first}:{last}"
