"""The automatic forecast of an ordinary series: half ETS models, half Theta methods.

The ETS half is shared by AICc among no, linear and damped trend, each with everything additive and, for
positive values, with errors and season multiplicative. Theta runs on the series without its season. Within
each half, the members that carry a trend on have more say the clearer the series is.
"""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from xles.core.automatic.outlook import Outlook
from xles.core.diagnosis.evidence import degree, median
from xles.core.diagnosis.findings import Diagnosis
from xles.core.diagnosis.usable_history import History
from xles.core.engine.batches import attempt, padded_length, row_counts, stack
from xles.core.engine.decomposition import detrended, repeated, row_mean, season_indices
from xles.core.engine.ets_models import Candidate
from xles.core.engine.intervals import deviations
from xles.core.engine.likelihood import Fits, Plan, fit_candidates
from xles.core.engine.optimiser import Effort, Indices
from xles.core.engine.recurrence import ALPHA, BETA, GAMMA, PHI, Path, trace
from xles.core.errors import XlesError
from xles.core.methods import theta
from xles.core.methods.ets import choose, forecast_of
from xles.core.model import Array
from xles.core.result import Member

METHOD = "Automatic"

_SOFTNESS = 6.0  # Akaike weights use 2, which trusts the past's favourite too much
_LEAST_SHARE = 0.01
_NO_TREND = -20.0, 12.0  # added to the AICc of models without a trend, in a noisy series and in a clear one
_UNDAMPED = 2.0
_RECENT = 0.95
_FADES = 0.04  # the variance that each step adds to the forecast of a fading product, as a share
_LATELY = 5  # values
_TREND_DOUBT = 3.0  # 1 would do if a trend never changed

_Ahead = tuple[Indices, Indices]


class _Run(NamedTuple):
    path: Path
    """[row, period], through the history and beyond."""
    variance: Array
    """[row, step]."""


def combine(
    h: int, confidence: float, key: tuple[int, bool], batch: list[Diagnosis]
) -> list[Outlook | XlesError]:
    """Forecast series of one padded length. `key` has their season, and whether all values are positive."""
    season, positive = key
    patterned = np.zeros(len(batch), dtype=bool)
    if season > 1:
        folded = detrended(stack([found.used for found in batch]), season, positive)
        patterned = np.ptp(season_indices(folded, positive), axis=1) > 0
        for found in compress(batch, ~patterned):
            found.drop_season()
    groups = (
        [found.past(length) for found in compress(batch, chosen)]
        for length, chosen in ((1, ~patterned), (season, patterned))
    )
    results = [iter(_combine(group, positive, h, confidence) if group else ()) for group in groups]
    return [next(results[kind]) for kind in patterned.tolist()]


def _combine(pasts: list[History], positive: bool, h: int, confidence: float) -> list[Outlook | XlesError]:
    season, lengths = pasts[0].season, np.array([len(past.used) for past in pasts])
    periods = padded_length(int(lengths[0]))
    extended = stack([past.used for past in pasts], periods + h)
    values = extended[:, :periods].copy()
    counts = row_counts(values)
    ahead = np.arange(len(pasts))[:, None], lengths[:, None] + np.arange(h)

    fits = _fit_ets(values, season, positive)
    runs = [_run(fit, extended, periods, counts, ahead) for fit in fits]
    scores = np.array([fit.score(values, run.path.fitted) for fit, run in zip(fits, runs, strict=True)])
    noisiness = _noisiness(values, lengths, _mixed(_shares(scores, runs), [run.path.fitted for run in runs]))
    flat, straight = (
        scores[[fit.candidate.trend == kind for fit in fits]].min(axis=0) for kind in ("N", "A")
    )
    # Noisy sales drift without going anywhere, unless a trend plainly fits. Smooth series keep their course.
    clear = np.maximum(degree(noisiness, 0.18, 0.03), degree(flat - straight, 0.0, 7.0))
    # For positive values, the second model is flat and has its errors in proportion.
    fading = _fading(values / runs[1].path.fitted[:, :periods], lengths) if positive else 0 * clear
    clear = np.maximum(clear, fading)
    handicaps = {"N": np.interp(clear, (0, 1), _NO_TREND), "A": _UNDAMPED + 0 * clear, "Ad": 0 * clear}
    ets_shares = _shares(scores + [handicaps[fit.candidate.trend] for fit in fits], runs)
    thetas = _thetas(extended, values, counts, fits, ets_shares)
    shares = np.concatenate([ets_shares, [1 - clear, clear]]) / 2
    paths = np.array([*(run.path.fitted for run in runs), *thetas])
    floors = np.array([-np.inf if (past.used < 0).any() else 0.0 for past in pasts])
    paths = np.maximum(paths, floors[:, None])
    path = _mixed(shares, paths)

    noise = _mixed(ets_shares, [run.variance for run in runs])
    # The error in the estimated trend, its own changes, the members' disagreement, and the pace of a fall.
    lasting = _TREND_DOUBT * noise * np.arange(1, h + 1) / lengths[:, None]
    lasting += _mixed(shares, [np.square(own[ahead] - path[ahead]) for own in paths])
    lasting += np.square(fading[:, None] * path[ahead]) * np.minimum(_FADES * np.arange(1, h + 1), 0.5)
    tails = _tails(np.sqrt(noise[:, 0]) / np.abs(path[ahead][:, 0]), counts).tolist()
    gains = [fit.points[:, [ALPHA, BETA, PHI]] for fit in fits]
    carries, best = _mixed(ets_shares, gains).tolist(), choose(fits, scores)
    names = [*(fit.candidate.name for fit in fits), *theta.NAMES]

    def finish(row: int) -> Outlook:
        single = forecast_of(fits[best[row]], row, pasts[row], h, confidence, runs[best[row]].path)
        members = tuple(Member(*pair) for pair in zip(names, shares[:, row].tolist(), strict=True) if pair[1])
        own = np.append(np.full(pasts[row].skipped, np.nan), path[row, : lengths[row] + h])
        alpha, beta, phi = carries[row]
        carry = alpha, alpha * beta, phi
        return Outlook(own, noise[row], lasting[row], carry, tails[row], members, single)

    return [attempt(finish, row) for row in range(len(pasts))]


