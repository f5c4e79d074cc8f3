"""Tells demand that often does not come from an ordinary series."""

import numpy as np

from xles.core.diagnosis.seasons import plainly_seasonal
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

_INTERMITTENT = 1.32
"""Demand is intermittent above this mean interval between demands (Syntetos, Boylan and Croston, 2005)."""


def waits(present: Array) -> Indices:
    """The periods from each demand to the next, or to the end."""
    return np.diff(np.flatnonzero(present), append=len(present))


def is_intermittent(values: Array, season: int) -> bool:
    """Zeros do not count before a launch, in one long break, or where they keep to a season."""
    present = values[~np.isnan(values)]
    if present.min() != 0 or not present.any():
        return False
    gaps = np.sort(waits(present))
    return (len(gaps) < 3 or gaps[:-1].mean() > _INTERMITTENT) and not plainly_seasonal(values, season)
