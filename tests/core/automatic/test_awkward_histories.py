"""Histories that are easy to misread, each with a forecast that a planner would accept (model-labelled)."""

import numpy as np
import pytest

import xles
from tests.support import histories
from xles.core.findings import Kind

STEADY = "100 110 95 105 98 102 97 104 99 101 103 96"
YEAR = np.array([80, 80, 90, 100, 100, 110, 110, 105, 100, 100, 105, 130])
WEEK = np.array([50, 55, 60, 62, 90, 120, 70])


def forecast(text, season=None):
    return xles.auto_forecast([float(word) for word in text.split()], 12, season=season)


def noisy(*parts, seed=0):
    values = np.concatenate(parts)
    return (values * np.random.default_rng(seed).normal(1, 0.05, len(values))).round()


@pytest.mark.parametrize(
    ("values", "least", "most"),
    [
        pytest.param("0 0 0 0 0 0 0 0 436 346 501 411", 380, 470, id="a zigzag after a launch"),
        pytest.param("536 167 128 146 170", 130, 180, id="a first order"),
        pytest.param("83 107 126", 126, 180, id="three values that rise"),
        pytest.param("289 140 92", 20, 92, id="three values that fall"),
        pytest.param("157 40 6 41", 10, 60, id="a dip after a first order"),
        pytest.param("512 134 147 142 125 141 -24", 110, 150, id="a return after a first order"),
        pytest.param("2032 2133 1914 -949", 1600, 2100, id="a return in a short history"),
        pytest.param("898 201 184 0", 140, 220, id="a last zero in a short history"),
        pytest.param(f"{STEADY} -40 -12 -3 -1 -2 -1", 0, 1, id="only returns since the end"),
        pytest.param(f"{STEADY} 0 -3 0 -3 0", 0, 1, id="returns between the zeros"),
        pytest.param("5 " * 20 + "6", 5, 5.5, id="one change in a constant"),
        pytest.param("24 62 136 229 299 427 487 557 513 0 0 0 542", 480, 800, id="a stock-out after a climb"),
        pytest.param(f"{STEADY} {STEADY} 371 380 365 377 0 372", 340, 400, id="a stock-out after a step"),
        pytest.param(f"{STEADY} {'0 ' * 30} 61 58 64 60", 45, 70, id="back after a long break"),
        pytest.param(f"0 0 98 0 0 0 0 104 101 0 0 0 0 0 0 97 0 0 {STEADY}", 90, 110, id="regular at last"),
    ],
)
def test_the_forecast_stays_in_a_sensible_range_and_says_why(values, least, most):
    fit = forecast(values)
    assert least <= fit.forecast.min() <= fit.forecast.max() <= most
    assert fit.notes


@pytest.mark.parametrize(
    ("values", "season", "ahead"),
    [
        pytest.param(
            "59 52 51 50 58 90 147 68 56 58 52 58 104 160 756",
            None,
            [57, 57, 54, 62, 105, 165, 72],
            id="a last typo after two weeks",
        ),
        pytest.param(
            "1539 1559 1467 2368 4072 2967 2487 14465 1598 1319 2532 4186 2687 2907 1509 1562 1470 2280 4164",
            None,
            [2830, 2700, 1520, 1570, 1420, 2390, 4140],
            id="a typo that hides the week",
        ),
        pytest.param(
            "440 487 584 595 581 493 488 474 114 112 126 110 436 524 581 578 589 514 530 456 447 418 513 436",
            12,
            [438, 505, 582, 586, 585, 503, 509, 465, 447, 418, 513, 436],
            id="a slump in one of two years",
        ),
        pytest.param(
            "0 0 4599 4756 8293 9919 7138 0 0 4733 4592 7140 9972 6975",
            None,
            [0, 0, 4670, 4670, 7720, 9950, 7060],
            id="closed days in two weeks",
        ),
        pytest.param(
            f"{'0 ' * 22} 224 346 317 {'0 ' * 9} 280 332 292 {'0 ' * 8}",
            None,
            [0, 260, 340, 305, 0, 0, 0],
            id="two summers after a late launch",
        ),
        pytest.param(
            "1 0 1 2 0 0 1 1 1 0 1 94 0 0 0 0 1 0 0 0 0 0 1 75 0 2 0 0 0 0 0 1 0",
            12,
            [0, 1, 80, 0, 1, 0, 0],
            id="a trickle out of season",
        ),
    ],
)
def test_the_season_survives(values, season, ahead):
    assert forecast(values, season).forecast[: len(ahead)] == pytest.approx(ahead, rel=0.2, abs=1.5)


