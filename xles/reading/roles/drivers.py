"""Reads the columns that the user names as drivers."""

from typing import NamedTuple

import numpy as np

from xles.core.errors import KindError
from xles.core.phrases import quoted
from xles.periods.calendar import Integers
from xles.periods.regular import Floats
from xles.periods.words import fold, word_set
from xles.reading.contents.grid import Grid
from xles.reading.contents.numbers import BLANK, OTHER, NumberBlock

_YES = word_set("true yes y x on ja j oui si sim wahr vrai verdadero vero waar")
_NO = word_set("false no n off nein non nao nee falsch faux falso onwaar")


class DriverColumn(NamedTuple):
    values: Floats
    is_percent: bool


def truth_of(label: str) -> float:
    """1 for TRUE or yes, 0 for FALSE or no, and NaN for any other word."""
    return 1 if fold(label) in _YES else 0 if fold(label) in _NO else np.nan


def read_driver(
    grid: Grid, rows: Integers, column: int, heading: str, decimal: str | None, continental: bool
) -> DriverColumn:
    """A number for each row, or NaN. Where only the yeses are marked, a blank is a no."""
    numbers = NumberBlock(grid, rows, [column])
    numbers.settle(np.s_[:, 0], decimal, continental)
    values = numbers.values[:, 0]
    worded = np.flatnonzero(numbers.codes[:, 0] == OTHER)
    if np.isnan(values).all():  # with no numbers about, x is a tick and not a mark for no value
        worded = np.flatnonzero(numbers.codes[:, 0] != BLANK)
    if len(worded):
        labels, codes = grid.block(rows[worded], [column]).labels()
        values[worded] = np.array([truth_of(label) for label in labels])[codes]
        numbers.codes[worded[~np.isnan(values[worded])]] = BLANK
        if (numbers.codes == OTHER).any():
            raise KindError(
                f"The driver {quoted(heading)} must hold numbers, or yes and no, but "
                f"{numbers.first_cell(numbers.codes == OTHER)}. For words, make a column of 0 and 1 for each."
            )
    if np.isnan(values).all():
        raise KindError(f"The driver {quoted(heading)} is empty.", "Leave it out of {driver}.")
    if (values[~np.isnan(values)] == 1).all():
        values = np.nan_to_num(values)
    return DriverColumn(values, numbers.describe(np.s_[:, 0])[0].percent)
