"""The one smoothing recurrence, which every method in the family runs on.

It is written in error-correction form, so a missing period is simply an error of 0, and forecasting is
running on past the end of the data. The same loop takes Python floats for one model, or arrays whose *lanes*
are many series and many trial parameters. Both do the same arithmetic, so results agree to the last bit.
"""

import math
import struct
from collections.abc import Sequence
from itertools import count, cycle
from typing import Any, NamedTuple

import numpy as np

from xles.core.model import Array, Seasonal

Lanes = Any
"""A float, or an array with an entry per lane."""

# A *point* is a row of parameters: the weights, then the states before the first period.
ALPHA, BETA, GAMMA, PHI, LEVEL, TREND, SEASON = range(7)

FEW_LANES = 12
"""Up to this many lanes, floats beat the overhead of numpy calls."""

_STRETCH = 4096


class Family(NamedTuple):
    """What lanes must have in common to share a loop. A trend of 0 with beta 0 runs as no trend."""

    trend: bool = False
    seasonal: Seasonal | None = None
    season_length: int = 1
    relative_errors: bool = False
    capped_gamma: bool = False
    """GAMMA is a share of 1 - alpha, which turns the usual ETS bounds into a box."""

    @property
    def multiplies(self) -> bool:
        return self.seasonal is not None and self.seasonal.multiplies

    @property
    def width(self) -> int:
        """The number of parameters in a point."""
        return SEASON + (self.season_length if self.seasonal else 0)

    def gains(self, point: Sequence[Lanes] | Array) -> tuple[Lanes, Lanes, Lanes]:
        """The shares of an error that go to the level, the trend and the season."""
        alpha, gamma = point[ALPHA], point[GAMMA]
        # Updating an index against the new level leaves it 1 - alpha of the error to learn from.
        if self.capped_gamma or not (self.seasonal and self.seasonal.is_ets):
            gamma = gamma * (1 - alpha)
        return alpha, alpha * point[BETA], gamma


class Path(NamedTuple):
    """Each period's one-step forecast and the states after it, as [lane, period]."""

    fitted: Array
    level: Array
    trend: Array
    season: Array


def _run(
    values: Sequence[Lanes] | Array,
    seen: Sequence[Lanes],
    point: Sequence[Lanes],
    family: Family,
    fitted: Any,
    states: Any = None,
) -> list[Lanes]:
    """Fill `fitted`, extend `states` if given, and return the last states.

    `seen` is None for a period that has all its values, and otherwise 0 in the lanes that lack one.
    """
    to_level, to_trend, to_season = family.gains(point)
    phi, level, trend = point[PHI], point[LEVEL], point[TREND]
    season = list(point[SEASON:]) or [level * 0.0]
    index = season[0]
    has_trend, has_season, multiplies = family.trend, family.seasonal is not None, family.multiplies
    against_expected = family.seasonal is Seasonal.MULTIPLICATIVE_ETS
    damped = has_trend and (phi != 1 if isinstance(phi, float) else bool((phi != 1).any()))

    for period, place, value, present in zip(count(), cycle(range(len(season))), values, seen):
        if damped:
            trend = trend * phi
        forecast = expected = level + trend if has_trend else level
        if has_season:
            index = season[place]
            forecast = expected * index if multiplies else expected + index
        fitted[period] = forecast

        error = value - forecast
        if present is not None:
            error = error * present
        surprise = error / index if multiplies else error
        level = expected + to_level * surprise
        if has_trend:
            trend = trend + to_trend * surprise
        if has_season:
            if multiplies:
                error = error / (expected if against_expected else level)
            index = season[place] = index + to_season * error
        if states is not None:
            states += level, trend, index
    return [level, trend, *season[: family.width - SEASON]]


def run_alone(values: Array, point: Array, family: Family, table: Array) -> None:
    """Run one lane into `table`: a row of forecasts and, if it has four rows, one for each state.

    Its columns beyond `values` are periods ahead. What follows a division by 0 is NaN. A long series runs in
    stretches of whole seasons, which bounds the memory that Python floats take.
    """
    now, stretch = point.tolist(), family.season_length * -(-_STRETCH // family.season_length)
    for first in range(0, table.shape[1], stretch):
        known, part = values[first : first + stretch], table[:, first : first + stretch]
        ahead = [0.0] * (part.shape[1] - len(known))
        filled, seen = known.tolist() + ahead, [None] * len(known) + ahead
        for gap in np.isnan(known).nonzero()[0].tolist():
            filled[gap] = seen[gap] = 0.0
        fitted = [math.nan] * len(filled)
        states: list[float] | None = [] if len(table) > 1 else None
        try:
            now[LEVEL:] = _run(filled, seen, now, family, fitted, states)
        except ZeroDivisionError:
            now[LEVEL:], part[:] = [math.nan] * (len(now) - LEVEL), math.nan
        part[0] = _array(fitted)
        if states:
            part[1:, : len(states) // 3] = _array(states).reshape(-1, 3).T


def _array(floats: list[float]) -> Array:
    """Several times faster than `np.array`, which inspects each item."""
    return np.frombuffer(struct.pack(f"{len(floats)}d", *floats))


class Lanework:
    """Series, as [series, period], laid out to be run with `probes` points each."""

    def __init__(self, values: Array, probes: int) -> None:
        by_period = np.ascontiguousarray(values.T)
        gaps = np.isnan(by_period)
        self._series = values
        self._probes = probes
        self.values = np.where(gaps, 0.0, by_period).repeat(probes, axis=1)
        """[period, lane], with 0 in gaps."""
        self.gapped = np.flatnonzero(gaps.any(axis=1))
        self.seen = (1.0 - gaps[self.gapped]).repeat(probes, axis=1)
        """For each period in `gapped`, 1 in the lanes that have a value."""

    def forecasts(self, points: Array, family: Family, states: Any = None) -> Array:
        """The one-step forecasts, [period, lane], for `points` given as [lane, parameter]."""
        fitted = np.empty_like(self.values)
        if len(points) <= FEW_LANES and states is None:
            for lane, point in enumerate(points):
                run_alone(self._series[lane // self._probes], point, family, fitted[None, :, lane])
            return fitted
        seen: list[Array | None] = [None] * len(fitted)
        for period, present in zip(self.gapped.tolist(), self.seen, strict=True):
            seen[period] = present
        _run(self.values, seen, list(np.ascontiguousarray(points.T)), family, fitted, states)
        return fitted


def trace(values: Array, points: Array, family: Family) -> Path:
    """Run each row of `values` with its own point, keeping the states."""
    if len(points) > FEW_LANES:
        rows: list[Array] = []
        fitted = Lanework(values, 1).forecasts(points, family, rows)
        states = np.array(rows).reshape(len(fitted), 3, -1).transpose(1, 2, 0)
        return Path(np.ascontiguousarray(fitted.T), *np.ascontiguousarray(states))
    tables = np.empty((4, *values.shape))
    for lane, point in enumerate(points):
        run_alone(values[lane], point, family, tables[:, lane])
    return Path(*tables)
