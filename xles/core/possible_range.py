"""Keeps a forecast between the least and the most that is possible."""

import math
from dataclasses import dataclass, replace

import numpy as np

from xles.core.engine.intervals import Bounds
from xles.core.model import Array
from xles.core.result import Forecast

NO_LIMITS = (-math.inf, math.inf)


@dataclass(frozen=True, eq=False)
class _Limited:
    """The spread of a forecast that has been cut to its limits."""

    spread: Bounds
    unlimited: Array
    least: float
    most: float

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        lower, upper = self.spread.bounds(self.unlimited[: len(forecast)], confidence)
        return np.clip(lower, self.least, self.most), np.clip(upper, self.least, self.most)

    def total(self, forecast: Array, confidence: float) -> tuple[float, float]:
        unlimited = self.unlimited[: len(forecast)]
        moved = np.array(self.spread.total(unlimited, confidence)) + forecast.sum() - unlimited.sum()
        lower, upper = np.clip(moved, *(side.sum() for side in self.bounds(forecast, confidence))).tolist()
        return lower, upper


def within(forecast: Forecast, least: float, most: float, percent: bool = False) -> Forecast:
    """`percent` says that the values are shown as percentages."""
    if (least, most) == NO_LIMITS:
        return forecast
    notes = []
    for side, limit, word in (-1, least, "least"), (1, most, "most"):
        if (side * forecast.forecast > side * limit).any():
            notes.append(f"The forecast is held at the {word} that is possible.")
        if (side * forecast.values > side * limit).any():
            shown = f"{limit * 100:,.10g}%" if percent else f"{limit:,.10g}"
            notes.append(f"The history itself goes beyond the {word} possible, {shown}. Check that limit.")
    return replace(
        forecast,
        forecast=np.clip(forecast.forecast, least, most),
        spread=_Limited(forecast.spread, forecast.forecast, least, most),
        notes=(*forecast.notes, *notes),
    )
