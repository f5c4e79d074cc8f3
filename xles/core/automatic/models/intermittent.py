"""The rate of demand that often does not come: fading averages at three speeds, times any clear season."""

from collections.abc import Sequence
from functools import partial
from statistics import fmean
from typing import NamedTuple

import numpy as np

from xles.core.automatic.calibration import filtered
from xles.core.automatic.history import History
from xles.core.automatic.prediction import Prediction
from xles.core.demand import grain
from xles.core.distribution import PROBABILITIES, SCORES, Distribution, comonotonic, standardised
from xles.core.engine.batches import attempt, in_batches, padded_length, stack
from xles.core.engine.extrapolation import project
from xles.core.engine.recurrence import ALPHA, LEVEL, Family, Lanework, trace
from xles.core.errors import XlesError
from xles.core.model import Array, Model, Start
from xles.core.result import Member
from xles.core.robust import ramp
from xles.core.seasonality.zeros import lump_evidence, place_totals

_SINGLE = "Single exponential smoothing"

# Set on car parts, RAF spares and M5. Pairs are the ends of a ramp.
_ALPHAS = np.array([0.005, 0.05, 0.13])
_PRIOR = np.array([1.5, 1.0, 1.0])
_NAMES = [f"Average demand, alpha {alpha}" for alpha in _ALPHAS]
_SHARPNESS = 2.0  # the power of the likelihood
_DISCOUNT = 0.98  # a period's weight, against the next one's
_WANDER = 0.35  # of alpha: the share of an error that stays in the true rate
_EXTRA_DISPERSION = 0.5  # a share, divided by the number of sales that the dispersion rests on
_WIDTH = 0.95  # A few large sales raise the variance by more than they widen the usual range.
_STEADYING = 0.05  # of the usual rate, mixed into the forecasts that are scored
_SEASON_EVIDENCE = 1.5, 3.0
_LEAST_INDEX = 0.02
_LEAST_DISPERSION = 0.01
_SIZES = 50  # the latest demands give the size of the next
_NOISY = 0.25, 0.5  # the mean change against the mean
_LONG = 100, 300  # values


class _Demand(NamedTuple):
    amounts: Array
    """0 in gaps."""
    weights: Array
    """How far each period counts."""
    shape: Array
    """The seasonal index, through the history and the horizon."""


class _Lumps(NamedTuple):
    weighted_size: float
    """The mean square of the sales over their mean."""
    size: float
    sales: float
    """How many those figures rest on."""
    alpha: float
    periods: float
    unexplained: float
    """The share of the variance that neither the season nor the moving rate accounts for."""


def claim(history: History) -> float:
    """The history's intermittency. A long and noisy history with zeros gives up to half anyway, since models
    that are fitted a step ahead chase the noise of low daily counts."""
    if history.trust is None or history.is_subdaily:
        return history.intermittency
    recent = history.values[~np.isnan(history.values)][-_LONG[1] :]
    if len(recent) <= _LONG[0]:
        return history.intermittency
    noisy = ramp(np.abs(np.diff(recent)).mean() / (recent.mean() or 1.0), *_NOISY)
    return max(history.intermittency, noisy * ramp(float(len(recent)), *_LONG) / 2)


def predict(histories: Sequence[History], confidence: float) -> list[Prediction | XlesError]:
    longest = max(history.horizon for history in histories)
    return in_batches(
        histories,
        lambda history: (None, len(history.values) + 1, history),
        partial(_batch, confidence),
        longest,
    )


def _batch(confidence: float, _: None, histories: list[History]) -> list[Prediction | XlesError]:
    """For histories of one padded length, counting the period after their end."""
    demands = [_demand(history) for history in histories]
    periods = padded_length(len(demands[0].amounts) + 1)
    amounts = np.nan_to_num(stack([demand.amounts for demand in demands], periods))
    weights = np.nan_to_num(stack([demand.weights for demand in demands], periods))
    shapes = np.nan_to_num(stack([demand.shape[: len(demand.amounts)] for demand in demands], periods))
    usual = (amounts * weights).sum(axis=1) / weights.sum(axis=1)
    rates, shares, lumps = _rates(amounts, weights, shapes, usual)

    # The best single model, for a sheet's formulas, smooths at the mean speed.
    counted = np.where(weights > 0, amounts, np.nan)
    points = np.zeros((len(histories), Family().width))
    points[:, ALPHA] = [row.alpha for row in lumps]
    points[:, LEVEL] = usual
    used = [values[history.first :] for values, history in zip(counted, histories, strict=True)]
    reach = periods + max(history.horizon for history in histories)
    traces = np.array(trace(stack(used, reach), points, Family()))

    def finish(row: int) -> Prediction:
        history = histories[row]
        demand = demands[row]
        count = len(demand.amounts)
        alpha = lumps[row].alpha
        # Like SBA, but by twice as much, the rate is shaded down: it is likelier to fade than to grow.
        rate = rates[row] * (1 - alpha * history.intermittency)
        path = rate[np.minimum(np.arange(history.periods), count)] * demand.shape
        model = Model(alpha, Start(float(usual[row]), period=history.first))
        best = project(
            _SINGLE, counted[row, :count], model, 0, history.horizon, confidence, traced=traces[:, row]
        )
        return Prediction(
            fitted=path[:count],
            smoothed=best.smoothed,
            level=best.level,
            forecast=path[count:],
            distribution=partial(_distribution, path[count:], lumps[row], demand.amounts[demand.amounts > 0]),
            alpha=_WANDER * alpha,
            members=tuple(map(Member, _NAMES, shares[row].tolist())),
            best=best,
        )

    return [attempt(finish, row) for row in range(len(histories))]


