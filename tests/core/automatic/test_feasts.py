"""Windows, working days and drivers' shapes are recovered from simulations whose true means are known."""

import numpy as np
import pytest

from tests.support.calendars import WEEK, daily, days, forecast, miss, months, noisy, on, says, sizes
from tests.support.feasts import simulate
from xles.core.automatic.pipeline import auto_forecast
from xles.core.calendar.days import MONDAY_TO_FRIDAY, Days
from xles.core.calendar.exogenous import DAY, Exogenous
from xles.core.engine.batches import only

SIMULATIONS = [("day", 1.2, 0.05), ("day", 3, 0.1), ("week", 4, 0.1), ("month", 7, 0.15)]


def day_number(text):
    return int(np.datetime64(text, "D").astype(int))


@pytest.mark.parametrize(("step", "years", "noise"), SIMULATIONS)
def test_a_moving_feasts_window_is_learnt(step, years, noise):
    cases = [simulate(seed, step, years, noise, 0.6) for seed in range(100, 106)]
    with_holidays, without = (np.mean([case.miss(given) for case in cases]) for given in (True, False))
    assert with_holidays < min(0.07, 0.7 * without)


@pytest.mark.parametrize(("step", "years", "noise"), SIMULATIONS)
def test_holidays_that_do_not_matter_cost_under_1_percent(step, years, noise):
    errors = np.zeros(2)
    for seed in range(200, 260 if step == "month" else 210):
        case = simulate(seed, step, years, noise, 0.0)
        errors += [np.abs(case.forecast(given).forecast - case.actual).mean() for given in (True, False)]
    assert errors[0] < 1.01 * errors[1]


