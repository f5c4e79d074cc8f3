"""`xles inspect`: shows how a file is read."""

import json
import math
from typing import TYPE_CHECKING, Annotated

import typer

from xles.cli.flags import DataFile, with_flags
from xles.options import ReadOptions

if TYPE_CHECKING:
    from xles.reading import Reading, Series

_SERIES_SHOWN = 20


@with_flags
def inspect(
    file: DataFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print every date and value as JSON.")] = False,
    *,
    options: ReadOptions,
) -> None:
    """Show how a file is read: its series, their periods, and all that was skipped or assumed."""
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
        "notes": [note.worded() for note in reading.notes],
    }


def _show(reading: "Reading") -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table

    console = Console(markup=False, highlight=False, emoji=False)

    def safe(text: str) -> str:
        """Without control characters, and in letters that the terminal has."""
        printable = "".join(letter if letter.isprintable() else "?" for letter in text)
        return printable.encode(console.encoding, "replace").decode(console.encoding)

    facts = Table.grid(padding=(0, 2))
    facts.add_column(style="bold", no_wrap=True)
    facts.add_column(overflow="fold")
    for label, text in [("File", reading.source), *reading.facts]:
        facts.add_row(label, safe(text))
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for heading in ("Series", "Step", "From", "To"):
        table.add_column(heading, overflow="fold")
    for heading in ("Values", "Gaps", "First", "Last"):
        table.add_column(heading, justify="right", no_wrap=True)
    for series in reading.series[:_SERIES_SHOWN]:
        table.add_row(*map(safe, _row(series)))
    console.print(facts, table)
    if len(reading.series) > _SERIES_SHOWN:
        console.print(
            f"These are {_SERIES_SHOWN} of {len(reading.series):,} series. --json lists them all.\n"
        )
    notes = Table.grid(padding=(0, 1))
    notes.add_column()
    notes.add_column(overflow="fold")
    for note in reading.notes:
        notes.add_row("-", safe(note.worded()))
    console.print(notes if reading.notes else "Nothing was skipped, assumed or filled.")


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
