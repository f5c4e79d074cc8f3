"""Finds the table of items on a sheet or in a file, and gives it to the data's reading."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import listed, names, quoted
from xles.options import ReadOptions
from xles.reading.contents.grid import Grid, letter
from xles.reading.formats.opening import Source, open_source
from xles.reading.items.columns import Columns, field_headed
from xles.reading.items.matching import Index, matched
from xles.reading.items.table import HEADINGS, Item, ItemTable
from xles.reading.result import Reading
from xles.reading.tables.headings import NONE, plain

_TOP = 30  # rows, among which the headings are looked for
_LAYOUT = f"Give it a column that names the items, and any of {listed([*HEADINGS.values()], most=10)}."


def is_wanted(options: ReadOptions) -> bool:
    return plain(options.items or NONE) != NONE


def split(source: Source, options: ReadOptions) -> tuple[Source, ReadOptions, str]:
    """The source and the options that give the data alone, and the sheet of the items."""
    word = options.items or ""
    sheet = next((name for name in source.sheets if plain(name) == plain(word)), None)
    if sheet is None:
        known = f" The file has {names(source.sheets)}." if source.sheets else ""
        raise KindError(f"No sheet or file is called {quoted(word)}.{known}", "Check {items}.")
    options = replace(options, items=None)
    if options.sheet not in source.sheets:
        numbered = {str(number): name for number, name in enumerate(source.sheets, 1)}
        options = replace(options, sheet=numbered.get(options.sheet or "", options.sheet))
    sheets = [name for name in source.sheets if name != sheet]
    if not sheets or plain(options.sheet or "") == plain(sheet):
        return source, options, sheet
    visible = [name for name in source.visible if name != sheet] or sheets
    return Source(source.format, sheets, visible, source.grid), options, sheet


def read_items(contents: bytes, name: str, data: Reading, options: ReadOptions) -> Reading:
    """The `data` with the items of another file, from its sheet that has most of their columns."""
    with np.errstate(all="ignore"):
        source = open_source(contents, name, ReadOptions(), Notes())
        if not source.visible:
            raise KindError(f"The file {quoted(name)} has no sheet of cells.", "Check {items}.")
        grids = {sheet: source.grid(sheet) for sheet in source.visible}
        sheet = max(grids, key=lambda sheet: len(_headings(grids[sheet])[1]))
        place = (
            f"the sheet {quoted(sheet)} of {quoted(name)}" if len(grids) > 1 else f"the file {quoted(name)}"
        )
        return with_items_on(grids[sheet], place, data, options)


def with_items_on(grid: Grid, source: str, data: Reading, options: ReadOptions) -> Reading:
    notes = Notes()
    top, fields = _headings(grid)
    rows = np.arange(top + 1, grid.height)
    if not fields or not len(rows):
        raise KindError(f"There is no table of items in {source}. {_LAYOUT}", "Or check {items}.")
    index = Index(data.series)
    others = {
        column: grid.block(rows, [column]).texts()
        for column in range(grid.width)
        if column not in fields.values()
    }
    keys = _naming_columns(grid, top, others, data, index)
    if not keys:
        example = quoted(data.series[0].name)
        raise KindError(
            f"No column of {source} names the series of the data, such as {example}. {_LAYOUT}",
            "Or check {items} and {by}.",
        )
    if unused := [
        grid.text(top, column) for column in others if column not in keys and grid.text(top, column)
    ]:
        notes.detail(f"Not used in {source}: {names(unused)}.")
    reader = Columns(grid, rows, source, options, notes)
    cells: dict[str, Sequence[Any]] = {
        name: reader.read(name, column, grid.text(top, column)) for name, column in fields.items()
    }
    items = []
    nameless = []
    for place, row in enumerate(rows.tolist()):
        labels = tuple(others[column][place] for column in keys)
        given = {name: column[place] for name, column in cells.items()}
        if all(labels):
            items.append(Item(labels, row, **given))
        elif any(given.values()):
            nameless.append(str(row + 1))
    if nameless:
        notes.warning(f"Left out for lack of a name: row {listed(nameless)} of {source}.")
    letters = {name: letter(column) for name, column in fields.items()}
    table = matched(ItemTable(source, items, letters, tuple(keys.values())), data.series, index)
    table = _without_duplicates(table, notes)
    return with_items(data, table, notes)


def with_items(data: Reading, table: ItemTable, notes: Notes) -> Reading:
    facts = [fact for fact in data.facts if fact[0] != "Items"]
    fact = ("Items", f"{len(table.items):,} in {table.source}")
    return replace(data, items=table, notes=Notes([*data.notes, *notes]), facts=[*facts, fact])


def _headings(grid: Grid) -> tuple[int, dict[str, int]]:
    """The row with most of the known headings, and the column of each field. The usual spelling wins."""
    best: tuple[int, dict[str, int]] = (0, {})
    for row in range(grid.top, min(grid.height, grid.top + _TOP)):
        fields: dict[str, int] = {}
        for column in range(grid.widths[row]):
            name = field_headed(heading := grid.text(row, column))
            if name and (name not in fields or plain(heading) == plain(HEADINGS[name])):
                fields[name] = column
        if len(fields) > len(best[1]):
            best = (row, fields)
    return best


def _naming_columns(
    grid: Grid, top: int, columns: Mapping[int, Sequence[str]], data: Reading, index: Index
) -> dict[int, str]:
    """The fewest columns that tell the items apart as the data do, each with the data's heading for it."""
    known = {column: {*filter(index.has, set(texts) - {""})} for column, texts in columns.items()}
    headings = {plain(heading): heading for one in data.series for heading, _ in one.keys}
    chosen: list[int] = []
    told_apart = 0
    for column in sorted(columns, key=lambda column: -len(known[column])):
        trial = [*chosen, column]
        rows = set(zip(*(columns[one] for one in trial), strict=True))
        count = sum(all(label in known[one] for one, label in zip(trial, row, strict=True)) for row in rows)
        if count > told_apart:
            chosen = trial
            told_apart = count
    return {column: headings.get(plain(grid.text(top, column)), "") for column in sorted(chosen)}


def _without_duplicates(table: ItemTable, notes: Notes) -> ItemTable:
    firsts: dict[object, Item] = {}
    repeats = []
    for item in table.items:
        first = firsts.setdefault(item.series or plain(item.name), item)
        if first is not item:
            repeats.append(f"{quoted(item.name)} (rows {(first.row or 0) + 1} and {(item.row or 0) + 1})")
    if repeats:
        notes.warning(
            f"Listed more than once in {table.source}: {listed(repeats)}. Only the first row is used. "
            "Keep one row for each item, with all of its stock."
        )
    return replace(table, items=list(firsts.values()))
