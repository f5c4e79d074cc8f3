"""On a holiday the hours take after those of a day of rest."""

from collections.abc import Mapping

import numpy as np

from xles.core.automatic.models.multiseasonal.rules import distances
from xles.core.averages import mean, seasonal_profile
from xles.core.calendar.events import holiday_counts
from xles.core.calendar.exogenous import Stamps
from xles.core.calendar.grid import Grid
from xles.core.model import Array

_PRIOR_DAYS = 0.3  # set on the bike rentals


def holiday_hours(points: Array, grid: Grid, holidays: Mapping[str, Stamps]) -> Array:
    """How far each holiday's hours move from their weekday's shape towards that of the most unlike day."""
    if grid.day == 1 or grid.week == 1 or grid.spans is None or not holidays:
        return np.zeros(len(points))
    days = np.array(list(holiday_counts(grid.spans, holidays).values())) > 0
    any_holiday = days.any(axis=0)
    ordinary = np.where(np.repeat(any_holiday, grid.day), np.nan, points)
    week = seasonal_profile(ordinary, grid.cycle).reshape(grid.week, grid.day)
    shapes = week - week.mean(axis=1, keepdims=True)
    weekday_shapes = shapes[np.arange(grid.rows) % grid.week]
    towards_rest = shapes[distances(shapes).argmax()] - weekday_shapes
    residuals = points.reshape(-1, grid.day) - weekday_shapes
    residuals -= mean(residuals, 1)[:, None]

    # Each holiday's least-squares share of that move, shrunk to that of all holidays, which is shrunk to 1.
    products = np.nansum(residuals * towards_rest, axis=1)
    squares = (~np.isnan(residuals) * towards_rest**2).sum(axis=1)
    prior = _PRIOR_DAYS * squares[~np.isnan(residuals).all(axis=1)].mean() + 1e-12
    usual = (products[any_holiday].sum() + prior) / (squares[any_holiday].sum() + prior)
    shares = np.clip((days @ products + prior * usual) / (days @ squares + prior), 0, 1)
    return np.ravel((days * shares[:, None]).max(axis=0)[:, None] * towards_rest)
