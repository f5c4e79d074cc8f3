"""Forecasts a history that has a daily or weekly shape, and puts its effects back."""

from collections.abc import Iterator

import numpy as np

from xles.core.automatic.combination import METHOD
from xles.core.calendar import findings
from xles.core.calendar.averages import fading, means, repeats, swings
from xles.core.calendar.bounds import Measured, measured
from xles.core.calendar.effects.terms import Role, holiday_counts
from xles.core.calendar.members.cleaning import clean, recurring
from xles.core.calendar.members.mixture import mix
from xles.core.calendar.members.rules import unlike
from xles.core.calendar.parts import Parts
from xles.core.calendar.scale import Scale
from xles.core.diagnosis.remarks import periods
from xles.core.engine.extrapolation import project
from xles.core.engine.optimiser import Mask
from xles.core.model import Array, Model, Start
from xles.core.result import Forecast, Member

_RECENT_ROWS = 365
_LIVE_PERIODS = 2000
_ALPHAS = np.array([0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0])


def has_shape(parts: Parts) -> bool:
    """Whether the history is long enough for the members, and shows a day or week beyond doubt."""
    grid = parts.grid
    rows = len(parts.adjustment.residuals)
    if parts.shut.lumpy or grid.cycle == 1 or rows < (3 * grid.week if grid.day == 1 else 3):
        return False
    points = (parts.scale.onto(parts.usable) - parts.effects)[: rows * grid.day]
    return bool(parts.shut.weekly.any()) or any(
        repeats(points, length) for length in {grid.day, grid.cycle} - {1}
    )


def by_members(parts: Parts, confidence: float) -> Forecast:
    grid, scale, ahead = parts.grid, parts.scale, parts.ahead
    end = int(np.flatnonzero(~np.isnan(parts.usable))[-1]) + 1
    points, steps = scale.onto(parts.usable), parts.adjustment.part(Role.STEP)
    steps -= steps[-1]
    outside = parts.effects + steps
    outside = outside + _holiday_shapes(parts, points - outside)
    actual = (points - outside)[:end]
    if grid.day > 1:  # a step is placed by the day, so the hours around it may be on either level
        for cell in np.flatnonzero(np.diff(steps)) + 1:
            actual[cell - grid.day : cell + grid.day] = np.nan
    calm, unusual, shift, chance = clean(parts, actual)
    shape, h = np.resize(swings(calm, grid.cycle), end), int(ahead[-1]) + 1 - end
    mixture = mix(calm, scale.slope(shape) / scale.unit, grid.day, grid.week, h, scale.multiplies)

    def restored(inner: Array) -> Array:
        own = slice(len(inner))
        return np.where(
            parts.shut.closed[own], 0.0, np.maximum(scale.back(inner + outside[own]), parts.floor)
        )

    recent = slice(-_RECENT_ROWS * grid.day, None)
    centred = mixture.path[:end] + means((calm - mixture.path[:end])[recent], 0)
    lift = _lift(scale, np.where(unusual, calm, actual)[recent], centred[recent])
    moved = np.log1p(chance * np.expm1(shift)) if scale.multiplies else chance * shift
    path = restored(mixture.path + lift + moved * (np.arange(end + h) >= end))
    cleaned = np.where(unusual, restored(calm), parts.usable[:end])
    peaks, peak_deviation = recurring((parts.usable[:end] - cleaned)[recent])
    forecast = np.where(parts.shut.closed[ahead], 0.0, path[ahead] + peaks)
    errors = np.append(actual, np.nan)[np.minimum(mixture.targets, end)] - mixture.tried - lift
    variance = parts.adjustment.variance()[ahead] + (shift / 3) ** 2
    size, reach, together = measured(errors, mixture.targets, ahead, grid.day, grid.week, variance)
    size, together = np.where(parts.shut.closed[ahead], 0.0, size), np.maximum(together, shift != 0)
    spread = Measured(scale, size, reach, together, parts.floor, peaks, peak_deviation)

    odd = parts.marked(unusual)
    stray = parts.marked(parts.shut.stray)
    fitted, level = parts.history(path), parts.history(scale.back(mixture.level + steps[:end]))
    smoothed = parts.history(restored(mixture.level + shape))
    patterns = tuple(findings.patterns(parts, short=True))
    members = sorted(mixture.shares.items(), key=lambda member: -member[1])
    return Forecast(
        method=METHOD,
        values=parts.values,
        fitted=fitted,
        smoothed=smoothed,
        level=level,
        season=smoothed / level if scale.multiplies else smoothed - level,
        forecast=forecast,
        spread=spread,
        confidence=confidence,
        season_length=int(np.unique(grid.cells % grid.cycle).size),
        members=tuple(Member(*member) for member in members if member[1]),
        best=_single(parts.history(scale.back(calm - shape + steps[:end])), len(ahead), confidence),
        notes=(*findings.notes(parts, patterns), *_notes(parts, odd, peaks, chance)),
        cleaned=np.where(odd, parts.history(cleaned), np.where(stray, smoothed, parts.values)),
        unusual=tuple(np.flatnonzero(odd | stray).tolist()),
        effects=findings.effects(parts),
        patterns=patterns,
    )


