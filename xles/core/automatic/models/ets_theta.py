"""The forecast of an ordinary series: half ETS models, half Theta methods.

The ETS half is shared by AICc among no, linear and damped trend, each with everything additive and, for
positive values, with errors and season multiplicative. Theta runs on the series without its season. Within
each half, the members that carry a trend on have more say the clearer the series is.
"""

from collections.abc import Sequence
from functools import partial, reduce
from itertools import compress
from typing import NamedTuple

import numpy as np

from xles.core.automatic.calibration import distribution
from xles.core.automatic.history import History
from xles.core.automatic.models import fading
from xles.core.automatic.models.origins import Origins
from xles.core.automatic.models.seasonal_naive import with_seasonal_naive
from xles.core.automatic.models.smoothing_errors import Smoothing, spreads
from xles.core.automatic.prediction import Prediction
from xles.core.engine.batches import attempt, in_batches, padded_length, row_counts, stack
from xles.core.engine.decomposition import repeated, season_indices, season_swings
from xles.core.engine.ets_models import Candidate
from xles.core.engine.likelihood import Fits, Plan, fit_candidates
from xles.core.engine.optimiser import Effort, Indices, Mask
from xles.core.engine.recurrence import ALPHA, BETA, GAMMA, PHI, Path, trace
from xles.core.errors import XlesError
from xles.core.methods import theta
from xles.core.methods.ets import choose, forecast_of
from xles.core.model import Array
from xles.core.result import Member
from xles.core.robust import median, ramp
from xles.core.seasonality.usable import Usable

# Set on M3, M1 and the hospital months. Pairs are the ends of a ramp.
# Alpha, beta, gamma and phi. Four times as many forecast no better.
_SEEDS = (0.05, 0.02, 0.05, 0.95), (0.2, 0.15, 0.05, 0.95), (0.5, 0.15, 0.05, 0.95), (0.9, 0.2, 0.05, 0.95)
_SHORT = 56  # periods
_SOFTNESS = 6.0  # Akaike weights use 2, which trusts the past's favourite too much
_LEAST_SHARE = 0.01
_NO_TREND = -20.0, 12.0  # added to the AICc of models without a trend, in a noisy series and in a clear one
_UNDAMPED = 2.0
_SMOOTH = 0.18, 0.03  # the recent errors, as a share of the values
_TREND_FITS = 0.0, 7.0  # by so much AICc
_RECENT = 0.95
_LEAST_GAMMA = 0.05
_LEAST_DISCOUNT = 0.5  # of a season's say in Theta's indices, against the next one's

# Set on the simulated histories.
_LATELY = 5  # values
_FALLEN = 0.88, 0.75  # the level against its highest over twice as many values
_IN_SEASON = 0.2, 0.5  # the seasonal index
_DECLINE_TO_NOISE, _DECLINE = (1.0, 1.8), (0.06, 0.12)


class _Seasons(NamedTuple):
    """The classical decompositions of a batch, each by whether the season multiplies."""

    length: int
    swings: dict[bool, Array]
    indices: dict[bool, Array]

    def of_rows(self, rows: Mask) -> "_Seasons":
        swings = {kind: figures[rows] for kind, figures in self.swings.items()}
        indices = {kind: figures[rows] for kind, figures in self.indices.items()}
        return _Seasons(self.length, swings, indices)


_NO_SEASON = _Seasons(1, {}, {})


def predict(histories: Sequence[History], confidence: float) -> list[Prediction | XlesError]:
    longest = max(history.horizon for history in histories)
    return in_batches(histories, _batch_of, partial(_predict_batch, confidence), longest)


def _batch_of(history: History) -> tuple[tuple[int, bool, int], int, History]:
    used = history.used
    season = history.season if len(used) > history.season else 1
    return (season, bool(np.fmin.reduce(used) > 0), history.horizon), len(used), history


def _predict_batch(
    confidence: float, key: tuple[int, bool, int], batch: list[History]
) -> list[Prediction | XlesError]:
    """For histories of one padded length. `key` has their season, whether all are positive, and the
    horizon."""
    season, positive, _ = key
    patterned = np.zeros(len(batch), dtype=bool)
    seasons = _NO_SEASON
    if season > 1:
        values = stack([history.used for history in batch])
        swings = {kind: season_swings(values, season, kind) for kind in {False, positive}}
        seasons = _Seasons(season, swings, {kind: season_indices(swings[kind], kind) for kind in swings})
        patterned = np.ptp(seasons.indices[positive], axis=1) > 0
        for history in compress(batch, ~patterned):
            history.drop_season()
    results = []
    for chosen, their_seasons in (~patterned, _NO_SEASON), (patterned, seasons.of_rows(patterned)):
        group = list(compress(batch, chosen))
        results.append(iter(_combine(group, their_seasons, positive, confidence) if group else ()))
    return [next(results[kind]) for kind in patterned.tolist()]


