"""The distribution of a total: that of its own forecast, moved to the sum of its parts."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xles.core.distribution import SCORES, Distribution, independent, standard_errors, standardised, total
from xles.core.model import Array
from xles.core.result import Forecast

_CORRELATION = 0.25
"""Assumed between the errors of pieces whose histories are too unlike to measure it."""
_RECENT = 60
"""The periods over which a part's errors are compared with those of the sum."""


def of_total(
    pieces: Sequence[Forecast], parts: Sequence[Forecast], unlimited: Array, limits: tuple[float, float]
) -> Distribution:
    """The sum of the `parts`, whose forecasts came to `unlimited` before the user's limits.

    The `pieces` are the total's own forecast, and then the parts that are too young to be in that. Where the
    sum is not what they say, the interval reaches further towards them. It keeps within the `limits` of the
    sum, and within the sums of the parts' bounds. It is as unsure as any one automatic forecast among them,
    which may weigh cases that the total's history cannot show, unless the others offset that part's errors.
    """
    first, *others = (piece.distribution() for piece in pieces)
    # Only the first piece is large enough for its lack of bounds to leave the total without any.
    modelled = total([first, *map(_certain_if_unknown, others)], _CORRELATION) if others else first
    point = np.sum([part.forecast for part in parts], axis=0)
    confidence = parts[0].confidence
    reaches = np.array([(part.forecast - part.lower, part.upper - part.forecast) for part in parts])
    for number in _least_sure(reaches, _reach(modelled, confidence)):
        part = parts[number]
        if part.members:
            modelled = _as_unsure_as(modelled, part.distribution(), _not_offset(part, parts))
    reach = _reach(modelled, confidence)
    gap = unlimited - modelled.point
    wanted = np.hypot(reach, np.maximum([gap, -gap], 0.0))
    # Parts that are each nearly always 0 may well have a sum that is not, so their bounds do not hold it.
    if (point != unlimited).any() or not any(part.intermittent for part in parts):
        wanted = np.minimum(wanted, np.nansum(reaches, axis=0))

    side = (SCORES > 0).astype(np.intp)
    shape = (modelled.within_limits().table - modelled.point) / np.where(reach > 0, reach, np.nan)[side]
    shape = np.where(np.isnan(shape), SCORES[:, None] / standard_errors(confidence), shape)
    table = np.maximum.accumulate(point + shape * wanted[side], axis=0)
    least = np.minimum(limits[0], point)
    most = np.maximum(limits[1], point)
    result = Distribution(point, table, modelled.correlation, least, most)
    if limits[0] >= 0:
        result = _reaching(result, np.fmax.reduce([part.upper for part in parts]), confidence)
    return result


def _reach(distribution: Distribution, confidence: float) -> Array:
    """From the forecast down to its lower bound, and up to its upper one."""
    lower, upper = distribution.interval(confidence)
    return np.array([distribution.point - lower, upper - distribution.point])


def _least_sure(reaches: Array, reach_of_total: Array) -> list[int]:
    """The parts that reach furthest, and further than the total, in some period. `reaches` is [part, side,
    step]."""
    reaches = np.nan_to_num(reaches)
    return sorted(set(reaches.argmax(axis=0)[reaches.max(axis=0) > reach_of_total].tolist()))


def _not_offset(part: Forecast, parts: Sequence[Forecast]) -> float:
    """The share of a part's errors that shows in the sum: little, where shops trade customers."""
    errors = part.errors[-_RECENT:]
    summed = np.zeros(len(errors))
    for other in parts:
        latest = np.nan_to_num(other.errors[-len(errors) :])
        summed[-len(latest) :] += latest
    known = ~np.isnan(errors)
    size = np.linalg.norm(errors[known])
    return min(float(np.linalg.norm(summed[known]) / size), 1.0) if size else 1.0


def _as_unsure_as(whole: Distribution, part: Distribution, share: float) -> Distribution:
    """At every quantile, and for sums of periods. The total's history cannot show what is open for one part,
    such as whether a lost customer will return."""
    whole = whole.within_limits()
    part = part.within_limits()
    quantiles = whole.centre + share * (part.table - part.centre)
    above = SCORES[:, None] > 0
    table = np.where(above, np.fmax(whole.table, quantiles), np.fmin(whole.table, quantiles))
    table[len(SCORES) // 2] = whole.table[len(SCORES) // 2]
    wider = replace(whole, table=table)

    def variance(weights: Array) -> Array:
        return np.fmax(whole.variance(weights), share**2 * part.variance(weights))

    return replace(wider, correlation=standardised(variance, wider.std))


def _reaching(whole: Distribution, upper: Array, confidence: float) -> Distribution:
    """With an upper bound of at least `upper`, which may have been rounded up to a whole pack."""
    shortfall = np.fmax(upper - whole.interval(confidence)[1], 0.0)
    stretch = np.maximum(SCORES, 0.0)[:, None] / standard_errors(confidence)
    return replace(whole, table=whole.table + stretch * shortfall)


def _certain_if_unknown(piece: Distribution) -> Distribution:
    certain = Distribution.normal(piece.point, np.zeros(len(piece.point)), independent)
    return certain if np.isnan(piece.table).any() else piece
