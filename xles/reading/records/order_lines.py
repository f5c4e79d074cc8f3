"""Finds the amounts of a whole order that an export writes again on each of its lines."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from xles.periods.calendar import Integers
from xles.periods.regular import Floats
from xles.periods.texts import Flags, any_along
from xles.reading.contents.numbers import NumberBlock

_SAMPLE = 3_000  # rows
_FEWEST = 8  # orders, and further lines
_MOST_SEARCHED = 12  # columns; an order's number stands near the left edge


class OrderLines(NamedTuple):
    column: int
    """The one that numbers the orders."""
    further: Flags
    """The rows that go on with the order above them."""
    repeated: Flags
    """The columns of the block that belong to the order, and not to the line."""
    totals: Flags
    """Those of them that add up the order's lines."""


def find_order_lines(numbers: NumberBlock, columns: Sequence[int], moments: Integers) -> OrderLines | None:
    """An order's column never changes within it, though it does from one order to the next.

    Another column must show that the lines differ: two lines that are alike in everything are two sales.
    """
    sample = numbers.values[:_SAMPLE]
    is_same = sample[1:] == sample[:-1]
    differs = any_along(np.abs(np.diff(sample, axis=0)) > 0, 1)
    if np.count_nonzero(is_same.any(axis=1) & differs) < _FEWEST:
        return None
    fits = []
    for column in columns[:_MOST_SEARCHED]:
        goes_on, orders = _runs(numbers, column, moments[:_SAMPLE])
        runs = np.count_nonzero(~goes_on)
        if min(runs, np.count_nonzero(goes_on)) < _FEWEST or runs >= 1.1 * orders:
            continue
        repeated = (is_same[goes_on].mean(axis=0) > 0.98) & (is_same[~goes_on].mean(axis=0) < 0.5)
        if repeated.any() and differs[goes_on].mean() > 0.5:
            fits.append((orders, column, repeated))
    if not fits:
        return None
    # The date or the customer may fit too, though some of them have several orders.
    _, column, repeated = max(fits, key=lambda fit: fit[0])
    further = np.append(False, _runs(numbers, column, moments)[0])
    return OrderLines(column, further, repeated, _totals(np.nan_to_num(sample), further[:_SAMPLE], repeated))


def _totals(values: Floats, further: Flags, repeated: Flags) -> Flags:
    """The lines have an amount, or a quantity and a price. Tax, shipping or a discount may come on top."""
    orders = np.cumsum(~further) - 1
    are_long = np.bincount(orders) > 1
    columns = list(values.T[~repeated][:_MOST_SEARCHED])
    amounts = columns + [one * other for one, other in combinations(columns, 2)]
    wholes = values[~further][are_long]
    totals = np.zeros(len(repeated), bool)
    for amount in amounts:
        ratios = wholes / np.bincount(orders, amount)[are_long, None]
        usual = np.median(ratios, axis=0)
        totals |= (np.abs(usual - 1) < 0.3) & (np.mean(np.abs(ratios - usual) < 0.1, axis=0) > 0.8)
    return totals & repeated


def _runs(numbers: NumberBlock, column: int, moments: Integers) -> tuple[Flags, int]:
    """Whether each row after the first has the label and date of the one above, and the count of labels."""
    labels, codes = numbers.grid.block(numbers.rows[: len(moments)], [column]).labels()
    return (np.diff(codes) == 0) & (np.diff(moments) == 0), len(labels)
