"""Outliers that come back are demand: at one time of the season, near it, or at no set time."""

from itertools import groupby
from typing import NamedTuple

import numpy as np

from xles.core.automatic.adjustment import Scenario
from xles.core.automatic.decomposition import Decomposition
from xles.core.automatic.history import History
from xles.core.averages import folded
from xles.core.engine.optimiser import Indices, Mask
from xles.core.model import Array
from xles.core.robust import ramp

# Set on the simulated histories. Pairs are the ends of a ramp.
_WANDER = 17  # A peak may move by this part of the season: a month, or three weeks.
_NEIGHBOURS = np.array([-4, -3, -2, -1, 1, 2, 3, 4])  # the seasons in which a peak's like is sought
_ALIKE = 0.3, 0.5  # its height there, as a share of its own
_OFTEN = 0.3, 0.65  # the share of those seasons that have it
_CROWDED = 0.45, 0.28  # the chance that frequent peaks fall there anyway
_IN_SEASON = 0.3, 0.6  # the share of a peak that the seasonal effect holds
_CAME_OUT_LOW = 0.6, 0.9  # the seasonal effect against a dip
_EXPLAINS_MOST = 0.2, 0.5  # of the outliers, for a cycle that was only guessed
_MOVES = 0.5, 0.2  # the seasonal effect against the residual
_RISES, _DIPS = (2.0, 4.0), (3.5, 7.0)  # how many may be accidents, and how many are surely a habit
_SLIP = 2.2, 1.5  # times the next largest peak
_YEARS = 4, 12, 52
_NEW_HABIT, _NEW_YEARLY_PEAK = 3, 2  # seasons in a row
_PRIOR_OUTLIERS, _BY_LUCK = 0.3, 0.015
GROWTH = 3.0  # the most by which an old peak is scaled up with the level
_DISCOUNT, _DISCOUNTED_OVER = 0.85, 12  # a season's say against the next one's, and its least length
SIZE_VARIES = 0.3  # of a peak


class Peaks(NamedTuple):
    timed: Array
    """For each value, how surely it recurs at its time of the season."""
    untimed: Array
    """How surely it recurs at no set time."""
    past_mean: Array
    """What they add to each period of the history on average; 0 ahead, where the scenarios have them."""
    scenarios: list[Scenario]


def recurring_peaks(history: History, parts: Decomposition) -> Peaks | None:
    """None if no outlier recurs. Without a season, the history's `peak_cycles` are tried: a peak that moves
    makes no season, and neither does a history of under two."""
    guesses = [cycle for cycle in history.peak_cycles if parts.periods[-1] >= cycle]
    cycle, timed = 1, np.zeros(len(parts.outlier))
    lengths = [history.season] if history.season > 1 else guesses
    for length in [history.grid.day] * history.is_subdaily + lengths:
        found = _timed(parts, length)
        if history.season == 1:
            found *= ramp(np.average(found, weights=parts.outlier), *_EXPLAINS_MOST)
        if found @ parts.outlier > timed @ parts.outlier:
            cycle, timed = length, found
    untimed = _untimed(parts, 1 - timed, 1, _RISES) + _untimed(parts, 1 - timed, -1, _DIPS)
    if cycle == 1 and not untimed.any():
        return None
    history.peak_cycle = max(history.peak_cycle, cycle)

    excess = parts.untransformed(parts.transformed) - parts.untransformed(parts.without_outliers)
    level = np.abs(parts.untransformed(parts.level + parts.slope * parts.periods)) + parts.log_offset
    excess *= np.minimum(level[-1] / level, GROWTH)
    count = len(history.values)
    place = (np.arange(history.periods) - history.first) % cycle
    past_mean, scenarios = np.zeros(history.periods), []
    for side in filter(np.count_nonzero, (np.maximum(excess, 0.0), np.minimum(excess, 0.0))):
        mean, square = _expected(parts, cycle, timed, untimed, np.array([side, side * side]))[:, place]
        past_mean[:count] += mean[:count]
        if mean[count:].any():
            size = np.nan_to_num(square / mean)[count:]
            chance = np.minimum(np.nan_to_num(mean[count:] / size), 1.0)
            scenarios.append(Scenario(chance, shift=size, std=SIZE_VARIES * np.abs(size)))
    return Peaks(timed, untimed, past_mean, scenarios)


def _expected(parts: Decomposition, cycle: int, timed: Array, untimed: Array, amounts: Array) -> Array:
    """The mean of each row of `amounts` at each place in the cycle. Recent seasons count for more."""
    places = parts.periods % cycle
    say = _DISCOUNT ** ((parts.periods[-1] - parts.periods) / max(cycle, _DISCOUNTED_OVER))
    reach = round(cycle / _WANDER) // 2
    in_habit, outdated = _latest_habit(parts, cycle)
    # A peak that the seasonal effect does not hold is one that moves.
    moves = ramp(np.abs(parts.seasonal / parts.residual), *_MOVES) * ~in_habit if reach else 0.0

    def by_place(weights: Array, own: Array) -> Array:
        totals = np.array([np.bincount(places, weights * row, cycle) for row in own])
        return totals / (np.bincount(places, weights, cycle) + 1e-300)

    fixed = by_place(say * ~outdated, timed * (1 - moves) * amounts)
    moving = by_place(say, timed * moves * amounts)
    around = (np.arange(cycle) + np.arange(-reach, reach + 1)[:, None]) % cycle
    return fixed + moving[:, around].mean(axis=1) + (amounts @ untimed)[:, None] / len(untimed)


