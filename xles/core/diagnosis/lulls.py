"""How likely it is that chance alone put the zeros of a history where they are."""

import math
from typing import NamedTuple

import numpy as np

from xles.core.diagnosis.evidence import degree, median, middles, runs
from xles.core.engine.optimiser import Indices, Mask
from xles.core.model import Array

_QUIET = 0.099  # of a good period's demand; just clear of a slipped digit
_STRAY = 0.04  # the chance of demand in a closed period
_SPARSE = 0.12, 0.3  # shares of zeros at which demand begins to be intermittent, and fully is
_MEMORY = 0.99
_LIFE, _BREAKS = 200, 0.3  # Of so many periods, this share may be lost to breaks in a steady demand.
_FINEST = 1e-5  # of the largest value; a finer grain is no count

# The chances that a period is a product's last, that a stock-out begins, and that one goes on.
_ENDS, _RUNS_OUT, _STAYS_OUT = 0.01, 0.04, 0.35
_LONG = 20  # a break that has lasted so many periods is as likely to go on as to be over soon


def grain(values: Array) -> float:
    """The largest amount of which all values are multiples, such as a piece or a pack; 0 if there is none."""
    sizes = np.unique(values[values > 0]).tolist()
    found, rounding = 0.0, 1e-9 * max(sizes, default=0.0)
    for size in sizes:
        rest, found = found, size
        while rest > rounding:
            found, rest = rest, abs(math.remainder(found, rest))
        if found < _FINEST * sizes[-1]:
            return 0.0
        found = size / round(size / found)
    return found


def steady(sales: Array) -> float:
    """How surely the sales are many pieces each, and alike. Chance seldom puts a zero among those."""
    alike = degree(middles(np.abs(np.diff(np.log(sales))))[0], 0.5, 0.3) if len(sales) > 1 else 0.0
    return float(alike and alike * (degree(sales.mean() / unit, 8, 20) if (unit := grain(sales)) else 1.0))


def busy_periods(values: Array, by_amount: bool = False) -> Indices:
    """`by_amount` lets a few large sales set the measure, where they make up most of the demand."""
    sold = np.sort(values[values > 0])
    good = 3 * len(sold) // 4
    if by_amount and len(sold) > 2:
        totals = np.cumsum(np.minimum(sold, sold[-2]))
        good = max(good, int(np.searchsorted(totals, totals[-1] / 2)))
    return np.flatnonzero(values > (_QUIET * sold[good] if sold.size else 0))


def closed_places(values: Array, busy: Indices, season: int, rounds: int) -> tuple[float, Mask]:
    """The places in the season that have next to no demand, and the evidence for them: the logarithm of how
    much likelier they make the quiet periods than chance does. One of them must have been quiet for so many
    `rounds`."""
    launch = busy[0] if busy[0] >= season else 0
    periods = np.arange(launch, min(busy[-1] + season, len(values)))
    seen = np.bincount(periods[~np.isnan(values[periods])] % season, minlength=season)
    sales = np.bincount(busy % season, minlength=season)
    quiet = seen - sales
    mostly = quiet > sales
    if not (sales[~mostly] > 1).any() or quiet.max() < rounds:
        return 0.0, mostly

    def likelihood(chance: float) -> Array:
        return sales * math.log(chance) + quiet * math.log1p(-chance)

    share = (mostly.sum() + 0.5) / (season + 1)
    if_closed = math.log(share) + likelihood(_STRAY)
    if_open = math.log1p(-share) + likelihood((sales[~mostly].sum() + 0.5) / (seen[~mostly].sum() + 0.6))
    by_chance = likelihood((sales.sum() + 0.01) / (seen.sum() + 0.02)).sum()
    lately = np.bincount(busy[busy > busy[-1] - 2 * season] % season, minlength=season)
    closed = mostly & (if_closed > if_open) & (lately < 2) & (4 * sales <= seen + 1)
    return float(np.logaddexp(if_closed, if_open).sum() - by_chance), closed


class Pauses(NamedTuple):
    """Lulls too long to be chance, given how often a demand is followed by none."""

    trust: Array
    """For each period: 1 where it shows the rate of demand, down to 0 in a gap or in such a lull."""
    end: int
    """Where a lull that ends the history begins, or else the history's length."""
    alive: float
    """The chance that demand goes on as it did before that."""
    sparse: float
    """From 0 to 1: how far the other zeros make the demand intermittent."""


