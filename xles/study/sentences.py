"""A study in plain words: its trend, its season, and how far to trust it."""

import math

import numpy as np

from xles.core.notes import Weight
from xles.core.phrases import counted
from xles.core.result import Forecast
from xles.study import holdout, patterns
from xles.study.cycles import Cycle
from xles.study.holdout import Trial
from xles.study.number_formats import percentage
from xles.study.patterns import Change
from xles.study.plan import METHODS, Plan
from xles.study.series import Study

STEADY = 0.0005
"""A change smaller than this share is no change to a reader."""
LARGE_MISS = 0.3
_CLOSE = 0.02


def confidence(plan: Plan) -> str:
    return f"{100 * plan.confidence:.10g}%"


def trend(study: Study) -> str:
    """The latest stretch against the one before. Whole seasons are compared, so that the season cancels."""
    values, numbers = study.values, study.numbers
    count = min(study.horizon, len(values) // 2)
    if 1 < study.season <= len(values) // 2:
        count = max(1, count // study.season) * study.season
    if not count:
        return "One value shows no trend."
    change = Change(patterns.average(values[-2 * count : -count]), patterns.average(values[-count:]))
    if math.isnan(change.before + change.after):
        return "Too many recent values are missing to measure a trend."
    stretch, gap = study.periods.stretch(count), change.after - change.before
    latest = f"The last {stretch} {'averaged' if count > 1 else 'came to'} {numbers.text(change.after)}"
    if abs(change.share) < STEADY or numbers.text(change.after) == numbers.text(change.before):
        return f"{latest}, the same as the {stretch} before."
    relative = study.takes_percentages and math.isfinite(change.share)
    size = percentage(change.share) if relative else numbers.difference(gap)
    return f"{latest}, {'up' if gap > 0 else 'down'} {size} on the {stretch} before."


def season(study: Study, plan: Plan) -> str:
    if study.borrowed:
        return "The history is too short to show its own season, so it takes that of the file's other series."
    if study.result.patterns:
        return " ".join(extremes(study, cycle) for cycle in study.cycles)
    every = study.periods.cycle_name(study.season)
    if study.season == 1:
        if plan.asked.season:
            return "The forecast has no season, as was asked."
        if frequency := study.series.frequency:
            return f"Figures that come {frequency.name} have no season."
        return "No pattern that repeats was found, so the forecast has no season."
    if not study.cycles:
        if study.uses_season:
            return f"The forecast repeats a pattern every {every}, on little evidence."
        needed = counted(2 * study.season, study.periods.noun)
        return f"It takes {needed} of values to tell a season from chance, so the forecast has none."
    if not study.shows_season:
        allowed = "allows for one, but it may be chance" if study.uses_season else "has none"
        return f"No clear pattern repeats every {every}. The forecast {allowed}."
    return extremes(study, study.cycles[0]) + " This forecast leaves the pattern out." * (
        not study.uses_season
    )


def extremes(study: Study, cycle: Cycle) -> str:
    high, low = int(np.nanargmax(cycle.effects)), int(np.nanargmin(cycle.effects))
    size = percentage if cycle.relative else study.numbers.difference
    return (
        f"Every {cycle.name} the high is {cycle.places[high]}, {size(cycle.effects[high])} above average, "
        f"and the low is {cycle.places[low]}, {size(cycle.effects[low])} below."
    )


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
    close = abs(trial.miss - trial.rule_miss) <= 0.03 * trial.rule_miss
    return close or miss(study, trial.miss) == miss(study, trial.rule_miss)


def trust(study: Study) -> str:
    trial = study.trial
    if trial is None:
        return "The history is too short to test this method on periods it has not seen."
    return (
        f"Tested on the last {study.periods.stretch(len(trial.actual))} without seeing the answers, this "
        f"method missed by {miss(study, trial.miss)} on average; {rule_name(study)} missed by "
        f"{miss(study, trial.rule_miss)}. {_verdict(study, trial)}"
    )


def _verdict(study: Study, trial: Trial) -> str:
    if is_tie(study):
        verdict = "There is little to choose between them"
    else:
        verdict = f"The {'method' if trial.miss < trial.rule_miss else 'simple rule'} did better"
    if study.is_intermittent:
        return f"{verdict}, but any forecast misses widely where demand is often 0."
    if study.share(trial.miss) > LARGE_MISS:
        return f"{verdict}. With so large a miss, the forecast is only a rough guide."
    if trial.miss < trial.rule_miss or is_tie(study):
        return f"{verdict}."
    close = study.share(trial.miss) < _CLOSE
    return f"{verdict}, {'though both came close' if close else 'so treat this forecast with care'}."


def method(study: Study, plan: Plan) -> str:
    """With its findings, other than the warnings, which are alerts."""
    result = study.result
    remarks = [study.periods.worded(one) for one in study.findings if one.severity < Weight.WARNING]
    if plan.is_live:
        named = f"{result.method}: {anatomy(result)}" if plan.method == "ets" else _named(result, plan)
        return " ".join((f"{named}.", *remarks))
    if len(result.members) > 1:
        return " ".join((f"Chosen automatically: a blend of {len(result.members)} models.", *remarks))
    only = result.members[0].method if result.members else result.method
    return " ".join((f"Chosen automatically: {only}.", *remarks))


def _named(result: Forecast, plan: Plan) -> str:
    if result.model and result.model.seasonal:
        return f"Holt-Winters with a season of {result.season_length}, {result.model.seasonal}"
    return METHODS[plan.method] + " for intermittent demand" * (plan.method == "croston")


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


def interval(study: Study, plan: Plan) -> str:
    if np.isnan(study.result.lower).all():
        return ""
    return (
        f"If the future behaves like the past, each {study.periods.noun} has about a {confidence(plan)} "
        "chance of falling between its lower and upper bound."
    )


def short_method(study: Study, plan: Plan) -> str:
    """For a row of the list of series."""
    result = study.result
    if plan.is_live:
        return result.method
    if study.is_intermittent:
        return "Automatic, intermittent"
    return "Automatic, seasonal" if study.shows_season and study.uses_season else "Automatic"
