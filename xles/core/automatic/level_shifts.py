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
_SAME_SHIFT = 2  # Candidates up to so many values apart are one shift.
_FREQUENT_SHIFTS = 5.5, 3.0  # With so many in a history, they are left to the smoothing.
_FEW_VALUES = 5, 9  # Among so few, noise about a slope can look like a shift.
_CONFIRMING_SHARE = 1 / 16  # of the history, over which a shift must last
_MOST_CONFIRMING_VALUES = 56
_LASTED = 0.4, 0.7  # the share of a shift that is still there over that time
_REVERTS = 0.2  # Each value at a new level leaves this much of the chance that it is only a slump or a burst.
_REVERTS_IF_RESTLESS = 0.2  # the share of that chance that is left where the level follows every value
_SLOWEST = 3.0  # In a long history, slumps and bursts last up to so many times more periods.
_WORTH_A_WARNING = 0.1  # the chance that a shift is real and yet reverts
_MOST_RESTATED = 4  # times the largest value ever seen
_SIGNED = 0.1  # With a larger share of negative values, a shift is additive.
_TRACE = 0.005  # of the log offset, added to both levels so that one of 0 has a ratio
_LONE_SHIFT = 0.05  # the weight of the largest shift in the variance of future ones, as it may be a one-off
_SWINGS_MEASURED_ON = 24  # values on each side of a shift, or two seasons if that is more
_SWINGS_PRIOR = 6.0  # shrinks towards swings that are in proportion to the level
_FEW_SEASONS = 4  # With up to so many, the seasonal effects absorb part of a shift.
_FEWEST_SEASONAL_CHANGES = 3  # across a shift, to measure it by
_GROWTH_PRIOR = 3  # Growth is shrunk as if so many more seasonal changes had been 0.

_ROUNDING = 1e-12  # of the limit on a restated value
_NO_SWINGS = 1e-9  # of the largest value


class Shift(NamedTuple):
    place: int
    """Among the values that were decomposed."""
    belief: float
    reverts: float
    """The chance that it is only a slump or a burst."""


def find_shifts(parts: Decomposition) -> list[Shift]:
    """In order. Of those that crowd together, only the sharpest counts."""
    stationary = parts.stationary
    beliefs = parts.shift
    count = len(stationary)
    sharpness = parts.shift_score + np.abs(np.diff(stationary, prepend=stationary[0])) / parts.noise
    places: list[int] = []
    for place in sorted(np.flatnonzero(beliefs).tolist(), key=lambda place: -sharpness[place]):
        if all(abs(place - other) > _SAME_SHIFT for other in places):
            places.append(place)

    span = int(min(max(_CONFIRMING_SHARE * count, SIDE), _MOST_CONFIRMING_VALUES))
    moves = {place: _move(stationary, place, SIDE) for place in places}
    lasted = {place: ramp(_move(stationary, place, span) / moves[place], *_LASTED) for place in places}
    # A level that keeps jumping about is the nature of the series, and smoothing has to follow it.
    rare = ramp(float(sum(beliefs[place] * lasted[place] for place in places)), *_FREQUENT_SHIFTS)
    rare *= ramp(float(count), *_FEW_VALUES)
    shifts = []
    for place in sorted(places):
        since = count - place
        reverts = 0.0
        if since < max(span, _MEASURED_ON):
            alike = [other for other in places if other < place and moves[other] * moves[place] > 0]
            passed = sum(beliefs[other] * (1 - lasted[other]) for other in alike)
            if span > SIDE:
                passed += _excursions(parts, math.copysign(1, moves[place]), since)
            slowness = min(span / SIDE, _SLOWEST)
            by_age = _REVERTS ** ((since - 1) / slowness)
            by_precedent = passed / (passed + 1) * (1 - since / (span + 1))
            reverts = max(by_age, by_precedent)
        if belief := float(rare * beliefs[place] * lasted[place]):
            shifts.append(Shift(place, belief, float(reverts)))
    return shifts


