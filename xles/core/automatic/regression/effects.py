"""What the regression gives: the size of each effect, the shape of each long pattern, and its findings."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from xles.core.automatic.drivers import Driver
from xles.core.automatic.history import History
from xles.core.automatic.regression.driver_shapes import beyond_range, driver_unit
from xles.core.automatic.regression.fitting import CLOSURE, EFFECTS, EVENTS, FittedTerms
from xles.core.automatic.regression.holiday_hours import holiday_hours
from xles.core.automatic.regression.terms import FEWEST_DAYS_FOR_YEAR, Role
from xles.core.automatic.scale import Scale
from xles.core.calendar.days import count_in, merged
from xles.core.calendar.events import OFFSETS, Event, listed_events
from xles.core.calendar.exogenous import Stamps, day_of_year
from xles.core.calendar.grid import YEAR
from xles.core.engine.optimiser import Indices, Mask
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.result import Effect, Profile

_STEEP = 2.0  # in logarithms, for one unit of a driver
_WORTH_TELLING = 0.04  # from a pattern's low to its high
_NO_EFFECT = 0.005  # of a typical value
_SLIGHT_WINDOW = 0.01  # of a typical value, on average over the days before or after
_FAINT = 0.1  # of a window's strongest day; fainter days are not counted to it
_TURN = 0.2  # of a driver's swing; its effect turns if it both rises and falls by more
_DEEPEST_FALL = 10.0  # in logarithms; as good as 0, and yet the bounds can be drawn from it
_FOUR_WEEKS = 28
_LARGEST_LOG = 50


@dataclass(frozen=True, eq=False)
class Regression:
    """Arrays have a figure for each cell of the fit's grid, which begins at cell `start` of the history."""

    history: History
    start: int
    values: Array
    scale: Scale
    lumpy: bool
    fit: FittedTerms
    holidays: Mapping[str, Stamps]
    drivers: Sequence[Driver]
    closed: Mask
    regular: Mask
    """The closures that come in every season."""

    def effects(self) -> tuple[Effect, ...]:
        """A size of 0 is no clear effect, and one of -1 a closure."""
        # No one slope is true of an effect that turns, so its swing stands in that place.
        turning = {driver.name for driver in self.drivers if self._turns(driver)}
        main = (self._swing(one) if one.name in turning else self._driver_effect(one) for one in self.drivers)
        bent = (self._swing(one) for one in self.drivers if one.name not in turning and self._bends(one))
        return (*main, *bent, *self._event_effects)

    def patterns(self) -> Iterator[Profile]:
        grid = self.fit.grid
        fit = self.fit
        next_cell = len(self.history.values) - self.start
        for length in grid.longer:
            if (pattern := fit.part(Role.CYCLE, cycle=length)).any():
                cells = length * grid.day
                yield self._profile("cycle", np.roll(pattern[: round(cells)], -int(next_cell % cells)))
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
        return self.fit.has(Role.YEAR) or (self.fit.grid.yearly and self.fit.has(Role.WINDOW))

    @property
    def shows_year(self) -> bool:
        return self._history_days >= FEWEST_DAYS_FOR_YEAR and bool(
            np.ptp(self.fit.part(Role.YEAR)) > _WORTH_TELLING
        )

    def findings(self) -> Iterator[Finding]:
        grid = self.fit.grid
        fit = self.fit
        if (
            grid.yearly
            and self._history_days < FEWEST_DAYS_FOR_YEAR
            and grid.days(grid.rows) - self._history_days >= _FOUR_WEEKS
        ):
            yield Finding(Kind.YEAR_UNSEEN, figures=(12 * FEWEST_DAYS_FOR_YEAR / YEAR,))
        elif grid.yearly and self._history_days < 2 * YEAR and self.shows_year:
            yield Finding(Kind.YEAR_SEEN_ONCE)
        named = {term.name for term, _ in fit.terms if term.role in EFFECTS} | set(self._closing_flags)
        if idle := tuple(driver.name for driver in self.drivers if driver.name not in named):
            yield Finding(Kind.NO_DRIVER_EFFECT, subjects=idle)
        if fit.moving:
            yield Finding(Kind.MOVING_EVENT, tuple(self.start + row * grid.day for row in fit.moving))
        if self.holidays and grid.spans is not None:
            yield from self._holiday_findings(grid.spans)

    def _holiday_findings(self, spans: Stamps) -> Iterator[Finding]:
        today = self.history.grid.day_after(len(self.history.values))
        listed = self._listed_days
        effective = {one.name for one in self._event_effects if one.kind == "holiday" and one.size}
        by_hours = np.abs(self.moved_hours).max() > _WORTH_TELLING
        if not (effective or by_hours or self.history.counts_holidays):
            assert self.history.grid.spans is not None
            is_seen = count_in(np.array([self.history.grid.spans[0, 0], today]), listed)
            yield Finding(Kind.NO_HOLIDAY_EFFECT if is_seen else Kind.HOLIDAYS_UNSEEN)
        for event in listed_events(self.holidays):
            if event.name in effective and event.days[-1] < today and (due := event.next_due()):
                # One that has missed a year, in a list that goes on, has been given up.
                is_current = due[1] >= today or listed[-1] < today
                if is_current and due[0] < spans[1, -1]:
                    yield Finding(Kind.HOLIDAY_NOT_AHEAD, subjects=(event.name,))

    @cached_property
    def moved_hours(self) -> Array:
        """What holidays do to the shape of their days."""
        if self.fit.grid.day == 1 or not self.holidays:
            return np.zeros(len(self.values))
        points = self.scale.onto(self.values) - self.fit.part(*EFFECTS)
        return holiday_hours(points, self.fit.grid, self.holidays)

    def extrapolated(self) -> Array:
        """What the drivers add where they lie beyond the values seen. A rise goes on straight in the series'
        own unit, and a fall in shares, so that it stays above 0."""
        total = np.zeros(len(self.values))
        for driver in self.drivers:
            terms = [pair for pair in self.fit.terms if pair[0].name == driver.name]
            slopes = [
                term.edge_slopes @ coefficients
                for term, coefficients in terms
                if term.edge_slopes is not None
            ]
            if slopes:
                total += beyond_range(driver, ~np.isnan(self.values)) @ np.sum(slopes, axis=0)
        if self.scale.multiplies and not self.lumpy:
            return np.where(total > 0, np.log1p(np.abs(total)), np.maximum(total, -_DEEPEST_FALL))
        return total

    @cached_property
    def _listed_days(self) -> Stamps:
        return merged(self.holidays.values())

    @property
    def _history_days(self) -> int:
        return self.fit.grid.days(len(self.fit.residuals))

    @property
    def _closing_flags(self) -> Mapping[str, bool]:
        return self.history.closures.flags if self.history.closures else {}

    def _size(self, change: Array | float) -> Array:
        """A change on the series' scale as a share of a typical value, or as an amount."""
        if not self.scale.multiplies:
            return np.asarray(change) * self.scale.unit
        return np.maximum(np.expm1(np.minimum(change, _LARGEST_LOG)) * (1 + self.scale.offset), -1.0)

    def _profile(self, cycle: str, points: Array) -> Profile:
        sizes = self._size(np.nan_to_num(points - np.nanmean(points)))
        relative = self.scale.multiplies
        return Profile(cycle, (1 + sizes) / (1 + sizes).mean() - 1 if relative else sizes, relative)

    def _size_when_on(self, change: float, on: Mask) -> float:
        """The effect of a flag or holiday, against what those same cells would have been without it."""
        scale = self.scale
        values = self.values[on & ~np.isnan(self.values)]
        without = scale.back(scale.onto(values) - change).sum()
        if scale.multiplies and scale.offset and change and without > 0:
            return float(values.sum() / without - 1)
        return float(self._size(change))

    def _driver_effect(self, driver: Driver) -> Effect:
        name = driver.name
        relative = self.scale.multiplies
        if name in self._closing_flags:
            return Effect(name if self._closing_flags[name] else f"{name} at 0", -1.0, True, "flag", name)
        slopes = [
            coefficients[0] for term, coefficients in self.fit.terms if term.name == name and term.straight
        ]
        change = float(sum(slopes)) / driver_unit(driver, ~np.isnan(self.values)) if slopes else 0.0
        if driver.flag:
            return Effect(name, self._size_when_on(change, driver.values == 1), relative, "flag", name)
        if relative and abs(change) > _STEEP:  # One whole unit is far more than it ever moves.
            step = 10.0 ** -math.ceil(math.log10(abs(change)))
            return Effect(
                f"{name}, per {step:g}", float(self._size(change * step)), relative, "driver", name, step
            )
        return Effect(name, float(self._size(change)), relative, "driver", name)

    def _turns(self, driver: Driver) -> bool:
        """Whether its effect rises over one part of the values seen and falls over another, as a V does."""
        known = ~np.isnan(self.values + driver.values)
        curve = self.fit.part(Role.DRIVER, name=driver.name)[known][np.argsort(driver.values[known])]
        risen = (curve - np.minimum.accumulate(curve)).max()
        fallen = (np.maximum.accumulate(curve) - curve).max()
        return not driver.flag and bool(min(risen, fallen) > max(_TURN * np.ptp(curve), _WORTH_TELLING))

    def _bends(self, driver: Driver) -> bool:
        """Whether its straight effect is the lesser part of all that it does."""
        name = driver.name
        whole = float(np.ptp(self.fit.part(Role.DRIVER, Role.LAG, name=name)))
        terms = [pair for pair in self.fit.terms if pair[0].name == name and pair[0].straight]
        straight = sum(float(np.ptp(term.columns @ coefficients)) for term, coefficients in terms)
        return whole >= max(2 * straight, _NO_EFFECT)

    def _swing(self, driver: Driver) -> Effect:
        name = driver.name
        whole = float(np.ptp(self.fit.part(Role.DRIVER, Role.LAG, name=name)))
        label = f"{name}, from its lowest effect to its highest"
        return Effect(label, float(self._size(whole)), self.scale.multiplies, "swing", name)

    @cached_property
    def _event_effects(self) -> list[Effect]:
        """Each event on its own days, then before and after them. Those in the horizon come first."""
        if self.fit.grid.spans is None:
            return []
        events = listed_events(self.holidays)
        events += [event for event in self.fit.events if event.name not in self.holidays]
        effects = [effect for event in events for effect in self._effects_of(event, self.fit.grid.spans)]
        return sorted(effects, key=lambda effect: not effect.ahead)

    def _effects_of(self, event: Event, spans: Stamps) -> Iterator[Effect]:
        grid = self.fit.grid
        name = event.name
        is_listed = event.name in self.holidays
        if grid.by_month and not any(name == one.name for one in self.fit.events):
            return

        def cells(days: Stamps) -> Mask:
            return np.repeat(count_in(spans, np.unique(days)) > 0, grid.day) & ~self.regular

        on_event = cells(event.days)
        parts = [(name, (0, 0), on_event)]
        is_closed = bool(on_event.any() and self.closed[on_event].all())
        profiles = self._window_profiles(event, is_listed, is_closed)
        strongest = np.abs(profiles).max()
        if not is_listed and strongest < _WORTH_TELLING:
            return
        faint = max(_FAINT * strongest, _NO_EFFECT)
        from_start, from_end = (OFFSETS[np.abs(profile) > faint] for profile in profiles)
        # Other holidays have effects of their own, which are no part of this one's window.
        ordinary = ~on_event & ~cells(self._listed_days) if grid.dated else ~on_event
        if (first := int(from_start.min(initial=0))) < 0:
            before = cells(event.starts[:, None] + np.arange(first, 0)) & ordinary
            parts.append((f"{name}, from {_day_phrase(-first)} before", (first, -1), before))
        if (last := int(max(from_start.max(initial=0) - event.length + 1, from_end.max(initial=0)))) > 0:
            after = cells(event.ends[:, None] + np.arange(1, last + 1)) & ordinary
            parts.append((f"{name}, until {_day_phrase(last)} after", (1, last), after))

        in_horizon = np.zeros(len(on_event), dtype=bool)
        in_horizon[len(self.history.values) - self.start : self.history.periods - self.start] = True
        ahead = any((on & in_horizon).any() for _, _, on in parts)
        closing = self.history.closures.holidays if self.history.closures else frozenset()
        occurrences = max(count_in(np.array([spans[0, 0], spans[1, -1]]), event.starts), 1)
        kind: Literal["holiday", "event"] = "holiday" if is_listed else "event"
        changes = self._changes_by(event)
        for label, window, on in parts:
            trading = on & ~self.closed
            is_day = window == (0, 0)
            if not on.any():
                continue
            if not trading.any() or (is_day and name in closing):
                size = -1.0
                relative = True
            else:
                # The effect varies with the weekday and with events nearby, so the coming one is reported.
                coming = trading & in_horizon
                change = float(changes[coming if is_day and coming.any() else trading].mean())
                size = self._size_when_on(change, trading)
                relative = self.scale.multiplies
            if abs(size) > (_NO_EFFECT if is_day else _SLIGHT_WINDOW) * (1 if relative else self.scale.unit):
                periods = float(on.sum() / grid.day / occurrences)
                yield Effect(label, size, relative, kind, name, window=window, periods=periods, ahead=ahead)
            elif is_day and is_listed and not grid.by_month:
                yield Effect(label, 0.0, relative, kind, name, window=window, ahead=ahead)

    @cached_property
    def _changes_by_name(self) -> dict[str, Array]:
        names = dict.fromkeys(term.name for term, _ in self.fit.terms if term.role in EVENTS)
        return {name: self.fit.part(*EVENTS, name=name) for name in names}

    def _changes_by(self, event: Event) -> Array:
        """What events do to each cell, less the windows of those that only happen to pass near this one."""
        changes = self._changes_by_name
        others = (one for one in self.fit.events if one.name in changes and one.name != event.name)
        passing = {other.name for other in others if not event.moves_with(other)}
        return sum((changes[name] for name in changes if name not in passing), np.zeros(len(self.values)))

    def _window_profiles(self, event: Event, is_listed: bool, is_closed: bool) -> Array:
        """[2, offset]: the effect on a day so far from the event's start, and from its end."""
        applies = {event.name: True, "": is_listed, CLOSURE: is_closed}
        profiles = np.zeros((2, len(OFFSETS)))
        for term, coefficients in self.fit.terms:
            if term.window is not None and applies.get(term.name):
                effect = term.window @ coefficients
                # A shared window lies before the first day and after the last.
                from_end = term.from_end if term.name == event.name else OFFSETS > 0
                profiles += np.where(from_end, [[0], [1]], [[1], [0]]) * effect
        return profiles


def _day_phrase(count: int) -> str:
    return "the day" if count == 1 else f"{count} days"


def _means_by(places: Indices, values: Array, count: int) -> Array:
    return np.bincount(places, values, count) / np.bincount(places, minlength=count)
