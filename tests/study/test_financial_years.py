"""Accounts by the quarter or the year, and at the year's end, against sums made here."""

import io

import numpy as np
import openpyxl
import pytest
from typer.testing import CliRunner

from tests.study.test_budget import YEAR, said, spread, with_sheet, workbook
from tests.support.accounts import ENGLISH, across, lines, months, outlooks, studied
from tests.support.planning import report_on, table, typed, yellow
from xles.cli import app
from xles.options import ReadOptions
from xles.reading import read_grid
from xles.study import headline


def reported(folder, figures, *flags):
    """With a budget for April 2023 to March 2024."""
    source = folder / "accounts.xlsx"
    source.write_bytes(workbook(Accounts=across(figures), Budget=spread(months(12, 39))))
    output = folder / f"report{len([*folder.iterdir()])}.xlsx"
    result = CliRunner().invoke(app, ["report", str(source), "-o", str(output), "--jobs", "1", *flags])
    assert result.exit_code == 0, result.output
    return output.read_bytes()


def summary(data):
    sheet = openpyxl.load_workbook(io.BytesIO(data), data_only=True, read_only=True)["Summary"]
    return {row[0]: row[1:] for row in sheet.iter_rows(values_only=True) if row and row[0]}


@pytest.mark.parametrize(
    ("frequency", "month", "label", "first", "stop"),
    [
        ("yearly", "April", "2021/22", 15, 27),
        ("yearly", "12", "2020/21", 11, 23),
        ("yearly", "January", "2021", 12, 24),
        ("quarterly", "April", "Q1 2021/22", 15, 18),
        ("quarterly", "February", "Q4 2020/21", 10, 13),
        ("half-yearly", "April", "H2 2020/21", 9, 15),
    ],
)
def test_gathered_periods_follow_the_financial_year(frequency, month, label, first, stop):
    reading = read_grid(across(lines()), ReadOptions(frequency=frequency, year_starts=month))
    shop = next(series for series in reading.series if series.name == "Shop")
    assert shop.values[shop.labels().index(label)] == lines()["Shop"][first:stop].sum()


@pytest.mark.parametrize("frequency", ["quarterly", "yearly"])
def test_the_outlook_is_the_same_at_any_step(frequency):
    how = {"frequency": frequency, "year_starts": "February"}
    by_month = studied(across(lines()), year_starts="February")
    gathered = studied(across(lines()), how, year_starts="February")
    for label in "Q1 2023/24", "Q3 2023/24", "2023/24":
        for name in "Shop", "Operating profit", "Operating margin":
            wanted = outlooks(by_month, label)[name].figures
            assert [*outlooks(gathered, label)[name].figures] == pytest.approx(
                [*wanted], rel=1e-3, nan_ok=True
            )
    assert outlooks(gathered, "2023/24")["Shop"].figures.actual == lines()["Shop"][37:].sum()


def test_a_yearly_report_is_the_statement_against_its_budget_and_carries_on(tmp_path):
    data = reported(
        tmp_path, lines(), "--frequency", "yearly", "--year-starts", "April", "--budget", "Budget"
    )
    page = summary(data)
    assert "Outlook for 2023/24" in page
    assert [name for name in page if name in ENGLISH] == list(ENGLISH)
    assert page["Shop"][0] == lines()["Shop"][39:42].sum()
    assert page["Shop"][page["Line"].index("Budget")] == pytest.approx(YEAR["Shop"])

    previous = tmp_path / "previous.xlsx"
    previous.write_bytes(typed(data, {("Wages", "2023/24"): 170_000}))
    later = reported(tmp_path, lines(45), "--previous", str(previous))
    assert yellow(later) == {("Wages", "2023/24"): 170_000}
    wages = {
        row["Period"]: row["Plan"] for row in table(later, "Outlook", "Series") if row["Series"] == "Wages"
    }
    assert wages["2023/24"] == pytest.approx(170_000)
    assert wages["Q4 2023/24"] is None


def test_a_number_typed_for_a_calendar_quarter_follows_it_into_the_financial_year(tmp_path):
    data = reported(tmp_path, lines(), "--frequency", "quarterly", "--budget", "none")
    previous = tmp_path / "previous.xlsx"
    previous.write_bytes(typed(data, {("Wages", "2023-Q4"): 40_000}))
    later = reported(tmp_path, lines(), "--previous", str(previous), "--year-starts", "April")
    assert yellow(later) == {("Wages", "Q3 2023/24"): 40_000}


def test_a_file_of_years_keeps_its_own_and_says_so():
    years = lines(14)
    findings = studied(across(years, [*range(2009, 2023)]), year_starts="July")
    assert "These years start in another month" in said(findings)
    assert outlooks(findings, "2023")["Shop"].figures.last_year == years["Shop"][-1]


def test_a_year_that_has_just_closed_stands_against_its_budget(tmp_path):
    figures = lines(51)
    page = summary(reported(tmp_path, figures, "--year-starts", "April", "--budget", "Budget"))
    assert "Result for 2023/24" in page
    variance = page["Shop"][page["Line"].index("Variance")]
    assert variance == pytest.approx(figures["Shop"][39:].sum() - YEAR["Shop"])
    assert not any(str(text).startswith("Check first") for text in page)


@pytest.mark.parametrize(
    ("count", "budgeted", "leading", "has_closed_year"),
    [(48, 12, "2023", True), (48, 24, "2024", True), (50, 12, "2024", True), (50, 24, "2024", False)],
)
def test_the_summary_moves_on_from_a_closed_year(count, budgeted, leading, has_closed_year):
    findings = with_sheet(spread(months(budgeted, 36)), lines(count))
    rows = findings.outlooks[findings.studies[0]]
    assert headline.running(rows).window.label == leading
    assert any(row.window.label == "2023" and np.isfinite(row.budget) for row in rows) == has_closed_year
    assert ("The budget ends with 2023" in said(findings)) == (budgeted == 12)


@pytest.mark.parametrize(
    ("headings", "title"),
    [
        ([*range(2008, 2024)], "Outlook for 2024"),
        ([f"FY{year}" for year in range(2008, 2024)], "Outlook for FY2024"),
        ([f"Q{at % 4 + 1} {2020 + at // 4}" for at in range(16)], "Outlook for 2024"),
    ],
)
def test_accounts_kept_by_the_year_or_the_quarter_are_a_statement_too(headings, title):
    page = summary(report_on(across(lines(16), headings)).data)
    assert title in page
    assert [name for name in page if name in ENGLISH] == list(ENGLISH)
