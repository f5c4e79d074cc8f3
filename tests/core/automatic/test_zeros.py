"""Stock-outs, ends, relaunches and seasons of zeros, each planted in seeded histories of several lengths."""

import numpy as np
import pandas as pd
import pytest

import xles
from xles.core.findings import Kind

SEEDS = range(10, 15)
CHRISTMAS_MONTHS = [0] * 9 + [40, 300, 800]


def forecast(values, h, step=None):
    dates = pd.date_range("2019-04-01", periods=len(values), freq=step) if step else None
    return xles.auto_forecast(values, h, dates=dates)


def steady(seed, level, count):
    return np.random.default_rng(seed).normal(level, 0.07 * level, count).round()


def counts(seed, rates):
    return np.random.default_rng(seed).poisson(rates).astype(float)


def periods_by_kind(fit):
    return {finding.kind: finding.periods for finding in fit.findings}


@pytest.mark.parametrize("step", [None, "MS"])
@pytest.mark.parametrize("count", [38, 55, 70])
@pytest.mark.parametrize("seed", SEEDS)
def test_two_stock_outs_a_year_apart_are_named_and_reach_only_the_lower_bound(seed, count, step):
    values = steady(seed, 500, count)
    values[[count - 21, count - 9]] = 0
    fit = forecast(values, 12, step)
    assert periods_by_kind(fit)[Kind.STOCK_OUT] == fit.unusual == (count - 21, count - 9)
    assert fit.forecast == pytest.approx(np.full(12, 500), rel=0.2)
    assert fit.lower[3] == 0
    assert fit.upper[3] > 500


@pytest.mark.parametrize("seed", SEEDS)
def test_scattered_zeros_among_steady_sales_are_allowed_for(seed):
    values = steady(seed, 500, 80)
    values[[5, 19, 28, 44, 51, 62, 70, 76]] = 0
    fit = forecast(values, 12)
    assert fit.forecast.mean() == pytest.approx(values.mean(), rel=0.08)
    assert (fit.lower == 0).all()
    assert fit.upper.max() < 680


@pytest.mark.parametrize("step", [None, "D"])
@pytest.mark.parametrize(("earlier", "later"), [((200, 240), (578, 598)), ((215, 230), (565, 610))])
@pytest.mark.parametrize("seed", SEEDS[:2])
def test_stock_outs_that_overlap_a_year_apart_are_no_closure(seed, earlier, later, step):
    values = counts(seed, np.full(920, 45))
    values[slice(*earlier)] = 0
    values[slice(*later)] = 0
    fit = forecast(values, 60, step)
    assert periods_by_kind(fit)[Kind.STOCK_OUT] == (*range(*earlier), *range(*later))
    assert fit.forecast == pytest.approx(np.full(60, 45), rel=0.12)


def test_a_break_at_the_same_time_in_both_years_is_a_closure_without_dates():
    values = counts(10, np.full(920, 45))
    values[200:230] = 0
    values[566:596] = 0
    assert (forecast(values, 60).upper[12:39] == 0).all()


@pytest.mark.parametrize(("before", "after"), [(40, 38), (46, 45), (0, 42)])
@pytest.mark.parametrize("seed", SEEDS[:3])
def test_the_bounds_reach_a_season_that_was_seen_once(seed, before, after):
    spell = counts(seed, [30, 120, 400, 650, 500, 90])
    fit = forecast(np.r_[np.zeros(before), spell, np.zeros(after)], 26, "7D")
    due = slice(46 - after, 52 - after)
    assert (fit.upper[due] > spell).all()
    assert (fit.forecast[due] > 0).all()
    assert fit.forecast.sum() < spell.sum() / 2
    kinds = periods_by_kind(fit)
    assert kinds[Kind.OUT_OF_SEASON] == tuple(range(before, before + 6))
    assert not kinds.keys() & {Kind.ENDED, Kind.LAST_OUTLIER, Kind.YEAR_UNSEEN, Kind.FEW_VALUES}


def test_a_spell_that_did_not_come_back_in_its_time_has_ended():
    fit = forecast(np.r_[np.zeros(40), 33, 118, 405, 651, 497, 92, np.zeros(60)], 52, "7D")
    assert Kind.ENDED in periods_by_kind(fit)
    assert fit.upper.max() < 50


@pytest.mark.parametrize("step", [None, "MS"])
@pytest.mark.parametrize("count", [24, 31, 57])
@pytest.mark.parametrize("seed", SEEDS[:3])
def test_a_small_month_that_always_sells_is_part_of_the_season(seed, count, step):
    rates = np.resize(CHRISTMAS_MONTHS, count + 12)
    fit = forecast(counts(seed, rates[:count]), 12, step)
    assert fit.forecast == pytest.approx(rates[count:], rel=0.3)
    assert any("9 of every 12 periods" in note for note in fit.notes)


def test_a_month_that_was_empty_only_once_keeps_a_width():
    fit = xles.auto_forecast([0, 0, 0, 0, 35, 80, 95, 60, *[0] * 8, 41, 88], 12, season=12)
    assert fit.forecast[2:10].tolist() == [0] * 8
    assert (fit.upper[2:6] > 0).all()
    assert fit.upper[6:10].tolist() == [0] * 4


