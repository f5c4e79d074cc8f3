"""Cells that the reader may change: marked, and guarded by data validation."""

from collections.abc import Sequence
from typing import Any

from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import style
from xles.books.sheets import fixed, put
from xles.books.style import Look
from xles.books.text import Formula


def put_weight(sheet: Worksheet, address: str, value: float) -> str:
    """An input from 0 to 1. Like its kin, it returns the cell's absolute address."""
    put(sheet, address, value, Look.INPUT, style.WEIGHT)
    allow_weights(sheet, address)
    return fixed(address)


def put_complement(sheet: Worksheet, address: str, weight: str) -> str:
    """1 minus a weight: the damping factor from alpha, or alpha from the damping factor."""
    put(sheet, address, Formula(f'IF(ISNUMBER({weight}),1-{weight},"")'), Look.NUMBER, style.WEIGHT)
    message = "Alpha and the damping factor add up to 1, so this cell is worked out. Change the yellow one."
    _validate(sheet, address, message, type="custom", formula1="FALSE")
    return fixed(address)


def put_count(sheet: Worksheet, address: str, value: int, least: int, most: int) -> str:
    """An input for a whole number."""
    put(sheet, address, value, Look.INPUT, style.WHOLE)
    message = f"Type a whole number from {least:,} to {most:,}."
    _validate(sheet, address, message, type="whole", operator="between", formula1=least, formula2=most)
    return fixed(address)


def put_choice(sheet: Worksheet, address: str, value: str, choices: Sequence[str]) -> str:
    """An input with a drop-down list."""
    put(sheet, address, value, Look.INPUT)
    message = f"Choose one of: {', '.join(choices)}."
    _validate(sheet, address, message, type="list", formula1=f'"{",".join(choices)}"')
    return fixed(address)


def allow_weights(sheet: Worksheet, cells: str) -> None:
    message = "Type a number from 0 to 1."
    _validate(sheet, cells, message, type="decimal", operator="between", formula1=0, formula2=1)


def allow_numbers(sheet: Worksheet, cells: str) -> None:
    limits = {"formula1": "-1E+307", "formula2": "1E+307"}
    _validate(sheet, cells, "Type a number.", type="decimal", operator="between", allow_blank=True, **limits)


def allow_if(sheet: Worksheet, cells: str, rule: str, message: str) -> None:
    """`rule` is a formula about the first of the `cells`."""
    _validate(sheet, cells, message, type="custom", formula1=rule, allow_blank=True)


def allow_listed(sheet: Worksheet, cells: str, choices: str, message: str) -> None:
    """A drop-down list of what the cells `choices` hold."""
    _validate(sheet, cells, message, type="list", formula1=choices, allow_blank=True)


def allow_between(sheet: Worksheet, cells: str, least: float, most: float, message: str) -> None:
    limits = {"formula1": least, "formula2": most}
    _validate(sheet, cells, message, type="decimal", operator="between", allow_blank=True, **limits)


def _validate(sheet: Worksheet, cells: str, message: str, **rule: Any) -> None:
    sheet.add_data_validation(
        DataValidation(sqref=cells, showErrorMessage=True, errorTitle="xles", error=message, **rule)
    )
