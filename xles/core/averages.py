"""Averages along one series, with no loop over its periods. NaN is a gap."""

import math

import numpy as np

from xles.core.model import Array

_NEGLIGIBLE = 1e-30  # A weight is held above this, as numbers that underflow are slow.


def mean(values: Array, axis: int = 0) -> Array:
    """Of what is there; NaN, and no warning, where nothing is."""
    seen = ~np.isnan(values)
    count = seen.sum(axis=axis)
    return np.where(seen, values, 0.0).sum(axis=axis) / np.where(count, count, np.nan)


def ewma(values: Array, alphas: Array) -> Array:
    """The average of all values so far, each counting 1 - alpha times as much as the next.

    `values` is [period, ...] with no gaps, the `alphas` are above 0, and the result is [alpha, period, ...].
    It is a parallel prefix sum, which on years of hours is many times quicker than the engine's loop.
    """
    discount = (1 - alphas).reshape(-1, *[1] * values.ndim)
    sums = values[None].repeat(len(alphas), axis=0)
    lag = 1
    carried = discount
    while lag < len(values):
        sums[:, lag:] += carried * sums[:, :-lag]
        lag *= 2
        carried = carried * carried
        carried[carried < 1e-18] = 0.0
    log_discount = np.log(np.maximum(1 - alphas, _NEGLIGIBLE))[:, None]
    log_faded = np.maximum(log_discount * np.arange(1, len(values) + 1), math.log(_NEGLIGIBLE))
    counts = (1 - np.exp(log_faded)) / alphas[:, None]
    return sums / counts.reshape(*counts.shape, *[1] * (values.ndim - 1))


def centred_mean(values: Array, width: int) -> Array:
    """The mean of the `width` periods around each, or of the first or last so many."""
    seen = ~np.isnan(values)
    sums = np.append(0.0, np.cumsum(np.where(seen, values, 0.0)))
    counts = np.append(0, np.cumsum(seen))
    width = min(width, len(values))
    first = np.minimum(np.maximum(np.arange(len(values)) - width // 2, 0), len(values) - width)
    count = counts[first + width] - counts[first]
    return (sums[first + width] - sums[first]) / np.where(count, count, np.nan)


def folded(values: Array, length: int) -> Array:
    """[cycle, place], with gaps after the end."""
    return np.concatenate([values, np.full(-len(values) % length, np.nan)]).reshape(-1, length)


def place_means(values: Array, length: int) -> Array:
    """The mean at each place in a cycle, or 0 where there is no value."""
    means = mean(folded(values, length))
    return np.where(np.isnan(means), 0.0, means)


def seasonal_profile(values: Array, length: int) -> Array:
    """How far each place in a cycle lies from the level, on average."""
    return place_means(values - centred_mean(values, length), length)
