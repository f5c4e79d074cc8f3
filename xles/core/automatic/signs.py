"""What negative values mean: a ledger's credits, returns, or a quantity that may well be below 0."""

import math

import numpy as np

from xles.core.automatic.adjustment import Adjustment
from xles.core.automatic.history import History
from xles.core.findings import Finding, Kind, about
from xles.core.model import Array
from xles.core.robust import median, ramp

# All set on the simulated histories. Pairs are the ends of a ramp.
_FEWEST_CREDITS = 3  # and as many zeros
_CREDITS_PER_DEBIT = 3  # Credits, and zeros too, must outnumber debits by more than this.
_DEBITS = 0.15  # their sum, as a share of the credits', at most
_RETURNED = 1.0, 0.6  # of the sales, where zeros outnumber returns
_ZEROS_PER_RETURN = 1.5, 3.0
_RETURNED_AT_REST = 0.15, 0.08  # of sales that rest at 0
_RETURNED_APART = 0.45, 0.35  # of sales that keep clear of 0
_CLEAR_OF_ZERO = 0.45, 0.5  # the least sale, as a share of the typical one
_CLEAR_BEFORE_RUN = 0.22, 0.25  # the same, where the negative values come as a sudden run
_SALES_PER_RETURN = 2  # at least, for returns to be few
_BEFORE_DROP = 0.5  # A run is sudden if it follows a sale above this share of the typical one.
_SALE_TO_RETURN = 1.8, 2.0  # the least sale against the typical return
_LOW_SALES = 0.05  # the quantile taken as the least sale, since a long history has a few near 0 by chance
_FREELY_NEGATIVE = 0.0, 0.3  # the sum of the negative values, as a share of a typical one


def credits(history: History) -> Adjustment | None:
    """Turn the signs of demand that was booked as credits: it rests at 0, and otherwise is mostly below."""
    values = history.values
    if not np.fmin.reduce(values) < 0:
        return None
    credited = -values[values < 0]
    debited = values[values > 0]
    rarer = min(len(credited), int(np.count_nonzero(values == 0)))
    if rarer < _FEWEST_CREDITS or _CREDITS_PER_DEBIT * len(debited) >= rarer:
        return None
    if debited.sum() >= _DEBITS * credited.sum():
        return None
    return Adjustment(0.0 - values, gain=-1.0, acts_on="sign", findings=(Finding(Kind.CREDITS),))


def returns(history: History) -> Adjustment:
    """Take returns as periods without demand, and set the least that may be forecast."""
    values = history.values
    belief = _are_returns(values) if np.fmin.reduce(values) < 0 < np.fmax.reduce(values) else 0.0
    if not belief:
        history.floor = _floor(values)
        return Adjustment(values, floor=history.floor)
    negative = values < 0
    demand = np.where(negative, values - belief * values, values)
    history.floor = _floor(demand)
    findings = tuple(about(Kind.RETURNS, negative))
    return Adjustment(demand, cleaned=demand, unusual=negative, floor=history.floor, findings=findings)


def _are_returns(values: Array) -> float:
    """Negative values are returns as far as they are rarer than zeros, small beside sales that rest at 0, or
    apart from the sales."""
    negative = values < 0
    zero = values == 0
    returned = float(-values[negative].sum() / values[values > 0].sum())
    among_zeros = ramp(returned, *_RETURNED) * ramp(zero.sum() / negative.sum(), *_ZEROS_PER_RETURN)
    at_rest = (zero[1:] & zero[:-1]).any() * ramp(returned, *_RETURNED_AT_REST)
    return float(max(among_zeros, at_rest, _apart(values) * ramp(returned, *_RETURNED_APART)))


def _apart(values: Array) -> float:
    """How surely sales keep clear of 0, with negative values as a few drops among them or a sudden run. A
    profit or a temperature passes through 0 instead."""
    sales = np.sort(values[values > 0])
    returned = -values[values < 0]
    typical = float(median(sales))
    least = float(sales[int(_LOW_SALES * len(sales))])
    few = (_SALES_PER_RETURN * len(returned) <= len(sales)) * ramp(least / typical, *_CLEAR_OF_ZERO)
    drops = (values[:-2] > _BEFORE_DROP * typical) & (values[1:-1] <= 0) & (values[2:] <= 0)
    distinct = 1.0 if (values == 0).any() else ramp(least / float(median(returned)), *_SALE_TO_RETURN)
    run = drops.any() * ramp(least / typical, *_CLEAR_BEFORE_RUN) * distinct
    return float(max(few, run))


def _floor(values: Array) -> float:
    """0 without negative values, and ever lower as they grow."""
    least = float(np.fmin.reduce(values))
    if least >= 0:
        return 0.0
    freedom = ramp(-values[values < 0].sum() / np.nanmean(np.abs(values)), *_FREELY_NEGATIVE)
    return -math.inf if freedom == 1 else float(least / (1 - freedom) ** 2)
