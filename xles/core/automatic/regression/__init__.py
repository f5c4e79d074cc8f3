"""Takes out what the year, the month, long seasons, holidays and drivers do to a series."""

from collections.abc import Mapping, Sequence

import numpy as np

from xles.core import checks
from xles.core.automatic.adjustment import Adjustment, Scenario
from xles.core.automatic.drivers import FEWEST_VALUES, Driver
from xles.core.automatic.history import History
from xles.core.automatic.regression.effects import Regression
from xles.core.automatic.regression.fitting import EFFECTS, Covariates, Problem
from xles.core.automatic.scale import Scale, best_scale
from xles.core.averages import centred_mean
from xles.core.calendar.days import MONDAY_TO_FRIDAY, Days, merged, weekday
from xles.core.calendar.events import Event, listed_events
from xles.core.calendar.exogenous import Stamps
from xles.core.calendar.grid import Grid
from xles.core.engine.optimiser import Mask
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.seasonality.detection import season_length

_MOST_ROWS = 1830  # five years, where the rows are days
_MOST_CELLS = 100_000
_FEWEST_CYCLES = 4
_MOST_PLACES = 60

# For intermittent series, whose effects are measured as shares of the local mean. Set on M5.
_LOCAL_WEEKS = 13
_OVERALL_SHARE = 0.1
_LEAST_LUMPY_GAIN = 0.3
_LARGEST_LOG = 20

# Set on simulations and the orange juice.
_AMOUNTS_HANDICAP = 0.03  # in log likelihood for each value, as most business series multiply
_BEYOND_STD = 0.4  # of what a driver adds beyond the values seen, as a share of it


