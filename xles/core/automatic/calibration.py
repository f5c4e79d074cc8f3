"""From a model's own account of its errors, and the errors that it has made, to a distribution.

The model gives the prior: how errors grow with the lead, and how heavy their tails are. The series' errors at
earlier origins then correct the width at each lead and at each confidence, as far as there are enough of them.
"""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xles.core.distribution import SCORES, Distribution, SumVariance, comonotonic, standardised
from xles.core.model import Array

# Set for the least quantile loss at 50%, 80% and 95% on M3, M1, hospital and prescription months, NN5 and
# Rossmann, while 80% bounds hold about 80% of plain noise.
POWERS = np.linspace(0.0, 1.0, 5)
POWER_PRIOR, POWER_PRIOR_STD = 0.7, 0.4  # errors grow as this power of the forecast
LEVEL_OFFSET = 0.02  # of the mean forecast, so that one near 0 still has errors
WIDTH_PRIOR = 8.0  # the independent errors that the model's growth is worth
SHAPE_PRIOR = 60.0  # and its tails
SKEW = 0.5  # how far the bounds of a quantity that cannot fall below 0 lean upwards
SHOCKS_FROM = 1.0  # the normal score beyond which shocks widen the tails
_CHECKED = np.array([0.5, 0.8, 0.95])
_CHECKED_SCORES = np.array([0.6745, 1.2816, 1.96])
_WILD = 5.0  # times the mean error
_MEAN_TO_STD = math.sqrt(math.pi / 2)
_LONGEST_DIRECT = 512  # steps; longer filters go by Fourier transform


class Prior(NamedTuple):
    """What a model says of its errors. Arrays have an entry for each step ahead, in the data's unit."""

    scale: Array
    """The standard deviation that a one-step error would have at that step's level."""
    growth: Array
    """How many times that the errors yet to happen add up to; at least as long as the leads tried."""
    lasting: Array
    """The standard deviation of what all steps have in common, as when the trend or the model is wrong."""
    degrees: float
    """Of freedom, in the estimate of `scale`."""
    shocks: float = 0.0
    """How much heavier still the far tails are."""
    shared: float = 0.0
    """The share of the variance of the errors yet to happen that all steps have in common too."""


class Record(NamedTuple):
    """The errors from earlier origins, [origin, lead], each divided by the `scale` of its own period."""

    errors: Array
    weights: Array
    """0 where the outcome is not known."""
    count: Array
    """For each lead, how many independent errors they are worth."""


def level_scale(errors: Array, forecasts: Array, weights: Array, ahead: Array) -> tuple[Array, Array]:
    """How large errors are at each of `forecasts`, and of those `ahead`, against each other.

    They go as a power of the forecast, from 0 for errors of one size to 1 for errors in proportion. The powers
    are averaged by their Laplace likelihood, in which the `weights` are counts.
    """
    count = weights.sum()
    typical = (weights * np.abs(forecasts)).sum() / count
    if not typical > 0 or forecasts.min() < 0:
        return np.ones(forecasts.shape), np.ones(ahead.shape)
    logs = np.log(forecasts / typical + LEVEL_OFFSET)
    sizes = (weights * np.abs(errors)).ravel()
    mean_sizes = np.exp(-POWERS[:, None] * logs.ravel()) @ sizes / count + 1e-300
    log_likelihood = -count * np.log(mean_sizes) - POWERS * (weights * logs).sum()
    log_posterior = log_likelihood - ((POWERS - POWER_PRIOR) / POWER_PRIOR_STD) ** 2 / 2
    posterior = np.exp(log_posterior - log_posterior.max())
    power = posterior @ POWERS / posterior.sum()
    return np.exp(power * logs), (np.abs(ahead) / typical + LEVEL_OFFSET) ** power


def typical_std(errors: Array, weights: Array) -> float:
    """From the mean absolute error, which one wild error sways less than it would the mean square."""
    sizes = np.abs(errors)
    mean = (weights * sizes).sum() / weights.sum()
    return float(_MEAN_TO_STD * (weights * np.minimum(sizes, _WILD * mean)).sum() / weights.sum())


