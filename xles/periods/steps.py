"""Finds the step between dates, and the calendar on which they lie."""

from dataclasses import replace

import numpy as np

from xles.periods.calendar import MONTH_END, Calendar, Integers, Roll, first_days, months_of, weekdays_of
from xles.periods.fields import Grain
from xles.periods.frequency import (
    DAILY,
    DAY,
    EVERY_DAY,
    HOUR,
    MINUTE,
    MONDAY_TO_FRIDAY,
    MONTHLY,
    WEEKLY,
    Frequency,
)
from xles.periods.placing import Dates
from xles.periods.texts import distinct

MONDAY = 4  # 1970 began on a Thursday
_USUAL = 0.6  # the share of steps that must be single ones in a regular series
_CLOCK_STEPS = np.array(
    [1, 2, 5, 10, 15, 20, 30]
    + [MINUTE * count for count in (1, 2, 3, 5, 6, 10, 15, 20, 30)]
    + [HOUR * count for count in (1, 2, 3, 4, 6, 8, 12)]
)


def commonest(numbers: Integers) -> int:
    values, counts = np.unique(numbers, return_counts=True)
    return int(values[np.argmax(counts)])


def regularity(dates: Dates) -> float:
    """The share of periods from the first to the last that have a date; 0 where the dates keep no step."""
    moments = distinct(dates.moments[dates.dated])
    if len(moments) < 2:
        return 0
    if dates.counter:
        step = 1 if dates.counter.frequency else int(np.gcd.reduce(np.diff(moments)))
        return len(moments) / (np.ptp(moments) // step + 1)
    calendar = find_calendar(moments, dates.grain)
    return filled(calendar, moments) if calendar else 0


def filled(calendar: Calendar, moments: Integers) -> float:
    """The share of periods, from the first of the sorted moments to the last, that hold one."""
    positions = calendar.positions(moments)
    return (np.count_nonzero(np.diff(positions)) + 1) / (positions[-1] - positions[0] + 1)


def off_step(calendar: Calendar, moments: Integers) -> int:
    """How many of the moments are not the date of their period."""
    unit = 1 if calendar.frequency.unit == "second" else DAY
    return int(np.count_nonzero(calendar.moments_at(calendar.positions(moments)) // unit != moments // unit))


def find_calendar(moments: Integers, grain: Grain = Grain.DAY) -> Calendar | None:
    """The calendar that gives each of these sorted, distinct moments a period of its own, if there is one."""
    days = distinct(moments // DAY)
    close = len(moments) == 2 and np.ptp(moments) <= DAY / 2
    if len(moments) > 1.25 * len(days) or (len(days) < 3 and len(moments) > len(days)) or close:
        return _within_days(moments, days)
    if grain == Grain.WEEK:
        return Calendar(WEEKLY, phase=MONDAY, iso_weeks=True)
    if len(days) == 1:
        return _by_months(days, grain) if grain != Grain.DAY else None
    return _by_weeks(days, exact=True) or _by_months(days, grain) or _by_weeks(days) or _by_days(days)


def calendar_at(frequency: Frequency, moments: Integers, grain: Grain) -> Calendar:
    """The calendar of a given step: that of the moments where they keep it, or one to gather them in."""
    found = find_calendar(moments, grain)
    if found and found.frequency.name == frequency.name:
        return found
    if frequency == DAILY or frequency.unit != "day" or frequency.step == 1:
        days = distinct(moments // DAY)
        at_ends = frequency.unit == "month" and len(days) > 1 and _are_month_ends(days).all()
        return Calendar(frequency, mark=frequency.step - 1, day=MONTH_END) if at_ends else Calendar(frequency)
    first = int(moments[0] // DAY)
    if frequency.step % 7 == 0:
        first -= (first - MONDAY) % 7
    return Calendar(frequency, phase=first % frequency.step)


def calendar_for_records(moments: Integers) -> Calendar:
    """For dates that keep no step: days, weeks or months, the shortest of which nearly all have a record."""
    days = distinct(moments // DAY)
    daily, weekly = Calendar(Frequency("day", weekmask=_weekmask(days))), Calendar(WEEKLY, phase=MONDAY)
    if filled(daily, moments) >= 0.85 or np.ptp(days) < 28:
        return daily
    if np.ptp(days) < 120 or (np.ptp(days) < 700 and filled(weekly, moments) >= 0.9):
        return weekly
    return Calendar(MONTHLY)


def _by_months(days: Integers, grain: Grain) -> Calendar | None:
    if lead := _lead(days):
        days = first_days(months_of((days + lead) * DAY) + (lead < 0)) - (lead < 0)
    months = months_of(days * DAY)
    steps = np.diff(distinct(months))
    # A month or two may have a second date, as when the latest day follows the month ends.
    if len(steps) + 1 < 0.9 * len(days) - (len(days) > 5):
        return None
    step = int(np.gcd.reduce(steps)) if len(steps) else 1
    if len(steps) > 3 and step == 1 and (usual := int(np.gcd.reduce(steps[:-1]))) > steps[-1]:
        step = usual
    if grain in (Grain.YEAR, Grain.HALF, Grain.QUARTER):
        least = {Grain.YEAR: 12, Grain.HALF: 6, Grain.QUARTER: 3}[grain]
        step = step if grain == Grain.YEAR and len(steps) > 1 else least
    elif step not in (1, 2, 3, 4, 6) and step % 12:
        step = 1
    day, roll, share = _day_rule(days, months)
    if share < 0.5 and len(steps) and np.mean(steps == step) < _USUAL:
        return None
    # A quarter dated in March is January to March; one dated 1 February begins in February.
    offset = int(months[0]) % step
    mark = step - 1 if day >= 28 or offset == step - 1 else offset if step == 12 else 0
    phase = (offset - mark) % step
    return Calendar(Frequency("month", step), phase=phase, mark=mark, day=day, roll=roll, lead=lead)


def _lead(days: Integers) -> int:
    """Fiscal months of four and five weeks end, or begin, a few days either side of the calendar's."""
    steps, numbers = np.diff(days), _days_of_month(days)
    in_weeks = len(days) > 3 and set(steps.tolist()) <= {28, 35, 42, 91, 98}
    if not in_weeks or ((numbers > 10) & (numbers < 20)).any() or numbers.max() <= 10:
        return 0
    # Such months end on a Friday or Saturday and begin on a Monday; a Sunday may be either.
    weekday = int(weekdays_of(days)[0])
    are_ends = weekday in (4, 5) or (weekday != 0 and np.mean(numbers > 15) >= 0.5)
    return -14 if are_ends else 14


def _days_of_month(days: Integers) -> Integers:
    return days - first_days(months_of(days * DAY)) + 1


def _are_month_ends(days: Integers) -> Integers:
    return _days_of_month(days + 1) == 1


def _day_rule(days: Integers, months: Integers) -> tuple[int, Roll, float]:
    """The day of the month, and the move off a weekend, that give most of the dates; and their share."""
    numbers = _days_of_month(days)
    usual = commonest(numbers)
    rules: list[tuple[int, Roll]] = [(MONTH_END, None), (usual, None), (int(numbers.max()), None)]
    rules += [(MONTH_END, "backward"), (1, "forward"), (usual, "backward"), (usual, "forward")]
    best: tuple[int, Roll, float] = (usual, None, 0)
    for day, roll in rules:
        expected = Calendar(MONTHLY, day=day, roll=roll).moments_at(months)
        share = float(np.mean(expected == days * DAY))
        if share > best[2]:
            best = (day, roll, share)
        if share == 1:
            break
    return best if best[2] >= 0.5 else (MONTH_END if numbers.min() > 20 else 1, None, best[2])


def _by_weeks(days: Integers, exact: bool = False) -> Calendar | None:
    """Weeks, fortnights and four-week periods. Unless `exact`, a holiday may move a date by a day or two."""
    weekday = commonest(days % 7)
    steps = np.diff((days - weekday + 3) // 7)
    on_the_day = days % 7 == weekday
    if not steps.all() and (steps[:-1] == 0).any():
        return None
    step = max(int(np.gcd.reduce(steps)), 1)
    if exact:
        monthly = len(days) <= 3 and np.ptp(_days_of_month(days)) in (0, 3) and steps.min() >= 4
        if not on_the_day.all() or step > 4 or monthly or (steps.min() >= 4 and step < 4):
            return None
    elif np.mean(on_the_day) < 0.75 or np.mean(steps == step) < _USUAL:
        return None
    first = int(days[on_the_day][0])
    mark = 0 if exact else 3
    return Calendar(Frequency("day", 7 * step), phase=(first - mark) % (7 * step), mark=mark)


def _by_days(days: Integers) -> Calendar | None:
    step = int(np.gcd.reduce(np.diff(days)))
    if step > 1 and len(days) > 2:
        calendar = Calendar(Frequency("day", step), phase=int(days[0]) % step)
    else:
        calendar = Calendar(Frequency("day", weekmask=_weekmask(days)))
    return calendar if np.mean(np.diff(calendar.positions(days * DAY)) == 1) >= _USUAL else None


def _weekmask(days: Integers) -> str:
    """The weekdays that count. One is left out only if it came round often enough to be missed."""
    seen = np.bincount(weekdays_of(days).astype(np.intp), minlength=7) > 0
    if seen.sum() >= 4 and np.ptp(days) >= 21 and len(days) >= 12:
        return "".join(str(int(flag)) for flag in seen)
    crosses_a_weekend = (days[-1] + 3) // 7 > (days[0] + 3) // 7
    return MONDAY_TO_FRIDAY if crosses_a_weekend and not seen[5:].any() else EVERY_DAY


def stray_weekdays(moments: Integers) -> list[int]:
    """The days of the week that hold an odd date or two, where four or more others hold one every week."""
    days = distinct(moments // DAY)
    counts, weeks = np.bincount(weekdays_of(days).astype(np.intp), minlength=7), np.ptp(days) / 7
    rare, usual = counts <= max(weeks / 5, weeks > 2.5), counts >= 0.75 * weeks
    return np.flatnonzero(rare & (counts > 0)).tolist() if usual.sum() >= 4 and (rare | usual).all() else []


def _within_days(moments: Integers, days: Integers) -> Calendar | None:
    steps = np.diff(moments)
    usual = float(np.median(steps))
    step = int(_CLOCK_STEPS[np.argmin(np.abs(np.log(_CLOCK_STEPS / usual)))])
    if np.mean(steps == usual) >= _USUAL and DAY % usual == 0:
        step = int(usual)
    # A logger's clock may stray a little from the step, and take up a new beat after a pause.
    offset = commonest(moments % step)
    stray = (moments - offset + step // 2) % step - step // 2
    on_the_beat = np.mean(np.abs(stray) <= step / 5) >= 0.95 or np.mean(steps == step) >= 0.9
    if not on_the_beat or np.mean(np.abs(steps - step) <= step / 3) < _USUAL:
        return None
    if stray.any() and min(offset, step - offset) <= step / 5:
        offset = 0
    mark = step // 2 if stray.any() else 0
    calendar = Calendar(Frequency("second", step), phase=offset - mark, mark=mark)
    if len(days) < 3 or stray.any():
        return calendar
    times = moments % DAY
    opens, closes = int(times.min()), int(times.max()) + step
    frequency = replace(calendar.frequency, weekmask=_weekmask(days))
    if closes - opens < DAY:
        return Calendar(replace(frequency, hours=(opens, closes)))
    return replace(calendar, frequency=frequency)
