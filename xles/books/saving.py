"""Turns an openpyxl workbook into a finished file. Nothing touches the disk until that file is written."""

import datetime as dt
import io
import re
from typing import Any
from zipfile import ZipFile

from openpyxl import Workbook
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.worksheet.dimensions import SheetDimension
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from xles.books import bulk
from xles.xlsx import store_results
from xles.xlsx.areas import Area
from xles.xlsx.package import Package
from xles.xlsx.parts import Deflated

# Excel's own order for the parts of a font. Strict validators reject the one that openpyxl writes.
FONT_ORDER = "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme"


def without_results(book: Workbook) -> bytes:
    """The file, with its formulas not yet computed."""
    return package_of(book).to_bytes(compress=False)


def package_of(book: Workbook) -> Package:
    """The same, as its parts."""
    buffer = io.BytesIO()
    book.properties.modified = dt.datetime.now(dt.UTC).replace(tzinfo=None)
    writer = _BookWriter(book, ZipFile(buffer, "w"))
    writer.save()
    package = Package(buffer.getvalue())
    package.parts.held.update(writer.sheets)
    styles = re.sub("<font>(.*?)</font>", _ordered_font, package.text("xl/styles.xml"))
    package.parts["xl/styles.xml"] = styles.encode()
    return package


def to_bytes(book: Workbook) -> bytes:
    """The file, with the result of every formula stored."""
    package = package_of(book)
    store_results(package)
    return package.to_bytes()


class _BookWriter(ExcelWriter):
    """openpyxl's own goes through a temporary file for each sheet."""

    _archive: ZipFile

    def __init__(self, book: Workbook, archive: ZipFile) -> None:
        super().__init__(book, archive)
        self.sheets: dict[str, Deflated] = {}
        """By part. They are too large to copy into the archive and out again, so it has them empty."""

    def write_worksheet(self, ws: Any) -> None:
        ws._drawing = SpreadsheetDrawing()
        ws._drawing.charts = ws._charts
        rows = bulk.Rows(ws)
        writer: Any = _FrameWriter(ws, io.BytesIO())
        ws._hyperlinks = rows.hyperlinks()
        for table in ws.tables.values():
            _name_columns(table, ws)
        writer.write()
        ws._rels = writer._rels
        self._archive.writestr(ws.path[1:], b"")
        self.sheets[ws.path[1:]] = rows.spliced_into(writer.read().decode())
        self.manifest.append(ws)


class _FrameWriter(WorksheetWriter):
    """Writes all of a sheet but its rows."""

    def rows(self) -> list[Any]:
        return []

    def write_dimensions(self: Any) -> None:
        self.xf.send(SheetDimension(bulk.Rows(self.ws).dimension()).to_tree())


def _name_columns(table: Any, sheet: Worksheet) -> None:
    """To read the headings, openpyxl would make an empty cell for every one in the table."""
    if table.tableColumns or not table.headerRowCount:
        return
    table._initialise_columns()
    area = Area.parse(table.ref)
    for number, column in enumerate(table.tableColumns, area.left):
        column.name = str(sheet.cell(area.top, number).value)


def _ordered_font(font: re.Match[str]) -> str:
    parts = {part[1]: part[0] for part in re.finditer(r"<(\w+)[^>]*/>", font[1])}
    return "<font>" + "".join(parts.get(name, "") for name in FONT_ORDER.split()) + "</font>"
