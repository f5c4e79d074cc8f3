"""A sheet's rows and sparklines, written straight as XML and spliced into the file when it is saved.

openpyxl takes ten times as long over a cell, and knows nothing of sparklines.
"""

import datetime as dt
import math
import re
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment
from openpyxl.utils.datetime import to_excel
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import style
from xles.books.style import Look
from xles.books.text import Formula, on_sheet, storable
from xles.study.period_names import Value
from xles.xlsx.areas import Area, column_letters
from xles.xlsx.cell import escape, spell
from xles.xlsx.parts import Deflated

INDENTED = Alignment("left", "center", wrap_text=True, indent=1)
"""For text to the right of numbers."""
_BARS = "8DB6DC"
_ATTRIBUTE = "xles_rows"
_NO_ROWS = re.compile("<sheetData(?: ?/>|></sheetData>)")
_STARTS_LIKE_A_FORMULA = ("=", "+", "-", "@", "'")
_SPARKLINES = (
    '<extLst><ext uri="{{05C60535-1F16-4fd2-B633-F4F36F0B64E0}}"'
    ' xmlns:x14="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main">'
    '<x14:sparklineGroups xmlns:xm="http://schemas.microsoft.com/office/excel/2006/main">'
    "{}</x14:sparklineGroups></ext></extLst>"
)
_GROUP = (
    '<x14:sparklineGroup manualMin="0" manualMax="1" minAxisType="custom" maxAxisType="custom"'
    ' type="column" displayEmptyCellsAs="gap" negative="1" displayHidden="1">'
    f'<x14:colorSeries rgb="FF{_BARS}"/><x14:colorNegative rgb="FF{style.RED}"/>'
    "<x14:sparklines>{}</x14:sparklines></x14:sparklineGroup>"
)


class Known(NamedTuple):
    """A formula whose result need not be computed."""

    formula: str
    result: float | str


@dataclass(slots=True)
class _Run:
    """Rows that follow each other."""

    numbers: range
    xml: Deflated = field(default_factory=Deflated)


