"""Reads a table whose periods run down a column: one series, a column for each, long form, or records."""

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Note, Notes
from xles.core.phrases import names
from xles.periods.calendar import Counter, Integers
from xles.periods.placing import Dates
from xles.periods.schedule import RECORDS
from xles.periods.texts import Flags, any_along, distinct, groups
from xles.periods.words import unit_headed
from xles.reading.contents.cell_types import Kind, kinds_of
from xles.reading.contents.grid import rows_named
from xles.reading.contents.numbers import OTHER, NumberBlock
from xles.reading.contents.senses import Sense, is_amount, rule_for, sense_of
from xles.reading.contents.vocabulary import is_code, is_detail, is_dimension, must_stay_apart
from xles.reading.limits import check_series
from xles.reading.result import ColumnRole, NumberStyle, Role
from xles.reading.roles.columns import fill_down, find_period_columns, with_title_year
from xles.reading.roles.drivers import read_driver
from xles.reading.roles.keys import (
    Key,
    are_sparse,
    choose_keys,
    combined,
    merge_spellings,
    nearly_all_differ,
    number_keys,
    planned_labels,
    repeats_in,
    total_rows,
)
from xles.reading.roles.order import (
    check_dates_are_a_history,
    check_rows_are_periods,
    count_within,
    keys_without_periods,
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
from xles.reading.series.column_notes import ROLES, note_passed_over, note_planned
from xles.reading.series.identities import identify
from xles.reading.series.raw import Found, Raw
from xles.reading.series.value_columns import Measures, ValueColumns
from xles.reading.settings import Settings
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import columns_named, describe_columns, find_headings, says_none, shown

PART = "Series"  # the key that tells the columns of one whole apart
_COUNT = "Number of rows"


class Down:
    def __init__(self, table: Table, settings: Settings, notes: Notes) -> None:
        check_no_extra_cells(table)
        self.table, self.settings, self.options, self.notes = table, settings, settings.options, notes
        self.headings = find_headings(table, notes)
        self.by = columns_named(self.options.by, self.headings, "--by")
        self.drivers = columns_named(self.options.driver, self.headings, "--driver")
        self.values = ValueColumns(table, self.headings, settings)
        taken = self.values.given + self.by + self.drivers
        if twice := [column for column in dict.fromkeys(taken) if taken.count(column) > 1]:
            raise KindError(
                f"The column {self._shown(twice[:1])} is given two roles.",
                "Name it in one of {value}, {by} and {driver}.",
            )
        taken += self.values.skipped
        self.lines = find_period_columns(table, self.headings, self.options, taken, notes)
        self.dating = [at for line in self.lines for at in (line.partner, line.column) if at is not None]
        self.others = [column for column in table.columns if column not in self.dating + self.drivers]

    def read(self) -> Found:
        free = [column for column in self.others if column not in self.by]
        if not self.options.date and all(line.role == "count" and not line.unit for line in self.lines):
            check_rows_are_periods(self.table, self.headings, free)
        numbers = self.values.block(free, bool(self.lines))
        has_value = self._valued(numbers, free)
        labels = self._label_columns(set(numbers.columns.tolist()), has_value)
        dates = self._dates(numbers, has_value, labels)
        kept = self._data_rows(dates, labels, numbers) & self._filtered(has_value)
        if not self.options.by and (section := sections(self.table, dates.dated, has_value)):
            labels.append(section)
        numbers.keep(kept)
        moments = dates.moments[kept]
        labels = [key.taking(kept) for key in labels]
        if self.lines and not (self.options.date or self.options.by):
            check_dates_are_a_history(labels, numbers.values, dates, moments, self.dating, self.notes)
        keys, records = self._choose_keys(labels, numbers, dates, moments)
        if not (kept := self.settings.selection.labelled(len(moments), labels, keys)).all():
            numbers.keep(kept)
            moments, labels = moments[kept], [key.taking(kept) for key in labels]
            keys, records = self._choose_keys(labels, numbers, dates, moments)
        if not self.lines:
            moments = count_within(combined(keys, len(moments)))
        elif records and len(moments) > 2 and not np.ptp(moments):
            self.notes.warning("Every row has the same date, so the table holds no history.")
        measures = self.values.choose(
            numbers, free, keys, moments, not dates.counter, records, self._is_continental(), self.notes
        )
        if measures.counts_rows and not measures.columns and not self.options.by:
            keys = []
        self.notes += [note for key in keys for note in key.notes]
        if records and not self.options.by and (split := [at.column or 0 for at in keys if _is_a_guess(at)]):
            self.notes.warning(
                f"The records are split by {self._shown(split)}, though it may be only a detail of each.",
                "{by:none} adds them all up.",
            )
        records |= measures.counts_rows
        roles, notes = self._roles(measures, keys, labels)
        series = self._series(numbers, measures, keys, labels, moments)
        return Found(series, dates, self._facts(numbers, measures, keys, records), roles, records, notes)

    def _shown(self, columns: list[int]) -> str:
        return names([shown(column, self.headings) for column in columns])

    def _valued(self, numbers: NumberBlock, free: list[int]) -> Flags:
        """The rows that hold a number or, where rows are counted, anything."""
        if len(numbers.columns):
            return any_along(numbers.codes > OTHER, 1)
        cells = self.table.grid.block(self.table.body, columns := (self.dating + free)[:3])
        return np.asarray(
            (cells.ends > cells.starts).reshape(-1, len(columns)).sum(axis=1) >= min(2, len(columns))
        )

    def _label_columns(self, values: set[int], has_value: Flags) -> list[Key]:
        def is_wanted(column: int) -> bool:
            if column in self.values.skipped or self.values.is_aside(column):
                return False
            return not nearly_all_differ(self.table.grid.block(self.table.body, [column]))

        columns = [at for at in self.others if at not in values and (at in self.by or is_wanted(at))]
        return [self._key(column, has_value) for column in columns]

    def _key(self, column: int, has_value: Flags) -> Key:
        texts, is_number = (
            self.table.grid.block(self.table.body, [column]),
            self.table.holds(column, Kind.NUMBER),
        )
        return Key(self.headings[column], *texts.labels(), column, is_number).filled_down(has_value)

    def _filtered(self, has_value: Flags) -> Flags:
        selection = self.settings.selection
        keys = [self._key(column, has_value) for column in selection.filters(self.headings)]
        return selection.records(self.table.body, keys, self.headings)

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
            if not dates.dated.all() and len(numbers.columns):
                inherit_dates(dates, _blank(lines[-1], dates), bool(keys), has_value, self.notes)
        if not dates.dated.all():
            note_undated(self.table, dates, numbers, has_value, self.dating, self.notes)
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
        kept = dates.dated & ~totals
        for key in keys if not self.options.value else ():
            if key.column not in self.by and (planned := planned_labels(key)):
                self.notes += note_planned(planned)
                kept &= ~key.among(planned)
        return kept

    def _choose_keys(
        self, keys: list[Key], numbers: NumberBlock, dates: Dates, moments: Integers
    ) -> tuple[list[Key], bool]:
        amounts = any(is_amount(self.headings[column]) for column in numbers.columns.tolist())
        if self.by or says_none(self.options.by):
            periods = np.unique(moments, return_inverse=True)[1]
            keys = [merge_spellings(key, periods) for at in self.by for key in keys if key.column == at]
            sparse = amounts and bool(self.lines) and are_sparse(keys, periods)
            return keys, sparse or repeats_in(keys, periods) > RECORDS * len(moments)
        if not self.lines:
            return keys_without_periods(keys), False
        if not self.values.given and len(distinct(moments)) <= len(moments) / 2:
            keys = keys + [
                key for key in number_keys(numbers, self.headings) if key.column not in self.values.skipped
            ]
        keys = [key for key in keys if unit_headed(key.heading) not in ("hour", "minute")]
        keys, records = choose_keys(keys, dates, moments, amounts)
        unknown = all(sense_of(self.headings[at]) == Sense.UNKNOWN for at in numbers.columns.tolist())
        if keys and unknown and not (records or self.settings.gaps) and _share_few_periods(keys, moments):
            self.notes.warning(
                "The series have no row for many periods. These are taken as missing, and not as 0.",
                "{gaps:zero} makes them 0, and {by:none} combines the series.",
            )
        if guessed := [key.column or 0 for key in keys if _is_doubtful(key)]:
            self.notes.guess(
                f"The cells under {self._shown(guessed)} are read as the names of series.",
                "{by:none} combines them.",
            )
        return sorted(keys, key=lambda key: -1 if key.column is None else key.column), records

    def _roles(
        self, measures: Measures, keys: list[Key], labels: list[Key]
    ) -> tuple[list[ColumnRole], Notes]:
        keyed = [key.column for key in keys if key.column is not None]
        uses = {
            column: self.values.passed_over(column, labels) for column in self.others if column not in keyed
        }
        uses |= measures.uses
        roles: dict[int, tuple[Role, str]] = {
            column: (ROLES[use], why) for column, (use, why) in uses.items()
        }
        roles |= dict.fromkeys(keyed, ("key", "Tells the series apart"))
        roles |= dict.fromkeys(self.drivers, ("driver", "Named as a driver"))
        roles |= dict.fromkeys(self.dating, ("period", "Holds the periods"))
        notes = note_passed_over([(shown(column, self.headings), use) for column, (use, _) in uses.items()])
        return describe_columns(roles, self.headings), Notes([*filter(None, [measures.doubt]), *notes])

    def _is_continental(self) -> bool:
        """Whether dates are written 31.12.2024, as they are where the decimal mark is a comma."""
        return any(line.role == "date" and "." in line.sample.text(0)[:5] for line in self.lines)

    def _series(
        self, numbers: NumberBlock, measures: Measures, keys: list[Key], labels: list[Key], moments: Integers
    ) -> list[Raw]:
        codes, identities = identify(keys, len(moments), labels)
        check_series(len(identities) * len(measures.columns))
        several = len(measures.columns) + measures.counts_rows > 1
        marks = self.settings.decimal, self._is_continental()
        headings = [shown(column, self.headings) for column in self.drivers]
        drivers = [
            read_driver(self.table.grid, numbers.rows, *driver, *marks)
            for driver in zip(self.drivers, headings, strict=True)
        ]
        places = {column: place for place, column in enumerate(numbers.columns.tolist())}
        series = []
        for identity, rows in zip(identities, groups(codes), strict=True):
            own = moments[rows]
            known = {name: (own, values[rows]) for name, values in zip(headings, drivers, strict=True)}
            if measures.counts_rows:
                series.append(
                    Raw(
                        identity.measuring(_COUNT, several),
                        own,
                        np.ones(len(rows)),
                        NumberStyle(),
                        "",
                        "count",
                        known,
                    )
                )
            for column, rule in measures.columns.items():
                heading = self.headings[column] or (shown(column, self.headings) if several else "Value")
                part, whose = np.s_[rows, places[column]], identity.measuring(heading, several)
                if measures.whole:
                    whose = whose._replace(
                        keys=(*whose.keys, (PART, heading)),
                        measure=identity.measuring(measures.whole, False).measure,
                    )
                rule = rule_for(identity.measure) if identity.measure and rule == "sum" else rule
                series.append(Raw(whose, own, numbers.values[part], *numbers.describe(part), rule, known))
        width = len(series) // len(identities)
        return (
            [raw for place in range(width) for raw in series[place::width]]
            if self.values.choosing
            else series
        )

    def _facts(
        self, numbers: NumberBlock, measures: Measures, keys: list[Key], records: bool
    ) -> list[tuple[str, str]]:
        layout = "one series" if len(measures.columns) == 1 else "a column for each series"
        if keys or records:
            layout = (
                "records, added up by period" if records else "long form, a row for each series and period"
            )
        facts = [("Layout", layout), ("Data", rows_named(np.arange(numbers.rows[0], numbers.rows[-1] + 1)))]
        facts.append(("Periods", self._shown(self.dating) if self.dating else "the order of the rows"))
        if keys:
            by = [shown(key.column, self.headings) if key.column is not None else "section" for key in keys]
            facts.append(("Series by", names(by)))
        return [
            *facts,
            (
                "Values",
                names(
                    [_COUNT] * measures.counts_rows
                    + [shown(column, self.headings) for column in measures.columns]
                ),
            ),
        ]


def _blank(line: Line, dates: Dates) -> Flags:
    blank = ~dates.dated
    blank[blank] = kinds_of(line.texts[blank]) == Kind.BLANK
    return blank


def _share_few_periods(keys: list[Key], moments: Integers) -> bool:
    return are_sparse(keys, np.searchsorted(distinct(moments), moments))


def _is_a_guess(key: Key) -> bool:
    return key.column is not None and not (
        is_dimension(key.heading) or must_stay_apart(key.heading, key.labels)
    )


def _is_doubtful(key: Key) -> bool:
    """Plain numbers, or labels under a heading such as Quarter, may not be meant as names."""
    return bool(unit_headed(key.heading)) or (key.is_number and not is_code(key.heading))
