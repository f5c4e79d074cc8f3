"""What a calendar forecast found: the size of each effect, the shape of each pattern, and its notes."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from xles.core.calendar.averages import means, swings
from xles.core.calendar.cycles import YEAR
from xles.core.calendar.effects.adjustment import EFFECTS
from xles.core.calendar.effects.drivers import Driver, periods_after
from xles.core.calendar.effects.terms import FEWEST_DAYS_FOR_YEAR, Role, driver_unit, holiday_counts
from xles.core.calendar.known import day_of_year
from xles.core.calendar.parts import Parts
from xles.core.diagnosis.remarks import periods
from xles.core.engine.optimiser import Indices, Mask
from xles.core.model import Array
from xles.core.phrases import listed, names, quoted
from xles.core.result import Effect, Profile

FOLLOWS = "The forecast follows a pattern over"
"""How the note begins that a front end can drop if it shows the patterns themselves."""

_RECENT_CYCLES = 8
_STEEP = 2.0
_WORTH_TELLING = 0.04  # from a pattern's low to its high


def _size(parts: Parts, change: Array | float) -> Array:
    """A change on the series' scale as a share of a usual value, or as an amount."""
    scale = parts.scale
    if not scale.multiplies:
        return np.asarray(change) * scale.unit
    return np.maximum(np.expm1(np.minimum(change, 50)) * (1 + scale.shift), -1.0)


def effects(parts: Parts) -> tuple[Effect, ...]:
    """A size of 0 is no clear effect, and one of -1 a closure."""
    return (*(_driver_effect(parts, driver) for driver in parts.drivers), *_holiday_effects(parts))


def _switched(parts: Parts, change: float, on: Mask) -> float:
    """The effect of a flag or holiday, against what those same cells would have been without it."""
    scale, values = parts.scale, parts.usable[on & ~np.isnan(parts.usable)]
    without = scale.back(scale.onto(values) - change).sum()
    if scale.multiplies and scale.shift and change and without > 0:
        return float(values.sum() / without - 1)
    return float(_size(parts, change))


def _driver_effect(parts: Parts, driver: Driver) -> Effect:
    name, relative = driver.name, parts.scale.multiplies
    if name in parts.shut.causes:
        return Effect(name if parts.shut.causes[name] else f"{name} at 0", -1.0, True, "flag")
    own = [found[0] for term, found in parts.adjustment.terms if term.name == name and term.straight]
    change = float(sum(own)) / driver_unit(driver, parts.grid, ~np.isnan(parts.usable))
    if driver.flag:
        return Effect(name, _switched(parts, change, parts.grid.spread(driver.values) == 1), relative, "flag")
    if relative and abs(change) > _STEEP:  # one whole unit is far more than it ever moves
        step = 10.0 ** -math.ceil(math.log10(abs(change)))
        name, change = f"{name}, per {step:g}", change * step
    return Effect(name, float(_size(parts, change)), relative, "driver")


def _holiday_effects(parts: Parts) -> Iterator[Effect]:
    grid, adjustment, shut = parts.grid, parts.adjustment, parts.shut
    if grid.spans is None:
        return
    by_month = grid.spans[1, 0] - grid.spans[0, 0] > 14
    for name, count in holiday_counts(grid.spans, parts.holidays).items():
        on = np.repeat(count > 0, grid.day) & ~shut.weekly
        changes, open_ = adjustment.part(Role.HOLIDAY, name=name if by_month else None), on & ~shut.closed
        if on.any() and (name in shut.causes or not open_.any()):
            yield Effect(name, -1.0, True, "holiday")
        elif on.any() and (changes.any() or not by_month):
            change = float(changes[open_].mean())
            if not by_month and abs(change) < 2 * adjustment.error(Role.HOLIDAY, np.flatnonzero(count)):
                change = 0.0
            yield Effect(name, _switched(parts, change, on), parts.scale.multiplies, "holiday")


