"""Mixes the rules as their own errors over the whole horizon advise.

The main forecast is the shape within the day, plus the shape of the week, plus a level. It is then mixed
with the last week repeated and, within a day, with members that follow the latest hours.
One-step errors would mislead: they favour following every wobble.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from xles.core.calendar.averages import fading, swings
from xles.core.calendar.members import rules
from xles.core.calendar.members.shares import Trial, earned
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

_NAIVE = "Seasonal naive"
_CAUTION = 6.0
_NEAR_DAYS = 7  # the autoregressions give way to the main forecast over as many days again
_CARRIED = ((0, 1 / 12), (0, 1 / 2), (1 / 4, np.inf))
"""Over how many days the latest miss is measured, and the half-life in days with which it is carried on."""

_Path = tuple[str, Array]
"""A member's name, blank for a form of the main forecast, and its forecasts [origin, step]."""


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
    ends, steps, cycle = trial.origins * day, np.arange(h), day * week
    main, fitted, level, level_shares = _main(whole.reshape(-1, day), week, trial, logarithms)
    main, missed = main[:, :h], np.nan_to_num(points[spare:] - fitted)

    members = [("", main), (_NAIVE, whole[np.maximum(ends[:, None] - cycle + steps % cycle, steps % day)])]
    if day > 1:
        members += list(_followers(whole, missed, np.diff(level, prepend=level[0]), members, ends, day, week))
        fitted[1:] += np.clip(missed[1:] @ missed[:-1] / (missed @ missed or 1.0), 0, 1) * missed[:-1]
    paths, targets = np.array([path for _, path in members]), ends[:-1, None] + steps
    errors = paths[:, :-1] - whole[np.minimum(targets, len(whole) - 1)]
    prior = np.array([2.0, 0.25, *[1.0] * (len(paths) - 2)])
    weights = trial.weights.reshape(len(targets), -1)[:, :h]
    # Errors far ahead overlap from one origin to the next, and so say less; those hours ahead do not.
    overlap = np.maximum((steps + 1) / day, 0.2) ** (1.5 if day > 1 else 0.5)
    shares = earned(errors, weights, prior, _CAUTION * overlap / trial.rows)
    forecasts = np.einsum("mos,sm->os", paths, shares)

    named: dict[str, float] = defaultdict(float)
    for (name, _), share in zip(members, shares.mean(axis=0).tolist(), strict=True):
        named[name] += share
    own = (level_shares * named.pop("")).tolist()
    before = np.full(spare, np.nan)
    return Mixture(
        np.concatenate([before, fitted, forecasts[-1]]),
        np.concatenate([before, np.repeat(level, day)]),
        forecasts[:-1],
        targets + spare,
        dict(zip(rules.LEVEL_NAMES, own, strict=True)) | named,
    )


def _followers(
    whole: Array, missed: Array, rises: Array, leaders: list[_Path], ends: Indices, day: int, week: int
) -> Iterator[_Path]:
    """Members that follow the latest hours, given the main forecast's misses and its level's rises."""
    (_, main), (_, naive) = leaders
    h, cycle = main.shape[1], day * week
    days_ahead, near = np.arange(1, h + 1) / day, min(h, 2 * _NEAR_DAYS * day)
    for path in rules.autoregressions(whole, ends, day, week, near):
        gap = np.pad(path - main[:, :near], ((0, 0), (0, h - near)))
        yield "Autoregression", main + gap * np.clip(2 - days_ahead / _NEAR_DAYS, 0, 1)

    def latest(values: Array, days: float) -> Array:
        return values[ends[:, None] - np.arange(1, max(int(days * day), 1) + 1)].mean(axis=1, keepdims=True)

    taken = rises[ends // day - 1, None]  # the level has already taken in part of the latest miss
    for days, half_life in _CARRIED:
        yield "", main + (latest(missed, days) - taken) * 0.5 ** (days_ahead / half_life)
    changes = np.concatenate([np.zeros(cycle), whole[cycle:] - whole[:-cycle]])
    for days in 1 / 6, 1:
        yield f"{_NAIVE}, at the latest level", naive + latest(changes, days)


def _main(table: Array, week: int, trial: Trial, logarithms: bool) -> tuple[Array, Array, Array, Array]:
    """The forecasts from the trial's origins, each cell's forecast from the row before, the level after
    each row, and the level rules' mean shares."""
    totals, every, next_ = table.mean(axis=1), np.arange(1, len(table) + 1), np.array([0])
    day_shape = rules.day_shape(table - totals[:, None], week, trial)
    week_shape = rules.week_shape(totals, week, trial)
    level_rules = rules.level_rules(totals - week_shape(every, next_ - 1)[:, 0], logarithms)

    paths = level_rules(trial.origins, trial.steps) + week_shape(trial.origins, trial.steps)
    errors = paths[:, :-1] - totals[trial.targets]
    caution = _CAUTION * np.sqrt(trial.steps + 1) / trial.rows
    shares = earned(errors, trial.weights.mean(axis=2), rules.LEVEL_PRIOR, caution)
    forecasts = np.einsum("mos,sm->os", paths, shares)[..., None] + day_shape(trial.origins, trial.steps)
    level = shares[0] @ level_rules(every, next_)[..., 0]
    fitted = (level[:, None] + week_shape(every, next_) + day_shape(every, next_)[:, 0])[:-1]
    fitted = np.concatenate([np.full(table.shape[1], np.nan), fitted.ravel()])
    return forecasts.reshape(len(forecasts), -1), fitted, level, shares.mean(axis=0)
