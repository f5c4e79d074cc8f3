"""`xles report`: from a data file to a forecast workbook."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from xles.cli.budget import budget_file, with_budget_from
from xles.cli.flags import DataFile, output_flag, with_flags
from xles.cli.items import items_file, with_items_from
from xles.cli.printing import ask, printable, tell
from xles.core.errors import KindError, NumberError, XlesError
from xles.core.notes import Note, Weight
from xles.files import Output
from xles.options import Options, ReadOptions

if TYPE_CHECKING:
    from xles.reading import Reading
    from xles.study.findings import Findings
    from xles.study.previous.earlier import Previous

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
    previous: Annotated[
        Path | None,
        typer.Option(metavar="REPORT.xlsx", help="The last report: keep its options and plan, and score it."),
    ] = None,
    forget: Annotated[
        list[str] | None,
        typer.Option(metavar="OPTION", help="An option of the previous report to do without, such as max."),
    ] = None,
    accept_previous: Annotated[
        bool,
        typer.Option("--accept-previous", help="Use that report even if it seems to be of other data."),
    ] = False,
    *,
    options: Options,
    how: ReadOptions,
) -> None:
    """Forecast every series in a file, and write a workbook with charts, working and evidence."""
    from xles.study.plan import check

    check(options)
    how = replace(how, year_starts=options.year_starts)
    if jobs is not None and jobs < 1:
        raise NumberError(f"--jobs is {jobs}. Give 1 or more.")
    if forget and not previous:
        raise KindError("--forget drops an option of an earlier report. Give --previous too.")
    inputs = [file, *filter(None, [previous])]
    try:
        # Only a name that was typed now is ever opened, never one that a report has stored.
        if options.holidays and os.path.isfile(options.holidays):  # noqa: PTH113  It takes any text.
            inputs.append(Path(options.holidays))
            options = _with_holidays(options, inputs[-1], how)
        if budget := budget_file(how):
            inputs.append(budget)
            how = replace(how, budget=None)
            forget = [*(forget or []), "budget"]
        keeps_terms = "items" not in (word.lstrip("-") for word in forget or [])
        if items := items_file(how):
            inputs.append(items)
            how = replace(how, items=None)
            forget = [*(forget or []), "items"]
        place = _output(file, output, previous, inputs)
        reading, options, how, earlier = _read(file, options, how, previous, forget or [])
        if budget:
            reading = with_budget_from(budget, reading, how)
        if items:
            reading = with_items_from(items, reading, how)
        if items and earlier and keeps_terms:
            reading = earlier.with_its_terms(reading, how)
        if earlier and not accept_previous and (mismatch := earlier.mismatch_with(reading)):
            _confirm(mismatch)
        _make(reading, place, options, how, earlier, min(jobs or cores(), cores()))
    except KeyboardInterrupt:
        typer.echo("Stopped. No report was written.", err=True)
        raise typer.Exit(_INTERRUPTED) from None
    typer.echo(f"Wrote {place.path}")


def _with_holidays(options: Options, file: Path, how: ReadOptions) -> Options:
    from xles.reading import read_holidays

    listed = {name: days.tolist() for name, days in read_holidays(file, how.day_first).items()}
    return replace(options, holidays=file.name, holiday_list=listed)


def _read(
    file: Path, options: Options, how: ReadOptions, previous: Path | None, forget: Sequence[str]
) -> tuple["Reading", Options, ReadOptions, "Previous | None"]:
    from xles.books.report.plan.opening import open_previous
    from xles.reading import read_file
    from xles.reading.formats.opening import bytes_of
    from xles.study.previous.earlier import to_forget

    if not previous:
        return read_file(file, how), options, how, None
    names, earlier = to_forget(forget), open_previous(bytes_of(previous), previous.name)
    reading, how = earlier.read(partial(read_file, file), how, names)
    return reading, earlier.options_with(options, names, reading), how, earlier


def _make(
    reading: "Reading",
    output: Output,
    options: Options,
    how: ReadOptions,
    previous: "Previous | None",
    jobs: int,
) -> None:
    from xles.reading.totals import tie_out
    from xles.reporting import write_report

    # A doubt about the reading shows at once, so that a long run on the wrong columns can be stopped.
    doubts = [note for note in reading.notes if note.weight == Weight.WARNING]
    typer.echo(printable(tie_out(reading)))
    ask(reading.questions)
    tell(doubts)
    rest = [note for note in reading.notes if note not in doubts]
    try:
        with _progress(len(reading.series)) as progress:
            made = write_report(
                reading,
                output,
                options,
                read_options=how,
                previous=previous,
                jobs=jobs,
                progress=progress,
            )
    except XlesError:
        tell(rest)
        if previous and (kept := [flag for flag in options.flags() if flag in previous.options.flags()]):
            typer.echo(f"Note: The earlier report brought {' '.join(kept)}. --forget drops an option.")
        raise
    tell([*rest, *(note for note in made.notes if note not in output.notes)])
    for line in _outcome(made):
        typer.echo(line)
    tell(output.notes)
    if output.notes and not previous:
        typer.echo("Note: The new report has no plan in it. To carry one on, give its report as --previous.")


def _output(file: Path, path: Path | None, previous: Path | None, inputs: Sequence[Path]) -> Output:
    if path is None:
        return Output(Path(f"{file.stem}-forecast.xlsx"), inputs=inputs, always_new=previous is not None)
    if path.suffix.lower() != ".xlsx" and not path.is_dir():
        raise KindError(f"A report is an Excel workbook, so {path} must end in .xlsx. Change the name.")
    # os.path takes any text, where pathlib raises an error for a name that is too long.
    if previous and all(map(os.path.isfile, (path, previous))) and path.samefile(previous):
        raise KindError(f"{path} is the previous report, which is never changed. Choose another name.")
    return Output(path, inputs=inputs)


def _confirm(mismatch: Note) -> None:
    """Ask whether to use a doubtful earlier report. Where nobody can answer, refuse it."""
    if _is_on_terminal():
        with suppress(typer.Abort):
            if typer.confirm(f"{mismatch.worded()}\nUse its options and plan all the same?"):
                return
        raise KindError("No report was written. Give the right report as --previous, or leave that out.")
    raise KindError(
        f"{mismatch.text} Give the right report as --previous, or add --accept-previous to use this one."
    )


def _is_on_terminal() -> bool:
    return all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout))


def cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, 61)  # the most workers that Windows allows


@contextmanager
def _progress(total: int) -> Iterator[Callable[[str, int], None]]:
    """A bar on a terminal, for many series. It leaves nothing behind."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress, SpinnerColumn

    console = Console(stderr=True)
    columns = SpinnerColumn("line"), *Progress.get_default_columns()[:2], MofNCompleteColumn()
    with Progress(
        *columns, console=console, transient=True, disable=total == 1 or not console.is_terminal
    ) as bar:
        task = bar.add_task("Forecasting", total=total)
        yield lambda stage, done: bar.update(task, description=stage, advance=done)


def _outcome(made: "Findings") -> Iterator[str]:
    from xles.study import sentences

    for failure in made.failures[:_LISTED]:
        yield f"No forecast for {failure.name!r}: {failure.reason.worded()}"
    if made.is_single:
        [entry] = made.entries
        yield sentences.trust(entry.study)
        told = {note.text for note in made.notes}
        alerts = (alert.sentence for alert in entry.alerts if alert.sentence and alert.weight)
        yield from (sentence for sentence in alerts if sentence not in told)
    else:
        yield made.verdict
    if made.orders.lines:
        yield made.orders.sentence
