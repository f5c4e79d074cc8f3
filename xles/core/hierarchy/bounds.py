"""The distribution of a total: that of its own forecast, moved to the sum of its parts."""

from collections.abc import Sequence

import numpy as np

from xles.core.distribution import SCORES, Distribution, independent, standard_errors, total
from xles.core.model import Array
from xles.core.result import Forecast

_CORRELATION = 0.25
"""Assumed between the errors of pieces whose histories are too unlike to measure it."""


def of_total(
    pieces: Sequence[Forecast], parts: Sequence[Forecast], unlimited: Array, limits: tuple[float, float]
) -> Distribution:
    """The sum of the `parts`, whose forecasts came to `unlimited` before the user's limits.

    The `pieces` are the total's own forecast, and then the parts that are too young to be in that. Where the
    sum is not what they say, the interval reaches further towards them. It keeps within the `limits` of the
    sum, and within the sums of the parts' bounds.
    """
    first, *others = (piece.distribution() for piece in pieces)
    # Only the first piece is large enough for its lack of bounds to leave the total without any.
    own = total([first, *map(_certain_if_unknown, others)], _CORRELATION) if others else first
    point, confidence = np.sum([part.forecast for part in parts], axis=0), parts[0].confidence
    lower, upper = own.interval(confidence)
    reach = np.array([own.point - lower, upper - own.point])
    gap = unlimited - own.point
    wanted = np.hypot(reach, np.maximum([gap, -gap], 0.0))
    # Parts that are each nearly always 0 may well have a sum that is not, so their bounds do not hold it.
    if (point != unlimited).any() or not any(part.intermittent for part in parts):
        reaches = [(part.forecast - part.lower, part.upper - part.forecast) for part in parts]
        wanted = np.minimum(wanted, np.nansum(reaches, axis=0))

    side = (SCORES > 0).astype(np.intp)
    shape = (own.within_limits().table - own.point) / np.where(reach > 0, reach, np.nan)[side]
    shape = np.where(np.isnan(shape), SCORES[:, None] / standard_errors(confidence), shape)
    table = np.maximum.accumulate(point + shape * wanted[side], axis=0)
    least, most = np.minimum(limits[0], point), np.maximum(limits[1], point)
    return Distribution(point, table, own.correlation, least, most)


def _certain_if_unknown(piece: Distribution) -> Distribution:
    certain = Distribution.normal(piece.point, np.zeros(len(piece.point)), independent)
    return certain if np.isnan(piece.table).any() else piece
