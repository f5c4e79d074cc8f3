"""Draws a report's contents, sheet by sheet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from openpyxl import Workbook

from xles.books import saving, sheets, style
from xles.books.report import evidence, figures, forecasts, notes, overview, summary, totals, working
from xles.books.report.columns import ChartData
from xles.books.report.figures import Figures
from xles.books.report.outlook import OUTLOOK, write_outlook
from xles.books.report.page import Page, edited_warning
from xles.books.report.plan import stored
from xles.books.report.plan.changes import write_changes, write_set_aside
from xles.books.report.plan.sheet import write_plan
from xles.books.report.plan.track_record import write_track_record
from xles.books.report.plan.typed import PLAN, SET_ASIDE
from xles.core.notes import Weight, Wording
from xles.reading.totals import tie_out
from xles.study.attention import Entry
from xles.study.contents import Contents
from xles.study.plan import Plan
from xles.study.rivals import Rival
from xles.xlsx import store_results
from xles.xlsx.package import Package

LIVE_ROWS = 10_000
"""The periods that get formulas in a report. Each series with a Working sheet has a share of them."""
FEWEST_LIVE_ROWS = 1_000
_CHART_DATA = "Chart data"


def draw_report(contents: Contents, wording: Wording, progress: Callable[[str], None]) -> Package:
    """The workbook with its results and its record. `progress` is called between sheets."""
    book = _assemble(contents, partial(progress, "Writing sheets"), wording)
    progress("Saving")
    package = saving.package_of(book)
    del book
    store_results(package)
    progress("Saving")
    stored.store(contents.update.record(contents.how), package, unmarked=_CHART_DATA)
    return package


def _assemble(contents: Contents, writing: Callable[[], None], wording: Wording) -> Workbook:
    reading = contents.reading
    update = contents.update
    how = contents.how
    changed = contents.changes
    found = update.findings
    plan, studies, alone = found.plan, found.studies, found.is_single
    book = sheets.new_book(f"Forecast: {studies[0].title}" if alone else f"Forecast: {len(studies):,} series")
    # These take their names first, so that a series called Notes cannot.
    front = sheets.add_sheet(book, "Summary")
    front.sheet_properties.tabColor = style.ORANGE
    table = sheets.add_sheet(book, "Forecasts", landscape=False)
    sums = sheets.add_sheet(book, "Totals", landscape=False) if found.totals else None
    outlook = sheets.add_sheet(book, OUTLOOK) if plan.outlook_steps else None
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
    detailed = contents.detailed
    live_rows = max(FEWEST_LIVE_ROWS, LIVE_ROWS // max(len(detailed), 1))
    details = _Details(book, plan, data, live_rows, wording)
    shown = {study.name: figures.as_values(study) for study in studies}
    links = {}
    for entry, test in detailed:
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
    layout = write_plan(own, update, shown, data)
    if outlook:
        write_outlook(outlook, update.findings, layout)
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

    def add_alone(self, entry: Entry, test: Sequence[Rival], doubts: Sequence[str], tie_out: str) -> Figures:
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

    def add_among_many(self, entry: Entry, test: Sequence[Rival]) -> tuple[str, Figures]:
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
