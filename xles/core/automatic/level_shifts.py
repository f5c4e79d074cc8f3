"""Restates the history before a level shift at today's level, so that it passes for neither trend nor
noise."""

import math
from typing import NamedTuple

import numpy as np

from xles.core.automatic.adjustment import Adjustment, Scenario
from xles.core.automatic.decomposition import SIDE, Decomposition
from xles.core.automatic.history import History
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.robust import median, ramp, runs

# Set on the simulated histories, Rossmann and NN5. Pairs are the ends of a ramp.
_MEASURED_ON = 6  # values on each side of a shift
_HABIT = 5.5, 3.0  # shifts
_FEW_VALUES = 5, 9  # among which a zigzag passes for a slope with a shift
_LASTS_FOR, _LONGEST = 1 / 16, 56  # of the history, and at most so many values
_LASTED = 0.4, 0.7  # the share of a shift that is still there over that time
_REVERTS = 0.2  # Each value at a new level leaves this much of the chance that it is only a slump or a burst.
_REVERTS_IF_RESTLESS = 0.2
_SLOWEST = 3.0  # In a long history, slumps and bursts last up to so many times more periods.
_WORTH_A_WARNING = 0.1  # that chance
_MOST = 4  # times the largest value ever seen, for a restated one
_SIGNED = 0.1  # of the values are negative
_TRACE = 0.005  # of the log offset
_LONE_SHIFT = 0.05  # The largest may never come again, so it counts this little towards later ones.
_SWINGS_MEASURED_ON, _SWINGS_PRIOR = 24, 6.0
_SEASONS_TO_TELL = 4


class Shift(NamedTuple):
    place: int
    """Among the values that were decomposed."""
    belief: float
    reverts: float
    """The chance that it is only a slump or a burst."""


def find_shifts(parts: Decomposition) -> list[Shift]:
    """In order. Of those that crowd together, only the sharpest counts."""
    stationary, beliefs = parts.stationary, parts.shift
    count = len(stationary)
    sharpness = parts.shift_score + np.abs(np.diff(stationary, prepend=stationary[0])) / parts.noise
    places: list[int] = []
    for place in sorted(np.flatnonzero(beliefs).tolist(), key=lambda place: -sharpness[place]):
        if all(abs(place - other) > 2 for other in places):
            places.append(place)

    span = int(min(max(_LASTS_FOR * count, SIDE), _LONGEST))
    moves = {place: _move(stationary, place, SIDE) for place in places}
    lasted = {place: ramp(_move(stationary, place, span) / moves[place], *_LASTED) for place in places}
    # A level that keeps jumping about is the nature of the series, and smoothing has to follow it.
    rare = ramp(float(sum(beliefs[place] * lasted[place] for place in places)), *_HABIT)
    rare *= ramp(float(count), *_FEW_VALUES)
    shifts = []
    for place in sorted(places):
        since, reverts = count - place, 0.0
        if since < max(span, _MEASURED_ON):
            alike = [other for other in places if other < place and moves[other] * moves[place] > 0]
            passed = sum(beliefs[other] * (1 - lasted[other]) for other in alike)
            passed += _excursions(parts, math.copysign(1, moves[place]), since) * (span > SIDE)
            slowness = min(span / SIDE, _SLOWEST)
            reverts = max(
                _REVERTS ** ((since - 1) / slowness), passed / (passed + 1) * (1 - since / (span + 1))
            )
        if belief := float(rare * beliefs[place] * lasted[place]):
            shifts.append(Shift(place, belief, float(reverts)))
    return shifts


def _move(values: Array, place: int, side: int) -> np.float64:
    return np.float64(median(values[place : place + side]) - median(values[max(place - side, 0) : place]))


def _excursions(parts: Decomposition, side: float, length: int) -> float:
    """How many runs of outliers on that `side` came and went, each counting as far as it had this
    `length`."""
    beliefs = parts.outlier * (parts.residual * side > 0)
    return sum(min(float(beliefs[first:stop].sum()) / length, 1.0) ** 2 for first, stop in runs(beliefs > 0))


