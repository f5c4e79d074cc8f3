"""The errors of a combination of smoothing models: those that it implies, and those that it made.

Arrays are [series, period] or [series, step].
"""

from typing import NamedTuple

import numpy as np

from xles.core.automatic import calibration
from xles.core.automatic.calibration import LevelScale, Record, Spread
from xles.core.automatic.models.origins import Origins
from xles.core.engine.batches import row_counts
from xles.core.engine.decomposition import by_season
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

# Set with the numbers of `calibration`.
_WEIGHTS_COST = 2.0  # parameters, besides the season's indices
_TREND_DOUBT = 1.7  # 1 would do if a trend never changed
_STEADY_TREND_DOUBT = 0.2  # the share of that which is left where the level hardly moves
_SHOCKS, _SHOCKS_BY_NOISE = 0.15, 1.0
_WIDTH = 0.97
_SHARED = 0.06  # of the variance, common to all steps; set on the totals of three months
_MOST_PARAMETERS = 0.75  # of the values
_USUAL_COUNT, _USUAL_NOISE, _LEAST_NOISE, _MOST_SHOCKS = 30, 0.05, 0.025, 0.8

# Set on the simulated histories.
_DECLINE_VARIANCE, _MOST_DECLINE_VARIANCE = 0.04, 0.5  # what each step adds for a fading product, as a share
_WIDEST, _WIDEST_A_STEP = 0.5, 0.125  # the variance of a step, against the square of the largest value


class Smoothing(NamedTuple):
    """The members' mean weights, [series, 1]."""

    alpha: Array
    beta: Array
    gamma: Array
    phi: Array
    trended: Array
    """The share of the members that have a trend."""
    decline: Array
    season: int


def spreads(
    model: Smoothing, values: Array, origins: Origins, tried: Array, forecast: Array, disagreement: Array
) -> list[Spread]:
    """`tried` are the forecasts from the `origins`, [series, lead, origin]."""
    count, leads, steps = row_counts(values), tried.shape[1], forecast.shape[1]
    # Errors within the sample are smaller than those outside it, by the parameters that were fitted.
    places = np.count_nonzero(row_counts(by_season(values, model.season)), axis=1)
    parameters = np.minimum(_WEIGHTS_COST + places - 1, _MOST_PARAMETERS * count)
    unspent = 1 - parameters / count
    errors = np.where(origins.weights > 0, origins.actual - tried, 0.0) / np.sqrt(unspent)[:, None, None]
    record = Record(errors, tried, origins.weights, origins.count)

    response = _impulse_response(model, max(steps, leads))
    growth = np.sqrt(np.cumsum(response * response, axis=1))
    by_level = LevelScale.fit(record, growth[:, :leads, None])
    errors = errors / by_level.at(tried)
    sigma = calibration.typical_std(errors[:, 0], origins.weights[:, 0])
    errors = errors / np.where(sigma > 0, sigma, 1.0)[:, None, None]
    growth = calibration.corrected_growth(growth, record._replace(errors=errors))
    record = record._replace(errors=errors / growth[:, :leads, None])
    scale, growth = _WIDTH * sigma[:, None] * by_level.at(forecast), growth[:, :steps]

    # The error in the estimated trend and its own changes, the members' disagreement, and the pace of a fall.
    lead, fresh = np.arange(1, steps + 1), (scale * growth) ** 2
    restless = _STEADY_TREND_DOUBT + (1 - _STEADY_TREND_DOUBT) * np.maximum(model.alpha, model.trended)
    lasting = _TREND_DOUBT * restless * fresh * lead / count[:, None]
    lasting += disagreement
    lasting += (model.decline * forecast) ** 2 * np.minimum(_DECLINE_VARIANCE * lead, _MOST_DECLINE_VARIANCE)
    # Errors in proportion to a forecast, and a few wild values, would spread without limit.
    largest = np.maximum(np.abs(forecast), np.fmax.reduce(np.abs(values), axis=1, keepdims=True))
    kept = np.sqrt(np.fmin(largest**2 * (_WIDEST + _WIDEST_A_STEP * lead) / (fresh + lasting), 1.0))

    shocks = _shocks(scale[:, 0] / np.abs(forecast[:, 0]), count)
    scores = calibration.prior_scores(origins.count[:, 0] * unspent, shocks)
    scores = calibration.corrected_scores(scores, record)
    return [
        Spread(*own, _SHARED)
        for own in zip(scale * kept, growth, np.sqrt(lasting) * kept, scores, strict=True)
    ]


def _impulse_response(model: Smoothing, steps: int) -> Array:
    """What a unit error adds to the forecast 0, 1, 2 and more steps later."""
    lags = np.arange(steps)
    damping = np.cumprod(np.where(lags > 0, model.phi, 1.0), axis=1)
    response = model.alpha * (1 + model.beta * (np.cumsum(damping, axis=1) - 1))
    if model.season > 1:
        response += model.gamma * (1 - model.alpha) * (lags % model.season == 0)
    response[:, 0] = 1.0
    return response


def _shocks(noise: Array, count: Indices) -> Array:
    """A short, smooth history has yet to meet the shocks that every business meets. `noise` is the one-step
    error, as a share of the forecast."""
    shortness, smoothness = _USUAL_COUNT / count, _USUAL_NOISE / np.fmax(noise, _LEAST_NOISE)
    return np.minimum(_SHOCKS * shortness * smoothness**_SHOCKS_BY_NOISE, _MOST_SHOCKS)
