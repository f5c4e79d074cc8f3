"""The columns of the regression, and those for the level and the cycles."""

import math
from collections.abc import Iterator
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xles.core.calendar.days import Days
from xles.core.calendar.grid import YEAR, Grid
from xles.core.engine.optimiser import Mask
from xles.core.model import Array

FEWEST_DAYS_FOR_YEAR = 393
"""A year, and four weeks that show it coming round."""
FEWEST_DAYS_FOR_MONTH = 90

# Set on simulations, NN5 and Rossmann.
_KNOTS = 50
_DAYS_A_KNOT = 91
_BANDS = (0, 2, 6, 13, 26)  # the waves of a cycle that are shrunk together
_MONTH_WAVES = 6
_MONTH_WAVES_IN_WEEKS = 2
_MONTH_ENDS = np.arange(1, 5)  # the open days from either end that have effects of their own
_MONTH_PENALTY = 2.0
_MONTH_END_PENALTY = 4.0
_SHIFT_PENALTY = 4.0


class Role(Enum):
    LEVEL = auto()
    SHIFT = auto()
    PLACE = auto()
    YEAR = auto()
    MONTH = auto()
    CYCLE = auto()
    HOLIDAY = auto()
    """What listed days do to their own periods."""
    WINDOW = auto()
    """What an event does to the days around it."""
    WEEKDAY = auto()
    """The part of the weekday's pattern that an event replaces."""
    DRIVER = auto()
    LAG = auto()
    """What a driver does to the periods beside its own."""


class Term(NamedTuple):
    """Columns whose coefficients are shrunk by one amount."""

    role: Role
    columns: Array
    """[row, column], or [cell, column] for a driver."""
    name: str = ""
    """Of its driver or event; empty for what all holidays share."""
    penalty: float = 1.0
    """How much evidence it needs; at 0 it is never dropped."""
    straight: bool = False
    """It is a driver's own effect, in step with its value."""
    cycle: float = 0.0
    """The length of the long season whose waves it holds."""
    largest_std: float = math.inf
    """Of its coefficients' prior."""
    edge_slopes: Array | None = None
    """[2, column]: of a driver's shape, at the lowest and the highest value seen."""
    window: Array | None = None
    """[offset, column]: the days that each column of an event's window covers."""
    from_end: bool = False
    """Those days are counted from the event's last day, and not from its first."""


def level_terms(grid: Grid, past_rows: int, places: int, stiff: bool) -> Iterator[Term]:
    """A line, a level that wanders from knot to knot, and a mean for each of `places` in a season."""
    row = np.arange(grid.rows)[:, None]
    gap = max(past_rows / _KNOTS, grid.week, 2)
    if stiff:
        # A level that is free to follow every month would take the year's pattern for its own.
        gap = max(gap, past_rows * _DAYS_A_KNOT / grid.days(past_rows))
    yield Term(Role.LEVEL, np.clip(row / gap - np.arange(math.ceil((past_rows - 1) / gap)), 0, 1), penalty=0)
    yield Term(Role.LEVEL, row / past_rows, penalty=0)
    if places > 1:
        yield Term(Role.PLACE, (row % places == np.arange(places)) - 1 / places, penalty=0)


def shift_terms(rows: int, starts: list[int]) -> Iterator[Term]:
    for start in starts:
        yield Term(Role.SHIFT, (np.arange(rows)[:, None] >= start).astype(float), penalty=_SHIFT_PENALTY)


def _waves(turns: Array, most: int) -> Iterator[Array]:
    """Bands of Fourier terms. `turns` says how far round its cycle each row is."""
    waves = np.cumprod(np.repeat(np.exp(2j * np.pi * turns)[:, None], min(most, _BANDS[-1]), axis=1), axis=1)
    for low, high in pairwise(_BANDS):
        if (band := waves[:, low:high]).size:
            yield np.hstack([band.real, band.imag])


def cycle_terms(grid: Grid) -> Iterator[Term]:
    for length in grid.longer:
        for band in _waves(np.arange(grid.rows) / length, int(length // 2)):
            yield Term(Role.CYCLE, band, cycle=length)


def year_terms(grid: Grid) -> Iterator[Term]:
    if grid.spans is not None:
        yield from (Term(Role.YEAR, band) for band in _waves(grid.spans[0] / YEAR, _BANDS[-1]))


def month_terms(days: Days, daily: bool, ways_to_count: list[Mask]) -> Iterator[Term]:
    """The month by its dates, and by the open days from either end, in each of the ways to count them."""
    for band in _waves(days.date / days.month_length, _MONTH_WAVES if daily else _MONTH_WAVES_IN_WEEKS):
        yield Term(Role.MONTH, days.mean(band), penalty=_MONTH_PENALTY)
    if daily:
        yield Term(Role.MONTH, days.total(days.date[:, None] == np.arange(31)), penalty=_MONTH_PENALTY)
    for is_open in ways_to_count:
        for position in days.positions(is_open):
            yield Term(Role.MONTH, days.total(position[:, None] == _MONTH_ENDS), penalty=_MONTH_END_PENALTY)
