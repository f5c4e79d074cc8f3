"""Takes out what a month or a quarter owes to the number of its working days.

As in X-11, the irregular part of the logarithms is regressed on the count of days. Each kind of week is a
hypothesis with a normal prior on its elasticity, and they are averaged by their posterior probabilities.
What depends on the calendar alone is worked out once for all the series that share it.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xles.core.automatic.adjustment import Adjustment, Scenario
from xles.core.automatic.history import History
from xles.core.calendar.days import MONDAY_TO_FRIDAY, Days, merged
from xles.core.calendar.exogenous import Stamps
from xles.core.engine.optimiser import Indices
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.robust import ramp, robust_std


class _Week(NamedTuple):
    name: str
    weekdays: tuple[int, ...]
    odds: float
    """Against a series that owes nothing to its days."""
    keeps_holidays: bool = False


_DAY_NAMES = "Mondays", "Tuesdays", "Wednesdays", "Thursdays", "Fridays", "Saturdays", "Sundays"
# The odds and the prior are a judgement, checked on simulations and on hospital visits and prescriptions.
_WEEKS = (
    _Week("weekdays", MONDAY_TO_FRIDAY, 0.3),
    _Week("days from Monday to Saturday", (0, 1, 2, 3, 4, 5), 0.05),
    _Week("days from Monday to Thursday", (0, 1, 2, 3), 0.02),
    _Week("days from Sunday to Thursday", (6, 0, 1, 2, 3), 0.02),
    _Week("days from Thursday to Saturday", (3, 4, 5), 0.02),
    _Week("days from Friday to Sunday", (4, 5, 6), 0.02),
    _Week("Fridays and Saturdays", (4, 5), 0.02),
    _Week("Saturdays and Sundays", (5, 6), 0.02),
    _Week("days", (0, 1, 2, 3, 4, 5, 6), 0.05),
    *(_Week(name, (day,), 0.005) for day, name in enumerate(_DAY_NAMES)),
)
_WEEKS_WITH_HOLIDAYS = (
    _Week("working days", MONDAY_TO_FRIDAY, 0.3, keeps_holidays=True),
    _Week("working days, with Saturdays", (0, 1, 2, 3, 4, 5), 0.05, keeps_holidays=True),
    _Week("working days, from Sunday to Thursday", (6, 0, 1, 2, 3), 0.02, keeps_holidays=True),
)
_ELASTICITY = 0.7
_ELASTICITY_STD = 0.4
_BELIEVED = 0.6, 0.9  # the probabilities over which the effect comes in; the prior alone gives about 0.4
_DIFFERENCED_NOISE = 1.6  # the spectrum of differenced white noise at the trading-day frequency
_OUTLIER_STDS = 2.5  # standard deviations, beyond which a change loses weight
_LEAST_NOISE = 1e-3
_FEWEST_DEGREES_OF_FREEDOM = 8  # changes, beyond those that the season takes
_SMALL = 0.25  # of the mean
_MOST_YEARS = 20
_MONTH = 30.4  # days
_SEASONS = {1: 12, 2: 6, 3: 4}  # by the months in a period


class _Calendar(NamedTuple):
    weeks: tuple[_Week, ...]
    log_odds: Array
    log_counts: Array
    """[week, period]"""


def trading_days(history: History, holidays: Mapping[str, Stamps]) -> Adjustment | None:
    spans = history.grid.spans
    count = len(history.values)
    if spans is None or history.grid.day > 1 or history.intermittency:
        return None
    length = int(spans[1, 0] - spans[0, 0])
    season = _SEASONS.get(round(length / _MONTH), 0) if length >= 28 else 0
    if not season or history.grid.season == 13 or not np.fmin.reduce(history.values) > 0:
        return None
    key = spans.tobytes(), merged(holidays.values()).tobytes() if holidays else b""
    calendar = _calendar(*key)

    first = max(count - _MOST_YEARS * season, 0)
    values = history.values[first:]
    # Early in a steep rise, or late in a fade, the logarithms are far noisier than the rest.
    changes = np.diff(np.log(np.where(values < _SMALL * np.nanmean(values), np.nan, values)))
    seen = np.flatnonzero(~np.isnan(changes))
    degrees_of_freedom = len(seen) - season
    if degrees_of_freedom < _FEWEST_DEGREES_OF_FREEDOM:
        return None
    irregular = _deseasonalised(changes[seen], seen % season)
    regressors = _regressors(*key, (seen + first).tobytes(), season)
    probabilities, elasticities, variances = _posterior(
        irregular, regressors, calendar.log_odds, degrees_of_freedom
    )
    belief = ramp(float(probabilities.sum()), *_BELIEVED)
    if not belief:
        return None

    shares = belief * probabilities / probabilities.sum()
    log_counts = calendar.log_counts[:, : history.periods]
    log_counts = log_counts - log_counts[:, first:count].mean(axis=1, keepdims=True)
    gain = np.exp(shares * elasticities @ log_counts)
    std = np.sqrt(shares * variances @ log_counts[:, count:] ** 2)
    likeliest = calendar.weeks[int(shares.argmax())]
    swing = float(np.ptp(gain[count - season : count]))
    history.counts_holidays = likeliest.keeps_holidays
    return Adjustment(
        history.values / gain[:count],
        gain,
        scenarios=(Scenario(1.0, relative_std=std),),
        findings=(Finding(Kind.TRADING_DAYS, subjects=(likeliest.name,), figures=(swing,)),),
    )


@lru_cache(maxsize=64)
def _calendar(spans: bytes, holidays: bytes) -> _Calendar:
    days = Days(np.frombuffer(spans, np.int64).reshape(2, -1))
    days_off = np.frombuffer(holidays, np.int64)
    weeks = _WEEKS + _WEEKS_WITH_HOLIDAYS if holidays else _WEEKS
    worked = [days.on(week.weekdays, days_off if week.keeps_holidays else None) for week in weeks]
    counts = days.total(np.column_stack(worked)).T
    return _Calendar(weeks, np.log([week.odds for week in weeks]), np.log(np.maximum(counts, 1.0)))


@lru_cache(maxsize=64)
def _regressors(spans: bytes, holidays: bytes, seen: bytes, season: int) -> Array:
    """[week, change]: the counts, filtered as the values are."""
    periods = np.frombuffer(seen, np.intp)
    changes = np.diff(_calendar(spans, holidays).log_counts)[:, periods]
    return np.array([_deseasonalised(by_week, periods % season) for by_week in changes])


def _deseasonalised(changes: Array, places: Indices) -> Array:
    return changes - np.bincount(places, changes)[places] / np.bincount(places)[places]


def _posterior(
    irregular: Array, regressors: Array, log_odds: Array, degrees_of_freedom: int
) -> tuple[Array, Array, Array]:
    """Each week's probability, and the mean and the variance of its elasticity."""
    limit = _OUTLIER_STDS * robust_std(irregular) + _LEAST_NOISE
    weights = (limit / np.maximum(np.abs(irregular), limit)) ** 2
    squares = regressors**2 @ weights
    products = regressors @ (weights * irregular)
    total = weights @ irregular**2
    unexplained = total - np.max(products**2 / (squares + 1e-12))
    noise = _DIFFERENCED_NOISE * unexplained / (degrees_of_freedom - 1) + _LEAST_NOISE**2

    prior_precision = _ELASTICITY_STD**-2
    variances = 1 / (squares / noise + prior_precision)
    means = variances * (products / noise + _ELASTICITY * prior_precision)
    gained = means**2 / variances - _ELASTICITY**2 * prior_precision
    log_odds = log_odds + (gained + np.log(variances * prior_precision)) / 2
    log_odds[means <= 0] = -np.inf  # Those are its quiet days, and another week has its busy ones.
    log_total = np.logaddexp(np.logaddexp.reduce(log_odds), 0.0)
    return np.exp(log_odds - log_total), means, variances
