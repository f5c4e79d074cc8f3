"""The workbook whose named LAMBDAs smooth and forecast in Excel 365 with nothing installed."""

from collections.abc import Mapping, Sequence

from openpyxl import Workbook
from openpyxl.styles import Alignment
from openpyxl.workbook.defined_name import DefinedName

from xles import api
from xles.books import inputs, series, sheets, style
from xles.books.charts import Frame
from xles.books.examples.page import CONTENTS, FIRST_ROW, HEADING_ROW, Page, call, span
from xles.books.lambdas.definitions import HOLT, HOLTWINTERS, LAMBDAS, SES, SINGLESMOOTH, Lambda
from xles.books.saving import without_results
from xles.books.style import Look
from xles.books.text import Formula
from xles.core.model import Seasonal
from xles.core.result import Forecast
from xles.study.number_formats import decimals
from xles.xlsx import with_known_results
from xles.xlsx.areas import Position
from xles.xlsx.cell import Value

TITLE = "Exponential smoothing functions, with nothing to install"
HORIZON = 8
"""The rows that an example's table and chart have for forecasts."""

_Results = dict[Position, Value | list[list[Value]]]

_GUIDE = {
    "To use them in your own workbook": (
        "1. Open both workbooks in Excel for Windows or Mac. On this sheet, copy the four blue cells above.",
        "2. Paste them anywhere in your workbook. Excel copies the functions with them, and you can then "
        "delete the pasted cells. Formulas > Name Manager lists the four names.",
        "3. Type a formula such as =XLES.SES(B2:B31, 0.2, 6). Your readers need nothing else.",
        "In Excel for the web, save a copy of this workbook and bring your data into it instead.",
    ),
    "Arguments": (
        "values: one column or one row, oldest first. A heading is skipped. A blank or #N/A inside is a "
        "missing period, and blanks after the last value are dropped.",
        "alpha, beta, gamma: the weights of the level, the trend and the season, each from 0 to 1. They must "
        "be typed: only the xles add-in can fit them. The ToolPak's damping factor is 1 - alpha.",
        "horizon: how many periods to forecast. Leave it out to get the smoothed history, a row per value.",
        'season: the periods in a season, such as 12 for months. seasonal: "multiplicative" (the default), '
        '"additive", "multiplicative-ets" or "additive-ets".',
    ),
    "Errors": (
        "#NAME? or Err:509 means that this program has no LAMBDA, which came with Microsoft 365 and Excel "
        "2024. In older Excel and in LibreOffice, use the templates.",
        "#VALUE! means text among the values, several series at once, a missing weight or an unknown word.",
        "#NUM! means a number out of range, fewer than two full seasons, or a value of 0 or less in a "
        "multiplicative season.",
    ),
}


def lambda_workbook() -> bytes:
    """The file. The formula engine has no named LAMBDAs, so the stored results come from the core."""
    book = sheets.new_book(TITLE)
    for function in LAMBDAS:
        book.defined_names[function.name] = DefinedName(
            function.name, comment=function.summary, attr_text=function.stored
        )
    sales, saws = series.SALES, series.SAWS
    winters = {"Alpha": 0.4, "Beta": 0.1, "Gamma": 0.3}
    results = {
        CONTENTS: _contents(book),
        **_example(book, SES, sales, {"Alpha": 0.2}, api.ses(sales, 0.2, h=HORIZON)),
        **_example(book, HOLT, saws, {"Alpha": 0.3, "Beta": 0.1}, api.holt(saws, 0.3, 0.1, h=HORIZON)),
        **_example(
            book, HOLTWINTERS, saws, winters, api.holt_winters(saws, 0.4, 0.1, 0.3, season=4, h=HORIZON)
        ),
    }
    return with_known_results(without_results(book), results)


