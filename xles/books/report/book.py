"""Puts a report together, from a reading to a saved workbook."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from openpyxl import Workbook

from xles.books import saving, sheets, style
from xles.books.report import evidence, figures, forecasts, notes, overview, summary, working
from xles.books.report.columns import ChartData
from xles.books.report.figures import Figures
from xles.books.report.page import Page, edited_warning
from xles.core.backtest import Backtest
from xles.core.notes import Note, Wording
from xles.files import check_output
from xles.options import Options
from xles.reading import Reading, ReadOptions
from xles.study import holdout
from xles.study.findings import Entry, Findings, study_reading
from xles.study.plan import Plan

LIVE_ROWS = 10_000
"""The periods that get formulas in a report. Each series with a Working sheet has a share of them."""
FEWEST_LIVE_ROWS = 1_000

Progress = Callable[[str, int], None]
"""Is told what the report is doing, and how many more series have been forecast."""


def write_report(
    reading: Reading,
    path: Path,
    options: Options | None = None,
    *,
    read_options: ReadOptions | None = None,
    inputs: Sequence[Path] = (),
    jobs: int = 1,
    progress: Progress = lambda stage, count: None,
    wording: Wording = Note.worded,
) -> Findings:
    """Forecast every series and save the workbook, whole or not at all, and never over one of `inputs`.

    It prints nothing, and starts processes only if `jobs` is above 1.
    """
    read_options = read_options or ReadOptions()
    check_output(path, inputs=inputs)
    found = study_reading(reading, options or Options(), read_options, jobs, partial(progress, "Forecasting"))
    progress("Writing sheets", 0)
    book = _assemble(found, reading, read_options.flags(), wording)
    progress("Saving", 0)
    saving.save(book, path, inputs)
    return found


def _assemble(found: Findings, reading: Reading, flags: Sequence[str], wording: Wording) -> Workbook:
    plan, studies, alone = found.plan, found.studies, found.is_single
    book = sheets.new_book(f"Forecast: {studies[0].title}" if alone else f"Forecast: {len(studies):,} series")
    # These take their names first, so that a series called Notes cannot.
    front = sheets.add_sheet(book, "Summary")
    table = sheets.add_sheet(book, "Forecasts", landscape=False)
    back = sheets.add_sheet(book, "Notes", notes.WIDTHS)
    hidden = sheets.add_sheet(book, "Chart data")
    front.sheet_properties.tabColor = style.ORANGE

    detailed = found.entries[: plan.details]
    histories, seasons = [one.study.values for one in detailed], [one.study.season for one in detailed]
    tests = holdout.run_tests(plan, histories, seasons, thorough=True)
    live_rows = max(FEWEST_LIVE_ROWS, LIVE_ROWS // max(len(detailed), 1))
    details = _Details(book, plan, ChartData(hidden), live_rows)
    shown = {study.name: figures.as_values(study) for study in studies}
    links = {}
    for entry, test in zip(detailed, tests, strict=True):
        if alone:
            shown[entry.study.name] = details.add_alone(entry, test)
        else:
            title, shown[entry.study.name] = details.add_among_many(entry, test)
            links[entry.study.name] = title, "A1"
    firsts = forecasts.write_forecasts(table, studies, shown)
    if not alone:
        links = {name: (table.title, cell) for name, cell in firsts.items()} | links
        overview.write_overview(front, found, shown, links, wording)
    notes.write_notes(back, reading, found, flags, wording)
    for sheet in (back, hidden) if alone else (hidden,):
        book.move_sheet(sheet, len(book.sheetnames) - 1 - book.index(sheet))
    return book


@dataclass(frozen=True)
class _Details:
    """Adds the sheets that are about one series."""

    book: Workbook
    plan: Plan
    data: ChartData
    live_rows: int

    def add_alone(self, entry: Entry, test: Backtest | None) -> Figures:
        study = entry.study
        shown = working.write_working(
            sheets.add_sheet(self.book, "Working"), study, self.plan, self.live_rows
        )
        front = Page(self.book["Summary"], study)
        summary.write_summary(front, study, self.plan, shown, entry.alerts, self.data)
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
        summary.write_summary(page, study, self.plan, shown, entry.alerts, self.data)
        evidence.write_evidence(page, study, self.plan, test, self.data)
        sheets.put_link(page.sheet, "L2", "Summary", "Summary")
        sheets.put_link(page.sheet, "M2", "Working", table.title)
        page.finish()
        return page.sheet.title, shown
