"""What each position of a regular series is called: a date on a calendar, or a count.

A moment is a whole number of seconds since 1970, with no time zone.
"""

import datetime as dt
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from xles.core.errors import NumberError
from xles.periods.frequency import DAY, EVERY_DAY, MINUTE, Frequency

Integers: TypeAlias = NDArray[np.int64]
Roll: TypeAlias = Literal["forward", "backward"] | None

MONTH_END = 31
LAST_MOMENT = 253_402_300_799  # the end of the year 9999
MONTH_NAMES = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_MANY = 10_000  # dates, for which a table of their months is quicker than numpy's calendar


def months_of(moments: Integers) -> Integers:
    """Months since January 1970."""
    return moments.astype("M8[s]").astype("M8[M]").astype(np.int64)


def first_days(months: Integers) -> Integers:
    """The day, counted from 1970, on which each month begins."""
    if months.size > _MANY and np.ptp(months) < _MANY:
        earliest = months.min()
        return first_days(np.arange(earliest, months.max() + 1))[months - earliest]
    return months.astype("M8[M]").astype("M8[D]").astype(np.int64)


def weekdays_of(days: Integers) -> Integers:
    """0 for Monday."""
    return (days + 3) % 7


def describe(moment: int) -> str:
    """A moment as it stands in a sentence."""
    unit: Literal["D", "m", "s"] = "D" if moment % DAY == 0 else "m" if moment % MINUTE == 0 else "s"
    return str(np.datetime_as_string(np.datetime64(int(moment), "s"), unit)).replace("T", " ")


def financial_label(date: dt.date, months: int, year_starts: int) -> str:
    """Of the quarter, half or year that holds the date: `Q1 2025/26`, `2025/26`."""
    year, into_year = divmod(date.year * 12 + date.month - year_starts, 12)
    name = str(year) if year_starts == 1 else f"{year}/{(year + 1) % 100:02}"
    return name if months == 12 else f"{'Q' if months == 3 else 'H'}{into_year // months + 1} {name}"


