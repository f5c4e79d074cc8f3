"""A series of hours or minutes, added up to days for a chart."""

import datetime as dt
from typing import NamedTuple

import numpy as np

from xles.core.model import Array
from xles.core.outlook import intervals, spread_of, unbounded
from xles.periods.windows import Windows, possible_steps
from xles.study.outlook_windows import ahead_of
from xles.study.plan import Plan
from xles.study.series import Study
from xles.study.totals.histories import filled

_DAYS_BEHIND = 56
_MOST_AHEAD = 120
_FEWEST_BEHIND = 7


class Days(NamedTuple):
    dates: list[dt.date | str]
    actual: Array
    """For the days that are over. The others, including one that is under way, have the next three."""
    forecast: Array
    lower: Array
    upper: Array


def by_day(study: Study, plan: Plan) -> Days | None:
    """Whole days only. None where there are too few to chart."""
    ahead = ahead_of(study.series)
    if "day" not in possible_steps(ahead):
        return None
    result = study.extended or study.result
    history = filled(study)
    days = Windows(ahead, "day")
    today = days.holding(0)
    candidates = map(days.window, range(today - _DAYS_BEHIND, today + _MOST_AHEAD))
    windows = [
        window
        for window in candidates
        if window.stretch.shares.size
        and window.stretch.first >= -len(history)
        and window.stretch.stop <= len(result.forecast)
    ]
    behind = sum(window.stretch.stop <= 0 for window in windows)
    if not _FEWEST_BEHIND <= behind < len(windows):
        return None
    adds_up = study.series.adds_up
    with np.errstate(all="ignore"):
        distribution = result.distribution()
        spreads = [spread_of(history, distribution, day.stretch, adds_up) for day in windows[behind:]]
        lower, upper = np.transpose(intervals(spreads, plan.confidence))
        sums = [
            unbounded(history, distribution.point, day.stretch, day.year_before, adds_up) for day in windows
        ]
    amounts = np.array([day.outlook for day in sums])
    dates = [window.first for window in windows]
    return Days(dates, amounts[:behind], amounts[behind:], lower, upper)
