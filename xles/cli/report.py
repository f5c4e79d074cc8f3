"""`xles report`: from a data file to a forecast workbook."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from xles.cli.flags import DataFile, output_flag, with_flags
from xles.core.errors import KindError, NumberError
from xles.options import Options, ReadOptions

if TYPE_CHECKING:
    from xles.study.findings import Findings

_LISTED = 5
_INTERRUPTED = 130


@with_flags
def report(
    file: DataFile,
    output: Annotated[
        Path | None, output_flag("OUT.xlsx", "The report. Default: FILE-forecast.xlsx here.")
    ] = None,
    jobs: Annotated[
        int | None, typer.Option(metavar="N", help="The most cores to use. Default: all.")
    ] = None,
    *,
    options: Options,
    how: ReadOptions,
) -> None:
    """Forecast every series in a file, and write a workbook with charts, working and evidence."""
    from xles.files import check_output
    from xles.study.plan import check

    check(options)
    if jobs is not None and jobs < 1:
        raise NumberError(f"--jobs is {jobs}. Give 1 or more.")
    path = _output(file, output)
    check_output(path, inputs=[file])

    try:
        made = _make(file, path, options, how, min(jobs or _cores(), _cores()))
    except KeyboardInterrupt:
        typer.echo("Stopped. No report was written.", err=True)
        raise typer.Exit(_INTERRUPTED) from None
    for line in _outcome(made):
        typer.echo(line)
    typer.echo(f"Wrote {path}")


def _make(file: Path, path: Path, options: Options, how: ReadOptions, jobs: int) -> "Findings":
    from xles.books.report import write_report
    from xles.reading import read_file

    reading = read_file(file, how)
    for note in reading.notes:
        typer.echo(f"Note: {note.worded()}")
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


def _outcome(made: "Findings") -> Iterator[str]:
    from xles.study import sentences

    for note in made.notes:
        yield f"Note: {note.worded()}"
    for failure in made.failures[:_LISTED]:
        yield f"No forecast for {failure.name!r}: {failure.reason.worded()}"
    if made.is_single:
        [entry] = made.entries
        yield sentences.trust(entry.study)
        yield from (alert.sentence for alert in entry.alerts if alert.sentence and alert.weight)
    else:
        yield made.verdict
