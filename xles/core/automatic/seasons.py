"""Settles the season that the models are given, and describes the day and the week."""

from collections.abc import Iterator

import numpy as np

from xles.core import checks
from xles.core.automatic.adjustment import Adjustment, Scenario
from xles.core.automatic.history import History
from xles.core.averages import mean, seasonal_profile
from xles.core.calendar.exogenous import DAY, Stamps
from xles.core.calendar.grid import YEAR, Grid
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.result import Profile
from xles.core.seasonality.detection import has_season, has_trace_of, open_season, rival_season
from xles.core.seasonality.usable import usable

_YEARS = 12, 52  # guessed where no season was given or found
_WEEKS_TO_TEST = 3  # With fewer, the calendar's day and week are taken on trust.
_SHORTEST_TESTED = 12  # Testing quarters made M3's a little worse.
_SEASONS_TO_SHRINK = 6  # by when a false season does next to no harm to simulated noise
_NEARLY_A_YEAR = 0.1  # twelve Februaries are within this of one
_MOST_CELLS = 100_000  # of a subdaily history, for the sake of time
_RECENT_CYCLES = 8  # that the day's and the week's shapes are shown from
_RECENT_WEEKS_OF_DAYS = 26


def borrowed_season(history: History, borrowed: Array) -> Adjustment:
    """`borrowed` has each period's factor, and the standard deviation of its logarithm."""
    (factors, log_std) = borrowed
    count = len(history.values)
    return Adjustment(
        history.values / np.where(factors[:count] > 0, factors[:count], np.nan),
        gain=factors,
        scenarios=(Scenario(1.0, relative_std=log_std[count:]),),
        findings=(Finding(Kind.BORROWED_SEASON),),
    )


def choose_season(history: History, is_given: bool, has_year: bool) -> bool:
    """Set the history's season. Returns whether it was detected, and so is worth a second look once the
    history has been screened. `has_year` says that the regression has taken the year's pattern out."""
    if history.closures and history.has_closed_places and not history.is_subdaily:
        set_season(history, 1)
        history.season = history.closures.season
        return False
    expected = _expected(history, is_given, has_year)
    if expected is None:
        set_season(history, open_season(history.values, history.grid.week))
        return True
    if not is_given and _is_implied(history, expected):
        if rival := rival_season(history.values, expected):
            expected = rival
        elif _is_unseen(history.values, expected):
            set_season(history, 1)
            history.note(Finding(Kind.SEASON_IS_NOISE, figures=(expected,)))
            return True
    set_season(history, expected)
    return False


def second_look(history: History) -> int:
    """The season of a history that has been screened."""
    implied = history.grid.season or 1
    expected = implied if _is_implied(history, implied) else history.grid.week
    return open_season(history.used, max(history.season, expected))


def _is_unseen(values: Array, season: int) -> bool:
    """Quarters have too few effects for the test to tell, and a long history shrinks a false season away."""
    is_testable = (
        season >= _SHORTEST_TESTED and 2 * season <= checks.count(values) < _SEASONS_TO_SHRINK * season
    )
    return is_testable and not has_trace_of(values, season)


def _is_implied(history: History, season: int) -> bool:
    """Whether that is the year, in dated weeks or longer periods of steady demand."""
    grid = history.grid
    if grid.spans is None or grid.dated or history.intermittency:
        return False
    return abs(grid.days(1) * season / YEAR - 1) < _NEARLY_A_YEAR


def peak_cycles(grid: Grid) -> tuple[int, ...]:
    """The lengths at which peaks may recur, even if the history shows no season or is too short for one."""
    if grid.season:
        return (grid.season,) if grid.season > 1 and grid.day == 1 else ()
    return _YEARS


def set_season(history: History, season: int) -> None:
    part = (
        usable(history.values, season, _MOST_CELLS) if history.is_subdaily else usable(history.values, season)
    )
    history.first = part.first
    history.season = part.season
    history.note(*part.findings)


def _expected(history: History, is_given: bool, has_year: bool) -> int | None:
    """The season that was given or that the dates imply; None where it is for the values to tell."""
    grid = history.grid
    span = len(history.values) - checks.first_value(history.values)
    if grid.yearly and not grid.dated:
        # A peak that wanders by some weeks from year to year is found among the outliers.
        return 52 if span >= 2 * 52 and not has_year else None
    if grid.cycle == 1 or not (grid.dated or grid.several):
        return grid.season
    cycle = grid.cycle if span >= 2 * grid.cycle or grid.day == 1 else grid.day
    if is_given or history.intermittency or span < _WEEKS_TO_TEST * grid.week * grid.day:
        return cycle
    return cycle if any(has_season(history.values, length) for length in {grid.day, cycle}) else None


def too_long(
    count: int, lengths: tuple[int, ...] | None, grid: Grid, times: Stamps | None
) -> Iterator[Finding]:
    """The seasons that `count` values are too few for, other than the one that `set_season` speaks for."""
    for length in lengths or ():
        if 2 * length > count and length != grid.season and not (grid.dated and length == grid.cycle):
            yield Finding(Kind.SEASON_TOO_LONG, figures=(length, 2 * length, count))
    if lengths is None and times is not None and len(times) > 1 and not grid.dated:
        step = times[1] - times[0]
        if DAY / 96 <= step <= DAY / 4 and count * step < 2 * DAY:
            yield Finding(Kind.DAY_UNSEEN)


def short_patterns(history: History) -> Iterator[Profile]:
    """The latest shape of the day and the week, with the effects taken out and the closed periods at 0."""
    grid = history.grid
    count = len(history.values)
    if grid.cycle == 1 or history.season not in (grid.day, grid.cycle) or history.season == 1:
        return
    if history.is_intermittent or not (grid.dated or grid.several):
        return
    cycles = min(max(_RECENT_CYCLES, _RECENT_WEEKS_OF_DAYS // grid.day), -(-count // grid.cycle))
    recent = np.append(np.full(grid.cycle, np.nan), history.values)[-cycles * grid.cycle :]
    week = np.maximum(np.nan_to_num(mean(recent)) + seasonal_profile(recent, grid.cycle), history.floor)
    week[np.isnan(mean(recent.reshape(cycles, -1)))] = np.nan
    if history.closures:
        week[history.closures.regular[np.arange(count - grid.cycle, count).clip(0)]] = 0.0
    occurs = np.roll(np.bincount(grid.cells % grid.cycle, minlength=grid.cycle) > 0, -count)
    shapes = {}
    if grid.day > 1:
        shapes["day"] = mean(week.reshape(-1, grid.day))
    if grid.week > 1:
        shapes["week"] = week[occurs]
    for cycle, shape in shapes.items():
        level = float(np.nan_to_num(mean(shape)))
        relative = history.floor == 0 and level > 0
        sizes = np.nan_to_num(shape / level - 1 if relative else shape - level)
        yield Profile(cycle if grid.dated else "cycle", sizes, relative)
