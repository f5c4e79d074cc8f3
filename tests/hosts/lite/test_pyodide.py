"""The code of the finished workbook, run in real Pyodide and held to the native functions."""

import dataclasses
import datetime as dt
import math
import random

import pytest

from tests.hosts.calc.making import Run
from tests.support import pyodide
from tests.udfs.test_cases import CASES
from xles.cells.values import ERROR_NUMBERS
from xles.hosts.selftest import checks
from xles.udfs import FUNCTIONS


@pytest.fixture(scope="module")
def lite(stored):
    with pyodide.started() as running:
        assert running.run(stored["main.py"]) == sorted(FUNCTIONS)
        yield running


def history(count, *seasons, gaps=()):
    draw = random.Random(count)
    waves = (sum(math.sin(2 * math.pi * n / season) for season in seasons) for n in range(count))
    values = [round(200 + n / 9 + 30 * wave + draw.gauss(0, 6), 1) for n, wave in enumerate(waves)]
    return [None if n in gaps else value for n, value in enumerate(values)]


def serial(*date):
    return float((dt.date(*date) - dt.date(1899, 12, 30)).days)


MONTHLY, MONTHS = history(60, 12, gaps=(7, 30)), [serial(2019 + n // 12, n % 12 + 1, 1) for n in range(60)]
DAYS = [serial(2022, 1, 1) + n for n in range(2 * 365 + 170)]  # The forecast runs over 4 July 2024.
CLOSED = {serial(year, *day) for year in (2022, 2023) for day in ((7, 4), (12, 25))}
DAILY = [
    value and value / (3 if day in CLOSED else 1)
    for day, value in zip(DAYS, history(900, 7, 365, gaps=(50,)), strict=True)
]
OFFERS = [float(n * n % 11 < 2) for n in range(126)]
PROMOTED = [value * (1 + offer / 2) for value, offer in zip(history(120, 7), OFFERS, strict=False)]
HOURS = [45292 + n / 24 for n in range(24 * 22)]

CALLS = {
    "gaps": ("AUTOFORECAST", MONTHLY, 12.0),
    "omitted arguments": ("AUTOFORECAST", ["Sales", *MONTHLY, "#N/A", None], 12.0, None, "interval"),
    "a block": ("AUTOFORECAST", list(zip(MONTHLY, history(60, 4), strict=True)), 6.0, None, "total"),
    "a row": ("AUTOFORECAST", [MONTHLY], 3.0, 12.0),
    "a spike": ("AUTOFORECAST", [*MONTHLY[:40], 2000.0, *MONTHLY[41:]], 6.0, 12.0, "cleaned"),
    "rare demand": (
        "AUTOFORECAST",
        [float(n * n % 7 == 2) * (n % 4) for n in range(50)],
        6.0,
        None,
        "interval",
    ),
    "months": ("AUTOFORECAST", MONTHLY, 12.0, None, "interval", 0.8, MONTHS),
    "limits": ("AUTOFORECAST", MONTHLY, 12.0, None, "interval", None, None, None, None, [[None, 215.0]]),
    "days": ("AUTOFORECAST", DAILY, 28.0, None, "interval", None, DAYS),
    "a country's holidays": ("AUTOFORECAST", DAILY, 28.0, None, "interval", None, DAYS, None, "US"),
    "a region's holidays": ("AUTOFORECAST", DAILY, 28.0, None, "effects", None, DAYS, None, "DE-BY"),
    "own holidays": (
        "AUTOFORECAST",
        DAILY,
        28.0,
        None,
        None,
        None,
        DAYS,
        None,
        [*sorted(CLOSED), serial(2024, 7, 4)],
    ),
    "drivers": ("AUTOFORECAST", PROMOTED, 6.0, None, "interval", None, DAYS[:120], ["Offer", *OFFERS]),
    "two seasons": ("AUTOFORECAST", history(528, 24, 168), 24.0, [[24.0, 168.0]], "interval", None, HOURS),
    "a backtest": ("BACKTEST", PROMOTED, 6.0, None, 2.0, DAYS[:120], OFFERS[:120], "US"),
    "a chosen model": ("ETS", MONTHLY, 6.0),
    "fitted weights": ("HOLTWINTERS", MONTHLY, None, None, None, 12.0, 6.0),
    "orders": ("TIMESERIES", [DAYS[n * 37 % 200] for n in range(90)], history(90), None, "zero", "monthly"),
    "working days": ("FUTUREDATES", [day for day in DAYS[:40] if day % 7 > 1], 7.0),
    "text dates": ("TIMESERIES", ["Month", "Apr 2024", "Jan 2024", "Feb 2024"], ["Sales", 1.0, 2.0, 3.0]),
    "foreign months": ("FUTUREDATES", ["März 2024", "Mai 2024", "Juli 2024"], 2.0),
}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_reference_case(lite, case):
    expected = [f"error {cell}" if cell in ERROR_NUMBERS else cell for cell in case["expected"]]
    found = [cell for (cell,) in lite.call(case["function"], *case["args"])]
    assert found == pytest.approx(expected, abs=case["tolerance"])


def close_to(cell):
    if isinstance(cell, str):
        return f"error {cell}" if cell in ERROR_NUMBERS else cell
    return pytest.approx(cell, rel=1e-6)


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
def test_it_agrees_with_native(lite, call):
    native, errors = FUNCTIONS[call[0]].run(*call[1:])
    assert errors == []
    assert lite.call(*call) == [list(map(close_to, row)) for row in native]


def test_holidays_and_drivers_move_the_forecast(lite):
    fourth = int(serial(2024, 7, 4) - DAYS[-1]) - 1
    closed = lite.call(*CALLS["own holidays"])
    assert closed[fourth][0] == pytest.approx(closed[fourth - 7][0] / 3, rel=0.2)
    effects = dict(lite.call("AUTOFORECAST", DAILY, 28, None, "effects", None, DAYS, None, "US"))
    assert [size < 0 for name, size in effects.items() if name.startswith("Independence Day")] == [True]
    without = ["Offer", *OFFERS[:120], *[0.0] * 6]
    offered, not_offered = lite.call(*CALLS["drivers"]), lite.call(*CALLS["drivers"][:-1], without)
    lifts = [one[0] / other[0] for one, other in zip(offered, not_offered, strict=True)]
    assert lifts == pytest.approx([1 + offer / 2 for offer in OFFERS[120:]], rel=0.1) and 1 in OFFERS[120:]


def test_errors_are_true_errors_and_an_error_cell_is_no_blank(lite):
    assert lite.call("SES", [10, 20], 2) == [["error #NUM!"]]
    assert lite.call("SES", [10, "#DIV/0!", 20], 0.5, 1) == [["error #VALUE!"]]
    assert lite.call("SES", [10, 20], 0.5, None, "fitted") == [["error #N/A"], [10]]
    assert lite.call("SES", [-2146826246, 0], 0.5, 1) == [[-1073413123]], "that is COM's code for #N/A"


@pytest.mark.parametrize("blank", [None, 0])
def test_the_self_test_passes_and_catches_blanks_that_arrive_as_zero(lite, workbook, monkeypatch, blank):
    def in_lite(name):
        def compute(*arguments):
            rows = lite.call(name, *arguments, blank=blank)
            return [
                [cell.removeprefix("error ") if isinstance(cell, str) else cell for cell in row]
                for row in rows
            ]

        return compute

    for name, function in FUNCTIONS.items():
        monkeypatch.setitem(FUNCTIONS, name, dataclasses.replace(function, compute=in_lite(name)))
    rows = list(Run(workbook).values["Start"].values)
    (verdict,) = (row[0] for row in rows if str(row[0]).startswith(("PASS", "FAIL")))
    failed = {row[0]: row[2] for row in rows if row[1] == "FAIL"}
    if blank is None:
        assert (verdict, failed) == (f"PASS: all {len(checks()) - 1} checks", {})
    else:
        assert verdict.startswith("FAIL") and failed["A blank cell"] == 12.5


def test_it_ran_on_wasm_and_can_be_run_again(lite, stored):
    assert lite.run("import sys, numpy; result = [sys.platform, numpy.intp(0).itemsize]") == ["emscripten", 4]
    lite.run("import xles.hosts.lite.calls as older; older.compute = None")
    lite.run(stored["main.py"])
    assert lite.call("SES", [10, 20], 0.5, 1) == [[15]]
