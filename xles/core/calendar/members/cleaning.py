"""Holds back the values that are far out of line, and says what they still mean for the forecast."""

from typing import NamedTuple

import numpy as np

from xles.core.calendar.averages import folded, means, running_median, scatter, window_means
from xles.core.calendar.members.mixture import filled
from xles.core.calendar.parts import Parts
from xles.core.calendar.scale import SLIGHT, SPARSE
from xles.core.engine.decomposition import quantile
from xles.core.engine.optimiser import Mask
from xles.core.model import Array

_CALMED = 2.0  # standard deviations at which an odd day is held
_UNUSUAL = 6.0
_FEWEST_PEAKS = 4
_DAYS_AROUND = 10
_NEW_LEVEL = (0.0, 0.0, 0.15, 0.5)
"""By the count of unusual days at the history's end, the chance that they are a new level."""


class Cleaning(NamedTuple):
    points: Array
    unusual: Mask
    shift: float
    """How far the latest days lie from the level, if two or more of them are unusual."""
    chance: float
    """That this shift will last."""


def clean(parts: Parts, points: Array) -> Cleaning:
    """`points` is the history on its scale, without its effects."""
    grid, seen = parts.grid, ~np.isnan(points)
    if np.mean(parts.usable[: len(points)][seen] == 0) > SPARSE:
        return Cleaning(points, np.zeros_like(seen), 0.0, 0.0)
    leaps = _lone_leaps(points, grid.day, grid.cycle) if grid.day > 1 else np.zeros(len(points))
    residuals = parts.adjustment.residuals - means(folded(np.where(seen, leaps, np.nan), grid.day), 1)
    open_rows = np.flatnonzero(~np.isnan(residuals))
    # The regression's level is stiff, and what lasts for weeks is the members' to follow.
    residuals[open_rows] -= running_median(residuals[open_rows], _DAYS_AROUND)
    noise = max(scatter(residuals), 1e-3)
    residuals = _unexpected(np.nan_to_num(residuals), grid.week, _CALMED * noise)
    odd = np.abs(residuals) > max(_UNUSUAL * noise, SLIGHT)
    excess = np.where(odd, residuals, residuals - np.clip(residuals, -_CALMED * noise, _CALMED * noise))
    odd &= ~parts.adjustment.trusted
    latest = (residuals * odd)[open_rows][::-1][: len(_NEW_LEVEL) - 1]
    run = int(np.cumprod(latest * latest[0] > 0).sum())
    return Cleaning(
        points - leaps - np.repeat(excess, grid.day)[: len(points)],
        seen & ((leaps != 0) | np.repeat(odd, grid.day)[: len(points)]),
        float(latest[np.abs(latest[:run]).argmin()]) if run > 1 else 0.0,
        _NEW_LEVEL[run],
    )


def _unexpected(residuals: Array, cycle: int, limit: Array | float) -> Array:
    """Residuals less what the same place showed in the cycles around: a shape may change for good."""
    if cycle == 1 or len(residuals) < 3 * cycle:
        return residuals
    front = -len(residuals) % cycle
    usual = running_median(np.pad(residuals, (front, 0)).reshape(-1, cycle), 2).ravel()[front:]
    return np.where((np.abs(usual) > limit) & (usual * residuals > 0), residuals - usual, residuals)


def _lone_leaps(points: Array, day: int, cycle: int) -> Array:
    """How far each period leaps from those beside it, where that is unusual for its time of day; else 0."""
    whole, length = filled(points, cycle), cycle if len(points) >= 3 * cycle else day
    shape = quantile(folded(whole - window_means(whole, length), length).T, 0.5)
    left = whole - np.resize(shape, len(whole))
    usual = quantile(np.abs(folded(np.diff(left, prepend=left[1]), day)).T, 0.75)
    limit = np.resize(np.maximum(_UNUSUAL * np.maximum(usual, np.median(usual)), SLIGHT), len(left))
    leaps = left - running_median(left, 2)
    far = np.abs(leaps) > limit
    for each in {day, length}:
        far &= np.abs(_unexpected(leaps, each, limit / 2)) > limit
    return np.where(far & ~np.isnan(points), leaps, 0.0)


def recurring(excess: Array) -> tuple[float, float]:
    """The mean and deviation of what unusual values add to a period, if peaks keep coming; else 0."""
    excess = excess[~np.isnan(excess)]
    starts = np.flatnonzero((excess > 0) & (np.roll(excess, 1) <= 0))
    if len(starts) < _FEWEST_PEAKS or starts[-1] - starts[0] < len(excess) / 3:
        return 0.0, 0.0
    excess = np.minimum(excess, np.partition(excess, -2)[-2])  # the largest may be a typo
    return (float(excess.mean()), float(excess.std())) if excess.mean() > 0 else (0.0, 0.0)
