"""Mixes the rules as their own errors from earlier origins advise.

The main forecast is the shape within the day, plus the shape of the week, plus a level. It is then mixed
with the last week repeated and, within a day, with members that follow the latest hours.
One-step errors would mislead: they favour following every wobble.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from xles.core.automatic.models.multiseasonal import rules
from xles.core.automatic.models.multiseasonal.weights import Trial, combination_weights
from xles.core.averages import ewma, seasonal_profile
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

_NAIVE = "Seasonal naive"

# Set on M4's hours, the bike rentals, Taylor's half hours, NN5 and Rossmann.
_SHRINKAGE = 6.0
_MAIN_PRIOR, _NAIVE_PRIOR = 2.0, 0.25  # against 1 for each follower
_LEAST_OVERLAP, _OVERLAP_POWER, _OVERLAP_POWER_OF_HOURS = 0.2, 0.5, 1.5
_FILLING_ALPHA = 0.25
_NEAR_DAYS = 7  # The autoregressions give way to the main forecast over as many days again.
_CARRIED = ((0, 1 / 12), (0, 1 / 2), (1 / 4, np.inf))
"""Over how many days the latest error is measured, and the half-life in days with which it is carried on."""
_LATEST_LEVEL = 1 / 6, 1  # days

_Member = tuple[str, Array]
"""A member's name, blank for a form of the main forecast, and its forecasts [origin, step]."""


class Mixture(NamedTuple):
    fitted: Array
    """The forecast of each cell, one step ahead."""
    level: Array
    """After each cell."""
    forecast: Array
    tried: Array
    """The forecasts from earlier origins, [origin, step]."""
    targets: Indices
    """The cell of each of those."""
    recency: Array
    """What each counts for; 0 beyond the history."""
    rows: int
    """How many different rows were tried."""
    alpha: float
    """How closely the level follows each row."""
    shares: dict[str, float]
    """Averaged over the leads that were tried."""


def filled(points: Array, cycle: int) -> Array:
    """Gaps take the usual shape, at the level of the values before them."""
    seen = ~np.isnan(points)
    if seen.all():
        return points
    shape = np.resize(seasonal_profile(points, cycle), len(points))
    level = ewma((points - shape)[seen], np.array([_FILLING_ALPHA]))[0]
    return np.where(seen, points, shape + level[np.maximum(np.cumsum(seen) - 1, 0)])


def mix(points: Array, error_weights: Array, day: int, week: int, horizon: int, logarithms: bool) -> Mixture:
    """`points` is the history on its scale. Rows here end where it ends."""
    spare = len(points) % day
    whole = filled(points, day * week)[spare:]
    trial = Trial(np.where(np.isnan(points), 0.0, error_weights)[spare:].reshape(-1, day), week)
    rows, leads, rows_ahead = len(whole) // day, len(trial.steps) * day, -(-horizon // day)
    main = _Main(whole.reshape(-1, day), week, trial, max(rows_ahead, len(trial.steps)), logarithms)
    fitted = main.fitted()
    errors = np.nan_to_num(points[spare:] - fitted)
    lagged = np.empty((0, len(trial.origins) + 1, 0))
    if day > 1:
        near = min(max(rows_ahead, len(trial.steps)), 2 * _NEAR_DAYS) * day
        lagged = rules.autoregressions(whole, np.append(trial.origins, rows) * day, day, week, near)

    def members(origins: Indices, steps: int, autoregressions: Array) -> list[_Member]:
        ends, cycle, cells = origins * day, day * week, np.arange(steps * day)
        naive = whole[np.maximum(ends[:, None] - cycle + cells % cycle, cells % day)]
        leaders = [("", main.forecasts(origins, steps)), (_NAIVE, naive)]
        if day == 1:
            return leaders
        followers = _followers(whole, errors, main.level, leaders, ends, day, week)
        return [*leaders, *_giving_way(autoregressions, leaders[0][1], day), *followers]

    names, paths = zip(*members(trial.origins, len(trial.steps), lagged[:, :-1]), strict=True)
    tried = np.array(paths)
    targets = trial.origins[:, None] * day + np.arange(leads)
    # Errors far ahead overlap from one origin to the next, and so say less; those hours ahead do not.
    overlap = np.maximum(np.arange(1, leads + 1) / day, _LEAST_OVERLAP)
    overlap **= _OVERLAP_POWER_OF_HOURS if day > 1 else _OVERLAP_POWER
    weights = combination_weights(
        tried - whole[np.minimum(targets, len(whole) - 1)],
        trial.weights.reshape(len(targets), -1),
        np.array([_MAIN_PRIOR, _NAIVE_PRIOR, *[1.0] * (len(names) - 2)]),
        _SHRINKAGE * overlap / trial.rows,
        max(leads, horizon),
    )
    ahead = np.array([path[0, :horizon] for _, path in members(np.array([rows]), rows_ahead, lagged[:, -1:])])
    if day > 1:
        fitted[1:] += np.clip(errors[1:] @ errors[:-1] / (errors @ errors or 1.0), 0, 1) * errors[:-1]

    shares: dict[str, float] = defaultdict(float)
    for name, share in zip(names, weights[:leads].mean(axis=0).tolist(), strict=True):
        shares[name] += share
    level_shares = main.weights[: len(trial.steps)].mean(axis=0)
    before = np.full(spare, np.nan)
    return Mixture(
        fitted=np.append(before, fitted),
        level=np.append(before, np.repeat(main.level, day)),
        forecast=(ahead * weights[:horizon].T).sum(axis=0),
        tried=np.einsum("mos,sm->os", tried, weights[:leads]),
        targets=targets + spare,
        recency=np.repeat(trial.recency, day, axis=1),
        rows=trial.rows,
        alpha=float(main.weights[0] @ np.append(rules.LEVEL_ALPHAS, rules.TREND_ALPHAS)),
        shares=dict(zip(rules.LEVEL_NAMES, (level_shares * shares.pop("")).tolist(), strict=True)) | shares,
    )


