"""Says whether a forecast of days or hours would likely gain from a list of holidays."""

import numpy as np

from xles.core.calendar.averages import scatter
from xles.core.calendar.known import DAY, Stamps, day_of_year
from xles.core.result import Forecast

_FEWEST_DAYS = 60
_FAR = 3.5
_LEAST_DIP = 0.15  # of a usual day
_MOST_ODD = 0.08
_WIDELY_KEPT = (0, 121, 359)  # 1 January, 1 May and 25 December
_MONDAY = 4  # 1 January 1970 was a Thursday


def holidays_would_help(forecast: Forecast, times: Stamps | None) -> bool:
    """True where a few days fall far short of their forecasts, and fall as holidays do: on a date that most
    countries keep, at the same time in another year, or mostly on Mondays."""
    if times is None or forecast.intermittent or any(one.kind == "holiday" for one in forecast.effects):
        return False
    seen = ~np.isnan(forecast.errors)
    days, day = np.unique(times[: len(seen)][seen] // DAY, return_inverse=True)
    if len(days) < _FEWEST_DAYS or np.median(np.diff(days)) > 1:
        return False
    errors, values = (np.bincount(day, own[seen]) for own in (forecast.errors, forecast.values))
    dips = days[-errors > max(_FAR * scatter(errors[values != 0]), _LEAST_DIP * float(np.abs(values).mean()))]
    if not 2 <= len(dips) <= _MOST_ODD * len(days):
        return False
    dips = dips[-200:]
    again = np.isin(dips[:, None] - dips, (364, 365, 366, 371)).any(axis=1)
    later = np.count_nonzero(dips >= days[0] + 364)
    kept = np.isin(day_of_year(dips)[0], _WIDELY_KEPT).any()
    return bool(kept or again.sum() >= max(2, later / 4) or np.mean(dips % 7 == _MONDAY) > 0.5)
