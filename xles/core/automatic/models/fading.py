"""Theta for a product that fades. Its straight line would carry the early, large falls on, straight to 0."""

import numpy as np

from xles.core.engine.optimiser import Mask
from xles.core.methods.theta import theta
from xles.core.model import Array
from xles.core.robust import ramp

# Set on the simulated histories, and checked on M3 and M1. Pairs are the ends of a ramp.
_LATEST = 3  # values, whose mean is the level
_FADED = 0.7, 0.45  # that level against the mean of the history
_LOG_OFFSET = 0.05  # of the level, for the sake of zeros
_JUDGED_ON = 8  # values
_WORSE = 0.9, 1.3  # the line's errors against those in logarithms


def thetas(values: Array, fitted_to: Mask) -> Array:
    """As `theta`, [method, row, period]. Where the level has fallen far, each method moves to its run on
    logarithms as far as that has lately missed less."""
    paths = np.array(theta(values, fitted_to))
    past = np.where(fitted_to, values[:, : fitted_to.shape[1]], 0.0)
    age = np.cumsum(fitted_to[:, ::-1], axis=1)[:, ::-1]
    level = (past * (age <= _LATEST)).sum(axis=1) / _LATEST
    faded = ramp(level * age[:, 0] / past.sum(axis=1), *_FADED)
    rows = np.flatnonzero((faded > 0) & (level > 0) & (past.min(axis=1) >= 0))
    if not rows.size:
        return paths
    offset = _LOG_OFFSET * level[rows, None]
    in_logs = np.exp(theta(np.log(values[rows] + offset), fitted_to[rows])) - offset
    judged = fitted_to[rows] & (age[rows] <= _JUDGED_ON)

    def missed(forecasts: Array) -> Array:
        return np.where(judged, np.abs(forecasts[:, :, : past.shape[1]] - past[rows]), 0.0).sum(axis=2)

    share = faded[rows] * ramp(np.nan_to_num(missed(paths[:, rows]) / missed(in_logs)), *_WORSE)
    paths[:, rows] += np.where(share[:, :, None] > 0, share[:, :, None] * (in_logs - paths[:, rows]), 0.0)
    return paths
