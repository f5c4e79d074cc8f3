"""Puts a report together, from a reading to a saved workbook."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from openpyxl import Workbook

from xles.books import saving, sheets, style
from xles.books.report import evidence, figures, forecasts, notes, overview, summary, working
from xles.books.report.columns import ChartData
from xles.books.report.figures import Figures
from xles.books.report.overview import Entry
from xles.books.report.page import Page, edited_warning
from xles.core.backtest import Backtest
from xles.core.errors import NumberError
from xles.files import check_output
from xles.reading import Reading, ReadOptions
from xles.study import alerts, holdout
from xles.study.amounts import adding_up
from xles.study.plan import Options, Plan, make_plan
from xles.study.series import Failure, Study
from xles.study.workers import study_many

LIVE_ROWS = 10_000
"""The periods that get formulas in a report. Each series with a Working sheet has a share of them."""
FEWEST_LIVE_ROWS = 1_000

Progress = Callable[[str, int], None]
"""Is told what the report is doing, and how many more series have been forecast."""


@dataclass(frozen=True)
class Report:
    """What went into a saved report."""

    plan: Plan
    entries: Sequence[Entry]
    """In the order of the Summary."""
    failures: Sequence[Failure]
    notes: Sequence[str]
    """What was decided without being asked, beyond the reading's own notes."""

    @property
    def is_single(self) -> bool:
        return len(self.entries) == 1 and not self.failures


def write_report(
    reading: Reading,
    path: Path,
    options: Options | None = None,
    *,
    read_options: ReadOptions | None = None,
    inputs: Sequence[Path] = (),
    jobs: int = 1,
    progress: Progress = lambda stage, count: None,
) -> Report:
    """Forecast every series and save the workbook, whole or not at all, and never over one of `inputs`.

    It prints nothing, and starts processes only if `jobs` is above 1. `read_options` are for the notes.
    """
    read_options = read_options or ReadOptions()
    plan = make_plan(options or Options(), reading.series)
    check_output(path, inputs=inputs)
    outcomes = study_many(plan, reading.series, jobs, lambda count: progress("Forecasting", count))
    studies = [outcome for outcome in outcomes if isinstance(outcome, Study)]
    failures = [outcome for outcome in outcomes if isinstance(outcome, Failure)]
    if not studies:
        first = failures[0]
        others = " Nor can any other series in the file." * (len(failures) > 1)
        raise NumberError(f'"{first.name}" cannot be forecast. {first.reason}{others}')
    if len(reading.series) > 1:  # Beside a single series, an empty column is just one of the reading's notes.
        failures += [Failure(name, reason) for name, reason in reading.skipped]
    plan = replace(plan, totalled=adding_up(reading, read_options.combine))
    latest = max(map(alerts.reach, studies))
    entries = sorted((Entry(s, alerts.alerts_for(s, latest)) for s in studies), key=lambda entry: entry.rank)
    report = Report(plan, entries, failures, notes.run_notes(plan, studies))

    progress("Writing sheets", 0)
    book = _assemble(report, reading, studies, read_options.flags())
    progress("Saving", 0)
    saving.save(book, path, inputs)
    return report


def _assemble(report: Report, reading: Reading, studies: Sequence[Study], flags: Sequence[str]) -> Workbook:
    plan, alone = report.plan, report.is_single
    book = sheets.new_book(f"Forecast: {studies[0].title}" if alone else f"Forecast: {len(studies):,} series")
    # These take their names first, so that a series called Notes cannot.
    front = sheets.add_sheet(book, "Summary")
    table = sheets.add_sheet(book, "Forecasts", landscape=False)
    back = sheets.add_sheet(book, "Notes", notes.WIDTHS)
    hidden = sheets.add_sheet(book, "Chart data")
    front.sheet_properties.tabColor = style.ORANGE

    detailed = report.entries[: plan.details]
    tests = holdout.run_tests(
        plan, [entry.study.values for entry in detailed], [entry.study.season for entry in detailed], True
    )
    details = _Details(
        book, plan, ChartData(hidden), max(FEWEST_LIVE_ROWS, LIVE_ROWS // max(len(detailed), 1))
    )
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
        overview.write_overview(front, plan, report.failures, report.entries, shown, links)
    notes.write_notes(back, reading, plan, studies, flags)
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
