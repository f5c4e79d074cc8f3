"""xles keeps what commit 97677e1 released, as record.py stored it."""

import csv

import pytest

import xles
from tests.released import calls, commands
from tests.released.figures import assert_kept, cases, plain, tolerance
from tests.released.second import observations
from tests.released.second.observations import DAYS, NEXT_EXPORT, PLANNED, PROMOTION, VISITS
from tests.support.planning import opened, outcomes, set_aside, table, yellow


@cases("second/signatures")
def test_arguments_are_only_added_at_the_end_and_are_optional(case, then):
    now = calls.signature(case)
    assert now[: len(then)] == then
    assert all(len(added) == 3 for added in now[len(then) :])


@cases("second/flags")
def test_a_command_keeps_its_flags(case, then):
    assert_kept(observations.flags(case), then)


@cases("second/methods")
def test_a_named_method_keeps_its_bounds_and_its_total(case, then):
    assert_kept(plain(observations.method(case)), then, tolerance(case))


@cases("second/automatic")
def test_the_automatic_forecast_keeps_the_form_of_its_outputs(case, then):
    assert_kept(observations.automatic(case), then)


@cases("second/python")
def test_a_python_result_keeps_its_total(case, then):
    assert_kept(plain(observations.python(case)), then, tolerance(case))


def test_the_python_forecast_keeps_its_keywords_and_attributes():
    known = {"dates": DAYS, "drivers": {"Promotion": PROMOTION}, "holidays": "US"}
    fit = xles.auto_forecast(VISITS, 7, season=(7, 28), limits=(None, 150), **known)
    assert fit.upper.max() <= 150
    assert fit.total[0] == pytest.approx(fit.forecast.sum())
    assert len(fit.cleaned) == len(VISITS)
    assert set(fit.unusual) <= set(range(len(VISITS)))
    [effect] = [one for one in xles.auto_forecast(VISITS, 7, **known).effects if "Promotion" in one.label]
    assert effect.size == pytest.approx(60 / 132 if effect.relative else 60, rel=0.2)


@cases("second/inspect")
def test_inspect_keeps_its_json(case, then, tmp_path):
    assert_kept(observations.inspection(case, tmp_path), then)


@cases("second/reports")
def test_a_report_keeps_the_columns_of_forecasts_and_totals(case, then, tmp_path):
    assert_kept(plain(observations.report(case, tmp_path)), then)


def test_a_released_plan_is_carried_on_and_scored(tmp_path):
    path = tmp_path / "next.xlsx"
    code, text = commands.run("report", NEXT_EXPORT, "--previous", PLANNED, "-o", path)
    assert code == 0
    assert "--details 2" in text
    assert "damaged" not in text
    data = path.read_bytes()
    assert yellow(data) == {
        ("North / Coffee", "Feb 2026"): 7777,
        ("North / Coffee", "Reason"): "New contract",
    }
    assert set_aside(data) == []

    with NEXT_EXPORT.open() as file:
        sold = {(f"{region} / {product}", day): units for day, region, product, units in csv.reader(file)}
    expected = {}
    for row in table(PLANNED.read_bytes(), "Forecasts", "Date"):
        if units := sold.get((row["Series"], f"{row['Date']:%Y-%m-%d}")):
            expected[row["Series"], f"{row['Date']:%b %Y}"] = [row["Forecast"], None, float(units)]
    expected["North / Coffee", "Nov 2025"][1] = 1500
    assert len(expected) == 24
    scored = {(series, period): figures for series, period, *figures in outcomes(data)}
    assert_kept(scored, expected)


def test_a_released_plan_comes_through_calc_whole(tmp_path):
    copy = commands.calculated(PLANNED, tmp_path)
    assert opened(copy.read_bytes()).sheetnames == opened(PLANNED.read_bytes()).sheetnames
    titles = "Forecasts", "Totals", "Plan", "xles record"
    assert_kept(plain(commands.stored(copy, *titles)), plain(commands.stored(PLANNED, *titles)))