@pytest.mark.parametrize("season", [None, 12])
@pytest.mark.parametrize("before", [2, 3, 5])
def test_a_peak_of_both_the_last_two_years_is_demand(before, season):
    promoted = np.where(np.arange(12) == 10, 400, YEAR)
    fit = xles.auto_forecast(noisy(*[YEAR] * before, promoted, promoted), 12, season=season)
    assert fit.forecast == pytest.approx(promoted, rel=0.15)
    assert not fit.unusual


@pytest.mark.parametrize("closed", [[6], [5, 6]])
@pytest.mark.parametrize("opens", [False, True])
@pytest.mark.parametrize(("before", "since"), [(6, 3), (110, 12)])
def test_new_opening_days_are_kept_to(before, since, opens, closed):
    shorter = np.where(np.isin(np.arange(7), closed), 0, WEEK)
    old, new = (shorter, WEEK) if opens else (WEEK, shorter)
    fit = xles.auto_forecast(noisy(*[old] * before, *[new] * since), 7)
    assert fit.forecast == pytest.approx(new, rel=0.15)


def test_christmas_and_new_year_close_no_weekday():
    holiday = np.where(np.arange(7) == 3, 0, WEEK)
    assert xles.auto_forecast(noisy(*[WEEK] * 10, holiday, holiday), 7).forecast == pytest.approx(
        WEEK, rel=0.15
    )


@pytest.mark.parametrize("season", [None, 12])
@pytest.mark.parametrize("months", range(14, 24))
def test_a_history_that_ends_on_its_second_christmas_comes_down_again(months, season):
    year = np.array([100] * 10 + [200, 400])
    fit = xles.auto_forecast(noisy(year, year, seed=months)[-months:], 12, season=season)
    assert fit.forecast == pytest.approx(year, rel=0.2)
    assert Kind.RECURRING_PEAKS in {finding.kind for finding in fit.findings}


@pytest.mark.parametrize("months", range(19, 24))
def test_a_count_that_starts_again_each_year_does_so_before_two_years_are_in(months):
    year = np.array([20, 15, 40, 80, 140, 220, 320, 430, 550, 680, 820, 980])
    values = noisy(year, year, year, year, seed=months)[10:]
    fit = xles.auto_forecast(values[:months], 12, season=12)
    assert np.abs(fit.forecast - values[months : months + 12]).mean() < 0.25 * year.mean()


def test_a_forecast_that_rests_on_the_last_two_values_says_so():
    assert "last two values" in forecast("180 205 130 150 190 235 220 160 390 800").notes[-1]
    assert not forecast("180 205 130 150 190 235 220 160 190 200").notes


@pytest.mark.parametrize(
    "values",
    [
        "1238 1148 1130 2548 5624 1149 1253 1382 1356 1338 1622 1630 1177 1298 1582 2784 8430",
        "1503 1736 2715 3895 2806 1677 1818 1462 1905 1282 1873 1913 1498 1195 2624 3536 5335",
    ],
)
def test_a_second_peak_is_never_carried_on_in_silence(values):
    fit = forecast(values)
    assert fit.forecast[0] < 2500 or "last two values" in " ".join(fit.notes)


