"""The entry points: a file, its contents, or cells already in memory."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from xles.core.errors import NumberError
from xles.core.notes import Notes
from xles.options import ReadOptions
from xles.reading.contents.grid import Grid
from xles.reading.formats.opening import bytes_of, open_source
from xles.reading.result import Reading
from xles.reading.series.all_tables import bring_together, find_parts
from xles.reading.series.sheets import read_sheets
from xles.reading.settings import Settings
from xles.reading.tables.boundaries import find_tables


def read_file(path: str | Path, options: ReadOptions | None = None) -> Reading:
    """Every series in a text file or a workbook. The contents decide the format, not the file's name."""
    return _read(lambda: bytes_of(Path(path)), Path(path).name, options)


def read_bytes(data: bytes, name: str, options: ReadOptions | None = None) -> Reading:
    """The same for a file's contents. `name` is only shown."""
    return _read(lambda: data, name, options)


def read_grid(rows: Sequence[Sequence[object]], options: ReadOptions | None = None) -> Reading:
    """Every series in rows of cells: text, numbers, dates, None for a blank, an Excel error as its text."""
    grid, settings, notes = Grid.of(rows), Settings.of(options), Notes()
    with np.errstate(all="ignore"):
        return bring_together(find_parts(grid, find_tables(grid), settings, notes), settings, notes)


def _read(load: Callable[[], bytes], name: str, options: ReadOptions | None) -> Reading:
    """`load` is called late, so that nothing holds a large file's bytes once they are decoded."""
    settings, notes = Settings.of(options), Notes()
    try:
        with np.errstate(all="ignore"):
            source = open_source(load(), name, settings.options, notes)
            reading = read_sheets(source, settings, notes)
    except MemoryError:
        raise NumberError(
            "There is not enough memory to read this file. Export fewer rows or columns."
        ) from None
    facts = [("Format", source.format), *reading.facts]
    return replace(reading, facts=facts, source=name, sheets=source.sheets)
