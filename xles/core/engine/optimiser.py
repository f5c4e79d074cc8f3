"""Bounded least squares for many small problems at once (Levenberg-Marquardt).

Slopes are finite differences, run as extra lanes. Each round tries several steps at once, and a problem
drops out when it stops improving. No problem's arithmetic depends on the others in its batch.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from xles.core.model import Array

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

_NUDGE = 2.0**-21
_LANES = 4096  # enough to bury numpy's call overhead, few enough to stay in cache
_CELLS = 4_000_000  # periods x lanes held at once
_EAGER_LANES, _EAGER_CELLS = 400, 100_000
_HOPE = 30  # an attempt goes on while this many rounds at its present pace would catch up


@dataclass(frozen=True)
class Surface:
    """Sums of squares to be minimised, one for each problem."""

    residuals: Callable[[Indices, Array], Array]
    """From problems and their points [problem, probe, parameter] to a new [period, problem, probe]."""
    periods: int

    def costs(self, problems: Indices, points: Array) -> Array:
        """The sum of squares at each point, [problem, probe]; infinite where the model breaks down."""
        costs = np.empty(points.shape[:2])
        size = min(points.shape[1], max(1, _CELLS // self.periods))
        for some in (slice(first, first + size) for first in range(0, points.shape[1], size)):
            for part in self.parts(len(problems), size):
                residuals = self.residuals(problems[part], points[part, some])
                sums = _sum_of_squares(residuals.reshape(self.periods, -1))
                costs[part, some] = sums.reshape(residuals.shape[1:])
        return costs

    def parts(self, problems: int, probes: int) -> Iterator[slice]:
        size = max(1, min(_LANES, _CELLS // self.periods) // probes)
        return (slice(first, first + size) for first in range(0, problems, size))


@dataclass(frozen=True)
class Box:
    """Bounds on each parameter, and optionally a further test of [problem, probe, parameter] points."""

    lower: Array
    upper: Array
    allows: Callable[[Array], Mask] | None = None


@dataclass(frozen=True)
class Effort:
    """A problem is finished when a round lowers its cost by less than the share `tolerance`."""

    tolerance: float
    rounds: int
    trials: tuple[int, ...] = (0, 1, 2, 3, 4, 5)
    """Which of `_steps` each round tries."""


def minimise(
    surface: Surface, points: Array, free: Mask, box: Box, effort: Effort, rivals: Indices | None = None
) -> tuple[Array, Array]:
    """Move the `free` parameters of each row of `points` downhill. Returns the points and their costs.

    Problems with the same number in `rivals` are attempts at one answer: one that falls behind gives up.
    """
    points, columns = points.copy(), np.flatnonzero(free.any(axis=0))
    # A parameter that is not free is boxed in where it stands.
    lower, upper = (np.where(free, bound, points)[:, columns] for bound in (box.lower, box.upper))
    active, damping = np.arange(len(points)), np.full(len(points), 1e-3)
    costs, grams = (part[:, 0] for part in _linearise(surface, active, points[:, None], columns))
    active = active[np.isfinite(costs) & (costs > 0)]
    next_damping = _NEXT_DAMPING[list(effort.trials)]

    for rounds_left in reversed(range(effort.rounds)):
        if not active.size:
            break
        moving, least, most = points[active][:, columns], lower[active], upper[active]
        steps = _steps(grams[active], least - moving, most - moving, damping[active], effort.trials)
        trials = np.repeat(points[active, None], steps.shape[1], axis=1)
        trials[:, :, columns] = np.minimum(np.maximum(moving[:, None] + steps, least[:, None]), most[:, None])
        # With few lanes a pass costs the same however many it has, so it takes every trial's slopes along.
        is_small = steps.size * surface.periods <= _EAGER_CELLS and steps.size <= _EAGER_LANES
        eager = is_small and rounds_left > 0
        if eager:
            trial_costs, trial_grams = _linearise(surface, active, trials, columns)
        else:
            trial_costs = surface.costs(active, trials)
        if box.allows:
            trial_costs[~box.allows(trials)] = np.inf

        rows, best = np.arange(active.size), trial_costs.argmin(axis=1)
        gain = 1 - trial_costs[rows, best] / costs[active]
        better = gain > 0
        moved, winners = active[better], (rows[better], best[better])
        points[moved], costs[moved] = trials[winners], trial_costs[winners]
        damping[active] = np.maximum(damping[active] * np.where(better, next_damping[best], 1e3), 1e-9)
        going = (np.abs(gain) >= effort.tolerance) & (damping[active] <= 1e4) & (costs[active] > 1e-26)
        if rivals is not None:
            lowest = np.full(rivals.max() + 1, np.inf)
            np.minimum.at(lowest, rivals, costs)
            going &= ~better | (costs[active] * (1 - _HOPE * gain) <= lowest[rivals[active]])
        stale, active = active[going & better], active[going]
        if eager:
            grams[moved] = trial_grams[winners]
        elif rounds_left:
            grams[stale] = _linearise(surface, stale, points[stale, None], columns)[1][:, 0]
    return points, costs


def _linearise(surface: Surface, problems: Indices, points: Array, columns: Indices) -> tuple[Array, Array]:
    """For [problem, trial, parameter] points: their costs, and the inner products of their residuals (row
    and column 0) and the residuals' slopes along `columns`."""
    count, (_, trials, width) = len(columns) + 1, points.shape
    nudges = np.zeros((count, width))
    nudges[np.arange(1, count), columns] = _NUDGE
    costs, grams = np.empty(points.shape[:2]), np.empty((*points.shape[:2], count, count))
    for part in surface.parts(len(problems), trials * count):
        probes = (points[part, :, None] + nudges).reshape(-1, trials * count, width)
        residuals = surface.residuals(problems[part], probes).reshape(surface.periods, -1, count)
        centre = residuals[:, :, 0].copy()
        costs[part] = _sum_of_squares(centre).reshape(-1, trials)
        residuals -= np.repeat(centre, count, axis=1).reshape(residuals.shape)
        residuals[:, :, 0] = centre * _NUDGE
        products = np.matmul(residuals.transpose(1, 2, 0), residuals.transpose(1, 0, 2))
        grams[part] = products.reshape(-1, trials, count, count)
    grams[~np.isfinite(grams).all(axis=(2, 3))] = 0.0
    return costs, grams / _NUDGE**2