def _contents(book: Workbook) -> _Results:
    sheet = sheets.add_sheet(book, CONTENTS, (20, 70, 10, 66))
    sheets.put_title(sheet, TITLE, "For Excel 365 on Windows, Mac and the web. No macros and no add-in.")
    sheets.put_headings(
        sheet, HEADING_ROW, ("Example", "Function", "To copy", "What it is for"), left=(0, 1, 3)
    )
    sheet[f"D{HEADING_ROW}"].alignment = indented = Alignment("left", "center", indent=1)
    samples = {SES: "{1;1},1,1", HOLT: "{1;1},1,1,1", HOLTWINTERS: "{1;1;1;1},1,1,1,2,1"}
    samples[SINGLESMOOTH] = samples[SES]
    results: _Results = {}
    for row, (function, arguments) in enumerate(samples.items(), FIRST_ROW):
        example = (SES if function is SINGLESMOOTH else function).name
        sheets.put_link(sheet, f"A{row}", example, example)
        sheet[f"A{row}"].border = style.underline()
        sheets.put(sheet, f"B{row}", function.signature, Look.LABEL)
        sheets.put(sheet, f"C{row}", Formula(f"{function.name}({arguments})"), Look.RESULT, '"copy me"')
        sheets.put(sheet, f"D{row}", function.summary, Look.LABEL).alignment = indented
        results[row, 3] = [[1.0]]
    row = FIRST_ROW + len(samples)
    for title, paragraphs in _GUIDE.items():
        sheets.put_section(sheet, f"A{row + 1}:D{row + 1}", title)
        row += 2
        for paragraph in paragraphs:
            sheets.put_paragraph(sheet, f"A{row}:D{row}", paragraph)
            row += 1
    return results


def _example(
    book: Workbook, function: Lambda, values: Sequence[float], weights: Mapping[str, float], fit: Forecast
) -> dict[str, _Results]:
    page = Page(
        book, function.name, function.name, function.summary, ("Period", "Sales", "Smoothed", "Forecast")
    )
    sheet, count = page.sheet, len(values)
    page.put_periods(range(1, count + HORIZON + 1))
    block = page.panel.block("Inputs")
    arguments = [page.put_values(values)]
    results: _Results = {}
    for label, weight in weights.items():
        arguments.append(inputs.put_weight(sheet, block.cell(label), weight))
        if label == "Alpha":
            inputs.put_complement(sheet, damping := block.cell("Damping factor"), arguments[-1])
            results[sheet[damping].row, sheet[damping].column] = 1 - weight
    form = []
    if function is HOLTWINTERS:
        arguments.append(inputs.put_count(sheet, block.cell("Season length"), 4, 2, count // 2))
        form = [
            inputs.put_choice(sheet, block.cell("Season type"), Seasonal.MULTIPLICATIVE.value, list(Seasonal))
        ]
    horizon = inputs.put_count(sheet, block.cell("Periods to forecast"), HORIZON, 1, HORIZON)

    calls = {
        span("C", 1): (call(function.name, *arguments, *([""] if form else []), *form), fit.smoothed),
        span("D", count + 1, count + 1): (call(function.name, *arguments, horizon, *form), fit.forecast),
    }
    sheets.put_column(sheet, "C", FIRST_ROW, [None] * count, Look.NUMBER, decimals(1))
    sheets.put_column(sheet, "D", FIRST_ROW + count, [None] * HORIZON, Look.RESULT, decimals(1))
    for address, (formula, result) in calls.items():
        cell = sheet[address]
        cell.value = formula.replace(", ", ",")
        results[cell.row, cell.column] = [[value] for value in result.tolist()]
    page.put_chart(
        Frame("Sales and their forecast", "Period", "Sales"), page.plot("C", style.BLUE), page.plot("D")
    )
    page.panel.notes(
        "The two formulas on this sheet",
        *(f"{address} holds  {formula}" for address, (formula, _) in calls.items()),
        "Each is typed in one cell and spills into those below.",
    )
    return {sheet.title: results}
