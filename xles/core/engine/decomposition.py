"""Classical decomposition and straight lines, for rows of series with gaps: the first guess at the starts."""

import numpy as np

from xles.core.engine.batches import row_counts
from xles.core.engine.recurrence import LEVEL, PHI, SEASON, TREND, Family
from xles.core.model import Array

_FAR = 3.0  # times the upper quartile of the distances from a median


def row_mean(values: Array, axis: int = 1) -> Array:
    """The mean of what is not missing; NaN where all is."""
    present = ~np.isnan(values)
    return np.where(present, values, 0.0).sum(axis=axis) / present.sum(axis=axis)


def quantile(values: Array, share: float) -> Array:
    """Along the last axis, without the gaps. numpy's own takes a Python call for each row."""
    ordered = np.sort(values, axis=-1)
    place = share * np.maximum((values == values).sum(axis=-1) - 1, 0)
    starts = np.arange(0, values.size, values.shape[-1]).reshape(place.shape)
    below = ordered.take(starts + place.astype(np.intp))
    above = ordered.take(starts + np.ceil(place).astype(np.intp))
    return (below + above) / 2


def line(values: Array) -> tuple[Array, Array]:
    """The least-squares line of each row: its height just before the first period, and its slope."""
    time = np.where(np.isnan(values), np.nan, np.arange(1.0, values.shape[1] + 1))
    middle, height = row_mean(time), row_mean(values)
    time -= middle[:, None]
    spread = row_mean(time * time)
    slope = np.where(spread > 0, row_mean(time * (values - height[:, None])) / spread, 0.0)
    return height - slope * middle, slope


