from dataclasses import replace

import pytest

from tests.support.reports import monthly, sales
from xles.core.errors import XlesError
from xles.options import Options
from xles.periods.calendar import Calendar, Counter
from xles.periods.frequency import frequency_named
from xles.study.plan import METHODS, check, make_plan

SERIES = [monthly(sales())]


@pytest.mark.parametrize(
    ("given", "method"),
    [
        ({"alpha": 0.2}, "ses"),
        ({"alpha": 0.0}, "ses"),
        ({"damping": 0.3}, "ses"),
        ({"beta": 0.1}, "holt"),
        ({"alpha": 0.2, "beta": 0.1}, "holt"),
        ({"alpha": 0.2, "gamma": 0.1}, "holtwinters"),
        ({"seasonal": "Additive"}, "holtwinters"),
        ({"window": 4}, "ma"),
    ],
)
def test_a_setting_without_a_method_picks_the_simplest_that_takes_it_and_says_so(given, method):
    plan = make_plan(Options(**given), SERIES)
    assert plan.method == method
    assert f"the method is {method} " in plan.notes[0].worded()


def test_the_default_is_automatic_with_nothing_to_note():
    plan = make_plan(Options(), SERIES)
    assert (plan.method, plan.confidence, plan.notes) == ("auto", 0.95, ())


TAKES = {
    "auto": "",
    "ets": "",
    "ses": "alpha damping",
    "holt": "alpha damping beta",
    "holtwinters": "alpha damping beta gamma seasonal",
    "ma": "window",
    "croston": "alpha damping",
}
SETTINGS = {"alpha": 0.2, "damping": 0.2, "beta": 0.2, "gamma": 0.2, "seasonal": "additive", "window": 2}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", SETTINGS)
def test_a_setting_is_taken_or_refused(method, name):
    options = Options(method=method, **{name: SETTINGS[name]})
    if name in TAKES[method].split():
        assert make_plan(options, SERIES).method == method
    else:
        with pytest.raises(XlesError, match=f"--method {method} takes no --{name}"):
            check(options)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"alpha": 1.5}, "--alpha is 1.5"),
        ({"beta": float("nan")}, "--beta must be a number"),
        ({"alpha": 0.2, "damping": 0.8}, "not both"),
        ({"alpha": 0.2, "window": 3}, "No method takes both"),
        ({"horizon": 0}, "--horizon is 0"),
        ({"season": 9000}, "--season is 9000"),
        ({"details": -1}, "--details is -1"),
        ({"confidence": 95}, "such as 0.95"),
        ({"confidence": 0}, "such as 0.95"),
        ({"method": "arima"}, '"holtwinters"'),
        ({"seasonal": "both"}, '"additive"'),
        ({"gamma": 0.1, "season": 1}, "--method holt"),
    ],
)
def test_bad_options_name_the_flag_and_the_remedy(given, words):
    with pytest.raises(XlesError, match=words):
        check(Options(**given))


def test_options_that_change_less_than_they_seem_to_are_noted():
    assert (
        "--season serves only the evidence" in make_plan(Options("ses", season=4), SERIES).notes[0].worded()
    )
    assert "--details applies to several" in make_plan(Options(details=0), SERIES).notes[0].worded()


@pytest.mark.parametrize(
    ("frequency", "horizon", "season"),
    [
        ("hourly", 24, 24),
        ("daily", 14, 7),
        ("business-daily", 10, 5),
        ("weekly", 13, 52),
        ("monthly", 12, 12),
        ("quarterly", 4, 4),
        ("yearly", 5, 1),
    ],
)
def test_horizon_and_season_come_from_the_calendar(frequency, horizon, season):
    plan = make_plan(Options(), [replace(SERIES[0], periods=Calendar(frequency_named(frequency)))])
    assert (plan.horizon, plan.season) == (horizon, season)


def test_without_a_calendar_the_season_is_left_to_detection():
    plan = make_plan(Options(), [replace(monthly(sales(15)), periods=Counter())])
    assert (plan.horizon, plan.season) == (5, None)


def test_more_forecasts_than_a_sheet_has_rows_are_refused_before_any_work():
    with pytest.raises(XlesError, match=r"do not fit on one sheet. Use --horizon \d+ or less"):
        make_plan(Options(horizon=10_000), SERIES * 200)


@pytest.mark.parametrize(
    ("periods", "season", "horizon"),
    [(Calendar(frequency_named("hourly")), None, 6), (Counter(), 8784, 6), (Counter(), 7, 7)],
)
def test_a_season_longer_than_the_history_does_not_set_the_horizon(periods, season, horizon):
    series = replace(monthly(sales(18)), periods=periods)
    assert make_plan(Options(season=season), [series]).horizon == horizon
