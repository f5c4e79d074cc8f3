"""Each series' outlook: where its weeks, quarters and years will end up."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xles.core.findings import Kind
from xles.core.model import Array
from xles.core.notes import Note, Weight
from xles.core.outlook import Outlook, Spread, Stretch, intervals, quotient, spread_of, unbounded
from xles.periods.calendar import Calendar, Counter
from xles.periods.windows import Step, Window, Windows, possible_steps, same_step
from xles.reading import Series
from xles.reading.totals import origin
from xles.study.fine.gathering import count_before
from xles.study.outlook_windows import ahead_of, window_at, windows_for
from xles.study.plan import Plan
from xles.study.series import Calculation, Study
from xles.study.totals.histories import filled

_BOUNDED_AT_ONCE = 20_000
"""Windows times periods ahead. All at once would take memory as the square of the horizon."""

DRIVERS_END = Note(
    "The outlook runs on beyond the drivers, and takes them at their usual values there.",
    "To use your own, add rows with their values up to the end of the running period.",
    Weight.GUESS,
)


class OutlookRow(NamedTuple):
    window: Window
    figures: Outlook
    gaps: int
    """The past periods of the window that have no value, and are estimated in its actual."""
    before_start: int
    """Those that came before the series began, and count for nothing."""
    budget: float = math.nan
    variance: float = math.nan
    """How much better than the budget the outlook is: higher, or for a cost lower."""
    chance: float = math.nan
    """Of doing as well as the budget."""
    divisor: float = 1.0
    """What the outlook's sum is divided by: the periods of an average, or the denominator of a ratio."""
    share_before_start: float = 0.0


_Estimator = Callable[[Window], tuple[Outlook, Spread, float]]
"""Gives a window's figures without their bounds, what those follow from, and the outlook's divisor."""


def outlook_of(study: Study, plan: Plan) -> list[OutlookRow]:
    """Step by step, and in order of time. Windows that were over before the series began are left out."""
    counter = counted_in(study, plan)
    windows = windows_of(counter, plan)
    if not windows:
        return []
    rows = []
    spreads: list[Spread] = []
    bounds = []
    source = source_of(study)
    with np.errstate(all="ignore"):
        estimate = _as_ratio(ratio) if (ratio := source.ratio) else _as_sum(source)
        for window in windows:
            counted = (
                window if source is counter else window_at(ahead_of(source.series), window, plan.year_starts)
            )
            stretch = counted.stretch
            if stretch.stop <= -len(source.values):
                continue
            figures, spread, divisor = estimate(counted)
            if len(spreads) * len(spread.distribution.centre) > _BOUNDED_AT_ONCE:
                bounds += intervals(spreads, plan.confidence)
                spreads = []
            spreads.append(spread)
            before_start = max(-len(source.values) - stretch.first, 0)
            gaps = int(np.isnan(stretch.past(source.values)[0]).sum()) - before_start
            budget = budget_over(study, window, plan)
            variance = budget - figures.outlook if study.is_cost else figures.outlook - budget
            chance = spread.chance(budget, is_ceiling=study.is_cost)
            unseen = before_start / len(stretch.shares)
            rows.append(
                OutlookRow(window, figures, gaps, before_start, budget, variance, chance, divisor, unseen)
            )
        if spreads and source is study and not ratio:
            horizon = Spread(0.0, spreads[0].distribution, np.ones(study.horizon))
            bounds += intervals([*spreads, horizon], plan.confidence)
            study.result.keep_bounds(horizon.distribution, of_total=bounds.pop())
        else:
            bounds += intervals(spreads, plan.confidence)
    return [
        row._replace(figures=row.figures._replace(lower=lower, upper=upper))
        for row, (lower, upper) in zip(rows, bounds, strict=True)
    ]


def counted_in(study: Study, plan: Plan) -> Study:
    """The study whose periods its windows count. Quarters and years show how far they have got in months."""
    return source_of(study) if same_step(study.series.periods, plan.year_starts) else study


def windows_of(study: Study, plan: Plan) -> tuple[Window, ...]:
    reach = len((study.extended or study.result).forecast)
    return windows_for(ahead_of(study.series), plan.outlook_steps, plan.year_starts, reach, plan.years_back)


def ratio_over(ratio: Calculation, stretch: Stretch, earlier: Stretch, confidence: float) -> Outlook:
    """For any stretch of periods. Its `last_year` is that of the `earlier` ones."""
    with np.errstate(all="ignore"):
        figures, spread, _ = _as_ratio(ratio)(Window("year", "", "", "", stretch, earlier, number=0))
        [(lower, upper)] = intervals([spread], confidence)
    return figures._replace(lower=lower, upper=upper)


