"""The columns of numbers in a table, and the facts about each from which its role is judged."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property

import numpy as np

from xles.periods.calendar import Integers, first_days, months_of, weekdays_of
from xles.periods.fields import SERIAL_OF_1970
from xles.periods.frequency import DAY, HOUR
from xles.periods.regular import Floats
from xles.periods.texts import distinct
from xles.reading.contents.figures import ENOUGH, correlation, decimals_of
from xles.reading.contents.senses import Sense, sense_of
from xles.reading.result import NumberStyle

_SPREAD_ROWS = 120
_RUN_ROWS = 150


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
    sums: Mapping[int, Mapping[int, float]] = field(default_factory=dict)
    """For a column of formulas that only add and subtract, the sign of each term."""
    movers: Collection[int] = ()
    """The columns by which a running balance moves."""
    balance: int | None = None
    order_totals: Collection[int] = ()
    """The columns that add up the lines of each order."""
    unheaded: Collection[int] = ()
    with_units: Collection[int] = ()
    """The columns that stand just before one of units or currencies."""
    adds: bool | None = None
    """The user says that the columns are parts of one whole."""

    @cached_property
    def are_readings(self) -> bool:
        """Records of only dates and numbers, never two at a time, may be readings taken now and then."""
        return self.records and not self.details and bool(np.diff(self.moments[self.run]).all())

    @cached_property
    def are_timed(self) -> bool:
        """Whether the rows fall at any time of day, as calls do."""
        return len(distinct(self.moments[self.spread] % DAY)) > max(ENOUGH, len(self.spread) / 4)

    @cached_property
    def spread(self) -> Integers:
        """Some rows from all over the table. They are drawn, since a fixed step can fall in with a season."""
        size = len(self.moments)
        if size <= _SPREAD_ROWS:
            return np.arange(size)
        return np.sort(np.random.default_rng(0).choice(size, _SPREAD_ROWS, replace=False))

    @cached_property
    def date_parts(self) -> list[Integers]:
        """The numbers that a date gives, such as its month or week, for the rows in `spread`."""
        moments = self.moments[self.spread]
        months = months_of(moments)
        days = moments // DAY
        year = months // 12 + 1970
        month = months % 12 + 1
        day = days - first_days(months) + 1
        weekday = weekdays_of(days)
        thursday = days - weekday + 3
        week = (thursday - first_days(months_of(thursday * DAY) // 12 * 12)) // 7 + 1
        of_the_year = [month, (month + 2) // 3, week, days - first_days(months // 12 * 12) + 1]
        weekdays = [weekday, weekday + 1, (weekday + 1) % 7, (weekday + 1) % 7 + 1]
        codes = [
            moments,
            moments * 1000,
            days + SERIAL_OF_1970,
            year * 100 + month,
            (year * 100 + month) * 100 + day,
        ]
        return [year, day, moments % DAY // HOUR, *of_the_year, *weekdays, *codes]

    @cached_property
    def periods(self) -> Integers:
        return np.searchsorted(distinct(self.moments), self.moments)

    @cached_property
    def run(self) -> Integers:
        """The last rows of the longest series, oldest first."""
        rows = np.flatnonzero(self.series == np.argmax(np.bincount(self.series.astype(np.intp, copy=False))))
        return rows[np.argsort(self.moments[rows], kind="stable")][-_RUN_ROWS:]


class Profile:
    """One of the candidates."""

    def __init__(self, table: Candidates, place: int) -> None:
        self.table = table
        self.place = place
        self.heading = table.headings[place]
        self.values = table.values[:, place]
        self.cells = self.values[table.spread]
        self.run = self.values[table.run]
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
    def is_money(self) -> bool:
        return bool(self.style.currency) and self.sense != Sense.LEVEL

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

    @property
    def is_mostly_blank(self) -> bool:
        return bool(np.isnan(self.cells).mean() > 0.7)

    @property
    def is_nearly_all_ones(self) -> bool:
        return bool(np.count_nonzero(self.known == 1) > 0.85 * len(self.known))

    @property
    def is_a_class(self) -> bool:
        return (
            not self.is_amount and len(self.known) >= ENOUGH and self.variety <= min(7, len(self.known) / 3)
        )

    @property
    def is_share(self) -> bool:
        is_open = self.sense == Sense.UNKNOWN and self.decimals > 1 and self.variety >= ENOUGH
        return is_open and bool(self.known.min() >= 0 and self.known.max() <= 1)

    @cached_property
    def is_dating(self) -> bool:
        """It repeats the date, or a part of it such as the month or the day of the week."""
        table = self.table
        values = self.cells
        if not table.on_calendar or len(values) < 12 or self.is_amount:
            return False
        is_part = any((values == part).all() for part in table.date_parts) and (
            self.variety > 1 or values[0] > 1
        )
        years = (months_of(table.moments[table.spread]) + 0.5) / 12 + 1970
        return bool(is_part or (np.abs(values - years) < 0.05).all())

    @cached_property
    def span(self) -> tuple[int, int]:
        """The first and last place of the run that hold a value."""
        places = np.flatnonzero(~np.isnan(self.run))
        return (int(places[0]), int(places[-1])) if len(places) else (0, -1)

    @cached_property
    def steps(self) -> Floats:
        return np.diff(self.run[~np.isnan(self.run)])

    @property
    def roughness(self) -> float:
        return float(np.abs(self.steps).mean()) if len(self.steps) else 0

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
        slack = 4 * self.rounding if self.decimals else 0
        return len(steps) >= ENOUGH - 1 and bool(np.ptp(steps) <= slack < abs(steps[0]) / 2)

    @cached_property
    def grows_steadily(self) -> bool:
        """At a constant rate, as in a plan. Two such columns always look like averages of each other."""
        growth = self.run[1:] / self.run[:-1] - 1
        growth = growth[np.isfinite(growth)]
        return len(growth) > 2 and bool(growth.std() < 0.1 * abs(growth.mean()))

    @cached_property
    def cycle(self) -> int:
        """The rows after which its values come round again exactly, or 0."""
        run = self.run[~np.isnan(self.run)]
        lengths = (4, 5, 7, 12, 13, 24, 52) if len(distinct(run)) > 2 else ()
        return next((at for at in lengths if len(run) >= at + ENOUGH and (run[at:] == run[:-at]).all()), 0)

    @property
    def persistence(self) -> float:
        """The correlation of each value with the one before."""
        return correlation(self.run[1:], self.run[:-1])

    @property
    def likeness_to_a_forecast(self) -> tuple[float, ...]:
        """Of two like columns, the one that is greater in this is the forecast of the other."""
        return (
            self.sense in (Sense.ESTIMATE, Sense.WORKING),
            self.place in self.table.formulas,
            self.decimals,
            self.span[1],
            self.span[0],
            self.sense != Sense.MAIN,
            -self.roughness,
        )

    def is_fixed_within(self, groups: Integers) -> bool:
        """Whether all rows of a group have the same value, where groups are numbered from 0."""
        known = ~np.isnan(self.values)
        values = self.values[known]
        groups = groups[known]
        by_group = np.zeros(groups.max(initial=0) + 1)
        by_group[groups] = values
        repeats = len(values) - np.count_nonzero(np.bincount(groups.astype(np.intp, copy=False)))
        return bool(repeats >= max(ENOUGH, len(values) / 3) and (values == by_group[groups]).all())
