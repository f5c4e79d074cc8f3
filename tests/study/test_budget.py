"""A budget, wherever it stands and whatever its step, against the outlook."""

import datetime as dt
import io
import math

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.accounts import ENGLISH, GERMAN, across, down, lines, months, outlooks
from xles.core.errors import XlesError
from xles.options import Options, ReadOptions
from xles.reading import read_bytes, read_grid
from xles.reading.budget.figures import BudgetLine
from xles.study.budget_names import matched
from xles.study.findings import study_reading

PLAIN = [ENGLISH[at] for at in (0, 1, 3, 5, 6, 7)]
YEAR = {"Shop": 600_000, "Online": 300_000, "Materials": 540_000, "Wages": 150_000, "Rent": 32_400}
YEAR["Insurance"] = 3_600
PROFIT = 174_000
MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def spread(headings, year=YEAR):
    """The year's budget in equal parts."""
    return across({name: np.full(len(headings), one / len(headings)) for name, one in year.items()}, headings)


def studied(source, budget="Budget", **options):
    how = ReadOptions(budget=budget)
    reading = read_bytes(source, "a.xlsx", how) if isinstance(source, bytes) else read_grid(source, how)
    return study_reading(reading, Options(**options), 1, lambda count: None)


def with_sheet(budget, accounts=None, **options):
    return studied(workbook(Accounts=across(accounts or lines()), Budget=budget), **options)


def said(findings):
    return "\n".join(note.worded() for note in findings.notes)


def budgets(findings, label="2023"):
    return {name: row.budget for name, row in outlooks(findings, label).items()}


@pytest.mark.parametrize(
    ("sheet", "has_quarters"),
    [
        (spread(months(12, 36)), True),
        ([list(row) for row in zip(*spread(months(12, 36)), strict=True)], True),
        (spread(MONTHS), True),
        (spread([f"Q{quarter} 2023" for quarter in range(1, 5)]), True),
        (spread(["Q1", "Q2", "Q3", "Q4"]), True),
        (spread(["Budget 2023"]), False),
        (spread([2023]), False),
        (spread(["Amount"]), False),
    ],
)
def test_a_sheet_at_any_step_gives_the_year_and_the_totals_follow(sheet, has_quarters):
    findings = with_sheet(sheet)
    year = budgets(findings)
    assert {name: year[name] for name in PLAIN} == pytest.approx(YEAR)
    assert year["Operating profit"] == pytest.approx(PROFIT)
    assert year["Operating margin"] == pytest.approx(PROFIT / 900_000)
    past = budgets(findings, "Q1 2023")["Revenue"]
    assert past == pytest.approx(225_000) if has_quarters else math.isnan(past)
    assert findings.statement.lines == ENGLISH


@pytest.mark.parametrize(
    "headings",
    [months(12, 39), MONTHS[3:] + MONTHS[:3], ["2023/24"], ["FY24"], [f"FY24 Q{at}" for at in range(1, 5)]],
)
def test_a_financial_year_is_suggested_and_then_used(headings):
    assert budgets(with_sheet(spread(headings), year_starts="April"), "2023/24")["Shop"] == pytest.approx(6e5)
    assert "--year-starts" in said(with_sheet(spread(headings)))


def test_variance_and_chance_know_a_cost_from_a_revenue():
    findings = with_sheet(spread(months(12, 36), YEAR | {"Shop": 400_000, "Wages": 100_000}))
    year = outlooks(findings, "2023")
    assert year["Shop"].variance == pytest.approx(year["Shop"].figures.outlook - 400_000)
    assert year["Wages"].variance == pytest.approx(100_000 - year["Wages"].figures.outlook)
    assert (year["Shop"].chance, year["Wages"].chance) == (1, 0)
    assert outlooks(findings, "Q1 2023")["Rent"].chance == 1  # It was met exactly.
    plain = sum(year[name].variance for name in PLAIN)
    assert year["Operating profit"].variance == pytest.approx(plain)


def test_a_budget_on_a_bound_has_the_chance_that_the_bound_leaves():
    year = outlooks(with_sheet(spread([2023]), confidence=0.8), "2023")
    on_bounds = YEAR | {name: year[name].figures.upper for name in ("Shop", "Materials")}
    year = outlooks(with_sheet(spread([2023], on_bounds), confidence=0.8), "2023")
    assert (year["Shop"].chance, year["Materials"].chance) == pytest.approx((0.1, 0.9), abs=0.01)


def test_what_matches_nothing_and_what_is_missing_are_named():
    year = {name.upper().replace("WAGES", "Salaries"): amount for name, amount in YEAR.items()}
    findings = with_sheet(spread(months(12, 36), year))
    assert 'No series matches "Salaries"' in said(findings)
    assert 'no budget for "Wages", and so none for "Total overheads" and "Operating profit"' in said(findings)
    assert budgets(findings)["Gross profit"] == pytest.approx(360_000)
    assert math.isnan(budgets(findings)["Operating profit"])


@pytest.mark.parametrize(
    ("sheet", "sentence"),
    [
        (spread(months(12, 36), {"Pears": 1200, "Plums": 2400}), "no name matches"),
        (spread(months(12, 0)), "covers no whole quarter or year"),
        (spread(months(12, 36), {name: one / 1000 for name, one in YEAR.items()}), "in their unit"),
        (spread([2023], YEAR | {"Revenue": 950_000}), '"Revenue" is not what its lines come to'),
    ],
)
def test_a_budget_that_does_not_fit_says_why(sheet, sentence):
    assert sentence in said(with_sheet(sheet))


