"""Finds a place in the season that has changed for good: a new yearly promotion, or new opening days."""

import math
from typing import NamedTuple

import numpy as np

from xles.core.diagnosis.evidence import degree
from xles.core.diagnosis.findings import Diagnosis
from xles.core.diagnosis.peaks import WANDER
from xles.core.diagnosis.remarks import about
from xles.core.diagnosis.survey import Survey
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

_YEARS = 4, 12, 52
_CHANCE = math.log(0.03), math.log(0.008)  # that odd values fell so by accident
_TOGETHER = 0.45, 0.3  # of the other places being odd at the same time, as in a slump


class Turn(NamedTuple):
    """Among the values given: those at the place before the turn, the last run of them, and those since."""

    before: Indices
    old: Indices
    new: Indices
    belief: float


def restate_places(found: Diagnosis, seen: Survey, season: int) -> bool:
    """Bring the earlier values at such a place to its new height. Returns whether there were any."""
    heights, firsts = seen.effect + seen.miss, []
    for before, old, new, belief in _turns(seen.odd * np.sign(seen.miss), seen.periods, season):
        then, now = heights[old].mean(), heights[new].mean()
        before = before[np.abs(heights[before] - then) < np.abs(heights[before] - now)]
        periods, moved = seen.periods[before] + found.skipped, seen.view.copy()
        moved[before] += belief * (now - then)
        least = min(np.fmin.reduce(found.base), 0.0)
        found.cleaned[periods] = found.base[periods] = np.maximum(seen.amount(moved)[before], least)
        firsts.append(seen.periods[new[0]] + found.skipped)
    _say(found, firsts, "moved towards the new pattern")
    return bool(firsts)


def drop_old_openings(found: Diagnosis, season: int) -> None:
    """Leave out what a place sold before it closed, and its zeros before it opened."""
    periods, firsts = np.flatnonzero(~np.isnan(found.base)), []
    zero = found.base[periods] == 0
    for before, _, new, belief in _turns(-1.0 * zero, periods, season):
        if belief > 0.5:
            gone = periods[before[zero[before] != zero[new[0]]]]
            found.cleaned[gone] = found.base[gone] = np.nan
            firsts.append(periods[new[0]])
    _say(found, firsts, "left out")


def _say(found: Diagnosis, firsts: list[int], done: str) -> None:
    sentence = f"The season changed in {{}}, so earlier values at that time of the season were {done}."
    found.notes += about(np.isin(np.arange(len(found.base)), firsts), sentence) if firsts else []


def _turns(odd: Array, periods: Indices, season: int) -> list[Turn]:
    """`odd` says how surely each value is out of the ordinary, and is negative for a low one."""
    places, sides, turns = periods % season, np.sign(odd), {}
    for place in np.flatnonzero(np.bincount(places, sides != 0) > 1).tolist():
        own = np.flatnonzero(places == place)
        *_, first, turn = 0, 0, *(np.flatnonzero(np.diff(sides[own])) + 1).tolist()
        # Two low days a week apart may be Christmas and New Year, and a peak may be missed twice.
        needed = 3 - (season in _YEARS and sides[own[-1]] > 0)
        if min(turn - first, len(own) - turn) >= needed:
            turns[place] = own[:turn], own[first:turn], own[turn:]
    width, elsewhere, found = 2 * (season // WANDER) + 1, ~np.isin(places, list(turns)), []
    for place, (before, old, new) in turns.items():
        run = new if sides[new[0]] else old
        alike, span = np.abs(odd) * (sides == sides[run[0]]), slice(run[0], run[-1])
        share = width * (alike[elsewhere].sum() + 0.3) / (elsewhere.sum() + 1)
        chance = math.log(season / width) + len(run) * math.log(share)
        together = alike[span][places[span] != place].sum() / max(run[-1] - run[0] + 1 - len(run), 1)
        if belief := degree(chance, *_CHANCE) * degree(together, *_TOGETHER) * alike[run].mean():
            found.append(Turn(before, old, new, float(belief)))
    return found
