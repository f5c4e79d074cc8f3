"""Finds the tables in a grid: their titles, heading rows and bodies."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from string import ascii_uppercase, digits

import numpy as np

from xles.periods.calendar import Integers
from xles.periods.texts import Flags, any_along
from xles.periods.words import unit_headed
from xles.reading.contents.cell_types import Kind, Kinds, is_period, sample_kinds
from xles.reading.contents.grid import Grid, address
from xles.reading.tables.period_headings import first_period_column, is_year

_LOOK_AHEAD = 5
_DETAIL_ROWS = 5


@dataclass(eq=False)
class Table:
    grid: Grid
    kinds: Kinds
    """Of the grid's first rows."""
    titles: list[int]
    header: list[int]
    across: int | None = None
    """The first column of periods, where they run across."""
    body: Integers = field(default_factory=lambda: np.empty(0, np.int64))
    columns: list[int] = field(default_factory=list)

    @cached_property
    def sample(self) -> Integers:
        """The rows of the body that hold numbers, as far as kinds are known. A log may have only dates."""
        rows = self.body[self.body < len(self.kinds)]
        kinds = self.kinds[rows][:, self.columns]
        numbered = any_along(kinds == Kind.NUMBER, 1)
        dated = any_along(kinds == Kind.DATE, 1)
        is_log = dated.sum() > max(_LOOK_AHEAD, 20 * numbered.sum()) and not numbered[dated].any()
        return rows[dated if is_log or (not numbered.any() and len(rows) < len(self.body)) else numbered]

    @cached_property
    def counts(self) -> Integers:
        """For each kind and column, its cells in the sample."""
        kinds = self.kinds[self.sample]
        return np.array([(kinds == kind).sum(axis=0) for kind in Kind])

    def holds(self, column: int, *kinds: Kind) -> bool:
        """Whether at least half of what the column holds is of these kinds."""
        counts = self.counts[:, column].tolist()
        return 2 * sum(counts[kind] for kind in kinds) >= max(sum(counts[Kind.NUMBER :]), 1)

    @property
    def title(self) -> str:
        return " ".join(self.grid.row(self.titles[-1])) if self.titles else ""

    @property
    def extent(self) -> str:
        """Its cells, as `A1:D30`."""
        last = self.sample[-1] if self.body[-1] < len(self.kinds) else self.body[-1]
        return (
            f"{address([*self.header, self.body[0]][0], self.columns[0])}:{address(last, self.columns[-1])}"
        )

    def reach(self, others: Sequence["Table"]) -> str:
        """Its cells as a range that is open towards later periods, unless another table is in the way."""
        first, last = self.extent.split(":")
        is_last = all(other.body[0] <= self.body[0] for other in others)
        if self.across is not None:
            return f"{first}:{last.lstrip(ascii_uppercase)}"
        return f"{first}:{last.rstrip(digits) if is_last else last}"

    @property
    def size(self) -> int:
        return int(self.counts[Kind.NUMBER, self.columns].sum()) * len(self.body) // max(len(self.sample), 1)

    @property
    def is_dated(self) -> bool:
        """Whether it looks, at a glance, as if it had periods."""
        if self.across is not None:
            return True
        named = self.counts[Kind.DATE] + self.counts[Kind.PART]
        headed = (unit_headed(self.grid.text(row, at)) for row in self.header for at in self.columns[:50])
        return len(self.sample) > 1 and (
            bool((named[self.columns] > len(self.sample) / 2).any()) or any(headed)
        )


def find_tables(grid: Grid) -> list[Table]:
    """The tables that hold numbers, top to bottom and left to right."""
    kinds = sample_kinds(grid)
    _take_details_as_words(grid, kinds)
    tables = _Scan(grid, kinds).tables()
    for table in tables:
        rows = np.append(table.body[table.body < len(kinds)], table.header).astype(np.int64)
        table.columns = np.flatnonzero(kinds[rows].any(axis=0)).tolist()
    return [part for table in tables if len(table.sample) for part in _side_by_side(table)]


