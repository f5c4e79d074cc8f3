"""The grid of the summary of many series: tables one under another, with a sparkline in each row."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk, sheets, style
from xles.books.report import printing
from xles.books.report.columns import make_room_for_filters
from xles.books.report.figures import Figures
from xles.books.style import Look
from xles.books.text import Formula, on_sheet
from xles.study.period_names import Value
from xles.study.series import Study

Cells = Sequence[tuple[Value, str]]
"""Values with their number formats."""

ROW_HEIGHT = 18
_MOST_LINKS = 65_530  # Excel's limit for one sheet
_POINTS_AHEAD = 14
_LONGEST_FORMULA = 7_000


class Listing:
    """Its columns are a name, a text, figures, a sparkline and a remark.

    A sparkline draws hidden cells further along its own row, so it stays right when the rows are sorted.
    """

    def __init__(
        self, sheet: Worksheet, widths: Sequence[float], links: Mapping[str, tuple[str, str]], first: Study
    ) -> None:
        self.sheet, self.row, self._page_top = sheet, 3, 1
        self.letters = [get_column_letter(number) for number in range(1, len(widths) + 1)]
        self._widths, self._links, self._rows = widths, links, bulk.Rows(sheet)
        self._stride = math.ceil(first.horizon / _POINTS_AHEAD)
        ahead = first.horizon // self._stride
        self._past = max(2 * ahead, 12)
        self._trend = (
            f"Last {self._past * self._stride:,} and next {first.periods.stretch(ahead * self._stride)}"
        )
        self.last_column = len(widths) + self._past + 3 + ahead
        for letter, width in zip(self.letters, widths, strict=True):
            sheet.column_dimensions[letter].width = width
        guard, *self._drawn = map(get_column_letter, (len(widths) + 1, len(widths) + 2, self.last_column))
        sheet.column_dimensions.group(guard, self._drawn[1], outline_level=0, hidden=True)
        link = sheets.put(sheet, "A1", None, Look.LINK)  # The title takes this cell later.
        link.border, link.alignment = style.underline(), Alignment("left", "center", wrap_text=True)
        self._link = self._rows.style_of(link)

    def gap(self, rows: int = 1) -> None:
        self.take(rows, 8)

    def take(self, rows: int, height: float = ROW_HEIGHT) -> int:
        """Returns the first of them."""
        for row in range(self.row, self.row + rows):
            self.sheet.row_dimensions[row].height = height
        self.row += rows
        return self.row - rows

    def paragraph(self, text: str, look: Look = Look.TEXT) -> None:
        sheets.put_paragraph(self.sheet, f"A{self.row}:{self.letters[-1]}{self.row}", text, look)
        self.row += 1

    def section(self, title: str, lines: int) -> None:
        """It starts a printed page if its heading and so many lines would not fit on this one."""
        height = printing.height_of(self.sheet, self._page_top, self.row - 1) + (lines + 4) * ROW_HEIGHT
        if height > printing.POINTS_DOWN_PER_CHARACTER * sum(self._widths):
            self.sheet.row_breaks.append(Break(id=self.row - 1))
            self._page_top = self.row
        self.gap()
        row = self.take(1)
        sheets.put_section(self.sheet, f"A{row}:{self.letters[-1]}{row}", title)

    def headings(self, headings: Sequence[str], remark: str, filtered: bool = False) -> None:
        blanks = [""] * (len(self.letters) - 2 - len(headings))
        sheets.put_headings(self.sheet, self.row, [*headings, *blanks, self._trend, remark], left=(0, 1))
        self.sheet[f"{self.letters[-2]}{self.row}"].alignment = Alignment("center", "center", wrap_text=True)
        self.sheet[f"{self.letters[-1]}{self.row}"].alignment = bulk.INDENTED
        if filtered:
            make_room_for_filters(self.sheet, self.row)
        self.take(1, 35)

    def line(
        self,
        name: str,
        text: str,
        figures: Cells,
        drawn: tuple[Study, Figures] | None,
        remark: str = "",
    ) -> None:
        rows, row, links = self._rows, self.row, self._rows.links
        linked = name in self._links and len(links) < _MOST_LINKS
        if linked:
            links.append(Hyperlink(ref=f"A{row}", location=on_sheet(*self._links[name])))
        entry = rows.style(Look.ENTRY)
        cells: list[tuple[Value, int]] = [(name, self._link if linked else entry), (text, entry)]
        for place, (value, number_format) in enumerate(figures):
            cells.append((value, rows.style(Look.RESULT if place == 1 else Look.NUMBER, number_format)))
        cells += [(None, entry)] * (len(self.letters) - 1 - len(cells))
        cells.append((remark, rows.style(Look.ENTRY_WARNING)))
        if drawn:
            # LibreOffice prints ### if the first hidden cell with anything in it has a number.
            cells += [(point, 0) for point in ("-", *self._points(*drawn))]
            signed = (drawn[0].values < 0).any() or (drawn[0].result.forecast < 0).any()
            source = f"{self._drawn[0]}{row}:{self._drawn[1]}{row}"
            rows.sparkline(f"{self.letters[-2]}{row}", source, from_zero=not signed)
        lines = max(
            sheets.lines_needed(words, width) if len(words) > width else 1
            for words, width in ((remark, self._widths[-1] - 2), (name, self._widths[0]))
        )
        height = min(max(lines * sheets.LINE_HEIGHT, ROW_HEIGHT), sheets.MAX_ROW_HEIGHT)
        rows.put(self.take(1, height), cells, height=height)

    def _points(self, study: Study, shown: Figures) -> list[Value]:
        """History and forecast, each after a blank. A long horizon is drawn as averages of its periods."""
        stride, span = self._stride, self._past * self._stride
        past = np.concatenate([np.full(span, np.nan), study.values[-span:]])[-span:]
        ahead = study.result.forecast[: study.horizon // stride * stride]
        means = np.concatenate([past, ahead]).reshape(-1, stride).mean(axis=1)
        places = study.numbers.places
        points: list[Value] = (means if places is None else means.round(places + 3)).tolist()
        if isinstance(shown.forecast[0], Formula):
            steps = (shown.forecast[first : first + stride] for first in range(0, len(ahead), stride))
            sums = ["+".join(map(str, terms)) for terms in steps]
            if len(sums[0]) < _LONGEST_FORMULA:
                points[self._past :] = [Formula(f"({terms})/{stride}") for terms in sums]
        return [None, *points[: self._past], None, *points[self._past :]]
