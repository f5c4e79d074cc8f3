"""A study in plain words: its trend, its season, and how far to trust it."""

import math

import numpy as np

from xles.core.findings import Finding, Kind
from xles.core.notes import Weight
from xles.core.phrases import counted
from xles.core.result import Forecast
from xles.study import holdout
from xles.study.cycles import Cycle
from xles.study.headline import amount_numbers, cycle_lengths, past_amount
from xles.study.number_formats import percentage
from xles.study.plan import METHODS, Plan
from xles.study.series import Study

_STEADY = 0.0005
"""A change smaller than this share is no change to a reader."""
LARGE_MISS = 0.3
# A simple rule wins one test in a while by luck, so only a clear loss that matters counts against a method.
_CLEAR_LOSS = 1.5
_SMALL_MISS = 0.05
_ALIKE = 0.1
_MOST_NAMED = 3
_CLOSED = -0.995
"""An effect below this is a closure, which has a sentence of its own, rather than a low."""
_NOT_NEWS = {
    Kind.RECONCILED,
    Kind.RECONCILED_UP,
    Kind.RECONCILED_DOWN,
    Kind.BORROWED_SEASON,
    Kind.SEASON_IS_NOISE,
    Kind.SEASON_TOO_LONG,
}
"""Findings that a page's other sentences cover, or that nearly every series has."""


def confidence(plan: Plan) -> str:
    return f"{100 * plan.confidence:.10g}%"


