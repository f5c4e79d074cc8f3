import numpy as np
import pytest

from tests.support.totals import findings_of, keyed
from xles.periods.calendar import Calendar
from xles.periods.frequency import WEEKLY

MONTHS = np.arange(60)
SUMMER = np.exp(0.5 * np.cos(2 * np.pi * (MONTHS - 6) / 12))
WINTER = 1 / SUMMER


def noisy(shape, seed, noise=0.05):
    return 100 * shape * np.random.default_rng(seed).lognormal(0, noise, len(shape))


def old(shape, count=4, first=0, **keys):
    return [
        keyed(noisy(shape[:48], seed), **keys, Item=f"Old {seed}") for seed in range(first, first + count)
    ]


def new(shape, months, **keys):
    return keyed(noisy(shape[48 - months : 48], 99), 48 - months, **keys, Item="New")


def test_a_new_product_takes_the_season_of_the_others_and_says_so():
    study = findings_of([*old(SUMMER), new(SUMMER, 5)]).studies[-1]
    assert study.result.forecast == pytest.approx(100 * SUMMER[48:], rel=0.2)
    assert "takes its season from the file's other series" in " ".join(study.result.notes)


def test_where_seasons_differ_its_own_history_picks_one():
    study = findings_of([*old(SUMMER), *old(WINTER, first=4), new(WINTER, 7)]).studies[-1]
    assert study.result.forecast == pytest.approx(100 * WINTER[48:], rel=0.25)


def test_or_else_its_key_does_and_with_neither_it_borrows_nothing():
    series = [*old(SUMMER, Kind="Ice"), *old(WINTER, first=4, Kind="Soup")]
    assert findings_of([*series, new(WINTER, 1, Kind="Soup")]).studies[-1].result.forecast == pytest.approx(
        100 * WINTER[48:], rel=0.25
    )
    assert not findings_of([*series, new(WINTER, 1, Kind="Other")]).studies[-1].borrowed


def test_a_history_that_contradicts_the_season_keeps_its_own():
    study = findings_of([*old(SUMMER), new(np.ones(60), 14)]).studies[-1]
    assert study.result.forecast == pytest.approx([100] * 12, rel=0.12)


@pytest.mark.parametrize("seed", range(4))
def test_series_that_only_wander_lend_nothing(seed):
    walks = np.exp(np.random.default_rng(seed).normal(0, 0.05, (8, 20)).cumsum(axis=1))
    found = findings_of([keyed(100 * walk, Item=str(number)) for number, walk in enumerate(walks)])
    assert not any(study.borrowed for study in found.studies)


def test_91_weeks_keep_christmas_within_bounds_that_hold():
    weeks = np.arange(104)
    shape = 1 + 1.5 * np.isin(weeks % 52, (48, 49, 50))
    values = np.array([noisy(shape, seed, 0.15) for seed in range(20)])
    series = [keyed(own[:91], periods=Calendar(WEEKLY, 2_700), Item=str(n)) for n, own in enumerate(values)]
    found = findings_of(series)
    # The week after the peak is left out: Christmas comes a day later among the weeks each year.
    assert found.totals[0].study.result.forecast[:-1] == pytest.approx(2000 * shape[91:-1], rel=0.15)
    lower, upper = (
        np.array([getattr(one.result, end) for one in found.studies]) for end in ("lower", "upper")
    )
    assert 0.9 <= np.mean((lower <= values[:, 91:]) & (values[:, 91:] <= upper)) < 1


@pytest.mark.parametrize("seed", range(3))
def test_an_erratic_season_keeps_the_bounds_in_range(seed):
    random = np.random.default_rng(seed)
    shape = 100 * np.resize(random.lognormal(0, 1.5, 52), 110)
    values = shape * random.lognormal(0, 0.8, 110) * random.lognormal(0, 0.3, (3, 110))
    series = [keyed(own, periods=Calendar(WEEKLY, 2_700), Item=str(n)) for n, own in enumerate(values)]
    true_bound = shape.max() * np.exp(1.96 * np.hypot(0.8, 0.3))
    for study in findings_of(series, horizon=52).studies:
        assert study.borrowed
        assert study.result.upper.max() < 3 * true_bound
