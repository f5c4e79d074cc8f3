"""Reads a table whose periods run across: a row for each series, or a grid of years by months."""

from collections import Counter
from contextlib import suppress
from dataclasses import replace
from typing import Literal

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.periods.calendar import Integers
from xles.periods.fields import PARTS, Grain
from xles.periods.placing import Dates
from xles.periods.texts import Flags, Texts, any_along, groups
from xles.periods.words import unit_headed
from xles.reading.contents.cell_types import Kind, is_period, kinds_of
from xles.reading.contents.grid import UNSTORED, address, rows_named
from xles.reading.contents.numbers import BLANK, OTHER, NumberBlock, unstored
from xles.reading.contents.senses import rule_for, rule_of_a_table
from xles.reading.contents.vocabulary import is_code, total_of
from xles.reading.limits import check_series
from xles.reading.measures.case import Use
from xles.reading.measures.choice import choose_measures
from xles.reading.measures.profiles import Candidates
from xles.reading.measures.workings import MOST_RELATED
from xles.reading.result import ColumnRole, Role
from xles.reading.roles.columns import fill_down, period_lines
from xles.reading.roles.keys import Key, combined, needed_keys, planned_labels, repeats_in
from xles.reading.roles.period_parts import Line, give_role
from xles.reading.roles.row_labels import (
    Rows,
    label_rows,
    naming_keys,
    note_unused,
    told_apart,
    under_parents,
    without_needless_sections,
)
from xles.reading.roles.rows import check_no_extra_cells
from xles.reading.roles.time_axis import choose_lines, read_lines
from xles.reading.roles.title_dates import with_title_period
from xles.reading.series.arranging import Axis, along_layers, arrange, as_described
from xles.reading.series.column_notes import note_passed_over, note_planned
from xles.reading.series.identities import identify
from xles.reading.series.raw import Parsed, Raw
from xles.reading.settings import ALL, Settings
from xles.reading.structure.outline import Outline, Shape, Standing
from xles.reading.structure.rows import outline_of_rows
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import (
    NoColumnError,
    carried,
    columns_named,
    describe_columns,
    find_headings,
    plain,
    shown,
    without_words,
)
from xles.reading.tables.period_headings import is_year, spelled_out, split_period


