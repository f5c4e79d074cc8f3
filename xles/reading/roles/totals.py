"""Finds the series that only add up others."""

from itertools import compress

import numpy as np

from xles.periods.calendar import Integers
from xles.periods.regular import Floats
from xles.periods.texts import Flags
from xles.reading.contents.senses import is_amount, names_measures
from xles.reading.contents.vocabulary import is_summary, total_of
from xles.reading.tables.headings import is_total_column

_ROUNDING = 0.002  # of the total: published parts are rounded one by one
_MOST_ACCOUNTS = 200


def total_columns(headings: list[str], values: Floats) -> Flags:
    """The columns that only repeat others as their total. Beside one other column, Total is the data."""
    totals = needless_totals(headings, values.T)
    plain = np.array([is_total_column(heading) for heading in headings], bool)
    if np.count_nonzero(~plain) > 1 and not names_measures("", list(compress(headings, ~plain))):
        for place in np.flatnonzero(plain & ~totals):
            total, others = values[:, place], values[:, ~plain]
            totals[place] = not (_is_product(total, others[:, :8]) or _is_of_another_size(total, others))
    return totals


def needless_totals(labels: list[str], values: Floats) -> Flags:
    """The rows that add up their like, as All stores does. Total Revenue, in accounts, is a series itself."""
    totals = adds_up(labels, values)
    parts = [label for label, total in zip(labels, totals, strict=True) if not total]
    if (
        np.count_nonzero(totals) == 1
        and not names_measures("", parts)
        and is_sum_of(values[~totals], values[totals][0])
    ):
        return totals
    return totals & ~line_totals(labels, values, totals)


def grand_totals(values: Floats) -> Flags:
    """The row, whatever its name, that is the sum of all the others, where there are three or more."""
    known = np.nan_to_num(values)
    fits = np.isclose(2 * known, known.sum(axis=0), rtol=_ROUNDING).all(axis=1)
    return np.asarray(
        fits & (np.count_nonzero(known, axis=1) > 3) & (np.count_nonzero(known.any(axis=1)) > 3)
    )


def line_totals(labels: list[str], values: Floats, totals: Flags) -> Flags:
    """Total Revenue and Total Expenses: named as amounts or, in any language, followed by a result."""
    rests = [total_of(label.rpartition(" / ")[2]) or "" for label in labels]
    named = np.array([bool(rest) for rest in rests], bool)
    known = np.nan_to_num(values)
    if len(labels) <= _MOST_ACCOUNTS and any(
        _leaves_a_result(known, at) for at in np.flatnonzero(named & totals).tolist()
    ):
        return named
    return np.array([is_amount(rest) for rest in rests], bool)


def _leaves_a_result(values: Floats, place: int) -> bool:
    """Whether a total of the rows above it, less one row below it, gives another."""
    total, below = values[place], values[place + 1 :]
    below = below[below.any(axis=1)]
    costs = np.where((below <= 0).all(axis=1, keepdims=True), -below, below)  # whichever sign they have
    fits = np.isclose(below[:, None] + costs[None], total, rtol=_ROUNDING).all(axis=2)
    return bool(fits.any()) and sums_to(values, np.arange(place)[::-1], total)


def is_sum_of(parts: Floats, total: Floats) -> bool:
    return bool(np.allclose(np.nansum(parts, axis=0), np.nan_to_num(total), rtol=_ROUNDING))


def adds_up(labels: list[str], values: Floats) -> Flags:
    """The rows, named like a total or an average, that are the sum or mean of their neighbours."""
    named = np.array([is_summary(label) for label in labels], bool)
    totals = np.zeros(len(labels), bool)
    if named.all() or not named.any():
        return totals
    known = np.nan_to_num(values)
    for place in np.flatnonzero(named):
        before, after = np.flatnonzero(~named[:place])[::-1], np.flatnonzero(~named[place:]) + place
        sides = (before, after, np.append(before, after))
        totals[place] = known[place].any() and any(sums_to(known, side, known[place], True) for side in sides)
    return totals


def sums_to(values: Floats, rows: Integers, total: Floats, or_mean: bool = False) -> bool:
    """Whether the first two or more of these rows add up to the total."""
    running = np.cumsum(values[rows].sum(axis=1))
    slack = _ROUNDING * np.abs(total)
    for divisors in (np.ones(len(rows)), np.arange(1, len(rows) + 1))[: 1 + or_mean]:
        close = np.abs(running / divisors - total.sum()) <= slack.sum()
        for count in np.flatnonzero(close[1:])[:5] + 2:
            if (np.abs(values[rows[:count]].sum(axis=0) / divisors[count - 1] - total) <= slack + 1e-9).all():
                return True
    return False


def _is_of_another_size(total: Floats, others: Floats) -> bool:
    """Far more than all the other columns together, as takings are beside counts, and no running total."""
    larger = total > 2 * np.nansum(np.abs(others), axis=1)
    return bool(np.mean(larger) > 0.9 and (np.diff(total) < 0).any() and (np.diff(total) > 0).any())


def _is_product(total: Floats, others: Floats) -> bool:
    """Quantity times price."""
    return any(
        np.allclose(others[:, one] * others[:, other], total, rtol=0.01, equal_nan=True)
        for one in range(others.shape[1])
        for other in range(one)
    )
