"""Says whether a forecast of days or hours would likely gain from a list of holidays, or from another."""

from typing import NamedTuple

import numpy as np

from xles.core.automatic.decomposition import decompose_one
from xles.core.calendar.days import weekday
from xles.core.calendar.exogenous import DAY, Stamps, day_of_year
from xles.core.engine.optimiser import Mask
from xles.core.model import Array
from xles.core.result import Forecast

_FEWEST_DAYS = 60
_MOST_OUTLIERS = 0.08  # of the days
_LATEST_OUTLIERS = 200
_A_YEAR_APART = 364, 365, 366, 371
_WIDELY_KEPT = 0, 121, 359  # days of a leap year: 1 January, 1 May and 25 December
_QUIET = 0.6  # of the same weekday in the weeks around
_WEEKS_AROUND = 7 * np.array([-3, -2, -1, 1, 2, 3])
_MOST_QUIET = 0.15  # of the days; where more are, a quiet day says nothing


class QuietDays(NamedTuple):
    numbers: Stamps
    """The days since 1970 on whose weekday there is usually trade."""
    quiet: Mask


def quiet_days(values: Array, times: Stamps) -> QuietDays | None:
    """The days that were closed, blank or far below their weekday. None for weeks and longer periods."""
    days, day = np.unique(times[: len(values)] // DAY, return_inverse=True)
    if len(days) < _FEWEST_DAYS or np.median(np.diff(days)) > 1:
        return None
    totals = np.zeros(days[-1] - days[0] + 1)
    totals[days - days[0]] = np.bincount(day, np.nan_to_num(values))
    around = (days - days[0])[:, None] + _WEEKS_AROUND
    is_inside = (around >= 0) & (around < len(totals))
    usual = np.nanmedian(np.where(is_inside, totals[around % len(totals)], np.nan), axis=1)
    trading = usual > 0
    quiet = (totals[days - days[0]] < _QUIET * usual)[trading]
    return QuietDays(days[trading], quiet) if quiet.any() and quiet.mean() < _MOST_QUIET else None


def holidays_would_help(forecast: Forecast, times: Stamps | None) -> bool:
    """True where a few days are outliers, and fall as holidays do."""
    if times is None or forecast.intermittent or any(effect.kind == "holiday" for effect in forecast.effects):
        return False
    if len(times) < _FEWEST_DAYS or np.diff(times).min() >= 2 * DAY:
        return False
    seen = ~np.isnan(forecast.values)
    days, day = np.unique(times[: len(seen)][seen] // DAY, return_inverse=True)
    if len(days) < _FEWEST_DAYS or np.median(np.diff(days)) > 1:
        return False
    totals = np.full(days[-1] - days[0] + 1, np.nan)
    totals[days - days[0]] = np.bincount(day, forecast.values[seen])
    with np.errstate(all="ignore"):
        parts = decompose_one(totals, 7)
    outlying = parts.outlier > 0
    if any(effect.kind != "event" for effect in forecast.effects):
        # Where drivers move the values, only what the forecast could not explain counts.
        errors = np.bincount(day, np.nan_to_num(forecast.errors[seen]))
        excess = totals[days - days[0]] - parts.untransformed(parts.transformed - parts.residual)
        outlying &= errors * excess > excess * excess / 2
    return any(_like_holidays(days[outlying & (side * parts.residual > 0)], days) for side in (-1, 1))


def _like_holidays(outlying: Stamps, days: Stamps) -> bool:
    """They fall on dates that most countries keep, at the same time in another year, or mostly on Mondays."""
    if not 2 <= len(outlying) <= _MOST_OUTLIERS * len(days):
        return False
    outlying = outlying[-_LATEST_OUTLIERS:]
    recurrences = np.isin(outlying[:, None] - outlying, _A_YEAR_APART).any(axis=1).sum()
    repeated = recurrences >= max(2, np.count_nonzero(outlying >= days[0] + _A_YEAR_APART[0]) / 2)
    kept = np.isin(day_of_year(outlying)[0], _WIDELY_KEPT).sum()
    chances = np.isin(day_of_year(days[days >= outlying[0]])[0], _WIDELY_KEPT).sum()
    on_mondays = np.sum(weekday(outlying) == 0) > max(len(outlying) / 2, 2)
    return bool(kept >= max(chances / 2, 1) or repeated or on_mondays)
