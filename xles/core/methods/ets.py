"""ETS: the state-space model with the lowest AICc, or the one that is named."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from xles.core import checks
from xles.core.engine.batches import attempt, in_batches, stack
from xles.core.engine.ets_models import Candidate, candidates
from xles.core.engine.extrapolation import model_of, project
from xles.core.engine.likelihood import Fits, Plan, fit_candidates
from xles.core.engine.optimiser import Effort, Indices
from xles.core.engine.recurrence import ALPHA, BETA
from xles.core.errors import NumberError, XlesError
from xles.core.model import Array
from xles.core.result import Forecast
from xles.core.seasonality.usable import Usable, usable

_EFFORT = Effort(tolerance=1e-6, rounds=40)

_RESTLESS = 0.05
"""A trend that takes more than this share of each error is chosen only in its damped form. Undamped, it fits
the past well and carries the last few steps on for ever."""

_Key = tuple[int, tuple[Candidate, ...]]


def fit_ets(
    series: Sequence[Array],
    h: int = 1,
    season: int | None = None,
    code: str = "ZZZ",
    confidence: float = 0.95,
    bounds: str = "usual",
) -> list[Forecast | XlesError]:
    """Fit the models that `code` allows to each series. A named model is never swapped for another."""
    h, season, confidence = checks.horizon(h), checks.season(season), checks.confidence(confidence)
    plan = Plan(_EFFORT, admissible=checks.word("bounds", bounds, ("usual", "admissible")) == "admissible")
    prepare = partial(_prepare, candidates(code), season)
    return in_batches(series, prepare, partial(_solve, plan, h, confidence), h)


def _prepare(table: tuple[Candidate, ...], season: int | None, values: Array) -> tuple[_Key, int, Usable]:
    past = usable(values, season if any(model.season != "N" for model in table) else 1)
    if all(model.needs_positive for model in table):
        checks.positive(values, f"model {table[0].code}", "Use A or Z in place of M.")
    if (past.used <= 0).any():
        table = tuple(model for model in table if not model.needs_positive)
    if past.season == 1:
        if all(model.season != "N" for model in table):
            raise NumberError(_no_season(table[0], season, checks.count(values)))
        table = tuple(model for model in table if model.season == "N")

    n = checks.count(past.used)
    if n <= (least := table[0].parameters(past.season)):
        raise NumberError(
            f"Model {table[0].code} needs at least {least + 1} values, and there are {n}. "
            "Give more history, or use AUTOFORECAST."
        )
    # AICc needs three values more than there are parameters.
    table = tuple(model for model in table if n >= model.parameters(past.season) + 3) or table[:1]
    return (past.season, table), len(past.used), past


def _no_season(model: Candidate, season: int | None, n: int) -> str:
    if season in (None, 1):
        found = "none was found in the values" if season is None else "season is 1"
        return f"Model {model.code} has a season, but {found}. Type its length, or end the code in N or Z."
    return (
        f"Model {model.code} needs two full seasons of {season}, and there are {n} values. "
        "Give more history, or end the code in N or Z."
    )


def _solve(
    plan: Plan, h: int, confidence: float, key: _Key, pasts: list[Usable]
) -> list[Forecast | XlesError]:
    length, table = key
    values = stack([past.used for past in pasts])
    fits = fit_candidates(values, length, table, plan)
    best = choose(fits, np.array([fit.score(values) for fit in fits]))

    def finish(row: int) -> Forecast:
        return forecast_of(fits[best[row]], row, pasts[row], h, confidence)

    return [attempt(finish, row) for row in range(len(pasts))]


def choose(fits: Sequence[Fits], scores: Array) -> Indices:
    """For each row, which of `fits` has the lowest of `scores`, [model, row]."""
    scores = scores.copy()
    if any(fit.candidate.trend == "Ad" for fit in fits):
        for score, fit in zip(scores, fits, strict=True):
            if fit.candidate.trend == "A":
                score[fit.points[:, ALPHA] * fit.points[:, BETA] > _RESTLESS] = np.inf
    # Rounding must not choose between equals: the simpler model comes first.
    return (scores <= scores.min(axis=0) + 1e-6).argmax(axis=0)


def forecast_of(
    fit: Fits, row: int, past: Usable, h: int, confidence: float, traced: Array | None = None
) -> Forecast:
    if not np.isfinite(fit.log_likelihood[row]):
        raise NumberError(
            f"Model {fit.candidate.code} cannot take these values: its forecasts fall to 0 or below. "
            "Use A or Z in place of M."
        )
    model = model_of(fit.points[row], fit.family, past.first, "optimal")
    parameters = fit.candidate.parameters(past.season)
    given = fit.candidate.name, past.values, model, parameters, h, confidence
    return project(*given, traced=traced, details=fit.details(row), findings=past.findings)
