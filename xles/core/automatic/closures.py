"""Finds when the business is closed, so that those periods teach nothing and are forecast as 0.

A closure is a set of periods whose latest occurrences were all empty, more often than luck would have it:
those that a flag marks, a place in the season, a listed holiday, or a date.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from xles.core.automatic.adjustment import Adjustment, Scenario
from xles.core.automatic.drivers import Driver
from xles.core.automatic.history import Closures, History
from xles.core.averages import folded, mean
from xles.core.calendar.days import weekday
from xles.core.calendar.events import holiday_counts
from xles.core.calendar.exogenous import Stamps, day_of_year
from xles.core.calendar.grid import Grid
from xles.core.engine.optimiser import Mask
from xles.core.findings import Finding, Kind, about
from xles.core.model import Array
from xles.core.robust import ramp, runs
from xles.core.seasonality.zeros import ClosedPlaces, closed_places

# Set on the simulated histories, Rossmann and M5.
_SIGNIFICANT = 0.02  # zeros that luck would line up more often than this are no rule
_SIGNIFICANT_IF_LISTED = 0.1
_NEARLY_ALWAYS = 0.97
_LATEST_HOLIDAYS = 4
_NEW_RULE = 3  # times in a row; two empty days a week apart may be Christmas and New Year
_NEW_OPENING = 2  # sales at a place that had none
_RARE_ZEROS = 0.2
_LATEST_SEASONS = 8  # over which the sales at a closed place are averaged
_STRAY_SALE = 2.0, 5.0  # times the next largest sale out of season
_SALE_SIZE_STD = 0.5  # of a sale at a closed place, as a share of its size
_LEAST_CHANCE = 0.025  # of such a sale; below it the bounds stay at 0
_LONG_BREAK = 7  # days
_YEAR = 365
_OFTEN_CLOSED = [0, 359]  # days of a leap year: on 1 January and 25 December, one zero is enough
_RARE_ENOUGH_FOR_ONCE = 0.05
_WEEK = 7


def closures(
    history: History, holidays: Mapping[str, Stamps], drivers: Sequence[Driver]
) -> Adjustment | None:
    grid = history.grid
    count = len(history.values)
    if np.fmin.reduce(history.values) != 0 or not np.fmax.reduce(history.values) > 0:
        return None
    values = np.append(history.values, np.full(history.horizon, np.nan))

    def without(closed: Mask) -> Array:
        return np.where(closed, np.nan, values)

    flagged, flags = _by_flags(values, drivers)
    places = _by_place(without(flagged)[:count], grid)
    always = np.resize(places.closed, len(values)) if places else np.zeros(len(values), dtype=bool)
    cycle = grid.cycle if grid.cycle > 1 else grid.season or _WEEK
    changed, changes = _by_new_hours(without(flagged | always), cycle, grid.day)
    regular = always | changed
    irregular = flagged
    names = frozenset[str]()
    weekdays = tuple[int, ...]()
    dates = tuple[int, ...]()
    if holidays:
        listed, names = _by_holidays(without(irregular | regular), grid, holidays)
        irregular = irregular | listed
    if grid.dated and grid.spans is not None:
        weekdays = _closed_weekdays(regular[:count], grid)
        dates = _by_dates(without(irregular | regular), grid)
        on_date = np.isin(day_of_year(grid.spans[0])[0], dates)
        irregular = irregular | np.repeat(on_date, grid.day)[: len(values)]
    irregular &= ~(values > 0) & ~regular
    closed = regular | irregular
    if not closed.any() or not (without(closed) > 0).any():
        return None
    season = len(places.closed) if places else 1
    history.closures = Closures(closed, regular, season, names, flags, weekdays, dates)

    findings = [Finding(Kind.CLOSED_BY_FLAG, (), (name,), (closes,)) for name, closes in flags.items()]
    findings += about(Kind.OPENING_CHANGED, changes)
    findings += about(Kind.CLOSED_AHEAD, irregular[count:], count)
    cleaned = history.values
    scenarios = []
    if places:
        findings.append(Finding(Kind.CLOSED_PLACES, figures=(places.closed.sum(), len(places.closed))))
        cleaned = _without_stray_sale(cleaned, always[:count])
        scenarios = _sales_when_closed(cleaned, places, always[count:] & ~flagged[count:])
    stray = np.abs(cleaned - history.values) > 0
    return Adjustment(
        without(closed)[:count],
        gain=np.where(closed, 0.0, 1.0),
        cleaned=cleaned,
        unusual=stray,
        scenarios=tuple(scenarios),
        findings=(*findings, *about(Kind.SALE_OUT_OF_SEASON, stray)),
    )


def _zero_rate(values: Array) -> float:
    """The share of zeros, with half a zero added so that it is never 0."""
    return float(((values == 0).sum() + 0.5) / ((values >= 0).sum() + 1))


def _by_flags(values: Array, drivers: Sequence[Driver]) -> tuple[Mask, dict[str, bool]]:
    closed = np.zeros(len(values), dtype=bool)
    flags = {}
    for driver in (driver for driver in drivers if driver.flag):
        for closes in True, False:
            marked = driver.values[: len(values)] == closes
            empty = values[marked & ~closed & (values >= 0)] == 0
            p_value = _zero_rate(values[~marked & ~closed]) ** empty.sum()
            if empty.size and empty.mean() > _NEARLY_ALWAYS and empty[-1] and p_value < _SIGNIFICANT:
                closed |= marked
                flags[driver.name] = closes
    return closed, flags


def _by_place(values: Array, grid: Grid) -> ClosedPlaces | None:
    if grid.day > 1:  # A quiet hour is not a closed one.
        week = closed_places(values, grid.cycle, exact=True) if len(values) >= 2 * grid.cycle else None
        return week or closed_places(values, grid.day, exact=True)
    return closed_places(values, grid.week if grid.week > 1 else grid.season)


def _by_new_hours(values: Array, cycle: int, day: int) -> tuple[Mask, Mask]:
    """The periods at places that have closed lately, or had nothing until they opened; and where each
    changed."""
    table = folded(values, cycle)
    sold = table > 0
    # A season in which nothing happened at all says nothing of any one place in it.
    empty = (table == 0) & sold.any(axis=1, keepdims=True)
    none = np.zeros(len(values), dtype=bool)
    if not ((sold.sum(axis=0) >= _NEW_OPENING) & (empty.sum(axis=0) >= _NEW_RULE)).any():
        return none, none
    sales_so_far = sold.cumsum(axis=0)
    sales_to_come = sold[::-1].cumsum(axis=0)[::-1]
    # A place's first and last sales are left out: they bound this span, so could not have been zeros.
    trading = (sales_so_far > sold) & (sales_to_come > sold)
    zero_rate = ((empty & trading).sum() + 0.5) / (((empty | sold) & trading).sum() + 1)
    if zero_rate >= _RARE_ZEROS:
        return none, none
    if day > 1:  # A quiet hour's zeros are likely, however busy the others are.
        zero_rate = np.maximum(zero_rate, (empty & trading).sum(axis=0) / np.maximum(trading.sum(axis=0), 1))
    zeros_by_cycle = np.count_nonzero(empty & trading, axis=1)
    seen_by_cycle = np.count_nonzero((empty | sold) & trading, axis=1)
    before_first = sales_so_far == 0
    after_last = sales_to_come == 0
    closed = np.zeros_like(empty)
    for stretch, fewest_sales in (before_first, _NEW_OPENING), (after_last, _NEW_RULE):
        silent = empty & stretch
        run = silent.sum(axis=0)
        # Zeros are also as likely as they were at the other places in those same cycles.
        chance = np.maximum(zero_rate, zeros_by_cycle @ silent / np.maximum(seen_by_cycle @ silent, 1))
        is_rule = (
            (run >= _NEW_RULE) & (sold.sum(axis=0) >= fewest_sales) & (chance**run < _SIGNIFICANT / _WEEK)
        )
        # Where most places fell silent together, it is demand that has faded or begun.
        if is_rule.mean() < 0.5:
            closed |= stretch & is_rule & (chance < _RARE_ZEROS)
    changes = np.zeros_like(closed)
    changes[1:] = closed[1:] != closed[:-1]
    return closed.ravel()[: len(values)], changes.ravel()[: len(values)]


def _by_holidays(values: Array, grid: Grid, holidays: Mapping[str, Stamps]) -> tuple[Mask, frozenset[str]]:
    assert grid.spans is not None
    counts = holiday_counts(grid.spans, holidays)
    by_cell = {name: np.repeat(by_row, grid.day)[: len(values)] for name, by_row in counts.items()}
    days = {name: count >= _days_that_close(count, values) for name, count in by_cell.items()}
    none = np.zeros(len(values), dtype=bool)
    zero_rate = _zero_rate(values[~np.logical_or.reduce([none, *days.values()])])
    empty = {name: values[marked & (values >= 0)] == 0 for name, marked in days.items()}
    tried = {name for name, zeros in empty.items() if zeros.size}
    names = {
        name
        for name in tried
        if empty[name][-_LATEST_HOLIDAYS * grid.day :].all()
        and zero_rate ** empty[name].size < _SIGNIFICANT_IF_LISTED
    }
    if grid.dated and len(tried) > 1 and names == tried:  # One that was never seen takes after the others.
        names = set(days)
    return np.logical_or.reduce([none, *(days[name] for name in names)]), frozenset(names)


def _days_that_close(counts: Array, values: Array) -> float:
    """A week or a month is closed by as many of a holiday's days as have closed one before."""
    emptied = counts[(counts > 0) & (values == 0)]
    return float(emptied.min()) if emptied.size else 1.0


