"""What holds of every automatic forecast, for hours, days, weeks and months."""

import numpy as np
import pytest

from tests.support.calendars import WEEK, days, hours, months
from xles.core.automatic.guard import MOST_TIMES
from xles.core.automatic.pipeline import auto_forecast
from xles.core.calendar.exogenous import Exogenous
from xles.core.engine.batches import only

H = 14
STEPS = {
    "hours": (24, (100, 700), hours),
    "days": (7, (20, 500), days),
    "weeks": (52, (20, 220), lambda count: days(7 * count)[::7]),
    "months": (12, (8, 100), months),
}
TROUBLES = "none", "counts", "rare", "typo", "shift", "stock-out", "returns", "gaps", "closed", "launch"
cases = pytest.mark.parametrize(("step", "trouble"), [(step, one) for step in STEPS for one in TROUBLES])


def history(step, trouble, seed=0, swing=0.3):
    """Its values, and its dates through a long horizon."""
    random = np.random.default_rng([seed, *step.encode(), *trouble.encode()])
    cycle, lengths, calendar = STEPS[step]
    count = int(random.integers(*lengths))
    time, place = np.arange(count), int(random.integers(count // 4, 3 * count // 4))
    shape = WEEK[time % 7] if cycle == 7 else 1 + swing * np.sin(2 * np.pi * time / cycle)
    values = 100 * shape * (1 + 0.08 * random.standard_normal(count))
    match trouble:
        case "counts" | "rare":
            values = random.poisson(shape * (3 if trouble == "counts" else 0.4)) + 1.0 * (time == 0)
        case "typo":
            values[place] *= 30
        case "shift":
            values[place:] *= 2.5
        case "stock-out":
            values[place : place + count // 10] = 0
        case "returns":
            values[random.choice(count, 2)] = -12
        case "gaps":
            values[1:][random.random(count - 1) < 0.15] = np.nan
        case "closed":
            values[time % cycle >= cycle - max(cycle // 4, 1)] = 0
        case "launch":
            values[: count // 3] = 0
    return values, calendar(count + 20 * H)


def forecast(values, times=None, h=H):
    return only(auto_forecast([values], h, known=[Exogenous(times)]))


def figures(result, steps=H):
    return np.array([result.forecast, result.lower, result.upper])[:, :steps]


def distance(one, other, values):
    """The mean change in the forecast, as a share of the recent values."""
    return np.abs(one.forecast - other.forecast).mean() / np.nanmean(np.abs(values[-len(values) // 4 :]))


@cases
def test_the_unit_changes_nothing(step, trouble):
    values, times = history(step, trouble)
    plain = forecast(values, times)
    for unit in 12, 1e-3 / 7:
        scaled = forecast(values * unit, times)
        assert figures(scaled) / unit == pytest.approx(figures(plain), rel=1e-3, abs=1e-6)
        assert [one.kind for one in scaled.findings] == [one.kind for one in plain.findings]


@cases
def test_a_period_has_one_forecast_whatever_the_horizon(step, trouble):
    values, times = history(step, trouble)
    assert figures(forecast(values, times, 3)) == pytest.approx(figures(forecast(values, times, 20 * H), 3))


@pytest.mark.parametrize("step", STEPS)
def test_dates_that_carry_no_information_change_little(step):
    changes = []
    for trouble in TROUBLES:
        # With under two years of weeks, only their dates could tell the year.
        values, times = history(step, trouble, swing=0.0 if step == "weeks" else 0.3)
        changes.append(distance(forecast(values), forecast(values, times), values))
    assert np.median(changes) < 0.04
    assert np.mean(changes) < 0.08


@cases
def test_a_small_change_in_one_value_makes_a_small_change(step, trouble):
    values, times = history(step, trouble)
    before = forecast(values, times)
    for place in np.flatnonzero(values > 0)[[0, -2, -1]]:
        nudged = values * np.where(np.arange(len(values)) == place, 1.01, 1)
        assert distance(before, forecast(nudged, times), values) < 0.02


@cases
def test_every_figure_is_finite_ordered_and_within_the_stated_range(step, trouble):
    values, times = history(step, trouble, seed=1)
    result = forecast(values, times, 20 * H)
    most = MOST_TIMES * np.nanmax(np.abs(values)) * (1 + np.arange(20 * H) / np.isfinite(values).sum())
    assert (np.abs(figures(result, 20 * H)) <= most).all()
    quantiles = [result.distribution().quantile(share) for share in (0.001, 0.1, 0.5, 0.9, 0.999)]
    assert (np.diff(quantiles, axis=0) >= 0).all()
    assert result.total[1] <= result.total[0] <= result.total[2] < np.inf


@pytest.mark.parametrize("step", STEPS)
def test_a_series_gets_the_same_answer_alone_as_in_a_block(step):
    series = [history(step, trouble) for trouble in TROUBLES]
    block = auto_forecast(
        [values for values, _ in series], H, known=[Exogenous(times) for _, times in series]
    )
    for one, result in zip(series, block, strict=True):
        np.testing.assert_array_equal(figures(forecast(*one)), figures(result))


@pytest.mark.parametrize("count", [24, 48, 120])
def test_bounds_hold_their_share_of_plain_noise(count):
    noise = 100 + np.random.default_rng(count).normal(0, 10, (400, count + 6))
    tables = [result.distribution() for result in auto_forecast(list(noise[:, :count]), 6)]
    for confidence, slack in (0.5, 0.05), (0.8, 0.07 if count == 24 else 0.045), (0.95, 0.025):
        lower, upper = np.transpose([table.interval(confidence) for table in tables], (1, 0, 2))
        inside = (lower <= noise[:, count:]) & (noise[:, count:] <= upper)
        assert inside.mean() == pytest.approx(confidence, abs=slack)


@pytest.mark.parametrize("power", [0, 1])
def test_bounds_hold_their_share_in_the_high_and_the_low_season(power):
    season = np.tile(np.where(np.arange(12) < 6, 500.0, 100.0), 8)
    values = season + np.random.default_rng(power).normal(0, 10, (200, 96)) * (season / 100) ** power
    results = auto_forecast(list(values[:, :84]), 12, 12, 0.8)
    inside = np.array(
        [(one.lower <= y) & (y <= one.upper) for one, y in zip(results, values[:, 84:], strict=True)]
    )
    assert [inside[:, :6].mean(), inside[:, 6:].mean()] == pytest.approx([0.8, 0.8], abs=0.09)


def test_rare_sales_are_seldom_called_closed():
    counts = np.random.default_rng(3).poisson(0.3, (300, 48)) * 1.0
    assert np.mean([(one.upper == 0).any() for one in auto_forecast(list(counts), 12, 12)]) < 0.02
