"""Turns an openpyxl workbook into a finished file."""

import io
import re
from collections.abc import Iterable
from pathlib import Path

from openpyxl import Workbook

from xles.books import bulk
from xles.files import write_file
from xles.xlsx import store_results
from xles.xlsx.package import Package

# Excel's own order for the parts of a font. Strict validators reject the one that openpyxl writes.
FONT_ORDER = "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme"


def without_results(book: Workbook) -> bytes:
    """The file, with its formulas not yet computed."""
    return _package(book).to_bytes(compress=False)


def _package(book: Workbook) -> Package:
    buffer = io.BytesIO()
    book.save(buffer)
    package = Package(buffer.getvalue())
    styles = re.sub("<font>(.*?)</font>", _ordered_font, package.text("xl/styles.xml"))
    package.parts["xl/styles.xml"] = styles.encode()
    for sheet, part in zip(book.worksheets, package.sheets.values(), strict=True):
        if rows := bulk.rows_of(sheet):
            package.parts[part] = rows.spliced_into(package.text(part))
    return package


def to_bytes(book: Workbook) -> bytes:
    """The file, with the result of every formula stored."""
    package = _package(book)
    store_results(package)
    return package.to_bytes()


def save(book: Workbook, path: Path, inputs: Iterable[Path] = ()) -> None:
    """Write the file whole or not at all, and never over one of `inputs`."""
    write_file(path, to_bytes(book), inputs=inputs)


def _ordered_font(font: re.Match[str]) -> str:
    parts = {part[1]: part[0] for part in re.finditer(r"<(\w+)[^>]*/>", font[1])}
    return "<font>" + "".join(parts.get(name, "") for name in FONT_ORDER.split()) + "</font>"
