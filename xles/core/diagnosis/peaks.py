"""Odd values that come back are demand: at one time of the season, near it, or at no set time."""

from typing import NamedTuple

import numpy as np

from xles.core.diagnosis.evidence import degree, runs
from xles.core.diagnosis.survey import Survey
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

WANDER = 17  # a peak may move by this part of the season: a month, or three weeks
_GROWTH = 3.0  # the most by which an old peak is scaled up with the level
_FADING = 0.85  # a season's say, against the next one's

# How many separate rises, and dips, may be accidents, and how many are surely a habit.
_RISES, _DIPS = (2.0, 4.0), (3.5, 7.0)


class Peaks(NamedTuple):
    """What the odd values that recur add to a period, for each place in a cycle from the first period."""

    extra: Array
    """[mean, variance below or variance above, place]."""
    timed: Array
    """For each value, how surely it recurs at its time of the season."""
    untimed: Array
    """How surely it recurs at no set time."""


def peaks(seen: Survey, season: int, guesses: tuple[int, ...]) -> Peaks | None:
    """For one row that has odd values. None if none of them recurs. Without a season, `guesses` at its length
    are tried: a peak that moves makes none, and neither does a history of under two."""
    odd, count = seen.odd.nonzero()[0], len(seen.odd)
    years = [year for year in guesses if seen.periods[-1] >= year]
    rises, dips = (_events(seen.odd * side) for side in (seen.miss > 0, seen.miss < 0))
    cycle, timed, untimed = 1, np.zeros(count), np.zeros(count)
    for length in [season] if season > 1 else years:
        echo = _echoes(seen, odd, length, np.where(seen.miss[odd] > 0, rises, dips))
        if season == 1:  # A year that was only guessed must account for most of them.
            echo *= degree(np.average(echo, weights=seen.odd[odd]), 0.2, 0.5)
        if echo @ seen.odd[odd] > timed @ seen.odd:
            cycle, timed[odd] = length, echo
    for side, events, bar in (1, rises, _RISES), (-1, dips, _DIPS):
        if events > bar[0]:
            own = seen.odd * (1 - timed) * (seen.miss * side > 0)
            # A slip far larger than the other peaks is not one of them.
            sizes = np.abs(seen.miss) / np.sort(np.abs(seen.miss) * (own > 0))[-2]
            untimed += (own > 0) * (1 - timed) * degree(_events(own), *bar) * degree(sizes, 2.2, 1.5)
    if cycle == 1 and not untimed.any():
        return None

    excess = seen.amount(seen.view) - seen.amount(seen.view - seen.odd * seen.miss)
    level = np.abs(seen.amount(seen.level + seen.slope * seen.periods)) + seen.knee
    excess *= np.minimum(level[-1] / level, _GROWTH)
    say = _FADING ** ((seen.periods[-1] - seen.periods) / max(cycle, 12))
    places = seen.periods % cycle
    weights = np.bincount(places, say, cycle) + 1e-300
    reach = round(cycle / WANDER) // 2
    # A peak that the season's own effect does not hold is one that moves.
    moves = degree(np.abs(seen.effect / seen.miss), 0.5, 0.2) if reach else 0.0

    def expected(amounts: Array) -> Array:
        still, moving = (
            np.bincount(places, say * timed * part * amounts, cycle) for part in (1 - moves, moves)
        )
        spread = sum(np.roll(moving, shift) for shift in range(-reach, reach + 1)) / (2 * reach + 1)
        return (still + spread) / weights + untimed @ amounts / len(amounts)

    halves = np.minimum(excess, 0.0), np.maximum(excess, 0.0)
    return Peaks(
        np.array([expected(excess), *(expected(2 * half * half) for half in halves)]), timed, untimed
    )


def _events(odd: Array) -> float:
    """How many separate runs of odd values there are, each counting as surely as it is odd."""
    return float(sum(odd[first:stop].max() for first, stop in runs(odd > 0)))


def _echoes(seen: Survey, odd: Indices, cycle: int, events: Array) -> Array:
    """For each odd value, how surely other cycles have its like at about the same time. `events` counts, for
    each, the runs on its side of the level."""
    height = np.full(seen.periods[-1] + 1, np.nan)
    height[seen.periods] = seen.effect + seen.miss
    own, miss, effect = height[seen.periods[odd]], seen.miss[odd], seen.effect[odd]
    reach = round(cycle / WANDER) + (cycle > 24)
    others = cycle * np.array([-4, -3, -2, -1, 1, 2, 3, 4])
    times = seen.periods[odd, None, None] + others[:, None] + np.arange(-reach, reach + 1)
    near = np.where((times >= 0) & (times < len(height)), height[times % len(height)], np.nan)
    # The low season next door is no echo of a dip, such as a part month before a quiet January.
    usual = np.zeros(len(height))
    usual[seen.periods] = np.minimum(seen.effect, 0)
    near -= usual[times % len(height)] * (miss < 0)[:, None, None] * (np.arange(-reach, reach + 1) != 0)
    alike = degree(np.fmax.reduce(near / own[:, None, None], axis=2), 0.3, 0.5)
    known = ((alike > 0.5) | ~np.isnan(near[:, :, reach])).sum(axis=1)
    echo = degree(alike.sum(axis=1) / known, 0.3, 0.65) * (own * miss > 0)
    # Among frequent peaks, some fall at the same time by chance.
    crowding = events * (2 * reach + 1) / len(seen.odd)
    echo *= np.maximum(degree(crowding, 0.45, 0.28), degree(effect / own, 0.3, 0.6))
    # A peak that the season holds may also come out low.
    return np.maximum(echo, degree(-effect / miss, 0.6, 0.9) * (effect > 0))
