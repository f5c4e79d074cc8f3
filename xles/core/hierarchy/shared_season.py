"""Lends a short history the season of other series.

On logs, the lenders' seasonal shapes have a mean and a covariance, each less what fails to repeat from one
season to the next. With these as the prior, the borrower's shape is its posterior given its own history,
under a level that wanders. So it starts from what the lenders agree on, and leans to those that it resembles.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xles.core.automatic.decomposition import decompose
from xles.core.model import Array

SEASONS = 4
"""How far back the lenders are looked at."""
_FEWEST_LENDERS = 2
_CLEAR = 2.0
"""How many times larger the variance of the common shape must be than what chance would give it."""
_CAUTION = 3.0
"""How much more is asked of few lenders, or of few periods that can be compared with a season earlier."""
_TIMING = 0.4
"""The share of the step to its neighbour by which a week may differ, as feasts move among the weeks."""
_SLIP = 0.2
"""52 weeks are this many weeks short of a year."""
_AMPLITUDE = 0.3
"""How much stronger or weaker than the lenders' a borrower's season is expected to be."""
_DRIFT = 0.2
"""The share of a peak's height by which it may differ next time."""
_WANDER = 0.05
"""The variance of a step in the borrower's level, as a share of its noise."""
_SLIGHT = 0.02
_NEARLY_ALL = 0.9
_CHANCE_CLOSURES = 0.5
"""How many places of a season may be expected to look closed by chance."""
_AGAINST = 2.0
"""The log odds by which a borrower's own history must speak against the season to be let off it."""
_FEWEST_TO_SCREEN = 5
_CLIMB = 1.0
"""On logs, how far below its level a history must open to be a launch."""
_CLIMB_TIMES = np.geomspace(0.04, 0.5, 12)
"""In seasons, how long a launch may take to make about two thirds of its climb."""


@dataclass(frozen=True, eq=False)
class Shape:
    """A season on logs, for each place from the first period ahead."""

    logs: Array
    doubt: Array
    """The standard deviation of each, beside the recent level."""
    closed: NDArray[np.bool_]
    slip: float = 0.0
    """The periods by which the season will come later than it did."""

    def factors(self, start: int, stop: int) -> Array:
        """Period 0 is the first ahead, so the history's are negative."""
        factors = np.exp(self.logs) * ~self.closed
        periods = np.arange(start, stop)
        places = periods - self.slip * (periods >= 0)
        length = len(factors)
        shares = np.interp(places, np.arange(length), factors / factors.mean(), period=length)
        return np.asarray(shares * ~self.closed[periods % length])

    def borrowed(self, count: int, horizon: int) -> Array:
        """As `Exogenous.borrowed` has it, for a history of `count` periods."""
        periods = np.arange(-count, horizon)
        return np.array([self.factors(-count, horizon), self.doubt[periods % len(self.doubt)]])

    def of_weeks(self, periods: int) -> "Shape":
        """Where the places are the weeks of a year: for each of so many `periods` in a week."""
        weeks = np.arange(len(self.logs))
        middles = (np.arange(len(self.logs) * periods) + 0.5) / periods - 0.5
        logs = np.interp(middles, weeks, self.logs, period=len(weeks))
        step = np.maximum(*(np.abs(np.roll(self.logs, side) - self.logs) for side in (-1, 1)))
        doubt = np.hypot(self.doubt, _TIMING * step)
        return Shape(logs, doubt.repeat(periods), self.closed.repeat(periods), _SLIP * periods)


