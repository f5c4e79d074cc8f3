"""Reads the HTML tables and Excel 2003 XML that many systems export under the name .xls."""

import re
from html.parser import HTMLParser

from xles.reading.contents.grid import Grid
from xles.reading.limits import MAX_COLUMNS, MAX_SHEET_CELLS, check_cells


def is_markup(text: str) -> bool:
    return bool(
        re.match(r"\s*<(\?xml|!doctype|!--|html|table|meta|head|body|div|style|workbook)", text[:999], re.I)
    )


def split_markup(text: str) -> Grid:
    """All the tables, one below the other."""
    parser = _Tables()
    parser.feed(text)
    parser.close()
    parser.handle_endtag("table")
    return Grid.of(parser.rows)


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[object]] = []
        self._pieces: list[str] | None = None
        self._is_number = False
        self._across = 1
        self._covered: dict[int, int] = {}  # for a column, the last row that a merged cell above reaches
        self._cells = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name.removeprefix("ss:"): value or "" for name, value in attrs}
        counts = {
            name: min(int(text), MAX_COLUMNS)
            for name, text in given.items()
            if re.fullmatch(r"[0-9]{1,9}", text)
        }
        if tag in ("tr", "row") or (tag == "table" and self.rows):
            self._close_cell()
            self.rows.append([])
        elif tag in ("td", "th", "cell") and self.rows:
            self._close_cell()
            row = self.rows[-1]
            while len(row) < counts.get("index", 1) - 1 or self._covered.get(len(row), 0) >= len(self.rows):
                row.append(None)
            self._across = counts.get("colspan", counts.get("mergeacross", 0) + 1)
            for column in range(len(row), len(row) + self._across):
                self._covered[column] = len(self.rows) + counts.get("rowspan", 1) - 1
            self._pieces = []
            self._is_number = False
            self._cells += self._across + counts.get("index", 0)
            check_cells(self._cells, MAX_SHEET_CELLS)
        elif tag == "data":
            self._is_number = given.get("type") == "Number"
        elif tag == "br":
            self.handle_data(" ")
        elif tag == "sup":
            self.handle_data("[")  # a footnote's number must not run into the value

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "cell", "data", "tr", "table"):
            self._close_cell()
        elif tag == "sup":
            self.handle_data("]")

    def handle_data(self, data: str) -> None:
        if self._pieces is not None:
            self._pieces.append(data)

    def _close_cell(self) -> None:
        if self._pieces is not None:
            text = "".join(self._pieces).strip()
            exact = self._is_number and re.fullmatch(r"-?[0-9]+\.[0-9]+", text)
            self.rows[-1] += [float(text) if exact else text] + [None] * (self._across - 1)
            self._pieces = None
