"""The columns of the regression: the level, the year, the month, the holidays and the drivers."""

import math
from collections.abc import Iterator, Mapping
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xles.core.automatic.drivers import Driver
from xles.core.calendar.exogenous import Stamps, day_of_year, holiday_counts, holiday_rows
from xles.core.calendar.grid import YEAR, Grid
from xles.core.engine.optimiser import Mask
from xles.core.model import Array

FEWEST_DAYS_FOR_YEAR = 393
"""A year, and four weeks that show it coming round."""

_KNOTS = 50
_DAYS_A_KNOT = 91
_BANDS = (0, 2, 6, 13, 26)  # the waves of a cycle that are shrunk together
_FEWEST_DAYS_FOR_MONTH = 90
_TURN = np.arange(-14, 7)  # the days around 1 January that differ each from the next
_MOST_NAMED = 40
_TURN_PENALTY = 2.0


class Role(Enum):
    LEVEL = auto()
    SHIFT = auto()
    PLACE = auto()
    YEAR = auto()
    MONTH = auto()
    CYCLE = auto()
    HOLIDAY = auto()
    DRIVER = auto()
    NEIGHBOUR = auto()
    """What a holiday, a closure or a driver does to the periods beside it."""


class Term(NamedTuple):
    """Columns whose coefficients are shrunk by one amount."""

    role: Role
    columns: Array
    """[row, column], or [cell, column] for a driver."""
    name: str = ""
    """Of its driver or holiday."""
    penalty: float = 1.0
    """How much evidence it needs; at 0 it is never dropped."""
    straight: bool = False
    """It is a driver's own effect, in step with its value."""
    cycle: float = 0.0
    """The length of the long season whose waves it holds."""


def level_terms(grid: Grid, seen: int, places: int, stiff: bool) -> Iterator[Term]:
    """A line, a level that wanders from knot to knot, and a mean for each of `places` in a season."""
    row, gap = np.arange(grid.rows)[:, None], max(seen / _KNOTS, grid.week, 2)
    if stiff:
        # A level that is free to follow every month would take the year's pattern for its own.
        gap = max(gap, seen * _DAYS_A_KNOT / grid.days(seen))
    yield Term(Role.LEVEL, np.clip(row / gap - np.arange(math.ceil((seen - 1) / gap)), 0, 1), penalty=0)
    yield Term(Role.LEVEL, row / seen, penalty=0)
    if places > 1:
        yield Term(Role.PLACE, (row % places == np.arange(places)) - 1 / places, penalty=0)


def shift_terms(rows: int, starts: list[int]) -> Iterator[Term]:
    for start in starts:
        yield Term(Role.SHIFT, (np.arange(rows)[:, None] >= start).astype(float), penalty=4)


def _waves(role: Role, turns: Array, most: int, penalty: float = 1.0, cycle: float = 0.0) -> Iterator[Term]:
    """`turns` says how far round its cycle each row is."""
    waves = np.cumprod(np.repeat(np.exp(2j * np.pi * turns)[:, None], min(most, _BANDS[-1]), axis=1), axis=1)
    for low, high in pairwise(_BANDS):
        if (band := waves[:, low:high]).size:
            yield Term(role, np.hstack([band.real, band.imag]), penalty=penalty, cycle=cycle)


