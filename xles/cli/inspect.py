"""`xles inspect`: shows how a file is read."""

import json
import math
import shutil
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import TYPE_CHECKING, Annotated

import typer
from rich.cells import cell_len, set_cell_size

from xles.cli.budget import budget_file, with_budget_from
from xles.cli.flags import DataFile, with_flags
from xles.cli.items import items_file, with_items_from
from xles.cli.printing import printable, question_lines, wrapped
from xles.core.notes import Weight
from xles.core.phrases import LISTED, names
from xles.options import ReadOptions

if TYPE_CHECKING:
    from xles.reading import ColumnRole, Derived, Reading, Series

_SERIES_SHOWN = 20
_HEADINGS = ["Series", "Step", "From", "To", "Values", "Gaps", "First", "Last"]


@with_flags
def inspect(
    file: DataFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print every date and value as JSON.")] = False,
    *,
    options: ReadOptions,
) -> None:
    """Show how a file is read: each column's role, the series, and all that was skipped or assumed."""
    from xles.reading import read_file

    budget = budget_file(options)
    items = items_file(options)
    how = replace(options, budget=None if budget else options.budget, items=None if items else options.items)
    reading = read_file(file, how)
    if budget:
        reading = with_budget_from(budget, reading, how)
    if items:
        reading = with_items_from(items, reading, how)
    if as_json:
        print(json.dumps(_as_json(reading), allow_nan=False))
    else:
        _show(reading)


def _history(series: "Series") -> dict[str, object]:
    return {
        "name": series.name,
        "frequency": series.frequency and series.frequency.name,
        "dates": series.calendar and [date.isoformat() for date in series.dates() or ()],
        "values": [None if math.isnan(number) else number for number in series.values.tolist()],
    }


def _as_json(reading: "Reading") -> dict[str, object]:
    from xles.reading.totals import grand_totals

    series = [_history(one) for one in reading.series]
    first = series[0]
    empty = {"frequency": first["frequency"], "dates": first["dates"] and [], "values": []}
    return {
        "series": series + [{"name": name} | empty for name, _ in reading.skipped],
        "columns": [
            {"column": role.column + 1, "name": role.heading, "role": role.role, "reason": role.reason}
            for role in reading.columns
        ],
        "notes": [note.worded() for note in reading.notes],
        "totals": [_history(total) for total in grand_totals(reading.series)],
        "questions": [
            {
                "text": question.text,
                "answers": [
                    {"label": question.taken.text, "flags": []},
                    *({"label": answer.text, "flags": answer.flags} for answer in question.others),
                ],
            }
            for question in reading.questions
        ],
    }


def _show(reading: "Reading") -> None:
    """Names and dates are never broken: what does not fit beside them goes on the next line."""
    from xles.reading.totals import tie_out

    width = shutil.get_terminal_size().columns
    warnings = [note for note in reading.notes if note.weight == Weight.WARNING]
    blocks = [
        wrapped("", tie_out(reading), width),
        *(question_lines(question, width) for question in reading.questions),
        [line for note in warnings for line in wrapped("Warning: ", note.worded(), width)],
        [
            line
            for label, text in [("File", reading.source), *reading.facts]
            for line in wrapped(f"{label:11}", text, width)
        ],
        list(_column_lines(reading.columns, width)),
        list(_series_lines(reading.series, width)),
        [line for one in reading.structure[:_SERIES_SHOWN] for line in wrapped("", _equation(one), width)],
        [line for note in reading.notes[len(warnings) :] for line in wrapped("- ", note.worded(), width)],
        (["Nothing was skipped, assumed or filled."] if not reading.notes else []),
    ]
    text = "\n\n".join("\n".join(map(printable, lines)) for lines in blocks if lines)
    encoding = sys.stdout.encoding or "utf-8"
    print(text.encode(encoding, "replace").decode(encoding))


def _equation(line: "Derived") -> str:
    terms = [name for name, _ in line.terms]
    if line.form == "ratio":
        worked = " / ".join(terms)
    elif line.form in ("sum", "difference") and len(terms) <= LISTED:
        signed = (f"{'+' if weight > 0 else '-'} {name}" for name, weight in line.terms)
        worked = " ".join(signed).removeprefix("+ ")
    else:
        worked = f"the {line.form} of {names(terms)}"
    return f"{line.name} = {worked}"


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
        yield from wrapped(f"{set_cell_size('' if too_long else heading, room)}  {role:9}", reason, width)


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
            yield from wrapped(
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
        series.periods.labels(size - 1, size)[0] + (" (unfinished)" if series.unfinished else ""),
        f"{size - gaps:,}",
        f"{gaps:,}",
        *(f"{end:,.{places}f}{sign}" if 1e-3 <= abs(end) < 1e15 else f"{end:g}{sign}" for end in ends),
    ]
