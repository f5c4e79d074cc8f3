"""What a forecast is compared with, and which warnings are worth a place in a list."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.reports import monthly, sales
from tests.support.totals import findings_of, keyed
from xles.periods.calendar import Calendar, Counter
from xles.periods.frequency import BUSINESS_DAILY, DAILY, MONTHLY, WEEKLY
from xles.reading import Series
from xles.study import sentences
from xles.study.headline import headline_of
from xles.study.holdout import NAIVE, Trial


def studied(series, **options):
    return findings_of([series if isinstance(series, Series) else monthly(series)], **options).studies[0]


@pytest.mark.parametrize(
    ("periods", "length", "horizon", "lag", "phrase"),
    [
        (Calendar(MONTHLY), 30, 3, 12, "a year before"),
        (Calendar(MONTHLY), 30, 18, 24, "2 years before"),
        (Calendar(MONTHLY), 8, 3, 3, "the last 3 months"),
        (Calendar(WEEKLY), 60, 1, 52, "a year before"),
        (Calendar(DAILY), 400, 14, 364, "a year before"),
        (Calendar(DAILY), 100, 10, 14, "2 weeks before"),
        (Calendar(BUSINESS_DAILY), 100, 3, 5, "a week before"),
        (Counter(), 30, 4, 4, "the last 4 periods"),
    ],
)
def test_the_comparison_goes_back_by_whole_years_or_weeks(periods, length, horizon, lag, phrase):
    values = 100.0 + np.arange(length)
    study = studied(Series("Sales", values, periods, adds_up=True), alpha=1, horizon=horizon)
    headline = headline_of(study)
    assert headline.comparison.phrase == phrase
    assert (headline.amount, headline.before) == (horizon * values[-1], values[-lag:][:horizon].sum())


@given(st.integers(1, 30))
def test_a_season_that_repeats_shows_no_change_at_any_horizon(horizon):
    study = studied(
        np.tile(sales(12), 4), method="holtwinters", alpha=0.1, beta=0, gamma=0.1, horizon=horizon
    )
    assert headline_of(study).change == pytest.approx(0, abs=1e-3)


def test_a_price_is_an_average():
    study = studied(monthly([10] * 12 + [12] * 12, adds_up=False), alpha=1, horizon=3)
    assert (headline_of(study).amount, headline_of(study).change) == (12, 0)


def test_a_narrow_loss_to_the_simple_rule_calls_for_no_care():
    study = studied(sales(), alpha=0.5)
    actual = np.full(12, 100.0)
    narrowly = replace(study, trial=Trial(actual, actual + 6.7, NAIVE, actual + 6.3))
    assert sentences.trust(narrowly).endswith("missed by 6.3%.")


def test_warnings_go_by_what_is_at_stake_and_a_trifle_has_one_only_on_its_own_page():
    going = np.arange(48) < 38
    sizes = {"Trifle": 0.01 * going, "Steady": 2, "Middling": going, "Large": 3 * going}
    entries = findings_of([keyed(sales() * size, Item=name) for name, size in sizes.items()]).entries
    assert [(entry.study.name, bool(entry.warnings)) for entry in entries] == [
        ("Large", True),
        ("Middling", True),
        ("Steady", False),
        ("Trifle", False),
    ]
    assert entries[-1].alerts[0].brief == entries[0].alerts[0].brief
