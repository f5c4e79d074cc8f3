"""The distributions of the named methods: normal, with the variances that their models imply."""

import math
from functools import partial

import numpy as np

from xles.core.distribution import Distribution, SumVariance, comonotonic, independent, standardised
from xles.core.engine.recurrence import PHI, Family
from xles.core.model import Array


def of_wandering_level(forecast: Array, sigma: float, alpha: float, lag: int) -> Distribution:
    """Where a share `alpha` of each error stays in every `lag`th later step."""
    steps = len(forecast)

    def variance(weights: Array) -> Array:
        sums = weights.shape[:-1]
        padded = np.concatenate([weights, np.zeros((*sums, -steps % lag))], axis=-1)
        latest_first = padded.reshape(*sums, -1, lag)[..., ::-1, :]
        later = latest_first.cumsum(axis=-2) - latest_first
        return sigma**2 * np.square(latest_first + alpha * later).sum(axis=(-2, -1))

    return _normal(forecast, sigma * np.sqrt(1 + np.arange(steps) // lag * alpha**2), variance)


def of_steady_level(forecast: Array, sigma: float, shared: float, floor: float = -math.inf) -> Distribution:
    """For a fixed level, whose estimate holds a share `shared` of each error's variance."""

    def variance(weights: Array) -> Array:
        return sigma**2 * ((1 - shared) * independent(weights) + shared * comonotonic(weights))

    return _normal(forecast, np.full(len(forecast), sigma), variance).clipped(floor)


def of_model(
    forecast: Array, sigma: float, point: Array, family: Family, level: Array, season: Array, floor: float
) -> Distribution:
    """For a state-space model, whose `level` and `season` are the states carried ahead."""
    std = deviations(sigma, point, family, level, season)
    innovations = np.full(len(forecast), sigma * sigma)
    if family.relative_errors:
        innovations = innovations * (forecast * forecast + std * std) / (1 + innovations)
    variance = partial(_variance_of_sum, innovations, point, family, level, season)
    return _normal(forecast, std, variance).clipped(np.where(forecast < floor, -math.inf, floor))


def _normal(forecast: Array, std: Array, variance: SumVariance) -> Distribution:
    return Distribution.normal(forecast, std, standardised(variance, std))


def _variance_of_sum(
    innovations: Array, point: Array, family: Family, level: Array, season: Array, weights: Array
) -> Array:
    """Each innovation counts once in its own step, and again through the states."""
    steps, length = len(level), family.season_length
    by_level, by_index = (season, level) if family.multiplies else (np.ones(steps),) * 2
    # A lone sum runs on floats, which is several times faster than on arrays of one.
    by_step = weights.T if weights.size > steps else weights.ravel()
    # What a unit more of the level, the trend and the index after each step adds to all later steps.
    later = np.zeros((3, *by_step.shape))
    for step in reversed(range(steps - 1)):
        later[0, step] = later[0, step + 1] + by_step[step + 1] * by_level[step + 1]
        later[1, step] = point[PHI] * (later[0, step] + later[1, step + 1])
        if step + length < steps:
            later[2, step] = later[2, step + length] + by_step[step + length] * by_index[step + length]
    gains = np.array(family.gains(point))[:, None] / np.array([by_level, by_level, by_index])
    return (weights + (gains.T * later.T).sum(axis=-1)) ** 2 @ innovations


def deviations(sigma: float, point: Array, family: Family, level: Array, season: Array) -> Array:
    """The standard deviation of each step's forecast, from the matching state-space model.

    The result is exact except with a multiplicative season, where the model is linearised about its
    forecasts. Relative errors compound, and so grow exponentially far ahead.
    """
    if family.multiplies and not (level.all() and season.all()):
        return np.full(len(level), np.nan)
    return np.sqrt(_variances(sigma, point.tolist(), family, level.tolist(), season.tolist()))


def _variances(
    sigma: float, point: list[float], family: Family, levels: list[float], indices: list[float]
) -> list[float]:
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
            fresh = noise * (forecast * forecast + drift)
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
