"""The entry points: a file, or cells already in memory."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from xles.core.errors import KindError, NumberError
from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.options import ReadOptions
from xles.reading.contents.grid import Grid
from xles.reading.formats.decoding import decode
from xles.reading.formats.delimited import split_text
from xles.reading.formats.markup import is_markup, split_markup
from xles.reading.limits import MAX_FILE_BYTES
from xles.reading.result import Reading
from xles.reading.series.all_tables import read_tables
from xles.reading.settings import Settings
from xles.reading.tables.boundaries import Table, find_tables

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


def read_file(path: str | Path, options: ReadOptions | None = None) -> Reading:
    """Every series in a text file or a workbook. The contents decide the format, not the file's name."""
    path, settings = Path(path), Settings.of(options)
    notes = Notes()
    try:
        with np.errstate(all="ignore"):
            grid, tables, facts = _load(path, settings, notes)
            reading = read_tables(grid, tables, settings, notes)
    except MemoryError:
        raise NumberError(
            "There is not enough memory to read this file. Export fewer rows or columns."
        ) from None
    return replace(reading, facts=facts + reading.facts, source=path.name)


def read_grid(rows: Sequence[Sequence[object]], options: ReadOptions | None = None) -> Reading:
    """Every series in rows of cells: text, numbers, dates, None for a blank, an Excel error as its text."""
    grid = Grid.of(rows)
    with np.errstate(all="ignore"):
        return read_tables(grid, find_tables(grid), Settings.of(options), Notes())


def _load(path: Path, settings: Settings, notes: Notes) -> tuple[Grid, list[Table], list[tuple[str, str]]]:
    data = _bytes_of(path)
    if data.startswith(_WORKBOOKS):
        return _load_sheet(data, settings.options.sheet, notes)
    if kind := next((kind for start, kind in _OTHER_FORMATS.items() if data.startswith(start)), None):
        raise KindError(f"The file is {kind}, which xles does not read. Save the table as CSV or xlsx.")
    text, encoding = decode(data, settings.options.encoding, notes)
    del data
    if not text or text.isspace():
        raise KindError(f"The file {quoted(path.name)} is empty. Export it again.")
    if settings.options.sheet:
        notes.detail("A text file has no sheets.", "{sheet} is ignored.")
    if is_markup(text):
        grid, described = split_markup(text), "a table in HTML or XML"
    else:
        grid, separator = split_text(text, notes)
        described = f"{encoding} text, cells parted by {separator}"
    return grid, find_tables(grid), [("Format", described)]


def _bytes_of(path: Path) -> bytes:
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
    if max(size, len(data)) > MAX_FILE_BYTES:
        raise NumberError(
            f"The file is larger than {MAX_FILE_BYTES / 1e6:,.0f} MB, the most that xles reads. "
            "Export fewer columns, or totals by day."
        )
    return data


def _load_sheet(
    data: bytes, word: str | None, notes: Notes
) -> tuple[Grid, list[Table], list[tuple[str, str]]]:
    """The sheet that was asked for, or the first with a table of periods."""
    from xles.reading.formats.workbook import Workbook

    book = Workbook(data)
    notes += book.notes
    offered = [book.sheet_named(word)] if word else book.visible or book.sheets
    best: tuple[tuple[bool, int], str, Grid, list[Table]] = ((False, -1), "", Grid.of([]), [])
    for name in offered:
        grid = book.grid(name)
        tables = find_tables(grid)
        worth = max(((table.is_dated, table.size) for table in tables), default=(False, 0))
        if worth > best[0]:
            best = (worth, name, grid, tables)
        if worth >= (True, 12):
            break
    _, name, grid, tables = best
    if not word and (others := [other for other in book.sheets if other != name]):
        notes.guess(f"Read the sheet {quoted(name)} and not {names(others)}.", "{sheet} chooses another.")
    return grid, tables, [("Format", f"{book.format} workbook"), ("Sheet", name)]