def _closed_weekdays(regular: Mask, grid: Grid) -> tuple[int, ...]:
    """As of the last whole week of the history."""
    assert grid.spans is not None
    rows = len(regular) // grid.day
    all_day = np.asarray(regular[: rows * grid.day].reshape(rows, grid.day).all(axis=1))
    days = grid.spans[0, :rows]
    return tuple(weekday(days[-grid.week :][all_day[-grid.week :]]).tolist())


def _by_dates(values: Array, grid: Grid) -> tuple[int, ...]:
    """Dates that had nothing in each of the latest years, such as 25 December or a winter's break."""
    assert grid.spans is not None
    totals = mean(folded(values, grid.day), 1)
    totals, breaks = _without_stock_outs(totals, grid.spans[0])
    zero_rate = _zero_rate(totals[~breaks])
    if zero_rate > _RARE_ZEROS:
        return ()
    dates, years = day_of_year(grid.spans[0])
    table = np.full((int(years[-1] - years[0]) + 1, 366), np.nan)
    table[years - years[0], dates] = totals
    since_last_sale = np.cumsum(table[::-1] > 0, axis=0)[::-1] == 0
    run = ((table == 0) & since_last_sale).sum(axis=0)
    closed = (run > 1) & (zero_rate**run * 366 < _SIGNIFICANT_IF_LISTED * np.count_nonzero(run > 1))
    closed[_OFTEN_CLOSED] |= (run[_OFTEN_CLOSED] > 0) & (zero_rate < _RARE_ENOUGH_FOR_ONCE)
    # Weekends and the leap day hide some dates of a break, so it takes in those with no sale since.
    for first, stop in runs((run > 0) | np.isnan(table).all(axis=0)):
        if (sure := first + np.flatnonzero(closed[first:stop])).size > 1:
            closed[sure[0] : sure[-1]] = True
            if len(sure) >= _LONG_BREAK:
                closed[first:stop] |= run[first:stop] > 0
    return tuple(np.flatnonzero(closed).tolist())


