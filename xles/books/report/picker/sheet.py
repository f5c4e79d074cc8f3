"""The picker's page. It is laid out as a series' own, and every figure and sentence follows one cell."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets, style
from xles.books.charts import Frame
from xles.books.report import summary
from xles.books.report.columns import ChartData, Column
from xles.books.report.figures import NO_CHANGE, Figures
from xles.books.report.forecast_charts import plotted
from xles.books.report.page import FIRST_ROW, Page, Tile
from xles.books.report.picker.cards import Extent, cards_of, extent_of
from xles.books.report.picker.place import PICK
from xles.books.report.picker.store import NOTHING, Picked, Store
from xles.books.style import Look
from xles.books.text import Stated, on_sheet, quoted
from xles.study import story
from xles.study.findings import Findings
from xles.study.plan import Plan
from xles.study.story import Story

_CHART_ROWS = 15
_ANY_SIZE = "[>=1000]#,##0;[<=-1000]-#,##0;General"
_FIRST_FORMAT_ID = 900
_BLANK = Stated('""', "")
_GAP = Stated("NA()", math.nan)
_ZERO = Stated("0", 0.0)
_SPACING = "\N{NO-BREAK SPACE}" * 3
"""Keeps the labels of an axis apart."""
_HELPERS = "P"
"""A hidden column. Conditional formats can refer only to their own sheet."""


class _Numbers(NamedTuple):
    """The fetched cells, in the order of `Card.numbers`."""

    actual: Sequence[Stated]
    earlier: Sequence[Stated]
    forecast: Sequence[Stated]
    lower: Sequence[Stated]
    upper: Sequence[Stated]


def write_picker(
    sheet: Worksheet,
    hidden: Worksheet,
    findings: Findings,
    shown: Mapping[str, Figures],
    summed: Sequence[Figures],
    data: ChartData,
) -> None:
    studies = [*(total.study for total in findings.totals), *findings.studies]
    extent = extent_of(studies)
    store = Store(hidden, cards_of(findings, shown, summed), extent)
    picked = store.fetch(on_sheet(sheet.title, sheets.fixed(PICK)), data)
    numbers = _split(picked.numbers, extent)
    page = Page(sheet, max(studies, key=lambda study: study.numbers.width(study.largest)))
    _put_pick(sheet, store, picked)
    _put_tiles(page, store, picked, numbers, extent)
    is_percent = all(study.numbers.percent for study in studies)
    page.chart(_chart(findings.plan, picked, numbers, data, is_percent), _CHART_ROWS)
    page.left.row += 1
    for label, part in zip(story.LABELS, Story._fields, strict=True):
        if sample := store.longest[part]:
            cell = picked.fields[part]
            look = Look.ENTRY_WARNING if part == "warnings" else Look.ENTRY
            page.line(_label_for(cell, label), _shown(cell), look, sample)
    _put_table(page, findings.plan, store, picked, numbers, extent)
    page.finish_on_one_page()


def _split(cells: Sequence[Stated], extent: Extent) -> _Numbers:
    parts = []
    for count in extent.behind, extent.tabled, extent.ahead, extent.ahead, extent.ahead:
        parts.append(cells[:count])
        cells = cells[count:]
    return _Numbers(*parts)


def _shown(cell: Stated, otherwise: Stated = _BLANK) -> Stated:
    result = otherwise.result if cell.result == NOTHING else cell.result
    return Stated(f'IF({cell}="{NOTHING}",{otherwise},{cell})', result)


def _text(text: str) -> Stated:
    return Stated(quoted(text), text)


def _followed_by(start: Stated, text: str) -> Stated:
    return Stated(f"{start}&{quoted(text)}", f"{start.result}{text}")


def _label_for(cell: Stated, label: str) -> Stated:
    """It shows only where the cell has something."""
    return Stated(f'IF({cell}="{NOTHING}","",{quoted(label)})', "" if cell.result == NOTHING else label)


def _width(lower: Stated, upper: Stated) -> Stated:
    low = lower.result
    high = upper.result
    result = 0.0 if isinstance(low, str) or isinstance(high, str) else high - low
    return Stated(f"IF(COUNT({lower},{upper})=2,{upper}-{lower},0)", result)


def _put_pick(sheet: Worksheet, store: Store, picked: Picked) -> None:
    sheets.put_title(sheet, "Pick a series:", _shown(picked.fields["span"]))
    sheets.put_paragraph(sheet, f"{PICK}:H1", store.first.name, Look.INPUT_TEXT)
    sheet[PICK].font = style.font("0B4FC4", 14, bold=True)
    sheet[PICK].number_format = "@"  # Or Excel would turn a picked 007 into 7.
    sheet.row_dimensions[1].height = 30
    choices = DataValidation(type="list", formula1=store.names, showErrorMessage=True)
    choices.errorTitle = "No such series"
    choices.error = "Pick a name from the list, or type it as it stands there."
    choices.add(PICK)
    sheet.add_data_validation(choices)
    selection: Any = sheet.sheet_view.selection[0]
    selection.activeCell = selection.sqref = PICK


def _put_tiles(page: Page, store: Store, picked: Picked, numbers: _Numbers, extent: Extent) -> None:
    fields = picked.fields
    formats = store.first.formats()
    next_period = f"Next {store.first.study.periods.noun}"
    change = _shown(fields["change"], _text(NO_CHANGE))
    page.tiles(
        [
            Tile(_shown(fields["label"]), _shown(fields["amount"]), formats["amount format"], ""),
            Tile("Change", change, formats["change format"], _shown(fields["compared"])),
            Tile(
                next_period,
                _shown(numbers.forecast[0]),
                formats["period format"],
                _shown(picked.labels[extent.behind]),
            ),
            Tile("Average miss", _shown(fields["miss"]), "General", _shown(fields["tested"])),
        ]
    )
    for column, kind in zip("ACE", ("amount format", "change format", "period format"), strict=True):
        _follow_format(page.sheet, f"{column}{FIRST_ROW + 1}", kind, store, picked)


def _chart(plan: Plan, picked: Picked, numbers: _Numbers, data: ChartData, is_percent: bool) -> Any:
    """A line leaves out #N/A, and would draw any text as 0."""
    behind = len(numbers.actual)
    last = numbers.actual[-1]
    widths = list(map(_width, numbers.lower, numbers.upper))
    columns = [
        Column("Period", [_followed_by(_shown(label), _SPACING) for label in picked.labels], look=Look.LABEL),
        Column("Actual", [*(_shown(cell, _GAP) for cell in numbers.actual), *[None] * len(widths)]),
        Column(
            "Forecast",
            [*[None] * (behind - 1), *(_shown(cell, _GAP) for cell in (last, *numbers.forecast))],
        ),
        Column("Lower", [_shown(cell, _shown(last, _ZERO)) for cell in (*[last] * behind, *numbers.lower)]),
        Column("Width", [*[0] * behind, *widths]),
    ]
    y_format = "0.0%" if is_percent else _ANY_SIZE
    frame = Frame(
        "History and forecast", "Period", "Value", y_format=y_format, text_categories=True, thinned=True
    )
    return plotted(
        frame, plan, data.add("Picked: chart", columns), is_bounded=True, is_sparse=len(picked.labels) <= 36
    )


