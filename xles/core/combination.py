"""Weighted sums of several forecasts whose errors move together, as costs do with sales."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from xles.core.distribution import Distribution, independent, standardised, total
from xles.core.model import Array
from xles.core.result import Forecast

_RECENT = 48
"""The one-step errors from which correlations are measured."""
_FEWEST = 6
"""A forecast with fewer errors is taken as independent of the others."""
_NEGLIGIBLE = 0.1
"""Forecasts that have no bounds count as certain, if they are no more than this share of all."""


class Joint:
    """Forecasts that start in the same period."""

    def __init__(self, forecasts: Sequence[Forecast]) -> None:
        self._forecasts = forecasts

    def combined(self, gains: Array, centre: Array) -> Distribution:
        """Of the forecasts' errors, each times its gain, around `centre`. `gains` is [forecast, period]."""
        used = np.flatnonzero(gains.any(axis=1))
        if not used.size:
            return Distribution.normal(centre, np.zeros(len(centre)), independent)
        parts = _with_bounds([_errors(self._distributions[part], gains[part]) for part in used])
        loadings = self._loadings[used]
        is_alone = ~loadings.any(axis=1)
        signs = np.sign(gains[used])

        def variance_of(signed_stds: Array) -> Array:
            """From [..., forecast]."""
            shared = ((signed_stds @ loadings) ** 2).sum(axis=-1)
            return shared + (signed_stds[..., is_alone] ** 2).sum(axis=-1)

        def variance(weights: Array) -> Array:
            stds = np.sqrt(np.stack([part.variance(weights) for part in parts], axis=-1))
            return variance_of(stds * np.where(np.abs(weights) @ gains[used].T < 0, -1, 1))

        stds = np.array([part.std for part in parts])
        wanted = variance_of((signs * stds).T)
        apart = (stds**2).sum(axis=0)
        cross = stds.sum(axis=0) ** 2 - apart
        # The one correlation between each two that gives each period the variance wanted.
        summed = total(parts, (wanted - apart) / np.where(cross > 0, cross, np.inf))
        least = np.sum([part.table[0] for part in parts], axis=0)
        most = np.sum([part.table[-1] for part in parts], axis=0)
        summed = replace(summed, correlation=standardised(variance, summed.std))
        return summed.clipped(np.fmin(least, 0), np.fmax(most, 0)).shifted(centre)

    @cached_property
    def _distributions(self) -> list[Distribution]:
        return [forecast.distribution().within_limits() for forecast in self._forecasts]

    @cached_property
    def _loadings(self) -> Array:
        """[forecast, past period]: errors scaled so that the product of two rows is their correlation."""
        loadings = np.zeros((len(self._forecasts), _RECENT))
        for row, forecast in zip(loadings, self._forecasts, strict=True):
            history = forecast.values if forecast.cleaned is None else forecast.cleaned
            errors = np.nan_to_num((history - forecast.fitted)[-_RECENT:], posinf=0, neginf=0)
            if np.count_nonzero(errors) >= _FEWEST:
                errors /= np.abs(errors).max()
                row[-len(errors) :] = errors / np.linalg.norm(errors)
        return loadings


def _errors(part: Distribution, gain: Array) -> tuple[Distribution, float]:
    """Its errors times the gain of each period, and the size of its forecast likewise."""
    errors = part.table - part.centre
    table = np.where(gain < 0, errors[::-1], errors) * gain
    return Distribution(np.zeros(len(gain)), table, part.correlation), float(np.abs(part.centre * gain).sum())


def _with_bounds(sized: Sequence[tuple[Distribution, float]]) -> list[Distribution]:
    unknown = sum(size for part, size in sized if np.isnan(part.table).any())
    if unknown > _NEGLIGIBLE * sum(size for _, size in sized):
        return [part for part, _ in sized]
    return [
        Distribution(part.centre, np.zeros_like(part.table), independent)
        if np.isnan(part.table).any()
        else part
        for part, _ in sized
    ]
