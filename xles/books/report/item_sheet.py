"""The sheet Items: yellow cells for prices, replacements, ends, new items and corrections of the past."""

import datetime as dt
import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from openpyxl.styles import Alignment
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk, sheets
from xles.books.report import printing
from xles.books.report.plan.item_cells import YELLOW
from xles.books.style import Look
from xles.reading.item_rows import ItemRow
from xles.study.catalogue import Catalogue
from xles.study.catalogue.prices import shown
from xles.study.period_names import Value, for_cell

_HEADING_ROW = 5
_SPARE_ROWS = 20
_REMARK_WIDTH = 70
_COLUMNS = {
    "Item": 16,
    "Valued at": 12,
    "Price": 11,
    "Replaces": 16,
    "Ends": 13,
    "Like": 16,
    "Level": 11,
    "Period": 13,
    "In the data": 13,
    "Corrected": 13,
    "Reason": 26,
    "Remark": _REMARK_WIDTH,
}
_TEXTS = "Item", "Replaces", "Like", "Period", "Reason"
_GUIDE = (
    "Replaces names the item whose history this one takes on. Ends is the last day on sale. For a new item, "
    "use an empty row at the end: Like names an item with the same season, and Level is what the new one "
    "will sell in an average {period}. To correct the past, give a Period such as {example}, and under "
    "Corrected a number or the word blank. For another period of the same item, use an empty row."
)


def write_items(sheet: Worksheet, catalogue: Catalogue) -> None:
    timeline = catalogue.timeline
    longest = max(map(len, catalogue.items.series), default=0)
    for letter, (heading, width) in zip("ABCDEFGHIJKL", _COLUMNS.items(), strict=True):
        is_name = heading in ("Item", "Replaces", "Like")
        sheet.column_dimensions[letter].width = min(max(longest + 3, width), 44) if is_name else width
    sheets.put_title(
        sheet, "Items", "What you type in the yellow cells takes effect in the next report, and then lasts."
    )
    example = timeline.label(max(map(timeline.end, catalogue.series)) - 1)
    sheets.put_paragraph(sheet, "A3:K3", _GUIDE.format(period=timeline.step, example=example), Look.NOTE)
    sheet.row_dimensions[_HEADING_ROW - 1].height = 8
    texts = [place for place, heading in enumerate(_COLUMNS) if heading in (*_TEXTS, "Remark")]
    sheets.put_headings(sheet, _HEADING_ROW, [*_COLUMNS], left=texts)
    for place in texts:
        sheet.cell(_HEADING_ROW, place + 1).alignment = Alignment("left", "center", indent=1)
    sheets.freeze_headings(sheet, _HEADING_ROW, columns=1)

    table = bulk.Rows(sheet)
    looks = dict.fromkeys(_COLUMNS, table.style(Look.INPUT, "General"))
    looks |= dict.fromkeys(_TEXTS, table.style(Look.INPUT_TEXT, "@"))
    looks["Ends"] = table.style(Look.INPUT, "yyyy-mm-dd")
    looks["In the data"] = table.style(Look.MUTED, "General")
    looks["Remark"] = table.style(Look.ENTRY_INDENTED)
    warning = table.style(Look.ENTRY_WARNING)
    prices = {price.units: price.each for price in reversed([*catalogue.prices.values()])}
    has_small_price = any(0 < price < 1 for price in prices.values())
    looks["Valued at"] = table.style(Look.MUTED, "#,##0.0000" if has_small_price else "#,##0.00")
    from_table = _from_table(catalogue)
    number = _HEADING_ROW
    for number, (item, row) in enumerate(_rows(catalogue), _HEADING_ROW + 1):
        values: dict[str, Value] = {heading: getattr(row, field) for field, heading in YELLOW.items()}
        values["Ends"] = _as_date(row.ends)
        values["Valued at"] = prices.get(catalogue.items.lead(item).name) if item else None
        values["In the data"] = catalogue.lives.raw.get(row, math.nan)
        problems = catalogue.lives.problems.get(row, [])
        remarks = [*problems, *from_table.pop(item or row.item, [])]
        values["Remark"] = remark = " ".join(remarks)
        own_looks = looks | {"Remark": warning} if problems else looks
        cells = [(None if values[one] == "" else values[one], own_looks[one]) for one in _COLUMNS]
        lines = sheets.lines_needed(remark, _REMARK_WIDTH - 2) if remark else 1
        height = min(lines * sheets.LINE_HEIGHT, sheets.MAX_ROW_HEIGHT) if lines > 1 else None
        table.put(number, cells, height=height)
    printing.first_page_only(sheet, f"A1:L{number}")


def _rows(catalogue: Catalogue) -> Iterator[tuple[str, ItemRow]]:
    """Each item with its typed rows, those that name no one item, and then some empty ones."""
    typed = defaultdict(list)
    for row in catalogue.typed:
        named = catalogue.items.named(row.item)
        typed[named[0] if len(named) == 1 else ""].append(row)
    for item in catalogue.items.series:
        yield from ((item, row) for row in typed[item] or [ItemRow(item)])
    yield from (("", row) for row in typed[""])
    yield from [("", ItemRow(""))] * _SPARE_ROWS


def _from_table(catalogue: Catalogue) -> dict[str, list[str]]:
    """What the item table says of each item."""
    said: dict[str, list[str]] = defaultdict(list)
    for row in catalogue.table:
        price = shown(row.price) if isinstance(row.price, float) else ""
        stated = {"Price": price, "Replaces": row.replaces, "Ends": row.ends}
        for item in catalogue.items.named(row.item):
            said[item] += [f"The item table has {head} {text}." for head, text in stated.items() if text]
            said[item] += catalogue.lives.problems.get(row, [])
    return said


def _as_date(text: str) -> Value:
    with suppress(ValueError):
        if (day := dt.date.fromisoformat(text)).isoformat() == text:
            return for_cell(day)
    return text
