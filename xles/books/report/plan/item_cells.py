"""Reads back the yellow cells of the sheet Items. Its rows and columns may have been moved."""

from collections.abc import Iterator

from xles.books.report.plan.cells import Cells, Content, Grid, as_typed, heading_row
from xles.reading.item_rows import ItemRow
from xles.study.previous.record import Record
from xles.xlsx.areas import Position

ITEMS = "Items"
YELLOW = {
    "item": "Item",
    "price": "Price",
    "replaces": "Replaces",
    "ends": "Ends",
    "like": "Like",
    "level": "Level",
    "period": "Period",
    "corrected": "Corrected",
    "reason": "Reason",
}
"""The heading of each field of a row."""
_TELLING = "Item", "Replaces", "Corrected"
_NUMBERS = "price", "level", "corrected"
_DATES = "ends", "period"
_LEAST_DATE = 10_000
"""As a serial number. A smaller one is a year, or counts periods."""


def item_sheet(cells: Cells, record: Record) -> str | None:
    """It may have been renamed."""
    if record.marks and ITEMS not in record.marks:
        return None
    candidates = (
        [ITEMS] if ITEMS in cells.sheets else [one for one in cells.sheets if one not in record.marks]
    )
    return next((sheet for sheet in candidates if heading_row(cells.grid(sheet), *_TELLING)), None)


class ItemCells:
    def __init__(self, cells: Cells, sheet: str, grid: Grid, report: str) -> None:
        self._cells = cells
        self._sheet = sheet
        self._grid = grid
        self._report = report
        self._top = heading_row(grid, *_TELLING) or 0
        columns = {heading: column for column, heading in reversed(grid[self._top].items())}
        self._columns = {field: columns[heading] for field, heading in YELLOW.items() if heading in columns}

    def holds(self, position: Position) -> bool:
        return position[0] > self._top and position[1] in self._columns.values()

    def rows(self) -> Iterator[ItemRow]:
        """Those with anything beside the item's name."""
        for number, contents in self._grid.items():
            if number > self._top:
                typed = {
                    field: self._typed(field, (number, column), contents[column])
                    for field, column in self._columns.items()
                    if column in contents
                }
                where = f"row {number} of {self._sheet} in {self._report}"
                row = ItemRow("", where)._replace(**typed)  # type: ignore[arg-type]
                if not row.is_empty:
                    yield row

    def _typed(self, field: str, position: Position, content: Content) -> str | float:
        """A formula gives its result, or else its text."""
        value = self._cells.value(self._sheet, position, content)
        if isinstance(value, float) and field in _NUMBERS:
            return value
        if isinstance(value, float) and field in _DATES and value >= _LEAST_DATE:
            return self._cells.date_text(value)
        return as_typed(content if value is None else value).strip()
