"""Rolling-origin tests: each method forecasts periods that it has not seen.

At an origin a method gets the values before it and nothing else. Its weights, its model and an omitted
season are all found afresh there. Of the periods ahead it may know the dates, the holidays and the drivers.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from xles.core import checks
from xles.core.accuracy import Accuracy, measure
from xles.core.automatic.pipeline import auto_forecast
from xles.core.calendar.exogenous import Exogenous, Seasons, checked_seasons
from xles.core.calendar.grid import main_season
from xles.core.engine.batches import attempt
from xles.core.errors import NumberError, XlesError
from xles.core.methods.averages import moving_average, naive
from xles.core.methods.smoothing import Spec, smooth
from xles.core.model import Array, Seasonal
from xles.core.phrases import counted
from xles.core.result import Forecast

Method = Callable[[Sequence[Array], int, int], Sequence[Forecast | XlesError]]
"""From histories, a horizon and their season length, to a result for each history."""


@dataclass(frozen=True)
class Informed:
    """A method that also takes what is known in advance, and the season as it was asked for."""

    run: Callable[[Sequence[Array], int, Seasons, Sequence[Exogenous] | None], Sequence[Forecast | XlesError]]

    def __call__(self, series: Sequence[Array], h: int, season: int) -> Sequence[Forecast | XlesError]:
        return self.run(series, h, season, None)


ORIGINS = 3
MAX_ORIGINS = 1000
_CELLS = 2_000_000  # values of history forecast at once


def _holt_winters(series: Sequence[Array], h: int, season: int) -> list[Forecast | XlesError]:
    """Multiplicative where the values allow it."""
    if season == 1:
        return [NumberError("Holt-Winters needs a season, and the values have none.")] * len(series)
    results = smooth(series, Spec(trend=True, seasonal=Seasonal.MULTIPLICATIVE, season=season), h)
    refused = [row for row, result in enumerate(results) if isinstance(result, XlesError)]
    additive = Spec(trend=True, seasonal=Seasonal.ADDITIVE, season=season)
    for row, result in zip(refused, smooth([series[row] for row in refused], additive, h), strict=True):
        results[row] = result
    return results


METHODS: Mapping[str, Method] = {
    "Automatic": Informed(lambda series, h, season, known: auto_forecast(series, h, season, known=known)),
    "Naive": lambda series, h, season: naive(series, h),
    "Seasonal naive": naive,
    "Moving average": lambda series, h, season: moving_average(series, max(season, 3), h),
    "SES": lambda series, h, season: smooth(series, Spec(), h),
    "Holt": lambda series, h, season: smooth(series, Spec(trend=True), h),
    "Holt-Winters": _holt_winters,
}


@dataclass(frozen=True, eq=False)
class Score:
    """How one method did. One that could not run at every origin has NaN throughout, and a `reason`."""

    method: str
    accuracy: Accuracy
    """Over all origins and steps. MASE is scaled by the history before the earliest origin."""
    forecasts: Array
    """[origin, step]."""
    reason: str = ""


@dataclass(frozen=True, eq=False)
class Backtest:
    origins: tuple[int, ...]
    """How many values each test saw, earliest first."""
    actual: Array
    """The values held out, [origin, step]."""
    scores: tuple[Score, ...]
    """By mean absolute error, best first."""


def backtest(
    series: Sequence[Array],
    h: int,
    season: Seasons = None,
    origins: int | None = None,
    methods: Mapping[str, Method] = METHODS,
    known: Sequence[Exogenous] | None = None,
) -> list[Backtest | XlesError]:
    """Test `methods` on each series. Omitted `origins` is three, or as many as a short series allows.
    `known` need only cover the history."""
    h, lengths = checks.horizon(h), checked_seasons(season)
    count = None if origins is None else checks.whole("origins", origins, 1, MAX_ORIGINS)
    pairs = list(zip(series, known or [Exogenous()] * len(series), strict=True))
    with np.errstate(all="ignore"):
        plans = [attempt(lambda pair: _origins(*pair, h, lengths, count), pair) for pair in pairs]
    cuts = [
        (values[:origin], own.between(0, origin + h))
        for (values, own), plan in zip(pairs, plans, strict=True)
        if not isinstance(plan, XlesError)
        for origin in plan
    ]
    seasons = [main_season(past, lengths, own) for past, own in cuts]
    outcomes = {
        name: _forecasts(method, cuts, [season] * len(cuts) if isinstance(method, Informed) else seasons, h)
        for name, method in methods.items()
    }

    results: list[Backtest | XlesError] = []
    first = 0
    for values, plan in zip(series, plans, strict=True):
        if isinstance(plan, XlesError):
            results.append(plan)
            continue
        own = {name: outcome[first : first + len(plan)] for name, outcome in outcomes.items()}
        results.append(_scored(values, plan, h, seasons[first], own))
        first += len(plan)
    return results


def _origins(
    values: Array, known: Exogenous, h: int, lengths: tuple[int, ...] | None, count: int | None
) -> tuple[int, ...]:
    """The last origin is `h` before the end. The others precede it `h` apart, or closer where that would
    leave less than half the history, or less than two seasons, to learn from."""
    first = checks.first_value(values)
    n, least = len(values) - first, 2
    if n - h - least + 1 < (count or 1):
        raise NumberError(
            f"Testing {h} periods ahead from {counted(count or 1, 'origin')} needs "
            f"{h + least + (count or 1) - 1} values, and there are {n}. Use a smaller h or fewer origins."
        )
    season = main_season(values[:-h], lengths, known)
    room = max(n - h - max(n // 2, 2 * season * (2 * season <= n - h), least), 0)
    count = count or min(ORIGINS, room + 1)
    step = max(1, min(h, room // max(count - 1, 1)))
    return tuple(len(values) - h - step * back for back in reversed(range(count)))


def _forecasts(
    method: Method, cuts: list[tuple[Array, Exogenous]], seasons: Sequence[Seasons], h: int
) -> list[Array | XlesError]:
    found: dict[int, Array | XlesError] = {}
    size = max(1, _CELLS // (h + max((len(past) for past, _ in cuts), default=0)))
    for season in set(seasons):
        rows = [row for row, own in enumerate(seasons) if own == season]
        for some in (rows[first : first + size] for first in range(0, len(rows), size)):
            pasts, known = zip(*(cuts[row] for row in some), strict=True)
            if isinstance(method, Informed):
                results = method.run(pasts, h, season, known)
            else:
                results = method(pasts, h, cast(int, season))
            for row, result in zip(some, results, strict=True):
                found[row] = result if isinstance(result, XlesError) else result.forecast.copy()
    return [found[row] for row in range(len(cuts))]


def _scored(
    values: Array, origins: tuple[int, ...], h: int, season: int, outcomes: dict[str, list[Array | XlesError]]
) -> Backtest:
    actual = np.array([values[origin : origin + h] for origin in origins])
    past = values[: origins[0]]
    scores = []
    for name, outcome in outcomes.items():
        score = Score(name, Accuracy(0), np.full(actual.shape, np.nan))
        if failures := [str(result) for result in outcome if isinstance(result, XlesError)]:
            scores.append(replace(score, reason=failures[0]))
            continue
        forecasts = np.array(outcome)
        accuracy = measure(actual.ravel(), forecasts.ravel(), past, season if season < len(past) else 1)
        scores.append(Score(name, accuracy, forecasts))
    scores.sort(key=lambda score: math.inf if math.isnan(score.accuracy.mae) else score.accuracy.mae)
    return Backtest(origins, actual, tuple(scores))
