"""Forecasts a history that has a daily or weekly shape, and puts its effects back."""

from collections.abc import Iterator

import numpy as np

from xles.core.automatic.combination import METHOD
from xles.core.calendar import findings
from xles.core.calendar.averages import fading, folded, means, scatter, swings, window_means
from xles.core.calendar.bounds import Measured, measured
from xles.core.calendar.effects.drivers import periods
from xles.core.calendar.effects.terms import Role, holiday_counts
from xles.core.calendar.members.mixture import filled, mix
from xles.core.calendar.members.rules import unlike
from xles.core.calendar.parts import Parts
from xles.core.calendar.scale import SLIGHT, Scale
from xles.core.engine.decomposition import quantile
from xles.core.engine.extrapolation import project
from xles.core.engine.optimiser import Mask
from xles.core.model import Array, Model, Start
from xles.core.result import Forecast, Member

_CALMED = 2.0  # deviations at which an odd value is held
_UNUSUAL = 6.0
_FEWEST_PEAKS = 4
_RECENT_ROWS = 365
_LIVE_PERIODS = 2000
_ALPHAS = np.array([0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0])


def has_shape(parts: Parts) -> bool:
    """Whether the history is long enough for the members, and shows a day or week beyond doubt."""
    grid = parts.grid
    rows = len(parts.adjustment.residuals)
    if parts.lumpy or grid.cycle == 1 or rows < (3 * grid.week if grid.day == 1 else 3):
        return False
    points = (parts.scale.onto(parts.usable) - parts.effects)[: rows * grid.day]
    return bool(parts.shut.weekly.any()) or any(
        _repeats(points, length) for length in {grid.day, grid.cycle} - {1}
    )


def _repeats(points: Array, length: int) -> bool:
    """An F test of the places' means."""
    left = points - window_means(points, length)
    limit = max(4 * scatter(left), 1e-9)
    table = folded(np.clip(left, -limit, limit), length)
    counts, profile = (~np.isnan(table)).sum(axis=0), np.nan_to_num(means(table, 0))
    places, spare = np.count_nonzero(counts) - 1, counts.sum() - np.count_nonzero(counts)
    if min(places, spare) < 1:
        return False
    between, within = counts @ profile**2 / places, np.nansum((table - profile) ** 2) / spare
    return bool(between > 1e-18 + within * np.exp(2.5 * np.sqrt(2 / places + 2 / spare)))


def by_members(parts: Parts, confidence: float) -> Forecast:
    grid, scale, ahead = parts.grid, parts.scale, parts.ahead
    end = int(np.flatnonzero(~np.isnan(parts.usable))[-1]) + 1
    steps = parts.adjustment.part(Role.STEP)
    points = scale.onto(parts.usable)
    outside = parts.effects + steps - steps[-1]
    outside = outside + _holiday_shapes(parts, points - outside)
    actual = (points - outside)[:end]
    calm, unusual = _calmed(parts, actual)
    stakes = scale.slope(np.resize(swings(calm, grid.cycle), end)) / scale.unit
    h = int(ahead[-1]) + 1 - end
    mixture = mix(calm, stakes, grid.day, grid.week, h, scale.multiplies)

    def restored(inner: Array) -> Array:
        own = slice(len(inner))
        return np.where(
            parts.shut.closed[own], 0.0, np.maximum(scale.back(inner + outside[own]), parts.floor)
        )

    recent = slice(-_RECENT_ROWS * grid.day, None)
    centred = mixture.path[:end] + means((calm - mixture.path[:end])[recent], 0)
    lift = _lift(scale, np.where(unusual, calm, actual)[recent], centred[recent])
    path = restored(mixture.path + lift)
    cleaned = np.where(unusual, restored(calm), parts.usable[:end])
    peaks = _peaks((parts.usable[:end] - cleaned)[recent])
    forecast = np.where(parts.shut.closed[ahead], 0.0, path[ahead] + peaks)
    errors = np.append(actual, np.nan)[np.minimum(mixture.targets, end)] - mixture.tried - lift
    size, reach, together = measured(
        errors, mixture.targets, ahead, grid.day, grid.week, parts.adjustment.variance[ahead]
    )
    spread = Measured(scale, np.where(parts.shut.closed[ahead], 0.0, size), reach, together, parts.floor)

    odd = parts.marked(unusual)
    stray = parts.marked(parts.shut.stray)
    fitted, level = parts.history(path), parts.history(scale.back(mixture.level + (steps - steps[-1])[:end]))
    shape = np.resize(swings(calm, grid.cycle), end)
    smoothed = parts.history(restored(mixture.level + shape))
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
        best=_single(
            parts.history(scale.back(calm - shape + (steps - steps[-1])[:end])), len(ahead), confidence
        ),
        notes=(*findings.notes(parts), *_notes(parts, odd, peaks)),
        cleaned=np.where(odd, parts.history(cleaned), np.where(stray, smoothed, parts.values)),
        unusual=tuple(np.flatnonzero(odd | stray).tolist()),
        effects=tuple(findings.effects(parts)),
        patterns=tuple(findings.patterns(parts, short=True)),
    )


