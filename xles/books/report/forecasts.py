"""The Forecasts sheet: every forecast in one plain table from A1, ready for a pivot table."""

from collections.abc import Mapping, Sequence

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.table import Table
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk, sheets
from xles.books.report.columns import make_room_for_filters
from xles.books.report.figures import Figures
from xles.books.style import Look
from xles.reading import Series
from xles.study.series import Study
from xles.study.totals.grouping import headings_of

HEADINGS = ("Series", "Date", "Forecast", "Lower", "Upper")
_LONGEST_HEADING = 100


def write_forecasts(
    sheet: Worksheet, studies: Sequence[Study], shown: Mapping[str, Figures]
) -> dict[str, str]:
    """Returns the first cell of each series, by its name."""
    return write_table(sheet, studies, [shown[study.name] for study in studies], studies)


def write_table(
    sheet: Worksheet,
    studies: Sequence[Study],
    shown: Sequence[Figures],
    all_series: Sequence[Study],
) -> dict[str, str]:
    """A row for each study and period, with a column for each key of `all_series`."""
    keys = headings_of(study.series for study in all_series)
    mixed = bool(keys) and len({study.series.measure for study in all_series}) > 1
    labels = [_labels(study.series, keys) + [study.series.measure] * mixed for study in studies]
    headings = _distinct([*HEADINGS, *keys, *["Measure"] * mixed])
    width = max(14, *(study.numbers.width(study.largest) for study in studies))
    texts = zip(headings[len(HEADINGS) :], *labels, strict=True)
    widths = _width([study.name for study in studies]), studies[0].periods.width + 2, width, width, width
    for number, size in enumerate([*widths, *map(_width, texts)], 1):
        sheet.column_dimensions[get_column_letter(number)].width = size
    sheets.put_headings(sheet, 1, headings, left=(0, 1, *range(len(HEADINGS), len(headings))))
    make_room_for_filters(sheet, 1)
    sheets.freeze_headings(sheet, 1)

    rows, row, firsts, dates = bulk.Rows(sheet), 2, {}, {}
    text, key = rows.style(Look.ENTRY), rows.style(Look.ENTRY, indented=True)
    for cell in sheet[1][len(HEADINGS) :]:
        cell.alignment = bulk.INDENTED
    for study, figures, own in zip(studies, shown, labels, strict=True):
        firsts[study.name] = f"A{row}"
        end = len(study.values)
        if (ahead := study.series.periods.from_position(end)) not in dates:
            dates[ahead] = study.periods.dates(end, end + study.horizon)
        name, after = (study.name, text), [(label, key) for label in own]
        day, number = (
            rows.style(Look.LABEL, study.periods.date_format),
            rows.style(Look.NUMBER, study.numbers.cell),
        )
        for date, *values in zip(dates[ahead], figures.forecast, figures.lower, figures.upper, strict=True):
            rows.put(row, [name, (date, day), *[(value, number) for value in values], *after])
            row += 1
    sheet.add_table(Table(displayName=sheet.title, ref=f"A1:{get_column_letter(len(headings))}{row - 1}"))
    return firsts


def _labels(series: Series, keys: Sequence[str]) -> list[str]:
    own = dict(series.keys)
    return [own.get(key, "") for key in keys]


def _width(texts: Sequence[str]) -> float:
    return min(max(14, max(map(len, texts)) + 4), 80)


def _distinct(wanted: Sequence[str]) -> list[str]:
    """Excel refuses a table whose headings repeat, in any case, or are empty."""
    headings: dict[str, str] = {}
    for text in wanted:
        printable = "".join(letter if letter.isprintable() else " " for letter in text)
        heading = plain = " ".join(printable.split())[:_LONGEST_HEADING] or "Key"
        number = 1
        while heading.casefold() in headings:
            number += 1
            heading = f"{plain} {number}"
        headings[heading.casefold()] = heading
    return list(headings.values())
