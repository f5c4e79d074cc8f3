"""What a longer period, such as a quarter, will come to: its actuals so far and the forecast of the rest."""

import math
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from xles.core.distribution import Distribution
from xles.core.model import Array


class Stretch(NamedTuple):
    """The periods of a series that make up a longer one."""

    first: int
    """Counted from the first period ahead, so those of the history are negative."""
    shares: Array
    """How much of each lies within it. Only a week that straddles a month's end, say, has less than 1."""

    @property
    def stop(self) -> int:
        return self.first + len(self.shares)

    @property
    def ahead(self) -> Array:
        """The share of each period from the first one ahead."""
        if self.first <= 0:
            return self.shares[-self.first :]
        return np.concatenate([np.zeros(self.first), self.shares])

    def past(self, history: Array) -> tuple[Array, Array]:
        """The values of its periods that are over, with NaN before the history begins, and their shares."""
        shares = self.shares[: max(-self.first, 0)]
        start = len(history) + self.first
        if start < 0:
            return np.append(np.full(-start, np.nan), history)[: len(shares)], shares
        return history[start : start + len(shares)], shares


class Outlook(NamedTuple):
    """Sums, or averages for a series that does not add up, such as a price. NaN where there is none."""

    actual: float
    forecast: float
    outlook: float
    lower: float
    upper: float
    last_year: float


class Spread(NamedTuple):
    """What may become of an outlook: the part that is `settled`, and a weighted sum of periods ahead."""

    settled: float
    distribution: Distribution
    weights: Array
    divisor: float = 1.0
    """For an average, the number of its periods."""

    def chance(self, target: float, is_ceiling: bool) -> float:
        """Of reaching the target, or of keeping within it."""
        sign = -1.0 if is_ceiling else 1.0
        lacking = sign * (target * self.divisor - self.settled)
        if math.isnan(lacking):
            return math.nan
        if not self.weights.size:
            return float(lacking <= 1e-9 * abs(self.settled))
        return self.distribution.chance_of_reaching(sign * self.weights, lacking)


def intervals(spreads: Sequence[Spread], confidence: float) -> list[tuple[float, float]]:
    """The lower and the upper bound of each. Neighbours that share a distribution are bounded at once."""
    bounds = []
    for distribution, neighbours in groupby(spreads, lambda spread: spread.distribution):
        group = list(neighbours)
        weights = np.zeros((len(group), len(distribution.centre)))
        for row, spread in zip(weights, group, strict=True):
            row[: len(spread.weights)] = spread.weights
        lowers, uppers = distribution.intervals_of_sums(weights, confidence)
        for spread, *ahead in zip(group, lowers.tolist(), uppers.tolist(), strict=True):
            if not spread.weights.size:
                ahead = [0.0, 0.0]
            lower, upper = (quotient(spread.settled + bound, spread.divisor) for bound in ahead)
            bounds.append((lower, upper))
    return bounds


def outlook(
    history: Array,
    distribution: Distribution,
    stretch: Stretch,
    year_before: Stretch,
    confidence: float,
    adds_up: bool = True,
) -> Outlook:
    """`history` has no gaps, and `distribution` reaches to the end of the `stretch`."""
    [(lower, upper)] = intervals([spread_of(history, distribution, stretch, adds_up)], confidence)
    figures = unbounded(history, distribution.point, stretch, year_before, adds_up)
    return figures._replace(lower=lower, upper=upper)


def unbounded(
    history: Array, point: Array, stretch: Stretch, year_before: Stretch, adds_up: bool = True
) -> Outlook:
    """All the figures but the bounds."""
    actual, behind = _so_far(history, stretch)
    weights = stretch.ahead
    forecast = float(point[: len(weights)] @ weights)
    last_year = _sum_if_over(history, year_before)
    if adds_up:
        return Outlook(actual, forecast, actual + forecast, math.nan, math.nan, last_year)
    ahead = float(weights.sum())
    return Outlook(
        actual=quotient(actual, behind),
        forecast=quotient(forecast, ahead),
        outlook=quotient(actual + forecast, behind + ahead),
        lower=math.nan,
        upper=math.nan,
        last_year=quotient(last_year, float(year_before.shares.sum())),
    )


def spread_of(history: Array, distribution: Distribution, stretch: Stretch, adds_up: bool) -> Spread:
    actual, behind = _so_far(history, stretch)
    weights = stretch.ahead
    return Spread(actual, distribution, weights, 1.0 if adds_up else behind + float(weights.sum()))


def quotient(above: float, below: float) -> float:
    """NaN where it would divide by 0."""
    return above / below if below else math.nan


def _so_far(history: Array, stretch: Stretch) -> tuple[float, float]:
    """The sum of the periods that are over, and their number."""
    if stretch.first >= 0:
        return 0.0, 0.0
    values, shares = stretch.past(history)
    is_known = ~np.isnan(values)
    return float(values[is_known] @ shares[is_known]), float(shares[is_known].sum())


def _sum_if_over(history: Array, stretch: Stretch) -> float:
    if stretch.stop > 0 or stretch.first < -len(history):
        return math.nan
    values, shares = stretch.past(history)
    return float(values @ shares)
