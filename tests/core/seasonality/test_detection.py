import numpy as np
import pytest

import xles
from tests.support.series import SALES, SAWS


def test_the_worked_tables():
    assert (xles.season_length(SAWS), xles.season_length(SALES)) == (4, 1)


@pytest.mark.parametrize("length", [2, 3, 4, 5, 6, 7, 12, 13, 24, 30, 52, 168, 365])
@pytest.mark.parametrize("shape", ["wave", "peak"])
def test_a_season_is_found_under_a_trend(length, shape):
    time = np.arange(max(4 * length, 48))
    pattern = np.cos(2 * np.pi * time / length) if shape == "wave" else 4.0 * (time % length == 0)
    noise = np.random.default_rng(length).normal(size=len(time))
    assert xles.season_length(100 + 0.2 * time + 10 * pattern + noise) == length


def test_hours_with_quiet_weekends_have_a_season_of_a_week():
    time = np.arange(840)
    values = 10 * np.sin(2 * np.pi * time / 24) - 8 * (time % 168 >= 120)
    assert xles.season_length(values + np.random.default_rng(0).normal(size=840)) == 168


@pytest.mark.parametrize("values", [[5] * 40, np.arange(40) * 0.1, 1.05 ** np.arange(40), [1, 2, 3]])
def test_smooth_or_short_series_have_none(values):
    assert xles.season_length(values) == 1


@pytest.mark.parametrize("walk", [False, True])
def test_noise_is_seldom_given_a_season(walk):
    noise = np.random.default_rng(7).normal(size=(300, 72))
    assert np.mean([xles.season_length(row.cumsum() if walk else row) > 1 for row in noise]) < 0.05


@pytest.mark.parametrize("half", [12, 18, 24])
def test_a_shift_in_level_is_no_season(half):
    assert xles.season_length([100] * half + [200] * half) == 1
