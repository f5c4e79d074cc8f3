"""Says what the regression should weigh: steps in the level, yearly peaks and dips, and the year itself."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from xles.core.calendar.averages import folded, means, running_median, scatter
from xles.core.calendar.known import MONTH_STARTS, Stamps, day_of_year
from xles.core.calendar.scale import SLIGHT
from xles.core.model import Array

_FAR = 5.0
_FEWEST_SINCE = 4
_MOST = 4
_AGREEING = 1.5  # standard errors of a correlation
_ODD = 4.0
_CHANCE = 0.04
_MOST_YEARLY = 12
_CUSTOMARY = np.append(MONTH_STARTS[:, None] + [-7, 0, 7, 14, 21], MONTH_STARTS[10] + [22, 25]) % 366
"""The first dates of each month's numbered and last weeks, and of Black Friday's and Cyber Monday's."""


def likely_steps(values: Array, width: int, year: float) -> list[int]:
    """Where `values` leap and stay. A leap that also comes a `year` of rows away belongs to the season."""
    rows = np.flatnonzero(~np.isnan(values))
    own = values[rows]
    width = min(width, len(own) // 3)
    if width < _FEWEST_SINCE:
        return []
    padded = np.concatenate([own[:width][::-1], own, np.resize(own[-_FEWEST_SINCE:], width)])
    medians = np.median(sliding_window_view(padded, width), axis=1)
    leaps = (medians[width:] - medians[:-width])[: len(own)]
    leaps -= np.median(leaps)
    noise = scatter(np.diff(own)) / 2**0.5
    usual = max(min(float(np.median(np.abs(leaps))) / 0.6745, noise), noise * 2 / width**0.5)
    limit = max(_FAR * usual, SLIGHT)
    left, found = np.abs(leaps), []
    for _ in range(3 * _MOST):
        if left[near := int(left.argmax())] <= limit:
            break
        leap, first = leaps[near], max(near - width, 0)
        left[first : near + width] = 0
        at = (
            first
            + 1
            + int(np.cumsum(np.sign(leap) * (medians[near] + leap / 2 - own[first : near + width])).argmax())
        )
        if min(at, len(own) - at) < _FEWEST_SINCE:
            continue
        lasting = np.median(own[at : at + 4 * width]) - np.median(own[max(at - 4 * width, 0) : at])
        sudden = np.median(own[at : at + _FEWEST_SINCE]) - np.median(own[at - _FEWEST_SINCE : at])
        apart = np.abs(np.abs(rows - rows[at]) - year) <= width
        if min(lasting / leap, sudden / leap) > 0.6 and not (leaps[apart] / leap > 0.5).any():
            found.append(int(rows[at]))
    return sorted(found[:_MOST])


def yearly_events(values: Array, days: Stamps, weekly: bool) -> list[Array]:
    """For each peak or dip that came in two years or more, how likely it is in each row, ahead too.

    It keeps either to a date, as St Valentine's Day does, or to a weekday within seven dates, as Black
    Friday does. Where several such weeks fit the history, the customary ones share the chance.
    """
    rows = np.flatnonzero(~np.isnan(values))
    if days[rows[-1]] - days[rows[0]] < 364:
        return []
    leaps = np.full(len(days), np.nan)
    leaps[rows] = values[rows] - running_median(values[rows], 4 if weekly else 7)
    limit, date, found = max(_ODD * scatter(leaps), SLIGHT), day_of_year(days)[0], []
    for row in np.argsort(-np.nan_to_num(np.abs(leaps)), kind="stable")[: 4 * _MOST_YEARLY]:
        if not abs(leaps[row]) > limit:
            continue
        apart = (date - date[row] + 183) % 366 - 183
        weeks = (np.abs(apart - np.arange(-3, 4)[:, None]) <= 3) & ((days - days[row]) % 7 == 0)
        rules = weeks if weekly else np.vstack([apart == 0, weeks])
        alike = leaps * np.sign(leaps[row]) > max(limit / 2, abs(leaps[row]) / 3)
        hits = (rules & alike).sum(axis=1)
        misses = (rules & ~np.isnan(leaps)).sum(axis=1) - hits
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
            leaps[found[-1] > 0] = np.nan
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
        pair = np.clip(pair, -(limit := 2 * scatter(pair)), limit)
        if pair[:, 0] @ pair[:, 1] * (len(both) - 2) ** 0.5 > _AGREEING * np.linalg.norm(pair, axis=0).prod():
            return True
    months = means(folded(values, 4), 1)
    months = months[~np.isnan(months)]
    fallen, risen = np.maximum.accumulate(months) - months, months - np.minimum.accumulate(months)
    return len(both) < 0.7 * lag and bool(min(fallen.max(), risen.max()) > np.ptp(months) / 4)