def _holiday_shapes(parts: Parts, points: Array) -> Array:
    """How far each holiday's hours move from their weekday's shape towards that of the quietest day."""
    grid = parts.grid
    if grid.day == 1 or grid.week == 1 or grid.spans is None or not parts.holidays:
        return np.zeros(len(points))
    week = swings(points, grid.cycle).reshape(grid.week, grid.day)
    shapes = week - week.mean(axis=1, keepdims=True)
    rest = unlike(shapes).argmax()
    own = shapes[np.arange(grid.rows) % grid.week]
    towards = shapes[rest] - own
    left = points.reshape(-1, grid.day) - own
    left -= means(left, 1)[:, None]
    moved, room = np.nansum(left * towards, axis=1), (~np.isnan(left) * towards**2).sum(axis=1)
    days = np.array(list(holiday_counts(grid.spans, parts.holidays).values())) > 0
    one = 0.3 * room.mean() + 1e-12
    usual = (moved[days.any(axis=0)].sum() + one) / (room[days.any(axis=0)].sum() + one)
    shares = np.clip((days @ moved + one * usual) / (days @ room + one), 0, 1)
    return ((days * shares[:, None]).max(axis=0)[:, None] * towards).ravel()


def _calmed(parts: Parts, points: Array) -> tuple[Array, Mask]:
    """The points with those far out of line held back, and which of them were so far out as to be told."""
    grid, residuals = parts.grid, np.nan_to_num(parts.adjustment.residuals)
    noise = max(scatter(parts.adjustment.residuals), 1e-3)
    if grid.day > 1:
        whole = filled(points, grid.cycle)
        length = grid.cycle if len(points) >= 3 * grid.cycle else grid.day
        left = whole - np.resize(
            quantile(folded(whole - window_means(whole, length), length).T, 0.5), len(whole)
        )
        beside = np.pad(left, 2, mode="reflect")
        leaps = left - np.median([beside[shift : shift + len(left)] for shift in range(5)], axis=0)
        usual = np.maximum(quantile(np.abs(folded(np.diff(beside)[1:-2], grid.day)).T, 0.75), 1e-3)
        lone = np.abs(leaps) > np.resize(
            np.maximum(_UNUSUAL * np.maximum(usual, np.median(usual)), SLIGHT), len(left)
        )
        lone &= ~np.isnan(points)
        points = points - leaps * lone
        residuals = residuals - np.nan_to_num(
            means(folded(np.where(np.isnan(points), np.nan, leaps * lone), grid.day), 1)
        )
    else:
        lone = np.zeros(len(points), dtype=bool)
    odd = np.abs(residuals) > max(_UNUSUAL * noise, SLIGHT)
    excess = np.where(odd, residuals, residuals - np.clip(residuals, -_CALMED * noise, _CALMED * noise))
    odd &= ~parts.adjustment.trusted
    odd = np.repeat(odd, grid.day)[: len(points)] & ~np.isnan(points)
    return points - np.repeat(excess, grid.day)[: len(points)], lone | odd


def _lift(scale: Scale, points: Array, fitted: Array) -> float:
    """What turns the usual value into the mean one, so that forecasts add up to the right total."""
    if np.isnan(points + fitted).all():
        return 0.0
    if not scale.multiplies:
        return float(np.nanmean(points - fitted))
    return float(np.log(np.nanmean(np.exp(points) + 0 * fitted) / np.nanmean(np.exp(fitted) + 0 * points)))


def _peaks(excess: Array) -> float:
    """What unusual values add to an average period, if they keep coming. The largest may be a typo."""
    excess = excess[~np.isnan(excess)]
    starts = np.flatnonzero((excess > 0) & (np.roll(excess, 1) <= 0))
    if len(starts) < _FEWEST_PEAKS or starts[-1] - starts[0] < len(excess) / 3:
        return 0.0
    return max(float(np.minimum(excess, np.partition(excess, -2)[-2]).mean()), 0.0)


def _notes(parts: Parts, odd: Mask, peaks: float) -> Iterator[str]:
    for term, _ in parts.adjustment.terms:
        if term.role is Role.STEP:
            period = parts.first + np.searchsorted(parts.grid.cells, int(term.name) * parts.grid.day) + 1
            yield f"The level steps at period {period}, and the forecast goes on from the level since."
    if odd.any():
        yield f"The level and the patterns ignore {periods(odd)}, as far out of line."
    if peaks:
        yield f"Such peaks keep coming, so each period's forecast includes their average, {peaks:.3g}."


def _single(adjusted: Array, h: int, confidence: float) -> Forecast:
    """Single smoothing of the history without its patterns and effects, which a sheet can show as formulas."""
    present = np.flatnonzero(~np.isnan(adjusted))[-_LIVE_PERIODS:]
    values = adjusted[present]
    misses = np.abs(values[1:] - fading(values, _ALPHAS)[:, :-1]).sum(axis=1)
    model = Model(float(_ALPHAS[misses.argmin()]), Start(float(values[:7].mean()), period=int(present[0])))
    return project("Single exponential smoothing", adjusted, model, 1, h, confidence)
