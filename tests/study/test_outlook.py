"""Actuals to date plus the forecast of the rest."""

import datetime as dt
from dataclasses import replace

import numpy as np
import pytest

from tests.support.reports import monthly, sales
from tests.support.totals import findings_of, regions
from xles.periods.calendar import Calendar
from xles.periods.frequency import WEEKLY
from xles.study.outlook import DRIVERS_END, outlook_of


def rows_of(series, **options):
    findings = findings_of([series], **options)
    return {row.window.label: row for row in outlook_of(findings.studies[0], findings.plan)}


def test_the_year_is_its_actuals_and_the_forecast_of_the_rest():
    values = sales(44)  # to August 2023
    year = rows_of(monthly(values), year_starts="April")["2023/24"]
    forecast = findings_of([monthly(values)]).studies[0].result.forecast
    assert (year.window.first, year.window.last) == (dt.date(2023, 4, 1), dt.date(2024, 3, 31))
    assert year.figures.actual == pytest.approx(values[39:].sum())
    assert year.figures.last_year == pytest.approx(values[27:39].sum())
    assert year.figures.outlook == pytest.approx(values[39:].sum() + forecast[:7].sum())
    assert year.figures.actual < year.figures.lower < year.figures.outlook < year.figures.upper


def test_it_runs_to_the_end_of_the_year_whatever_the_horizon():
    series = monthly(sales(38))
    short, long = rows_of(series, horizon=1), rows_of(series, horizon=12)
    assert list(short) == ["Q1 2023", "Q2 2023", "Q3 2023", "Q4 2023", "2023"]
    assert short["2023"].figures == pytest.approx(long["2023"].figures, rel=1e-3)
    assert findings_of([series], horizon=1).studies[0].horizon == 1


def test_the_bounds_narrow_as_actuals_come_in():
    years = [rows_of(monthly(sales(48)[:count]))["2023"].figures for count in (36, 40, 44, 47)]
    assert (np.diff([year.upper - year.lower for year in years]) < 0).all()


def test_the_bounds_of_a_year_of_noise_hold_their_share():
    values = np.random.default_rng(3).normal(100, 10, (150, 60))
    series = [monthly(row[:52], f"Item {number}") for number, row in enumerate(values)]
    findings = findings_of(series, confidence=0.8, separate=True, season=1)
    years = [outlook_of(study, findings.plan)[-1].figures for study in findings.studies]
    inside = [year.lower <= row[48:].sum() <= year.upper for year, row in zip(years, values, strict=True)]
    assert 0.72 < np.mean(inside) < 0.97


def test_weeks_are_shared_out_by_days():
    series = replace(monthly(np.full(130, 70.0)), periods=Calendar(WEEKLY, 2700, phase=4))
    rows = rows_of(series).values()
    assert {row.window.step for row in rows} == {"month", "quarter", "year"}
    assert len(rows) == 17
    for row in rows:
        assert row.figures.outlook == pytest.approx(10 * ((row.window.last - row.window.first).days + 1))


def test_a_price_is_averaged():
    year = rows_of(monthly([5.0] * 30, adds_up=False))["2022"].figures
    assert (year.actual, year.forecast, year.outlook, year.last_year) == pytest.approx((5, 5, 5, 5))


def test_gaps_and_a_late_start_are_counted():
    gapped = rows_of(monthly(np.where(np.arange(30) == 26, np.nan, 100.0)))["2022"]
    assert (gapped.gaps, gapped.figures.actual) == (1, pytest.approx(600))
    series = monthly([100.0] * 6)
    late = rows_of(replace(series, periods=series.periods.from_position(4)))
    assert next(iter(late)) == "Q2 2020"
    assert (late["2020"].before_start, late["2020"].figures.actual) == (4, 600)
    assert np.isnan(late["2020"].figures.last_year)


def test_a_total_is_the_sum_of_its_parts():
    findings = findings_of(regions(41), horizon=2)
    parts = np.array([[row.figures for row in outlook_of(one, findings.plan)] for one in findings.studies])
    total = np.array([row.figures for row in outlook_of(findings.totals[0].study, findings.plan)])
    assert total[:, [0, 1, 2, 5]] == pytest.approx(parts.sum(axis=0)[:, [0, 1, 2, 5]])


def test_a_limit_holds_beyond_the_horizon():
    year = rows_of(monthly(sales(36)), horizon=1, max=["100"])["2023"].figures
    assert year.outlook == year.upper == pytest.approx(1200)


def test_drivers_that_end_with_the_horizon_are_used_and_the_rest_is_said():
    promotion = np.random.default_rng(0).random(40) < 0.3
    promotion[-2:] = True, False
    series = monthly(sales(38) + 150 * promotion[:38], drivers={"Promotion": promotion * 1.0})
    findings = findings_of([series])
    (study,) = findings.studies
    assert study.result.forecast[0] - study.result.forecast[1] > 100
    assert DRIVERS_END in findings.notes
    assert outlook_of(study, findings.plan)[-1].window.label == "2023"


@pytest.mark.parametrize("horizon", [3, 12, 400])
def test_bounds_that_are_made_together_are_those_made_one_by_one(horizon):
    findings = findings_of([monthly(sales(38))], horizon=horizon)
    [study] = findings.studies
    afresh = replace(study.result)
    assert study.result.total == pytest.approx(afresh.total)
    assert study.result.lower == pytest.approx(afresh.lower)
    assert study.result.upper == pytest.approx(afresh.upper)
    distribution = (study.extended or study.result).distribution()
    for row in findings.outlooks[study]:
        ahead = np.array(distribution.interval_of_sum(row.window.stretch.ahead, 0.95))
        assert [row.figures.lower, row.figures.upper] == pytest.approx(row.figures.actual + ahead)
