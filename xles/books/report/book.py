"""Puts a report together, from a reading to a saved workbook."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from openpyxl import Workbook

from xles.books import saving, sheets, style
from xles.books.report import evidence, figures, forecasts, notes, overview, summary, totals, working
from xles.books.report.columns import ChartData
from xles.books.report.figures import Figures
from xles.books.report.outlook import OUTLOOK, write_outlook
from xles.books.report.page import Page, edited_warning
from xles.books.report.plan import stored
from xles.books.report.plan.changes import write_changes, write_set_aside
from xles.books.report.plan.opening import open_previous
from xles.books.report.plan.sheet import write_plan
from xles.books.report.plan.track_record import write_track_record
from xles.books.report.plan.typed import PLAN, SET_ASIDE
from xles.core.backtest import Backtest
from xles.core.errors import KindError
from xles.core.notes import Note, Weight, Wording
from xles.files import Output
from xles.options import Options
from xles.reading import Reading, ReadOptions
from xles.reading.formats.opening import bytes_of
from xles.reading.totals import tie_out
from xles.study import holdout
from xles.study.attention import Entry
from xles.study.findings import Findings, study_reading
from xles.study.plan import Plan
from xles.study.previous import telling
from xles.study.previous.earlier import Previous
from xles.study.previous.update import Update, update_from
from xles.xlsx import seal, store_results

LIVE_ROWS = 10_000
"""The periods that get formulas in a report. Each series with a Working sheet has a share of them."""
FEWEST_LIVE_ROWS = 1_000
_CHART_DATA = "Chart data"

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
    options, how = options or Options(), read_options or ReadOptions()
    if isinstance(previous, Path):
        inputs, previous = [*inputs, previous], open_previous(bytes_of(previous), previous.name)
        if not accept_previous and (mismatch := previous.mismatch_with(reading)):
            raise KindError(
                f"{mismatch.text} Give the right report, or accept_previous=True to use this one."
            )
        options = previous.options_with(options, reading=reading)
    output = path if isinstance(path, Output) else Output(path)
    output.spare(inputs)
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
    writing = partial(progress, "Writing sheets", 0)
    writing()
    update = update_from(previous, reading, found)
    changed = telling.changes(update, how)
    book = _assemble(reading, update, how, changed, writing, wording)
    progress("Saving", 0)
    package = saving.package_of(book)
    del book
    store_results(package)
    progress("Saving", 0)
    stored.store(update.record(how), package, unmarked=_CHART_DATA)
    if previous:
        changed.detail(f"Track record: {' '.join(text for _, text in telling.track_record(update))}")
    return Report(seal.sealed(package, _lineage(previous)), changed)


def _lineage(previous: Previous | None) -> str:
    """An update holds a plan and a track record. It can be made again only from the same earlier report."""
    if not previous:
        return ""
    return repr((previous.made, previous.record.marks, previous.entered, previous.asides))


def _assemble(
    reading: Reading,
    update: Update,
    how: ReadOptions,
    changed: Sequence[Note],
    writing: Callable[[], None],
    wording: Wording,
) -> Workbook:
    found = update.findings
    plan, studies, alone = found.plan, found.studies, found.is_single
    book = sheets.new_book(f"Forecast: {studies[0].title}" if alone else f"Forecast: {len(studies):,} series")
    # These take their names first, so that a series called Notes cannot.
    front = sheets.add_sheet(book, "Summary")
    front.sheet_properties.tabColor = style.ORANGE
    table = sheets.add_sheet(book, "Forecasts", landscape=False)
    sums = sheets.add_sheet(book, "Totals", landscape=False) if found.totals else None
    if plan.outlook_steps:
        shown_in_outlook = [*(total.study for total in found.totals), *studies]
        write_outlook(sheets.add_sheet(book, OUTLOOK), shown_in_outlook, plan)
    own = sheets.add_sheet(book, PLAN)
    hidden = sheets.add_sheet(book, _CHART_DATA)
    data = ChartData(hidden)
    if update.previous:
        write_track_record(sheets.add_sheet(book, "Track record"), update, data)
        write_changes(sheets.add_sheet(book, "Changes"), update, changed, wording)
    if update.asides:
        write_set_aside(sheets.add_sheet(book, SET_ASIDE), update.asides)
    back = sheets.add_sheet(book, "Notes", notes.WIDTHS)
    record = stored.add_record_sheet(book)

    doubts = [question.in_full() for question in reading.questions]
    doubts += [note for note in (*reading.notes, *changed) if note.weight == Weight.WARNING]
    detailed = found.entries[: plan.details]
    tests = holdout.tests_of(plan, [one.study.series for one in detailed], thorough=True)
    live_rows = max(FEWEST_LIVE_ROWS, LIVE_ROWS // max(len(detailed), 1))
    details = _Details(book, plan, data, live_rows, wording)
    shown = {study.name: figures.as_values(study) for study in studies}
    links = {}
    for entry, test in zip(detailed, tests, strict=True):
        writing()
        if alone:
            shown[entry.study.name] = details.add_alone(
                entry, test, [*map(wording, doubts)], tie_out(reading)
            )
        else:
            title, shown[entry.study.name] = details.add_among_many(entry, test)
            links[entry.study.name] = title, "A1"
    firsts = forecasts.write_forecasts(table, studies, shown)
    writing()
    if not alone:
        links = {name: (table.title, cell) for name, cell in firsts.items()} | links
        summed = totals.figures_of(found, shown, data)
        if sums:
            totals.write_totals(sums, found, summed)
        overview.write_overview(front, found, shown, links, wording, summed, data, doubts, tie_out(reading))
    writing()
    write_plan(own, update, shown, data)
    notes.write_notes(back, reading, found, how.flags(), update.previous, wording)
    for sheet in (back, hidden, record) if alone else (hidden, record):
        book.move_sheet(sheet, len(book.sheetnames) - 1 - book.index(sheet))
    return book


@dataclass(frozen=True)
class _Details:
    """Adds the sheets that are about one series."""

    book: Workbook
    plan: Plan
    data: ChartData
    live_rows: int
    wording: Wording

    def add_alone(self, entry: Entry, test: Backtest | None, doubts: Sequence[str], tie_out: str) -> Figures:
        study = entry.study
        shown = working.write_working(
            sheets.add_sheet(self.book, "Working"), study, self.plan, self.live_rows
        )
        front = Page(self.book["Summary"], study)
        summary.write_summary(
            front, study, self.plan, shown, entry.alerts, self.data, doubts, self.wording, tie_out
        )
        front.finish()
        front.sheet.page_setup.fitToHeight = 1

        page = Page(sheets.add_sheet(self.book, "Evidence"), study)
        sheets.put_title(
            page.sheet, f"Evidence: {study.title}", "Why to trust the forecast, and where not to"
        )
        evidence.write_evidence(page, study, self.plan, test, self.data)
        if shown.edits:
            edited_warning(page, shown.edits)
        page.finish()
        return shown

    def add_among_many(self, entry: Entry, test: Backtest | None) -> tuple[str, Figures]:
        """One sheet holds both summary and evidence. Returns its name as well."""
        study = entry.study
        page = Page(sheets.add_sheet(self.book, study.name), study)
        page.sheet.sheet_properties.tabColor = style.BLUE
        table = sheets.add_sheet(self.book, f"Working {page.sheet.title}")
        shown = working.write_working(table, study, self.plan, self.live_rows)
        summary.write_summary(page, study, self.plan, shown, entry.alerts, self.data, wording=self.wording)
        evidence.write_evidence(page, study, self.plan, test, self.data)
        sheets.put_link(page.sheet, "L2", "Summary", "Summary")
        sheets.put_link(page.sheet, "M2", "Working", table.title)
        page.finish()
        return page.sheet.title, shown
