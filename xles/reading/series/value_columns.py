"""Reads the columns of numbers in a table whose periods run down, and has their roles weighed."""

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Note, Notes
from xles.core.phrases import quoted
from xles.periods.calendar import Integers
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.numbers import MISSING, OTHER, NumberBlock
from xles.reading.contents.vocabulary import is_code
from xles.reading.roles.columns import is_measure
from xles.reading.roles.drivers import truth_of
from xles.reading.roles.keys import Key, combined
from xles.reading.roles.measures import Use, Verdict, choose_measures
from xles.reading.roles.profiles import Candidates
from xles.reading.roles.totals import is_sum_of
from xles.reading.settings import ALL, ROWS, Settings
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import columns_named, shown, without_words

_SAMPLE = 200  # rows
_SKIPPED = "Left out, as asked"


@dataclass(frozen=True)
class Measures:
    columns: dict[int, str]
    """Those to forecast, the main one first, each with its rule for several values in a period."""
    uses: dict[int, tuple[Use, str]]
    """The verdict on every column that was weighed, and its reason."""
    counts_rows: bool
    whole: str
    """Where the columns are parts of one measure, its name."""
    doubt: Note | None


class ValueColumns:
    def __init__(self, table: Table, headings: dict[int, str], settings: Settings) -> None:
        self.table, self.headings, self.settings = table, headings, settings
        named, self.words = without_words(settings.options.value, headings, ALL, ROWS)
        self.given = columns_named(named, headings, "--value")
        selection = settings.selection
        self.given += [at for at in selection.columns(selection.only, headings) if at not in self.given]
        self.skipped = selection.columns(selection.skip, headings)
        self.choosing = not self.given and not self.words
        self._only_codes = False

    def block(self, free: list[int], dated: bool) -> NumberBlock:
        """The columns that may hold values. There are none where only the rows can be counted."""
        table = self.table
        if ALL not in self.words and not self.choosing:
            return NumberBlock(table.grid, table.body, self.given)
        numeric = [at for at in free if table.holds(at, Kind.NUMBER) and not self.is_aside(at)]
        measures = [at for at in numeric if at in self.given or is_measure(table, at, self.headings[at])]
        empty = [at for at in free if not table.counts[Kind.NUMBER :, at].any()]
        if not numeric and len(table.body) <= len(table.kinds):
            if not dated:
                raise self._no_values(free)
            empty = []
        self._only_codes = not measures and bool(numeric)
        return NumberBlock(table.grid, table.body, sorted((measures or numeric[-1:]) + empty))

    def is_aside(self, column: int) -> bool:
        """A few numbers beyond an empty column, such as a summary beside the table."""
        before = [other for other in self.table.columns[:50] if other < column]
        parted = bool(before) and column - before[0] > len(before) and column < 50
        return parted and self.table.counts[Kind.NUMBER, column] < len(self.table.sample) / 2

    def choose(
        self,
        numbers: NumberBlock,
        free: list[int],
        keys: list[Key],
        moments: Integers,
        on_calendar: bool,
        records: bool,
        continental: bool,
        notes: Notes,
    ) -> Measures:
        """Leave only the columns to forecast in the block, and say what each of the others is."""
        keyed = [key.column for key in keys]
        self._keep_numeric(numbers, keyed, records)
        columns: list[int] = numbers.columns.tolist()
        if not columns and not records and not keys and ROWS not in self.words:
            raise self._no_values(free)
        # What 1.234 means must be known to weigh a column, but matters to the user only if it is chosen.
        settled = [self._settle(numbers, place, continental) for place in range(len(columns))]
        details = [
            at for at in free if at not in columns + keyed and self.table.counts[Kind.NUMBER :, at].any()
        ]
        candidates = Candidates(
            [shown(column, self.headings) for column in columns],
            numbers.values,
            moments,
            combined(keys, len(moments)),
            on_calendar=on_calendar,
            records=records,
            details=sum(1 + is_code(self.headings[column]) for column in details),
            styles=[numbers.describe(np.s_[:_SAMPLE, place])[0] for place in range(len(columns))],
            formulas=self._formulas(numbers),
        )
        choice = choose_measures(candidates)
        verdicts = choice.verdicts if self.choosing else self._as_asked(choice.verdicts, columns)
        whole = self._total(numbers, verdicts) or choice.whole * (
            verdicts is choice.verdicts or all(one.use == Use.MEASURE for one in choice.verdicts)
        )
        # A skipped column is weighed all the same, since it may show that another is a total.
        wanted = [columns[one.place] not in self.skipped for one in verdicts if one.use == Use.MEASURE]
        if wanted and not any(wanted):
            numbers.keep(np.ones(len(numbers.rows), bool), ~np.isin(columns, self.skipped))
            return self.choose(numbers, free, keys, moments, on_calendar, records, continental, notes)
        verdicts = [
            replace(one, use=Use.SKIPPED, reason=_SKIPPED) if columns[one.place] in self.skipped else one
            for one in verdicts
        ]
        chosen = [verdict for verdict in verdicts if verdict.use == Use.MEASURE]
        for outcome in (settled[verdict.place] for verdict in chosen):
            if isinstance(outcome, KindError):
                raise outcome
            notes += outcome
        numbers.keep(
            np.ones(len(numbers.rows), bool), np.isin(range(len(columns)), [one.place for one in chosen])
        )
        numbers.note_marks(notes)
        return Measures(
            {columns[verdict.place]: verdict.rule for verdict in chosen},
            {columns[verdict.place]: (verdict.use, verdict.reason) for verdict in verdicts},
            ROWS in self.words or not chosen,
            whole,
            choice.doubt if self.choosing else None,
        )

    def passed_over(self, column: int, labels: list[Key]) -> tuple[Use, str]:
        """Why a column was not weighed at all."""
        table, own = self.table, next((key.labels for key in labels if key.column == column), [])
        if column in self.skipped:
            return Use.SKIPPED, _SKIPPED
        if not table.counts[Kind.NUMBER :, column].any():
            return Use.LABEL, "Empty"
        if table.holds(column, Kind.DATE, Kind.PART, Kind.CLOCK):
            return Use.LABEL, "Other dates or times"
        if table.holds(column, Kind.NUMBER):
            if not self.choosing and ALL not in self.words:
                return Use.ASIDE, "Not among the columns that were named"
            return Use.LABEL, "Stands apart from the table" if self.is_aside(
                column
            ) else "Codes, row numbers or parts of the date"
        if 1 < len(own) <= 3 and not np.isnan([truth_of(label) for label in own if label]).any():
            return Use.DRIVER, "Only yes and no"
        return Use.LABEL, "The same in every row" if len(
            own
        ) == 1 else "Words that the series are not split by"

    def _keep_numeric(self, numbers: NumberBlock, keyed: list[int | None], records: bool) -> None:
        wanted = np.array([column not in keyed for column in numbers.columns.tolist()], bool)
        if self.choosing or ALL in self.words:
            filled = (numbers.codes > MISSING).any(axis=0)
            worded = (numbers.codes == OTHER).sum(axis=0) > (numbers.codes > OTHER).sum(axis=0)
            wanted &= filled & ~worded if (filled & ~worded).any() else filled
            wanted &= not (records and self._only_codes)
        numbers.keep(np.ones(len(numbers.rows), bool), wanted)

    def _settle(self, numbers: NumberBlock, place: int, continental: bool) -> Notes | KindError:
        notes = Notes()
        try:
            numbers.settle(np.s_[:, place], self.settings.decimal, continental, notes)
        except KindError as error:
            return error
        return notes

    def _formulas(self, numbers: NumberBlock) -> dict[int, int]:
        """For each column that is mostly formulas, the other column that most of them point at."""
        places = {column: place for place, column in enumerate(numbers.columns.tolist())}
        formulas, found = self.table.grid.formulas, {}
        for column, place in places.items() if formulas else ():
            rows = numbers.rows[:_SAMPLE][numbers.codes[:_SAMPLE, place] > OTHER][:20].tolist()
            targets = Counter(
                at for row in rows for at in formulas.get((row, column), ()) if at != column and at in places
            )
            for target, count in targets.most_common(1):
                if 2 * count > len(rows):
                    found[place] = places[target]
        return found

    def _as_asked(self, verdicts: list[Verdict], columns: list[int]) -> list[Verdict]:
        order = {column: place for place, column in enumerate(self.given or columns)}
        return [
            Verdict(one.place, Use.MEASURE, "Named as values", one.rule)
            if columns[one.place] in self.given or one.use not in (Use.LABEL, Use.TOTAL)
            else one
            for one in sorted(verdicts, key=lambda one: order.get(columns[one.place], len(order)))
        ]

    def _total(self, numbers: NumberBlock, verdicts: list[Verdict]) -> str:
        values = numbers.values[:_SAMPLE].T
        parts = values[[verdict.place for verdict in verdicts if verdict.use == Use.MEASURE]]
        totals = [
            one.place for one in verdicts if one.use == Use.TOTAL and is_sum_of(parts, values[one.place])
        ]
        return self.headings[int(numbers.columns[totals[0]])] if totals else ""

    def _no_values(self, columns: list[int]) -> KindError:
        remedy = "Or name the column of values with {value}, or count the rows with {value:rows}."
        if self.skipped:
            return KindError("No column of numbers is left to forecast.", "Check {skip}.")
        for column in reversed(columns):
            for row in self.table.sample[:50]:
                if any(map(str.isdigit, text := self.table.grid.text(row, column))):
                    name = quoted(shown(column, self.headings))
                    return KindError(
                        f"There is no column of numbers: {name} holds {quoted(text)}. Correct the cells.",
                        remedy,
                    )
        return KindError("There are periods but no numbers beside them. Add the values to the table.", remedy)
