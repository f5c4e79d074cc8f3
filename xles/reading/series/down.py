"""Reads a table whose periods run down a column: one series, a column for each, long form, or records."""

from copy import copy
from dataclasses import replace
from itertools import chain

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Note, Notes
from xles.core.phrases import names
from xles.periods.calendar import Counter, Integers
from xles.periods.fields import Grain
from xles.periods.placing import Dates
from xles.periods.schedule import RECORDS
from xles.periods.texts import Flags, any_along, distinct
from xles.periods.words import unit_headed
from xles.reading.contents.cell_types import Kind, kinds_of
from xles.reading.contents.grid import rows_named
from xles.reading.contents.numbers import OTHER, NumberBlock
from xles.reading.contents.senses import is_amount
from xles.reading.contents.vocabulary import is_code, is_detail, is_dimension, is_remark
from xles.reading.measures.case import Use
from xles.reading.questions import Question
from xles.reading.records.body import Body
from xles.reading.records.meters import meters, step_for
from xles.reading.records.renaming import with_latest_names
from xles.reading.result import ColumnRole, Role
from xles.reading.roles.columns import fill_down, find_period_columns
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
from xles.reading.roles.title_dates import dated_by_the_title, with_title_period
from xles.reading.series.arranging import along_keys, as_described
from xles.reading.series.column_notes import ROLES, note_passed_over, note_planned
from xles.reading.series.columns_to_series import facts_of, metered_series, series_by_label
from xles.reading.series.raw import Parsed
from xles.reading.series.value_columns import Measures, RowFacts, ValueColumns
from xles.reading.settings import Settings
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import columns_named, describe_columns, find_headings, says_none, shown

_MOST_SEARCHED = 30  # columns


