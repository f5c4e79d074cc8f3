"""LibreOffice, working out the formulas afresh, must agree with the core: also after a weight is changed."""

from dataclasses import replace

import numpy as np
import pytest

from tests.support import libreoffice
from tests.support.reports import beside, monthly, report_of, sales, spares, under
from xles.books.report import book
from xles.core.automatic.pipeline import auto_forecast
from xles.core.engine.extrapolation import project
from xles.core.methods.averages import moving_average
from xles.core.methods.croston import croston
from xles.core.methods.ets import fit_ets
from xles.core.methods.smoothing import Spec, smooth
from xles.core.model import Seasonal
from xles.core.possible_range import within

H = 27  # over two seasons, so that an index is used three times
GAPPED = sales(53, gaps=(3, 20, 30, 31, 51))
CREDITS = np.where(np.arange(50) // 3 == 7, 0.0, -sales(50))
WEIGHTS = {"alpha": 0.3, "beta": 0.2, "gamma": 0.4}


def smoothed(values, **spec):
    return smooth([values], Spec(**spec), H)[0]


def winters(values, form, **changes):
    return smoothed(values, **WEIGHTS | changes, trend=True, seasonal=Seasonal(form), season=12)


def ets_with_alpha(values, alpha):
    [fit] = fit_ets([values], H, 12)
    return project("", values, replace(fit.model, alpha=alpha), fit.parameters_fitted - 1, H, 0.95)


# The values, the options, what is typed under which label, and the core's answer before and after.
CASES = {
    "ses": (
        GAPPED,
        {"alpha": 0.3},
        {"Alpha": 0.7},
        lambda y: (smoothed(y, alpha=0.3), smoothed(y, alpha=0.7)),
    ),
    "ses fitted": (
        sales(),
        {"method": "ses"},
        {"Alpha": 0.1},
        lambda y: (smoothed(y), smoothed(y, alpha=0.1)),
    ),
    "damping": (
        sales(),
        {"damping": 0.3},
        {"Damping factor": 0.9},
        lambda y: (smoothed(y, alpha=0.7), smoothed(y, alpha=0.1)),
    ),
    "holt": (
        GAPPED,
        {"alpha": 0.3, "beta": 0.2},
        {"Beta": 1, "Phi": 0.9},
        lambda y: (
            smoothed(y, alpha=0.3, beta=0.2, trend=True),
            smoothed(y, alpha=0.3, beta=1, phi=0.9, trend=True),
        ),
    ),
    **{
        f"{form} {kind}": (
            values,
            WEIGHTS | {"seasonal": form},
            {"Gamma": 0.1, "Phi": 0.95},
            lambda y, form=form: (winters(y, form), winters(y, form, gamma=0.1, phi=0.95)),
        )
        for form in map(str, Seasonal)
        for kind, values in (("whole", sales(29)), ("gapped", GAPPED))
    },
    "ets": (
        GAPPED,
        {"method": "ets"},
        {"Alpha": 0.5},
        lambda y: (fit_ets([y], H, 12)[0], ets_with_alpha(y, 0.5)),
    ),
    "limits": (
        sales(),
        WEIGHTS | {"min": 230.0, "max": 400.0},
        {"Gamma": 0.1},
        lambda y: [within(winters(y, "multiplicative", gamma=gamma), 230, 400) for gamma in (0.4, 0.1)],
    ),
    "ma": (GAPPED, {"window": 4}, {"Window": 6}, lambda y: [moving_average([y], k, H)[0] for k in (4, 6)]),
    "croston": (
        spares(gaps=(1, 9, 30)),
        {"method": "croston", "alpha": 0.1},
        {"Alpha": 0.4},
        lambda y: [croston([y], alpha, H)[0] for alpha in (0.1, 0.4)],
    ),
}


@pytest.fixture(scope="module")
def computed():
    """For each case: what the file stores, and LibreOffice's results before and after the change."""
    books, stored = [], []
    for values, options, typed, _ in CASES.values():
        data = report_of(monthly(values, adds_up=True), horizon=H, **options)
        stored.append(libreoffice.stored(data))
        changes = {beside(stored[-1]["Working"], label, down=1): value for label, value in typed.items()}
        books += [data, libreoffice.stripped(data, {"Working": changes})]
    results = libreoffice.recalculate(books)
    return dict(zip(CASES, zip(stored, results[::2], results[1::2], strict=True), strict=True))


def assert_forecast(cells, expected, count=H):
    for heading, values in (
        ("Forecast", expected.forecast),
        ("Lower", expected.lower),
        ("Upper", expected.upper),
    ):
        assert under(cells, heading, count) == pytest.approx(values[:count], rel=1e-9, abs=1e-9), heading


def column(cells, heading, count):
    return np.array(under(cells, heading, count), dtype=float)


@pytest.mark.parametrize("case", CASES)
def test_the_stored_results_are_what_libreoffice_computes(computed, case):
    stored, fresh, _ = computed[case]
    assert libreoffice.differences(stored, fresh) == []


@pytest.mark.parametrize("case", CASES)
def test_every_sheet_equals_the_core_before_and_after_a_change(computed, case):
    values, _, _, core = CASES[case]
    for sheets, expected in zip(computed[case][1:], core(values), strict=True):
        assert_forecast(sheets["Forecasts"], expected)
        table = {address: value for address, value in sheets["Summary"].items() if address >= "J"}
        assert_forecast(table, expected, 12)
        total = [sheets["Summary"][beside(sheets["Summary"], "Total", right)] for right in (1, 2, 3)]
        assert total == pytest.approx(expected.total, rel=1e-9)
        np.testing.assert_allclose(column(sheets["Working"], "Fit", len(values)), expected.fitted, rtol=1e-9)
        errors = column(sheets["Working"], "Error", len(values))
        np.testing.assert_allclose(errors, expected.errors, rtol=1e-9, atol=1e-9)


@pytest.mark.parametrize("case", CASES)
def test_the_summary_warns_only_once_a_weight_is_changed(computed, case):
    said = [
        any("have been changed" in str(value) for value in one["Summary"].values()) for one in computed[case]
    ]
    assert said == [False, False, True]


def test_alpha_and_the_damping_factor_follow_each_other(computed):
    assert under(computed["ses"][2]["Working"], "Damping factor", 1) == pytest.approx([0.3])
    assert under(computed["damping"][2]["Working"], "Alpha", 1) == pytest.approx([0.1])


@pytest.mark.parametrize("case", ["ses", "holt", "multiplicative gapped", "ets", "ma", "croston"])
def test_a_long_history_gets_formulas_for_its_end_and_the_same_forecast(monkeypatch, case):
    monkeypatch.setattr(book, "LIVE_ROWS", 22)
    monkeypatch.setattr(book, "FEWEST_LIVE_ROWS", 22)
    values, options, _, core = CASES[case]
    sheets = libreoffice.stored(report_of(values, horizon=H, **options))
    assert "Jan 2020" not in sheets["Working"].values()
    assert_forecast(sheets["Forecasts"], core(values)[0])


@pytest.mark.parametrize("values", [GAPPED, spares(), sales(9), np.array([5.0, 7.0]), CREDITS], ids=len)
def test_the_automatic_forecast_is_values_with_its_best_model_live_beside_it(values):
    [expected] = auto_forecast([values], 12, 12)
    sheets = libreoffice.stored(report_of(values))
    assert under(sheets["Forecasts"], "Forecast", 12) == pytest.approx(expected.forecast, rel=1e-12)
    assert under(sheets["Working"], "This model", 12) == pytest.approx(expected.best.forecast, rel=1e-9)
    assert "Automatic forecast: values, not formulas" in sheets["Working"].values()
