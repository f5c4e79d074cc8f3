"""A driver's effect is a straight line, with as much of a logarithm and of a free shape as the evidence
supports. Beyond the values that were seen, it goes on straight."""

from collections.abc import Iterator

import numpy as np

from xles.core.automatic.drivers import Driver
from xles.core.automatic.regression.terms import Role, Term
from xles.core.calendar.grid import Grid
from xles.core.engine.optimiser import Mask
from xles.core.model import Array

# Set on simulations, Rossmann and the orange juice.
_STRAIGHT_PENALTY = 2.0
_BY_WEEKDAY_PENALTY = 3.0
_LAG_PENALTY = 5.0
_SHAPE_PENALTY = 5.0
_LOG_PENALTY = 1.0
_KNOT_QUANTILES = np.linspace(0.1, 0.9, 9)
_FEWEST_FOR_KNOTS = 30
_WIDE_RANGE = 1.5  # the highest value over the lowest; below it a logarithm is as good as straight
_NARROW_RANGE = 10.0  # below it, the logarithm is about as likely as the line where effects are shares
_RECENT_CYCLES = 4
_FEWEST_RECENT = 13


def driver_terms(driver: Driver, grid: Grid, seen: Mask, in_shares: bool) -> Iterator[Term]:
    """The first is its straight effect, in units of `driver_unit`. Blanks stand at the average."""
    past = _past(driver, seen)
    unit = driver_unit(driver, seen)
    ahead = np.arange(len(seen)) > np.flatnonzero(seen)[-1]
    recent = past[-max(_RECENT_CYCLES * grid.cycle, _FEWEST_RECENT) :].mean()
    values = np.where(np.isnan(driver.values), np.where(ahead, recent, past.mean()), driver.values)
    values = np.clip(values, past.min(), past.max())
    straight = (values - past.mean()) / unit

    column = straight[:, None]
    slopes = np.full((2, 1), 1 / unit)
    if in_shares and past.min() < past.max() < _NARROW_RANGE * past.min():
        column, slopes = _root(values, past, unit)
    yield Term(Role.DRIVER, column, driver.name, _STRAIGHT_PENALTY, straight=True, edge_slopes=slopes)
    for lag in (grid.day, -grid.day) if driver.flag else (grid.day,):
        yield Term(Role.LAG, _lagged(straight, lag)[:, None], driver.name, _LAG_PENALTY)
    if driver.flag and grid.day == 1 < grid.week:
        weekdays = np.arange(len(values))[:, None] % grid.week == np.arange(grid.week)
        on = (driver.values == 1)[:, None]
        usual = (weekdays & on)[seen].sum(axis=0) / max(on[seen].sum(), 1)
        yield Term(Role.DRIVER, on * (weekdays - usual), driver.name, _BY_WEEKDAY_PENALTY)
    if len(np.unique(past)) > 2:
        for columns, slopes, penalty in _curves(values, past):
            yield _without_line(driver.name, columns, slopes, values, seen)._replace(penalty=penalty)


def driver_unit(driver: Driver, seen: Mask) -> float:
    return 1.0 if driver.flag else float(np.std(_past(driver, seen))) or 1.0


def beyond_range(driver: Driver, seen: Mask) -> Array:
    """[cell, 2]: how far it lies below the lowest value seen, and above the highest."""
    past = _past(driver, seen)
    below = np.fmin(driver.values - past.min(), 0.0)
    above = np.fmax(driver.values - past.max(), 0.0)
    return np.column_stack([below, above])


def _past(driver: Driver, seen: Mask) -> Array:
    return driver.values[seen & ~np.isnan(driver.values)]


def _root(values: Array, past: Array, unit: float) -> tuple[Array, Array]:
    """Half-way between a line and a logarithm, for where the evidence cannot choose. It comes with its slopes
    at the two ends, and rises on average as the line does."""
    roots = np.sqrt(past)
    size = np.mean((past - past.mean()) * (roots - roots.mean())) / past.var() * unit
    ends = np.array([[roots.min()], [roots.max()]])
    return (np.sqrt(values) - roots.mean())[:, None] / size, 0.5 / ends / size


def _curves(values: Array, past: Array) -> Iterator[tuple[Array, Array, float]]:
    """The logarithm, and a linear spline; each with its slopes at the two ends, and its penalty."""
    low = past.min()
    high = past.max()
    if low > 0 and high > _WIDE_RANGE * low:
        yield np.log(values)[:, None], 1 / np.array([[low], [high]]), _LOG_PENALTY
    knots = np.unique(np.quantile(past, _KNOT_QUANTILES))
    knots = knots[(knots > low) & (knots < high)]
    if len(past) >= _FEWEST_FOR_KNOTS and knots.size:
        yield (
            np.maximum(values[:, None] - knots, 0.0),
            np.outer([0.0, 1.0], np.ones(len(knots))),
            _SHAPE_PENALTY,
        )


def _without_line(name: str, columns: Array, slopes: Array, values: Array, seen: Mask) -> Term:
    """What is left of the columns beside the straight term, which so keeps the average slope."""
    centred = values - values[seen].mean()
    columns = columns - columns[seen].mean(axis=0)
    trend = centred[seen] @ columns[seen] / (centred[seen] @ centred[seen])
    columns = columns - np.outer(centred, trend)
    size = float(columns[seen].std()) or 1.0
    return Term(Role.DRIVER, columns / size, name, edge_slopes=(slopes - trend) / size)


def _lagged(values: Array, lag: int) -> Array:
    moved = np.roll(values, lag)
    moved[slice(lag) if lag > 0 else slice(lag, None)] = 0.0
    return moved
