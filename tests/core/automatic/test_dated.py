"""Whole forecasts of hours, days and weeks, against the means that they were simulated from."""

import pickle

import numpy as np
import pytest

from tests.support.calendars import WEEK, daily, days, forecast, hourly, hours, miss, months, noisy, on, says
from xles.core.automatic.pipeline import auto_forecast
from xles.core.calendar.exogenous import Exogenous
from xles.core.errors import XlesError

T = np.arange(1500)
YEAR = 1 + 0.3 * np.sin(2 * np.pi * T / 365.25)
OPEN = (T % 24 >= 8) & (T % 24 < 18)

DAYS = {
    "a year, and one ahead": (daily(1460) * YEAR[:1460], 365, 0.03),
    "a year in 16 months": (daily(570) * YEAR[:570], 90, 0.03),
    "growth": (daily(130) * (1 + T[:130] / 50), 30, 0.03),
    "growth, over a year ahead": (daily(1000) * (1 + T[:1000] / 333), 400, 0.09),
    "a step long ago": (daily(590) * np.where(T[:590] < 200, 1, 2), 90, 0.03),
    "a step six days ago": (daily(590) * np.where(T[:590] < 494, 1, 2), 90, 0.04),
    "a step within the year's pattern": (daily(990) * YEAR[:990] * np.where(T[:990] < 700, 2, 1), 90, 0.03),
    "a slump that is no season": (daily(900) * np.where(abs(T[:900] - 470) < 30, 0.2, 1), 200, 0.03),
    "a launch": (daily(300) * (T[:300] >= 240), 28, 0.04),
    "a ramp that is no season": (daily(520) * (0.2 + 0.8 / (1 + np.exp(6 - T[:520] / 20))), 120, 0.06),
    "a refit": (daily(300) * (abs(T[:300] - 220) > 20), 28, 0.03),
    "a new shape": (daily(600) * np.where((T[:600] > 530) & (T[:600] % 7 == 3), 2, 1), 28, 0.04),
    "losses": (-daily(300), 28, 0.03),
    "three weeks": (daily(30), 7, 0.06),
    "one day ahead": (daily(200), 1, 0.04),
}


@pytest.mark.parametrize("name", DAYS)
def test_days_are_forecast_near_their_true_mean(name):
    mean, h, limit = DAYS[name]
    assert miss(forecast(noisy(mean), h, days(len(mean))), mean) < limit


@pytest.mark.parametrize("dated", [True, False])
@pytest.mark.parametrize(
    "factor",
    [1.0, OPEN, np.where(T < 1200, 1, 2), np.where((T > 1000) & (T % 24 == 16), 3, 1)],
    ids=["plain", "closed at night", "a step", "a new rush hour"],
)
def test_hours_are_forecast_near_their_true_mean(factor, dated):
    mean = hourly(1500) * factor
    result = forecast(noisy(mean), 168, hours(1500) if dated else None)
    assert miss(result, mean) < 0.05
    assert not result.upper[mean[-168:] == 0].any()
    assert [len(profile.effects) for profile in result.patterns] == [24, 168]