def _mixed(shares: Array, parts: Sequence[Array] | Array) -> Array:
    """The weighted sum of [row, period] parts. One without a share is left out even if it is not finite."""
    total = np.zeros_like(parts[0])
    for share, part in zip(shares[:, :, None], parts, strict=True):
        total += np.where(share > 0, share * part, 0.0)
    return total


def _noisiness(values: Array, lengths: Indices, fitted: Array) -> Array:
    """The recent one-step errors, as a share of the recent values."""
    age = lengths[:, None] - 1 - np.arange(values.shape[1])
    weights = np.where(np.isnan(values), 0.0, _RECENT ** np.abs(age))
    weights /= weights.sum(axis=1, keepdims=True)
    errors = values - fitted[:, : values.shape[1]]
    return np.sqrt(np.nansum(weights * errors * errors, axis=1)) / np.nansum(weights * np.abs(values), axis=1)


def _fading(ratios: Array, lengths: Indices) -> Array:
    """How surely a product is on its way out: its last values keep falling well short of a flat forecast."""
    errors = np.log(ratios)
    short = -median(np.take_along_axis(errors, lengths[:, None] - np.arange(1, _LATELY + 1), axis=1))
    return degree(short / median(np.abs(errors)), 1.0, 1.8) * degree(short, 0.06, 0.12)


def _tails(scatter: Array, counts: Indices) -> Array:
    """How heavy the tails are, for a one-step error that is this share of the forecast.

    A short, smooth history has yet to meet the shocks that every business meets. The constants make 95%
    bounds hold on real series.
    """
    shocks = 0.145 * (30 / counts) ** 1.2 * (0.05 / np.fmax(scatter, 0.025)) ** 0.7
    return 1 / counts + np.minimum(shocks, 0.8)


def _fit_ets(values: Array, season: int, positive: bool) -> list[Fits]:
    kinds, periods = "AM" if positive else "A", values.shape[1]
    table = [
        Candidate(kind, trend, kind if season > 1 else "N") for trend in ("N", "A", "Ad") for kind in kinds
    ]
    # A short history cannot show that the level or the season never moves.
    lower = (theta.least_alpha(periods), 1e-4, min(0.05, season / periods), 0.8)
    # Models that are averaged forecast no better for a closer fit than a few rounds give.
    effort = Effort(0.2 / periods, rounds=4, trials=(0, 1, 4))
    return fit_candidates(values, season, table, Plan(effort, lower, thorough=False))


def _run(fit: Fits, extended: Array, periods: int, counts: Indices, ahead: _Ahead) -> _Run:
    path = trace(extended, fit.points, fit.family)
    errors = extended[:, :periods] - path.fitted[:, :periods]
    if fit.family.relative_errors:
        errors /= path.fitted[:, :periods]
    spare = np.maximum(counts - fit.candidate.parameters(fit.family.season_length), counts / 4)
    sigma = np.sqrt(row_mean(errors * errors) * counts / spare)
    states = path.level[ahead], path.season[ahead]
    return _Run(path, deviations(sigma, fit.points, fit.family, *states, compound=False) ** 2)


def _shares(scores: Array, runs: list[_Run]) -> Array:
    """Each ETS model's share of their half, [model, row]."""
    sound = np.array([np.isfinite(run.path.fitted).all(axis=1) for run in runs])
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
