"""Says whether a forecast of days or hours would likely gain from a list of holidays."""

import numpy as np

from xles.core.calendar.averages import running_median, scatter
from xles.core.calendar.known import DAY, Stamps, day_of_year
from xles.core.result import Forecast

_FEWEST_DAYS = 60
_FAR = 3.5
_LEAST_LEAP = 0.15  # of a usual day
_MOST_ODD = 0.08
_WIDELY_KEPT = (0, 121, 359)  # 1 January, 1 May and 25 December
_MONDAY = 4  # 1 January 1970 was a Thursday


def holidays_would_help(forecast: Forecast, times: Stamps | None) -> bool:
    """True where a few days lie far from the same weekday in the weeks around, and fall as holidays do."""
    if times is None or forecast.intermittent or any(one.kind == "holiday" for one in forecast.effects):
        return False
    seen = ~np.isnan(forecast.values)
    days, day = np.unique(times[: len(seen)][seen] // DAY, return_inverse=True)
    if len(days) < _FEWEST_DAYS or np.median(np.diff(days)) > 1:
        return False
    totals, leaps = np.bincount(day, forecast.values[seen]), np.zeros(len(days))
    for weekday in np.unique(days % 7):
        own = days % 7 == weekday
        leaps[own] = totals[own] - running_median(totals[own], 2)
    # Where drivers move the values, only what the forecast could not explain is odd.
    errors = np.bincount(day, np.nan_to_num(forecast.errors[seen])).astype(float)
    noise = min(scatter(leaps[totals != 0]), scatter(errors[totals != 0]))
    limit = max(_FAR * noise, _LEAST_LEAP * float(np.abs(totals).mean()))
    leaps = errors if forecast.effects else leaps
    return any(_like_holidays(days[sign * leaps > limit], days) for sign in (-1, 1))


def _like_holidays(odd: Stamps, days: Stamps) -> bool:
    """They fall on dates that most countries keep, at the same time in another year, or mostly on Mondays."""
    if not 2 <= len(odd) <= _MOST_ODD * len(days):
        return False
    odd = odd[-200:]
    again = np.isin(odd[:, None] - odd, (364, 365, 366, 371)).any(axis=1).sum()
    kept, chances = (np.isin(day_of_year(own)[0], _WIDELY_KEPT).sum() for own in (odd, days[days >= odd[0]]))
    repeated = again >= max(2, np.count_nonzero(odd >= days[0] + 364) / 2)
    return bool(kept >= max(chances / 2, 1) or repeated or np.sum(odd % 7 == _MONDAY) > max(len(odd) / 2, 2))
