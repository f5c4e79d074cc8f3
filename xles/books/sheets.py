"""Makes workbooks and sheets in the house style, and writes their cells."""

import math
import textwrap
from collections.abc import Iterable, Sequence
from typing import Any, cast

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font
from openpyxl.styles.cell_style import StyleArray
from openpyxl.utils import absolute_coordinate, column_index_from_string, get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk, style
from xles.books.style import Look
from xles.books.text import Formula, Stated, on_sheet, sheet_name, storable
from xles.study.period_names import Value

LINE_HEIGHT = 15.0
MAX_ROW_HEIGHT = 409.0
DEFAULT_WIDTH = 9.14

fixed = absolute_coordinate  # B2:B9 as $B$2:$B$9


def new_book(title: str) -> Workbook:
    """A workbook with every `Look` and no sheet."""
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.title = storable(title)[:255]
    book.properties.creator = "xles"
    for named in style.named_styles():
        book.add_named_style(named)
    return book


def add_sheet(book: Workbook, name: str, widths: Sequence[float] = (), landscape: bool = True) -> Worksheet:
    """A sheet without gridlines that prints one page wide. Its name is made legal and distinct."""
    sheet: Worksheet = book.create_sheet(sheet_name(name, book.sheetnames))
    sheet.sheet_view.showGridLines = False
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.orientation = "landscape" if landscape else "portrait"
    sheet.page_setup.fitToWidth = 1
    sheet.page_setup.fitToHeight = 0
    sheet.page_margins = PageMargins(left=0.5, right=0.5, top=0.5, bottom=0.65, footer=0.3)
    footer: Any = sheet.oddFooter
    footer.left.text, footer.right.text = "&A", "Page &P of &N"
    return sheet


def put(
    sheet: Worksheet, address: str, value: Value, look: Look = Look.NUMBER, number_format: str | None = None
) -> Cell:
    """Write one cell. Only a `Formula` becomes a formula; NaN and infinity leave the cell empty."""
    cell: Cell = sheet[address]
    cell.style = look.value
    if number_format:
        cell.number_format = number_format
    _enter(cell, value)
    return cell


def _enter(cell: Cell, value: Value) -> None:
    if isinstance(value, Formula):
        cell.value = "=" + value
        if isinstance(value, Stated):
            bulk.Rows(cast(Worksheet, cell.parent)).results[cell.row, cell.column] = value.result
    elif isinstance(value, str):
        cell.value = storable(value) or None
        if value:
            cell.data_type = "s"
        if value.startswith(("=", "+", "-", "@", "'")):
            cell.quotePrefix = True  # It stays text when the reader edits the cell, too.
    else:
        cell.value = None if isinstance(value, float) and not math.isfinite(value) else value


def put_column(
    sheet: Worksheet,
    column: str,
    first_row: int,
    values: Iterable[Value],
    look: Look = Look.NUMBER,
    number_format: str | None = None,
) -> None:
    """As `put` for each value. Finding a style by its name is slow, so it is found once and copied."""
    index, shared = column_index_from_string(column), None
    for row, value in enumerate(values, first_row):
        cell: Any = sheet.cell(row, index)
        if shared is None:
            put(sheet, cell.coordinate, None, look, number_format)
            shared = cell._style
        cell._style = StyleArray(shared)
        _enter(cell, value)


def put_title(sheet: Worksheet, title: str, subtitle: str = "") -> None:
    """Fill A1 and A2."""
    put(sheet, "A1", title, Look.TITLE)
    sheet.row_dimensions[1].height = 30
    if subtitle:
        put(sheet, "A2", subtitle, Look.SUBTITLE)


def put_headings(
    sheet: Worksheet, row: int, headings: Sequence[str], first_column: int = 1, left: Iterable[int] = ()
) -> None:
    """A table's headings, in a row tall enough for them. `left` lists the text columns, counted from 0."""
    text_columns = set(left)
    for offset, heading in enumerate(headings):
        address = f"{get_column_letter(first_column + offset)}{row}"
        put(sheet, address, heading, Look.HEADING_LEFT if offset in text_columns else Look.HEADING)
        _heighten(sheet, row, LINE_HEIGHT * lines_needed(heading, width_of(sheet, address) - 1) + 5)


def freeze_headings(sheet: Worksheet, row: int, columns: int = 0) -> None:
    """Keep everything down to `row` in view, and repeat that row on each printed page."""
    sheet.freeze_panes = f"{get_column_letter(columns + 1)}{row + 1}"
    sheet.print_title_rows = f"{row}:{row}"


def put_section(sheet: Worksheet, cells: str, title: str) -> None:
    """A small heading, ruled across cells of one row."""
    for place, (row, column) in enumerate(CellRange(cells).cells):
        put(sheet, f"{get_column_letter(column)}{row}", None if place else title, Look.SECTION)


def put_paragraph(sheet: Worksheet, cells: str, text: str, look: Look = Look.TEXT) -> None:
    """Text that flows across merged cells. Excel never sizes these, so a single row is heightened to fit."""
    area = CellRange(cells)
    put(sheet, cells.partition(":")[0], text, look)
    if area.size["columns"] * area.size["rows"] > 1:
        bulk.merge(sheet, cells)
    if area.size["rows"] == 1 and not isinstance(text, Formula):
        _heighten(sheet, area.bounds[1], LINE_HEIGHT * lines_needed(text, width_of(sheet, cells), look))


def put_link(sheet: Worksheet, address: str, text: str, target: str, cell: str = "A1") -> None:
    """A link to a cell of the sheet named `target`."""
    put(sheet, address, text, Look.LINK).hyperlink = Hyperlink(ref=address, location=on_sheet(target, cell))


def highlight(sheet: Worksheet, cells: str, condition: str, background: str, colour: str = style.INK) -> None:
    """Colour the cells where `condition`, written for the first of them, holds."""
    rule = FormulaRule(  # type: ignore[no-untyped-call]
        formula=[condition], fill=style.fill(background), font=Font(color="FF" + colour)
    )
    sheet.conditional_formatting.add(cells, rule)


def strike_out(sheet: Worksheet, cells: str, condition: str) -> None:
    """As `highlight`, with a line through the cell's text."""
    rule = FormulaRule(formula=[condition], font=Font(strike=True))  # type: ignore[no-untyped-call]
    sheet.conditional_formatting.add(cells, rule)


def width_of(sheet: Worksheet, cells: str) -> float:
    """The width of the cells' columns together, in characters."""
    first, _, last, _ = CellRange(cells).bounds
    known = sheet.column_dimensions
    letters = (get_column_letter(column) for column in range(first, last + 1))
    return sum(known[letter].width if letter in known else DEFAULT_WIDTH for letter in letters)


def lines_needed(text: str, width: float, look: Look = Look.TEXT) -> int:
    """How many lines the text takes when wrapped, erring on the side of more."""
    per_line = max(1, int(width * {Look.CODE: 0.88, Look.NOTE: 1.15}.get(look, 1.1)))
    return sum(max(1, len(textwrap.wrap(line, per_line))) for line in text.split("\n"))


def _heighten(sheet: Worksheet, row: int, height: float) -> None:
    dimension = sheet.row_dimensions[row]
    dimension.height = min(MAX_ROW_HEIGHT, max(dimension.height or 0, height))
