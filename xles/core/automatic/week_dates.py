"""Decides whether a week's date is its first day or its last, which says in which week a holiday falls."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from xles.core.calendar.days import count_in, merged, weekday
from xles.core.calendar.exogenous import Stamps
from xles.core.calendar.grid import YEAR, Grid
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.robust import centred_median, robust_std

_MONDAY = 0
_WEEK = 7

# Set on simulations.
_FEWEST_DAYS = 5  # listed in a year; the lull after a lone feast would pass for the feast itself
_LEVEL_PERIODS = 13
_CLIP_STDS = 5.0
_LEAST_NOISE = 0.01  # of a typical value
_CLEAR = 3.0  # standard errors
_TIMES_STRONGER = 2.0


def with_weeks_placed(
    grid: Grid, values: Array, holidays: Mapping[str, Stamps]
) -> tuple[Grid, list[Finding]]:
    """For periods of one or more whole weeks. A Monday always begins its period, and so does any other date
    unless the listed days clearly act on the periods that end there."""
    if grid.spans is None or grid.dated:
        return grid, []
    lengths = grid.spans[1] - grid.spans[0]
    if lengths[0] % _WEEK or np.ptp(lengths) or weekday(grid.spans[0])[0] == _MONDAY:
        return grid, []
    days_back = int(lengths[0]) - 1
    ending = grid.spans - days_back
    listed = merged(holidays.values())
    counts = np.column_stack([count_in(spans, listed) for spans in (grid.spans, ending)])
    counts = counts[: len(values)]
    years = len(counts) * lengths[0] / YEAR
    if grid.day == 1 and counts[:, 0].sum() >= _FEWEST_DAYS * years and _second_explains(counts, values):
        return replace(grid, spans=ending), [Finding(Kind.DATES_END_PERIODS)]
    return grid, [Finding(Kind.DATES_BEGIN_PERIODS, figures=(days_back,))]


def _second_explains(counts: Array, values: Array) -> bool:
    """Whether the values' departures from their level go with the second column, and not with the first."""
    seen = ~np.isnan(values)
    departures = (values - centred_median(values, _LEVEL_PERIODS))[seen]
    noise = robust_std(departures) + _LEAST_NOISE * np.abs(values[seen]).mean()
    departures = np.clip(departures, -_CLIP_STDS * noise, _CLIP_STDS * noise)
    columns = counts[seen] - counts[seen].mean(axis=0)
    covariance = np.linalg.pinv(columns.T @ columns)
    first, second = np.abs(covariance @ columns.T @ departures)
    return bool(second > max(_CLEAR * noise * np.sqrt(covariance[1, 1]), _TIMES_STRONGER * first))
