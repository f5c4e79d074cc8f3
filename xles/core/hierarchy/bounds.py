"""The bounds of a total, and of a forecast that was reconciled or has a borrowed season."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from xles.core.engine.intervals import Bounds, standard_errors
from xles.core.model import Array
from xles.core.result import Forecast

_CORRELATION = 0.25
"""Assumed between the errors of pieces whose histories are too unlike to measure it."""


@dataclass(frozen=True, eq=False)
class TotalSpread:
    """The spread of the total's own forecast, moved to the sum of its parts.

    Parts too young to be in that forecast are further `pieces`. Where the sum is not what the pieces say, the
    interval reaches further towards them.
    """

    pieces: Sequence[Forecast]
    least: float
    most: float
    parts: Sequence[Forecast]
    """Within their limits. The total's bounds lie within the sums of theirs, unless none is given."""
    cut: Array
    """What the limits took off the sum. The `pieces` are unlimited, and this is no disagreement with them."""

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        own = [piece.forecast[: len(forecast)] for piece in self.pieces]
        ends = [piece.spread.bounds(path, confidence) for piece, path in zip(self.pieces, own, strict=True)]
        count = len(forecast)
        cut = self.cut[:count]
        outer = [part.spread.bounds(part.forecast[:count], confidence) for part in self.parts]
        return _inside(self._around(forecast, np.array(own), np.array(ends), 1, cut), outer, forecast)

    def total(self, forecast: Array, confidence: float) -> tuple[float, float]:
        own = [piece.forecast[: len(forecast)] for piece in self.pieces]
        ends = [piece.spread.total(path, confidence) for piece, path in zip(self.pieces, own, strict=True)]
        count, whole = len(forecast), forecast.sum()
        cut = self.cut[:count].sum()
        outer = [part.spread.total(part.forecast[:count], confidence) for part in self.parts]
        lower, upper = _inside(
            self._around(whole, np.sum(own, axis=1), np.array(ends), count, cut), outer, whole
        )
        return float(lower), float(upper)

    def _around(
        self, centre: Array, own: Array, ends: Array, periods: int, cut: Array
    ) -> tuple[Array, Array]:
        gap = centre + cut - own.sum(axis=0)
        lower = centre - np.hypot(_together(own - ends[:, 0]), np.maximum(gap, 0))
        upper = centre + np.hypot(_together(ends[:, 1] - own), np.maximum(-gap, 0))
        least, most = np.minimum(self.least * periods, centre), np.maximum(self.most * periods, centre)
        return np.maximum(lower, least), np.minimum(upper, most)


def _inside(ends: tuple[Array, Array], parts: Sequence[ArrayLike], centre: Array) -> tuple[Array, Array]:
    """No further out than the sums of the `parts`' lower and upper bounds, where all have them."""
    if not parts:
        return ends
    least, most = np.sum(np.array(parts), axis=0)
    least, most = np.minimum(least, centre), np.maximum(most, centre)
    return np.where(ends[0] < least, least, ends[0]), np.where(ends[1] > most, most, ends[1])


def _together(reaches: Array) -> Array:
    """Only the first piece is large enough for its lack of bounds to leave the total without any."""
    reaches = np.concatenate([reaches[:1], np.nan_to_num(reaches[1:])])
    apart: Array = np.hypot.reduce(np.abs(reaches), axis=0)
    return np.hypot((1 - _CORRELATION) ** 0.5 * apart, _CORRELATION**0.5 * reaches.sum(axis=0))


@dataclass(frozen=True, eq=False)
class MovedSpread:
    """Bounds that are cut to a limit, or are whole counts, may not follow their forecast. These hold it."""

    spread: Bounds

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        lower, upper = self.spread.bounds(forecast, confidence)
        return np.minimum(lower, forecast), np.maximum(upper, forecast)

    def total(self, forecast: Array, confidence: float) -> tuple[float, float]:
        lower, upper = self.spread.total(forecast, confidence)
        return min(lower, float(forecast.sum())), max(upper, float(forecast.sum()))


@dataclass(frozen=True, eq=False)
class BorrowedSpread:
    """The spread of a forecast made without its season, scaled by that and widened by the doubt in it."""

    plain: Forecast
    factors: Array
    doubt: Array
    """The standard deviation of each factor's log."""

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        count = len(forecast)
        own, factors = self.plain.forecast[:count], self.factors[:count]
        lower, upper = self.plain.spread.bounds(own, confidence)
        return _widened(
            forecast, factors * (own - lower), factors * (upper - own), self.doubt[:count], confidence
        )

    def total(self, forecast: Array, confidence: float) -> tuple[float, float]:
        count, whole = len(forecast), forecast.sum()
        own, factor = self.plain.forecast[:count], np.sqrt(np.mean(self.factors[:count] ** 2))
        lower, upper = self.plain.spread.total(own, confidence)
        doubt = _together(self.doubt[:count] * forecast) / (whole or 1)
        ends = _widened(whole, factor * (own.sum() - lower), factor * (upper - own.sum()), doubt, confidence)
        return float(ends[0]), float(ends[1])


def _widened(
    centre: Array, below: Array, above: Array, doubt: Array, confidence: float
) -> tuple[Array, Array]:
    reach = standard_errors(confidence) * doubt
    lower = centre - np.hypot(below, centre * np.expm1(-reach))
    return np.maximum(lower, 0), centre + np.hypot(above, centre * np.expm1(reach))
