"""Decides at which step a report's series are forecast, and plans for that step."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from xles.core.limits import MAX_HORIZON
from xles.core.notes import Note, Notes, Weight
from xles.core.possible_range import NO_LIMITS
from xles.periods.calendar import Calendar
from xles.periods.frequency import DAY
from xles.reading import Series
from xles.reading.totals import origin
from xles.study.fine.gathering import Rule, count_before, rule_of
from xles.study.known import holidays_of
from xles.study.outlook_windows import ahead_of, reach_for
from xles.study.plan import Plan

_FURTHEST = 190 * DAY
"""How far ahead days and hours are added up. Beyond it, months did better from their own sums."""
_DENSE = 0.5
"""The share of open periods with a value other than 0. Set on M5's items."""
_OPEN = 0.1
"""A time of the week with a value other than 0 in fewer weeks than this is closed."""
_RECENT_WEEKS = 52
_MOST_GAPS = 0.2


@dataclass(frozen=True)
class Refinement:
    plan: Plan
    series: Sequence[Series]
    """Under the names of the coarse ones."""
    coarse: Mapping[str, Series]
    rules: Mapping[str, Rule]


def refined(plan: Plan, series: Sequence[Series]) -> tuple[Plan, Refinement | None]:
    """The report's plan, with a note on the choice; and the finest step that suits all the series, if any."""
    if plan.is_live or any(one.finer is None for one in series):
        return plan, None
    asked = _noun(series)
    reason = ""
    for level in _levels(series):
        fine = _ending_together(series, level)
        rules = {
            one.name: rule for one, below in zip(series, fine, strict=True) if (rule := rule_of(below, one))
        }
        if len(rules) < len(series) or not all(map(_ends_agree, fine, series)):
            continue
        if objection := _objection(plan, series, fine):
            reason = (
                f"The {asked}s are forecast from their own figures, not from the {_noun(fine)}s: {objection}"
            )
            continue
        plan = _within_reach(plan, series, fine)
        done = Note(
            f"The {_noun(fine)}s are forecast, and then gathered into {asked}s. "
            f"So the figures agree with a report by the {_noun(fine)}.",
            weight=Weight.GUESS,
        )
        plan = replace(plan, notes=(*plan.notes, done))
        fine_plan = _plan_for(plan, series, fine)
        fine = [_with_drivers_to(one, fine_plan.reach) for one in fine]
        return plan, Refinement(fine_plan, fine, {one.name: one for one in series}, rules)
    notes = Notes(plan.notes)
    if reason:
        notes.detail("", reason)
    return replace(plan, notes=tuple(notes)), None


def _noun(series: Sequence[Series]) -> str:
    frequency = series[0].frequency
    assert frequency
    if frequency.noun != "period":
        return frequency.noun
    length = frequency.name.removeprefix("every ").removesuffix("s").replace(" ", "-")
    return f"{length} period"


def _levels(series: Sequence[Series]) -> Iterator[list[Series]]:
    """The series at each shorter step that they all have, the shortest first."""
    below = [
        replace(
            one,
            values=finer.values,
            periods=finer.periods,
            unfinished=finer.unfinished,
            drivers=finer.drivers,
            elapsed=finer.elapsed,
            finer=finer.finer,
        )
        for one in series
        if (finer := one.finer) and finer.calendar
    ]
    if len(below) == len(series) and len({one.frequency for one in below}) == 1:
        yield from _levels(below)
        yield [replace(one, finer=None) for one in below]


def _ending_together(series: Sequence[Series], fine: Sequence[Series]) -> list[Series]:
    """A shop whose last day or two are not in yet has gaps there, and so stays in the week's total."""
    ends: dict[int, int] = {}
    for one, below in zip(series, fine, strict=True):
        ends[origin(one)] = max(ends.get(origin(one), origin(below)), origin(below))
    lacking = (ends[origin(one)] - origin(below) for one, below in zip(series, fine, strict=True))
    return [
        replace(below, values=np.append(below.values, np.full(count, np.nan)))
        if count and not below.unfinished
        else below
        for below, count in zip(fine, lacking, strict=True)
    ]


