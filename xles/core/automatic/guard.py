"""The last check: a forecast that is absurd beside the recent history gives way to a simple rule.

It is a net. Each kind of forecast that it catches on real series is a fault to mend in an earlier stage.
"""

import math
from functools import partial

import numpy as np

from xles.core import checks
from xles.core.automatic.history import History
from xles.core.automatic.last_values import warning_on_last_values
from xles.core.automatic.prediction import Prediction
from xles.core.distribution import SCORES, Distribution, comonotonic, then
from xles.core.findings import Kind, about
from xles.core.model import Array
from xles.core.robust import median, ramp

_MOST_TIMES_FOR_FORECAST = 4.0  # the largest value, and as much again for each length of the history ahead
_MOST_TIMES_FOR_QUANTILE = 1 + np.abs(SCORES)[:, None]  # so about 3 for a 95% bound
MOST_TIMES = _MOST_TIMES_FOR_FORECAST * float(_MOST_TIMES_FOR_QUANTILE.max())
"""No figure lies further from 0 than so many times the largest value, and as much again for each length of
the history that it lies ahead."""

# Set so that it fires on few real series, and helps on most of those.
_ABSURD = 4.0, 8.0  # the distance from the better simple rule, in units of that rule's own recent errors
_LEAST_ERROR = 0.1  # of the recent level
_RECENT = 12  # periods, or a season if that is longer
_LATEST = 5  # values, whose median is a rule too
_FEWEST_ERRORS = 4
_WORTH_A_FINDING = 0.1


def against_simple_rules(prediction: Prediction, values: Array, history: History) -> Prediction:
    """`values` is the history before it was screened, which the prediction has been brought back to."""
    forecast = prediction.forecast
    history.note(*warning_on_last_values(history, float(forecast[0])))
    window = max(_RECENT, history.season, history.peak_cycle)
    # No error counts as less than a share of the level, so this near the last value nothing is absurd.
    if np.abs(forecast - values[-1]).max() <= _ABSURD[0] * _LEAST_ERROR * np.abs(values[-window:]).min():
        return prediction
    lags = sorted({1, history.season, history.peak_cycle})
    errors = {lag: _recent_errors(values, lag, window) for lag in lags}
    sizes = {lag: _rms(errors[lag]) for lag in lags if len(errors[lag]) >= _FEWEST_ERRORS}
    if not sizes or history.intermittency == 1:
        return prediction
    best = min(sizes, key=sizes.__getitem__)
    path = _repeat(values, best, len(forecast))
    if (np.abs(forecast - path) <= _ABSURD[0] * sizes[best]).all():
        return prediction
    rounds = np.arange(len(forecast)) // best
    drift = abs(errors[best].sum()) / len(errors[best])
    error = np.maximum(sizes[best] * np.sqrt(rounds + 1) + drift * rounds, _LEAST_ERROR * np.abs(path))
    # One odd value in a rule's path is no reason to give way, so the forecast must be far from them all.
    distance = np.abs(forecast - np.array([_repeat(values, lag, len(forecast)) for lag in sizes])).min(axis=0)
    distance = np.minimum(distance, np.abs(forecast - median(values[-_LATEST:])))
    if history.peak_cycle > 1:
        # A peak that recurs may move, so anything within the recent range is plausible.
        recent = values[-window:]
        beyond = np.maximum(forecast - np.fmax.reduce(recent), np.fmin.reduce(recent) - forecast)
        distance = np.minimum(distance, beyond)
    pull = ramp(distance / error, *_ABSURD) * (1 - history.intermittency)
    if not pull.any():
        return prediction
    history.note(*about(Kind.GAVE_WAY, pull > _WORTH_A_FINDING, len(values)))
    mixing = partial(_giving_way, path, error, pull, history.floor)
    moved = forecast + pull * (np.nan_to_num(path) - forecast)
    return prediction._replace(forecast=moved, distribution=then(prediction.distribution, mixing))


def _repeat(values: Array, lag: int, steps: int) -> Array:
    """The forecasts of the rule that repeats the last `lag` values."""
    latest = values[-lag:] if lag > 1 else values[~np.isnan(values)][-1:]
    return latest[np.arange(steps) % lag]


def _recent_errors(values: Array, lag: int, window: int) -> Array:
    """Of that rule."""
    recent = values[-window - lag :]
    errors = recent[lag:] - recent[:-lag]
    return errors[~np.isnan(errors)]


def _rms(errors: Array) -> float:
    return math.sqrt(errors @ errors / len(errors))


def _giving_way(path: Array, error: Array, pull: Array, floor: float, modelled: Distribution) -> Distribution:
    rule = Distribution.normal(np.nan_to_num(path), np.nan_to_num(error), comonotonic).clipped(floor)
    return modelled.mixed(rule, pull, lasting=True)


def within_range(prediction: Prediction, values: Array, history: History) -> Prediction:
    """`values` is the history as it was given."""
    largest = np.fmax.reduce(np.abs(values))
    forecast = prediction.forecast
    if not np.abs(forecast).max() <= _MOST_TIMES_FOR_FORECAST * largest:
        most = _MOST_TIMES_FOR_FORECAST * largest * (1 + np.arange(len(forecast)) / checks.count(values))
        history.note(*about(Kind.HELD_IN_RANGE, ~(np.abs(forecast) <= most), len(values)))
        forecast = np.clip(np.nan_to_num(forecast), -most, most)
    holding = partial(_held, forecast, np.maximum(largest, np.abs(forecast)))
    return prediction._replace(forecast=forecast, distribution=then(prediction.distribution, holding))


def _held(forecast: Array, size: Array, modelled: Distribution) -> Distribution:
    """`size` is the largest value, or the forecast if that is larger. A model's floor moves with the offsets
    that are put back, and must not come to exclude the forecast."""
    most = _MOST_TIMES_FOR_QUANTILE * size
    floor = np.minimum(modelled.least, forecast)
    ceiling = np.maximum(modelled.most, forecast)
    table = np.minimum(np.maximum(modelled.table, np.maximum(floor, -most)), np.minimum(ceiling, most))
    return Distribution(forecast, table, modelled.correlation, floor, ceiling, modelled.grain)
