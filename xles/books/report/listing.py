"""The list of all series, to filter and sort: a row for each, with its figures and its warnings."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk, sheets, style
from xles.books.report import printing
from xles.books.report.columns import make_room_for_filters
from xles.books.report.figures import Figures, change_format
from xles.books.style import Look
from xles.books.text import Formula, on_sheet
from xles.core.notes import Wording
from xles.study.findings import Findings
from xles.study.headline import Comparison, amount_numbers
from xles.study.period_names import Value
from xles.study.series import Study

LIST = "All series"
HEADING_ROW = 4
_ROW_HEIGHT = 21
_BARS = 12
"""Of the history, and at most of the forecast."""
_TALLEST = 0.7
"""Of a cell's height, so that the bars of one row stay clear of the next."""
_SHORTEST = 0.15
_LEAST_RANGE = 0.3
"""Of the largest value. A steady series should look steady."""
_MOST_SPARKLINES = 1_000
"""A longer list has none, since they would slow down the sheet."""
_LONGEST_FORMULA = 7_000
_WARNINGS_WIDTH = 44

Cells = list[tuple[Value, str]]
"""Values with their number formats."""


def write_list(
    sheet: Worksheet,
    findings: Findings,
    shown: Mapping[str, Figures],
    pages: Mapping[str, str],
    wording: Wording,
) -> None:
    """`pages` names the sheet of each series that has one."""
    longest = max(findings.studies, key=lambda study: len(study.values))
    comparison = shown[longest.name].headline.comparison
    stretch = longest.periods.duration(longest.horizon)
    headings = ["Series", f"Next {stretch}", "Lower", "Upper", comparison.heading, "Change"]
    headings += ["Average miss", "Simple rule's miss"]
    classes = findings.worth.classes
    if classes:
        headings.append("Class")
    listing = _Listing(sheet, findings, headings, longest)
    entries = findings.entries
    subtitle = "Warnings come first, by how much is at stake, and then the largest series."
    if findings.worth.prices:
        subtitle = "Warnings come first, by the value at stake, and then the series that are worth most."
    if classes:
        subtitle += " Class: A to C by size, and X to Z by the miss."
    if findings.statement:
        places = {name: place for place, name in enumerate(findings.statement.lines)}
        entries = sorted(entries, key=lambda entry: places[entry.study.name])
        subtitle = "In the order of the statement."
    if not all(study.series.adds_up or study.ratio for study in findings.studies):
        subtitle += " Prices, rates and balances are averages."
    sheets.put_title(sheet, LIST, subtitle)
    for failure in findings.failures:
        listing.line(failure.name, [], [], f"No forecast. {wording(failure.reason)}")
    for entry in entries:
        study = entry.study
        figures = shown[study.name]
        bars = listing.bars(study, figures)
        cells = _cells(study, figures, comparison)
        if classes:
            cells.append((classes.get(study.name), "@_W"))
        listing.line(study.name, cells, bars, entry.warnings, pages.get(study.name))
    listing.finish()


def _cells(study: Study, shown: Figures, comparison: Comparison) -> Cells:
    cell = amount_numbers(study).cell
    cells: Cells = [(amount, cell) for amount in (shown.amount, *shown.bounds)]
    if shown.headline.comparison == comparison:
        cells += [(shown.headline.before, cell), (shown.change, change_format(study, shown.headline))]
    else:
        cells += [(None, cell)] * 2
    if trial := study.trial:
        cells += map(study.miss_cell, (trial.miss, trial.rule_miss))
    else:
        cells += [(None, cell)] * 2
    return cells


