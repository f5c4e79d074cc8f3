"""Single smoothing, Holt and Holt-Winters, with any omitted weight fitted by least squares."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from xles.core import checks
from xles.core.engine.backcast import is_rewound
from xles.core.engine.batches import attempt, each, in_batches, stack
from xles.core.engine.decomposition import first_guess, free_starts
from xles.core.engine.extrapolation import model_of, point_of, project
from xles.core.engine.recurrence import LEVEL, Family
from xles.core.engine.starts import StartRule, find_start, need_two_seasons, parse_start
from xles.core.engine.weight_search import best_points
from xles.core.errors import KindError, NumberError, XlesError
from xles.core.model import Array, Model, Seasonal, Start
from xles.core.result import Forecast
from xles.core.seasonality.detection import season_length


@dataclass(frozen=True)
class Spec:
    """The model asked for. A weight or `phi` that is None is fitted, and a `season` that is None detected.

    `Spec()` is single smoothing, `trend=True` makes it Holt, and a `seasonal` form as well Holt-Winters.
    """

    alpha: float | None = None
    beta: float | None = None
    gamma: float | None = None
    phi: float | None = 1.0
    trend: bool = False
    seasonal: Seasonal | None = None
    season: int | None = None
    start: str | float | Sequence[float] = "first"

    @property
    def method(self) -> str:
        damped = "" if self.phi == 1 else ", damped"
        if self.seasonal:
            return f"Holt-Winters, {self.seasonal}{damped}"
        return f"Holt{damped}" if self.trend else "Single exponential smoothing"

    @property
    def weights(self) -> tuple[float | None, ...]:
        """Alpha, beta, gamma and phi, with those that the model lacks at their neutral values."""
        beta, phi = (self.beta, self.phi) if self.trend or self.seasonal else (0.0, 1.0)
        return self.alpha, beta, self.gamma if self.seasonal else 0.0, phi


_FORMS = tuple(Seasonal)


def parse_phi(phi: float | str) -> float | None:
    """`phi` as users give it, as a Spec takes it."""
    if not isinstance(phi, str):
        return phi
    if phi.strip().lower() != "optimal":
        raise KindError(f'phi cannot be "{phi[:40]}". Type a number from 0 to 1, or "optimal".')
    return None


def parse_seasonal(seasonal: object) -> Seasonal:
    return Seasonal(checks.word("seasonal", seasonal, _FORMS))


class _Task(NamedTuple):
    values: Array
    start: Start


def smooth(
    series: Sequence[Array], spec: Spec, h: int = 1, confidence: float = 0.95
) -> list[Forecast | XlesError]:
    """Fit `spec` to each series. A bad argument raises; a bad series gets its error as its result."""
    for name, weight in zip(("alpha", "beta", "gamma", "phi"), spec.weights, strict=True):
        checks.weight(name, weight)
    h, confidence = checks.horizon(h), checks.confidence(confidence)
    rule = parse_start(spec.start, spec.trend or bool(spec.seasonal), bool(spec.seasonal))
    if spec.seasonal and checks.season(spec.season) == 1:
        raise NumberError("season is 1, which means no season. Type 2 or more, or use HOLT.")
    if None not in spec.weights and rule != "optimal":
        return each(series, partial(_as_given, spec, rule, h, confidence))
    return in_batches(series, partial(_prepare, spec, rule), partial(_solve, spec, h, confidence), h)


def _family(spec: Spec, rule: StartRule, values: Array) -> Family:
    if not spec.seasonal:
        return Family(spec.trend)
    if spec.seasonal.multiplies:
        checks.positive(values, "a multiplicative season", 'Use "additive".')
    if spec.season:
        length = round(spec.season)
    elif isinstance(rule, tuple) and len(rule) > 3:
        length = len(rule) - 2
    elif (length := season_length(values)) == 1:
        raise NumberError("No season was found in the values. Type the season's length, or use HOLT.")
    return Family(True, spec.seasonal, length)


def _prepare(spec: Spec, rule: StartRule, values: Array) -> tuple[Family, int, _Task]:
    first = checks.first_value(values)
    family = _family(spec, rule, values)
    if rule != "optimal":
        start = find_start(values, first, rule, family)
    else:
        if family.seasonal:
            need_two_seasons(len(values) - first, family.season_length, "Give more history, or use HOLT.")
        start = Start(
            0.0, season=(0.0,) * family.season_length * bool(family.seasonal), period=first, rule=rule
        )
    if None in spec.weights and not checks.count(values[start.period :]):
        raise NumberError("No value is left after the start to fit the weights to. Give more, or type them.")
    return family, len(values) - start.period, _Task(values, start)


def _as_given(spec: Spec, rule: StartRule, h: int, confidence: float, values: Array) -> Forecast:
    family, _, (_, start) = _prepare(spec, rule, values)
    alpha, beta, gamma, phi = (float(weight or 0.0) for weight in spec.weights)
    model = Model(
        alpha, start, beta if family.trend else None, gamma if spec.seasonal else None, phi, spec.seasonal
    )
    if spec.seasonal and start.rule == "typed" and len(values) - start.period >= 2 * family.season_length:
        first_rule = find_start(values, start.period, "first", family)
        if is_rewound(values, model, first_rule):
            model = replace(model, start=first_rule)
    return _projected(spec.method, values, model, 0, h, confidence)


def _projected(
    method: str, values: Array, model: Model, parameters: int, h: int, confidence: float
) -> Forecast:
    """Under a multiplicative season errors are shares of the forecast, if it has stayed above 0."""
    if model.seasonal and model.seasonal.multiplies:
        scaled = project(method, values, replace(model, relative_errors=True), parameters, h, confidence, 0.0)
        if not (scaled.fitted <= 0).any():
            return scaled
    return project(method, values, model, parameters, h, confidence)


def _solve(
    spec: Spec, h: int, confidence: float, family: Family, tasks: list[_Task]
) -> list[Forecast | XlesError]:
    points = np.array([point_of(Model(0.0, task.start)) for task in tasks])
    free = np.zeros(family.width, dtype=bool)
    free[:LEVEL] = [weight is None for weight in spec.weights]
    optimal = tasks[0].start.rule == "optimal"
    points[:, :LEVEL] = weights = [weight or 0.0 for weight in spec.weights]
    parameters = int(free.sum())
    data = stack([values[start.period :] for values, start in tasks])
    if optimal:
        points = first_guess(data, family)
        points[:, :LEVEL] = weights
        free[free_starts(family, data.shape[1])] = True
        parameters += family.trend + family.season_length
    points = best_points(data, points, free, family)

    def finish(row: int) -> Forecast:
        values, start = tasks[row]
        model = model_of(points[row], family, start.period, start.rule)
        return _projected(spec.method, values, model, parameters, h, confidence)

    return [attempt(finish, row) for row in range(len(tasks))]
