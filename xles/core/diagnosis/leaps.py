"""Tells the changes that belong to a season from the leaps of a step, a slump or a typo.

Such a trouble is only one or two changes, however long it lasts. So it can be found among two seasons of
history, where a median of the values themselves would take half of it for the pattern.
"""

import numpy as np

from xles.core.diagnosis.evidence import degree, median, middles
from xles.core.engine.batches import row_counts
from xles.core.engine.decomposition import by_season, repeated
from xles.core.model import Array

LEAST_NOISE = 0.004  # of the usual value

_GRID = 2.0**32
_DECISIVE = 2.0


def viewed(values: Array) -> tuple[Array, Array, Array]:
    """Rows on a scale that is logarithmic above a knee; each one's usual size; and its knee."""
    usual = median(np.where(values != 0, np.abs(values), np.nan))[:, None]
    # Swings grow with the level, except near 0 and in a series that is often below it.
    knee = usual * (0.25 + 40 * ((values < 0).sum(axis=1) / row_counts(values))[:, None] ** 2)
    view = np.sign(values) * np.log1p(np.abs(values) / knee)
    # On a grid, rounding breaks no tie one way in grams and another in tons.
    return np.round(view * _GRID) / _GRID, usual, knee


def rivals(values: Array, season: int) -> tuple[Array, Array]:
    """The median at each place in the season, and how far either way from it the truth may lie where two
    values vie for it from further apart than is usual."""
    low, high = middles(by_season(values, season).transpose(0, 2, 1))
    apart = (high - low) / (2 * median(high - low)[:, None] + 1e-12)
    return (low + high) / 2, (high - low) / 2 * degree(apart, 1.0, 3.0)


def leaps(view: Array, season: int) -> tuple[Array, Array]:
    """How much of each change the row's other seasons do not have, and that in units of noise."""
    changes = np.diff(view, prepend=np.nan)
    middle, reach = rivals(changes, season)
    # Of two changes the season's own is the milder, and the one that lets it end where it began.
    # That end is known only if every change has been seen twice.
    twice = row_counts(by_season(changes, season)).min(axis=1) > 1
    lean = middle + np.where(twice, middle.sum(axis=1), 0.0)[:, None]
    own = changes - repeated(middle - np.clip(_DECISIVE * lean, -reach, reach), view.shape[1])
    noise = 1.05 * median(np.abs(changes[:, season:] - changes[:, :-season]))[:, None] + LEAST_NOISE
    return np.nan_to_num(own), np.abs(own) / noise
