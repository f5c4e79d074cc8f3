"""Events: the listed holidays, and the days of the year that may matter without being listed."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from xles.core.calendar.days import count_in, weekday
from xles.core.calendar.exogenous import Stamps, day_of_year
from xles.core.model import Array

OFFSETS = np.arange(-35, 29)
"""The days from an event's start that its window may cover."""

_MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905
_WEEKDAYS = "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"
_MONTH_LENGTHS = 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31
_NTH = "first", "second", "third", "fourth"
_WEEK = 7
_YEARLY_GAPS = 340, 395  # days from one occurrence to the next


class Event(NamedTuple):
    name: str
    days: Stamps
    """In order."""

    @property
    def starts(self) -> Stamps:
        """The first day of each occurrence."""
        return self.days[np.diff(self.days, prepend=self.days[:1] - 2) > 1]

    def exposure(self, spans: Stamps) -> Array:
        """[period, offset]: the share of each period's days that lie so far from a start."""
        return count_in(spans[..., None] - OFFSETS, self.starts) / (spans[1] - spans[0])[:, None]

    def moves(self, until: int) -> bool:
        """Whether its date has varied by over a week, which a rule such as "first Monday" cannot cause."""
        starts = self.starts
        dates = day_of_year(starts[starts < until])[0]
        # Signed, and by the shorter way round the year.
        from_first = (dates - dates[:1] + 183) % 366
        return bool(dates.size and np.ptp(from_first) > _WEEK)

    def keeps_to(self, other: "Event", until: int) -> bool:
        """Whether it has always come within a week of the other, as Easter Monday does of Good Friday."""
        starts = self.starts[self.starts < until]
        return bool(count_in(starts + np.array([[-_WEEK], [_WEEK + 1]]), other.days).all())

    def is_moving_feast(self, until: int) -> bool:
        """Whether it comes once in each year, and at dates that vary, as Easter and Ramadan do."""
        starts = self.starts
        gaps = np.diff(starts[: np.count_nonzero(starts < until) + 1])
        is_yearly = gaps.size and _YEARLY_GAPS[0] <= gaps.min() and gaps.max() <= _YEARLY_GAPS[1]
        return bool(is_yearly and np.abs(gaps - 365).max() > _WEEK)


class Rule(NamedTuple):
    """A date, or the first such weekday on or after it."""

    name: str
    month: int
    date: int
    weekday: int = -1


CHRISTMAS = Rule("25 December", 12, 25)
TRADE_DAYS = (
    Rule("Black Friday", 11, 23, 4),
    Rule("Cyber Monday", 11, 26, 0),
    Rule("14 February", 2, 14),
    Rule("The second Sunday of May", 5, 8, 6),
)


def _other_rules() -> Iterator[Rule]:
    for month, (name, length) in enumerate(zip(_MONTHS, _MONTH_LENGTHS, strict=True), 1):
        yield from (Rule(f"{date} {name}", month, date) for date in range(1, length + 1))
        weeks = [*zip(_NTH, range(1, length, _WEEK), strict=False), ("last", length - _WEEK + 1)]
        for (nth, date), day in product(weeks, range(_WEEK)):
            yield Rule(f"The {nth} {_WEEKDAYS[day]} of {name}", month, date, day)


YEARLY_RULES = (*TRADE_DAYS, *_other_rules())


def listed_events(holidays: Mapping[str, Stamps]) -> list[Event]:
    return [Event(name, np.unique(days)) for name, days in holidays.items() if len(days)]


def rule_days(rules: tuple[Rule, ...], spans: Stamps) -> Stamps:
    """[rule, year]: where each falls in the years of the spans, and a year either side."""
    first, last = day_of_year(spans[0, [0, -1]])[1].tolist()
    return _rule_days(rules, first - 1, last + 1)


@lru_cache(maxsize=16)
def _rule_days(rules: tuple[Rule, ...], first_year: int, last_year: int) -> Stamps:
    month, date, wanted = np.array([rule[1:] for rule in rules], dtype=np.int64).T[..., None]
    months = 12 * np.arange(first_year, last_year + 1) + month - 1
    days = months.astype("M8[M]").astype("M8[D]").astype(np.int64) + date - 1
    return np.where(wanted < 0, days, days + (wanted - weekday(days)) % _WEEK)
