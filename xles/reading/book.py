"""A source whose sheets are opened once each, and cut to the range that was asked for."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import quoted
from xles.options import ReadOptions
from xles.periods.texts import Texts
from xles.reading.contents.cell_types import Kind, kinds_of
from xles.reading.contents.formulas import column_of
from xles.reading.contents.grid import Grid, address
from xles.reading.formats.opening import Source
from xles.reading.tables.boundaries import Table, find_tables

_CORNER = r"\$?([A-Z]{0,3})\$?([1-9]\d{0,8})?"
_RANGE = re.compile(rf"(?:(.+)!)?{_CORNER}:{_CORNER}", re.IGNORECASE)
_ENDLESS = 1 << 30


class Area(NamedTuple):
    sheet: str
    rows: range
    columns: range

    @classmethod
    def of(cls, text: str) -> "Area":
        match = _RANGE.fullmatch(text.strip())
        if match and any(match.groups()[1:3]):
            sheet, left, top, right, bottom = match.groups("")
            rows = range(int(top or 1) - 1, int(bottom or _ENDLESS))
            columns = range(max(column_of(left), 0), column_of(right) + 1 or _ENDLESS)
            if rows and columns:
                return cls(sheet.removeprefix("'").removesuffix("'").replace("''", "'"), rows, columns)
        raise KindError(
            f"{quoted(text)} is no range.", "Write {range} as A3:N40, or as A3:N to the last row."
        )


class Book:
    def __init__(self, source: Source) -> None:
        self.sheets = source.sheets
        self.visible = source.visible
        self._open = source.grid
        self._grids: dict[str, Grid] = {}
        self._tables: dict[tuple[str, Area | None], tuple[Grid, list[Table]]] = {}
        self.area: Area | None = None
        self.asked_sheet = ""

    def asked(self, options: ReadOptions) -> "Book":
        """The same sheets, for a reading with these options."""
        book = Book(Source("", self.sheets, self.visible, self._open))
        book._grids = self._grids
        book._tables = self._tables
        book.area = Area.of(options.range) if options.range else None
        if self.sheets:
            book.asked_sheet = (options.sheet or (book.area.sheet if book.area else "")).strip()
        return book

    @property
    def cells(self) -> int:
        """On the sheets that have been opened."""
        return sum(len(grid.cells) for grid in self._grids.values())

    def grid(self, name: str) -> Grid:
        return self._opened(name)[0]

    def tables(self, name: str) -> list[Table]:
        return self._opened(name)[1]

    def note_beyond(self, name: str, notes: Notes) -> None:
        """A range that was right last month may cut off this month's figures."""
        if not (area := self.area) or name not in self._grids:
            return
        grid = self._grids[name]
        rows = area.rows[: max(grid.height - area.rows.start, 0)]
        columns = area.columns[: max(grid.width - area.columns.start, 0)]
        edges = [(range(rows.stop, min(rows.stop + 1, grid.height)), columns[:1]), (rows[:1], [columns.stop])]
        for down, across in edges:
            if len(down) and len(across) and Kind.DATE in kinds_of(grid.block(down, across)):
                text = f"The periods go on beyond the range, in cell {address(down[0], across[0])}."
                notes.warning(text, "If they are wanted, widen {range}.")

    def _opened(self, name: str) -> tuple[Grid, list[Table]]:
        if name not in self._grids:
            self._grids[name] = self._open(name)
        if (name, self.area) not in self._tables:
            grid = _within(self._grids[name], self.area) if self.area else self._grids[name]
            self._tables[name, self.area] = grid, find_tables(grid)
        return self._tables[name, self.area]


def _within(grid: Grid, area: Area) -> Grid:
    """The cells outside are blank, so that all keep their addresses."""
    widths = np.minimum(grid.widths[: area.rows.stop], area.columns.stop)
    widths[: area.rows.start] = 0
    firsts = grid.firsts[: len(widths)]
    ends = grid.cells.ends.copy()
    for column in range(min(area.columns.start, grid.width)):
        places = firsts[widths > column] + column
        ends[places] = grid.cells.starts[places]
    cells = Texts(grid.cells.data, grid.cells.starts, ends)
    return replace(grid, cells=cells, firsts=firsts, widths=widths, top=min(area.rows.start, len(widths)))
