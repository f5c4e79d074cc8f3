"""Puts the fields of a column on the calendar, or on a count where they do not say which year is meant."""

from dataclasses import dataclass, field, replace

import numpy as np

from xles.core.notes import Notes
from xles.periods.calendar import Counter, Integers, first_days, months_of
from xles.periods.fields import BUDDHIST_LEAD, NO_YEAR, PARTS, Fields, Grain, week_starts
from xles.periods.frequency import (
    DAILY,
    DAY,
    HALF_YEARLY,
    HOUR,
    MONTHLY,
    QUARTERLY,
    WEEKLY,
    YEARLY,
    Frequency,
)
from xles.periods.texts import Flags, distinct, last_marked

STEPS = {
    Grain.YEAR: YEARLY,
    Grain.HALF: HALF_YEARLY,
    Grain.QUARTER: QUARTERLY,
    Grain.MONTH: MONTHLY,
    Grain.WEEK: WEEKLY,
    Grain.DAY: DAILY,
}
LAST_SHORT_YEAR = 49  # as a two-digit year, 49 is 2049 and 50 is 1950
_MARKS = {Grain.HALF: " H{part}", Grain.QUARTER: " Q{part}", Grain.WEEK: " W{part:02}", Grain.YEAR: ""}


@dataclass
class Dates:
    """The periods that a column of cells names."""

    moments: Integers
    """For each cell its moment, or its count where there is a counter."""
    dated: Flags
    """The cells that have one."""
    grain: Grain = Grain.NONE
    counter: Counter | None = None
    longer: Flags | None = None
    """Cells that name a longer period than the others, as a year's total does among months."""
    notes: Notes = field(default_factory=Notes)
    yearless: bool = False
    summer_time: Integers | None = None
    """Where the clocks change: the seconds by which each cell is ahead of winter time."""


@dataclass(frozen=True)
class _Years:
    """The year of each dated cell, and what kind of years they are."""

    numbers: Integers
    fiscal: bool
    spans: bool
    numbered: bool


def place(fields: Fields, wanted: Frequency | None = None) -> Dates:
    """Where grains are mixed the shortest is kept, or the one that is `wanted`."""
    grain, dated = _choose_grain(fields, wanted)
    dates = Dates(np.zeros(len(dated), np.int64), dated, grain, longer=(fields.grain > 0) & ~dated)
    years = _years(fields, dates)
    if not dated.any():
        return dates
    if fields.buddhist:
        dates.notes.guess(f"The years are read as Buddhist ones, less {BUDDHIST_LEAD}: 2567 is 2024.")
    rows = slice(None) if dated.all() else dated
    year = years.numbers
    part = fields.part[rows]
    day = fields.day[rows]
    if (year == NO_YEAR).all():
        return _without_years(dates, part, day)
    first_month = _first_month(years, part) if grain == Grain.MONTH or years.spans else 1
    if years.spans and grain in (Grain.MONTH, Grain.DAY):
        year = year + (part < first_month)
    elif grain != Grain.DAY and (years.fiscal or years.spans or years.numbered or first_month > 1):
        return _off_calendar(dates, years, part, first_month if grain == Grain.MONTH else 1)
    if grain == Grain.PERIOD:
        return _off_calendar(dates, years, part, 1)
    if grain == Grain.WEEK:
        days = week_starts(year, part)
        if ((part == 0) | (days >= week_starts(year + 1, np.ones_like(part)))).any():
            dates.notes.detail("A week 0 or 53 that the ISO calendar lacks joins the week it overlaps.")
    else:
        length = 12 // PARTS.get(grain, 12)
        months = (part - 1) * length if grain != Grain.YEAR else 0
        days = first_days((year - 1970) * 12 + months) + day - 1
    dates.moments[rows] = _with_time(days, fields, rows, dates)
    return dates


def _without_years(dates: Dates, part: Integers, day: Integers) -> Dates:
    grain = dates.grain
    if grain == Grain.DAY:
        part = _day_of_year(part, day) if part.any() else day
    count = counted(part, grain)
    dates.moments[dates.dated], dates.counter, dates.yearless = count.moments, count.counter, True
    if grain in (Grain.MONTH, Grain.QUARTER) and part.max() <= PARTS[grain]:
        pattern = "{month}" if grain == Grain.MONTH else "Q{part}"
        dates.moments -= 1
        dates.counter = Counter(STEPS[grain], cycle=PARTS[grain], pattern=pattern)
    dates.notes.detail("The periods name no year, so they are counted and have no dates.")
    return dates