@dataclass(frozen=True)
class Calendar:
    """Dates at a regular step. Position 0 is the first period of the series."""

    frequency: Frequency
    first: int = 0
    """The period at position 0, counted from 1970."""
    phase: int = 0
    """The units by which a period begins after a whole multiple of the step: a week's first day, say."""
    mark: int = 0
    """The units from a period's beginning to its date: 2 for a quarter dated in its last month."""
    day: int = 1
    """For steps of months: the day of the month, cut to the month's length."""
    roll: Roll = None
    """For steps of months: where a date that falls on a weekend moves."""
    lead: int = 0
    """For steps of months: the days added to a date to find its month, where months are 4 or 5 weeks."""
    iso_weeks: bool = False
    """Whether periods are labelled like 2024-W05."""
    year_starts: int = 1
    """For quarters, halves and years: the first month of the financial year that names them."""

    def from_position(self, position: int) -> "Calendar":
        return replace(self, first=self.first + position)

    def positions(self, moments: Integers) -> Integers:
        """The position of the period that holds each moment. A day off belongs to the day before it."""
        frequency = self.frequency
        if frequency.unit == "month":
            units = months_of(moments + self.lead * DAY)
        elif frequency.unit == "day":
            units = self._count_days(moments // DAY)
        else:
            opens, closes = frequency.hours
            time = np.clip(moments % DAY, opens, closes - 1) - opens
            units = self._count_days(moments // DAY) * (closes - opens) + time
        return (units - self.phase) // frequency.step - self.first

    def moments(self, start: int, stop: int) -> Integers:
        """The date of each position from `start` up to `stop`."""
        return self.moments_at(np.arange(start, stop, dtype=np.int64))

    def moments_at(self, positions: Integers) -> Integers:
        frequency = self.frequency
        units = (self.first + positions) * frequency.step
        units += self.phase + self.mark
        if frequency.unit == "month":
            days = np.minimum(first_days(units) + self.day, first_days(units + 1)) - 1
            if self.roll:
                days = np.busday_offset(days.astype("M8[D]"), 0, roll=self.roll).astype(np.int64)
            return days * DAY
        if frequency.unit == "day":
            return self._find_days(units) * DAY
        opens, closes = frequency.hours
        return self._find_days(units // (closes - opens)) * DAY + opens + units % (closes - opens)

    def edges(self, positions: Integers) -> tuple[Integers, Integers]:
        """The moment at which each period begins, and that at which it is over."""
        frequency = self.frequency
        beginning = replace(self, mark=0, day=1, roll=None)
        starts = beginning.moments_at(positions)
        if frequency.unit == "month":
            return starts, beginning.moments_at(positions + 1)
        last_unit = replace(beginning, mark=frequency.step - 1).moments_at(positions)
        return starts, last_unit + (DAY if frequency.unit == "day" else 1)

    def dates(self, start: int, stop: int) -> list[dt.date]:
        """The same as dates, or as datetimes for steps within a day."""
        moments = self.moments(start, stop)
        if len(moments) and moments[-1] > LAST_MOMENT:
            raise NumberError("These dates would run past the year 9999. Ask for fewer periods.")
        stamps = moments.astype("M8[s]")
        return (stamps if self.frequency.unit == "second" else stamps.astype("M8[D]")).tolist()

    def labels(self, start: int, stop: int) -> list[str]:
        """Each period as a person writes it: `Mar 2024`, `2024-Q1`, `2024-03-05 14:00`."""
        return [self._label(date) for date in self.dates(start, stop)]

    @property
    def number_format(self) -> str:
        """An Excel number format that suits these dates."""
        if self.frequency.unit == "month":
            return "yyyy" if self.frequency.step % 12 == 0 and self.phase == 0 else "mmm yyyy"
        if self.frequency.unit == "day":
            return "yyyy-mm-dd"
        return "yyyy-mm-dd hh:mm" if self.frequency.step % MINUTE == 0 else "yyyy-mm-dd hh:mm:ss"

    def _label(self, date: dt.date) -> str:
        if isinstance(date, dt.datetime):
            return date.isoformat(" ", "minutes" if self.frequency.step % MINUTE == 0 else "seconds")
        if self.frequency.unit == "day":
            return "{}-W{:02}".format(*date.isocalendar()[:2]) if self.iso_weeks else date.isoformat()
        if self.year_starts > 1:
            return financial_label(date, self.frequency.step, self.year_starts)
        if self.number_format == "yyyy":
            return str(date.year)
        if self.frequency.step in (3, 6) and self.phase == 0:
            letter = "Q" if self.frequency.step == 3 else "H"
            return f"{date.year}-{letter}{(date.month - 1) // self.frequency.step + 1}"
        return f"{MONTH_NAMES[date.month - 1]} {date.year}"

    def _count_days(self, days: Integers) -> Integers:
        """Days since 1970 as days that count, since the Monday before it."""
        mask = self.frequency.weekmask
        if mask == EVERY_DAY:
            return days
        so_far = np.cumsum([int(flag) for flag in mask])
        return (days + 3) // 7 * so_far[-1] + so_far[weekdays_of(days)] - 1

    def _find_days(self, counts: Integers) -> Integers:
        mask = self.frequency.weekmask
        if mask == EVERY_DAY:
            return counts
        open_days = np.flatnonzero([int(flag) for flag in mask])
        return counts // len(open_days) * 7 + open_days[counts % len(open_days)] - 3


@dataclass(frozen=True)
class Counter:
    """Periods with no place on the calendar: 1, 2, 3, or numbered parts of numbered or fiscal years."""

    frequency: Frequency | None = None
    first: int = 1
    step: int = 1
    cycle: int = 1
    """The parts of a year. A count is then `year * cycle + part - 1`."""
    pattern: str = "{year}"
    """A label, with the fields year, next (the following year's last two digits), part and month."""
    first_month: int = 1
    """The month that part 1 is."""

    def from_position(self, position: int) -> "Counter":
        return replace(self, first=self.first + position * self.step)

    def labels(self, start: int, stop: int) -> list[str]:
        counts = (divmod(self.first + position * self.step, self.cycle) for position in range(start, stop))
        return [
            self.pattern.format(
                year=year,
                next=f"{(year + 1) % 100:02}",
                part=part + 1,
                month=MONTH_NAMES[(part + self.first_month - 1) % 12],
            )
            for year, part in counts
        ]
