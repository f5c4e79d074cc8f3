"""Reads a history that has zeros as demand: returns, closed periods, a launch, stock-outs and an end."""

import numpy as np

from xles.core.diagnosis.evidence import degree, median
from xles.core.diagnosis.findings import Diagnosis, Doubt
from xles.core.diagnosis.lulls import pauses
from xles.core.diagnosis.remarks import about
from xles.core.diagnosis.seasons import closed_season
from xles.core.diagnosis.turns import drop_old_openings
from xles.core.model import Array

_STRAY = 2.0, 5.0  # times the next largest sale out of season


def are_credits(values: Array) -> bool:
    """Whether a history is demand with a ledger's sign: it rests at 0, and otherwise is mostly below."""
    credits, debits, zeros = -values[values < 0], values[values > 0], int((values == 0).sum())
    few = 3 * len(debits) < min(len(credits), zeros) and debits.sum() < 0.15 * credits.sum()
    return bool(few and len(credits) > 2 and zeros > 2)


def read_zeros(found: Diagnosis, season: int | None) -> None:
    """For a history with values both above 0 and not."""
    if (found.base < 0).any():
        _take_returns(found)
    if np.fmin.reduce(found.base) == 0:
        if season != 1:
            drop_old_openings(found, season or 7)
        _take_closed(found, season)
        if (found.base == 0).any():
            _take_lulls(found)


def _take_returns(found: Diagnosis) -> None:
    """Negative values are returns as far as they are rarer than zeros, small beside sales that rest at 0, or
    apart from the sales."""
    values = found.base
    negative = values < 0
    returned = -values[negative].sum() / values[values > 0].sum()
    zeros = np.count_nonzero(values == 0) / np.count_nonzero(negative)
    rests = ((values[1:] == 0) & (values[:-1] == 0)).any() * degree(returned, 0.15, 0.08)
    if sure := max(degree(returned, 1.0, 0.6) * degree(zeros, 1.5, 3.0), rests, _apart(values)):
        found.cleaned[negative] = found.base[negative] = values[negative] - sure * values[negative]
        found.unusual |= negative
        found.notes += about(
            negative,
            "The negative value in {} was taken as a return, not as a fall in demand.",
            "The negative values in {} were taken as returns, not as a fall in demand.",
        )


def _apart(values: Array) -> float:
    """How surely sales keep clear of 0, with negative values as a few drops among them or a sudden run. A
    profit or a temperature passes through 0 instead."""
    sales, returns = values[values > 0], -values[values < 0]
    least = sales.min() / median(sales)
    few = (2 * len(returns) <= len(sales)) * degree(least, 0.45, 0.5)
    drops = (values[:-2] > 0.49 * median(sales)) & (values[1:-1] <= 0) & (values[2:] <= 0)
    idle = max(degree(sales.min() / median(returns), 1.8, 2.0), float((values == 0).any()))
    run = drops.any() * degree(least, 0.22, 0.25) * idle
    return float(max(few, run) * degree(returns.sum() / sales.sum(), 0.45, 0.35))


def _take_closed(found: Diagnosis, season: int | None) -> None:
    """Take out the places in the season that have next to no demand. Each is forecast by its own mean."""
    found.closed = closed_season(found.base, season)
    if found.closed is None:
        return
    found.season = len(found.closed)
    places = np.arange(len(found.base)) % found.season
    shut = found.closed[places] & ~np.isnan(found.base)
    sales = np.where(shut, found.base, 0.0)
    found.base[shut] = np.nan
    found.notes.append(
        f"There is next to no demand in {found.closed.sum():,} of the season's {found.season:,} periods, "
        "and the forecast keeps to that."
    )
    second, first = np.sort(sales)[-2:]
    if sure := degree(first / second, *_STRAY):
        place = int(sales.argmax())
        found.cleaned[place] = sales[place] = first + sure * (second - first)
        found.unusual[place] = True
        found.notes.append(
            f"The demand in period {place + 1} came out of season, and was treated as a one-off."
        )
    seen = np.maximum(np.bincount(places, shut, found.season), 1)
    mean, squares = (np.bincount(places, part, found.season) / seen for part in (sales, sales * sales))
    found.extra = np.array([mean, mean * mean, 2 * squares])


def _take_lulls(found: Diagnosis) -> None:
    """Take out the periods that say nothing of the rate of demand."""
    base, time = found.base, np.arange(len(found.base))
    found.trust, end, alive, found.sparse = pauses(base)
    found.demand = base.copy()
    first, last = np.flatnonzero((base > 0) & (found.trust > 0.99) & (time < end))[[0, -1]].tolist()
    idle = (found.trust < 0.5) & ~np.isnan(base)
    idle[:first] &= np.count_nonzero(idle[:first]) > 1  # One zero may be where a steady rise began.
    if alive < 1:
        trickle = base[end:]
        found.doubts.append(Doubt(1 - alive, 0.0, float(np.nanmean(trickle)), float(np.nanvar(trickle))))
    base[idle] = np.nan
    if idle[:first].any():
        found.cleaned[:first] = np.nan
        found.notes.append(f"The zeros before period {first + 1} were left out, as the time before a launch.")
    if alive < 0.5:
        found.notes.append(f"Demand stopped after period {last + 1}, and has probably ended.")
    between, lately = idle & (time > first) & (time < last), idle & (time > last) & (alive >= 0.5)
    found.cleaned[between | lately], found.unusual[between | lately] = np.nan, True
    found.notes += about(
        between, "The lack of demand in {} was taken as a stock-out or a closure, and left out."
    )
    found.notes += about(
        lately,
        "The lack of demand in {} may be a stock-out or the end, and the forecast lies between the two.",
    )