@pytest.mark.parametrize("seed", range(5))
def test_a_cluster_of_promotions_is_no_new_level(seed):
    promoted = np.isin(np.arange(100), [7, 20, 31, 44, 58, 66, 80, 82, 87, 89, 91, 93, 98])
    fit = xles.auto_forecast(noisy(100 + 600 * promoted, seed=seed), 12)
    assert 140 < fit.forecast.mean() < 300


def test_growth_over_two_weeks_is_no_step_between_them():
    fit = forecast("40 44 35 37 44 77 91 90 105 83 90 110 173 197", 7)
    assert (fit.forecast[:7] > 1.3 * fit.values[-7:]).all()
    assert not fit.notes


def test_no_slope_is_carried_across_a_break_beyond_what_was_seen():
    assert forecast("100 0 0 1 0 1 1 2 -1 0 10000 1 100 2 1", 4).forecast.max() < 10_000


def test_one_long_break_is_no_season():
    quarters = [112, 105, 85, 138] * 2
    assert xles.auto_forecast(noisy(quarters, [0] * 16, quarters), 8).forecast.min() > 70


def test_a_steady_decay_has_not_settled():
    values = noisy(400 * 0.88 ** np.arange(24))
    assert xles.auto_forecast(values, 12).forecast[-1] < 0.7 * values[-1]


def test_losses_among_small_profits_are_no_returns():
    profits = np.random.default_rng(0).normal(60, 40, (40, 36)).round(1)
    assert sum("return" in " ".join(xles.auto_forecast(row).notes) for row in profits) <= 1


def test_the_bounds_of_a_short_history_shrink_with_its_level():
    assert forecast("5100 3100 1900 1180 748 489").upper[0] < 1900


@pytest.mark.parametrize("seed", range(5))
def test_closed_months_add_no_doubt_to_the_open_ones(seed):
    summer = [0, 0, 0, 0, 0, 300, 450, 350, 0, 0, 0, 0]
    _, lower, upper = xles.auto_forecast(noisy(*[summer] * 4, seed=seed), 12).total
    assert 0.75 * sum(summer) < lower < sum(summer) < upper < 1.3 * sum(summer)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    "kind", [histories.ended, histories.lumpy, histories.relaunched, histories.seasonal_zeros]
)
def test_credits_are_forecast_as_the_sales_that_they_stand_for(kind, seed):
    sales = kind(np.random.default_rng(seed)).history
    plain, credits = (xles.auto_forecast(values, 12) for values in (sales, -sales))
    assert "ledger" in credits.notes[0]
    assert credits.notes[1:] == plain.notes
    for ours, theirs in ("forecast",) * 2, ("cleaned",) * 2, ("fitted",) * 2, ("lower", "upper"):
        np.testing.assert_array_equal(getattr(credits, ours), -getattr(plain, theirs))
    assert credits.total == pytest.approx(-np.array(plain.total)[[0, 2, 1]])
    assert not np.signbit(credits.upper[credits.upper == 0]).any()


def test_losses_that_shrink_may_turn_into_profits():
    assert xles.auto_forecast(noisy(np.arange(-500, 0, 20)), 12).forecast[-1] > 100


@pytest.mark.parametrize(
    ("values", "season", "period"),
    [
        ("119 75 124 107 147 79 11190 75 125 75 103", 4, 7),
        ("128 0 0 71 124 109 91 68 12417", 4, 9),
        ("92 126 73 77 0 155 96 nan 85 157 83 7120 nan 150", 4, 12),
        ("71 62 82 92 82 108 9847 102 104 73 95 77 75 75 83 99 79 114 nan 110 112 71 102 73", 12, 7),
        ("160 109 123 -30 116 138 138 144 143 113 132 0 0 114 116 91 1000", None, 17),
    ],
)
def test_a_typo_that_dwarfs_the_rest_is_neither_noise_nor_season(values, season, period):
    fit = forecast(values, season)
    assert fit.forecast.min() > 40 and fit.forecast.max() < 200
    assert sum(f"period {period} is far out of line" in note.replace(",", "") for note in fit.notes) == 1
    assert fit.cleaned[period - 1] < 200


