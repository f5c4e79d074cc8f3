"""Subtotals, profits and margins follow from their lines."""

import numpy as np
import pytest

from tests.support.accounts import ENGLISH, GERMAN, across, down, lines, months, outlooks, studied
from xles.study.outlook import outlook_of


def assert_adds_up(figures, cost_sign=1):
    shop, online, revenue, materials, gross, wages, rent, insurance, overheads, profit, margin = figures
    assert revenue == pytest.approx(shop + online)
    assert gross == pytest.approx(revenue - cost_sign * materials)
    assert overheads == pytest.approx(wages + rent + insurance)
    assert profit == pytest.approx(gross - cost_sign * overheads)
    assert margin == pytest.approx(profit / revenue)


@pytest.mark.parametrize("layout", [across, down])
@pytest.mark.parametrize(("names", "cost_sign"), [(ENGLISH, 1), (GERMAN, 1), (ENGLISH, -1)])
def test_accounts_add_up_and_keep_their_order(layout, names, cost_sign):
    findings = studied(layout(lines(names=names, cost_sign=cost_sign)))
    assert tuple(study.name for study in findings.studies) == findings.statement.lines == names
    assert_adds_up([study.result.forecast for study in findings.studies], cost_sign)
    assert_adds_up([study.trial.forecast for study in findings.studies], cost_sign)
    year = outlooks(findings, "2023")
    for figure in "actual", "forecast", "outlook", "last_year":
        assert_adds_up([getattr(year[name].figures, figure) for name in names], cost_sign)
    assert all(row.figures.lower <= row.figures.outlook <= row.figures.upper for row in year.values())
    costs = {names[at] for at in (3, 5, 6, 7, 8)} if cost_sign > 0 else set()
    assert {study.name for study in findings.studies if study.is_cost} == costs


def test_a_missing_month_is_estimated_so_that_the_year_adds_up():
    figures = lines()
    for values in figures.values():
        values[39] = np.nan
    year = outlooks(studied(across(figures), {"gaps": "keep"}), "2023")
    assert year["Revenue"].gaps == 1
    assert_adds_up([year[name].figures.outlook for name in ENGLISH])


def test_a_line_that_has_ended_adds_nothing():
    figures = lines()
    fees = np.where(np.arange(44) < 30, 900.0 + 7 * (np.arange(44) % 5), np.nan)
    figures = {"Fees": fees, **figures}
    for name in "Revenue", "Gross profit", "Operating profit":
        figures[name] = figures[name] + np.nan_to_num(fees)
    del figures["Operating margin"]
    forecast = {study.name: study.result.forecast for study in studied(across(figures)).studies}
    assert forecast["Revenue"] == pytest.approx(forecast["Shop"] + forecast["Online"], rel=1e-3)


def test_each_branch_has_its_own_accounts():
    rows = [["Month", "Branch", "Account", "Amount"]]
    for seed, branch in enumerate(["North", "South"]):
        figures = lines(seed=seed)
        for name in ENGLISH[2:5]:
            rows += [[month, branch, name, one] for month, one in zip(months(44), figures[name], strict=True)]
    forecast = {study.name: study.result.forecast for study in studied(rows).studies}
    for branch in "North", "South":
        revenue, materials, gross = (forecast[f"{branch} / {name}"] for name in ENGLISH[2:5])
        assert gross == pytest.approx(revenue - materials)


def test_the_bounds_allow_for_costs_that_move_with_sales():
    """Profit is two fifths of revenue whatever that is. Independent errors would be 1.17 times revenue's."""
    year = outlooks(studied(across(lines())), "2023")
    width = {name: row.figures.upper - row.figures.lower for name, row in year.items()}
    assert 0.3 < width["Gross profit"] / width["Revenue"] < 0.6


def test_the_bounds_of_profit_and_margin_hold_their_share():
    inside = {"Operating profit": [], "Operating margin": []}
    for seed in range(12):
        figures = lines(48, seed)
        findings = studied(
            across({name: row[:42] for name, row in figures.items()}), horizon=6, confidence=0.8
        )
        for study in (study for study in findings.studies if study.name in inside):
            later = figures[study.name][42:]
            inside[study.name] += [*(study.result.lower <= later) & (later <= study.result.upper)]
    assert all(0.7 < np.mean(held) < 0.97 for held in inside.values())


@pytest.mark.parametrize("count", [15, 24, 26, 44])
def test_a_yearly_bill_is_a_yearly_bill(count):
    findings = studied(across(lines(count)))
    insurance = findings.studies[7]
    due = np.arange(count, count + 12) % 12 == 1
    assert insurance.result.forecast == pytest.approx(np.where(due, 3_600, 0))
    assert "demand" not in " ".join(note.text for note in insurance.notes).lower()
    assert outlook_of(insurance, findings.plan)[-1].figures.outlook == pytest.approx(3_600)
    assert_adds_up([study.result.forecast for study in findings.studies])


def test_a_quarterly_bill_recurs_and_stray_amounts_do_not():
    figures = lines(14)
    rent = np.where(np.arange(14) % 3 == 0, 7_500.0, 0)
    repairs = np.where(np.isin(np.arange(14), [2, 9]), 900.0, 0)
    extra = rent + repairs - figures["Rent"] - figures["Insurance"]
    figures |= {"Rent": rent, "Insurance": repairs, "Total overheads": figures["Total overheads"] + extra}
    figures["Operating profit"] -= extra
    del figures["Operating margin"]
    studies = studied(across(figures)).studies
    assert studies[6].result.forecast == pytest.approx([0, 7_500, 0] * 4)
    assert np.ptp(studies[7].result.forecast) < 100


@pytest.mark.parametrize("options", [{"method": "ses"}, {"separate": True}, {"max": ["Gross profit=20000"]}])
def test_a_line_that_keeps_its_own_forecast_is_named(options):
    findings = studied(across(lines()), **options)
    [note] = [note for note in findings.notes if "may not add up" in note.text]
    assert '"Gross profit"' in note.text
    assert findings.statement.lines == ENGLISH


def test_a_limit_that_does_not_bind_leaves_the_accounts_adding_up():
    findings = studied(across(lines()), min=["0"])
    assert_adds_up([study.result.forecast for study in findings.studies])
