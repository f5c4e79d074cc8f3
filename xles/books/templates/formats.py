"""Conditional formats, which fit a template's looks to data that have not been pasted yet."""

from collections.abc import Mapping
from typing import Any

from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import BUILTIN_FORMATS_MAX_SIZE, NumberFormat
from openpyxl.worksheet.worksheet import Worksheet

from xles.study.number_formats import decimals

Digits = Mapping[str, str]
"""Number formats by condition. The first that holds is used, and the cell's own where none does."""

FIGURE = decimals(2)
SCIENTIFIC = "0.000E+00"
AXIS = "[>=1000]#,##0;[<=-1000]-#,##0;General"
BY_SIZE = {
    "OR(size>=1E+11,AND(size>0,size<0.0001))": SCIENTIFIC,
    "size>=100000": decimals(0),
    "AND(size>0,size<0.1)": decimals(7),
    "AND(size>0,size<10)": decimals(4),
}
FOR_INDICES = {"multiplies": decimals(4), **BY_SIZE}


def for_squares(cell: str) -> Digits:
    return {f"OR(N({cell})>=1E+8,AND(N({cell})>0,N({cell})<0.1))": SCIENTIFIC}


def for_dates(cell: str) -> Digits:
    """Formulas and Paste Values make a date a bare number. Those from 1927 to 2118 show as dates again."""
    is_date = f"N({cell})>=10000,N({cell})<80000"
    return {f"AND({is_date},MOD(N({cell}),1)>0)": "yyyy-mm-dd hh:mm", f"AND({is_date})": "yyyy-mm-dd"}


def adapt(sheet: Worksheet, cells: str, digits: Digits, in_use: str = "TRUE", **look: Any) -> None:
    """Give the cells their digits, and the `look` of a fill or border, in rows where `in_use` holds.

    LibreOffice applies only one rule to a cell, so every rule carries the whole look.
    """
    book: Any = sheet.parent
    rules = {}
    for condition, code in digits.items():
        number_format = NumberFormat(BUILTIN_FORMATS_MAX_SIZE + book._number_formats.add(code), code)
        rules[f"AND({in_use},{condition})"] = DifferentialStyle(numFmt=number_format, **look)
    if look:
        rules[in_use] = DifferentialStyle(**look)
    for condition, shown in rules.items():
        sheet.conditional_formatting.add(
            cells, Rule("expression", dxf=shown, formula=[condition], stopIfTrue=True)
        )
