"""Chooses the sheet to read."""

from dataclasses import replace

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.reading.contents.grid import Grid
from xles.reading.formats.opening import Source
from xles.reading.result import Reading
from xles.reading.series.all_tables import read_tables
from xles.reading.settings import Settings
from xles.reading.tables.boundaries import Table, find_tables


def read_sheets(source: Source, settings: Settings, notes: Notes) -> Reading:
    """The sheet that was asked for, or the first with a table of periods."""
    word = settings.options.sheet if source.sheets else None
    best: tuple[tuple[bool, int], str, Grid, list[Table]] = ((False, -1), "", Grid.of([]), [])
    for name in [_sheet_named(word, source.sheets)] if word else source.visible:
        grid = source.grid(name)
        tables = find_tables(grid)
        worth = max(((table.is_dated, table.size) for table in tables), default=(False, 0))
        if worth > best[0]:
            best = (worth, name, grid, tables)
        if worth >= (True, 12):
            break
    _, name, grid, tables = best
    if not word and (others := [other for other in source.sheets if other != name]):
        notes.guess(f"Read the sheet {quoted(name)} and not {names(others)}.", "{sheet} chooses another.")
    reading = read_tables(grid, tables, settings, notes)
    return replace(reading, facts=[("Sheet", name)] * bool(name) + reading.facts)


def _sheet_named(word: str, sheets: list[str]) -> str:
    """The sheet with this name or, failing that, this number."""
    for name in sheets:
        if name.strip().casefold() == word.strip().casefold():
            return name
    if word.isdecimal() and 1 <= int(word) <= len(sheets):
        return sheets[int(word) - 1]
    raise KindError(f"There is no sheet {quoted(word)}. Give --sheet one of {names(sheets)}.")
