"""Puts a budget's periods on the data's calendar, and suggests the financial year that they show."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from xles.core.notes import Note, Notes, Weight
from xles.options import Options
from xles.periods.calendar import Calendar, Counter, months_of
from xles.periods.frequency import MONTHLY
from xles.periods.windows import Windows
from xles.reading import Reading
from xles.reading.budget.figures import Budget
from xles.study.outlook_windows import steps_of
from xles.study.plan import Plan

_FIRST_YEAR = 1970
_YEAR = 12  # months
_MONTHS = list(Options.declared()["year_starts"].choices)


def placed(budget: Budget, ahead: Calendar | Counter, year_starts: int, notes: Notes) -> Budget | None:
    """`ahead` counts the data's periods from the first that is forecast. None if the two cannot be joined."""
    periods = budget.periods
    if (
        isinstance(periods, Calendar)
        and _months_in(periods) == _YEAR
        and not periods.phase
        and not periods.mark
    ):
        periods = Counter(periods.frequency, _FIRST_YEAR + periods.first)
    if isinstance(periods, Calendar) and isinstance(ahead, Calendar):
        return budget
    if isinstance(periods, Counter) and periods.frequency and isinstance(ahead, Counter) and ahead.cycle > 1:
        return replace(budget, periods=_counted(periods, ahead))
    if isinstance(periods, Counter) and _months_in(periods) and isinstance(ahead, Calendar):
        dated = _dated(periods, ahead, year_starts)
        first, last = (_month_label(one) for one in _span(dated, budget.length))
        if "{year}" not in periods.pattern or year_starts > 1:
            notes.guess(f"By its headings, the budget is taken to run from {first} to {last}.")
        return replace(budget, periods=dated)
    notes.warning(
        f"The budget in {budget.source} is not used, since its periods cannot be placed among the data's. "
        "Head them as the data do."
    )
    return None


def with_closed_year(plan: Plan, budget: Budget, ahead: Calendar | Counter, notes: Notes) -> Plan:
    """The outlook goes back to a budgeted year that has just closed, or that is the budget's last."""
    if "year" not in steps_of(ahead, plan.outlook_steps, plan.year_starts):
        return plan
    years = Windows(ahead, "year", plan.year_starts)
    closed = years.window(years.holding(0) - 1)
    budgeted = Windows(budget.periods, "year", plan.year_starts)
    if budgeted.holding(0) > closed.number or budgeted.holding(budget.length - 1) < closed.number:
        return plan
    has_ended = budgeted.holding(budget.length - 1) == closed.number
    is_just_closed = closed.stretch.stop == 0
    if has_ended:
        notes.append(
            Note(
                f"The budget ends with {closed.label}, which is over. The outlook goes back to that year.",
                f"Give the budget of {years.window(closed.number + 1).label} with {{budget}}.",
                Weight.GUESS if is_just_closed else Weight.WARNING,
            )
        )
    return replace(plan, years_back=1) if has_ended or is_just_closed else plan


def is_by_quarter_or_year(budget: Budget | None) -> bool:
    return bool(budget and _months_in(budget.periods) > 1)


def year_start_advice(reading: Reading, is_statement: bool) -> list[Note]:
    """Where no financial year was given, and the budget or the headings suggest one."""
    data = reading.series[0].calendar
    if not data:
        return []
    if budget := reading.budget:
        periods = budget.periods
        month = _first_month(periods)
        if (
            month is None
            and isinstance(periods, Counter)
            and ("{next}" in periods.pattern or "FY" in periods.pattern)
        ):
            text = "The budget is for a financial year, which is taken to start in January."
            return [Note(text, "If it does not, give {year_starts}.")]
        if month is not None and _months_in(periods) and budget.length * _months_in(periods) % _YEAR == 0:
            return _advice(month, "The budget's year starts in", Weight.WARNING)
    if _months_in(data) != 1:
        return []
    first = min(one.periods.first for one in reading.series)
    ends = _totals_after(reading)
    if len(ends) > 1 and all(later - earlier == _YEAR for earlier, later in pairwise(ends)):
        return _advice((first + ends[0]) % _YEAR, "The columns of totals close a year that starts in")
    if is_statement and max(len(one.values) for one in reading.series) % _YEAR:
        return _advice(first % _YEAR, "The accounts begin in")
    return []


def _advice(month: int, evidence: str, weight: Weight = Weight.GUESS) -> list[Note]:
    if not month:
        return []
    name = _MONTHS[month]
    text = f"{evidence} {name}, but the outlook's year starts in January."
    return [Note(text, f"For that financial year, use {{year_starts:{name}}}.", weight)]


def _totals_after(reading: Reading) -> Sequence[int]:
    """Where months run across: how many stand before each column that is no month, but for the last."""
    roles = [column.role for column in reading.columns] if reading.is_across else []
    counts = {roles[:at].count("measure") for at, role in enumerate(roles) if role == "unused"}
    return sorted(counts - {0, roles.count("measure")})


def _months_in(periods: Calendar | Counter) -> int:
    """0 unless a period is a whole number of months."""
    frequency = periods.frequency
    return frequency.step if frequency and frequency.unit == "month" else 0


def _first_month(periods: Calendar | Counter) -> int | None:
    """From 0 for January, where the periods tell."""
    if isinstance(periods, Calendar):
        return _span(periods, 1)[0] % _YEAR
    return (periods.first + periods.first_month - 1) % _YEAR if "{month}" in periods.pattern else None


def _span(periods: Calendar, length: int) -> tuple[int, int]:
    """The first and the last month, counted from 1970."""
    starts, stops = periods.edges(np.array([0, length - 1]))
    first, last = months_of(np.array([starts[0], stops[1] - 1])).tolist()
    return first, last


def _month_label(month: int) -> str:
    return Calendar(MONTHLY, month).labels(0, 1)[0]


def _counted(periods: Counter, ahead: Counter) -> Counter:
    """Periods that name no year are of the running one."""
    if "{year}" in periods.pattern:
        return periods
    part = periods.first % periods.cycle
    if (month := _first_month(periods)) is not None:
        part = (month - ahead.first_month + 1) % _YEAR
    return replace(periods, first=ahead.first // ahead.cycle * periods.cycle + part, pattern="{year}")


def _dated(periods: Counter, ahead: Calendar, year_starts: int) -> Calendar:
    assert periods.frequency
    running = Windows(ahead, "year", year_starts).holding(0)
    named, part = divmod(periods.first, periods.cycle)
    year = named - _FIRST_YEAR
    if "{year}" not in periods.pattern:
        year = running
    elif "{next}" not in periods.pattern and year_starts > 1 and year != running:
        year -= 1  # FY2027 most often ends in 2027.
    start = year * _YEAR + year_starts - 1 + part * periods.frequency.step
    if (month := _first_month(periods)) is not None and "{year}" in periods.pattern:
        start = year * _YEAR + periods.first_month - 1 + part
    elif month is not None:
        now = _span(ahead, 1)[0]
        start = now - (now - month) % _YEAR
    return Calendar(periods.frequency, *divmod(start, periods.frequency.step))
