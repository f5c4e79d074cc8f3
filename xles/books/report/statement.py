"""The Summary of a statement: its lines in order, with the quarters and the year across."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import charts, sheets, style
from xles.books.report import summary
from xles.books.report.columns import ChartData
from xles.books.report.figures import Figures, as_values
from xles.books.report.forecast_charts import forecast_charts
from xles.books.report.outlook_table import BUDGETED, cells_of
from xles.books.report.page import FIRST_ROW, ROW_HEIGHT, TILE_ROWS, Tile, few_doubts, put_tiles
from xles.books.style import Look
from xles.books.text import Formula
from xles.periods.windows import Window
from xles.reading.totals import tie_out
from xles.study import attention, headline, sentences
from xles.study.contents import Contents
from xles.study.findings import Findings
from xles.study.outlook import OutlookRow, counted_in, source_of
from xles.study.plan import Plan
from xles.study.series import Study

_MOST_LINES = 40
_CHART_ROWS = 12
_LONGEST_NAME = 48
_FEWEST_COLUMNS = 8
"""Of figures. The tiles and the charts need their width."""
_EDITED = "A weight has been changed. The charts follow it; the statement does not."


class _Column(NamedTuple):
    window: Window
    figure: str
    """Its heading among `cells_of`."""
    heading: str


def has_statement(findings: Findings) -> bool:
    """Accounts whose periods are only counted have no year to lay across."""
    return bool(findings.statement and headline.running(findings.outlooks[_main_lines(findings)[0]]))


def write_statement(
    sheet: Worksheet, contents: Contents, shown: Mapping[str, Figures], data: ChartData
) -> None:
    findings = contents.update.findings
    plan = findings.plan
    top_line, bottom_line = _main_lines(findings)
    lines = _lines(findings.studies)
    outlooks = {study: findings.outlooks[study] for study in {*lines, top_line, bottom_line}}
    rows = {study: {row.window.label: row for row in outlook} for study, outlook in outlooks.items()}
    whole = headline.running(outlooks[top_line])
    assert whole
    label = whole.window.label
    wholes = [by_label[label] for by_label in rows.values() if label in by_label]
    columns = _columns(headline.in_brief(outlooks[top_line]), whole.window, wholes)

    grid = _Grid(sheet, lines, len(columns))
    source = source_of(top_line)
    last_actual = source.periods.label(len(source.values) - 1)
    if source.so_far is not None:
        last_actual += f" and so far in {source.periods.label(len(source.values))}"
    title = f"{'Result' if whole.window.stretch.stop <= 0 else 'Outlook'} for {label}"
    sheets.put_title(sheet, title, f"Actuals to {last_actual}, and the forecast from then on")
    for doubt in few_doubts(contents.doubts):
        grid.text(f"Check first: {doubt}", Look.WARNING)
    main = [(study, rows[study][label]) for study in (top_line, bottom_line) if label in rows[study]]
    grid.tiles([tile for study, row in main for tile in _tiles(study, findings, row)])
    grid.table(lines, columns, rows, whole.window)
    grid.text(_key(findings, columns, len(lines)), Look.NOTE)
    grid.charts([_chart(study, plan, shown[study.name], data) for study, _ in main])
    for name, warning in attention.most_pressing(findings.entries, findings.failures):
        grid.text(f"{name}: {warning}", Look.WARNING)
    if edits := [figures.edits for figures in shown.values() if figures.edits]:
        grid.text(Formula(f'IF({"+".join(edits[:_MOST_LINES])}>0,"{_EDITED}","")'), Look.WARNING)
    grid.text(f"{top_line.title}: {sentences.trend(top_line)} {sentences.trust(top_line)}", Look.TEXT)
    grid.text(tie_out(contents.reading), Look.NOTE)
    sheet.page_setup.fitToHeight = 1
    if len(lines) > _MOST_LINES // 2:
        sheet.page_setup.orientation = "portrait"


def _chart(study: Study, plan: Plan, shown: Figures, data: ChartData) -> object:
    """In the file's own months where there are any: a few years, the first of them cut short, show little."""
    charted = counted_in(study, plan)
    return forecast_charts(charted, plan, shown if charted is study else as_values(charted), data)[0]


def _main_lines(findings: Findings) -> tuple[Study, Study]:
    """The top line, such as revenue, and the last amount that is worked out, such as the profit."""
    assert findings.statement
    studies = findings.studies
    top_line = next((study for study in studies if study.name == findings.statement.lead), studies[0])
    results = [study for study in studies if study.calculation and not study.ratio and study is not top_line]
    return top_line, (results or studies)[-1]


def _lines(studies: Sequence[Study]) -> list[Study]:
    """Where not all fit on a page, the subtotals and results are kept first."""
    kept = set(sorted(studies, key=lambda study: study.calculation is None)[:_MOST_LINES])
    return [study for study in studies if study in kept]


