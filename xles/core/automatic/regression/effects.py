"""What the regression found: the size of each effect, the shape of each long pattern, and its findings."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from xles.core.automatic.drivers import Driver
from xles.core.automatic.history import History
from xles.core.automatic.regression.fitting import EFFECTS, Effects
from xles.core.automatic.regression.terms import FEWEST_DAYS_FOR_YEAR, Role, driver_unit
from xles.core.automatic.scale import Scale
from xles.core.calendar.exogenous import Stamps, day_of_year, holiday_counts
from xles.core.calendar.grid import YEAR
from xles.core.engine.optimiser import Indices, Mask
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.result import Effect, Profile

_STEEP = 2.0  # in logarithms, for one unit of a driver
_WORTH_TELLING = 0.04  # from a pattern's low to its high
_CLEAR = 2.0  # standard errors
_FORTNIGHT, _FOUR_WEEKS = 14, 28


@dataclass(frozen=True, eq=False)
class Regression:
    """Arrays have a figure for each cell of the fit's grid, which begins at cell `start` of the history."""

    history: History
    start: int
    values: Array
    scale: Scale
    lumpy: bool
    fit: Effects
    holidays: Mapping[str, Stamps]
    drivers: Sequence[Driver]
    closed: Mask
    regular: Mask
    """The closures that come in every season."""

    def effects(self) -> tuple[Effect, ...]:
        """A size of 0 is no clear effect, and one of -1 a closure."""
        return (*map(self._driver_effect, self.drivers), *self._holiday_effects())

    def patterns(self) -> Iterator[Profile]:
        grid, fit = self.fit.grid, self.fit
        next_cell = len(self.history.values) - self.start
        for length in grid.longer:
            if (own := fit.part(Role.CYCLE, cycle=length)).any():
                cells = length * grid.day
                yield self._profile("cycle", np.roll(own[: round(cells)], -int(next_cell % cells)))
        if grid.spans is None:
            return
        days = grid.spans[0]
        if np.ptp(month := fit.part(Role.MONTH)) > _WORTH_TELLING:
            dates = days.astype("M8[D]")
            date = (dates - dates.astype("M8[M]")).astype(np.intp)
            yield self._profile("month", _means_by(date, month[:: grid.day], 31))
        if self.shows_year:
            week = np.minimum(day_of_year(days)[0] // 7, 51)
            yield self._profile("year", _means_by(week, fit.part(Role.YEAR)[:: grid.day], 52))

    @property
    def has_year(self) -> bool:
        return self.fit.has(Role.YEAR)

    @property
    def shows_year(self) -> bool:
        return self._days >= FEWEST_DAYS_FOR_YEAR and bool(np.ptp(self.fit.part(Role.YEAR)) > _WORTH_TELLING)

    def findings(self) -> Iterator[Finding]:
        grid, fit = self.fit.grid, self.fit
        if (
            grid.yearly
            and self._days < FEWEST_DAYS_FOR_YEAR
            and grid.days(grid.rows) - self._days >= _FOUR_WEEKS
        ):
            yield Finding(Kind.YEAR_UNSEEN)
        elif grid.yearly and self._days < 2 * YEAR and self.shows_year:
            yield Finding(Kind.YEAR_SEEN_ONCE)
        named = {term.name for term, _ in fit.terms if term.role in EFFECTS} | set(self._closing_flags)
        if idle := tuple(driver.name for driver in self.drivers if driver.name not in named):
            yield Finding(Kind.NO_DRIVER_EFFECT, subjects=idle)
        if (
            self.holidays
            and not fit.has(Role.HOLIDAY)
            and not any(one.size for one in self._holiday_effects())
        ):
            yield Finding(Kind.NO_HOLIDAY_EFFECT)

    @property
    def _days(self) -> int:
        return self.fit.grid.days(len(self.fit.residuals))

    @property
    def _closing_flags(self) -> Mapping[str, bool]:
        return self.history.closures.flags if self.history.closures else {}

    def _size(self, change: Array | float) -> Array:
        """A change on the series' scale as a share of a typical value, or as an amount."""
        if not self.scale.multiplies:
            return np.asarray(change) * self.scale.unit
        return np.maximum(np.expm1(np.minimum(change, 50)) * (1 + self.scale.offset), -1.0)

    def _profile(self, cycle: str, points: Array) -> Profile:
        sizes, relative = self._size(np.nan_to_num(points - np.nanmean(points))), self.scale.multiplies
        return Profile(cycle, (1 + sizes) / (1 + sizes).mean() - 1 if relative else sizes, relative)

    def _switched(self, change: float, on: Mask) -> float:
        """The effect of a flag or holiday, against what those same cells would have been without it."""
        scale, values = self.scale, self.values[on & ~np.isnan(self.values)]
        without = scale.back(scale.onto(values) - change).sum()
        if scale.multiplies and scale.offset and change and without > 0:
            return float(values.sum() / without - 1)
        return float(self._size(change))

    def _driver_effect(self, driver: Driver) -> Effect:
        name, relative = driver.name, self.scale.multiplies
        if name in self._closing_flags:
            return Effect(name if self._closing_flags[name] else f"{name} at 0", -1.0, True, "flag", name)
        slopes = [own[0] for term, own in self.fit.terms if term.name == name and term.straight]
        change = float(sum(slopes)) / driver_unit(driver, ~np.isnan(self.values)) if slopes else 0.0
        if driver.flag:
            return Effect(name, self._switched(change, driver.values == 1), relative, "flag", name)
        if relative and abs(change) > _STEEP:  # One whole unit is far more than it ever moves.
            step = 10.0 ** -math.ceil(math.log10(abs(change)))
            return Effect(
                f"{name}, per {step:g}", float(self._size(change * step)), relative, "driver", name, step
            )
        return Effect(name, float(self._size(change)), relative, "driver", name)

    def _holiday_effects(self) -> Iterator[Effect]:
        grid, fit = self.fit.grid, self.fit
        if grid.spans is None:
            return
        closing = self.history.closures.holidays if self.history.closures else frozenset()
        by_month = grid.spans[1, 0] - grid.spans[0, 0] > _FORTNIGHT
        for name, count in holiday_counts(grid.spans, self.holidays).items():
            on = np.repeat(count > 0, grid.day) & ~self.regular
            changes, trading = fit.part(Role.HOLIDAY, name=name if by_month else None), on & ~self.closed
            if on.any() and (name in closing or not trading.any()):
                yield Effect(name, -1.0, True, "holiday", name)
            elif on.any() and (changes.any() or not by_month):
                change = float(changes[trading].mean())
                if not by_month and abs(change) < _CLEAR * fit.error(Role.HOLIDAY, np.flatnonzero(count)):
                    change = 0.0
                yield Effect(name, self._switched(change, on), self.scale.multiplies, "holiday", name)


def _means_by(places: Indices, values: Array, count: int) -> Array:
    return np.bincount(places, values, count) / np.bincount(places, minlength=count)
