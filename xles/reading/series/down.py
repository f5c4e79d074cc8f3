"""Reads a table whose periods run down a column: one series, a column for each, long form, or records."""

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Note, Notes
from xles.core.phrases import names, quoted
from xles.periods.calendar import Counter, Integers
from xles.periods.placing import Dates
from xles.periods.schedule import RECORDS
from xles.periods.texts import Flags, any_along, distinct, groups
from xles.periods.words import unit_headed
from xles.reading.contents.cell_types import Kind, kinds_of
from xles.reading.contents.grid import rows_named
from xles.reading.contents.numbers import MISSING, OTHER, NumberBlock
from xles.reading.contents.vocabulary import is_code, is_detail, rule_for
from xles.reading.limits import check_series
from xles.reading.result import ColumnRole, Role
from xles.reading.roles.columns import fill_down, find_period_columns, is_measure, with_title_year
from xles.reading.roles.drivers import read_driver
from xles.reading.roles.idle_columns import describes_the_series, number_keys, repeats_the_date
from xles.reading.roles.keys import (
    Key,
    choose_keys,
    combined,
    identify,
    merge_spellings,
    nearly_all_differ,
    repeats_in,
    total_rows,
)
from xles.reading.roles.period_parts import Line
from xles.reading.roles.rows import (
    are_subtotals,
    check_no_extra_cells,
    inherit_dates,
    members_under_dates,
    note_undated,
    sections,
)
from xles.reading.roles.time_axis import read_lines
from xles.reading.roles.totals import total_columns
from xles.reading.series.raw import Found, Raw
from xles.reading.settings import Settings
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import columns_named, describe_columns, find_headings, says_none, shown


