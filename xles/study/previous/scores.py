"""The track record in figures: miss and bias, how often the bounds held, and how the planner did."""

import math
from collections import defaultdict
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass

from xles.study.previous.record import Outcome


@dataclass(frozen=True)
class Score:
    """Over the periods that have both a forecast and an actual."""

    count: int
    miss: float
    """The mean absolute error."""
    bias: float
    """The mean of forecast minus actual."""
    scale: float
    """The mean actual; NaN where a share of it would mislead."""
    bounded: int
    held: int
    confidence: float
    """The share that the bounds were meant to hold when they were made, on average."""
    overridden: int
    """The periods with a number of the planner's."""
    closer: int
    """Those of them in which it lay closer to the actual than the forecast did."""
    override_miss: float
    replaced_miss: float
    """The forecast's miss in those same periods."""


def is_scored(outcome: Outcome) -> bool:
    return not math.isnan(outcome.forecast - outcome.actual)


def has_held(outcome: Outcome) -> bool | None:
    if math.isnan(outcome.lower + outcome.upper + outcome.actual):
        return None
    slack = 1e-9 * abs(outcome.actual)
    return outcome.lower - slack <= outcome.actual <= outcome.upper + slack


def score(outcomes: Iterable[Outcome]) -> Score:
    scored = [outcome for outcome in outcomes if is_scored(outcome)]
    held = [verdict for verdict in map(has_held, scored) if verdict is not None]
    misses = [
        (abs(o.override - o.actual), abs(o.forecast - o.actual)) for o in scored if not math.isnan(o.override)
    ]
    actuals = [outcome.actual for outcome in scored]
    return Score(
        count=len(scored),
        miss=_mean([abs(o.forecast - o.actual) for o in scored]),
        bias=_mean([o.forecast - o.actual for o in scored]),
        scale=_mean(actuals) if any(actuals) and min(actuals) >= 0 else math.nan,
        bounded=len(held),
        held=sum(held),
        confidence=_mean([outcome.confidence for outcome in scored if has_held(outcome) is not None]),
        overridden=len(misses),
        closer=sum(override < replaced for override, replaced in misses),
        override_miss=_mean([override for override, _ in misses]),
        replaced_miss=_mean([replaced for _, replaced in misses]),
    )


def by_series(outcomes: Iterable[Outcome]) -> dict[str, Score]:
    groups = defaultdict(list)
    for outcome in filter(is_scored, outcomes):
        groups[outcome.series].append(outcome)
    return {name: score(group) for name, group in groups.items()}


def added_up(outcomes: Iterable[Outcome], name: str, parts: Container[str]) -> list[Outcome]:
    """For each period, the sum over the parts that were scored in it. Its override is the Plan's total."""
    groups = defaultdict(list)
    for outcome in outcomes:
        if outcome.series in parts and is_scored(outcome):
            groups[outcome.period].append(outcome)
    sums = []
    for period, group in groups.items():
        changes = [o.override - o.forecast for o in group if not math.isnan(o.override)]
        forecast = sum(o.forecast for o in group)
        actual = sum(o.actual for o in group)
        planned = forecast + sum(changes) if changes else math.nan
        sums.append(Outcome(name, period, override=planned, forecast=forecast, actual=actual))
    return sums


def _mean(values: Sequence[float]) -> float:
    return sum(values) / len(values) if values else math.nan
