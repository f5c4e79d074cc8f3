"""Demand over a cover of any length, and the safety stock that it needs, from a forecast's distribution.

A cover is the lead time plus the time to the next order, in periods. Demand + safety stock is the
order-up-to level: the quantile of demand over the cover at the cycle service level.
"""

import math
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from xles.core.distribution import Distribution
from xles.core.errors import NumberError
from xles.core.model import Array

SERVICE = 0.95
_NORMAL = NormalDist()
_SCORE_STEP = 0.5  # each way, over which the slope is measured
_GROWTH = (0.5, 1.5)  # from independent errors to those of a random walk


class Stock(NamedTuple):
    demand: float
    safety: float
    """NaN where the forecast has no bounds. Below 0 where a sale is rarer than the stock-outs allowed."""
    slope: float
    """The safety stock that one more normal score of service takes."""
    growth: float
    """Near this cover, safety stock grows as the cover to this power."""

    @property
    def level(self) -> float:
        return self.demand + self.safety


def cover_weights(cover: float, periods: int) -> Array:
    """The share of each period that lies within the cover."""
    return np.clip(cover - np.arange(periods), 0.0, 1.0)


def stock_for(distribution: Distribution, cover: float, service: float = SERVICE) -> Stock:
    """The distribution must reach to the end of the period in which the cover ends.

    A part of a period varies more than the same share of the whole period does. So the square of the safety
    stock is interpolated between whole covers, which is exact for independent normal errors.
    """
    periods = len(distribution.centre)
    if not 0 < service < 1:
        raise NumberError(f"The service is {service:g}. Give a share between 0 and 1, such as 0.95.")
    if not 0 < cover <= periods:
        raise NumberError(f"The cover is {cover:g} periods. Give more than 0, and at most {periods:,}.")
    longer = math.ceil(cover)
    # Growth is measured between two whole covers, so a cover of one period needs a second.
    longest = min(max(longer, 2), periods)
    weights = np.array([cover_weights(whole, periods) for whole in range(longer - 1, longest + 1)])
    score = _NORMAL.inv_cdf(service)
    point = distribution.point
    scores = [score - _SCORE_STEP, score, score + _SCORE_STEP]
    margins = distribution.quantiles_of_sums(weights, scores) - weights @ point
    part = cover - (longer - 1)
    squares = (margins * np.abs(margins))[:, :2] @ [1 - part, part]
    below, safety, above = (np.sign(squares) * np.sqrt(np.abs(squares))).tolist()
    demand = float(cover_weights(cover, periods) @ point)
    if distribution.grain and not math.isnan(safety):
        safety = round((demand + safety) / distribution.grain) * distribution.grain - demand
    slope = (above - below) / (2 * _SCORE_STEP)
    shorter_spread, spread = (margins[2] - margins[0])[-2:].tolist()
    return Stock(demand, safety, slope, _growth(shorter_spread, spread, longest))


def textbook_safety(errors: Array, cover: float, service: float = SERVICE) -> float:
    """The normal score, times the root mean square of the one-step errors, times the root of the cover."""
    errors = errors[~np.isnan(errors)]
    if not errors.size:
        return math.nan
    return _NORMAL.inv_cdf(service) * math.sqrt(float(np.mean(errors**2)) * cover)


def _growth(shorter_spread: float, spread: float, periods: int) -> float:
    least, most = _GROWTH
    if not (periods > 1 and 0 < shorter_spread < spread):
        return least
    power = math.log(spread / shorter_spread) / math.log(periods / (periods - 1))
    return min(max(power, least), most)
