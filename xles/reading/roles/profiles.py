"""What a column of numbers shows by itself: that it never changes, repeats the date, or holds codes."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property

import numpy as np

from xles.periods.calendar import Integers, first_days, months_of, weekdays_of
from xles.periods.fields import SERIAL_OF_1970
from xles.periods.frequency import DAY, HOUR
from xles.periods.regular import Floats
from xles.periods.texts import distinct
from xles.reading.contents.senses import Sense, sense_of
from xles.reading.result import NumberStyle

ENOUGH = 6  # values; with fewer, a pattern may be chance
_SPREAD_ROWS, _RUN_ROWS = 120, 150


@dataclass(frozen=True, eq=False)
class Candidates:
    """The columns of numbers in a table, and what is already known about its rows."""

    headings: Sequence[str]
    values: Floats
    """A column for each heading."""
    moments: Integers
    series: Integers
    """A number for each row that is the same where its keys are."""
    _: KW_ONLY
    on_calendar: bool = True
    records: bool = False
    are_rows: bool = False
    """They are named rows of a table whose periods run across, and so more likely to be series."""
    details: int = 0
    """The columns of words or codes that are not keys."""
    styles: Sequence[NumberStyle] = ()
    formulas: Mapping[int, int] = field(default_factory=dict)
    """For a column of formulas, another of these columns that they point at."""

    @cached_property
    def spread(self) -> Integers:
        """Some rows from all over the table. They are drawn, since a fixed step can fall in with a season."""
        size = len(self.moments)
        if size <= _SPREAD_ROWS:
            return np.arange(size)
        return np.sort(np.random.default_rng(0).choice(size, _SPREAD_ROWS, replace=False))

    @cached_property
    def run(self) -> Integers:
        """The last rows of the longest series, oldest first."""
        rows = np.flatnonzero(self.series == np.argmax(np.bincount(self.series.astype(np.intp, copy=False))))
        return rows[np.argsort(self.moments[rows], kind="stable")][-_RUN_ROWS:]


class Profile:
    """One of the candidates."""

    def __init__(self, table: Candidates, place: int) -> None:
        self.table, self.place, self.heading = table, place, table.headings[place]
        self.values = table.values[:, place]
        self.cells, self.run = self.values[table.spread], self.values[table.run]
        self.known = self.cells[~np.isnan(self.cells)]
        if len(self.known) < ENOUGH:
            self.known = self.values[~np.isnan(self.values)][:_SPREAD_ROWS]
        self.style = table.styles[place] if table.styles else NumberStyle()
        sense = sense_of(self.heading)
        self.sense = (
            Sense.LEVEL if self.style.percent and sense not in (Sense.ESTIMATE, Sense.WORKING) else sense
        )
        self.size = float(np.mean(np.abs(self.known))) if len(self.known) else 0
        self.variety = len(distinct(self.known))
        self.decimals = decimals_of(self.known)

    @property
    def is_amount(self) -> bool:
        return self.sense in (Sense.MAIN, Sense.AMOUNT)

    @property
    def rounding(self) -> float:
        """The most by which a value may have been rounded."""
        return 0.505 * 10.0**-self.decimals

    @property
    def variation(self) -> float:
        return float(np.std(self.known)) / self.size if self.size else 0

    @property
    def has_both_signs(self) -> bool:
        return bool(len(self.known) and self.known.min() < 0 < self.known.max())

    @cached_property
    def span(self) -> tuple[int, int]:
        """The first and last place of the run that hold a value."""
        places = np.flatnonzero(~np.isnan(self.run))
        return (int(places[0]), int(places[-1])) if len(places) else (0, -1)

    @cached_property
    def steps(self) -> Floats:
        return np.diff(self.run[~np.isnan(self.run)])

    @cached_property
    def is_constant(self) -> bool:
        return (
            self.variety == 1
            and len(self.cells) >= ENOUGH
            and np.nanmin(self.values) == np.nanmax(self.values)
        )

    @cached_property
    def is_flag(self) -> bool:
        few = self.variety <= 2 and len(self.cells) >= ENOUGH and not self.is_constant
        return few and bool(((self.values == 0) | (self.values == 1) | np.isnan(self.values)).all())

    @cached_property
    def is_straight(self) -> bool:
        steps = self.steps
        slack = 4 * self.rounding * bool(self.decimals)
        return len(steps) >= ENOUGH - 1 and bool(np.ptp(steps) <= slack < abs(steps[0]) / 2)

    @cached_property
    def cycle(self) -> int:
        """The rows after which its values come round again exactly, or 0."""
        run = self.run[~np.isnan(self.run)]
        lengths = (4, 5, 7, 12, 13, 24, 52) if self.variety > 2 else ()
        return next((at for at in lengths if len(run) >= at + ENOUGH and (run[at:] == run[:-at]).all()), 0)

    @property
    def persistence(self) -> float:
        """The correlation of each value with the one before."""
        return correlation(self.run[1:], self.run[:-1])

    def is_fixed_within(self, groups: Integers) -> bool:
        """Whether all rows of a group have the same value, where groups are numbered from 0."""
        known = ~np.isnan(self.values)
        values, groups = self.values[known], groups[known]
        one = np.zeros(groups.max(initial=0) + 1)
        one[groups] = values
        repeats = len(values) - np.count_nonzero(np.bincount(groups.astype(np.intp, copy=False)))
        return bool(repeats >= max(ENOUGH, len(values) / 3) and (values == one[groups]).all())


def decimals_of(values: Floats) -> int:
    """The places that show every value, at most 6."""
    values = np.clip(values, -1e15, 1e15)
    fits = ((np.abs(values - values.round(places)) <= 1e-9 * np.abs(values)).all() for places in range(6))
    return next((places for places, fit in enumerate(fits) if fit), 6)


def correlation(one: Floats, other: Floats) -> float:
    both = ~np.isnan(one + other)
    if both.sum() < ENOUGH - 1:
        return 0
    return float(np.nan_to_num(np.corrcoef(one[both], other[both])[0, 1]))


def repeats_the_date(column: Profile) -> bool:
    """Whether it holds its row's date again, or a part of it such as the month or the day of the week."""
    table, values = column.table, column.cells
    if not table.on_calendar or len(values) < 12:
        return False
    moments = table.moments[table.spread]
    months, days = months_of(moments), moments // DAY
    year, month, day = months // 12 + 1970, months % 12 + 1, days - first_days(months) + 1
    weekday, thursday = weekdays_of(days), days - weekdays_of(days) + 3
    parts = (
        *(
            year,
            month,
            day,
            (month + 2) // 3,
            days - first_days(months // 12 * 12) + 1,
            moments % DAY // HOUR,
        ),
        *(weekday, weekday + 1, (weekday + 1) % 7, (weekday + 1) % 7 + 1),
        (thursday - first_days(months_of(thursday * DAY) // 12 * 12)) // 7 + 1,
        *(
            moments,
            moments * 1000,
            days + SERIAL_OF_1970,
            year * 100 + month,
            year * 10_000 + month * 100 + day,
        ),
    )
    is_part = any((values == part).all() for part in parts) and (column.variety > 1 or values[0] > 1)
    return is_part or bool((np.abs(values - (months + 0.5) / 12 - 1970) < 0.05).all())


def counts_the_rows(column: Profile) -> bool:
    """1, 2, 3 from any start, or their squares, as a regression on time has them."""
    if column.decimals or len(column.steps) < ENOUGH - 1:
        return False
    return bool((np.abs(column.steps) == 1).all() or (np.diff(column.steps) == 2).all())


def holds_codes(column: Profile) -> bool:
    """Long whole numbers of one length that recur or, in records, only rise. Amounts do neither."""
    known = column.known
    if column.decimals or len(known) < 2 * ENOUGH or known.min() < 1000 or not (known % 10).any():
        return False
    if len(f"{known.min():.0f}") != len(f"{known.max():.0f}"):
        return False
    steps = np.diff(known)
    in_order = max(np.mean(steps >= 0), np.mean(steps <= 0)) >= 0.95
    if column.table.records:
        return bool(
            in_order or known.min() >= 1e8 or (known.min() >= 1e4 and column.variety <= len(known) / 3)
        )
    return bool(known.min() >= 1e4 and column.variety <= len(known) / 4)
