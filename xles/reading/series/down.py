"""Reads a table whose periods run down a column: one series, a column for each, long form, or records."""

from dataclasses import dataclass, replace

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Note, Notes
from xles.core.phrases import names
from xles.periods.calendar import Counter, Integers
from xles.periods.fields import Grain
from xles.periods.placing import Dates
from xles.periods.schedule import RECORDS
from xles.periods.texts import Flags, any_along, distinct, groups
from xles.periods.words import unit_headed, words_of
from xles.reading.contents.cell_types import Kind, kinds_of
from xles.reading.contents.grid import rows_named
from xles.reading.contents.numbers import OTHER, NumberBlock
from xles.reading.contents.senses import is_amount, rule_for
from xles.reading.contents.vocabulary import is_code, is_detail, is_dimension, is_remark, names_a_unit
from xles.reading.limits import check_series
from xles.reading.measures.case import Use
from xles.reading.measures.wholes import Share
from xles.reading.questions import Question
from xles.reading.records.ledger import Ledger, find_ledger
from xles.reading.records.meters import daily_use, is_meter, meters, step_for
from xles.reading.records.renaming import with_latest_names
from xles.reading.records.sifting import Sifted, by_the_balance, by_their_labels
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
from xles.reading.roles.title_dates import dated_by_the_title
from xles.reading.series.arranging import PART, along_keys, as_described
from xles.reading.series.column_notes import ROLES, note_passed_over, note_planned
from xles.reading.series.identities import Identity, identify
from xles.reading.series.raw import Found, Raw
from xles.reading.series.value_columns import Measures, RowFacts, ValueColumns
from xles.reading.settings import Settings
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import columns_named, describe_columns, find_headings, says_none, shown

_MOST_SEARCHED = 30  # columns
_COUNT = "Number of rows"


@dataclass
class Body:
    """The rows that are still in."""

    numbers: NumberBlock
    moments: Integers
    labels: list[Key]

    def keep(self, rows: Flags) -> None:
        if not rows.all():
            self.numbers.keep(rows)
            self.moments, self.labels = self.moments[rows], [key.taking(rows) for key in self.labels]


