"""Puts back into a forecast what the diagnosis took out: closed periods, peaks, steps and doubts."""

import math

import numpy as np

from xles.core.automatic.bounds import CountSpread, LeaningSpread, Variances
from xles.core.automatic.combination import METHOD
from xles.core.automatic.outlook import Outlook
from xles.core.diagnosis.evidence import degree
from xles.core.diagnosis.findings import Diagnosis, Doubt
from xles.core.diagnosis.lulls import grain
from xles.core.engine.intervals import Bounds
from xles.core.model import Array
from xles.core.result import Forecast

_SKEW = 0.5
_LONE_STEP = 0.05  # The largest step may never come again, so it counts this little towards later ones.
_SIZES = 50  # the latest demands give the size of the next


def assembled(found: Diagnosis, outlook: Outlook, confidence: float) -> Forecast:
    n, best, floor = len(found.values), outlook.best, _floor(found.cleaned)
    path, noise, lasting, time = outlook.path, outlook.noise, outlook.lasting, np.arange(len(outlook.path))
    cleaned = np.where(found.unusual & np.isnan(found.cleaned), np.maximum(path[:n], floor), found.cleaned)
    if found.closed is not None:
        opened = ~found.closed[time % found.season]
        path, noise, lasting = np.where(opened, path, 0.0), noise * opened[n:], lasting * opened[n:]
    extra = found.extra[:, time % found.extra.shape[1]]
    path = path + extra[0]
    fitted, level, smoothed, forecast = path[:n], best.level, best.smoothed, np.maximum(path[n:], floor)
    if found.steps:
        fitted, level, smoothed = (_as_then(found, part) for part in (fitted, level, smoothed))
        *others, largest = sorted(step.size**2 for step in found.steps)
        lasting = lasting + (sum(others) + _LONE_STEP * largest) / n * (time[n:] - n + 1) * forecast**2 / 2
    variances = Variances(noise, outlook.carry, np.array([lasting, lasting]), extra[1:, n:], extra[0, n:])
    for doubt in found.doubts:
        forecast, variances = _doubted(forecast, variances, doubt)

    spread: Bounds = LeaningSpread(variances, floor, outlook.tail, _SKEW * (floor > -math.inf))
    if found.intermittent:
        sales = found.demand[found.demand > 0]
        spread = CountSpread(variances, float(sales[-_SIZES:].mean()), grain(sales))
    return Forecast(
        method=METHOD,
        values=found.values,
        fitted=np.maximum(fitted, floor),
        smoothed=smoothed,
        level=level,
        trend=best.trend,
        season=best.season,
        forecast=np.maximum(forecast, floor),
        spread=spread,
        confidence=confidence,
        season_length=found.season,
        members=tuple(sorted(outlook.members, key=lambda member: -member.share)),
        best=best,
        notes=tuple(found.notes),
        cleaned=cleaned,
        unusual=tuple(found.unusual.nonzero()[0].tolist()),
        intermittent=found.intermittent,
    )


def _doubted(forecast: Array, variances: Variances, doubt: Doubt) -> tuple[Array, Variances]:
    """The mean of the two cases, with bounds that reach towards each."""
    restless = variances.carry[0]
    chance = doubt.chance * (restless * doubt.if_restless + (1 - restless) * doubt.if_steady)
    move, kept = (doubt.gain - 1) * forecast + doubt.shift, 1 - chance + chance * min(doubt.gain, 1.0) ** 2
    sides = np.where([move < 0, move > 0], 1 - chance, chance) * 1.5 * chance * (1 - chance) * move**2
    return forecast + chance * move, Variances(
        kept * variances.noise,
        variances.carry,
        kept * variances.lasting + sides,
        kept * variances.passing + chance * doubt.variance,
        variances.occasional * (1 + chance * (doubt.gain - 1)),
    )


def _floor(values: Array) -> float:
    """The least that may be forecast: 0 without negative values, and ever lower as they grow."""
    least = float(np.fmin.reduce(values))
    if least >= 0:
        return 0.0
    free = degree(-values[values < 0].sum() / np.nanmean(np.abs(values)), 0.0, 0.3)
    return -math.inf if free == 1 else float(least / (1 - free) ** 2)


def _as_then(found: Diagnosis, figures: Array) -> Array:
    """Figures at today's level, put back at the level of their own time. A step itself was not foreseen."""
    figures = figures.copy()
    for step in reversed(found.steps):
        figures[: step.period] = (figures[: step.period] - step.shift) / step.gain
    return figures
