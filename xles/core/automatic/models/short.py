"""A history too short to fit models to gets single smoothing, plus a slope that soon dies away."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from xles.core.automatic.calibration import Spread, distribution, prior_scores
from xles.core.automatic.history import History
from xles.core.automatic.prediction import Prediction
from xles.core.engine.batches import each
from xles.core.engine.decomposition import line, season_indices, season_swings
from xles.core.engine.extrapolation import project
from xles.core.engine.optimiser import Indices
from xles.core.errors import XlesError
from xles.core.model import Array, Model, Start
from xles.core.result import Member
from xles.core.robust import minmod, ramp

# Set on the openings of M3's series and on the simulated histories.
_DAMPING = 0.65
_FIRST_ALPHA = 0.8
_ALPHA_RANGE, _ALPHA_AT_NO_CHANGE, _ALPHA_BY_CHANGE = (0.3, 0.9), 1.1, 0.35
_EXACT, _EXACT_BY_CHANCE = 0.05, 0.03  # the variance that a line may leave, and the chance of its being luck
_CREDIBLE_FROM = 4  # values
_LONE_VALUE_STD = 0.25  # of the value
_FEW_VALUES_STD = 0.2  # of the last value, over their number; so few may be alike by chance
_FEW_VALUES = 7
_LEAST_TREND_DOUBT = 0.25
_LEAST_INDEX = 0.05


class _Line(NamedTuple):
    drift: float = 0.0
    explained: float = 0.0
    """The share of the variance."""
    exact: float = 0.0
    """How surely the values keep to it by more than luck."""


def predict(histories: Sequence[History], confidence: float) -> list[Prediction | XlesError]:
    return each(histories, partial(_predict, confidence))


def _predict(confidence: float, history: History) -> Prediction:
    n, horizon = len(history.values), history.horizon
    periods = np.flatnonzero(~np.isnan(history.used))
    count, pattern = len(periods), _pattern(history)
    adjusted = history.values / pattern[:n]
    present = adjusted[history.first + periods]
    first, changes = float(present[0]), np.diff(present)
    alpha, trend = min(_FIRST_ALPHA, 2 / count), _Line()
    if count > 2 and np.ptp(present):
        trend = _line(adjusted[history.first :], periods, history.settled)
        # Neighbours differ as much as any two values in noise, and far less in a series that moves.
        von_neumann = np.mean(changes**2) / present.var(ddof=1)
        alpha = float(np.clip(_ALPHA_AT_NO_CHANGE - _ALPHA_BY_CHANGE * von_neumann, *_ALPHA_RANGE))
    level = first + (1 - alpha) * (1 - trend.explained) * float(np.mean(present - first))
    start = Start(level - trend.drift, trend.drift, period=history.first)
    method = "Theta" if trend.drift else "Single exponential smoothing"
    best = project(
        method, adjusted, Model(alpha, start, 0.0 if trend.drift else None), 0, horizon, confidence
    )

    # The slope is trusted for as long as it has been seen, if the values keep to it exactly.
    last = history.first + periods[-1]
    spacing = max(periods[-1], 1) / max(count - 1, 1)
    leads = np.arange(1, n + horizon - last) / spacing
    rise = np.cumsum(_DAMPING ** np.maximum(leads - (count - 1) * trend.exact, 0.0))
    if (fall := -trend.drift / best.level[last]) > 0 > trend.drift:  # A fall slows down as it nears 0.
        rise += (1 - trend.exact) * (-np.expm1(-fall * rise) / fall - rise)
    path = np.append(best.fitted[: last + 1], best.level[last] + trend.drift * rise) * pattern
    path[history.first] = np.nan

    if trend.drift < 0 < present.min():  # As sales fall away, so does what each step adds to the error.
        remaining = np.maximum(1 - fall * np.append(0.0, rise[:-1]), 0.0)
        leads = np.cumsum(remaining) / spacing
        path = np.maximum(path, 0.0)
    leads = np.maximum(leads[-horizon:], 1.0)
    scale, growth = _step_std(present) * pattern[n:], np.sqrt(1 + (leads - 1) * alpha**2)
    lasting = scale * growth * np.sqrt(leads / count * max(trend.explained, _LEAST_TREND_DOUBT))
    spread = Spread(scale, growth, lasting, prior_scores(np.array([max(count - 1.0, 1.0)]), np.zeros(1))[0])
    return Prediction(
        fitted=path[:n],
        smoothed=best.smoothed,
        level=best.level,
        forecast=path[n:],
        distribution=partial(distribution, path[n:], spread, history.floor),
        alpha=alpha,
        members=(Member(method, 1.0),),
        best=best,
        trend=best.trend,
    )


def _line(values: Array, periods: Indices, settled: float) -> _Line:
    present, count = values[periods], len(periods)
    slope = float(line(values[None] - present[0])[1][0])
    explained = float(slope * periods.std() / present.std()) ** 2
    # The fewer the values, the likelier it is that they line up by chance.
    exact = ramp(1 - explained, min(_EXACT, _EXACT_BY_CHANCE ** (2 / (count - 2))), 0.0)
    credit = explained**2 * max(exact, min(count / _CREDIBLE_FROM, 1.0)) * (1 - settled)
    latest_slope = (present[-1] - present[-3]) / (periods[-1] - periods[-3])
    return _Line(float(minmod(slope * credit, latest_slope)), explained, exact)


def _step_std(values: Array) -> float:
    """Of a one-step error. A lone value shows no change to learn from, so its own size stands in."""
    count, changes = len(values), np.diff(values)
    if count == 1:
        return _LONE_VALUE_STD * abs(float(values[0]))
    if count > 2 and values.min() > 0:  # Changes shrink with a level that has fallen.
        levels = values[1:] + values[:-1]
        changes = changes * np.minimum(levels[-1] / levels, 1.0)
    variance = float(np.mean(changes**2))
    if count < _FEW_VALUES:
        variance += (_FEW_VALUES_STD * float(values[-1]) / count) ** 2
    return float(np.sqrt(variance))


def _pattern(history: History) -> Array:
    """The index of each period. Only a season that is mostly closed leaves so few values."""
    used = history.used[None]
    if not history.has_closed_places or used.shape[1] <= history.season or (used < 0).any():
        return np.ones(history.periods)
    indices = season_indices(season_swings(used, history.season, True), True)[0]
    return np.fmax(indices, _LEAST_INDEX)[(np.arange(history.periods) - history.first) % history.season]
