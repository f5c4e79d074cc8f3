"""The errors that the mixture made from earlier origins, and the spread that follows from them."""

from functools import partial

import numpy as np

from xles.core.automatic import calibration
from xles.core.automatic.calibration import LevelScale, Record, Spread
from xles.core.automatic.models.multiseasonal.mixture import Mixture
from xles.core.distribution import Deferred, Distribution
from xles.core.model import Array

# Set with the numbers of `calibration`.
_DRIFT = 0.01  # the share of the variance that each further row is expected to add
_SHARED = 0.35  # the share that all steps have in common
_WIDTH, _WIDTH_BY_ROWS = 1.05, 4.0  # The members' weights were chosen to suit these very errors.
_SHOCKS = 0.1
_PLACE_PRIOR_OF_HOURS, _PLACE_PRIOR = 4, 20  # cycles


def deferred_distribution(
    values: Array, mixture: Mixture, path: Array, horizon: int, day: int, week: int, floor: float
) -> Deferred:
    """`path` is the forecast from the last of `values` on, and the distribution is that of its last
    `horizon`."""
    targets = np.minimum(mixture.targets, len(values) - 1)
    errors = (values[targets] - mixture.tried).T[None]
    weights = np.where(np.isnan(errors), 0.0, mixture.recency.T)
    leads, places = errors.shape[1], targets.T[None] % (cycle := day if day > 1 else week)
    growth = np.sqrt(1 + _DRIFT * np.arange(max(len(path), leads)) / day)[None]
    rows = mixture.rows * weights.sum() ** 2 / (weights * weights).sum() / np.count_nonzero(weights)
    count = rows * np.sqrt(day / np.ceil(np.arange(1, leads + 1) / day))[None]
    record = Record(np.nan_to_num(errors), mixture.tried.T[None], weights, count)

    by_level = LevelScale.fit(record, growth[:, :leads, None])
    errors = record.errors / by_level.at(record.forecasts)
    trust = mixture.rows / (mixture.rows + (_PLACE_PRIOR_OF_HOURS if day > 1 else _PLACE_PRIOR * week))
    by_place = 1 + trust * (_by_place(errors, weights, places, cycle) - 1)
    errors /= by_place[places]
    sigma = float(calibration.typical_std((errors / growth[:, :leads, None]).ravel(), weights.ravel()))
    errors /= sigma or 1.0
    growth = calibration.corrected_growth(growth, record._replace(errors=errors))
    scores = calibration.prior_scores(np.array([rows]), np.array([_SHOCKS]))
    scores = calibration.corrected_scores(scores, record._replace(errors=errors / growth[:, :leads, None]))

    scale = sigma * by_level.at(path[None])[0] * by_place[(len(values) + np.arange(len(path))) % cycle]
    scale *= _WIDTH + _WIDTH_BY_ROWS / mixture.rows
    spread = Spread(scale, growth[0, : len(path)], np.zeros(len(path)), scores[0], _SHARED)
    return partial(_of_horizon, path, spread, floor, horizon)


def _by_place(errors: Array, weights: Array, places: Array, cycle: int) -> Array:
    """The mean absolute error at each place in the cycle, against that of all."""
    sizes = np.abs(errors) * weights
    counts = np.bincount(places.ravel(), weights.ravel(), cycle)
    means = np.bincount(places.ravel(), sizes.ravel(), cycle) / counts
    return np.where(means > 0, means * weights.sum() / sizes.sum(), 1.0)


def _of_horizon(path: Array, spread: Spread, floor: float, horizon: int) -> Distribution:
    whole = calibration.distribution(path, spread, floor)
    return whole if horizon == len(path) else whole.of_periods(np.arange(len(path) - horizon, len(path)))
