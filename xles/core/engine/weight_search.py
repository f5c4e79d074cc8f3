"""Finds the least-squares weights: a grid shows the dips, and the optimiser descends the deepest few."""

from functools import cache

import numpy as np

from xles.core.engine.batches import STRIDE
from xles.core.engine.decomposition import first_guess, rebalanced
from xles.core.engine.estimation import Estimator, weight_box
from xles.core.engine.optimiser import Box, Effort, Indices, Mask
from xles.core.engine.recurrence import ALPHA, BETA, GAMMA, LEVEL, PHI, Family
from xles.core.model import Array

LEAST_PHI = 0.8
"""A fitted phi stays above this: below it the trend dies out too soon to be told from no trend."""

_EFFORT = Effort(tolerance=1e-7, rounds=60)
_DIPS = 4
_WINDOW = 4000  # a longer series is searched on its opening, and only the winner is refined on it all

# Dips are narrow where a weight is small, so the grids are finer there.
_COARSE = (0.0, 0.04, 0.12, 0.3, 0.55, 0.8, 1.0)
_MEDIUM = (0.0, 0.01, 0.025, 0.05, 0.09, 0.15, 0.23, 0.35, 0.5, 0.65, 0.8, 0.92, 1.0)
_FINE = tuple(np.linspace(0, 1, 61) ** 2)

# Weights near 0 suit only starts fitted to the whole series, so a grid at other starts hides their dips.
_STIFF = ((0.0, 0.0, 0.0, 1.0), (0.03, 1.0, 0.0, 0.95), (0.15, 0.05, 0.05, 0.9), (0.9, 0.05, 0.05, 0.9))


def best_points(values: Array, points: Array, free: Mask, family: Family) -> Array:
    """For each row of `values`, its point with the `free` parameters at their least-squares values."""
    box = weight_box(family, (0, 0, 0, LEAST_PHI), (1, 1, 1, 1))
    rows = np.arange(len(values))
    opening = values[:, : max(_WINDOW, STRIDE * (family.season_length // 2))]
    estimator = Estimator(opening, family)
    seeds = _seeds(estimator, points, free, None if family.seasonal else box)
    if free[LEVEL]:
        stiff = np.repeat(first_guess(opening, family, opening.shape[1])[:, None], len(_STIFF), axis=1)
        stiff[:, :, :LEVEL] = np.where(free[:LEVEL], _STIFF, points[:, None, :LEVEL])
        seeds = np.concatenate([seeds, stiff], axis=1)

    owners, places = np.nonzero(~np.isnan(seeds[:, :, ALPHA]))
    costs = np.full(seeds.shape[:2], np.inf)
    seeds[owners, places], costs[owners, places] = estimator.refine(
        owners, seeds[owners, places], free, box, _EFFORT, rivals=owners
    )
    if opening.shape[1] < values.shape[1]:
        estimator = Estimator(values, family)
        seeds = np.concatenate([seeds, _seeds_for_long(seeds[:, 0], free)], axis=1)
        best = _first_best(estimator.costs(rows, seeds))
        points = estimator.refine(rows, seeds[rows, best], free, box, _EFFORT)[0]
    else:
        points = seeds[rows, _first_best(costs)]
    return rebalanced(points, family) if free[LEVEL] else points


def _first_best(costs: Array) -> Indices:
    """The first of the lowest costs in each row. Rounding must not choose between equals."""
    return (costs <= costs.min(axis=1, keepdims=True) * (1 + 1e-9) + 1e-24).argmax(axis=1)


def _seeds_for_long(points: Array, free: Mask) -> Array:
    """Safe fallbacks, in case weights that suit the opening are unstable over the whole series."""
    seeds = np.repeat(points[:, None], 2, axis=1)
    safe = (0.1, 0.01, 0.05, 0.98), (0.8, 0.01, 0.05, 0.98)
    seeds[:, :, :LEVEL] = np.where(free[:LEVEL], safe, seeds[:, :, :LEVEL])
    return seeds


@cache
def _grid(weights: tuple[int, ...]) -> Array:
    """Every combination of the `weights` that are fitted, with an axis for each and their values last."""
    if len(weights) == 1 and weights != (PHI,):
        return np.array(_FINE)[:, None]
    others = _MEDIUM if len(weights) == 2 else _COARSE
    axes = {ALPHA: _MEDIUM, BETA: others, GAMMA: others, PHI: (LEAST_PHI, 0.9, 0.97, 1.0)}
    return np.stack(np.meshgrid(*(axes[weight] for weight in weights), indexing="ij"), axis=-1)


def _seeds(estimator: Estimator, points: Array, free: Mask, box: Box | None) -> Array:
    """The grid's deepest dips for each row, [row, dip, parameter]; NaN where a row has fewer.

    Given a `box`, free starts are fitted afresh at each grid point. They act linearly, so one round does it.
    """
    weights = np.flatnonzero(free[:LEVEL])
    if not weights.size:
        return points[:, None].copy()
    grid = _grid(tuple(weights.tolist()))
    flat = grid.reshape(-1, len(weights))
    costs = np.empty((len(points), len(flat)))
    size = max(1, 200_000 // (len(flat) * points.shape[1]))
    for first in range(0, len(points), size):
        rows = np.arange(first, min(first + size, len(points)))
        probes = np.repeat(points[rows, None], len(flat), axis=1)
        probes[:, :, weights] = flat
        if box and free[LEVEL]:
            starts = free & (np.arange(len(free)) >= LEVEL)
            owners, probes = np.repeat(rows, len(flat)), probes.reshape(-1, len(free))
            costs[rows] = estimator.refine(owners, probes, starts, box, Effort(0.0, 1))[1].reshape(
                len(rows), -1
            )
        else:
            costs[rows] = estimator.costs(rows, probes)

    chosen, real = _deepest_dips(costs.reshape(-1, *grid.shape[:-1]), _DIPS * len(weights))
    seeds = np.repeat(points[:, None], chosen.shape[1], axis=1)
    seeds[:, :, weights] = flat[chosen]
    seeds[~real] = np.nan
    return seeds


def _deepest_dips(costs: Array, most: int) -> tuple[Indices, Mask]:
    """Where each grid, [row, *axes], has its `most` lowest local minima, and which of those are real."""
    # Single precision makes ties of costs that differ by rounding alone.
    rounded = np.where(costs < 1e-24, 0.0, costs).astype(np.float32)
    dips = np.ones(costs.shape, dtype=bool)
    for axis in range(1, costs.ndim):
        along, marks = np.moveaxis(rounded, axis, 0), np.moveaxis(dips, axis, 0)
        marks[1:] &= along[1:] <= along[:-1]
        marks[:-1] &= along[:-1] <= along[1:]
    depths = np.where(dips, rounded, np.inf).reshape(len(costs), -1)
    order = np.argsort(depths, axis=1, kind="stable")[:, :most]
    depths = np.take_along_axis(depths, order, axis=1)
    return order, depths <= 1.5 * depths[:, :1]
