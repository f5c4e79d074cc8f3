"""Turns the cells selected in Excel into series, by the same reading as a file gets."""

import datetime as dt
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from openpyxl.utils import get_column_letter

from xles.books import sheets
from xles.books.saving import without_results
from xles.cells.ranges import as_rows
from xles.cells.values import COM_ERRORS, Cells
from xles.core import checks
from xles.core.errors import XlesError
from xles.core.limits import MAX_HORIZON
from xles.core.notes import Note
from xles.hosts.addin.ribbon.addresses import Place
from xles.reading import Reading, read_grid
from xles.xlsx.package import Package

_SELECT = "Select only the dates and the values to forecast; hold Ctrl to pick several columns."
_DATES = "Make sure that the dates are true Excel dates."
_IN_EXCEL = {"date": _SELECT, "value": _SELECT, "by": _SELECT, "day_first": _DATES, "month_first": _DATES}
_PREVIEW = "For more choices, press Preview and Adjust on the xles tab."


@dataclass(frozen=True)
class Part:
    """One block of the selection."""

    address: str
    shown: Cells
    """`.Value`, which has dates as dates but rounds currency."""
    exact: Cells
    """`.Value2`."""

    def rows(self) -> list[list[object]]:
        pairs = zip(as_rows(self.shown), as_rows(self.exact), strict=True)
        return [list(map(_cell, shown, exact)) for shown, exact in pairs]


def horizon(typed: str) -> int | None:
    """What the user typed for the number of periods; None for nothing."""
    if not (typed := typed.strip()):
        return None
    if not re.fullmatch("[0-9]{1,9}", typed):
        raise XlesError(f'The number of periods is "{typed[:40]}". Type a whole number, such as 12.')
    return checks.whole("The number of periods", int(typed), 1, MAX_HORIZON)


def read(parts: Sequence[Part]) -> Reading:
    return replace(read_grid(_grid(parts)), source=_name(parts))


def as_file(parts: Sequence[Part]) -> tuple[str, bytes]:
    """The name and the bytes of a workbook that holds the selected cells alone, each at its address."""
    place, book = Place.of(parts[0].address), sheets.new_book("Selection")
    sheet = sheets.add_sheet(book, place.sheet)
    for column, cells in enumerate(zip(*_grid(parts), strict=True), 1):
        if any(cell is not None for cell in cells):
            sheets.put_column(sheet, get_column_letter(column), 1, cells, number_format="General")
    name = re.sub(r"(?i)\.(xl\w{1,2}|csv|txt|ods)$", "", place.book)
    return f"{name} selection.xlsx", Package(without_results(book)).to_bytes()


def wording(note: Note) -> str:
    """The ribbon has no options. A remedy becomes what can be done on the sheet, and where they are."""
    if not note.options:
        return note.worded()
    on_sheet = dict.fromkeys(_IN_EXCEL[name] for name, _ in note.options if name in _IN_EXCEL)
    return " ".join([note.text, *on_sheet, _PREVIEW]).strip()


def _name(parts: Sequence[Part]) -> str:
    """The selection as the report's notes give it: `Book1.xlsx, Sheet1!A1:B37`."""
    place = Place.of(parts[0].address)
    cells = ",".join(part.address.rpartition("!")[2].replace("$", "") for part in parts)
    return f"{place.book}, {place.sheet}!{cells}"


def _grid(parts: Sequence[Part]) -> list[list[object]]:
    """The sheet from A1 with only the selected cells filled, so that messages name their true addresses."""
    grid: list[list[object]] = []
    for part in parts:
        place, rows = Place.of(part.address), part.rows()
        grid += ([] for _ in range(place.row - 1 + len(rows) - len(grid)))
        for line, cells in zip(grid[place.row - 1 :], rows, strict=False):
            line += [None] * (place.column - 1 - len(line))
            line[place.column - 1 : place.column - 1 + len(cells)] = cells
    width = max(map(len, grid))
    return [line + [None] * (width - len(line)) for line in grid]


def _cell(shown: Cells, exact: Cells) -> object:
    if isinstance(shown, dt.datetime):
        # COM labels the wall-clock time as UTC, and a serial number's time may fall just short of a second.
        moment = dt.datetime(*shown.timetuple()[:6]) + dt.timedelta(seconds=round(shown.microsecond / 1e6))
        return moment.time() if exact < 1 else moment
    return COM_ERRORS.get(exact, exact) if type(exact) is int else exact
