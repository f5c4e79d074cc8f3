"""Brings the series' forecasts into line with their totals' own, and their held-out tests likewise."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from xles.core.distribution import Distribution, then
from xles.core.findings import Finding, Kind
from xles.core.hierarchy.reconciliation import Membership, reconcile, unexplained
from xles.core.model import Array
from xles.study.number_formats import percentage
from xles.study.patterns import average
from xles.study.series import Study

_WORTH_A_FIGURE = 0.0005
_PASSING = {Kind.STOCK_OUT, Kind.PAUSED, Kind.LAST_OUTLIER}
_LASTING = {
    Kind.ENDED,
    Kind.SHIFT_UP,
    Kind.SHIFT_DOWN,
    Kind.POSSIBLE_SHIFT_UP,
    Kind.POSSIBLE_SHIFT_DOWN,
    Kind.UNCONFIRMED_SHIFT,
}


def held_out(study: Study) -> int:
    return len(study.trial.actual) if study.trial else 0


def reconciled(studies: Sequence[Study], sums: Mapping[tuple[int, ...], Study]) -> list[Study]:
    """`sums` has the study of each total by the positions of its parts.

    A total has a say only if it was tested on the same periods as all its parts. So no forecast is changed in
    a way that its test does not repeat. Nor has it a say if it lacks a season that its parts borrowed.
    """
    alike: dict[int, dict[tuple[int, ...], Study]] = defaultdict(dict)
    for parts, total in sums.items():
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
        alone = np.array(paths[: len(parts)])
        wanted = np.array(paths[len(parts) :])
        room = np.array([_room(part, path, hidden) for part, path in zip(parts, alone, strict=True)])
        wanted = unexplained(alone, wanted, members, np.array([_upheaval(part, hidden) for part in parts]))
        return reconcile(alone, wanted, members, *room.transpose(1, 0, 2))

    ahead = solve([study.result.forecast for study in (*parts, *totals)], 0)
    studies = [_moved(part, path) for part, path in zip(parts, ahead, strict=True)]
    if tested := [study.trial.forecast for study in (*parts, *totals) if study.trial]:
        paths = zip(studies, solve(tested, len(tested[0])), strict=True)
        return [replace(one, trial=one.trial and replace(one.trial, forecast=path)) for one, path in paths]
    return studies


def _recent(study: Study, hidden: int) -> slice:
    seen = len(study.values) - hidden
    return slice(max(0, seen - max(24, 3 * study.season)), seen)


def _upheaval(study: Study, hidden: int) -> float:
    """The largest recent change of level that its own history explains, such as an end or a pause."""
    recent = _recent(study, hidden)
    values = study.values
    sizes = [0.0]
    for finding in (one for one in study.result.findings if one.kind in _PASSING | _LASTING):
        if periods := [period for period in finding.periods if recent.start <= period < recent.stop]:
            start = periods[0] + (finding.kind is Kind.ENDED)  # An end names the last period with demand.
            changed = values[periods] if finding.kind in _PASSING else values[start : recent.stop]
            sizes.append(abs(average(changed) - average(values[_recent(study, len(values) - start)])))
    return float(np.nanmax(sizes))


def _room(study: Study, path: Array, hidden: int) -> tuple[Array, Array, Array]:
    """How readily each forecast moves, and the least and the most that it may become.

    It moves in proportion to its size, so not on a closed day. It moves no further than its series' usual
    error, so a steady contract stays as it is, and it never changes its sign.
    """
    error = np.nan_to_num(average(np.abs(study.result.errors[_recent(study, hidden)])))
    is_signed = np.nanmin(study.values) < 0
    give = np.full(len(path), np.abs(path).mean() + error) if is_signed else np.abs(path)
    least = np.maximum(path - error, np.where(path >= 0, 0, -np.inf))
    most = np.minimum(path + error, np.where(path <= 0, 0, np.inf))
    return give * (error > 0), least, most


def _moved(study: Study, path: Array) -> Study:
    result = study.result
    if np.allclose(path, result.forecast, rtol=1e-12, atol=0):
        return study
    before = float(np.abs(result.forecast).sum())
    change = float((path - result.forecast).sum())
    finding = Finding(Kind.RECONCILED)
    if abs(change) > _WORTH_A_FIGURE * before:
        size = (
            percentage(change / before)
            if study.takes_percentages and before
            else study.numbers.difference(change / len(path))
        )
        finding = Finding(Kind.RECONCILED_UP if change > 0 else Kind.RECONCILED_DOWN, subjects=(size,))
    moved = replace(
        result,
        forecast=path,
        distribution=then(result.distribution, partial(Distribution.moved_to, point=path)),
        findings=(*result.findings, finding),
    )
    return replace(study, result=moved, alone=study.alone or result)
