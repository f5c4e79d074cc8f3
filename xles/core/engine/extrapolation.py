"""Turns a model whose numbers are all known into its table, forecasts and intervals."""

import math
from functools import partial
from typing import Any

import numpy as np

from xles.core.engine.intervals import of_model
from xles.core.engine.recurrence import ALPHA, BETA, GAMMA, LEVEL, PHI, SEASON, TREND, Family, run_alone
from xles.core.errors import NumberError
from xles.core.model import Array, Model, Start
from xles.core.result import Forecast


def family_of(model: Model) -> Family:
    return Family(model.beta is not None, model.seasonal, model.season_length, model.relative_errors)


def point_of(model: Model) -> Array:
    start = model.start
    weights = model.alpha, model.beta or 0.0, model.gamma or 0.0, model.phi
    return np.array([*weights, start.level, start.trend, *start.season])


def model_of(point: Array, family: Family, period: int, rule: str) -> Model:
    """The model at `point`, whose states stand after `period` values."""
    numbers = point.tolist()
    gamma = family.gains(numbers)[2] if family.capped_gamma else numbers[GAMMA]
    return Model(
        alpha=numbers[ALPHA],
        start=Start(numbers[LEVEL], numbers[TREND], tuple(numbers[SEASON:]), period, rule),
        beta=numbers[BETA] if family.trend else None,
        gamma=gamma if family.seasonal else None,
        phi=numbers[PHI] if family.trend else 1.0,
        seasonal=family.seasonal,
        relative_errors=family.relative_errors,
    )


def error_size(errors: Array, parameters: int) -> float:
    """The root of SSE / (errors scored - parameters fitted); NaN where that leaves nothing."""
    errors = errors[errors == errors]
    spare = len(errors) - parameters
    return math.sqrt(float(np.add.reduce(errors * errors)) / spare) if spare > 0 else math.nan


def project(
    method: str,
    values: Array,
    model: Model,
    parameters: int,
    h: int,
    confidence: float,
    floor: float = -math.inf,
    traced: Array | None = None,
    **more: Any,
) -> Forecast:
    """Run `model` through `values` and `h` periods beyond. `parameters` of its numbers were fitted.

    `traced` are its forecasts and three states from its start on, where it has been run already.
    `more` are further fields of the result.
    """
    family, point, start, n = family_of(model), point_of(model), model.start, len(values)
    table = np.full((4, n + h), np.nan)
    run = table[:, start.period :]
    if traced is None:
        run_alone(values[start.period :], point, family, run)
    else:
        run[:] = traced[:, : run.shape[1]]
    if not math.isfinite(np.add.reduce(run, axis=None)):
        period = start.period + int(np.isfinite(run).all(axis=0).argmin()) + 1
        raise NumberError(
            f"The model breaks down at period {period}: a state reaches 0 or grows without limit. "
            "Use smaller weights, another start or an additive season."
        )
    fitted, level, trend, season = table[0], table[1], table[2], table[3]
    smoothed = level * season if family.multiplies else level + season
    if start.uses_rows:
        level[start.period - 1], trend[start.period - 1] = start.level, start.trend
        used = slice(start.period - model.season_length, start.period)
        season[used] = indices = np.array(start.season or 0.0)
        smoothed[used] = start.level * indices if family.multiplies else start.level + indices

    errors = values - fitted[:n]
    sigma = error_size(errors / fitted[:n] if model.relative_errors else errors, parameters)
    return Forecast(
        method=method,
        values=values,
        fitted=fitted[:n],
        smoothed=smoothed[:n],
        level=level[:n],
        trend=trend[:n] if family.trend else None,
        season=season[:n] if family.seasonal else None,
        forecast=fitted[n:],
        distribution=partial(of_model, fitted[n:], sigma, point, family, level[n:], season[n:], floor),
        confidence=confidence,
        season_length=model.season_length,
        model=model,
        parameters_fitted=parameters,
        sigma=sigma,
        **more,
    )
