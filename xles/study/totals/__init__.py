"""The series of one file taken together: their totals, and what they learn from each other."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Protocol

import numpy as np

from xles.core.distribution import then
from xles.core.findings import OF_ITEMS, Finding, Kind
from xles.core.hierarchy.bounds import of_total, within_parts
from xles.core.possible_range import NO_LIMITS
from xles.core.result import unfitted
from xles.reading import Derived, Series
from xles.study import patterns
from xles.study.calculating import calculated
from xles.study.plan import Plan
from xles.study.series import Study, within_limits
from xles.study.totals import histories
from xles.study.totals.borrowing import Lenders
from xles.study.totals.grouping import Group
from xles.study.totals.reconciling import held_out, reconciled
from xles.study.unfinished import as_begun, with_part_period
from xles.study.workers import study_many


@dataclass(frozen=True)
class Total:
    study: Study
    """Its forecast is the sum of its parts'. Its series has "" for a key that is summed over."""
    parts: tuple[str, ...]
    """The names of the series in it."""
    by: tuple[str, ...]
    """The headings of the keys that pick it out; none for a grand total."""
    in_file: tuple[str, ...] = ()
    """The names of the series that are this total as the file itself has it."""
    is_restated: bool = False
    """It is tested on what the planner's prices, ends and corrections make of its history."""


class Follower(Protocol):
    """Has the last word on series whose forecasts follow from others, or from what the planner knows."""

    apart: set[str]
    """The names of those that stay out of a total's own forecast."""

    def finished(self, studies: Sequence[Study]) -> list[Study]: ...


def together(
    plan: Plan,
    studies: Sequence[Study],
    groups: Sequence[Group],
    derived: Sequence[Derived],
    jobs: int,
    advance: Callable[[int], None],
    following: Follower | None = None,
) -> tuple[list[Study], list[Total]]:
    """The studies as they are finally shown, and a total for each group. `advance` is told 0 often.

    The `studies` come unlimited, and the plan's limits are applied last. Otherwise reconciling would hand
    what a limit cuts from one series to the others.
    """
    apart = following.apart if following else ()
    cores = [
        histories.established(studies, [part for part in group.parts if studies[part].name not in apart])
        for group in groups
    ]
    sums = _sums(studies, dict(zip(cores, groups, strict=True)))
    outcomes = study_many(plan, list(sums.values()), jobs, lambda count: advance(0))
    own = {core: outcome for core, outcome in zip(sums, outcomes, strict=True) if isinstance(outcome, Study)}
    if learns := not (plan.is_live or plan.asked.separate or len(studies) == 1):
        lenders = Lenders(plan, studies, advance)
        own = dict(zip(own, lenders.lend(plan, list(own.values())), strict=True))
        lent = iter(lenders.lend(plan, [study for study in studies if not study.basis]))
        studies = reconciled([study if study.basis else next(lent) for study in studies], own)
    begun = studies if plan.is_live else map(with_part_period, studies)
    clipped = [within_limits(plan, study) for study in begun]
    if following:
        clipped = following.finished(clipped)
        studies = [new if new.basis else old for old, new in zip(studies, clipped, strict=True)]
    totals = [
        _total(plan, studies, clipped, group, core, own) for group, core in zip(groups, cores, strict=True)
    ]
    in_file = [study for study in clipped if study.series.is_total]
    totals = [
        replace(total, in_file=tuple(study.name for study in in_file if _is_same(study, total)))
        for total in totals
    ]
    if learns:
        twins = {name: total.study for total in reversed(totals) for name in total.in_file}
        clipped = [
            _as_its_total(one, twins[one.name])
            if one.name in twins and plan.limits(one.series) == NO_LIMITS
            else one
            for one in clipped
        ]
        clipped = calculated(plan, clipped, derived)
        studies = [new if new.calculation else old for old, new in zip(studies, clipped, strict=True)]
        for place, (group, core) in enumerate(zip(groups, cores, strict=True)):
            if any(clipped[part].calculation for part in group.parts):
                totals[place] = _total(plan, studies, clipped, group, core, own)
    return clipped, totals