def _without_stock_outs(totals: Array, days: Stamps) -> tuple[Array, Mask]:
    """Leave out each long break, unless it began and ended at about the same time in another year and is not
    overdue. Returns the days' totals, and which lie in the breaks that stay."""
    seen = np.flatnonzero(~np.isnan(totals))
    edges = [(seen[first], seen[stop - 1]) for first, stop in runs(totals[seen] == 0)]
    rows = np.array([edge for edge in edges if days[edge[1]] - days[edge[0]] >= _LONG_BREAK], dtype=np.intp)
    totals = totals.copy()
    breaks = np.zeros(len(totals), dtype=bool)
    if not rows.size:
        return totals, breaks
    start, end = days[rows].T
    today = days[seen[-1]]
    starts_alike = np.abs(start[:, None] - start - _YEAR) <= _LONG_BREAK
    ends_alike = (np.abs(end[:, None] - end - _YEAR) <= _LONG_BREAK) | (end[:, None] == today)
    follows = starts_alike & ends_alike
    recurs = today <= start + _YEAR + _LONG_BREAK
    recurs &= follows.any(axis=1)
    for later in reversed(range(len(rows))):
        recurs |= recurs[later] & follows[later]
    for (first, last), is_yearly in zip(rows, recurs, strict=True):
        if is_yearly:
            breaks[first : last + 1] = True
        else:
            totals[first : last + 1] = np.nan
    return totals, breaks


def _without_stray_sale(values: Array, closed: Mask) -> Array:
    sales = np.where(closed & (values > 0), values, 0.0)
    second, largest = np.sort(sales)[-2:]
    cleaned = values.copy()
    cleaned[sales.argmax()] += ramp(largest / second, *_STRAY_SALE) * (second - largest)
    return cleaned


def _sales_when_closed(values: Array, places: ClosedPlaces, ahead: Mask) -> list[Scenario]:
    """A closed place keeps any trickle that it had lately, and may yet prove to be open."""
    season = len(places.closed)
    count = len(values)
    latest = folded(values, season)[-_LATEST_SEASONS:]
    place = np.arange(count, count + len(ahead)) % season
    sales = np.where(latest > 0, latest, np.nan)
    trickle = np.nan_to_num(mean(np.sign(latest)))[place] * ahead
    size = np.nan_to_num(mean(sales))[place]
    scenarios = [Scenario(trickle, shift=size, relative_std=_SALE_SIZE_STD)] if trickle.any() else []
    chance_open = np.maximum(places.chance_open[place] - _LEAST_CHANCE, 0.0) * ahead
    usual = float(np.nanmin(np.append(mean(sales)[~places.closed], np.nanmax(values))))
    if chance_open.any():
        scenarios.append(Scenario(chance_open, gain=0.0, shift=usual, takes_sides=True))
    # One zero confirms nothing: it cannot rule out a sale in every second season.
    unconfirmed = (np.count_nonzero(latest >= 0, axis=0) < 2)[place] & ahead
    if unconfirmed.any():
        scenarios.append(Scenario(1.0, std=unconfirmed * usual / 2))
    return scenarios