@pytest.mark.parametrize("dated", [True, False])
def test_opening_hours_have_a_day_and_a_week(dated):
    kept = OPEN & (T // 24 % 7 < 5)
    mean = hourly(1500)[kept]
    result = forecast(noisy(mean), 50, hours(1500)[kept] if dated else None)
    assert (result.season_length, miss(result, mean) < 0.03) == (50, True)


@pytest.mark.parametrize("season", [None, (30, 7)])
def test_seasons_need_not_nest(season):
    mean = daily(700) * (1 + 0.2 * np.sin(T[:700] * np.pi / 15))
    assert miss(forecast(noisy(mean, 0.02), 60, season=season), mean) < 0.015


@pytest.mark.parametrize(("count", "h"), [(99, 26), (600, 52)])
def test_a_year_is_52_weeks_and_a_fraction(count, h):
    mean = 100 + 30 * np.sin(2 * np.pi * np.arange(count) / 52.1775)
    assert miss(forecast(noisy(mean), h, days(7 * count)[::7]), mean) < 0.035


def test_peaks_return_on_their_date_or_their_weekday():
    times = days(1150)
    peaks = on(times, "02-14", "2021-11-26", "2022-11-25", "2023-11-24")
    mean = daily(1150) * np.where(peaks, 3, 1)
    result = forecast(noisy(mean), 120, times)
    np.testing.assert_allclose(result.forecast[peaks[-120:]], mean[-120:][peaks[-120:]], rtol=0.15)


def test_the_days_of_the_month_are_found():
    times = days(500)
    mean = daily(500) * np.where(on(times, "-25"), 1.5, 1)
    result = forecast(noisy(mean), 31, times)
    assert [profile.effects.argmax() + 1 for profile in result.patterns if profile.cycle == "month"] == [25]
    assert miss(result, mean) < 0.03


def test_peaks_at_no_set_time_stay_in_the_average():
    peaks = np.random.default_rng(2).random(1500) < 0.03
    values = noisy(hourly(1500) / 5) + 200 * peaks
    result = forecast(values, 168, hours(1500))
    assert result.forecast.mean() == pytest.approx(values[:-168].mean(), rel=0.08)
    assert np.mean((result.lower <= values[-168:]) & (values[-168:] <= result.upper)) > 0.9


def test_sparse_hours_keep_their_total():
    mean = (hourly(3000) / 100) ** 2 / 10
    result = forecast(np.random.default_rng(3).poisson(mean), 168, hours(3000))
    assert result.forecast.sum() == pytest.approx(mean[-168:].sum(), rel=0.2)


def test_a_typo_is_named_and_replaced():
    values = noisy(daily(300))
    values[200] *= 1000
    result = forecast(values, 28, days(300))
    assert (result.unusual, says(result, "period 201")) == ((200,), True)
    assert result.cleaned[200] == pytest.approx(daily(300)[200], rel=0.1)
    np.testing.assert_array_equal(np.delete(result.cleaned, 200), np.delete(values[:-28], 200))


def test_three_odd_days_at_the_end_leave_both_levels_within_the_bounds():
    result = forecast(noisy(daily(328) * np.where(T[:328] < 297, 1, 2)), 28, days(328))
    assert (result.lower < daily(328)[-28:]).all()
    assert (result.upper > 2 * daily(328)[-28:]).all()
    assert says(result, "may be a new level")


def test_the_weeks_pattern_starts_at_the_first_day_ahead():
    [week] = forecast(noisy(daily(206), 0.01), 7, days(206)).patterns
    np.testing.assert_allclose(week.effects, np.roll(WEEK, -199) / WEEK.mean() - 1, atol=0.01)


def test_too_short_a_history_says_what_it_cannot_show():
    assert says(forecast(noisy(daily(300)), 60, days(300)), "pattern over the whole year")
    assert says(forecast(noisy(hourly(40)), 10, hours(40)), "pattern over the day")
    assert says(forecast(noisy(hourly(224)), 24, season=(24, 168)), "season of 168 was dropped")


def test_bounds_and_totals_hold_about_as_often_as_they_say():
    inside, totals = [], []
    for seed in range(25):
        level = np.exp(np.cumsum(np.random.default_rng(100 + seed).normal(0, 0.01, 228)))
        values = noisy(daily(228) * level, 0.08, seed)
        result = forecast(values, 28, days(228))
        inside.append(np.mean((result.lower <= values[-28:]) & (values[-28:] <= result.upper)))
        _, lower, upper = result.total
        totals.append(lower <= values[-28:].sum() <= upper)
        assert result.lower.sum() < lower < upper < result.upper.sum()
    assert 0.9 < np.mean(inside) < 0.99
    assert np.mean(totals) >= 0.84


def test_months_with_dates_alone_are_the_plain_forecast():
    values = noisy(np.resize(100 + 20 * np.sin(np.arange(12) * np.pi / 6), 60))
    [plain] = auto_forecast([values[:-12]], 12, 12)
    np.testing.assert_array_equal(forecast(values, 12, months(60)).forecast, plain.forecast)


def test_a_series_gets_the_same_answer_alone_as_in_a_block():
    promotion = {"promotion": (T % 5 == 0) * 1.0}
    series = [noisy(hourly(400)), noisy(daily(90)), np.array([np.nan]), noisy(100 + 30 * (T[:30] % 5 == 0))]
    known = [Exogenous(), Exogenous(days(97)), Exogenous(), Exogenous(drivers=promotion)]
    block = auto_forecast(series, 7, known=known)
    assert isinstance(block[2], XlesError)
    for row in 0, 1, 3:
        [alone] = pickle.loads(pickle.dumps(auto_forecast([series[row]], 7, known=[known[row]])))
        np.testing.assert_array_equal([alone.forecast, alone.upper], [block[row].forecast, block[row].upper])


@pytest.mark.parametrize(
    ("known", "words"),
    [
        (Exogenous(holidays={"Fair": np.array([5])}), "Holidays need dates"),
        (Exogenous(days(20)), "20 dates for 27 periods"),
        (Exogenous(days(27)[::-1]), "Date 2 is not after"),
    ],
)
def test_dates_that_cannot_be_used_are_refused(known, words):
    assert words in str(auto_forecast([daily(20)], 7, known=[known])[0])


def any_case(seed):
    """A history of a random kind, with random steps, spikes, gaps, zeros, seasons and drivers."""
    random = np.random.default_rng(seed)
    n, h = int(np.exp(random.uniform(0, 6.5))), int(np.exp(random.uniform(0, 5)))
    count = n + h
    weekdays = days(2 * count + 7)[np.arange(2 * count + 7) % 7 < 5]
    steps = [days(1)[0] + step * np.arange(count) for step in (60, 3600, 5 * 3600, 43200, 86400, 604800)]
    times = [None, months(count), weekdays[:count], *steps, steps[1], steps[4]][random.integers(11)]
    values = noisy((hourly, daily, np.ones)[random.integers(3)](count), random.choice([0, 0.05, 0.8]), seed)
    values *= random.choice([1, 1, 1e-30, 1e100, -1])
    values[random.integers(count) :] *= random.choice([1, 1, 0.1, 5])
    values[random.random(count) < 0.02] *= random.choice([1, 1, 30, -1])
    for blank in 0, np.nan:
        values[random.random(count) < random.choice([0, 0, 0.05, 0.6])] = blank
        values[slice(*np.sort(random.integers(0, n + 1, 2)))] *= random.choice([1, 1, 1, blank])
    values[np.arange(count) % 7 == 6] *= random.choice([1, 1, 0])
    values[random.integers(n)] = np.nanmax(np.abs(np.append(values, 1e-30)))
    drivers = {
        "flag": (random.random(count) < 0.2) * 1.0,
        "size": random.normal(size=count),
        "zero": values == 0,
    }
    known = {"drivers": {name: own * 1.0 for name, own in drivers.items() if random.random() < 0.25}}
    if times is not None and random.random() < 0.4:
        known["holidays"] = {name: random.choice(times, 3) // 86400 for name in "AB"}
    return (
        values,
        h,
        times,
        [None, None, None, None, 1, 7, 24, (24, 168), (7, 30), 5][random.integers(10)],
        known,
    )


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(50))
def test_any_history_gets_a_sane_forecast(seed):
    values, h, times, season, known = any_case(seed)
    result, past = forecast(values, h, times, season, **known), values[:-h]
    assert len(result.forecast) == h
    assert np.abs(result.forecast).max() <= (4 + 2 * h / np.isfinite(past).sum()) * np.nanmax(np.abs(past))
    assert (result.lower <= result.forecast).all() and (result.forecast <= result.upper).all()
    assert np.isfinite([*result.upper, *result.total]).all()
    assert (past < 0).any() or (result.lower >= 0).all()
    assert {len(result.fitted), len(result.smoothed), len(result.level)} == {len(past)}
    assert sum(member.share for member in result.members) == pytest.approx(1)
    assert all(np.isfinite(one.size) for one in result.effects)
    assert all(np.isfinite(one.effects).all() for one in result.patterns)
