"""Lets a stage work on the days of a series that has several periods a day.

A launch, a stock-out, a storm or a level shift is a matter of days, and a quiet night is none of them.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from xles.core.automatic.adjustment import Adjustment, Scenario
from xles.core.automatic.history import History
from xles.core.averages import folded, mean
from xles.core.calendar.grid import Grid
from xles.core.engine.optimiser import Indices
from xles.core.findings import Finding, Kind
from xles.core.model import Array

_WHOLE_DAY = 0.75  # A day counts if it has this share of the most values that its weekday has had.
_AT_ONE_PERIOD = {
    Kind.LAUNCH,
    Kind.SHIFT_UP,
    Kind.SHIFT_DOWN,
    Kind.POSSIBLE_SHIFT_UP,
    Kind.POSSIBLE_SHIFT_DOWN,
    Kind.UNCONFIRMED_SHIFT,
}


@contextmanager
def by_day(history: History) -> Iterator[History]:
    """The history's days, whose adjustments are then applied to its periods. A history that is not
    subdaily is yielded as it is."""
    days = _days_of(history) if history.is_subdaily else None
    if days is None or np.isnan(days.values).all():
        yield history
        return
    before = days.values
    yield days
    present = ~np.isnan(history.values)
    if days.trust is not None:
        trust = np.where(np.isnan(before), 1.0, days.trust)
        history.trust = np.repeat(trust, history.grid.day)[: len(present)] * present
    history.intermittency = days.intermittency
    for adjustment in days.adjustments:
        history.adjust(_by_period(adjustment, before, history))
        before = adjustment.values


def _days_of(history: History) -> History:
    """The mean of each day, or a gap where much of it is missing."""
    grid = history.grid
    table = folded(history.values, grid.day)
    counts = np.count_nonzero(~np.isnan(table), axis=1)
    fullest = np.resize(np.fmax.reduce(folded(counts.astype(float), grid.week)), len(table))
    means = np.where(counts >= _WHOLE_DAY * fullest, mean(table, 1), np.nan)
    horizon = max(grid.rows - len(table), 1)
    days = History.of(means, Grid(np.arange(len(table) + horizon), week=grid.week, season=1), horizon)
    days.unusual = folded(history.unusual.astype(float), grid.day).min(axis=1) == 1
    days.first = int(np.argmin(np.isnan(means)))
    days.season = grid.week if len(means) - days.first >= 2 * grid.week else 1
    days.floor = history.floor
    days.intermittency = history.intermittency
    return days


def _by_period(adjustment: Adjustment, before: Array, history: History) -> Adjustment:
    day = history.grid.day
    count = len(history.values)
    row = np.arange(history.periods) // day
    past = row[:count]
    ahead = np.maximum(row[count:] - len(before), 0)
    in_proportion = (before > 0) & (history.floor == 0)

    def moved(after: Array) -> Array:
        """Each period keeps its share of its day. Where a day was too short to count, its neighbour
        decides."""
        judged = np.flatnonzero(~np.isnan(before))
        nearest = judged[np.minimum(np.searchsorted(judged, past), len(judged) - 1)]
        source = nearest if adjustment.acts_on == "level" else past
        ratio = np.where(in_proportion, after / before, 1.0)
        difference = np.where(in_proportion | np.isnan(before), 0.0, after - before)
        return np.asarray(history.values * ratio[source] + difference[source])

    def of_periods(figure: Array | float, rows: Indices) -> Array | float:
        return figure[rows] if isinstance(figure, np.ndarray) else figure

    def scenario(daily: Scenario) -> Scenario:
        return daily._replace(
            chance=of_periods(daily.chance, ahead),
            shift=of_periods(daily.shift, ahead),
            std=of_periods(daily.std, ahead),
            relative_std=of_periods(daily.relative_std, ahead),
        )

    def finding(daily: Finding) -> Finding:
        periods = (np.array(daily.periods)[:, None] * day + np.arange(day)).ravel()
        periods = periods[periods < count]
        if daily.kind in (Kind.OUTLIER, Kind.LAST_OUTLIER):  # An hour that is closed has no value to doubt.
            periods = periods[~np.isnan(history.values[periods])]
        periods = periods.tolist()
        if daily.kind is Kind.ENDED:
            return replace(daily, periods=(periods[-1],))
        return replace(daily, periods=tuple(periods[:1] if daily.kind in _AT_ONE_PERIOD else periods))

    values = moved(adjustment.values)
    gain = of_periods(adjustment.gain, row)
    offset = of_periods(adjustment.offset, row)
    return replace(
        adjustment,
        values=values,
        gain=gain,
        offset=offset,
        cleaned=None if adjustment.cleaned is None else moved(adjustment.cleaned),
        unusual=None if adjustment.unusual is None else adjustment.unusual[past] & ~np.isnan(history.values),
        scenarios=tuple(map(scenario, adjustment.scenarios)),
        findings=tuple(map(finding, adjustment.findings)),
    )
