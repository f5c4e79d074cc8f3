"""The checks that test xles inside Excel. They store no result, so no PASS precedes a calculation."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from openpyxl import Workbook
from openpyxl.formula.tokenizer import Token, Tokenizer

from xles.books import sheets, style
from xles.books.saving import without_results
from xles.books.style import Look
from xles.books.text import Formula
from xles.udfs import FUNCTIONS
from xles.udfs.registry import Example

FIRST_ROW = 8
WIDTHS = (24, 10, 12, 12, 2, 96)
OTHER_LANGUAGES = (
    "In Brazilian Portuguese and in Turkish, SES is the name of one of Excel's own functions, which may "
    "answer with no error. There, type SINGLESMOOTH: it is xles's SES under another name."
)
_EXACT = 1e-9
_NUM_ERROR, _NA_ERROR = 6.0, 7.0  # as ERROR.TYPE numbers them

_DATA: dict[str, list[float | str | None]] = {
    "Plain": [10.0, 20.0, 40.0],
    "With a blank": [10.0, None, 20.0],
    "With #N/A": [10.0, "#N/A", 20.0],
    "With #DIV/0!": [10.0, "#DIV/0!", 20.0],
    "Currency": [0.123456, 0.123456, 0.123456],
}


@dataclass(frozen=True)
class Check:
    """A formula with one value, so that it needs no spilling and works in every Excel."""

    subject: str
    formula: str
    expected: float | str
    tolerance: float = _EXACT


# With alpha 0.5 the levels of 10, 20, 40 are 10, 15, 27.5. A blank taken as 0 would give 12.5 for 15.
BLANK = Check("A blank cell", "SINGLESMOOTH(Data!B2:B4,0.5,1)", 15.0)
WHOLE_COLUMN = Check("A whole column", "SINGLESMOOTH(Data!A:A,0.5,1)", 27.5)
_LINKS = (
    BLANK,
    Check("Blanks at the end", "SINGLESMOOTH(Data!A2:A9,0.5,1)", 27.5),
    Check("A range", "INDEX(SINGLESMOOTH(Data!A2:A4,0.5),3,1)", 27.5),
    WHOLE_COLUMN,
    Check("A row", "INDEX(SINGLESMOOTH({10,20,40},0.5),1,3)", 27.5),
    Check("A block", "INDEX(SINGLESMOOTH(Data!A2:B4,0.5),3,2)", 15.0),
    Check("Ranges of one size", "INDEX(ACCURACY(Data!A3:A8,Data!B1:B6),1,2)", 30.0),
    Check("#N/A as a gap", "SINGLESMOOTH(Data!C2:C4,0.5,1)", 15.0),
    Check("An error cell", 'COUNT(SEARCH("#DIV/0!",SINGLESMOOTH(Data!D2:D4,0.5,1,"check")))', 1.0),
    Check("Currency", "SINGLESMOOTH(Data!E2:E4,0.5,1)", 0.123456),
    Check("A skipped argument", 'SINGLESMOOTH(Data!A2:A4,,,"alpha")', 1.0, 1e-6),
    Check("A true error", "ERROR.TYPE(SINGLESMOOTH(Data!A2:A4,2))", _NUM_ERROR),
    Check("An error in a result", 'ERROR.TYPE(INDEX(SINGLESMOOTH(Data!A2:A4,0.5,,"fitted"),1,1))', _NA_ERROR),
    Check(
        "Dates and holidays",
        'AUTOFORECAST({5;5;5;5;5;5},1,1,,,{45285;45286;45287;45288;45289;45290},,"US")',
        5.0,
        1e-6,
    ),
)


def checks() -> list[Check]:
    """One for each way that values cross between Excel and Python, then one for each documented example."""
    examples = [_check(name, example) for name in sorted(FUNCTIONS) for example in FUNCTIONS[name].examples]
    return [*_LINKS, *examples]


def self_test_workbook() -> bytes:
    """The Windows add-in's."""
    book = sheets.new_book("xles self-test")
    sheet = sheets.add_sheet(book, "Self-test", WIDTHS)
    sheets.put_title(sheet, "xles self-test", "Each row is calculated by the add-in, in this Excel.")
    advice = (
        "Empty results have not been calculated: press Enable Editing. If every row fails with #NAME?, open "
        "this test from the xles tab; if there is no such tab, or they fail with #VALUE!, run doctor.cmd."
    )
    sheets.put_paragraph(sheet, "A4:F4", advice, Look.NOTE)
    sheets.put_paragraph(sheet, "A5:F5", OTHER_LANGUAGES, Look.NOTE)
    put_checks(book, checks(), "A3", FIRST_ROW)
    sheets.freeze_headings(sheet, FIRST_ROW - 1)
    return without_results(book)


