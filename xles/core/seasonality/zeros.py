"""Seasons in demand that is often 0: places that are closed, and lumps that favour some places."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from xles.core.demand import busy_periods, chance_of_none, steadiness
from xles.core.engine.optimiser import Indices, Mask
from xles.core.limits import MAX_SEASON
from xles.core.model import Array
from xles.core.robust import runs

CALENDAR_LENGTHS = 4, 7, 12, 24, 52, 168, 365
LATEST = 4 * MAX_SEASON
"""The values in which a season is sought."""

# The evidence that zeros keep to a season, as log likelihood ratios. Set on the simulated histories, and so
# that Poisson noise is seldom called closed.
_NEEDED_IF_GIVEN = 2.0
_NEEDED_ON_CALENDAR = 4.5
_NEEDED_OFF_CALENDAR = 12.0
_MORE_UNDER_TWO_SEASONS = 0.5
_MORE_FOR_COUNTS = 3.0  # where each sale is one piece
_LESS_IF_STEADY = 1.5  # among under three weeks of steady sales
_THREE_WEEKS = 21
_STRAY_CHANCE = 0.04  # of demand in a closed period
_STRAY_SHARE = 0.15  # of all demand, at most, apart from the largest stray sale
_TRUE_ZEROS = 1 / 3  # of the closed periods, at least; with fewer it is just a low season
_BY_AMOUNT_ZEROS = 0.1
_MOST_STRAYS = 0.25  # of a closed place's rounds
_PRIOR_OF_PLACES = 0.5, 0.5  # closed and open ones, counted as seen beforehand
_PRIOR_IF_OPEN = 0.5, 0.1  # periods with and without sales, likewise
_PRIOR_BY_CHANCE = 0.01, 0.01
_OVERRUN = 0.25  # of a closure, by which a break may outlast it


class ClosedPlaces(NamedTuple):
    closed: Mask
    """For each place in the season."""
    chance_open: Array
    """That a period at the place sells as open ones do, since its zeros may yet be luck."""


def closed_places(values: Array, season: int | None, exact: bool = False) -> ClosedPlaces | None:
    """None where the zeros keep to no season. Unless `exact`, a trickle counts as no demand."""
    if not (sales := values[values > 0]).size:
        return None
    readings = [np.flatnonzero(values > 0) if exact else busy_periods(values)]
    if not exact and np.count_nonzero(values == 0) / len(values) > _BY_AMOUNT_ZEROS:
        by_amount = busy_periods(values, by_amount=True)
        readings += [by_amount] if len(by_amount) != len(readings[0]) else []
        readings += [np.flatnonzero(values > 0)] if len(sales) != len(readings[0]) else []
    best = None
    best_busy = readings[0]
    margin = 0.0
    for busy in readings:
        for length, needed in _needed(values, season).items():
            if not 1 < length <= min(busy[-1] - busy[0], MAX_SEASON):
                continue
            evidence, places = _likelihood_ratio(values, busy, length, rounds=1 if season else 2)
            if evidence - needed > margin and values[busy].min() == sales.min():
                evidence -= _MORE_FOR_COUNTS * chance_of_none(values[busy])
            if evidence - needed > margin:
                best = places()
                best_busy = busy
                margin = evidence - needed
    if best and not exact:
        best = best._replace(closed=best.closed & _on_time(values, best_busy, best.closed))
    return best if best and _is_closure(values, best.closed) else None


def _needed(values: Array, season: int | None) -> dict[int, float]:
    """The lengths to try, with the evidence that each needs."""
    if season:
        return {season: _NEEDED_IF_GIVEN + _MORE_UNDER_TWO_SEASONS * (len(values) < 2 * season)}
    spacings = np.diff([first for first, _ in runs(values[-LATEST:] == 0)[1:]])
    needed = {int(np.bincount(spacings).argmax()): _NEEDED_OFF_CALENDAR} if spacings.size else {}
    less = _LESS_IF_STEADY * steadiness(values[values > 0]) if len(values) < _THREE_WEEKS else 0.0
    return needed | dict.fromkeys(CALENDAR_LENGTHS, _NEEDED_ON_CALENDAR - less)


def _likelihood_ratio(
    values: Array, busy: Indices, season: int, rounds: int
) -> tuple[float, Callable[[], ClosedPlaces | None]]:
    """How much likelier closed places make the quiet periods than chance does, in logarithms. One of them
    must have been quiet for so many `rounds`. Evidence mostly falls short, so the places are deferred."""
    launch = busy[0] if busy[0] >= season else 0
    periods = np.arange(launch, min(busy[-1] + season, len(values)))
    seen = np.bincount(periods[~np.isnan(values[periods])] % season, minlength=season)
    sold = np.bincount(busy % season, minlength=season)
    quiet = seen - sold
    mostly_quiet = quiet > sold
    sold_if_open = sold[~mostly_quiet].tolist()
    if max(sold_if_open, default=0) <= 1 or max(quiet.tolist()) < rounds:
        return 0.0, lambda: None

    def log_likelihood(chance: float, sales: Any, zeros: Any) -> Any:
        return sales * math.log(chance) + zeros * math.log1p(-chance)

    prior = _chance(season - len(sold_if_open), season, _PRIOR_OF_PLACES)
    sale_chance = _chance(sum(sold_if_open), sum(seen[~mostly_quiet].tolist()), _PRIOR_IF_OPEN)
    if_closed = math.log(prior) + log_likelihood(_STRAY_CHANCE, sold, quiet)
    if_open = math.log1p(-prior) + log_likelihood(sale_chance, sold, quiet)
    either = np.logaddexp(if_closed, if_open)
    count = sum(seen.tolist())
    by_chance = log_likelihood(_chance(len(busy), count, _PRIOR_BY_CHANCE), len(busy), count - len(busy))

    def places() -> ClosedPlaces:
        sold_lately = np.bincount(busy[busy > busy[-1] - 2 * season] % season, minlength=season)
        seldom_sold = (sold_lately < 2) & (sold <= _MOST_STRAYS * (seen + 1))
        closed = mostly_quiet & (if_closed > if_open) & seldom_sold
        return ClosedPlaces(closed, np.exp(if_open - either) * sale_chance)

    return float(either.sum() - by_chance), places


def _chance(hits: int, trials: int, prior: tuple[float, float]) -> float:
    return (hits + prior[0]) / (trials + sum(prior))


def _on_time(values: Array, busy: Indices, closed: Mask) -> Mask:
    """The places whose breaks began and ended at about the same time twice. Two stock-outs that merely
    overlap do not."""
    quiet = ~np.isnan(values)
    quiet[busy] = False
    periods = np.flatnonzero(quiet)
    places = periods % len(closed)
    breaks = np.searchsorted(busy, periods)
    inside = np.bincount(breaks, closed[places])
    overrun = np.bincount(breaks, ~closed[places])
    is_on_time = overrun <= np.maximum(_OVERRUN * inside, 1)
    is_cut_off = (breaks == 0) | (breaks == len(busy))  # A launch or an end may hide the break's edge.
    on_time = np.bincount(places, is_on_time[breaks] | is_cut_off, len(closed))
    return on_time >= np.minimum(np.bincount(places, minlength=len(closed)), 2)


def _is_closure(values: Array, closed: Mask) -> bool:
    strays = values[np.resize(closed, len(values)) & ~np.isnan(values)]
    if not strays.size or np.mean(strays == 0) < _TRUE_ZEROS:
        return False
    return bool(strays.sum() - strays.max() <= _STRAY_SHARE * (np.nansum(values) - strays.max()))


def place_totals(values: Array, weights: Array, length: int) -> tuple[Array, Array, float]:
    """The weighted demand at each place in the season, what it would be with no season, and how many times
    further apart the two lie than lumps of these sizes, falling at random, would put them."""
    places = np.arange(len(values)) % length
    demand = values / np.fmax.reduce(np.abs(values))
    demand[np.isnan(demand)] = 0.0
    rate = weights @ demand / weights.sum()
    observed = np.bincount(places, weights * demand, length).astype(float)
    expected = rate * np.bincount(places, weights, length)
    dispersion = (weights * weights) @ (demand - rate) ** 2 / (weights @ demand)
    chi_squares = np.square(observed - expected)[expected > 0] / expected[expected > 0]
    return observed, expected, float(chi_squares.sum() / max(len(chi_squares) - 1, 1) / dispersion)


def lump_evidence(ratio: float, length: int) -> float:
    """`ratio` from `place_totals`, in standard deviations of a normal variable (Wilson and Hilferty)."""
    variance = 2 / (9 * (length - 1))
    return (max(ratio, 0.0) ** (1 / 3) - 1 + variance) / math.sqrt(variance)
