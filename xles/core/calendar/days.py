"""The calendar, described once and by the day. A week or a month is the sum of its days."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xles.core.calendar.exogenous import Stamps
from xles.core.engine.optimiser import Indices, Mask
from xles.core.model import Array

MONDAY_TO_FRIDAY = 0, 1, 2, 3, 4
_EPOCH_WEEKDAY = 3  # 1 January 1970 was a Thursday


def weekday(days: Stamps) -> Stamps:
    """Monday is 0."""
    return (days + _EPOCH_WEEKDAY) % 7


def month_start(days: Stamps, months_on: int = 0) -> Stamps:
    months = days.astype("M8[D]").astype("M8[M]") + months_on
    return months.astype("M8[D]").astype(np.int64)


def count_in(spans: Stamps, days: Stamps) -> Array:
    """How many of the sorted `days` fall in each span."""
    before, after = np.searchsorted(days, spans)
    return (after - before).astype(float)


def merged(lists: Iterable[Stamps]) -> Stamps:
    return np.unique(np.concatenate([np.zeros(0, dtype=np.int64), *lists]))


@dataclass(frozen=True, eq=False)
class Days:
    """Every day of the months that some periods touch. Arrays have an entry for each day."""

    spans: Stamps
    """The first day of each period and the day after its last, [2, period]."""

    @cached_property
    def numbers(self) -> Stamps:
        """Counted from 1 January 1970."""
        first = month_start(self.spans[0, :1])
        stop = month_start(self.spans[1, -1:] - 1, months_on=1)
        return np.arange(first[0], stop[0])

    @cached_property
    def month_spans(self) -> Stamps:
        return np.array([month_start(self.numbers), month_start(self.numbers, months_on=1)])

    @property
    def date(self) -> Stamps:
        """The day of the month, from 0."""
        return self.numbers - self.month_spans[0]

    @property
    def month_length(self) -> Stamps:
        return self.month_spans[1] - self.month_spans[0]

    def on(self, weekdays: Iterable[int], but: Stamps | None = None) -> Mask:
        """The days that fall on these weekdays and are not among `but`."""
        week = np.zeros(7, dtype=bool)
        week[list(weekdays)] = True
        chosen = week[weekday(self.numbers)]
        return chosen if but is None else chosen & ~np.isin(self.numbers, but)

    def positions(self, is_open: Mask) -> tuple[Indices, Indices]:
        """Each open day's place among its month's open days, from the start and from the end. The first and
        the last are 1, and a closed day is 0."""
        so_far = np.append(0, np.cumsum(is_open))
        before_month, with_month = so_far[self.month_spans - self.numbers[0]]
        from_start = so_far[1:] - before_month
        from_end = with_month - so_far[:-1]
        return from_start * is_open, from_end * is_open

    def total(self, daily: Array | Mask) -> Array:
        """From [day, column] to [period, column]."""
        first, stop = self.spans - self.numbers[0]
        if (stop - first == 1).all():
            return daily[first].astype(float)
        so_far = np.vstack([np.zeros(daily.shape[1]), np.cumsum(daily, axis=0)])
        return so_far[stop] - so_far[first]

    def mean(self, daily: Array | Mask) -> Array:
        return self.total(daily) / (self.spans[1] - self.spans[0])[:, None]
