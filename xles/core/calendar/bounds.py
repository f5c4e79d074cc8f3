"""The bounds of a calendar forecast."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from xles.core.calendar.averages import means
from xles.core.calendar.members.shares import along, stretches
from xles.core.calendar.scale import Scale
from xles.core.engine.intervals import Bounds, standard_errors
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

_KNOTS = np.array([0.0, 0.6745, 1.2816, 1.96])
"""The normal quantiles of the 50%, 80% and 95% intervals."""
_SHARES = np.array([0.5, 0.8, 0.95])
_USUAL = np.array([0.78, 1.6, 2.75])
"""How far those intervals reach, in mean absolute errors, where errors follow Student's t with 6 degrees."""


@dataclass(frozen=True, eq=False)
class Measured:
    """Bounds from the errors that the forecast made at earlier origins."""

    scale: Scale
    size: Array
    """Each step's mean absolute error on that scale; 0 when closed."""
    reach: Array
    """How many of those the intervals of `_KNOTS` reach, [down or up, knot]."""
    together: Array
    """For each count of steps, the error of their sum as a share of the sum of their errors."""
    floor: float
    peaks: float = 0.0
    """What occasional peaks add to each step's forecast. Most outcomes lie around the forecast without it."""
    peak_deviation: float = 0.0

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        z, size = standard_errors(confidence), self.size[: len(forecast)]
        down, up = (np.interp(z, _KNOTS, own) * max(z / _KNOTS[-1], 1) ** 1.3 for own in self.reach)
        points = self.scale.onto(forecast - self.peaks)
        lower, upper = self.scale.back(points - down * size), self.scale.back(points + up * size)
        if self.scale.multiplies:
            # Beyond a doubling, the bound grows as it would without logarithms.
            rise = up * size
            upper = np.where(rise > 1, self.scale.back(points + 1 + np.log(np.maximum(rise, 1))), upper)
        lower = np.minimum(np.maximum(lower, self.floor), forecast)
        return np.where(size > 0, lower, forecast), np.where(size > 0, np.maximum(upper, forecast), forecast)

    def total(self, forecast: Array, confidence: float) -> tuple[float, float]:
        lower, upper = self.bounds(forecast, confidence)
        share, whole = self.together[len(forecast) - 1], forecast.sum()
        count = np.count_nonzero(self.size[: len(forecast)])
        down, up = whole - lower.sum() - count * self.peaks, upper.sum() - whole + count * self.peaks
        lean = share * (up - down) / 2  # a sum is less lopsided than its parts
        down, up = min(share * ((up + down) / 2 - lean), down), share * ((up + down) / 2 + lean)
        lumps = standard_errors(confidence) * self.peak_deviation * count**0.5
        down, up = np.hypot(down, min(lumps, count * self.peaks)), np.hypot(up, lumps)
        return float(max(whole - down, self.floor)), float(whole + up)


def measured(
    errors: Array, targets: Indices, ahead: Indices, day: int, week: int, variance: Array
) -> tuple[Array, Array, Array]:
    """The size, reach and togetherness of `Measured` for the cells `ahead`, from `errors` [origin, step] at
    the cells `targets`. `variance` is that of the effects, which those errors were spared."""
    seen, h = ~np.isnan(errors), errors.shape[1]
    if not seen.any():
        return np.full(len(ahead), np.nan), np.zeros((2, len(_KNOTS))), np.ones(len(ahead))
    sizes = np.abs(errors) + 1e-12
    sizes = np.minimum(sizes, 3 * np.quantile(sizes[seen], 0.95))
    rows = len(np.unique(targets[seen] // day))

    cycle = day if day > 1 else week
    places = targets[seen] % cycle
    counts = np.bincount(places, minlength=cycle)
    by_place = np.bincount(places, (sizes / means(sizes, 0).mean(where=seen.any(axis=0)))[seen], cycle)
    trust = rows / (rows + (4 if day > 1 else 20 * week))
    by_place = 1 + trust * (np.where(counts, by_place / np.maximum(counts, 1), 1.0) - 1)
    by_step = _growth(sizes / by_place[targets % cycle], day)
    standard = errors / (by_place[targets % cycle] * by_step)

    own = standard[seen]
    either = np.quantile(np.abs(own), _SHARES)
    sides = np.quantile(own, [(1 - _SHARES) / 2, (1 + _SHARES) / 2]) * [[-1], [1]]
    trust = rows / (rows + 20)
    reach = trust * (np.maximum(sides, 0) + either) / 2 + (1 - trust) * _USUAL
    reach *= 1.05 + 4 / rows  # the shares were chosen to suit these very errors

    sums = np.cumsum(np.nan_to_num(np.clip(standard, -6, 6)), axis=1) / np.maximum(np.cumsum(seen, axis=1), 1)
    together = means(np.where(np.cumsum(seen[:, ::-1], axis=1)[:, ::-1] > 0, np.abs(sums), np.nan), 0)
    steps = np.arange(1, h + 1)
    # Few stretches of that length fit into the history, so their sums say little.
    faith = np.where(np.isnan(together), 0.0, rows / (rows + 2 * steps / day))
    together = np.sqrt(faith * np.nan_to_num(together) ** 2 * 1.3 + (1 - faith) * 0.6)
    step = ahead - ahead[0] + (h - 1 - (ahead[-1] - ahead[0]))
    size = np.sqrt((by_step[step] * by_place[ahead % cycle]) ** 2 + variance)
    return size, np.pad(reach, ((0, 0), (1, 0))), np.clip(together, steps**-0.5, 1.0)[step - step[0]]


def _growth(sizes: Array, day: int) -> Array:
    """The mean error at each step. It never shrinks, and beyond the steps seen it grows as it did before."""
    h = sizes.shape[1]
    edges = stretches(h, 2)
    counts = (~np.isnan(sizes)).sum(axis=0)
    known = int(np.flatnonzero(counts >= min(counts.max(), max(counts.max() / 3, 3)))[-1]) + 1
    found = np.array([means(sizes[:, a : min(b, known)].ravel(), 0) for a, b in pairwise(edges) if a < known])
    found = np.fmax.accumulate(found)
    curve = along(edges, np.nan_to_num(found, nan=np.nanmin(found))[:, None])[:, 0]
    start = max(known * 0.75, 1)
    early = curve[min(day, known) - 1]
    pace = max(1 - (early / curve[known - 1]) ** 2, 0.15)
    return curve * np.sqrt(1 + pace * np.maximum(np.arange(1, h + 1) / start - 1, 0))


@dataclass(frozen=True, eq=False)
class Restored:
    """The bounds of a forecast of the adjusted series, with the effects put back."""

    inner: Bounds
    centre: Array
    """That forecast."""
    gain: Array
    """What each step is multiplied by; 0 when closed."""
    deviation: Array
    """Of each step's effects."""
    floor: float

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        own = slice(len(forecast))
        centre, doubt = self.centre[own], standard_errors(confidence) * self.deviation[own]
        down, up = (
            np.hypot((end - centre) * self.gain[own], doubt) for end in self.inner.bounds(centre, confidence)
        )
        return np.maximum(forecast - down, self.floor), forecast + up

    def total(self, forecast: Array, confidence: float) -> tuple[float, float]:
        own = slice(len(forecast))
        centre, doubt = self.centre[own], standard_errors(confidence) * np.linalg.norm(self.deviation[own])
        gain = np.sqrt(np.mean(self.gain[own] ** 2))
        down, up = (
            np.hypot((end - centre.sum()) * gain, doubt) for end in self.inner.total(centre, confidence)
        )
        return float(max(forecast.sum() - down, self.floor)), float(forecast.sum() + up)