def _sums(studies: Sequence[Study], groups: Mapping[tuple[int, ...], Group]) -> dict[tuple[int, ...], Series]:
    """The histories to forecast in their own right, by the positions of their parts."""
    sums = {}
    for core, group in groups.items():
        if len(parts := [studies[part] for part in core]) > 1:
            length = min(len(part.values) for part in parts)
            drivers = histories.drivers_of(parts, length)
            sums[core] = replace(histories.added(parts, length), keys=group.keys, drivers=drivers)
    return sums


def _total(
    plan: Plan,
    studies: Sequence[Study],
    clipped: Sequence[Study],
    group: Group,
    core: tuple[int, ...],
    own: dict[tuple[int, ...], Study],
) -> Total:
    parts = [clipped[part] for part in group.parts]
    series = histories.added(parts, max(len(part.values) for part in parts))
    inside = set(core) if core in own else set()
    pieces = [studies[part] for part in group.parts if part not in inside]
    pieces = [own[core], *pieces] if inside else sorted(pieces, key=lambda part: -len(part.values))
    unlimited = np.sum([studies[part].result.forecast for part in group.parts], axis=0)
    results = [piece.result for piece in pieces], [part.result for part in parts]
    result = unfitted(
        series.values,
        method="Sum",
        forecast=np.sum([part.result.forecast for part in parts], axis=0),
        distribution=partial(of_total, *results, unlimited, _limits_of_sum(plan, parts)),
        confidence=plan.confidence,
        season_length=pieces[0].result.season_length,
    )
    tested = [clipped[part] for part in core]
    trial = own[core].trial if inside else studies[core[0]].trial if len(core) == 1 else None
    if trial and all(held_out(part) == len(trial.actual) for part in tested):
        trial = replace(
            trial, forecast=np.sum([part.trial.forecast for part in tested if part.trial], axis=0)
        )
    else:
        trial = None
    study = Study(
        series=replace(series, name=group.name, keys=group.keys),
        result=result,
        season=pieces[0].season,
        shows_season=own[core].shows_season
        if inside
        else patterns.shows_season(series.values, pieces[0].season),
        trial=trial,
        unusual=[],
        is_intermittent=all(piece.is_intermittent for piece in pieces),
        part_period=None,
        is_cost=all(part.is_cost for part in parts),
        holiday_advice=own[core].holiday_advice if inside else None,
    )
    if any(part.so_far is not None for part in parts):
        study = as_begun(study, parts)
    held = then(study.result.distribution, partial(within_parts, parts=[part.result for part in parts]))
    study = replace(study, result=replace(study.result, distribution=held))
    is_restated = any(finding.kind in OF_ITEMS for part in parts for finding in part.result.findings)
    return Total(study, tuple(part.name for part in parts), group.by, is_restated=is_restated)


def _limits_of_sum(plan: Plan, parts: Sequence[Study]) -> tuple[float, float]:
    least, most = np.transpose([plan.limits(part.series) for part in parts])
    floors = [0.0 if np.nanmin(part.values) >= 0 else -np.inf for part in parts]
    return float(np.clip(floors, least, most).sum()), float(most.sum())


def _is_same(study: Study, total: Total) -> bool:
    """Whether their histories are the same but for rounding."""
    ours = total.study
    rounding = 0.5 * 10.0**-study.series.style.decimals * len(total.parts) ** 0.5
    return (
        ours.series.periods == study.series.periods
        and len(ours.values) == len(study.values)
        and np.allclose(ours.values, study.values, 1e-9, min(rounding, 1e-3 * np.nanmax(np.abs(ours.values))))
    )


def _as_its_total(study: Study, ours: Study) -> Study:
    """A total that the file has gets the forecast and the bounds of ours."""
    result = replace(
        study.result,
        forecast=ours.result.forecast,
        distribution=ours.result.distribution,
        findings=(*study.result.findings, Finding(Kind.SUM_OF_OTHERS)),
    )
    return replace(study, result=result, trial=ours.trial, alone=study.alone or study.result)
