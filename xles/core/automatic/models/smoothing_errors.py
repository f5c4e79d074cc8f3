"""The errors of a combination of smoothing models: those that it implies, and those that it made."""

from typing import NamedTuple

import numpy as np

from xles.core.automatic.calibration import Prior, Record, calibrated, level_scale, typical_std
from xles.core.distribution import Distribution
from xles.core.model import Array

# Set with the numbers of `calibration`.
HALF_LIFE = 24.0  # values, of an error's say
SEASON_COST = 1.0  # the parameters that each place in the season counts as
WEIGHTS_COST = 2.0
TREND_DOUBT = 3.0  # 1 would do if a trend never changed
STEADY_TREND_DOUBT = 0.2  # the share of that which is left where the level hardly moves
DISAGREEMENT = 1.0
SHOCKS, SHOCKS_BY_COUNT, SHOCKS_BY_NOISE = 0.12, 1.0, 0.7
WIDTH = 1.0
_USUAL_COUNT, _USUAL_NOISE, _LEAST_NOISE, _MOST_SHOCKS = 30, 0.05, 0.025, 0.8
_DECLINE_VARIANCE, _MOST_DECLINE_VARIANCE = 0.04, 0.5  # what each step adds for a fading product, as a share
_LEADS = 12
_LATEST = 400  # values
_WIDEST = (
    0.5,
    1 / 8,
)  # The variance of a step stays below this share, and so much more a step, of the largest square.


class Smoothing(NamedTuple):
    """The members' mean weights."""

    alpha: float
    beta: float
    gamma: float
    phi: float
    season: int
    trended: float
    """The share of the members that have a trend."""
    decline: float


def distribution(
    model: Smoothing, values: Array, fitted: Array, forecast: Array, disagreement: Array, floor: float
) -> Distribution:
    count, steps = np.count_nonzero(~np.isnan(values)), len(forecast)
    seen = np.flatnonzero(~np.isnan(values))[-_LATEST:]
    errors = values[seen] - fitted[seen]
    weights = 0.5 ** (np.arange(len(seen))[::-1] / max(HALF_LIFE, 2 * model.season))
    sizes, sizes_ahead = level_scale(errors, fitted[seen], weights, forecast)
    # Errors within the sample are smaller than those outside it, by the parameters that were fitted.
    parameters = min(WEIGHTS_COST + SEASON_COST * (model.season - 1), 0.75 * count)
    optimism = np.sqrt(count / (count - parameters))
    errors = errors / sizes * optimism
    sigma = WIDTH * typical_std(errors, weights)
    if not sigma > 0:
        return calibrated(forecast, Prior(0 * forecast, 1 + 0 * forecast, disagreement, count), None, floor)

    leads = max(min(_LEADS, len(seen) // 3), 1)
    response = _impulse_response(model, max(steps, leads))
    growth = np.sqrt(np.cumsum(response * response))
    scale, lead = sigma * sizes_ahead, np.arange(1, steps + 1)
    # The error in the estimated trend and its own changes, the members' disagreement, and the pace of a fall.
    restless = STEADY_TREND_DOUBT + (1 - STEADY_TREND_DOUBT) * max(model.alpha, model.trended)
    lasting = TREND_DOUBT * restless * (scale * growth[:steps]) ** 2 * lead / len(values)
    lasting += DISAGREEMENT * disagreement**2
    lasting += (model.decline * forecast) ** 2 * np.minimum(_DECLINE_VARIANCE * lead, _MOST_DECLINE_VARIANCE)
    # Errors in proportion to a forecast, and a few wild values, would spread without limit.
    widest = np.maximum(np.abs(forecast), np.abs(values[seen]).max()) ** 2 * (_WIDEST[0] + _WIDEST[1] * lead)
    kept = np.sqrt(np.fmin(widest / ((scale * growth[:steps]) ** 2 + lasting), 1.0))

    effective = weights.sum() ** 2 / (weights @ weights)
    prior = Prior(
        scale * kept,
        growth,
        np.sqrt(lasting) * kept,
        degrees=effective * (1 - parameters / count),
        shocks=_shocks(scale[0] / (abs(forecast[0]) or np.nan), count),
    )
    return calibrated(forecast, prior, _record(errors / sigma, weights, response[:leads], effective), floor)


def _impulse_response(model: Smoothing, steps: int) -> Array:
    """What a unit error adds to the forecast 0, 1, 2 and more steps later."""
    lags = np.arange(1, steps)
    response = model.alpha * (1 + model.beta * np.cumsum(model.phi**lags))
    if model.season > 1:
        response += model.gamma * (1 - model.alpha) * (lags % model.season == 0)
    return np.append(1.0, response)


def _record(errors: Array, weights: Array, response: Array, effective: float) -> Record:
    """A linear model's error at any lead is its one-step errors since the origin, filtered by its response."""
    count, leads = len(errors), np.arange(len(response))
    targets = np.arange(count)[:, None] + leads
    known = targets < count
    targets = np.minimum(targets, count - 1)
    lags = leads - leads[:, None]
    carried = errors[targets] @ np.where(lags >= 0, response[lags], 0.0)
    return Record(carried, known * weights[targets], effective / (leads + 1))


def _shocks(noise: float, count: int) -> float:
    """A short, smooth history has yet to meet the shocks that every business meets. `noise` is the one-step
    error, as a share of the forecast."""
    smoothness = _USUAL_NOISE / np.fmax(noise, _LEAST_NOISE)
    return float(
        min(SHOCKS * (_USUAL_COUNT / count) ** SHOCKS_BY_COUNT * smoothness**SHOCKS_BY_NOISE, _MOST_SHOCKS)
    )
