"""The Python functions. Each takes one series as an array-like, in which None or NaN is a missing period,
and raises XlesError for input that it cannot take."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from xles.core import backtest as backtesting
from xles.core import checks
from xles.core.automatic import forecast as automatic
from xles.core.backtest import Backtest
from xles.core.diagnosis import seasons
from xles.core.engine.batches import only
from xles.core.errors import KindError
from xles.core.methods import averages
from xles.core.methods import croston as intermittent
from xles.core.methods.ets import fit_ets
from xles.core.methods.smoothing import Spec, parse_phi, parse_seasonal, smooth
from xles.core.model import Array
from xles.core.result import Forecast

_Start = str | float | Sequence[float]


def _series(values: ArrayLike) -> list[Array]:
    try:
        listed = isinstance(values, list | tuple) and bool in map(type, values)
        if listed or np.asarray(values).dtype.kind in "bcmM":
            raise TypeError("they are truth values, dates or complex numbers")
        series = np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError) as error:
        raise KindError(f"values must be numbers, with None or NaN for a gap ({error}).") from None
    if np.ma.isMaskedArray(values):
        series[np.ma.getmaskarray(values)] = np.nan
    if sum(size != 1 for size in series.shape) > 1:
        raise KindError(f"values has the shape {series.shape}. Give one series at a time.")
    return [series.ravel()]


def ses(
    values: ArrayLike,
    alpha: float | None = None,
    *,
    h: int = 1,
    start: _Start = "first",
    confidence: float = 0.95,
) -> Forecast:
    """Single exponential smoothing. An omitted `alpha` is fitted by least squares."""
    return only(smooth(_series(values), Spec(alpha, start=start), h, confidence))


def holt(
    values: ArrayLike,
    alpha: float | None = None,
    beta: float | None = None,
    *,
    h: int = 1,
    start: _Start = "first",
    confidence: float = 0.95,
    phi: float | Literal["optimal"] = 1.0,
) -> Forecast:
    """Holt's method, for a series with a trend. A `phi` below 1 damps the trend."""
    spec = Spec(alpha, beta, phi=parse_phi(phi), trend=True, start=start)
    return only(smooth(_series(values), spec, h, confidence))


def holt_winters(
    values: ArrayLike,
    alpha: float | None = None,
    beta: float | None = None,
    gamma: float | None = None,
    *,
    season: int | None = None,
    h: int = 1,
    seasonal: str = "multiplicative",
    start: _Start = "first",
    confidence: float = 0.95,
    phi: float | Literal["optimal"] = 1.0,
) -> Forecast:
    """Holt-Winters, for a series with a trend and a season. An omitted `season` is detected."""
    spec = Spec(alpha, beta, gamma, parse_phi(phi), True, parse_seasonal(seasonal), season, start)
    return only(smooth(_series(values), spec, h, confidence))


def moving_average(
    values: ArrayLike, k: int | Sequence[float], *, h: int = 1, confidence: float = 0.95
) -> Forecast:
    """The mean of the last `k` values, or their weighted mean for weights given oldest first."""
    return only(averages.moving_average(_series(values), k, h, confidence))


def running_mean(values: ArrayLike, *, h: int = 1, confidence: float = 0.95) -> Forecast:
    """The mean of all history so far."""
    return only(averages.running_mean(_series(values), h, confidence))


def naive(values: ArrayLike, *, h: int = 1, season: int = 1, confidence: float = 0.95) -> Forecast:
    """The last value; with a `season`, the last value at the same place in it."""
    return only(averages.naive(_series(values), h, season, confidence))


def ets(
    values: ArrayLike,
    h: int = 1,
    *,
    season: int | None = None,
    model: str = "ZZZ",
    confidence: float = 0.95,
    bounds: str = "usual",
) -> Forecast:
    """The state-space model with the lowest AICc among those that `model` allows."""
    return only(fit_ets(_series(values), h, season, model, confidence, bounds))


def auto_forecast(
    values: ArrayLike, h: int = 1, *, season: int | None = None, confidence: float = 0.95
) -> Forecast:
    """A combination of smoothing methods, chosen for the series."""
    return only(automatic.auto_forecast(_series(values), h, season, confidence))


def croston(
    values: ArrayLike,
    alpha: float | None = None,
    *,
    h: int = 1,
    variant: str = "sba",
    confidence: float = 0.95,
) -> Forecast:
    """Croston's family, for demand that is 0 in many periods."""
    return only(intermittent.croston(_series(values), alpha, h, variant, confidence))


def backtest(values: ArrayLike, h: int, *, season: int | None = None, origins: int | None = None) -> Backtest:
    """Rolling-origin errors of the automatic forecast and the simple methods, best first."""
    return only(backtesting.backtest(_series(values), h, season, origins))


def season_length(values: ArrayLike) -> int:
    """The number of periods in a season, or 1 where there is none."""
    (series,) = _series(values)
    checks.first_value(series)
    return seasons.season_length(series)