class Down:
    def __init__(self, table: Table, settings: Settings, notes: Notes) -> None:
        check_no_extra_cells(table)
        self.table, self.settings, self.options, self.notes = table, settings, settings.options, notes
        self.headings = find_headings(table, notes)
        self.lines = find_period_columns(table, self.headings, self.options, notes)
        self.dating = [at for line in self.lines for at in (line.partner, line.column) if at is not None]
        self.by = columns_named(self.options.by, self.headings, "--by")
        self.drivers = columns_named(self.options.driver, self.headings, "--driver")
        self.others = [column for column in table.columns if column not in self.dating + self.drivers]

    def read(self) -> Found:
        numbers = NumberBlock(self.table.grid, self.table.body, self._value_columns())
        has_value = any_along(numbers.codes > OTHER, 1)
        keys = self._label_columns(set(numbers.columns.tolist()), has_value)
        dates = self._dates(numbers, has_value, keys)
        kept = self._data_rows(dates, keys, numbers)
        if not self.options.by and (section := sections(self.table, dates.dated, has_value)):
            keys.append(section)
        numbers.keep(kept)
        moments = dates.moments[kept]
        keys, records = self._choose_keys([key.taking(kept) for key in keys], numbers, dates, moments)
        self.notes += [note for key in keys for note in key.notes]
        if not self.lines:
            moments = _count_within(combined(keys, len(moments)))
        self._drop_columns(numbers, keys, records, None if dates.counter else moments)
        parts = [np.s_[:, place] for place in range(len(numbers.columns))]
        numbers.settle(parts, self.settings.decimal, self._is_continental(), self.notes)
        series = self._series(numbers, keys, moments)
        return Found(series, dates, self._facts(numbers, keys, records), self._roles(numbers, keys), records)

    def _roles(self, numbers: NumberBlock, keys: list[Key]) -> list[ColumnRole]:
        roles: dict[int, tuple[Role, str]] = dict.fromkeys(self.table.columns, ("unused", "Not used"))
        roles |= dict.fromkeys(self.dating, ("period", "Holds the periods"))
        roles |= dict.fromkeys(self.drivers, ("driver", "Named as a driver"))
        roles |= dict.fromkeys(numbers.columns.tolist(), ("measure", "Holds the values"))
        roles |= {key.column: ("key", "Tells the series apart") for key in keys if key.column is not None}
        return describe_columns(roles, self.headings)

    def _shown(self, columns: list[int]) -> str:
        return names([shown(column, self.headings) for column in columns])

    def _value_columns(self) -> list[int]:
        table = self.table
        if self.options.value:
            return columns_named(self.options.value, self.headings, "--value")
        free = [column for column in self.others if column not in self.by]
        numeric = [
            column for column in free if table.holds(column, Kind.NUMBER) and not self._is_aside(column)
        ]
        measures = [column for column in numeric if is_measure(table, column, self.headings[column])]
        empty = [column for column in free if not table.counts[Kind.NUMBER :, column].any()]
        if not numeric and len(table.body) <= len(table.kinds):
            raise KindError(self._no_values(free), "Or name the column of values with {value}.")
        return sorted((measures or numeric[-1:]) + empty)

    def _is_aside(self, column: int) -> bool:
        """A few numbers beyond an empty column, such as a summary beside the table."""
        before = [other for other in self.table.columns[:50] if other < column]
        parted = bool(before) and column - before[0] > len(before) and column < 50
        return parted and self.table.counts[Kind.NUMBER, column] < len(self.table.sample) / 2

    def _no_values(self, columns: list[int]) -> str:
        for column in reversed(columns):
            for row in self.table.sample[:50]:
                if any(map(str.isdigit, text := self.table.grid.text(row, column))):
                    return (
                        f"There is no column of numbers: {self._shown([column])} holds {quoted(text)}. "
                        "Correct the cells."
                    )
        return "There are periods but no column of numbers beside them. Add the values to the table."

    def _label_columns(self, values: set[int], has_value: Flags) -> list[Key]:
        keys = []
        for column in self.others:
            if column not in values and (column in self.by or not self._is_aside(column)):
                texts = self.table.grid.block(self.table.body, [column])
                if column in self.by or not nearly_all_differ(texts):
                    is_number = self.table.holds(column, Kind.NUMBER)
                    keys.append(
                        Key(self.headings[column], *texts.labels(), column, is_number).filled_down(has_value)
                    )
        return keys

    def _dates(self, numbers: NumberBlock, has_value: Flags, keys: list[Key]) -> Dates:
        if not has_value.any():
            raise KindError(numbers.describe(np.s_[:, :])[1] or "The table holds no numbers.")
        if not self.lines:
            dates = self._count_rows(numbers, has_value)
        else:
            lines = with_title_year(self.lines, self.table, self.notes)
            for line in lines[:-1]:
                fill_down(line, self.notes)
            dates = read_lines(lines, [None] * len(lines), self.options.day_first, self.settings.frequency)
            if not dates.dated.any():
                raise KindError(
                    f"The columns {self._shown(self.dating)} make no dates together.", "Give {date}."
                )
            if members := members_under_dates(self.table, dates, self.dating[-1], has_value, self.notes):
                keys.append(members)
                return dates
            if not dates.dated.all():
                inherit_dates(dates, _blank(lines[-1], dates), bool(keys), has_value, self.notes)
        if not dates.dated.all():
            note_undated(self.table, dates, numbers, self.dating, self.notes)
        return dates

    def _count_rows(self, numbers: NumberBlock, has_value: Flags) -> Dates:
        """With no periods, the rows from the first number to the last are taken in their order."""
        valued = np.flatnonzero(has_value)
        dated = np.zeros(len(has_value), bool)
        dated[valued[0] : None if self.drivers else valued[-1] + 1] = True
        if len(self.table.columns) > 1:
            cells = kinds_of(self.table.grid.block(self.table.body, self.table.columns))
            dated &= cells.reshape(len(dated), -1).any(axis=1)
        note = Note("No dates were found, so the rows are taken in their order, oldest first.")
        return Dates(
            np.cumsum(dated), dated, counter=Counter(), notes=Notes([note] * (not self.options.date))
        )

    def _data_rows(self, dates: Dates, keys: list[Key], numbers: NumberBlock) -> Flags:
        totals = np.zeros(len(dates.dated), bool)
        for key in keys:
            marked = np.zeros(len(totals), bool)
            marked[dates.dated & ~totals] = total_rows(key.taking(dates.dated & ~totals))
            # A payee or a customer may be called Total, so there the numbers must show it.
            if marked.any() and (
                not is_detail(key.heading) or are_subtotals(marked, dates.dated & ~marked & ~totals, numbers)
            ):
                totals |= marked
        if totals.any():
            self.notes.detail(f"Skipped {rows_named(self.table.body[totals])}: totals.")
        return dates.dated & ~totals

    def _choose_keys(
        self, keys: list[Key], numbers: NumberBlock, dates: Dates, moments: Integers
    ) -> tuple[list[Key], bool]:
        if self.by or says_none(self.options.by):
            periods = np.unique(moments, return_inverse=True)[1]
            keys = [merge_spellings(key, periods) for at in self.by for key in keys if key.column == at]
            return keys, repeats_in(keys, periods) > RECORDS * len(moments)
        if not self.lines:
            return [key for key in keys if _is_in_blocks(key)][:1], False
        if not self.options.value and len(distinct(moments)) <= len(moments) / 2:
            keys = keys + number_keys(numbers, self.headings)
        keys = [key for key in keys if unit_headed(key.heading) not in ("hour", "minute")]
        keys, records = choose_keys(keys, dates, moments)
        if guessed := [key.column or 0 for key in keys if _is_doubtful(key)]:
            self.notes.guess(
                f"The cells under {self._shown(guessed)} are read as the names of series.",
                "{by:none} combines them.",
            )
        return sorted(keys, key=lambda key: -1 if key.column is None else key.column), records

    def _drop_columns(
        self, numbers: NumberBlock, keys: list[Key], records: bool, moments: Integers | None
    ) -> None:
        """Leave only the columns of values in the block, and note every column that is not used."""
        used = {key.column for key in keys}
        wanted = np.array([column not in used for column in numbers.columns.tolist()])
        totals = np.zeros(len(wanted), bool)
        if not self.options.value:
            filled = (numbers.codes > MISSING).any(axis=0)
            worded = (numbers.codes == OTHER).sum(axis=0) > (numbers.codes > OTHER).sum(axis=0)
            wanted &= filled & ~worded if (filled & ~worded).any() else filled
            idle = repeats_the_date(numbers, moments) if moments is not None else np.zeros(len(wanted), bool)
            idle |= describes_the_series(numbers, keys)
            wanted &= ~idle if (wanted & ~idle).any() else True
            headings = [self.headings[column] for column in numbers.columns[wanted]]
            totals[wanted] = total_columns(headings, numbers.values[:2000, wanted], records)
        dropped = numbers.columns[totals].tolist()
        if dropped:
            self.notes.detail(
                f"Skipped {self._shown(dropped)}: totals of other columns.", "{value} reads one."
            )
        numbers.keep(np.ones(len(numbers.rows), bool), wanted & ~totals)
        used |= {*numbers.columns.tolist(), *dropped}
        if unused := [column for column in self.others if column not in used]:
            self.notes.guess(
                f"Not used: {self._shown(unused)}.", "{value} reads a column, and {by} splits by one."
            )

    def _is_continental(self) -> bool:
        """Whether dates are written 31.12.2024, as they are where the decimal mark is a comma."""
        return any(line.role == "date" and "." in line.sample.text(0)[:5] for line in self.lines)

    def _series(self, numbers: NumberBlock, keys: list[Key], moments: Integers) -> list[Raw]:
        codes, identities = identify(keys, len(moments))
        check_series(len(identities) * len(numbers.columns))
        several = len(numbers.columns) > 1
        marks = self.settings.decimal, self._is_continental()
        drivers = {
            (name := shown(column, self.headings)): read_driver(
                self.table.grid, numbers.rows, column, name, *marks
            )
            for column in self.drivers
        }
        series = []
        for identity, rows in zip(identities, groups(codes), strict=True):
            own = moments[rows]
            known = {name: (own, values[rows]) for name, values in drivers.items()}
            for place, column in enumerate(numbers.columns.tolist()):
                heading = self.headings[column] or (shown(column, self.headings) if several else "Value")
                part, whose = np.s_[rows, place], identity.measuring(heading, several)
                rule = rule_for(whose.measure)
                series.append(
                    Raw(whose, own, numbers.values[part], *numbers.describe(part), rule, drivers=known)
                )
        return series

    def _facts(self, numbers: NumberBlock, keys: list[Key], records: bool) -> list[tuple[str, str]]:
        layout = "one series" if len(numbers.columns) == 1 else "a column for each series"
        if keys or records:
            layout = (
                "records, added up by period" if records else "long form, a row for each series and period"
            )
        facts = [("Layout", layout), ("Data", rows_named(np.arange(numbers.rows[0], numbers.rows[-1] + 1)))]
        facts.append(("Periods", self._shown(self.dating) if self.dating else "the order of the rows"))
        if keys:
            by = [shown(key.column, self.headings) if key.column is not None else "section" for key in keys]
            facts.append(("Series by", names(by)))
        return [*facts, ("Values", self._shown(numbers.columns.tolist()))]


def _blank(line: Line, dates: Dates) -> Flags:
    blank = ~dates.dated
    blank[blank] = kinds_of(line.texts[blank]) == Kind.BLANK
    return blank


def _is_doubtful(key: Key) -> bool:
    """Plain numbers, or labels under a heading such as Quarter, may not be meant as names."""
    return bool(unit_headed(key.heading)) or (key.is_number and not is_code(key.heading))


def _is_in_blocks(key: Key) -> bool:
    runs = int(np.count_nonzero(np.diff(key.codes))) + 1
    return 1 < runs == len(key.labels) <= len(key.codes) / 4


def _count_within(series: Integers) -> Integers:
    counts = np.empty(len(series), np.int64)
    for rows in groups(series):
        counts[rows] = np.arange(1, len(rows) + 1)
    return counts