class Across:
    def __init__(self, table: Table, settings: Settings, notes: Notes) -> None:
        check_no_extra_cells(table)
        self.table = table
        self.settings = settings
        self.options = settings.options
        self.notes = notes
        self.headings = find_headings(table, notes)
        by = columns_named(self.options.by, self.headings, "by")
        self.values = [column for column in table.columns if column not in by and self._holds_values(column)]
        self.beside = sorted(set(table.columns) - set(self.values))
        self.named, words = without_words(self.options.value, dict(enumerate(self._labels())), ALL)
        self.choosing = not words and not self.named
        self.choice = Notes()
        self._narrow_to_columns()
        over = {column: self.headings[column] for column in self.values}
        self.only, self.skipped = (
            settings.selection.columns(words, over, "period")
            for words in (settings.selection.only, settings.selection.skip)
        )
        self.skipped += settings.selection.columns(
            settings.selection.skip, {column: self.headings[column] for column in self.beside}
        )
        self.numbers = NumberBlock(table.grid, table.body, self.values)
        self.over = [line for row in table.header for line in self._heading_lines(row)]
        self.lines = self._period_lines()
        # Cells are taken year by year, since their order shows where a fiscal year begins.
        self.order: Literal["F", "C"] = "F" if self.lines[0].column is None else "C"

    def _labels(self) -> list[str]:
        wanted = self.table.body if self.options.value else self.table.body[:0]
        return self.table.grid.block(wanted, self.beside).labels()[0]

    def _narrow_to_columns(self) -> None:
        """--value names rows here, but it may also name the columns of the periods to read."""
        if self.named and not set(map(plain, self.named)) & set(map(plain, self._labels())):
            with suppress(NoColumnError):
                columns = columns_named(self.named, self.headings, "value")
                if columns and set(columns) <= set(self.values):
                    self.values = sorted(columns)
                    self.named = []

    def read(self) -> Parsed:
        numbers = self.numbers
        dates, moments, dated = self._dates()
        self._note_undated(dated)
        numbers.codes[~dated] = BLANK
        numbers.values[~dated] = np.nan
        dating = [line.column for line in self.lines if line.column is not None]
        periods = {} if dating else self._period_words(dates)
        labelling = [column for column in self.beside if column not in dating]
        rows = label_rows(self.table, self.headings, labelling, numbers, any_along(dated, 1), self.notes)
        valued = len(rows.places)
        columns = any_along(dated[rows.places], 0)
        if self.choosing:
            versions = rows.keys if len(rows.keys) > 1 and not self.options.by else []
            rows = rows.taking(~np.logical_or.reduce([rows.places < 0, *map(self._planned, versions)]))
            for line in self.over:
                columns &= ~self._planned(Key("", *line.texts.labels()))
        numbers.settle(np.s_[:, :], self.settings.decimal, False)
        compared = self._first_layer(columns, moments, dated) & (not dating)
        outline = outline_of_rows(rows, numbers, compared, bool(self.options.add))
        parents = self._parents(rows, outline)
        wanted = self._wanted(rows, outline, parents)
        texts = rows.texts
        rows = under_parents(rows, parents).taking(wanted)
        if outline.shape == Shape.STATEMENT:
            rows = without_needless_sections(rows)
        columns &= np.isin(self.values, self.only or self.values) & ~np.isin(self.values, self.skipped)
        if not columns.any() or not wanted.any():
            raise KindError("No period is left to read.", "Check {only} and {skip}.")
        numbers.keep(np.isin(np.arange(len(numbers.rows)), rows.places), columns)
        moments = moments[np.ix_(rows.places, columns)]
        dated = dated[np.ix_(rows.places, columns)]
        by_row, by_column = (
            _ranks(np.where(dated, moments, moments.min()).max(axis=axis)) for axis in (1, 0)
        )
        labels = [key for key in rows.keys if key.column not in self.skipped]
        keys = naming_keys(labels, by_row, numbers.rows, self.headings, self.options)
        alone = np.array([one not in (Standing.LOOSE, Standing.PART) for one in outline.standings])[wanted]
        naming = keys + told_apart(keys, numbers.rows, alone & (not dating))
        self.notes += [note for key in keys for note in key.notes]
        numbers.note_marks(self.notes)
        series, owners = self._series(naming, labels, self._column_keys(columns, by_column), moments, dated)
        if not self.options.by:
            grouping = {heading for raw in series[:1] for heading, _ in raw.identity.keys}
            unused = [key for key in labels if key not in keys and key.heading not in grouping]
            note_unused(unused, self.headings, self.notes)
        members: list[list[Raw]] = [[] for _ in texts]
        for place, row_series in zip(np.flatnonzero(wanted).tolist(), owners, strict=True):
            members[place] = row_series
        heading = next((key.heading for key in keys[::-1]), "")
        arranged = arrange(series, Axis(heading, texts, members, are_rows=True), outline, series)
        parsed = Parsed(
            arranged.series,
            dates,
            self._facts(dating, keys),
            [self._by_period(role, periods) for role in self._roles(dating, keys)],
            notes=self.choice,
            questions=[] if self.named else arranged.questions,
            structure=arranged.structure,
            rows=(len(rows.places), valued),
            has_marks=numbers.has_marks,
            rows_differ=not dating,
        )
        along_layers(parsed, self.options)
        parsed.series = self._chosen(as_described(parsed.series, self._descriptions(labels)))
        return parsed

    def _descriptions(self, labels: list[Key]) -> list[str]:
        """What is said of the whole table: in a column with one label, or else in its title."""
        return [*(key.labels[0] for key in labels if len(key.labels) == 1), self.table.title]

    def _first_layer(self, columns: Flags, moments: Integers, dated: Flags) -> Flags:
        """Where each period has several columns, such as units and price, those of the largest."""
        periods = _ranks(np.where(dated, moments, moments.min()).max(axis=0))
        lines = [line for line in self.over if line not in self.lines and line.role in ("", "count")]
        if not columns.any() or not repeats_in([], periods[columns]):
            return columns
        layers = combined([Key("", *line.texts.labels()) for line in lines], len(columns))
        sizes = np.bincount(layers, np.nansum(np.abs(self.numbers.values), axis=0) * columns)
        return np.asarray(columns & (layers == np.argmax(sizes)))

    def _wanted(self, rows: Rows, outline: Outline, parents: Flags) -> Flags:
        """Without the totals that say nothing new, unless they are asked for, or their parts get no total."""
        selection = self.settings.selection
        standings = np.array(outline.standings, object)
        needless = (standings == Standing.NEEDLESS) | (parents & (outline.shape != Shape.STATEMENT))
        if self.options.by and outline.shape in (Shape.WHOLE, Shape.LIST):
            needless |= standings == Standing.TOTAL
        asked = {plain(word) for word in (*self.named, *selection.only)}
        if asked:
            needless &= [not asked & {plain(text), *plain(text).split(" / ")} for text in rows.texts]
        is_summed = self.options.add is not False and rule_of_a_table(self.table.title) == "sum"
        needless &= [is_summed or line not in outline.derived for line in range(len(needless))]
        if needless.any():
            self.notes.detail(f"Skipped {rows_named(self.table.body[rows.places[needless]])}: totals.")
        return ~needless & selection.records(self.table.body[rows.places], rows.keys, self.headings)

    def _parents(self, rows: Rows, outline: Outline) -> Flags:
        """Only where their members need them, since several have one name."""
        parents = np.zeros(len(rows.texts), bool)
        for line, (form, terms) in outline.derived.items() if len(set(rows.texts)) < len(rows.texts) else ():
            parents[line] = form == "sum" and min(terms) > line
        return parents

    def _planned(self, key: Key) -> Flags:
        labels = planned_labels(key)
        self.choice += note_planned(labels)
        return key.among(labels)

    def _roles(self, dating: list[int], keys: list[Key]) -> list[ColumnRole]:
        roles: dict[int, tuple[Role, str]] = dict.fromkeys(
            self.table.columns, ("unused", "No period that is read")
        )
        roles |= dict.fromkeys(self.beside, ("unused", "Not needed to tell the rows apart"))
        roles |= dict.fromkeys(dating, ("period", "With the headings, names the periods"))
        roles |= dict.fromkeys(self.numbers.columns.tolist(), ("measure", "The values of one period"))
        roles |= dict.fromkeys(self.skipped, ("unused", "Left out, as asked"))
        roles |= {key.column: ("key", "Names the series") for key in keys if key.column is not None}
        return describe_columns(roles, self.headings)

    def _period_words(self, dates: Dates) -> dict[int, str]:
        """The date of each column that has a period to itself."""
        if dates.counter or dates.yearless:
            return {}
        unit: Literal["M", "D"] = "M" if dates.grain == Grain.MONTH else "D"
        words = np.datetime_as_string(dates.moments[dates.dated].astype("datetime64[s]"), unit).tolist()
        uses = Counter(words)
        columns = np.array(self.values)[dates.dated].tolist()
        return {column: word for column, word in zip(columns, words, strict=True) if uses[word] == 1}

    def _by_period(self, role: ColumnRole, periods: dict[int, str]) -> ColumnRole:
        """Where headings repeat, a column is left out by its date: its letter changes in a rolling export."""
        if role.word == role.heading or role.column not in periods:
            return role
        role = replace(role, exclusion=periods[role.column])
        if role.exclusion in self.settings.selection.skip:
            return replace(role, role="unused", reason="Left out, as asked")
        return role

    def _holds_values(self, column: int) -> bool:
        table = self.table
        heading = self.headings[column]
        if column < (table.across or 0):
            return False
        is_label = table.counts[Kind.NUMBER :, column].any() and not table.holds(column, Kind.NUMBER)
        if is_period(table.kinds[table.header, column]).any() or heading[:1].isdigit():
            return not (is_label and column == table.columns[0])  # The corner may hold the year.
        return not is_label and not (column == table.columns[-1] and self._is_last_label(column))

    def _is_last_label(self, column: int) -> bool:
        texts = self.table.grid.block(self.table.sample[:5], [column]).texts()
        heading = self.headings[column]
        return is_code(heading) or (bool(unit_headed(heading)) and all(map(is_year, texts)))

    def _heading_lines(self, row: int) -> list[Line]:
        """A heading row, or its periods and its other words where cells read like "Sales 2024"."""
        grid = self.table.grid
        texts = spelled_out(grid.block([row], self.values).texts())
        if row != self.table.header[-1]:
            texts = carried(texts)
        if UNSTORED in texts:
            raise KindError(unstored(row, self.values[texts.index(UNSTORED)]))
        corner = [text for text in grid.block([row], self.beside).texts() if text][-1:]
        whole = self._line(texts, corner[0].rpartition("\\")[2] if corner else "")
        if whole.role and np.mean(whole.kinds == Kind.TEXT) < 0.1:
            return [whole]
        pieces = [split_period(text) for text in texts]
        if sum(bool(period and rest) for period, rest in pieces) < 2:
            return [whole]
        rests = [rest if period else "" for period, rest in pieces]
        # "2024 Total" is a subtotal, unless every column is headed so.
        is_total = [total_of(rest) is not None and len(set(rests)) > 1 for rest in rests]
        periods = [
            "Total" if total else period or rest
            for (period, rest), total in zip(pieces, is_total, strict=True)
        ]
        return [self._line(periods, ""), self._line(rests, "")]

    def _line(self, texts: list[str], heading: str) -> Line:
        cells = Texts.of(texts)
        kinds = kinds_of(cells)
        if np.mean(kinds == Kind.TEXT) > 0.1:
            kinds = kinds_of(cells, foreign=True)
        numbered = np.mean(kinds == Kind.NUMBER) > 0.5
        unit = unit_headed(heading)
        # The corner usually names the column below it, unless nothing down there is a period.
        fits = unit and not any(self.table.holds(at, Kind.NUMBER, Kind.DATE, Kind.PART) for at in self.beside)
        line = give_role(Line(heading if fits else "", cells, cells, kinds))
        if numbered and not line.role:
            line = give_role(Line("date", cells, cells, kinds))
        line.certain = True
        return line

    def _period_lines(self) -> list[Line]:
        """The heading rows, and in a grid the columns, that name the period."""
        over = self.over
        roles = {line.role for line in over}
        down = period_lines(self.table, self.beside, self.headings)
        if "date" in roles or ("year" in roles and len(roles - {""}) > 1):
            down = [
                line for line in down if line.role in ("clock", "day") and line.certain and "date" in roles
            ]
        elif any(line.role == "period" and line.size > PARTS[Grain.PERIOD] for line in over):
            down = []  # more periods than a year has
        elif "year" in roles:
            down = [line for line in down if line.role not in ("date", "year") and line.certain]
        elif not roles & {"clock", "half"} and not any(line.size in (23, 24, 31) for line in over):
            down = [line for line in down if line.role == "year"]
        for line in over:
            if line.role == "half" and len(line.texts) >= 24:
                line.role = "hour"
        lines = choose_lines([line for line in over if line.role] + down)
        if not any(line.column is None for line in lines):
            raise KindError(
                f"The headings in {rows_named(self.table.header)} cannot be read as periods. "
                "Write them like 2024-03.",
                "Or name a column of dates with {date}.",
            )
        return with_title_period(lines, self.table, self.notes)

    def _dates(self) -> tuple[Dates, Integers, Flags]:
        """The dates, and for each cell its moment and whether it has one."""
        lines = self.lines
        shape = self.numbers.codes.shape
        order = self.order
        day_first = self.options.day_first
        wanted = self.settings.frequency
        if all(line.column is None for line in lines):
            dates = read_lines(lines, [None] * len(lines), day_first, wanted)
            return dates, np.broadcast_to(dates.moments, shape), np.broadcast_to(dates.dated, shape)
        rows, columns = (index.ravel(order) for index in np.indices(shape, np.int64))
        for line in lines[:-1]:
            if line.column is not None and len(self.beside) > 1:
                fill_down(line, self.notes)
        dates = read_lines(
            lines, [columns if line.column is None else rows for line in lines], day_first, wanted
        )
        return dates, dates.moments.reshape(shape, order=order), dates.dated.reshape(shape, order=order)

    def _note_undated(self, dated: Flags) -> None:
        has_value = self.numbers.codes > OTHER
        if not (dated & has_value).any():
            raise KindError(
                self.numbers.describe(np.s_[:, :])[1] or "There are no numbers under the periods."
            )
        lost = has_value & ~dated
        columns, rows = (~any_along(dated, axis) & any_along(lost, axis) for axis in (0, 1))
        if columns.any():
            skipped = names([shown(column, self.headings) for column in np.array(self.values)[columns]])
            self.notes.detail(f"Skipped {skipped}: totals, or no periods of the series.")
        if rows.any():
            self.notes.detail(f"Skipped {rows_named(self.table.body[rows])}: totals, or rows with no period.")
        if (cells := np.argwhere(lost & ~columns & ~rows[:, None])).size:
            first = address(self.table.body[cells[0, 0]], self.values[cells[0, 1]])
            self.notes.warning(f"Skipped numbers on days that do not exist, the first in cell {first}.")

    def _column_keys(self, columns: Flags, periods: Integers) -> list[Key]:
        """The headings, such as Actual and Budget, that tell columns of one period apart."""
        lines = [line for line in self.over if line not in self.lines and line.role in ("", "count")]
        keys = [Key("", *line.texts[columns].labels()) for line in lines]
        needed = needed_keys(keys, periods)
        for key in keys:
            labels = [label for label in key.labels if label and not unit_headed(label.rstrip("s"))]
            if key not in needed and len(labels) > 1:
                self.notes.guess(f"The periods headed {names(labels)} are read as one series.")
        return needed

    def _series(
        self, keys: list[Key], labels: list[Key], tops: list[Key], moments: Integers, dated: Flags
    ) -> tuple[list[Raw], list[list[Raw]]]:
        """The series, and those of each row. Where several rows make one series, only the first has it."""
        numbers = self.numbers
        row_codes, row_series = identify(keys, len(numbers.rows), labels)
        column_codes, column_series = identify(tops, len(numbers.columns))
        check_series(len(row_series) * len(column_series))
        series = []
        owners = [list[Raw]() for _ in row_codes]
        for identity, rows in zip(row_series, groups(row_codes), strict=True):
            for top, columns in zip(column_series, groups(column_codes), strict=True):
                part = np.s_[rows[:, None], columns]
                whose = identity.measuring(top.name, True)
                whose = whose._replace(name=whose.name or "Value")
                has_date = dated[part].ravel(self.order)
                times = moments[part].ravel(self.order)
                values = numbers.values[part].ravel(self.order)
                raw = Raw(
                    whose, times[has_date], values[has_date], *numbers.describe(part), rule_for(whose.name)
                )
                raw.line = identity.name
                raw.layer = top.name
                raw.place = int(numbers.rows[rows[0]])
                owners[rows[0]].append(raw)
            series += owners[rows[0]]
        return series, owners

    def _chosen(self, series: list[Raw]) -> list[Raw]:
        """Here --value and --driver name series, since they have no columns of their own."""
        drivers = {word: _named(word, series, "driver") for word in self.options.driver or ()}
        if self.named:
            series = [raw for word in self.named for raw in _named(word, series, "value")]
        elif self.choosing:
            series = self._without_workings(series)
        taken = {id(raw) for matching in drivers.values() for raw in matching}
        series = list({id(raw): raw for raw in series if id(raw) not in taken}.values())
        for word, matching in drivers.items():
            if problem := next((raw.problem for raw in matching if raw.problem), ""):
                raise KindError(f"The driver {quoted(word)} must hold numbers. {problem}")
            by_keys = {raw.identity.keys: raw for raw in matching}
            for raw in series:
                if driver := matching[0] if len(matching) == 1 else by_keys.get(raw.identity.keys):
                    raw.drivers[word] = driver.moments, driver.values
                    if driver.style.percent:
                        raw.percent_drivers |= {word}
        if not series:
            raise KindError("Every row is named as a driver, so none is left to forecast.")
        return series

    def _without_workings(self, series: list[Raw]) -> list[Raw]:
        """The rows of a forecast made by hand, and of its errors."""
        moments = series[0].moments
        if not 1 < len(series) <= MOST_RELATED or any(
            not np.array_equal(raw.moments, moments) for raw in series
        ):
            return series
        values = np.column_stack([raw.values for raw in series])
        alone = np.zeros(len(moments), np.intp)
        choice = choose_measures(
            Candidates([raw.name for raw in series], values, moments, alone, are_rows=True)
        )
        workings = sorted(one.place for one in choice.case.aside if not series[one.place].is_tied)
        self.choice += note_passed_over([(series[place].name, Use.WORKING) for place in workings])
        return [raw for place, raw in enumerate(series) if place not in workings]

    def _facts(self, by_rows: list[int], keys: list[Key]) -> list[tuple[str, str]]:
        numbers = self.numbers
        periods = f"the headings in {rows_named(self.table.header)}"
        if by_rows:
            periods += f", with {names([shown(column, self.headings) for column in by_rows])}"
        cells = ":".join(address(numbers.rows[end], numbers.columns[end]) for end in (0, -1))
        layout = "a grid of periods by periods" if by_rows else "a row for each series"
        facts = [("Layout", layout), ("Data", cells), ("Periods", periods)]
        if by := [shown(key.column, self.headings) for key in keys if key.column is not None]:
            facts.append(("Series by", names(by)))
        return facts


def _named(word: str, series: list[Raw], option: str) -> list[Raw]:
    if matching := [raw for raw in series if plain(word) in (plain(raw.name), *plain(raw.name).split(" / "))]:
        return matching
    choices = names([raw.name for raw in series])
    raise NoColumnError(
        f"There is no series {quoted(word)}. The series are {choices}.", f"Check {{{option}}}."
    )


def _ranks(numbers: Integers) -> Integers:
    return np.unique(numbers, return_inverse=True)[1]
