"""Finds when the business is closed, so that those periods teach nothing and are forecast as 0."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from xles.core.calendar.averages import folded, means, place_means, window_means
from xles.core.calendar.cycles import Grid
from xles.core.calendar.known import day_of_year
from xles.core.calendar.scale import SPARSE
from xles.core.diagnosis.evidence import runs
from xles.core.engine.optimiser import Mask
from xles.core.model import Array

_CHANCE = 0.02  # zeros that luck would line up more often than this are no rule
_LATEST = 4  # so many closures in a row make a new rule
_MOSTLY = 0.9
_RARELY = 0.2
_SMALL_COUNT = 10
_FEW_ZEROS = 0.03


class Closures(NamedTuple):
    closed: Mask
    """For each cell of the history and the horizon."""
    weekly: Mask
    """Those of them that are closed in every cycle."""
    causes: dict[str, bool]
    """The holidays and flags that decide it, each with whether it closes rather than opens."""
    stray: Mask
    """Other zeros, where a zero is no ordinary value."""
    lumpy: bool = False
    """Zeros are ordinary: the days, weeks or months are sparse, or small counts."""


def closures(values: Array, grid: Grid, holidays: Mapping[str, Mask], flags: Mapping[str, Array]) -> Closures:
    """`values` and `flags` have a figure for each cell, and `holidays` one for each row."""
    zero, seen = values == 0, ~np.isnan(values)
    none = np.zeros(len(values), dtype=bool)
    if not zero.any():
        return Closures(none, none, {}, none)
    closed, causes = none.copy(), {}

    def luck(among: Mask) -> float:
        """How often a zero comes elsewhere."""
        others = seen & ~closed & ~among
        return float(((zero & others).sum() + 0.5) / (others.sum() + 1))

    def always(among: Mask) -> bool:
        own = zero[among & seen & ~closed]
        return bool(own.size and own.mean() >= _MOSTLY and own[-1] and luck(among) ** own.sum() < _CHANCE)

    for name, flag in flags.items():
        for closes in True, False:
            if always(flag == closes) and zero[(flag == closes) & seen].mean() > 0.97:
                closed |= flag == closes
                causes[name] = closes
    weekly = _weekly(np.where(closed, np.nan, values), grid.cycle, grid.day)
    closed |= weekly
    lumpy = grid.day == 1 and _lumpy(values[seen & ~closed], grid.week)
    if grid.dated and grid.spans is not None:
        days = {name: np.repeat(rows, grid.day) for name, rows in holidays.items()}
        tried = {name for name, own in days.items() if (own & seen & ~closed).any()}
        # A second pass, as each closure that is explained makes the others less likely to be luck.
        for name in [*sorted(tried)] * 2:
            if name not in causes and _shut(
                zero, days[name] & seen & ~closed, luck(_any(days, none)), grid.day
            ):
                causes[name] = True
        if len(tried) > 1 and tried <= set(causes):
            causes |= dict.fromkeys(days, True)
        closed |= _any({name: days[name] for name in causes if name in days}, none)
        closed |= none if lumpy else _dates(np.where(closed, np.nan, values), grid, luck(none))
    closed &= zero | ~seen
    stray = none if lumpy else _stray(np.where(closed, np.nan, values), grid.cycle)
    return Closures(closed, weekly & closed, causes, stray, lumpy)


def _lumpy(values: Array, week: int) -> bool:
    """Zeros count unless they are part of a long break."""
    zero = values == 0
    if zero.all() or values.min() < 0:
        return False
    lone = np.mean(zero[~_breaks(zero, 2 * week)])
    counts = not np.any(values % 1) and np.median(values[~zero]) < _SMALL_COUNT
    return bool(lone > (_FEW_ZEROS if counts else SPARSE) or (counts and zero.mean() > SPARSE))


def _breaks(zero: Mask, shortest: int) -> Mask:
    long = np.zeros_like(zero)
    for first, stop in runs(zero):
        long[first:stop] = stop - first >= max(shortest, _LATEST)
    return long


def _any(masks: Mapping[str, Mask], none: Mask) -> Mask:
    return np.logical_or.reduce([none, *masks.values()])


def _shut(zero: Mask, among: Mask, luck: float, day: int) -> bool:
    own = zero[among]
    return bool(own.size and own[-_LATEST * day :].all() and luck**own.size < 5 * _CHANCE)


def _weekly(values: Array, cycle: int, day: int) -> Mask:
    """The cells at places in the week that have had nothing lately, or had nothing until they opened."""
    if cycle == 1:
        return np.zeros(len(values), dtype=bool)
    table = folded(values, cycle)
    active = np.abs(table) > 0
    until, since = np.cumsum(active, axis=0) == 0, np.cumsum(active[::-1], axis=0)[::-1] == 0
    # A week in which nothing happened at all says nothing of any one place in it.
    zero = (table == 0) & (active.sum(axis=1, keepdims=True) > 0)
    between, known = ~(until | since), zero | active
    luck = (zero[between].sum() + 0.5) / (known[between].sum() + 1)
    if day > 1:  # a quiet hour's zeros are likely, however busy the others are
        luck = np.maximum(luck, zero.sum(axis=0, where=between) / np.maximum(between.sum(axis=0), 1))
    closed, fewest = np.zeros_like(zero), np.where(active.any(axis=0), _LATEST, 2)
    for stretch in until, since:
        run = (zero & stretch).sum(axis=0)
        closed |= (
            stretch & (run >= fewest) & (luck**run < _CHANCE / 7) & ((luck < _RARELY) | (run >= 4 * _LATEST))
        )
    # A few Sundays open for Christmas do not make it a trading day.
    rest = zero.sum(axis=0) >= _MOSTLY * known.sum(axis=0)
    others = zero[:, ~rest].sum() / max(known[:, ~rest].sum(), 1)
    closed |= rest & (zero & since).any(axis=0) & (others < _RARELY / 2) & (known.sum(axis=0) > 1)
    return closed.ravel()[: len(values)]


def _dates(values: Array, grid: Grid, luck: float) -> Mask:
    """Dates that had nothing in each of the latest years, such as 25 December or a winter's break."""
    assert grid.spans is not None
    totals = means(np.abs(values).reshape(-1, grid.day), 1)
    dates, years = day_of_year(grid.spans[0])
    table = np.full((int(years[-1] - years[0]) + 1, 366), np.nan)
    table[years - years[0], dates] = totals
    run = ((table == 0) & (np.cumsum(table[::-1] > 0, axis=0)[::-1] == 0)).sum(axis=0)
    idle = np.where(np.isnan(totals), np.nan, totals == 0)
    changes = np.abs(np.diff(idle[~np.isnan(idle)]))
    # Zeros that come in a few long stretches are breaks, however many they are.
    luck = (
        min(luck, float(changes.mean()) / 2) if changes.size and changes.sum() < np.nansum(idle) / 4 else luck
    )
    shut = (run > 1) & (luck**run * 366 < 5 * _CHANCE * np.count_nonzero(run > 1))
    shut[[0, 359]] |= (run[[0, 359]] > 0) & (luck < 0.05)  # 1 January and 25 December need no second proof
    shut[59] |= shut[58] & shut[60]
    return np.repeat(shut[dates], grid.day)


def _stray(values: Array, cycle: int) -> Mask:
    table = folded(values / window_means(np.where(values == 0, np.nan, np.abs(values)), 4 * cycle), cycle)
    active = np.where(table == 0, np.nan, table)
    usual = means(active, 0)
    steady = usual > 2.5 * np.sqrt(means((active - usual) ** 2, 0))
    if not np.nansum(values % 1):  # small counts reach 0 by chance
        steady &= place_means(np.abs(values), cycle) >= _SMALL_COUNT
    rare = (table == 0).sum(axis=0) < 0.25 * (~np.isnan(table)).sum(axis=0)
    seen, long = ~np.isnan(values), np.zeros(len(values), dtype=bool)
    zero = values[seen] == 0
    breaks = _breaks(zero, cycle)
    long[seen] = breaks & (np.sum(zero & ~breaks) < _RARELY / 2 * np.sum(~breaks))
    return (values == 0) & (np.resize(steady & rare, len(values)) | long)
