"""Where a formula arrives in xlwings Lite. This module and all that it imports travel in the script."""

from xles.cells.values import Cells, Rows
from xles.hosts.extents import at_true_size
from xles.udfs import FUNCTIONS


def compute(name: str, *given: Cells) -> Rows:
    """Each argument is rows, or None if it is omitted. Lite turns an error's text into the error."""
    return FUNCTIONS[name].run(*at_true_size(list(map(_cells, given)), [None] * len(given)))[0]


def _cells(rows: Cells) -> Cells:
    """A whole number comes from JavaScript as an integer, which xles would try as COM's code for an error."""
    if rows is None:
        return None
    rows = [[float(cell) if type(cell) is int else cell for cell in row] for row in rows]
    return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows
