"""What negative values mean: a ledger's credits, returns, or a quantity that may well be below 0."""

import math

import numpy as np

from xles.core.automatic.adjustment import Adjustment
from xles.core.automatic.history import History
from xles.core.findings import Finding, Kind, about
from xles.core.model import Array
from xles.core.robust import median, ramp

# All set on the simulated histories. Pairs are the ends of a ramp.
_DEBITS = 0.15  # of the credits, at most
_RETURNED = 1.0, 0.6  # of the sales, where zeros outnumber returns
_ZEROS_PER_RETURN = 1.5, 3.0
_RETURNED_AT_REST = 0.15, 0.08  # of sales that rest at 0
_RETURNED_APART = 0.45, 0.35  # of sales that keep clear of 0
_CLEAR_OF_ZERO = 0.45, 0.5  # the least sale, as a share of the typical one
_CLEAR_BEFORE_RUN = 0.22, 0.25
_SALE_TO_RETURN = 1.8, 2.0  # the least sale against the typical return
_LOW_SALES = 0.05  # the share of sales that may lie nearer to 0, as a long history has a few of everything
_FREELY_NEGATIVE = 0.0, 0.3  # the sum of the negative values, as a share of a typical one


def credits(history: History) -> Adjustment | None:
    """Turn the signs of demand that was booked as credits: it rests at 0, and otherwise is mostly below."""
    values = history.values
    if not np.fmin.reduce(values) < 0:
        return None
    credited, debited = -values[values < 0], values[values > 0]
    rarer = min(len(credited), int(np.count_nonzero(values == 0)))
    if rarer <= 2 or 3 * len(debited) >= rarer or debited.sum() >= _DEBITS * credited.sum():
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
    negative, zero = values < 0, values == 0
    returned = float(-values[negative].sum() / values[values > 0].sum())
    among_zeros = ramp(returned, *_RETURNED) * ramp(zero.sum() / negative.sum(), *_ZEROS_PER_RETURN)
    at_rest = (zero[1:] & zero[:-1]).any() * ramp(returned, *_RETURNED_AT_REST)
    return float(max(among_zeros, at_rest, _apart(values) * ramp(returned, *_RETURNED_APART)))


def _apart(values: Array) -> float:
    """How surely sales keep clear of 0, with negative values as a few drops among them or a sudden run. A
    profit or a temperature passes through 0 instead."""
    sales, refunds = np.sort(values[values > 0]), -values[values < 0]
    typical = float(median(sales))
    least = float(sales[int(_LOW_SALES * len(sales))])
    few = (2 * len(refunds) <= len(sales)) * ramp(least / typical, *_CLEAR_OF_ZERO)
    drops = (values[:-2] > typical / 2) & (values[1:-1] <= 0) & (values[2:] <= 0)
    idle = 1.0 if (values == 0).any() else ramp(least / float(median(refunds)), *_SALE_TO_RETURN)
    run = drops.any() * ramp(least / typical, *_CLEAR_BEFORE_RUN) * idle
    return float(max(few, run))


def _floor(values: Array) -> float:
    """0 without negative values, and ever lower as they grow."""
    least = float(np.fmin.reduce(values))
    if least >= 0:
        return 0.0
    free = ramp(-values[values < 0].sum() / np.nanmean(np.abs(values)), *_FREELY_NEGATIVE)
    return -math.inf if free == 1 else float(least / (1 - free) ** 2)
