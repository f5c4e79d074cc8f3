"""Dates, holidays, drivers and limits in a report. The effects are planted in invented histories."""

import datetime as dt
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.reports import monthly, sales
from xles.core.errors import XlesError
from xles.core.findings import Finding, Kind
from xles.core.notes import Weight
from xles.options import Options
from xles.periods.calendar import Calendar, Counter
from xles.periods.frequency import DAILY, frequency_named
from xles.reading import NumberStyle, Series
from xles.study import alerts, effects, sentences
from xles.study.period_names import Periods
from xles.study.plan import make_plan
from xles.study.series import study_all, to_horizon, within_limits

FIRST = dt.date(2022, 1, 3)
DAYS = Calendar(DAILY, first=(FIRST - dt.date(1970, 1, 1)).days)
WEEK = [0.8, 0.8, 0.9, 0.9, 1.1, 1.5, 1.0]


def studied(series, **options):
    plan = make_plan(Options(**options), [series])
    return to_horizon(plan, within_limits(plan, study_all(plan, [series])[0])), plan


def daily(count):
    return 500 * np.resize(WEEK, count) * np.random.default_rng(3).normal(1, 0.03, count)


def promoted(ahead, count=280):
    flags = 1.0 * (np.random.default_rng(4).random(count + ahead) < 0.2)
    return Series("Sales", daily(count) * (1 + 0.34 * flags[:count]), DAYS, drivers={"Promotion": flags})


def with_holidays():
    """Three years up to 14 December 2024, closed at Christmas and half as busy on three other days."""
    days = [FIRST + dt.timedelta(day) for day in range(1077)]
    effects = {(12, 25): 0, (1, 1): 0.5, (7, 4): 0.5, (11, 11): 0.5}
    return Series("Sales", daily(len(days)) * [effects.get((d.month, d.day), 1) for d in days], DAYS)


def test_a_promotion_is_told_in_words_and_its_plan_sets_the_horizon():
    study, plan = studied(promoted(21))
    assert plan.horizon == 21
    assert int(re.fullmatch(r"Promotion adds (\d+)%\.", effects.in_full(study))[1]) == pytest.approx(
        34, abs=2
    )
    expected = 500 * np.resize(WEEK, 21) * (1 + 0.34 * study.series.drivers["Promotion"][-21:])
    np.testing.assert_allclose(study.result.forecast, expected, rtol=0.05)


@pytest.mark.parametrize(("ahead", "words"), [(0, "no period ahead"), (3, "only 3 days ahead")])
def test_a_driver_that_stops_short_is_named_above_the_forecast(ahead, words):
    study, _ = studied(promoted(ahead), horizon=14)
    first = alerts.alerts_for(study, alerts.reach(study))[0]
    assert first.weight >= alerts.GRAVE
    assert f'"Promotion" is known for {words}' in first.sentence


def test_a_named_method_says_that_it_leaves_drivers_out():
    [note] = studied(promoted(7), method="ses")[1].notes
    assert (note.weight, note.options) == (Weight.WARNING, [("method", "auto")])


def test_holidays_are_suggested_where_they_would_help_and_then_used():
    assert studied(with_holidays())[0].holiday_advice
    assert not studied(Series("Sales", daily(1077), DAYS))[0].holiday_advice
    study, _ = studied(with_holidays(), holidays="US")
    assert not study.holiday_advice
    assert study.result.forecast[10] == 0
    assert "Christmas Day means 0." in effects.in_full(study)


def test_holidays_need_dates():
    with pytest.raises(XlesError, match="Holidays need dates"):
        studied(Series("Sales", daily(70), Counter()), holidays="US")


def test_hours_get_a_sentence_for_the_day_and_the_week():
    day = 100 + 80 * (np.arange(24) == 17) - 60 * (np.arange(24) == 4)
    values = np.resize(np.outer([1, 1, 1, 1, 1, 1.5, 0.5], day), 168 * 6)
    hours = Calendar(frequency_named("hourly"), first=DAYS.first * 24)
    study, plan = studied(
        Series("Calls", values * np.random.default_rng(0).normal(1, 0.02, len(values)), hours)
    )
    said = sentences.season(study, plan)
    assert re.search("On an average day the high is 17:00, .* the low is 04:00", said)
    assert re.search("Every week the high is Saturday.* the low is Sunday", said)


@pytest.mark.parametrize("method", ["auto", "holt"])
def test_a_share_stays_within_100_percent(method):
    rising = monthly(np.linspace(0.7, 0.99, 30), style=NumberStyle(1, percent=True))
    study, _ = studied(rising, method=method)
    assert 0.98 < study.result.forecast.min() <= study.result.upper.max() <= 1
    beyond = monthly(np.linspace(0.9, 1.19, 30), style=NumberStyle(1, percent=True))
    assert studied(beyond, method=method)[0].result.forecast.min() > 1.15


@given(st.floats(0, 300), st.floats(0, 100))
def test_nothing_in_a_study_leaves_its_limits(least, width):
    study, _ = studied(monthly(sales()), alpha=0.3, beta=0.1, min=least, max=least + width)
    shown = np.concatenate(
        [study.result.lower, study.result.forecast, study.result.upper, study.trial.forecast]
    )
    assert least <= shown.min() <= shown.max() <= least + width


def test_crossed_limits_are_refused():
    with pytest.raises(XlesError, match="--min 5 lies above --max 1"):
        studied(monthly(sales()), min=5, max=1)


@pytest.mark.parametrize(
    ("periods", "told"),
    [
        ((6,), "in Jul 2020 was"),
        ((6, 7, 8), "in Jul 2020 to Sep 2020 was"),
        ((0, 1, 12), "in Jan 2020, Feb 2020 and Jan 2021 was"),
        ((1200,), "in Jan 2120 was"),
    ],
)
def test_a_note_names_periods_as_the_file_does(periods, told):
    assert told in Periods(monthly(sales())).worded(Finding(Kind.STOCK_OUT, periods))
