"""Takes out what the year, the month, long seasons, holidays and drivers do to a series."""

from collections.abc import Mapping, Sequence

import numpy as np

from xles.core import checks
from xles.core.automatic.adjustment import Adjustment, Scenario
from xles.core.automatic.drivers import FEWEST_VALUES, Driver
from xles.core.automatic.history import History
from xles.core.automatic.regression.effects import Regression
from xles.core.automatic.regression.fitting import EFFECTS, fit_effects
from xles.core.automatic.regression.holiday_hours import holiday_hours
from xles.core.automatic.scale import Scale, best_scale
from xles.core.averages import centred_mean
from xles.core.calendar.exogenous import Stamps
from xles.core.engine.optimiser import Mask
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.seasonality.detection import season_length

_MOST_ROWS = 1830  # five years of days
_MOST_CELLS = 100_000
_FEWEST_CYCLES = 4
_MOST_PLACES = 60

# Set on M5.
_LUMPY = 0.0  # the intermittency beyond which effects are measured as shares of the local mean
_LOCAL_WEEKS, _OVERALL_SHARE = 13, 0.1
_LEAST_LUMPY_GAIN = 0.3
_LARGEST_LOG = 20


def measure(history: History, holidays: Mapping[str, Stamps], drivers: Sequence[Driver]) -> Regression | None:
    """None where there is nothing to measure, or too little to measure it on."""
    grid, day = history.grid, history.grid.day
    if not (grid.yearly or grid.longer or holidays or drivers):
        return None
    if np.count_nonzero(np.abs(history.values) > 0) < FEWEST_VALUES:
        history.note(*[Finding(Kind.TOO_FEW_FOR_EFFECTS)] * bool(holidays or drivers))
        return None
    seen = np.flatnonzero(~np.isnan(history.values))
    most = max(min(_MOST_ROWS, _MOST_CELLS // day), _FEWEST_CYCLES * round(max((grid.week, *grid.longer))))
    first_row = int(seen[seen // day > seen[-1] // day - most][0]) // day
    start, grid = first_row * day, grid.from_row(first_row)

    def on_grid(figures: Array, fill: float) -> Array:
        return np.append(figures[start:], np.full(grid.rows * day + start - len(figures), fill))

    values = on_grid(history.values, np.nan)
    closed: Mask = np.zeros(len(values), dtype=bool)
    regular = closed
    if closures := history.closures:
        closed, regular = (
            on_grid(mask.astype(float), 0.0) > 0 for mask in (closures.closed, closures.regular)
        )
    drivers = [driver._replace(values=on_grid(driver.values, np.nan)) for driver in drivers]
    usable = [driver for driver in drivers if checks.count(driver.values + values) >= FEWEST_VALUES]
    known = grid, _places(history), holidays, usable, closed & ~regular
    lumpy = day == 1 and history.intermittency > _LUMPY
    if lumpy:
        # Effects are measured as shares of the local mean, and then stand in for their logarithms.
        scale = Scale(float(np.nanmean(values)), 0.0)
        local = np.nan_to_num(centred_mean(values, _LOCAL_WEEKS * grid.week))
        level = local + _OVERALL_SHARE * (scale.unit - local)
        fit = fit_effects(values / level, *known, scale, level / scale.unit)
    else:
        scale = best_scale(values, day * known[1])
        fit = fit_effects(scale.onto(values), *known, scale)
    return Regression(history, start, values, scale, lumpy, fit, holidays, drivers, closed, regular)


def _places(history: History) -> int:
    """The rows in the short season, whose means are fitted beside the effects."""
    grid = history.grid
    if grid.cycle > 1 or grid.yearly:
        return grid.week
    places = grid.season or season_length(history.values)
    return places if 2 * places <= len(history.values) and places <= _MOST_PLACES else 1


def effects_of(regression: Regression) -> Adjustment | None:
    history, start, scale, fit = regression.history, regression.start, regression.scale, regression.fit
    count, seen = len(history.values), ~np.isnan(regression.values)
    history.note(*regression.findings())
    truncated = checks.count(history.values[:start]) > 0
    if not fit.has(*EFFECTS) and not truncated:
        return None
    effects = fit.part(*EFFECTS)
    if not regression.lumpy:
        effects += holiday_hours(scale.onto(regression.values) - effects, fit.grid, regression.holidays)
    effects = np.append(np.zeros(start), effects - effects[seen].mean())[: history.periods]
    std = np.sqrt(fit.variance())[count - start : history.periods - start]

    gain, offset = np.ones(len(effects)), np.zeros(len(effects))
    if regression.lumpy:
        gain = np.maximum(1 + effects, _LEAST_LUMPY_GAIN)
    elif scale.multiplies:
        gain = np.exp(np.clip(effects, -_LARGEST_LOG, _LARGEST_LOG))
        offset = (gain - 1) * scale.offset * scale.unit
    else:
        offset = effects * scale.unit
    values = (history.values - offset[:count]) / gain[:count]
    values[:start] = np.nan
    if scale.multiplies:
        values = np.maximum(values, 0.0)
        doubt = Scenario(1.0, std=std * gain[count:] * scale.offset * scale.unit, relative_std=std)
    else:
        doubt = Scenario(1.0, std=std * scale.unit)
    findings = [Finding(Kind.TRUNCATED, figures=(checks.count(values),))] * truncated
    return Adjustment(values, gain, offset, scenarios=(doubt,), findings=tuple(findings))
