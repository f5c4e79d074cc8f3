"""Measures what the year, the month, the events and the drivers do, so that they can be taken out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from xles.core.automatic.decomposition import decompose_one
from xles.core.automatic.drivers import Driver
from xles.core.automatic.regression import event_terms
from xles.core.automatic.regression import terms as make
from xles.core.automatic.regression.drift import likely_shifts, lone_dips, may_be_yearly
from xles.core.automatic.regression.driver_shapes import driver_terms
from xles.core.automatic.regression.ridge import Evidence, Fit, autocorrelation, regress
from xles.core.automatic.regression.terms import Role, Term
from xles.core.automatic.regression.unlisted import unlisted_events
from xles.core.automatic.regression.windows import Remainder, window_terms
from xles.core.automatic.scale import Scale
from xles.core.averages import folded, mean, seasonal_profile
from xles.core.calendar.days import Days, count_in, merged
from xles.core.calendar.events import Event
from xles.core.calendar.exogenous import Stamps
from xles.core.calendar.grid import YEAR, Grid
from xles.core.engine.optimiser import Indices, Mask
from xles.core.model import Array
from xles.core.robust import robust_std

EVENTS = (Role.HOLIDAY, Role.WINDOW, Role.WEEKDAY)
EFFECTS = (Role.YEAR, Role.MONTH, Role.CYCLE, *EVENTS, Role.DRIVER, Role.LAG)
CLOSURE = "A closed day"
"""The name of the window that closed days share."""
_SHARP = (Role.PLACE, Role.MONTH, *EVENTS, Role.DRIVER, Role.LAG)

# Set on simulations, NN5, Rossmann and M5.
_SEEN_ONCE_STD = 0.35  # the standard deviation of what a date did in one year only, as a share of it
_NEGLIGIBLE = 2e-3  # an effect that never moves a value by this share of a typical one
_LUMPY_PENALTY = 2.0  # times the usual
_ROUGH_ROUNDS = 1
_FINAL_ROUNDS = 6
_MOST_EVENTS = 40
_FEWEST_CLOSURES = 3
_NOISE_FLOOR_STDS = 4  # a thousandth of so many is the least noise that the hours are taken to have
_FEWEST_DAYS_FOR_FEASTS = 360


class Covariates(NamedTuple):
    """What the regression has to go on."""

    grid: Grid
    places: int
    """The rows in the short season."""
    holidays: Sequence[Event]
    drivers: Sequence[Driver]
    closures: Stamps
    """The closed days that keep to no season."""
    open_days: list[Mask]
    """Each way to count the days of a month, for the grid's `Days`."""


