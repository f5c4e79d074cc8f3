"""Invented hours, days, weeks and months whose true means are known."""

import numpy as np

from xles.core.automatic.pipeline import auto_forecast
from xles.core.calendar.exogenous import DAY, Exogenous
from xles.core.engine.batches import only

MONDAY = 18_631  # 4 January 2021
WEEK = np.array([1.0, 0.95, 1.0, 1.05, 1.3, 1.5, 0.7])


def days(count):
    return (MONDAY + np.arange(count, dtype=np.int64)) * DAY


def hours(count):
    return MONDAY * DAY + np.arange(count, dtype=np.int64) * 3600


def months(count):
    return (np.datetime64("2016-01") + np.arange(count)).astype("M8[s]").astype(np.int64)


def on(times, *dates):
    """Which times fall on one of the dates, each "MM-DD" or "YYYY-MM-DD"."""
    return np.array([str(day).endswith(dates) for day in (times // DAY).astype("M8[D]")])


def daily(count):
    return 100 * np.resize(WEEK, count)


def hourly(count):
    hour = np.arange(count)
    return 100 * (1 + 0.8 * np.sin((hour - 8) * np.pi / 12)) * WEEK[hour // 24 % 7]


def noisy(mean, noise=0.05, seed=1):
    return mean * (1 + noise * np.random.default_rng(seed).standard_normal(len(mean)))


def forecast(values, h, times=None, season=None, **known):
    """The forecast of the last `h` of `values`, from those before."""
    return only(auto_forecast([values[:-h].astype(float)], h, season, known=[Exogenous(times, **known)]))


def miss(result, mean):
    """The mean absolute error against the true mean, as a share of it."""
    truth = mean[-len(result.forecast) :]
    return np.abs(result.forecast - truth).mean() / np.abs(truth).mean()


def sizes(result):
    return {effect.label: effect.size for effect in result.effects}


def says(result, words):
    return any(words in note for note in result.notes)
