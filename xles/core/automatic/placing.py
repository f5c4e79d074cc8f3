"""Lays a series on its grid for the stages, and reads the result back in the periods that were given."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from xles.core import checks
from xles.core.automatic.drivers import Driver, usable_drivers
from xles.core.automatic.history import History
from xles.core.automatic.prediction import Prediction
from xles.core.automatic.seasons import too_long
from xles.core.automatic.week_dates import with_weeks_placed
from xles.core.automatic.zero_runs import in_hindsight
from xles.core.calendar.clock import ahead_of_history, is_unbroken, out_of_order
from xles.core.calendar.days import count_in, merged
from xles.core.calendar.events import joined_by_name
from xles.core.calendar.exogenous import Exogenous, Stamps
from xles.core.calendar.grid import Grid, lay_out
from xles.core.distribution import Distribution, then
from xles.core.engine.extrapolation import project
from xles.core.engine.optimiser import Indices, Mask
from xles.core.errors import KindError, NumberError
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.result import Effect, Forecast, Profile

METHOD = "Automatic"

_WEEKS_IN_YEAR = 52
_AS_GOOD_AS_0 = 1e-30  # of the largest value; ratios beyond it would overflow


@dataclass(frozen=True, eq=False)
class Placed:
    values: Array
    """As they were given."""
    first: int
    """How many gaps come before the first value, where the grid begins."""
    grid: Grid
    on_grid: Array
    """A value for each cell, up to that of the last period of the history."""
    holidays: Mapping[str, Stamps]
    drivers: list[Driver]
    borrowed: Array | None
    findings: tuple[Finding, ...]
    """By period, not by cell."""

    @property
    def past(self) -> Indices:
        """The cell of each period of the history."""
        return self.grid.cells[: len(self.values) - self.first]

    @property
    def events(self) -> Mask | None:
        """The cells in which something is known to happen; None if nothing ever is."""
        marks = [driver.values == 1 for driver in self.drivers if driver.flag]
        if self.holidays and self.grid.spans is not None:
            is_holiday = count_in(self.grid.spans, merged(self.holidays.values())) > 0
            marks.append(np.repeat(is_holiday, self.grid.day))
        return np.logical_or.reduce(marks) if marks else None

    def history(self) -> History:
        sizes = np.abs(self.on_grid)
        values = np.where(sizes < _AS_GOOD_AS_0 * np.fmax.reduce(sizes), 0.0, self.on_grid)
        return History.of(values, self.grid, int(self.grid.cells[-1]) + 1 - len(values))


def place(values: Array, known: Exogenous, h: int, lengths: tuple[int, ...] | None) -> Placed:
    first = checks.first_value(values)
    periods = len(values) + h
    _check(known, periods)
    times = None if known.times is None else ahead_of_history(known.times[:periods], len(values))[first:]
    grid = lay_out(values[first:], h, lengths, times)
    drivers, findings = usable_drivers(known.drivers, values, periods)
    drivers = [driver._replace(values=grid.spread(driver.values[first:])) for driver in drivers]
    findings += too_long(len(values) - first, lengths, grid, times)
    on_grid = grid.spread(values[first:])[: grid.cells[len(values) - first - 1] + 1]
    holidays = known.holidays
    if holidays:
        holidays = joined_by_name(holidays)
        if len(holidays) < len(known.holidays):
            findings.append(Finding(Kind.HOLIDAYS_JOINED))
        grid, assumed = with_weeks_placed(grid, on_grid, holidays)
        findings += assumed
    borrowed = None
    if known.borrowed is not None:
        factors, log_std = known.borrowed[:, first:periods]
        borrowed = np.array([grid.spread(factors, 1.0), grid.spread(log_std, 0.0)])
        borrowed = borrowed[:, : grid.cells[-1] + 1]
    return Placed(values, first, grid, on_grid, holidays, drivers, borrowed, tuple(findings))


def _check(known: Exogenous, periods: int) -> None:
    if known.times is None:
        if known.holidays:
            raise KindError("Holidays need dates. Give the date beside each value.")
    elif len(known.times) < periods:
        raise NumberError(f"There are {len(known.times):,} dates for {periods:,} periods. Give one for each.")
    elif (back := out_of_order(known.times[:periods])).any():
        raise NumberError(f"Date {back.argmax() + 2} is not after the one before it. Put the oldest first.")


def result_of(
    placed: Placed,
    history: History,
    prediction: Prediction,
    effects: tuple[Effect, ...],
    patterns: tuple[Profile, ...],
    confidence: float,
) -> Forecast:
    past = placed.past
    ahead = placed.grid.cells[len(past) :] - len(history.values)
    cells_are_periods = not placed.first and len(past) == len(history.values) and is_unbroken(past)

    def by_period(figures: Array) -> Array:
        return figures if cells_are_periods else np.append(np.full(placed.first, np.nan), figures[past])

    distribution = prediction.distribution
    if len(ahead) != history.horizon or not is_unbroken(ahead):
        distribution = then(distribution, partial(Distribution.of_periods, periods=ahead))
    findings = [_by_period(finding, placed) for finding in in_hindsight(history.findings)]
    findings += placed.findings
    if patterns:
        named = tuple(one.cycle for one in patterns if one.cycle != "cycle")
        lengths = tuple(len(one.effects) for one in patterns if one.cycle == "cycle")
        findings.append(Finding(Kind.PATTERNS, subjects=named, figures=lengths))
    cleaned = history.cleaned
    if (left_out := history.unusual & np.isnan(cleaned)).any():
        cleaned = np.where(left_out, _stand_in(history, prediction), cleaned)
    return Forecast(
        method=METHOD,
        values=placed.values,
        fitted=by_period(prediction.fitted),
        smoothed=by_period(prediction.smoothed),
        level=by_period(prediction.level),
        trend=None if prediction.trend is None else by_period(prediction.trend),
        season=None if prediction.season is None else by_period(prediction.season),
        forecast=prediction.forecast[ahead],
        distribution=distribution,
        confidence=confidence,
        season_length=_season_length(history, patterns),
        members=tuple(sorted(prediction.members, key=lambda member: -member.share)),
        best=prediction.best if cells_are_periods else _single_by_period(prediction.best, placed),
        findings=tuple(findings),
        cleaned=by_period(cleaned),
        unusual=tuple((history.unusual[past].nonzero()[0] + placed.first).tolist()),
        intermittent=history.is_intermittent,
        effects=effects,
        patterns=patterns,
    )


def _stand_in(history: History, prediction: Prediction) -> Array:
    """The fit at today's level, for the values that were left out."""
    fitted = prediction.fitted
    for shift in (one for one in history.adjustments if one.acts_on == "level"):
        fitted = fitted / np.asarray(shift.gain)[: len(fitted)]
        fitted -= np.sign(history.pattern) * (np.asarray(shift.offset) / shift.gain)[: len(fitted)]
    # The models have no fit for what came before their first value, so the nearest one serves.
    periods = np.flatnonzero(~np.isnan(fitted))
    return np.interp(np.arange(len(fitted)), periods, fitted[periods]) if periods.size else fitted


