"""Opens an earlier report, and gathers all that a person has typed into it."""

import io
import zipfile

from xles.books.report.orders.typed import ORDERS, OrderCells
from xles.books.report.picker.place import PICK_POSITION, PICKER
from xles.books.report.plan import item_cells, marks, stored, typed
from xles.books.report.plan.cells import Cells, heading_row
from xles.books.report.plan.strays import strays
from xles.books.report.plan.unrecorded import Unrecorded
from xles.core.errors import KindError, NumberError, XlesError
from xles.core.notes import Notes
from xles.core.phrases import quoted
from xles.options import ReadOptions
from xles.reading.formats.opening import open_source
from xles.reading.formats.workbook import explained
from xles.reading.item_rows import ItemRow
from xles.study.previous.earlier import Previous
from xles.study.previous.kept_items import Typed
from xles.study.previous.record import Aside, Record
from xles.xlsx.package import Package


def open_previous(data: bytes, name: str) -> Previous:
    """`name` is only shown. Nothing in the report can name a file to open."""
    cells, notes = _cells(data, name), Notes()
    with explained():
        record = (
            stored.load(cells.grid(stored.NAME), name, len(data)) if stored.NAME in cells.sheets else None
        )
        visible = None if record else Unrecorded(cells, name)
        if visible:
            record = visible.record
            _note_lack(cells, name, notes)
        assert record
        plan_sheet = _plan_sheet(cells, record)
        item_sheet = item_cells.item_sheet(cells, record)
        item_rows = list[ItemRow]()
        plan, asides, earlier = None, list[Aside](), list[Aside]()
        terms: Typed = {}
        for sheet in (sheet for sheet in cells.sheets if sheet != stored.NAME):
            grid = visible.grids[sheet] if visible else cells.grid(sheet)
            own = typed.PlanCells(cells, sheet, grid, record) if sheet == plan_sheet else None
            earlier += typed.take_asides(grid) if sheet == typed.SET_ASIDE else []
            as_written = typed.PLAN if own else item_cells.ITEMS if sheet == item_sheet else sheet
            if visible:
                positions = visible.typed.get(as_written)
            elif as_written in record.marks:
                positions = marks.typed_into(grid, marked) if (marked := record.marks[as_written]) else []
            else:
                positions = None
            if sheet == PICKER and positions:
                positions = [position for position in positions if position != PICK_POSITION]
            if sheet == item_sheet:
                items = item_cells.ItemCells(cells, sheet, grid, name)
                item_rows += items.rows()
                positions = [position for position in positions or () if not items.holds(position)]
            if sheet == ORDERS and positions is not None:
                orders = OrderCells(cells, grid, record.items)
                terms = orders.typed
                asides += orders.asides
                positions = [position for position in positions if position not in orders.understood]
            if own:
                plan, positions = own, own.take_overtyped(positions or [])
                asides += own.asides
            asides += strays(cells, sheet, grid, positions, own, record)
    if typed.PLAN in record.marks and not (plan and plan.periods):
        notes.warning(
            f"The Plan of {quoted(name)} is gone or has lost its headings, so no number is carried on."
        )
    if item_cells.ITEMS in record.marks.keys() - record.series.keys() and not item_sheet:
        notes.warning(
            f"The sheet Items of {quoted(name)} is gone or has lost its headings, so nothing that was typed "
            "there is carried on."
        )
    asides = [aside._replace(where=f"{aside.where} of {name}") for aside in asides]
    return Previous(
        name,
        record,
        plan.entered if plan else {},
        [*asides, *earlier],
        notes,
        frozenset(earlier),
        item_rows,
        terms,
    )


def _cells(data: bytes, name: str) -> Cells:
    """The reader's own checks of size and format come first."""
    try:
        _check_unpacked_size(data)
        is_xlsx = (
            data.startswith((b"PK", b"\xd0\xcf"))
            and "xlsx" in open_source(data, name, ReadOptions(), Notes()).format
        )
        if is_xlsx:
            with explained():
                return Cells(Package(data))
    except XlesError as error:
        raise type(error)(f"{quoted(name)} cannot serve as the earlier report. {error.note.text}") from None
    raise KindError(
        f"{quoted(name)} is not an xlsx workbook.", "Give {previous} a report that xles wrote, saved as xlsx."
    )


def _check_unpacked_size(data: bytes) -> None:
    if not data.startswith(b"PK"):
        return
    with explained(), zipfile.ZipFile(io.BytesIO(data)) as archive:
        size = sum(entry.file_size for entry in archive.infolist())
    if size > (most := stored.most_unpacked(len(data))):
        raise NumberError(
            f"It unpacks to {size / 1e6:,.0f} MB, and a report of its size to {most / 1e6:,.0f} MB at most. "
            "Give another copy of the report, or delete any huge sheet that was added to it."
        )


def _plan_sheet(cells: Cells, record: Record) -> str | None:
    """It may have been renamed."""
    if typed.PLAN in cells.sheets:
        return typed.PLAN
    added = (sheet for sheet in cells.sheets if record.marks and sheet not in record.marks)
    return next((sheet for sheet in added if heading_row(cells.grid(sheet), typed.SERIES, typed.YOURS)), None)


def _note_lack(cells: Cells, name: str, notes: Notes) -> None:
    unseen = "Anything typed into it that Set aside does not list is in that file alone, so keep the file."
    if stored.NAME in cells.sheets or "Track record" in cells.sheets or _has_plan(cells):
        notes.warning(
            f"The hidden record of {quoted(name)} is missing or damaged. Its visible sheets were read, and "
            f"the track record starts afresh. {unseen}"
        )
    else:
        notes.guess(
            f"{quoted(name)} is in format 1, which has no record of its own cells, and the history only of "
            f"series with a Working sheet. {unseen}"
        )


def _has_plan(cells: Cells) -> bool:
    return typed.PLAN in cells.sheets and bool(heading_row(cells.grid(typed.PLAN), typed.SERIES, typed.YOURS))
