"""The workbook behind the ribbon's Help. It needs no internet, and always describes the installed version."""

from openpyxl import Workbook
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets
from xles.books.saving import without_results
from xles.books.style import Look
from xles.hosts.selftest import OTHER_LANGUAGES
from xles.udfs import FUNCTIONS
from xles.udfs.registry import Function
from xles.version import __version__

_WIDTHS = (24, 110)
_BASICS = {
    "A first formula": "With values in B2:B31, =SES(B2:B31, 0.2) smooths them and =AUTOFORECAST(B2:B31, 12) "
    "forecasts 12 periods. Some regions type ; between arguments.",
    "Brazil and Turkey": OTHER_LANGUAGES,
    "Many results": "Results spill into the cells below. In Excel 2019 and earlier, select all the cells "
    "first, type the formula, and press Ctrl+Shift+Enter.",
    "Arguments": "Those in [brackets] may be left out. After a function's name and its opening bracket, "
    "press Ctrl+A to see each described.",
    "An error": "Select the cell and press Explain Error on the xles tab.",
    "A report": "Select a cell in a table of dates and values, and press Forecast Report.",
    "Other choices": "Preview and Adjust shows the forecast in your browser, where you can correct how the "
    "table was read and set holidays, drivers and the method. Excel stays free meanwhile.",
    "Sharing": "Formulas with xles functions recalculate only where xles is installed. Reports, and the "
    "formulas that the Exponential Smoothing button writes, need nothing.",
}


def guide_workbook() -> bytes:
    book = sheets.new_book("xles help")
    start = sheets.add_sheet(book, "Help", _WIDTHS)
    sheets.put_title(start, "xles help", f"Version {__version__}")
    row = _put_entries(start, 4, "Getting started", list(_BASICS.items()))
    _put_entries(start, row, "Functions", [(name, function.summary) for name, function in FUNCTIONS.items()])
    for number, function in enumerate(FUNCTIONS.values(), row + 1):
        sheets.put_link(start, f"A{number}", function.name, _add_page(book, function).title)
    return without_results(book)


def _add_page(book: Workbook, function: Function) -> Worksheet:
    sheet = sheets.add_sheet(book, function.name, _WIDTHS)
    names = [f"[{argument.name}]" if argument.optional else argument.name for argument in function.arguments]
    sheets.put_title(sheet, function.name, f"{function.name}({', '.join(names)})")
    paragraphs = [function.summary, *function.details.split("\n\n")]
    sheets.put_paragraph(sheet, "A4:B4", "\n".join(" ".join(text.split()) for text in paragraphs).strip())
    described = [(name, a.description) for name, a in zip(names, function.arguments, strict=True)]
    row = _put_entries(sheet, 6, "Arguments", described)
    examples = [pair for e in function.examples for pair in (("Formula", e.formula), ("gives", e.result))]
    row = _put_entries(sheet, row, "Examples", examples, Look.CODE)
    sheets.put_link(sheet, f"A{row}", "All functions", "Help")
    return sheet


def _put_entries(
    sheet: Worksheet, row: int, title: str, entries: list[tuple[str, str]], look: Look = Look.TEXT
) -> int:
    """A titled list of labels and texts. Returns the row for whatever comes next."""
    sheets.put_section(sheet, f"A{row}:B{row}", title)
    for number, (label, text) in enumerate(entries, row + 1):
        sheets.put(sheet, f"A{number}", label, Look.TEXT)
        sheets.put_paragraph(sheet, f"B{number}", text, look)
    return row + len(entries) + 2
