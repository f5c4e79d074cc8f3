"""Tells what a person has typed into a sheet from what the report put there, however it was sorted since.

A report stores the place and a checksum of each of its cells. A cell is typed if its checksum is neither
in its old place nor left over from a cell that has moved.
"""

import base64
import re
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xles.books.report.plan.cells import Computed, Content, Grid
from xles.xlsx.areas import Position, column_number
from xles.xlsx.cell import decode_text, unescape

# Quoted text, names and references are passed over.
_TOKEN = re.compile(
    r"""'[^']*'|"[^"]*"|(?:[^\W\d]|\$)[\w.$]*|([-+*/(]|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[Ee][-+]?[0-9]+)?)"""
)
_AS_WRITTEN = re.compile(
    rb'<c r="([A-Z]++)(\d++)"(?: s="\d++")?+'
    rb'(?:><v>([^<]++)| t="inlineStr"><is><t[^>]*+>([^<]++)</t></is>|(?: t="\w++")?+><f>([^<]++))'
)
_ROW_OF_REFERENCE = re.compile(rb"[0-9](?<=[A-Z].)(?<![0-9.]E.)[0-9]*")
_SAVING_ERROR = 1e-14

Marks = NDArray[np.uint32]
"""Three rows: each cell's row, its column and its checksum."""


def marks_of(grid: Grid) -> str:
    return _stored(_marks(grid))


def marks_as_written(pieces: Iterable[bytes]) -> str | None:
    """The same for a sheet just written, several times as fast. None if it has a cell of a rarer form."""
    marks = []
    for xml in pieces:
        cells = _AS_WRITTEN.findall(xml)
        if len(cells) != xml.count(b"</c>"):
            return None
        if cells:
            marks.append(_marks_of_cells(cells))
    return _stored(np.concatenate(marks, axis=1)) if marks else None


def _marks_of_cells(cells: Sequence[tuple[bytes, ...]]) -> Marks:
    letters, rows, numbers, texts, formulas = zip(*cells, strict=True)
    sums = _of_numbers([float(number) if number else 0.0 for number in numbers])
    sums += _each(texts, lambda text: _of_text(decode_text(unescape(text.decode()))))
    if any(formulas):
        # Formulas that differ only in the rows that they refer to have one checksum.
        alike = _ROW_OF_REFERENCE.sub(b"", b"<".join(formulas)).split(b"<")
        sums += _each(alike, lambda formula: formula and _of_formula(unescape(formula.decode())))
    return np.array([_each(rows, int), _each(letters, lambda name: column_number(name.decode())), sums])


def typed_into(grid: Grid, stored: str) -> list[Position]:
    before = set(zip(*np.frombuffer(base64.b64decode(stored), "<u4").reshape(3, -1).tolist(), strict=True))
    now = list(zip(*_marks(grid).tolist(), strict=True))
    moved = Counter(checksum for _, _, checksum in before.difference(now))
    typed = []
    for row, column, checksum in (mark for mark in now if mark not in before):
        if not moved[checksum]:
            checksum = next((one for one in _before_saving(grid[row][column]) if moved[one]), checksum)
        if moved[checksum]:
            moved[checksum] -= 1
        else:
            typed.append((row, column))
    return typed


def _before_saving(content: Content) -> list[int]:
    """The checksums that a number may have had before a program saved it with 15 digits."""
    if not isinstance(content, float):
        return []
    return [*map(int, _of_numbers([content * (1 - _SAVING_ERROR), content * (1 + _SAVING_ERROR)]))]


def _stored(marks: Marks) -> str:
    return base64.b64encode(marks.astype("<u4", copy=False).tobytes()).decode()


def _marks(grid: Grid) -> Marks:
    contents = [content for cells in grid.values() for content in cells.values()]
    sums = _of_numbers([one if isinstance(one, float) else 0.0 for one in contents])
    sums += _each([one if isinstance(one, str) else "" for one in contents], _of_text)
    formulas = [one.formula if isinstance(one, Computed) else None for one in contents]
    sums += _each(formulas, lambda formula: formula is not None and _of_formula(formula))
    rows = [row for row, cells in grid.items() for _ in cells]
    return np.array([rows, [column for cells in grid.values() for column in cells], sums], np.uint32)


def _each(items: Sequence[Any], number_for: Callable[[Any], int]) -> Marks:
    known = {item: number_for(item) or 0 for item in set(items)}
    return np.fromiter(map(known.__getitem__, items), np.uint32, len(items))


# A checksum is of what no program changes. That of 0, and of no text, is 0.


def _of_numbers(numbers: Sequence[float]) -> Marks:
    """Seven digits of each."""
    fractions, exponents = np.frexp(np.nan_to_num(np.array(numbers, float), posinf=0, neginf=0))
    return (np.rint(fractions * 2**24).astype(np.int64) + exponents.astype(np.int64) * 2**25).astype(
        np.uint32
    )


def _of_text(text: str) -> int:
    """Its words."""
    return zlib.crc32("".join(text.split()).encode(errors="replace"))


def _of_formula(formula: str) -> int:
    """Its operators and its constants, but for 0 and 1, which some programs write for FALSE and TRUE."""
    tokens = (token if token in "+-*/(" else f"{float(token):.7g} " for token in _TOKEN.findall(formula))
    return zlib.crc32("".join(token for token in tokens if token not in ("0 ", "1 ")).encode(), 1)
