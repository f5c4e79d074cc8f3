"""The Outlook sheet: every series and total by week, quarter or year, in one plain table from A1."""

import datetime as dt
import math
from collections.abc import Sequence

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.table import Table
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk, sheets
from xles.books.report.columns import make_room_for_filters
from xles.books.report.plan.sums import PlanLayout
from xles.books.style import Look
from xles.core.phrases import counted
from xles.study.findings import Findings
from xles.study.headline import amount_numbers
from xles.study.number_formats import CHANCE, MET
from xles.study.outlook import OutlookRow, source_of
from xles.study.period_names import Value, for_cell
from xles.study.series import Study

OUTLOOK = "Outlook"
_FIGURES = (
    "Actual",
    "Forecast",
    "Outlook",
    "Lower",
    "Upper",
    "Last year",
    "Budget",
    "Variance",
    "Chance",
    "Plan",
)
HEADINGS = "Series", "Step", "From", "To", *_FIGURES, "Period", "Note"
_PLACE = "Place in Plan"
"""A hidden column that finds each series in a sorted Plan. Were it last, LibreOffice would print ###."""
_LONGEST_NAME = 80


def write_outlook(sheet: Worksheet, findings: Findings, layout: PlanLayout) -> None:
    totals = [total.study for total in findings.totals]
    studies = [*findings.studies, *totals] if findings.statement else [*totals, *findings.studies]
    headings = list(HEADINGS)
    if layout.listed:
        headings.insert(HEADINGS.index("Period"), _PLACE)
    _put_head(sheet, studies, headings)
    rows = bulk.Rows(sheet)
    text = rows.style(Look.ENTRY)
    indented = rows.style(Look.ENTRY, indented=True)
    day = rows.style(Look.LABEL, "yyyy-mm-dd")
    chance = rows.style(Look.NUMBER, CHANCE)
    verdict = rows.style(Look.NUMBER, MET)
    actual = get_column_letter(HEADINGS.index("Actual") + 1)
    place = get_column_letter(HEADINGS.index("Period") + 1)
    row = 1
    for study in studies:
        number = rows.style(Look.NUMBER, amount_numbers(study).cell)
        signed = rows.style(Look.NUMBER, amount_numbers(study).signed)
        name = rows.style(Look.ENTRY_TOTAL) if study.calculation else text
        finder = layout.finder(study.name)
        for entry in findings.outlooks[study]:
            row += 1
            window = entry.window
            is_over = window.stretch.stop <= 0
            cells: list[tuple[Value | bulk.Known, int]] = [(study.name, name), (window.step, text)]
            cells += [(_edge(window.first), day), (_edge(window.last), day)]
            cells += [(figure, number) for figure in (*entry.figures, entry.budget)]
            cells += [(entry.variance, signed), (entry.chance, verdict if is_over else chance)]
            cells.append((layout.planned(study, entry, f"{actual}{row}", f"{place}{row}"), number))
            if layout.listed:
                cells.append((None if is_over else finder, text))
            cells += [(window.label, indented), (_note(study, entry), text)]
            rows.put(row, cells)
    sheet.add_table(Table(displayName=OUTLOOK, ref=f"A1:{get_column_letter(len(headings))}{max(row, 2)}"))


def _put_head(sheet: Worksheet, studies: Sequence[Study], headings: Sequence[str]) -> None:
    name = min(max(14, *(len(study.name) + 4 for study in studies)), _LONGEST_NAME)
    figure = max(14, *(study.numbers.width(study.largest) + 4 for study in studies))
    unseen = {_PLACE} if any(study.budget for study in studies) else {_PLACE, "Variance", "Chance"}
    widths = [name, 10, 13, 13, *[figure] * (headings.index("Period") - headings.index("Actual")), 22, 44]
    for column, (heading, width) in enumerate(zip(headings, widths, strict=True), 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
        sheet.column_dimensions[get_column_letter(column)].hidden = heading in unseen
    sheets.put_headings(sheet, 1, headings, left=(0, 1, 2, 3, len(headings) - 2, len(headings) - 1))
    sheet.cell(1, headings.index("Period") + 1).alignment = bulk.INDENTED
    make_room_for_filters(sheet, 1)
    sheets.freeze_headings(sheet, 1)


def _edge(edge: dt.date | str) -> Value:
    return edge if isinstance(edge, str) else for_cell(edge)


def _note(study: Study, entry: OutlookRow) -> str:
    remarks = []
    if study.ratio:
        remarks.append("The ratio of the sums.")
    elif not study.series.adds_up:
        remarks.append("An average.")
    if study.is_cost and not math.isnan(entry.budget):
        remarks.append("A cost: under budget counts as plus.")
    if entry.before_start:
        remarks.append(f"From {source_of(study).periods.label(0)} only.")
    if entry.gaps:
        remarks.append(
            f"Actual has an estimate for {counted(entry.gaps, source_of(study).periods.noun)} with no figure."
        )
    return " ".join(remarks)
