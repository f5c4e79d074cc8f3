"""The automatic forecast of an ordinary series: half ETS models, half Theta methods.

The ETS half is shared by AICc among no, linear and damped trend, each with everything additive and, for
positive values, with errors and season multiplicative. Theta runs on the series without its season.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from typing import NamedTuple

import numpy as np

from xles.core.diagnosis.spikes import spike_notes, spikes
from xles.core.diagnosis.usable_history import History
from xles.core.engine.batches import attempt, padded_length, row_counts, stack
from xles.core.engine.decomposition import detrended, repeated, row_mean, season_indices
from xles.core.engine.ets_models import Candidate
from xles.core.engine.intervals import Spread, deviations
from xles.core.engine.likelihood import Fits, Plan, fit_candidates
from xles.core.engine.optimiser import Effort, Indices
from xles.core.engine.recurrence import GAMMA, trace
from xles.core.errors import XlesError
from xles.core.methods import theta
from xles.core.methods.ets import choose, forecast_of
from xles.core.model import Array
from xles.core.result import Forecast, Member

METHOD = "Automatic"
FEWEST_VALUES = 7  # with fewer, a model with a trend has no AICc

_SOFTNESS = 6.0  # Akaike weights use 2, which trusts the past's favourite too much
_LEAST_SHARE = 0.01
_SKEW = 0.5

_Ahead = tuple[Indices, Indices]


class _Run(NamedTuple):
    fitted: Array
    """[row, period], through the history and beyond."""
    variance: Array
    """[row, step]."""


def combined(
    past: History, best: Forecast, members: Sequence[Member], path: Array, spread: Spread
) -> Forecast:
    """The result for forecasts `path` of every period from the first one used. `best` lends its states."""
    fitted = np.concatenate([np.full(past.skipped, np.nan), path])
    n, nonnegative = len(past.values), not (past.values < 0).any()
    return Forecast(
        method=METHOD,
        values=past.values,
        fitted=fitted[:n],
        smoothed=best.smoothed,
        level=best.level,
        trend=best.trend,
        season=best.season,
        forecast=np.maximum(fitted[n:], 0.0) if nonnegative else fitted[n:],
        spread=replace(spread, floor=0.0) if nonnegative else replace(spread, skew=0.0),
        confidence=best.confidence,
        season_length=past.season,
        members=tuple(sorted(members, key=lambda member: -member.share)),
        best=best,
        notes=past.notes,
    )


def combine(pasts: list[History], positive: bool, h: int, confidence: float) -> list[Forecast | XlesError]:
    """Forecast series of one season and one padded length, whose values are all `positive` or not."""
    season = pasts[0].season
    if season == 1:
        return _combine(pasts, positive, h, confidence)
    folded = detrended(stack([past.used for past in pasts]), season, positive)
    patterned = np.ptp(season_indices(folded, positive), axis=1) > 0
    note = f"The season of {season} was dropped: the values show no more of a pattern than noise would."
    plain = [past._replace(season=1, notes=(*past.notes, note)) for past in compress(pasts, ~patterned)]
    groups = plain, list(compress(pasts, patterned))
    results = [iter(_combine(group, positive, h, confidence) if group else ()) for group in groups]
    return [next(results[kind]) for kind in patterned.tolist()]


def _combine(pasts: list[History], positive: bool, h: int, confidence: float) -> list[Forecast | XlesError]:
    season, lengths = pasts[0].season, np.array([len(past.used) for past in pasts])
    periods = padded_length(int(lengths[0]))
    extended = stack([past.used for past in pasts], periods + h)
    # No spike has a say in the weights. One at the end may be a new level, so the states still take it in.
    values = extended[:, :periods].copy()
    odd = spikes(values, season, positive)
    values[odd] = np.nan
    extended[:, :periods][odd & (np.arange(periods) < lengths[:, None] - 1)] = np.nan
    counts = row_counts(values)
    ahead = np.arange(len(pasts))[:, None], lengths[:, None] + np.arange(h)

    fits = _fit_ets(values, season, positive)
    runs = [_run(fit, extended, periods, counts, ahead) for fit in fits]
    scores = np.array([fit.score(values, run.fitted) for fit, run in zip(fits, runs, strict=True)])
    ets_shares = _shares(scores, runs)
    thetas = _thetas(extended, values, counts, fits, ets_shares)
    shares = np.concatenate([ets_shares / 2, np.full((len(thetas), len(pasts)), 1 / (2 * len(thetas)))])
    paths = np.array([*(run.fitted for run in runs), *thetas])
    floors = np.array([-math.inf if (past.values < 0).any() else 0.0 for past in pasts])
    paths = np.maximum(paths, floors[:, None])
    path = _mixed(shares, paths)

    # The models' own variance, raised for the error in their estimated trend, plus their disagreement.
    within = _mixed(ets_shares, [run.variance for run in runs]) * (1 + np.arange(1, h + 1) / counts[:, None])
    between = _mixed(shares, [np.square(own[ahead] - path[ahead]) for own in paths])
    deviation, best = np.sqrt(within + between), choose(fits, scores)
    names = [*(fit.candidate.name for fit in fits), *theta.NAMES]

    def finish(row: int) -> Forecast:
        single = forecast_of(fits[best[row]], row, pasts[row], h, confidence)
        members = [Member(*pair) for pair in zip(names, shares[:, row].tolist(), strict=True) if pair[1]]
        spread = Spread(deviation[row], tail=1 / int(counts[row]), skew=_SKEW)
        past = pasts[row]._replace(notes=pasts[row].notes + spike_notes(pasts[row], odd[row]))
        return combined(past, single, members, path[row, : lengths[row] + h], spread)

    return [attempt(finish, row) for row in range(len(pasts))]


def _mixed(shares: Array, parts: Sequence[Array] | Array) -> Array:
    """The weighted sum of [row, period] parts. One without a share is left out even if it is not finite."""
    total = np.zeros_like(parts[0])
    for share, part in zip(shares[:, :, None], parts, strict=True):
        total += np.where(share > 0, share * part, 0.0)
    return total


def _fit_ets(values: Array, season: int, positive: bool) -> list[Fits]:
    kinds, periods = "AM" if positive else "A", values.shape[1]
    table = [
        Candidate(kind, trend, kind if season > 1 else "N") for trend in ("N", "A", "Ad") for kind in kinds
    ]
    # A short history cannot show that the level or the season never moves.
    lower = (theta.least_alpha(periods), 1e-4, min(0.05, season / periods), 0.8)
    return fit_candidates(values, season, table, Plan(Effort(0.05 / periods, 15), lower, thorough=False))


def _run(fit: Fits, extended: Array, periods: int, counts: Indices, ahead: _Ahead) -> _Run:
    path = trace(extended, fit.points, fit.family)
    errors = extended[:, :periods] - path.fitted[:, :periods]
    if fit.family.relative_errors:
        errors /= path.fitted[:, :periods]
    spare = np.maximum(counts - fit.candidate.parameters(fit.family.season_length), counts / 4)
    sigma = np.sqrt(row_mean(errors * errors) * counts / spare)
    states = path.level[ahead], path.season[ahead]
    return _Run(path.fitted, deviations(sigma, fit.points, fit.family, *states, compound=False) ** 2)


def _shares(scores: Array, runs: list[_Run]) -> Array:
    """Each ETS model's share of their half, [model, row]."""
    sound = np.array([np.isfinite(run.fitted).all(axis=1) for run in runs])
    scores = np.where(sound, scores, np.inf)
    shares = np.exp((scores.min(axis=0) - scores) / _SOFTNESS)
    shares[shares < _LEAST_SHARE] = 0.0
    return shares / sum(shares)


def _thetas(extended: Array, values: Array, counts: Indices, fits: list[Fits], shares: Array) -> list[Array]:
    """The ETS models say whether the season multiplies, and how fast it changes."""
    season = fits[0].family.season_length
    if season == 1:
        return list(theta.theta(extended, ~np.isnan(values)))
    pairs = list(zip(shares, fits, strict=True))
    multiplies = np.asarray(sum(share * fit.family.multiplies for share, fit in pairs)) > 0.5
    gamma = sum(share * fit.points[:, GAMMA] for share, fit in pairs)
    fading = np.clip(1 - gamma - season / counts, 0.5, 1.0)
    indices = np.empty((len(extended), season))
    for kind in True, False:
        if (rows := multiplies == kind).any():
            indices[rows] = season_indices(detrended(values[rows], season, kind), kind, fading[rows])
    pattern, by = repeated(indices, extended.shape[1]), multiplies[:, None]
    adjusted = np.where(by, extended / pattern, extended - pattern)
    return [np.where(by, path * pattern, path + pattern) for path in theta.theta(adjusted, ~np.isnan(values))]
