"""`xles inspect`: shows how a file is read."""

import json
import math
import re
import shutil
import sys
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING, Annotated

import typer
from rich.cells import cell_len, set_cell_size

from xles.cli.flags import DataFile, with_flags
from xles.core.notes import Weight
from xles.core.phrases import LISTED
from xles.options import ReadOptions

if TYPE_CHECKING:
    from xles.reading import ColumnRole, Reading, Series

_SERIES_SHOWN = 20
_HEADINGS = ["Series", "Step", "From", "To", "Values", "Gaps", "First", "Last"]
_UNBROKEN = re.compile(r'\S*?"[^"]*"\S*|\S*\d\d-\d\d \d\d:\S*|\S*[A-Z][a-z]{2} \d{4}\S*|\S+')


@with_flags
def inspect(
    file: DataFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print every date and value as JSON.")] = False,
    *,
    options: ReadOptions,
) -> None:
    """Show how a file is read: each column's role, the series, and all that was skipped or assumed."""
    from xles.reading import read_file

    reading = read_file(file, options)
    if as_json:
        print(json.dumps(_as_json(reading), allow_nan=False))
    else:
        _show(reading)


def _as_json(reading: "Reading") -> dict[str, object]:
    series: list[dict[str, object]] = [
        {
            "name": one.name,
            "frequency": one.frequency and one.frequency.name,
            "dates": one.calendar and [date.isoformat() for date in one.dates() or ()],
            "values": [None if math.isnan(number) else number for number in one.values.tolist()],
        }
        for one in reading.series
    ]
    first = series[0]
    empty = {"frequency": first["frequency"], "dates": first["dates"] and [], "values": []}
    return {
        "series": series + [{"name": name} | empty for name, _ in reading.skipped],
        "columns": [
            {"column": role.column + 1, "name": role.heading, "role": role.role, "reason": role.reason}
            for role in reading.columns
        ],
        "notes": [note.worded() for note in reading.notes],
    }


def _show(reading: "Reading") -> None:
    """Names and dates are never broken: what does not fit beside them goes on the next line."""
    width = shutil.get_terminal_size().columns
    warnings = [note for note in reading.notes if note.weight == Weight.WARNING]
    blocks = [
        [line for note in warnings for line in _wrapped("Warning: ", note.worded(), width)],
        [
            line
            for label, text in [("File", reading.source), *reading.facts]
            for line in _wrapped(f"{label:11}", text, width)
        ],
        list(_column_lines(reading.columns, width)),
        list(_series_lines(reading.series, width)),
        [line for note in reading.notes[len(warnings) :] for line in _wrapped("- ", note.worded(), width)],
        ["Nothing was skipped, assumed or filled."] * (not reading.notes),
    ]
    text = "\n\n".join("\n".join(map(_printable, lines)) for lines in blocks if lines)
    encoding = sys.stdout.encoding or "utf-8"
    print(text.encode(encoding, "replace").decode(encoding))


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else "?" for letter in text)


def _wrapped(lead: str, text: str, width: int) -> list[str]:
    """Lines that end between words, outside quoted names and dates."""
    lines, room = [""], width - cell_len(lead)
    for word in _UNBROKEN.findall(text):
        if lines[-1] and cell_len(f"{lines[-1]} {word}") > room:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".lstrip()
    return [lead + lines[0], *(" " * cell_len(lead) + line for line in lines[1:])]


def _column_lines(columns: Sequence["ColumnRole"], width: int) -> Iterator[str]:
    """Many neighbours with one role and reason, such as months, share a line."""
    rows = [("Column", "Role", "Reason")]
    for (role, reason), run in groupby(columns, lambda column: (column.role, column.reason)):
        headings = [column.heading for column in run]
        if len(headings) > LISTED:
            headings = [f"{headings[0]} to {headings[-1]}"]
        rows += [(heading, role, reason) for heading in headings]
    room = max(
        size for heading, _, _ in rows if (size := cell_len(heading)) <= max(width // 3, len("Column"))
    )
    for heading, role, reason in rows:
        if too_long := cell_len(heading) > room:
            yield heading
        yield from _wrapped(f"{set_cell_size('' if too_long else heading, room)}  {role:9}", reason, width)


def _series_lines(series: Sequence["Series"], width: int) -> Iterator[str]:
    rows = [_HEADINGS, *map(_row, series[:_SERIES_SHOWN])]
    sizes = [max(map(cell_len, cells)) for cells in zip(*rows, strict=True)]
    if sum(sizes) + 2 * (len(sizes) - 1) <= width:
        for row in rows:
            words = map(set_cell_size, row[:4], sizes)
            yield "  ".join([*words, *map(str.rjust, row[4:], sizes[4:])])
    else:
        for name, step, start, end, size, gaps, first, last in rows[1:]:
            yield name
            yield from _wrapped(
                "  ", f"{step}, {start} to {end}: {size} values from {first} to {last}, gaps: {gaps}", width
            )
    if len(series) > _SERIES_SHOWN:
        yield f"These are {_SERIES_SHOWN} of {len(series):,} series. --json lists them all."


def _row(series: "Series") -> list[str]:
    size = len(series.values)
    gaps = sum(map(math.isnan, series.values.tolist()))
    scale, sign = (100, "%") if series.style.percent else (1, "")
    ends = [number * scale for number in (series.values[0], series.values[-1])]
    places = series.style.decimals
    return [
        series.name,
        series.frequency.name if series.frequency else "count",
        series.periods.labels(0, 1)[0],
        series.periods.labels(size - 1, size)[0] + " (unfinished)" * series.unfinished,
        f"{size - gaps:,}",
        f"{gaps:,}",
        *(f"{end:,.{places}f}{sign}" if 1e-3 <= abs(end) < 1e15 else f"{end:g}{sign}" for end in ends),
    ]
