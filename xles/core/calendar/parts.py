"""Takes a history apart into its closures, its effects and the rest, which is left to be forecast."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xles.core.calendar.averages import window_means
from xles.core.calendar.cycles import Grid
from xles.core.calendar.effects.adjustment import EFFECTS, Adjustment, adjust
from xles.core.calendar.effects.closures import Closures, closures
from xles.core.calendar.effects.drivers import Driver
from xles.core.calendar.effects.terms import holiday_counts
from xles.core.calendar.known import Stamps
from xles.core.calendar.scale import Scale, best_scale
from xles.core.diagnosis.seasons import season_length
from xles.core.engine.optimiser import Indices, Mask
from xles.core.model import Array

FEWEST_VALUES = 8
_STOPPED = 4


@dataclass(frozen=True, eq=False)
class Parts:
    """Arrays other than `values` have a figure for each cell of the grid."""

    values: Array
    first: int
    """The periods before the grid."""
    grid: Grid
    usable: Array
    """The values, less closures and stray zeros."""
    scale: Scale
    shut: Closures
    adjustment: Adjustment
    holidays: Mapping[str, Stamps]
    drivers: list[Driver]

    @cached_property
    def effects(self) -> Array:
        return self.adjustment.part(*EFFECTS)

    @cached_property
    def floor(self) -> float:
        return -np.inf if (self.values < 0).any() else 0.0

    @property
    def ahead(self) -> Indices:
        return self.grid.cells[len(self.values) - self.first :]

    def marked(self, by_cell: Mask) -> Mask:
        """Which values of the series lie in the marked cells."""
        return self.history(by_cell.astype(float)) == 1

    def history(self, by_cell: Array) -> Array:
        """A figure for each value of the series."""
        cells = self.grid.cells[: len(self.values) - self.first]
        known = np.concatenate([by_cell, np.full(max(cells[-1] + 1 - len(by_cell), 0), np.nan)])
        return np.concatenate([np.full(self.first, np.nan), known[cells]])


def take_apart(
    values: Array, first: int, grid: Grid, holidays: Mapping[str, Stamps], drivers: list[Driver]
) -> Parts | None:
    """None where there is too little to learn from, or the series has come to a stop."""
    laid = grid.spread(values[first:])
    counts = holiday_counts(grid.spans, holidays) if grid.spans is not None else {}
    flags = {driver.name: grid.spread(driver.values) for driver in drivers if driver.flag}
    shut = closures(laid, grid, {name: own > 0 for name, own in counts.items()}, flags)
    when_open = laid[~shut.closed & ~np.isnan(laid)]
    usable = np.where(shut.closed | shut.stray, np.nan, laid)
    present = usable[~np.isnan(usable)]
    if np.count_nonzero(present) < FEWEST_VALUES:
        return None
    if (
        not shut.lumpy
        and np.mean(present == 0) ** _STOPPED < 1e-3
        and not when_open[-_STOPPED * grid.day :].any()
    ):
        return None

    places = grid.week
    if grid.cycle == 1 and not grid.yearly:
        places = grid.season or season_length(usable)
        places = places if 2 * places <= len(values) - first and places <= 60 else 1
    if shut.lumpy:
        # Effects are measured as shares of the local mean, and then stand in for their logarithms.
        scale = Scale(float(present.mean()), 0.0)
        level = 0.9 * np.nan_to_num(window_means(usable, 13 * grid.week)) + 0.1 * scale.unit
        adjustment = adjust(usable / level, grid, places, holidays, drivers, shut, level / scale.unit)
    else:
        scale = best_scale(usable, grid.day * places)
        adjustment = adjust(scale.onto(usable), grid, places, holidays, drivers, shut)
    return Parts(values, first, grid, usable, scale, shut, adjustment, holidays, drivers)