class Down:
    def __init__(self, table: Table, settings: Settings, notes: Notes) -> None:
        check_no_extra_cells(table)
        self.table = table
        self.settings = settings
        self.options = settings.options
        self.notes = notes
        self.questions: list[Question] = []
        self.headings = find_headings(table, notes)
        self.by = columns_named(self.options.by, self.headings, "by")
        self.drivers = columns_named(self.options.driver, self.headings, "driver")
        self.values = ValueColumns(table, self.headings, settings)
        taken = self.values.given + self.by + self.drivers
        if twice := [column for column in dict.fromkeys(taken) if taken.count(column) > 1]:
            raise KindError(
                f"The column {self._shown(twice[:1])} is given two roles.",
                "Name it in one of {value}, {by} and {driver}.",
            )
        taken += self.values.skipped
        self.lines = find_period_columns(table, self.headings, self.options, taken, notes, self.questions)
        self.dating = [at for line in self.lines for at in (line.partner, line.column) if at is not None]
        self.others = [column for column in table.columns if column not in self.dating + self.drivers]

    def read(self) -> Parsed:
        free = [column for column in self.others if column not in self.by]
        if not self.options.date and all(line.role == "count" and not line.unit for line in self.lines):
            check_rows_are_periods(self.table, self.headings, free)
        numbers = self.values.block(free, bool(self.lines))
        has_value = self._valued(numbers, free)
        labels = self._label_columns(set(numbers.columns.tolist()), has_value)
        dates = self._dates(numbers, has_value, labels)
        is_data = self._data_rows(dates, labels, numbers)
        kept = is_data & self._filtered(has_value)
        if not kept.any():
            raise KindError("No row with a period is left to read.", "Check {only} and {skip}.")
        if not self.options.by and (section := sections(self.table, dates.dated, has_value)):
            labels.append(section)
        unfiltered = copy(numbers)
        unfiltered.keep(is_data)
        numbers.keep(kept)
        labels = [key.taking(kept) for key in labels]
        body = Body(
            numbers, dates.moments[kept], labels, self.headings, self.settings, self.notes, self.questions
        )
        if self.lines and not (self.options.date or self.options.by):
            check_dates_are_a_history(labels, numbers.values, dates, body.moments, self.dating, self.notes)
        if self.lines:
            body.labels = with_latest_names(labels, body.moments)
        rows = self._sifted(body, dates, unfiltered)
        if not self.lines:
            rows = replace(rows, moments=count_within(combined(rows.keys, len(rows.moments))))
        elif rows.are_records and len(rows.moments) > 2 and not np.ptp(rows.moments):
            self.notes.warning("Every row has the same date, so the table holds no history.")
        parsed = self._from_meters(body, rows, dates) or self._from_columns(body, free, rows, dates)
        parsed.questions[:0] = self.questions
        parsed.rows = len(numbers.rows), int((has_value | dates.dated).sum())
        if self.settings.selection:
            parsed.end = int(dates.moments[is_data].max())
        parsed.has_marks = numbers.has_marks
        return parsed

    def _sifted(self, body: Body, dates: Dates, unfiltered: NumberBlock) -> RowFacts:
        """The keys are chosen again if rows have gone."""
        keys, records = self._choose_keys(body.labels, body.numbers, dates, body.moments)
        if records and not dates.counter and self.values.choosing:
            body.check_the_accounts()
        size = len(body.moments)
        is_dated = bool(self.lines) and not dates.counter
        if is_dated and (records or not keys):
            body.drop_subtotals(unfiltered.rows, unfiltered.values)
        if is_dated and records:
            body.drop_repeated_extracts()
        body.keep(self.settings.selection.labelled(size, body.labels, keys))
        # A statement may have a row for nearly every day, but then each has its description.
        is_described = any(not key.is_number and len(key.labels) > 3 for key in body.labels)
        is_journal = is_dated and not keys and dates.grain == Grain.DAY
        if is_dated and (records or (is_described and is_journal)):
            body.check_the_balance(self._all_numbers(body.numbers))
        if self.settings.selection:  # only now, since a balance is proved by the rows of both signs
            body.keep(self.settings.selection.signed(self._all_numbers(body.numbers), self.headings))
        if records := records or bool(body.movers):
            block = self._all_numbers(body.numbers)
            body.count_orders_once(block)
            body.check_the_labels(block, self.by)
        elif is_journal:
            body.check_the_labels(body.numbers, self.by)
        if len(body.moments) < size:
            keys, again = self._choose_keys(body.labels, body.numbers, dates, body.moments)
            records |= again
        if records and not self.options.by:
            keys = body.splitting(keys)
        return RowFacts(
            keys, body.moments, not dates.counter, records, body.movers, body.balance, body.order_totals
        )

    def _all_numbers(self, numbers: NumberBlock) -> NumberBlock:
        """A balance shows which rows moved money even where another column is asked for."""
        if not self.values.given:
            return numbers
        numeric = [column for column in self.others if self.table.holds(column, Kind.NUMBER)]
        return NumberBlock(self.table.grid, numbers.rows, numeric[:_MOST_SEARCHED])

    def _from_meters(self, body: Body, rows: RowFacts, dates: Dates) -> Parsed | None:
        """Dials, in a bare list of their readings."""
        is_bare = rows.on_calendar and not (rows.keys or body.labels[1:])
        is_free = not (self.settings.combine or self.drivers or self.values.skipped)
        if not (is_bare and is_free):
            return None
        if not (dials := meters(body.numbers, self.headings, rows.moments, rows.are_records)):
            return None
        columns = body.numbers.columns[list(dials)].tolist()
        uses = dict.fromkeys(columns, (Use.ASIDE, "A meter's readings"))
        uses |= dict.fromkeys(dials.values(), (Use.MEASURE, "A meter's use, spread over its days"))
        measures = Measures(dict.fromkeys(dials.values(), "sum"), uses, False)
        self.notes.guess(
            f"{self._shown(columns)} is a meter, so its use is spread over the days.",
            "{combine:last} takes the readings as they stand.",
        )
        return Parsed(
            metered_series(body, dials),
            replace(dates, grain=Grain.DAY),
            facts_of(body, measures, [], self.dating, False),
            self._roles(measures, [], body.labels, set())[0],
            step=step_for(rows.moments),
        )

    def _from_columns(self, body: Body, free: list[int], rows: RowFacts, dates: Dates) -> Parsed:
        marks = self.settings.decimal, self._is_continental()
        measures = self.values.choose(body.numbers, free, rows, marks[1], self.notes)
        keys = [] if measures.counts_rows and not measures.columns and not self.options.by else rows.keys
        self.notes += [note for key in keys for note in key.notes]
        split = [key.column or 0 for key in keys if _is_a_guess(key)]
        if split and rows.are_records and not self.options.by:
            self.notes.guess(
                f"The records are split by {self._shown(split)}, though it may be only a detail of each.",
                "{by:none} adds them all up.",
            )
        headings = {column: shown(column, self.headings) for column in self.drivers}
        drivers = {
            heading: read_driver(self.table.grid, body.numbers.rows, column, heading, *marks)
            for column, heading in headings.items()
        }
        by_label = series_by_label(body, measures, keys, rows.moments, drivers)
        records = rows.are_records or measures.counts_rows
        grouping = {heading for series in by_label[:1] for raw in series for heading, _ in raw.identity.keys}
        roles, notes = self._roles(measures, keys, body.labels, grouping)
        parsed = Parsed(
            list(chain(*(zip(*by_label, strict=True) if self.values.choosing else by_label))),
            dates,
            facts_of(body, measures, keys, self.dating, records),
            roles,
            records,
            notes,
            questions=list(filter(None, [measures.question])),
            structure=measures.structure,
            is_long=bool(keys),
            counts_rows=not measures.columns,
        )
        if keys and not records:
            parsed.has_details = _have_details(body.labels, keys)
            along_keys(parsed, keys, self.options)
            constants = [key.labels[0] for key in body.labels if len(key.labels) == 1]
            parsed.series = as_described(parsed.series, constants)
        return parsed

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
        texts = self.table.grid.block(self.table.body, [column])
        is_number = self.table.holds(column, Kind.NUMBER)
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
            lines = with_title_period(self.lines, self.table, self.notes)
            for line in lines[:-1]:
                fill_down(line, self.notes)
            dates = dated_by_the_title(lines, self.table, self.notes) or read_lines(
                lines, [None] * len(lines), self.options.day_first, self.settings.frequency
            )
            if not dates.dated.any():
                raise KindError(
                    f"The columns {self._shown(self.dating)} make no dates together.", "Use {date}."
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
            np.cumsum(dated), dated, counter=Counter(), notes=Notes([note] if not self.options.date else [])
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
            is_chosen = key.column in self.by or self.settings.selection.keeps_one_of(key, self.headings)
            if not is_chosen and (planned := planned_labels(key)):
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
        if guessed := [key.column or 0 for key in keys if _is_doubtful(key)]:
            self.notes.guess(
                f"The cells under {self._shown(guessed)} are read as the names of series.",
                "{by:none} combines them.",
            )
        return sorted(keys, key=lambda key: -1 if key.column is None else key.column), records

    def _roles(
        self, measures: Measures, keys: list[Key], labels: list[Key], grouping: set[str]
    ) -> tuple[list[ColumnRole], Notes]:
        """`grouping` has the headings by which the series are subtotalled."""
        keyed = [key.column for key in keys if key.column is not None]
        uses = {
            column: self.values.passed_over(column, labels) for column in self.others if column not in keyed
        }
        uses |= measures.uses
        groups = {key.column for key in labels if key.heading in grouping}
        uses |= {
            column: (Use.LABEL, "Groups the series for subtotals") for column in uses if column in groups
        }
        roles: dict[int, tuple[Role, str]] = {
            column: (ROLES[use], why) for column, (use, why) in uses.items()
        }
        roles |= dict.fromkeys(keyed, ("key", "Tells the series apart"))
        roles |= dict.fromkeys(self.drivers, ("driver", "Named as a driver"))
        roles |= dict.fromkeys(self.dating, ("period", "Holds the periods"))
        notes = note_passed_over(
            [(shown(column, self.headings), use) for column, (use, _) in uses.items() if column not in groups]
        )
        return describe_columns(roles, self.headings), Notes([*measures.notes, *notes])

    def _is_continental(self) -> bool:
        """Whether dates are written 31.12.2024, as they are where the decimal mark is a comma."""
        return any(line.role == "date" and "." in line.sample.text(0)[:5] for line in self.lines)


def _blank(line: Line, dates: Dates) -> Flags:
    blank = ~dates.dated
    blank[blank] = kinds_of(line.texts[blank]) == Kind.BLANK
    return blank


def _have_details(labels: list[Key], keys: list[Key]) -> bool:
    """Whether the rows of a series often differ in a further label."""
    further = [key for key in labels if key not in keys and not (is_remark(key.heading) or key.is_number)]
    for key in further:
        series = combined(keys, len(key.codes))
        one = np.zeros(series.max() + 1, np.int64)
        one[series] = key.codes
        if np.mean(one[series] != key.codes) > 0.3:
            return True
    return False


def _is_a_guess(key: Key) -> bool:
    return key.column is not None and not (is_dimension(key.heading) or key.is_a_unit)


def _is_doubtful(key: Key) -> bool:
    """Plain numbers, or labels under a heading such as Quarter, may not be meant as names."""
    return bool(unit_headed(key.heading)) or (key.is_number and not is_code(key.heading))
