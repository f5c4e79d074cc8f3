"""State-space models and intervals, against statsmodels and against simulation."""

import warnings

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from statsmodels.tsa.exponential_smoothing.ets import ETSModel

import xles
from tests.support.series import SAWS, random_series, seeds
from xles.core.engine.likelihood import stable
from xles.core.engine.recurrence import Family
from xles.core.model import Seasonal

KINDS = {"N": None, "A": "add", "M": "mul"}


def peer(values, code, **options):
    trend = code[1:-1]
    parts = {"trend": KINDS[trend[0]], "damped_trend": trend == "Ad", "seasonal": KINDS[code[-1]]}
    return ETSModel(pd.Series(values), KINDS[code[0]], seasonal_periods=4, **parts, **options)


def peer_at(fit, code):
    """statsmodels, run with the numbers of our fit."""
    model = fit.model
    known = {"initial_level": model.start.level, "initial_seasonal": list(model.start.season) or None}
    weights = [model.alpha]
    if model.beta is not None:
        known["initial_trend"] = model.start.trend
        weights.append(model.alpha * model.beta)
    weights += [model.gamma] * bool(model.seasonal) + [model.phi] * ("d" in code)
    return peer(fit.values, code, initialization_method="known", **known).smooth(weights)


def simulated_deviation(fit, paths=40_000):
    """The state-space equations of Hyndman and others (2008), run ahead with random errors."""
    model, rng = fit.model, np.random.default_rng(0)
    level, trend, season = fit.level[-1], fit.trend[-1], list(fit.season[-4:])
    outcomes = []
    for _ in fit.forecast:
        base, index = level + model.phi * trend, season.pop(0)
        mean = base * index if model.seasonal.multiplies else base + index
        error = fit.sigma * rng.normal(size=paths) * (mean if model.relative_errors else 1)
        by_level, by_index = (index, base) if model.seasonal.multiplies else (1, 1)
        level = base + model.alpha * error / by_level
        trend = model.phi * trend + model.alpha * model.beta * error / by_level
        season.append(index + model.gamma * error / (by_index if model.seasonal.is_ets else 1))
        outcomes.append((mean + error).std())
    return outcomes


@pytest.mark.parametrize("code", ["ANN", "MNN", "AAN", "MAdN", "ANA", "AAdA", "MAA"])
@settings(max_examples=5)
@given(seeds)
def test_the_likelihood_is_statsmodels_at_our_numbers(code, seed):
    fit = xles.ets(random_series(seed, length=40), 9, season=4, model=code)
    theirs = peer_at(fit, code)
    assert fit.details["log likelihood"] == pytest.approx(theirs.llf)
    assert fit.forecast == pytest.approx(theirs.forecast(9).to_numpy())


@pytest.mark.parametrize("code", ["ANN", "MNN", "AAN", "MAdN", "AAA", "MNM", "MAM"])
def test_fits_are_as_likely_as_statsmodels_own(code):
    gains = []
    for seed in range(8):
        values = random_series(seed, length=48)
        with warnings.catch_warnings(action="ignore"):
            theirs = peer(values, code).fit(disp=False).llf
        gains.append(xles.ets(values, season=4, model=code).details["log likelihood"] - theirs)
    # The likelihood has several peaks, and either side may miss the highest.
    assert np.median(gains) > -0.01
    assert min(gains) > -1


@pytest.mark.parametrize("code", ["ANN", "AAN", "AAdN", "ANA", "AAdA"])
def test_additive_intervals_are_statsmodels(code):
    fit = xles.ets(SAWS, 11, season=4, model=code, confidence=0.9)
    theirs = peer_at(fit, code).get_prediction(28, 38).summary_frame(alpha=0.1)
    # statsmodels divides the SSE by all the errors; the parameters fitted come off here.
    reach = (theirs["pi_upper"] - theirs["mean"]) * np.sqrt(28 / (28 - fit.parameters_fitted))
    assert fit.upper - fit.forecast == pytest.approx(reach.to_numpy())


