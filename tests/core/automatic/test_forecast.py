"""The automatic forecast, on series whose truth is known."""

import numpy as np
import pytest

import xles
from tests.support.series import SAWS, column, random_series
from xles import udfs
from xles.core.automatic.pipeline import auto_forecast


@pytest.mark.parametrize("values", [[5], [5, 7], [5, 7, 6], [0], [-3, -2], [None, 4, None, 6]])
def test_a_few_values_give_a_nearby_forecast_and_say_so(values):
    fit = xles.auto_forecast(values, 2, season=12)
    known = [value for value in values if value is not None]
    assert min(known) - 1 <= fit.forecast.min() <= fit.forecast.max() <= max(known) + 1
    assert (fit.lower <= fit.forecast).all()
    assert any("fewer than 7" in note for note in fit.notes)


@pytest.mark.parametrize("value", [0.0, 0.1, -7.0, 1e12])
def test_a_constant_stays_exactly_constant(value):
    fit = xles.auto_forecast([value] * 30, 3, season=4)
    assert [*fit.forecast, *fit.lower, *fit.upper] == [value] * 9


def test_a_line_is_carried_on():
    assert xles.auto_forecast(np.arange(30.0) * 2 - 20, 3).forecast == pytest.approx([40, 42, 44], abs=0.01)


def test_a_falling_history_without_negatives_stops_at_zero():
    fit = xles.auto_forecast(np.arange(30.0, 0, -1), 20)
    assert fit.forecast[-1] == fit.lower.min() == 0


def test_under_two_seasons_drops_the_season_and_says_so():
    stats = dict(udfs.AUTOFORECAST(column(SAWS[:20]), 3, 12, "stats"))
    assert stats["season length"] == 1
    assert "season of 12 was dropped" in stats["note"]


def test_stats_name_the_members_their_shares_and_the_season():
    stats = dict(udfs.AUTOFORECAST(column(SAWS), 4, None, "stats"))
    shares = {label: value for label, value in stats.items() if label.startswith("share of")}
    assert stats["season length"] == 4
    assert sum(shares.values()) == pytest.approx(1)
    ets, theta = (
        sum(share for label, share in shares.items() if kind in label) for kind in ("ETS(", "Theta")
    )
    assert ets == pytest.approx(theta) and ets > 0.4


@pytest.mark.parametrize("offset", [100, 0])
@pytest.mark.parametrize("season", [7, 24, 52, 168])
def test_long_seasons_with_gaps_are_found_and_forecast(season, offset):
    rng = np.random.default_rng(season)
    time = np.arange(4 * max(season, 30) + 3)
    truth = offset + 0.02 * time + 10 * rng.normal(size=season)[time % season]
    values = (truth + rng.normal(size=len(time)))[:-season]
    values[rng.integers(1, len(values) - 1, size=5)] = np.nan
    fit = xles.auto_forecast(values, season)
    assert fit.season_length == season
    assert np.abs(fit.forecast - truth[-season:]).mean() < 1


def test_intermittent_demand_gets_its_average_rate():
    rng = np.random.default_rng(4)
    series = [(rng.random(80) < 0.25) * (1.0 + rng.poisson(3, 80)) for _ in range(60)]
    fits = auto_forecast(series, 3)
    assert all(fit.intermittent for fit in fits)
    assert np.mean([fit.forecast for fit in fits]) == pytest.approx(0.25 * 4, rel=0.1)


def test_zeros_that_keep_to_a_season_are_not_intermittent():
    week = np.array([30, 32, 35, 40, 60, 0, 0])
    fit = xles.auto_forecast(np.random.default_rng(0).poisson(np.tile(week, 12)), 7, season=7)
    assert fit.forecast == pytest.approx(week, abs=6)


def test_zeros_before_a_launch_are_left_out():
    fit = xles.auto_forecast([0] * 15 + SAWS, 4, season=4)
    assert fit.forecast.tolist() == xles.auto_forecast(SAWS, 4, season=4).forecast.tolist()
    assert "before period 16" in fit.notes[0]


def test_a_very_long_history_is_cut_to_its_latest_values():
    values = np.random.default_rng(0).normal(size=6000).cumsum()
    fit = xles.auto_forecast(values, 2, season=1)
    assert fit.forecast.tolist() == xles.auto_forecast(values[-5000:], 2, season=1).forecast.tolist()
    assert "latest 5,000" in fit.notes[0]


