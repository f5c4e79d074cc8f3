"""Facts about bare arrays of numbers, which every stage of the reading uses."""

import numpy as np

from xles.periods.regular import Floats

ENOUGH = 6  # values; with fewer, a pattern may be chance


def decimals_of(values: Floats) -> int:
    """The places that show every value, at most 6."""
    values = np.clip(values, -1e15, 1e15)
    if (values == np.rint(values)).all():
        return 0
    fits = ((np.abs(values - values.round(places)) <= 1e-9 * np.abs(values)).all() for places in range(6))
    return next((places for places, fit in enumerate(fits) if fit), 6)


def correlation(one: Floats, other: Floats) -> float:
    both = ~np.isnan(one + other)
    if both.sum() < ENOUGH - 1:
        return 0
    return float(np.nan_to_num(np.corrcoef(one[both], other[both])[0, 1]))


def offset_share(values: Floats) -> float:
    """The sum of the values of one sign, as a share of the other's, whichever is the smaller."""
    smaller, larger = sorted((np.nansum(values.clip(min=0)), -np.nansum(values.clip(max=0))))
    return float(smaller / larger) if larger else 0
