"""Theta methods: single smoothing plus a share of a straight line's pull.

Single smoothing lags behind a line. Smoothing the series t shows by how much, for any gaps, and then the
start and the line's share are a linear regression for each alpha. The alphas of a grid are averaged by their
likelihood.

- *Dynamic optimised Theta* (Fiorucci and others, 2016) fits a share from 0 to 1 of the line through the
  values seen so far.
- *Theta with drift* (Hyndman and Billah, 2003) fits the slope itself.
"""

import numpy as np

from xles.core.engine.optimiser import Mask
from xles.core.engine.recurrence import ALPHA, Family, Lanework
from xles.core.model import Array

NAMES = ("Theta, dynamic optimised", "Theta with drift")

_ALPHAS = np.array([0.03, 0.1, 0.2, 0.35, 0.55, 0.78, 1.0])  # A finer grid forecasts M3 and M1 no better.
_UNSCORED = 3  # a line through fewer values says nothing
_ROUNDING = 1e-12  # of a sum of squares; fits that leave less are equally good
_NEGLIGIBLE = 1e-30  # The start's share is held above this, as numbers that underflow are slow.


def least_alpha(periods: int) -> float:
    """Only a long history can show that the level hardly moves."""
    return min(0.1, 8 / periods)


def theta(values: Array, fitted_to: Mask) -> tuple[Array, Array]:
    """Both methods' forecasts of every period of `values`, [row, period], each row beginning with a value.

    `fitted_to` spans the history, and marks the periods whose errors count.
    """
    periods = fitted_to.shape[1]
    top, bottom = np.fmax.reduce(values, axis=1, keepdims=True), np.fmin.reduce(values, axis=1, keepdims=True)
    origin, unit = values[:, :1], np.where(top > bottom, top - bottom, 1.0)
    data = (values - origin) / unit
    seen = ~np.isnan(data)
    time = np.arange(1.0, data.shape[1] + 1)
    alphas = _ALPHAS[least_alpha(periods) <= _ALPHAS]
    smoothed, of_time = _smoothed(np.concatenate([data, data * 0 + time]), alphas)
    lag = time - of_time
    before = np.cumsum(seen, axis=1) - seen
    fading = np.maximum((1 - alphas[:, None]) ** np.arange(data.shape[1]), _NEGLIGIBLE)
    start_left = np.ascontiguousarray(fading.take(before, axis=1).swapaxes(0, 1))
    height, slope = _lines_so_far(data, seen, time)

    past = np.s_[:, :, :periods]
    errors = np.where(seen, data, 0.0)[:, None, :periods] - smoothed[past]
    forecasts = []
    for pull, scored, share in (
        (height[:, None] * start_left + slope[:, None] * lag, seen & (before >= _UNSCORED), (0.0, 1.0)),
        (lag, seen, (-np.inf, np.inf)),
    ):
        mask = (scored[:, :periods] & fitted_to)[:, None].astype(float)
        start, weight, squares = _regress(errors * mask, start_left[past] * mask, pull[past] * mask, share)
        belief = -mask.sum(axis=2) / 2 * np.log(np.maximum(squares, 1e-18))
        belief = np.exp(belief - belief.max(axis=1, keepdims=True))
        belief /= belief.sum(axis=1, keepdims=True)
        mean = _weighted(belief, smoothed) + _weighted(belief * start, start_left)
        mean += _weighted(belief * weight, pull)
        forecasts.append(mean * unit + origin)
    # The dynamic method's start is not fitted to the first values, so the other method speaks for them.
    return np.where(before >= _UNSCORED, forecasts[0], forecasts[1]), forecasts[1]


def _smoothed(series: Array, alphas: Array) -> Array:
    """One-step forecasts from a level of 0, [half of the rows, row, alpha, period]."""
    points = np.zeros((len(series), len(alphas), Family().width))
    points[:, :, ALPHA] = alphas
    fitted = Lanework(series, len(alphas)).forecasts(points.reshape(-1, points.shape[2]), Family())
    return np.ascontiguousarray(fitted.T).reshape(2, -1, len(alphas), series.shape[1])


def _weighted(weights: Array, paths: Array) -> Array:
    """The sum over the alphas."""
    return np.asarray(np.einsum("ra,rap->rp", weights, paths))


def _inner(one: Array, other: Array) -> Array:
    """The sum over the periods."""
    return np.asarray(np.einsum("rap,rap->ra", one, other))


def _lines_so_far(data: Array, seen: Array, time: Array) -> tuple[Array, Array]:
    """The height at period 0 and the slope of the line through the values before each period."""
    values, times = np.where(seen, data, 0.0), seen * time
    terms = np.array([seen, times, values, values * time, times * time])
    sums = np.zeros_like(terms)
    np.cumsum(terms[:, :, :-1], axis=2, out=sums[:, :, 1:])
    count, times, total, products, squares = sums
    slope = np.where(count > 1, (count * products - times * total) / (count * squares - times * times), 0.0)
    return (total - slope * times) / np.maximum(count, 1), slope


def _regress(
    target: Array, first: Array, second: Array, bounds: tuple[float, float]
) -> tuple[Array, Array, Array]:
    """Least squares along the last axis, with the second coefficient within `bounds`. Returns both
    coefficients and the sum of squares left."""
    ff, fs, ss = _inner(first, first) + 1e-12, _inner(first, second), _inner(second, second)
    ft, st = _inner(first, target), _inner(second, target)
    two = np.clip((st - fs * ft / ff) / (ss - fs * fs / ff + 1e-12), *bounds)
    one = (ft - fs * two) / ff
    total = _inner(target, target)
    return one, two, np.maximum(total - one * ft - two * (2 * st - one * fs - two * ss), _ROUNDING * total)
