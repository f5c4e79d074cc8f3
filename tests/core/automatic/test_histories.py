"""The automatic forecast on simulated business histories, and on wild mixtures of their troubles."""

from functools import cache

import numpy as np
import pytest

from tests.support import histories
from xles.core.automatic.pipeline import auto_forecast

COUNT, SEED = 24, 1

RELEASED = {
    **{"plain": 0.040, "growing": 0.115, "returns": 0.591, "step": 0.144, "recent_step": 0.125},
    **{"added_step": 0.078, "slump": 0.105, "stock_out": 0.081, "typo": 0.077, "odd_end": 0.201},
    **{"seasonal_zeros": 0.080, "yearly_peak": 0.061, "moving_peak": 0.400, "promotions": 0.168},
    **{"lumpy": 0.382, "new": 0.266, "ramp": 0.221, "ended": 0.070},
    **{"new_peak": 0.241, "new_opening_days": 0.114, "second_christmas": 1.757},
    **{"relaunched": 0.168, "now_regular": 0.252, "fading": 0.326, "several": 0.484},
}
"""The mean errors of the first release, at commit fe60725, on the same histories."""


@cache
def told(kind):
    stories = histories.stories(kind, COUNT, SEED)
    return stories, histories.forecasts(stories)


@pytest.mark.parametrize("kind", histories.TROUBLED)
def test_each_kind_is_forecast_better_than_by_the_first_release(kind):
    assert histories.errors(*told(kind)).mean() < RELEASED[kind.__name__] - 0.001
    # A product that fades to a hundredth of its sales outruns any trend.
    assert histories.share_inside(*told(kind)) > (0.85 if kind is histories.fading else 0.9)


@pytest.mark.parametrize("kind", histories.HARMLESS)
def test_plain_trends_and_seasons_come_to_no_harm(kind):
    stories, fits = told(kind)
    assert histories.errors(stories, fits).mean() < 1.03 * RELEASED[kind.__name__]
    assert sum(not np.array_equal(fit.cleaned, fit.values, equal_nan=True) for fit in fits) <= 2


def test_one_changed_value_or_one_more_period_makes_no_jump():
    kinds = histories.HARMLESS + histories.TROUBLED
    stories, fits = ([one for kind in kinds for one in told(kind)[part][:6]] for part in (0, 1))
    by_value, by_period = histories.jumps(stories, fits)
    assert by_value.max() < 0.15
    assert np.quantile(by_period, 0.9) < 0.1
    assert by_period.max() < 0.5


@pytest.mark.parametrize("place", [0, 17, 34, 35])
@pytest.mark.parametrize("season", [1, 12])
def test_the_forecast_moves_smoothly_as_one_value_goes_from_a_return_to_a_typo(place, season):
    time = np.arange(36)
    usual = 100 + 20 * np.sin(time * np.pi / 6) * (season > 1) + np.random.default_rng(0).normal(0, 5, 36)
    tried = [*range(-20, 200, 5), *range(200, 520, 20), 1000]
    series = [np.where(time == place, value, usual) for value in tried]
    means = [fit.forecast.mean() for fit in auto_forecast(series, 12, season)]
    assert np.abs(np.diff(means)).max() < 10  # a tenth of the level, and twice the noise
    assert 80 < min(means) <= max(means) < 125


def mixture(seed):
    """Any few of: a season, closed periods, a step, spikes, lulls, returns and gaps, at any length."""
    rng = np.random.default_rng(seed)
    n, season = int(rng.integers(2, 50)), int(rng.choice([2, 4, 7, 12]))
    time = np.arange(n)
    troubles = (
        rng.lognormal(0, 1, season)[time % season],
        (rng.random(season) < 0.4)[time % season],
        np.where(time < rng.integers(n), rng.choice([0, 0.01, 0.2, 5, 100]), 1),
        np.where(time > rng.integers(n), rng.choice([0, 0.01, 0.2, 5, 100]), 1),
        rng.choice([1] * 12 + [0.1, 10], n),
        rng.choice([1, 1, 0], n),
        rng.choice([1] * 15 + [-0.1], n),
        np.append(1, rng.choice([1] * 7 + [np.nan], n - 1)),
    )
    values = rng.normal(100, rng.choice([0, 3, 20]), n).round()
    return np.prod([values, *(trouble for trouble in troubles if rng.random() < 0.3)], axis=0)


@pytest.mark.parametrize("season", [None, 4, 12])
def test_no_mixture_of_troubles_gives_an_absurd_forecast(season):
    series = [mixture([number, season or 0]) for number in range(150)]
    for values, fit in zip(series, auto_forecast(series, 12, season), strict=True):
        assert np.abs(fit.forecast).max() <= 6 * np.nanmax(np.abs(values)), values
        assert (fit.lower <= fit.forecast).all() and (fit.forecast <= fit.upper).all(), values
        assert fit.total[1] <= fit.total[0] <= fit.total[2] < np.inf, values
        if not np.array_equal(fit.cleaned, values, equal_nan=True):
            assert any("period" in note for note in fit.notes), values


@pytest.mark.parametrize("number", [253, 315, 543])
def test_an_outlier_before_the_first_fitted_value_has_a_stand_in(number):
    (fit,) = auto_forecast([mixture([number, 0, 9])], 12)
    assert fit.unusual and np.isfinite(fit.cleaned[list(fit.unusual)]).all()


@pytest.mark.parametrize("season", [None, 12])
def test_a_troubled_history_gets_one_answer_in_any_unit_block_or_horizon(season):
    series = [mixture(number) for number in range(30)]
    block, scaled = auto_forecast(series, 9, season), auto_forecast([0.37 * one for one in series], 9, season)
    for values, fit, other in zip(series, block, scaled, strict=True):
        [alone] = auto_forecast([values], 4, season)
        assert [*alone.forecast, *alone.upper] == [*fit.forecast[:4], *fit.upper[:4]]
        assert other.upper == pytest.approx(0.37 * fit.upper, rel=1e-3, abs=1e-6)
        assert other.forecast == pytest.approx(0.37 * fit.forecast, rel=1e-3, abs=1e-6)