def put_checks(book: Workbook, listed: list[Check], verdict: str, first_row: int, prefix: str = "") -> None:
    """The table and its one verdict on the first sheet, and a sheet of data for them.

    `prefix` is what the file format puts before the name of an xles function.
    """
    sheet, count = book.worksheets[0], len(listed)
    verdicts = f"B{first_row}:B{first_row + count - 1}"
    passed = f'COUNTIF({verdicts},"PASS")'
    overall = (
        f'IF({passed}={count},"PASS: all {count} checks","FAIL: "&({count}-{passed})&" of {count} checks")'
    )
    sheets.put(sheet, verdict, Formula(overall), Look.SECTION)
    headings = ["Check", "Verdict", "Result", "Expected", "", "Formula"]
    sheets.put_headings(sheet, first_row - 1, headings, left=(0, 1, 5))
    for row, check in enumerate(listed, first_row):
        text = isinstance(check.expected, str)
        agrees = f"EXACT(C{row},D{row})" if text else f"ABS(C{row}-D{row})<={check.tolerance:.1E}"
        stored = re.sub(rf"\b({'|'.join(FUNCTIONS)})\(", rf"{prefix}\1(", check.formula)
        sheets.put(sheet, f"A{row}", check.subject, Look.LABEL)
        sheets.put(sheet, f"B{row}", Formula(f'IF(IFERROR({agrees},FALSE),"PASS","FAIL")'), Look.LABEL)
        sheets.put(sheet, f"C{row}", Formula(stored))
        sheets.put(sheet, f"D{row}", check.expected)
        sheets.put_paragraph(sheet, f"F{row}", "=" + check.formula, Look.CODE)
    for cells in verdict, verdicts:
        first = cells.partition(":")[0]
        sheets.highlight(sheet, cells, f'LEFT({first},4)="PASS"', style.PALE_GREEN, style.GREEN)
        sheets.highlight(sheet, cells, f'LEFT({first},4)="FAIL"', style.PALE_RED, style.RED)
    _add_data(book)
    book.calculation.fullCalcOnLoad = True


def _add_data(book: Workbook) -> None:
    data = sheets.add_sheet(book, "Data", [16] * len(_DATA))
    sheets.put_headings(data, 1, list(_DATA))
    for column, values in zip("ABCDE", _DATA.values(), strict=True):
        for row, value in enumerate(values, 2):
            cell = sheets.put(
                data, f"{column}{row}", None, number_format='"$"0.000000' if column == "E" else None
            )
            cell.value = value  # openpyxl stores an error's text as the error.


def _check(name: str, example: Example) -> Check:
    """Holds the example to the last number of its documented result, or to its last text."""
    items = list(_items(example.result))
    numbers = [item for item in items if item[2].subtype == Token.NUMBER]
    row, column, token = (numbers or items)[-1]
    formula = example.formula.removeprefix("=")
    if len(items) > 1:
        formula = f"INDEX({formula}, {row}, {column})"
    if not numbers:
        return Check(name, formula, token.value[1:-1].replace('""', '"'))
    places = -int(Decimal(token.value).as_tuple().exponent)
    return Check(name, formula, float(token.value), 0.51 * 10.0**-places)


def _items(constant: str) -> Iterator[tuple[int, int, Token]]:
    """The row, column and token of each item of a constant such as `{1,-2;3,"a"}`."""
    row, column, sign = 1, 1, ""
    for token in Tokenizer("=" + constant).items:
        if token.type == Token.SEP:
            row, column = (row + 1, 1) if token.subtype == Token.ROW else (row, column + 1)
        elif token.type == Token.OP_PRE:
            sign = token.value
        elif token.type == Token.OPERAND:
            token.value, sign = sign + token.value, ""
            yield row, column, token