class Down:
    def __init__(self, table: Table, settings: Settings, notes: Notes) -> None:
        check_no_extra_cells(table)
        self.table, self.settings, self.options, self.notes = table, settings, settings.options, notes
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
        body = Body(numbers, dates.moments[kept], [key.taking(kept) for key in labels])
        if self.lines and not (self.options.date or self.options.by):
            check_dates_are_a_history(
                body.labels, numbers.values, dates, body.moments, self.dating, self.notes
            )
        body.labels = with_latest_names(body.labels, body.moments) if self.lines else body.labels
        rows = self._sifted(body, dates)
        if not self.lines:
            rows = replace(rows, moments=count_within(combined(rows.keys, len(rows.moments))))
        elif rows.are_records and len(rows.moments) > 2 and not np.ptp(rows.moments):
            self.notes.warning("Every row has the same date, so the table holds no history.")
        found = self._from_meters(numbers, rows, dates, body.labels) or self._from_columns(
            numbers, free, rows, dates, body.labels
        )
        has_marks = numbers.has_marks
        questions = [*self.questions, *found.questions]
        return replace(
            found,
            questions=questions,
            rows=(len(numbers.rows), int((has_value | dates.dated).sum())),
            has_marks=has_marks,
        )

    def _sifted(self, body: Body, dates: Dates) -> RowFacts:
        """The keys are chosen again whenever rows have gone."""
        numbers, options, selection = body.numbers, self.options, self.settings.selection
        keys, records = self._choose_keys(body.labels, numbers, dates, body.moments)
        size = len(body.moments)
        body.keep(selection.labelled(size, body.labels, keys))
        is_described = dates.grain == Grain.DAY and any(
            not key.is_number and len(key.labels) > 3 for key in body.labels
        )
        is_list = bool(self.lines) and not dates.counter and (records or (not keys and is_described))
        movers, balance, apart = [], None, []
        if is_list and (evidence := self._ledger(body)):
            block, ledger = evidence
            movers, balance = block.columns[list(ledger.movers)].tolist(), int(block.columns[ledger.balance])
            records = True
            if not options.add:
                apart += self._take(by_the_balance(ledger, block, body.labels, numbers), body)
        has_accounts = bool(movers) and any(key.column is None and len(key.labels) > 3 for key in body.labels)
        if records and len(numbers.columns) and not options.add and (has_accounts or not movers):
            handled = {*self.by, *selection.filters(self.headings)}
            free = [
                key for key in body.labels if key.column not in handled and not selection.names_one_of(key)
            ]
            apart += self._take(
                by_their_labels(numbers, self.headings, free, body.moments, has_accounts, not options.by),
                body,
            )
        if len(body.moments) < size:
            keys, again = self._choose_keys(body.labels, numbers, dates, body.moments)
            records = again or (records and not selection) or bool(movers)
        if len(movers) == 1 and not apart and not options.by:  # Signs already part money in from money out.
            keys = [key for key in keys if not key.is_a_unit or names_a_unit(key.heading)]
        if records and not options.by and not self.values.given:
            keys = self._in_one_currency(keys, body)
        if apart and not options.by:
            keys = [*apart, *(key for key in keys if key.is_a_unit and key.column != apart[0].column)]
        return RowFacts(keys, body.moments, not dates.counter, records, movers, balance)

    def _in_one_currency(self, keys: list[Key], body: Body) -> list[Key]:
        """Where an amount stands in each row's currency and again in one for all, the latter is read."""
        amounts = [column for column in body.numbers.columns.tolist() if is_amount(self.headings[column])]
        mixed = [key for key in keys if names_a_unit(key.heading) and (key.column or 0) - 1 in amounts]
        single = [
            key
            for key in body.labels
            if len(key.labels) == 1 and any(map(names_a_unit, words_of(key.heading)))
        ]
        if not mixed or not any((key.column or 0) - 1 in amounts for key in single):
            return keys
        columns = [(key.column or 0) - 1 for key in mixed]
        body.numbers.keep(np.ones(len(body.moments), bool), ~np.isin(body.numbers.columns, columns))
        self.notes.guess(
            f"{self._shown(columns)} is in several currencies, and is not read.", "{value} reads it."
        )
        return [key for key in keys if key not in mixed]

    def _ledger(self, body: Body) -> tuple[NumberBlock, Ledger] | None:
        """The balance shows which rows moved money even where another column is asked for."""
        block = body.numbers
        if self.values.given:
            numeric = [column for column in self.others if self.table.holds(column, Kind.NUMBER)]
            block = NumberBlock(self.table.grid, block.rows, numeric[:_MOST_SEARCHED])
        ledger = find_ledger(block.values, body.moments)
        is_a_meter = (
            ledger and not body.labels[1:] and is_meter(body.moments, block.values[:, ledger.balance])
        )
        return (block, ledger) if ledger and not is_a_meter and body.labels else None

    def _take(self, sifted: Sifted, body: Body) -> list[Key]:
        self.notes += sifted.notes
        self.questions += sifted.questions
        body.keep(sifted.kept)
        return [sifted.apart.taking(sifted.kept)] if sifted.apart else []

    def _from_meters(
        self, numbers: NumberBlock, rows: RowFacts, dates: Dates, labels: list[Key]
    ) -> Found | None:
        """Dials that are read now and then. A column that is one's rise lends it its name."""
        if (
            not rows.are_records
            or rows.keys
            or labels[1:]
            or self.settings.combine
            or self.drivers
            or dates.counter
        ):
            return None
        found = meters(numbers, self.headings, rows.moments)
        if not found or self.values.skipped:
            return None
        series = [
            Raw(
                Identity("").measuring(shown(named, self.headings), False),
                *daily_use(rows.moments, numbers.values[:, place]),
                NumberStyle(),
                place=named,
            )
            for place, named in found.items()
        ]
        dials = numbers.columns[list(found)].tolist()
        uses = dict.fromkeys(dials, (Use.ASIDE, "A meter's readings"))
        uses |= dict.fromkeys(
            found.values(), (Use.MEASURE, "A meter's use, spread over the days between readings")
        )
        measures = Measures(dict.fromkeys(found.values(), "sum"), uses, False)
        self.notes.guess(
            f"{self._shown(dials)} is a meter read now and then, so its use is spread over the days between.",
            "{combine:last} takes the readings as they stand.",
        )
        facts, (roles, _) = self._facts(numbers, measures, [], False), self._roles(measures, [], labels)
        return Found(series, replace(dates, grain=Grain.DAY), facts, roles, step=step_for(rows.moments))

    def _from_columns(
        self, numbers: NumberBlock, free: list[int], rows: RowFacts, dates: Dates, labels: list[Key]
    ) -> Found:
        measures = self.values.choose(numbers, free, rows, self._is_continental(), self.notes)
        keys = [] if measures.counts_rows and not measures.columns and not self.options.by else rows.keys
        self.notes += [note for key in keys for note in key.notes]
        if (
            rows.are_records
            and not self.options.by
            and (split := [at.column or 0 for at in keys if _is_a_guess(at)])
        ):
            self.notes.guess(
                f"The records are split by {self._shown(split)}, though it may be only a detail of each.",
                "{by:none} adds them all up.",
            )
        records = rows.are_records or measures.counts_rows
        roles, notes = self._roles(measures, keys, labels)
        series = self._series(numbers, measures, keys, labels, rows.moments)
        found = Found(series, dates, self._facts(numbers, measures, keys, records), roles, records, notes)
        found.questions, found.structure = list(filter(None, [measures.question])), measures.structure
        codes = combined(keys, len(rows.moments)) if keys and not records else None
        further = [
            key for key in labels if key not in keys and not is_remark(key.heading) and not key.is_number
        ]
        found.has_details = codes is not None and any(_varies_within(key, codes) for key in further)
        found.is_long, found.counts_rows = bool(keys), not measures.columns
        if keys and not records:
            along_keys(found, keys, self.options)
            found.series = as_described(
                found.series, [key.labels[0] for key in labels if len(key.labels) == 1]
            )
        return found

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
        return describe_columns(roles, self.headings), Notes([*measures.notes, *notes])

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
                part, share = np.s_[rows, places[column]], measures.shares.get(column)
                whose = _whose(identity, heading, several, share)
                rule = rule_for(identity.measure) if identity.measure and rule == "sum" else rule
                raw = Raw(whose, own, numbers.values[part], *numbers.describe(part), rule, known)
                raw.line, raw.layer, raw.place = (
                    identity.name,
                    heading,
                    int(numbers.rows[rows[0]]) if keys else column,
                )
                raw.labels = {key.column: key.labels[key.codes[rows[0]]] for key in keys}
                raw.is_total, raw.is_tied = bool(share and share.is_total), bool(share and share.is_tied)
                series.append(raw)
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


def _whose(identity: Identity, heading: str, among_others: bool, share: Share | None) -> Identity:
    if not share:
        return identity.measuring(heading, among_others)
    is_named = share.label in heading
    name = identity.measuring(heading if is_named else f"{share.label} / {share.whole}", among_others).name
    return identity.measuring(share.whole, False)._replace(
        name=name, keys=(*identity.keys, (PART, share.label))
    )


def _blank(line: Line, dates: Dates) -> Flags:
    blank = ~dates.dated
    blank[blank] = kinds_of(line.texts[blank]) == Kind.BLANK
    return blank


def _varies_within(key: Key, series: Integers) -> bool:
    one = np.zeros(series.max() + 1, np.int64)
    one[series] = key.codes
    return bool(np.mean(one[series] != key.codes) > 0.3)


def _is_a_guess(key: Key) -> bool:
    return key.column is not None and not (is_dimension(key.heading) or key.is_a_unit)


def _is_doubtful(key: Key) -> bool:
    """Plain numbers, or labels under a heading such as Quarter, may not be meant as names."""
    return bool(unit_headed(key.heading)) or (key.is_number and not is_code(key.heading))