@dataclass(frozen=True, eq=False)
class FittedTerms:
    """Effects are on the series' scale, with a figure for each cell of the history and the horizon."""

    grid: Grid
    tried: list[Term]
    fit: Fit
    events: Sequence[Event] = ()
    """Those whose windows were sought."""
    moving: tuple[int, ...] = ()
    """Rows with a peak or dip that recurs at about that time of year, and keeps to no rule."""

    @cached_property
    def terms(self) -> list[tuple[Term, Array]]:
        """Those that were kept, with their coefficients."""
        pairs = zip(self.tried, self.fit.coefficients, strict=True)
        return [(term, betas) for term, betas in pairs if betas.any() and _is_material(term, betas)]

    @property
    def residuals(self) -> Array:
        """For each row of the history."""
        return self.fit.residuals

    def has(self, *roles: Role) -> bool:
        return any(term.role in roles for term, _ in self.terms)

    def part(self, *roles: Role, name: str | None = None, cycle: float | None = None) -> Array:
        total = np.zeros(self.grid.rows * self.grid.day)
        for term, coefficients in self.terms:
            if term.role in roles and name in (None, term.name) and cycle in (None, term.cycle):
                total += np.repeat(term.columns @ coefficients, len(total) // len(term.columns))
        return total

    def variance(self) -> Array:
        """The variance of each effect ahead, less the mean effect in the latest rows, which set the level."""
        grid = self.grid
        n = len(self.residuals)
        latest = min(max(2 * grid.week, 4), n)
        design, covariance = self._design(EFFECTS, np.arange(n - latest, grid.rows))
        design = design[latest:] - design[:latest].mean(axis=0)
        variance = ((design @ covariance) * design).sum(axis=1)
        if grid.spans is not None:
            year = self.part(Role.YEAR, Role.WINDOW)[:: grid.day]
            once = (grid.spans[0, n:] - grid.spans[0, 0]) % YEAR + YEAR > grid.days(n)
            variance += once * (_SEEN_ONCE_STD * (year[n:] - year[n - latest : n].mean())) ** 2
        return np.repeat(np.concatenate([np.zeros(n), variance]), grid.day)

    def _design(self, roles: Sequence[Role], rows: Indices) -> tuple[Array, Array]:
        chosen = _columns_of(self.tried, roles)
        columns = [_by_row(term, self.grid)[rows] for term in self.tried if term.role in roles]
        return np.hstack([np.zeros((len(rows), 0)), *columns]), self.fit.covariance[np.ix_(chosen, chosen)]


def _is_material(term: Term, coefficients: Array) -> bool:
    return bool(np.ptp(term.columns @ coefficients) > _NEGLIGIBLE)


def _by_row(term: Term, grid: Grid) -> Array:
    columns = term.columns
    return columns if len(columns) == grid.rows else columns.reshape(grid.rows, grid.day, -1).mean(axis=1)


def _columns_of(terms: Sequence[Term], roles: Sequence[Role]) -> Mask:
    return np.repeat([term.role in roles for term in terms], [term.columns.shape[1] for term in terms])


class Problem:
    """A history on one scale, and the terms that are weighed for it."""

    def __init__(
        self, points: Array, covariates: Covariates, scale: Scale, weights: Array | None = None
    ) -> None:
        """`points` is the history on its scale, by cell. Rows with `weights` are lumpy, and none of them
        counts as an outlier."""
        grid = covariates.grid
        seen = ~np.isnan(points)
        self.points = points
        self.covariates = covariates
        self.scale = scale
        self.grid = grid
        self.count = count = int(np.flatnonzero(seen)[-1]) // grid.day + 1
        self.values = mean((points - _intraday_shape(points, grid)).reshape(-1, grid.day), 1)[:count]
        self.lumpy = weights is not None
        cover = seen.reshape(-1, grid.day).sum(axis=1)[:count]
        completeness = np.minimum(cover / np.median(cover[cover > 0]), 1.0)
        self.weights = completeness if weights is None else weights[:count]
        self.trusted = np.full(count, self.lumpy)
        if grid.spans is not None:
            listed = merged(holiday.days for holiday in covariates.holidays)
            self.trusted |= count_in(grid.spans[:, :count], listed) > 0
            if grid.yearly:
                self.trusted |= count_in(grid.spans[:, :count], event_terms.turn_of_year(grid.spans)) > 0
        self.weekdays = np.zeros(grid.rows)
        if grid.week > 1:
            self.weekdays = np.resize(seasonal_profile(self.values, grid.week), grid.rows)
        self.yearly = grid.yearly and grid.days(count) >= make.FEWEST_DAYS_FOR_YEAR
        self.terms: list[Term] = []
        self.christmas = self._christmas()
        self.feasts = self._feasts()
        self._add(self._calendar_terms())
        for driver in covariates.drivers:
            self._add(driver_terms(driver, grid, seen, scale.multiplies))

    @cached_property
    def rough(self) -> FittedTerms:
        """A first fit, in which every row counts."""
        return self._fit(None)

    def solve(self) -> FittedTerms:
        """Windows come before level shifts, as a feast that lasts weeks looks like two shifts."""
        events = self._events()
        effects = self._with_windows(self.rough, events)
        year = YEAR * self.count / (self.grid.days(self.count) or self.count)
        moving = tuple[int, ...]()
        if not self.lumpy and np.count_nonzero(~np.isnan(self.values)) > 2 and np.nanstd(self.values) > 0:
            shifts = likely_shifts(decompose_one(self.scale.back(self._without(effects)), 1), year)
            self._add(make.shift_terms(self.grid.rows, shifts))
            effects = self._fit(effects.residuals)
            unlisted, moving = self._unlisted_events(effects, events)
            events += unlisted
            effects = self._with_windows(effects, events if shifts else unlisted)
        if self.yearly:
            self.weights = self.weights * (self.trusted | ~self._lone_dips(effects, year))
            rows = np.where(self.weights > 0, self._without(effects, Role.SHIFT), np.nan)
            weeks = folded(rows, round(year * 7 / YEAR))
            self.yearly = may_be_yearly(mean(weeks, 1))
        names = {term.name for term, _ in effects.terms if term.role is Role.WINDOW} - {"", CLOSURE}
        windows = {name: effects.part(Role.WINDOW, name=name)[:: self.grid.day] for name in sorted(names)}
        together = effects.part(Role.WINDOW)[:: self.grid.day]
        self._add(event_terms.weekday_terms(windows, together, effects.part(Role.PLACE)[:: self.grid.day]))
        return replace(self._fit(effects.residuals, _FINAL_ROUNDS), events=events, moving=moving)

    def _add(self, terms: Iterator[Term]) -> None:
        self.terms += [term for term in terms if _by_row(term, self.grid)[: self.count].any()]

    def _calendar_terms(self) -> Iterator[Term]:
        grid = self.grid
        covariates = self.covariates
        yield from make.cycle_terms(grid)
        if grid.spans is None:
            return
        if grid.yearly and grid.days(self.count) >= make.FEWEST_DAYS_FOR_MONTH:
            yield from make.month_terms(Days(grid.spans), grid.dated, covariates.open_days)
        if covariates.holidays:
            yield from event_terms.holiday_terms(grid.spans, self.count, covariates.holidays, self.weekdays)
        yield from (event_terms.smooth_window(grid.spans, feast) for feast in self.feasts)
        if self.christmas:
            yield from event_terms.latest_break(grid.spans, self.count, self.christmas)
        if self.christmas and grid.dated:
            listed = merged(holiday.days for holiday in covariates.holidays)
            yield event_terms.daily_window(grid.spans, self.christmas, listed)
        if np.count_nonzero(covariates.closures < grid.spans[1, self.count - 1]) >= _FEWEST_CLOSURES:
            yield from event_terms.shared_window(grid.spans, covariates.closures, CLOSURE)

    def _christmas(self) -> Event | None:
        grid = self.grid
        if grid.spans is None or not grid.yearly or grid.days(self.count) < _FEWEST_DAYS_FOR_FEASTS:
            return None
        return event_terms.christmas(grid.spans, self.count, self.covariates.holidays)

    def _feasts(self) -> list[Event]:
        """The events that are likely to have a window: Christmas, and then the feasts that move."""
        grid = self.grid
        holidays = self.covariates.holidays
        if grid.spans is None or grid.days(self.count) < _FEWEST_DAYS_FOR_FEASTS:
            return []
        feasts = event_terms.moving_feasts(holidays, int(grid.spans[1, self.count - 1]))
        return [self.christmas, *feasts] if self.christmas else feasts

    def _events(self) -> list[Event]:
        """The feasts, and then the other holidays that the history has seen most often."""
        if (spans := self.grid.spans) is None:
            return []
        history = np.array([spans[0, 0], spans[1, self.count - 1]])
        counts = {holiday.name: count_in(history, holiday.days) for holiday in self.covariates.holidays}
        seen = [holiday for holiday in self.covariates.holidays if counts[holiday.name]]
        others = [one for one in seen if not any(one.keeps_to(feast, history[1]) for feast in self.feasts)]
        return self.feasts + sorted(others, key=lambda holiday: -counts[holiday.name])[:_MOST_EVENTS]

    def _unlisted_events(
        self, effects: FittedTerms, events: Sequence[Event]
    ) -> tuple[list[Event], tuple[int, ...]]:
        """Those that are not among the `events`, and the rows of any that moves."""
        if not self.grid.yearly or self.grid.spans is None:
            return [], ()
        names = {event.name for event in events}
        unlisted = unlisted_events(self.grid.spans, effects.residuals)
        moving = np.flatnonzero(unlisted.moving & ~self.trusted)
        return [event for event in unlisted.events if event.name not in names], tuple(moving.tolist())

    def _lone_dips(self, effects: FittedTerms, year: float) -> Mask:
        if self.lumpy or self.count >= 2 * year:
            return np.zeros(self.count, dtype=bool)
        return lone_dips(self.scale.back(self._without(effects)), year)

    def _with_windows(self, effects: FittedTerms, events: Sequence[Event]) -> FittedTerms:
        if not events or self.grid.spans is None:
            return effects
        design = np.hstack([_by_row(term, self.grid)[: self.count] for term in effects.tried])
        remainder = Remainder(self.values, design, self.weights, effects.fit)
        windows = list(window_terms(events, self.feasts, self.grid.spans, remainder))
        if not windows:
            return effects
        self.terms += windows
        covered = np.hstack([term.columns[: self.count] for term in windows]).sum(axis=1) > 0
        return self._fit(effects.residuals, trusted=covered)

    def _fit(
        self, residuals: Array | None, rounds: int = _ROUGH_ROUNDS, trusted: Mask | bool = False
    ) -> FittedTerms:
        grid = self.grid
        tried = [*make.level_terms(grid, self.count, self.covariates.places, self.yearly), *self.terms]
        if self.yearly:
            tried += make.year_terms(grid)
        fit = regress(
            self.values,
            [_by_row(term, grid) for term in tried],
            [term.penalty * (_LUMPY_PENALTY if self.lumpy else 1) for term in tried],
            [term.largest_std for term in tried],
            self.weights,
            self.trusted | trusted,
            residuals,
            _hourly_evidence(self.points, grid, tried),
            rounds,
        )
        return FittedTerms(grid, tried, fit)

    def _without(self, effects: FittedTerms, *roles: Role) -> Array:
        """The values with the sharp effects taken out, and those of the `roles`."""
        sharp = effects.part(*_SHARP, *roles).reshape(-1, self.grid.day).mean(axis=1)
        return self.values - sharp[: self.count]


def _intraday_shape(points: Array, grid: Grid) -> Array:
    """The usual shape of each cell's day."""
    shape = seasonal_profile(points, grid.cycle).reshape(grid.week, grid.day)
    return np.resize(shape - shape.mean(axis=1, keepdims=True), len(points))


def _hourly_evidence(points: Array, grid: Grid, terms: list[Term]) -> Evidence | None:
    """What the drivers' movements within each day say, which the days' means cannot show."""
    is_driver = _columns_of(terms, (Role.DRIVER,))
    if grid.day == 1 or not is_driver.any():
        return None
    table = np.column_stack([*(term.columns for term in terms if term.role is Role.DRIVER), points])
    table[np.isnan(points)] = np.nan
    for column in table.T:
        column -= _intraday_shape(column, grid)
        column -= np.repeat(mean(column.reshape(-1, grid.day), 1), grid.day)
    limit = _NOISE_FLOOR_STDS * robust_std(table[:, -1])
    table = table[1:] - autocorrelation(table[:, -1]) * table[:-1]
    table = table[~np.isnan(table[:, -1])]
    moments = table.T @ table
    slopes = np.linalg.lstsq(moments[:-1, :-1], moments[:-1, -1], rcond=1e-9)[0]
    noise = (moments[-1, -1] - slopes @ moments[:-1, -1]) / max(len(table) - grid.cycle, 1) + 1e-6 * limit**2
    precision = np.zeros((len(is_driver), len(is_driver)))
    pull = np.zeros(len(is_driver))
    precision[np.ix_(is_driver, is_driver)] = moments[:-1, :-1]
    pull[is_driver] = moments[:-1, -1]
    return Evidence(precision / (noise + 1e-12), pull / (noise + 1e-12))
