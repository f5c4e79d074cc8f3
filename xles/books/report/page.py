"""The grid of the pages that people read: text and charts on the left, a table on the right."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import charts, sheets, style
from xles.books.panel import Panel
from xles.books.report import printing
from xles.books.report.columns import Column, put_table
from xles.books.style import Look
from xles.books.text import Formula
from xles.study.period_names import Value
from xles.study.series import Study

LEFT_COLUMNS = 8
TABLE_COLUMN = LEFT_COLUMNS + 2
FIRST_ROW = 4
ROW_HEIGHT = 18
_WIDTH = 13


class Page:
    """Both sides share their rows, so long text takes several rows rather than a taller one."""

    def __init__(self, sheet: Worksheet, study: Study) -> None:
        self.sheet = sheet
        self._width = max(_WIDTH, study.numbers.width(study.largest))
        self.left = Panel(sheet, 1, [self._width] * LEFT_COLUMNS, FIRST_ROW)
        self._right_row = FIRST_ROW
        width = study.numbers.width(study.largest * study.horizon)
        widths = 3, study.periods.width, width, width, width
        for number, size in enumerate(widths, LEFT_COLUMNS + 1):
            sheet.column_dimensions[get_column_letter(number)].width = size

    def line(self, label: str, text: str, look: Look = Look.ENTRY, sized_as: str = "") -> None:
        """Text beside a label in the margin. A formula needs a sample of its result to be `sized_as`."""
        top = self.left.row
        self.left.take(sheets.lines_needed(sized_as or text, self._width * (LEFT_COLUMNS - 1)))
        bottom = self.left.row - 1
        sheets.put_paragraph(self.sheet, f"A{top}:A{bottom}", label, Look.ENTRY)
        self.sheet[f"A{top}"].font = style.font(style.NAVY if look is Look.ENTRY else style.RED, bold=True)
        sheets.put_paragraph(self.sheet, f"B{top}:H{bottom}", text, look)
        self.sheet[f"B{top}"].alignment = Alignment("left", "center", wrap_text=True)

    def text(self, text: str, look: Look = Look.TEXT) -> None:
        """Text across the left side."""
        rows = sheets.lines_needed(text, self._width * LEFT_COLUMNS, look)
        sheets.put_paragraph(self.sheet, self.left.take(rows), text, look)

    def chart(self, chart: Any, rows: int) -> None:
        charts.place(self.sheet, chart, self.left.take(rows))

    def table(self, row: int, columns: Sequence[Column]) -> None:
        """On the right, with its headings in `row`."""
        put_table(self.sheet, TABLE_COLUMN, row, columns)
        self._right_row = row + len(columns[0].values) + 1

    def table_row(self, values: Sequence[Value], look: Look, number_format: str | None = None) -> None:
        """One more row under the table."""
        for number, value in enumerate(values, TABLE_COLUMN):
            address = f"{get_column_letter(number)}{self._right_row}"
            sheets.put(
                self.sheet, address, value, Look.LABEL if number == TABLE_COLUMN else look, number_format
            )
        self._right_row += 1

    def table_note(self, text: str) -> None:
        first, last = get_column_letter(TABLE_COLUMN), get_column_letter(TABLE_COLUMN + 3)
        top, width = self._right_row, sheets.width_of(self.sheet, f"{first}1:{last}1")
        self._right_row += sheets.lines_needed(text, width, Look.NOTE)
        sheets.put_paragraph(self.sheet, f"{first}{top}:{last}{self._right_row - 1}", text, Look.NOTE)

    def section(self, title: str, new_page: bool = False) -> None:
        """A heading across both sides, below all that is written."""
        row = self._bottom + (self._bottom > FIRST_ROW)
        if new_page and row > FIRST_ROW:
            self.sheet.row_breaks.append(Break(id=row - 1))
        sheets.put_section(self.sheet, f"A{row}:{get_column_letter(TABLE_COLUMN + 3)}{row}", title)
        self.left.row = self._right_row = row + 1

    def finish(self) -> None:
        """Give the rows one height, so that the page looks the same in every program."""
        for row in range(FIRST_ROW, self._bottom):
            self.sheet.row_dimensions[row].height = ROW_HEIGHT
        self.sheet.row_dimensions[FIRST_ROW - 1].height = 10
        self._widen_to_print()

    def _widen_to_print(self) -> None:
        """A wider sheet prints smaller, so widen the left side until no section runs over its page."""
        ends = [0, *(end.id for end in self.sheet.row_breaks.brk), self._bottom - 1]
        tallest = max(printing.height_of(self.sheet, above + 1, last) for above, last in pairwise(ends))
        width = sheets.width_of(self.sheet, f"A1:{get_column_letter(TABLE_COLUMN + 3)}1")
        lacking = max(0, tallest / printing.POINTS_DOWN_PER_CHARACTER - width)
        for letter in self.left.columns:
            self.sheet.column_dimensions[letter].width += round(lacking / LEFT_COLUMNS, 1)

    @property
    def _bottom(self) -> int:
        return max(self.left.row, self._right_row)


def edited_warning(page: Page, edits: str) -> None:
    """A line that appears once a weight on the Working sheet is changed."""
    sentence = "The weights have been changed. The forecast follows them; the test and the evidence do not."
    cells = page.left.take(1)
    sheets.put_paragraph(page.sheet, cells, Formula(f'IF({edits}>0,"{sentence}","")'), Look.WARNING)
