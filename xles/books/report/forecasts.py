"""The Forecasts sheet: every forecast in one plain table from A1, ready for a pivot table."""

from collections.abc import Mapping, Sequence

from openpyxl.worksheet.table import Table
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets
from xles.books.report.columns import make_room_for_filters
from xles.books.report.figures import Figures
from xles.books.style import Look
from xles.study.series import Study

HEADINGS = ("Series", "Date", "Forecast", "Lower", "Upper")


def write_forecasts(
    sheet: Worksheet, studies: Sequence[Study], shown: Mapping[str, Figures]
) -> dict[str, str]:
    """Returns the first cell of each series, by its name."""
    name_width = min(max(len(study.name) for study in studies) + 2, 80)
    width = max(14, *(study.numbers.width(study.largest) for study in studies))
    widths = max(name_width, 14), studies[0].periods.width + 2, width, width, width
    for letter, size in zip("ABCDE", widths, strict=True):
        sheet.column_dimensions[letter].width = size
    sheets.put_headings(sheet, 1, HEADINGS, left=(0, 1))
    make_room_for_filters(sheet, 1)
    sheets.freeze_headings(sheet, 1)

    row, firsts = 2, {}
    for study in studies:
        figures, end = shown[study.name], len(study.values)
        firsts[study.name] = f"A{row}"
        sheets.put_column(sheet, "A", row, [study.name] * study.horizon, Look.ENTRY)
        dates = study.periods.dates(end, end + study.horizon)
        sheets.put_column(sheet, "B", row, dates, Look.LABEL, study.periods.date_format)
        for letter, values in zip("CDE", (figures.forecast, figures.lower, figures.upper), strict=True):
            sheets.put_column(sheet, letter, row, values, Look.NUMBER, study.numbers.cell)
        row += study.horizon
    table = Table(displayName="Forecasts", ref=f"A1:E{row - 1}")
    sheet.add_table(table)
    return firsts
