"""The grid of the pages that people read: text and charts on the left, a table on the right."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk, charts, sheets, style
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
TILE_ROWS = 4
_LABEL_WIDTH = 19
_LONGEST_NAME = 32
_MOST_DOUBTS = 4


class Tile(NamedTuple):
    """A headline figure."""

    label: str
    value: Value
    number_format: str
    remark: str


class Page:
    """Both sides share their rows, so long text takes several rows rather than a taller one."""

    def __init__(self, sheet: Worksheet, study: Study) -> None:
        self.sheet = sheet
        self._figure_width = study.numbers.width(study.largest * study.horizon)
        self.left = Panel(sheet, 1, [_LABEL_WIDTH, *[self._figure_width] * (LEFT_COLUMNS - 1)], FIRST_ROW)
        self.right_row = FIRST_ROW
        self._last_column = TABLE_COLUMN
        sheet.column_dimensions[get_column_letter(TABLE_COLUMN - 1)].width = 3
        self._fit(TABLE_COLUMN, study.periods.width)
        self._fit_headings([""] * 5)

    def check_first(self, doubts: Sequence[str]) -> None:
        """Red lines above the figures."""
        for place, doubt in enumerate(few_doubts(doubts)):
            self.line("" if place else "Check first", doubt, Look.ENTRY_WARNING)

    def tiles(self, tiles: Sequence[Tile]) -> None:
        put_tiles(self.sheet, self.left.row, tiles, ["AB", "CD", "EF", "GH"])
        self.left.take(TILE_ROWS)

    def line(self, label: str, text: str, look: Look = Look.ENTRY, sized_as: str = "") -> None:
        """Text beside a label in the margin. A formula needs a sample of its result to be `sized_as`."""
        top = self.left.row
        lines = sheets.lines_needed(sized_as or text, sum(self.left.widths[1:]))
        self.left.take(math.ceil(lines * sheets.LINE_HEIGHT / ROW_HEIGHT))
        bottom = self.left.row - 1
        sheets.put_paragraph(self.sheet, f"A{top}:A{bottom}", label, Look.ENTRY)
        self.sheet[f"A{top}"].font = style.font(style.NAVY if look is Look.ENTRY else style.RED, bold=True)
        sheets.put_paragraph(self.sheet, f"B{top}:H{bottom}", text, look)
        self.sheet[f"B{top}"].alignment = Alignment("left", "center", wrap_text=True)

    def text(self, text: str, look: Look = Look.TEXT) -> None:
        """Text across the left side."""
        rows = sheets.lines_needed(text, sum(self.left.widths), look)
        sheets.put_paragraph(self.sheet, self.left.take(rows), text, look)

    def chart(self, chart: Any, rows: int) -> None:
        charts.place(self.sheet, chart, self.left.take(rows))

    def table(self, row: int, columns: Sequence[Column]) -> None:
        """On the right, with its headings in `row`."""
        self._fit_headings([column.heading for column in columns])
        labels = (label for label in columns[0].values if isinstance(label, str))
        texts = [label for label in labels if not isinstance(label, Formula)]
        self._fit(TABLE_COLUMN, min(max(map(len, texts), default=0), _LONGEST_NAME) + 3)
        put_table(self.sheet, TABLE_COLUMN, row, columns)
        self.right_row = row + len(columns[0].values) + 1

    def table_row(self, values: Sequence[Value], look: Look, number_format: str | None = None) -> None:
        """One more row under the table."""
        for number, value in enumerate(values, TABLE_COLUMN):
            address = f"{get_column_letter(number)}{self.right_row}"
            sheets.put(
                self.sheet, address, value, Look.LABEL if number == TABLE_COLUMN else look, number_format
            )
        self.right_row += 1

    def table_head(self, headings: Sequence[str]) -> None:
        """Start a table on the right whose rows have formats of their own, a row below any other."""
        if self.right_row > FIRST_ROW:
            self.right_row += 1
        self._fit_headings(headings)
        sheets.put_headings(self.sheet, self.right_row, headings, TABLE_COLUMN, left=[0])
        self.right_row += 1

    def table_line(self, name: str, cells: Sequence[tuple[Value, str]], study: Study) -> None:
        """The study's figures with their number formats. The first is the one that the table is about."""
        self._put_name(name)
        for column, (value, number_format) in enumerate(cells, TABLE_COLUMN + 1):
            self._fit(column, study.numbers.width(study.largest * study.horizon))
            look = Look.RESULT if column == TABLE_COLUMN + 1 else Look.NUMBER
            sheets.put(self.sheet, f"{get_column_letter(column)}{self.right_row}", value, look, number_format)
        self.right_row += 1

    def table_remark(self, name: str, text: str, look: Look) -> None:
        self._put_name(name)
        first = f"{get_column_letter(TABLE_COLUMN + 1)}{self.right_row}"
        last = get_column_letter(self._last_column)
        self.right_row += sheets.lines_needed(
            text, sheets.width_of(self.sheet, f"{first}:{last}{self.right_row}")
        )
        sheets.put_paragraph(self.sheet, f"{first}:{last}{self.right_row - 1}", text, look)

    def _put_name(self, name: str) -> None:
        name = " ".join(name.split())
        if len(name) > _LONGEST_NAME:  # Long names often differ only at their ends.
            name = f"{name[: _LONGEST_NAME // 2]}…{name[1 - _LONGEST_NAME // 2 :]}"
        self._fit(TABLE_COLUMN, len(name) + 2)
        sheets.put(self.sheet, f"{get_column_letter(TABLE_COLUMN)}{self.right_row}", name, Look.LABEL)

    def _fit_headings(self, headings: Sequence[str]) -> None:
        for column, heading in enumerate(headings, TABLE_COLUMN):
            self._fit(column, max(len(heading) + 2, self._figure_width))

    def _fit(self, column: int, width: float) -> None:
        """Widen a column on the right, and take it into the page."""
        dimension = self.sheet.column_dimensions[get_column_letter(column)]
        dimension.width = width if column > self._last_column else max(dimension.width, width)
        self._last_column = max(self._last_column, column)

    def table_note(self, text: str) -> None:
        first = get_column_letter(TABLE_COLUMN)
        last = get_column_letter(self._last_column)
        top = self.right_row
        width = sheets.width_of(self.sheet, f"{first}1:{last}1")
        self.right_row += sheets.lines_needed(text, width, Look.NOTE)
        sheets.put_paragraph(self.sheet, f"{first}{top}:{last}{self.right_row - 1}", text, Look.NOTE)

    def section(self, title: str, new_page: bool = False) -> None:
        """A heading across both sides, below all that is written."""
        row = self._bottom + 1 if self._bottom > FIRST_ROW else self._bottom
        if new_page and row > FIRST_ROW:
            self.sheet.row_breaks.append(Break(id=row - 1))
        sheets.put_section(self.sheet, f"A{row}:{get_column_letter(self._last_column)}{row}", title)
        self.left.row = self.right_row = row + 1

    def finish(self) -> None:
        """Give the rows one height, so that the page looks the same in every program."""
        for row in range(FIRST_ROW, self._bottom):
            self.sheet.row_dimensions[row].height = ROW_HEIGHT
        self.sheet.row_dimensions[FIRST_ROW - 1].height = 10
        self._widen_to_print()

    def finish_on_one_page(self) -> None:
        self.finish()
        self.sheet.print_area = f"A1:{get_column_letter(self._last_column)}{self._bottom - 1}"
        self.sheet.page_setup.fitToHeight = 1

    def _widen_to_print(self) -> None:
        """A wider sheet prints smaller, so widen the left side until no section runs over its page."""
        ends = [0, *(end.id for end in self.sheet.row_breaks.brk), self._bottom - 1]
        tallest = max(printing.height_of(self.sheet, above + 1, last) for above, last in pairwise(ends))
        width = sheets.width_of(self.sheet, f"A1:{get_column_letter(self._last_column)}1")
        lacking = max(0, tallest / printing.POINTS_DOWN_PER_CHARACTER - width)
        for letter in self.left.columns:
            self.sheet.column_dimensions[letter].width += round(lacking / LEFT_COLUMNS, 1)

    @property
    def _bottom(self) -> int:
        return max(self.left.row, self.right_row)


