"""The strip of inputs, results, chart and notes that stands beside a table.

It shares its rows with the table, so it never changes a row's height: long text takes several rows.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import charts, sheets
from xles.books.style import Look
from xles.study.period_names import Value

TWO_BLOCKS = (21, 18, 3, 25, 14)
"""Widths for two blocks side by side, each a label and a value."""
ONE_BLOCK = (26, 11, 11, 11, 11, 11)
"""Widths for a label and up to five values."""
CHART_ROWS = 18


@dataclass
class Block:
    """Labelled rows under a small heading."""

    sheet: Worksheet
    columns: Sequence[str]
    row: int

    def cells(self, label: str) -> list[str]:
        """Start a row, and return the addresses for its values."""
        sheets.put(self.sheet, f"{self.columns[0]}{self.row}", label, Look.LABEL)
        self.row += 1
        return [f"{column}{self.row - 1}" for column in self.columns[1:]]

    def cell(self, label: str) -> str:
        return self.cells(label)[0]

    def add(
        self, label: str, values: Sequence[Value], number_format: str, look: Look = Look.NUMBER
    ) -> list[str]:
        """Write a row, and return its values' absolute addresses."""
        addresses = self.cells(label)
        for address, value in zip(addresses, values, strict=True):
            sheets.put(self.sheet, address, value, look, number_format)
        return [sheets.fixed(address) for address in addresses]


@dataclass
class Panel:
    sheet: Worksheet
    first_column: int
    widths: Sequence[float]
    row: int
    """The first free row, not counting the open blocks."""
    _blocks: list[Block] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.columns = [get_column_letter(self.first_column + n) for n in range(len(self.widths))]
        for column, width in zip(self.columns, self.widths, strict=True):
            self.sheet.column_dimensions[column].width = width

    def block(self, title: str, headings: Sequence[str] = ("",), beside: bool = False) -> Block:
        """A block with a column of values for each heading, below all else or `beside` the last block."""
        if not beside:
            self._close_blocks()
        first = len(self._blocks[-1].columns) + 1 if beside else 0
        columns = self.columns[first : first + 1 + len(headings)]
        sheets.put(self.sheet, f"{columns[0]}{self.row}", title, Look.SECTION)
        for column, heading in zip(columns[1:], headings, strict=True):
            sheets.put(self.sheet, f"{column}{self.row}", heading, Look.SECTION_RIGHT)
        self._blocks.append(Block(self.sheet, columns, self.row + 1))
        return self._blocks[-1]

    def chart(self, chart: Any) -> None:
        charts.place(self.sheet, chart, self.take(CHART_ROWS))
        self.row += 1

    def notes(self, title: str, *paragraphs: str) -> None:
        sheets.put_section(self.sheet, self.take(1), title)
        for paragraph in paragraphs:
            self._paragraph(paragraph, Look.TEXT)
        self.row += 1

    def calls(self, *formulas: tuple[str, str]) -> None:
        """The xles formulas that give the sheet's results, as text, each under what it gives."""
        sheets.put_section(self.sheet, self.take(1), "The same in one formula, with the xles add-in")
        for gives, formula in formulas:
            self._paragraph(f"{gives}:", Look.TEXT)
            self._paragraph(formula, Look.CODE)
        self.row += 1

    def take(self, rows: int) -> str:
        """The next free rows, across the whole panel."""
        self._close_blocks()
        self.row += rows
        return f"{self.columns[0]}{self.row - rows}:{self.columns[-1]}{self.row - 1}"

    @property
    def last_row(self) -> int:
        return max([self.row, *(block.row for block in self._blocks)]) - 1

    def _paragraph(self, text: str, look: Look) -> None:
        cells = self.take(sheets.lines_needed(text, sum(self.widths), look))
        sheets.put_paragraph(self.sheet, cells, text, look)

    def _close_blocks(self) -> None:
        if self._blocks:
            self.row = max(block.row for block in self._blocks) + 1
            self._blocks.clear()
