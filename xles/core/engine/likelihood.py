"""Maximum likelihood for state-space models. The trends of one error and season share their lanes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from xles.core.engine.batches import row_counts
from xles.core.engine.decomposition import first_guess, first_indices, free_starts, rebalanced, row_mean
from xles.core.engine.estimation import Estimator, weight_box
from xles.core.engine.ets_models import Candidate
from xles.core.engine.optimiser import Box, Effort, Indices, Mask
from xles.core.engine.recurrence import ALPHA, BETA, GAMMA, LEVEL, PHI, SEASON, TREND, Family, trace
from xles.core.model import Array

_EDGE = 1e-4
_UPPER = (1 - _EDGE, 1.0, 1.0, 0.98)
_SEEDS = tuple(product((0.05, 0.2, 0.5, 0.9), (0.02, 0.2), (0.03, 0.3), (0.95,)))
_STIFF = np.array([(_EDGE, _EDGE, _EDGE, 0.9), (_EDGE, _EDGE, _EDGE, 0.98)])


@dataclass(frozen=True)
class Plan:
    """How models are fitted."""

    effort: Effort
    lower: tuple[float, ...] = (_EDGE, _EDGE, _EDGE, 0.8)
    """The least alpha, beta, gamma as a share of 1 - alpha, and phi."""
    admissible: bool = False
    """Allow any weights that keep the model stable, rather than those between 0 and 1."""
    thorough: bool = True
    """Otherwise the starting indices stay those of the decomposition, and each model is fitted from one
    seed only."""
    seeds: Sequence[tuple[float, ...]] = _SEEDS
    """Values of alpha, beta, gamma and phi. The search sets out from those that fit best."""


class Fits(NamedTuple):
    """One model, fitted to each row of a batch."""

    candidate: Candidate
    family: Family
    points: Array
    log_likelihood: Array
    aicc: Array

    def score(self, values: Array, fitted: Array | None = None) -> Array:
        """What models are ranked by: the AICc, with those last that lack one or whose errors are wild."""
        score = np.where(np.isnan(self.aicc), np.inf, self.aicc)
        if not self.family.relative_errors:
            return score
        fitted = trace(values, self.points, self.family).fitted if fitted is None else fitted
        # Errors as large as the forecast itself would let one outlier pass cheaply.
        return score + 1e9 * (row_mean((values / fitted[:, : values.shape[1]] - 1) ** 2) > 1)

    def details(self, row: int) -> dict[str, float | str]:
        scores = {"log likelihood": float(self.log_likelihood[row]), "AICc": float(self.aicc[row])}
        return {"model": self.candidate.code, **scores}


def fit_candidates(
    values: Array,
    length: int,
    candidates: Sequence[Candidate],
    plan: Plan,
    indices: Mapping[bool, Array] | None = None,
) -> list[Fits]:
    """Fit each of `candidates` to each row of `values`, whose season has `length` periods.

    `indices` are the `first_indices`, by whether they multiply, where the caller has them already.
    """
    groups: dict[tuple[str, str], list[Candidate]] = {}
    for candidate in candidates:
        groups.setdefault((candidate.error, candidate.season), []).append(candidate)
    fits: dict[Candidate, Fits] = {}
    for group in groups.values():
        family = group[0].family(length)
        starts = indices[family.multiplies] if indices else first_indices(values, family)
        fits.update(zip(group, _fit(values, length, group, plan, starts), strict=True))
    return [fits[candidate] for candidate in candidates]


def _fit(values: Array, length: int, group: list[Candidate], plan: Plan, indices: Array) -> list[Fits]:
    """Every row of `values` with every model of `group` is one problem, model by model."""
    families = [candidate.family(length) for candidate in group]
    family = families[0]._replace(trend=any(family.trend for family in families))
    estimator, count = Estimator(values, family), len(values)
    rows = np.tile(np.arange(count), len(group))
    masks = [_free(model, own, values.shape[1], plan) for model, own in zip(group, families, strict=True)]
    free = np.repeat(masks, count, axis=0)
    box = weight_box(family, plan.lower, _UPPER)

    def guesses(span: int | None) -> Array:
        found = {own: first_guess(values, own, span, indices) for own in set(families)}
        return np.concatenate([found[own] for own in families])

    seeds = np.clip(plan.seeds if family.seasonal else _without_gamma(plan.seeds), plan.lower, _UPPER)
    points = _best_seeds(estimator, rows, guesses(None), free, seeds)
    points, costs = estimator.refine(rows, points, free, box, plan.effort)
    if plan.thorough:
        # Weights near 0, with starts that suit the whole series, are often a second peak.
        stiff = _best_seeds(estimator, rows, guesses(values.shape[1]), free, _STIFF)
        stiff, stiff_costs = estimator.refine(rows, stiff, free, box, plan.effort)
        better = stiff_costs < costs * (1 - 1e-5)
        points[better], costs[better] = stiff[better], stiff_costs[better]
    if plan.admissible:
        points[:, GAMMA] *= 1 - points[:, ALPHA]
        family = family._replace(capped_gamma=False)
        points, costs = _widen(Estimator(values, family), rows, points, free, family, plan.effort)

    n = row_counts(values)
    # The floor makes perfect fits equal, so that the simplest of them wins.
    variances = np.maximum(costs.reshape(len(group), count) / n, 1e-18)
    likelihoods = -n / 2 * (np.log(2 * np.pi * variances) + 2 * np.log(estimator.unit) + 1)
    fits = []
    for model, found, likelihood in zip(group, np.split(points, len(group)), likelihoods, strict=True):
        k = model.parameters(length if plan.thorough else 1) + 1
        aicc = np.where(n > k + 1, -2 * likelihood + 2 * k * n / (n - k - 1), np.nan)
        own = family._replace(trend=model.trend != "N")
        fits.append(Fits(model, own, rebalanced(found, own), likelihood, aicc))
    return fits


def _without_gamma(seeds: Sequence[tuple[float, ...]]) -> list[tuple[float, ...]]:
    return list(dict.fromkeys((alpha, beta, 0.0, phi) for alpha, beta, _, phi in seeds))


def _best_seeds(estimator: Estimator, rows: Indices, guesses: Array, free: Mask, seeds: Array) -> Array:
    """Each of `guesses`, with the weights among `seeds` that fit it best."""
    probes = guesses[:, None].repeat(len(seeds), axis=1)
    probes[:, :, :LEVEL] = np.where(free[:, None, :LEVEL], seeds, probes[:, :, :LEVEL])
    costs = estimator.costs(rows, probes)
    points = probes[np.arange(len(rows)), costs.astype(np.float32).argmin(axis=1)]
    # Where every seed runs a forecast below 0, a flat and stiff trend is still a valid place to set out from.
    lost = np.isinf(costs).all(axis=1)
    points[lost, TREND], points[lost, BETA] = 0.0, _EDGE * free[lost, BETA]
    return points


def _free(candidate: Candidate, family: Family, periods: int, plan: Plan) -> Mask:
    free = np.zeros(family.width, dtype=bool)
    free[:LEVEL] = True, family.trend, bool(family.seasonal), candidate.trend == "Ad"
    free[free_starts(family, periods)] = True
    free[SEASON:] &= plan.thorough
    return free


def _widen(
    estimator: Estimator, rows: Indices, points: Array, free: Mask, family: Family, effort: Effort
) -> tuple[Array, Array]:
    """Carry on from the usual region into all weights that are stable."""
    usual = weight_box(family, (_EDGE, _EDGE, _EDGE, 0.8), (2 - _EDGE, 1 / _EDGE, 2, 0.98))
    box = Box(usual.lower, usual.upper, partial(stable, family))
    unstable = ~stable(family, points)
    points[unstable, BETA] = _EDGE * free[unstable, BETA]
    return estimator.refine(rows, points, free, box, effort)


def stable(family: Family, points: Array) -> Mask:
    """Whether old errors fade from the forecasts, for points along the last axis.

    They do when the moving-average polynomial of the equivalent ARIMA model has no root inside the unit
    circle, which the Schur-Cohn recursion tests without finding the roots.
    """
    point, length = np.moveaxis(points, -1, 0), family.season_length
    to_level, to_trend, to_season = family.gains(point)
    phi = np.where(to_trend != 0, point[PHI], 0.0)
    # An error's effect on the forecast 0, 1, 2, ... steps later, times (1 - B^m)(1 - phi B).
    powers = phi ** np.arange(1, length + 2).reshape(-1, *[1] * phi.ndim)
    terms = np.concatenate([np.ones_like(phi)[None], to_level + to_trend * np.cumsum(powers, axis=0)])
    terms[length::length] += to_season
    terms[length:] = terms[length:] - terms[:-length]
    terms[1:] = terms[1:] - phi * terms[:-1]
    inside = np.ones(phi.shape, dtype=bool)
    while len(terms) > 1:
        last = terms[-1] / terms[0]
        inside &= np.abs(last) < 1 + 1e-9
        terms = (terms - last * terms[::-1])[:-1]
    return inside
