"""Reads every table of one grid, and brings the series of tables together."""

from dataclasses import replace

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Note, Notes, Weight
from xles.core.phrases import counted, names, quoted
from xles.periods.texts import Flags
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.grid import Grid, rows_named
from xles.reading.contents.senses import is_takings
from xles.reading.contents.vocabulary import is_dimension, is_summary, total_of
from xles.reading.limits import check_series
from xles.reading.result import Reading, Series
from xles.reading.roles.measures import UNNAMED_WHOLE
from xles.reading.roles.order import NoTimeError
from xles.reading.roles.totals import adds_up, grand_totals, line_totals, needless_totals
from xles.reading.series.across import Across
from xles.reading.series.assembly import EMPTY, assemble
from xles.reading.series.down import PART, Down
from xles.reading.series.joining import Part, named_apart, run_together, side_by_side
from xles.reading.settings import ALL, Settings
from xles.reading.tables.boundaries import Table, find_tables
from xles.reading.tables.headings import NoColumnError

_PREVIEW = 8  # rows
_SMALL = 3  # rows; a table with fewer, beside a real one, is a box of details
_MOST_UNNAMED = 2_000  # series, among which a total is looked for though none is called so
_COMPARED = 200  # periods


def find_parts(grid: Grid, tables: list[Table], settings: Settings, notes: Notes) -> list[Part]:
    """What each table that is worth reading holds."""
    if not tables:
        raise KindError(_no_table(grid))
    if len(tables) == 1 and (upright := _stood_upright(tables[0])):
        notes.detail("The one row of numbers is read as a series, from left to right.")
        tables = upright
    chosen = _worth_reading(tables)
    _note_surroundings(tables, chosen, notes)
    parts: list[Part] = []
    for table in chosen:
        across = table.across is not None and not settings.options.date
        try:
            parts.append(Part(table, (Across if across else Down)(table, settings, notes).read()))
        except (NoColumnError, NoTimeError) as error:
            if table is chosen[-1] and not parts:
                raise
            lacks = (
                "with no periods"
                if isinstance(error, NoTimeError)
                else "without the columns that were asked for"
            )
            notes.guess(f"Skipped {table.extent}: a table {lacks}.")
    if parts[1:]:
        notes.detail(f"Read {len(parts)} tables: {', '.join(part.table.extent for part in parts[:12])}.")
    return run_together(parts)


def bring_together(parts: list[Part], settings: Settings, notes: Notes) -> Reading:
    tables: list[tuple[Table, list[Series]]] = []
    skipped: list[tuple[str, str]] = []
    parts, first = run_together(parts), parts[0]
    notes[:0] = [note for note in first.found.notes if note.weight == Weight.WARNING]
    for part in parts:
        if part.table.grid is first.table.grid:
            notes += part.found.notes
        series, left_out = assemble(part.found, settings, notes)
        # In records, the Total of net and tax is what was paid.
        if not (part.found.records and any(is_summary(one.measure) for one in series)):
            series = _with_totals_marked(series, settings, notes)
        tables.append((part.table, series))
        skipped += left_out
    series = tables[0][1] if len(tables) == 1 else side_by_side(tables, notes)
    check_series(len(series))
    if selection := settings.selection:
        choices, series = [one.name for one in series], selection.series(series)
        selection.account(notes, choices)
    _note_left_out(skipped, notes)
    _note_unnamed_whole(series, notes)
    roles = {
        role.column: role
        for part in parts[::-1]
        if part.table.grid is first.table.grid
        for role in part.found.columns
    }
    return Reading(
        named_apart(series),
        Notes(sorted(dict.fromkeys(notes), key=lambda note: note.weight != Weight.WARNING)),
        first.found.facts,
        skipped,
        columns=[roles[column] for column in sorted(roles)],
        preview=_preview(first.table, sorted(roles)),
        selected=dict(settings.selection.meanings),
        is_across=first.table.across is not None and not settings.options.date,
    )


def _note_left_out(skipped: list[tuple[str, str]], notes: Notes) -> None:
    if empty := [name for name, reason in skipped if reason == EMPTY]:
        notes.warning(f"No values at all in {names(empty)}.")
    faulty = [(name, reason) for name, reason in skipped if reason != EMPTY]
    notes += [Note(f"{quoted(name)} is left out. {reason}") for name, reason in faulty[:10]]
    if faulty[10:]:
        notes.warning(f"{counted(len(faulty) - 10, 'series')} more with such cells left out.")


def _note_unnamed_whole(series: list[Series], notes: Notes) -> None:
    """Only their likeness says that the columns belong together."""
    parts = [dict(one.keys).get(PART) for one in series if one.adds_up and one.measure == UNNAMED_WHOLE]
    if len(headings := list(dict.fromkeys(filter(None, parts)))) > 2:
        notes.guess(
            f"The columns {names(headings)} are alike, so they are taken as parts of one total.",
            "{value} reads one alone.",
        )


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
            notes.guess(f"Skipped {table.extent}: a small table, or one with no periods.")


def _totals_of_blocks(series: list[Series], totals: Flags) -> Flags:
    """Two or more named totals, with none of them all, and no heading such as Region over their lines."""
    named = totals & np.array([bool(total_of(one.name.rpartition(" / ")[2])) for one in series])
    are_places = any(is_dimension(heading) for heading, _ in series[0].keys if heading != PART)
    return named & bool(named.sum() > 1 and (named == totals).all() and not are_places)


def _with_totals_marked(series: list[Series], settings: Settings, notes: Notes) -> list[Series]:
    """Drop a series such as "All stores" where it adds up its neighbours, and mark the totals of accounts."""
    labels = [one.name for one in series]
    named = any(map(is_summary, labels))
    if (
        len(series) < 3
        or (len(series) > _MOST_UNNAMED and not named)
        or len({one.frequency for one in series}) > 1
    ):
        return series
    start = min(one.periods.first for one in series)
    values = np.zeros((len(series), _COMPARED))
    for row, one in zip(values, series, strict=True):
        offset = min(one.periods.first - start, _COMPARED)
        row[offset : offset + len(one.values)] = one.values[: _COMPARED - offset]
    if not (totals := grand_totals(values)).any() and not named:
        return series
    totals |= adds_up(labels, values)
    given = list(settings.options.value or [ALL]) != [ALL]
    needless = needless_totals(labels, values) & (not given)
    lines = line_totals(labels, values, totals)
    if not (lines & totals).any() and (blocks := _totals_of_blocks(series, totals & needless)).any():
        lines, needless = blocks, needless & ~blocks
        if (signs := np.sign(values[blocks].sum(axis=1))).min() == signs.max():
            notes.warning(
                f"{names([labels[at] for at in np.flatnonzero(blocks)])} are taken as the totals of "
                "accounts, so they are forecast too, and no lines are added together.",
                "{value} chooses the lines.",
            )
    if needless.any():
        notes.detail(
            f"Skipped {names([labels[at] for at in np.flatnonzero(needless)])}: totals of other series."
        )
    are_accounts = (lines & totals & ~needless).any()
    kept = [
        replace(one, is_total=bool(total))
        for one, total, dropped in zip(series, totals | (lines & are_accounts), needless, strict=True)
        if not dropped
    ]
    if not are_accounts:
        return kept
    if all(one.measure == kept[0].measure for one in kept):  # costs are not to be added to revenue
        kept = [replace(one, keys=(), measure=one.name) for one in kept]
    top = max(kept, key=lambda one: (is_takings(one.name), one.is_total))
    return kept if given else [top, *(one for one in kept if one is not top)]
