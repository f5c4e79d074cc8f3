"""The running year, month or week and its parts, as a small table on a page."""

import datetime as dt
import math
from collections.abc import Sequence

from xles.books import sheets
from xles.books.report.page import Page
from xles.books.style import Look
from xles.study.headline import amount_numbers, is_partial
from xles.study.number_formats import CHANCE, MET, SIGNED_PERCENT
from xles.study.outlook import OutlookRow
from xles.study.series import Study

Cell = tuple[float | None, str]
"""A figure and its number format."""

_HEADINGS = "Actual", "Forecast", "Outlook", "Lower", "Upper"
BUDGETED = "Budget", "Variance", "Chance"
_COMPARED = "Last year", "Change"


def put_outlook(page: Page, study: Study, rows: Sequence[OutlookRow]) -> None:
    if not rows:
        return
    sheet = page.sheet
    top = page.left.row
    has_last_year = any(math.isfinite(row.figures.last_year) for row in rows)
    headings = [*_HEADINGS, *(_COMPARED if has_last_year else ("", ""))]
    if any(math.isfinite(row.budget) for row in rows):
        headings = ["Outlook", "Lower", "Upper", "Last year", *BUDGETED]
    sheets.put_headings(
        sheet, top, ["Period" if study.series.adds_up or study.ratio else "Average of", *headings], left=[0]
    )
    for number, row in enumerate(rows, top + 1):
        is_whole = row.window.step == rows[-1].window.step
        sheets.put(sheet, f"A{number}", _label(row), Look.ENTRY_TOTAL if is_whole else Look.LABEL)
        cells = cells_of(study, row)
        for letter, heading in zip(page.left.columns[1:], headings, strict=True):
            value, number_format = cells.get(heading, (None, "General"))
            look = Look.RESULT if is_whole or heading == "Outlook" else Look.NUMBER
            sheets.put(sheet, f"{letter}{number}", value, look, number_format)
    page.left.row += len(rows) + 2


def _label(row: OutlookRow) -> str:
    window = row.window
    if is_partial(row):
        return f"Part of {window.label}"
    is_day = window.step == "day" and isinstance(window.first, dt.date)
    return f"{window.first:%a} {window.label}" if is_day else window.label


def cells_of(study: Study, row: OutlookRow) -> dict[str, Cell]:
    """By heading. A window that is over has no forecast and no bounds, and one not yet begun no actual."""
    figures = row.figures
    numbers = amount_numbers(study)
    has_begun = row.window.stretch.first < 0
    is_over = row.window.stretch.stop <= 0
    amounts = {
        "Actual": figures.actual if has_begun else None,
        "Forecast": None if is_over else figures.forecast,
        "Outlook": figures.outlook,
        "Lower": None if is_over else figures.lower,
        "Upper": None if is_over else figures.upper,
        "Last year": figures.last_year,
        "Budget": row.budget,
    }
    cells: dict[str, Cell] = {heading: (amount, numbers.cell) for heading, amount in amounts.items()}
    cells["Variance"] = row.variance, numbers.signed
    cells["Chance"] = row.chance, MET if is_over else CHANCE
    if study.takes_percentages and figures.last_year > 0:
        cells["Change"] = figures.outlook / figures.last_year - 1, SIGNED_PERCENT
    else:
        cells["Change"] = figures.outlook - figures.last_year, numbers.signed
    return cells
