"""Where the Plan of hours goes by the day: what its labels cover, and how a day's number is scored."""

import math
import re
from collections.abc import Sequence

import numpy as np

from xles.study.previous.record import Outcome, Past

_DAY = re.compile(r"\d{4}-\d\d-\d\d")


def is_day(label: str) -> bool:
    return bool(_DAY.fullmatch(label))


def day_of(label: str) -> str:
    """Of an hour. Any other period keeps its label."""
    day, _, _ = label.partition(" ")
    return day if is_day(day) else label


def forecasts_of(past: Past, label: str) -> list[float]:
    """What the Plan may have shown as a period's forecast: for a day of hours, their sum or their average."""
    if label in past.periods:
        return [past.forecast[past.periods.index(label)]]
    days = [day_of(period) for period in past.periods]
    figures = [figure for day, figure in zip(days, past.forecast, strict=True) if day == label]
    if not figures:
        return []
    if begun := max(map(days.count, set(days))) - len(figures):
        figures += past.history[-begun:]
    return [sum(figures), sum(figures) / len(figures)]


def shared_out(hours: Sequence[Outcome], amount: float, reason: str) -> list[Outcome]:
    """The hours that had a forecast, with numbers in proportion to it, so that the day comes to `amount`.

    Those that had none were over when the number was typed, and count as they were.
    """
    forecast = [hour for hour in hours if not math.isnan(hour.forecast)]
    settled = float(np.nansum([hour.actual for hour in hours if math.isnan(hour.forecast)]))
    sizes = np.abs([hour.forecast for hour in forecast])
    sizes = sizes if sizes.any() else np.ones(len(sizes))
    change = amount - settled - sum(hour.forecast for hour in forecast)
    return [
        hour._replace(override=hour.forecast + change * float(share), reason=reason)
        for hour, share in zip(forecast, sizes / sizes.sum(), strict=True)
    ]
