"""The simple methods: moving average, running mean and naive."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from xles.core import checks
from xles.core.distribution import Distribution
from xles.core.engine.batches import each
from xles.core.engine.extrapolation import error_size
from xles.core.engine.intervals import of_steady_level, of_wandering_level
from xles.core.errors import NumberError, XlesError
from xles.core.limits import MAX_VALUES
from xles.core.model import Array
from xles.core.result import Forecast


def moving_average(
    series: Sequence[Array], k: float | Sequence[float], h: int = 1, confidence: float = 0.95
) -> list[Forecast | XlesError]:
    """The mean of the last `k` values that exist; or their weighted mean, for weights given oldest first."""
    if np.ndim(k) == 0:
        weights = np.ones(checks.whole("k", k, 1, MAX_VALUES))  # type: ignore[arg-type]
        method = f"Moving average of {len(weights)}"
    else:
        weights = np.array([checks.number("Each weight in k", weight) for weight in np.ravel(k).tolist()])
        method = f"Weighted moving average of {len(weights)}"
        if (weights < 0).any() or not weights.any():
            raise NumberError("The weights in k must be 0 or more, and not all 0. Type such as {1,2,3}.")
    h, confidence = checks.horizon(h), checks.confidence(confidence)
    return each(series, partial(_moving_average, method, weights / weights.max(), h, confidence))


def _moving_average(method: str, weights: Array, h: int, confidence: float, values: Array) -> Forecast:
    checks.first_value(values)
    present, k = values[~np.isnan(values)], len(weights)
    if k > len(present):
        raise NumberError(f"A window of {k} needs {k} values, and there are {len(present)}. Use a smaller k.")
    means = np.concatenate([np.full(k - 1, np.nan), _window_sums(present, weights) / weights.sum()])
    # Bounds widen as for the single smoothing whose data are on average as old as the window's.
    alpha = 1 / (1 + float(weights[::-1] @ np.arange(k)) / float(weights.sum()))
    spread = partial(of_wandering_level, alpha=alpha, lag=1)
    return _held(method, values, _after_each_row(values, means), 1, spread, h, confidence, {"window": k})


def _window_sums(values: Array, weights: Array) -> Array:
    if (len(values) - len(weights) + 1) * len(weights) <= 200_000_000:
        return np.correlate(values, weights)
    centre, size = values.mean(), 1 << len(values).bit_length()
    sums = np.fft.irfft(np.fft.rfft(values - centre, size) * np.fft.rfft(weights[::-1], size))
    return sums[len(weights) - 1 : len(values)] + centre * weights.sum()


def running_mean(series: Sequence[Array], h: int = 1, confidence: float = 0.95) -> list[Forecast | XlesError]:
    """The mean of all history so far."""
    h, confidence = checks.horizon(h), checks.confidence(confidence)

    def fit(values: Array) -> Forecast:
        checks.first_value(values)
        present = values[~np.isnan(values)]
        means = np.cumsum(present) / np.arange(1, len(present) + 1)
        spread = partial(of_steady_level, shared=1 / (len(present) + 1))
        return _held("Running mean", values, _after_each_row(values, means), 1, spread, h, confidence, {})

    return each(series, fit)


def naive(
    series: Sequence[Array], h: int = 1, season: int | None = 1, confidence: float = 0.95
) -> list[Forecast | XlesError]:
    """The last value; with a season, the last value at the same place in it."""
    h, length, confidence = checks.horizon(h), checks.season(season) or 1, checks.confidence(confidence)

    def fit(values: Array) -> Forecast:
        checks.first_value(values)
        known = np.full(-(-len(values) // length) * length, -1)
        known[: len(values)] = np.where(np.isnan(values), -1, np.arange(len(values)))
        latest = np.maximum.accumulate(known.reshape(-1, length)).ravel()[: len(values)]
        if len(values) < length or (latest[-length:] < 0).any():
            raise NumberError(
                f"A season of {length} needs a value at each of its {length} places. "
                "Give more history, or leave season out."
            )
        method = "Naive" if length == 1 else "Seasonal naive"
        smoothed = np.where(latest < 0, np.nan, values[latest])
        spread = partial(of_wandering_level, alpha=1.0, lag=length)
        return _held(method, values, smoothed, length, spread, h, confidence, {})

    return each(series, fit)


def _after_each_row(values: Array, estimates: Array) -> Array:
    """Spread an estimate for each value over the rows, so that a gap repeats the one before it."""
    return np.concatenate([[np.nan], estimates])[np.cumsum(~np.isnan(values))]


def _held(
    method: str,
    values: Array,
    smoothed: Array,
    lag: int,
    spread: Callable[[Array, float], Distribution],
    h: int,
    confidence: float,
    details: dict[str, float],
) -> Forecast:
    """A method whose forecast is its own estimate `lag` periods earlier."""
    fitted = np.concatenate([np.full(lag, np.nan), smoothed[:-lag]])
    sigma = error_size(values - fitted, 0)
    forecast = np.resize(smoothed[-lag:], h)
    return Forecast(
        method=method,
        values=values,
        fitted=fitted,
        smoothed=smoothed,
        level=smoothed,
        forecast=forecast,
        distribution=partial(spread, forecast, sigma),
        confidence=confidence,
        season_length=lag,
        sigma=sigma,
        details=details,
    )
