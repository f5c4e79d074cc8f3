"""The tour of the add-in: a workbook with a sheet for each function, computed as `xles calc` would."""

import datetime

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from xles.books import inputs, sheets, style
from xles.books.charts import Frame
from xles.books.examples.page import CONTENTS, FIRST_ROW, HEADING_ROW, Page, span
from xles.books.panel import Block
from xles.books.saving import without_results
from xles.books.style import Look
from xles.hosts.calc import Book, calculate
from xles.hosts.reference import signature
from xles.hosts.tour.stops import DATE, MOST_AHEAD, STOPS, Call, Stop
from xles.study.number_formats import decimals
from xles.udfs import FUNCTIONS
from xles.xlsx.charts import store_chart_values
from xles.xlsx.package import Package

TITLE = "A tour of the xles functions"
_GAP = ""
_WIDE = {"Date", "Damping factor", "Method", "Month", "Next dates"}
_COLOURS = {"Forecast": style.ORANGE, "Lower": style.GREY, "Upper": style.GREY}
_NEEDS = (
    "The results are stored, so they show in a preview. To work them out again, Excel for Windows needs the "
    "xles add-in. Where they turn to #NAME?, as in LibreOffice, the command  xles calc xles-tour.xlsx "
    "--values  makes a copy that shows them anywhere."
)
_SOURCES = (
    "The sales figures come from teaching notes on exponential smoothing. The demand, the orders and the "
    "dates are invented."
)


def tour_workbook() -> bytes:
    book = sheets.new_book(TITLE)
    _contents(book)
    for stop in STOPS:
        _add_stop(book, stop)
    opened = Book(without_results(book))
    for formula in opened.formulas:
        if formula.text.partition("(")[0] in FUNCTIONS:
            formula.kind = "spill"  # Also where it gives one value, which Excel would show with an @.
    result = calculate(opened)
    if faults := result.errors | result.not_computed:
        raise RuntimeError(f"The tour has formulas without a result: {faults}")
    package = Package(result.data)
    store_chart_values(package)
    return package.to_bytes()


def _contents(book: Workbook) -> None:
    sheet = sheets.add_sheet(book, CONTENTS, (20, 120))
    sheets.put_title(sheet, TITLE, "Click a function to see it at work, and change the yellow cells.")
    sheets.put_headings(sheet, HEADING_ROW, ("Function", "What it does"), left=(0, 1))
    for row, stop in enumerate(STOPS, FIRST_ROW):
        sheets.put_link(sheet, f"A{row}", stop.function, stop.function)
        sheet[f"A{row}"].border = style.underline()
        sheets.put(sheet, f"B{row}", FUNCTIONS[stop.function].summary, Look.LABEL)
        sheet.row_dimensions[row].height = 18
    for row, note in enumerate((_NEEDS, _SOURCES), FIRST_ROW + len(STOPS) + 1):
        sheets.put_paragraph(sheet, f"A{row}:B{row}", note, Look.NOTE)


def _add_stop(book: Workbook, stop: Stop) -> None:
    function = FUNCTIONS[stop.function]
    count = max(map(len, stop.data.values()), default=0)
    headings = [stop.counts, *stop.data]
    for call in stop.calls:
        headings += [_GAP, *call.columns] if call.stands.startswith("apart") else call.columns
    letters = {heading: get_column_letter(number) for number, heading in enumerate(headings, 1)}
    page = Page(book, function.name, function.name, function.summary, headings)
    page.put_periods(range(1, count + sum(call.rows for call in stop.calls if call.stands == "below") + 1))
    for heading in _WIDE.intersection(headings):
        page.sheet.column_dimensions[letters[heading]].width = 16
    if _GAP in headings:
        _detach(page, letters[_GAP])

    for heading, values in stop.data.items():
        places = any(isinstance(value, float) for value in values)
        shown = DATE if isinstance(values[0], datetime.date) else decimals(places)
        sheets.put_column(page.sheet, letters[heading], FIRST_ROW, values, Look.INPUT, shown)
    cells = {heading: span(letter, count) for heading, letter in letters.items()}
    if stop.inputs:
        block = page.panel.block("Inputs")
        cells |= {label: _put_input(block, stop, label).replace("$", "") for label in stop.inputs}
    placed = [_put_call(page, call, letters, cells, count) for call in stop.calls]

    page.panel.notes(
        "The formulas on this sheet" if len(placed) > 1 else "The formula on this sheet", *placed
    )
    page.panel.notes("All its arguments", signature(function))
    page.panel.notes("What to notice", stop.remark)
    if stop.charted is not None:
        plots = [page.plot(letters[name], _COLOURS.get(name, style.BLUE)) for name in stop.charted]
        page.put_chart(Frame(f"{headings[1]} by period", "Period", headings[1]), *plots)


def _detach(page: Page, gap: str) -> None:
    """Take the table's look off the gap and the columns after it, whose rows are not the data's."""
    page.sheet.column_dimensions[gap].width = 3
    page.sheet[f"{gap}{HEADING_ROW}"].style = "Normal"
    corner = f"{get_column_letter(len(page.headings))}{HEADING_ROW + page.rows}"
    for row in page.sheet[f"{gap}{FIRST_ROW}:{corner}"]:
        for cell in row:
            cell.style = "Normal"


def _put_input(block: Block, stop: Stop, label: str) -> str:
    sheet, address, value = block.sheet, block.cell(label), stop.inputs[label]
    if isinstance(value, str):
        return inputs.put_choice(sheet, address, value, stop.choices[label])
    if isinstance(value, int):
        return inputs.put_count(sheet, address, value, 1, MOST_AHEAD if label == "Horizon" else 12)
    weight = inputs.put_weight(sheet, address, value)
    if complement := {"Alpha": "Damping factor", "Damping factor": "Alpha"}.get(label):
        inputs.put_complement(sheet, block.cell(complement), weight)
    return weight


def _put_call(page: Page, call: Call, letters: dict[str, str], cells: dict[str, str], count: int) -> str:
    """Write the formula and format the cells that it spills into. Returns a line that shows it."""
    top = FIRST_ROW + count if call.stands == "below" else FIRST_ROW
    rows = count if call.stands == "beside" else call.rows
    look = Look.RESULT if call.stands == "below" or rows == 1 else Look.NUMBER
    for heading, shown in call.columns.items():
        sheets.put_column(page.sheet, letters[heading], top, [None] * rows, look, shown)
    if call.stands == "apart with headings":
        top = HEADING_ROW
        for heading in call.columns:
            page.sheet[f"{letters[heading]}{top}"] = None
    address = f"{letters[next(iter(call.columns))]}{top}"
    formula = "=" + call.formula.format_map(cells)
    page.sheet[address] = formula.replace(", ", ",")
    return f"{address} holds  {formula}"
