"""Restates the history before a step at today's level, so that it passes for neither trend nor noise."""

import math

import numpy as np

from xles.core.diagnosis.evidence import degree
from xles.core.diagnosis.findings import Diagnosis, Doubt, Step
from xles.core.diagnosis.remarks import about
from xles.core.diagnosis.survey import Survey
from xles.core.model import Array

_SIDE = 6  # values that measure the level on each side of a step
_HABIT = 5.5, 3.0  # steps
_FEW = 5, 9  # values, among which a zigzag passes for a slope with a step
_MOST = 4  # times the largest value ever seen, for a restated one
_REVERTS = 0.2  # Each value at a new level leaves this much of the chance that it is only a slump or a burst.

_Edges = tuple[int, int, int]
"""Among the values surveyed: where the level before a step begins, the step, and where the next comes."""


def restate(found: Diagnosis, seen: Survey, season: int) -> bool:
    """Returns whether there was a step."""
    beliefs, periods = _beliefs(seen), seen.periods + found.skipped
    values, places = found.base[periods], [0, *sorted(beliefs), len(periods)]
    marks = np.zeros((2, 2, len(found.base)), dtype=bool)
    for edges in zip(places, places[1:], places[2:], strict=False):
        belief, period, since = beliefs[edges[1]], int(periods[edges[1]]), len(periods) - edges[1]
        step = Step(period, *_measure(seen, edges, belief, season, signed=bool(np.mean(values < 0) > 0.1)))
        found.base[:period] = step.gain * found.base[:period] + step.shift
        found.steps.append(step)
        marks[int(belief > 0.5), int(step.size > 0), period] = True
        if since < _SIDE:
            back = 1 / step.gain, -step.shift / step.gain
            found.doubts.append(Doubt(_REVERTS ** (since - 1), *back, if_restless=0.2))
    most = _MOST * np.abs(values).max()
    np.clip(found.base, 0.0 if values.min() >= 0 else -most, most, out=found.base)
    found.base[np.abs(found.base) < 1e-12 * most] = 0.0
    found.cleaned[periods] = found.base[periods]
    for pair, verb, far in (
        (marks[1], "stepped", "restated at"),
        (marks[0], "may have stepped", "moved towards"),
    ):
        for marked, way in zip(pair, ("down", "up"), strict=True):
            sentence = f"The level {verb} {way} in {{}}, so the values before were {far} the new level."
            found.notes += about(marked, sentence)
    return bool(beliefs)


def _beliefs(seen: Survey) -> dict[int, float]:
    """How surely each step is one. Of those that crowd together, only the sharpest counts."""
    calm, beliefs = seen.calm, seen.stepped
    strength = seen.step + np.abs(np.diff(calm, prepend=calm[0])) / seen.noise
    places: list[int] = []
    for place in sorted(np.flatnonzero(beliefs).tolist(), key=lambda place: -strength[place]):
        if all(abs(place - other) > 2 for other in places):
            places.append(place)
    # A level that keeps leaping about is the nature of the series, and smoothing has to follow it.
    rare = degree(beliefs[places].sum(), *_HABIT) * degree(len(calm), *_FEW)
    return {place: float(rare * beliefs[place]) for place in places if rare}


def _measure(
    seen: Survey, edges: _Edges, belief: float, season: int, signed: bool
) -> tuple[float, float, float]:
    """The step's gain, shift and size."""
    (first, place, stop), calm = edges, seen.calm
    centres = np.array([_centre(calm[first:place][-_SIDE:]), _centre(calm[place:stop][:_SIDE])])
    if (move := _seasonal_move(seen, edges, season)) is not None:
        centres = centres.mean() + np.array([-move, move]) / 2
    before, after = seen.amount(centres + seen.slope * seen.periods[place]).tolist()
    size = belief * (after - before) / max(abs(before), abs(after), 1e-300)
    if signed:
        return 1.0, belief * (after - before), size
    # A trace of the usual value lets a level of 0 be scaled like any other.
    trace, values = 0.005 * float(seen.knee[0]), seen.amount(seen.view - seen.odd * seen.miss)
    before, after = max(before, 0.0) + trace, max(after, 0.0) + trace
    ratio = (after / before) ** belief
    gain = ratio ** _swings_follow(values[first:place], values[place:stop], after / before, season)
    return gain, before * ratio - trace - gain * (before - trace), size


def _centre(values: Array) -> float:
    """The mean of the middle half."""
    return float(np.sort(values)[len(values) // 4 : len(values) - len(values) // 4].mean())


def _seasonal_move(seen: Survey, edges: _Edges, season: int) -> float | None:
    """A step measured against the season before, for a history too short to tell its season from the step."""
    if season == 1 or seen.periods[-1] > 4 * season:
        return None
    first, place, stop = edges
    view, split = np.full(seen.periods[-1] + 1, np.nan), seen.periods[place]
    view[seen.periods[first:stop]] = (seen.view - seen.odd * seen.miss)[first:stop]
    changes, time = view[season:] - view[:-season], np.arange(season, len(view))
    known, across = ~np.isnan(changes), (time >= split) & (time < split + season)
    if np.count_nonzero(known & across) < 3:
        return None
    usual = changes[known & ~across]
    return _centre(changes[known & across]) - float(usual.sum()) / (len(usual) + 3)


def _swings_follow(before: Array, after: Array, ratio: float, season: int) -> float:
    """From 1 where the swings changed in proportion to the level, as is usual, to 0 where they stayed."""
    count = min(len(before), len(after), max(24, 2 * season))
    swings = [np.abs(np.diff(side)).mean() for side in (before[-count:], after[:count])]
    if ratio <= 1 or min(swings) <= 1e-9 * np.abs(after).max():
        return 1.0
    move = math.log(ratio)
    shown = min(max(math.log(swings[1] / swings[0]) / move, 0.0), 1.0)
    return 1 - (1 - shown) * move**2 / (move**2 + 6 / count)