def _demand(history: History) -> _Demand:
    assert history.trust is not None
    # A zero that was left out still counts as far as it is trusted. An outlier does not.
    gaps = np.isnan(history.values)
    weights = np.where(gaps & (history.trust >= 0.5), 0.0, history.trust)
    amounts = np.where(gaps, 0.0, history.values)
    return _Demand(amounts, weights, _shape(history, amounts, weights))


def _shape(history: History, amounts: Array, weights: Array) -> Array:
    """Each period's demand against the average, as far as chance does not explain the difference."""
    season = history.season
    if season == 1:
        return np.ones(history.periods)
    observed, expected, ratio = place_totals(amounts, weights, season)
    # The dispersion includes the season's own swings, so the ratio is at most the number of rounds.
    rounds = max(weights.sum() / season, 2.0)
    kept = ramp(lump_evidence(ratio, season), *_SEASON_EVIDENCE) * ramp(1 / np.float64(ratio), 1, 1 / rounds)
    if not kept and history.intermittency == 1:
        history.drop_season()
    indices = np.where(expected > 0, observed / expected, 1.0)
    return np.maximum(1 + kept * (indices - 1), _LEAST_INDEX)[np.arange(history.periods) % season]


def _fading_sums(figures: Array, weights: Array) -> Array:
    """Of the weighted `figures` before each period, [row, alpha, period]."""
    points = np.zeros((len(figures), len(_ALPHAS), Family().width))
    points[:, :, ALPHA] = _ALPHAS
    lanes = Lanework(np.where(weights > 0, weights * figures, np.nan), len(_ALPHAS))
    sums = lanes.forecasts(points.reshape(-1, points.shape[2]), Family())
    return np.ascontiguousarray(sums.T).reshape(len(figures), len(_ALPHAS), -1)


def _rates(amounts: Array, weights: Array, shapes: Array, usual: Array) -> tuple[Array, Array, list[_Lumps]]:
    """Each row's rate of demand before each period, the share of each speed in it, and its lumps."""
    demanded = _fading_sums(amounts, weights)
    exposed = _fading_sums(shapes, weights)
    relative = amounts / usual[:, None]
    age = weights[:, ::-1].cumsum(axis=1)[:, ::-1]
    recency = weights * np.maximum(_DISCOUNT ** np.ascontiguousarray(age), 1e-100)
    demand = (recency * relative).sum(axis=1)
    # The size of the sale that a unit of demand is part of.
    lump = (recency * relative**2).sum(axis=1) / demand
    # Each speed is weighted by the Poisson likelihood of its forecasts, with a lump as the unit. Those are
    # drawn to the usual rate, so that the first few, and those near 0, do not decide.
    alphas = _ALPHAS[:, None]
    steadied = _STEADYING + (1 - _STEADYING) * (demanded / usual[:, None, None] + alphas) / (exposed + alphas)
    log_likelihoods = relative[:, None] * np.log(steadied) - steadied * shapes[:, None]
    scores = (log_likelihoods * recency[:, None]).sum(axis=2) / lump[:, None]
    shares = _PRIOR * np.exp(_SHARPNESS * (scores - scores.max(axis=1, keepdims=True)))
    shares /= shares.sum(axis=1, keepdims=True)

    sales = (recency * (relative > 0)).sum(axis=1)
    alpha = (shares * _ALPHAS).sum(axis=1)
    rates = (shares[:, :, None] * demanded / exposed).sum(axis=1)
    unexplained = _unexplained(relative, rates * shapes / usual[:, None], recency)
    lumps = np.transpose(
        [usual * lump, usual * demand / sales, sales, alpha, weights.sum(axis=1), unexplained]
    )
    return rates, shares, [_Lumps(*row) for row in lumps.tolist()]


def _unexplained(amounts: Array, fitted: Array, weights: Array) -> Array:
    mean = (weights * amounts).sum(axis=1, keepdims=True) / weights.sum(axis=1, keepdims=True)
    residuals = amounts - np.where(np.isnan(fitted), mean, fitted)
    ratio = (weights * residuals**2).sum(axis=1) / (weights * (amounts - mean) ** 2).sum(axis=1)
    return np.fmin(ratio, 1.0)


def _distribution(mean: Array, lumps: _Lumps, sales: Array) -> Distribution:
    """Demand is either none, or an amount with a gamma distribution."""
    wander = _WANDER * lumps.alpha
    dispersion = lumps.weighted_size * (1 + _EXTRA_DISPERSION / lumps.sales) - np.minimum(mean, lumps.size)
    scale = _WIDTH * np.sqrt(mean * np.maximum(lumps.unexplained * dispersion, _LEAST_DISPERSION * mean))
    growth = np.sqrt(1 + wander**2 * np.arange(len(mean)))
    lasting = scale * max(wander, 1 / lumps.periods) ** 0.5
    std = np.hypot(scale * growth, lasting)

    chance = np.minimum(mean / fmean(sales[-_SIZES:].tolist()), 1.0)
    scatter = np.fmax(chance * (1 + (std / mean) ** 2) - 1, _LEAST_DISPERSION) / 9
    among_sales = 1 - (1 - PROBABILITIES[:, None]) / chance
    scores = np.interp(among_sales, PROBABILITIES, SCORES)
    cube_roots = np.maximum(1 - scatter + scores * np.sqrt(scatter), 0.0)  # Wilson and Hilferty
    amounts = mean / chance * cube_roots * cube_roots * cube_roots
    table = np.where(among_sales > 0, amounts, 0.0)
    of_innovations = filtered(growth)

    def variance(weights: Array) -> Array:
        return of_innovations(weights * scale) + comonotonic(weights * lasting)

    return Distribution(mean, table, standardised(variance, std), least=0.0, grain=grain(sales))