class _Listing:
    """A sparkline draws hidden cells further along its own row, so it stays right when rows are sorted."""

    def __init__(self, sheet: Worksheet, findings: Findings, headings: Sequence[str], lead: Study) -> None:
        self._sheet = sheet
        self._rows = bulk.Rows(sheet)
        self._row = HEADING_ROW
        self._stride = math.ceil(lead.horizon / _BARS)
        self._ahead = lead.horizon // self._stride
        self._has_bars = len(findings.studies) <= _MOST_SPARKLINES
        names = [one.name for one in findings.failures] + [one.name for one in findings.studies]
        figure = max(14, *(study.numbers.width(study.largest * study.horizon) for study in findings.studies))
        self._widths = [min(max(max(map(len, names)) + 2, 18), 44), *[figure] * (len(headings) - 1)]
        if self._has_bars:
            ahead = lead.periods.stretch(self._ahead * self._stride)
            headings = [*headings, f"Last {_BARS * self._stride:,} and next {ahead}"]
            self._widths.append(24)
        self._widths.append(_WARNINGS_WIDTH)
        self._put_head([*headings, "Warnings"])

    def _put_head(self, headings: Sequence[str]) -> None:
        sheet = self._sheet
        for column, width in enumerate(self._widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        count = len(headings)
        self._last_column = count + (_BARS + self._ahead + 4 if self._has_bars else 0)
        if self._has_bars:
            first, last = map(get_column_letter, (count + 1, self._last_column))
            sheet.column_dimensions.group(first, last, outline_level=0, hidden=True)
        link = sheets.put(sheet, "A1", None, Look.LINK)  # The title takes this cell later.
        link.border = style.underline()
        link.alignment = Alignment("left", "center", wrap_text=True)
        self._link = self._rows.style_of(link)
        sheets.put_headings(sheet, HEADING_ROW, headings, left=[0])
        sheet.cell(HEADING_ROW, count).alignment = bulk.INDENTED
        make_room_for_filters(sheet, HEADING_ROW)
        # The filters' buttons take some of each heading's width.
        lines = max(map(sheets.lines_needed, headings, (width - 5 for width in self._widths)))
        sheet.row_dimensions[HEADING_ROW].height = lines * sheets.LINE_HEIGHT + 5
        sheets.freeze_headings(sheet, HEADING_ROW, columns=1)

    def line(
        self, name: str, figures: Cells, bars: list[Value], warning: str, page: str | None = None
    ) -> None:
        self._row += 1
        row = self._row
        rows = self._rows
        count = len(self._widths)
        if page:
            rows.links.append(Hyperlink(ref=f"A{row}", location=on_sheet(page, "A1")))
        entry = rows.style(Look.ENTRY)
        cells: list[tuple[Value, int]] = [(name, self._link if page else entry)]
        for place, (value, number_format) in enumerate(figures):
            cells.append((value, rows.style(Look.NUMBER if place else Look.RESULT, number_format)))
        cells += [(None, entry)] * (count - 1 - len(cells))
        cells.append((warning, rows.style(Look.ENTRY_WARNING)))
        if bars:
            # LibreOffice prints ### if the first hidden cell with anything in it has a number.
            cells += [(bar, 0) for bar in ("-", *bars)]
            source = f"{get_column_letter(count + 2)}{row}:{get_column_letter(self._last_column)}{row}"
            rows.sparkline(f"{get_column_letter(count - 1)}{row}", source)
        lines = max(
            sheets.lines_needed(words, width) if len(words) > width else 1
            for words, width in ((warning, _WARNINGS_WIDTH - 2), (name, self._widths[0]))
        )
        rows.put(row, cells, height=min(max(lines * sheets.LINE_HEIGHT, _ROW_HEIGHT), sheets.MAX_ROW_HEIGHT))

    def bars(self, study: Study, shown: Figures) -> list[Value]:
        """History and forecast, each after a blank. A long horizon is drawn as averages of its periods."""
        if not self._has_bars:
            return []
        stride = self._stride
        span = _BARS * stride
        past = np.concatenate([np.full(span, np.nan), study.values[-span:]])[-span:]
        ahead = study.result.forecast[: self._ahead * stride]
        means = np.concatenate([past, ahead]).reshape(-1, stride).mean(axis=1)
        low = float(np.nanmin(means))
        high = float(np.nanmax(means))
        # Bars from 0 would all look alike, unless the series comes near it.
        floor = low - _SHORTEST * (max(high - low, _LEAST_RANGE * abs(high)) or 1.0)
        floor = max(floor, 0.0) if low >= 0 else floor
        scale = _TALLEST / ((high - floor) or 1.0)
        bars: list[Value] = ((means - floor) * scale).round(2).tolist()
        if shown.is_live:
            steps = (shown.forecast[first : first + stride] for first in range(0, len(ahead), stride))
            sums = ["+".join(map(str, terms)) for terms in steps]
            if len(sums[0]) < _LONGEST_FORMULA:
                bars[_BARS:] = [Formula(f"(({terms})/{stride}-({floor!r}))*{scale!r}") for terms in sums]
        return [None, *bars[:_BARS], None, *bars[_BARS:], None]

    def finish(self) -> None:
        self._sheet.auto_filter.ref = f"A{HEADING_ROW}:{get_column_letter(self._last_column)}{self._row}"
        self._sheet.print_area = cells = f"A1:{get_column_letter(len(self._widths))}{self._row}"
        printing.first_page_only(self._sheet, cells, most_pages=1)
