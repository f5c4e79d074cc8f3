import numpy as np
import pytest

import xles
from xles.core.automatic.pipeline import auto_forecast


def lumps(count, length, chance=0.3, pack=1):
    rng = np.random.default_rng(2)
    return pack * (rng.random((count, length)) < chance) * (1.0 + rng.poisson(3, (count, length)))


@pytest.mark.parametrize("pack", [1, 6, 0.25])
def test_bounds_are_whole_packs_and_hold_for_periods_and_totals(pack):
    series = lumps(200, 72, pack=pack)
    fits, outcomes = auto_forecast(list(series[:, :60]), 12), series[:, 60:]
    bounds = np.array([[*fit.lower, *fit.upper, *fit.total[1:]] for fit in fits if fit.intermittent]) / pack
    assert len(bounds) > 195
    assert bounds == pytest.approx(bounds.round())
    pairs = list(zip(fits, outcomes, strict=True))
    assert 0.95 < np.mean([(fit.lower <= y) & (y <= fit.upper) for fit, y in pairs]) < 0.99
    assert 0.92 < np.mean([fit.total[1] <= y.sum() <= fit.total[2] for fit, y in pairs]) < 0.99


@pytest.mark.parametrize("chance", [0.08, 0.3])
def test_random_demand_gets_no_season(chance):
    assert np.mean([xles.season_length(values) > 1 for values in lumps(200, 90, chance)]) < 0.02


def test_a_busy_weekend_shows_in_rare_daily_sales():
    week = np.array([0.3, 0.3, 0.3, 0.3, 0.3, 0.9, 0.9])
    fit = xles.auto_forecast(np.random.default_rng(0).poisson(np.tile(week, 100)), 7)
    assert (fit.intermittent, fit.season_length) == (True, 7)
    assert fit.forecast / fit.forecast.sum() == pytest.approx(week / week.sum(), abs=0.04)


def test_a_mistyped_demand_does_not_set_the_rate():
    [values] = lumps(1, 48)
    values[40] = 400
    fit = xles.auto_forecast(values)
    assert fit.unusual == (40,)
    assert fit.forecast[0] < 2
