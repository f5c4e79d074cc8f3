"""A report of hours or minutes as its Plan shows it: by the day."""

from dataclasses import replace

import numpy as np

from xles.periods.calendar import Calendar
from xles.periods.frequency import Frequency
from xles.reading import Series
from xles.study.findings import Findings
from xles.study.fine.choosing import Refinement
from xles.study.fine.gathering import Rule, count_before, gathered, owners_of
from xles.study.fine.summing import summed

_FEWEST_DAYS = 2
"""A Plan of one day keeps its hours."""


def in_days(findings: Findings, series: list[Series]) -> tuple[Findings, list[Series]] | None:
    """With the days that end within the horizon. A named method keeps its hours, whose formulas are live."""
    plan = findings.plan
    if plan.is_live or not all(one.calendar and one.calendar.frequency.unit == "second" for one in series):
        return None
    days = [_by_day(one) for one in series]
    if any(len(one.values) <= one.unfinished for one in days):
        return None
    horizon = min(_whole_days(*pair, plan.horizon) for pair in zip(series, days, strict=True))
    if horizon < _FEWEST_DAYS:
        return None
    daily = replace(plan, horizon=horizon, reach=horizon)
    rules = {one.name: _rule(one) for one in series}
    refinement = Refinement(replace(plan, reach=plan.horizon), series, {one.name: one for one in days}, rules)
    studies, totals = summed(daily, refinement, findings.studies, findings.totals)
    return replace(findings, plan=daily, studies=studies, totals=totals), days


def _rule(series: Series) -> Rule:
    return "sum" if series.adds_up else "mean"


def _by_day(series: Series) -> Series:
    hours = series.calendar
    assert hours
    days = Calendar(Frequency("day", weekmask=hours.frequency.weekmask))
    days = days.from_position(int(days.positions(hours.moments(0, 1))[0]))
    owners = owners_of(hours, days, 0, len(series.values))
    count = int(owners[-1]) + 1
    return replace(
        series,
        values=gathered(series.values, owners, count, _rule(series)),
        periods=days,
        unfinished=series.unfinished or count_before(hours, days, count) > len(series.values),
        drivers={},
        elapsed=None,
    )


def _whole_days(series: Series, days: Series, horizon: int) -> int:
    assert series.calendar and days.calendar
    beyond = len(series.values) - series.unfinished + horizon
    day = days.calendar.positions(series.calendar.moments_at(np.array([beyond])))
    return int(day[0]) - (len(days.values) - days.unfinished)