def by_season(values: Array, length: int) -> Array:
    """Rows folded into [row, cycle, place in the season]."""
    folded = np.full((len(values), -(-values.shape[1] // length) * length), np.nan)
    folded[:, : values.shape[1]] = values
    return folded.reshape(len(values), -1, length)


def repeated(indices: Array, periods: int) -> Array:
    """The index of each of `periods` periods."""
    return indices.take(np.arange(periods) % indices.shape[1], axis=1)


def _centred_average(values: Array, length: int) -> Array:
    """The centred moving average over one season, bridging gaps; NaN at both ends."""
    bridged, present = values - values[:, :1], ~np.isnan(values)
    for row in np.flatnonzero((present[:, 1:] & ~present[:, :-1]).any(axis=1)):
        known = np.flatnonzero(present[row])
        bridged[row, : known[-1]] = np.interp(np.arange(known[-1]), known, bridged[row, known])
    totals = np.concatenate([np.zeros((len(values), 1)), np.cumsum(bridged, axis=1)], axis=1)
    means = (totals[:, length:] - totals[:, :-length]) / length
    if length % 2 == 0:
        means = (means[:, 1:] + means[:, :-1]) / 2
    average = np.full_like(values, np.nan)
    average[:, length // 2 : length // 2 + means.shape[1]] = means
    return average + values[:, :1]


def _to_the_ends(average: Array, length: int, multiplies: bool) -> Array:
    """Carry a centred average on, at half the pace of its first and last season."""
    rows, time = np.arange(len(average))[:, None], np.arange(average.shape[1])
    first = length // 2
    last = np.maximum(first + row_counts(average)[:, None] - 1, first)
    reach = np.minimum(length, last - first)
    path = np.log(average) if multiplies else average
    early = (path[rows, first + reach] - path[rows, first]) / np.maximum(reach, 1)
    late = (path[rows, last] - path[rows, last - reach]) / np.maximum(reach, 1)
    nearest = np.minimum(np.maximum(time, first), last)
    change = np.clip(time - nearest, -length, length) * np.where(time < first, early, late) / 2
    return average[rows, nearest] * np.exp(change) if multiplies else average[rows, nearest] + change


def detrended(values: Array, length: int, multiplies: bool) -> Array:
    """Each value against the centred average, folded by season."""
    average = _to_the_ends(_centred_average(values, length), length, multiplies)
    return by_season(values / average if multiplies else values - average, length)


def season_swings(values: Array, length: int, multiplies: bool) -> Array:
    """The `detrended` rows, with values far from their place's median pulled in, so that one odd year does
    not set the pattern."""
    folded = detrended(values, length, multiplies)
    typical = quantile(folded.transpose(0, 2, 1).copy(), 0.5)[:, None]
    reach = _FAR * quantile(np.abs(folded - typical).reshape(len(folded), -1), 0.75)[:, None, None]
    return np.minimum(np.maximum(folded, typical - reach), typical + reach)


def season_indices(folded: Array, multiplies: bool, fading: float | Array = 1.0) -> Array:
    """From `season_swings`, with each cycle counting `fading` times as much as the one after it.

    They are shrunk towards no season by the share of their spread that noise alone would give them.
    """
    seen = ~np.isnan(folded)
    later = np.cumsum(seen[:, ::-1], axis=1)[:, ::-1] - seen
    weights = np.reshape(fading, (-1, 1, 1)) ** later * seen
    weights /= np.maximum(weights.sum(axis=1, keepdims=True), 1.0)
    means = (np.where(seen, folded, 0.0) * weights).sum(axis=1)
    indices = balanced(np.where(seen.any(axis=1), means, np.nan), multiplies)
    misses = np.where(seen, folded - row_mean(folded)[:, None], 0.0).reshape(len(folded), -1)
    noise = np.square(misses).sum(axis=1) / np.maximum(np.count_nonzero(later * seen, axis=(1, 2)), 1)
    noise *= np.square(weights).sum(axis=1).mean(axis=1)
    # Places that were never seen are neutral, and must not thin the spread out.
    unthinned = (folded.shape[2] - 1) / np.maximum(seen.any(axis=1).sum(axis=1) - 1, 1)
    kept = np.fmax(1 - noise / (indices.var(axis=1, ddof=1) * unthinned), 0.0)
    return multiplies + (indices - multiplies) * kept[:, None]


def balanced(indices: Array, multiplies: bool) -> Array:
    """Indices that average 1, or 0. A place never observed is neutral."""
    indices = np.where(np.isfinite(indices), indices, float(multiplies))
    mean = indices.mean(axis=1, keepdims=True)
    return indices / mean if multiplies else indices - mean


def without_season(values: Array, indices: Array, multiplies: bool) -> Array:
    season = repeated(indices, values.shape[1])
    return values / season if multiplies else values - season


def first_indices(values: Array, family: Family) -> Array:
    """By decomposition, [row, place]. A family without a season has no places."""
    if not family.seasonal:
        return np.empty((len(values), 0))
    return season_indices(season_swings(values, family.season_length, family.multiplies), family.multiplies)


def first_guess(
    values: Array, family: Family, span: int | None = None, indices: Array | None = None
) -> Array:
    """A point for each row, with no weights yet: the `first_indices`, unless others are given, and a line
    through the first `span` adjusted values. Each row begins with a value."""
    points = np.zeros((len(values), family.width))
    points[:, PHI] = 1.0
    if family.seasonal:
        points[:, SEASON:] = first_indices(values, family) if indices is None else indices
        values = without_season(values, points[:, SEASON:], family.multiplies)
    early = values[:, : span or max(10, 2 * family.season_length)]
    mean = row_mean(early)
    level, slope = line(early) if family.trend else (mean, 0.0 * mean)
    flat = (level <= 0) & (family.multiplies or family.relative_errors)
    points[:, LEVEL], points[:, TREND] = np.where(flat, early[:, 0], level), np.where(flat, 0.0, slope)
    return points


def rebalanced(points: Array, family: Family) -> Array:
    """The same models, with the average of their indices moved into the level."""
    if not family.seasonal:
        return points
    points, mean = points.copy(), points[:, SEASON:].mean(axis=1, keepdims=True)
    if family.multiplies:
        points[:, LEVEL:SEASON] *= mean
    else:
        points[:, LEVEL] += mean[:, 0]
    points[:, SEASON:] = balanced(points[:, SEASON:], family.multiplies)
    return points


def free_starts(family: Family, periods: int) -> list[int]:
    """The starts that are estimated with the weights.

    The last index is left out, as the level makes up for it. A long season keeps all its indices from the
    decomposition, since each one fitted costs a lane and the step costs their cube.
    """
    starts = [LEVEL, TREND] if family.trend else [LEVEL]
    if family.season_length <= 168 and family.season_length * periods <= 2_000_000:
        starts += range(SEASON, family.width - 1)
    return starts