def budget_over(study: Study, window: Window, plan: Plan) -> float:
    """NaN unless the budget covers the whole window. A year's budget is never shared among its quarters."""
    if (ratio := study.ratio) and all(term.budget for term, _ in ratio.terms):
        above, below = (budget_over(term, window, plan) for term, _ in ratio.terms)
        return quotient(float(ratio.factors[0]) * above, below)
    if not (budget := study.budget):
        return math.nan
    stretch = _budget_stretch(budget.periods, window.step, plan.year_starts, window.number)
    if not stretch.shares.size or stretch.first < 0 or stretch.stop > len(budget.values):
        return math.nan
    amount = float(budget.values[stretch.first : stretch.stop] @ stretch.shares)
    if not study.series.adds_up:
        return amount / float(stretch.shares.sum())
    return amount if window.step in possible_steps(budget.periods) or stretch.shares.min() == 1 else math.nan


@lru_cache(maxsize=1024)
def _budget_stretch(periods: Calendar | Counter, step: Step, year_starts: int, number: int) -> Stretch:
    return Windows(periods, step, year_starts).stretch(number)


def source_of(study: Study) -> Study:
    """Its fine study, where that comes to the same sums.

    A month has its weeks by their dates, and a window by their days. And a period that counts as finished
    has nothing to come, though its last days have no values.
    """
    fine = study.fine
    if not (fine and (below := fine.series.calendar) and (above := study.series.calendar)):
        return study
    is_weeks = below.frequency.unit == "day" and below.frequency.step > 1
    stops_short = count_before(below, above, len(study.values)) > len(fine.values)
    return study if is_weeks or stops_short else fine


def _as_sum(study: Study) -> _Estimator:
    history = history_of(study)
    distribution = (study.extended or study.result).distribution()
    point = distribution.point
    adds_up = study.series.adds_up

    def estimate(window: Window) -> tuple[Outlook, Spread, float]:
        figures = unbounded(history, point, window.stretch, window.year_before, adds_up)
        if study.so_far and adds_up and window.stretch.stop > 0:
            happened = study.so_far * float(window.stretch.ahead[0])
            figures = figures._replace(actual=figures.actual + happened, forecast=figures.forecast - happened)
        spread = spread_of(history, distribution, window.stretch, adds_up)
        return figures, spread, spread.divisor

    return estimate


def _as_ratio(ratio: Calculation) -> _Estimator:
    """A margin's quarter is the quarter's profit over its revenue, not the average of three margins."""
    terms = [(history_of(term), term.result.forecast) for term, _ in ratio.terms]
    reach = len(terms[0][1])

    def estimate(window: Window) -> tuple[Outlook, Spread, float]:
        above, below = (unbounded(*term, window.stretch, window.year_before) for term in terms)
        figures = Outlook._make(map(quotient, (ratio.factors[0] * np.array(above)).tolist(), below))
        gains = ratio.ratio_gains(np.full(reach, figures.outlook), np.full(reach, below.outlook))
        errors = ratio.joint.combined(np.nan_to_num(gains), np.zeros(reach))
        return figures, Spread(figures.outlook, errors, window.stretch.ahead), below.outlook

    return estimate


def history_of(study: Study) -> Array:
    """With estimates in its gaps. Those of a subtotal follow from those of its lines."""
    calculation = study.calculation
    if not calculation or calculation.is_ratio or not np.isnan(study.values).any():
        return filled(study)
    end = origin(study.series)
    from_lines = np.zeros(len(study.values))
    for term, factor in (*calculation.terms, *calculation.ended):
        history = np.append(history_of(term), np.zeros(end - origin(term.series)))[-len(from_lines) :]
        from_lines[-len(history) :] += factor * history
    return np.where(np.isnan(study.values), from_lines, study.values)


def with_drivers_to_reach(series: Series, plan: Plan) -> Series:
    """Drivers that cover the horizon go on as blanks, so that forecasting further changes nothing in it."""
    if not series.drivers or plan.reach == plan.horizon:
        return series
    end = len(series.values) - series.unfinished
    drivers = dict(series.drivers)
    for name, values in drivers.items():
        if end + plan.horizon <= len(values) < end + plan.reach:
            drivers[name] = np.append(values, np.full(end + plan.reach - len(values), np.nan))
    return replace(series, drivers=drivers)


def outruns_drivers(study: Study) -> bool:
    """Whether its drivers are known over the horizon, but not as far as the outlook goes."""
    study = study.modelled
    if study.extended is None:
        return False
    end = len(study.values) + study.horizon
    blanks = (one for one in study.extended.findings if one.kind is Kind.DRIVER_BLANK_AHEAD)
    return any(finding.periods[0] >= end for finding in blanks)
