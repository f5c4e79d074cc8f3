"""Tests the planned method on periods that it has not seen."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from xles.core.backtest import METHODS, Backtest, Informed, Method, backtest
from xles.core.model import Array
from xles.reading import Series
from xles.study import fitting
from xles.study.known import known_of
from xles.study.patterns import average
from xles.study.plan import Plan

OURS = "This report"
NAIVE = "Naive"
SEASONAL_NAIVE = "Seasonal naive"


@dataclass(frozen=True, eq=False)
class Trial:
    """The latest periods, held out: what happened, what the method said, and what a simple rule said."""

    actual: Array
    forecast: Array
    rule: str
    by_rule: Array

    @cached_property
    def miss(self) -> float:
        return average(np.abs(self.actual - self.forecast))

    @cached_property
    def rule_miss(self) -> float:
        return average(np.abs(self.actual - self.by_rule))


def share(miss: float, actual: Array) -> float:
    """An average miss as a share of the average actual. Unlike MAPE, it survives a few zeros."""
    size = average(np.abs(actual))
    return miss / size if size else math.nan


def held_out(plan: Plan, values: Array, season: int) -> int:
    """The periods to hold out: the horizon, but no more than a third of the history or than it can spare."""
    spare = len(values) - fitting.values_needed(plan, season)
    return max(0, min(plan.tested, len(values) // 3, spare))


def tests_of(plan: Plan, series: Sequence[Series]) -> list[Backtest | None]:
    """Test from one origin against the two naive rules. Limits are applied later, with the study's."""

    def run(group: list[Series], key: tuple[int, int | None]) -> list[Backtest | None]:
        h, season = key
        if not h:
            return [None] * len(group)
        methods: dict[str, Method] = {OURS: Informed(partial(fitting.forecast, plan)), NAIVE: METHODS[NAIVE]}
        if season != 1:
            methods[SEASONAL_NAIVE] = METHODS[SEASONAL_NAIVE]
        known = [known_of(one, 0, plan.holidays) for one in group]
        tests = backtest([one.values for one in group], h, season, 1, methods, known)
        return [test if isinstance(test, Backtest) else None for test in tests]

    seasons = [fitting.season_for(plan, one) for one in series]
    keys = [
        (held_out(plan, one.values, season or 1), season) for one, season in zip(series, seasons, strict=True)
    ]
    return fitting.by_group(series, keys, run)


def trial_of(test: Backtest | None, seasonal: bool) -> Trial | None:
    """The latest origin of a test. Repeating a season that is not there would be too easy a rule to beat."""
    if test is None or np.isnan(test.actual[-1]).all():
        return None
    ran = {score.method: score.forecasts[-1] for score in test.scores if not score.reason}
    rule = SEASONAL_NAIVE if seasonal and SEASONAL_NAIVE in ran else NAIVE
    return Trial(test.actual[-1], ran[OURS], rule, ran[rule]) if OURS in ran and rule in ran else None
