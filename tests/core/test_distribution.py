"""Quantiles of periods and of sums, against the normal distribution and against simulation."""

from statistics import NormalDist

import numpy as np
import pytest

from xles.core.distribution import PROBABILITIES, SCORES, Distribution, comonotonic, independent, total

CENTRE, STD = np.array([100.0, 120.0, 80.0]), np.array([10.0, 20.0, 5.0])
DRAWS = np.random.default_rng(0).standard_normal((400_000, 3))


def normal(correlation=independent):
    return Distribution.normal(CENTRE, STD, correlation)


def lognormal(periods):
    table = np.tile(np.exp(0.6 * SCORES)[:, None], periods)
    return Distribution(np.ones(periods), table, independent, least=0.0)


@pytest.mark.parametrize("probability", [1e-7, 0.025, 0.33, 0.5, 0.9, 0.999999])
def test_a_normal_distribution_is_exact_at_any_quantile(probability):
    expected = [NormalDist(*one).inv_cdf(probability) for one in zip(CENTRE, STD, strict=True)]
    assert normal().quantile(probability) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("weights", [[1, 1, 1], [1, 0.5], [0, 1, -2], [0.0, 0.0, 1.0]])
def test_any_weighted_sum_of_normal_periods_is_exact(weights):
    weights = np.array(weights, float)
    centre, terms = CENTRE[: len(weights)] @ weights, STD[: len(weights)] * weights
    for correlation, std in (independent, np.linalg.norm(terms)), (comonotonic, abs(terms.sum())):
        expected = NormalDist(centre, std).inv_cdf(0.95)
        assert normal(correlation).quantile_of_sum(weights, 0.95) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("probability", [0.1, 0.5, 0.8, 0.95])
def test_a_sum_of_skewed_periods_agrees_with_simulation(probability):
    expected = np.quantile(np.exp(0.6 * DRAWS).sum(axis=1), probability)
    assert lognormal(3).quantile_of_sum(np.ones(3), probability) == pytest.approx(expected, rel=0.03)
    assert total([lognormal(1)] * 3, 0.0).quantile(probability) == pytest.approx([expected], rel=0.03)


def test_scaled_shifted_and_clipped():
    changed = normal().scaled(np.array([2.0, 0.0, 1.0])).shifted(5.0).clipped(most=90.0)
    z = NormalDist().inv_cdf(0.9)
    assert changed.quantile(0.1) == pytest.approx([90, 5, 85 - 5 * z])
    assert changed.quantile(0.9) == pytest.approx([90, 5, 90])
    assert changed.interval_of_sum(np.ones(3), 0.8)[1] <= 185


def test_a_negated_distribution_has_its_sides_swapped():
    assert lognormal(1).scaled(-1.0).quantile(0.1) == pytest.approx([-np.exp(0.6 * 1.2816)], rel=0.003)


@pytest.mark.parametrize("correlation", [0.0, 0.4, 1.0])
def test_correlated_quantities_add_up(correlation):
    std = STD * np.sqrt(2 + 2 * correlation)
    expected = 2 * CENTRE + std * NormalDist().inv_cdf(0.9)
    assert total([normal(), normal()], correlation).quantile(0.9) == pytest.approx(expected)


@pytest.mark.parametrize("lasting", [True, False])
def test_a_mixture_agrees_with_simulation(lasting):
    ends = np.random.default_rng(1).random((len(DRAWS), 1 if lasting else 3)) < 0.3
    outcomes = np.where(ends, 0.0, CENTRE + STD * DRAWS)
    mixed = normal().mixed(normal().scaled(0.0), 0.3, lasting)
    for probability in 0.1, 0.5, 0.9:
        assert mixed.quantile(probability) == pytest.approx(
            np.quantile(outcomes, probability, axis=0), rel=0.01
        )
    assert mixed.variance(np.ones(3)) == pytest.approx(outcomes.sum(axis=1).var(), rel=0.1)


def test_counts_have_whole_bounds_that_hold_the_forecast():
    table = np.where(PROBABILITIES > 0.85, 2.4, 0.0)[:, None]
    counts = Distribution(np.array([0.36]), table, independent, least=0.0, grain=1.0)
    assert [list(side) for side in counts.interval(0.5)] == [[0], [1]]
    assert [list(side) for side in counts.interval(0.9)] == [[0], [2]]