@pytest.mark.parametrize(
    "fit",
    [
        lambda: xles.ets(SAWS, 10, season=4, model="MAA"),
        lambda: xles.ets(SAWS, 10, season=4, model="MAdM"),
        lambda: xles.holt_winters(SAWS, 0.4, 0.1, 0.3, season=4, h=10, seasonal="additive-ets", phi=0.9),
        lambda: xles.holt_winters(SAWS, 0.4, 0.1, 0.3, season=4, h=10, seasonal="multiplicative-ets"),
    ],
)
def test_intervals_match_simulation(fit):
    fit = fit()
    assert (fit.upper - fit.forecast) / 1.959964 == pytest.approx(simulated_deviation(fit), rel=0.03)


def test_the_choice_has_the_lowest_aicc_and_equals_that_model_by_name():
    values = random_series(11, length=60)
    chosen = xles.ets(values, 4, season=4, model="ZNZ")
    named = [xles.ets(values, 4, season=4, model=code) for code in ("ANN", "MNN", "ANA", "MNA", "MNM")]
    best = min(named, key=lambda fit: fit.details["AICc"])
    assert chosen.method == best.method
    assert chosen.forecast == pytest.approx(best.forecast, rel=1e-4)


@pytest.mark.parametrize("code", ["ANN", "MAdM", "AAM", "MNA"])
def test_a_named_model_is_kept(code):
    assert xles.ets(np.full(24, 5.0), season=4, model=code.lower()).details["model"] == code


def test_a_restless_trend_is_chosen_only_damped():
    values = 500 + np.random.default_rng(1).normal(size=60).cumsum().cumsum()
    assert xles.ets(values, season=1, model="AAN").model.beta > 0.5
    assert xles.ets(values, season=1, model="AZN").details["model"] == "AAdN"


def test_an_ets_model_typed_into_holt_winters_gives_its_forecast():
    fit = xles.ets(SAWS, 8, season=4, model="MAdM")
    model = fit.model
    start = [model.start.level, model.start.trend, *model.start.season]
    weights = model.alpha, model.beta, model.gamma
    typed = xles.holt_winters(
        SAWS, *weights, season=4, h=8, seasonal=model.seasonal, start=start, phi=model.phi
    )
    assert typed.forecast == pytest.approx(fit.forecast)
    assert np.mean(model.start.season) == pytest.approx(1)


def test_admissible_bounds_recover_an_alpha_above_one():
    shocks = np.random.default_rng(2).normal(size=801)
    values = (shocks[1:] + 0.5 * shocks[:-1]).cumsum()  # ETS(A,N,N) with alpha 1.5
    assert xles.ets(values, model="ANN").model.alpha < 1
    assert xles.ets(values, model="ANN", bounds="admissible").model.alpha == pytest.approx(1.5, abs=0.07)


@settings(max_examples=200)
@given(
    st.floats(0.01, 2.2),
    st.floats(0.01, 2),
    st.floats(0.01, 1.5),
    st.floats(0.8, 1),
    st.sampled_from([2, 4, 12]),
)
def test_stability_agrees_with_the_discount_matrix(alpha, beta, gamma, phi, length):
    moves = np.zeros((length + 2, length + 2))
    moves[:2, :2], moves[2:, 2:] = [[1, phi], [0, phi]], np.roll(np.eye(length), 1, axis=0)
    reads, gains = np.zeros((2, length + 2))
    reads[[0, 1, -1]], gains[:3] = (1, phi, 1), (alpha, alpha * beta, gamma)
    roots = np.linalg.eigvals(moves - np.outer(gains, reads))
    largest = np.abs(np.delete(roots, np.abs(roots - 1).argmin())).max()  # level and indices share one root
    if abs(largest - 1) > 1e-6:
        family = Family(True, Seasonal.ADDITIVE_ETS, length)
        with np.errstate(all="ignore"):
            assert stable(family, np.array([[alpha, beta, gamma, phi]]))[0] == (largest < 1)


def test_one_outlier_does_not_win_the_choice_for_relative_errors():
    quiet = [100, 104, 97, 101, 99, 103] * 3
    fit = xles.ets([*quiet, 10_000, *quiet], 12, season=1)
    assert fit.forecast.min() > 0
    assert fit.upper.max() < 10_000