def pauses(values: Array) -> Pauses:
    """For values of 0 or more, with some of each."""
    periods = np.flatnonzero(~np.isnan(values))
    present, trust, alive = values[periods], np.ones(len(periods)), 1.0
    lulls, sold = _lulls(present), present[present > 0]
    count, unit = len(present) - sum(stop - first for first, stop in lulls), grain(sold)
    # Among small counts a zero is no surprise, even before any was seen. Among steady sales it is.
    calm = steady(sold)
    prior = 0.08 - 0.06 * calm + (2 * math.exp(1 - sold.mean() / unit) if unit else 0.0)
    breaks = len(lulls) - (lulls[0][0] == 0)
    goes_on = count - (lulls[-1][1] < len(present)) - breaks + 0.5
    outages: list[float] = []
    counted = _MEMORY ** np.arange(len(present))[::-1]
    for first, stop in lulls:
        length = stop - first
        surprise = _surprise(length, breaks - (first > 0) + prior, goes_on)
        if first == 0:
            trust[:stop] = degree(surprise, 4.5, 2.5)
        elif stop == len(present):
            trust[first:], alive = degree(surprise, 6.0, 3.5), _alive(length, surprise, count, outages)
        elif (length > 1 or calm > 0.5) and surprise > 4:
            resumed = degree(median(present[stop : stop + 3]) / median(sold), 0.1, 0.3)
            trust[first:stop] = 1 - degree(surprise, 4.0, 7.0) * resumed
            counted[first:stop] *= 1 - degree(surprise, 4.0, 7.0) * (1 - resumed)
            outages.append(length * (1 - trust[first]))
    # Steady sales that have run unbroken for too long to be chance have left the earlier zeros behind.
    since = lulls[-1][1]
    unbroken = _surprise(len(present) - since, max(goes_on - len(present) + since, 0.5), breaks + 0.5)
    regular = calm * degree(unbroken, 4.0, 7.0)
    trust[present == 0] *= 1 - regular
    counted *= trust
    share = (counted[present == 0].sum() - 1) / counted.sum()
    # Breaks that fill much of a product's life are its nature. One break in steady sales is not.
    launch = lulls[0][1] if lulls[0][0] == 0 else 0
    life = present[launch : np.flatnonzero(present)[-1] + 1]
    excused = calm * max(outages, default=0.0) * (since < len(present))
    lost = (np.count_nonzero(life[-_LIFE:] == 0) - excused) / len(life[-_LIFE:])
    sparse = float(degree(max(share, (1 - regular) * lost - _BREAKS), *_SPARSE))
    # Demand that is rare anyway comes in spells, and the lulls after its launch count.
    trust[launch:] += (1 - trust[launch:]) * sparse
    trusted = np.zeros(len(values))
    trusted[periods] = trust
    end = int(periods[lulls[-1][0]]) if lulls[-1][1] == len(present) else len(values)
    return Pauses(trusted, end, alive, sparse)


def _lulls(present: Array) -> list[tuple[int, int]]:
    """The runs of zeros. A trickle of sales between zeros, or between them and an end, is part of one."""
    quiet = np.ones(len(present), dtype=bool)
    quiet[busy_periods(present)] = False
    found = []
    for first, stop in runs(quiet):
        if zeros := [at for at, value in enumerate(present[first:stop].tolist(), first) if not value]:
            leads = first == 0 and 2 * len(zeros) > zeros[-1] + 1
            trails = stop == len(present) and 2 * len(zeros) > stop - zeros[0]
            found.append((0 if leads else zeros[0], stop if trails else zeros[-1] + 1))
    return found


def _surprise(length: int, stops: float, goes_on: float) -> float:
    """Minus the logarithm of the chance of so many zeros in a row (a beta-geometric distribution), after a
    demand was followed `stops` times by none and `goes_on` times by another."""
    in_all = math.lgamma(stops + goes_on + length) - math.lgamma(stops + goes_on)
    return in_all - math.lgamma(stops + length) + math.lgamma(stops)


def _alive(length: int, surprise: float, demands: int, outages: list[float]) -> float:
    """The chance that a last lull is luck or a stock-out, and that demand will soon be back."""
    rare = min(1.0, 50 / demands)  # In a long history, both a stock-out and the end are rarer.
    pausing = math.exp(-surprise) + rare * _RUNS_OUT * _STAYS_OUT ** (length - 1)
    as_before = sum(min(other / length, 1.0) ** 3 for other in outages) / demands
    return (pausing + as_before / (1 + (length / _LONG) ** 2)) / (pausing + as_before + rare * _ENDS)