def test_a_rush_that_recurs_is_no_outlier_and_is_told_with_its_window():
    times = days(1500)
    feast = np.array([day_number(day) for day in ("2021-11-04", "2022-10-24", "2023-11-12", "2025-01-31")])
    rush = np.isin(times // DAY, feast[:, None] - np.arange(1, 6))
    mean = daily(1500) * np.where(rush, 2.5, 1)
    result = forecast(noisy(mean), 28, times, holidays={"Lights": feast})
    assert not set(result.unusual) & set(np.flatnonzero(rush))
    assert sizes(result)["Lights, from 5 days before"] == pytest.approx(1.5, abs=0.15)
    assert miss(result, mean) < 0.04


def test_the_events_in_the_horizon_come_first():
    times = days(1000)
    holidays = {name: times[on(times, date)] // DAY for name, date in (("Apple", "03-17"), ("Pear", "09-25"))}
    mean = daily(1000) * np.where(on(times, "03-17"), 3, 1) * np.where(on(times, "09-25"), 1.5, 1)
    effects = forecast(noisy(mean), 14, times, holidays=holidays).effects
    assert [(effect.name, effect.ahead) for effect in effects] == [("Pear", True), ("Apple", False)]


@pytest.mark.parametrize("replaces", [True, False])
def test_an_event_replaces_the_weekdays_pattern_only_where_the_history_says_so(replaces):
    """Christmas Eve 2022 is a Saturday, the best day of the week."""
    times = np.arange(day_number("2018-01-01"), day_number("2022-12-29")) * DAY
    week = np.resize(WEEK, len(times))
    rush = on(times, *(f"12-{date}" for date in range(18, 25)))
    mean = 100 * np.where(rush, 2.5 if replaces else 2.5 * week, week)
    result = forecast(noisy(mean), 28, times)
    assert result.forecast[-5] == pytest.approx(mean[-5], rel=0.1)


@pytest.mark.parametrize("first_day", range(7))
def test_black_friday_keeps_to_its_week(first_day):
    numbers = np.arange(day_number("2019-01-07") + first_day, day_number("2024-01-20"))
    dates = numbers.astype("M8[D]")
    fridays = [np.busday_offset(f"{year}-11", 3, "forward", "Thu") + 1 for year in range(2019, 2024)]
    edges = np.arange(0, len(numbers) - 6, 7)
    mean = np.add.reduceat(100.0 + 900 * np.isin(dates, fridays), edges)[:-1]
    result = forecast(noisy(mean, 0.03), 13, numbers[edges[:-1]] * DAY)
    np.testing.assert_allclose(result.forecast, mean[-13:], rtol=0.15)


@pytest.mark.parametrize("closed", [(6,), (5, 6), (0, 6)])
@pytest.mark.parametrize("end", ["first", "last"])
def test_a_months_peak_keeps_to_its_open_days(closed, end):
    times = days(760)
    dates = (times // DAY).astype("M8[D]")
    weekmask = [day not in closed for day in range(7)]
    firsts = np.arange("2021-01", "2023-04", dtype="M8[M]").astype("M8[D]")
    peaks = np.busday_offset(firsts, 0 if end == "first" else -1, "forward", weekmask)
    mean = 100.0 * np.is_busday(dates, weekmask) * np.where(np.isin(dates, peaks), 3, 1)
    result = forecast(noisy(mean), 100, times)
    np.testing.assert_allclose(result.forecast, mean[-100:], rtol=0.12)


@pytest.mark.parametrize("weekmask", ["1111100", "1111110", "0000111", "1111111"])
@pytest.mark.parametrize("seed", range(3))
def test_months_follow_their_working_days_unasked(weekmask, seed):
    firsts = (months(73) // DAY).astype("M8[D]")
    mean = np.busday_count(firsts[:-1], firsts[1:], weekmask) * np.resize(np.linspace(90, 110, 12), 72)
    result = forecast(noisy(mean, 0.005, seed), 12, months(72))
    np.testing.assert_allclose(result.forecast, mean[-12:], rtol=0.02)


def test_months_that_owe_nothing_to_their_days_lose_under_1_percent_by_their_dates():
    errors = np.zeros(2)
    for seed in range(40):
        values = noisy(np.resize(np.linspace(90, 110, 12), 60), 0.02 * (1 + seed % 4), seed)
        errors += [miss(forecast(values, 12, times, 12), values) for times in (months(60), None)]
    assert errors[0] < 1.01 * errors[1]


@pytest.mark.parametrize("seed", range(5))
def test_a_period_is_the_sum_of_its_days(seed):
    random = np.random.default_rng(seed)
    edges = random.integers(0, 20_000) + np.cumsum(random.integers(1, 95, 30))
    holidays = np.unique(random.integers(edges[0], edges[-1], 40))
    calendar = Days(np.array([edges[:-1], edges[1:]]))
    worked = calendar.total(calendar.on(MONDAY_TO_FRIDAY, but=holidays)[:, None])[:, 0]
    dates = edges.astype("M8[D]")
    expected = np.busday_count(dates[:-1], dates[1:], holidays=holidays.astype("M8[D]"))
    np.testing.assert_array_equal(worked, expected)


SHAPES = {
    "in proportion": (lambda x: 50 * x, 26.0),
    "an amount for each": (lambda x: 2000 - 70 * x, 7.0),
    "a power": (lambda x: 9000 / x**1.2, 12.0),
    "a V": (lambda x: 200 + 60 * np.abs(x - 15), 10.5),
    "the foot of a V": (lambda x: 200 + 60 * np.abs(x - 15), 15.5),
    "a threshold": (lambda x: 300 + 90 * np.maximum(14 - x, 0), 9.0),
}


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("seed", range(2))
def test_a_driver_has_its_shape_and_goes_on_straight(shape, seed):
    response, planned = SHAPES[shape]
    driver = np.append(np.random.default_rng(seed).uniform(10, 20, 300), planned)
    result = forecast(noisy(response(driver), 0.03, seed), 1, days(301), drivers={"x": driver})
    assert result.forecast[0] == pytest.approx(response(planned), rel=0.1)


def test_bounds_widen_beyond_the_values_seen():
    driver = np.append(np.random.default_rng(0).uniform(10, 20, 300), [19, 24])
    result = forecast(noisy(50 * driver, 0.03), 2, days(302), drivers={"shops": driver})
    within, beyond = (result.upper - result.lower) / result.forecast
    assert beyond > 1.5 * within


def test_a_v_shaped_driver_is_not_said_to_have_no_effect():
    driver = np.random.default_rng(0).uniform(10, 20, 301)
    result = forecast(noisy(200 + 20 * np.abs(driver - 15), 0.02), 1, days(301), drivers={"x": driver})
    assert not says(result, "No clear effect")
    [swing] = (effect for effect in result.effects if effect.kind == "swing")
    assert swing.size == pytest.approx(0.5 if swing.relative else 100, rel=0.2)


@pytest.mark.parametrize("seed", range(12))
def test_no_clear_effect_means_that_the_holidays_hardly_move_the_forecast(seed):
    case = simulate(seed, ("week", "day")[seed % 2], 3, 0.15, 0.03 * (seed % 4))
    result = case.forecast()
    is_idle = says(result, "no clear effect")
    assert is_idle == (not any(effect.size for effect in result.effects if effect.kind == "holiday"))
    if is_idle:
        np.testing.assert_allclose(result.forecast, case.forecast(False).forecast, rtol=0.03)


@pytest.mark.parametrize("step", ["day", "week", "month"])
def test_a_feasts_forecast_is_the_same_in_any_unit_and_for_any_horizon(step):
    case = simulate(3, step, 5, 0.1, 0.5)
    whole = case.forecast().forecast
    known = Exogenous(case.times, case.holidays)
    shorter = only(auto_forecast([1000 * case.values], 2, known=[known])).forecast
    np.testing.assert_allclose(shorter, 1000 * whole[:2], rtol=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_a_deeper_christmas_break_is_no_new_level(seed):
    times = np.arange(day_number("2019-01-07"), day_number("2023-02-03")) * DAY
    in_break = on(times, *(f"12-{date}" for date in range(23, 32)), *(f"01-0{date}" for date in range(1, 7)))
    depth = np.where(times > day_number("2022-12-01") * DAY, 0.5, 0.85)
    mean = daily(len(times)) * np.where(in_break, depth, 1)
    assert miss(forecast(noisy(mean, 0.05, seed), 28, times), mean) < 0.05
