"""Reads the columns of numbers in a table whose periods run down, and has their roles weighed."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import quoted
from xles.periods.calendar import Integers
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.formulas import Formula
from xles.reading.contents.numbers import MISSING, OTHER, NumberBlock
from xles.reading.contents.vocabulary import are_currencies, is_code, is_unit, names_a_unit
from xles.reading.measures.case import Use
from xles.reading.measures.choice import Verdict, choose_measures
from xles.reading.measures.doubts import notes_on, question_on
from xles.reading.measures.profiles import Candidates
from xles.reading.measures.wholes import Share, shares_of, structure_of
from xles.reading.questions import Question
from xles.reading.result import Derived
from xles.reading.roles.columns import is_measure
from xles.reading.roles.combinations import Combination
from xles.reading.roles.drivers import truth_of
from xles.reading.roles.keys import Key, combined
from xles.reading.settings import ALL, ROWS, Settings
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import columns_named, columns_under, shown, without_words, words_for

_SAMPLE = 200  # rows
_SKIPPED = "Left out, as asked"


@dataclass(frozen=True)
class Measures:
    columns: dict[int, str]
    """Those to forecast, the main one first, each with its rule for several values in a period."""
    uses: dict[int, tuple[Use, str]]
    """The verdict on every column that was weighed, and its reason."""
    counts_rows: bool
    shares: dict[int, Share] = field(default_factory=dict)
    """For the columns that are parts of a whole."""
    structure: list[Derived] = field(default_factory=list)
    notes: Notes = field(default_factory=Notes)
    question: Question | None = None


@dataclass(frozen=True)
class RowFacts:
    """What is known of the rows by the time that the columns are weighed."""

    keys: list[Key]
    moments: Integers
    on_calendar: bool
    are_records: bool
    movers: Sequence[int] = ()
    """The columns by which `balance` moves."""
    balance: int | None = None
    order_totals: Sequence[int] = ()


class ValueColumns:
    def __init__(self, table: Table, headings: dict[int, str], settings: Settings) -> None:
        self.table = table
        self.headings = headings
        self.settings = settings
        named, self.words = without_words(settings.options.value, headings, ALL, ROWS)
        combinations = {word: Combination.of(word, headings) for word in named}
        self.combinations = list(filter(None, combinations.values()))
        blocks = {word: columns_under(word, headings) for word in named if not combinations[word]}
        self.are_blocks = bool(blocks) and all(blocks.values())
        columns = (block or columns_named([word], headings, "value") for word, block in blocks.items())
        self.given = list(dict.fromkeys(chain(*columns)))
        taken = self.given + [one.first for one in self.combinations]
        self.combinations = [one.turned() if taken.count(one.first) > 1 else one for one in self.combinations]
        self.given += [one.first for one in self.combinations]
        selection = settings.selection
        self.given += [at for at in selection.columns(selection.only, headings) if at not in self.given]
        self.skipped = selection.columns(selection.skip, headings)
        self.choosing = not self.given and not self.words
        self._only_codes = False
        self._empty: list[int] = []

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
        self, numbers: NumberBlock, free: list[int], rows: RowFacts, continental: bool, notes: Notes
    ) -> Measures:
        """Leave only the columns to forecast in the block, and say what each of the others is."""
        self._keep_numeric(numbers, [key.column for key in rows.keys], rows.are_records)
        columns: list[int] = numbers.columns.tolist()
        if not columns and not rows.are_records and not rows.keys and ROWS not in self.words:
            raise self._no_values(free)
        # What 1.234 means must be known to weigh a column, but matters to the user only if it is chosen.
        unsettled = [self._settle(numbers, place, continental) for place in range(len(columns))]
        choice = choose_measures(self._candidates(numbers, free, rows))
        verdicts = choice.verdicts if self.choosing else self._as_asked(choice.verdicts, columns)
        # A skipped column is weighed all the same, since it may show that another is a total.
        wanted = [columns[one.place] not in self.skipped for one in verdicts if one.use == Use.MEASURE]
        if wanted and not any(wanted):
            numbers.keep(np.ones(len(numbers.rows), bool), ~np.isin(columns, self.skipped))
            return self.choose(numbers, free, rows, continental, notes)
        profiles = {one.place: one for one in (*choice.measures, *choice.case.aside)}
        is_as_weighed = (
            [one.place for one in choice.measures] == sorted(profiles) or not self.given or self.are_blocks
        )
        shares = shares_of([profiles[one.place] for one in verdicts if one.use == Use.MEASURE], choice.case)
        verdicts = [
            replace(one, use=Use.SKIPPED, reason=_SKIPPED) if columns[one.place] in self.skipped else one
            for one in verdicts
        ]
        chosen = [verdict for verdict in verdicts if verdict.use == Use.MEASURE]
        if error := next(filter(None, (unsettled[verdict.place] for verdict in chosen)), None):
            raise error
        numbers.keep(
            np.ones(len(numbers.rows), bool), np.isin(range(len(columns)), [one.place for one in chosen])
        )
        numbers.note_marks(notes)
        if rows.are_records:
            numbers.forgive_slips(notes)
        for combination in self.combinations:
            combination.apply(numbers, self.headings, self.settings.decimal, continental, notes)
        words = words_for(self.headings)
        is_open = self.choosing and not self.skipped
        return Measures(
            {columns[verdict.place]: verdict.rule for verdict in chosen}
            | {one.first: "sum" for one in self.combinations},
            {columns[verdict.place]: (verdict.use, verdict.reason) for verdict in verdicts}
            | {
                one.second: (Use.MEASURE, "Combined with another column")
                for one in self.combinations
                if one.second is not None
            },
            ROWS in self.words or not chosen,
            {
                columns[place]: share
                for place, share in shares.items()
                if is_as_weighed or share.is_tied or self.settings.options.add
            },
            structure_of(choice.case),
            notes_on(choice) if self.choosing else Notes(),
            question_on(choice, {at: words[column] for at, column in enumerate(columns)})
            if is_open
            else None,
        )

    def _candidates(self, numbers: NumberBlock, free: list[int], rows: RowFacts) -> Candidates:
        columns: list[int] = numbers.columns.tolist()
        places = {column: place for place, column in enumerate(columns)}
        taken = {*columns, *(key.column for key in rows.keys)}
        details = [at for at in free if at not in taken and self.table.counts[Kind.NUMBER :, at].any()]
        formulas = self._formulas(numbers)
        has_currencies = any(are_currencies(key.labels) for key in rows.keys)
        return Candidates(
            [shown(column, self.headings) for column in columns],
            numbers.values,
            rows.moments,
            combined(rows.keys, len(rows.moments)),
            on_calendar=rows.on_calendar,
            records=rows.are_records,
            details=sum(1 + is_code(self.headings[column]) for column in details),
            styles=[numbers.describe(np.s_[:_SAMPLE, place])[0] for place in range(len(columns))],
            formulas={
                places[column]: places[named[0]]
                for column, (_, formula) in formulas.items()
                if (named := [at for _, at in formula.cells() if at != column and at in places])
            },
            sums={
                places[column]: {places[at]: sign for (_, at), sign in terms.items() if at in places}
                for column, (row, formula) in formulas.items()
                if len(terms := formula.terms()) > 1 and all(term_row == row for term_row, _ in terms)
            },
            movers=[places[column] for column in rows.movers if column in places],
            balance=places.get(-1 if rows.balance is None else rows.balance),
            order_totals=[places[column] for column in rows.order_totals if column in places],
            unheaded=[place for column, place in places.items() if not self.headings[column]],
            with_units=[
                place
                for column, place in places.items()
                if rows.are_records
                and (self._names_units(column + 1) or (len(columns) == 1 and has_currencies))
            ],
            adds=self.settings.options.add and not (rows.keys or rows.are_records or self.table.header[1:]),
        )

    def _names_units(self, column: int) -> bool:
        if column not in self.headings or not self.table.holds(column, Kind.TEXT):
            return False
        labels = list(filter(None, self.table.grid.block(self.table.sample[:_SAMPLE], [column]).labels()[0]))
        return names_a_unit(self.headings[column]) or (
            len(labels) < 8 and 2 * sum(map(is_unit, labels)) >= len(labels)
        )

    def passed_over(self, column: int, labels: list[Key]) -> tuple[Use, str]:
        """Why a column was not weighed at all."""
        table = self.table
        words = next((key.labels for key in labels if key.column == column), [])
        if column in self.skipped:
            return Use.SKIPPED, _SKIPPED
        if not table.counts[Kind.NUMBER :, column].any():
            return Use.LABEL, "Empty"
        if table.holds(column, Kind.DATE, Kind.PART, Kind.CLOCK):
            return Use.LABEL, "Other dates or times"
        if table.holds(column, Kind.NUMBER):
            if column in self._empty:
                return Use.LABEL, "Empty in the rows that are read"
            if not self.choosing and ALL not in self.words:
                return Use.ASIDE, "Not among the columns that were named"
            return Use.LABEL, "Stands apart from the table" if self.is_aside(
                column
            ) else "Codes, row numbers or parts of the date"
        if 1 < len(words) <= 3 and not np.isnan([truth_of(label) for label in words if label]).any():
            return Use.DRIVER, "Only yes and no"
        return Use.LABEL, "The same in every row that is read" if len(
            words
        ) == 1 else "Words that the series are not split by"

    def _keep_numeric(self, numbers: NumberBlock, keyed: list[int | None], records: bool) -> None:
        wanted = np.array([column not in keyed for column in numbers.columns.tolist()], bool)
        if self.choosing or ALL in self.words:
            filled = (numbers.codes > MISSING).any(axis=0)
            self._empty += numbers.columns[~filled].tolist()
            worded = (numbers.codes == OTHER).sum(axis=0) > (numbers.codes > OTHER).sum(axis=0)
            wanted &= filled & ~worded if (filled & ~worded).any() else filled
            wanted &= not (records and self._only_codes)
        numbers.keep(np.ones(len(numbers.rows), bool), wanted)

    def _settle(self, numbers: NumberBlock, place: int, continental: bool) -> KindError | None:
        try:
            numbers.settle(np.s_[:, place], self.settings.decimal, continental)
        except KindError as error:
            return error
        return None

    def _formulas(self, numbers: NumberBlock) -> dict[int, tuple[int, Formula]]:
        """For each column that is mostly formulas, one of them and its row."""
        formulas = self.table.grid.formulas
        typical = {}
        for place, column in enumerate(numbers.columns.tolist() if formulas else ()):
            rows = numbers.rows[:_SAMPLE][numbers.codes[:_SAMPLE, place] > OTHER][:20].tolist()
            worked = [(row, formulas[row, column]) for row in rows if (row, column) in formulas]
            if 2 * len(worked) > len(rows):
                typical[column] = worked[len(worked) // 2]
        return typical

    def _as_asked(self, verdicts: list[Verdict], columns: list[int]) -> list[Verdict]:
        order = {column: place for place, column in enumerate(self.given or columns)}
        return [
            Verdict(one.place, Use.MEASURE, "Named as values", one.rule)
            if columns[one.place] in self.given or one.use not in (Use.LABEL, Use.TOTAL)
            else one
            for one in sorted(verdicts, key=lambda one: order.get(columns[one.place], len(order)))
        ]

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