def trend(study: Study) -> str:
    """The latest stretch against a year before, or else in whole seasons against the stretch before it."""
    length = len(study.values)
    count = min(study.horizon, length // 2)
    if 1 < study.season <= length // 2:
        count = max(1, count // study.season) * study.season
    if not count:
        return "One value shows no trend."
    stretch = study.periods.stretch(count)
    year, _ = cycle_lengths(study.series.frequency)
    is_yearly = 1 < year <= length - count and count <= year
    lag = year if is_yearly else count
    stretches = slice(length - count, length), slice(length - count - lag, length - lag)
    if any(np.isnan(study.values[periods]).mean() > 0.5 for periods in stretches):
        return "Too many recent values are missing to measure a trend."
    is_average = not (study.series.adds_up or study.ratio or count == 1)
    after, before = (past_amount(study, back, count) for back in (count, count + lag))
    numbers = amount_numbers(study)
    latest = f"The last {stretch} {'averaged' if is_average else 'came to'} {numbers.text(after)}"
    earlier = "a year before" if is_yearly else f"the {stretch} before"
    share = after / before - 1 if before > 0 and after >= 0 else math.nan
    if abs(share) < _STEADY or numbers.text(after) == numbers.text(before):
        return f"{latest}, the same as {earlier}."
    is_relative = study.takes_percentages and math.isfinite(share)
    size = percentage(share) if is_relative else numbers.difference(after - before)
    return f"{latest}, {'up' if after > before else 'down'} {size} on {earlier}."


def season(study: Study, plan: Plan) -> str:
    study = study.modelled
    if study.follows and not study.shows_season:
        return f"Any season in the forecast is that of {study.follows.title}."
    if study.borrowed:
        return "The history is too short to show its own season, so that of similar series is used."
    if study.result.patterns:
        return " ".join(extremes(study, cycle) for cycle in study.cycles)
    every = study.periods.cycle_name(study.season)
    if study.season == 1:
        if plan.asked.season:
            return "The forecast has no season, as was asked."
        if frequency := study.series.frequency:
            return f"Figures that come {frequency.name} have no season."
        return "No pattern that repeats was found, so the forecast has no season."
    if not study.has_cycles:
        if study.uses_season:
            return f"The forecast repeats a pattern every {every}, on little evidence."
        needed = counted(2 * study.season, study.periods.noun)
        return f"It takes {needed} of values to tell a season from chance, so the forecast has none."
    if not study.shows_season:
        allowed = "allows for one, but it may be chance" if study.uses_season else "has none"
        return f"No clear pattern repeats every {every}. The forecast {allowed}."
    shown = extremes(study, study.cycles[0])
    return shown if study.uses_season else f"{shown} This forecast leaves the pattern out."


def extremes(study: Study, cycle: Cycle) -> str:
    high = int(np.nanargmax(cycle.effects))
    low = int(np.nanargmin(cycle.effects))
    size = percentage if cycle.relative else study.numbers.difference
    is_averaged = cycle.name == "day" and any(other.name == "week" for other in study.cycles)
    opening = "On an average day" if is_averaged else f"Every {cycle.name}"
    peak = f"{opening} the high is {cycle.places[high]}, {size(cycle.effects[high])} above average"
    has_closures = any(finding.kind is Kind.CLOSED_PLACES for finding in study.findings)
    if has_closures and cycle.relative and cycle.effects[low] < _CLOSED:
        return f"{peak}."
    return f"{peak}, and the low is {cycle.places[low]}, {size(cycle.effects[low])} below."


def rule_name(study: Study) -> str:
    """The simple rule that the method was tested against."""
    assert study.trial
    return repeating(study, study.trial.rule)


def repeating(study: Study, rule: str) -> str:
    if rule == holdout.NAIVE:
        return "repeating the last value"
    cycle = study.periods.cycle(study.season)
    return f"repeating last {cycle}" if cycle in ("year", "week") else f"repeating the last {cycle}"


def miss(study: Study, size: float) -> str:
    share = study.share(size)
    return percentage(share) if math.isfinite(share) else study.numbers.difference(size)


def is_tie(study: Study) -> bool:
    trial = study.trial
    assert trial
    is_close = abs(trial.miss - trial.rule_miss) <= _ALIKE * trial.rule_miss
    return is_close or miss(study, trial.miss) == miss(study, trial.rule_miss)


def lost_clearly(study: Study) -> bool:
    trial = study.trial
    assert trial
    is_small = study.share(trial.miss) < _SMALL_MISS
    return trial.miss > _CLEAR_LOSS * trial.rule_miss and not is_small and not is_tie(study)


def trust(study: Study) -> str:
    trial = study.trial
    if trial is None and study.follows:
        return f"It has no test of its own, since its forecast follows that of {study.follows.title}."
    if trial is None:
        return "The history is too short to test this method on periods it has not seen."
    tested = (
        f"In a test on the last {study.periods.stretch(len(trial.actual))}, this method missed by "
        f"{miss(study, trial.miss)} on average; {rule_name(study)} missed by {miss(study, trial.rule_miss)}."
    )
    if study.is_intermittent:
        return f"{tested} Any forecast misses widely where the value is often 0."
    if lost_clearly(study):
        return f"{tested} The simple rule did much better, so treat this forecast with care."
    if study.share(trial.miss) > LARGE_MISS:
        return f"{tested} The forecast of a single {study.periods.noun} is only a rough guide."
    return tested


def method(study: Study, plan: Plan) -> str:
    """With its findings, other than the warnings, which are alerts."""
    gathered = f"Each {study.periods.noun} is built from the forecasts of its {study.modelled.periods.noun}s."
    how = [gathered] if study.fine else []
    study = study.modelled
    result = study.result
    if study.follows:
        return " ".join(map(study.worded, study.findings))
    if plan.is_live:
        name = f"{result.method}: {anatomy(result)}" if plan.method == "ets" else _named(result, plan)
    elif len(result.members) > 1:
        name = f"Chosen automatically: a blend of {len(result.members)} models"
    else:
        name = f"Chosen automatically: {result.members[0].method if result.members else result.method}"
    findings = (one for one in study.findings if one.severity < Weight.WARNING and one.kind not in _NOT_NEWS)
    remarks = [_remark(study, finding) for finding in findings]
    return " ".join(remarks if study.calculation else [f"{name}.", *how, *remarks])


def _remark(study: Study, finding: Finding) -> str:
    """A page lists unusual periods in a table, so its sentence only counts them."""
    if finding.kind is Kind.OUTLIER and len(finding.periods) > _MOST_NAMED:
        return f"{counted(len(finding.periods), f'unusual {study.periods.noun}')} were treated as one-offs."
    return study.periods.worded(finding)


def _named(result: Forecast, plan: Plan) -> str:
    if result.model and result.model.seasonal:
        return f"Holt-Winters with a season of {result.season_length}, {result.model.seasonal}"
    name = METHODS[plan.method]
    return f"{name} for intermittent demand" if plan.method == "croston" else name


def anatomy(result: Forecast) -> str:
    """The parts of a model, for a reader who does not know its code."""
    model = result.model
    if model is None:
        return "an average of demand that is often 0"
    slope = "no trend" if model.beta is None else "a trend" if model.phi == 1 else "a trend that levels off"
    if model.seasonal is None:
        return f"a level, {slope} and no season"
    acts = "grows with" if model.seasonal.multiplies else "adds to"
    return f"a level, {slope} and a season that {acts} the level"


def chance(study: Study, share: float) -> str:
    """Of doing as well as the budget."""
    if math.isnan(share):
        return ""
    size = "under 1%" if share < 0.005 else "over 99%" if share > 0.995 else f"{share:.0%}"
    return f"{size} chance of {'keeping to' if study.is_cost else 'reaching'} it"


def interval(study: Study, plan: Plan) -> str:
    if np.isnan(study.result.lower).all():
        return ""
    return (
        f"If the future behaves like the past, each {study.periods.noun} has about a {confidence(plan)} "
        "chance of falling between its lower and upper bound."
    )
