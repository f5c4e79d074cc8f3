"""What a series' sales say of its zeros: whether they are pieces, steady amounts or a mere trickle."""

import math
from statistics import median_low

import numpy as np

from xles.core.engine.optimiser import Indices
from xles.core.model import Array
from xles.core.robust import ramp

# Set on the simulated histories, car parts and M5.
INTERMITTENT_ZEROS = 0.12, 0.3
"""The shares of zeros at which demand begins to be intermittent, and fully is."""
_GOOD = 0.75  # the quantile of the sales that stands for a good period
_TRICKLE = 0.099  # of a good period's demand; just clear of a slipped digit
_ALIKE = 0.5, 0.3  # the median change from sale to sale, in logarithms
_MANY_PIECES = 8.0, 20.0  # in a sale
_OFF_GRID = 0.025, 0.011  # the mean distance of the sales from whole pieces, as a share of each
_PIECES_IN_SMALLEST = np.arange(1, 4)[:, None]
_FINEST = 1e-5  # of the largest value; a finer grain is no count


def grain(values: Array) -> float:
    """The largest amount of which all values are multiples, such as a piece or a pack; 0 if there is none."""
    sizes = sorted(set(values[values > 0].tolist()))
    rounding = 1e-9 * max(sizes, default=0.0)
    divisor = 0.0
    for size in sizes:
        remainder = divisor
        divisor = size
        while remainder > rounding:
            divisor, remainder = remainder, abs(math.remainder(divisor, remainder))
        if divisor < _FINEST * sizes[-1]:
            return 0.0
        divisor = size / round(size / divisor)
    return divisor


def _pieces(sales: Array) -> tuple[Array, Array]:
    """For each guess at the size of a piece: how well the sales keep to it, and the pieces in a sale.

    Unlike `grain`, it changes little when one sale does, so the forecast may rest on it."""
    pieces = sales / sales.min() * _PIECES_IN_SMALLEST
    distance = (np.abs(pieces - np.rint(pieces)) / pieces).sum(axis=1) / len(sales)
    return ramp(distance, *_OFF_GRID), pieces.sum(axis=1) / len(sales)


def chance_of_none(sales: Array) -> float:
    """Among small counts a zero is no surprise, even before any was seen: 1 where each sale is one piece."""
    fit, pieces = _pieces(sales)
    return float((fit * np.exp(1 - pieces)).max())


def steadiness(sales: Array) -> float:
    """How surely the sales are many pieces each, and alike. Chance seldom puts a zero among those."""
    if len(sales) < 2:
        return 0.0
    logs = np.log(sales)
    change = median_low(np.abs(logs[1:] - logs[:-1]).tolist())
    if not (alike := ramp(change, *_ALIKE)):
        return 0.0
    fit, pieces = _pieces(sales)
    few_pieces = (fit * (1 - ramp(pieces, *_MANY_PIECES))).max()
    return float(alike * (1 - few_pieces))


def busy_periods(values: Array, by_amount: bool = False) -> Indices:
    """Those with more than a trickle. `by_amount` lets a few large sales set the measure, where they make up
    most of the demand."""
    sales = np.sort(values[values > 0])
    if not sales.size:
        return np.flatnonzero(values > 0)
    good = int(_GOOD * len(sales))
    if by_amount and len(sales) > 2:
        totals = np.cumsum(np.minimum(sales, sales[-2]))
        good = max(good, int(np.searchsorted(totals, totals[-1] / 2)))
    return (values > _TRICKLE * sales[good]).nonzero()[0]
