"""Mixes in a repeat of the last season, where that did better than smoothing from earlier origins.

Models that are fitted one step ahead can go astray further on, as when a wobble in the low season is taken
for a change in the level and scales the whole of the next peak.
"""

import numpy as np

from xles.core.automatic.models.origins import Origins
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

# Set on M3, M1 and the prescription and livestock months.
_DISCOUNTED = 0.15  # of the least-squares share, which luck alone would often give it
_MOST = 0.8
_PRIOR = 2.0  # errors


def with_seasonal_naive(
    origins: Origins,
    values: Array,
    fitted: Array,
    lengths: Indices,
    season: int,
    tried: Array,
    forecast: Array,
) -> tuple[Array, Array, Array]:
    """The forecasts from the `origins` and those ahead, both mixed, and each row's mean share of the
    repeat."""
    filled = np.where(np.isnan(values), fitted, values)
    apart = origins.repeats(filled) - tried
    weights = np.where(np.isnan(apart), 0.0, origins.weights)
    apart, errors = (np.where(weights > 0, own, 0.0) for own in (apart, origins.actual - tried))
    # Each lead's share is the least-squares one over the leads up to it.
    gain, spread = (np.cumsum((weights * apart * own).sum(axis=2), axis=1) for own in (errors, apart))
    # Where the two differ in a few peaks alone, those few are all the evidence.
    leverage = weights[:, :1] * apart[:, :1] ** 2
    leverage /= leverage.sum(axis=2, keepdims=True) + 1e-300
    count = 1 / ((leverage * leverage).sum(axis=2) + 1e-300)
    shares = np.clip(gain / (spread + 1e-300) * count / (count + _PRIOR) - _DISCOUNTED, 0.0, _MOST)

    steps = np.arange(forecast.shape[1])
    repeat = np.take_along_axis(filled, lengths[:, None] - season + steps % season, axis=1)
    ahead = shares[:, np.minimum(steps, shares.shape[1] - 1)]
    return tried + shares[:, :, None] * apart, forecast + ahead * (repeat - forecast), shares.mean(axis=1)
