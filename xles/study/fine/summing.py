"""Turns the studies of fine series into those of the step that was asked for."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial

import numpy as np

from xles.core.backtest import METHODS
from xles.core.combination import Joint
from xles.core.distribution import Deferred, Distribution, then
from xles.core.model import Array
from xles.core.result import Forecast, unfitted
from xles.periods.calendar import Calendar
from xles.reading import Series
from xles.study import holdout, patterns
from xles.study.fine.choosing import Refinement
from xles.study.fine.gathering import Ahead, Rule, count_before, gathered, owners_of
from xles.study.holdout import Trial
from xles.study.outlook import history_of
from xles.study.plan import Plan
from xles.study.series import Calculation, Study, finished, to_horizon
from xles.study.totals import Total, histories

_OFTEN = 0.25
"""The share of its periods that are 0 if demand is intermittent at the longer step too."""


def summed(
    plan: Plan, refinement: Refinement, studies: Sequence[Study], totals: Sequence[Total]
) -> tuple[list[Study], list[Total]]:
    """The studies and totals at the coarse step. Like the fine ones, they run to their plan's reach."""

    @cache
    def of_series(fine: Study) -> Study:
        series = replace(refinement.coarse[fine.name], finer=None)
        study = _study(plan, refinement.plan, fine, finished(series), refinement.rules[fine.name])
        study = replace(study, part_period=float(series.values[-1]) if series.unfinished else None)
        if not (calculation := fine.calculation):
            return study
        lines = tuple(map(of_series, calculation.lines))
        calculation = replace(
            calculation,
            terms=tuple((of_series(term), factor) for term, factor in calculation.terms),
            ended=tuple((of_series(term), factor) for term, factor in calculation.ended),
            lines=lines,
            joint=Joint([line.result for line in lines]),
        )
        return _as_calculated(study, calculation)

    by_name = {fine.name: of_series(fine) for fine in studies}

    def of_total(total: Total) -> Total:
        parts = [by_name[name] for name in total.parts]
        series = histories.added(parts, max(len(part.values) for part in parts))
        series = replace(series, name=total.study.name, keys=total.study.series.keys)
        return replace(total, study=_study(plan, refinement.plan, total.study, series, "sum"))

    return list(by_name.values()), list(map(of_total, totals))


def _study(plan: Plan, fine_plan: Plan, fine: Study, series: Series, rule: Rule) -> Study:
    below = _ahead(fine.series)
    above = _ahead(series)
    ahead = Ahead.of(below, above, len(fine.values), fine.horizon, plan.reach, rule)
    so_far = ahead.so_far(history_of(fine))
    forecast = ahead.weights @ fine.result.forecast
    forecast[0] += so_far
    result = unfitted(
        series.values,
        method=fine.result.method,
        forecast=forecast,
        distribution=partial(_distribution, fine.result.distribution, ahead.weights, so_far, rule),
        confidence=plan.confidence,
        members=fine.result.members,
    )
    season = series.season or 1
    shows_season = patterns.shows_season(series.values, season)
    return Study(
        series=series,
        result=result,
        season=season,
        shows_season=False,
        trial=_trial(plan, fine, series, rule, season if shows_season else 1),
        unusual=[],
        is_intermittent=fine.is_intermittent and bool((series.values == 0).mean() > _OFTEN),
        part_period=None,
        holiday_advice=fine.holiday_advice,
        alone=fine.alone and result,
        is_cost=fine.is_cost,
        so_far=so_far if ahead.behind.any() or fine.so_far is not None else None,
        fine=to_horizon(fine_plan, fine),
    )


def _ahead(series: Series) -> Calendar:
    assert series.calendar
    return series.calendar.from_position(len(series.values))


def _distribution(fine: Deferred, weights: Array, so_far: float, rule: Rule) -> Distribution:
    offset = np.zeros(len(weights))
    offset[0] = so_far
    sums = fine().of_sums(weights)
    return replace(sums.shifted(offset), grain=0.0 if rule == "mean" else sums.grain)


def _as_calculated(study: Study, calculation: Calculation) -> Study:
    """A margin's year is the year's profit over its revenue, not the average of its months."""
    study = replace(study, calculation=calculation)
    if not calculation.is_ratio:
        return study
    forecast = calculation.of([term.result.forecast for term, _ in calculation.terms], study.result.forecast)
    distribution = then(study.result.distribution, partial(Distribution.moved_to, point=forecast))
    return replace(study, result=replace(study.result, forecast=forecast, distribution=distribution))


def _trial(plan: Plan, fine: Study, series: Series, rule: Rule, season: int) -> Trial | None:
    """On the latest whole periods that the fine test covers. The simple rule works at the step asked for."""
    if fine.trial is None:
        return None
    below = _ahead(fine.series)
    above = _ahead(series)
    start = -len(fine.trial.actual)
    owners = owners_of(below, above, start, 0)
    first = int(owners[0])
    if count_before(below, above, first) < start:  # The fine test covers only part of it.
        first += 1
    count = min(-first, plan.horizon, len(series.values) - 1)
    if count < 1 or np.isnan(series.values[-count:]).all():
        return None
    # A fine period with no value is in no coarse one, so it is not forecast either.
    forecast = np.where(np.isnan(fine.trial.actual), np.nan, fine.trial.forecast)
    earlier = series.values[:-count]
    name = holdout.SEASONAL_NAIVE if 1 < season <= len(earlier) else holdout.NAIVE
    [by_rule] = METHODS[name]([earlier], count, season)
    if not isinstance(by_rule, Forecast):
        return None
    path = np.nan_to_num(gathered(forecast, owners + count, count, rule))
    return Trial(series.values[-count:], path, name, by_rule.forecast)
