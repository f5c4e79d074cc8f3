"""Averages along a series, with no loop over its periods. NaN is a gap."""

import numpy as np

from xles.core.model import Array


def fading(values: Array, alphas: Array) -> Array:
    """The average of all values so far, each counting 1 - alpha times as much as the next.

    `values` is [period, ...] with no gaps, and the result [alpha, period, ...].
    """
    kept = (1 - alphas).reshape(-1, *[1] * values.ndim)
    sums = np.repeat(values[None], len(alphas), axis=0)
    shift, carried = 1, kept
    while shift < len(values):
        sums[:, shift:] += carried * sums[:, :-shift]
        shift, carried = 2 * shift, np.where(carried > 1e-9, carried * carried, 0.0)
    counts = np.cumsum(kept.reshape(-1, 1) ** np.arange(len(values)), axis=1)
    return sums / counts.reshape(*counts.shape, *[1] * (values.ndim - 1))


def window_means(values: Array, width: int) -> Array:
    """The mean of the `width` periods around each, or of the first or last so many."""
    seen = ~np.isnan(values)
    sums, counts = (np.concatenate([[0.0], np.cumsum(part)]) for part in (np.where(seen, values, 0.0), seen))
    width = min(width, len(values))
    first = np.clip(np.arange(len(values)) - width // 2, 0, len(values) - width)
    count = counts[first + width] - counts[first]
    return (sums[first + width] - sums[first]) / np.where(count, count, np.nan)


def running_median(values: Array, reach: int) -> Array:
    """The median of each row and `reach` rows either side, mirrored at the ends. There are no gaps."""
    beside = np.pad(values, [(reach, reach)] + [(0, 0)] * (values.ndim - 1), mode="reflect")
    return np.sort([beside[first : first + len(values)] for first in range(2 * reach + 1)], axis=0)[reach]


def folded(values: Array, length: int) -> Array:
    """[cycle, place], with gaps after the end."""
    return np.concatenate([values, np.full(-len(values) % length, np.nan)]).reshape(-1, length)


def means(values: Array, axis: int) -> Array:
    """The mean of what is there, or NaN."""
    seen = ~np.isnan(values)
    count = seen.sum(axis=axis)
    return np.where(seen, values, 0.0).sum(axis=axis) / np.where(count, count, np.nan)


def place_means(values: Array, length: int) -> Array:
    """The mean at each place in a cycle, or 0 where there is no value."""
    return np.nan_to_num(means(folded(values, length), 0))


def swings(values: Array, length: int) -> Array:
    """How far each place in a cycle lies from the level, on average."""
    return place_means(values - window_means(values, length), length)


def scatter(errors: Array) -> float:
    """The standard deviation that errors would have if the largest fifth were in line with the rest."""
    sizes = np.abs(errors[~np.isnan(errors)])
    if not sizes.size:
        return 0.0
    rank = int(0.8 * (sizes.size - 1) + 0.5)
    return float(np.partition(sizes, rank)[rank]) / 1.2816


def repeats(points: Array, length: int) -> bool:
    """Whether the places of a cycle differ by more than noise would, by an F test."""
    left = points - window_means(points, length)
    limit = max(4 * scatter(left), 1e-9)
    table = folded(np.clip(left, -limit, limit), length)
    counts, profile = (~np.isnan(table)).sum(axis=0), np.nan_to_num(means(table, 0))
    places, spare = np.count_nonzero(counts) - 1, counts.sum() - np.count_nonzero(counts)
    if min(places, spare) < 1:
        return False
    between, within = counts @ profile**2 / places, np.nansum((table - profile) ** 2) / spare
    return bool(between > 1e-18 + within * np.exp(2.5 * np.sqrt(2 / places + 2 / spare)))