def _take_details_as_words(grid: Grid, kinds: Kinds) -> None:
    """Statistics offices head each column with rows such as Unit, Start and Count, which are no data."""
    dated = kinds == Kind.DATE
    if not dated.any():
        return
    column = int(np.argmax(dated.sum(axis=0)))
    top = first = int(np.argmax(dated[:, column]))
    beside = kinds[:, column + 1 :]
    while top and kinds[top - 1, column] in (Kind.TEXT, Kind.BLANK) and kinds[top - 1].any():
        top -= 1
    if first - top < _DETAIL_ROWS or unit_headed(grid.text(first - 1, column)):
        return
    opens_with_words = (beside[top] == Kind.TEXT).any() and not (beside[top] == Kind.NUMBER).any()
    if opens_with_words and dated[first:, column].mean() > 0.5 and (beside[first - 1] != Kind.NUMBER).all():
        details = beside[top:first]
        details[details > Kind.MISSING] = Kind.TEXT


class _Scan:
    """Walks down the grid, and starts a table at each row of headings."""

    def __init__(self, grid: Grid, kinds: Kinds) -> None:
        self.grid = grid
        self.kinds = kinds
        self.numbers = kinds == Kind.NUMBER
        self.words = kinds == Kind.TEXT
        self.filled = any_along(kinds > Kind.MISSING, 1)
        self.data = any_along(self.numbers | (kinds == Kind.DATE), 1)
        self.data_rows = np.flatnonzero(self.data)
        self.number_rows = np.flatnonzero(self.numbers.any(axis=1))

    def tables(self) -> list[Table]:
        tables = [Table(self.grid, self.kinds, [], [])]
        for row in self._candidates():
            current = tables[-1]
            last = current.header[-1] if current.header else -1
            if row <= last:
                continue
            on_top = not self.data[last + 1 : row].any()
            across = (
                None if self._carries_on(row, current) else first_period_column(self.grid, self.kinds, row)
            )
            if across is None and not self._is_heading(row, current, on_top):
                continue
            if on_top and current.header and self.kinds[last + 1 : row].any(axis=1).all():
                current.header += [between for between in range(last + 1, row + 1) if self.filled[between]]
                current.across = across if current.across is None else current.across
            elif across is not None or not self._repeats(row, current):
                tables.append(Table(self.grid, self.kinds, *self._above(row, last), across))
            if across is not None and self._numbers_the_periods(row + 1, across):
                tables[-1].header.append(row + 1)
        ends = [[*table.titles, *table.header][0] for table in tables[1:]]
        for table, end in zip(tables, [*ends, self.grid.height], strict=True):
            table.body = np.arange(table.header[-1] + 1 if table.header else 0, end)
        return tables

    def _candidates(self) -> list[int]:
        """Rows that do not simply carry on the numbers of the row above, and have data below."""
        if not len(self.data_rows):
            return []
        counts = self.numbers.sum(axis=1)
        shared = np.append(0, (self.numbers[1:] & self.numbers[:-1]).sum(axis=1))
        rows = np.flatnonzero(self.filled & (2 * shared <= counts))
        return rows[rows < self.data_rows[-1]].tolist()

    def _carries_on(self, row: int, current: Table) -> bool:
        """A row of data stays one even if its numbers happen to run 1, 2, 3 or 2010, 2011."""
        if not self.numbers[row].any():
            return False
        if current.across is None:
            return bool((is_period(self.kinds[row]) & self._dated(self._below(row))).any())
        labels = set(self.grid.block([row], range(current.across)).texts())
        corner = self.grid.block(current.header, range(current.across)).texts()
        is_named = bool(labels - {"", *corner}) and not is_period(self.kinds[row]).any()
        years = self.grid.row(row)[-3:]
        return is_named and (row - 1 in current.header or not all(map(is_year, years)))

    def _dated(self, below: Kinds) -> Flags:
        return np.asarray(is_period(below).sum(axis=0) > len(below) / 2)

    def _numbers_the_periods(self, row: int, across: int) -> bool:
        """Month numbers under a row of years: labelled Month, or not at all."""
        label = " ".join(self.grid.block([row], range(across)).texts()).strip()
        if not self.numbers[row].any() or (label and unit_headed(label) in (None, "date")):
            return False
        if any(map(str.isdigit, label)):  # FY2020 opens a row of that year's figures.
            return False
        return bool(label) or first_period_column(self.grid, self.kinds, row) is not None

    def _below(self, row: int) -> Kinds:
        """The next rows of data, and the next with numbers, since the first dates may have none."""
        nearest = (
            rows[np.searchsorted(rows, row, side="right") :][:_LOOK_AHEAD]
            for rows in (self.data_rows, self.number_rows)
        )
        return self.kinds[np.union1d(*nearest)]

    def _is_heading(self, row: int, current: Table, on_top: bool) -> bool:
        """Whether the row has words where those below have numbers. `on_top`, no data has come yet."""
        below = self._below(row)
        words = self.words[row]
        periods = is_period(self.kinds[row])
        numeric = any_along(below == Kind.NUMBER, 0)
        dated = self._dated(below)
        headed = int(((words | periods) & numeric).sum())
        columns = int(numeric.sum())
        if (periods & dated).any():
            return False
        says_date = (words & (dated | numeric)).any() and any(
            unit_headed(self.grid.text(row, at)) for at in np.flatnonzero(words)[:5].tolist()
        )
        if self.data[row]:
            # Numbers can head columns too, as the numbers of stores do.
            opens = not current.header and (dated & ~self.numbers[row]).any() and len(self.kinds) > 2
            return bool(says_date or (on_top and (opens or headed > self.numbers[row].sum())))
        several = words.sum() > 1
        if on_top:
            is_title = not several and words[0] and 2 * headed < columns
            over_a_log = not columns and several and (words & dated).any()
            return bool(
                (headed and not is_title) or over_a_log or (says_date and (current.header or not columns))
            )
        if columns == 1 and not several and not dated.any():
            return False  # a stray word in a single column of numbers
        apart = not self.data[row - 1]
        return bool(2 * headed > columns and (apart or (several and current.across is None)))

    def _repeats(self, row: int, current: Table) -> bool:
        """Whether this is the heading again, as on each page of a printed report."""
        yearless = (self._below(row) == Kind.PART).any() and not (self._below(row) == Kind.DATE).any()
        return not yearless and any(self.grid.row(row) == self.grid.row(other) for other in current.header)

    def _above(self, row: int, taken: int) -> tuple[list[int], list[int]]:
        """The title rows, and the heading rows down to this one."""
        first = int(np.argmax(self._below(row).any(axis=0) | (self.kinds[row] > 0)))
        top = row
        while top - 1 > taken and self._is_caption(top - 1):
            top -= 1
        header = [row]
        while header[0] > top and (self.kinds[header[0] - 1, first + 1 :] > Kind.MISSING).any():
            header.insert(0, header[0] - 1)
        titles = [above for above in range(top, header[0]) if self.filled[above]]
        if self.data[:top].any():
            titles = titles[-1:]  # the others are footnotes to the table before
        return titles, header

    def _is_caption(self, row: int) -> bool:
        """A row of words, or of years alone."""
        if not self.data[row]:
            return not (self.kinds[row] == Kind.PART).any() or (self.kinds[row] > 0).sum() > 1
        cells = np.flatnonzero(self.numbers[row] | (self.kinds[row] == Kind.DATE)).tolist()
        alone = (self.kinds[row] > 0).sum() == 1 and (row == 0 or not self.data[row - 1])
        return alone or (
            all(is_year(self.grid.text(row, at)) for at in cells) and not self.data[:row][-1:].any()
        )


