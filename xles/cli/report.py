"""`xles report`: from a data file to a forecast workbook."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from xles.cli import reading_options as read
from xles.core.errors import KindError, NumberError

if TYPE_CHECKING:
    from xles.books.report import Options, Report
    from xles.reading import ReadOptions

_FORECAST = "The forecast"
_NAMED = "Settings of a named method"
_MANY = "Many series"
_LISTED = 5
_INTERRUPTED = 130


def _option(metavar: str, help_text: str, panel: str | None = None, *names: str) -> Any:
    return typer.Option(*names, metavar=metavar, help=help_text, rich_help_panel=panel, show_default=False)


def report(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A CSV or text file, or a workbook.")],
    output: Annotated[
        Path | None,
        _option(
            "OUT.xlsx", "The report. Default: FILE-forecast.xlsx in this folder.", None, "--output", "-o"
        ),
    ] = None,
    horizon: Annotated[
        int | None, _option("N", "Periods to forecast. Default: from the calendar.", _FORECAST)
    ] = None,
    method: Annotated[
        str | None, _option("NAME", "auto (default), ets, ses, holt, holtwinters, ma or croston.", _FORECAST)
    ] = None,
    season: Annotated[
        int | None, _option("N", "Periods in a season; 1 for none. Default: from the calendar.", _FORECAST)
    ] = None,
    confidence: Annotated[float | None, _option("C", "Of the interval. Default: 0.95.", _FORECAST)] = None,
    alpha: Annotated[
        float | None, _option("A", "The level's weight, 0 to 1. Default: fitted.", _NAMED)
    ] = None,
    damping: Annotated[float | None, _option("D", "The ToolPak's damping factor: 1 - alpha.", _NAMED)] = None,
    beta: Annotated[float | None, _option("B", "The trend's weight. Default: fitted.", _NAMED)] = None,
    gamma: Annotated[float | None, _option("G", "The season's weight. Default: fitted.", _NAMED)] = None,
    seasonal: Annotated[
        str | None, _option("FORM", "For holtwinters: multiplicative (default) or additive.", _NAMED)
    ] = None,
    window: Annotated[int | None, _option("K", "For ma: the values averaged. Default: 3.", _NAMED)] = None,
    details: Annotated[
        int | None, _option("N", "Series with sheets of their own. Default: 10.", _MANY)
    ] = None,
    jobs: Annotated[int | None, _option("N", "The most cores to use. Default: all.", _MANY)] = None,
    sheet: read.Sheet = None,
    date: read.Date = None,
    value: read.Value = None,
    by: read.By = None,
    day_first: read.DayFirst = None,
    decimal: read.Decimal = None,
    encoding: read.Encoding = None,
    frequency: read.Frequency = None,
    combine: read.Combine = None,
    gaps: read.Gaps = None,
) -> None:
    """Forecast every series in a file, and write a workbook with charts, working and evidence."""
    from xles.books.report import Options
    from xles.files import check_output
    from xles.reading import ReadOptions

    options = Options(
        method, horizon, season, alpha, damping, beta, gamma, seasonal, window, confidence, details
    )
    options.check()
    if jobs is not None and jobs < 1:
        raise NumberError(f"--jobs is {jobs}. Give 1 or more.")
    path = _output(file, output)
    check_output(path, inputs=[file])

    how = ReadOptions(sheet, date, value, by, day_first, decimal, encoding, frequency, combine, gaps)
    try:
        made = _make(file, path, options, how, min(jobs or _cores(), _cores()))
    except KeyboardInterrupt:
        typer.echo("Stopped. No report was written.", err=True)
        raise typer.Exit(_INTERRUPTED) from None
    for line in _outcome(made):
        typer.echo(line)
    typer.echo(f"Wrote {path}")


def _make(file: Path, path: Path, options: "Options", how: "ReadOptions", jobs: int) -> "Report":
    from xles.books.report import write_report
    from xles.reading import read_file

    reading = read_file(file, how)
    for note in reading.notes:
        typer.echo(f"Note: {note}")
    with _progress(len(reading.series)) as progress:
        return write_report(
            reading, path, options, read_options=how, inputs=[file], jobs=jobs, progress=progress
        )


def _output(file: Path, output: Path | None) -> Path:
    if output is None:
        return Path(f"{file.stem}-forecast.xlsx")
    if output.suffix.lower() != ".xlsx" and not output.is_dir():
        raise KindError(f"A report is an Excel workbook, so {output} must end in .xlsx. Change the name.")
    return output


def _cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, 61)  # the most workers that Windows allows


@contextmanager
def _progress(count: int) -> Iterator[Callable[[str, int], None]]:
    """A bar on a terminal, for many series. It leaves nothing behind."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress, SpinnerColumn

    console = Console(stderr=True)
    columns = SpinnerColumn("line"), *Progress.get_default_columns()[:2], MofNCompleteColumn()
    with Progress(
        *columns, console=console, transient=True, disable=count == 1 or not console.is_terminal
    ) as bar:
        task = bar.add_task("Forecasting", total=count)
        yield lambda stage, done: bar.update(task, description=stage, advance=done)


def _outcome(made: "Report") -> Iterator[str]:
    from xles.books.report import overview
    from xles.study import sentences

    for note in made.notes:
        yield f"Note: {note}"
    for failure in made.failures[:_LISTED]:
        yield f"No forecast for {failure.name!r}: {failure.reason}"
    if made.is_single:
        [entry] = made.entries
        yield sentences.trust(entry.study)
        yield from (alert.sentence for alert in entry.alerts if alert.sentence and alert.weight)
    else:
        yield overview.findings(made.failures, made.entries)
