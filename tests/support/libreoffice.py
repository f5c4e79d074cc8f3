"""LibreOffice as an independent judge of our workbooks.

It takes seconds to start, so each function takes many workbooks at once. A workbook is a path or its bytes.
To look at one: python -m tests.support.libreoffice BOOK.xlsx FOLDER
"""

import atexit
import functools
import io
import math
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import openpyxl
from lxml import etree
from openpyxl.utils.cell import coordinate_to_tuple

from tests.support import needs

MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
RELATION = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"
ERRORS = ("#N/A", "#VALUE!", "#DIV/0!", "#NUM!", "#REF!", "#NAME?", "#NULL!")


def as_bytes(book):
    return book if isinstance(book, bytes) else Path(book).read_bytes()


def sheet_parts(archive):
    """The part of an open zip that holds each sheet, by the sheet's name."""
    links = etree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target") for link in links}
    sheets = etree.fromstring(archive.read("xl/workbook.xml")).iter(MAIN + "sheet")
    found = {sheet.get("name"): targets[sheet.get(RELATION)] for sheet in sheets}
    return {name: part[1:] if part.startswith("/") else "xl/" + part for name, part in found.items()}


def stripped(book, changes=None):
    """The workbook with no stored result, after typing `changes`: {sheet: {address: value or None}}."""
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(as_bytes(book))) as old, zipfile.ZipFile(output, "w") as new:
        parts = sheet_parts(old)
        edits = {parts[name]: cells for name, cells in (changes or {}).items()}
        for part in old.namelist():
            data = old.read(part)
            if part in parts.values():
                root = etree.fromstring(data)
                for formula in list(root.iter(MAIN + "f")):
                    cell = formula.getparent()
                    cell.attrib.pop("t", None)
                    cell[:] = [formula]
                if part in edits:
                    _type_in(root.find(MAIN + "sheetData"), edits[part])
                data = etree.tostring(root)
            new.writestr(part, data)
    return output.getvalue()


def _type_in(table, changes):
    rows = {int(row.get("r")): row for row in table}
    for address, value in changes.items():
        number = coordinate_to_tuple(address)[0]
        if number not in rows:
            rows[number] = etree.SubElement(table, MAIN + "row", r=str(number))
        row = rows[number]
        cell = next((cell for cell in row if cell.get("r") == address), None)
        if cell is None:
            cell = etree.SubElement(row, MAIN + "c", r=address)
            row[:] = sorted(row, key=lambda cell: coordinate_to_tuple(cell.get("r")))
        _set(cell, value)
    table[:] = [rows[number] for number in sorted(rows)]


def _set(cell, value):
    cell[:] = []
    cell.attrib.pop("t", None)
    if isinstance(value, bool):
        etree.SubElement(cell, MAIN + "f").text = f"{str(value).upper()}()"
    elif value in ERRORS:
        etree.SubElement(cell, MAIN + "f").text = value
    elif isinstance(value, str):
        cell.set("t", "inlineStr")
        text = etree.SubElement(etree.SubElement(cell, MAIN + "is"), MAIN + "t")
        text.text = value
        text.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
    elif value is not None and not math.isnan(value):
        etree.SubElement(cell, MAIN + "v").text = repr(float(value))


def stored(book):
    """What the file holds, as {sheet: {address: value}}. Empty cells and "" are left out; errors are text."""
    loaded = openpyxl.load_workbook(io.BytesIO(as_bytes(book)), read_only=True, data_only=True)
    return {
        sheet.title: {c.coordinate: c.value for row in sheet.rows for c in row if c.value not in (None, "")}
        for sheet in loaded.worksheets
    }


def recalculate(books):
    """For each workbook, what `stored` gives once LibreOffice has worked out every formula afresh."""
    return [stored(book) for book in saved([stripped(book) for book in books])]


def saved(books):
    """Each workbook as LibreOffice writes it again."""
    with tempfile.TemporaryDirectory() as folder:
        return [path.read_bytes() for path in _convert(books, "xlsx", Path(folder))]


def differences(ours, theirs, tolerance=1e-9):
    """A line for each cell in which two results of `stored` or `recalculate` differ."""
    found = []
    for sheet in sorted(ours.keys() | theirs.keys()):
        one, other = ours.get(sheet, {}), theirs.get(sheet, {})
        for address in sorted(one.keys() | other.keys()):
            a, b = one.get(address), other.get(address)
            numbers = isinstance(a, int | float) and isinstance(b, int | float)
            if not (math.isclose(a, b, rel_tol=tolerance, abs_tol=tolerance) if numbers else a == b):
                found.append(f"{sheet}!{address}: {a!r} and {b!r}")
    return found


def printed_text(books):
    """For each workbook, the text of each printed page."""
    with tempfile.TemporaryDirectory() as folder:
        pdfs = _convert(books, "pdf", Path(folder))
        texts = [_run(needs.program("pdftotext"), "-layout", pdf, "-") for pdf in pdfs]
    return [text.split("\f")[:-1] for text in texts]


def render(books, folder, dpi=80):
    """For each workbook, a PNG file in `folder` for each printed page."""
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    pictures = []
    with tempfile.TemporaryDirectory() as scratch:
        for book, pdf in zip(books, _convert(books, "pdf", Path(scratch)), strict=True):
            stem = pdf.stem if isinstance(book, bytes) else Path(book).stem
            _run(needs.program("pdftoppm"), "-png", "-r", dpi, pdf, Path(scratch) / stem)
            pages = sorted(Path(scratch).glob(f"{stem}-*.png"))
            pictures.append([Path(shutil.move(page, folder / page.name)) for page in pages])
    return pictures


@functools.cache
def _profile():
    """A settings folder for this process alone: a second LibreOffice on the same one exits silently."""
    folder = tempfile.mkdtemp(prefix="xles-libreoffice-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder).as_uri()


def _convert(books, kind, folder):
    sources = [folder / f"book{number}.xlsx" for number in range(len(books))]
    for source, book in zip(sources, books, strict=True):
        source.write_bytes(as_bytes(book))
    options = [f"-env:UserInstallation={_profile()}", "--headless", "--convert-to", kind]
    log = _run(needs.program("soffice"), *options, "--outdir", folder / "out", *sources)
    results = [folder / "out" / f"{source.stem}.{kind}" for source in sources]
    assert all(result.exists() for result in results), f"LibreOffice could not convert every file:\n{log}"
    return results


def _run(*command):
    arguments = [str(part) for part in command]
    return subprocess.run(arguments, capture_output=True, encoding="utf-8", check=True, timeout=900).stdout


if __name__ == "__main__":
    for pages in render(sys.argv[1:-1], sys.argv[-1]):
        print(*pages, sep="\n")
