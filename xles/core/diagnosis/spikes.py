"""Finds lone values so far out of line that they would decide a fit, such as a mistyped figure."""

import numpy as np

from xles.core.diagnosis.usable_history import History
from xles.core.engine.batches import row_counts
from xles.core.engine.decomposition import by_season, quantile
from xles.core.engine.optimiser import Mask
from xles.core.model import Array

_FAR = 6.0  # times the upper quartile of the series' steps
_RARE = 0.05  # spikes more frequent than this, such as promotions, belong to the series
_FEWEST_VALUES = 12
_FEWEST_SEASONS = 3  # with two, a spike cannot be told from a seasonal peak


def spikes(values: Array, season: int, positive: bool) -> Mask:
    """Where each row leaps away and straight back, or leaps at its very end."""
    counts = row_counts(values)
    found = _leaps(values, season)
    if positive and found.any():
        # Steps that grow with the level are ordinary in logarithms.
        found &= _leaps(np.log(values), season, _FAR / 2)
    enough = counts >= max(_FEWEST_VALUES, _FEWEST_SEASONS * season)
    return found & (enough & (found.sum(axis=1) <= np.maximum(1, _RARE * counts)))[:, None]


def spike_notes(past: History, odd: Mask) -> tuple[str, ...]:
    places = [past.skipped + 1 + place for place in odd.nonzero()[0].tolist()]
    notes = []
    if inner := [str(place) for place in places if place < len(past.values)]:
        listed = ", ".join(inner[:10]) + f" and {len(inner) - 10} more" * (len(inner) > 10)
        notes.append(f"A lone spike was treated as missing in period {listed}.")
    if len(past.values) in places:
        notes.append("The last value is far out of line. It moves the forecast, but not the weights.")
    return tuple(notes)


def _leaps(values: Array, season: int, far: float = _FAR) -> Mask:
    into = np.diff(values, axis=1, prepend=np.nan)
    usual = quantile(by_season(into, season), 0.5)
    into -= usual[:, np.arange(values.shape[1]) % season]
    back = -np.roll(into, -1, axis=1)
    rounding = 1e-9 * np.fmax.reduce(np.abs(values), axis=1)
    limit = far * quantile(np.abs(into), 0.75)
    limit = np.where(limit > rounding, limit, np.inf)[:, None]
    found = (np.minimum(into, back) > limit) | (np.maximum(into, back) < -limit)
    rows, last = np.arange(len(values)), values.shape[1] - 1 - np.isnan(values)[:, ::-1].argmin(axis=1)
    found[rows, last] = (np.abs(into[rows, last]) > limit[:, 0]) & ~found[rows, last - 1]
    return found