def _sum_of_squares(residuals: Array) -> Array:
    """Down each lane of [period, lane], in order; infinite where the model broke down."""
    squares = np.square(residuals)
    # numpy would add up a lone lane in another order.
    sums = squares.sum(axis=0) if squares.shape[1] > 1 else squares.cumsum(axis=0)[-1]
    return np.where(np.isnan(sums), np.inf, sums)


_LENGTHS = np.array([1.0, 1.7, 3.0, 0.6, 0.25])[:, None]
"""Errors that stay large make the Gauss-Newton step too short or too long, so several lengths are tried."""

_NEXT_DAMPING = np.array([0.2, 0.2, 0.2, 0.5, 2.0, 10.0])
"""What the damping is multiplied by after each of the trials in `_steps` wins."""


def _steps(gram: Array, down: Array, up: Array, damping: Array, trials: tuple[int, ...]) -> Array:
    """Steps, [problem, trial, parameter], chosen among a bold one at each length and a cautious one."""
    slope, curvature = gram[:, 0, 1:], gram[:, 1:, 1:]
    held = ((down >= 0) & (slope >= 0)) | ((up <= 0) & (slope <= 0))
    # The share of the cost restrains a parameter that has next to no effect, such as beta at alpha 0.
    stiffness = np.einsum("pii->pi", curvature) + 0.01 * gram[:, :1, 0] + 1e-300
    rest = np.zeros_like(slope)
    bold = _solve(curvature, slope, stiffness * damping[:, None], held, rest)
    inside = np.minimum(np.maximum(bold, down), up)
    if (again := np.flatnonzero((inside != bold).any(axis=1))).size:
        # Parameters that ran into a bound stop there, and the others make up for it.
        stopped = (held | (inside != bold))[again]
        ridge = stiffness[again] * damping[again, None]
        bold[again] = _solve(curvature[again], slope[again], ridge, stopped, inside[again])
    steps = bold[:, None] * _LENGTHS
    if len(_LENGTHS) in trials:
        cautious = _solve(curvature, slope, stiffness * (100 * damping[:, None]), held, rest)
        steps = np.concatenate([steps, cautious[:, None]], axis=1)
    return steps.take(trials, axis=1)


def _solve(curvature: Array, slope: Array, ridge: Array, held: Mask, held_step: Array) -> Array:
    """The damped Gauss-Newton step, in which the `held` parameters move by `held_step`."""
    matrix = np.where(held[:, :, None], 0.0, curvature)
    diagonal = np.einsum("pii->pi", matrix)
    diagonal += np.where(held, 1.0, ridge)
    step = np.linalg.solve(matrix, np.where(held, held_step, -slope)[:, :, None])[:, :, 0]
    return np.where(held, held_step, step)
