"""The forecast of a series with a daily or weekly shape, by a mix of simple rules."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from xles.core import checks
from xles.core.automatic.history import History
from xles.core.automatic.models.multiseasonal.errors import deferred_distribution
from xles.core.automatic.models.multiseasonal.mixture import mix
from xles.core.automatic.prediction import Prediction
from xles.core.automatic.scale import Scale, best_scale
from xles.core.averages import ewma, mean, seasonal_profile
from xles.core.calendar.grid import WEEKS
from xles.core.engine.batches import each
from xles.core.engine.extrapolation import project
from xles.core.errors import XlesError
from xles.core.model import Array, Model, Start
from xles.core.result import Forecast, Member
from xles.core.robust import ramp

# Set on the simulated histories, NN5 and Rossmann.
_WEEKS_NEEDED = 6.0, 12.0  # over which daily series pass from ETS and Theta to this model
_FEWEST_DAYS_OF_HOURS = 3
_RECENT_ROWS = 365
_LIVE_PERIODS = 2000
_ALPHAS = np.array([0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0])


def claim(history: History) -> float:
    has_week = history.season > 1 and history.season in (*WEEKS, history.grid.week)
    if not (has_week or history.is_subdaily) or not history.varies:
        return 0.0
    if history.is_subdaily:
        span = np.ptp(np.flatnonzero(~np.isnan(history.values))) + 1
        return float(
            history.season % history.grid.day == 0 and span >= _FEWEST_DAYS_OF_HOURS * history.grid.day
        )
    return float(ramp(checks.count(history.used) / history.season, *_WEEKS_NEEDED))


def predict(histories: Sequence[History], confidence: float) -> list[Prediction | XlesError]:
    return each(histories, partial(_predict, confidence))


def _predict(confidence: float, history: History) -> Prediction:
    day, week = (history.grid.day, history.grid.week) if history.is_subdaily else (1, history.season)
    count, end = len(history.values), int(np.flatnonzero(~np.isnan(history.values))[-1]) + 1
    values = history.values[history.first : end]
    if len(values) < 2 * day * week:
        week = week if len(values) >= day * (week + 1) else 1
    scale = best_scale(values, day * week)
    points = scale.onto(values)
    shape = np.resize(seasonal_profile(points, day * week), len(points))
    mixture = mix(points, scale.slope(shape), day, week, history.periods - end, scale.multiplies)
    recent = slice(-_RECENT_ROWS * day, None)
    smearing = _smearing(scale, points[recent], mixture.fitted[recent])

    def restored(figures: Array) -> Array:
        return np.maximum(scale.back(figures + smearing), history.floor)

    def padded(figures: Array) -> Array:
        return np.concatenate([np.full(history.first, np.nan), figures, np.full(count - end, np.nan)])

    path = np.concatenate(
        [np.full(history.first, np.nan), restored(mixture.fitted), restored(mixture.forecast)]
    )
    level, smoothed = padded(scale.back(mixture.level)), padded(restored(mixture.level + shape - smearing))
    members = sorted(mixture.shares.items(), key=lambda member: -member[1])
    tried = mixture._replace(tried=restored(mixture.tried))
    return Prediction(
        fitted=path[:count],
        smoothed=smoothed,
        level=level,
        forecast=path[count:],
        distribution=deferred_distribution(
            values, tried, path[end:], history.horizon, day, week, history.floor
        ),
        alpha=mixture.alpha,
        members=tuple(Member(*member) for member in members if member[1]),
        best=_single(padded(scale.back(points - shape)), history.horizon, confidence),
        season=smoothed / level if scale.multiplies else smoothed - level,
    )


def _smearing(scale: Scale, points: Array, fitted: Array) -> float:
    """What turns the typical value into the mean one, so that forecasts add up to the right total (Duan)."""
    both = ~np.isnan(points + fitted)
    if not scale.multiplies or not both.any():
        return 0.0
    centred = fitted[both] + mean(points[both] - fitted[both])
    return float(np.log(np.exp(points[both]).sum() / np.exp(centred).sum()))


def _single(adjusted: Array, horizon: int, confidence: float) -> Forecast:
    """Single smoothing of the history without its patterns, for a sheet's formulas."""
    present = np.flatnonzero(~np.isnan(adjusted))[-_LIVE_PERIODS:]
    values = adjusted[present]
    errors = np.abs(values[1:] - ewma(values, _ALPHAS)[:, :-1]).sum(axis=1)
    model = Model(float(_ALPHAS[errors.argmin()]), Start(float(values[:7].mean()), period=int(present[0])))
    return project("Single exponential smoothing", adjusted, model, 1, horizon, confidence)
