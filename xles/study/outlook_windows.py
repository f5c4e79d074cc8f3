"""Which weeks, quarters and years a report adds its series up to, and how far it must forecast for them."""

from collections.abc import Sequence
from functools import lru_cache

from xles.periods.calendar import Calendar, Counter
from xles.periods.windows import Step, Window, Windows, possible_steps, same_step
from xles.reading import Series

_MOST_AHEAD = 1_000
"""Periods. A week of minutes would take longer to forecast than all the rest of the report."""


def ahead_of(series: Series) -> Calendar | Counter:
    """Its periods, counted from the first that is forecast."""
    left_out = 1 if series.unfinished and len(series.values) > 1 else 0
    return series.periods.from_position(len(series.values) - left_out)


def steps_for(periods: Calendar | Counter, wants_years: bool) -> tuple[Step, ...]:
    """Hours and days are added up to the next two steps, unless the financial year was asked about."""
    steps = possible_steps(periods)
    if "week" in steps and not wants_years:
        steps = steps[:2]
    return tuple(step for step in steps if len(Windows(periods, step).stretch(0).shares) <= _MOST_AHEAD)


def steps_of(periods: Calendar | Counter, steps: Sequence[Step], year_starts: int) -> list[Step]:
    """Those of the steps that these periods can give, shortest first."""
    return [step for step in (*same_step(periods, year_starts), *possible_steps(periods)) if step in steps]


def reach_for(series: Sequence[Series], steps: Sequence[Step], year_starts: int) -> int:
    """The periods to forecast, so that every series gets to the end of each running window."""
    reach = 0
    for ahead in set(map(ahead_of, series)):
        for step in steps_of(ahead, steps, year_starts):
            windows = Windows(ahead, step, year_starts)
            reach = max(reach, windows.stretch(windows.holding(0)).stop)
    return reach


@lru_cache(maxsize=64)
def windows_for(
    ahead: Calendar | Counter, steps: tuple[Step, ...], year_starts: int, reach: int, years_back: int = 0
) -> tuple[Window, ...]:
    """Step by step: from the start of the longest running window, as far as whole windows are forecast.

    If that window is a year, they start so many `years_back`.
    """
    if not (usable := steps_of(ahead, steps, year_starts)):
        return ()
    longest = Windows(ahead, usable[-1], year_starts)
    start = longest.stretch(longest.holding(0) - (years_back if longest.step == "year" else 0))
    # A week that straddles the year's start begins in the old year, whose windows are not wanted.
    opening = min(start.first + int(start.shares[0] < 1), 0)
    listed = []
    for step in usable:
        windows = Windows(ahead, step, year_starts)
        for number in range(windows.holding(opening), windows.holding(reach) + 1):
            window = windows.window(number)
            if window.stretch.shares.size and window.stretch.stop <= reach:
                listed.append(window)
    return tuple(listed)


@lru_cache(maxsize=1024)
def _numbered(ahead: Calendar | Counter, step: Step, number: int, year_starts: int) -> Window:
    return Windows(ahead, step, year_starts).window(number)


def window_at(ahead: Calendar | Counter, window: Window, year_starts: int) -> Window:
    """The same days, in the periods of another calendar."""
    return _numbered(ahead, window.step, window.number, year_starts)