class _Main:
    """The shape of the day, plus that of the week, plus the best mix of the level rules."""

    def __init__(self, table: Array, week: int, trial: Trial, ahead: int, logarithms: bool) -> None:
        """`table` is [row, cell], and forecasts may go so many rows `ahead`."""
        means = table.mean(axis=1)
        self._every = np.arange(1, len(table) + 1)
        self._day = rules.day_shape(table - means[:, None], week, trial, ahead)
        self._week = rules.week_shape(means, week, trial, ahead)
        self._levels = rules.level_rules(means - self._week(self._every, np.array([-1]))[:, 0], logarithms)
        errors = self._daily(trial.origins, trial.steps) - means[trial.targets]
        shrinkage = _SHRINKAGE * np.sqrt(trial.steps + 1) / trial.rows
        self.weights = combination_weights(
            errors, trial.weights.mean(axis=2), rules.LEVEL_PRIOR, shrinkage, ahead
        )
        self.level: Array = self.weights[0] @ self._levels(self._every, np.array([0]))[..., 0]
        """After each row."""

    def forecasts(self, origins: Indices, rows: int) -> Array:
        """[origin, cell], for so many `rows` ahead."""
        steps = np.arange(rows)
        daily = np.einsum("mos,sm->os", self._daily(origins, steps), self.weights[:rows])
        return np.reshape(daily[..., None] + self._day(origins, steps), (len(origins), -1))

    def fitted(self) -> Array:
        """Each cell's forecast from the row before."""
        next_row = np.array([0])
        table = (
            self.level[:, None] + self._week(self._every, next_row) + self._day(self._every, next_row)[:, 0]
        )
        return np.append(np.full(table.shape[1], np.nan), table[:-1])

    def _daily(self, origins: Indices, steps: Indices) -> Array:
        return self._levels(origins, steps) + self._week(origins, steps)


def _giving_way(autoregressions: Array, main: Array, day: int) -> Iterator[_Member]:
    """The autoregressions, [rule, origin, step], passing into the `main` forecast further ahead."""
    near = min(main.shape[1], autoregressions.shape[2])
    say = np.minimum(2 - np.arange(1, near + 1) / (day * _NEAR_DAYS), 1.0)
    for path in autoregressions:
        member = main.copy()
        member[:, :near] += say * (path[:, :near] - main[:, :near])
        yield "Autoregression", member


def _followers(
    whole: Array, errors: Array, level: Array, leaders: list[_Member], ends: Indices, day: int, week: int
) -> Iterator[_Member]:
    """Members that follow the latest hours, given the main forecast's `errors` and its `level`."""
    (_, main), (_, naive) = leaders
    steps, cycle = main.shape[1], day * week
    days_ahead = np.arange(1, steps + 1) / day

    def latest(values: Array, days: float) -> Array:
        count = max(int(days * day), 1)
        return values.take(ends[:, None] - np.arange(1, count + 1)).sum(axis=1, keepdims=True) / count

    # The level has already taken in part of the latest error.
    last_rows = ends[:, None] // day - 1
    taken = level[last_rows] - level[np.maximum(last_rows - 1, 0)]
    for days, half_life in _CARRIED:
        yield "", main + (latest(errors, days) - taken) * 0.5 ** (days_ahead / half_life)
    changes = np.append(np.zeros(cycle), whole[cycle:] - whole[:-cycle])
    for days in _LATEST_LEVEL:
        yield f"{_NAIVE}, at the latest level", naive + latest(changes, days)