@pytest.mark.parametrize("seed", range(40))
def test_a_typo_of_a_hundred_times_never_reaches_the_forecast(seed):
    rng = np.random.default_rng(seed)
    story = histories.plain(rng, cycles=(1, 3))
    values = story.history
    values[rng.integers(1, story.n - 1, story.n // 5)] = np.nan
    most, place = np.nanmax(values), rng.choice(np.flatnonzero(values > 0))
    values[place] *= 100
    fit = xles.auto_forecast(values, 12, season=story.season)
    assert fit.forecast.max() < 2 * most
    assert place in fit.unusual


def test_a_yearly_peak_that_grew_fivefold_is_still_demand():
    fit = xles.auto_forecast(noisy([100] * 10, [500], [100] * 11, [2500, 100]), 12, season=12)
    assert fit.forecast[10] > 500


@pytest.mark.parametrize(
    "values",
    ["73 148 311 71 75 73 74 74 72 73 70 74 73 141 317", "132 314 75 57 70 71 72 52 63 60 68 74 134 341"],
)
def test_two_christmases_make_no_shorter_season(values):
    fit = forecast(values)
    assert fit.forecast == pytest.approx([70] * 10 + [140, 320], rel=0.2)


def test_dips_do_not_hide_a_second_christmas():
    fit = forecast("76 79 81 51 85 78 70 84 108 201 263 99 71 74 84 69 44 79 50 46 109 197 311")
    assert fit.forecast[:8].max() < 130 and fit.forecast[-1] > 200


def test_a_long_break_makes_up_no_step_and_no_trend():
    fit = forecast("103 101 100 99 98 97 97 96" + " 0" * 40 + " 100 100 99 98 95 101 97 102 98 101 97")
    assert fit.forecast == pytest.approx(99, rel=0.04)
    assert not any("stepped" in note for note in fit.notes)


def test_returns_that_follow_the_end_of_a_product_are_no_level():
    fit = forecast("791 777 484 229 288 315 618 699 804 453 -150 0 -150 -3 0", 7)
    assert fit.forecast == pytest.approx(0, abs=5)


def test_a_forecast_dragged_down_by_a_tiny_last_value_says_so():
    fit = forecast("128 165 93 87 49 115 121 138 131 86 54 47 82 6")
    assert fit.forecast.min() > 40 or "last two values" in fit.notes[-1]


def test_two_promotions_52_months_apart_leave_the_season_alone():
    values = noisy(np.tile(YEAR, 6))
    values[[5, 57]] *= 3
    fit = xles.auto_forecast(values, 12)
    assert fit.season_length == 12
    assert fit.forecast == pytest.approx(YEAR, rel=0.12)


def test_a_typo_with_a_blank_in_the_other_years_is_no_season():
    before, after = "42 38 38 34 36 39 402 36 36 36 36", "83 113 nan 103 103 104 107 nan 99 86 88 89 107 99"
    fit = forecast(f"{before} {after} 110 98 94 96 90 nan 88", 12)
    assert fit.forecast.max() < 140
    assert 6 in fit.unusual


def test_a_christmas_with_a_blank_in_the_other_year_is_still_forecast():
    values = noisy(np.tile(YEAR, 2), YEAR[:3])
    values[[11, 23]] = np.nan, 300
    assert xles.auto_forecast(values, 12, season=12).forecast[8] > 200


@pytest.mark.parametrize("seed", range(5))
def test_a_trend_whose_wobbles_match_a_year_apart_has_no_peaks(seed):
    steps = np.random.default_rng(seed).normal(-60, 40, 52)
    values = 8000 + np.cumsum(np.resize(steps, 63))
    fit = xles.auto_forecast(values, 8)
    assert fit.forecast == pytest.approx(values[-1] - 60 * np.arange(1, 9), abs=450)
