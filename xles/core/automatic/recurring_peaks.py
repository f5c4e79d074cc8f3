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
_WANDER = 17  # A peak may move by the season's length over this: a month in 12, or three weeks in 52.
_LONG_CYCLE = 24  # In a longer one, it may move by one period more.
_NEIGHBOURS = np.array([-4, -3, -2, -1, 1, 2, 3, 4])  # the seasons, before and after, searched for a match
_ALIKE = 0.3, 0.5  # a match's height, as a share of the peak's
_OFTEN = 0.3, 0.65  # the share of those seasons that have it
_CROWDED = 0.45, 0.28  # the chance that frequent peaks fall there anyway
_IN_SEASON = 0.3, 0.6  # the share of a peak that the seasonal effect holds
_CAME_OUT_LOW = 0.6, 0.9  # the seasonal effect against a dip
_EXPLAINS_MOST = 0.2, 0.5  # of the outliers, for a cycle that was only guessed
_MOVES = 0.5, 0.2  # the seasonal effect against the residual
_RISES = 2.0, 4.0  # at no set time: how many may be accidents, and how many surely recur
_DIPS = 3.5, 7.0  # the same, for dips
_OVERSIZED = 2.2, 1.5  # times the next largest peak
_YEARLY_CYCLES = 4, 12, 52
_NEW_HABIT = 3  # seasons in a row that overrule the earlier ones
_NEW_YEARLY_PEAK = 2  # the same, for a peak in a yearly cycle
_PRIOR_OUTLIERS = 0.3  # added to their count, so that their rate is never 0
_SIGNIFICANCE = 0.015  # A run of outliers at one place must be less likely than this by chance.
GROWTH = 3.0  # the most by which an old peak is scaled up with the level
_DISCOUNT = 0.85  # a season's weight against the next one's
_DISCOUNTED_OVER = 12  # periods, where the season is shorter
SIZE_VARIES = 0.3  # the standard deviation of a peak's size, as a share of it


class Peaks(NamedTuple):
    timed: Array
    """For each value, how surely it recurs at its time of the season."""
    untimed: Array
    """How surely it recurs at no set time."""
    past_mean: Array
    """What they add to each period of the history on average; 0 ahead, where the scenarios have them."""
    scenarios: list[Scenario]


def recurring_peaks(history: History, parts: Decomposition) -> Peaks | None:
    """None if no outlier recurs. Without a season, the history's `peak_cycles` are tried, since no season
    is detected where a peak moves or the history is under two cycles long."""
    guesses = [cycle for cycle in history.peak_cycles if parts.periods[-1] >= cycle]
    cycle = 1
    timed = np.zeros(len(parts.outlier))
    lengths = [history.season] if history.season > 1 else guesses
    if history.is_subdaily:
        lengths = [history.grid.day, *lengths]
    for length in lengths:
        beliefs = _timed(parts, length)
        if history.season == 1:
            beliefs *= ramp(np.average(beliefs, weights=parts.outlier), *_EXPLAINS_MOST)
        if beliefs @ parts.outlier > timed @ parts.outlier:
            cycle = length
            timed = beliefs
    untimed = _untimed(parts, 1 - timed, 1, _RISES) + _untimed(parts, 1 - timed, -1, _DIPS)
    if cycle == 1 and not untimed.any():
        return None
    history.peak_cycle = max(history.peak_cycle, cycle)

    excess = parts.untransformed(parts.transformed) - parts.untransformed(parts.without_outliers)
    level = np.abs(parts.untransformed(parts.level + parts.slope * parts.periods)) + parts.log_offset
    excess *= np.minimum(level[-1] / level, GROWTH)
    count = len(history.values)
    place = (np.arange(history.periods) - history.first) % cycle
    past_mean = np.zeros(history.periods)
    scenarios = []
    for one_sided in np.maximum(excess, 0.0), np.minimum(excess, 0.0):
        if not one_sided.any():
            continue
        powers = np.array([one_sided, one_sided * one_sided])
        mean, square = _expected(parts, cycle, timed, untimed, powers)[:, place]
        past_mean[:count] += mean[:count]
        if mean[count:].any():
            size = np.nan_to_num(square / mean)[count:]
            chance = np.minimum(np.nan_to_num(mean[count:] / size), 1.0)
            scenarios.append(Scenario(chance, shift=size, std=SIZE_VARIES * np.abs(size)))
    return Peaks(timed, untimed, past_mean, scenarios)


