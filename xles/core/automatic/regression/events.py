"""Says what the regression should weigh: level shifts, yearly peaks and dips, and the year itself."""

import numpy as np

from xles.core.automatic.decomposition import Decomposition
from xles.core.automatic.level_shifts import find_shifts
from xles.core.averages import centred_mean, folded, mean
from xles.core.calendar.exogenous import MONTH_STARTS, Stamps, day_of_year
from xles.core.model import Array
from xles.core.robust import robust_std

_SAME_TIME = 0.04  # of a year
_SLIGHT = 0.08  # in logarithms; no smaller peak counts
_AGREEING = 1.5  # standard errors of a correlation
_ODD = 4.0
_CHANCE = 0.04
_MOST_YEARLY = 12
_CUSTOMARY = np.append(MONTH_STARTS[:, None] + [-7, 0, 7, 14, 21], MONTH_STARTS[10] + [22, 25]) % 366
"""The first dates of each month's numbered and last weeks, and of Black Friday's and Cyber Monday's."""


def likely_shifts(parts: Decomposition, year: float) -> list[int]:
    """The rows at which the level shifts. A shift that also comes a `year` of rows away belongs to the
    season."""
    stationary, found = parts.stationary, []
    moves = np.diff(centred_mean(stationary, 3), prepend=np.nan)
    for shift in find_shifts(parts):
        row = int(parts.periods[shift.place])
        near = slice(shift.place - 1, shift.place + 2)
        a_year_off = np.abs(np.abs(parts.periods - row) - year) <= _SAME_TIME * year
        echoes = np.convolve(np.nan_to_num(moves), np.ones(3), "same")[a_year_off] / np.nansum(moves[near])
        if shift.belief > 0.5 and not (echoes > 0.5).any():
            found.append(row)
    return found


def yearly_events(parts: Decomposition, days: Stamps, weekly: bool) -> list[Array]:
    """For each peak or dip that came in two years or more, how likely it is in each row, ahead too.

    It keeps either to a date, as St Valentine's Day does, or to a weekday within seven dates, as Black
    Friday does. Where several such weeks fit the history, the customary ones share the chance.
    """
    rows = parts.periods
    if days[rows[-1]] - days[rows[0]] < 364:
        return []
    residuals = np.full(len(days), np.nan)
    residuals[rows] = parts.residual
    limit, date, found = max(_ODD * robust_std(residuals), _SLIGHT), day_of_year(days)[0], []
    for row in np.argsort(-np.nan_to_num(np.abs(residuals)), kind="stable")[: 4 * _MOST_YEARLY]:
        if not abs(residuals[row]) > limit:
            continue
        apart = (date - date[row] + 183) % 366 - 183
        weeks = (np.abs(apart - np.arange(-3, 4)[:, None]) <= 3) & ((days - days[row]) % 7 == 0)
        rules = weeks if weekly else np.vstack([apart == 0, weeks])
        alike = residuals * np.sign(residuals[row]) > max(limit / 2, abs(residuals[row]) / 3)
        hits = (rules & alike).sum(axis=1)
        misses = (rules & ~np.isnan(residuals)).sum(axis=1) - hits
        luck = ((alike.sum() - hits + 0.1) / len(rows)) ** (hits - 1.0) * np.array([1, *[7] * 7])[
            -len(rules) :
        ]
        scores = np.where(luck < _CHANCE, hits - 2 * misses, 0)
        if scores.max() > 0:
            if not weekly:
                scores = 2 * scores + np.append(
                    True, np.isin((date[row] + np.arange(-6, 1)) % 366, _CUSTOMARY)
                )
            found.append(rules[scores == scores.max()].mean(axis=0))
            residuals[found[-1] > 0] = np.nan
    return found[:_MOST_YEARLY]


def may_be_yearly(values: Array) -> bool:
    """Whether the swings of a series of weeks can be the year's.

    The weeks seen twice must rise and fall together. Where they are too few to tell, swings that come back
    to where they began get the benefit of the doubt, and a ramp, as after a launch, does not.
    """
    lag = 52
    both = np.flatnonzero(~np.isnan(values[lag:] + values[:-lag]))
    if len(both) > 4:
        pair = np.column_stack([values[both], values[both + lag]])
        line = np.column_stack([np.ones(len(both)), both])
        pair = pair - line @ np.linalg.lstsq(line, pair, rcond=None)[0]
        pair = np.clip(pair, -(limit := 2 * robust_std(pair)), limit)
        if pair[:, 0] @ pair[:, 1] * (len(both) - 2) ** 0.5 > _AGREEING * np.linalg.norm(pair, axis=0).prod():
            return True
    months = mean(folded(values, 4), 1)
    months = months[~np.isnan(months)]
    fallen, risen = np.maximum.accumulate(months) - months, months - np.minimum.accumulate(months)
    return len(both) < 0.7 * lag and bool(min(fallen.max(), risen.max()) > np.ptp(months) / 4)
