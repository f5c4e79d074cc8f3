import numpy as np
import pandas as pd
import pytest

import xles
from xles.core.findings import Kind

H = 30


def counter(frequency, count, restart, seed, start="2019-03-01"):
    """The dates, the running total of 80 a period, and what is due ahead."""
    dates = pd.date_range(start, periods=count + H, freq=frequency)
    steps = np.append(np.random.default_rng(seed).poisson(80, count), np.full(H, 80.0))
    totals = pd.Series(steps).groupby(dates.to_period(restart)).cumsum().to_numpy()
    return dates[:count], totals[:count], totals[count:]


def is_running_total(result):
    return any(finding.kind is Kind.RUNNING_TOTAL for finding in result.findings)


@pytest.mark.parametrize("seed", range(2, 5))
@pytest.mark.parametrize(
    ("frequency", "count", "restart"),
    [
        ("MS", 17, "Y"),
        ("MS", 50, "Y-JUN"),
        ("7D", 135, "Y"),
        ("D", 660, "Y"),
        ("B", 100, "M"),
        ("D", 200, "Q"),
    ],
)
def test_a_counter_goes_on_from_its_last_value_and_starts_again_on_time(frequency, count, restart, seed):
    dates, totals, due = counter(frequency, count, restart, seed)
    result = xles.auto_forecast(totals, H, dates=dates)
    assert is_running_total(result)
    assert result.forecast == pytest.approx(due, rel=0.2)
    assert ((result.lower <= due) & (due <= result.upper)).all()


@pytest.mark.parametrize(("count", "start"), [(19, "2019-01-01"), (31, "2019-05-01"), (53, "2019-01-01")])
def test_without_dates_the_restarts_keep_their_spacing(count, start):
    _, totals, due = counter("MS", count, "Y", 5, start)
    assert xles.auto_forecast(totals, H).forecast == pytest.approx(due, rel=0.2)


def test_a_counters_bounds_hold_about_their_share():
    inside = []
    for seed in range(60):
        totals = np.random.default_rng(seed).normal(100, 15, (5, 12)).cumsum(axis=1).ravel()
        result = xles.auto_forecast(totals[:43], 12, confidence=0.8)
        inside.append((result.lower <= totals[43:55]) & (totals[43:55] <= result.upper))
    assert 0.72 < np.mean(inside) < 0.92


@pytest.mark.parametrize(
    "values",
    [
        [*range(100, 400, 20), 30, 40, 50, 60],
        [*range(500, 740, 20), *range(300, 500, 20)],
        [25, 50, 75, 100] * 8,
    ],
    ids=["one collapse", "a restart from high up", "short runs"],
)
def test_other_rises_and_falls_are_no_counter(values):
    assert not is_running_total(xles.auto_forecast(values, 3))
