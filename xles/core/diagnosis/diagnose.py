"""Diagnoses a history before anything is fitted to it.

In order: a ledger's signs; a value that dwarfs the rest; returns; zeros that keep to a season; launches,
stock-outs and ends; the season; steps in the level; changes in the season; odd values, and those that come
back; a new product's first values.
A finding counts by degrees, from 0 to 1, so that a small change in the history moves the forecast little.
"""

from collections.abc import Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from xles.core import checks
from xles.core.diagnosis import demand
from xles.core.diagnosis.findings import Diagnosis
from xles.core.diagnosis.odd_values import take_giant, treat_odd_values
from xles.core.diagnosis.seasons import open_season
from xles.core.diagnosis.settling import may_settle, settle
from xles.core.diagnosis.steps import restate
from xles.core.diagnosis.survey import survey
from xles.core.diagnosis.turns import restate_places
from xles.core.diagnosis.twins import take_twins
from xles.core.diagnosis.usable_history import history
from xles.core.engine.batches import each, in_batches, only, row_counts, stack
from xles.core.errors import XlesError
from xles.core.model import Array

_YEARS = 12, 52  # guessed where no season was typed or found
_FEWEST_VALUES = 3
_FEWEST_IN_SEASON = 6
_MADE_UP = 24  # among fewer values, two peaks a year apart may pass for a shorter season
_AS_GOOD_AS_0 = 1e-30  # of the largest value; ratios beyond it would overflow
_TURNED = (
    "The values are mostly negative or 0, like credits in a ledger, and were read as demand. "
    "Any other note speaks of them with their signs turned."
)


class Oddities(NamedTuple):
    unusual: tuple[int, ...]
    intermittent: bool


def oddities(values: Array, season: int) -> Oddities:
    """What the automatic forecast would find in a series that another method forecasts."""
    found = only(diagnose([values], season))
    return Oddities(tuple(np.flatnonzero(found.unusual).tolist()), found.intermittent)


def diagnose(series: Sequence[Array], season: int | None) -> list[Diagnosis | XlesError]:
    """Diagnose each series, and detect its season where `season` is None."""
    results = each(series, partial(_begin, season))
    _survey_all(results, _YEARS if season is None else (season,) * (season > 1))
    if season is None:
        second = each(results, _with_another_season)
        _survey_all([new for new, old in zip(second, results, strict=True) if new is not old], _YEARS)
        return second
    return results


def _begin(season: int | None, values: Array) -> Diagnosis:
    """All that can be said before the level is surveyed."""
    checks.first_value(values)
    if turned := bool(np.fmin.reduce(values) < 0 and demand.are_credits(values)):
        values = 0.0 - values
    sizes = np.abs(values)
    base = np.where(sizes < _AS_GOOD_AS_0 * np.fmax.reduce(sizes), 0.0, values)
    found = Diagnosis(values, base, base.copy(), np.zeros(len(values), dtype=bool), turned=turned)
    found.notes += [_TURNED] * turned
    take_giant(found)
    if np.fmin.reduce(base) <= 0 < np.fmax.reduce(base):
        demand.read_zeros(found, season)
    if found.closed is None:
        past = history(found.base, season or open_season(found.base))
        found.season = past.season
    else:
        past = history(found.base, 1)
    found.skipped = past.skipped
    found.notes += past.notes
    return found


def _with_another_season(found: Diagnosis | XlesError) -> Diagnosis:
    """What was odd may have hidden a season, or made one up. If so, the diagnosis begins again."""
    if isinstance(found, XlesError):
        raise found
    if found.closed is None and found.sparse < 1 and not np.array_equal(found.base, found.values, True):
        season = open_season(found.used, found.season)
        if season != found.season:
            return _begin(season, 0.0 - found.values if found.turned else found.values)
    return found


def _survey_all(results: Sequence[Diagnosis | XlesError], guesses: tuple[int, ...]) -> None:
    drafts = [found for found in results if isinstance(found, Diagnosis) and _has_level(found)]
    for found, cycle in product(drafts, guesses):
        unsure = found.season == 1 or (found.closed is None and len(found.used) < _MADE_UP)
        if unsure and cycle < len(found.used) < 2 * cycle and not found.sparse:
            take_twins(found, cycle)
    in_batches(drafts, lambda found: (found.season, len(found.used), found), partial(_survey_batch, guesses))


def _has_level(found: Diagnosis) -> bool:
    """Whether enough is left to tell a step, or an odd value, from the rest and from the season."""
    count, fewest = checks.count(found.used), _FEWEST_VALUES if found.closed is None else _FEWEST_IN_SEASON
    return found.sparse < 1 and count >= fewest and len(found.used) > 1.3 * found.season and found.varies


def _survey_batch(guesses: tuple[int, ...], season: int, drafts: list[Diagnosis]) -> list[Diagnosis]:
    """Restate what came before a step or a change in the season, looking again after each. Then treat the
    odd values and the opening."""
    values = stack([found.used for found in drafts])
    counts, first = row_counts(values), survey(values, season)
    surveys = [first.row(row, count) for row, count in enumerate(counts.tolist())]

    def again(moved: list[int]) -> None:
        if moved:
            second = survey(stack([drafts[row].used for row in moved]), season)
            for at, row in enumerate(moved):
                surveys[row] = second.row(at, counts[row])

    stepped = np.flatnonzero(first.stepped.any(axis=1)).tolist()
    again([row for row in stepped if restate(drafts[row], surveys[row], season)])
    if (cycle := guesses[0] if guesses and season == 1 else season) > 1:
        odd = (row for row, seen in enumerate(surveys) if np.count_nonzero(seen.odd) > 1)
        again([row for row in odd if restate_places(drafts[row], surveys[row], cycle)])
    for found, seen, opens_apart in zip(drafts, surveys, may_settle(first, counts).tolist(), strict=True):
        if seen.odd.any():
            treat_odd_values(found, seen, season, guesses)
        if opens_apart:
            settle(found, seen)
    return drafts
