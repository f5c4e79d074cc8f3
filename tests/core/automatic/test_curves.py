"""Smooth curves, and cycles that the dates do not imply. The right values are those that made the data."""

import numpy as np
import pandas as pd
import pytest

import xles
from xles.core.findings import Kind


def forecast(values, frequency=None, h=12):
    dates = pd.date_range("1990-01-01", periods=len(values), freq=frequency) if frequency else None
    return xles.auto_forecast(values, h, dates=dates)


def counts(means, seed):
    return np.random.default_rng(seed).poisson(means).astype(float)


def kinds(result):
    return {finding.kind for finding in result.findings}


@pytest.mark.parametrize("seed", range(2, 5))
@pytest.mark.parametrize(
    "curve",
    [
        9000 * 0.85 ** np.arange(28),
        40 * 1.3 ** np.arange(20),
        5000 * np.exp(-(((np.arange(27) - 14) / 7) ** 2)),
    ],
    ids=["fade", "growth", "life cycle"],
)
def test_the_end_of_a_smooth_curve_is_no_jump(curve, seed):
    assert Kind.FOLLOWS_LAST_VALUES not in kinds(forecast(counts(curve, seed)))


@pytest.mark.parametrize(
    ("frequency", "every", "count"), [("7D", 6, 115), ("7D", 10, 160), ("MS", 5, 50), ("YS", 9, 60)]
)
def test_dates_do_not_hide_a_cycle_that_keeps_to_no_year(frequency, every, count):
    means = 100 * np.where(np.arange(count + 12) % every == 2, 3, 1)
    assert forecast(counts(means[:count], every), frequency).forecast == pytest.approx(means[count:], rel=0.2)


@pytest.mark.parametrize("count", range(24, 34))
def test_dates_make_no_season_of_steep_growth(count):
    values = counts(20 * 1.2 ** np.arange(count), count)
    path = forecast(values, "MS").forecast
    assert path[0] > values[-1]
    assert (np.diff(path) > 0).all()


@pytest.mark.parametrize("count", [26, 40])
def test_dated_noise_seldom_gets_a_season(count):
    noise = np.random.default_rng(count).normal(200, 20, (120, count))
    assert np.mean([forecast(values, "MS").season_length > 1 for values in noise]) < 0.3


@pytest.mark.parametrize("seed", range(2, 5))
@pytest.mark.parametrize(("frequency", "climb", "count"), [("7D", 25, 85), ("MS", 18, 50), ("D", 45, 220)])
def test_a_launch_that_levelled_off_long_ago_stays_level(frequency, climb, count, seed):
    result = forecast(counts(400 * np.minimum(np.arange(1, count + 1) / climb, 1), seed), frequency, 40)
    assert result.forecast == pytest.approx([400] * 40, rel=0.12)
    assert result.lower.min() > 240


def test_growth_that_only_slowed_is_not_called_settled():
    means = np.interp(np.arange(90), [0, 20, 89], [10, 400, 700])
    assert Kind.RAMP_UP not in kinds(forecast(counts(means, 2)))


@pytest.mark.parametrize("last", [300, 1000, 50_000])
def test_a_last_value_is_named_as_the_last_however_wild(last):
    assert Kind.LAST_OUTLIER in kinds(forecast([*counts([100] * 35, 2), last]))


@pytest.mark.parametrize("seed", range(3, 7))
def test_the_ordinary_values_of_a_trickle_after_a_collapse_are_no_outliers(seed):
    assert len(forecast(counts([3000] * 40 + [4] * 15, seed)).unusual) <= 1


@pytest.mark.parametrize("seed", range(2, 5))
@pytest.mark.parametrize(
    ("frequency", "rate", "count"), [(None, 0.85, 24), ("MS", 0.9, 42), ("7D", 0.96, 80)]
)
def test_a_fade_carries_on_at_its_own_rate(frequency, rate, count, seed):
    means = 8000 * rate ** np.arange(count + 6)
    path = forecast(counts(means[:count], seed), frequency, 6).forecast
    assert path[0] == pytest.approx(means[count], rel=0.2)
    assert path.sum() == pytest.approx(means[count:].sum(), rel=0.3)


def test_a_season_that_is_typed_is_not_overruled():
    values = counts(100 * np.where(np.arange(60) % 8 == 2, 3, 1), 2)
    dates = pd.date_range("1990-01-01", periods=60, freq="MS")
    assert xles.auto_forecast(values, 3, dates=dates).season_length == 8
    assert xles.auto_forecast(values, 3, season=12, dates=dates).season_length == 12


@pytest.mark.parametrize("seed", range(2, 6))
def test_a_few_low_values_in_noise_are_no_fade(seed):
    noise = np.random.default_rng(seed).normal(1000, 120, 80)
    result = forecast([*noise, 800, 1010, 790, 810, 830])
    assert result.lower.min() > 450
    assert result.upper.max() < 1500
