"""Lines of accounts that fall due once a year or a quarter, and are 0 in between."""

from dataclasses import replace
from functools import partial

import numpy as np

from xles.core.distribution import Distribution, comonotonic
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.study.holdout import Trial
from xles.study.series import Study

_MOST_DUE = 1 / 3
"""The share of periods in which a bill may fall due."""
_LEAST_CHANGE = 0.05
"""The standard deviation of a bill's change in a year, as a share of it, where the past shows less."""
_OF_DEMAND = {Kind.CLOSED_PLACES, Kind.FEW_VALUES}
"""Findings that take the periods between bills for closed ones, and do not count them as values."""


def as_bill(study: Study) -> Study:
    """Demand that is seen twice a year apart may be chance, but in accounts it is a bill that will recur.

    So its latest amount is repeated, unless the method has found the pattern itself.
    """
    result = study.result
    frequency = study.series.frequency
    season = frequency.season if frequency and frequency.unit == "month" else 1
    if not (cycle := _cycle(study.values, season)):
        return study
    forecast = _repeated(study.values, cycle, study.horizon)
    due = Finding(Kind.FIXED_PERIODS, figures=(int(np.count_nonzero(study.values[-cycle:])), cycle))
    if np.array_equal(result.forecast != 0, forecast != 0):
        others = (finding for finding in result.findings if finding.kind not in _OF_DEMAND)
        result = replace(result, findings=(due, *others))
    else:
        fitted = np.append(np.full(cycle, np.nan), study.values[:-cycle])
        changes = (study.values / np.where(fitted == 0, np.nan, fitted) - 1)[study.values != 0]
        change = max(float(np.sqrt(np.nanmean(changes**2))), _LEAST_CHANGE)
        std = np.abs(forecast) * change * np.sqrt(np.arange(study.horizon) // season + 1)
        result = replace(
            result,
            forecast=forecast,
            fitted=fitted,
            distribution=partial(Distribution.normal, forecast, std, comonotonic),
            findings=(due,),
            intermittent=False,
        )
    return replace(study, result=result, trial=_trial(study, season), is_intermittent=False)


def _trial(study: Study, season: int) -> Trial | None:
    """The test repeats the bill too, if the periods before those held out already show it."""
    trial = study.trial
    if trial is None:
        return None
    training = study.values[: -len(trial.actual)]
    cycle = _cycle(training, season)
    if cycle is None:
        return trial
    forecast = _repeated(training, cycle, len(trial.actual))
    has_pattern = np.array_equal(trial.forecast != 0, forecast != 0)
    return trial if has_pattern else replace(trial, forecast=forecast)


def _cycle(values: Array, season: int) -> int | None:
    """The shortest part of the season in which the same few periods have an amount, time after time."""
    is_due = values != 0
    if np.isnan(values).any() or not is_due.any():
        return None
    first = int(is_due.argmax())
    for cycle in (length for length in range(2, season + 1) if season % length == 0):
        count = is_due[-cycle:].sum()
        recurs = np.array_equal(is_due[first + cycle :], is_due[first : max(len(values) - cycle, first)])
        fewest_cycles = 2 if cycle == season else 3
        if recurs and 0 < count <= _MOST_DUE * cycle and is_due.sum() >= fewest_cycles * count:
            return cycle
    return None


def _repeated(values: Array, cycle: int, horizon: int) -> Array:
    return np.resize(values[-cycle:], horizon)
