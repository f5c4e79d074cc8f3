"""A template's two visible sheets: the paste, settings and forecast on one, and the table on the other."""

from collections.abc import Sequence
from copy import copy

from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import charts, formulas, inputs, sheets, style, wording
from xles.books.charts import Frame, Plot
from xles.books.panel import TWO_BLOCKS, Block, Panel
from xles.books.style import Look
from xles.books.templates import formats
from xles.books.templates.formats import BY_SIZE, FIGURE
from xles.books.templates.layout import (
    CAPACITY,
    FIRST_ROW,
    FRONT,
    HEADING_ROW,
    LAST_ROW,
    MAX_HORIZON,
    PRINTED_PERIODS,
    ROWS,
    WORKING,
    define,
    pasted,
    whole,
)
from xles.books.templates.methods import ALPHA, Method, Setting
from xles.books.text import Formula
from xles.study.number_formats import PERCENT

FRONT_WIDTHS = (16, 16, 3, *TWO_BLOCKS, 3, 8, 8, 16)
GAPS = "A blank or #N/A among the values is a gap: it keeps its place and is not scored."
PRINTING = f"Printing covers {PRINTED_PERIODS} rows. For more, select them and print the selection."
COLUMN_FORMATS: dict[str, tuple[str, formats.Digits]] = {
    "Period": (style.WHOLE, {}),
    "Date or label": ("General", formats.for_dates(f"B{FIRST_ROW}")),
    "Values so far": (style.WHOLE, {}),
    "Old index": (FIGURE, formats.FOR_INDICES),
    "Season index": (FIGURE, formats.FOR_INDICES),
    "% error": (PERCENT, {}),
}


def fill_front(sheet: Worksheet, method: Method, plots: Sequence[Plot]) -> None:
    subtitle = f"Paste up to {CAPACITY:,} values, oldest first, and set the yellow cells. All else follows."
    sheets.put_title(sheet, method.title, subtitle)
    _put_status(sheet, "D3:L3")
    _put_paste_area(sheet, method.sample)
    _put_forecasts(sheet, method)
    sheets.freeze_headings(sheet, HEADING_ROW)

    panel = Panel(sheet, 4, TWO_BLOCKS, FIRST_ROW)
    block = panel.block("Settings")
    for setting in method.settings:
        _put_setting(block, setting)
    block = panel.block("Errors, one period ahead", beside=True)
    _put_measures(block)
    panel.chart(
        charts.scatter_chart(Frame("History and forecast", "Period", "Value", y_format=formats.AXIS), plots)
    )
    panel.notes(
        "Using it",
        "Dates or labels in column A are optional. The values must be evenly spaced in time.",
        GAPS,
        f"The {WORKING} sheet has the whole table and its equations.",
        PRINTING,
    )
    panel.calls(("It reads the settings above by their names", method.call.format(whole("B"))))
    _print_one_page(sheet, "L")
    selection = sheet.views.sheetView[0].selection[0]
    selection.activeCell = selection.sqref = f"B{FIRST_ROW}"