def _expected(parts: Decomposition, cycle: int, timed: Array, untimed: Array, amounts: Array) -> Array:
    """The mean of each row of `amounts` at each place in the cycle. Recent seasons count for more."""
    places = parts.periods % cycle
    recency = _DISCOUNT ** ((parts.periods[-1] - parts.periods) / max(cycle, _DISCOUNTED_OVER))
    reach = round(cycle / _WANDER) // 2
    in_habit, outdated = _latest_habit(parts, cycle)
    # A peak that the seasonal effect does not hold is one that moves.
    moves = ramp(np.abs(parts.seasonal / parts.residual), *_MOVES) * ~in_habit if reach else 0.0

    def by_place(weights: Array, rows: Array) -> Array:
        totals = np.array([np.bincount(places, weights * row, cycle) for row in rows])
        return totals / (np.bincount(places, weights, cycle) + 1e-300)

    fixed = by_place(recency * ~outdated, timed * (1 - moves) * amounts)
    moving = by_place(recency, timed * moves * amounts)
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
    # Only a yearly peak is believed after two seasons. Two low days a week apart may be Christmas and New
    # Year, and a peak that failed twice may still come back.
    needed = np.where((latest > 0) & (cycle in _YEARLY_CYCLES), _NEW_YEARLY_PEAK, _NEW_HABIT)
    run = (in_run & ~np.isnan(table)).sum(axis=0)
    is_habit = run >= needed
    # Among frequent outliers, some fall at one place by chance. Their rate leaves out those that recur.
    explained = is_habit & (latest != 0)
    unexplained = np.count_nonzero(np.abs(table[:, ~explained]) > 0)
    rate = (unexplained + _PRIOR_OUTLIERS) / len(sides)
    is_habit &= (latest == 0) | (cycle * rate**run < _SIGNIFICANCE)
    in_habit = (in_run & is_habit)[::-1].ravel()[parts.periods]
    outdated = (~in_run & is_habit)[::-1].ravel()[parts.periods]
    return in_habit, outdated


def _count_runs(beliefs: Array) -> float:
    """How many separate runs of outliers there are, each counting as surely as it is one."""
    runs_of_outliers = (run for is_outlier, run in groupby(beliefs.tolist(), bool) if is_outlier)
    return float(sum(map(max, runs_of_outliers)))


def _untimed(parts: Decomposition, not_timed: Array, side: int, needed: tuple[float, float]) -> Array:
    """For each value, how surely it is one of frequent outliers on that `side`, at no set time."""
    beliefs = parts.outlier * not_timed * (parts.residual * side > 0)
    if not (belief := ramp(_count_runs(beliefs), *needed)):
        return np.zeros(len(beliefs))
    # An outlier far larger than the other peaks is not one of them.
    sizes = np.abs(parts.residual) / np.sort(np.abs(parts.residual) * (beliefs > 0))[-2]
    return (beliefs > 0) * not_timed * belief * ramp(sizes, *_OVERSIZED)


def _timed(parts: Decomposition, cycle: int) -> Array:
    """For each value, how surely it is an outlier that other cycles have too, at about the same time."""
    marked = np.flatnonzero(parts.outlier)
    residual = parts.residual[marked]
    seasonal = parts.seasonal[marked]
    height = seasonal + residual
    reach = round(cycle / _WANDER)
    if cycle > _LONG_CYCLE:
        reach += 1
    belief = ramp(_share_of_seasons(parts, marked, cycle, reach), *_OFTEN) * (height * residual > 0)
    if len(marked) >= _NEW_YEARLY_PEAK:
        belief = np.maximum(belief, _latest_habit(parts, cycle)[0][marked])
    rises, dips = (_count_runs(parts.outlier * side) for side in (parts.residual > 0, parts.residual < 0))
    crowding = np.where(residual > 0, rises, dips) * (2 * reach + 1) / len(parts.outlier)
    belief *= np.maximum(ramp(crowding, *_CROWDED), ramp(seasonal / height, *_IN_SEASON))
    timed = np.zeros(len(parts.outlier))
    # A peak that the season holds may also come out low.
    timed[marked] = np.maximum(belief, ramp(-seasonal / residual, *_CAME_OUT_LOW) * (seasonal > 0))
    return timed


def _share_of_seasons(parts: Decomposition, marked: Indices, cycle: int, reach: int) -> Array:
    """For each of the `marked` values, the share of nearby seasons that have a match within `reach`."""
    span = parts.periods[-1] + 1
    heights = np.full(span, np.nan)
    troughs = np.zeros(span)
    heights[parts.periods] = parts.seasonal + parts.residual
    troughs[parts.periods] = np.minimum(parts.seasonal, 0)
    lags = np.arange(-reach, reach + 1)
    times = parts.periods[marked, None, None] + cycle * _NEIGHBOURS[:, None] + lags
    near = np.where((times >= 0) & (times < span), heights[times % span], np.nan)
    # A dip is not matched by a seasonal low beside it, as a part December would be by a quiet January.
    near -= troughs[times % span] * (parts.residual[marked] < 0)[:, None, None] * (lags != 0)
    alike = ramp(np.fmax.reduce(near / heights[parts.periods[marked], None, None], axis=2), *_ALIKE)
    known = (alike > 0.5) | ~np.isnan(near[:, :, reach])
    return np.asarray(alike.sum(axis=1) / known.sum(axis=1))