@pytest.mark.parametrize("confidence", [0.8, 0.95])
def test_intervals_hold_about_their_share(confidence):
    series = [random_series(seed, 12, 78) for seed in range(300)]
    fits = auto_forecast([values[:-6] for values in series], 6, 12, confidence)
    inside = [(fit.lower <= y[-6:]) & (y[-6:] <= fit.upper) for fit, y in zip(fits, series, strict=True)]
    assert np.mean(inside) == pytest.approx(confidence, abs=0.04)


def test_the_longest_horizon_stays_finite():
    values = np.exp(np.random.default_rng(1).normal(size=60).cumsum() / 2)
    assert np.isfinite(xles.auto_forecast(values, 10_000).upper).all()


QUIET = [100, 104, 97, 101, 99, 103]
YEAR = [100, 115, 126, 130, 126, 115, 100, 85, 74, 70, 74, 85]


@pytest.mark.parametrize("length", range(3, 9))
def test_a_short_line_is_carried_on(length):
    assert xles.auto_forecast(np.arange(length) * 10, 2).forecast / 10 == pytest.approx(
        [length, length + 1], abs=0.01
    )


@pytest.mark.parametrize("zeros", [8, 60])
def test_a_discontinued_product_stays_near_zero(zeros):
    assert xles.auto_forecast([100] * 24 + [0] * zeros, 3).forecast.max() < 1


def test_intermittent_demand_that_has_stopped_fades():
    fit = xles.auto_forecast([0, 3, 0, 0, 4, 0, 5, 0, 0, 0, 2, 6, 0, 0, 3] + [0] * 30, season=1)
    assert fit.forecast[0] < 0.1


def test_one_long_break_is_not_intermittence():
    assert xles.auto_forecast([1] + [0] * 29 + list(range(10, 310, 10))).forecast[0] == pytest.approx(
        310, abs=5
    )


def test_one_sale_makes_no_season():
    assert xles.auto_forecast([0] * 12 + [2] + [0] * 11, season=12).season_length == 1


@pytest.mark.parametrize("after", [QUIET * 3, [100]])
def test_a_lone_spike_is_treated_as_missing_and_named(after):
    fit = xles.auto_forecast([*QUIET * 3, 1000, *after], 3, season=1)
    gap = xles.auto_forecast([*QUIET * 3, None, *after], 3, season=1)
    assert fit.upper.tolist() == gap.upper.tolist()
    assert "period 19" in fit.notes[0]


def test_a_seasonal_peak_is_no_spike():
    values = np.tile([10.0] * 11 + [200], 4) + np.random.default_rng(0).normal(size=48)
    fit = xles.auto_forecast(values, 12, season=12)
    assert (fit.notes, fit.forecast[-1]) == ((), pytest.approx(200, rel=0.05))


def test_a_leap_at_the_end_moves_a_walk_but_is_no_trend_in_noise():
    noise = np.random.default_rng(0).normal(size=(30, 40))
    steady = auto_forecast([np.append(100 + 3 * row, 200) for row in noise], 12, 1)
    walks = auto_forecast([np.append(100 + row.cumsum() - row.sum(), 200) for row in noise], 1, 1)
    assert all(100 < fit.forecast[-1] < 200 for fit in steady)
    assert np.mean([fit.forecast for fit in walks]) > 170


def test_one_slump_does_not_erase_the_season():
    values = np.tile(YEAR, 6) + np.random.default_rng(0).normal(0, 4, 72)
    values[38:41] = 10
    assert np.abs(xles.auto_forecast(values, 12).forecast - YEAR).mean() < 7


def test_two_seasons_with_a_gap_keep_their_season():
    values = [*YEAR[:5], None, *YEAR[6:], *YEAR]
    assert xles.auto_forecast(values, 4, season=12).forecast == pytest.approx(YEAR[:4], abs=1)


def test_a_season_that_noise_explains_is_dropped_and_said():
    fits = auto_forecast(list(np.random.default_rng(0).normal(size=(20, 60))), 1, 12)
    dropped = [fit for fit in fits if fit.season_length == 1]
    assert len(dropped) >= 5
    assert all("season of 12 was dropped" in fit.notes[0] for fit in dropped)
