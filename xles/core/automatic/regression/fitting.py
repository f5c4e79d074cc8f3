"""Measures what the year, the month, the holidays and the drivers do, so that they can be taken out."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xles.core.automatic.decomposition import decompose_one
from xles.core.automatic.drivers import Driver
from xles.core.automatic.regression import terms as make
from xles.core.automatic.regression.events import likely_shifts, may_be_yearly, yearly_events
from xles.core.automatic.regression.ridge import Evidence, Fit, autocorrelation, regress
from xles.core.automatic.regression.terms import Role, Term
from xles.core.automatic.scale import Scale
from xles.core.averages import folded, mean, place_means, seasonal_profile
from xles.core.calendar.exogenous import Stamps, holiday_rows
from xles.core.calendar.grid import YEAR, Grid
from xles.core.engine.optimiser import Indices, Mask
from xles.core.model import Array
from xles.core.robust import robust_std

EFFECTS = (Role.YEAR, Role.MONTH, Role.CYCLE, Role.HOLIDAY, Role.DRIVER, Role.NEIGHBOUR)
_SHARP = (Role.PLACE, Role.MONTH, Role.HOLIDAY, Role.DRIVER, Role.NEIGHBOUR)
_SEEN_ONCE = 0.35  # the standard deviation of what a date did in one year only, as a share of it
_NOTHING = 2e-3  # an effect that never moves a value by this share of a typical one


@dataclass(frozen=True, eq=False)
class Effects:
    """Effects are on the series' scale, with a figure for each cell of the history and the horizon."""

    grid: Grid
    tried: list[Term]
    fit: Fit
    trusted: Mask
    """The rows that are expected to be odd."""

    @cached_property
    def terms(self) -> list[tuple[Term, Array]]:
        """Those that were kept, with their coefficients."""
        pairs = zip(self.tried, self.fit.coefficients, strict=True)
        return [(term, own) for term, own in pairs if np.ptp(term.columns @ own) > _NOTHING]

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
        """Of the effects ahead, against those of the latest rows, which set the level."""
        grid, n = self.grid, len(self.residuals)
        latest = min(max(2 * grid.week, 4), n)
        design, covariance = self._design(EFFECTS, np.arange(n - latest, grid.rows))
        design = design[latest:] - design[:latest].mean(axis=0)
        variance = ((design @ covariance) * design).sum(axis=1)
        if grid.spans is not None:
            year = self.part(Role.YEAR)[:: grid.day]
            once = (grid.spans[0, n:] - grid.spans[0, 0]) % YEAR + YEAR > grid.days(n)
            variance += once * (_SEEN_ONCE * (year[n:] - year[n - latest : n].mean())) ** 2
        return np.repeat(np.concatenate([np.zeros(n), variance]), grid.day)

    def error(self, role: Role, rows: Indices) -> float:
        """The standard error of a role's mean effect in some rows."""
        design, covariance = self._design((role,), rows)
        return float(np.sqrt(abs(design.mean(axis=0) @ covariance @ design.mean(axis=0))))

    def _design(self, roles: Sequence[Role], rows: Indices) -> tuple[Array, Array]:
        own = _columns_of(self.tried, roles)
        columns = [_by_row(term, self.grid)[rows] for term in self.tried if term.role in roles]
        return np.hstack([np.zeros((len(rows), 0)), *columns]), self.fit.covariance[np.ix_(own, own)]


def _by_row(term: Term, grid: Grid) -> Array:
    columns = term.columns
    return columns if len(columns) == grid.rows else columns.reshape(grid.rows, grid.day, -1).mean(axis=1)


def _columns_of(terms: Sequence[Term], roles: Sequence[Role]) -> Mask:
    return np.repeat([term.role in roles for term in terms], [term.columns.shape[1] for term in terms])


