import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xles.core.distribution import Distribution, comonotonic, independent
from xles.core.errors import NumberError
from xles.core.methods.smoothing import Spec, smooth
from xles.core.stock import stock_for, textbook_safety

Z95 = 1.6448536


def steady(correlation=independent):
    return Distribution.normal(np.full(6, 100.0), np.full(6, 10.0), correlation)


@given(st.floats(0.05, 6))
def test_independent_normal_demand_needs_the_textbooks_safety_stock(cover):
    stock = stock_for(steady(), cover)
    assert stock.demand == pytest.approx(100 * cover)
    assert stock.safety == pytest.approx(Z95 * 10 * math.sqrt(cover))
    assert stock.slope == pytest.approx(10 * math.sqrt(cover))
    assert stock.growth == pytest.approx(0.5)


def test_errors_that_move_as_one_add_up():
    stock = stock_for(steady(comonotonic), 3)
    assert (stock.safety, stock.growth) == pytest.approx((Z95 * 30, 1))


def test_simple_smoothing_has_the_lead_time_variance_of_its_model():
    """Over n periods of ETS(A,N,N), the error of period j counts 1 + alpha (n - j) times."""
    values = 500 + np.random.default_rng(3).normal(0, 10, 400)
    [result] = smooth([values], Spec(alpha=0.4), 3)
    expected = Z95 * result.sigma * math.sqrt(1.8**2 + 1.4**2 + 1)
    assert stock_for(result.distribution(), 3).safety == pytest.approx(expected, rel=0.01)


@given(st.floats(0.1, 6), st.floats(0.5, 0.98))
def test_more_service_never_takes_less_stock(cover, service):
    counted = Distribution(steady().centre, steady().table, independent, 0.0, grain=1.0)
    level = stock_for(counted, cover, service).level
    assert level == pytest.approx(round(level))
    assert level <= stock_for(counted, cover, service + 0.015).level + 1e-9


def test_the_textbook_takes_the_root_mean_square():
    assert textbook_safety(np.array([np.nan, 3.0, -3.0]), 4) == pytest.approx(Z95 * 6)


@pytest.mark.parametrize(("cover", "service"), [(0, 0.9), (6.5, 0.9), (1, 1), (1, 0)])
def test_an_impossible_cover_or_service_is_refused(cover, service):
    with pytest.raises(NumberError):
        stock_for(steady(), cover, service)
