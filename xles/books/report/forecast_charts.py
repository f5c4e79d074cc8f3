"""The chart of a history and its forecast. Hours get two: the days, and one week of hours."""

import datetime as dt
from collections.abc import Sequence
from typing import Any

import numpy as np

from xles.books import charts, style
from xles.books.charts import Band, Frame, Plot
from xles.books.report import axes, figures
from xles.books.report.columns import ChartData, Column
from xles.books.report.figures import Figures
from xles.books.text import Formula
from xles.core.model import Array
from xles.study import patterns, sentences
from xles.study.days import Days, by_day
from xles.study.headline import cycle_lengths
from xles.study.period_names import Value
from xles.study.plan import Plan
from xles.study.series import Study

_BAND = "F7D2AE"
_FEWEST_BEHIND = 36
_MOST_BEHIND = 1_000
_MOST_WITHIN_DAYS = 700
"""Periods shorter than a day. A week of quarter-hours can still be told apart."""


def is_within_day(study: Study) -> bool:
    frequency = study.series.frequency
    return frequency is not None and frequency.unit == "second"


def span_of(study: Study) -> tuple[int, int]:
    """How many periods are drawn of the history, if it has them, and how many of the forecast."""
    if is_within_day(study):
        week = max(min(cycle_lengths(study.series.frequency)[1], _MOST_WITHIN_DAYS), _FEWEST_BEHIND)
        ahead = min(study.horizon, week)
        return max(week - ahead, week // 7), ahead
    return max(_FEWEST_BEHIND, min(max(3 * study.horizon, 2 * study.season), _MOST_BEHIND)), study.horizon


def forecast_charts(study: Study, plan: Plan, shown: Figures, data: ChartData) -> list[Any]:
    days = by_day(study, plan) if is_within_day(study) else None
    by_period = _by_period(study, plan, shown, data)
    return [_by_day(study, plan, days, data), by_period] if days else [by_period]


def plotted(frame: Frame, plan: Plan, sources: Sequence[str], is_bounded: bool, is_sparse: bool) -> Any:
    """`sources` are the periods, the actuals, the forecast, and the band's lower edge and width."""
    labels, actual, forecast, lower, width = sources
    plots = [
        Plot("Actual", actual, style.NAVY, "dotted line" if is_sparse else "solid"),
        Plot("Forecast", forecast, style.ORANGE),
    ]
    band = Band(f"{sentences.confidence(plan)} interval", lower, width, _BAND) if is_bounded else None
    return charts.line_chart(frame, labels, plots, band)


def _by_period(study: Study, plan: Plan, shown: Figures, data: ChartData) -> Any:
    behind, ahead = span_of(study)
    end = len(study.values)
    past = study.values[-behind:]
    result = study.result
    drawn = past, result.forecast[:ahead], result.lower[:ahead], result.upper[:ahead]
    title = f"{study.title}: the last {study.periods.stretch(len(past))} and the next {ahead:,}"
    frame, periods = axes.over_time(study, title, end - len(past), end + ahead, drawn)
    columns = _columns(past, shown.forecast[:ahead], shown.lower[:ahead], shown.upper[:ahead])
    sources = data.add(f"Forecast: {study.title}", [periods, *columns])
    is_sparse = len(past) + ahead <= 36 or np.isnan(past).mean() > 0.1
    return plotted(frame, plan, sources, figures.has_interval(study), bool(is_sparse))


def _by_day(study: Study, plan: Plan, days: Days, data: ChartData) -> Any:
    title = f"{study.title} by day" if study.series.adds_up else f"{study.title}, daily average"
    floor, y_format = axes.value_axis(study, np.concatenate(days[1:]))
    labels = [f"{day.day} {day:%b}" if isinstance(day, dt.date) else day for day in days.dates]
    frame, periods = axes.labelled(
        Frame(title, "Day", axes.value_title(study), y_format=y_format, y_min=floor), labels
    )
    columns = _columns(days.actual, days.forecast.tolist(), days.lower.tolist(), days.upper.tolist())
    sources = data.add(f"Days: {study.title}", [periods, *columns])
    return plotted(frame, plan, sources, figures.has_interval(study), is_sparse=False)


def _columns(
    past: Array, forecast: Sequence[Value], lower: Sequence[Value], upper: Sequence[Value]
) -> list[Column]:
    """The forecast and its band set out from the last actual, so that the lines join."""
    actual = past.tolist()
    floor = np.where(np.isnan(past), patterns.average(past), past).tolist()
    return [
        Column("Actual", actual + [None] * len(forecast)),
        Column("Forecast", [*[None] * (len(actual) - 1), actual[-1], *forecast]),
        Column("Lower", [*floor, *lower]),
        Column("Width", [*[0] * len(actual), *map(_width, lower, upper)]),
    ]


def _width(lower: Value, upper: Value) -> Value:
    if isinstance(lower, float) and isinstance(upper, float):
        return upper - lower
    return None if lower is None else Formula(f"{upper}-({lower})")
