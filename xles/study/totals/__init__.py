"""The series of one file taken together: their totals, and what they learn from each other."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from xles.core.hierarchy.bounds import TotalSpread
from xles.core.result import Forecast
from xles.reading import Series
from xles.study.plan import Plan
from xles.study.series import Study
from xles.study.totals import histories
from xles.study.totals.borrowing import Lenders
from xles.study.totals.grouping import Group
from xles.study.totals.reconciling import held_out, limits, reconciled
from xles.study.workers import study_many


@dataclass(frozen=True)
class Total:
    study: Study
    """Its forecast is the sum of its parts'. Its series has "" for a key that is summed over."""
    parts: tuple[str, ...]
    """The names of the series in it."""
    by: tuple[str, ...]
    """The headings of the keys that pick it out; none for a grand total."""


def together(
    plan: Plan, studies: Sequence[Study], groups: Sequence[Group], jobs: int, advance: Callable[[int], None]
) -> tuple[list[Study], list[Total]]:
    """The studies as they are finally shown, and a total for each group. `advance` is told 0 often."""
    cores = [histories.established(studies, group.parts) for group in groups]
    unlimited = replace(plan, asked=replace(plan.asked, min=None, max=None))  # Limits are for one series.
    sums = _sums(studies, dict(zip(cores, groups, strict=True)))
    outcomes = study_many(unlimited, list(sums.values()), jobs, lambda count: advance(0))
    own = {core: outcome for core, outcome in zip(sums, outcomes, strict=True) if isinstance(outcome, Study)}
    if learns := not (plan.is_live or plan.asked.separate or len(studies) == 1):
        lenders = Lenders(plan, studies, advance)
        own = dict(zip(own, lenders.lend(unlimited, list(own.values())), strict=True))
        studies = reconciled(plan, lenders.lend(plan, studies), own)
    totals = [_total(plan, studies, group, core, own) for group, core in zip(groups, cores, strict=True)]
    return [_as_its_total(one, totals) if learns and one.series.is_total else one for one in studies], totals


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
    group: Group,
    core: tuple[int, ...],
    own: dict[tuple[int, ...], Study],
) -> Total:
    parts = [studies[part] for part in group.parts]
    series = histories.added(parts, max(len(part.values) for part in parts))
    inside = set(core) if core in own else set()
    pieces = [studies[part] for part in group.parts if part not in inside]
    pieces = [own[core], *pieces] if inside else sorted(pieces, key=lambda part: -len(part.values))
    least, most = np.sum([limits(plan, part) for part in parts], axis=0)
    nothing = np.full(len(series.values), np.nan)
    result = Forecast(
        method="Sum",
        values=series.values,
        fitted=nothing,
        smoothed=nothing,
        level=nothing,
        forecast=np.sum([part.result.forecast for part in parts], axis=0),
        spread=TotalSpread([piece.result for piece in pieces], least, most),
        confidence=plan.confidence,
        season_length=pieces[0].result.season_length,
    )
    tested = [studies[part] for part in core]
    trial = pieces[0].trial if inside or len(core) == 1 else None
    if trial and all(held_out(part) == len(trial.actual) for part in tested):
        trial = replace(
            trial, forecast=np.sum([part.trial.forecast for part in tested if part.trial], axis=0)
        )
    else:
        trial = None
    series = replace(series, name=group.name, keys=group.keys)
    study = replace(pieces[0], series=series, result=result, trial=trial, unusual=[], part_period=None)
    return Total(study, tuple(part.name for part in parts), group.by)


def _as_its_total(study: Study, totals: Sequence[Total]) -> Study:
    """A total that the file has gets the forecast of ours, if its history is the same but for rounding."""
    for total in totals:
        ours = total.study
        rounding = 0.5 * 10.0**-study.series.style.decimals * len(total.parts) ** 0.5
        if (
            ours.series.periods == study.series.periods
            and len(ours.values) == len(study.values)
            and np.allclose(ours.values, study.values, 1e-9, min(rounding, 1e-3 * ours.largest))
        ):
            notes = (
                *study.result.notes,
                "It is a total of other series, so its forecast is the sum of theirs.",
            )
            result = replace(
                study.result, forecast=ours.result.forecast, spread=ours.result.spread, notes=notes
            )
            return replace(study, result=result, trial=ours.trial, alone=study.alone or study.result)
    return study