def _combine(
    histories: list[History], seasons: _Seasons, positive: bool, confidence: float
) -> list[Prediction | XlesError]:
    season = seasons.length
    horizon, lengths = histories[0].horizon, np.array([len(history.used) for history in histories])
    periods = padded_length(int(lengths[0]))
    extended = stack([history.used for history in histories], periods + horizon)
    values = extended[:, :periods].copy()

    fits = _fit_ets(values, seasons, positive)
    traces = _traces(extended, fits)
    scores = np.array([fit.score(values, own.fitted) for fit, own in zip(fits, traces, strict=True)])
    scores[~np.isfinite([own.fitted for own in traces]).all(axis=2)] = np.inf
    # For positive values, the second model is flat and has its errors in proportion.
    decline = _decline(values, traces[1], lengths) if positive else np.zeros(len(values))
    clarity = np.maximum(_clarity(values, lengths, fits, traces, scores), decline)
    handicaps = {"N": np.interp(clarity, (0, 1), _NO_TREND), "A": _UNDAMPED + 0 * clarity, "Ad": 0 * clarity}
    ets_shares = _akaike_weights(scores + [handicaps[fit.candidate.trend] for fit in fits])
    shares = np.concatenate([ets_shares, [1 - clarity, clarity]]) / 2

    thetas = _thetas(extended, values, seasons, fits, ets_shares)
    paths = np.array([*(own.fitted for own in traces), *thetas])
    paths = np.maximum(paths, np.where((values < 0).any(axis=1), -np.inf, 0.0)[:, None])
    path = _mixed(shares, paths)
    ahead = np.arange(len(values))[:, None], lengths[:, None] + np.arange(horizon)
    fitted, forecast = path[:, :periods].copy(), path[ahead]
    disagreement = _mixed(shares, np.square(paths[:, ahead[0], ahead[1]] - forecast))
    best = choose(fits, scores)
    origins = Origins(values, lengths, season)
    best_traces = np.empty((len(Path._fields), *extended.shape))
    for number, own in enumerate(traces):
        if (rows := np.flatnonzero(best == number)).size:
            best_traces[:, rows] = [part[rows] for part in own]
    tried = _tried(origins, fits, best, Path(*best_traces[:, :, :periods].copy()), fitted)
    repeat_shares = np.zeros(len(values))
    if season > 1:
        tried, forecast, repeat_shares = with_seasonal_naive(
            origins, values, fitted, lengths, season, tried, forecast
        )

    weights = _mixed(ets_shares, [fit.points[:, [ALPHA, BETA, GAMMA, PHI]] for fit in fits])
    alpha, beta, gamma, phi = weights.T[:, :, None]
    trended = _mixed(ets_shares, [np.full((len(values), 1), float(fit.family.trend)) for fit in fits])
    smoothing = Smoothing(alpha, beta, gamma, phi, trended, decline[:, None], season)
    errors = spreads(smoothing, values, origins, tried, forecast, disagreement)
    names = [*(fit.candidate.name for fit in fits), *theta.NAMES, "Seasonal naive"]
    members = np.vstack([shares * (1 - repeat_shares), repeat_shares]).T.tolist()

    def finish(row: int) -> Prediction:
        history = histories[row]
        usable = Usable(history.values, history.first, season)
        single = forecast_of(fits[best[row]], row, usable, horizon, confidence, best_traces[:, row])
        own = fitted[row, : lengths[row]]
        return Prediction(
            fitted=np.append(np.full(history.first, np.nan), own) if history.first else own,
            smoothed=single.smoothed,
            level=single.level,
            forecast=forecast[row],
            distribution=partial(distribution, forecast[row], errors[row], history.floor),
            alpha=float(smoothing.alpha[row, 0]),
            members=tuple(Member(*one) for one in zip(names, members[row], strict=True) if one[1]),
            best=single,
            trend=single.trend,
            season=single.season,
        )

    return [attempt(finish, row) for row in range(len(histories))]


def _traces(values: Array, fits: list[Fits]) -> list[Path]:
    """The models of one error and season share their lanes, as they did when they were fitted."""
    traces = {}
    for family in {fit.family._replace(trend=True) for fit in fits}:
        group = [fit for fit in fits if fit.family._replace(trend=True) == family]
        points = np.concatenate([fit.points for fit in group])
        path = trace(np.concatenate([values] * len(group)), points, family)
        for number, fit in enumerate(group):
            rows = slice(number * len(values), (number + 1) * len(values))
            traces[fit.candidate] = Path(*(part[rows] for part in path))
    return [traces[fit.candidate] for fit in fits]


def _tried(origins: Origins, fits: list[Fits], best: Indices, states: Path, fitted: Array) -> Array:
    """The forecasts from earlier origins. Beyond one step, each row's `best` model stands for them all."""
    rows = np.arange(len(best))
    phi = np.array([fit.points[:, PHI] for fit in fits])[best, rows]
    multiplies = np.array([fit.family.multiplies for fit in fits])[best]
    tried = origins.forecasts(states, phi, multiplies, fitted)
    return np.where(fitted.min(axis=1)[:, None, None] >= 0, np.maximum(tried, 0.0), tried)