def _calendars(fine: Series, coarse: Series) -> tuple[Calendar, Calendar]:
    """Each counted from its first period ahead."""
    below = ahead_of(fine)
    above = ahead_of(coarse)
    assert isinstance(below, Calendar) and isinstance(above, Calendar)
    return below, above


def _ends_agree(fine: Series, coarse: Series) -> bool:
    """The coarse series has a finished period, and its first one ahead is not over at the fine step."""
    if coarse.unfinished and len(coarse.values) == 1:
        return False
    return count_before(*_calendars(fine, coarse), 1) > 0


def _periods_for(count: int, series: Sequence[Series], fine: Sequence[Series]) -> int:
    """The fine periods that take every series to the end of so many coarse ones."""
    return max(count_before(*pair, count) for pair in set(map(_calendars, fine, series)))


def _objection(plan: Plan, series: Sequence[Series], fine: Sequence[Series]) -> str:
    frequency = fine[0].frequency
    asked = series[0].frequency
    assert frequency and asked
    if plan.asked.season:
        return f"{{season}} counts {_noun(series)}s."
    if any(_has_coarse_limit(plan, one) for one in series):
        return f"{{min}} and {{max}} are for whole {_noun(series)}s."
    if 2 * sum(map(_is_dense, fine)) < len(fine):
        return "too many of those are 0 or missing."
    is_too_far = frequency.seconds <= DAY and plan.horizon * asked.seconds > _FURTHEST
    if is_too_far or _periods_for(plan.horizon, series, fine) > MAX_HORIZON:
        return "those are not added up so far ahead. A shorter {horizon} changes this."
    return ""


def _has_coarse_limit(plan: Plan, series: Series) -> bool:
    """Whether a limit holds only at the step asked for. A least of 0, or 0 to 100%, holds at any step."""
    least, most = plan.limits(series)
    if series.style.percent and (least, most) == (0, 1):
        return False
    return least not in (0, NO_LIMITS[0]) or most != NO_LIMITS[1]


def _is_dense(series: Series) -> bool:
    """Closed hours and days, and the time before a launch, do not count."""
    frequency = series.frequency
    assert frequency
    week = 1
    if frequency.seconds <= DAY:
        week = frequency.weekmask.count("1") * (frequency.per_day if frequency.unit == "second" else 1)
    values = series.values[np.argmax(np.nan_to_num(series.values) != 0) :]
    weeks = min(len(values) // week, _RECENT_WEEKS)
    recent = values[len(values) - weeks * week :].reshape(weeks, week)
    is_open = (np.nan_to_num(recent) != 0).sum(axis=0) > _OPEN * weeks
    when_open = recent[:, is_open]
    if not when_open.size:
        return False
    return bool(np.isnan(when_open).mean() <= _MOST_GAPS and (np.nan_to_num(when_open) != 0).mean() >= _DENSE)


def _within_reach(plan: Plan, series: Sequence[Series], fine: Sequence[Series]) -> Plan:
    """Without any step of the outlook that would take too many fine periods, as a year of minutes would."""
    steps = plan.outlook_steps
    while True:
        reach = max(plan.horizon, reach_for(series, steps, plan.year_starts))
        if _periods_for(reach, series, fine) <= MAX_HORIZON:
            return replace(plan, outlook_steps=steps, reach=reach)
        steps = steps[:-1]


def _plan_for(plan: Plan, series: Sequence[Series], fine: Sequence[Series]) -> Plan:
    reach = _periods_for(plan.reach, series, fine)
    calendars = set(map(_calendars, fine, series))
    return replace(
        plan,
        horizon=_periods_for(plan.horizon, series, fine),
        tested=max(-count_before(*pair, -plan.horizon) for pair in calendars),
        season=fine[0].season,
        holidays=holidays_of(plan.asked, fine, reach),
        reach=reach,
    )


def _with_drivers_to(series: Series, reach: int) -> Series:
    """Drivers that stop within the last coarse period go on as blanks."""
    end = len(series.values) - series.unfinished
    drivers = {
        name: np.append(values, np.full(max(end + reach - len(values), 0), np.nan))
        if len(values) > end
        else values
        for name, values in series.drivers.items()
    }
    return replace(series, drivers=drivers)
