"""The recurrences as cell formulas, held to the same recurrences in numpy."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import xles
from tests.support import libreoffice
from tests.support.filled import numbers
from xles.books import sheets
from xles.books.formulas import Form, Recurrence
from xles.books.saving import to_bytes
from xles.books.working import Columns, StartCells, Working, average_cells, forecast_cells
from xles.core.engine.extrapolation import project
from xles.core.model import Model, Seasonal, Start

weights = st.integers(0, 100).map(lambda percent: percent / 100)
series = st.lists(st.none() | st.floats(80, 120), min_size=5, max_size=14).map(lambda v: [100.0, *v, 90.0])


@st.composite
def models(draw):
    seasonal = draw(st.none() | st.sampled_from(Seasonal))
    has_trend = draw(st.booleans())
    season = draw(st.lists(st.floats(0.8, 1.2), min_size=2, max_size=9)) if seasonal else []
    trend = draw(st.floats(-1, 1)) if has_trend else 0.0
    return Model(
        draw(weights),
        Start(100.0, trend, tuple(season), period=draw(st.integers(0, 5))),
        beta=draw(weights) / 4 if has_trend else None,
        gamma=draw(weights) if seasonal else None,
        phi=draw(st.just(1.0) | weights) if has_trend else 1.0,
        seasonal=seasonal,
    )


def computed(values, cells):
    """A reader for the columns of a sheet that has the values in A, and the cells."""
    book = sheets.new_book("Test")
    sheet = sheets.add_sheet(book, "S")
    sheets.put_column(sheet, "A", 1, values)
    for address, value in cells.items():
        sheets.put(sheet, address, value)
    results = libreoffice.stored(to_bytes(book))["S"]
    return lambda column, count=None: numbers(
        results.get(f"{column}{n + 1}") for n in range(count or len(values))
    )


def table(values):
    return Columns(1, len(values), "A", "B", "C", "D", trend="E", season="F", tally="G")


@given(series, models())
def test_smoothing_from_any_start(values, model):
    start, ahead = model.start, 11
    settings = model.alpha, model.beta, model.gamma, model.phi, start.level, start.trend, *start.season
    cells = {f"Z{row}": value for row, value in enumerate(settings, 1)}
    alpha, beta, gamma, phi, level, trend, *season = cells
    form = model.seasonal and Form.of(model.seasonal)
    recurrence = Recurrence(alpha, None if model.beta is None else beta, gamma, phi, form)
    working = Working(recurrence, table(values), StartCells(level, trend, season, start.period))
    cells |= working.cells() | {f"H{step}": working.ahead(step) for step in range(1, ahead + 1)}
    column = computed(values, cells)

    fit = project("", np.array(values, dtype=float), model, 0, ahead, 0.95)
    after = slice(start.period, None)
    for letter, expected in zip(
        "BCDEF", (fit.level, fit.fitted, fit.errors, fit.trend, fit.season), strict=True
    ):
        if expected is not None:
            np.testing.assert_allclose(column(letter)[after], expected[after], rtol=1e-9, atol=1e-9)
    np.testing.assert_allclose(column("H", ahead), fit.forecast, rtol=1e-9)


@given(series, st.sampled_from([None, 1, 2]))
def test_averages(values, k):
    column = computed(values, average_cells(table(values), k and str(k)))
    fit = xles.moving_average(values, k) if k else xles.running_mean(values)
    for letter, expected in zip("BCD", (fit.level, fit.fitted, fit.errors), strict=True):
        np.testing.assert_allclose(column(letter), expected, atol=1e-9)


def test_a_gap_carries_the_forecast_over():
    values = [10, 20, None, 40]
    column = computed(values, forecast_cells(table(values), "0.5", StartCells("A1", period=1)))
    assert column("C", 5) == pytest.approx([math.nan, 10, 15, 15, 27.5], nan_ok=True)
    assert column("D") == pytest.approx([math.nan, 10, math.nan, 25], nan_ok=True)
