"""Robust statistics, and evidence that weighs in by degrees. NaN is a gap throughout."""

from typing import Any

import numpy as np

from xles.core.engine.optimiser import Indices, Mask
from xles.core.model import Array

_NORMAL_80 = 1.2816  # four in five normal errors are smaller than this many standard deviations


def ramp(evidence: Any, none: float, full: float) -> Any:
    """0 at `none`, 1 at `full` and in proportion between them. NaN is no evidence."""
    share = (evidence - none) / (full - none)
    if isinstance(share, float):
        return min(share, 1.0) if share > 0 else 0.0
    return np.fmin(np.fmax(share, 0.0), 1.0)


def minmod(one: Any, other: Any) -> Any:
    """What two estimates agree on: the one nearer to 0, or 0 where their signs differ."""
    return np.minimum(np.maximum(one, np.minimum(other, 0.0)), np.maximum(other, 0.0))


def middle_values(values: Array) -> tuple[Array, Array]:
    """The two middle values along the last axis. They are one value for an odd count."""
    width = values.shape[-1]
    ordered = np.sort(values, axis=-1).reshape(-1, width)
    low = ordered[:, (width - 1) // 2].copy()
    high = ordered[:, width // 2].copy()
    gapped = np.isnan(ordered[:, -1]).nonzero()[0]  # Gaps are sorted to the end.
    if gapped.size:
        counts = np.isnan(ordered.take(gapped, axis=0)).argmax(axis=1)
        low[gapped] = ordered[gapped, (counts - 1) // 2]
        high[gapped] = ordered[gapped, counts // 2]
    return low.reshape(values.shape[:-1]), high.reshape(values.shape[:-1])


def median(values: Array) -> Array:
    """Along the last axis."""
    low, high = middle_values(values)
    return (low + high) / 2


def windows(values: Array, width: int, stride: int = 1) -> Array:
    """[row, window, place]: a window of `width` periods from every `stride`th period of each row."""
    firsts = np.arange(0, values.shape[1] - width + 1, stride)
    return values.take(firsts[:, None] + np.arange(width), axis=1)


def running_median(values: Array, lengths: Indices, width: int, stride: int = 1) -> Array:
    """The median of the `width` periods around each one, for rows of `lengths` periods. Near an end the
    window stops sliding rather than shrinks. It moves `stride` periods at a time."""
    count, periods = values.shape
    width = min(width, periods)
    medians = median(windows(values, width, stride))
    first = np.minimum(np.arange(periods) - width // 2, lengths[:, None] - width)
    return medians[np.arange(count)[:, None], np.maximum(first, 0) // stride]


def centred_median(values: Array, width: int) -> Array:
    """The `running_median` of one series."""
    return np.asarray(running_median(values[None], np.array([len(values)]), width)[0])


def robust_std(errors: Array) -> float:
    """The standard deviation that errors would have if the largest fifth were in line with the rest."""
    sizes = np.abs(errors[~np.isnan(errors)])
    if not sizes.size:
        return 0.0
    rank = int(0.8 * (sizes.size - 1) + 0.5)
    return float(np.partition(sizes, rank)[rank]) / _NORMAL_80


def runs(marked: Mask) -> list[tuple[int, int]]:
    """Where each unbroken run of marks starts and stops."""
    padded = np.zeros(len(marked) + 2, dtype=bool)
    padded[1:-1] = marked
    edges = (padded[1:] != padded[:-1]).nonzero()[0].tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))
