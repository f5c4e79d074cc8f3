"""What a report calls the periods of a series. Position 0 is its first value."""

import calendar
import datetime as dt
from dataclasses import dataclass
from functools import cache, lru_cache

from xles.core.findings import Finding
from xles.core.phrases import counted
from xles.core.wording import OF_PLACES, counted_places, sentence
from xles.periods.calendar import Calendar, Counter
from xles.periods.frequency import WEEKDAYS
from xles.reading import Series
from xles.study import regular_zeros

Value = str | float | dt.date | None

_MOST_RUNS = 3
"""Of periods, that one sentence names."""
_FEWEST_DAYS = 3
"""Up to 48 hours are spoken of as hours."""
_FIRST_DATE = (1900, 3)
"""Excel has no dates before 1900, and programs disagree on the first two months of that year."""


def for_cell(date: dt.date) -> dt.date | str:
    """A real date wherever Excel can hold it."""
    return date if (date.year, date.month) >= _FIRST_DATE else date.isoformat()


@cache
def _month_names(month: int) -> tuple[str, str]:
    return calendar.month_abbr[month], calendar.month_name[month]


@lru_cache(maxsize=1024)
def _label(periods: Calendar | Counter, position: int) -> str:
    return periods.labels(position, position + 1)[0]


@dataclass(frozen=True)
class Periods:
    series: Series

    @property
    def noun(self) -> str:
        return self.series.frequency.noun if self.series.frequency else "period"

    @property
    def heading(self) -> str:
        return self.noun.capitalize()

    @property
    def date_format(self) -> str:
        return self.series.calendar.number_format if self.series.calendar else "General"

    @property
    def width(self) -> float:
        """The width of a column of labels."""
        return max(13, len(self.label(len(self.series.values))) + 3)

    def label(self, position: int) -> str:
        return _label(self.series.periods, position)

    def labels(self, start: int, stop: int) -> list[Value]:
        """For cells. A year or a count is a number, which Excel would flag if it were stored as text."""
        labels = self.series.periods.labels(start, stop)
        return [int(label) if label.removeprefix("-").isdecimal() else label for label in labels]

    def dates(self, start: int, stop: int) -> list[Value]:
        """Real dates wherever Excel can hold them, else labels."""
        dates = self.series.calendar.dates(start, stop) if self.series.calendar else []
        if dates and (dates[0].year, dates[0].month) >= _FIRST_DATE:
            return list(dates)
        return list(self.series.periods.labels(start, stop)) if dates else self.labels(start, stop)

    def stretch(self, count: int) -> str:
        """`12 months`, or just `month`: what follows "the last" or "the next"."""
        return counted(count, self.noun) if count > 1 else self.noun

    def duration(self, count: int) -> str:
        """As `stretch`, but hours or minutes that come to several whole days are told in days or weeks."""
        frequency = self.series.frequency
        if not frequency or frequency.unit != "second":
            return self.stretch(count)
        days, rest = divmod(count, frequency.per_day)
        if rest or days < _FEWEST_DAYS:
            return self.stretch(count)
        weeks, rest = divmod(days, frequency.weekmask.count("1"))
        return counted(weeks, "week") if weeks > 1 and not rest else counted(days, "day")

    def cycle(self, season: int) -> str:
        """What one season is called: `year`, `week`, `day`, or else `cycle`."""
        frequency = self.series.frequency
        if frequency and frequency.unit == "second":
            week = frequency.per_day * frequency.weekmask.count("1")
            return {frequency.per_day: "day", week: "week"}.get(season, "cycle")
        if frequency and season == frequency.season:
            return "week" if (frequency.unit, frequency.step) == ("day", 1) else "year"
        return "cycle"

    def cycle_name(self, season: int) -> str:
        """What follows "every"."""
        return counted(season, self.noun) if self.cycle(season) == "cycle" else self.cycle(season)

    def worded(self, finding: Finding) -> str:
        """Its sentence, with each period under its own label."""
        when = ""
        if finding.kind in OF_PLACES:
            cycle = self.cycle(int(finding.figures[1]))
            when = regular_zeros.when(finding, self.series, cycle) or counted_places(finding, self.noun)
        return sentence(finding, self.label, not self.series.frequency, _MOST_RUNS, when)

    def places(self, season: int) -> list[tuple[int, str, str]]:
        """Each place in the season, in the calendar's order: its step ahead from 0, a label and a name."""
        end, cycle = len(self.series.values), self.cycle(season)
        if not self.series.calendar or cycle == "cycle":
            numbers = [(self._first_place(season) + end + step) % season + 1 for step in range(season)]
            ranked = [(number, str(number), f"{self.noun} {number}") for number in numbers]
        else:
            ranked = [self._place(date, cycle) for date in self.series.calendar.dates(end, end + season)]
        return [(step, *ranked[step][1:]) for step in sorted(range(season), key=lambda step: ranked[step][0])]

    def _first_place(self, season: int) -> int:
        """Numbered years know which of their parts the first value is."""
        periods = self.series.periods
        return periods.first if getattr(periods, "cycle", 1) == season else 0

    def _place(self, date: dt.date, cycle: str) -> tuple[int, str, str]:
        """A rank, a label for an axis and a name for a sentence."""
        frequency, weekday = self.series.frequency, WEEKDAYS[date.weekday()]
        assert frequency
        if isinstance(date, dt.datetime):
            minute, time = date.hour * 60 + date.minute, f"{date:%H:%M}"
            if cycle == "day":
                return minute, time, time
            return date.weekday() * 1440 + minute, f"{weekday[:3]} {time}", f"{weekday} {time}"
        if cycle == "week":
            return date.weekday(), weekday[:3], weekday
        if frequency.unit == "day":
            week = date.isocalendar().week
            return week, f"W{week}", f"week {week}"
        assert self.series.calendar
        year_starts = self.series.calendar.year_starts
        if frequency.step in (3, 6) and self.series.calendar.phase == (year_starts - 1) % frequency.step:
            into_year = (date.month - year_starts) % 12
            part = ("Q" if frequency.step == 3 else "H") + str(into_year // frequency.step + 1)
            return into_year, part, part
        return date.month, *_month_names(date.month)
