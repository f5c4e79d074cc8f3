"""What a longer period, such as a quarter, will come to: its actuals so far and the forecast of the rest."""

import math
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
        skipped = np.zeros(max(self.first, 0))
        return np.concatenate([skipped, self.shares[max(-self.first, 0) :]])

    def past(self, history: Array) -> tuple[Array, Array]:
        """The values of its periods that are over, with NaN before the history begins, and their shares."""
        positions = np.arange(self.first, min(self.stop, 0)) + len(history)
        values = np.where(positions >= 0, history[np.maximum(positions, 0)], np.nan)
        return values, self.shares[: len(values)]


class Outlook(NamedTuple):
    """Sums, or averages for a series that does not add up, such as a price. NaN where there is none."""

    actual: float
    forecast: float
    outlook: float
    lower: float
    upper: float
    last_year: float


def outlook(
    history: Array,
    distribution: Distribution,
    stretch: Stretch,
    year_before: Stretch,
    confidence: float,
    adds_up: bool = True,
) -> Outlook:
    """`history` has no gaps, and `distribution` reaches to the end of the `stretch`."""
    values, shares = stretch.past(history)
    is_known = ~np.isnan(values)
    actual = float(values[is_known] @ shares[is_known])
    weights = stretch.ahead
    forecast = float(distribution.point[: len(weights)] @ weights)
    lower, upper = distribution.interval_of_sum(weights, confidence) if weights.size else (0.0, 0.0)
    last_year = _sum_if_over(history, year_before)
    if adds_up:
        return Outlook(actual, forecast, actual + forecast, actual + lower, actual + upper, last_year)
    behind = float(shares[is_known].sum())
    ahead = float(weights.sum())
    return Outlook(
        actual=_mean(actual, behind),
        forecast=_mean(forecast, ahead),
        outlook=_mean(actual + forecast, behind + ahead),
        lower=_mean(actual + lower, behind + ahead),
        upper=_mean(actual + upper, behind + ahead),
        last_year=_mean(last_year, float(year_before.shares.sum())),
    )


def _sum_if_over(history: Array, stretch: Stretch) -> float:
    if stretch.stop > 0 or stretch.first < -len(history):
        return math.nan
    values, shares = stretch.past(history)
    return float(values @ shares)


def _mean(total: float, count: float) -> float:
    return total / count if count else math.nan
