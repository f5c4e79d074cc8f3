"""Events: the listed holidays, and the days of the year that may matter without being listed."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from xles.core.calendar.days import count_in, merged, weekday
from xles.core.calendar.exogenous import Stamps, day_of_year
from xles.core.model import Array

OFFSETS = np.arange(-35, 29)
"""The days from an event's start, or from a long event's end, that its window may cover."""

_MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905
_WEEKDAYS = "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"
_MONTH_LENGTHS = 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31
_NTH = "first", "second", "third", "fourth"
_WEEK = 7
_HALF_YEAR = 183
_YEARLY_GAPS = 340, 395  # days from one occurrence to the next
_YEAR_IN_NAME = re.compile(r"\(?(?<!\d)(?:19|20)\d\d(?:[/-]\d\d(?:\d\d)?)?(?!\d)\)?")


class Event(NamedTuple):
    name: str
    days: Stamps
    """In order."""

    @property
    def starts(self) -> Stamps:
        """The first day of each occurrence."""
        return self.days[np.diff(self.days, prepend=self.days[:1] - 2) > 1]

    @property
    def ends(self) -> Stamps:
        """The last day of each occurrence."""
        return self.days[np.diff(self.days, append=self.days[-1:] + 2) > 1]

    @property
    def length(self) -> int:
        """The days that an occurrence lasts, on average."""
        return round(len(self.days) / len(self.starts))

    def exposure(self, spans: Stamps, from_end: bool = False) -> Array:
        """[period, offset]: the share of each period's days that lie so far from a start, or from an end."""
        anchors = self.ends if from_end else self.starts
        return count_in(spans[..., None] - OFFSETS, anchors) / (spans[1] - spans[0])[:, None]

    def moves(self, until: int) -> bool:
        """Whether its date has varied by over a week, which a rule such as "first Monday" cannot cause."""
        starts = self.starts
        dates = day_of_year(starts[starts < until])[0]
        # Signed, and by the shorter way round the year.
        from_first = (dates - dates[:1] + _HALF_YEAR) % 366
        return bool(dates.size and np.ptp(from_first) > _WEEK)

    def keeps_to(self, other: "Event", until: int) -> bool:
        """Whether it has always come within a week of the other, as Easter Monday does of Good Friday."""
        starts = self.starts[self.starts < until]
        return bool(count_in(starts + np.array([[-_WEEK], [_WEEK + 1]]), other.starts).all())

    def moves_with(self, other: "Event") -> bool:
        """Whether it lies about as far from the other in every year, as Eid does from Ramadan's start."""
        anchors = other.starts
        starts = self.starts
        starts = starts[(starts > anchors[0] - _HALF_YEAR) & (starts < anchors[-1] + _HALF_YEAR)]
        nearest = np.searchsorted((anchors[1:] + anchors[:-1]) / 2, starts)
        return bool(starts.size and np.ptp(starts - anchors[nearest]) <= _WEEK)

    def is_moving_feast(self, until: int) -> bool:
        """Whether it comes once in each year, and at dates that vary, as Easter and Ramadan do."""
        starts = self.starts
        gaps = np.diff(starts[: np.count_nonzero(starts < until) + 1])
        return _are_years(gaps) and bool(np.abs(gaps - 365).max() > _WEEK)

    def next_due(self) -> tuple[int, int] | None:
        """For an event that came in each year, the earliest and latest start of the first one not listed."""
        starts = self.starts
        if not _are_years(np.diff(starts)):
            return None
        return int(starts[-1]) + _YEARLY_GAPS[0], int(starts[-1]) + _YEARLY_GAPS[1]


def _are_years(gaps: Stamps) -> bool:
    return bool(gaps.size and _YEARLY_GAPS[0] <= gaps.min() and gaps.max() <= _YEARLY_GAPS[1])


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


def joined_by_name(holidays: Mapping[str, Stamps]) -> dict[str, Stamps]:
    """Names that differ only by a year, such as "Fair 2024" and "Fair 2025", are one event."""
    by_stem: dict[str, list[str]] = {}
    for name in holidays:
        stem = " ".join(_YEAR_IN_NAME.sub(" ", name).split()).strip(" -,_") or name
        by_stem.setdefault(stem, []).append(name)
    return {
        stem if len(names) > 1 else names[0]: merged(holidays[name] for name in names)
        for stem, names in by_stem.items()
    }


def holiday_counts(spans: Stamps, holidays: Mapping[str, Stamps]) -> dict[str, Array]:
    """How many days of each holiday each row holds."""
    return {name: count_in(spans, days) for name, days in holidays.items()}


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