def test_a_budget_that_cannot_be_found_or_read_says_why():
    with pytest.raises(XlesError, match=r'sheet "Budget" cannot be read\. There are no numbers'):
        with_sheet([["To follow"]])
    with pytest.raises(XlesError, match='No sheet, column or file is called "Bugdet"'):
        studied(workbook(Accounts=across(lines()), Budget=spread([2023])), "Bugdet")


def test_costs_written_with_the_other_sign_are_turned():
    year = {GERMAN[ENGLISH.index(name)]: amount for name, amount in YEAR.items()}
    findings = with_sheet(spread([2023], year), lines(names=GERMAN, cost_sign=-1))
    rows = outlooks(findings, "2023")
    assert rows[GERMAN[9]].budget == pytest.approx(PROFIT)
    assert rows["Löhne"].variance == pytest.approx(rows["Löhne"].figures.outlook + 150_000)
    assert "opposite sign" in said(findings)


def test_a_bill_that_is_budgeted_in_one_month_is_0_in_the_others():
    sheet = spread(months(12, 36))
    sheet[-1][1:] = [None, 3_600, *[None] * 10]
    assert budgets(with_sheet(sheet))["Operating profit"] == pytest.approx(PROFIT)


def shops():
    return {"North": lines()["Shop"], "South": lines()["Online"]}


def padded(values):
    return [*values.tolist(), *[None] * 4]


def planned(name):
    return [None] * 36 + [{"North": 50_000, "South": 25_000}[name] + month for month in range(12)]


def in_a_column(heading):
    rows = [["Month", "Shop", "Sales", heading]]
    for name, values in shops().items():
        rows += [
            [one[0], name, *one[1:]] for one in zip(months(48), padded(values), planned(name), strict=True)
        ]
    return rows


def in_labelled_rows(label):
    rows = [["Month", "Shop", "Version", "Sales"]]
    for month, name, actual, budget in in_a_column("")[1:]:
        rows += [[month, name, kind, one] for kind, one in (("Actual", actual), (label, budget)) if one]
    return rows


def in_columns_by_shop(word):
    headings = ["Month", *shops(), *(f"{name} {word}" for name in shops())]
    columns = [months(48), *map(padded, shops().values()), *map(planned, shops())]
    return [headings, *map(list, zip(*columns, strict=True))]


def beside_each_month(word):
    rows = [["", *(month for month in months(48) for _ in "ab")], ["Shop", *["Actual", word] * 48]]
    for name, values in shops().items():
        rows.append(
            [name, *(one for pair in zip(padded(values), planned(name), strict=True) for one in pair)]
        )
    return rows


def after_the_months(word):
    rows = across(shops())
    return [[*row, last] for row, last in zip(rows, [word, 600_066, 300_066], strict=True)]


LAYOUTS = in_a_column, in_labelled_rows, in_columns_by_shop, beside_each_month, after_the_months


@pytest.mark.parametrize("word", ["Budget", "Presupuesto", "V7"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_budget_among_the_data_is_found_and_never_forecast(layout, word):
    findings = studied(layout(word), word)
    assert [len(study.values) for study in findings.studies] == [44, 44]
    assert [*budgets(findings).values()][:2] == [600_066, 300_066]
    for total in findings.totals:
        assert budgets(findings)[total.study.name] == 900_132


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_plain_budget_is_asked_about(layout):
    assert [answer.flags for answer in read_grid(layout("Budget")).questions[-1].others] == [
        ["--budget", "Budget"]
    ]
    for answer in "Budget", "none":
        questions = read_grid(layout("Budget"), ReadOptions(budget=answer)).questions
        assert not any("budget" in question.text for question in questions)


def test_the_months_to_come_under_a_heading_budget_are_no_history():
    rows = across({name: np.append(values, [7e4] * 4) for name, values in shops().items()})
    findings = studied([["", "Actual", *[None] * 43, "Budget", None, None, None], *rows])
    assert [len(study.values) for study in findings.studies] == [44, 44]
    assert budgets(findings, "Q4 2023")["North"] == 210_000


def test_a_budget_in_more_or_less_detail_than_the_data():
    data = [["Month", "Region", "Product", "Sales"]]
    for region, values in shops().items():
        for product, share in ("Tea", 1), ("Coffee", 2):
            data += [
                [month, region, product, one * share] for month, one in zip(months(44), values, strict=True)
            ]
    coarser = studied(workbook(Data=data, Budget=[["Region", "Budget"], ["north", 18e5], ["south", 9e5]]))
    assert budgets(coarser)["Total: North"] == 18e5
    assert budgets(coarser)["Total"] == 27e5
    finer = [["Region", "Product", "2023"], ["North", "Tea", 2e5], ["North", "Coffee", 4e5]]
    assert budgets(studied(workbook(Data=down(shops()), Budget=finer)))["North"] == 6e5


def test_days_get_years_for_a_yearly_budget():
    days = [[dt.date(2023, 1, 1) + dt.timedelta(day), 100 + day % 7] for day in range(300)]
    findings = studied(workbook(Data=[["Date", "Sales"], *days], Budget=[["", 2023], ["Sales", 37_000]]))
    assert budgets(findings) == {"Sales": 37_000}


@given(st.permutations(PLAIN), st.sampled_from([str.upper, str.lower, "4010 {}".format, " {} ".format]))
def test_order_case_and_account_numbers_do_not_matter(order, respell):
    series = read_grid(across(lines(20))).series
    matches = matched([BudgetLine(respell(name), "", np.ones(1)) for name in order], series, [])
    assert {name: line.name for name, [line] in matches.lines.items()} == {one: respell(one) for one in PLAIN}