def measure(history: History, holidays: Mapping[str, Stamps], drivers: Sequence[Driver]) -> Regression | None:
    """None where there is nothing to measure, or too little to measure it on."""
    grid = history.grid
    day = history.grid.day
    if not (grid.yearly or grid.longer or holidays or drivers):
        return None
    if np.count_nonzero(np.abs(history.values) > 0) < FEWEST_VALUES:
        if holidays or drivers:
            history.note(Finding(Kind.TOO_FEW_FOR_EFFECTS))
        return None
    seen = np.flatnonzero(~np.isnan(history.values))
    most_rows = max(
        min(_MOST_ROWS, _MOST_CELLS // day), _FEWEST_CYCLES * round(max((grid.week, *grid.longer)))
    )
    first_row = int(seen[seen // day > seen[-1] // day - most_rows][0]) // day
    start = first_row * day
    grid = grid.from_row(first_row)

    def on_grid(figures: Array, fill: float) -> Array:
        return np.append(figures[start:], np.full(grid.rows * day + start - len(figures), fill))

    values = on_grid(history.values, np.nan)
    closed: Mask = np.zeros(len(values), dtype=bool)
    regular = closed
    if closures := history.closures:
        closed = on_grid(closures.closed.astype(float), 0.0) > 0
        regular = on_grid(closures.regular.astype(float), 0.0) > 0
    drivers = [driver._replace(values=on_grid(driver.values, np.nan)) for driver in drivers]
    usable = [driver for driver in drivers if checks.count(driver.values + values) >= FEWEST_VALUES]
    closed_days = _unusual_closures(grid, closed & ~regular)
    events = _holiday_events(history, holidays)
    covariates = Covariates(
        grid, _places(history), events, usable, closed_days, _open_days(history, grid, holidays)
    )
    lumpy = day == 1 and history.intermittency > 0
    problem = _lumpy_problem(values, covariates) if lumpy else _problem(values, covariates)
    fit = problem.solve()
    return Regression(history, start, values, problem.scale, lumpy, fit, holidays, drivers, closed, regular)


def _lumpy_problem(values: Array, covariates: Covariates) -> Problem:
    """Effects are measured as shares of the local mean, and then stand in for their logarithms."""
    scale = Scale(float(np.nanmean(values)), 0.0)
    local = np.nan_to_num(centred_mean(values, _LOCAL_WEEKS * covariates.grid.week))
    level = local + _OVERALL_SHARE * (scale.unit - local)
    return Problem(values / level, covariates, scale, level / scale.unit)


def _problem(values: Array, covariates: Covariates) -> Problem:
    """Where a driver may account for much of the movement, shares and amounts are both tried."""
    scale = best_scale(values, covariates.grid.day * covariates.places)
    scales = [scale]
    if (
        covariates.grid.day == 1
        and np.nanmin(values) > 0
        and not all(driver.flag for driver in covariates.drivers)
    ):
        scales.append(Scale(scale.unit) if scale.multiplies else Scale(scale.unit, 0.0))
    problems = [Problem(one.onto(values), covariates, one) for one in scales]
    return min(problems, key=_cost) if len(problems) > 1 else problems[0]


def _cost(problem: Problem) -> float:
    """Minus the Laplace log likelihood of a residual, with the transform's Jacobian."""
    size = float(np.log(np.nanmean(np.abs(problem.rough.residuals)) + 1e-12))
    return size + (float(np.nanmean(problem.points)) if problem.scale.multiplies else _AMOUNTS_HANDICAP)


def _holiday_events(history: History, holidays: Mapping[str, Stamps]) -> list[Event]:
    """In months and quarters, only a holiday that moves can be told from the season."""
    events = listed_events(holidays)
    if not history.grid.by_month:
        return events
    today = history.grid.day_after(len(history.values))
    return [event for event in events if event.moves(today)]


def _unusual_closures(grid: Grid, closed: Mask) -> Stamps:
    if grid.spans is None or not grid.dated:
        return merged([])
    days = np.asarray(closed.reshape(-1, grid.day).any(axis=1))
    return grid.spans[0, days]


def _open_days(history: History, grid: Grid, holidays: Mapping[str, Stamps]) -> list[Mask]:
    """The working days, and the days on which the business opens if those differ. They go by rule, and so
    are known to the end of a month that the horizon only begins."""
    if grid.spans is None or not grid.yearly:
        return []
    days = Days(grid.spans)
    working = days.on(MONDAY_TO_FRIDAY, but=merged(holidays.values()))
    if not grid.dated:
        return [working]
    is_open = days.on(set(weekday(grid.spans[0]).tolist()))
    if closures := history.closures:
        is_open &= ~closures.by_rule(days.numbers, holidays)
    past = days.numbers < history.grid.day_after(len(history.values))
    return [is_open] if (is_open == working)[past].all() else [is_open, working]


def _places(history: History) -> int:
    """The rows in the short season, whose means are fitted beside the effects."""
    grid = history.grid
    if grid.cycle > 1 or grid.yearly:
        return grid.week
    places = grid.season or season_length(history.values)
    return places if 2 * places <= len(history.values) and places <= _MOST_PLACES else 1


def effects_of(regression: Regression) -> Adjustment | None:
    history = regression.history
    start = regression.start
    scale = regression.scale
    fit = regression.fit
    count = len(history.values)
    seen = ~np.isnan(regression.values)
    history.note(*regression.findings())
    truncated = checks.count(history.values[:start]) > 0
    if not (fit.has(*EFFECTS) or regression.moved_hours.any() or truncated):
        return None
    effects = fit.part(*EFFECTS) + regression.moved_hours
    beyond = regression.extrapolated()
    effects = np.append(np.zeros(start), effects + beyond - effects[seen].mean())[: history.periods]
    added = beyond
    if scale.multiplies and not regression.lumpy:
        # What a fall takes off counts as a share of what is left, so that the bounds stay open near 0.
        added = np.where(beyond < 0, np.expm1(-beyond), beyond)
    std = np.sqrt(fit.variance() + (_BEYOND_STD * added) ** 2)[count - start : history.periods - start]

    gain = np.ones(len(effects))
    offset = np.zeros(len(effects))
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
        uncertainty = Scenario(
            1.0, std=std * gain[count:] * scale.offset * scale.unit, relative_std=std, lasting=True
        )
    else:
        uncertainty = Scenario(1.0, std=std * scale.unit, lasting=True)
    findings = (Finding(Kind.TRUNCATED, figures=(checks.count(values),)),) if truncated else ()
    return Adjustment(values, gain, offset, scenarios=(uncertainty,), findings=findings)
