"""The axes of a chart over time."""

import datetime as dt
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xles.books.charts import Frame, TimeScale
from xles.books.report.columns import Column
from xles.books.style import Look
from xles.core.model import Array
from xles.study.series import Study

_LONGEST_TITLE = 30
_MOST_LABELS = 8
_UNCROWDED = 13


def over_time(
    study: Study, title: str, start: int, stop: int, drawn: Sequence[Array], bars: bool = False
) -> tuple[Frame, Column]:
    """The frame for the periods from `start` up to `stop`, and the column that its time axis reads."""
    periods = study.periods
    frequency = study.series.frequency
    floor, y_format = value_axis(study, np.concatenate(drawn), bars)
    frame = Frame(title, periods.heading, value_title(study), y_format=y_format, y_min=floor)
    dates = periods.dates(start, stop)
    # A date axis knows no hours, and draws a bar no wider than a day, a month or a year.
    # It would also call a quarter by its first month.
    fits = frequency and frequency.unit != "second" and not (bars and frequency.step not in (1, 12))
    fits = fits and frequency and (frequency.unit == "day" or frequency.step not in (3, 6))
    if not (frequency and fits and isinstance(dates[0], dt.date)) or stop - start <= _MOST_LABELS:
        return labelled(frame, _labels(study, start, stop))
    least = math.ceil((stop - start) / _MOST_LABELS) * frequency.step
    if frequency.unit == "day":
        scale = TimeScale("days", _step(least, (1, 2), 7))
        x_format = "d mmm yy"
    elif periods.date_format == "yyyy":
        scale = TimeScale("years", _step(least // 12, (1, 2), 5))
        x_format = "yyyy"
    else:
        scale = TimeScale("months", _step(least, (1, 2, 3, 4, 6), 12))
        x_format = "mmm yyyy"
    column = Column("Period", dates, periods.date_format, Look.LABEL)
    return replace(frame, x_format=x_format, time_scale=scale), column


def value_title(study: Study) -> str:
    return study.title if len(study.title) <= _LONGEST_TITLE else "Value"


def _labels(study: Study, start: int, stop: int) -> list[str]:
    """Times are too long for an axis with their year."""
    calendar = study.series.calendar
    if calendar and calendar.frequency.unit == "second" and calendar.frequency.step % 60 == 0:
        return [f"{time:%a} {time.day} {time:%b %H:%M}" for time in calendar.dates(start, stop)]
    return study.series.periods.labels(start, stop)


def labelled(frame: Frame, labels: Sequence[str]) -> tuple[Frame, Column]:
    """An axis of text. Where the labels must be thinned, spaces keep those that are left apart."""
    gap = "\N{NO-BREAK SPACE}" * 3 * (len(labels) > _UNCROWDED)
    column = Column("Period", [label + gap for label in labels], look=Look.LABEL)
    return replace(frame, text_categories=True, thinned=True), column


def _step(least: int, small: Sequence[int], large: int) -> int:
    """The first of the `small` steps that is at least `least`, or else such a multiple of `large`."""
    return next((step for step in small if step >= least), math.ceil(least / large) * large)


def value_axis(study: Study, values: Array, bars: bool = False) -> tuple[float | None, str]:
    """Where the axis starts, if that is fixed, and its format. From 0, a line far above it looks flat."""
    values = values[np.isfinite(values)]
    low, high = (float(values.min()), float(values.max())) if values.size else (0.0, 1.0)
    if bars or not high > low > 0.4 * high:
        return None, study.numbers.axis(min(low, 0.0), max(high, 0.0))
    reach = max(high - low, 1e-4 * high)
    power = 10.0 ** math.floor(math.log10(reach / 5))
    step = next(digit * power for digit in (1, 2, 5, 10, 20) if digit * power >= reach / 5)
    floor = float(f"{math.floor((low - 0.1 * reach) / step) * step:.12g}")
    return floor, study.numbers.axis(floor, high)
