"""Tells what a person has typed into a sheet from what the report put there, however it was sorted since.

A report stores the place and a checksum of each of its cells. A cell is typed if its checksum is neither
in its old place nor left over from a cell that has moved.
"""

import base64
import math
import re
import zlib
from collections import Counter
from collections.abc import Iterator

import numpy as np

from xles.books.report.plan.cells import Computed, Content, Grid
from xles.xlsx.areas import Position

_NOT_SHAPE = re.compile(r"""'(?:[^']|'')*'|"[^"]*"|[\d.]E[-+]\d|[^-+*/(]""")


def marks_of(grid: Grid) -> str:
    marks = np.array([*_marks(grid)], "<u4").reshape(-1, 3)
    return base64.b64encode(marks.T.tobytes()).decode()


def typed_into(grid: Grid, stored: str) -> list[Position]:
    rows, columns, sums = np.frombuffer(base64.b64decode(stored), "<u4").reshape(3, -1).tolist()
    before, now = set(zip(rows, columns, sums, strict=True)), [*_marks(grid)]
    moved = Counter(checksum for _, _, checksum in before.difference(now))
    typed = []
    for row, column, checksum in (mark for mark in now if mark not in before):
        moved[checksum] -= 1
        if moved[checksum] < 0:
            typed.append((row, column))
    return typed


def _marks(grid: Grid) -> Iterator[tuple[int, int, int]]:
    return ((row, column, _checksum(one)) for row, cells in grid.items() for column, one in cells.items())


def _checksum(content: Content) -> int:
    """Of what no program changes: seven digits of a number, a text's words, and a formula's operators."""
    if isinstance(content, float):
        fraction, exponent = math.frexp(content if math.isfinite(content) else 0.0)
        return (round(fraction * 2**24) + exponent * 2**25) % 2**32
    if isinstance(content, Computed):
        return zlib.crc32(_NOT_SHAPE.sub("", content.formula).encode(), 1)
    return zlib.crc32("".join(content.split()).encode(errors="replace"))
