"""The bounds of a sum, and limits. Expected values come from simulation and from working by hand."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import xles
from tests.support.reports import sales
from xles import udfs

Z = 1.959963984540054
VALUES = sales(40).tolist()


def simulated_totals(fit, h, runs=40_000):
    """Sums of the textbook equations run forward from the last states, with normal errors."""
    model, random = fit.model, np.random.default_rng(0)
    level, trend, total = fit.level[-1], 0.0 if fit.trend is None else fit.trend[-1], 0.0
    multiplies = model.seasonal == "multiplicative"
    season = [0.0] if fit.season is None else list(fit.season[-fit.season_length :])
    for _ in range(h):
        expected, index, error = level + model.phi * trend, season.pop(0), random.normal(0, fit.sigma, runs)
        value = expected * index * (1 + error) if multiplies else expected + index + error
        new = model.alpha * (value / index if multiplies else value - index) + (1 - model.alpha) * expected
        trend = (model.beta or 0) * (new - level) + (1 - (model.beta or 0)) * model.phi * trend
        gamma = model.gamma or 0
        season.append(gamma * (value / new if multiplies else value - new) + (1 - gamma) * index)
        level, total = new, total + value
    return total


@pytest.mark.parametrize(
    "method",
    [
        lambda: xles.ses(VALUES, 0.4, h=15),
        lambda: xles.holt(VALUES, 0.4, 0.2, h=15, phi=0.9),
        lambda: xles.holt_winters(VALUES, 0.2, 0.1, 0.5, season=4, h=15, seasonal="additive"),
        lambda: xles.holt_winters(VALUES, 0.3, 0.1, 0.6, season=12, h=15),
    ],
)
def test_a_model_total_has_the_spread_of_simulated_sums(method):
    fit = method()
    total, lower, upper = fit.total
    sums = simulated_totals(fit, 15)
    assert total == pytest.approx(sums.mean(), rel=0.005)
    assert [total - lower, upper - total] == pytest.approx([Z * sums.std()] * 2, rel=0.02)


def test_the_naive_total_by_hand():
    # Each step is 2, and the three errors ahead count three times, twice and once.
    reach = Z * 2 * 14**0.5
    assert udfs.NAIVE([10, 12, 10, 12], 3, "total") == [pytest.approx([36, 36 - reach, 36 + reach])]


@pytest.mark.parametrize(
    ("method", "draw"),
    [
        (lambda past: xles.running_mean(past, h=12), lambda random: random.normal(50, 5, 72)),
        (lambda past: xles.moving_average(past, 1, h=12), lambda random: random.normal(0, 5, 72).cumsum()),
        (lambda past: xles.naive(past, h=12, season=4), lambda r: r.normal(0, 5, (18, 4)).cumsum(0).ravel()),
        (lambda past: xles.croston(past, 0.1, h=12), lambda r: r.poisson(5, 72) * (r.random(72) < 0.5)),
    ],
)
def test_the_totals_of_simple_methods_hold_their_share(method, draw):
    random = np.random.default_rng(1)
    histories = [draw(random) for _ in range(400)]
    totals = [(method(values[:60]).total, values[60:].sum()) for values in histories]
    assert 0.91 <= np.mean([lower <= actual <= upper for (_, lower, upper), actual in totals]) <= 0.98


@pytest.mark.parametrize(
    "call",
    [
        lambda *rest: udfs.SES(VALUES, None, *rest),
        lambda *rest: udfs.SINGLESMOOTH(VALUES, None, *rest),
        lambda *rest: udfs.HOLT(VALUES, None, None, *rest),
        lambda h, output: udfs.HOLTWINTERS(VALUES, 0.3, 0.1, 0.2, 12, h, None, output),
        lambda *rest: udfs.MOVINGAVERAGE(VALUES, 3, *rest),
        lambda *rest: udfs.RUNNINGMEAN(VALUES, *rest),
        lambda h, output: udfs.NAIVE(VALUES, h, output, 12),
        lambda *rest: udfs.CROSTON(VALUES, 0.2, *rest),
        lambda h, output: udfs.ETS(VALUES, h, 12, None, output),
        lambda h, output: udfs.AUTOFORECAST(VALUES, h, 12, output),
    ],
)
def test_every_function_has_a_total_narrower_than_its_summed_bounds(call):
    [[total, lower, upper]], sums = call(6, "total"), np.sum(call(6, "interval"), axis=0)
    assert total == pytest.approx(sums[0])
    assert sums[1] < lower < total < upper < sums[2]
    assert call(1, "total")[0] == pytest.approx(call(1, "interval")[0], rel=0.01)


@given(st.floats(0, 400), st.floats(0, 200))
def test_nothing_leaves_its_limits(least, width):
    limits = [[least, least + width]]
    shown = np.array(udfs.AUTOFORECAST(VALUES, 6, 12, "interval", limits=limits))
    assert least <= shown.min() <= shown.max() <= least + width
    [[total, lower, upper]] = udfs.AUTOFORECAST(VALUES, 6, 12, "total", limits=limits)
    assert 6 * least - 1e-9 <= lower <= total + 1e-9 <= upper + 2e-9 <= 6 * (least + width) + 3e-9


@pytest.mark.parametrize("limits", [[[None, 1]], [[""], [1]], [[0, 1]]])
def test_a_share_is_held_at_100_percent_and_says_so(limits):
    rising = np.linspace(0.7, 0.99, 30).tolist()
    assert udfs.AUTOFORECAST(rising, 12, limits=limits)[-1] == [1]
    assert "held at the most" in str(udfs.AUTOFORECAST(rising, 12, None, "notes", limits=limits))


@pytest.mark.parametrize(
    ("limits", "words"),
    [(1, "two values"), ([1, 2, 3], "two values"), ([2, 1], "least first"), (["a", 1], '"a"')],
)
def test_bad_limits_get_a_sentence(limits, words):
    assert words in udfs.AUTOFORECAST(VALUES, 3, None, "check", limits=limits)[0][0]


def test_multiplicative_bounds_scale_with_the_month():
    values = np.tile([2.0, 20, 600, 40], 9) * np.random.default_rng(0).normal(1, 0.1, 36)
    fit = xles.holt_winters(values, season=4, h=4)
    assert np.all((fit.lower > 0.5 * fit.forecast) & (fit.upper < 1.5 * fit.forecast))
