"""Decides the periods into which a set of dates is sorted, and whether the first and last are whole."""

import datetime as dt
from dataclasses import dataclass, replace

import numpy as np

from xles.core.errors import KindError, NumberError
from xles.periods.calendar import Calendar, Counter, Integers, describe
from xles.periods.fields import Grain
from xles.periods.frequency import DAILY, DAY, HOUR, Frequency
from xles.periods.placing import STEPS, Dates
from xles.periods.steps import calendar_at, calendar_for_records, filled, find_calendar

RECORDS = 1 / 3
"""Rows are records to be added up, such as orders, where more than this share repeat a date."""


class StrayError(NumberError):
    first: int
    last: int
    """The moments between which the other dates lie."""


@dataclass(frozen=True)
class Schedule:
    periods: Calendar | Counter
    records: bool = False
    """The rows are transactions, so a period with no row had none."""
    gathered: bool = False
    """The periods are longer than the steps between the dates."""
    source: Calendar | None = None
    """Where they are gathered: the calendar of the dates themselves, if they keep one."""

    def positions(self, moments: Integers) -> Integers:
        if isinstance(self.periods, Calendar):
            return self.periods.positions(moments)
        return (moments - self.periods.first) // self.periods.step


def make_schedule(moments: Integers, dates: Dates, wanted: Frequency | None, records: bool) -> Schedule:
    """The periods for these sorted, distinct moments, which are some or all of `dates`."""
    if dates.counter:
        return _count(moments, dates.counter, wanted, records)
    found = find_calendar(moments, dates.grain)
    if found and records and found.frequency.seconds <= DAY:
        too_fine = found.frequency.seconds < HOUR / 4 or filled(found, moments) < 0.85
        found = None if too_fine else found
    if wanted:
        return _at_frequency(moments, dates, wanted, found, records)
    if found:
        return Schedule(found, records)
    if len(moments) == 1:
        return Schedule(Calendar(DAILY), records)
    return Schedule(calendar_for_records(moments), records=True, gathered=True)


def _at_frequency(
    moments: Integers, dates: Dates, wanted: Frequency, found: Calendar | None, records: bool
) -> Schedule:
    own = STEPS.get(dates.grain, DAILY)
    if own != DAILY and wanted.seconds < own.seconds:
        raise KindError(
            f"The dates are {own.name}, so they cannot be made {wanted.name}. Choose a longer step."
        )
    calendar = calendar_at(wanted, moments, dates.grain)
    gathered = not found or found.frequency.seconds < wanted.seconds
    if dates.grain == Grain.WEEK and wanted.unit == "month":
        calendar = replace(calendar, mark=0, day=1)
    return Schedule(calendar, records or (not found and len(moments) > 1), gathered, found)


def in_financial_years(schedule: Schedule, year_starts: int) -> Schedule:
    """Quarters, halves and years that are gathered from shorter periods begin with that month."""
    calendar = schedule.periods
    if not (schedule.gathered and isinstance(calendar, Calendar)):
        return schedule
    frequency = calendar.frequency
    if frequency.unit != "month" or frequency.step not in (3, 6, 12):
        return schedule
    phase = (year_starts - 1) % frequency.step
    return replace(schedule, periods=replace(calendar, phase=phase, year_starts=year_starts))


def _count(counts: Integers, counter: Counter, wanted: Frequency | None, records: bool) -> Schedule:
    if wanted and counter.frequency and wanted != counter.frequency:
        raise KindError(
            f"The periods are {counter.frequency.name} and have no calendar dates, so they cannot be made "
            f"{wanted.name}. Leave the frequency out."
        )
    step = int(np.gcd.reduce(np.diff(counts))) if len(counts) > 1 and not counter.frequency else 1
    frequency = counter.frequency or wanted
    return Schedule(replace(counter, first=int(counts[0]), step=step, frequency=frequency), records)


def check_no_stray(moments: Integers, dates: Dates, remedy: str) -> None:
    """Refuse a date or two that lie far from all the others: a mistyped year, or a stand-in for none."""
    steps = np.diff(moments)
    if len(steps) < 8:
        return
    for count in (1, 2):
        for gap, stray, rest in (
            (steps[count - 1], moments[0], moments[count:]),
            (steps[-count], moments[-1], moments[:-count]),
        ):
            if gap > max(2 * np.ptp(rest), 0 if dates.counter else 300 * DAY):
                name = _name(stray, dates)
                span = f"{_name(rest[0], dates)} to {_name(rest[-1], dates)}"
                error = StrayError(f"The period {name} lies far from the others ({span}).", remedy)
                error.first, error.last = int(rest[0]), int(rest[-1])
                raise error


def _name(moment: int, dates: Dates) -> str:
    return replace(dates.counter, first=int(moment)).labels(0, 1)[0] if dates.counter else describe(moment)


def part_periods(schedule: Schedule, moments: Integers) -> tuple[bool, bool]:
    """Whether the first and the last period are only partly covered by these sorted, distinct moments."""
    calendar = schedule.periods
    if not isinstance(calendar, Calendar):
        return False, False
    if not schedule.gathered:
        return False, _stops_early(calendar, moments) or bool(running_period(schedule, moments))
    if source := schedule.source:
        ends = moments[[0, -1]]
        beyond = source.moments_at(source.positions(ends) + np.array([-1, 1]))
        begins_late, stops_early = (calendar.positions(beyond) == calendar.positions(ends)).tolist()
        return begins_late, stops_early or bool(running_period(schedule, moments))
    positions = calendar.positions(moments)
    changes = np.flatnonzero(np.diff(positions))
    firsts, lasts = np.append(0, changes + 1), np.append(changes, len(moments) - 1)
    heads = moments[firsts] - _beginnings(calendar, positions[firsts])
    tails = _beginnings(calendar, positions[lasts] + 1) - moments[lasts]
    step = float(np.median(np.diff(moments))) if len(moments) > 1 else 0
    slack = calendar.frequency.seconds / 50
    return _stands_out(heads[::-1], step, slack), _stands_out(tails, step, slack)


def _stands_out(empty: Integers, step: float, slack: float) -> bool:
    """Whether the last of these empty stretches is longer than those of whole periods are."""
    usual = np.quantile(empty[:-1], 0.95) if len(empty) > 1 else 0
    return bool(empty[-1] > max(usual, step) + slack)


def _beginnings(calendar: Calendar, positions: Integers) -> Integers:
    return replace(calendar, mark=0, day=1, roll=None).moments_at(positions)


def _stops_early(calendar: Calendar, moments: Integers) -> bool:
    """Month ends, and then a date in the middle of a month."""
    if calendar.frequency.unit != "month" or calendar.day < 28:
        return False
    last = int(calendar.positions(moments[-1:])[0])
    return bool(calendar.moments(last, last + 1)[0] - moments[-1] > 4 * DAY)


def running_period(schedule: Schedule, moments: Integers) -> str:
    """The label of the file's own last period, if that is a month or longer and only today's date shows that
    it is not over. Otherwise "".
    """
    calendar = schedule.source if schedule.gathered else schedule.periods
    if not isinstance(calendar, Calendar) or _stops_early(calendar, moments):
        return ""
    if calendar.frequency.unit != "month" or calendar.frequency.step > 12:
        return ""
    today = (dt.date.today() - dt.date(1970, 1, 1)).days * DAY
    now, last = calendar.positions(np.array([today, moments[-1]])).tolist()
    return calendar.labels(last, last + 1)[0] if now == last else ""
