"""From a model's own account of its errors, and the errors that it has made, to a distribution.

The model gives the prior: how errors grow with the lead, and how heavy their tails are. The series' errors
from earlier origins then correct the width at each level, lead and confidence, as far as there are enough of
them. Many series are calibrated at once: the first axis is the series, and no sum crosses it.
"""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xles.core.distribution import PROBABILITIES, SCORES, Distribution, SumVariance, comonotonic, independent
from xles.core.model import Array

# Set for the least quantile loss at 50%, 80% and 95% on M3, M1 and the hospital, prescription and livestock
# months, while 80% bounds hold about 80% of plain noise.
_POWER_PRIOR, _POWER_PRIOR_STD = 0.7, 0.3  # Errors grow as this power of the forecast.
_LEVEL_OFFSET = 0.02  # of the mean forecast, so that one near 0 still has errors
_WIDTH_PRIOR = 8.0  # the independent errors that the model's growth is worth
_SHAPE_PRIOR = 120.0  # and its tails
_SKEW = 0.33  # how far the bounds of a quantity that cannot fall below 0 lean upwards
_SHOCKS_FROM = 1.0  # the normal score beyond which shocks widen the tails
_WILD = 5.0  # times the mean error

_POWERS = np.linspace(0.0, 1.0, 5)
_TAILS = np.array([0.25, 0.1, 0.025])  # beyond each bound at 50%, 80% and 95%
_TAIL_SCORES = np.array([0.6745, 1.2816, 1.96])
_MEAN_TO_STD = math.sqrt(math.pi / 2)
_LONGEST_DIRECT = 64  # steps; longer filters go by Fourier transform


class Record(NamedTuple):
    """Forecasts from earlier origins, [series, lead, origin]."""

    errors: Array
    forecasts: Array
    weights: Array
    """0 where the outcome is not known."""
    independent: Array
    """[series, lead]: how many independent errors they are worth."""


class Spread(NamedTuple):
    """How one series' forecast errs. Arrays have an entry for each step ahead."""

    scale: Array
    """The standard deviation of a one-step error at that step's level."""
    growth: Array
    """How many times that the errors yet to happen add up to."""
    lasting: Array
    """The standard deviation of what all steps have in common, as when the trend or the model is wrong."""
    scores: Array
    """The quantile at each of `SCORES`, in standard deviations."""
    shared: float = 0.0
    """The share of the variance of the errors yet to happen that all steps have in common too."""


def distribution(forecast: Array, spread: Spread, floor: float) -> Distribution:
    fresh = spread.scale * spread.growth
    std = np.hypot(fresh, spread.lasting)
    reach = spread.scores[:, None] * std
    if floor > -math.inf:
        reach += _SKEW * reach * reach / (np.abs(reach) + (np.abs(forecast) + 1e-300))

    def correlation(weights: Array) -> Array:
        weights = weights / np.where(std > 0, std, np.inf)
        carried = filtered(spread.growth)(weights * spread.scale)
        carried = carried + spread.shared * (comonotonic(weights * fresh) - carried)
        return carried + comonotonic(weights * spread.lasting)

    return Distribution(forecast, np.maximum(forecast + reach, floor), correlation, least=floor)


def filtered(growth: Array) -> SumVariance:
    """For errors that grow so because each innovation is carried on into later steps."""

    def variance(weights: Array) -> Array:
        added = growth * growth
        added[1:] -= added[:-1]
        response = np.sqrt(np.maximum(added, 0.0))
        steps = len(growth)
        if steps <= _LONGEST_DIRECT:
            lags = np.arange(steps)[:, None] - np.arange(steps)
            return independent(weights @ np.where(lags >= 0, response[lags], 0.0))
        spectrum = np.fft.rfft(weights[..., ::-1], 2 * steps) * np.fft.rfft(response, 2 * steps)
        return independent(np.fft.irfft(spectrum)[..., :steps])

    return variance


