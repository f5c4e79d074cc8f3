"""Reads every table of one grid, and brings the series of tables together."""

from dataclasses import replace

import numpy as np

from xles.core.errors import KindError, XlesError
from xles.core.notes import Note, Notes, Weight
from xles.core.phrases import counted, names, quoted
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.grid import Grid, rows_named
from xles.reading.limits import check_series
from xles.reading.questions import Topic, UndecidedError
from xles.reading.result import ColumnRole, Reading, Series
from xles.reading.roles.order import NoTimeError
from xles.reading.series.across import Across
from xles.reading.series.adding import as_asked, in_their_currency, question_on_the_sum
from xles.reading.series.arranging import Arranged
from xles.reading.series.assembly import EMPTY, assemble
from xles.reading.series.down import Down
from xles.reading.series.joining import Part, run_together
from xles.reading.series.raw import Raw
from xles.reading.series.side_by_side import named_apart, side_by_side
from xles.reading.settings import Settings
from xles.reading.tables.boundaries import Table, find_tables
from xles.reading.tables.headings import NoColumnError

_PREVIEW = 8  # rows
_SMALL = 3  # rows; a table with fewer, beside a real one, is a box of details


def find_parts(grid: Grid, tables: list[Table], settings: Settings, notes: Notes) -> list[Part]:
    """What each table that is worth reading holds."""
    if not tables:
        if area := settings.options.range:
            raise KindError(f"There is nothing to read in {quoted(area)}.", "Check {range}.")
        raise KindError(_no_table(grid))
    if len(tables) == 1 and (upright := _stood_upright(tables[0])):
        notes.detail("The one row of numbers is read as a series, from left to right.")
        tables = upright
    chosen = _worth_reading(tables)
    _note_surroundings(tables, chosen, notes)
    parts: list[Part] = []
    refusals: dict[Table, XlesError] = {}
    for table in chosen:
        across = table.across is not None and not settings.options.date
        try:
            parts.append(Part(table, (Across if across else Down)(table, settings, notes).read()))
        except UndecidedError:
            raise
        except XlesError as error:
            refusals[table] = error
    main = max(chosen, key=lambda table: table.size)
    if not parts or (
        main in refusals
        and main.size > 10 * sum(part.table.size for part in parts)
        and not _is_unfit(refusals[main])
    ):
        raise refusals[main]
    for table, refusal in refusals.items():
        weight = Weight.GUESS if _is_unfit(refusal) or 3 * table.size < main.size else Weight.WARNING
        notes.append(Note(f"Skipped {table.extent}. {refusal.note.text}", refusal.note.remedy, weight))
    return run_together(parts)


def _is_unfit(error: XlesError) -> bool:
    """The table is not what is wanted, and no mistake in it needs correcting."""
    return isinstance(error, NoColumnError | NoTimeError)


def bring_together(parts: list[Part], settings: Settings, notes: Notes) -> Reading:
    options = settings.options
    first = parts[0]
    parts = run_together(parts)
    arranged = (
        Arranged(parts[0].parsed.series) if len(parts) == 1 else side_by_side(parts, options.add, notes)
    )
    notes += arranged.notes
    series: list[Series] = []
    skipped: list[tuple[str, str]] = []
    questions = arranged.questions
    roles = dict[int, ColumnRole]()
    refusal = None
    for place, part in enumerate(parts):
        if not (of_table := [raw for raw in arranged.series if raw.table == place]):
            continue
        if part.table.grid is first.table.grid:
            notes += part.parsed.notes
            roles = {role.column: role for role in part.parsed.columns} | roles
        questions += part.parsed.questions
        try:
            made, left_out = assemble(replace(part.parsed, series=of_table), settings, notes, questions)
        except XlesError as error:
            refusal = refusal or error
            made = []
            left_out = [(raw.name, error.note.text) for raw in of_table]
        series = series + made
        skipped = skipped + left_out
    if not series:
        raise refusal or KindError("The table holds no numbers.")
    check_series(len(series))
    series = in_their_currency(named_apart(series))
    is_across = first.table.across is not None and not options.date
    used = sum(part.parsed.rows[0] for part in parts)
    if selection := settings.selection:
        choices = [one.name for one in series]
        series = selection.series(series)
        selection.account(notes, choices)
        if len(series) < len(choices):
            used = min(used, _rows_of(series, arranged.series, is_across) or used)
    if options.add is None and not (options.value and first.table.across is not None):
        questions += filter(None, [question_on_the_sum(series, first.parsed.records or bool(options.by))])
    _note_left_out(skipped, notes)
    return Reading(
        as_asked(series, options.add),
        notes,
        first.parsed.facts,
        skipped,
        columns=[roles[column] for column in sorted(roles)],
        preview=first_rows(first.table, sorted(roles)),
        selected=dict(selection.meanings),
        is_across=is_across,
        questions=[one for one in questions if options.add is None or one.topic != Topic.SUM],
        structure=[*(line for part in parts for line in part.parsed.structure), *arranged.structure],
        rows=(used, sum(part.parsed.rows[1] for part in parts)),
    )


def _rows_of(series: list[Series], raws: list[Raw], is_across: bool) -> int:
    """The measures of one line share its rows."""
    kept = {one.name for one in series}
    lines = {(raw.table, raw.line): len(raw.moments) for raw in raws if raw.name in kept}
    return len(lines) if is_across else sum(lines.values())


def _note_left_out(skipped: list[tuple[str, str]], notes: Notes) -> None:
    if empty := [name for name, reason in skipped if reason == EMPTY]:
        notes.warning(f"No values at all in {names(empty)}.")
    faulty = [(name, reason) for name, reason in skipped if reason != EMPTY]
    notes += [Note(f"{quoted(name)} is left out. {reason}") for name, reason in faulty[:10]]
    if faulty[10:]:
        notes.warning(f"{counted(len(faulty) - 10, 'series')} more with such cells left out.")


def first_rows(table: Table, columns: list[int]) -> list[list[str]]:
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
