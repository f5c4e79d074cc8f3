"""The cycles of a series: from its dates, as given, or found in its values.

Periods are laid on a grid. A row is a day, or one period where periods are a day or longer, and a cell is
one period of that row. Without dates, the shorter of two nested seasons stands in for the day.
"""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xles.core.averages import mean, place_means, seasonal_profile
from xles.core.calendar.exogenous import DAY, Exogenous, Stamps
from xles.core.engine.optimiser import Indices
from xles.core.model import Array
from xles.core.seasonality.detection import has_season, season_length

YEAR = 365.2425

_STEPS = ((7, 7, 52), (14, 14, 26), (15, 16, 24), (28, 31, 12), (59, 62, 6), (89, 92, 4), (181, 184, 2))
"""The fewest and most days in a period, and the season that they imply."""
WEEKS = (7, 5, 6)  # in days
_DAY_LENGTHS = (24, 48, 96, 144, 288)  # in periods
_SHORTEST_SEARCHED = 168  # an undated series any shorter cannot show two seasons
_LONGEST_WEEK = 31
_FORTNIGHT = 14
_LEAST_FILLED = 0.6  # the share of a grid's cells that the periods must fill
_YEAR_TOLERANCE = 0.01  # the share by which a given season may differ from the year and still mean it
_NESTED_VARIANCE = 0.4  # the share of a long season's variance that a season within it must explain