def _by_period(finding: Finding, placed: Placed) -> Finding:
    if not finding.periods:
        return finding
    cells = np.array(finding.periods)
    periods = np.searchsorted(placed.grid.cells, cells)
    exact = periods[placed.grid.cells[periods] == cells]
    # A finding that lies wholly in cells without a period is put at the next period.
    periods = exact if exact.size else periods[:1]
    return replace(finding, periods=tuple((periods + placed.first).tolist()))


def _season_length(history: History, patterns: tuple[Profile, ...]) -> int:
    grid = history.grid
    if history.is_subdaily and history.season % grid.day == 0:
        return int(np.unique(grid.cells % grid.cycle).size)
    if grid.yearly and not grid.dated and any(one.cycle == "year" for one in patterns):
        return _WEEKS_IN_YEAR
    return history.season


def _single_by_period(single: Forecast, placed: Placed) -> Forecast:
    """The same model, run on the periods rather than the grid's cells."""
    assert single.model
    past = placed.past
    start = int(np.searchsorted(past, single.model.start.period)) + placed.first
    model = replace(single.model, start=replace(single.model.start, period=start))
    values = np.append(np.full(placed.first, np.nan), single.values[past])
    steps = len(placed.grid.cells) - len(past)
    projected = project(single.method, values, model, single.parameters_fitted, steps, single.confidence)
    return replace(projected, details=single.details)
