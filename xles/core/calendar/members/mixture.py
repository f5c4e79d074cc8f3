"""Mixes the rules as their own errors over the whole horizon advise.

The main forecast is the shape within the day, plus the shape of the week, plus a level. It is then mixed
with the last week repeated and, within a day, with autoregressions. One-step errors would mislead: they
favour following every wobble.
"""

from typing import NamedTuple

import numpy as np

from xles.core.calendar.averages import fading, swings
from xles.core.calendar.members import rules
from xles.core.calendar.members.shares import Trial, earned
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

_CAUTION = 6.0
_NEAR_DAYS = 7  # the autoregressions give way to the main forecast over as many days again
_CARRIED_DAYS = np.array([1 / 12, 1 / 2])  # the half-lives with which the latest miss may be carried on


class Mixture(NamedTuple):
    path: Array
    """The forecast of each cell: one step ahead through the history, and then from its end."""
    level: Array
    """After each cell of the history."""
    tried: Array
    """The forecasts from earlier origins, [origin, step]."""
    targets: Indices
    """The cell of each of those."""
    shares: dict[str, float]
    """Averaged over the horizon."""


def filled(points: Array, cycle: int) -> Array:
    """Gaps take the usual shape, at the level of the values before them."""
    seen = ~np.isnan(points)
    if seen.all():
        return points
    shape = np.resize(swings(points, cycle), len(points))
    level = fading((points - shape)[seen], np.array([0.25]))[0]
    return np.where(seen, points, shape + level[np.maximum(np.cumsum(seen) - 1, 0)])


def mix(points: Array, stakes: Array, day: int, week: int, h: int, logarithms: bool) -> Mixture:
    """`points` is the cleaned history, whose errors count by their `stakes`. Rows here end where it ends."""
    spare = len(points) % day
    whole = filled(points, day * week)[spare:]
    trial = Trial(np.where(np.isnan(points), 0.0, stakes)[spare:].reshape(-1, day), week, -(-h // day))
    ends, steps = trial.origins * day, np.arange(h)
    main, fitted, level, level_shares = _main(whole.reshape(-1, day), week, trial, logarithms)
    main, missed = main[:, :h], np.nan_to_num(points[spare:] - fitted)

    cycle = day * week
    members = [main, whole[np.maximum(ends[:, None] - cycle + steps % cycle, steps % day)]]
    lagged = np.empty((0, *main.shape))
    if day > 1:
        near = min(h, 2 * _NEAR_DAYS * day)
        lagged = np.pad(rules.autoregressions(whole, ends, day, week, near), ((0, 0), (0, 0), (0, h - near)))
        members += list(main + (lagged - main) * np.clip(2 - (steps + 1) / (_NEAR_DAYS * day), 0, 1))
        # The level has already taken in part of the latest miss.
        latest = missed[ends - 1] - np.diff(level, prepend=level[0])[trial.origins - 1]
        members += [main + latest[:, None] * 0.5 ** ((steps + 1) / (life * day)) for life in _CARRIED_DAYS]
        fitted[1:] += np.clip(missed[1:] @ missed[:-1] / (missed @ missed or 1.0), 0, 1) * missed[:-1]
    paths, targets = np.array(members), ends[:-1, None] + steps
    errors = paths[:, :-1] - whole[np.minimum(targets, len(whole) - 1)]
    prior = np.array([4.0, 0.5, *[1.0] * (len(paths) - 2)])
    weights = trial.weights.reshape(len(targets), -1)[:, :h]
    shares = earned(errors, weights, prior, _CAUTION / day**0.75 / trial.rows)
    forecasts = np.einsum("mos,sm->os", paths, shares)

    mean = shares.mean(axis=0)
    others = {"Seasonal naive": float(mean[1]), "Autoregression": float(mean[2 : 2 + len(lagged)].sum())}
    own = (level_shares * max(1 - sum(others.values()), 0.0)).tolist()
    before = np.full(spare, np.nan)
    return Mixture(
        np.concatenate([before, fitted, forecasts[-1]]),
        np.concatenate([before, np.repeat(level, day)]),
        forecasts[:-1],
        targets + spare,
        dict(zip(rules.LEVEL_NAMES, own, strict=True)) | others,
    )


def _main(table: Array, week: int, trial: Trial, logarithms: bool) -> tuple[Array, Array, Array, Array]:
    """The forecasts from the trial's origins, each cell's forecast from the row before, the level after
    each row, and the level rules' mean shares."""
    totals, every, next_ = table.mean(axis=1), np.arange(1, len(table) + 1), np.array([0])
    day_shape = rules.day_shape(table - totals[:, None], week, trial)
    week_shape = rules.week_shape(totals, week, trial)
    level_rules = rules.level_rules(totals - week_shape(every, next_ - 1)[:, 0], logarithms)

    paths = level_rules(trial.origins, trial.steps) + week_shape(trial.origins, trial.steps)
    errors = paths[:, :-1] - totals[trial.targets]
    shares = earned(errors, trial.weights.mean(axis=2), rules.LEVEL_PRIOR, _CAUTION / trial.rows)
    forecasts = np.einsum("mos,sm->os", paths, shares)[..., None] + day_shape(trial.origins, trial.steps)
    level = shares[0] @ level_rules(every, next_)[..., 0]
    fitted = (level[:, None] + week_shape(every, next_) + day_shape(every, next_)[:, 0])[:-1]
    fitted = np.concatenate([np.full(table.shape[1], np.nan), fitted.ravel()])
    return forecasts.reshape(len(forecasts), -1), fitted, level, shares.mean(axis=0)
