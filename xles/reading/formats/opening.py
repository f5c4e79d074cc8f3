"""Tells a file's format from its contents, and opens it as one or more grids."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from xles.core.errors import KindError, NumberError
from xles.core.notes import Notes
from xles.core.phrases import quoted
from xles.options import ReadOptions
from xles.reading.contents.grid import Grid
from xles.reading.formats.decoding import decode
from xles.reading.formats.delimited import split_text
from xles.reading.formats.markup import is_markup, split_markup
from xles.reading.limits import MAX_FILE_BYTES

PASTED = "pasted.tsv"
"""The name of cells that come from the clipboard."""

_WORKBOOKS = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")
_OTHER_FORMATS = {
    b"%PDF": "a PDF",
    b"\x1f\x8b": "a gzip archive",
    b"7z\xbc\xaf": "a 7z archive",
    b"Rar!\x1a": "a RAR archive",
    b"PAR1": "a Parquet file",
    b"SQLite format": "an SQLite database",
    b'{"': "JSON",
    b"[{": "JSON",
    b"{\n": "JSON",
    b"[\n": "JSON",
}


@dataclass(frozen=True)
class Source:
    format: str
    sheets: list[str]
    """Empty for a text file."""
    visible: list[str]
    """The sheets to look through; for a text file, the one name ""."""
    grid: Callable[[str], Grid]


def open_source(data: bytes, name: str, options: ReadOptions, notes: Notes) -> Source:
    _check_size(len(data))
    if data.startswith(_WORKBOOKS):
        from xles.reading.formats.workbook import Workbook

        book = Workbook(data)
        notes += book.notes
        return Source(f"{book.format} workbook", book.sheets, book.visible or book.sheets, book.grid)
    if kind := next((kind for start, kind in _OTHER_FORMATS.items() if data.startswith(start)), None):
        raise KindError(f"The file is {kind}, which xles does not read. Save the table as CSV or xlsx.")
    text, encoding = decode(data, options.encoding, notes)
    del data
    if not text or text.isspace():
        raise KindError(f"The file {quoted(name)} is empty. Export it again.")
    if options.sheet:
        notes.detail("A text file has no sheets.", "{sheet} is ignored.")
    if is_markup(text) and name != PASTED:
        grid = split_markup(text)
        described = "a table in HTML or XML"
    else:
        grid, separator = split_text(text, notes, name == PASTED)
        described = f"{encoding} text, cells parted by {separator}"
    return Source(described, [], [""], lambda _: grid)


def bytes_of(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise KindError(f'"{path}" is a folder. Name a file inside it.')
        with path.open("rb") as file:
            size = path.stat().st_size
            # A pipe or a device has no size, so the reading itself is limited too.
            data = b"" if size > MAX_FILE_BYTES else file.read() if size else file.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise KindError(f'There is no file "{path}". Check its name and folder.') from None
    except OSError as error:
        raise KindError(
            f'"{path}" cannot be read: {error.strerror}. Close it in other programs, or copy it.'
        ) from None
    _check_size(size)
    return data


def _check_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise NumberError(
            f"The file is larger than {MAX_FILE_BYTES / 1e6:,.0f} MB, the most that xles reads. "
            "Export fewer columns, or totals by day."
        )
