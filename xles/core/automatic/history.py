"""A history on its way through the stages."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from xles.core.automatic.adjustment import Adjustment
from xles.core.calendar.days import merged, weekday
from xles.core.calendar.exogenous import Stamps, day_of_year
from xles.core.calendar.grid import Grid
from xles.core.engine.optimiser import Mask
from xles.core.findings import Finding, Kind
from xles.core.model import Array

_ROUNDING = 1e-13  # of the largest value
_ROUNDING_ONCE_ADJUSTED = 1e-7


@dataclass(frozen=True, eq=False)
class Closures:
    """When the business is closed. Masks run through the history and the horizon."""

    closed: Mask
    regular: Mask
    """Those of them that come in every season."""
    season: int = 1
    """The season whose places were found to be closed, if any were."""
    holidays: frozenset[str] = frozenset()
    flags: dict[str, bool] = field(default_factory=dict)
    """The drivers that decide it, each with whether it closes rather than opens."""
    weekdays: tuple[int, ...] = ()
    """Those that are now closed all day; Monday is 0."""
    dates: tuple[int, ...] = ()
    """The closed days of the year, by their place in a leap year."""

    def by_rule(self, days: Stamps, holidays: Mapping[str, Stamps]) -> Mask:
        """Which of any days are closed for their weekday, their date or their holiday."""
        closed = np.isin(weekday(days), self.weekdays) | np.isin(day_of_year(days)[0], self.dates)
        return closed | np.isin(days, merged(holidays[name] for name in self.holidays))


@dataclass(eq=False)
class History:
    """Arrays have an entry for each cell of the grid up to the last value."""

    grid: Grid
    horizon: int
    """In cells."""
    values: Array
    """As adjusted so far."""
    cleaned: Array
    """The values as they were given, with what was out of the ordinary put right."""
    unusual: Mask
    pattern: Array | float = 1.0
    """What a unit of `values` comes to in `cleaned`."""
    adjustments: tuple[Adjustment, ...] = ()
    findings: tuple[Finding, ...] = ()

    # What the stages have learnt.
    floor: float = -math.inf
    closures: Closures | None = None
    counts_holidays: bool = False
    """Its working days were counted without the holidays."""
    trust: Array | None = None
    """Where there are zeros: how far each period shows the rate of demand."""
    intermittency: float = 0.0
    """From 0 to 1."""
    first: int = 0
    """Where the values that are fitted begin."""
    season: int = 1
    peak_cycles: tuple[int, ...] = ()
    """Where no season is found, the lengths at which peaks may still recur."""
    peak_cycle: int = 1
    """The length at which they do."""
    settled: float = 0.0
    """From 0 to 1: how surely a ramp-up has given way to a level that holds."""

    @classmethod
    def of(cls, values: Array, grid: Grid, horizon: int) -> "History":
        return cls(grid, horizon, values, values, np.zeros(len(values), dtype=bool))

    def adjust(self, adjustment: Adjustment | None) -> None:
        """No array is changed in place, so a `copy` keeps the history as it stood."""
        if adjustment is None:
            return
        if adjustment.cleaned is not None:
            changed = (adjustment.cleaned != self.values) & ~np.isnan(self.values)
            corrected = self.cleaned + (adjustment.cleaned - self.values) * self.pattern
            self.cleaned = np.where(changed, corrected, self.cleaned)
        if adjustment.unusual is not None:
            self.unusual = self.unusual | adjustment.unusual
        if adjustment.acts_on != "level":
            gain = adjustment.gain
            self.pattern = self.pattern * (gain if isinstance(gain, float) else gain[: len(self.values)])
        self.values = adjustment.values
        self.adjustments += (adjustment,)
        self.findings += adjustment.findings

    def note(self, *findings: Finding) -> None:
        self.findings += findings

    def copy(self) -> "History":
        return History(**vars(self))

    def drop_season(self) -> None:
        """For a season whose pattern noise explains, unless closed periods or peaks still keep to it."""
        if self.season > 1 and self.peak_cycle == 1 and not self.has_closed_places:
            self.note(Finding(Kind.SEASON_IS_NOISE, figures=(self.season,)))
            self.season = 1

    @property
    def used(self) -> Array:
        return self.values[self.first :]

    @property
    def periods(self) -> int:
        """Of the history and the horizon."""
        return len(self.values) + self.horizon

    @property
    def varies(self) -> bool:
        """By more than rounding."""
        top, bottom = float(np.fmax.reduce(self.used)), float(np.fmin.reduce(self.used))
        restated = any(adjustment.cleaned is not None for adjustment in self.adjustments)
        return top - bottom > (_ROUNDING_ONCE_ADJUSTED if restated else _ROUNDING) * abs(top)

    @property
    def is_intermittent(self) -> bool:
        return self.intermittency > 0.5

    @property
    def has_closed_places(self) -> bool:
        return self.closures is not None and self.closures.season > 1

    @property
    def is_subdaily(self) -> bool:
        """Whether it has several periods a day, and enough days to be looked at by the day."""
        return self.grid.day > 1 and len(self.values) > 2 * self.grid.day
