"""The bounds of an automatic forecast, which may reach further on one side than on the other."""

from dataclasses import dataclass
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from xles.core.diagnosis.evidence import degree
from xles.core.engine.intervals import Spread
from xles.core.model import Array


@dataclass(frozen=True, eq=False)
class Variances:
    """The parts of each step's variance, which add up over the steps in different ways."""

    noise: Array
    """Of errors yet to happen, which `carry` passes on to later steps."""
    carry: tuple[float, float, float]
    lasting: Array
    """Common to all steps."""
    passing: Array
    """[below or above, step]: of each step alone."""

    def of_steps(self, h: int) -> Array:
        return (self.noise + self.lasting + self.passing)[:, :h]

    def of_total(self, h: int) -> Array:
        level, trend, damping = self.carry
        effects = np.append(1.0, level + trend * np.cumsum(damping ** np.arange(1, h)))
        fresh = np.sqrt(self.noise[:h] / np.cumsum(effects * effects))
        # Each step's error is made of its own fresh one and the effects of all before it.
        carried = np.convolve(fresh[::-1], effects)[:h]
        lasting = np.sqrt(self.lasting[:h]).sum() ** 2
        return (carried @ carried + lasting + self.passing[:, :h].sum(axis=1))[:, None]


class Case(NamedTuple):
    """With this `chance`, the steps lie around the forecast plus `move`."""

    chance: float
    move: Array


@dataclass(frozen=True, eq=False)
class LeaningSpread:
    variances: Variances
    floor: float
    tail: float
    skew: float
    occasional: Array
    """The part of each forecast that is the average of peaks, or dips, which most periods do not have."""
    cases: tuple[Case, ...]

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        h = len(forecast)
        centres = self._centres(forecast, confidence) + _by_side(-self.occasional[:h])
        return self._around(centres, self.variances.of_steps(h), 1, confidence)

    def total(self, forecast: Array, confidence: float) -> tuple[float, float]:
        h, centres = len(forecast), self._centres(forecast, confidence).sum(axis=1, keepdims=True)
        # Fewer peaks than usual pull a total down, but by no more than they add to it.
        peaks = self.variances.passing[::-1, :h].sum(axis=1, keepdims=True)
        variances = self.variances.of_total(h) + np.minimum(peaks / 2, (self.occasional[:h].sum() / 2) ** 2)
        lower, upper = self._around(centres, variances, h, confidence)
        return float(min(lower[0], forecast.sum())), float(upper[0])

    def _centres(self, forecast: Array, confidence: float) -> Array:
        """Where each side sets out from: the forecast, or a case too likely to be left outside."""
        tail, centres = (1 - confidence) / 2, np.array([forecast, forecast])
        for chance, move in self.cases:
            centres += _by_side(degree(chance, tail, 4 * tail) * move[: len(forecast)])
        return centres

    def _around(self, centres: Array, variances: Array, steps: int, confidence: float) -> tuple[Array, Array]:
        """For sums of so many `steps`: the lower bounds about the first row of `centres`, and the upper ones
        about the second. A sum has lighter tails than its parts."""
        floor = steps * self.floor
        spread = Spread(np.sqrt(variances), floor, self.tail * (1 + 2 / steps) / 3, self.skew)
        lower, upper = spread.bounds(np.maximum(centres, floor), confidence)
        return lower[0], upper[1]


def _by_side(moves: Array) -> Array:
    return np.array([np.minimum(moves, 0.0), np.maximum(moves, 0.0)])


@dataclass(frozen=True, eq=False)
class CountSpread:
    """Demand is either none, or an amount with a gamma distribution, in whole multiples of `grain`."""

    variances: Variances
    size: float
    """The mean of a demand that does come."""
    grain: float
    """0 where amounts are not counted."""

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        chance = np.minimum(forecast / self.size, 1.0)
        return self._quantiles(forecast, self.variances.of_steps(len(forecast))[1], chance, confidence)

    def total(self, forecast: Array, confidence: float) -> tuple[float, float]:
        variance = self.variances.of_total(len(forecast))[1]
        # Periods that move together are likelier to be all empty.
        apart = min(self.variances.of_steps(len(forecast))[1].sum() / variance[0], 1.0) ** 0.5
        chance = 1 - np.prod(1 - np.minimum(forecast / self.size, 1.0), keepdims=True) ** apart
        lower, upper = self._quantiles(forecast.sum(keepdims=True), variance, chance, confidence)
        return float(lower[0]), float(upper[0])

    def _quantiles(
        self, mean: Array, variance: Array, chance: Array, confidence: float
    ) -> tuple[Array, Array]:
        size = np.nan_to_num(mean / chance)
        scatter = np.fmax(chance * (1 + variance / mean / mean) - 1, 0.01) / 9
        tail, found = (1 - confidence) / 2, []
        for beyond in 1 - tail, tail:
            shares = np.clip(np.nan_to_num(1 - beyond / chance), 1e-12, 1 - 1e-12)
            z = np.array([NormalDist().inv_cdf(share) for share in shares.tolist()])
            amount = size * np.maximum(1 - scatter + z * np.sqrt(scatter), 0.0) ** 3  # Wilson and Hilferty
            found.append(np.where(chance > beyond, amount, 0.0))
        lower, upper = np.minimum(found[0], mean), np.maximum(found[1], mean)
        if not self.grain:
            return lower, upper
        least = np.minimum(np.round(lower / self.grain), np.floor(mean / self.grain + 1e-9))
        most = np.maximum(np.round(upper / self.grain), np.ceil(mean / self.grain - 1e-9))
        return np.minimum(least * self.grain, mean), np.maximum(most * self.grain, mean)
