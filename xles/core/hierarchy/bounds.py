"""The distribution of a total: the sum of its parts', as wide as the total's own forecast says."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xles.core.distribution import Deferred, Distribution, independent, standardised, total, variance_of_total
from xles.core.model import Array

_CORRELATION = 0.25
"""Assumed between the errors of pieces whose histories are too unlike to measure it."""


def of_total(
    parts: Sequence[Deferred], unlimited: Sequence[Deferred], pieces: Sequence[Deferred], inside: float | None
) -> Distribution:
    """The sum of the `parts`, which are `unlimited` before the user's limits.

    The `pieces` are the total's own forecast, and then the parts that are too young to be in that. The parts
    get the correlation at which, unlimited, they would vary as much as the pieces do, and more where the two
    disagree. Only the first piece is large enough for its lack of bounds to leave the total without any.

    At the confidence `inside`, if there is one, its bounds lie within the sums of the parts' bounds.
    """
    held, free = [_known(part()) for part in parts], [_known(part()) for part in unlimited]
    own = total([pieces[0](), *(_known(piece()) for piece in pieces[1:])], _CORRELATION)
    point = np.sum([part.point for part in free], axis=0)
    half_gap = (point - own.point) / 2

    def variance(weights: Array) -> float:
        held_stds, free_stds = (np.sqrt([part.variance(weights) for part in each]) for each in (held, free))
        wanted = own.variance(weights) + (half_gap @ weights) ** 2
        return float(variance_of_total(held_stds, _correlation(free_stds, wanted)))

    stds = np.array([part.std for part in free])
    summed = total(held, _correlation(stds, own.std**2 + half_gap**2))

    # Skewed parts each have a mean beside their forecast. In a large total these offsets would add up to more
    # than its spread, though its forecast agrees with its own history. So they shrink as the spread does.
    offset = np.sum([part.mean for part in free], axis=0) - point
    cancelled = np.sum([part.std for part in held], axis=0) - summed.std
    table = summed.table - offset * _ratio(cancelled, stds.sum(axis=0))
    summed = replace(summed, table=np.where(np.isnan(own.std), np.nan, table))
    if inside is not None:
        summed = _narrowed(summed, [part() for part in parts], inside)
    return replace(summed, correlation=standardised(variance, summed.std))


def _narrowed(summed: Distribution, parts: Sequence[Distribution], confidence: float) -> Distribution:
    """A sum is nearer to normal than its parts, so it may reach further on their shorter side."""
    ends = np.array([part.interval(confidence) for part in parts])
    allowed = np.nansum(ends - np.array([part.point for part in parts])[:, None], axis=0)
    reached = np.array(replace(summed, least=-np.inf, most=np.inf).interval(confidence)) - summed.centre
    below, above = 1 - _ratio(np.maximum(np.abs(reached) - np.abs(allowed), 0), np.abs(reached))
    deviations = summed.table - summed.centre
    return replace(summed, table=summed.centre + deviations * np.where(deviations < 0, below, above))


def _known(part: Distribution) -> Distribution:
    """Within its limits. One that has no bounds counts as certain."""
    if np.isnan(part.table).any():
        certain = Distribution.normal(part.point, np.zeros(len(part.point)), independent)
        return replace(certain, least=part.least, most=part.most)
    return part.within_limits()


def _correlation(stds: Array, variance: Array | float) -> Array:
    """Between parts with these `stds`, [part, ...], at which their total comes nearest to this `variance`."""
    apart, in_step = variance_of_total(stds, 0.0), variance_of_total(stds, 1.0)
    return np.clip(_ratio(variance - apart, in_step - apart), -1, 1)


def _ratio(above: Array, below: Array) -> Array:
    return above / np.where(below > 0, below, np.inf)
