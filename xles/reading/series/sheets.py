"""Chooses the sheets to read: the first with a table of periods, and those that continue it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from xles.core.errors import KindError, XlesError
from xles.core.notes import Note, Notes, Weight
from xles.core.phrases import names, quoted
from xles.reading.contents.vocabulary import YEAR_IN_TEXT
from xles.reading.formats.opening import Source
from xles.reading.result import Reading
from xles.reading.series.all_tables import bring_together, find_parts
from xles.reading.series.joining import Part, continues, joined
from xles.reading.series.raw import Found
from xles.reading.settings import ALL, ROWS, Settings
from xles.reading.tables.boundaries import Table, find_tables
from xles.reading.tables.headings import NONE

_ENOUGH = (True, 12)  # a table with periods and this many numbers ends the search
_MISSES = 2  # sheets of another layout in a row, after which no more are opened


def read_sheets(source: Source, settings: Settings, notes: Notes) -> Reading:
    word = (settings.options.sheet or "").strip() if source.sheets else ""
    named = _sheet_named(word, source.sheets) if word else None
    rest = iter([named] if named else source.visible)
    name, tables, passed = _first_sheet(source, rest)
    parts = find_parts(source.grid(name) if not tables else tables[0].grid, tables, settings, notes)
    read = [name]
    if word and not named:
        for other in source.visible:
            if other != name and (
                more := _parts_of(other, find_tables(source.grid(other)), parts[0], settings, notes)
            ):
                parts, read = parts + more, [*read, other]
    elif not word and source.sheets:
        parts[0], read = _with_continuations(source, [*passed, *rest], parts[0], settings, notes)
    reading = bring_together(parts, settings, notes)
    fact = ("Sheets", names(read)) if read[1:] else ("Sheet", name)
    return replace(reading, facts=[fact] * bool(name) + reading.facts)


def _sheet_named(word: str, sheets: list[str]) -> str | None:
    """The sheet with this name or, failing that, this number. None for all of them."""
    for name in sheets:
        if name.strip().casefold() == word.casefold():
            return name
    if word.isdecimal() and 1 <= int(word) <= len(sheets):
        return sheets[int(word) - 1]
    if word.casefold() != ALL:
        raise KindError(f"There is no sheet {quoted(word)}. Give --sheet one of {names(sheets)}.")
    return None


def _first_sheet(source: Source, sheets: Iterator[str]) -> tuple[str, list[Table], list[str]]:
    """Its name and tables, and the other sheets that were found to have periods."""
    best: tuple[tuple[bool, int], str, list[Table]] = ((False, -1), "", [])
    dated = []
    for name in sheets:
        tables = find_tables(source.grid(name))
        worth = max(((table.is_dated, table.size) for table in tables), default=(False, 0))
        dated += [name] * worth[0]
        if worth > best[0]:
            best = (worth, name, tables)
        if worth >= _ENOUGH:
            break
    if best[0][1] < 0:
        raise KindError("The workbook has no sheet of cells.")
    return best[1], best[2], [name for name in dated if name != best[1]]


def _with_continuations(
    source: Source, others: list[str], first: Part, settings: Settings, notes: Notes
) -> tuple[Part, list[str]]:
    """The first table with those of other sheets that hold further periods of it, and the sheets read."""
    found, read, alike, misses = first.found, [first.table.grid.name], [], 0
    for name in others:
        tables = _tables_of(source, name)
        like = [table for table in tables if _are_alike(table, first.table)]
        # Only its place speaks for the first sheet, against one with as much history.
        rivals = [table for table in tables if table.is_dated and table.size >= first.table.size]
        if (misses := 0 if like else misses + 1) == _MISSES and not rivals:
            break
        own = Notes()
        parts = _parts_of(name, like or rivals, first, settings, own) if like or rivals else []
        if like and parts and continues(found, parts[0].found):
            found, read = joined(found, parts[0].found), [*read, name]
        elif parts:
            own = Notes()
            alike += [name] * _differ(found, parts[0].found)
        notes += own if like else []
        if misses == _MISSES:
            break
    sheets = f"the sheet{'s' * bool(read[1:])} {names(read)}"
    if read[1:]:
        notes.guess(
            f"The sheets {names(read)} continue each other, and are joined.", "{sheet} reads one alone."
        )
    alike += [
        name
        for name in source.visible
        if name not in read + alike and all(map(YEAR_IN_TEXT.search, (name, read[0])))
    ]
    if alike:
        notes.warning(
            f"Read {sheets} and not {names(alike)}, which may hold more of the same.",
            "{sheet:all} reads them all.",
        )
    if unread := [name for name in source.sheets if name not in read + alike]:
        notes.guess(f"Read {sheets} and not {names(unread)}.", "{sheet} chooses another.")
    return Part(first.table, found), read


def _differ(one: Found, other: Found) -> bool:
    """Whether the other sheet has values of its own. A working copies the same ones from sheet to sheet."""
    known, others = (
        {raw.name: raw.values[~np.isnan(raw.values)] for raw in found.series} for found in (one, other)
    )
    if shared := known.keys() & others.keys():
        return any(not np.array_equal(known[name], others[name]) for name in shared)
    return not any(np.array_equal(known[one.series[0].name], values) for values in others.values())


def _tables_of(source: Source, name: str) -> list[Table]:
    try:
        return find_tables(source.grid(name))
    except XlesError:  # a sheet that was not asked for must not stop the reading
        return []


def _are_alike(*tables: Table) -> bool:
    """The same headings, in any order and without their years, though one table may have gained some."""
    if across := [table for table in tables if table.across is not None]:
        return len(across) == len(tables)
    fewer, more = sorted(
        ({YEAR_IN_TEXT.sub("", text).strip() for text in _headings(table)} for table in tables), key=len
    )
    return fewer == more or (len(fewer) > 1 and fewer < more)


def _headings(table: Table) -> list[str]:
    return [text.casefold() for text in table.grid.block(table.header[-1:], table.columns).texts()]


def _parts_of(name: str, tables: list[Table], first: Part, settings: Settings, notes: Notes) -> list[Part]:
    """A further sheet. Where it is laid out like the first, its columns get the same roles."""
    if not any(table.is_dated == first.table.is_dated for table in tables):
        notes.guess(f"Skipped the sheet {quoted(name)}: it has no table of periods.")
        return []
    if first.table.across is None and all(_headings(table) == _headings(first.table) for table in tables):
        settings = _pinned(first, settings)
    own = Notes()
    try:
        parts = find_parts(tables[0].grid, tables, settings, own)
    except XlesError as error:
        notes.append(Note(f"The sheet {quoted(name)} is left out. {error.note.text}", error.note.remedy))
        return []
    notes += [
        note._replace(text=f"On the sheet {quoted(name)}: {note.text}")
        for note in own
        if note.weight > Weight.DETAIL or "Skipped" in note.text
    ]
    return parts


def _pinned(first: Part, settings: Settings) -> Settings:
    def words(role: str) -> list[str]:
        return [column.word for column in first.found.columns if column.role == role]

    by = words("key") or ([NONE] if first.found.records else None)
    options = replace(settings.options, value=words("measure") or [ROWS], by=by)
    return settings if settings.options.value else replace(settings, options=options)
