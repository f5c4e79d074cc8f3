"""The Python functions. Each takes one series as an array-like, in which None or NaN is a missing period,
and raises XlesError for input that it cannot take."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime
from itertools import zip_longest
from numbers import Real
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from xles.cells import arguments
from xles.cells.known import Context, read_context
from xles.cells.ranges import Block, Column
from xles.cells.values import Cells
from xles.core import backtest as backtesting
from xles.core import checks
from xles.core.automatic import pipeline
from xles.core.backtest import Backtest
from xles.core.calendar.exogenous import Seasons
from xles.core.engine.batches import only
from xles.core.errors import KindError
from xles.core.findings import Finding, Kind
from xles.core.methods import averages
from xles.core.methods import croston as intermittent
from xles.core.methods.ets import fit_ets
from xles.core.methods.smoothing import Spec, parse_phi, parse_seasonal, smooth
from xles.core.model import Array
from xles.core.possible_range import within
from xles.core.result import Forecast
from xles.core.seasonality import detection

_Start = str | float | Sequence[float]
_Holidays = str | Collection[date | str | tuple[date | str, str]] | Mapping[date, str]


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
    values: ArrayLike,
    h: int = 1,
    *,
    season: int | Sequence[int] | None = None,
    confidence: float = 0.95,
    dates: ArrayLike | Sequence[date] | None = None,
    drivers: ArrayLike | Mapping[str, ArrayLike] | None = None,
    holidays: _Holidays | None = None,
    limits: Sequence[float | None] | None = None,
) -> Forecast:
    """A combination of smoothing methods, chosen for the series."""
    series, h, ends = _series(values), checks.horizon(h), arguments.limits(limits)
    lengths, context = _context(series[0], h, season, dates, drivers, holidays)
    result = only(pipeline.auto_forecast(series, h, lengths, confidence, [context.known(series[0], h)]))
    if advice := [Finding(Kind.REGION_ADVICE, subjects=(one,)) for one in context.advice(series[0])]:
        result = replace(result, findings=(*result.findings, *advice))
    return within(result, *ends)


def _context(
    values: Array, ahead: int, season: Any, dates: Any, drivers: Any, holidays: Any
) -> tuple[Seasons, Context]:
    """Python's tables and dates are put as cells, and read as a worksheet function reads them."""
    if hasattr(drivers, "name") and drivers.name is not None:
        drivers = {drivers.name: drivers}
    if isinstance(drivers, Mapping) or hasattr(drivers, "columns"):
        drivers = list(zip_longest(*([_heading(name), *_cells(own)] for name, own in drivers.items())))
    if isinstance(holidays, Mapping):
        holidays = list(holidays.items())
    # A block of no length is never taken to begin in the same row as the dates.
    block = Block([Column(None, values)], False, 0)
    context = read_context(block, ahead, _cells(dates), _cells(drivers), _cells(holidays))
    lengths = tuple(season) if np.ndim(season) else season
    return context.season if season is None else lengths, context


def _heading(name: object) -> str:
    return str(name) if any(map(str.isalpha, str(name))) else f"Driver {name}"


def _cells(given: Any) -> Cells:
    if isinstance(given, list | tuple | set | range):
        return [_cells(item) for item in given]
    if hasattr(given, "__array__") and not isinstance(given, str):
        array = np.asarray(given)
        listed = (array.astype("M8[s]") if array.dtype.kind == "M" else array).tolist()
        return _cells(listed) if array.dtype.kind in "fO" and array.ndim else listed
    if isinstance(given, date):  # No cell holds a time zone, but text can give its offset.
        return given.isoformat(timespec="seconds") if isinstance(given, datetime) and given.tzinfo else given
    if given is None or isinstance(given, str | Real):
        return None if given != given else given
    return str(given)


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


def backtest(
    values: ArrayLike,
    h: int,
    *,
    season: int | Sequence[int] | None = None,
    origins: int | None = None,
    dates: ArrayLike | Sequence[date] | None = None,
    drivers: ArrayLike | Mapping[str, ArrayLike] | None = None,
    holidays: _Holidays | None = None,
) -> Backtest:
    """Rolling-origin errors of the automatic forecast and the simple methods, best first."""
    series = _series(values)
    lengths, context = _context(series[0], 0, season, dates, drivers, holidays)
    return only(backtesting.backtest(series, h, lengths, origins, known=[context.known(series[0], 0)]))


def season_length(values: ArrayLike) -> int:
    """The number of periods in a season, or 1 where there is none."""
    (series,) = _series(values)
    checks.first_value(series)
    return detection.season_length(series)
