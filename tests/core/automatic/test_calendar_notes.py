"""What a planner's calendar and drivers come to, and that the notes on them are true."""

import numpy as np
import pandas as pd
import pytest

import xles
from tests.support.calendars import daily, days, forecast, miss, months, noisy, on, says, sizes
from xles.core.calendar.exogenous import DAY
from xles.core.errors import KindError
from xles.core.findings import Kind

SEEDS = range(11, 14)


def numbers(*dates):
    return np.array(dates, "M8[D]").astype(np.int64)


def spans(starts, lengths):
    pairs = np.broadcast(starts, lengths)
    return np.concatenate([start + np.arange(length) for start, length in pairs])


def kinds(result):
    return {finding.kind for finding in result.findings}


FEAST = numbers("2021-05-13", "2022-05-02", "2023-04-21", "2024-04-10", "2025-03-30")


def feast_sales(count):
    return daily(count) * np.where(np.isin(days(count) // DAY, spans(FEAST - 8, 8)), 2, 1)


@pytest.mark.parametrize("first", ["2017-01-02", "2019-03-04"])
@pytest.mark.parametrize("closed", [("12-25",), ("12-25", "12-26", "01-01")])
def test_the_eve_of_a_closed_day_replaces_the_weekdays_pattern(first, closed):
    """Christmas Eve 2022 is a Saturday, the best day of the week."""
    times = np.arange(*numbers(first, "2022-12-28")) * DAY
    mean = np.where(on(times, "12-24"), 350, daily(len(times))) * ~on(times, *closed)
    result = forecast(noisy(mean, 0.04, 7), 20, times)
    assert result.forecast[-4] == pytest.approx(350, rel=0.15)  # The two multiplied come to about 480.
    assert result.lower[-4] < 350 < result.upper[-4]
    assert sizes(result)["25 December, from the day before"] > 1


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("first_weekday", "dated_by", "kind"),
    [
        (0, 0, None),
        (0, 6, Kind.DATES_END_PERIODS),
        (6, 6, Kind.DATES_END_PERIODS),
        (6, 0, Kind.DATES_BEGIN_PERIODS),
    ],
)
def test_a_shutdown_shows_which_day_dates_a_week(seed, first_weekday, dated_by, kind):
    firsts = numbers("2021-01-04") + first_weekday + 7 * np.arange(196)
    shut = spans(np.array([29, 83, 134, 188]), [2, 3, 2, 3])
    mean = np.where(np.isin(np.arange(196), shut), 0, 700.0)
    holidays = {"Works": spans(firsts[shut], 7)}
    result = forecast(noisy(mean, 0.08, seed), 12, (firsts + dated_by) * DAY, holidays=holidays)
    np.testing.assert_allclose(result.forecast, mean[-12:], rtol=0.1)
    assert kinds(result) & {Kind.DATES_BEGIN_PERIODS, Kind.DATES_END_PERIODS} == {kind} - {None}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_lull_after_a_lone_feast_does_not_move_the_weeks(seed):
    day_numbers = days(7 * 230 + 6)[6:] // DAY
    mean = np.where(np.isin(day_numbers, spans(FEAST + 1, 10)), 40.0, 100).reshape(-1, 7).sum(axis=1)
    result = forecast(noisy(mean, 0.03, seed), 15, day_numbers[::7] * DAY, holidays={"Feast": FEAST})
    assert says(result, "first day of its period. If it is the last, take 6 days off")


@pytest.mark.parametrize("seed", SEEDS)
def test_an_unlisted_feast_that_moves_gets_a_note_and_no_invented_date(seed):
    times = days(1560)
    easter = numbers("2021-04-04", "2022-04-17", "2023-04-09", "2024-03-31", "2025-04-20")
    mean = daily(1560) * np.where(np.isin(times // DAY, spans(easter - 9, 9)), 2, 1)
    result = forecast(noisy(mean, 0.06, seed), 30, times)
    assert Kind.MOVING_EVENT in kinds(result)
    assert (result.forecast < 1.3 * mean[-30:]).all()


def test_an_unlisted_event_that_began_lately_is_kept():
    times = days(1800)
    mean = daily(1800) * np.where(on(times, "2023-11-11", "2024-11-11", "2022-11-11", "2025-11-11"), 3, 1)
    result = forecast(noisy(mean), 40, times)
    assert result.forecast[on(times, "2025-11-11")[-40:]] > 1.8 * daily(1800)[on(times, "2025-11-11")]


def test_noise_seldom_has_events():
    with_events = 0
    for seed in range(20):
        count = 520 + 50 * seed
        result = forecast(noisy(daily(count), 0.08, seed), 7, days(count))
        with_events += any(effect.name != "25 December" for effect in result.effects)
        assert Kind.MOVING_EVENT not in kinds(result)
    assert with_events <= 1


@pytest.mark.parametrize("last_weekday", range(7))
def test_a_history_that_ends_on_closed_days_gets_no_warning(last_weekday):
    count = 120 + last_weekday
    mean = np.resize([80.0] * 5 + [0] * 2, count)
    assert Kind.FOLLOWS_LAST_VALUES not in kinds(forecast(noisy(mean, 0.05, 3), 7, days(count)))


@pytest.mark.parametrize(("count", "listed", "warned"), [(1560, 4, True), (1560, 5, False), (1400, 4, False)])
def test_a_feast_that_is_due_and_not_listed_is_warned_of(count, listed, warned):
    result = forecast(noisy(feast_sales(count)), 40, days(count), holidays={"Eid": FEAST[:listed]})
    assert says(result, '"Eid" came year after year but has no date ahead') == warned


def test_a_holiday_that_was_given_up_is_not_warned_of():
    holidays = {"Eid": FEAST[:2], "New Year": numbers(*(f"{year}-01-01" for year in range(2021, 2027)))}
    mean = daily(1560) * np.where(np.isin(days(1560) // DAY, FEAST[:2]), 2, 1)
    assert Kind.HOLIDAY_NOT_AHEAD not in kinds(forecast(noisy(mean), 40, days(1560), holidays=holidays))


@pytest.mark.parametrize("pattern", ["Eid {}", "{} Eid", "Eid ({})", "Eid_{}"])
def test_names_that_differ_by_a_year_are_one_event(pattern):
    holidays = {pattern.format(2021 + year): FEAST[[year]] for year in range(5)}
    result = forecast(noisy(feast_sales(1560)), 40, days(1560), holidays=holidays)
    assert sizes(result)["Eid, from 8 days before"] == pytest.approx(1, abs=0.1)
    assert miss(result, feast_sales(1560)) < 0.04


def test_holidays_outside_the_history_are_not_said_to_have_no_effect():
    result = forecast(noisy(daily(200)), 7, days(200), holidays={"Fair": numbers("2015-06-01")})
    assert kinds(result) & {Kind.HOLIDAYS_UNSEEN, Kind.NO_HOLIDAY_EFFECT} == {Kind.HOLIDAYS_UNSEEN}


@pytest.mark.parametrize("lengths", [[30] * 5, [10, 14, 10, 12, 20]])
def test_the_lull_after_a_long_event_is_counted_from_its_end(lengths):
    times = days(1600)
    event = spans(FEAST, lengths)
    lull = spans(FEAST + lengths, 8)
    mean = (
        daily(1600)
        * np.where(np.isin(times // DAY, event), 1.5, 1)
        * np.where(np.isin(times // DAY, lull), 0.5, 1)
    )
    result = forecast(noisy(mean, 0.05, 5), 70, times, holidays={"Fast": event})
    np.testing.assert_allclose(result.forecast, mean[-70:], rtol=0.12)
    assert sizes(result)["Fast, until 8 days after"] == pytest.approx(-0.5, abs=0.05)


def test_a_holiday_is_not_credited_with_a_feast_that_passed_near_it():
    holidays = {"Eid": FEAST, "Flag Day": numbers(*(f"{year}-04-28" for year in range(2021, 2026)))}
    result = forecast(noisy(feast_sales(1450)), 14, days(1450), holidays=holidays)
    assert abs(sizes(result)["Flag Day"]) < 0.05


@pytest.mark.parametrize(("first", "last"), [("2024-02-10", "2024-03-13"), ("2024-10-01", "2024-11-06")])
def test_dates_with_a_time_zone_follow_the_local_clock(first, last):
    dates = pd.date_range(first, last, freq="h", tz="America/New_York")
    mean = 40 + 200.0 * (dates.hour == 17)
    for given in dates, list(dates.to_pydatetime()):
        result = xles.auto_forecast(noisy(mean, 0.03)[:-24], 24, dates=given[:-24])
        np.testing.assert_allclose(result.forecast, mean[-24:], rtol=0.1)


@pytest.mark.parametrize("typo", [21, 110, -3])
@pytest.mark.parametrize("count", [90, 400])
def test_a_mistyped_price_is_noted_and_leaves_the_effect_alone(typo, count):
    price = np.random.default_rng(count).choice([10.0, 11, 12], count)
    values = noisy(daily(count) * np.exp(-0.2 * price), 0.03)
    price[30] = typo
    result = forecast(values, 7, days(count), drivers={"Price": price})
    assert sizes(result)["Price"] == pytest.approx(np.expm1(-0.2), abs=0.02)
    assert says(result, '"Price" is far out of line in period 31')


def test_a_rare_deep_discount_that_sold_is_no_typo():
    discount = np.random.default_rng(2).choice([0.0, 5, 10], 200)
    discount[[60, -1]] = 50
    result = forecast(noisy(100 + 4 * discount, 0.03), 1, days(200), drivers={"Discount": discount})
    assert Kind.DRIVER_OUTLIER not in kinds(result)
    assert result.forecast[0] == pytest.approx(300, rel=0.15)


@pytest.mark.parametrize("planned", [40, 1100])
def test_the_bounds_stay_open_where_a_driver_takes_the_forecast_to_nothing(planned):
    price = np.append(np.random.default_rng(4).uniform(10, 12, 250), planned)
    result = forecast(noisy(1e5 / price**3, 0.03), 1, days(251), drivers={"Price": price})
    assert result.lower[0] <= 1e5 / planned**3 < 20 < result.upper[0]


@pytest.mark.parametrize("foot", [13, 17])
def test_an_effect_that_turns_is_given_no_slope(foot):
    driver = np.random.default_rng(foot).uniform(10, 20, 400)
    result = forecast(noisy(200 + 20 * np.abs(driver - foot), 0.03), 1, days(400), drivers={"x": driver})
    [effect] = (effect for effect in result.effects if effect.name == "x")
    assert effect.kind == "swing"
    assert effect.size == pytest.approx(0.7 if effect.relative else 140, rel=0.2)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("step", "count", "weeks"), [(7, 62, 4), (7, 80, 6), (1, 450, 2)])
def test_a_shortage_seen_once_is_not_repeated(seed, step, count, weeks):
    week = 7 // step
    mean = np.full(count + 30 * week, 300.0)
    mean[34 * week : (34 + weeks) * week] = 60
    result = forecast(noisy(mean, 0.08, seed), 30 * week, days(step * len(mean))[::step])
    assert result.forecast.min() > 240


def test_noise_and_steep_growth_are_seldom_put_down_to_working_days():
    for mean in 8 * 1.3 ** np.arange(34), np.full(34, 150):
        histories = (np.random.default_rng(seed).poisson(mean) for seed in range(300, 340))
        assert sum(Kind.TRADING_DAYS in kinds(forecast(one, 3, months(34))) for one in histories) <= 4


@pytest.mark.parametrize(
    ("weekmask", "name"), [("0000110", "Fridays and Saturdays"), ("0000011", "Saturdays and Sundays")]
)
def test_months_are_said_to_follow_their_busy_days(weekmask, name):
    firsts = (months(85) // DAY).astype("M8[D]")
    mean = np.diff(firsts).astype(float) + 2 * np.busday_count(firsts[:-1], firsts[1:], weekmask)
    result = forecast(noisy(mean, 0.005), 12, months(84))
    assert says(result, f"number of {name}")
    assert miss(result, mean) < 0.015


def test_python_names_the_region_whose_holidays_the_closures_match():
    dates = pd.date_range("2023-02-01", "2024-12-10")
    scottish = ["2023-08-07", "2023-11-30", "2024-01-02", "2024-08-05", "2024-12-02"]
    shared = ["2023-04-07", "2023-05-01", "2023-05-08", "2023-05-29", "2023-12-25", "2023-12-26"]
    shared += ["2024-01-01", "2024-03-29", "2024-05-06", "2024-05-27"]
    values = noisy(100.0 * ~dates.isin(pd.to_datetime(scottish + shared)))
    assert says(xles.auto_forecast(values, 7, dates=dates, holidays="UK"), "the holidays of GB-SCT better")


def test_a_country_by_its_name_is_told_its_code():
    with pytest.raises(KindError, match='Use its code, "NZ"'):
        xles.auto_forecast(daily(30), dates=pd.date_range("2024-01-01", periods=30), holidays="New Zealand")


def test_a_driver_that_holds_text_goes_by_its_name():
    with pytest.raises(KindError, match='the driver "Weather"'):
        xles.auto_forecast(daily(30), drivers={"Weather": ["wet", "dry"] * 16})
