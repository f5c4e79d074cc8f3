"""The Outlook sheet: every series and total by week, quarter or year, in one plain table from A1."""

import datetime as dt
from collections.abc import Sequence

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.table import Table
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk, sheets
from xles.books.report.columns import make_room_for_filters
from xles.books.style import Look
from xles.core.phrases import counted
from xles.study.outlook import OutlookRow, outlook_of
from xles.study.period_names import Value, for_cell
from xles.study.plan import Plan
from xles.study.series import Study

OUTLOOK = "Outlook"
_FIGURES = "Actual", "Forecast", "Outlook", "Lower", "Upper", "Last year", "Budget"
HEADINGS = "Series", "Step", "From", "To", *_FIGURES, "Period", "Note"
_LONGEST_NAME = 80


def write_outlook(sheet: Worksheet, studies: Sequence[Study], plan: Plan) -> None:
    _put_head(sheet, studies)
    rows = bulk.Rows(sheet)
    text = rows.style(Look.ENTRY)
    indented = rows.style(Look.ENTRY, indented=True)
    day = rows.style(Look.LABEL, "yyyy-mm-dd")
    row = 1
    for study in studies:
        number = rows.style(Look.NUMBER, study.numbers.cell)
        for entry in outlook_of(study, plan):
            window = entry.window
            cells: list[tuple[Value, int]] = [(study.name, text), (window.step, text)]
            cells += [(_edge(window.first), day), (_edge(window.last), day)]
            cells += [(figure, number) for figure in entry.figures]
            cells += [(None, number), (window.label, indented), (_note(study, entry), text)]
            row += 1
            rows.put(row, cells)
    sheet.add_table(Table(displayName=OUTLOOK, ref=f"A1:{get_column_letter(len(HEADINGS))}{max(row, 2)}"))


def _put_head(sheet: Worksheet, studies: Sequence[Study]) -> None:
    name = min(max(14, *(len(study.name) + 4 for study in studies)), _LONGEST_NAME)
    figure = max(14, *(study.numbers.width(study.largest) + 4 for study in studies))
    for column, width in enumerate([name, 10, 13, 13, *[figure] * len(_FIGURES), 22, 44], 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheets.put_headings(sheet, 1, HEADINGS, left=(0, 1, 2, 3, len(HEADINGS) - 2, len(HEADINGS) - 1))
    sheet.cell(1, HEADINGS.index("Period") + 1).alignment = bulk.INDENTED
    make_room_for_filters(sheet, 1)
    sheets.freeze_headings(sheet, 1)


def _edge(edge: dt.date | str) -> Value:
    return edge if isinstance(edge, str) else for_cell(edge)


def _note(study: Study, entry: OutlookRow) -> str:
    said = []
    if study.ratio:
        said.append("The ratio of the sums.")
    elif not study.series.adds_up:
        said.append("An average.")
    if entry.before_start:
        said.append(f"From {study.periods.label(0)} only.")
    if entry.gaps:
        said.append(f"Actual has an estimate for {counted(entry.gaps, study.periods.noun)} with no figure.")
    return " ".join(said)
