"""What is found in a history, as the automatic forecast shows and says it."""

import numpy as np
import pytest

import xles
from xles.core.automatic.pipeline import diagnosis
from xles.core.wording import named_periods

YEAR = np.array([80, 80, 90, 100, 100, 110, 110, 105, 100, 100, 105, 130])
USUAL = np.tile(YEAR, 4) * np.random.default_rng(0).normal(1, 0.03, 48)


def changed(where, factor):
    values = USUAL.copy()
    values[where] *= factor
    return values


@pytest.mark.parametrize(
    ("where", "factor", "named"),
    [
        ([20], 10, "period 21"),
        ([0], 0.1, "period 1 "),
        ([47], 100, "period 48"),
        ([30], -0.2, "period 31"),
        ([5, 33], 0.1, "periods 6 and 34"),
        ([14, 15, 16], 0, "periods 15 to 17"),
        ([26, 27, 28, 29], 0.4, "periods 27 to 30"),
    ],
)
def test_what_is_unusual_is_marked_named_and_cleaned(where, factor, named):
    values = changed(where, factor)
    fit = xles.auto_forecast(values, 12, season=12)
    assert list(fit.unusual) == where == np.flatnonzero(fit.cleaned != values).tolist()
    assert np.flatnonzero(diagnosis(values, 12).unusual).tolist() == where
    assert named in fit.notes[0]
    assert fit.cleaned == pytest.approx(USUAL, rel=0.15)
    assert fit.forecast == pytest.approx(YEAR, rel=0.06)


@pytest.mark.parametrize(("factor", "way"), [(3, "up"), (0.25, "down")])
def test_the_history_before_a_step_is_restated_but_fitted_at_its_own_level(factor, way):
    values = changed(slice(29, None), factor)
    fit = xles.auto_forecast(values, 12, season=12)
    assert f"stepped {way} in period 30" in fit.notes[0]
    assert fit.cleaned == pytest.approx(factor * USUAL, rel=0.12)
    assert fit.fitted == pytest.approx(values, rel=0.15)
    assert fit.forecast == pytest.approx(factor * YEAR, rel=0.1)


def test_peaks_at_no_set_time_are_demand():
    rng = np.random.default_rng(0)
    values = rng.integers(8, 15, 600) + 200.0 * (rng.random(600) < 0.03)
    fit = xles.auto_forecast(values, 24)
    assert (fit.unusual, fit.cleaned.tolist()) == ((), values.tolist())
    assert fit.forecast == pytest.approx(values.mean(), rel=0.1)
    assert (fit.lower < 9).all()


@pytest.mark.parametrize(("zeros", "least", "most"), [(1, 85, 105), (2, 40, 80), (5, 0, 1)])
def test_each_last_zero_makes_an_end_likelier(zeros, least, most):
    fit = xles.auto_forecast([*USUAL, *[0] * zeros], 12, season=12)
    assert least <= fit.forecast.mean() <= most
    assert fit.lower.max() == 0


def test_a_stray_sale_does_not_bring_an_ended_product_back():
    assert xles.auto_forecast([*USUAL[:14], 0, 0, 0, 0, 3, 0, 0, 0], 6).forecast.max() < 1


def test_a_closed_season_is_found_in_two_years():
    fit = xles.auto_forecast([*[0] * 10, 40, 200, *[0] * 10, 55, 260, 0, 0], 12)
    assert fit.forecast == pytest.approx([*[0] * 8, 60, 290, 0, 0], rel=0.2)


def test_a_typed_season_keeps_to_its_zeros_before_two_have_passed():
    fit = xles.auto_forecast([0, 0, 0, 0, 10, 60, 90, 50, *[0] * 8, 14, 70], 12, season=12)
    assert fit.forecast == pytest.approx([100, 55, *[0] * 8, 13, 70], rel=0.2)


def test_only_the_latest_of_many_periods_are_named():
    assert (
        named_periods(range(0, 40, 3)) == "periods 13, 16, 19, 22, 25, 28, 31, 34, 37 and 40 (and 4 earlier)"
    )


@pytest.mark.parametrize("seed", range(8))
def test_a_part_month_beside_a_low_season_is_unusual_and_no_habit(seed):
    year = [0.8, 0.8, 0.9, 1, 1, 1.1, 1.1, 1, 1, 1, 1.1, 1.3]
    values = 900 * np.resize(year, 36) * np.random.default_rng(seed).normal(1, 0.05, 36)
    values[-1] = 390
    assert diagnosis(values, 12).unusual[35]
