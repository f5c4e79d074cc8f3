"""The actuals that stand beside the Plan's yellow cells."""

import datetime as dt
import math
from collections.abc import Sequence

from xles.reading import Series
from xles.study.previous.day_numbers import is_day
from xles.study.previous.timeline import Timeline
from xles.study.previous.update import Update

_RECENT = 3


def recent_periods(update: Update) -> range:
    return range(max(update.first - _RECENT, 0), update.first)


def year_before(update: Update, periods: Sequence[int]) -> list[int | None]:
    """The same period of the year before, for each. Empty if the history has none of them."""
    earlier = [_year_before(update, period) for period in periods]
    return earlier if any(one is not None and 0 <= one < update.first for one in earlier) else []


def _year_before(update: Update, period: int) -> int | None:
    """Days and weeks go back 52 weeks, which keeps the weekday."""
    if not (frequency := update.lead.series.frequency):
        return None
    if frequency.unit == "month":
        return period - 12 // frequency.step if frequency.step in (1, 2, 3, 4, 6) else None
    if frequency.unit == "day" and frequency.step == 7:
        return period - 52
    if is_day(label := update.timeline.label(period)):
        return update.timeline.find(str(dt.date.fromisoformat(label) - dt.timedelta(weeks=52)))
    return None


def in_periods(series: Series, periods: Sequence[int | None], timeline: Timeline) -> list[float]:
    start = timeline.start(series)
    finished = range(start, timeline.end(series))
    return [
        float(series.values[period - start]) if period is not None and period in finished else math.nan
        for period in periods
    ]