class LevelScale(NamedTuple):
    """Errors go as a power of the forecast: 0 for errors of one size, 1 for errors in proportion."""

    typical: Array
    power: Array

    @classmethod
    def fit(cls, record: Record, growth: Array) -> "LevelScale":
        """The powers are averaged by their Laplace likelihood. A series below 0 has errors of one size."""
        errors, forecasts, weights = (_flat(part) for part in (record.errors / growth, *record[1:3]))
        weights = weights / weights.sum(axis=1, keepdims=True)
        typical = (weights * np.abs(forecasts)).sum(axis=1)
        levels = np.abs(forecasts) / typical[:, None] + _LEVEL_OFFSET
        sizes, step = weights * np.abs(errors), 1 / np.sqrt(np.sqrt(levels))
        mean_sizes = np.empty((len(errors), len(_POWERS)))
        for number in range(len(_POWERS)):
            mean_sizes[:, number] = sizes.sum(axis=1)
            sizes *= step
        mean_log = (weights * np.log(levels)).sum(axis=1, keepdims=True)
        log_likelihood = -record.independent[:, :1] * (np.log(mean_sizes + 1e-300) + _POWERS * mean_log)
        log_posterior = log_likelihood - ((_POWERS - _POWER_PRIOR) / _POWER_PRIOR_STD) ** 2 / 2
        posterior = np.exp(log_posterior - log_posterior.max(axis=1, keepdims=True))
        power = (posterior * _POWERS).sum(axis=1) / posterior.sum(axis=1)
        follows = (typical > 0) & (forecasts.min(axis=1) >= 0)
        return cls(np.where(follows, typical, 1.0), np.where(follows, power, 0.0))

    def at(self, forecasts: Array) -> Array:
        """The size of the errors at these forecasts, against that at a typical one."""
        shape = (-1, *[1] * (forecasts.ndim - 1))
        levels = np.abs(forecasts) / self.typical.reshape(shape) + _LEVEL_OFFSET
        return np.exp(np.log(levels) * self.power.reshape(shape))


def typical_std(errors: Array, weights: Array) -> Array:
    """Along the last axis. It comes from the mean absolute error, which one wild error sways little."""
    sizes, total = np.abs(errors), weights.sum(axis=-1)
    mean = (weights * sizes).sum(axis=-1) / total
    return _MEAN_TO_STD * (weights * np.minimum(sizes, _WILD * mean[..., None])).sum(axis=-1) / total


def corrected_growth(growth: Array, record: Record) -> Array:
    """`growth` is [series, step], and the record's errors are in units of a one-step error.

    Each stretch of leads moves the correction of the one before it, and beyond them the last one holds.
    Errors never shrink with the lead.
    """
    leads = record.errors.shape[1]
    edges = stretches(leads, 2)
    relative = record.errors / growth[:, :leads, None]
    correction, corrections = np.zeros(len(growth)), []
    for first, stop in pairwise(edges):
        ratio = typical_std(_flat(relative[:, first:stop]), _flat(record.weights[:, first:stop]))
        trust = record.independent[:, stop - 1] / (record.independent[:, stop - 1] + _WIDTH_PRIOR)
        correction = np.where(ratio > 0, correction + trust * (np.log(ratio) - correction), correction)
        corrections.append(correction)
    smooth = along(edges, np.transpose(corrections), growth.shape[1])
    return np.maximum.accumulate(growth * np.exp(smooth), axis=1)


def prior_scores(degrees: Array, shocks: Array) -> Array:
    """Student's t, to first order, with its far tails widened by `shocks`: [series, score]."""
    beyond = np.maximum(np.abs(SCORES) - _SHOCKS_FROM, 0.0)
    return SCORES * (1 + (SCORES**2 + 1) / (4 * degrees[:, None]) + shocks[:, None] * beyond)


def corrected_scores(scores: Array, record: Record) -> Array:
    """The record's errors are in standard deviations. Where more of them than should have fell outside the
    bounds at some confidence, those bounds move out, and where fewer, in."""
    errors, weights = np.abs(_flat(record.errors)), _flat(record.weights)
    count = record.independent.mean(axis=1, keepdims=True)
    outside = np.stack([(weights * (errors > score)).sum(axis=1) for score in _TAIL_SCORES], axis=1)
    outside /= 2 * weights.sum(axis=1, keepdims=True)
    tails = _TAILS + count / (count + _SHAPE_PRIOR) * (outside - _TAILS)
    ratios = _TAIL_SCORES / -np.interp(tails, PROBABILITIES, SCORES)
    corrections = _interpolated(np.abs(SCORES), _TAIL_SCORES, ratios)
    outwards = np.maximum.accumulate((scores * corrections)[:, len(SCORES) // 2 :], axis=1)
    return np.concatenate([-outwards[:, :0:-1], outwards], axis=1)


def stretches(steps: int, factor: int) -> list[int]:
    """The edges of the stretches of leads that are judged together, each `factor` times the last."""
    edges = [0, 1]
    while edges[-1] < steps:
        edges.append(steps if edges[-1] * factor * 1.5 > steps else edges[-1] * factor)
    return edges


def along(edges: list[int], figures: Array, steps: int) -> Array:
    """[row, step] for so many `steps`, passing smoothly through `figures`, [row, stretch]."""
    middles = np.log((np.add(edges[:-1], edges[1:]) + 1) / 2)
    return _interpolated(np.log(np.arange(1, steps + 1)), middles, figures)


def _interpolated(at: Array, knots: Array, figures: Array) -> Array:
    """As `np.interp`, for each row of `figures`."""
    place = np.interp(at, knots, np.arange(len(knots)))
    before = place.astype(np.intp)
    after = np.minimum(before + 1, len(knots) - 1)
    return figures[:, before] + (place - before) * (figures[:, after] - figures[:, before])


def _flat(values: Array) -> Array:
    return values.reshape(len(values), -1)
