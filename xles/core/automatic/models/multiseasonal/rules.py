"""The simple rules: for the shape of a day or week, for the level, and for one period from earlier ones.

Each is run from many origins at once, and sees at an origin only the rows before it.
"""

from collections.abc import Callable
from functools import reduce

import numpy as np

from xles.core.automatic.models.multiseasonal.weights import Trial, combination_weights
from xles.core.averages import ewma
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

Rule = Callable[[Indices, Indices], Array]
"""From origins and steps, both in rows, to forecasts whose axes include [origin, step]."""

# Set on M4's hours, the bike rentals, Taylor's half hours, NN5 and Rossmann.
_SHAPE_ALPHAS = np.array([1.0, 0.4, 0.15, 0.04])
_SHAPE_PRIOR = (0.3, 1.0, 1.0, 1.0)
_SHAPE_SHRINKAGE = 10.0
LEVEL_ALPHAS = np.array([1.0, 0.5, 0.2, 0.07, 0.02])
TREND_ALPHAS = np.array([0.9, 0.3, 0.05, 0.01])
_TREND_PHIS = np.array([0.9, 0.93, 0.99, 0.998])
_LEAST_LEFT = 0.1  # the share of the level at which a falling line stops
_LAG_HALF_LIFE = 14  # days
_LAG_DAYS = 56

LEVEL_NAMES = (
    *(f"Level, alpha {alpha:g}" for alpha in LEVEL_ALPHAS),
    *(f"Damped trend, alpha {alpha:g}" for alpha in TREND_ALPHAS),
)
LEVEL_PRIOR = np.array([0.5, 1.0, 1.0, 1.0, 1.0, 0.3, 0.3, 0.3, 0.3])


def day_shape(within: Array, week: int, trial: Trial, ahead: int) -> Rule:
    """[origin, step, cell], from all days, those of one weekday, and working days or days of rest."""
    if within.shape[1] == 1:
        return lambda origins, steps: np.zeros((len(origins), len(steps), 1))
    row = np.arange(len(within) + ahead)
    kinds = [row * 0]
    if week > 1:
        shapes = np.array([within[place::week].mean(axis=0) for place in range(week)])
        apart = distances(shapes)
        restful = ((shapes - shapes[apart.argmax()]) ** 2).sum(axis=1) < apart
        kinds += [row % week, restful[row % week].astype(np.intp)]
    return _shape(within, kinds, trial, trial.weights)


def distances(shapes: Array) -> Array:
    """How far each weekday's shape is from the usual one."""
    return ((shapes - np.median(shapes, axis=0)) ** 2).sum(axis=1)


def week_shape(totals: Array, week: int, trial: Trial, ahead: int) -> Rule:
    """[origin, step]: how far each day lies from its week's mean."""
    rows = len(totals)
    if week == 1:
        return lambda origins, steps: np.zeros((len(origins), len(steps)))
    sums, ends = np.concatenate([[0.0], np.cumsum(totals)]), np.maximum(np.arange(1, rows + 1), week)
    swing = totals - (sums[ends] - sums[ends - week]) / week
    if rows >= 2 * week:  # the first week's days are measured against a week that ends later than they do
        swing[:week] += (sums[2 * week] - 2 * sums[week]) / week**2 * np.arange(week)[::-1]
    kinds = [np.arange(rows + ahead + week) % week]
    shape = _shape(swing[:, None], kinds, trial, trial.weights.mean(axis=2, keepdims=True))
    # Against the week that ends with it, every day also shows the growth of half a week.
    growth = shape(np.arange(1, rows + 1), np.arange(week))[..., 0].mean(axis=1)
    return lambda origins, steps: shape(origins, steps)[..., 0] - growth[origins - 1, None]


def _shape(table: Array, kinds: list[Indices], trial: Trial, weights: Array) -> Rule:
    """The best mix of fading averages of like rows. Each of `kinds` is one way to say which are alike."""
    row = np.arange(len(table))
    states, latest = np.empty((len(kinds), len(_SHAPE_ALPHAS), *table.shape)), []
    for kind, state in zip(kinds, states, strict=True):
        groups = kind[: len(table)] == np.arange(kind.max() + 1)[:, None]
        for group in groups:
            state[:, group] = ewma(table[group], _SHAPE_ALPHAS)
        last = np.maximum.accumulate(np.where(groups, row, -1), axis=1)
        latest.append(np.where(last < 0, row, last))

    def picked(states: Array, origins: Indices, steps: Indices) -> list[Array]:
        """Each state as it stood after the latest row like the one to be forecast."""
        seen = origins[:, None]
        triples = zip(states, latest, kinds, strict=True)
        return [state.take(last[kind[seen + steps], seen - 1], axis=-2) for state, last, kind in triples]

    errors = np.concatenate(picked(states, trial.origins, trial.steps)) - table[trial.targets]
    prior, shrinkage = np.array(_SHAPE_PRIOR * len(kinds)), np.array([_SHAPE_SHRINKAGE / trial.rows])
    pooled = errors.reshape(len(errors), -1, 1), weights.reshape(-1, 1)
    shares = combination_weights(*pooled, prior, shrinkage, 1)
    mixed = np.einsum("ka,karc->krc", shares.reshape(len(kinds), -1), states)
    return lambda origins, steps: reduce(np.add, picked(mixed, origins, steps))


