"""The distribution of a total: that of its own forecast, moved to the sum of its parts."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from xles.core.distribution import (
    SCORES,
    Deferred,
    Distribution,
    independent,
    standard_errors,
    standardised,
    then,
    total,
)
from xles.core.model import Array
from xles.core.result import Forecast

_CORRELATION = 0.25
"""Assumed between the errors of pieces whose histories are too unlike to measure it."""
_RECENT = 60
"""The periods over which a part's errors are compared with those of the sum."""


class _Part(NamedTuple):
    distribution: Deferred
    rare_reach: Array
    """[side]: see `_rare_reach`."""


@dataclass(frozen=True, eq=False)
class _WithinParts(Distribution):
    """A total whose sums of periods stay within what the bounds of its parts' sums add up to.

    A sum loses its skew as its errors cancel. So a risk that one part runs on one side alone, such as a
    spike that may be a new level, would otherwise widen the total's year on both sides.
    """

    parts: Sequence[_Part] = field(kw_only=True)
    """The least sure come first, since few of them are then needed to show that a bound may stand."""
    confidence: float = field(kw_only=True)

    @classmethod
    def holding(cls, whole: Distribution, parts: Sequence[_Part], confidence: float) -> "_WithinParts":
        shape = whole.centre, whole.table, whole.correlation, whole.least, whole.most, whole.grain
        return cls(*shape, parts=parts, confidence=confidence)

    def shifted(self, offset: Array | float) -> Distribution:
        return self.holding(super().shifted(offset), self.parts, self.confidence)

    def of_sums(self, weights: Array) -> Distribution:
        summing = partial(Distribution.of_sums, weights=weights)
        parts = [part._replace(distribution=then(part.distribution, summing)) for part in self.parts]
        return self.holding(super().of_sums(weights), parts, self.confidence)

    def _quantiles_of_sums(self, weights: Array, scores: Sequence[float]) -> Array:
        score = standard_errors(self.confidence)
        points = weights @ self.point
        deviations = super()._quantiles_of_sums(weights, [-score, score, *scores]) - points
        reach = np.array([-deviations[0], deviations[1]])
        allowed = self._reach_of_parts(weights, reach)
        kept = np.divide(allowed, reach, out=np.ones_like(reach), where=reach > allowed)
        deviations = deviations[2:]
        return points + deviations * np.where(deviations < 0, kept[0], kept[1])

    def _reach_of_parts(self, weights: Array, enough: Array) -> Array:
        """[side, sum], added up no further than is `enough`. NaN where a part has no bounds."""
        reach = np.zeros_like(enough)
        for part in self.parts:
            if not (reach < enough).any():
                break
            distribution = part.distribution()
            points = weights @ distribution.point
            lower, upper = distribution.intervals_of_sums(weights, self.confidence)
            rare = np.outer(part.rare_reach, np.abs(weights).max(axis=1))
            reach += np.maximum([points - lower, upper - points], rare)
        return reach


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
    is_automatic = any(part.members for part in parts)
    is_limited = (point != unlimited).any()
    rare = np.zeros((len(parts), 2)) if is_limited else np.array([_rare_reach(part) for part in parts])
    if is_automatic or is_limited or not any(part.intermittent for part in parts):
        wanted = np.minimum(wanted, np.fmax(reaches, rare[:, :, None]).sum(axis=0))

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


def within_parts(whole: Distribution, parts: Sequence[Forecast]) -> Distribution:
    """With its sums of periods held within those of the `parts`. A named method's are left as they are."""
    if not any(part.members for part in parts):
        return whole
    least_sure_first = sorted(parts, key=lambda part: -np.nansum(part.upper - part.lower))
    held_by = [_Part(part.distribution, _rare_reach(part)) for part in least_sure_first]
    return _WithinParts.holding(whole, held_by, parts[0].confidence)


def _rare_reach(part: Forecast) -> Array:
    """Down to the least value of a part that is often 0, and up to its largest; 0 for any other part.

    Parts that are each nearly always 0 may well have a sum that is not, so their bounds do not hold it.
    """
    if not part.intermittent:
        return np.zeros(2)
    return np.maximum([-np.nanmin(part.values), np.nanmax(part.values)], 0.0)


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