def cycle_terms(grid: Grid, seen: int, holidays: Mapping[str, Stamps]) -> Iterator[Term]:
    """The month, the turn of the year and any long season, as far as `seen` rows of history can show them."""
    for length in grid.longer:
        yield from _waves(Role.CYCLE, np.arange(grid.rows) / length, int(length // 2), cycle=length)
    if not grid.yearly or grid.spans is None:
        return
    days = grid.spans[0]
    known = grid.days(seen)
    if known >= _FEWEST_DAYS_FOR_MONTH:
        yield from month_terms(days, grid.dated)
    if known >= 360:
        yield from _turn_of_year(grid.spans, holiday_rows(grid.spans, holidays))


def year_terms(grid: Grid) -> Iterator[Term]:
    if grid.spans is not None:
        yield from _waves(Role.YEAR, grid.spans[0] / YEAR, _BANDS[-1])


def month_terms(days: Stamps, daily: bool) -> Iterator[Term]:
    dates = days.astype("M8[D]")
    months = dates.astype("M8[M]")
    date = (dates - months).astype(np.intp)
    length = ((months + 1).astype("M8[D]") - months).astype(np.intp)
    yield from _waves(Role.MONTH, date / length, 6 if daily else 2, penalty=2)
    if daily:
        # The last days count back from the month's end.
        place = np.where(length - date <= 3, date + 31 - length, date)
        yield Term(Role.MONTH, (place[:, None] == np.arange(31)) - 1 / 31, penalty=2)


def _turn_of_year(spans: Stamps, taken: Mask) -> Iterator[Term]:
    """The run-up to Christmas and the days to Epiphany, which change too fast for waves."""
    days = spans[0][:, None] + np.arange(spans[1, 0] - spans[0, 0])
    offset = ((day_of_year(days)[0] + 183) % 366 - 183)[..., None]
    ramps = [np.where(offset <= -9, np.clip(1 + (offset + 9) / length, 0, 1), 0) for length in (7, 21)]
    breaks = [(offset >= -7) & (offset <= last) for last in (0, 5)]
    yield Term(Role.YEAR, np.concatenate([*ramps, *breaks], axis=2).mean(axis=1), penalty=_TURN_PENALTY)
    if days.shape[1] == 1:
        yield Term(Role.YEAR, (offset == _TURN)[:, 0] * ~taken[:, None] * 1.0, penalty=_TURN_PENALTY)


def holiday_terms(
    spans: Stamps, holidays: Mapping[str, Stamps], weekdays: Array, places: int
) -> Iterator[Term]:
    """What all holidays share, so that one never seen has an effect too, and what each has of its own.

    `weekdays` is each row's usual swing, which a holiday may cancel. In a season of whole months, `places`
    is its length: only a holiday that moves between them can be told from the season.
    """
    counts = holiday_counts(spans, holidays)
    named = sorted(counts, key=lambda name: -counts[name].sum())[:_MOST_NAMED]
    length = int(spans[1, 0] - spans[0, 0])
    if length > 14:
        run_up = holiday_counts(
            spans, {name: (holidays[name][:, None] - np.arange(1, 8)).ravel() for name in named}
        )
        for name in moving(counts, places):
            yield Term(Role.HOLIDAY, counts[name][:, None], name, penalty=2)
            if name in run_up:
                yield Term(Role.NEIGHBOUR, run_up[name][:, None] / 7, name, penalty=4)
        return
    any_ = np.minimum(sum(counts.values()), length)
    yield Term(Role.HOLIDAY, any_[:, None])
    yield Term(Role.HOLIDAY, (any_ * weekdays)[:, None] / (np.abs(weekdays).max() or 1.0))
    yield Term(Role.HOLIDAY, np.array([counts[name] for name in named]).T, penalty=0.5)
    for shift in (-length, length, *(-2, -3, 2) * (length == 1)):
        beside = holiday_counts(spans, holidays, shift)
        free = (any_ == 0) | (length > 1)
        yield Term(Role.NEIGHBOUR, (np.minimum(sum(beside.values()), length) * free)[:, None])
        if abs(shift) == length:
            yield Term(Role.NEIGHBOUR, np.array([beside[name] * free for name in named]).T)


def moving(counts: Mapping[str, Array], places: int) -> list[str]:
    """The holidays that do not fall in the same rows of every season."""
    return [name for name, own in counts.items() if (own[places:] != own[:-places]).any()]


def closure_terms(closed: Mask) -> Iterator[Term]:
    """Trade that moves to the rows around an unusual closure."""
    for shift in -2, -1, 1:
        yield Term(Role.NEIGHBOUR, _shifted(closed.astype(float), shift, 0.0)[:, None])


def driver_terms(driver: Driver, grid: Grid, seen: Mask) -> Iterator[Term]:
    """The first is its straight effect, in units of `driver_unit`. Blanks stand at the average."""
    values = driver.values
    past = values[seen & ~np.isnan(values)]
    unit = driver_unit(driver, seen)
    straight = (values - past.mean()) / unit
    ahead = np.arange(len(values)) > np.flatnonzero(seen)[-1]
    recent = (past[-max(4 * grid.cycle, 13) :].mean() - past.mean()) / unit
    straight = np.where(np.isnan(straight), recent * ahead, straight)
    yield Term(Role.DRIVER, straight[:, None], driver.name, penalty=2, straight=True)
    yield Term(Role.NEIGHBOUR, _shifted(straight, grid.day, 0.0)[:, None], driver.name, penalty=5)
    if driver.flag:
        yield Term(Role.NEIGHBOUR, _shifted(straight, -grid.day, 0.0)[:, None], driver.name, penalty=5)
        if grid.day == 1 < grid.week:
            by_day = (np.arange(len(values))[:, None] % grid.week == np.arange(grid.week)) * (values == 1)[
                :, None
            ]
            usual = by_day[seen].sum(axis=0) / max(by_day[seen].sum(), 1)
            yield Term(Role.DRIVER, by_day - usual * (values == 1)[:, None], driver.name, penalty=3)
    elif len(past) >= 40:
        # A bend, as when both cold and heat raise demand. It is not followed beyond the history's range.
        inside = np.clip(straight, straight[seen].min(), straight[seen].max())
        bend = inside**2 - np.polyval(np.polyfit(inside[seen], inside[seen] ** 2, 1), inside)
        yield Term(Role.DRIVER, bend[:, None], driver.name, penalty=5)


def driver_unit(driver: Driver, seen: Mask) -> float:
    return 1.0 if driver.flag else float(np.nanstd(driver.values[seen])) or 1.0


def _shifted(values: Array, shift: int, fill: float) -> Array:
    moved = np.roll(values, shift)
    moved[slice(shift) if shift > 0 else slice(shift, None)] = fill
    return moved