def calibrated(forecast: Array, prior: Prior, record: Record | None, floor: float) -> Distribution:
    steps = len(forecast)
    growth = prior.growth if record is None else _corrected_growth(prior.growth, record)
    fresh = prior.scale * growth[:steps]
    std = np.hypot(fresh, prior.lasting)
    scores = _prior_scores(prior)
    reach = scores[:, None] * std
    if floor > -math.inf:
        reach += SKEW * reach * reach / (np.abs(reach) + np.abs(forecast) + 1e-300)
    if record is not None:
        reach *= _tail_corrections(record, growth, reach[:, 0] / (std[0] or 1.0))[:, None]
    table = np.maximum.accumulate(np.maximum(forecast + reach, floor), axis=0)
    of_innovations = filtered(growth[:steps])

    def variance(weights: Array) -> float:
        carried = of_innovations(weights * prior.scale)
        carried += prior.shared * (comonotonic(weights * fresh) - carried)
        return carried + comonotonic(weights * prior.lasting)

    return Distribution(forecast, table, standardised(variance, std), least=floor)


def filtered(growth: Array) -> SumVariance:
    """For errors that grow so because each innovation is carried on into later steps."""
    response = np.sqrt(np.maximum(np.diff(growth * growth, prepend=0.0), 0.0))

    def variance(weights: Array) -> float:
        if len(weights) <= _LONGEST_DIRECT:
            carried = np.convolve(weights[::-1], response)
        else:
            size = 2 * len(weights)
            carried = np.fft.irfft(np.fft.rfft(weights[::-1], size) * np.fft.rfft(response, size))
        return float(np.square(carried[: len(weights)]).sum())

    return variance


def stretches(steps: int, factor: int) -> list[int]:
    """The edges of the stretches of leads that are judged together, each `factor` times the last."""
    edges = [0, 1]
    while edges[-1] < steps:
        edges.append(steps if edges[-1] * factor * 1.5 > steps else edges[-1] * factor)
    return edges


def along(edges: list[int], figures: Array, steps: int) -> Array:
    """A figure for each of so many `steps`, passing smoothly through those of the stretches."""
    middles = np.log((np.add(edges[:-1], edges[1:]) + 1) / 2)
    return np.interp(np.log(np.arange(1, steps + 1)), middles[: len(figures)], figures)


def _corrected_growth(growth: Array, record: Record) -> Array:
    """Beyond the leads that were tried, the last correction holds. Errors never shrink with the lead."""
    leads = record.errors.shape[1]
    edges = stretches(leads, 2)
    relative = record.errors / growth[:leads]
    corrections = [0.0]
    for first, stop in pairwise(edges):
        weights = record.weights[:, first:stop]
        ratio = typical_std(relative[:, first:stop], weights) if weights.any() else 0.0
        trust = record.count[stop - 1] / (record.count[stop - 1] + WIDTH_PRIOR) if ratio > 0 else 0.0
        corrections.append(corrections[-1] + trust * (math.log(ratio or 1.0) - corrections[-1]))
    return np.maximum.accumulate(growth * np.exp(along(edges, np.array(corrections[1:]), len(growth))))


def _prior_scores(prior: Prior) -> Array:
    """Student's t, to first order, in standard deviations at each of `SCORES`."""
    beyond = np.maximum(np.abs(SCORES) - SHOCKS_FROM, 0.0)
    return SCORES * (1 + (SCORES**2 + 1) / (4 * prior.degrees) + prior.shocks * beyond)


def _tail_corrections(record: Record, growth: Array, leaning: Array) -> Array:
    """For each of `SCORES`, how much further than the prior the errors have reached. `leaning` are the prior's
    scores with their skew. Each side is drawn to the mean of both, so that a past bias is not repeated."""
    known = record.weights > 0
    errors = (record.errors / growth[: record.errors.shape[1]])[known]
    order = np.argsort(errors)
    weights = record.weights[known][order]
    below = (np.cumsum(weights) - weights / 2) / weights.sum()
    sides = np.array([-1.0, 1.0])[:, None]
    reached = sides * np.interp(0.5 + sides * _CHECKED / 2, below, errors[order])
    expected = sides * np.interp(sides * _CHECKED_SCORES, SCORES, leaning)
    both = reached.sum(axis=0) / expected.sum(axis=0)
    ratios = (np.maximum(reached, 0.0) / expected + both) / 2
    count = record.count.mean() * (1 - _CHECKED) / (1 - _CHECKED[1])
    corrections = 1 + count / (count + SHAPE_PRIOR) * (ratios - 1)
    knots = np.append(-_CHECKED_SCORES[::-1], _CHECKED_SCORES)
    return np.interp(SCORES, knots, np.append(corrections[0, ::-1], corrections[1]))