def _holiday_shapes(parts: Parts, points: Array) -> Array:
    """How far each holiday's hours move from their weekday's shape towards that of the quietest day."""
    grid = parts.grid
    if grid.day == 1 or grid.week == 1 or grid.spans is None or not parts.holidays:
        return np.zeros(len(points))
    days = np.array(list(holiday_counts(grid.spans, parts.holidays).values())) > 0
    ordinary = np.where(np.repeat(days.any(axis=0), grid.day), np.nan, points)
    week = swings(ordinary, grid.cycle).reshape(grid.week, grid.day)
    shapes = week - week.mean(axis=1, keepdims=True)
    rest = unlike(shapes).argmax()
    own = shapes[np.arange(grid.rows) % grid.week]
    towards = shapes[rest] - own
    left = points.reshape(-1, grid.day) - own
    left -= means(left, 1)[:, None]
    moved, room = np.nansum(left * towards, axis=1), (~np.isnan(left) * towards**2).sum(axis=1)
    one = 0.3 * room.mean() + 1e-12
    usual = (moved[days.any(axis=0)].sum() + one) / (room[days.any(axis=0)].sum() + one)
    shares = np.clip((days @ moved + one * usual) / (days @ room + one), 0, 1)
    return ((days * shares[:, None]).max(axis=0)[:, None] * towards).ravel()


def _lift(scale: Scale, points: Array, fitted: Array) -> float:
    """What turns the usual value into the mean one, so that forecasts add up to the right total."""
    both = ~np.isnan(points + fitted)
    if not both.any():
        return 0.0
    if scale.multiplies:
        return float(np.log(np.exp(points[both]).sum() / np.exp(fitted[both]).sum()))
    return float(np.mean(points[both] - fitted[both]))


def _notes(parts: Parts, odd: Mask, peaks: float, chance: float) -> Iterator[str]:
    for term, _ in parts.adjustment.terms:
        if term.role is Role.STEP:
            period = parts.first + np.searchsorted(parts.grid.cells, int(term.name) * parts.grid.day) + 1
            yield f"The level steps at period {period}, and the forecast goes on from the level since."
    if odd.any():
        yield f"The level and the patterns ignore {periods(odd)}, as far out of line."
    if chance:
        yield "The latest values may be a new level. The forecast goes part of the way, with wide bounds."
    if peaks:
        yield f"Such peaks keep coming, so each period's forecast includes their average, {peaks:.3g}."


def _single(adjusted: Array, h: int, confidence: float) -> Forecast:
    """Single smoothing of the history without its patterns and effects, for a sheet's formulas."""
    present = np.flatnonzero(~np.isnan(adjusted))[-_LIVE_PERIODS:]
    values = adjusted[present]
    misses = np.abs(values[1:] - fading(values, _ALPHAS)[:, :-1]).sum(axis=1)
    model = Model(float(_ALPHAS[misses.argmin()]), Start(float(values[:7].mean()), period=int(present[0])))
    return project("Single exponential smoothing", adjusted, model, 1, h, confidence)
