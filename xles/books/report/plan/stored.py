"""The hidden sheet in which a report stores its record: the format's number, then the record in pieces."""

import base64
import re
import zlib
from collections.abc import Collection
from dataclasses import replace

from openpyxl import Workbook
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets
from xles.books.report.plan import marks, typed
from xles.books.report.plan.cells import Cells, Grid
from xles.core.errors import KindError, NumberError
from xles.core.phrases import quoted
from xles.reading.limits import MAX_FILE_BYTES
from xles.study.previous.record import FORMAT, Record
from xles.xlsx.package import Package
from xles.xlsx.parts import Deflated

NAME = "xles record"
_LABEL = "xles report format"
_FIRST_ROW = 3
_PIECE = 22_500
"""Bytes, which are 30,000 characters of a cell."""


def add_record_sheet(book: Workbook) -> Worksheet:
    sheet = sheets.add_sheet(book, NAME)
    sheet.sheet_state = "hidden"
    sheets.put(sheet, "A1", _LABEL)
    sheets.put(sheet, "B1", FORMAT)
    sheets.put(sheet, "A2", "The next report reads this sheet. Do not change it.")
    return sheet


def store(record: Record, package: Package, unmarked: Collection[str]) -> None:
    """Add the marks of the finished sheets to the record, and put it on its sheet."""
    cells = Cells(package)
    marked = {name: "" for name in cells.sheets if name in (*unmarked, NAME)}
    for name in [name for name in cells.sheets if name not in marked]:
        has_entries = name == typed.SET_ASIDE or (name == typed.PLAN and record.entered)
        if not has_entries and (quick := marks.marks_as_written(package.parts.pieces(package.sheets[name]))):
            marked[name] = quick
            continue
        grid = cells.grid(name)
        if name == typed.PLAN:
            record = replace(record, entered=typed.PlanCells(cells, name, grid, record).entered)
        elif name == typed.SET_ASIDE:
            typed.take_asides(grid)
        marked[name] = marks.marks_of(grid)
    packed = _packed(replace(record, marks=marked))
    starts = range(0, len(packed), _PIECE)
    head, _, tail = package.parts[package.sheets[NAME]].partition(b"</sheetData>")
    sheet = Deflated()
    sheet.write(re.sub(rb'(?<=<dimension ref=")[^"]*', b"A1:B%d" % (_FIRST_ROW + len(starts) - 1), head))
    for row, start in enumerate(starts, _FIRST_ROW):
        text = base64.b64encode(packed[start : start + _PIECE])
        sheet.write(b'<row r="%d"><c r="A%d" t="inlineStr"><is><t>%b</t></is></c></row>' % (row, row, text))
    sheet.write(b"</sheetData>" + tail)
    package.parts[package.sheets[NAME]] = sheet


def _packed(record: Record) -> bytearray:
    compressor = zlib.compressobj(1)
    packed = bytearray()
    for piece in record.json_pieces():
        packed += compressor.compress(piece.encode())
    packed += compressor.flush()
    return packed


def most_unpacked(file_size: int) -> int:
    """What a report's sheets may unpack to, and so may its record. A true one stays far below it."""
    return 16_000_000 + 50 * file_size


def load(grid: Grid, name: str, file_size: int) -> Record | None:
    """None if the record is damaged. One that is too large for its file is refused before it is unpacked."""
    number = grid.get(1, {}).get(2)
    if isinstance(number, float) and number > FORMAT:
        raise KindError(
            f"{quoted(name)} was made by a newer xles, in format {number:g}, and this one reads formats 1 to "
            f"{FORMAT}. Upgrade xles."
        )
    most = min(most_unpacked(file_size), MAX_FILE_BYTES)
    try:
        pieces = (str(cells.get(1, "")) for row, cells in grid.items() if row >= _FIRST_ROW)
        text = zlib.decompressobj().decompress(base64.b64decode("".join(pieces)), most + 1)
        if len(text) <= most:
            return Record.from_json(text, 2 if number == 2 else FORMAT)
        problem = f"unpacks to over {most / 1e6:,.0f} MB, the most that xles reads from a file of this size"
    except (ValueError, zlib.error):
        return None
    except MemoryError:
        problem = "is too large for this computer's memory"
    raise NumberError(
        f"The hidden record of {quoted(name)} {problem}. Give another copy of the report; or unhide its "
        f"sheet {quoted(NAME)} and delete it, which keeps the plan and starts the track record afresh."
    )
