"""Keeps a forecast between the least and the most that is possible."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from xles.core.model import Array
from xles.core.result import Forecast


@dataclass(frozen=True, eq=False)
class _Limited:
    """The spread of a forecast that has been cut to its limits."""

    spread: Any
    unlimited: Array
    least: float
    most: float

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        lower, upper = self.spread.bounds(self.unlimited[: len(forecast)], confidence)
        return np.clip(lower, self.least, self.most), np.clip(upper, self.least, self.most)


def within(forecast: Forecast, least: float, most: float) -> Forecast:
    if (least, most) == (-math.inf, math.inf):
        return forecast
    spread: Any = _Limited(forecast.spread, forecast.forecast, least, most)
    return replace(forecast, forecast=np.clip(forecast.forecast, least, most), spread=spread)
