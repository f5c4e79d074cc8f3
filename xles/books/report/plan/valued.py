"""The formulas by which an item's revenue follows its units in the Plan, however the list is sorted."""

from openpyxl.utils import get_column_letter as letter

from xles.books.bulk import Known


def finder(units_row: int, numbering: int, listed: range) -> Known:
    """Gives the place of the units in the list, from their number in the hidden column `numbering`."""
    number = listed.index(units_row) + 1
    return Known(f"MATCH({number},{_cells(numbering, listed)},0)", number)


def formula(price: float, yours: int, listed: range, place: str, otherwise: str) -> str:
    """It reads the yellow cells. Looking through the plan's own column would be a circular reference.

    So `otherwise` must allow for what the units' families make of their forecast.
    """
    typed = f"INDEX({_cells(yours, listed)},{place})"
    return f"IF(ISNUMBER({typed}),{price:.15g}*{typed},{otherwise})"


def _cells(column: int, listed: range) -> str:
    return f"${letter(column)}${listed[0]}:${letter(column)}${listed[-1]}"
