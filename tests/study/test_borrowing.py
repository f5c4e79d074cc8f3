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


def lumpy(seed, empty_weeks):
    """Three series of 86 weeks with no season, whose sales come in the same lumps."""
    random = np.random.default_rng(seed)
    values = 100 * random.lognormal(0, 1.2, 86) * random.lognormal(0, 0.8, (3, 86))
    values[:, empty_weeks] = 0
    series = [keyed(own, periods=Calendar(WEEKLY, 2_700), Item=str(n)) for n, own in enumerate(values)]
    return findings_of(series, horizon=26).studies


@pytest.mark.parametrize("seed", range(3))
def test_one_empty_week_among_several_is_no_closure_to_borrow(seed):
    for study in lumpy(seed, [3, 9, 20, 50, 64]):
        assert study.result.forecast.min() > 0


@pytest.mark.parametrize("seed", range(3))
def test_a_shared_closure_brings_no_erratic_season_with_it(seed):
    for study in lumpy(seed, [50]):
        assert study.result.forecast[50 + 52 - 86] == 0
        assert study.result.upper.max() < 2 * study.values.max()


CHRISTMAS = np.resize([0.7, 0.7, 0.9, 1, 1.1, 1.1, 1, 0.9, 1, 1.1, 1.3, 1.9], 60)


def beside_christmas_goods(values):
    return findings_of([*old(CHRISTMAS, 8), keyed(values, 48 - len(values), Item="New")]).studies[-1]


@pytest.mark.parametrize(("seed", "months"), [(3, 7), (4, 9), (5, 14)])
def test_a_first_order_does_not_hide_whether_the_rest_has_the_season(seed, months):
    for shape in np.ones(60), CHRISTMAS:
        study = beside_christmas_goods([900, *noisy(shape[48 - months : 48], seed)])
        assert study.result.forecast[:3] == pytest.approx(100 * shape[48:51], rel=0.25)


@pytest.mark.parametrize(("seed", "months"), [(3, 7), (4, 8), (5, 10)])
def test_a_launch_borrows_the_season_only_if_its_climb_shows_it(seed, months):
    climb = 5 * np.exp(-3 * np.exp(-np.arange(months) / 2))
    smooth = noisy(climb, seed, 0.02)
    assert beside_christmas_goods(smooth).result.forecast[0] > 0.9 * smooth[-1]
    january = beside_christmas_goods(smooth * CHRISTMAS[48 - months : 48]).result.forecast[0]
    assert january == pytest.approx(0.7 * 500, rel=0.25)


@pytest.mark.parametrize("zeros", [15, 25, 40])
def test_zeros_before_a_launch_do_not_change_what_is_borrowed(zeros):
    sold = noisy(CHRISTMAS[40:48], 7)
    study = beside_christmas_goods([*np.zeros(zeros), *sold])
    assert study.result.forecast == pytest.approx(100 * CHRISTMAS[48:], rel=0.2)
    assert "was dropped" not in " ".join(study.result.notes)


@pytest.mark.parametrize("values", [[0, 0, 30, 300, 700], [10, 200, 260, 1000], [5, 500]])
def test_a_few_steep_values_get_no_bound_far_beyond_them(values):
    assert beside_christmas_goods(values).result.upper.max() < 6 * max(values)
