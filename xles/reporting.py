"""From a reading to a saved report: `study` works it out, and `books` draws it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from xles.books.report.book import draw_report
from xles.books.report.plan.opening import open_previous
from xles.core.engine.batches import collector_paused
from xles.core.errors import KindError
from xles.core.notes import Note, Notes, Wording
from xles.files import Output
from xles.options import Options
from xles.reading import Reading, ReadOptions
from xles.reading.formats.opening import bytes_of
from xles.study.contents import contents_of
from xles.study.findings import Findings, study_reading
from xles.study.previous import telling
from xles.study.previous.earlier import Previous
from xles.xlsx import seal

Progress = Callable[[str, int], None]
"""Is told what the report is doing, and how many more series have been forecast."""


class Report(NamedTuple):
    data: bytes
    notes: Sequence[Note]
    """On what has changed since the previous report, and on the track record."""


@dataclass(frozen=True, kw_only=True)
class Written(Findings):
    path: Path
    """Where the report is, which need not be where it was asked for."""


def write_report(
    reading: Reading,
    path: Path | Output,
    options: Options | None = None,
    *,
    read_options: ReadOptions | None = None,
    previous: Path | Previous | None = None,
    accept_previous: bool = False,
    inputs: Sequence[Path] = (),
    jobs: int = 1,
    progress: Progress = lambda stage, count: None,
    wording: Wording = Note.worded,
) -> Written:
    """Forecast every series and save the workbook, whole or not at all, and never over one of `inputs`.

    If the file at `path` holds a person's work, the report takes the next free name, and the result's
    `path` says which. The path of a `previous` report brings its forecast options too, and needs
    `accept_previous` if it looks like a report of other data. Whoever has opened one has seen to both.
    It prints nothing, and starts processes only if `jobs` is above 1.
    """
    options = options or Options()
    how = read_options or ReadOptions()
    if isinstance(previous, Path):
        inputs = [*inputs, previous]
        previous = open_previous(bytes_of(previous), previous.name)
        if not accept_previous and (mismatch := previous.mismatch_with(reading)):
            raise KindError(
                f"{mismatch.text} Give the right report, or accept_previous=True to use this one."
            )
        options = previous.options_with(options, reading=reading)
        reading = previous.with_its_terms(reading, how)
        reading = reading if how.budget else previous.with_its_budget(reading)
    if previous:
        reading = replace(reading, item_rows=previous.item_rows)
    output = path if isinstance(path, Output) else Output(path)
    output.spare(inputs)
    with collector_paused():
        found = study_reading(reading, options, jobs, partial(progress, "Forecasting"))
        report = make_report(reading, found, how, previous, progress, wording)
    output.write(report.data, partial(seal.can_be_remade, lineage=_lineage(previous)))
    found = replace(found, notes=[*found.notes, *report.notes, *output.notes])
    return Written(**{one.name: getattr(found, one.name) for one in fields(found)}, path=output.path)


def make_report(
    reading: Reading,
    found: Findings,
    how: ReadOptions,
    previous: Previous | None = None,
    progress: Progress = lambda stage, count: None,
    wording: Wording = Note.worded,
) -> Report:
    """The finished workbook. `progress` is called between sheets, and may raise to stop the work."""
    progress("Writing sheets", 0)
    contents = contents_of(reading, found, how, previous)
    package = draw_report(contents, wording, lambda stage: progress(stage, 0))
    notes = Notes(contents.changes)
    if previous:
        notes.detail(f"Track record: {' '.join(text for _, text in telling.track_record(contents.update))}")
    return Report(seal.sealed(package, _lineage(previous)), notes)


def _lineage(previous: Previous | None) -> str:
    """An update holds a plan and a track record. It can be made again only from the same earlier report."""
    if not previous:
        return ""
    return repr(
        (
            previous.made,
            previous.record.marks,
            previous.entered,
            previous.asides,
            *previous.item_rows,
            *previous.terms.items(),
        )
    )
