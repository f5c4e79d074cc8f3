"""Days, weeks, months, quarters and years, and which periods of a finer series make up each."""

import datetime as dt
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, get_args

import numpy as np

from xles.core.errors import KindError
from xles.core.outlook import Stretch
from xles.periods.calendar import Calendar, Counter, financial_label, first_days, months_of
from xles.periods.frequency import DAY, MONTHLY
from xles.periods.words import fold, month_named

Step = Literal["day", "week", "month", "quarter", "year"]
STEPS: tuple[Step, ...] = get_args(Step)

_MONTHS_IN = {"month": 1, "quarter": 3, "year": 12}
_DAYS_IN = {"day": 1, "week": 7}
_A_YEAR_BACK = {"day": 364, "week": 52, "month": 12, "quarter": 4, "year": 1}
"""Days and weeks go back to the same weekday."""
_FEWEST_DAYS = {"day": 1, "week": 7, "month": 28, "quarter": 89, "year": 365}
_MONDAY_BEFORE_1970 = -3
_EPOCH = dt.date(1970, 1, 1)


class Window(NamedTuple):
    step: Step
    label: str
    """`Q1 2025/26`, `Mar 2025`, `Week of 2025-03-03`."""
    first: dt.date | str
    last: dt.date | str
    """Its first and last day. Periods with no place on the calendar give their labels."""
    stretch: Stretch
    year_before: Stretch
    number: int
    """Its place among the windows of its step. All series with dates number a window alike."""


def first_month(word: str | int, name: str) -> int:
    """From a month's name or number. `name` is what the front end calls the option."""
    text = fold(str(word)).strip().removesuffix(".")
    month = int(text) if text.isdecimal() and len(text) <= 2 else month_named(text, foreign=True)
    if not month or month > 12:
        raise KindError(f'{name} is "{word}". Give a month, such as April or 4.')
    return month


def possible_steps(periods: Calendar | Counter) -> tuple[Step, ...]:
    """All that are longer than the series' own periods, shortest first."""
    if isinstance(periods, Counter):
        if periods.cycle == 1 or periods.step != 1:
            return ()
        return ("quarter", "year") if periods.cycle == 12 else ("year",)
    frequency = periods.frequency
    if frequency.unit == "month":
        return tuple(step for step in STEPS if _MONTHS_IN.get(step, 0) > frequency.step)
    return tuple(step for step in STEPS if _FEWEST_DAYS[step] * DAY > frequency.seconds)


def same_step(periods: Calendar | Counter, year_starts: int) -> tuple[Step, ...]:
    """The periods' own step, if they are the quarters or the years of that financial year."""
    frequency = periods.frequency
    if not frequency or frequency.unit != "month" or frequency.step not in (3, 12):
        return ()
    if isinstance(periods, Calendar):
        is_aligned = periods.phase == (year_starts - 1) % frequency.step
    else:
        is_aligned = periods.step == 1 and periods.cycle * frequency.step == 12
    if not is_aligned:
        return ()
    return ("quarter",) if frequency.step == 3 else ("year",)


@dataclass(frozen=True)
class Windows:
    """The windows of one step, numbered in order. Position 0 of `periods` is the first period ahead."""

    periods: Calendar | Counter
    step: Step
    year_starts: int = 1

    def holding(self, position: int) -> int:
        """The number of the window in which that period begins."""
        if isinstance(self.periods, Counter):
            return (self.periods.first + position) // self._periods_in_window(self.periods)
        starts, _ = self.periods.edges(np.array([position]))
        if self.step in _DAYS_IN:
            return (int(starts[0]) // DAY - _MONDAY_BEFORE_1970) // _DAYS_IN[self.step]
        return (int(months_of(starts)[0]) - (self.year_starts - 1)) // _MONTHS_IN[self.step]

    def window(self, number: int) -> Window:
        stretch = self.stretch(number)
        year_before = self.stretch(number - _A_YEAR_BACK[self.step])
        if isinstance(self.periods, Counter):
            labels = self.periods.labels(stretch.first, stretch.stop)
            label = f"{labels[0]} to {labels[-1]}" if labels[1:] else labels[0]
            return Window(self.step, label, labels[0], labels[-1], stretch, year_before, number)
        first_day = _date(self._first_day(number))
        last_day = _date(self._first_day(number + 1) - 1)
        return Window(self.step, self._label(first_day), first_day, last_day, stretch, year_before, number)

    def stretch(self, number: int) -> Stretch:
        """A period that straddles the window's edge is shared out by time. It is empty for a day off."""
        if isinstance(self.periods, Counter):
            size = self._periods_in_window(self.periods)
            return Stretch(number * size - self.periods.first, np.ones(size))
        start = self._first_day(number) * DAY
        stop = self._first_day(number + 1) * DAY
        first, last = replace(self.periods, lead=0).positions(np.array([start, stop - 1])).tolist()
        starts, stops = self.periods.edges(np.arange(first, last + 1))
        shares = (np.minimum(stops, stop) - np.maximum(starts, start)) / (stops - starts)
        return Stretch(first + int((stops <= start).sum()), shares[shares > 0])

    def _periods_in_window(self, periods: Counter) -> int:
        """How many numbered periods make one window."""
        return periods.cycle * _MONTHS_IN[self.step] // 12

    def _first_day(self, number: int) -> int:
        if self.step in _DAYS_IN:
            return number * _DAYS_IN[self.step] + _MONDAY_BEFORE_1970
        month = number * _MONTHS_IN[self.step] + self.year_starts - 1
        return int(first_days(np.array([month]))[0])

    def _label(self, first_day: dt.date) -> str:
        if self.step == "day":
            return first_day.isoformat()
        if self.step == "week":
            return f"Week of {first_day.isoformat()}"
        if self.step == "month":
            month = (first_day.year - _EPOCH.year) * 12 + first_day.month - 1
            return Calendar(MONTHLY, month).labels(0, 1)[0]
        return financial_label(first_day, _MONTHS_IN[self.step], self.year_starts)


def _date(day: int) -> dt.date:
    """Windows at the very ends of the calendar are cut short."""
    ordinal = min(max(_EPOCH.toordinal() + day, 1), dt.date.max.toordinal())
    return dt.date.fromordinal(ordinal)