def fill_working(sheet: Worksheet, method: Method) -> None:
    names = {"Period": "", "Date or label": "", "Actual": "actuals", **method.columns}
    names |= {"Error": "errors", "% error": "shares"}
    letters = [get_column_letter(column) for column in range(1, len(names) + 1)]
    for column, width in enumerate((8, 16, *[15] * (len(names) - 3), 11, 3), 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheets.put_title(sheet, f"{method.title}: the working", f"It follows the {FRONT} sheet. {PRINTING}")
    _put_status(sheet, f"A3:{letters[-1]}3")
    sheets.put_headings(sheet, HEADING_ROW, list(names))
    sheets.freeze_headings(sheet, HEADING_ROW)

    columns = zip(*(_table_row(method, row, *letters[-3:-1]) for row in ROWS), strict=True)
    for letter, (heading, name), cells in zip(letters, names.items(), columns, strict=True):
        number_format, digits = COLUMN_FORMATS.get(heading, (FIGURE, BY_SIZE))
        sheets.put_column(sheet, letter, FIRST_ROW, map(Formula, cells), Look.UNRULED, number_format)
        formats.adapt(sheet, whole(letter), digits, f'$A{FIRST_ROW}<>""', border=style.underline())
        if name:
            define(sheet, name, whole(letter))
    panel = Panel(sheet, len(names) + 2, (24, 15, 42), FIRST_ROW)
    _put_equations(panel, method)
    _print_one_page(sheet, panel.columns[-1])


def _table_row(method: Method, row: int, fitted: str, error: str) -> list[str]:
    """Period 1 is the first value, whatever heading or blanks were pasted above it."""
    period = f"ROW()-ROW(A${HEADING_ROW})"
    reading = f"INDEX(readings,first_reading+A{row}-1)"
    label = pasted(f"first_reading+A{row}+{HEADING_ROW - 1}", "A")
    in_use = [f'IFERROR(IF({label}="","",{label}),"")', f'IF({reading}="","gap",{reading})', *method.row(row)]
    return [
        f'IF({period}<=periods,{period},"")',
        *(f'IF(A{row}="","",{formula})' for formula in in_use),
        formulas.error(f"C{row}", f"{fitted}{row}"),
        formulas.percentage_error(f"C{row}", f"{error}{row}"),
    ]


def _print_one_page(sheet: Worksheet, last_column: str) -> None:
    sheet.print_area = f"A1:{last_column}{HEADING_ROW + PRINTED_PERIODS}"
    sheet.page_setup.fitToHeight = 1


def _put_status(sheet: Worksheet, cells: str) -> None:
    sheets.put_paragraph(sheet, cells, Formula('IF(problem<>"",problem,IF(caution<>"",caution,summary))'))
    first = sheet[cells.partition(":")[0]]
    first.font = style.font(style.GREEN, bold=True)
    first.alignment = Alignment("left", "center", wrap_text=True)
    sheet.row_dimensions[first.row].height = 33
    sheets.highlight(sheet, cells, 'problem<>""', style.PALE_RED, style.RED)
    sheets.highlight(sheet, cells, 'AND(problem="",caution<>"")', style.PALE_ORANGE, style.INK)


def _put_paste_area(sheet: Worksheet, sample: Sequence[float]) -> None:
    """The columns themselves are yellow, so that no empty cell is stored or printed."""
    sheets.put_headings(sheet, HEADING_ROW, ["Date or label (optional)", "Your values"])
    sheets.put_column(sheet, "B", FIRST_ROW, sample, Look.INPUT)
    sheets.put_column(sheet, "A", FIRST_ROW, [None] * len(sample), Look.INPUT)
    for column in "AB":
        for part in ("font", "fill", "border", "alignment"):
            setattr(sheet.column_dimensions[column], part, copy(getattr(sheet[f"B{FIRST_ROW}"], part)))
    for address in ("B1", "B2", "A3", "B3"):
        sheets.put(sheet, address, None, Look.SUBTITLE)
    sheets.put(sheet, f"C{LAST_ROW}", "◄ The last row that the template reads.", Look.SUBTITLE)
    formats.adapt(sheet, whole("A"), formats.for_dates(f"A{FIRST_ROW}"))
    inputs.allow_numbers(sheet, whole("B"))
    define(sheet, "your_values", whole("B"))
    sheets.highlight(sheet, whole("B"), "OR(ROW()=text_row,ROW()=error_row)", style.PALE_RED, style.RED)


def _put_forecasts(sheet: Worksheet, method: Method) -> None:
    sheets.put_headings(sheet, HEADING_ROW, ["Steps ahead", "Period", "Forecast"], first_column=10)
    last = HEADING_ROW + MAX_HORIZON
    for row in range(FIRST_ROW, last + 1):
        # Counting the steps above keeps them in order when the reader inserts or deletes rows.
        step = f"COUNT(J${HEADING_ROW}:J{row - 1})+1"
        sheets.put(sheet, f"J{row}", Formula(f'IF(periods=0,"",IF({step}<=horizon,{step},""))'), Look.UNRULED)
        sheets.put(sheet, f"K{row}", Formula(f'IF(J{row}="","",periods+J{row})'), Look.UNRULED)
        forecast = Formula(f'IF(J{row}="","",{method.ahead(f"J{row}")})')
        sheets.put(sheet, f"L{row}", forecast, Look.UNRULED, FIGURE).font = style.font(style.NAVY, bold=True)
    define(sheet, "steps", f"J{FIRST_ROW}:J{last}")
    define(sheet, "forecasts", f"L{FIRST_ROW}:L{last}")
    for column, digits in (("J", {}), ("K", {}), ("L", BY_SIZE)):
        cells, in_use = f"{column}{FIRST_ROW}:{column}{last}", f'$J{FIRST_ROW}<>""'
        formats.adapt(
            sheet, cells, digits, in_use, fill=style.fill(style.PALE_BLUE), border=style.underline()
        )


def _put_setting(block: Block, setting: Setting) -> None:
    sheet, address = block.sheet, block.cell(setting.label)
    if isinstance(setting.default, str):
        inputs.put_choice(sheet, address, setting.default, setting.choices)
    elif setting.limits:
        inputs.put_count(sheet, address, int(setting.default), *setting.limits)
    else:
        inputs.put_weight(sheet, address, setting.default)
    define(sheet, setting.name, address)
    if setting is ALPHA:
        inputs.put_complement(sheet, address := block.cell("Damping factor"), setting.name)
        define(sheet, "damping_factor", address)


def _put_measures(block: Block) -> None:
    measures = formulas.measures("errors")
    for key, label in wording.MEASURE_LABELS.items():
        number_format = style.WHOLE if key == "Errors scored" else FIGURE
        [address] = block.add(
            label, [measures[key]], number_format, Look.RESULT if key == "RMSE" else Look.NUMBER
        )
        cell = address.replace("$", "")
        if number_format == FIGURE:
            formats.adapt(block.sheet, cell, formats.for_squares(cell) if key == "SSE" else BY_SIZE)
    block.add(wording.MAPE_LABEL, [formulas.mape("shares")], PERCENT)


def _put_equations(panel: Panel, method: Method) -> None:
    if method.starts:
        block = panel.block("Start")
        for name, (label, formula) in method.starts.items():
            [address] = block.add(label, [Formula(f'IF(periods=0,"",{formula})')], FIGURE)
            define(panel.sheet, name, address)
            formats.adapt(panel.sheet, address.replace("$", ""), BY_SIZE)
    panel.notes("How it works", *method.notes)
