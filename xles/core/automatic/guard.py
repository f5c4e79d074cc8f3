"""The last check: a forecast that is absurd beside the recent history gives way to a simple rule.

It is a net. Each kind of forecast that it catches on real series is a fault to mend in an earlier stage.
"""

from dataclasses import replace
from functools import partial

import numpy as np

from xles.core.automatic.history import History
from xles.core.automatic.prediction import Prediction
from xles.core.distribution import Distribution, comonotonic, then
from xles.core.findings import Finding, Kind, about
from xles.core.model import Array
from xles.core.robust import median, ramp

MOST_TIMES = 20.0
"""No figure lies further from 0 than so many times the largest value, and as much again for each length of
the history that it lies ahead."""
_MOST_TIMES_FOR_FORECAST = 4.0

# Set so that it fires on few real series, and helps on most of those.
_ABSURD = 4.0, 8.0  # the distance from the better simple rule, in units of that rule's own recent errors
_LEAST_ERROR = 0.1  # of the recent level
_RECENT = 12  # periods, or a season if that is longer
_LATEST = 5  # values, whose median is a rule too
_FEWEST_ERRORS = 4
_WORTH_A_FINDING = 0.1
_JUMP = 1.7  # times beyond the range of the five values, or the season, before
_BEFORE_JUMP = 5


def against_simple_rules(prediction: Prediction, values: Array, history: History) -> Prediction:
    """`values` is the history before it was screened, which the prediction has been brought back to."""
    forecast = prediction.forecast
    history.note(*_on_last_values(history, float(forecast[0])))
    window = max(_RECENT, history.season, history.peak_cycle)
    lags = {1, history.season, history.peak_cycle}
    rules = [rule for lag in sorted(lags) if (rule := _repeat(values, lag, window, len(forecast)))]
    if not rules or history.intermittency == 1:
        return prediction
    path, error, _ = min(rules, key=lambda rule: rule[2])
    # One odd value in a rule's path is no reason to give way, so the forecast must be far from them all.
    distance = np.abs(forecast - np.array([rule[0] for rule in rules])).min(axis=0)
    distance = np.minimum(distance, np.abs(forecast - median(values[-_LATEST:])))
    if (
        history.peak_cycle > 1
    ):  # A peak that recurs may move, so anything within the recent range is plausible.
        recent = values[-window:]
        distance = np.minimum(
            distance, np.maximum(forecast - np.fmax.reduce(recent), np.fmin.reduce(recent) - forecast)
        )
    pull = ramp(distance / error, *_ABSURD) * (1 - history.intermittency)
    if not pull.any():
        return prediction
    history.note(*about(Kind.GAVE_WAY, pull > _WORTH_A_FINDING, len(values)))
    mixing = partial(_giving_way, path, error, pull, history.floor)
    moved = forecast + pull * (np.nan_to_num(path) - forecast)
    return replace(prediction, forecast=moved, distribution=then(prediction.distribution, mixing))


def _repeat(values: Array, lag: int, window: int, steps: int) -> tuple[Array, Array, float] | None:
    """The rule that repeats the last `lag` values: its forecasts, their likely errors, and its recent
    error."""
    recent = values[-window - lag :]
    errors = recent[lag:] - recent[:-lag]
    errors = errors[errors == errors]
    if len(errors) < _FEWEST_ERRORS:
        return None
    size = float(np.sqrt(errors @ errors / len(errors)))
    latest = recent[-lag:] if lag > 1 else recent[recent == recent][-1:]
    rounds, place = np.divmod(np.arange(steps), lag)
    path = latest[place]
    drift = abs(float(errors.sum())) / len(errors)
    likely = np.maximum(size * np.sqrt(rounds + 1) + drift * rounds, _LEAST_ERROR * np.abs(path))
    return path, likely, size


def _giving_way(path: Array, error: Array, pull: Array, floor: float, own: Distribution) -> Distribution:
    rule = Distribution.normal(np.nan_to_num(path), np.nan_to_num(error), comonotonic).clipped(floor)
    return own.mixed(rule, pull, lasting=True)


def within_range(prediction: Prediction, values: Array, history: History) -> Prediction:
    """`values` is the history as it was given."""
    leads = np.arange(len(prediction.forecast))
    reach = np.fmax.reduce(np.abs(values)) * (1 + leads / np.count_nonzero(values == values))
    most = _MOST_TIMES_FOR_FORECAST * reach
    beyond = ~(np.abs(prediction.forecast) <= most)
    forecast = prediction.forecast
    if beyond.any():
        history.note(*about(Kind.HELD_IN_RANGE, beyond, len(values)))
        forecast = np.clip(np.nan_to_num(forecast), -most, most)
    holding = partial(_held, forecast, MOST_TIMES * reach)
    return replace(prediction, forecast=forecast, distribution=then(prediction.distribution, holding))


def _held(forecast: Array, most: Array, own: Distribution) -> Distribution:
    table = np.minimum(np.maximum(own.table, np.maximum(own.least, -most)), np.minimum(own.most, most))
    return replace(own, centre=forecast, table=table)


def _on_last_values(history: History, forecast: float) -> list[Finding]:
    """A warning where the forecast follows a last jump, or two, that was too unsure to count as an
    outlier."""
    before = history.used[-2 - max(history.season, _BEFORE_JUMP) : -2]
    least, most = np.fmin.reduce(before, initial=np.inf), np.fmax.reduce(before, initial=0.0)
    low, high = sorted((max(forecast, 0.0), max(float(history.used[-1]), 0.0)))
    is_far = (high < least or low > most) and not least / _JUMP <= (low * high) ** 0.5 <= most * _JUMP
    if (
        not is_far
        or not least > 0
        or len(before) < _BEFORE_JUMP
        or history.intermittency
        or history.peak_cycle > 1
    ):
        return []
    explained = history.unusual[-2:].any() or any(
        scenario.takes_sides for adjustment in history.adjustments for scenario in adjustment.scenarios
    )
    return [] if explained else [Finding(Kind.FOLLOWS_LAST_VALUES)]
