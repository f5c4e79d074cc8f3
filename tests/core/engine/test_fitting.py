"""Least squares, against statsmodels and against brute force."""

import warnings
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from statsmodels.tsa.holtwinters import ExponentialSmoothing

import xles
from tests.support.series import random_series, seeds

MODELS = {
    "single": (xles.ses, {}, {}),
    "holt": (xles.holt, {}, {"trend": "add"}),
    "damped": (xles.holt, {"phi": "optimal"}, {"trend": "add", "damped_trend": True}),
    **{
        form: (
            xles.holt_winters,
            {"season": 4, "seasonal": f"{form}-ets"},
            {"trend": "add", "seasonal": form, "seasonal_periods": 4},
        )
        for form in ("additive", "multiplicative")
    },
}


def textbook_start(values, options):
    """The values after the `first` rule's start, and that start as statsmodels takes it."""
    if "seasonal" not in options:
        return values[1:], {"initial_level": values[0], "initial_trend": 0.0 if options else None}
    level = values[:4].mean()
    season = values[:4] - level if options["seasonal"] == "additive" else values[:4] / level
    trend = (values[4:8] - values[:4]).mean() / 4
    return values[4:], {"initial_level": level, "initial_trend": trend, "initial_seasonal": season}


@pytest.mark.parametrize("start", ["first", "optimal"])
@pytest.mark.parametrize("name", MODELS)
@settings(max_examples=12)
@given(seeds)
def test_sse_is_never_worse_than_statsmodels(name, start, seed):
    function, ours, theirs = MODELS[name]
    values = random_series(seed)
    if start == "first":
        rest, known = textbook_start(values, theirs)
        peer = ExponentialSmoothing(rest, initialization_method="known", **known, **theirs)
    else:
        peer = ExponentialSmoothing(values, initialization_method="estimated", **theirs)
    with warnings.catch_warnings(action="ignore"):
        their_sse = peer.fit().sse
    assert function(values, start=start, **ours).accuracy.sse <= their_sse * 1.001


@settings(max_examples=15)
@given(seeds)
def test_no_point_of_a_grid_beats_the_fit(seed):
    values = random_series(seed, gaps=True)
    grid = np.linspace(0, 1, 21)
    lowest = min(xles.holt(values, alpha, beta).accuracy.sse for alpha, beta in product(grid, grid))
    assert xles.holt(values).accuracy.sse <= lowest * (1 + 1e-9)


@pytest.mark.parametrize(
    "values",
    [
        [8, 6, 5, 2, 3, 0, 0, 0, 1, 8, 6, 9],
        [7, 9, 8, 5, 9, 9, 9, 0, 4, 6, 2, 3],
        [7, 5, 7, 8, 6, 1, 8, 3, 3, 1, 0, 1],
        [5, 9, 8, 5, 2, 0, 0, 3, 5, 8, 9, 0],
    ],
)
def test_the_deeper_of_two_dips_wins(values):
    sse = np.array([xles.ses(values, alpha, start="mean").accuracy.sse for alpha in np.linspace(0, 1, 201)])
    walled = np.concatenate([[np.inf], sse, [np.inf]])
    assert ((sse < walled[:-2]) & (sse < walled[2:])).sum() == 2
    assert xles.ses(values, start="mean").accuracy.sse <= sse.min() * (1 + 1e-9)


def test_weights_on_a_bound_are_exactly_there():
    assert xles.ses(np.arange(20.0)).model.alpha == 1
    assert xles.ses([1, -1] * 10, start="mean").model.alpha == 0
    squares = xles.holt(np.arange(20.0) ** 2).model
    assert (squares.alpha, squares.beta) == (1, 1)


def test_given_weights_stay_fixed():
    model = xles.holt_winters(random_series(3), 0.37, None, 0.11, season=4, start="optimal", phi=0.5).model
    assert (model.alpha, model.gamma, model.phi) == (0.37, 0.11, 0.5)


def test_a_long_series_is_fitted_on_all_of_it():
    # The opening alone would ask for alpha 0.
    rng = np.random.default_rng(5)
    values = np.concatenate([rng.normal(size=5000), 3 * rng.normal(size=15_000).cumsum()])
    lowest = min(xles.ses(values, alpha).accuracy.sse for alpha in np.linspace(0, 1, 21))
    assert xles.ses(values).accuracy.sse <= lowest


def test_typed_starts_need_no_full_season():
    fit = xles.holt_winters([11], 0.5, 0, 0, season=3, h=3, seasonal="additive", start=[10, 0, 1, 2, 3])
    assert fit.forecast.tolist() == [12, 13, 11]


def test_a_gap_in_the_first_season_borrows_its_index_from_the_second():
    fit = xles.holt_winters([10, None, 30, 20, 60, 40], 0.5, 0.5, 0.5, season=3)
    assert fit.model.start.season == (0.5, 1.5, 1.5)
