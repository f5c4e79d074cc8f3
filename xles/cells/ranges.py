"""Reads a range of cells as one series or a block of them."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal
from numbers import Real
from typing import NamedTuple

import numpy as np

from xles.cells.values import COM_ERRORS, ERROR_NUMBERS, NA, OMITTED, Cells
from xles.core import checks
from xles.core.errors import KindError, XlesError
from xles.core.limits import MAX_MAGNITUDE
from xles.core.model import Array

RANGES = (list, tuple, np.ndarray)
_FEWEST_FOR_A_SERIES = 5
_PLAIN_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_FORMATTED_NUMBER = re.compile(r"[-+−($€£¥\s]*\d[\d.,'\s]*[-%)$€£¥\s]*")


class Column(NamedTuple):
    """One series. `values` run from after the heading to the last number, with NaN in gaps."""

    heading: str | None
    values: Array
    error: XlesError | None = None


class Block(NamedTuple):
    columns: list[Column]
    across: bool
    """The series lay in a row, and so must its result."""
    cells: int
    """The length of the range along a series."""


def as_rows(cells: Cells) -> Sequence[Sequence[Cells]]:
    """Any argument as rows of equal length. A flat list is a column."""
    if not isinstance(cells, RANGES):
        return [[cells]]
    if isinstance(cells, np.ndarray):
        cells = np.atleast_1d(cells).tolist()
    if not set(map(type, cells)) <= {list, tuple}:
        cells = [row if isinstance(row, list | tuple) else (row,) for row in cells]
    widths = set(map(len, cells))
    if len(widths) > 1:
        return [[*row, *[None] * (max(widths) - len(row))] for row in cells]
    return cells if any(widths) else [[None]]


def plain(cell: Cells) -> Cells:
    """A cell as None, a float, a truth value, or text with an error as its name."""
    if cell is None or isinstance(cell, bool):
        return cell
    if isinstance(cell, str):
        cell = cell.strip()
        return float(cell) if _PLAIN_NUMBER.fullmatch(cell) else cell or None
    if isinstance(cell, int):
        if cell == OMITTED or cell in COM_ERRORS:
            return COM_ERRORS.get(cell)
        return float(cell) if abs(cell) <= MAX_MAGNITUDE else math.inf
    if isinstance(cell, np.bool_):
        return bool(cell)
    return float(cell) if isinstance(cell, float | Real | Decimal) else cell


def describe(cell: Cells) -> str:
    """A cell that is not a number, as a sentence names it."""
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, str):
        return f"the error {cell}" if cell in ERROR_NUMBERS else f'the text "{cell[:40]}"'
    return "blank" if cell is None else f"a {type(cell).__name__}"


def read_block(cells: Cells, name: str = "the range") -> Block:
    """One column or one row is one series; a block is a series per column."""
    if lone := _lone_column(cells):
        return Block([_read_column(lone, name)], False, len(lone))
    rows = as_rows(cells)
    across = len(rows) == 1 and len(rows[0]) > 1
    lines = rows if across else list(zip(*rows, strict=True))
    return Block([_read_column(line, name) for line in lines], across, len(lines[0]))


def lies_in_rows(block: Block) -> bool:
    """Whether a block looks like a series in each row: wide, and very short or far smoother across."""
    good = [column.values for column in block.columns if len(column.values)]
    height = max(map(len, good), default=0)
    if len(good) < max(8, height + 1) or height < 2:
        return False
    table = np.array([values for values in good[:200] if len(values) == height])
    down, across = (np.nansum(np.abs(np.diff(table, axis=axis))) for axis in (1, 0))
    return height <= _FEWEST_FOR_A_SERIES or (len(table) > 7 and down > 3 * across)


def _lone_column(cells: Cells) -> list[Cells] | None:
    """The usual range, one column as Excel passes it, unpacked in a single pass."""
    try:
        return [cell for (cell,) in cells] if type(cells[0]) in (list, tuple) else None
    except (TypeError, ValueError, LookupError):
        return None


def _is_heading(text: str) -> bool:
    """A formatted number is a value that cannot be read, and must not vanish as a heading."""
    return text not in ERROR_NUMBERS and not _FORMATTED_NUMBER.fullmatch(text)


def _read_column(cells: Sequence[Cells], name: str) -> Column:
    first = plain(cells[0])
    heading = first if isinstance(first, str) and _is_heading(first) else None
    if heading:
        cells = cells[1:]
    try:
        values = _numbers(cells, name)
    except XlesError as error:
        return Column(heading, np.empty(0), error.with_traceback(None))
    if not len(values) or math.isnan(values[-1]):
        present = np.flatnonzero(~np.isnan(values))
        values = values[: present[-1] + 1 if present.size else 0]
    if heading and not len(values):
        sentence = f"There are no numbers in {name}, only {describe(heading)}. Point it at the history."
        return Column(heading, np.empty(0), KindError(sentence))
    return Column(heading, values)


def _numbers(cells: Sequence[Cells], name: str) -> Array:
    kinds = set(map(type, cells)) - {float, type(None)}
    # Only a negative integer can be one of COM's codes.
    if not kinds or (
        kinds == {int} and all(0 <= cell <= MAX_MAGNITUDE for cell in cells if type(cell) is int)
    ):
        return np.array(cells, dtype=float)
    if plain(cells[-1]) is not None:
        checks.series_length(len(cells))  # before the slow pass below
    values = []
    for position, raw in enumerate(cells, start=1):
        cell = raw if type(raw) is float else plain(raw)
        if not (cell is None or type(cell) is float or (isinstance(cell, str) and cell == NA)):
            raise KindError(
                f"Value {position} of {name} is {describe(cell)}, not a number. "
                "Correct it, or leave it blank as a missing period."
            )
        values.append(None if isinstance(cell, str) else cell)
    return np.array(values, dtype=float)