def _latest_habit(parts: Decomposition, cycle: int) -> tuple[Mask, Mask]:
    """Where a place has done the same in each of the latest seasons, that outweighs what it did before.
    Returns the values of such runs, and those before them."""
    sides = np.full(parts.periods[-1] + 1, np.nan)
    sides[parts.periods] = np.sign(parts.residual) * (parts.outlier > 0)
    table = folded(sides, cycle)[::-1]
    latest = table[np.isnan(table).argmin(axis=0), np.arange(cycle)]
    in_run = np.cumsum(np.abs(table - latest) > 0, axis=0) == 0
    # Two low days a week apart may be Christmas and New Year, and a peak may be missed twice.
    needed = np.where((latest > 0) & (cycle in _YEARS), _NEW_YEARLY_PEAK, _NEW_HABIT)
    run = (in_run & ~np.isnan(table)).sum(axis=0)
    is_habit = run >= needed
    # Among frequent outliers, some fall at one place by luck. Those of other habits are no luck.
    rate = (np.count_nonzero(np.abs(table[:, ~(is_habit & (latest != 0))]) > 0) + _PRIOR_OUTLIERS) / len(
        sides
    )
    is_habit &= (latest == 0) | (cycle * rate**run < _BY_LUCK)
    in_habit, outdated = ((own & is_habit)[::-1].ravel()[parts.periods] for own in (in_run, ~in_run))
    return in_habit, outdated


def _events(beliefs: Array) -> float:
    """How many separate runs of outliers there are, each counting as surely as it is one."""
    runs_of_outliers = (run for is_outlier, run in groupby(beliefs.tolist(), bool) if is_outlier)
    return float(sum(map(max, runs_of_outliers)))


def _untimed(parts: Decomposition, free: Array, side: int, habit: tuple[float, float]) -> Array:
    own = parts.outlier * free * (parts.residual * side > 0)
    if not (belief := ramp(_events(own), *habit)):
        return np.zeros(len(own))
    # A slip far larger than the other peaks is not one of them.
    sizes = np.abs(parts.residual) / np.sort(np.abs(parts.residual) * (own > 0))[-2]
    return (own > 0) * free * belief * ramp(sizes, *_SLIP)


def _timed(parts: Decomposition, cycle: int) -> Array:
    """For each value, how surely it is an outlier that other cycles have too, at about the same time."""
    marked = np.flatnonzero(parts.outlier)
    residual, seasonal = parts.residual[marked], parts.seasonal[marked]
    height = seasonal + residual
    reach = round(cycle / _WANDER) + (cycle > 24)
    belief = ramp(_share_of_seasons(parts, marked, cycle, reach), *_OFTEN) * (height * residual > 0)
    if len(marked) >= _NEW_YEARLY_PEAK:
        belief = np.maximum(belief, _latest_habit(parts, cycle)[0][marked])
    rises, dips = (_events(parts.outlier * side) for side in (parts.residual > 0, parts.residual < 0))
    crowding = np.where(residual > 0, rises, dips) * (2 * reach + 1) / len(parts.outlier)
    belief *= np.maximum(ramp(crowding, *_CROWDED), ramp(seasonal / height, *_IN_SEASON))
    timed = np.zeros(len(parts.outlier))
    # A peak that the season holds may also come out low.
    timed[marked] = np.maximum(belief, ramp(-seasonal / residual, *_CAME_OUT_LOW) * (seasonal > 0))
    return timed


def _share_of_seasons(parts: Decomposition, marked: Indices, cycle: int, reach: int) -> Array:
    """For each of the `marked` values, the share of nearby seasons that have its like within `reach`."""
    span = parts.periods[-1] + 1
    heights, troughs = np.full(span, np.nan), np.zeros(span)
    heights[parts.periods] = parts.seasonal + parts.residual
    troughs[parts.periods] = np.minimum(parts.seasonal, 0)
    shifts = np.arange(-reach, reach + 1)
    times = parts.periods[marked, None, None] + cycle * _NEIGHBOURS[:, None] + shifts
    near = np.where((times >= 0) & (times < span), heights[times % span], np.nan)
    # The low season next door is no echo of a dip, such as a part month before a quiet January.
    near -= troughs[times % span] * (parts.residual[marked] < 0)[:, None, None] * (shifts != 0)
    alike = ramp(np.fmax.reduce(near / heights[parts.periods[marked], None, None], axis=2), *_ALIKE)
    known = (alike > 0.5) | ~np.isnan(near[:, :, reach])
    return np.asarray(alike.sum(axis=1) / known.sum(axis=1))
