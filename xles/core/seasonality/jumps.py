"""Tells the changes that belong to a season from the jumps of a level shift, a slump or a typo.

Such a trouble is only one or two changes, however long it lasts. So it can be found among two seasons of
history, where a median of the values themselves would take half of it for the pattern.
"""

import numpy as np

from xles.core.engine.batches import row_counts
from xles.core.engine.decomposition import by_season, repeated
from xles.core.model import Array
from xles.core.robust import median, middle_values, ramp

# Set on the simulated histories.
LEAST_NOISE = 0.004  # of the typical value
MAD_TO_NOISE = 1.05  # from the median difference of two normal values to their standard deviation
_LOG_OFFSET = 0.25  # of the typical value
_SIGNED_OFFSET = 40.0  # more, times the squared share of negative values
_SPLIT = 1.0, 3.0  # times the usual distance between a place's two middle values
_DECISIVE = 2.0  # how strongly a split is settled towards the milder change

_ROUNDING = 2.0**32


def log_transform(values: Array) -> tuple[Array, Array, Array]:
    """Rows on a scale that is logarithmic above an offset; each one's typical size; and its offset."""
    typical = median(np.where(values != 0, np.abs(values), np.nan))[:, None]
    # Swings grow with the level, except near 0 and in a series that is often below it.
    negative = ((values < 0).sum(axis=1) / row_counts(values))[:, None]
    offset = typical * (_LOG_OFFSET + _SIGNED_OFFSET * negative**2)
    transformed = np.sign(values) * np.log1p(np.abs(values) / offset)
    # Rounded, no tie breaks one way in grams and another in tons.
    return np.round(transformed * _ROUNDING) / _ROUNDING, typical, offset


def place_medians(values: Array, season: int) -> tuple[Array, Array]:
    """The median at each place in the season, and how far either way from it the truth may lie where its two
    middle values are further apart than is usual."""
    low, high = middle_values(by_season(values, season).transpose(0, 2, 1))
    split = (high - low) / (2 * median(high - low)[:, None] + 1e-12)
    return (low + high) / 2, (high - low) / 2 * ramp(split, *_SPLIT)


def jumps(transformed: Array, season: int) -> tuple[Array, Array]:
    """How much of each change the row's other seasons do not have, and that in units of noise."""
    changes = np.full_like(transformed, np.nan)
    changes[:, 1:] = transformed[:, 1:] - transformed[:, :-1]
    middle, reach = place_medians(changes, season)
    # Of two changes the season's own is the milder, and the one that lets it end where it began.
    # That end is known only if every change has been seen twice.
    seen_twice = row_counts(by_season(changes, season)).min(axis=1) > 1
    drift = np.where(seen_twice, middle.sum(axis=1), 0.0)[:, None]
    seasonal = middle - np.clip(_DECISIVE * (middle + drift), -reach, reach)
    own = changes - repeated(seasonal, transformed.shape[1])
    noise = MAD_TO_NOISE * median(np.abs(changes[:, season:] - changes[:, :-season]))[:, None] + LEAST_NOISE
    return np.where(np.isnan(own), 0.0, own), np.abs(own) / noise
