"""Planted holidays, closures and drivers are recovered, and bad drivers get a sentence."""

import numpy as np
import pytest

from tests.support.calendars import (
    MONDAY,
    daily,
    days,
    forecast,
    hourly,
    hours,
    miss,
    months,
    noisy,
    on,
    says,
    sizes,
)
from xles.core.automatic.holiday_hint import holidays_would_help
from xles.core.backtest import METHODS, backtest
from xles.core.calendar.exogenous import DAY, Exogenous

RANDOM = np.random.default_rng(5)
PROMOTION = (RANDOM.random(1500) < 0.15) * 1.0
PRICE = 5 + RANDOM.random(1500)
SEASON = np.resize(100 + 20 * np.sin(np.arange(12) * np.pi / 6), 96)
GOOD_FRIDAYS = "2016-03-25 2017-04-14 2018-03-30 2019-04-19 2020-04-10 2021-04-02 2022-04-15 2023-04-07"
EASTER = {"Good Friday": np.array(GOOD_FRIDAYS.split(), "M8[D]").astype(np.int64)}
KINDS = {
    "days": (daily(400), days(400), 28),
    "undated": (daily(400), None, 28),
    "hours": (hourly(800), hours(800), 48),
    "weeks": (np.full(120, 100.0), days(840)[::7], 12),
    "months": (SEASON, months(96), 12),
}


@pytest.mark.parametrize("kind", KINDS)
def test_planted_drivers_are_recovered(kind):
    base, times, h = KINDS[kind]
    mean = base * (1 + 0.34 * PROMOTION[: len(base)]) * 0.75 ** (PRICE[: len(base)] - 5)
    result = forecast(noisy(mean, 0.03), h, times, drivers={"promotion": PROMOTION, "price": PRICE})
    assert sizes(result) == pytest.approx({"promotion": 0.34, "price": -0.25}, abs=0.03)
    assert miss(result, mean) < 0.025


@pytest.mark.parametrize("kind", ["days", "weeks", "months"])
def test_drivers_of_pure_noise_cost_under_2_percent(kind):
    base, times, h = KINDS[kind]
    errors = np.zeros(2)
    for seed in range(8):
        values, random = noisy(base, 0.1, seed), np.random.default_rng(50 + seed)
        noise = {
            "a": random.normal(size=400),
            "b": random.normal(size=400).cumsum(),
            "c": random.random(400).round(),
        }
        errors += [miss(forecast(values, h, times, drivers=drivers), values) for drivers in ({}, noise)]
    assert errors[1] < 1.02 * errors[0]


def test_an_effect_on_signed_values_is_an_amount():
    values = daily(200) - 110 + 30 * PROMOTION[:200] + np.random.default_rng(1).normal(0, 2, 200)
    [effect] = forecast(values, 7, days(200), drivers={"promotion": PROMOTION}).effects
    assert (effect.size, effect.relative) == (pytest.approx(30, abs=1.5), False)


def test_a_driver_that_moves_by_cents_is_told_by_the_step():
    mean = daily(200) * 0.75 ** PRICE[:200]
    result = forecast(noisy(mean, 0.01), 7, drivers={"price": PRICE / 100})
    assert sizes(result) == {"price, per 0.01": pytest.approx(-0.25, abs=0.02)}


def changed(values, where, to):
    values = values[:200].copy()
    values[where] = to
    return values


@pytest.mark.parametrize(
    ("driver", "words"),
    [
        (np.ones(200), "never changes"),
        (3 - 2 * PROMOTION, 'moves exactly with "promotion"'),
        (PRICE[:186], "no values for the periods ahead"),
        (PRICE[:190], "no value ahead in periods 191 to 200"),
        (changed(PRICE, slice(182), np.nan), "under 8 values"),
        (changed(PRICE, slice(6, 9), np.nan), "is blank in periods 7 to 9"),
        (changed(PRICE, 6, 5000), "far out of line in period 7"),
        (np.where(PRICE > 5.8, 1, np.nan), "blanks were read as 0"),
    ],
)
def test_a_bad_driver_gets_a_sentence_and_does_no_harm(driver, words):
    mean = daily(200) * (1 + 0.34 * PROMOTION[:200])
    result = forecast(noisy(mean), 14, days(200), drivers={"promotion": PROMOTION, "other": driver})
    assert any('"other"' in note and words in note for note in result.notes)
    assert miss(result, mean) < 0.03


def test_a_driver_far_outside_its_history_is_warned_of_and_held_back():
    mean = daily(200) * 2 ** (PRICE[:200] - 5)
    result = forecast(noisy(mean), 14, drivers={"spend": changed(PRICE, 199, 500)})
    assert 2 * daily(200)[-1] < result.forecast[-1] < 5 * mean.max()
    assert result.lower[-1] < 2 * daily(200)[-1]
    assert says(result, "far outside its history") and says(result, "period 200")


