"""Expresses a model's start as states before the first value, the form in which a start is typed.

The textbook rules place their states after the first value, or after the first season. Running the
recurrence backwards over those values gives the states that lead there.
"""

import math
from dataclasses import replace

import numpy as np

from xles.core.engine.extrapolation import family_of, point_of
from xles.core.engine.recurrence import trace
from xles.core.model import Array, Model, Seasonal, Start


def typed_start(values: Array, model: Model) -> list[float] | None:
    """The numbers to type as `start`; None where no earlier states lead to the model's own.

    That happens for Holt-Winters' `first` rule, when weights at or near 1 forget all that came before.
    """
    start = model.start
    if start.uses_rows and model.seasonal:
        found = _before_first_season(values[start.period - model.season_length : start.period], model)
        if found is None:
            return None
        start = found
    elif start.uses_rows and model.phi > 0:
        start = Start(start.level - start.trend, start.trend / model.phi)
    return (
        [start.level]
        if model.beta is None and not model.seasonal
        else [start.level, start.trend, *start.season]
    )


def _before_first_season(values: Array, model: Model) -> Start | None:
    level, trend, season = model.start.level, model.start.trend, list(model.start.season)
    with np.errstate(all="ignore"):
        for place in reversed(range(len(values))):
            expected = level
            if not math.isnan(values[place]):
                expected, season[place] = _undo(values[place], np.float64(level), season[place], model)
            trend = trend - (model.beta or 0.0) * (level - expected)
            level, trend = expected - trend, np.divide(trend, model.phi)
    start = Start(float(level), float(trend), tuple(map(float, season)))
    # Large states would not survive the 15 digits of a cell.
    modest = abs(start.level) + abs(start.trend) <= 1e3 * np.nanmax(np.abs(values))
    positive = min(season) > 0 or not family_of(model).multiplies
    return (
        start
        if modest and positive and _miss(values, replace(model, start=start), model.start) < 1e-12
        else None
    )


def is_rewound(values: Array, model: Model, first_rule: Start) -> bool:
    """Whether the typed start of `model` is `first_rule` run backwards. Its first season's "forecasts" are
    then no real ones, and scoring them would change the fit that is being typed back."""
    opening = values[model.start.period : first_rule.period]
    # Without a trend the rule's states need no rewinding, and anyone might type them.
    unmoved = abs(first_rule.trend) <= 1e-12 * np.nanmax(np.abs(opening))
    return not unmoved and _miss(opening, model, first_rule) < 1e-9


def _miss(values: Array, model: Model, wanted: Start) -> float:
    """How far from `wanted` the model ends up after one season of `values`; NaN if it breaks down."""
    family, size = family_of(model), np.nanmax(np.abs(values)) or 1.0
    path = trace(values[None], point_of(model)[None], family)
    states = np.array([path.level[0, -1] - wanted.level, path.trend[0, -1] - wanted.trend]) / size
    indices = (path.season[0] - wanted.season) / (1.0 if family.multiplies else size)
    return float(np.abs(np.concatenate([states, indices])).max())


def _undo(value: float, level: float, index: float, model: Model) -> tuple[float, float]:
    """The expected level and the old index that `value` turned into `level` and `index`."""
    alpha, gamma = model.alpha, model.gamma or 0.0
    if model.seasonal is Seasonal.MULTIPLICATIVE:
        index = (index - gamma * value / level) / (1 - gamma)
        return (level - alpha * value / index) / (1 - alpha), index
    if model.seasonal is Seasonal.MULTIPLICATIVE_ETS:
        middle = level * index + (gamma - alpha) * value
        square, rest = (1 - alpha) * index, level * gamma * value
        roots = (middle + np.array([-1, 1]) * np.sqrt(middle**2 - 4 * square * rest)) / (2 * square)
        expected = roots[np.argmin(np.abs(roots - level))]
        return expected, (index - gamma * value / expected) / (1 - gamma)
    if model.seasonal is Seasonal.ADDITIVE:
        gamma *= 1 - alpha
    error = (value - level - index) / (1 - alpha - gamma)
    return level - alpha * error, index - gamma * error
