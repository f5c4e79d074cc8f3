"""Where printed pages end. Sheets print in landscape and one page wide, so a wider one holds more rows."""

from typing import Any

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets
from xles.books.panel import Panel
from xles.books.style import Look

_POINTS_PER_CHARACTER = 5.6
_SHAPE = 0.66
"""The height of a page's printed part over its width, on A4. US Letter is taller."""
_UPRIGHT_SHAPE = 1.3
_NARROWEST = 90
"""Characters. A narrower sheet is not enlarged to fill the page."""
_TABLE_ROW = 17
POINTS_DOWN_PER_CHARACTER = _POINTS_PER_CHARACTER * _SHAPE
"""The height of rows that a page holds, for each character of the sheet's width."""


def height_of(sheet: Worksheet, first_row: int, last_row: int) -> float:
    known = sheet.row_dimensions
    heights = (known[row].height if row in known else None for row in range(first_row, last_row + 1))
    return sum(height or sheets.LINE_HEIGHT for height in heights)


def keep_blocks_whole(panel: Panel, heading_row: int, last_table_row: int) -> None:
    """Break the pages of a table and its panel above a block of the panel, rather than inside one."""
    sheet = panel.sheet
    column = panel.first_column
    end = panel.last_row
    page = POINTS_DOWN_PER_CHARACTER * sheets.width_of(sheet, f"A1:{panel.columns[-1]}1")
    rows = int((page - height_of(sheet, heading_row, heading_row)) / sheets.LINE_HEIGHT)
    starts = [row for row in range(heading_row, end) if sheet.cell(row, column).style == Look.SECTION]
    full = heading_row + int((page - height_of(sheet, 1, heading_row)) / sheets.LINE_HEIGHT)
    while full < end:
        last = max((row - 1 for row in starts if full - rows / 2 < row - 1 <= full), default=full)
        if not sheet.row_breaks.brk and last >= last_table_row:
            sheet._print_rows = None  # type: ignore[attr-defined]  # No later page has rows for the headings.
        sheet.row_breaks.append(Break(id=last))
        full = last + rows


def shorten_tables(book: Workbook) -> None:
    """Printing the whole book should not print thousands of rows. A page says where its table is cut."""
    for sheet in book:
        for table in () if sheet.print_area else sheet.tables.values():
            first_page_only(sheet, table.ref)


def first_page_only(sheet: Worksheet, cells: str, most_pages: int = 2) -> None:
    """A table of `most_pages` or fewer is left whole."""
    first_column, _, last_column, rows = CellRange(cells).bounds
    columns = f"{get_column_letter(first_column)}1:{get_column_letter(last_column)}"
    shape = _SHAPE if sheet.page_setup.orientation == "landscape" else _UPRIGHT_SHAPE
    width = max(sheets.width_of(sheet, f"{columns}1"), _NARROWEST)
    fitting = int(_POINTS_PER_CHARACTER * width * shape / _TABLE_ROW)
    if rows <= most_pages * fitting:
        return
    print_down_to(sheet, f"{columns}{fitting}", rows)


def print_down_to(sheet: Worksheet, cells: str, rows: int) -> None:
    """Print only these `cells`, one page tall, and say how many `rows` there are."""
    sheet.print_area = cells
    sheet.page_setup.fitToHeight = 1
    sheet.row_breaks.brk = []
    footer: Any = sheet.oddFooter
    footer.center.text = f"Rows 1 to {CellRange(cells).max_row:,} of {rows:,}. Clear the print area for all."