@dataclass(frozen=True, eq=False)
class Grid:
    cells: Indices
    """The cell of each period of the history and the horizon."""
    day: int = 1
    """The cells in a row."""
    week: int = 1
    """The rows in a week."""
    longer: tuple[float, ...] = ()
    """Any other cycles, in rows."""
    season: int | None = None
    """What to tell a method that takes one season."""
    spans: Stamps | None = None
    """The first day of each row and the day after its last, [2, row]."""
    dated: bool = False
    """Its rows are calendar days. It is False for dated weeks and months, which have `spans` all the same."""
    yearly: bool = False
    """The year is fitted by date, as it is no whole number of periods."""

    @property
    def rows(self) -> int:
        return int(self.cells[-1]) // self.day + 1

    @property
    def cycle(self) -> int:
        return self.day * self.week

    @property
    def several(self) -> bool:
        """Whether it has any cycle besides a single short season."""
        return self.day > 1 or self.yearly or bool(self.longer)

    @property
    def by_month(self) -> bool:
        """Whether its rows are dated and last longer than a fortnight."""
        return self.days(1) > _FORTNIGHT

    def day_after(self, cells: int) -> int:
        """The day after the last of so many cells; for a grid with dates."""
        assert self.spans is not None
        return int(self.spans[1, (cells - 1) // self.day])

    def days(self, rows: int) -> int:
        """How long the first rows last, or 0 without dates."""
        return 0 if self.spans is None else int(self.spans[1, rows - 1] - self.spans[0, 0])

    def spread(self, values: Array, fill: float = np.nan) -> Array:
        """A value for each cell, from one for each of the first periods."""
        laid = np.full(self.rows * self.day, fill)
        laid[self.cells[: len(values)]] = values
        return laid

    def from_row(self, row: int) -> "Grid":
        spans = None if self.spans is None else self.spans[:, row:]
        return replace(self, cells=self.cells[self.cells >= row * self.day] - row * self.day, spans=spans)


def main_season(values: Array, lengths: tuple[int, ...] | None, known: Exogenous) -> int:
    """The one season for a method that takes no more: the longest that the history holds twice."""
    if lengths is None and known.times is not None and len(known.times) >= len(values) > 1:
        times = known.times[: len(values)]
        if implied := _steps_of(times).season:
            return implied if 2 * implied <= len(values) else 1
        grid = lay_out(values, 0, None, times)
        if grid.dated or grid.season:
            whole = int(np.searchsorted(grid.cells, grid.cells[0] + grid.cycle))
            options = (grid.day, whole) if grid.dated else (grid.season or 1,)
            return max((length for length in options if 2 * length <= len(values)), default=1)
    if lengths is None:
        return season_length(values)
    return max((length for length in lengths if 2 * length <= len(values)), default=min(lengths, default=1))


def lay_out(values: Array, h: int, lengths: tuple[int, ...] | None, times: Stamps | None) -> Grid:
    """`lengths` are the seasons that were asked for, and `times` cover the history and the horizon."""
    if times is None or len(times) < 2:
        return _by_count(values, h, lengths)
    step, implied, first, last = _steps_of(times)
    if step < 6 and (grid := _by_clock(len(values), lengths, times)):
        return grid
    grid = _by_count(values, h, (implied,) if lengths is None and implied else lengths)
    starts = np.searchsorted(grid.cells, np.arange(grid.rows + 1) * grid.day)
    spans = np.array([first[starts[:-1]], last[starts[1:] - 1]])
    return replace(grid, spans=spans, yearly=implied == 52 and lengths in (None, (52,)))


class _Steps(NamedTuple):
    days: float
    """Between periods."""
    season: int | None
    """What a step of a week or longer implies."""
    starts: Stamps
    stops: Stamps


def _steps_of(times: Stamps) -> _Steps:
    return _remembered_steps(times.astype(np.int64, copy=False).tobytes())


@lru_cache(maxsize=8)
def _remembered_steps(stamps: bytes) -> _Steps:
    """A file's series share their dates."""
    times = np.frombuffer(stamps, np.int64)
    step = float(np.median(np.diff(times))) / DAY
    implied = next((season for least, most, season in _STEPS if least <= step <= most), None)
    if step > 360:
        implied = 1
    elif (np.diff(times) == 28 * DAY).all() and len(times) > 2:
        implied = 13
    return _Steps(step, implied, *_spans(times // DAY, step))


def _spans(days: Stamps, step: float) -> tuple[Stamps, Stamps]:
    """Months, quarters and years may be dated by any day of their first month, or by their last day."""
    if step < 28 or (np.diff(days) == 28).all():
        return days, days + max(round(step), 1)
    months = days.astype("M8[D]").astype("M8[M]")
    length = round(step * 12 / YEAR)
    if ((days + 1).astype("M8[D]").astype("M8[M]") > months).all():
        months = months - (length - 1)
    return months.astype("M8[D]").astype(np.int64), (months + length).astype("M8[D]").astype(np.int64)


def _by_clock(n: int, lengths: tuple[int, ...] | None, times: Stamps) -> Grid | None:
    """The grid of the weekdays and times of day that occur, if the periods keep to one."""
    days, seconds = np.divmod(times, DAY)
    slots = np.unique(seconds)
    weekdays = np.unique(days % 7)
    every = np.arange(days[0], days[-1] + 1)
    every = every[np.isin(every % 7, weekdays)]
    day = len(slots)
    week = len(weekdays)
    cells = np.searchsorted(every, days) * day + np.searchsorted(slots, seconds)
    if len(times) < _LEAST_FILLED * (cells[-1] - cells[0] + 1) or (day > 1 and n < 2 * day):
        return None
    grid = Grid(cells, day, week, spans=np.array([every, every + 1]), dated=True, yearly=lengths != ())
    if lengths is None:
        week = week if days[n - 1] - days[0] >= 6 else 1
        return replace(grid, week=week, season=day * week if n >= 2 * day * week or day == 1 else day)
    others = [length / day for length in lengths if day % length and length != day * week]
    others = [rows for rows in others if abs(rows / (YEAR * week / 7) - 1) > _YEAR_TOLERANCE]
    if not lengths or min(others, default=2) < 2 or (day > 1 and lengths[-1] < day):
        return None
    week = week if day * week in lengths else 1
    return replace(grid, week=week, longer=tuple(others), season=min(lengths))


def _by_count(values: Array, h: int, lengths: tuple[int, ...] | None) -> Grid:
    n = len(values)
    given = None if lengths is None else min(lengths, default=1)
    seasons = _detected_seasons(values) if lengths is None else lengths
    seasons = tuple(length for length in seasons if 1 < length <= n // 2)
    if len(seasons) == 1 and seasons[0] / 7 in _DAY_LENGTHS:
        seasons = seasons[0] // 7, seasons[0]
    first, *rest = seasons or (1,)
    nested = [length // first for length in rest if length % first == 0 and length // first <= 7]
    day = first if nested or (_is_day(first) and n >= 7 * first) or (rest and first > _LONGEST_WEEK) else 1
    if day > 1 and nested:
        week = nested[-1]
    elif day > 1:
        # A detected day is given a week too; the models decide how much the weekdays differ.
        week = 7 if lengths is None and n >= _FORTNIGHT * day else 1
    else:
        week = first if rest or first in WEEKS else 1
    longer = [length / day for length in rest if day * week % length]
    if not rest and day == 1:
        return Grid(np.arange(n + h), 1, week, season=given)
    longer = [YEAR if week == 7 and abs(rows - YEAR) < 4 else rows for rows in longer]
    return Grid(np.arange(n + h) + -n % day, day, week, tuple(longer), given)


def _is_day(length: int) -> bool:
    return any(abs(length - day) <= 1 for day in _DAY_LENGTHS)


def _detected_seasons(values: Array) -> tuple[int, ...]:
    """The strongest season, and any other within it or in what it leaves."""
    if len(values) < _SHORTEST_SEARCHED:
        return ()
    first = season_length(values)
    if first in _DAY_LENGTHS:
        # A cycle that keeps to no clock may run a period short or long of the day's length.
        latest = values[-8 * first :]
        errors = [mean(np.abs(latest[lag:] - latest[:-lag]), 0) for lag in (first - 1, first, first + 1)]
        first += int(np.argmin(np.multiply(errors, (2, 1, 2)))) - 1
    if first in (1, 4, 12, 52) or _is_day(first) or first / 7 in _DAY_LENGTHS:
        return (first,)
    if first > 14 and has_season(values, 7):  # the length found is where two seasons nearly meet
        first = 7
    profile = seasonal_profile(values, first)
    if first > _LONGEST_WEEK:
        for short in [first // week for week in WEEKS if first % week == 0]:
            if np.var(place_means(profile, short)) > _NESTED_VARIANCE * np.var(profile):
                return short, first
    second = season_length(values - np.resize(profile, len(values)))
    if first == 7 and second < 14 and len(values) >= 2 * 365:
        second = 365
    return (first,) if first % second == 0 else tuple(sorted((first, second)))
