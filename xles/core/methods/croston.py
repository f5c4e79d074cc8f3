"""Croston's family, for demand that is 0 in many periods.

Two single smoothings run side by side: the size of a demand, and how often demand comes. Both start at the
first demand. A period without demand is a gap to whichever of them learns nothing from it.
"""

from collections.abc import Sequence
from functools import partial

import numpy as np

from xles.core import checks
from xles.core.engine.batches import in_batches, stack
from xles.core.engine.extrapolation import error_size
from xles.core.engine.intervals import of_steady_level
from xles.core.engine.optimiser import Box, Effort, Indices, Surface, minimise
from xles.core.engine.recurrence import ALPHA, LEVEL, Family, Lanework
from xles.core.errors import NumberError, XlesError
from xles.core.model import Array
from xles.core.result import Forecast

VARIANTS = {"sba": "Croston, SBA", "classic": "Croston", "tsb": "Croston, TSB"}
_GRID = np.linspace(0, 1, 21) ** 2


def croston(
    series: Sequence[Array],
    alpha: float | None = None,
    h: int = 1,
    variant: str = "sba",
    confidence: float = 0.95,
) -> list[Forecast | XlesError]:
    """Forecast the average demand per period. An omitted `alpha` is fitted by least squares."""
    checks.weight("alpha", alpha)
    variant = checks.word("variant", variant, tuple(VARIANTS))
    h, confidence = checks.horizon(h), checks.confidence(confidence)
    return in_batches(series, _prepare, partial(_solve, alpha, variant, h, confidence), h)


def _prepare(values: Array) -> tuple[None, int, Array]:
    checks.first_value(values)
    if (values < 0).any():
        position = int((values < 0).argmax())
        raise NumberError(
            f"Value {position + 1} of the range is {values[position]:g}, and Croston's method needs demand "
            "of 0 or more. Use SES or AUTOFORECAST."
        )
    return None, len(values) + 1, values


class _Demand:
    """Rows of demand, split into the two series that are smoothed."""

    def __init__(self, values: Array, variant: str) -> None:
        self.variant = variant
        self.unit = np.fmax.reduce(values, axis=1)
        self.unit[self.unit == 0] = 1.0
        self.values = values / self.unit[:, None]
        demanded, observed = values > 0, np.cumsum(~np.isnan(values), axis=1)
        self.first = demanded.argmax(axis=1)
        self.started = np.arange(values.shape[1]) > self.first[:, None]
        rows = np.arange(len(values))
        wait = np.maximum(observed[rows, self.first], 1).astype(float)
        self.sizes = np.where(demanded & self.started, self.values, np.nan)
        self.first_size = np.nan_to_num(self.values[rows, self.first])
        if variant == "tsb":
            self.timing = np.where(self.started & ~np.isnan(values), demanded, np.nan)
            self.first_timing = 1 / wait
        else:
            last = np.roll(np.maximum.accumulate(np.where(demanded, observed, 0), axis=1), 1, axis=1)
            self.timing = np.where(demanded & self.started, observed - last, np.nan)
            self.first_timing = wait

    def forecasts(self, rows: Indices, alphas: Array) -> tuple[Array, Array, Array]:
        """One-step forecasts of demand, size and timing, [period, row, probe], for [row, probe] alphas."""
        parts = []
        for series, start in (self.sizes, self.first_size), (self.timing, self.first_timing):
            points = np.zeros((*alphas.shape, Family().width))
            points[:, :, ALPHA], points[:, :, LEVEL] = alphas, start[rows, None]
            lanes = Lanework(series[rows], alphas.shape[1])
            parts.append(
                lanes.forecasts(points.reshape(alphas.size, -1), Family()).reshape(-1, *alphas.shape)
            )
        size, timing = parts
        rate = size * timing if self.variant == "tsb" else size / timing
        return rate * (1 - alphas / 2) if self.variant == "sba" else rate, size, timing

    def residuals(self, rows: Indices, points: Array) -> Array:
        actual = np.where(self.started[rows], self.values[rows], np.nan).T[:, :, None]
        errors = actual - self.forecasts(rows, points[:, :, 0])[0]
        return np.ascontiguousarray(np.where(np.isnan(actual), 0.0, errors))

    def best_alphas(self) -> Array:
        rows, surface = np.arange(len(self.values)), Surface(self.residuals, self.values.shape[1])
        costs = surface.costs(rows, np.broadcast_to(_GRID[:, None], (len(rows), len(_GRID), 1)))
        seeds = _GRID[costs.astype(np.float32).argmin(axis=1), None]
        box = Box(np.zeros(1), np.ones(1))
        return minimise(surface, seeds, np.ones(seeds.shape, dtype=bool), box, Effort(1e-9, 30))[0]


def learning_share(values: Array, variant: str) -> float:
    """The share of periods that the rate learns from. An error in the rate is made in every period ahead."""
    return 1.0 if variant == "tsb" else int(np.count_nonzero(values > 0)) / checks.count(values)


def _solve(
    alpha: float | None, variant: str, h: int, confidence: float, _: None, series: list[Array]
) -> list[Forecast]:
    # One period beyond the data holds the forecast.
    demand = _Demand(stack([np.append(values, np.nan) for values in series]), variant)
    alphas = demand.best_alphas() if alpha is None else np.full((len(series), 1), float(alpha))
    rates, sizes, timings = demand.forecasts(np.arange(len(series)), alphas)
    results = []
    for row, values in enumerate(series):
        n, unit, weight = len(values), demand.unit[row], float(alphas[row, 0])
        rate = np.where(demand.started[row], rates[:, row, 0] * unit, np.nan)[: n + 1]
        sigma = error_size(values - rate[:n], alpha is None)
        timing = "chance of demand" if variant == "tsb" else "interval between demands"
        details = {"alpha": weight, "damping factor": 1 - weight}
        if demand.first_size[row]:
            details |= {"demand size": float(sizes[n, row, 0] * unit), timing: float(timings[n, row, 0])}
        forecast = np.full(h, rate[n])
        shared = weight / 2 * learning_share(values, variant)
        results.append(
            Forecast(
                method=VARIANTS[variant],
                values=values,
                fitted=rate[:n],
                smoothed=rate[1:],
                level=rate[1:],
                forecast=forecast,
                distribution=partial(of_steady_level, forecast, sigma, shared, floor=0.0),
                confidence=confidence,
                parameters_fitted=int(alpha is None),
                sigma=sigma,
                details=details,
            )
        )
    return results