def level_shifts(history: History, parts: Decomposition) -> Adjustment | None:
    if not (shifts := find_shifts(parts)):
        return None
    periods = parts.periods + history.first
    present = history.values[periods]
    signed = bool(np.mean(present < 0) > _SIGNED)
    edges = [0, *(shift.place for shift in shifts), len(periods)]
    gain, offset = np.ones(history.periods), np.zeros(history.periods)  # from then to today's level
    sizes, scenarios, findings = [], [], []
    for number, shift in enumerate(shifts):
        period = int(periods[shift.place])
        own_gain, own_offset, size = _measure(
            parts, edges[number : number + 3], shift.belief, history, signed
        )
        gain[:period] *= own_gain
        offset[:period] = own_gain * offset[:period] + own_offset
        sizes.append(size)
        findings.append(Finding(_kind(shift.belief, size), (period,)))
        if shift.reverts:
            back = Scenario(
                shift.reverts, 1 / own_gain, -own_offset / own_gain, lasting=True, takes_sides=True
            )
            scenarios.append(back._replace(chance_if_restless=_REVERTS_IF_RESTLESS * shift.reverts))
        if shift.reverts * shift.belief > _WORTH_A_WARNING:
            findings.append(Finding(Kind.UNCONFIRMED_SHIFT, (period,)))

    count, most = len(history.values), _MOST * np.abs(present).max()
    least = 0.0 if present.min() >= 0 else -most
    restated = np.clip(gain[:count] * history.values + offset[:count], least, most)
    restated[np.abs(restated) < 1e-12 * most] = 0.0
    return Adjustment(
        restated,
        gain=1 / gain,
        offset=-offset / gain,
        acts_on="level",
        cleaned=restated,
        scenarios=(_further_shifts(sizes, count, history.horizon), *scenarios),
        findings=tuple(findings),
    )


def _kind(belief: float, size: float) -> Kind:
    if belief > 0.5:
        return Kind.SHIFT_UP if size > 0 else Kind.SHIFT_DOWN
    return Kind.POSSIBLE_SHIFT_UP if size > 0 else Kind.POSSIBLE_SHIFT_DOWN


def _further_shifts(sizes: list[float], count: int, horizon: int) -> Scenario:
    *others, largest = sorted(size**2 for size in sizes)
    variance_a_step = (sum(others) + _LONE_SHIFT * largest) / count / 2
    return Scenario(1.0, relative_std=np.sqrt(variance_a_step * np.arange(1, horizon + 1)), lasting=True)


def _measure(
    parts: Decomposition, edges: list[int], belief: float, history: History, signed: bool
) -> tuple[float, float, float]:
    """The shift's gain and offset, and its size as a share of the larger level. `edges` are where the level
    before it begins, the shift, and where the next comes."""
    first, place, stop = edges
    sides = parts.stationary[first:place][-_MEASURED_ON:], parts.stationary[place:stop][:_MEASURED_ON]
    levels = np.array([_interquartile_mean(side) for side in sides])
    if (move := _move_from_last_season(parts, edges, history.season)) is not None:
        levels = levels.mean() + np.array([-move, move]) / 2
    before, after = parts.untransformed(levels + parts.slope * parts.periods[place]).tolist()
    size = belief * (after - before) / max(abs(before), abs(after), 1e-300)
    if signed:
        return 1.0, belief * (after - before), size
    # A trace of the typical value lets a level of 0 be scaled like any other.
    trace = _TRACE * float(parts.log_offset[0])
    before, after = max(before, 0.0) + trace, max(after, 0.0) + trace
    values = parts.untransformed(parts.without_outliers)
    ratio = (after / before) ** belief
    gain = ratio ** _swings_follow(values[first:place], values[place:stop], after / before, history.season)
    return gain, before * ratio - trace - gain * (before - trace), size


def _interquartile_mean(values: Array) -> float:
    quarter = len(values) // 4
    return float(np.sort(values)[quarter : len(values) - quarter].mean())


def _move_from_last_season(parts: Decomposition, edges: list[int], season: int) -> float | None:
    """A shift measured against the season before, for a history too short to tell its season from the
    shift."""
    if season == 1 or parts.periods[-1] > _SEASONS_TO_TELL * season:
        return None
    first, place, stop = edges
    values = np.full(parts.periods[-1] + 1, np.nan)
    values[parts.periods[first:stop]] = parts.without_outliers[first:stop]
    changes = values[season:] - values[:-season]
    since_shift = np.arange(season, len(values)) - parts.periods[place]
    known, across = ~np.isnan(changes), (since_shift >= 0) & (since_shift < season)
    if np.count_nonzero(known & across) < 3:
        return None
    others = changes[known & ~across]
    growth = float(others.sum()) / (len(others) + 3)
    return _interquartile_mean(changes[known & across]) - growth


def _swings_follow(before: Array, after: Array, ratio: float, season: int) -> float:
    """From 1 where the swings changed in proportion to the level, as is usual, to 0 where they stayed."""
    count = min(len(before), len(after), max(_SWINGS_MEASURED_ON, 2 * season))
    earlier, later = (np.abs(np.diff(side)).mean() for side in (before[-count:], after[:count]))
    if ratio <= 1 or min(earlier, later) <= 1e-9 * np.abs(after).max():
        return 1.0
    move = math.log(ratio)
    shown = ramp(math.log(later / earlier), 0.0, move)
    return float(1 - (1 - shown) * move**2 / (move**2 + _SWINGS_PRIOR / count))
