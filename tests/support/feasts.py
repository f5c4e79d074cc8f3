"""Simulated sales with a feast's window, whose true means are known."""

from dataclasses import dataclass

import numpy as np

from tests.support.calendars import WEEK
from xles.core.automatic.pipeline import auto_forecast
from xles.core.calendar.exogenous import DAY, Exogenous
from xles.core.engine.batches import only
from xles.periods.holidays import holiday_days

FEASTS = (
    ("FR", "Easter Monday"),
    ("TR", "Eid al-Adha"),
    ("EG", "Eid al-Fitr"),
    ("KR", "Chuseok"),
    ("IL", "Rosh Hashanah"),
    ("GR", "Good Friday"),
    ("VN", "Lunar New Year"),
    ("US", "Thanksgiving Day"),
)
SHAPES = "ramp", "plateau", "bump", "lull", "rush and lull"
STEPS = {"day": 42, "week": 8, "month": 3}  # each with its horizon


@dataclass
class Case:
    values: np.ndarray
    truth: np.ndarray
    """The mean of each period ahead."""
    actual: np.ndarray
    times: np.ndarray
    holidays: dict
    feast: str

    def forecast(self, calendar=True):
        known = Exogenous(self.times, self.holidays if calendar else {})
        return only(auto_forecast([self.values], len(self.truth), confidence=0.8, known=[known]))

    def miss(self, calendar=True):
        return np.abs(self.forecast(calendar).forecast - self.truth).mean() / self.truth.mean()


def window(shape, offsets, length):
    """From 0 to 1 at each offset from the feast, or to -1 for a lull."""
    before = (offsets < 0) & (offsets >= -length)
    ramp = before * (offsets + length + 1) / length
    lull = -1.0 * ((offsets >= 0) & (offsets < length / 2))
    bump = np.exp(-((3 * (offsets + length / 3) / length) ** 2))
    return {"ramp": ramp, "plateau": 1.0 * before, "bump": bump, "lull": lull, "rush and lull": ramp + lull}[
        shape
    ]


def simulate(seed, step, years, noise, strength):
    """The horizon holds the feast. `noise` is that of a day, and a `strength` of 0 is no effect at all."""
    random = np.random.default_rng(seed)
    country, feast = FEASTS[seed % len(FEASTS)]
    holidays = holiday_days(country, 13_000, 20_000)
    listed = holidays[feast]
    starts = listed[np.diff(listed, prepend=0) > 30]
    target = random.choice(starts[(starts > 17_500) & (starts < 20_000)])
    days = np.arange(target - 28 - round(365.25 * years), target + 100)
    offsets = days - starts[np.abs(days[:, None] - starts).argmin(axis=1)]
    effect = strength * window(SHAPES[seed % len(SHAPES)], offsets, random.integers(6, 25))
    year = random.uniform(0, 0.2) * np.sin(2 * np.pi * (days / 365.25 + random.random()))
    drift = np.cumsum(random.normal(0, 0.002, len(days)))
    mean = 100 * WEEK[days % 7] * np.exp(effect + year + drift)
    values = mean * np.exp(noise * random.standard_normal(len(days)) - noise**2 / 2)

    is_first = {
        "day": days > 0,
        "week": days % 7 == seed % 7,
        "month": days.astype("M8[D]") == days.astype("M8[D]").astype("M8[M]"),
    }[step]
    edges = np.flatnonzero(is_first)
    count = np.searchsorted(days[edges], target - 28, side="right") - 1
    stop = count + STEPS[step]
    truth = np.add.reduceat(mean, edges)[count:stop]
    totals = np.add.reduceat(values, edges)
    return Case(totals[:count], truth, totals[count:stop], days[edges[:stop]] * DAY, holidays, feast)
