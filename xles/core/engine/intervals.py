"""Prediction intervals."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from statistics import NormalDist
from typing import Protocol

import numpy as np

from xles.core.engine.recurrence import FEW_LANES, PHI, Family, Lanes
from xles.core.model import Array

_NORMAL = NormalDist()


def standard_errors(confidence: float) -> float:
    """How many of them an interval reaches each way, where errors are normal."""
    return -_NORMAL.inv_cdf((1 - confidence) / 2)


class Bounds(Protocol):
    """What a forecast's intervals come from. `forecast` may be only the first steps of the horizon."""

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        """The lower and the upper bound of each step."""

    def total(self, forecast: Array, confidence: float) -> tuple[float, float]:
        """Those of the steps' sum."""


@dataclass(frozen=True, eq=False)
class Spread:
    """How far each step's forecast may miss, from which bounds follow at any confidence."""

    deviation: Array | Callable[[], Array]
    """The standard deviations, or a function for them: most calls never ask for bounds."""
    floor: float = -math.inf
    tail: float = 0.0
    """0 for normal errors; above it, about 1 / the degrees of freedom of Student's t."""
    skew: float = 0.0
    """From 0 to 1: how far the interval leans upwards, as for a quantity that cannot fall below 0."""
    summed: Callable[[int], float] | None = None
    """The standard deviation of the sum of so many steps. Without it, their errors move as one."""

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        z = standard_errors(confidence)
        deviation = self.deviation() if callable(self.deviation) else self.deviation
        reach = z * (1 + self.tail * (z * z + 1) / 4) * deviation[..., : forecast.shape[-1]]
        lean = self.skew * reach * (reach / (reach + np.abs(forecast) + 1e-300)) if self.skew else 0.0
        floor = np.where(forecast < self.floor, -math.inf, self.floor)
        return np.maximum(forecast - reach + lean, floor), forecast + reach + lean

    def total(self, forecast: Array, confidence: float) -> tuple[float, float]:
        lower, upper = (side.sum() for side in self.bounds(forecast, confidence))
        if self.summed:
            reach = standard_errors(confidence) * self.summed(len(forecast))
            lower, upper = np.clip(forecast.sum() + np.array([-reach, reach]), lower, upper)
        return float(lower), float(upper)


def sum_of_wandering(sigma: float, alpha: float, lag: int, steps: int) -> float:
    """The deviation of a sum where a share `alpha` of each error stays in every `lag`th later step."""
    return sigma * float(np.linalg.norm(1 + alpha * (np.arange(steps) // lag)))


def sum_of_steady(sigma: float, shared: float, steps: int) -> float:
    """The same for a fixed level, whose estimate holds a share `shared` of each error's variance."""
    return sigma * math.sqrt(steps + steps * (steps - 1) * shared)


def sum_of_model(
    sigma: float, point: Array, family: Family, level: Array, season: Array, steps: int
) -> float:
    """The same for a state-space model: each fresh error counts once, and again through the states."""
    level, season = level[:steps], season[:steps]
    fresh = np.full(steps, sigma * sigma)
    if family.relative_errors:
        forecast = level * season if family.multiplies else level + season
        whole = deviations(np.array([sigma]), point[None], family, level[None], season[None])[0] ** 2
        fresh = fresh * (forecast * forecast + whole) / (1 + fresh)
    by_level, by_index = (season, level) if family.multiplies else (np.ones(steps),) * 2
    # What a unit more of the level, the trend and the index after each step adds to all later steps.
    later, length = np.zeros((3, steps)), family.season_length
    for step in reversed(range(steps - 1)):
        later[0, step] = later[0, step + 1] + by_level[step + 1]
        later[1, step] = point[PHI] * (later[0, step] + later[1, step + 1])
        if step + length < steps:
            later[2, step] = later[2, step + length] + by_index[step + length]
    gains = np.array(family.gains(point))[:, None] / np.array([by_level, by_level, by_index])
    return math.sqrt(fresh @ (1 + (gains * later).sum(axis=0)) ** 2)


def deviations(
    sigma: Array, points: Array, family: Family, level: Array, season: Array, compound: bool = True
) -> Array:
    """The standard deviation of each forecast, [lane, step], from the matching state-space model.

    `level` and `season` are the states carried ahead, [lane, step]. The result is exact except with a
    multiplicative season, where the model is linearised about its forecasts. Relative errors `compound`, and
    so grow exponentially far ahead; otherwise they are relative to the forecast alone.
    """
    if len(points) > FEW_LANES:
        by_step = np.ascontiguousarray(level.T), np.ascontiguousarray(season.T)
        return np.sqrt(np.array(_variances(sigma, list(points.T), family, compound, *by_step)).T)
    variances = np.full(level.shape, np.nan)
    for lane, point in enumerate(points):
        if not family.multiplies or (level[lane].all() and season[lane].all()):
            states = level[lane].tolist(), season[lane].tolist()
            variances[lane] = _variances(float(sigma[lane]), point.tolist(), family, compound, *states)
    return np.sqrt(variances)


def _variances(
    sigma: Lanes, point: list[Lanes], family: Family, compound: bool, levels: Lanes, indices: Lanes
) -> list[Lanes]:
    """Carry the covariances of the states forward, a step at a time."""
    to_level, to_trend, to_season = family.gains(point)
    phi, length, noise = point[PHI], family.season_length, sigma * sigma
    level_var = both = trend_var = 0.0 * noise
    # What one season of steps does to the trend, and how much of it they add to the level.
    kept, added = 1.0, 0.0
    for _ in range(min(length, len(levels))):
        kept = kept * phi
        added = added + kept
    # For each place in the season: its index's variance, and covariances with the level and the trend.
    places = [(0.0, 0.0, 0.0)] * length
    variances = []
    for step, (level, index) in enumerate(zip(levels, indices, strict=True)):
        trend_var = phi * phi * trend_var
        level_var, both = level_var + 2 * phi * both + trend_var, phi * both + trend_var
        by_level, by_index = (index, level) if family.multiplies else (1.0, 1.0)
        drift = by_level * by_level * level_var
        if family.seasonal:
            index_var, with_level, with_trend = places[step % length]
            with_level, with_trend = with_level + added * with_trend, kept * with_trend
            drift = drift + by_index * (2 * by_level * with_level + by_index * index_var)
        fresh = noise
        if family.relative_errors:
            forecast = level * index if family.multiplies else level + index
            fresh = noise * (forecast * forecast + drift if compound else forecast * forecast)
        variances.append(drift + fresh)

        a, b = to_level / by_level, to_trend / by_level
        level_var, both, trend_var = (
            level_var + a * a * fresh,
            both + a * b * fresh,
            trend_var + b * b * fresh,
        )
        if family.seasonal:
            g = to_season / by_index
            places[step % length] = (
                index_var + g * g * fresh,
                with_level + a * g * fresh,
                with_trend + b * g * fresh,
            )
    return variances
