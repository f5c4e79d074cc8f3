"""Zeros that may keep to the year, but have not come often enough to be a closure."""

import numpy as np

from xles.core.automatic.adjustment import Scenario
from xles.core.automatic.history import History
from xles.core.calendar.grid import YEAR, Grid
from xles.core.demand import chance_of_none
from xles.core.engine.optimiser import Mask
from xles.core.robust import ramp

# Chances, set by judgement so that 80% bounds reach the other case and the forecast stays near the likelier.
_OUT_AGAIN = 0.15  # after a stock-out at that time in both of the last two years
_MOST_OF_YEAR = 0.4  # A longer break overlaps itself, or any other, by its mere length.
_SEASONAL = 0.12  # for a lone spell of sales
_MORE_IF_SEEN_EMPTY = 0.18  # where the rest of the year was empty before the spell too
_SEEN_EMPTY = 0.5, 0.9  # shares of the rest of the year
_OVERDUE = 0.3  # of the spell's sales; once their time has passed with none, it was no season
_SIZE_VARIES = 0.4
_LIKELY_YEARS = 12, 52, 365


def stock_outs_again(history: History, stock_out: Mask) -> list[Scenario]:
    """For the periods that were out of stock in both of the last two years."""
    count = len(stock_out)
    chance = np.zeros(history.horizon)
    for year in (year for year in _years(history.grid) if year < count):
        two_years = np.append(np.zeros(year, dtype=bool), stock_out)[-2 * year :].reshape(2, year)
        if two_years.mean(axis=1).max() <= _MOST_OF_YEAR:
            chance[np.resize(two_years.all(axis=0), history.horizon)] = _OUT_AGAIN
    return [Scenario(chance, gain=0.0, takes_sides=True)] if chance.any() else []


def spell_again(history: History, first: int, stop: int, doubt: float) -> Scenario | None:
    """The sales from `first` to `stop`, a year on, if they may be a season that was seen once. `doubt` is the
    chance that demand does not simply resume."""
    years = _years(history.grid)
    year = next((year for year in years if 2 * (stop - first) <= year), None)
    if year is None or not doubt:
        return None
    spell = np.nan_to_num(history.values[first:stop])
    count = len(history.values)
    seen_empty = ramp(first / (year - len(spell)), *_SEEN_EMPTY)
    chance = _SEASONAL + _MORE_IF_SEEN_EMPTY * seen_empty
    if len(years) > 1:  # The year's length is a guess, which only the zeros before the spell bear out.
        chance *= seen_empty
    overdue = spell[: max(count - first - year, 0)].sum() / spell.sum()
    chance *= doubt * ramp(overdue, _OVERDUE, 0.0) * (1 - chance_of_none(spell[spell > 0]))
    if not chance:
        return None
    one_year = np.append(spell, np.zeros(year - len(spell)))
    ahead = one_year[(np.arange(count, history.periods) - first) % year]
    return Scenario(float(chance), shift=ahead, std=_SIZE_VARIES * ahead, lasting=True, takes_sides=True)


def _years(grid: Grid) -> tuple[int, ...]:
    """The periods in a year, or in the season that was given; or else the lengths that it may well have."""
    if grid.dated and grid.yearly and grid.spans is not None:
        weekdays = len(np.unique(grid.spans[0] % 7))
        return (round(YEAR / 7) * weekdays * grid.day,)
    if grid.season is None:
        return _LIKELY_YEARS
    return (grid.season,) if grid.season > 1 else ()
