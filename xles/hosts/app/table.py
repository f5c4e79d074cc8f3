"""What the page shows of the file: its first rows, and the role of each column."""

from contextlib import suppress
from dataclasses import asdict, replace

from xles.core.errors import XlesError
from xles.core.notes import Notes
from xles.core.phrases import counted
from xles.hosts.app.files import Handed
from xles.hosts.app.form import Json
from xles.options import ReadOptions
from xles.reading import Reading
from xles.reading.formats.opening import open_source
from xles.reading.series.all_tables import first_rows
from xles.reading.tables.boundaries import find_tables
from xles.reading.tables.headings import describe_columns, find_headings

_MOST_OFFERED = 12
_LONGEST_CELL = 80


def as_read(reading: Reading, how: ReadOptions) -> Json:
    first = reading.series[0]
    if reading.is_across:  # Where periods run across, a driver is a row.
        offered = [one.name for one in reading.series] * (1 < len(reading.series) <= _MOST_OFFERED)
    else:
        offered = [column.word for column in reading.columns if column.role == "driver"]
    step = first.frequency.name if first.frequency else "with no dates"
    return {
        "columns": [asdict(column) for column in reading.columns],
        "rows": [[cell[:_LONGEST_CELL] for cell in row] for row in reading.preview],
        "sheets": list(reading.sheets),
        "summary": f"{counted(len(reading.series), 'series')}, {step}",
        "facts": reading.facts,
        "automatic": {"sheet": reading.sheet or None, "frequency": first.frequency and first.frequency.name},
        "isAcross": reading.is_across,
        "drivers": list(dict.fromkeys([*offered, *(how.driver or ())])),
    }


def as_refused(file: Handed, how: ReadOptions) -> Json:
    """As much as can be seen of a file that was not understood, so that its columns can be given roles."""
    shown: Json = {"columns": [], "rows": [], "sheets": [], "facts": [], "automatic": {}, "drivers": []}
    with suppress(XlesError, MemoryError):
        source = open_source(file.data, file.name, how, Notes())
        shown["sheets"] = source.sheets
        sheet = how.sheet if how.sheet in source.sheets else next(iter(source.visible), None)
        for table in [] if sheet is None else find_tables(source.grid(sheet))[:1]:
            columns = describe_columns(
                dict.fromkeys(table.columns, ("unused", "")), find_headings(table, Notes())
            )
            for role, words in ("period", how.date), ("measure", how.value), ("key", how.by):
                columns = [replace(one, role=role) if one.word in (words or ()) else one for one in columns]  # type: ignore[arg-type]
            shown["columns"] = [asdict(column) for column in columns]
            rows = first_rows(table, table.columns)
            shown["rows"] = [[cell[:_LONGEST_CELL] for cell in row] for row in rows]
    return shown | {"drivers": list(how.driver or ())}
