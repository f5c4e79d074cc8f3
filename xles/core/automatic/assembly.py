"""Puts back into a forecast what the diagnosis took out: closed periods, peaks, steps and doubts."""

import math

import numpy as np

from xles.core.automatic.bounds import Case, CountSpread, LeaningSpread, Variances
from xles.core.automatic.combination import METHOD
from xles.core.automatic.outlook import Outlook
from xles.core.diagnosis.evidence import degree
from xles.core.diagnosis.findings import Diagnosis
from xles.core.diagnosis.lulls import grain
from xles.core.engine.intervals import Bounds
from xles.core.model import Array
from xles.core.result import Forecast

_SKEW = 0.5
_LONE_STEP = 0.05  # The largest step may never come again, so it counts this little towards later ones.
_SIDES = 0.15, 0.85
_LEAP = 1.7  # times beyond the range of the five values, or the season, before
_SIZES = 50  # the latest demands give the size of the next


def assembled(found: Diagnosis, outlook: Outlook, confidence: float) -> Forecast:
    n, best, floor = len(found.values), outlook.best, _floor(found.cleaned)
    path, time = outlook.path, np.arange(len(outlook.path))
    cleaned = np.where(found.unusual & np.isnan(found.cleaned), np.maximum(path[:n], floor), found.cleaned)
    if found.closed is not None:
        opened = ~found.closed[time % found.season]
        path = np.where(opened, path, 0.0)
        outlook = outlook._replace(noise=outlook.noise * opened[n:], lasting=outlook.lasting * opened[n:])
    extra = found.extra[:, time % found.extra.shape[1]]
    path = path + extra[0]
    fitted, level, smoothed = (_as_then(found, part) for part in (path[:n], best.level, best.smoothed))
    forecast, spread = _ahead(found, outlook, np.maximum(path[n:], floor), extra[:, n:], floor)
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
        notes=(*found.notes, *_on_two_values(found, float(outlook.path[n]))),
        cleaned=cleaned,
        unusual=tuple(found.unusual.nonzero()[0].tolist()),
        intermittent=found.intermittent,
    )


def _ahead(
    found: Diagnosis, outlook: Outlook, forecast: Array, extra: Array, floor: float
) -> tuple[Array, Bounds]:
    """The forecast and its spread, once further steps and each doubt have been allowed for."""
    noise, lasting, steps = outlook.noise, outlook.lasting, np.arange(1, len(forecast) + 1)
    if found.steps:
        *others, largest = sorted(step.size**2 for step in found.steps)
        lasting = lasting + (sum(others) + _LONE_STEP * largest) / len(found.values) * steps * forecast**2 / 2
    top = np.maximum(np.abs(forecast), np.fmax.reduce(np.abs(found.values)))
    # Errors in proportion to a forecast, and a few wild values, would spread without limit.
    kept = np.fmin(top**2 * (steps + 4) / 8 / (noise + lasting), 1.0)
    noise, lasting, passing, occasional = kept * noise, kept * lasting, extra[1:], extra[0]
    cases: list[Case] = []
    for doubt in found.doubts:
        restless = outlook.carry[0]
        chance = doubt.chance * (restless * doubt.if_restless + (1 - restless) * doubt.if_steady)
        move = np.clip(doubt.gain * forecast + doubt.shift, -1.5 * top, 1.5 * top) - forecast
        # The forecast sides with the likelier case. That of intermittent demand is an average anyway.
        pull = chance if found.intermittent else max(float(degree(chance, *_SIDES)), chance / 3)
        forecast, left = forecast + pull * move, 1 - pull + pull * min(doubt.gain, 1.0) ** 2
        noise, lasting, passing = left * noise, left * lasting, left * passing + chance * doubt.variance
        occasional = occasional * (1 + pull * (min(doubt.gain, 1.0) - 1))
        cases += [Case(chance, (1 - pull) * move), Case(1 - chance, -pull * move)]

    variances, skew = Variances(noise, outlook.carry, lasting, passing), _SKEW * (floor > -math.inf)
    spread: Bounds = LeaningSpread(variances, floor, outlook.tail, skew, occasional, tuple(cases))
    if found.intermittent:
        sales = found.demand[found.demand > 0]
        spread = CountSpread(variances, float(sales[-_SIZES:].mean()), grain(sales))
    return forecast, spread


def _on_two_values(found: Diagnosis, forecast: float) -> list[str]:
    """A warning where the forecast follows a last leap, or two, that was too unsure to be treated as odd."""
    before = found.used[-2 - max(found.season, 5) : -2]
    if found.sparse or found.doubts or found.unusual[-2:].any() or len(before) < 5:
        return []
    least, most = np.fmin.reduce(before), np.fmax.reduce(before)
    both = np.maximum([forecast, found.used[-1]], 0.0)
    outside, middle = both.max() < least or both.min() > most, np.sqrt(both).prod()
    far = least > 0 and outside and not least / _LEAP <= middle <= most * _LEAP
    return ["The forecast follows the last two values, which lie far from the rest. Check them."] * bool(far)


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
