"""Brings the series' forecasts into line with their totals' own, and their held-out tests likewise."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from xles.core.hierarchy.bounds import MovedSpread
from xles.core.hierarchy.reconciliation import Membership, reconcile
from xles.core.model import Array
from xles.study.number_formats import percentage
from xles.study.patterns import average
from xles.study.series import Study

AGREEING = "to agree with the forecasts of its totals."
_WORTH_A_FIGURE = 0.0005


def floor(study: Study) -> float:
    """A series that has never been below 0 stays so."""
    return 0.0 if np.nanmin(study.values) >= 0 else -np.inf


def held_out(study: Study) -> int:
    return len(study.trial.actual) if study.trial else 0


def reconciled(studies: Sequence[Study], own: Mapping[tuple[int, ...], Study]) -> list[Study]:
    """`own` has the study of each total by the positions of its parts.

    A total has a say only if it was tested on the same periods as all its parts. So no forecast is changed in
    a way that its test does not repeat. Nor has it a say if it lacks a season that its parts borrowed.
    """
    alike: dict[int, dict[tuple[int, ...], Study]] = defaultdict(dict)
    for parts, total in own.items():
        blind = any(studies[part].borrowed for part in parts) and not total.borrowed
        if not blind and all(held_out(studies[part]) == held_out(total) for part in parts):
            alike[held_out(total)][parts] = total
    results = list(studies)
    for totals in alike.values():
        places = {part: place for place, part in enumerate(sorted(set().union(*totals)))}
        members = Membership([[places[part] for part in parts] for parts in totals], len(places))
        moved = _together([studies[part] for part in places], list(totals.values()), members)
        for part, study in zip(places, moved, strict=True):
            results[part] = study
    return results


def _together(parts: Sequence[Study], totals: Sequence[Study], members: Membership) -> list[Study]:
    def solve(paths: list[Array], hidden: int) -> Array:
        own, wanted = np.array(paths[: len(parts)]), np.array(paths[len(parts) :])
        room = np.array([_room(part, path, hidden) for part, path in zip(parts, own, strict=True)])
        return reconcile(own, wanted, members, *room.transpose(1, 0, 2))

    ahead = solve([study.result.forecast for study in (*parts, *totals)], 0)
    studies = [_moved(part, path) for part, path in zip(parts, ahead, strict=True)]
    if tested := [study.trial.forecast for study in (*parts, *totals) if study.trial]:
        paths = zip(studies, solve(tested, len(tested[0])), strict=True)
        return [replace(one, trial=one.trial and replace(one.trial, forecast=path)) for one, path in paths]
    return studies


def _room(study: Study, path: Array, hidden: int) -> tuple[Array, Array, Array]:
    """How readily each forecast moves, and the least and the most that it may become.

    It moves in proportion to its size, so not on a closed day. It moves no further than its series' usual
    error, so a steady contract stays as it is, and one series' upheaval cannot be spread over the rest.
    """
    recent = slice(max(0, (seen := len(study.values) - hidden) - max(24, 3 * study.season)), seen)
    error = np.nan_to_num(average(np.abs(study.result.errors[recent])))
    least = floor(study)
    give = np.abs(path) if least >= 0 else np.full(len(path), np.abs(path).mean() + error)
    return give * (error > 0), np.maximum(path - error, least), np.maximum(path + error, least)


def _moved(study: Study, path: Array) -> Study:
    result = study.result
    if np.array_equal(path, result.forecast):
        return study
    before, change = float(np.abs(result.forecast).sum()), float((path - result.forecast).sum())
    note = f"It was adjusted slightly, {AGREEING}"
    if abs(change) > _WORTH_A_FIGURE * before:
        size = (
            percentage(change / before)
            if study.takes_percentages and before
            else study.numbers.difference(change / len(path))
        )
        note = f"It was {'raised' if change > 0 else 'lowered'} by {size} {AGREEING}"
    moved = replace(result, forecast=path, spread=MovedSpread(result.spread), notes=(*result.notes, note))
    return replace(study, result=moved, alone=study.alone or result)
