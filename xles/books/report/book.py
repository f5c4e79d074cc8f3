"""Draws a report's contents, sheet by sheet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from openpyxl import Workbook

from xles.books import saving, sheets, style
from xles.books.report import (
    evidence,
    figures,
    forecasts,
    notes,
    overview,
    printing,
    summary,
    totals,
    working,
)
from xles.books.report.columns import ChartData
from xles.books.report.figures import Figures
from xles.books.report.item_sheet import write_items
from xles.books.report.listing import LIST, write_list
from xles.books.report.orders.sheet import write_orders
from xles.books.report.orders.summary import STOCK, STOCK_WIDTHS, write_stock
from xles.books.report.orders.typed import ORDERS
from xles.books.report.outlook import OUTLOOK, write_outlook
from xles.books.report.page import Page, edited_warning
from xles.books.report.picker.place import PICKER
from xles.books.report.picker.sheet import write_picker
from xles.books.report.picker.store import STORE
from xles.books.report.plan import stored
from xles.books.report.plan.changes import write_changes, write_set_aside
from xles.books.report.plan.item_cells import ITEMS
from xles.books.report.plan.sheet import write_plan
from xles.books.report.plan.track_record import write_track_record
from xles.books.report.plan.typed import PLAN, SET_ASIDE
from xles.books.report.statement import has_statement, write_statement
from xles.books.style import Look
from xles.core.notes import Wording
from xles.reading.totals import tie_out
from xles.study import story
from xles.study.attention import Entry
from xles.study.contents import Contents
from xles.study.findings import Findings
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
    stored.store(contents.update.record(contents.how), package, unmarked=(_CHART_DATA, STORE))
    return package


def _assemble(contents: Contents, writing: Callable[[], None], wording: Wording) -> Workbook:
    update = contents.update
    findings = update.findings
    plan = findings.plan
    studies = findings.studies
    is_single = findings.is_single
    book = sheets.new_book(f"Forecast: {studies[0].title if is_single else findings.extent}")
    # These take their names first, so that a series called Notes cannot.
    sheets.add_sheet(book, "Summary").sheet_properties.tabColor = style.ORANGE
    for name in () if is_single else (PICKER, LIST, STORE):
        sheets.add_sheet(book, name)
    table = sheets.add_sheet(book, "Forecasts", landscape=False)
    sums = sheets.add_sheet(book, "Totals", landscape=False) if findings.totals else None
    outlook = sheets.add_sheet(book, OUTLOOK) if plan.outlook_steps else None
    planning = sheets.add_sheet(book, PLAN)
    if findings.catalogue and findings.catalogue.has_sheet:
        write_items(sheets.add_sheet(book, ITEMS), findings.catalogue)
    if findings.orders.lines:
        sheets.add_sheet(book, ORDERS)
        sheets.add_sheet(book, STOCK, STOCK_WIDTHS)
    data = ChartData(sheets.add_sheet(book, _CHART_DATA))
    if update.previous:
        write_track_record(sheets.add_sheet(book, "Track record"), update, data)
        write_changes(sheets.add_sheet(book, "Changes"), update, contents.changes, wording)
    if update.asides:
        write_set_aside(sheets.add_sheet(book, SET_ASIDE), update.asides)
    back = sheets.add_sheet(book, "Notes", notes.WIDTHS)
    stored.add_record_sheet(book)

    details = _Details(book, contents, data)
    shown = {study.name: figures.as_values(study) for study in studies}
    pages = {}
    for entry, rivals in contents.detailed:
        writing()
        name = entry.study.name
        if is_single:
            shown[name] = details.add_alone(entry, rivals)
        else:
            pages[name], shown[name] = details.add_among_many(entry, rivals)
    forecasts.write_forecasts(table, studies, shown)
    writing()
    if not is_single:
        summed = totals.figures_of(findings, shown, data)
        if sums:
            totals.write_totals(sums, findings, summed)
        if has_statement(findings):
            write_statement(book["Summary"], contents, shown, data)
        else:
            front = overview.write_overview(book["Summary"], findings, shown, summed, data, contents.doubts)
            _finish_summary(front, contents)
        write_list(book[LIST], findings, shown, pages, wording)
        writing()
        write_picker(book[PICKER], book[STORE], findings, shown, summed, data)
    writing()
    layout = write_plan(planning, update, shown, data)
    if outlook:
        write_outlook(outlook, findings, layout)
    if findings.orders.lines:
        write_stock(book[STOCK], findings, write_orders(book[ORDERS], findings, layout))
    notes.write_notes(back, contents.reading, findings, contents.how.flags(), update.previous, wording)
    printing.shorten_tables(book)
    last = [back] if is_single else []
    for sheet in [*last, *(sheet for sheet in book if sheet.sheet_state == "hidden")]:
        book.move_sheet(sheet, len(book.sheetnames) - 1 - book.index(sheet))
    return book


def _finish_summary(page: Page, contents: Contents) -> None:
    if (orders := contents.update.findings.orders).lines:
        page.line(ORDERS, orders.sentence)
    page.text(tie_out(contents.reading), Look.NOTE)
    page.finish_on_one_page()


@dataclass(frozen=True)
class _Details:
    """Adds the sheets that are about one series."""

    book: Workbook
    contents: Contents
    data: ChartData

    @property
    def findings(self) -> Findings:
        return self.contents.update.findings

    def add_alone(self, entry: Entry, rivals: Sequence[Rival]) -> Figures:
        study = entry.study
        shown = self._add_working("Working", entry)
        front = Page(self.book["Summary"], study)
        told = story.of_series(study, self.findings.plan, entry.alerts)
        summary.write_summary(front, study, self.findings, shown, told, self.data, self.contents.doubts)
        _finish_summary(front, self.contents)

        page = Page(sheets.add_sheet(self.book, "Evidence"), study)
        sheets.put_title(
            page.sheet, f"Evidence: {study.title}", "Why to trust the forecast, and where not to"
        )
        evidence.write_evidence(page, study, self.findings.plan, rivals, self.data)
        if shown.edits:
            edited_warning(page, shown.edits)
        page.finish()
        return shown

    def add_among_many(self, entry: Entry, rivals: Sequence[Rival]) -> tuple[str, Figures]:
        """One sheet holds both summary and evidence. Returns its name as well."""
        study = entry.study
        page = Page(sheets.add_sheet(self.book, study.name), study)
        page.sheet.sheet_properties.tabColor = style.BLUE
        shown = self._add_working(f"Working {page.sheet.title}", entry)
        told = story.of_series(study, self.findings.plan, entry.alerts)
        summary.write_summary(page, study, self.findings, shown, told, self.data)
        evidence.write_evidence(page, study, self.findings.plan, rivals, self.data)
        sheets.put_link(page.sheet, "L2", LIST, LIST)
        sheets.put_link(page.sheet, "M2", "Working", self.book.sheetnames[-1])
        page.finish()
        return page.sheet.title, shown

    def _add_working(self, name: str, entry: Entry) -> Figures:
        rows = max(FEWEST_LIVE_ROWS, LIVE_ROWS // len(self.contents.detailed))
        return working.write_working(sheets.add_sheet(self.book, name), entry.study, self.findings.plan, rows)
