"""Reads every table of one grid, and brings their series together."""

import math
from collections import Counter
from dataclasses import replace

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Note, Notes, Weight
from xles.core.phrases import counted, names, quoted
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.grid import Grid, address, rows_named
from xles.reading.contents.vocabulary import is_summary
from xles.reading.limits import check_series
from xles.reading.result import ColumnRole, Reading, Series
from xles.reading.roles.totals import adds_up
from xles.reading.series.across import Across
from xles.reading.series.assembly import EMPTY, assemble
from xles.reading.series.down import Down
from xles.reading.settings import Settings
from xles.reading.tables.boundaries import Table, find_tables
from xles.reading.tables.headings import NoColumnError

_PREVIEW = 8  # rows
_SMALL = 3  # rows; a table with fewer, beside a real one, is a box of details


def read_tables(grid: Grid, tables: list[Table], settings: Settings, notes: Notes) -> Reading:
    if not tables:
        raise KindError(_no_table(grid))
    if len(tables) == 1 and (upright := _stood_upright(tables[0])):
        notes.detail("The one row of numbers is read as a series, from left to right.")
        tables = upright
    chosen = _worth_reading(tables)
    _note_surroundings(tables, chosen, notes)
    parts: list[tuple[Table, list[Series]]] = []
    facts: list[tuple[str, str]] = []
    skipped: list[tuple[str, str]] = []
    columns: dict[int, ColumnRole] = {}
    for table in chosen:
        across = table.across is not None and not settings.options.date
        try:
            found = (Across if across else Down)(table, settings, notes).read()
        except NoColumnError:
            if table is chosen[-1] and not parts:
                raise
            notes.guess(f"Skipped {_extent(table)}: a table without the columns that were asked for.")
            continue
        series, left_out = assemble(found, settings, notes)
        parts.append((table, series if settings.options.value else _without_totals(series, notes)))
        columns = {role.column: role for role in found.columns} | columns
        facts, skipped = facts or found.facts, skipped + left_out
    series = parts[0][1] if len(parts) == 1 else _joined(parts, notes)
    check_series(len(series))
    if empty := [name for name, reason in skipped if reason == EMPTY]:
        notes.warning(f"No values at all in {names(empty)}.")
    faulty = [(name, reason) for name, reason in skipped if reason != EMPTY]
    notes += [Note(f"{quoted(name)} is left out. {reason}") for name, reason in faulty[:10]]
    if faulty[10:]:
        notes.warning(f"{counted(len(faulty) - 10, 'series')} more with such cells left out.")
    roles = [columns[column] for column in sorted(columns)]
    preview = _preview(parts[0][0], sorted(columns))
    weightiest = Notes(sorted(dict.fromkeys(notes), key=lambda note: note.weight != Weight.WARNING))
    return Reading(_named_apart(series), weightiest, facts, skipped, columns=roles, preview=preview)


def _preview(table: Table, columns: list[int]) -> list[list[str]]:
    rows = (table.grid.block([row], columns).texts() for row in table.body[: 2 * _PREVIEW].tolist())
    return list(filter(any, rows))[:_PREVIEW]


def _stood_upright(table: Table) -> list[Table]:
    """A lone row of numbers with no headings, as a column."""
    if table.header or len(table.sample) > 1 or table.size < _SMALL or table.counts[Kind.DATE].any():
        return []
    row = table.grid.block(table.sample, range(table.columns[0], table.columns[-1] + 1))
    spans = zip(row.starts, row.ends, strict=True)
    return find_tables(Grid.split(b"".join(row.data[start:end] + b"\n" for start, end in spans), "\0", "\n"))


def _no_table(grid: Grid) -> str:
    first = next((cells for row in range(min(grid.height, 100)) if (cells := grid.row(row))), None)
    if first is None:
        return "There is nothing to read: every cell is empty."
    return (
        f"There are no numbers to read below {quoted(', '.join(first))}. "
        "xles needs a table with a column or a row of values."
    )


def _worth_reading(tables: list[Table]) -> list[Table]:
    """The largest table, and others that have periods too."""
    dated = [table for table in tables if table.is_dated]
    main = max(dated or tables, key=lambda table: table.size)
    return [
        table
        for table in tables
        if table is main or (table in dated and table.header and table.size >= _SMALL)
    ]


