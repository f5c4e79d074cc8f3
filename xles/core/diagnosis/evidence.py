"""Evidence that weighs in by degrees, and the medians that it is measured against."""

from typing import Any

import numpy as np

from xles.core.engine.optimiser import Indices, Mask
from xles.core.model import Array


def degree(evidence: Any, none: float, full: float) -> Any:
    """0 at `none`, 1 at `full` and in proportion between them. NaN is no evidence."""
    return np.fmin(np.fmax((evidence - none) / (full - none), 0.0), 1.0)


def lesser(one: Any, other: Any) -> Any:
    """What two estimates agree on: the one nearer to 0, or 0 where their signs differ."""
    return np.minimum(np.maximum(one, np.minimum(other, 0.0)), np.maximum(other, 0.0))


def middles(values: Array) -> tuple[Array, Array]:
    """The two middle values along the last axis, without the gaps. They are one value for an odd count."""
    ordered = np.sort(values, axis=-1).reshape(-1, values.shape[-1])
    counts, rows = (ordered == ordered).sum(axis=1), np.arange(len(ordered))
    low, high = ordered[rows, (counts - 1) // 2], ordered[rows, counts // 2]
    return low.reshape(values.shape[:-1]), high.reshape(values.shape[:-1])


def median(values: Array) -> Array:
    low, high = middles(values)
    return (low + high) / 2


def running_median(values: Array, lengths: Indices, width: int, stride: int = 1) -> Array:
    """The median of the `width` periods around each one, for rows of `lengths` periods. Near an end the
    window stops sliding rather than shrinks. It moves `stride` periods at a time."""
    count, periods = values.shape
    width = min(width, periods)
    windows = np.lib.stride_tricks.sliding_window_view(values, width, axis=1)[:, ::stride]
    first = np.minimum(np.arange(periods) - width // 2, lengths[:, None] - width)
    return median(windows)[np.arange(count)[:, None], np.maximum(first, 0) // stride]


def runs(marked: Mask) -> list[tuple[int, int]]:
    """Where each unbroken run of marks starts and stops."""
    padded = np.zeros(len(marked) + 2, dtype=bool)
    padded[1:-1] = marked
    edges = (padded[1:] != padded[:-1]).nonzero()[0].tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))