def _move(values: Array, place: int, width: int) -> np.float64:
    after = median(values[place : place + width])
    before = median(values[max(place - width, 0) : place])
    return np.float64(after - before)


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
    # These take each period to today's level.
    gain = np.ones(history.periods)
    offset = np.zeros(history.periods)
    sizes = []
    scenarios = []
    findings = []
    for number, shift in enumerate(shifts):
        period = int(periods[shift.place])
        shift_gain, shift_offset, size = _measure(
            parts, edges[number : number + 3], shift.belief, history, signed
        )
        gain[:period] *= shift_gain
        offset[:period] = shift_gain * offset[:period] + shift_offset
        sizes.append(size)
        findings.append(Finding(_kind(shift.belief, size), (period,)))
        if shift.reverts:
            back = Scenario(
                shift.reverts, 1 / shift_gain, -shift_offset / shift_gain, lasting=True, takes_sides=True
            )
            scenarios.append(back._replace(chance_if_restless=_REVERTS_IF_RESTLESS * shift.reverts))
        if shift.reverts * shift.belief > _WORTH_A_WARNING:
            findings.append(Finding(Kind.UNCONFIRMED_SHIFT, (period,)))

    count = len(history.values)
    most = _MOST_RESTATED * np.abs(present).max()
    least = 0.0 if present.min() >= 0 else -most
    restated = np.clip(gain[:count] * history.values + offset[:count], least, most)
    restated[np.abs(restated) < _ROUNDING * most] = 0.0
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
    """Widens the bounds for shifts still to come, as a random walk."""
    *others, largest = sorted(size**2 for size in sizes)
    variance_per_step = (sum(others) + _LONE_SHIFT * largest) / count / 2
    return Scenario(1.0, relative_std=np.sqrt(variance_per_step * np.arange(1, horizon + 1)), lasting=True)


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
    # Whatever changed in a gap before the shift is part of the shift, since no trend can be seen there.
    times = np.array([parts.periods[place - 1] + 1, parts.periods[place]])
    before, after = parts.untransformed(levels + parts.slope * times).tolist()
    size = belief * (after - before) / max(abs(before), abs(after), 1e-300)
    if signed:
        return 1.0, belief * (after - before), size
    trace = _TRACE * float(parts.log_offset[0])
    before = max(before, 0.0) + trace
    after = max(after, 0.0) + trace
    values = parts.untransformed(parts.without_outliers)
    ratio = (after / before) ** belief
    exponent = _swings_follow(values[first:place], values[place:stop], after / before, history.season)
    gain = ratio**exponent
    offset = before * ratio - trace - gain * (before - trace)
    return gain, offset, size


def _interquartile_mean(values: Array) -> float:
    quarter = len(values) // 4
    return float(np.sort(values)[quarter : len(values) - quarter].mean())


def _move_from_last_season(parts: Decomposition, edges: list[int], season: int) -> float | None:
    """A shift measured against the season before, for a history too short to tell its season from the
    shift."""
    if season == 1 or parts.periods[-1] > _FEW_SEASONS * season:
        return None
    first, place, stop = edges
    values = np.full(parts.periods[-1] + 1, np.nan)
    values[parts.periods[first:stop]] = parts.without_outliers[first:stop]
    changes = values[season:] - values[:-season]
    since_shift = np.arange(season, len(values)) - parts.periods[place]
    known = ~np.isnan(changes)
    across = (since_shift >= 0) & (since_shift < season)
    if np.count_nonzero(known & across) < _FEWEST_SEASONAL_CHANGES:
        return None
    others = changes[known & ~across]
    growth = float(others.sum()) / (len(others) + _GROWTH_PRIOR)
    return _interquartile_mean(changes[known & across]) - growth


def _swings_follow(before: Array, after: Array, ratio: float, season: int) -> float:
    """From 1 where the swings changed in proportion to the level, as is usual, to 0 where they stayed."""
    count = min(len(before), len(after), max(_SWINGS_MEASURED_ON, 2 * season))
    earlier, later = (np.abs(np.diff(side)).mean() for side in (before[-count:], after[:count]))
    if ratio <= 1 or min(earlier, later) <= _NO_SWINGS * np.abs(after).max():
        return 1.0
    move = math.log(ratio)
    observed = ramp(math.log(later / earlier), 0.0, move)
    return float(1 - (1 - observed) * move**2 / (move**2 + _SWINGS_PRIOR / count))