def few_doubts(doubts: Sequence[str]) -> list[str]:
    stated = [doubt for doubt in doubts if doubt]
    if len(stated) <= _MOST_DOUBTS:
        return stated
    return [*stated[: _MOST_DOUBTS - 1], f"The Notes sheet has {len(stated) - _MOST_DOUBTS + 1:,} more."]


def put_tiles(sheet: Worksheet, top: int, tiles: Sequence[Tile], spans: Sequence[Sequence[str]]) -> None:
    """Each tile runs from the first column of its span to the last."""
    for tile, (left, right) in zip(tiles, spans, strict=True):
        sheets.put_paragraph(sheet, f"{left}{top}:{right}{top}", tile.label, Look.TILE_LABEL)
        sheets.put(sheet, f"{left}{top + 1}", tile.value, Look.TILE, tile.number_format)
        bulk.merge(sheet, f"{left}{top + 1}:{right}{top + 2}")
        sheets.put_paragraph(sheet, f"{left}{top + 3}:{right}{top + 3}", tile.remark, Look.TILE_LABEL)


def edited_warning(page: Page, edits: str) -> None:
    """A line that appears once a weight on the Working sheet is changed."""
    sentence = "The weights have been changed. The forecast follows; the outlook and the test do not."
    cells = page.left.take(1)
    sheets.put_paragraph(page.sheet, cells, Formula(f'IF({edits}>0,"{sentence}","")'), Look.WARNING)
