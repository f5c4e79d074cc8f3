"""The errors that the mixture made from earlier origins, as a prior and a record to calibrate by."""

from functools import partial

import numpy as np

from xles.core.automatic.calibration import Prior, Record, calibrated, level_scale, typical_std
from xles.core.automatic.models.multiseasonal.mixture import Mixture
from xles.core.distribution import Deferred, Distribution
from xles.core.model import Array

# Set with the numbers of `calibration`.
DRIFT = 0.01  # the share of the variance that each further row is expected to add
LASTING = 0.15  # the share that all steps have in common
WIDTH, WIDTH_BY_ROWS = 1.05, 4.0  # The members' weights were chosen to suit these very errors.
SHOCKS = 0.1
PLACE_PRIOR_OF_HOURS, PLACE_PRIOR = 4, 20  # cycles


def deferred_distribution(
    values: Array, mixture: Mixture, path: Array, horizon: int, day: int, week: int, floor: float
) -> Deferred:
    """`path` is the forecast from the last of `values` on, and the distribution is that of its last `horizon`."""
    targets = np.minimum(mixture.targets, len(values) - 1)
    errors = values[targets] - mixture.tried
    weights = np.where(np.isnan(errors), 0.0, mixture.recency)
    leads = errors.shape[1]
    growth = np.sqrt(1 + DRIFT * np.arange(max(len(path), leads)) / day)
    if not np.nansum(np.abs(errors) * weights) > 0:
        flat = Prior(0 * path, growth, 0 * path, 1.0)
        return partial(_of_horizon, path, flat, None, floor, horizon)

    errors = np.nan_to_num(errors)
    sizes, scale = level_scale(errors, mixture.tried, weights * mixture.rows / weights.sum(), path)
    cycle, place_prior = (day, PLACE_PRIOR_OF_HOURS) if day > 1 else (week, PLACE_PRIOR * week)
    by_place = _by_place(errors / sizes, weights, targets % cycle, cycle)
    by_place = 1 + mixture.rows / (mixture.rows + place_prior) * (by_place - 1)
    errors = errors / (sizes * by_place[targets % cycle])
    sigma = typical_std(errors / growth[:leads], weights)
    scale = scale * sigma * by_place[(len(values) + np.arange(len(path))) % cycle]
    scale *= WIDTH + WIDTH_BY_ROWS / mixture.rows

    rows = mixture.rows * weights.sum() ** 2 / (weights * weights).sum() / np.count_nonzero(weights)
    count = rows * np.sqrt(day) / np.sqrt(np.ceil(np.arange(1, leads + 1) / day))
    record = Record((errors / sigma).astype(np.float32), weights.astype(np.float32), count)
    prior = Prior(scale, growth, 0 * scale, degrees=rows, shocks=SHOCKS, shared=LASTING)
    return partial(_of_horizon, path, prior, record, floor, horizon)


def _by_place(errors: Array, weights: Array, places: Array, cycle: int) -> Array:
    """The mean absolute error at each place in the cycle, against that of all."""
    sizes = np.abs(errors) * weights
    counts = np.bincount(places.ravel(), weights.ravel(), cycle)
    means = np.bincount(places.ravel(), sizes.ravel(), cycle) / counts
    return np.where(counts > 0, means * weights.sum() / sizes.sum(), 1.0)


def _of_horizon(path: Array, prior: Prior, record: Record | None, floor: float, horizon: int) -> Distribution:
    return calibrated(path, prior, record, floor).of_periods(np.arange(len(path) - horizon, len(path)))
