"""A first look at cells: what kind of thing each appears to be."""

from enum import IntEnum
from functools import lru_cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from xles.periods.spelling import ways_to_read
from xles.periods.texts import Flags, Texts
from xles.reading.contents.durations import translate_durations
from xles.reading.contents.grid import UNSTORED, Grid
from xles.reading.contents.month_names import translate_months
from xles.reading.contents.number_forms import is_missing, number_form
from xles.reading.contents.vocabulary import total_of

Kinds: TypeAlias = NDArray[np.int8]

_SAMPLE_ROWS = (40, 2_000)
_SAMPLE_CELLS = 200_000


class Kind(IntEnum):
    BLANK = 0
    MISSING = 1
    NUMBER = 2
    DATE = 3
    PART = 4
    """A period with no year, such as March or Q1."""
    CLOCK = 5
    TEXT = 6
    WORDED = 7
    """A number and a word: a quantity where its neighbours are like it, and text otherwise."""


def kinds_of(texts: Texts, foreign: bool = False) -> Kinds:
    """Month names in other languages than English are known only if `foreign`."""
    kinds = np.empty(len(texts), np.int8)
    for shape, places, _ in texts.shapes():
        kinds[places] = _kind(shape, foreign)
    return kinds


def sample_kinds(grid: Grid) -> Kinds:
    """The kinds of the grid's first rows, which are all the rows of most grids."""
    height = min(grid.height, grid.top + int(np.clip(_SAMPLE_CELLS // max(grid.width, 1), *_SAMPLE_ROWS)))
    cells = grid.block(range(height), range(grid.width))
    kinds = kinds_of(cells).reshape(height, grid.width)
    if not _has_dates(kinds):
        kinds = kinds_of(cells, foreign=True).reshape(height, grid.width)
        if not (_has_dates(kinds) or _has_dates(kinds.T)) and translate_months(grid):
            kinds = kinds_of(grid.block(range(height), range(grid.width)), True).reshape(kinds.shape)
    for column in np.flatnonzero((kinds == Kind.CLOCK).sum(axis=0) > 5)[:50].tolist():
        if translate_durations(grid, int(np.argmax(kinds[:, column] == Kind.CLOCK)), column):
            kinds[:, column] = kinds_of(grid.block(range(height), [column]))
    worded = kinds == Kind.WORDED
    quantity = worded.sum(axis=0) >= np.maximum(2, 4 * ((kinds == Kind.TEXT).sum(axis=0) - 2))
    kinds[worded] = np.broadcast_to(np.where(quantity, Kind.NUMBER, Kind.TEXT), kinds.shape)[worded]
    return kinds


def _has_dates(kinds: Kinds) -> bool:
    """Whether some column holds dates, and few words but its heading."""
    dates = (kinds == Kind.DATE).sum(axis=0)
    words = (kinds >= Kind.TEXT).sum(axis=0)
    return bool(((dates > 5) & (dates >= 12 * (words - 1))).any())


def is_period(kinds: Kinds) -> Flags:
    return (kinds >= Kind.DATE) & (kinds <= Kind.CLOCK)


@lru_cache(maxsize=4096)
def _kind(shape: str, foreign: bool) -> Kind:
    if not shape.strip():
        return Kind.BLANK
    form = number_form(shape)
    if (form and not form.is_worded) or shape == UNSTORED:
        return Kind.NUMBER
    if is_missing(shape):
        return Kind.MISSING
    if ways := ways_to_read(shape, foreign):
        if "clock" in ways:
            return Kind.CLOCK
        return (
            Kind.DATE if any("year" in slots or "serial" in slots for slots in ways.values()) else Kind.PART
        )
    return Kind.WORDED if form and total_of(form.unit) is None else Kind.TEXT
