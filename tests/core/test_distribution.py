"""Quantiles of periods and of sums, against the normal distribution and against simulation."""

from statistics import NormalDist

import numpy as np
import pytest

from xles.core.automatic.calibration import filtered
from xles.core.automatic.pipeline import auto_forecast
from xles.core.distribution import PROBABILITIES, SCORES, Distribution, comonotonic, independent, total
from xles.core.engine.intervals import of_steady_level, of_wandering_level
from xles.core.methods.ets import fit_ets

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


def test_many_sums_of_normal_periods_are_exact():
    weights = np.random.default_rng(2).normal(size=(20, 3))
    reach = NormalDist().inv_cdf(0.9) * np.linalg.norm(weights * STD, axis=1)
    lower, upper = normal().intervals_of_sums(weights, 0.8)
    assert lower == pytest.approx(weights @ CENTRE - reach)
    assert upper == pytest.approx(weights @ CENTRE + reach)


@pytest.mark.parametrize("steps", [12, 100])
def test_innovations_that_stay_add_up_as_in_a_random_walk(steps):
    weights = np.random.default_rng(steps).normal(size=(5, steps))
    lead = np.arange(1, steps + 1)
    covariance = np.minimum.outer(lead, lead)
    assert filtered(np.sqrt(lead))(weights) == pytest.approx(np.diag(weights @ covariance @ weights.T))


def distributions():
    random = np.random.default_rng(3)
    sales = (100 + 30 * np.sin(np.arange(48) * np.pi / 6)) * random.lognormal(0, 0.1, 48)
    slipped = np.append(sales[:-1], 0.4 * sales[-1])
    results = auto_forecast([sales, slipped, random.poisson(0.5, 48).astype(float)], 14, 12)
    results += fit_ets([sales], 14, 12, "MAdM")
    yield from (result.distribution() for result in results)
    yield results[0].distribution().clipped(90.0, 120.0).of_periods(np.arange(1, 13))
    yield total([result.distribution() for result in results], 0.3)
    yield of_wandering_level(sales[:14], 10.0, 0.5, 4)
    yield of_steady_level(sales[:14], 10.0, 0.2)


def test_a_sum_has_the_same_bounds_alone_as_among_others():
    quarters = np.repeat(np.eye(4), 3, axis=1)
    weights = np.vstack([quarters, np.ones(12), quarters[1] - quarters[0], np.zeros(12)])
    for distribution in distributions():
        alone = [distribution.interval_of_sum(row, 0.8) for row in weights]
        assert np.transpose(distribution.intervals_of_sums(weights, 0.8)) == pytest.approx(np.array(alone))


@pytest.mark.parametrize("value", [0.0, 100.0, 500.0])
def test_a_mixture_with_one_certain_value_agrees_with_simulation(value):
    chance = np.array([0.05, 0.4, 0.8])
    certain = np.random.default_rng(1).random(DRAWS.shape) < chance
    outcomes = np.where(certain, value, CENTRE + STD * DRAWS)
    mixed = normal().mixed(normal().scaled(0.0).shifted(value), chance, lasting=False)
    for probability in PROBABILITIES[[10, 17, 20, 23, 30]]:
        expected = np.quantile(outcomes, probability, axis=0)
        assert mixed.quantile(probability) == pytest.approx(expected, rel=0.01)
