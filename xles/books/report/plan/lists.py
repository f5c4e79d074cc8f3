"""What the sheets of an update share: sentences beside their labels, and long lists."""

from collections.abc import Iterable, Sequence

from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk, sheets
from xles.books.report.columns import make_room_for_filters
from xles.books.style import Look
from xles.study.period_names import Value

Cell = tuple[Value, Look, str | None]
"""A value, its look and its number format."""


def set_widths(sheet: Worksheet, names: Iterable[str], others: Sequence[float]) -> None:
    """The first column suits the `names`."""
    first = min(max(max(map(len, names), default=0) + 3, 16), 44)
    for number, width in enumerate((first, *others), 1):
        sheet.column_dimensions[get_column_letter(number)].width = width


def put_sentences(sheet: Worksheet, said: Iterable[tuple[str, str, Look]], columns: int) -> int:
    """Under the title. Returns the next row to use."""
    sheet.row_dimensions[3].height = 8
    row = 3
    for row, (label, text, look) in enumerate(said, 4):
        sheets.put_paragraph(sheet, f"A{row}", label, Look.TERM)
        sheets.put_paragraph(sheet, f"B{row}:{get_column_letter(columns)}{row}", text, look)
        sheet.row_dimensions[row].height += 3
    return row + 2


def put_list(
    sheet: Worksheet,
    row: int,
    headings: Sequence[str],
    rows: Sequence[Sequence[Cell]],
    filtered: bool = False,
) -> int:
    """Headings in `row`, and at least one row under them. Returns the next row to use."""
    texts = [place for place, (_, look, _) in enumerate(rows[0]) if look.name.startswith("ENTRY")]
    sheets.put_headings(sheet, row, headings, left=texts)
    if filtered:
        sheet.auto_filter.ref = f"A{row}:{get_column_letter(len(headings))}{row + len(rows)}"
        make_room_for_filters(sheet, row)
        sheet.row_dimensions[row].height = 35
    widths = {place: sheets.width_of(sheet, f"{get_column_letter(place + 1)}1") - 2 for place in texts}
    table = bulk.Rows(sheet)
    for place in filter(None, texts):
        sheet.cell(row, place + 1).alignment = Alignment("left", "center", wrap_text=True, indent=1)
    for number, cells in enumerate(rows, row + 1):
        long = [(text, width) for at, width in widths.items() if len(text := str(cells[at][0] or "")) > width]
        lines = max((sheets.lines_needed(text, width) for text, width in long), default=1)
        height = min(lines * sheets.LINE_HEIGHT, sheets.MAX_ROW_HEIGHT) if lines > 1 else None
        table.put(number, [(value, table.style(look, code)) for value, look, code in cells], height=height)
    return row + len(rows) + 2