@pytest.mark.parametrize(("count", "tail", "rate"), [(300, 70, 0.25), (640, 140, 0.15), (420, 90, 0.45)])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_trickle_after_the_end_has_no_closed_days(seed, count, tail, rate):
    values = counts(seed, np.r_[np.full(count, 70), np.full(tail, rate)])
    fit = forecast(values, 14, "D")
    assert fit.forecast == pytest.approx(np.full(14, values[count:].mean()), rel=0.2)
    assert (fit.upper > 0.7).all()
    assert Kind.OPENING_CHANGED not in periods_by_kind(fit)
    assert not any("Demand stopped" in note for note in fit.notes)


@pytest.mark.parametrize("step", [None, "MS"])
@pytest.mark.parametrize(
    ("life", "gap", "since", "level"), [(20, 15, 5, 90), (11, 22, 6, 35), (30, 9, 4, 70)]
)
@pytest.mark.parametrize("seed", SEEDS[:3])
def test_a_relaunch_at_a_lower_level_names_its_gap_and_its_step(seed, life, gap, since, level, step):
    fit = forecast(np.r_[steady(seed, 500, life), np.zeros(gap), steady(seed + 9, level, since)], 12, step)
    kinds = periods_by_kind(fit)
    assert kinds[Kind.STOCK_OUT] == tuple(range(life, life + gap))
    assert kinds[Kind.SHIFT_DOWN] == (life + gap,)
    assert fit.forecast.mean() == pytest.approx(level, rel=0.2)


@pytest.mark.parametrize("weeks", [12, 40])
@pytest.mark.parametrize("seed", SEEDS[:3])
def test_a_day_that_sold_in_both_of_the_last_two_weeks_has_opened(seed, weeks):
    rates = np.tile([80, 80, 80, 80, 80, 80, 0], weeks)
    rates[[-8, -1]] = 60
    fit = forecast(counts(seed, rates), 7, "D")
    assert fit.lower[6] < 70
    assert fit.upper[6] > 60
    assert periods_by_kind(fit)[Kind.OPENING_CHANGED] == (len(rates) - 8,)


@pytest.mark.parametrize(("count", "step"), [(30, None), (60, "MS"), (200, "D")])
def test_each_further_zero_narrows_the_bounds_but_never_to_nothing(count, step):
    fits = [
        forecast(np.r_[steady(10, 400, count), np.zeros(run)], 6, step) for run in (1, 2, 3, 4, 6, 12, 45)
    ]
    uppers = np.array([fit.upper.min() for fit in fits])
    assert (uppers > 0).all()
    assert (np.diff(uppers[3:]) < 0).all()
    assert uppers[-1] < 40
    for fit in fits:
        kinds = periods_by_kind(fit)
        assert (Kind.ENDED in kinds) != (Kind.PAUSED in kinds)
        assert (Kind.ENDED in kinds) == (fit.forecast.max() < 1)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_note_takes_the_last_sale_of_an_ended_product_for_the_last_value(seed):
    fit = forecast(np.r_[steady(seed, 700, 41), 260, 55, 0, 0, -6, np.zeros(6)], 6)
    kinds = periods_by_kind(fit)
    assert kinds[Kind.ENDED] == (42,)
    assert not kinds.keys() & {Kind.LAST_OUTLIER, Kind.UNCONFIRMED_SHIFT, Kind.FOLLOWS_LAST_VALUES}


def test_the_note_of_a_launch_tells_of_any_sales_before_it():
    sales = [61, 58, 66, 55, 63]
    assert "trickle" in forecast([0, 1, 0, 0, 2, 0, 0, 0, 1, 0, 0, 0, *sales], 3).notes[0]
    assert "trickle" not in forecast([*[0] * 12, *sales], 3).notes[0]


def test_few_relaunches_after_a_long_gap_pass_for_a_decline():
    rng = np.random.default_rng(10)
    histories = [np.r_[rng.normal(800, 80, 16), np.zeros(20), rng.normal(150, 18, 5)] for _ in range(30)]
    means = np.array([forecast(values.round(), 12).forecast.mean() for values in histories])
    assert np.mean(np.abs(means / 150 - 1) < 0.25) >= 0.9


@pytest.mark.parametrize("count", [2, 3, 5, 6])
def test_a_few_equal_values_do_not_make_a_forecast_certain(count):
    fit = forecast([120.0] * count, 3)
    assert fit.forecast.tolist() == [120] * 3
    assert (fit.lower < 115).all()
    assert (fit.upper > 125).all()


@pytest.mark.parametrize("values", [[700, 520, 300, 110, 25], [60, 45, 30, 15], [400, 330, 210, 120, 50, 9]])
def test_the_bounds_of_a_short_fall_to_nothing_neither_climb_nor_close(values):
    fit = forecast(values, 24)
    assert 0 < fit.upper[-1] <= 1.1 * fit.upper[2] < values[0]


def test_a_poor_last_month_after_a_relaunch_starts_no_decline():
    fit = forecast(np.r_[steady(1, 300, 14), np.zeros(18), 62, 56, 57, 40], 12)
    assert fit.forecast == pytest.approx(np.full(12, 54), rel=0.25)