def _put_table(
    page: Page, plan: Plan, store: Store, picked: Picked, numbers: _Numbers, extent: Extent
) -> None:
    study = store.first.study
    fields = picked.fields
    formats = store.first.formats()
    rows = extent.tabled

    def column(heading: str, cells: Sequence[Stated], look: Look = Look.NUMBER) -> Column:
        return Column(heading, [_shown(cell) for cell in cells[:rows]], formats["period format"], look)

    columns = [
        column(study.periods.heading, picked.labels[extent.behind :], Look.LABEL),
        column("Forecast", numbers.forecast, Look.RESULT),
        column("Lower", numbers.lower),
        column("Upper", numbers.upper),
        column(store.first.shown.headline.comparison.heading, numbers.earlier),
    ]
    page.table(FIRST_ROW, columns)
    sheets.put(page.sheet, f"N{FIRST_ROW}", _shown(fields["earlier"]), Look.HEADING)
    _follow_format(page.sheet, f"K{FIRST_ROW + 1}:N{FIRST_ROW + rows}", "period format", store, picked)
    label = _shown(fields["sum"])
    if rows < study.horizon:
        label = _followed_by(label, f" of {study.horizon:,}")
    amounts = [_shown(fields[name]) for name in ("amount", "lower", "upper", "before")]
    _follow_format(page.sheet, f"K{page.right_row}:N{page.right_row}", "amount format", store, picked)
    page.table_row([label, *amounts], Look.RESULT, formats["amount format"])
    if note := summary.table_note(study, plan, rows):
        page.table_note(note)


def _follow_format(sheet: Worksheet, cells: str, kind: str, store: Store, picked: Picked) -> None:
    """Give the cells the picked series' number format of this kind."""
    helper = f"{_HELPERS}{list(store.first.formats()).index(kind) + 1}"
    sheets.put(sheet, helper, picked.fields[kind])
    sheet.column_dimensions[_HELPERS].hidden = True
    for code, number in store.formats.items():
        look = DifferentialStyle(numFmt=NumberFormat(_FIRST_FORMAT_ID + number, code))
        rule = Rule("expression", dxf=look, formula=[f"{sheets.fixed(helper)}={number}"])
        sheet.conditional_formatting.add(cells, rule)
