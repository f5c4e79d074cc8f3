"""Tables written a column at a time, and the hidden sheet of them that feeds the charts."""

from collections.abc import Sequence
from dataclasses import dataclass

from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import charts, sheets
from xles.books.style import Look
from xles.books.text import Stated
from xles.study.period_names import Value


@dataclass(frozen=True)
class Column:
    heading: str
    values: Sequence[Value]
    number_format: str | None = None
    look: Look = Look.NUMBER


def put_table(sheet: Worksheet, first_column: int, row: int, columns: Sequence[Column]) -> list[str]:
    """Write headings in `row` and the values under them. Returns each column's range of values."""
    left = [offset for offset, column in enumerate(columns) if column.look is Look.LABEL]
    sheets.put_headings(sheet, row, [column.heading for column in columns], first_column, left)
    ranges = []
    for number, column in enumerate(columns, first_column):
        letter = get_column_letter(number)
        sheets.put_column(sheet, letter, row + 1, column.values, column.look, column.number_format)
        ranges.append(f"{letter}{row + 1}:{letter}{row + len(column.values)}")
    return ranges


def make_room_for_filters(sheet: Worksheet, row: int) -> None:
    """A filter's button covers the right end of its heading."""
    for cell in sheet[row]:
        if cell.alignment.horizontal == "right":
            cell.alignment = Alignment("right", "center", wrap_text=True, indent=2)


class ChartData:
    """The charts' own tables, one under another, so that no visible sheet needs helper columns."""

    def __init__(self, sheet: Worksheet) -> None:
        sheet.sheet_state = "hidden"
        self._sheet = sheet
        self._row = 1

    def add(self, title: str, columns: Sequence[Column]) -> list[str]:
        """Returns each column's values as a chart refers to them."""
        sheets.put(self._sheet, f"A{self._row}", title, Look.SECTION)
        ranges = put_table(self._sheet, 1, self._row + 1, columns)
        self._row += len(columns[0].values) + 3
        return [charts.source(self._sheet, cells) for cells in ranges]

    def add_stated(self, title: str, formulas: Sequence[Stated]) -> list[Stated]:
        """A column of formulas. Returns a reference to each."""
        first = self._row + 2
        self.add(title, [Column("Value", formulas)])
        return [
            Stated(charts.source(self._sheet, f"A{row}"), formula.result)
            for row, formula in enumerate(formulas, first)
        ]