def fit_effects(
    points: Array,
    grid: Grid,
    places: int,
    holidays: Mapping[str, Stamps],
    drivers: Sequence[Driver],
    closed: Mask,
    scale: Scale,
    weights: Array | None = None,
) -> Effects:
    """`points` is the history on its scale, by cell, and `places` the rows in its short season.
    `closed` marks the closures that keep to no season. Rows with `weights` are lumpy, and none of them counts
    as out of line."""
    seen, day = ~np.isnan(points), grid.day
    n = int(np.flatnonzero(seen)[-1]) // day + 1
    values = mean((points - _within(points, grid)).reshape(-1, day), 1)[:n]
    cover = seen.reshape(-1, day).sum(axis=1)[:n]
    terms = [*_calendar_terms(values, grid, places, holidays, closed)]
    terms += [term for driver in drivers for term in make.driver_terms(driver, grid, seen)]
    terms = [term for term in terms if _by_row(term, grid)[:n].any()]
    trusted = np.full(n, weights is not None)
    if grid.spans is not None:
        trusted |= holiday_rows(grid.spans, holidays)[:n]
        trusted |= grid.yearly & (np.abs((grid.spans[0, :n] + YEAR / 2 + 4) % YEAR - YEAR / 2) < 7)

    def fit(yearly: bool, earlier: Effects | None, rounds: int) -> Effects:
        tried = [
            *make.level_terms(grid, n, places, yearly),
            *terms,
            *(make.year_terms(grid) if yearly else ()),
        ]
        found = regress(
            values,
            [_by_row(term, grid) for term in tried],
            [term.penalty * (1 if weights is None else 2) for term in tried],
            np.minimum(cover / np.median(cover[cover > 0]), 1.0) if weights is None else weights[:n],
            trusted,
            earlier.residuals if earlier else None,
            _hourly_evidence(points, grid, tried),
            rounds,
        )
        return Effects(grid, tried, found, trusted)

    def without(found: Effects, *roles: Role) -> Array:
        return values - found.part(*_SHARP, *roles).reshape(-1, day).mean(axis=1)[:n]

    yearly, year = grid.yearly and grid.days(n) >= make.FEWEST_DAYS_FOR_YEAR, YEAR * n / (grid.days(n) or n)
    rough = fit(yearly, None, 1)
    if weights is None and np.count_nonzero(~np.isnan(values)) > 2 and np.nanstd(values) > 0:
        parts = decompose_one(scale.back(without(rough)), 1)
        terms += make.shift_terms(grid.rows, likely_shifts(parts, year))
        if grid.yearly and grid.spans is not None:
            for chance in yearly_events(parts, grid.spans[0], not grid.dated):
                terms.append(Term(Role.YEAR, chance[:, None]))
                trusted |= chance[:n] > 0
        rough = fit(yearly, rough, 1)
    if yearly:
        weeks = folded(without(rough, Role.SHIFT), round(year * 7 / YEAR))
        yearly = may_be_yearly(mean(weeks, 1))
    return fit(yearly, rough, 6)


def _calendar_terms(
    values: Array, grid: Grid, places: int, holidays: Mapping[str, Stamps], closed: Mask
) -> Iterator[Term]:
    yield from make.cycle_terms(grid, len(values), holidays)
    if holidays and grid.spans is not None:
        weekdays = np.resize(seasonal_profile(values, grid.week), grid.rows)
        yield from make.holiday_terms(grid.spans, holidays, weekdays, places)
    closed = np.asarray(closed.reshape(-1, grid.day).any(axis=1))
    closed &= np.resize(place_means(closed.astype(float), grid.week) < 0.5, grid.rows)
    if closed[: len(values)].sum() > 2:
        yield from make.closure_terms(closed)


def _within(points: Array, grid: Grid) -> Array:
    """The usual shape of each cell's day."""
    shape = seasonal_profile(points, grid.cycle).reshape(grid.week, grid.day)
    return np.resize(shape - shape.mean(axis=1, keepdims=True), len(points))


def _hourly_evidence(points: Array, grid: Grid, terms: list[Term]) -> Evidence | None:
    """What the drivers' movements within each day say, which the days' means cannot show."""
    own = _columns_of(terms, (Role.DRIVER,))
    if grid.day == 1 or not own.any():
        return None
    table = np.column_stack([*(term.columns for term in terms if term.role is Role.DRIVER), points])
    table[np.isnan(points)] = np.nan
    for column in table.T:
        column -= _within(column, grid)
        column -= np.repeat(mean(column.reshape(-1, grid.day), 1), grid.day)
    limit = 4 * robust_std(table[:, -1])
    table = table[1:] - autocorrelation(table[:, -1]) * table[:-1]
    table = table[~np.isnan(table[:, -1])]
    moments = table.T @ table
    found = np.linalg.lstsq(moments[:-1, :-1], moments[:-1, -1], rcond=1e-9)[0]
    noise = (moments[-1, -1] - found @ moments[:-1, -1]) / max(len(table) - grid.cycle, 1) + 1e-6 * limit**2
    precision, pull = np.zeros((len(own), len(own))), np.zeros(len(own))
    precision[np.ix_(own, own)], pull[own] = moments[:-1, :-1], moments[:-1, -1]
    return Evidence(precision / (noise + 1e-12), pull / (noise + 1e-12))
