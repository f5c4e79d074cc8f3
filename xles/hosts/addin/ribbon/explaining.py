"""The words of Explain Error."""

from collections.abc import Sequence

from xles.cells.values import COM_ERRORS, NA, OK, Cells
from xles.udfs.registry import Function

_LONGEST_MESSAGE = 1000  # A message box holds about 1,024 characters.

_EXCELS_OWN = {
    "#SPILL!": "The result needs more cells than are free. Clear the cells below and beside this one, and "
    "keep the formula out of tables and merged cells.",
    "#NAME?": "Excel does not know a name in this formula. Check the function's spelling, and put words such "
    'as "fitted" in double quotes. If the formula came from another computer, delete any path or _xludf. '
    "before the function's name, and press Enter.",
}
_NO_VALUE = (
    "Nothing is wrong with the xles call. It gives #N/A where a figure does not exist, such as a forecast "
    "for the first period or MAPE when a value is 0. Charts skip #N/A, and IFNA can hide it."
)


def call(function: Function, args: Sequence[Cells]) -> str:
    """One line about one call: `OK`, or the function's name and its sentence."""
    sentence = " ".join(function.explain(*args).split())
    return sentence if sentence == OK else f"{function.name}: {sentence}"


def cell(value: Cells, calls: Sequence[str]) -> str:
    """What to say of a cell, from its value and the line of each xles call in its formula."""
    error = COM_ERRORS.get(value) if type(value) is int else None
    if faults := list(dict.fromkeys(line for line in calls if line != OK)):
        message = "\n\n".join(faults)
        return message if len(message) <= _LONGEST_MESSAGE else message[: _LONGEST_MESSAGE - 3] + "..."
    if error in _EXCELS_OWN:
        return _EXCELS_OWN[error]
    if not calls:
        if error:
            return (
                f"This {error} was not made by an xles function in this cell. If the formula has one, it may "
                "have too few or too many arguments. Formulas > Trace Precedents shows its inputs."
            )
        return "This cell shows no error and calls no xles function. Select the cell that shows the error."
    if error == NA:
        return _NO_VALUE
    if error:
        return f"Nothing is wrong with the xles call. The {error} comes from another part of the formula."
    return "Nothing is wrong with this formula."