def _fit_ets(values: Array, seasons: _Seasons, positive: bool) -> list[Fits]:
    season = seasons.length
    kinds, periods = "AM" if positive else "A", values.shape[1]
    table = [
        Candidate(kind, trend, kind if season > 1 else "N") for trend in ("N", "A", "Ad") for kind in kinds
    ]
    # A short history cannot show that the level or the season never moves.
    lower = (theta.least_alpha(periods), 1e-4, min(_LEAST_GAMMA, season / periods), 0.8)
    # Models that are averaged forecast no better for a closer fit. In a short history the starts count for
    # more, and take a second round.
    effort = Effort(0.2 / periods, rounds=2 if periods <= _SHORT else 1, trials=(1, 3))
    plan = Plan(effort, lower, thorough=False, seeds=_SEEDS)
    return fit_candidates(values, season, table, plan, seasons.indices)


def _mixed(shares: Array, parts: Sequence[Array] | Array) -> Array:
    """The weighted sum of [row, period] parts. One without a share is left out even if it is not finite."""
    terms = np.where(shares[:, :, None] > 0, shares[:, :, None] * np.asarray(parts), 0.0)
    return reduce(np.add, terms)  # `sum` would add those of a lone number in another order.


def _akaike_weights(scores: Array) -> Array:
    """Each ETS model's share of their half, [model, row]."""
    shares = np.exp((scores.min(axis=0) - scores) / _SOFTNESS)
    shares[shares < _LEAST_SHARE] = 0.0
    return shares / sum(shares)


def _clarity(values: Array, lengths: Indices, fits: list[Fits], traces: list[Path], scores: Array) -> Array:
    """Noisy sales drift without going anywhere, unless a trend plainly fits. Smooth series keep their
    course."""
    fitted = _mixed(_akaike_weights(scores), [own.fitted[:, : values.shape[1]] for own in traces])
    age = lengths[:, None] - 1 - np.arange(values.shape[1])
    seen = ~np.isnan(values)
    weights = np.where(seen, _RECENT ** np.abs(age), 0.0)
    weights /= weights.sum(axis=1, keepdims=True)
    mean_square = np.where(seen, weights * (values - fitted) ** 2, 0.0).sum(axis=1)
    noisiness = np.sqrt(mean_square) / np.where(seen, weights * np.abs(values), 0.0).sum(axis=1)
    flat, straight = (scores[[fit.candidate.trend == kind for fit in fits]].min(axis=0) for kind in "NA")
    return np.maximum(ramp(noisiness, *_SMOOTH), ramp(flat - straight, *_TREND_FITS))


def _decline(values: Array, flat: Path, lengths: Indices) -> Array:
    """How surely a product is on its way out: its last values keep falling well short of a flat forecast."""
    errors = np.log(values / flat.fitted[:, : values.shape[1]])
    lately = np.arange(len(values))[:, None], lengths[:, None] - np.arange(1, _LATELY + 1)
    # The low season is too small a part of the year to tell.
    shortfall = -median(errors[lately] * ramp(flat.fitted[lately] / flat.level[lately], *_IN_SEASON))
    belief = ramp(shortfall / median(np.abs(errors)), *_DECLINE_TO_NOISE) * ramp(shortfall, *_DECLINE)
    # Noise falls short a few times running too, but the level then hardly moves.
    levels = flat.level[lately[0], np.maximum(lengths[:, None] - np.arange(1, 2 * _LATELY + 1), 0)]
    return belief * ramp(levels[:, 0] / levels.max(axis=1), *_FALLEN)


def _thetas(
    extended: Array, values: Array, seasons: _Seasons, fits: list[Fits], shares: Array
) -> list[Array]:
    """The ETS models say whether the season multiplies, and how fast it changes."""
    season, seen = seasons.length, ~np.isnan(values)
    if season == 1:
        return list(fading.thetas(extended, seen))
    pairs = list(zip(shares, fits, strict=True))
    multiplies = np.asarray(sum(share * fit.family.multiplies for share, fit in pairs)) > 0.5
    gamma = sum(share * fit.points[:, GAMMA] for share, fit in pairs)
    discount = np.clip(1 - gamma - season / row_counts(values), _LEAST_DISCOUNT, 1.0)
    indices = np.empty((len(extended), season))
    for kind in True, False:
        if (rows := multiplies == kind).any():
            indices[rows] = season_indices(seasons.swings[kind][rows], kind, discount[rows])
    pattern, by_ratio = repeated(indices, extended.shape[1]), multiplies[:, None]
    adjusted = np.where(by_ratio, extended / pattern, extended - pattern)
    return [np.where(by_ratio, path * pattern, path + pattern) for path in fading.thetas(adjusted, seen)]
