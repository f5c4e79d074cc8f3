"""Keeps a forecast between the least and the most that is possible."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from xles.core.distribution import Distribution, then
from xles.core.findings import Finding, Kind
from xles.core.result import Forecast

NO_LIMITS = (-math.inf, math.inf)


def within(forecast: Forecast, least: float, most: float, percent: bool = False) -> Forecast:
    """`percent` says that the values are shown as percentages."""
    if (least, most) == NO_LIMITS:
        return forecast
    findings = []
    for side, limit, held, exceeded in (
        (-1, least, Kind.HELD_AT_LEAST, Kind.HISTORY_BELOW_LEAST),
        (1, most, Kind.HELD_AT_MOST, Kind.HISTORY_ABOVE_MOST),
    ):
        if (side * forecast.forecast > side * limit).any():
            findings.append(Finding(held))
        if (side * forecast.values > side * limit).any():
            shown = f"{limit * 100:,.10g}%" if percent else f"{limit:,.10g}"
            findings.append(Finding(exceeded, subjects=(shown,)))
    return replace(
        forecast,
        forecast=np.clip(forecast.forecast, least, most),
        distribution=then(forecast.distribution, partial(Distribution.clipped, least=least, most=most)),
        findings=(*forecast.findings, *findings),
    )
