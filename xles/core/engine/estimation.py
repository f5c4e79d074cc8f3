"""Estimates the weights and starts of a family of models, on data brought to a common scale."""

from functools import partial

import numpy as np

from xles.core.engine.batches import STRIDE, row_counts
from xles.core.engine.optimiser import Box, Effort, Indices, Mask, Surface, minimise
from xles.core.engine.recurrence import LEVEL, SEASON, Family, Lanework
from xles.core.model import Array


def weight_box(family: Family, lower: tuple[float, ...], upper: tuple[float, ...]) -> Box:
    """Bounds for alpha, beta, gamma and phi. The starts are unbounded, but an index that multiplies is
    positive."""
    box = Box(np.full(family.width, -np.inf), np.full(family.width, np.inf))
    box.lower[:LEVEL], box.upper[:LEVEL] = lower, upper
    if family.multiplies:
        box.lower[SEASON:] = 1e-9
    return box


class Estimator:
    """Fits `family` to the rows of `values`. Points go in and come out in the data's own units.

    With additive errors the cost is the sum of squared one-step errors. With relative errors each error is
    divided by its forecast and multiplied by the forecasts' geometric mean, so least squares is maximum
    likelihood for both, and their costs can be compared.
    """

    def __init__(self, values: Array, family: Family) -> None:
        top, bottom = np.fmax.reduce(values, axis=1), np.fmin.reduce(values, axis=1)
        proportional = family.multiplies or family.relative_errors
        centre = np.zeros_like(top) if proportional else top / 2 + bottom / 2
        unit = np.where(top > centre, top - centre, np.where(centre != 0, np.abs(centre), 1.0))
        self._family = family
        self._values = (values - centre[:, None]) / unit[:, None]
        self._counts = row_counts(values)
        self._shift = np.zeros((len(values), family.width))
        self._shift[:, LEVEL] = centre
        self._scale = np.ones_like(self._shift)
        self._scale[:, LEVEL : SEASON if family.multiplies else None] = unit[:, None]
        self.unit = unit
        """Costs are in squares of this, for each row."""

    def costs(self, rows: Indices, points: Array) -> Array:
        """The cost of each of `points`, [row, probe, parameter]."""
        scaled = (points - self._shift[rows, None]) / self._scale[rows, None]
        return self._surface(rows).costs(np.arange(len(rows)), scaled)

    def refine(
        self,
        rows: Indices,
        points: Array,
        free: Mask,
        box: Box,
        effort: Effort,
        rivals: Indices | None = None,
    ) -> tuple[Array, Array]:
        """Improve each point on its row of the data. Returns the points and their costs."""
        shift, scale = self._shift[rows], self._scale[rows]
        free = np.broadcast_to(free, points.shape)
        found, costs = minimise(self._surface(rows), (points - shift) / scale, free, box, effort, rivals)
        return np.where(free, found * scale + shift, points), costs

    def _surface(self, rows: Indices) -> Surface:
        return Surface(partial(self._residuals, rows), self._values.shape[1])

    def _residuals(self, rows: Indices, problems: Indices, points: Array) -> Array:
        rows, probes = rows[problems], points.shape[1]
        lanes = Lanework(self._values[rows], probes)
        fitted = lanes.forecasts(points.reshape(-1, points.shape[2]), self._family)
        errors = np.subtract(lanes.values, fitted, out=lanes.values)
        errors[lanes.gapped] *= lanes.seen
        if self._family.relative_errors:
            fitted[lanes.gapped] = np.where(lanes.seen > 0, fitted[lanes.gapped], 1.0)
            errors /= fitted
            errors *= _geometric_mean(fitted, np.repeat(self._counts[rows], probes))
        return errors.reshape(len(errors), len(rows), probes)


def _geometric_mean(fitted: Array, counts: Indices) -> Array:
    """For each lane; NaN where a forecast is not positive. Multiplying runs first saves most logarithms."""
    logs = np.log(fitted.reshape(-1, STRIDE, fitted.shape[1]).prod(axis=1)).sum(axis=0)
    return np.where((fitted.min(axis=0) > 0) & np.isfinite(logs), np.exp(logs / counts), np.nan)
