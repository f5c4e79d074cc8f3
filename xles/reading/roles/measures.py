"""Weighs the evidence on each column of numbers: which to forecast, which first, and why not the others."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from xles.core.notes import Note
from xles.core.phrases import names, quoted
from xles.reading.contents.senses import Sense, are_quotes, is_closing, is_price, rule_for
from xles.reading.contents.vocabulary import is_code, is_dimension
from xles.reading.roles.profiles import (
    ENOUGH,
    Candidates,
    Profile,
    correlation,
    counts_the_rows,
    holds_codes,
    repeats_the_date,
)
from xles.reading.roles.totals import total_columns
from xles.reading.roles.workings import Workings

_MOST_WEIGHED = 200  # columns; a wider table is a list of like series
_SMALL = 1000  # temperatures, prices and indices are mostly below this


class Use(Enum):
    MEASURE = auto()
    DRIVER = auto()
    WORKING = auto()
    ASIDE = auto()
    """A series that is not thought to be wanted."""
    TOTAL = auto()
    LABEL = auto()
    """Numbers that are no series at all."""


@dataclass(frozen=True)
class Verdict:
    place: int
    """Among the candidates."""
    use: Use
    reason: str
    rule: str
    """How several values of one period go together."""


@dataclass(frozen=True)
class Choice:
    verdicts: list[Verdict]
    """One for each candidate; the measures come first, and the main one before them.
    Where there is none, the rows are to be counted."""
    doubt: Note | None = None


def choose_measures(table: Candidates) -> Choice:
    if len(table.headings) > _MOST_WEIGHED or (len(table.headings) == 1 and not table.records):
        totals = total_columns(list(table.headings), table.values[:2000])
        return Choice(
            [
                Verdict(
                    place,
                    *((Use.TOTAL, _TOTAL) if totals[place] else (Use.MEASURE, "Holds the values")),
                    rule_for(heading),
                )
                for place, heading in enumerate(table.headings)
            ]
        )
    return _Scales(table).choice()


def find_workings(table: Candidates) -> dict[int, str]:
    """Where each candidate is a row with a name of its own, only a working is passed over."""
    if not 1 < len(table.headings) <= _MOST_WEIGHED:
        return {}
    scales = _Scales(table)
    scales.set_aside_workings()
    return {column.place: reason for column, (_, reason) in scales.aside.items()}


_TOTAL = "The total of other columns"


class _Scales:
    """Sets columns aside, on the surest evidence first, and ranks those that are left."""

    def __init__(self, table: Candidates) -> None:
        self.table = table
        self.columns = [Profile(table, place) for place in range(len(table.headings))]
        self.aside: dict[Profile, tuple[Use, str]] = {}
        self.workings = Workings([], False)
        self.is_log = table.records and table.details >= 2

    @property
    def left(self) -> list[Profile]:
        return [column for column in self.columns if column not in self.aside]

    def choice(self) -> Choice:
        self._set_aside_labels()
        if are_quotes([column.heading for column in self.left]):
            return self._chosen(sorted(self.left, key=lambda column: not is_closing(column.heading)))
        self._set_aside_fixed()
        self.set_aside_workings()
        if self.table.records:
            return self._choice_in_records()
        self._set_aside_totals()
        self._set_aside_drivers()
        ranked = sorted(self.left, key=self._rank, reverse=True)
        doubtful = (
            len(ranked) > 1
            and len(self.table.moments) >= ENOUGH
            and not self._leaders()
            and not _are_alike(ranked)
        )
        text = f"Nothing shows which of {_named(ranked)} you want, so each is forecast."
        return self._chosen(ranked, doubt=Note(text, "{value} chooses.") if doubtful else None)

    def _set_aside(self, use: Use, reason: Callable[[Profile], str | None], even_all: bool = False) -> None:
        """Evidence against every column that is left tells nothing, and is ignored."""
        found = {column: (use, why) for column in self.left if (why := reason(column))}
        if even_all or len(found) < len(self.left):
            self.aside |= found

    def _set_aside_labels(self) -> None:
        table = self.table
        self._set_aside(
            Use.LABEL,
            lambda one: "Repeats the date" * (not one.is_amount and repeats_the_date(one)),
            table.records,
        )
        if table.records:
            self._set_aside(Use.LABEL, lambda one: "Its heading names codes" * _is_headed_as_codes(one), True)
        unknown = (Sense.UNKNOWN, Sense.LEVEL)
        if table.series.any() and len(table.series) > 5 * (table.series.max() + 1):
            self._set_aside(
                Use.LABEL,
                lambda one: (
                    "Never changes within a series"
                    * (not one.is_flag and one.sense != Sense.MAIN and one.is_fixed_within(table.series))
                ),
            )
        if table.records or any(not (one.is_straight or one.cycle or one.variety < 3) for one in self.left):
            self._set_aside(
                Use.ASIDE, lambda one: "Counts the rows" * (one.sense in unknown and counts_the_rows(one))
            )
        self._set_aside(
            Use.ASIDE,
            lambda one: (
                "Long numbers that look like codes" * (one.sense == Sense.UNKNOWN and holds_codes(one))
            ),
            self.is_log,
        )

    def _set_aside_fixed(self) -> None:
        """Among slow sellers, a column of 0 and 1 is one more of them."""
        slow = [
            one for one in self.left if one.sense == Sense.UNKNOWN and one.variety > 2 and _is_sparse(one)
        ]
        if slow and not any(one.sense == Sense.MAIN for one in self.left):
            return
        self._set_aside(
            Use.ASIDE, lambda one: "Never changes" * (one.is_constant and one.sense != Sense.MAIN)
        )
        self._set_aside(
            Use.DRIVER, lambda one: "Only 0 and 1" * (one.is_flag and one.sense != Sense.MAIN), self.is_log
        )

    def set_aside_workings(self) -> None:
        self.workings = workings = Workings(self.left, not self.table.records)
        self._set_aside(Use.WORKING, workings.derived.get)
        if not (leaders := self._leaders()):
            return
        self._set_aside(
            Use.WORKING,
            lambda one: (
                "Its heading names a part of a working" * (one.sense == Sense.WORKING and one not in leaders)
            ),
        )
        self._set_aside(
            Use.WORKING, lambda one: _follows_a_rule(one) * (one not in leaders and not one.is_amount)
        )

    def _set_aside_totals(self) -> None:
        left = [one for one in self.left if one.sense != Sense.LEVEL or self._all_levels()]
        totals = total_columns(
            [one.heading for one in left], self.table.values[:2000, [one.place for one in left]]
        )
        self._set_aside(
            Use.TOTAL,
            dict.fromkeys((one for one, total in zip(left, totals, strict=True) if total), _TOTAL).get,
        )

    def _all_levels(self) -> bool:
        return all(one.sense == Sense.LEVEL for one in self.left)

    def _leaders(self) -> list[Profile]:
        """The columns with evidence that they are what the table is about."""
        sources = self.workings.sources
        return [one for one in self.left if one.sense == Sense.MAIN or one in sources]

    def _set_aside_drivers(self) -> None:
        table = self.table
        self._set_aside(
            Use.DRIVER, lambda one: self.workings.ratios.get(one) if one.sense != Sense.MAIN else None
        )
        if table.series.any() and len(self.left) > 1:
            periods = np.unique(table.moments, return_inverse=True)[1]
            self._set_aside(
                Use.DRIVER,
                lambda one: (
                    "The same for every series" * (one.sense != Sense.MAIN and one.is_fixed_within(periods))
                ),
            )
        ahead = min(
            (
                one.span[1]
                for one, (use, _) in self.aside.items()
                if use in (Use.WORKING, Use.DRIVER) and one.span[1] == len(one.run) - 1
            ),
            default=None,
        )
        if ahead is not None:
            self._set_aside(
                Use.DRIVER,
                lambda one: (
                    "Known beyond the last actual"
                    * (
                        one.span[1] == ahead
                        and one.sense == Sense.UNKNOWN
                        and any(one is not other and 0 <= other.span[1] < ahead for other in self._leaders())
                    )
                ),
            )
        if leaders := self._leaders():
            self._set_aside(Use.DRIVER, lambda one: self._as_driver(one, leaders))

    def _as_driver(self, column: Profile, leaders: list[Profile]) -> str:
        """Why a column beside the main measure is no measure like it, if it is not."""
        main = max(leaders, key=self._rank)
        if (
            column in leaders
            or column.is_amount
            or column in self.workings.parts | self.workings.wholes
            or column.sense == Sense.BALANCE
        ):
            return ""
        if column.sense == Sense.LEVEL:
            return "A price, a rate or a reading, by its heading" * (main.sense != Sense.LEVEL)
        if len(column.steps) < ENOUGH or correlation(np.diff(column.run), np.diff(main.run)) > 0.6:
            return ""
        if 0 <= main.span[1] < column.span[1] and main.sense == Sense.MAIN:
            return f"Known beyond the last value of {quoted(main.heading)}"
        if np.mean(column.steps == 0) > 0.6 > 2 * np.mean(main.steps == 0) and not _is_sparse(column):
            return "Stays the same for many periods at a time"
        if column.decimals and column.size < _SMALL and (not main.decimals or main.size > 10 * column.size):
            return f"Small fractions, unlike {quoted(main.heading)}"
        few = not column.decimals and column.variety <= 7 < main.variety / 2 and column.size < main.size / 10
        return "A few small numbers, as classes are" * few

    def _rank(self, column: Profile) -> tuple[float, ...]:
        """Like columns, such as regions, tie, and so keep their order."""
        workings, left = self.workings, self.left
        if self.table.records:
            return column.sense == Sense.MAIN or column in workings.wholes, column.is_amount, column.size
        odd = column.sense == Sense.UNKNOWN and len(column.known) >= ENOUGH and not _are_alike(left)
        return (
            column in workings.sources,
            column.sense == Sense.MAIN,
            column in workings.wholes and column.sense != Sense.MAIN,
            not (odd and column.variety <= min(7, len(column.known) / 3)),
            not (
                odd
                and column.persistence < 0.3
                and column.known.min(initial=np.inf) >= 10_000
                and not column.decimals
            ),
            not (odd and column.decimals and column.size < _SMALL / 10),
        )

    def _choice_in_records(self) -> Choice:
        """Records are added up, so only amounts are measures. A log that has none is counted."""
        workings = self.workings
        self._set_aside(Use.DRIVER, workings.ratios.get)
        related = workings.wholes | workings.parts
        amounts = [
            one
            for one in self.left
            if one.is_amount or one in related or (one.style.currency and one.sense != Sense.LEVEL)
        ]
        likely = [one for one in self.left if one.sense == Sense.UNKNOWN and _varies_like_amounts(one)]
        doubt = None
        if amounts:
            largest = max(one.size for one in amounts)
            amounts += [
                one
                for one in self.left
                if one.sense == Sense.BALANCE
                or (one in likely and (one.size > largest or not self.table.details))
            ]
        elif (self.is_log and not (len(likely) == 1 or any(one.decimals for one in likely))) or not self.left:
            if passed := [one for one in self.left if one in likely or is_price(one.heading)]:
                text = (
                    f"No column is clearly an amount, so the rows are counted and {_named(passed)} left out."
                )
                doubt = Note(text, "{value} reads a column.")
        else:
            amounts = likely or self.left
            if likely and (len(likely) > 1 or self.table.details > 2):
                text = f"The numbers under {_named(likely)} are added up, though they may be no amounts."
                doubt = Note(
                    text,
                    "{value} chooses a column, {value:rows} counts the rows, and {combine:mean} averages.",
                )
        self._set_aside(
            Use.DRIVER,
            lambda one: (
                "A price, a rate or a reading, by its heading"
                * (one not in amounts and one.sense == Sense.LEVEL)
            ),
            True,
        )
        self._set_aside(
            Use.ASIDE, lambda one: "Nothing shows that it is an amount" * (one not in amounts), True
        )
        return self._chosen(sorted(self.left, key=self._rank, reverse=True), doubt)

    def _chosen(self, measures: list[Profile], doubt: Note | None = None) -> Choice:
        uses: Mapping[Profile, tuple[Use, str]] = {
            one: (Use.MEASURE, self._why(one)) for one in measures
        } | self.aside
        verdicts = [
            Verdict(one.place, use, reason, "mean" if one in self.workings.ratios else rule_for(one.heading))
            for one, (use, reason) in uses.items()
        ]
        return Choice(verdicts, doubt)

    def _why(self, column: Profile) -> str:
        if column in self.workings.sources:
            return "Other columns are worked out from it"
        if column in self.workings.wholes | self.workings.parts:
            return "An amount: it makes a sum or a product with two other columns"
        return "An amount, by its heading" if column.is_amount else "Numbers that follow from no other column"


def _named(columns: list[Profile]) -> str:
    return names([column.heading for column in columns])


def _is_headed_as_codes(column: Profile) -> bool:
    """Store can head the numbers of stores, but also, beside Online, the sales in them."""
    varied = is_dimension(column.heading) and 2 * column.variety > len(column.known)
    return is_code(column.heading) and not column.decimals and not varied


def _is_sparse(column: Profile) -> bool:
    return not column.decimals and bool(np.count_nonzero(column.known == 0) > len(column.known) / 6)


def _follows_a_rule(column: Profile) -> str:
    if column.is_straight and column.decimals:
        return "A straight line, as a trend is"
    return f"The same every {column.cycle} periods, as a seasonal index is" * bool(
        column.cycle and column.decimals
    )


def _varies_like_amounts(column: Profile) -> bool:
    return (
        column.variation > 0.25
        and column.decimals <= 3
        and (column.variety > 12 or column.variety > len(column.known) / 2 or not column.table.details)
    )


def _are_alike(columns: list[Profile]) -> bool:
    """Whether the columns could be one measure for several places or products."""
    sizes = [column.size for column in columns if column.size]
    if len({column.sense == Sense.LEVEL for column in columns}) > 1:
        return False
    if len({bool(column.decimals) for column in columns}) > 1:
        return max(sizes, default=0) <= 3 * min(sizes, default=0)
    return len(columns) > 12 or max(sizes, default=0) <= 50 * min(sizes, default=0)
