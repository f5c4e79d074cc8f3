"""Finds the subtotals that stand among records, with a date like theirs and under any label."""

import numpy as np

from xles.periods.regular import Floats
from xles.periods.texts import Flags

_MOST_COLUMNS = 8
_CENT = 0.011
_FEWEST = 3  # subtotals of several rows each
_COVERED = 0.7  # of the rows; the last group may still be open
_MOST_STEPPED_OVER = 2  # totals of a higher level in a row, such as the month's and the year's
_WINDOWS = (64, 2_000, 60_000)  # rows
_PROOF = 12  # bits


def subtotal_rows(values: Floats) -> Flags:
    """Those that add up the rows since the last such row, or until the next, from one end to the other."""
    for column in values.T[:_MOST_COLUMNS]:
        amounts = np.nan_to_num(column)
        for order in 1, -1:
            if (subtotals := _nested(amounts[::order])).any():
                return subtotals[::order]
    return np.zeros(len(values), bool)


def _nested(amounts: Floats) -> Flags:
    """Once the days' totals are out, the months' add up the rows before them in turn."""
    subtotals = np.zeros(len(amounts), bool)
    fewest = _FEWEST
    while closing := _closing_rows(amounts[~subtotals], fewest):
        subtotals[np.flatnonzero(~subtotals)[closing]] = True
        fewest = 1
    return subtotals


def _closing_rows(amounts: Floats, fewest: int) -> list[int]:
    """A group of one row has a total too, but such pairs alone may be a deal that is entered twice."""
    closing: list[int] = []
    lengths: list[int] = []
    start = 0
    while True:
        firsts = range(start, start + 1 + (_MOST_STEPPED_OVER if closing else 0))
        groups = ((first, end) for first in firsts if (end := _closing_row(amounts, first)))
        if not (group := next(groups, None)):
            break
        first, end = group
        closing.append(end)
        lengths.append(end - first)
        start = end + 1
    several = sum(length > 1 for length in lengths)
    if several < max(fewest, len(lengths) / 4) or start < _COVERED * len(amounts):
        return []
    # Among a few small numbers, such as quantities, one is often the sum of those before it.
    bits = len(np.unique(amounts[closing])) * np.log2(len(np.unique(amounts[: _WINDOWS[1]])) / 4)
    return closing if fewest == 1 or bits >= _PROOF else []


def _closing_row(amounts: Floats, first: int) -> int | None:
    """A record may equal those before it by chance, but then no further group follows it."""
    ties = _ties(amounts, first)
    if not ties[1:]:
        return ties[0] if ties else None
    return next((row for row in ties[:3] if _ties(amounts, row + 1)), ties[0])


def _ties(amounts: Floats, first: int) -> list[int]:
    """The nearest rows that are the sum of those from `first` up to them."""
    for size in _WINDOWS:
        window = amounts[first : first + size]
        ties = (np.abs(np.cumsum(window[:-1]) - window[1:]) < _CENT) & (np.abs(window[1:]) > 10 * _CENT)
        if ties.any() or len(window) < size:
            break
    return [first + 1 + int(place) for place in np.flatnonzero(ties)]