def counted(numbers: Integers, grain: Grain = Grain.NONE) -> Dates:
    """Numbers as a count of periods. Where they start again, as months do, the count runs on."""
    frequency = STEPS.get(grain)
    top, steps = int(numbers.max()), np.diff(numbers)
    cycle = top - int(numbers.min()) + 1
    if grain != Grain.NONE and cycle > 2 - (grain == Grain.HALF):
        cycle = PARTS[grain] if grain in (Grain.QUARTER, Grain.MONTH) and top <= PARTS[grain] else cycle
        moves = steps[steps != 0]
        for direction in (1, -1):
            if len(moves) and np.mean(moves * direction % cycle == 1) >= 0.75:
                turns = np.append(0, np.cumsum(steps * direction < -(cycle - 2) // 2)) * direction
                numbers = numbers + (turns - turns.min()) * cycle
                break
    return Dates(numbers, np.ones(len(numbers), bool), grain, Counter(frequency), yearless=True)


def _choose_grain(fields: Fields, wanted: Frequency | None) -> tuple[Grain, Flags]:
    counts = np.bincount(fields.grain.astype(np.intp, copy=False), minlength=len(Grain))
    counts[Grain.NONE] = 0
    present = [grain for grain in Grain if counts[grain] > counts.max() / 4]
    asked = [grain for grain in Grain if counts[grain] > 1 and wanted and STEPS.get(grain) == wanted]
    grain = max(asked or present, default=Grain.NONE)
    dated = (fields.grain == grain) & (grain != Grain.NONE)
    if counts[Grain.MONTH] and counts[Grain.DAY] and grain in (Grain.MONTH, Grain.DAY):
        # Months typed as text among months stored as dates are one column of months.
        days = fields.grain == Grain.DAY
        if len(distinct(fields.day[days])) == 1 or fields.day[days].min() >= 28:
            return Grain.DAY, days | (fields.grain == Grain.MONTH)
    if grain == Grain.YEAR and 0 < 10 * counts[Grain.MONTH] < counts[Grain.YEAR]:
        return grain, dated | _footnoted_years(fields)
    return grain, dated


def _footnoted_years(fields: Fields) -> Flags:
    """Between 1998 and 2000, "1999 1" is a year with the number of a footnote, and not its January."""
    footnoted = np.zeros(len(fields.year), bool)
    steps = np.diff(fields.year)
    is_between = (np.abs(steps[1:]) == 1) & (steps[1:] == steps[:-1])
    footnoted[1:-1] = is_between & (fields.grain[1:-1] == Grain.MONTH)
    return footnoted


def _years(fields: Fields, dates: Dates) -> _Years:
    """The year of each dated cell: in full, and taken from the cells above where it is not repeated."""
    stated = (fields.grain > 0) & (fields.year != NO_YEAR)
    year = fields.year
    short = stated & (year < 100)
    if short.any() and not fields.numbered:
        used = distinct(year[short])
        latest = used[np.argmax(np.diff(used, append=used[0] + 100))]
        latest += 2000 if latest <= LAST_SHORT_YEAR else 1900
        year = np.where(short, latest - (latest - year) % 100, year)
        earliest = year[short].min()
        dates.notes.guess(
            f"Two-digit years are read as {earliest}" + (f" to {latest}." if latest > earliest else ".")
        )
    sources: Flags | Integers = dates.dated
    if stated.any() and (dates.dated & ~stated).any():
        above = last_marked(stated)
        dates.dated &= above >= 0
        sources = above[dates.dated]
    fiscal, spans = (bool(flags[sources].any()) for flags in (fields.fiscal, fields.spans))
    return _Years(year[sources], fiscal, spans, fields.numbered)


def _day_of_year(month: Integers, day: Integers) -> Integers:
    january = (2 if ((month == 2) & (day == 29)).any() else 0) * 12  # 1972 was a leap year
    return first_days(january + month - 1) - first_days(np.array(january)) + day


def _first_month(years: _Years, month: Integers) -> int:
    """The month with which the years begin, as the order of the cells shows it."""
    turns, steps = np.diff(years.numbers), np.diff(month)
    said_so = years.spans or years.fiscal
    if not (said_so or ((turns == 0) & (steps == -11)).any()):
        return 1
    forward, backward = (turns == 1) & (steps % 12 == 1), (turns == -1) & (steps % 12 == 11)
    opening = np.append(month[1:][forward], month[:-1][backward])
    if len(opening):
        return int(opening[0]) if (opening == opening[0]).all() else 1
    return int(month[0]) if said_so else 1


def _off_calendar(dates: Dates, years: _Years, part: Integers, first_month: int) -> Dates:
    grain, year = dates.grain, years.numbers
    frequency, cycle = STEPS.get(grain), PARTS[grain]
    if grain == Grain.PERIOD:
        cycle = int(part.max()) if len(distinct(year)) > 1 else max(int(part.max()), 12)
        frequency = {4: QUARTERLY, 12: MONTHLY, 13: Frequency("day", 28)}.get(cycle)
    elif grain == Grain.WEEK:
        cycle = 52
        if part.max() > cycle:
            dates.notes.detail("Week 53 is counted with week 52, so that every year has 52.")
        part = np.clip(part, 1, cycle)
    label = "{year}/{next}" if years.spans else "{year}"
    if years.numbered and not years.fiscal:
        pattern = label + _MARKS.get(grain, "-{part:02}")
        dates.notes.detail("The years are numbered 1, 2, 3 and not named, so the periods have no dates.")
    else:
        mark = _MARKS.get(grain, " {month}" if first_month > 1 else " P{part:02}")
        pattern = ("FY" if years.fiscal or first_month > 1 else "") + label + mark
        dates.notes.detail("The periods are fiscal, so they keep their labels and have no calendar dates.")
    dates.moments[dates.dated] = year * cycle + (part - first_month) % cycle
    return replace(dates, counter=Counter(frequency, cycle=cycle, pattern=pattern, first_month=first_month))


def _with_time(days: Integers, fields: Fields, rows: Flags | slice, dates: Dates) -> Integers:
    time = fields.time[rows]
    moments = days * DAY + time
    if not fields.zoned.any():
        return moments
    offset = fields.offset[rows]
    within_a_day = len(distinct(moments)) > 1.5 * len(distinct(days))
    if within_a_day and offset.min() != offset.max():
        dates.notes.detail(
            "The clocks change in this period, and the times follow the local clock. "
            "An hour that came twice counts as one, and one that was skipped has no value."
        )
        dates.summer_time = np.zeros(len(dates.dated), np.int64)
        dates.summer_time[rows] = offset - offset.min()
    if not within_a_day and not offset.any() and time.min() >= 21 * HOUR and not (time % HOUR).any():
        month_ends = months_of(moments + DAY) > months_of(moments)
        if month_ends.all() or np.ptp(time) == HOUR:
            dates.notes.guess(
                "The times are a local midnight written in UTC, so each is read as the next day."
            )
            return (days + 1) * DAY
    return moments