@dataclass(frozen=True, eq=False)
class Pool:
    mean: Array
    covariance: Array
    shocks: Array
    """The variance at each place of what moves all the series, and does not repeat."""
    noise: float
    """The variance of a typical lender about its shape."""
    disagreement: float
    """The variance of the lenders' shapes about their mean, as large as so few of them leave likely."""
    closed: NDArray[np.bool_]
    has_shape: bool
    """Whether they have more than their closures to lend."""

    def shape_for(self, values: Array) -> Shape | None:
        """None where too little is known of its season, or its own history says that it has not this one."""
        length = len(self.mean)
        places = np.arange(-len(values), 0) % len(self.mean)
        if not (seen := np.flatnonzero(values > 0)).size:
            return None
        closed = self.closed & ~np.isin(np.arange(length), places[seen])
        seen = seen[~_one_offs(values[seen], self.mean[places[seen]])]
        logs = np.log(values[seen])
        at = places[seen]
        logs -= logs.mean()
        age = (len(values) - seen).astype(np.float64)
        plain, adjusted = _levels([logs, logs - self.mean[at]], age, length, self.noise)
        noise = np.eye(len(seen)) + _WANDER * np.minimum.outer(age, age)
        across = self.covariance[at]
        covariance = adjusted.covariance + min(plain.noise, adjusted.noise) * noise + across[:, at]
        fit, solved = _likelihood(covariance, logs - self.mean[at], across)
        if fit < _likelihood(plain.covariance + plain.noise * noise, logs, across[:, :0])[0] - _AGAINST:
            return None
        shape = self.mean + across.T @ solved[:, 0]
        left = self.covariance - across.T @ solved[:, 1:]
        if shape.var() < max(_SLIGHT**2, 0.5 * left.diagonal().mean()) or not self.has_shape:
            return Shape(np.zeros(length), np.zeros(length), closed) if closed.any() else None
        recent = np.bincount(at[-max(2, length // 4) :], minlength=length).astype(float)
        recent /= recent.sum()
        unsure = left.diagonal() - 2 * left @ recent + recent @ left @ recent
        doubt = np.sqrt(np.maximum(unsure, 0) + self.shocks + (_DRIFT * (shape - shape @ recent)) ** 2)
        return Shape(shape, doubt, closed)


def _one_offs(values: Array, season: Array) -> NDArray[np.bool_]:
    """The values that are outliers both with the season and without it. A first order or a typo would pass
    for so much noise that the rest could not contradict any season."""
    if len(values) < _FEWEST_TO_SCREEN:
        return np.zeros(len(values), dtype=bool)
    with np.errstate(all="ignore"):
        parts = decompose(np.array([values, values / np.exp(season)]), 1)
    return np.asarray(parts.outlier.min(axis=0) > 0.5)


class _Level(NamedTuple):
    covariance: Array
    """Of its height, its slope and any climb from a launch."""
    noise: float
    """The variance about it."""


def _levels(paths: list[Array], age: Array, length: int, usual_noise: float) -> list[_Level]:
    """For each path of logs. If all open with a climb, that is a launch, and no noise."""
    line = 10 + np.outer(age, age) * (0.3 / length) ** 2

    def noise(path: Array, fitted: int) -> float:
        return float(np.sum(np.diff(path) ** 2) / 2 + usual_noise) / (len(path) - fitted)

    if len(age) < _FEWEST_TO_SCREEN or any(np.median(path[1:]) - path[0] < _CLIMB for path in paths):
        return [_Level(line, noise(path, 0)) for path in paths]
    curves = np.exp((age - age[0]) / (_CLIMB_TIMES[:, None] * length))
    centred = curves - curves.mean(axis=1, keepdims=True)
    levels = []
    for path in paths:
        climbs = centred @ path / (centred**2).sum(axis=1)
        residuals = path - climbs[:, None] * curves
        best = residuals.var(axis=1).argmin()
        climb = climbs[best] * curves[best]
        levels.append(_Level(line + np.outer(climb, climb), noise(residuals[best], 2)))
    return levels


def _likelihood(covariance: Array, logs: Array, further: Array) -> tuple[float, Array]:
    """The log density of `logs`, and the covariance's inverse times them and the `further` columns."""
    solved = np.linalg.solve(covariance, np.column_stack([logs, further]))
    return float(-(logs @ solved[:, 0] + np.linalg.slogdet(covariance)[1]) / 2), solved.astype(float)


def pooled(histories: Array, length: int) -> Pool | None:
    """`histories` is [series, period] for the last `SEASONS` seasons of so many periods, NaN where unknown.

    A lender needs a season and a bit, to tell its trend from its shape.
    """
    with np.errstate(all="ignore"):
        logs = np.log(np.where(histories > 0, histories, np.nan))
    changes = logs[:, length:] - logs[:, :-length]
    lends = np.isfinite(changes).sum(axis=1) >= max(3, length // 6)
    if (count := int(lends.sum())) < _FEWEST_LENDERS:
        return None
    curves = logs[lends] - _mean(changes[lends], 1)[:, None] / length * np.arange(logs.shape[1])
    curves -= _mean(_by_place(curves, length), 1)[:, None]
    noises = np.maximum(_unrepeated(curves, length), 1e-8)
    typical = float(np.median(noises))
    weights = 1 / (noises + typical)[:, None] * np.isfinite(curves)
    common = _mean(curves * weights, 0) / _mean(np.where(weights > 0, weights, np.nan), 0)

    times = np.maximum(np.isfinite(common).reshape(-1, length).sum(axis=0), 1)
    shock = float(_unrepeated(common[None], length)[0])
    mean = np.nan_to_num(_by_place(common[None], length)[0])
    apart = curves - common
    departures = np.nan_to_num(_by_place(apart, length))
    seasons = np.maximum(np.isfinite(apart).sum(axis=1) / length, 1)
    chance = float(np.mean(np.nan_to_num(_unrepeated(apart, length)) / seasons))
    between = float(departures.var(axis=1).mean()) / (count - 1)
    caution = 1 + _CAUTION / (count - 1)
    pairs = np.isfinite(common[length:] - common[:-length]).sum()
    unrepeated = float(np.mean(shock / times))
    clear = mean.var() > _CLEAR * max(unrepeated * (1 + 5 * _CAUTION / pairs), between * caution)
    mean = (mean - mean.mean()) * (1 - max(unrepeated, between) / mean.var()) if clear else np.zeros(length)

    # Noise alone gives eigenvalues up to this edge (Marchenko and Pastur).
    sizes, directions = np.linalg.eigh(departures.T @ departures / (count - 1))
    sizes = np.maximum(sizes - chance * (1 + np.sqrt(length / (count - 1))) ** 2, 0)
    closed = _closed(histories[lends], length)
    has_shape = bool(mean.any() or (np.median(seasons) >= 2 and sizes.mean() > chance * caution))
    if not (has_shape or closed.any()):
        return None
    covariance = (directions * sizes) @ directions.T + _AMPLITUDE**2 * np.outer(mean, mean)
    return Pool(
        mean, covariance, shock * (1 + 1 / times), typical, between * count * caution, closed, has_shape
    )


def _closed(histories: Array, length: int) -> NDArray[np.bool_]:
    """The places at which nearly all are always 0, unless they are 0 together so often that it is chance."""
    zeros = (histories == 0).sum(axis=0).reshape(-1, length)
    known = np.isfinite(histories).sum(axis=0).reshape(-1, length)
    closed = zeros.sum(axis=0) > _NEARLY_ALL * known.sum(axis=0)
    rate = (zeros > _NEARLY_ALL * known)[:, ~closed].sum() / max((known > 0)[:, ~closed].sum(), 1)
    return np.asarray(closed & (length * rate ** (known > 0).sum(axis=0) < _CHANCE_CLOSURES))


def in_blocks(values: Array, block: int) -> Array:
    """The mean of each whole block, counted back from the last value."""
    return np.asarray(values[len(values) % block :].reshape(-1, block).mean(axis=1))


def _mean(values: Array, axis: int) -> Array:
    """Of those that are known; NaN, and no warning, where none is."""
    counts = np.isfinite(values).sum(axis=axis)
    return np.asarray(np.nansum(values, axis=axis) / np.where(counts, counts, np.nan))


def _by_place(curves: Array, length: int) -> Array:
    return _mean(curves.reshape(len(curves), -1, length), 1)


def _unrepeated(curves: Array, length: int) -> Array:
    """The variance of what differs from one season to the next."""
    changes = curves[:, length:] - curves[:, :-length]
    counts = np.isfinite(changes).sum(axis=1)
    return _mean(changes**2, 1) / 2 * counts / np.maximum(counts - 1, 1)
