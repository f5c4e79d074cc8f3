"""Names the hours, weekdays or months in which a series is regularly 0, or in which a bill falls due."""

import datetime as dt
from calendar import month_name
from collections.abc import Sequence

import numpy as np

from xles.core.findings import Finding, Kind
from xles.core.phrases import listed
from xles.periods.frequency import WEEKDAYS
from xles.reading import Series

_RECENT_CYCLES = 5
_NEARLY_0 = 0.05
"""Of the largest place in the cycle."""
_MONTHS = 12


def when(finding: Finding, series: Series, cycle: str) -> str | None:
    """`from 20:00 to 08:00 and on Sundays`. None where the places have no names, or the latest values do not
    single them out. `cycle` is what the finding's cycle is called."""
    count, length = map(int, finding.figures)
    end = len(series.values)
    cycles = min(end // length, _RECENT_CYCLES)
    if not (series.calendar and cycles):
        return None
    table = np.nan_to_num(np.abs(series.values[end - cycles * length :])).reshape(cycles, length)
    sizes = np.median(table, axis=0)
    is_meant = sizes <= _NEARLY_0 * sizes.max()
    if finding.kind is Kind.FIXED_PERIODS:
        is_meant = table[-1] != 0
    if is_meant.sum() != count:
        return None
    frequency = series.calendar.frequency
    dates = series.calendar.dates(end, end + length)
    meant = [date for date, flag in zip(dates, is_meant, strict=True) if flag]
    others = [date for date, flag in zip(dates, is_meant, strict=True) if not flag]
    if frequency.unit == "month" and frequency.step == 1 and _MONTHS % length == 0:
        months = {(date.month - 1 + ahead) % _MONTHS for date in meant for ahead in range(0, _MONTHS, length)}
        return "each " + listed([month_name[month + 1] for month in sorted(months)], most=_MONTHS)
    if cycle in ("day", "week"):
        return _hours_and_days(meant, others, dt.timedelta(seconds=frequency.step))
    return None


def _hours_and_days(closed: Sequence[dt.date], opened: Sequence[dt.date], step: dt.timedelta) -> str | None:
    """None unless every day that opens has the same hours, in one run. `step` is that of times of day."""
    times = sorted({moment.time() for moment in opened if isinstance(moment, dt.datetime)})
    days = {moment.weekday() for moment in opened}
    is_within_day = len(closed) + len(opened) <= dt.timedelta(days=1) / step and bool(times)
    closed_days = [] if is_within_day else sorted({moment.weekday() for moment in closed} - days)
    phrases = []
    if any(is_within_day or moment.weekday() in days for moment in closed):
        if not times or len(opened) != len(times) * (1 if is_within_day else len(days)):
            return None
        opens = dt.datetime.combine(dt.date.min, times[0])
        closes = dt.datetime.combine(dt.date.min, times[-1]) + step
        if closes - opens != step * len(times):
            return None
        phrases.append(f"from {closes:%H:%M} to {opens:%H:%M}")
    if closed_days:
        phrases.append("on " + listed([f"{WEEKDAYS[day]}s" for day in closed_days]))
    return " and ".join(phrases)