class Rows:
    """Whole rows of a sheet. Each is put once, and replaces any that openpyxl has under its number."""

    def __init__(self, sheet: Worksheet) -> None:
        self._sheet: Any = sheet
        self.links: list[Hyperlink] = []
        self.results: dict[tuple[int, int], float | str] = {}
        """Of those formulas in openpyxl's own cells whose results are known."""
        self._runs: list[_Run] = []
        self._sparklines: list[str] = []
        self._widest = 1
        self._styles: dict[tuple[Look, str | None, bool], int] = {}
        if earlier := getattr(sheet, _ATTRIBUTE, None):
            self.__dict__ = earlier.__dict__
        setattr(sheet, _ATTRIBUTE, self)

    def style(self, look: Look, number_format: str | None = None, indented: bool = False) -> int:
        if (key := (look, number_format, indented)) not in self._styles:
            cell = Cell(self._sheet, row=1, column=1)
            cell.style = look.value
            if number_format:
                cell.number_format = number_format
            if indented:
                cell.alignment = INDENTED
            self._styles[key] = self.style_of(cell)
        return self._styles[key]

    @staticmethod
    def style_of(cell: Cell) -> int:
        return cell.style_id

    def put(
        self,
        row: int,
        cells: Iterable[tuple[Value | Known, int]],
        first_column: int = 1,
        height: float | None = None,
        hidden: bool = False,
        level: int = 0,
    ) -> None:
        """Each cell is a value, as `sheets.put` takes it, and a style. `level` is that of an outline."""
        attributes = f' ht="{height}" customHeight="1"' if height else ""
        if hidden:
            attributes += ' hidden="1"'
        if level:
            attributes += f' outlineLevel="{level}"'
        number = str(row)
        pieces = []
        column = first_column
        for column, (value, look) in enumerate(cells, first_column):
            if isinstance(value, float):
                rest = f"><v>{float(value)!r}</v></c>" if math.isfinite(value) else "/>"
            elif isinstance(value, Known):
                kind, result = spell(value.result)
                rest = f"{_typed(kind)}><f>{escape(value.formula)}</f><v>{result}</v></c>"
            else:
                rest = _content(value)
                if type(value) is str and value.startswith(_STARTS_LIKE_A_FORMULA):
                    look = self._as_text(look)
            pieces.append(f'<c r="{column_letters(column)}{number}" s="{look}"{rest}')
        self._widest = max(self._widest, column)
        if not self._runs or self._runs[-1].numbers.stop != row:
            self._runs.append(_Run(range(row, row)))
        run = self._runs[-1]
        run.numbers = range(run.numbers.start, row + 1)
        run.xml.write(f'<row r="{number}"{attributes}>{"".join(pieces)}</row>'.encode())

    def sparkline(self, address: str, cells: str) -> None:
        """Columns from 0 to 1 that draw other cells, hidden or not. LibreOffice would not print a line."""
        source = escape(on_sheet(self._sheet.title, cells))
        self._sparklines.append(
            f"<x14:sparkline><xm:f>{source}</xm:f><xm:sqref>{address}</xm:sqref></x14:sparkline>"
        )

    def _as_text(self, look: int) -> int:
        """The same style, for text that must stay text when the reader edits the cell."""
        styles = self._sheet.parent._cell_styles
        cell = Cell(self._sheet, row=1, column=1, style_array=styles[look])
        cell.quotePrefix = True
        return cell.style_id

    def hyperlinks(self) -> list[Hyperlink]:
        return [*self.links, *(cell.hyperlink for cell in self._sheet._cells.values() if cell.hyperlink)]

    def dimension(self) -> str:
        """Of all the sheet's cells. Readers that stream a sheet stop there."""
        area = Area.parse(self._sheet.calculate_dimension())
        rows = [*self._sheet.row_dimensions]
        rows += [run.numbers[end] for run in self._runs for end in (0, -1)]
        if not rows:
            return str(area)
        return str(Area(min(area.top, *rows), 1, max(area.bottom, *rows), max(area.right, self._widest)))

    def spliced_into(self, xml: str) -> Deflated:
        """`xml` is the sheet as openpyxl writes it, with no rows."""
        head, tail = _NO_ROWS.split(xml, maxsplit=1)
        if self._sparklines:
            extension = _SPARKLINES.format(_GROUP.format("".join(self._sparklines)))
            tail = tail.removesuffix("</worksheet>") + extension + "</worksheet>"
        runs = sorted([*self._runs, *self._openpyxls_rows()], key=lambda run: run.numbers.start)
        for above, below in pairwise(runs):
            if below.numbers.start < above.numbers.stop:
                raise RuntimeError(f"Row {below.numbers.start} of {self._sheet.title} was put twice.")
        whole = Deflated()
        whole.write(f"{head}<sheetData>".encode())
        for run in runs:
            whole.extend(run.xml)
        whole.write(f"</sheetData>{tail}".encode())
        return whole

    def _openpyxls_rows(self) -> Iterator[_Run]:
        """openpyxl's own writing of them is far slower."""
        sheet = self._sheet
        ids = {}
        cells: dict[int, list[str]] = {row: [] for row in sheet.row_dimensions}
        for (row, column), cell in sorted(sheet._cells.items()):
            value = cell._value
            if value is None and not cell.has_style:
                continue
            if (key := cell._style.tobytes() if cell.has_style else b"") not in ids:
                ids[key] = f' s="{cell.style_id}"' if key else ""
            if (row, column) in self.results:
                kind, result = spell(self.results[row, column])
                rest = f"{_typed(kind)}><f>{escape(value[1:])}</f><v>{result}</v></c>"
            elif cell.data_type == "f":
                rest = _content(Formula(value[1:]))
            else:
                rest = _inline(value) if value and isinstance(value, str) else _content(value)
            cells.setdefault(row, []).append(f'<c r="{column_letters(column)}{row}"{ids[key]}{rest}')
        replaced = {row for run in self._runs for row in run.numbers}
        for row in cells.keys() - replaced:
            settings = dict(sheet.row_dimensions.get(row, {}), r=row)
            attributes = "".join(f' {name}="{value}"' for name, value in settings.items())
            run = _Run(range(row, row + 1))
            run.xml.write(f"<row{attributes}>{''.join(cells[row])}</row>".encode())
            yield run


def merge(sheet: Any, cells: str) -> None:
    """Each cell gets the first one's style, so that its borders go all the way round.

    openpyxl's own merging works those out side by side, and takes a tenth of a report's time.
    """
    area = CellRange(cells)
    first, *others = (sheet.cell(*position) for position in area.cells)
    for cell in others:
        cell._style = copy(first._style)
    sheet.merged_cells.ranges.add(area)


@lru_cache(maxsize=1024, typed=True)
def _content(value: Value) -> str:
    """What follows a cell's address and style."""
    if value is None or value == "":
        return "/>"
    if isinstance(value, Formula):
        return f"><f>{escape(value)}</f><v/></c>"
    if isinstance(value, str):
        return _inline(storable(value))
    number = to_excel(value) if isinstance(value, dt.date) else value  # type: ignore[no-untyped-call]
    kind, text = spell(number)
    return f"{_typed(kind)}><v>{text}</v></c>"


def _typed(kind: str) -> str:
    return f' t="{kind}"' if kind else ""


def _inline(storable_text: str) -> str:
    text = escape(storable_text).replace("\r", "&#13;")
    space = ' xml:space="preserve"' if text != text.strip() else ""
    return f' t="inlineStr"><is><t{space}>{text}</t></is></c>'
