"""One count of periods for all the series of a reading, on which an earlier report's periods are found."""

import datetime as dt
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from xles.core.errors import NumberError
from xles.periods.calendar import Calendar
from xles.periods.frequency import DAILY
from xles.reading import Series
from xles.study.fine.gathering import count_before
from xles.study.period_names import Periods
from xles.study.previous.day_numbers import is_day

MOST_AHEAD = 1_000
"""How many periods past the end of the data a label is looked for."""
_DATE = re.compile(r"\d{4}-\d\d-\d\d( \d\d:\d\d(:\d\d)?)?")


class Timeline:
    """Period 0 is the first of the series that starts first."""

    def __init__(self, series: Sequence[Series]) -> None:
        first = min(series, key=lambda one: one.periods.first)
        self.step = Periods(first).noun
        self._periods = first.periods
        self._stop = max(map(self.end, series))
        self._labels: dict[int, str] = {}
        self._by_text: dict[str, int | None] = {}

    def start(self, series: Series) -> int:
        return (series.periods.first - self._periods.first) // getattr(self._periods, "step", 1)

    def end(self, series: Series) -> int:
        """The period after the last finished one."""
        return self.start(series) + len(series.values) - series.unfinished

    def label(self, period: int) -> str:
        if period not in self._labels:
            self._labels[period] = self._periods.labels(period, period + 1)[0]
        return self._labels[period]

    def find(self, text: str) -> int | None:
        """The period with this label, or the one that holds this date."""
        if text not in self._by_text:
            self._by_text[text] = self._holding(text) if _DATE.fullmatch(text) else self._by_label.get(text)
        return self._by_text[text]

    def within(self, label: str) -> range | None:
        """Where periods are shorter than a day and the label is a day's, the periods of that day."""
        periods = self._periods
        if not (isinstance(periods, Calendar) and periods.frequency.unit == "second" and is_day(label)):
            return None
        with suppress(ValueError):  # Not a real date.
            day = int(np.datetime64(label, "D").astype(np.int64))
            days = Calendar(DAILY, day)
            return range(count_before(periods, days, 0), count_before(periods, days, 1)) or None
        return None

    def _holding(self, text: str) -> int | None:
        if not isinstance(self._periods, Calendar):
            return None
        with suppress(ValueError, AttributeError):  # Not a real date, or one outside the calendar.
            moment = np.array([dt.datetime.fromisoformat(text)], "M8[s]").astype(np.int64)
            period = int(self._periods.positions(moment)[0])
            frequency = self._periods.frequency
            # A closed day or hour is no period, though the calendar counts it with the one before.
            is_span = frequency.unit == "month" or (frequency.unit == "day" and frequency.step > 1)
            if self.label(period) and (is_span or self._periods.moments(period, period + 1) == moment):
                return period
        return None

    @cached_property
    def _by_label(self) -> dict[str, int]:
        try:
            labels = self._periods.labels(0, self._stop + MOST_AHEAD)
        except NumberError:  # They would pass the year 9999.
            labels = self._periods.labels(0, self._stop)
        by_label = {label: period for period, label in enumerate(labels)}
        periods = self._periods
        if isinstance(periods, Calendar) and periods.year_starts > 1 and not periods.phase:
            # An earlier report may have called the same quarters by the calendar's year.
            by_calendar = replace(periods, year_starts=1).labels(0, len(labels))
            by_label |= {label: period for period, label in enumerate(by_calendar)}
        return by_label
