"""The state of a table's columns while the evidence on them is tested."""

from enum import Enum, auto
from functools import cached_property

import numpy as np

from xles.reading.contents.senses import Sense, is_result
from xles.reading.measures.profiles import Candidates, Profile
from xles.reading.measures.workings import Workings
from xles.reading.result import Form
from xles.reading.structure.outline import Outline, Shape, Standing, outline_of

MOST_WEIGHED = 200  # columns; a wider table of periods is a list of like series
_ROWS = 120  # in which the columns are added up


class Use(Enum):
    MEASURE = auto()
    DRIVER = auto()
    WORKING = auto()
    ASIDE = auto()
    """A series that is not thought to be wanted."""
    TOTAL = auto()
    SKIPPED = auto()
    LABEL = auto()
    """Numbers that are no series at all."""


class Case:
    """The arithmetic is worked once, among the columns that are left when it is first called on."""

    def __init__(self, table: Candidates) -> None:
        self.table = table
        self.left = [Profile(table, place) for place in range(len(table.headings))]
        self.aside: dict[Profile, tuple[Use, str]] = {}
        self.lead: Profile | None = None
        """The best supported of those that are left, if anything speaks for one."""

    @cached_property
    def lines(self) -> list[Profile]:
        """The columns of `outline`, in the order of the file."""
        return list(self.left)

    @cached_property
    def outline(self) -> Outline:
        table = self.table
        lines = self.lines
        places = {one.place: at for at, one in enumerate(lines)}
        formulas = {
            places[place]: {places[term]: sign for term, sign in terms.items() if term in places}
            for place, terms in table.sums.items()
            if place in places
        }
        rows = table.spread if table.records or table.series.any() else table.run[-_ROWS:]
        values = table.values[np.ix_(rows, np.array([*places], np.intp))].T
        rates = np.array([one.style.percent for one in lines], bool)
        return outline_of([one.heading for one in lines], values, rates, formulas, adds=bool(table.adds))

    def standing(self, column: Profile) -> Standing:
        """An unnamed total needs three parts: with two, it may as well be that one is a difference."""
        if self.table.records or self.table.are_rows or column not in self.lines:
            return Standing.LOOSE
        standings = self.outline.standings
        is_named = Standing.NEEDLESS in standings or self.table.adds or self.table.sums
        if self.outline.shape == Shape.WHOLE and not is_named and standings.count(Standing.PART) < 3:
            return Standing.LOOSE
        return standings[self.lines.index(column)]

    @cached_property
    def statement(self) -> list[Profile]:
        """The lines of accounts in which a profit is worked out from subtotals, in the order of the file.

        Only its name tells a profit from the error of a forecast, which is a difference too.
        """
        if self.table.records or self.table.are_rows or not 4 < len(self.lines) <= MOST_WEIGHED:
            return []
        if self.outline.shape != Shape.STATEMENT:
            return []
        sums = [line for line, (form, _) in self.outline.derived.items() if form in ("sum", "difference")]
        if len(sums) < 2 or not any(is_result(self.lines[line].heading) for line in sums):
            return []
        lines = [self.lines[line] for line in sorted(self.outline.tied)]
        return [] if any(one.sense == Sense.ESTIMATE for one in lines) else lines

    def form(self, column: Profile) -> Form | None:
        """How the column is worked out from others, if it is."""
        derived = self.outline.derived.get(self.lines.index(column))
        return derived.form if derived else None

    @cached_property
    def workings(self) -> Workings:
        proven = {one for one in self.left if self.standing(one) in (Standing.PART, Standing.TOTAL)}
        return Workings(self.left, not self.table.records, proven)

    @property
    def has_searched_workings(self) -> bool:
        """Whether some sign has called on `workings`, whose search is costly."""
        return "workings" in vars(self)

    @cached_property
    def is_log(self) -> bool:
        """Whether the records are events: two or more details, codes, times or keys describe each."""
        table = self.table
        codes = sum(
            use in (Use.LABEL, Use.ASIDE) and not one.is_dating for one, (use, _) in self.aside.items()
        )
        classes = table.are_timed and len(self.left) > 1 and any(one.is_a_class for one in self.left)
        descriptors = table.details + codes + classes + table.are_timed + bool(table.series.any())
        return table.records and descriptors >= 2

    def is_proven(self, column: Profile) -> bool:
        """Arithmetic ties it to other amounts."""
        workings = self.workings
        related = column in workings.parts or column in workings.wholes or column.place in self.table.movers
        return related or self.standing(column) in (Standing.PART, Standing.TOTAL) or column in self.statement

    def is_vouched_for(self, column: Profile) -> bool:
        return column.sense == Sense.MAIN or column in self.workings.sources