def level_rules(levels: Array, logarithms: bool) -> Rule:
    """[rule, origin, step]: fading averages, and lines fitted with fading weights whose slopes die away."""
    flat, row = ewma(levels, LEVEL_ALPHAS), np.arange(len(levels), dtype=float)
    plain = np.exp(levels) if logarithms else levels  # growth goes on as a line, and does not compound
    moments = ewma(np.column_stack([row, plain, row * row, row * plain]), TREND_ALPHAS)
    t, y, tt, ty = moments.transpose(2, 0, 1)
    slopes = (ty - t * y) / (tt - t * t + 0.1)
    starts, phis = y + slopes * (row - t), _TREND_PHIS[:, None, None]

    def rules(origins: Indices, steps: Indices) -> Array:
        rise = slopes[:, origins - 1, None] * phis * (1 - phis ** (steps + 1)) / (1 - phis)
        lines = starts[:, origins - 1, None] + rise
        if logarithms:
            lines = np.log(np.maximum(lines, _LEAST_LEFT * np.exp(flat[2, origins - 1, None])))
        held = np.repeat(flat[:, origins - 1, None], len(steps), axis=2)
        return np.concatenate([held, lines])

    return rules


def autoregressions(points: Array, ends: Indices, day: int, week: int, h: int) -> Array:
    """[rule, origin, step] in cells: each from the latest ones and the same time on earlier days."""
    cycle = day * week
    choices = [[2, 3, day - 1, day + 2], [2, day - 1, 2 * day, 2 * day + 1]]
    if week > 1 and len(points) > 3 * cycle:
        choices[1] += [cycle, cycle + 1]
        choices.append([lag + more for lag in (2 * day, 3 * day, cycle - day, cycle) for more in (0, 1)])
    lag_sets = [sorted({1, day, day + 1, *choice}) for choice in choices]
    lag_sets = [lags for lags in lag_sets if min(len(points) - lags[-1], _LAG_DAYS * day) >= 5 * len(lags)]
    if not lag_sets:
        return np.empty((0, len(ends), h))
    centre = points[-cycle:].mean()
    points = points - centre
    # The rules run side by side, each with a coefficient of 0 for the lags that only others have.
    lags = np.array(sorted(set().union(*lag_sets)))
    coefficients = np.zeros((len(lag_sets), 1, len(lags) + 1))
    for rule, used in enumerate(lag_sets):
        coefficients[rule, 0, [*lags.searchsorted(used), -1]] = _lag_regression(points, np.array(used), day)

    top = int(lags[-1])
    before = np.concatenate([points[np.arange(-top, 0) % day], points])
    run = np.ones((len(lag_sets), top + h + 1, len(ends)))  # The last step stays 1, for the intercepts.
    run[:, :top] = before[ends + np.arange(top)[:, None]]
    terms = np.column_stack([np.arange(top, top + h)[:, None] - lags, np.full(h, -1)])
    for step, earlier in enumerate(terms, top):
        np.matmul(coefficients, run.take(earlier, axis=1), out=run[:, step : step + 1])
    paths = run[:, top:-1].transpose(0, 2, 1)
    reach = np.ptp(points) / 2
    return np.clip(np.where(np.isnan(paths), 0.0, paths), points.min() - reach, points.max() + reach) + centre


def _lag_regression(points: Array, lags: Indices, day: int) -> Array:
    """The coefficient of each lag, and then the intercept. Recent days count for more."""
    targets = np.arange(max(lags[-1], len(points) - _LAG_DAYS * day), len(points))
    design = np.ones((len(lags) + 1, len(targets)))
    design[:-1] = points.take(targets - lags[:, None])
    weighted = design * np.exp2((targets - len(points)) / (day * _LAG_HALF_LIFE))
    gram = weighted @ design.T
    return np.linalg.solve(gram + 1e-9 * gram.trace() * np.eye(len(gram)), weighted @ points[targets])