def _columns(brief: Sequence[OutlookRow], whole: Window, wholes: Sequence[OutlookRow]) -> list[_Column]:
    """The parts, the whole with its comparisons, and any later whole. `wholes` has a row for each line."""
    figures = ["Lower", "Upper"] if whole.stretch.stop > 0 else []
    if any(math.isfinite(row.budget) for row in wholes):
        figures += BUDGETED
    if any(math.isfinite(row.figures.last_year) for row in wholes):
        figures += ["Last year", "Change"]
    columns = []
    for window in (row.window for row in brief):
        stretch = window.stretch
        state = "Actual" if stretch.stop <= 0 else "Outlook" if stretch.first < 0 else "Forecast"
        columns.append(_Column(window, "Outlook", f"{window.label}\n{state}"))
        if window is whole:
            columns += [_Column(window, figure, figure) for figure in figures]
    return columns


def _tiles(study: Study, findings: Findings, row: OutlookRow) -> list[Tile]:
    outlook = summary.outlook_tile(study, findings.plan, row, study.title)
    if math.isfinite(row.budget):
        return [outlook, summary.budget_tile(study, row)]
    if math.isfinite(row.figures.last_year):
        return [outlook, Tile("Change", *cells_of(study, row)["Change"], "on last year")]
    return [outlook]


def _key(findings: Findings, columns: Sequence[_Column], lines_shown: int) -> str:
    remarks = []
    if any(column.figure == "Lower" for column in columns):
        confidence = sentences.confidence(findings.plan)
        remarks.append(f"Lower and Upper are the {confidence} bounds of the column before them.")
    if any(column.figure == "Variance" for column in columns):
        remarks.append(
            "A variance above 0 is favourable, also for a cost. Chance is that of meeting the budget."
        )
    if lines_shown < len(findings.studies):
        remarks.append(
            f"These are {lines_shown} of {len(findings.studies):,} lines. The Outlook sheet has them all."
        )
    return " ".join(remarks)


class _Grid:
    """A column of names and columns of figures. All else is laid across them, from the top down."""

    def __init__(self, sheet: Worksheet, lines: Sequence[Study], figures: int) -> None:
        self._sheet = sheet
        self._row = FIRST_ROW
        name = min(max(20, *(len(study.title) + 3 for study in lines)), _LONGEST_NAME)
        figure = max(study.numbers.width(study.largest * study.horizon) for study in lines)
        self._widths = [name, *[figure] * max(figures, _FEWEST_COLUMNS)]
        self._letters = [get_column_letter(number) for number in range(1, len(self._widths) + 1)]
        for letter, width in zip(self._letters, self._widths, strict=True):
            sheet.column_dimensions[letter].width = width
        sheet.row_dimensions[FIRST_ROW - 1].height = 10

    def _take(self, rows: int, height: float = ROW_HEIGHT) -> int:
        """Returns the first of them."""
        for row in range(self._row, self._row + rows):
            self._sheet.row_dimensions[row].height = height
        self._row += rows
        return self._row - rows

    def _spans(self, count: int) -> list[tuple[str, str]]:
        """The first and the last column of so many parts of about equal width."""
        edges = [sum(self._widths[:place]) for place in range(len(self._widths) + 1)]
        starts = [0]
        for part in range(1, count + 1):
            later = range(starts[-1] + 1, len(edges))
            starts.append(min(later, key=lambda place: abs(edges[place] - edges[-1] * part / count)))
        return [(self._letters[start], self._letters[stop - 1]) for start, stop in pairwise(starts)]

    def text(self, text: str, look: Look) -> None:
        row = self._take(1)
        sheets.put_paragraph(self._sheet, f"A{row}:{self._letters[-1]}{row}", text, look)

    def tiles(self, tiles: Sequence[Tile]) -> None:
        put_tiles(self._sheet, self._take(TILE_ROWS), tiles, self._spans(len(tiles)))
        self._take(1, 8)

    def charts(self, drawn: Sequence[object]) -> None:
        top = self._take(_CHART_ROWS)
        for chart, (left, right) in zip(drawn, self._spans(len(drawn)), strict=True):
            charts.place(self._sheet, chart, f"{left}{top}:{right}{self._row - 1}")
        self._take(1, 8)

    def table(
        self,
        lines: Sequence[Study],
        columns: Sequence[_Column],
        rows: Mapping[Study, Mapping[str, OutlookRow]],
        whole: Window,
    ) -> None:
        sheet = self._sheet
        sheets.put_headings(sheet, self._take(1), ["Line", *(column.heading for column in columns)], left=[0])
        for study in lines:
            number = self._take(1)
            is_subtotal = study.calculation and not study.ratio
            look = (
                Look.ENTRY_MUTED if study.ratio else Look.ENTRY_TOTAL if is_subtotal else Look.ENTRY_INDENTED
            )
            sheets.put_paragraph(sheet, f"A{number}", study.title, look)
            for letter, column in zip(self._letters[1:], columns, strict=False):
                row = rows[study].get(column.window.label)
                value, number_format = cells_of(study, row)[column.figure] if row else (None, None)
                is_main = column.window is whole and column.figure == "Outlook"
                look = Look.RESULT if is_main else Look.MUTED if study.ratio else Look.NUMBER
                cell = sheets.put(sheet, f"{letter}{number}", value, look, number_format)
                if column.figure == "Variance" and value and value < 0:
                    cell.font = style.font(style.RED, bold=bool(is_subtotal))
                elif is_subtotal:
                    cell.font = style.font(style.NAVY, bold=True)
