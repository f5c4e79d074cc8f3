"""Lays results out in cells. A *piece* is one series' result, as a list of columns."""

import math
from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import TypeAlias

import numpy as np

from xles.cells.ranges import Block, Column
from xles.cells.values import NA, Cell, Rows, Spoiled
from xles.core.engine.batches import attempt
from xles.core.errors import NumberError, XlesError
from xles.core.model import Array

Piece: TypeAlias = list[list[Cell]]

_TOO_LARGE = Spoiled.by(NumberError("A result is too large for a cell. Use a larger unit for the values."))


def cell(value: float | str) -> Cell:
    """NaN and infinity never reach a cell, nor text that is too long for an array."""
    if isinstance(value, str):
        return value if len(value) <= 255 else value[:252] + "..."
    return value if math.isfinite(value) else NA if math.isnan(value) else _TOO_LARGE


def cells(values: Array) -> list[Cell]:
    found: list[Cell] = values.tolist()
    finite = np.isfinite(values)
    if not finite.all():
        for position in np.flatnonzero(~finite).tolist():
            found[position] = cell(values[position])
    return found


def per_row(column: Column, label: str, values: Array) -> list[Cell]:
    """A cell for each input cell, with a heading beside the input's."""
    return [cell(f"{column.heading[:200]} ({label})"), *cells(values)] if column.heading else cells(values)


def arrange(block: Block, pieces: Sequence[Piece | XlesError]) -> Rows:
    """The pieces side by side, lying as the input does. An error fills the place of its piece."""
    good = [piece for piece in pieces if not isinstance(piece, XlesError)]
    width = max(map(len, good), default=1)
    height = max((len(line) for piece in good for line in piece), default=1)
    lines: Piece = []
    for piece in pieces:
        if isinstance(piece, XlesError):
            lines += [[Spoiled.by(_in_column(piece, len(lines) // width, len(pieces)))] * height] * width
        else:
            lines += piece
    if block.across:
        return [line + [""] * (height - len(line)) for line in lines]
    return list(map(list, zip_longest(*lines, fillvalue="")))


def _in_column(error: XlesError, position: int, columns: int) -> XlesError:
    """The same error, saying which column of a block it is about."""
    return error if columns == 1 else type(error)(f"Column {position + 1}: {error}")


def for_each_column(block: Block, work: Callable[[Column], Piece]) -> Rows:
    return arrange(block, [column.error or attempt(work, column) for column in block.columns])