def test_each_holiday_has_its_own_effect_and_moves_with_its_date():
    times = days(860)
    dates = {"Fair": times[on(times, "03-17")] // DAY, "Plain day": times[on(times, "09-09")] // DAY}
    mean = daily(860) * np.where(np.isin(times // DAY, EASTER["Good Friday"]), 0.5, 1)
    mean[on(times, "03-17")] *= 1.4
    result = forecast(noisy(mean, 0.02), 70, times, holidays=EASTER | dates)
    assert sizes(result) == pytest.approx({"Good Friday": -0.5, "Fair": 0.4, "Plain day": 0}, abs=0.06)
    np.testing.assert_allclose(result.forecast, mean[-70:], rtol=0.08)


def test_a_holiday_never_seen_takes_after_the_others():
    holidays = {f"Feast {day}": np.array([MONDAY + day]) for day in (30, 73, 120, 190)}
    mean = changed(daily(200), [30, 73, 120, 190], 0.6 * daily(200)[[30, 73, 120, 190]])
    result = forecast(noisy(mean, 0.02), 14, days(200), holidays=holidays)
    assert result.forecast[4] == pytest.approx(mean[190], rel=0.08)


def test_a_holidays_hours_take_the_shape_of_a_day_of_rest():
    hour, feasts = np.arange(1680), np.array([10, 29, 44, 66])
    resting = (hour // 24 % 7 > 4) | np.isin(hour // 24, feasts)
    mean = 100 + 60 * np.sin((hour - np.where(resting, 12, 4)) * np.pi / 12)
    result = forecast(noisy(mean), 168, hours(1680), holidays={"Feast": MONDAY + feasts})
    np.testing.assert_allclose(result.forecast[72:96], mean[66 * 24 : 67 * 24], rtol=0.15)


def test_easter_moves_between_march_and_april():
    easter_months = EASTER["Good Friday"].astype("M8[D]").astype("M8[M]").astype("M8[s]").astype(np.int64)
    mean = SEASON * np.where(np.isin(months(96), easter_months), 1.3, 1)
    result = forecast(noisy(mean, 0.02), 12, months(96), holidays=EASTER)
    assert sizes(result) == {"Good Friday": pytest.approx(0.3, abs=0.05)}
    np.testing.assert_allclose(result.forecast, mean[-12:], rtol=0.04)


T = np.arange(1100)
STOCKTAKING = np.random.default_rng(7).random(1100) < 0.05


@pytest.mark.parametrize(
    ("closed", "known"),
    [
        (T % 7 == 6, {}),
        ((T % 7 == 2) & (T > 750), {}),
        (on(days(1100), "12-25", "08-15"), {}),
        (on(days(1100), *(f"{month}-{day:02}" for month in (11, 12) for day in range(1, 32))), {}),
        (np.isin(MONDAY + T, EASTER["Good Friday"]), {"holidays": EASTER}),
        (STOCKTAKING, {"drivers": {"closed": STOCKTAKING * 1.0}}),
        (STOCKTAKING, {"drivers": {"open": 1.0 - STOCKTAKING}}),
    ],
    ids=["Sundays", "Wednesdays of late", "dates", "winters", "a holiday", "a flag", "its opposite"],
)
def test_closed_days_and_no_others_are_forecast_as_0(closed, known):
    result = forecast(noisy(daily(1100) * ~closed), 300, days(1100), **known)
    np.testing.assert_array_equal(result.upper == 0, closed[-300:])
    assert miss(result, daily(1100) * ~closed) < 0.04


def test_a_day_that_has_opened_is_no_longer_closed():
    mean = daily(600) * ((T[:600] % 7 < 6) | (T[:600] > 545))
    assert miss(forecast(noisy(mean), 28, days(600)), mean) < 0.03


def test_holidays_are_suggested_only_where_days_fall_as_they_do():
    times = days(800)
    dips = on(times, "01-01", "07-04", "12-25", "2021-05-31", "2022-05-30")
    for odd, expected in (dips, True), (dips & False, False), (np.roll(STOCKTAKING[:800], 3), False):
        assert (
            holidays_would_help(forecast(noisy(daily(800) * np.where(odd, 0.5, 1)), 7, times), times)
            is expected
        )


def test_a_backtest_knows_the_drivers_but_not_the_outcomes():
    mean = daily(200) * (1 + PROMOTION[:200])
    values, known = noisy(mean), [Exogenous(days(200), drivers={"promotion": PROMOTION[:200]})]
    methods = {"Automatic": METHODS["Automatic"]}
    [seen], [other] = (
        backtest([own], 14, None, 1, methods, known) for own in (values, changed(values, slice(186, None), 1))
    )
    np.testing.assert_array_equal(seen.scores[0].forecasts, other.scores[0].forecasts)
    np.testing.assert_allclose(seen.scores[0].forecasts[0], mean[-14:], rtol=0.05)