def _side_by_side(table: Table) -> list[Table]:
    """A table for each column of dates that has numbers of its own beside it."""
    dated = [column for column in table.columns if table.holds(column, Kind.DATE)]
    if table.across is not None or len(dated) < 2:
        return [table]
    bounds = [*dated, table.columns[-1] + 1]
    if not all(
        any(table.holds(at, Kind.NUMBER) for at in range(start, stop)) for start, stop in pairwise(bounds)
    ):
        return [table]
    grid = table.grid
    cells = [[text for text in grid.block(table.sample, [column]).texts() if text] for column in dated]
    headings = {tuple(grid.block(table.header[-1:], [column]).texts()) for column in dated}
    parted = all(column - 1 not in table.columns for column in dated[1:])
    alike = len(set(np.diff(bounds))) == 1 and all(len(set(texts)) == len(texts) for texts in cells)
    if all(texts == cells[0] for texts in cells) or not (parted or alike or len(headings) == 1):
        return [table]
    numbered = table.kinds[table.sample] == Kind.NUMBER
    rows = [numbered[:, start:stop].any(axis=1).sum() for start, stop in pairwise(bounds)]
    if not parted and any(len(texts) < 0.8 * count for texts, count in zip(cells, rows, strict=True)):
        return [table]  # a date that only some records have
    bounds[0] = 0
    return [
        replace(table, columns=[column for column in table.columns if start <= column < stop])
        for start, stop in pairwise(bounds)
    ]