def patterns(parts: Parts, short: bool) -> Iterator[Profile]:
    """`short` asks for the day and the week too."""
    grid, adjustment, relative = parts.grid, parts.adjustment, parts.scale.multiplies

    def profile(cycle: str, points: Array) -> Profile:
        points = np.nan_to_num(points - np.nanmean(points))
        sizes = _size(parts, points)
        return Profile(cycle, (1 + sizes) / (1 + sizes).mean() - 1 if relative else sizes, relative)

    if short:
        yield from _short_patterns(parts)
    for length in grid.longer:
        if (own := adjustment.part(Role.CYCLE, name=repr(length))).any():
            cells = round(length * grid.day)
            yield profile("cycle", np.roll(own[:cells], -int(parts.ahead[0] % (length * grid.day))))
    if grid.spans is None:
        return
    days = grid.spans[0]
    if np.ptp(adjustment.part(Role.MONTH)) > _WORTH_TELLING:
        dates = days.astype("M8[D]")
        date = (dates - dates.astype("M8[M]")).astype(np.intp)
        yield profile("month", _by(date, adjustment.part(Role.MONTH)[:: grid.day], 31))
    if (
        np.ptp(adjustment.part(Role.YEAR)) > _WORTH_TELLING
        and grid.days(len(adjustment.residuals)) >= FEWEST_DAYS_FOR_YEAR
    ):
        week = np.minimum(day_of_year(days)[0] // 7, 51)
        yield profile("year", _by(week, adjustment.part(Role.YEAR)[:: grid.day], 52))


def _by(places: Indices, values: Array, count: int) -> Array:
    return np.bincount(places, values, count) / np.bincount(places, minlength=count)


def _short_patterns(parts: Parts) -> Iterator[Profile]:
    """The latest weeks' shape, with the effects taken out and the closed periods at 0."""
    grid, scale, start = parts.grid, parts.scale, int(parts.ahead[0])
    points = scale.onto(parts.usable) - parts.effects - parts.adjustment.part(Role.STEP)
    cycles = min(max(_RECENT_CYCLES, 26 // grid.day), -(-start // grid.cycle))
    padded = np.concatenate([np.full(grid.cycle, np.nan), points[:start]])
    recent = padded[-cycles * grid.cycle :]
    level = np.nan_to_num(means(recent, 0)) + parts.adjustment.part(Role.STEP)[start]
    week = np.maximum(scale.back(level + swings(recent, grid.cycle)), parts.floor)
    week[np.isnan(means(recent.reshape(cycles, -1), 0))] = np.nan
    week[parts.shut.weekly[np.arange(start - grid.cycle, start).clip(0)]] = 0.0
    real = np.roll(np.bincount(grid.cells % grid.cycle, minlength=grid.cycle) > 0, -start)
    shapes = [("day", means(week.reshape(-1, grid.day), 0))] * (grid.day > 1)
    for cycle, shape in shapes + [("week", week[real])] * (grid.week > 1):
        mean = float(np.nan_to_num(means(shape, 0)))
        relative = parts.floor == 0 and mean > 0
        sizes = np.nan_to_num(shape / mean - 1 if relative else shape - mean)
        yield Profile(cycle if grid.dated else "cycle", sizes, relative)


def notes(parts: Parts, shapes: Sequence[Profile]) -> Iterator[str]:
    grid, adjustment, shut, n = parts.grid, parts.adjustment, parts.shut, len(parts.values)
    found = [f"{len(one.effects)} periods" if one.cycle == "cycle" else f"the {one.cycle}" for one in shapes]
    if found:
        yield f"{FOLLOWS} {listed(found)}."
    if grid.yearly:
        days = grid.days(len(adjustment.residuals))
        if days < FEWEST_DAYS_FOR_YEAR and grid.days(grid.rows) - days >= 28:
            yield "The history is under 13 months long, too short to show a pattern over the whole year."
        elif days < 2 * YEAR and "the year" in found:
            yield "With under two years of history, part of the year's pattern was seen only once."
    idle = [
        driver.name
        for driver in parts.drivers
        if driver.name not in shut.causes and not adjustment.part(*EFFECTS, name=driver.name).any()
    ]
    if idle:
        yield f"No clear effect was found for {names(idle)}, so the forecast takes none."
    if (
        parts.holidays
        and not adjustment.has(Role.HOLIDAY)
        and not any(one.size for one in _holiday_effects(parts))
    ):
        yield "The holidays show no clear effect of their own in the history."
    for name, closes in shut.causes.items():
        if name not in parts.holidays:
            yield f"The value is 0 whenever {quoted(name)} is {int(closes)}, and so is the forecast."
    if shut.weekly[parts.ahead].any():
        yield "Times at which the value is always 0 were taken as closed, and are forecast as 0."
    if (closed := (shut.closed & ~shut.weekly)[parts.ahead]).any():
        yield f"The forecast is 0 in {periods_after(n, closed)}, as the history shows such days to be closed."
    if (stray := parts.marked(shut.stray)).any():
        yield f"The 0 in {periods(stray)} was taken as a closure that will not come back."
