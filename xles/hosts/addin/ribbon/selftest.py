"""The workbook that tests the add-in inside Excel. It stores no result, so no PASS precedes a calculation."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from openpyxl.formula.tokenizer import Token, Tokenizer
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets, style
from xles.books.saving import without_results
from xles.books.style import Look
from xles.books.text import Formula
from xles.udfs import FUNCTIONS
from xles.udfs.registry import Example

FIRST_ROW = 7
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


# With alpha 0.5 the levels of 10, 20, 40 are 10, 15, 27.5.
_LINKS = (
    Check("A range", "INDEX(SES(Data!A2:A4,0.5),3,1)", 27.5),
    Check("A whole column", "SES(Data!A:A,0.5,1)", 27.5),
    Check("A row", "INDEX(SES({10,20,40},0.5),1,3)", 27.5),
    Check("A block", "INDEX(SES(Data!A2:B4,0.5),3,2)", 15.0),
    Check("A blank cell", "SES(Data!B2:B4,0.5,1)", 15.0),
    Check("#N/A as a gap", "SES(Data!C2:C4,0.5,1)", 15.0),
    Check("An error cell", 'COUNT(SEARCH("#DIV/0!",SES(Data!D2:D4,0.5,1,"check")))', 1.0),
    Check("Currency", "SES(Data!E2:E4,0.5,1)", 0.123456),
    Check("A skipped argument", 'SES(Data!A2:A4,,,"alpha")', 1.0, 1e-6),
    Check("A true error", "ERROR.TYPE(SES(Data!A2:A4,2))", _NUM_ERROR),
    Check("An error in a result", 'ERROR.TYPE(INDEX(SES(Data!A2:A4,0.5,,"fitted"),1,1))', _NA_ERROR),
)


def checks() -> list[Check]:
    """One for each documented example, then one for each way that values cross between Excel and Python."""
    examples = [_check(name, example) for name in sorted(FUNCTIONS) for example in FUNCTIONS[name].examples]
    return [*examples, *_LINKS]


def self_test_workbook() -> bytes:
    book = sheets.new_book("xles self-test")
    _fill_checks(sheets.add_sheet(book, "Self-test", (24, 10, 12, 12, 2, 96)), checks())
    data = sheets.add_sheet(book, "Data", [16] * len(_DATA))
    sheets.put_headings(data, 1, list(_DATA))
    for column, values in zip("ABCDE", _DATA.values(), strict=True):
        for row, value in enumerate(values, 2):
            cell = sheets.put(
                data, f"{column}{row}", None, number_format='"$"0.000000' if column == "E" else None
            )
            cell.value = value  # openpyxl stores an error's text as the error.
    book.calculation.fullCalcOnLoad = True
    return without_results(book)


def _fill_checks(sheet: Worksheet, listed: list[Check]) -> None:
    verdicts = f"B{FIRST_ROW}:B{FIRST_ROW + len(listed) - 1}"
    passed, count = f'COUNTIF({verdicts},"PASS")', len(listed)
    sheets.put_title(sheet, "xles self-test", "Each row is calculated by the add-in, in this Excel.")
    overall = (
        f'IF({passed}={count},"PASS: all {count} checks","FAIL: "&({count}-{passed})&" of {count} checks")'
    )
    sheets.put(sheet, "A3", Formula(overall), Look.SECTION)
    advice = (
        "Empty results have not been calculated: press Enable Editing. If every row fails with #NAME?, open "
        "this test from the xles tab; if there is no such tab, or they fail with #VALUE!, run doctor.cmd."
    )
    sheets.put_paragraph(sheet, "A4:F4", advice, Look.NOTE)
    headings = ["Check", "Verdict", "Result", "Expected", "", "Formula"]
    sheets.put_headings(sheet, FIRST_ROW - 1, headings, left=(0, 1, 5))
    sheets.freeze_headings(sheet, FIRST_ROW - 1)
    for row, check in enumerate(listed, FIRST_ROW):
        text = isinstance(check.expected, str)
        agrees = f"EXACT(C{row},D{row})" if text else f"ABS(C{row}-D{row})<={check.tolerance:.1E}"
        sheets.put(sheet, f"A{row}", check.subject, Look.LABEL)
        sheets.put(sheet, f"B{row}", Formula(f'IF(IFERROR({agrees},FALSE),"PASS","FAIL")'), Look.LABEL)
        sheets.put(sheet, f"C{row}", Formula(check.formula))
        sheets.put(sheet, f"D{row}", check.expected)
        sheets.put_paragraph(sheet, f"F{row}", "=" + check.formula, Look.CODE)
    for cells in "A3", verdicts:
        first = cells.partition(":")[0]
        sheets.highlight(sheet, cells, f'LEFT({first},4)="PASS"', style.PALE_GREEN, style.GREEN)
        sheets.highlight(sheet, cells, f'LEFT({first},4)="FAIL"', style.PALE_RED, style.RED)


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
