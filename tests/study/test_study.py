"""What a report says about a series. The figures are worked out by hand from small invented histories."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.reports import monthly, sales, spares
from xles.options import Options
from xles.periods.calendar import Calendar, Counter
from xles.periods.frequency import DAILY, QUARTERLY, frequency_named
from xles.reading import NumberStyle, Series
from xles.study import alerts, sentences
from xles.study.number_formats import numbers_for
from xles.study.plan import METHODS, make_plan
from xles.study.series import Failure, study_all
from xles.study.workers import study_many


def studied(series, **options):
    series = series if isinstance(series, Series) else monthly(series)
    plan = make_plan(Options(**options), [series])
    return study_all(plan, [series])[0], plan


def briefs(series, **options):
    study, _ = studied(series, **options)
    return [alert.brief for alert in alerts.alerts_for(study, alerts.reach(study))]


def test_the_trust_sentence_gives_both_misses_also_when_the_method_loses():
    # The mean of the last three seen is 90. It misses 100, 100 by 10%; the last value, 96, by 4%.
    study, _ = studied([80, 82, 84, 84, 90, 96, 100, 100], window=3, horizon=2, season=1)
    assert sentences.trust(study) == (
        "In a test on the last 2 months, this method missed by 10% on average; "
        "repeating the last value missed by 4.0%. "
        "The simple rule did much better, so treat this forecast with care."
    )


def test_a_seasonal_series_is_tested_against_last_year():
    values = sales(60)
    study, _ = studied(values)
    by_hand = np.abs(values[-12:] - values[-24:-12]).sum() / values[-12:].sum()
    assert f"repeating last year missed by {100 * by_hand:.1f}%." in sentences.trust(study)


def test_the_held_out_periods_do_not_reach_the_method():
    values = sales(60)
    spoiled = np.concatenate([values[:48], 3 * values[48:]])
    np.testing.assert_array_equal(studied(values)[0].trial.forecast, studied(spoiled)[0].trial.forecast)


def test_holt_winters_keeps_two_seasons_to_learn_from():
    assert len(studied(sales(28), method="holtwinters")[0].trial.actual) == 4
    assert "too short to test" in sentences.trust(studied(sales(24), method="holtwinters")[0])


def test_a_season_that_the_method_leaves_out_is_told():
    assert sentences.season(*studied(sales(), method="ses")).endswith("This forecast leaves the pattern out.")


def test_the_trend_compares_whole_seasons():
    study, _ = studied([100] * 12 + [110] * 12, horizon=3, alpha=0.5)
    assert sentences.trend(study) == "The last 12 months came to 1,320, up 10% on a year before."


def test_a_series_with_negative_values_is_told_in_its_own_units():
    study, _ = studied([-300] * 12 + [-100] * 12, alpha=0.5)
    assert sentences.trend(study) == "The last 12 months came to -1,200, up 2,400 on a year before."
    assert "%" not in sentences.trust(study)


@pytest.mark.parametrize("extra", [0, 1, 3])
@pytest.mark.parametrize(
    ("periods", "season", "words"),
    [
        (
            Calendar(QUARTERLY, first=200),
            4,
            "Every year the high is Q3, 50% above average, and the low is Q2",
        ),
        (
            Calendar(DAILY, first=4),
            7,
            "Every week the high is Wednesday, 50% above average, and the low is Tuesday",
        ),
        (
            Calendar(frequency_named("hourly")),
            24,
            "Every day the high is 02:00, 50% above average, and the low is 01:00",
        ),
        (Counter(), 4, "Every 4 periods the high is period 3, 50% above average, and the low is period 2"),
    ],
)
def test_the_season_is_named_by_the_calendar_wherever_the_history_ends(periods, season, words, extra):
    values = np.resize([100, 50, 150] + [100] * (season - 3), 6 * season + extra).astype(float)
    study, plan = studied(Series("Sales", values, periods), alpha=0.5)
    assert sentences.season(study, plan) == f"{words}, 50% below. This forecast leaves the pattern out."


def test_noise_is_not_given_a_high_and_a_low():
    study, plan = studied(np.random.default_rng(1).normal(100, 5, 60))
    assert sentences.season(study, plan).startswith("No clear pattern")


def test_a_spike_is_the_one_unusual_period():
    values = np.random.default_rng(2).normal(100, 2, 60)
    values[40] = 130
    assert studied(values, alpha=0.1)[0].unusual == [40]


def test_an_unfinished_period_is_forecast_rather_than_believed():
    study, _ = studied(monthly([100] * 23 + [20], unfinished=True), alpha=0.5)
    assert (study.result.forecast[0], study.part_period) == (100, 20)
    assert study.periods.label(len(study.values)) == "Dec 2021"


@pytest.mark.parametrize(
    ("values", "options", "warning"),
    [
        (sales(5), {}, "Only 5 values"),
        (sales(gaps=range(5, 15)), {}, "10 of 48 months missing"),
        (np.append(sales(), 900), {}, "Latest value is unusual"),
        (spares(), {}, "Often 0"),
        (np.arange(240, 0, -10), {"method": "holt"}, "Forecast falls below 0"),
        ([100] * 24 + [200] * 12, {"alpha": 1}, "50% too low in the test"),
    ],
)
def test_warnings(values, options, warning):
    assert warning in briefs(values, **options)


def test_an_orderly_series_has_no_warning():
    assert briefs(sales(60)) == []


def test_closed_weekends_are_a_season_and_not_intermittent_demand():
    values = np.resize([9, 8, 9, 10, 12, 0, 0], 84) * np.random.default_rng(0).normal(10, 0.3, 84)
    assert "Often 0" not in briefs(Series("Shop", values, Calendar(DAILY, first=4)))


@pytest.mark.parametrize(
    ("values", "options", "remedy"),
    [
        (sales(20), {"method": "holtwinters"}, "24 periods, and the history has 20. Use --method holt"),
        (sales() - 250, {"seasonal": "multiplicative"}, "--seasonal additive"),
        (sales(3), {"window": 4}, "smaller --window"),
        (sales() - 250, {"method": "croston"}, "--method auto"),
        (sales(2), {"method": "ets"}, "--method auto"),
        (sales(1), {"method": "ses"}, "--alpha"),
    ],
)
def test_a_refusal_speaks_of_flags(values, options, remedy):
    failure, _ = studied(values, **options)
    assert isinstance(failure, Failure)
    assert remedy in failure.reason.worded()


def test_holt_winters_turns_additive_for_a_zero_and_says_so():
    study, plan = studied(np.append(sales(), 0), method="holtwinters")
    assert "The season is additive, because" in sentences.method(study, plan)


@pytest.mark.parametrize("method", METHODS)
def test_a_series_gets_the_same_forecast_alone_and_among_others(method):
    series = [monthly(sales(count, seed), f"S{seed}") for seed, count in enumerate((30, 48, 26, 48))]
    plan = make_plan(Options(method), series)
    together = study_many(plan, series, 1, lambda count: None)
    assert [study.name for study in together] == ["S0", "S1", "S2", "S3"]
    [alone] = study_all(plan, series[3:])
    np.testing.assert_allclose(together[3].result.forecast, alone.result.forecast, rtol=1e-9)


@pytest.mark.parametrize(
    ("values", "source", "cell", "text"),
    [
        ([4321], NumberStyle(), "#,##0", "4,321"),
        ([4], NumberStyle(), "#,##0.00", "4.00"),
        ([318.89], NumberStyle(2, currency="$"), '"$"#,##0.00', "$318.89"),
        ([1234567.89], NumberStyle(2, currency="EUR"), '"EUR "#,##0', "EUR 1,234,568"),
        ([0.125], NumberStyle(1, percent=True), "#,##0.0%", "12.5%"),
        ([1734.826999], NumberStyle(6), "#,##0", "1,735"),
        ([-0.00123], NumberStyle(5), "#,##0.00000", "-0.00123"),
        ([2e-9], NumberStyle(6), "0.000E+00", "2.000E-09"),
    ],
)
def test_number_formats_suit_the_data(values, source, cell, text):
    numbers = numbers_for(monthly(values, style=source))
    assert (numbers.cell, numbers.text(values[0])) == (cell, text)


@given(st.floats(1e-3, 1e9))
def test_the_held_out_miss_does_not_depend_on_the_unit(scale):
    plain, _ = studied(sales(), alpha=0.3)
    scaled, _ = studied(replace(plain.series, values=plain.values * scale), alpha=0.3)
    assert scaled.share(scaled.trial.miss) == pytest.approx(plain.share(plain.trial.miss))