def _note_surroundings(tables: list[Table], chosen: list[Table], notes: Notes) -> None:
    first = chosen[0]
    top = [*first.header, first.body[0]][0]
    above = np.flatnonzero((first.kinds[:top] > Kind.BLANK).any(axis=1))
    if len(above):
        start = quoted(" ".join(first.grid.row(above[0])))
        notes.detail(f"Skipped {rows_named(above)}: a title or details above the table ({start}).")
    for table in tables:
        if table not in chosen and table.body[0] > top:
            notes.guess(f"Skipped {_extent(table)}: a small table, or one with no periods.")


def _extent(table: Table) -> str:
    last = table.sample[-1] if table.body[-1] < len(table.kinds) else table.body[-1]
    return (
        f"{address([*table.header, table.body[0]][0], table.columns[0])}:{address(last, table.columns[-1])}"
    )


def _without_totals(series: list[Series], notes: Notes) -> list[Series]:
    """Drop series such as "All stores" or "Total revenue" where they are the sum of their neighbours."""
    if len(series) < 3 or not any(is_summary(one.name) for one in series):
        return series
    if len({one.frequency for one in series}) > 1:
        return series
    start = min(one.periods.first for one in series)
    values = np.zeros((len(series), 200))
    for row, one in zip(values, series, strict=True):
        offset = min(one.periods.first - start, 200)
        row[offset : offset + len(one.values)] = one.values[: 200 - offset]
    totals = adds_up([one.name for one in series], values)
    if totals.any():
        dropped = names([one.name for one, total in zip(series, totals, strict=True) if total])
        notes.detail(f"Skipped {dropped}: totals of other series.")
    return [one for one, total in zip(series, totals, strict=True) if not total]


def _joined(parts: list[tuple[Table, list[Series]]], notes: Notes) -> list[Series]:
    """A series that goes on in a later table is joined; others of one name take their tables' titles."""
    notes.detail(f"Read {len(parts)} tables: {', '.join(_extent(table) for table, _ in parts[:12])}.")
    by_name: dict[str, list[tuple[Table, Series]]] = {}
    for table, series in parts:
        for one in series:
            by_name.setdefault(one.name, []).append((table, one))
    joined = []
    for name, pieces in by_name.items():
        shortest = min(_step(one) for _, one in pieces)
        for table, one in pieces:
            if _step(one) > shortest:
                notes.detail(
                    f"Skipped {quoted(name)} in {_extent(table)}: the same series in longer periods."
                )
        pieces = [(table, one) for table, one in pieces if _step(one) == shortest]
        if whole := _end_to_end([one for _, one in pieces]):
            joined.append(whole)
        else:
            joined += [replace(one, name=f"{_caption(table)} / {name}") for table, one in pieces]
    return joined


def _step(series: Series) -> float:
    return series.frequency.seconds if series.frequency else math.inf


def _caption(table: Table) -> str:
    above = table.grid.block(table.header[:-1] or table.titles[-1:], table.columns).texts()
    return next(filter(None, above), _extent(table))


def _end_to_end(pieces: list[Series]) -> Series | None:
    pieces = sorted(pieces, key=lambda one: one.periods.first)
    start, values = pieces[0].periods, pieces[0].values
    for one in pieces[1:]:
        gap = one.periods.first - start.first - len(values)
        if (
            gap < 0
            or gap > 10_000
            or one.frequency != start.frequency
            or type(one.periods) is not type(start)
        ):
            return None
        values = np.concatenate([values, np.full(gap, np.nan), one.values])
    return replace(pieces[-1], values=values, periods=start)


def _named_apart(series: list[Series]) -> list[Series]:
    seen: Counter[str] = Counter()
    taken = {one.name for one in series}
    for index, one in enumerate(series):
        seen[one.name] += 1
        if seen[one.name] > 1:
            while (name := f"{one.name} ({seen[one.name]})") in taken:
                seen[one.name] += 1
            series[index] = replace(one, name=name)
    return series
