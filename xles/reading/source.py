"""The entry points: a file, its contents, or cells already in memory."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from xles.core.errors import NumberError
from xles.core.notes import Notes
from xles.core.phrases import quoted
from xles.options import ReadOptions
from xles.reading.asking import with_questions
from xles.reading.book import Book
from xles.reading.budget import finding
from xles.reading.contents.grid import Grid
from xles.reading.formats.opening import Source, bytes_of, open_source
from xles.reading.items import finding as items
from xles.reading.result import Reading
from xles.reading.series.choosing import best_reading
from xles.reading.settings import Settings
from xles.reading.tables.headings import NONE

_MOST_TRIED = 150_000  # cells; in a larger source the answers to a question are offered untried


def read_file(path: str | Path, options: ReadOptions | None = None) -> Reading:
    """Every series in a text file or a workbook. The contents decide the format, not the file's name."""
    return _read(lambda: bytes_of(Path(path)), Path(path).name, options)


def read_bytes(data: bytes, name: str, options: ReadOptions | None = None) -> Reading:
    """The same for a file's contents. `name` is only shown."""
    return _read(lambda: data, name, options)


def read_grid(rows: Sequence[Sequence[object]], options: ReadOptions | None = None) -> Reading:
    """Every series in rows of cells: text, numbers, dates, None for a blank, an Excel error as its text."""
    grid = Grid.of(rows)
    with np.errstate(all="ignore"):
        return _weigh(Source("", [], [""], lambda _: grid), Settings.of(options), Notes())


def _read(load: Callable[[], bytes], name: str, options: ReadOptions | None) -> Reading:
    """`load` is called late, so that nothing holds a large file's bytes once they are decoded."""
    settings = Settings.of(options)
    notes = Notes()
    try:
        with np.errstate(all="ignore"):
            source = open_source(load(), name, settings.options, notes)
            reading = _weigh(source, settings, notes)
    except MemoryError:
        raise NumberError(
            "There is not enough memory to read this file. Export fewer rows or columns."
        ) from None
    facts = [("Format", source.format), *reading.facts]
    return replace(reading, facts=facts, source=name, sheets=source.sheets)


def _weigh(source: Source, settings: Settings, notes: Notes) -> Reading:
    if items.is_wanted(settings.options):
        rest, options, sheet = items.split(source, settings.options)
        data = _weigh(rest, Settings.of(options), notes)
        return items.with_items_on(source.grid(sheet), f"the sheet {quoted(sheet)}", data, options)
    if finding.is_wanted(settings.options):
        on_budget = Notes()
        source, options, budget = finding.split(source, settings.options, on_budget)
        data = _weigh(source, Settings.of(replace(options, budget=NONE)), notes)
        return finding.with_budget(data, budget, on_budget)
    book = Book(source).asked(settings.options)
    reading = best_reading(book, settings, notes)
    book.note_beyond(reading.sheet, reading.notes)

    def read(further: ReadOptions) -> Reading:
        options = settings.options.joined(further)
        return best_reading(book.asked(options), Settings.of(options), Notes())

    tries = book.cells <= _MOST_TRIED
    reading = with_questions(reading, read if tries else None)
    return finding.with_question(reading, source, book, settings.options, tries)
