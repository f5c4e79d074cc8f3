"""The Plan sheet. With alpha 1 each forecast is the last value, so every figure can be worked by hand."""

import io

import pytest

from tests.support import libreoffice
from tests.support.planning import cell, opened, report, reverse_list, saved, shop, typed, yellow
from tests.support.reports import sales, under
from tests.support.workbook_checks import layout_problems, problems
from xles.books.report.plan import sheet as plan_sheet
from xles.periods.calendar import Counter
from xles.reading import Series

LAST = {("North", "Tea"): 10, ("North", ">5*"): 20, ("South", "Tea"): 300, ("South", ">5*"): 400}
GRID = [
    shop(f"{region} / {product}", [1, 2, last], keys=(("Region", region), ("Product", product)))
    for (region, product), last in LAST.items()
]


def recalculated(data):
    return opened(libreoffice.saved([data])[0], values=True)


def test_typed_numbers_replace_the_forecast_in_totals_and_chart_even_after_sorting():
    data = report(GRID, alpha=1, horizon=2, details=1).data
    entries = {
        ("North / Tea", "Apr 2020"): 0,
        ("South / >5*", "May 2020"): 450,
        ("South / Tea", "May 2020"): "?",
    }
    book = opened(typed(data, entries))
    reverse_list(book["Plan"])
    book = recalculated(saved(book))
    plan = book["Plan"]

    def row(name, kind):
        return [cell(plan, name, period, kind).value for period in ("Apr 2020", "May 2020", None)]

    assert plan["A7"].value == "South / >5*"
    assert (row("North / Tea", "Forecast"), row("North / Tea", "Plan")) == ([10, 10, 20], [0, 10, 10])
    assert row("South / Tea", "Plan") == [300, 300, 600]
    assert (row("Total", "Forecast"), row("Total", "Plan")) == ([730, 730, 1460], [720, 780, 1500])
    assert row("Total: North", "Plan") == [20, 30, 50]
    assert row("Total: >5*", "Plan") == [420, 470, 890]
    assert cell(plan, "Total", None, "Difference").value == 40
    charted = [row[2:4] for row in book["Chart data"].values]
    assert charted[charted.index(("Forecast", "Plan")) + 4 :][:2] == [(730, 720), (730, 780)]


def test_one_series_has_a_plan_that_follows_its_weights():
    data = report({"Sales": [10, 20, 30]}, alpha=0.5, horizon=2).data
    own = cell(opened(data)["Plan"], "Sales", "May 2020").coordinate
    plan = recalculated(libreoffice.stripped(data, {"Plan": {own: 7}, "Working": {"A5": 1}}))["Plan"]
    assert [cell(plan, "Sales", None, kind).value for kind in ("Forecast", "Plan")] == [60, 37]
    assert len(plan._charts) == 1


def test_failed_ended_and_averaged_series_have_rows_but_are_in_no_total():
    others = [shop("Ended", [1, 2, 3]), shop("Failed", [5]), shop("Price", [3, 3, 4, 4], adds_up=False)]
    first = report([shop("A", [1, 1, 2, 2]), shop("B", [5, 5, 6, 6]), *others], window=2, horizon=2).data
    plan = opened(first, values=True)["Plan"]
    assert cell(plan, "Total", None, "Plan").value == 16
    assert [cell(plan, "Ended", period, "Plan").value or None for period in ("May 2020", "Jun 2020")] == [
        2.5,
        None,
    ]
    assert cell(plan, "Price", None, "Plan").value == 4
    assert cell(plan, "Failed", "May 2020").style == "xles input"
    assert "in no total" in plan["A2"].value


@pytest.mark.parametrize(("count", "horizon", "shown"), [(1, 6_000, 400), (3, 40, 20)])
def test_a_long_horizon_is_cut_to_fit_and_the_sheet_says_so(monkeypatch, count, horizon, shown):
    monkeypatch.setattr(plan_sheet, "_MOST_YELLOW", 60 if count > 1 else 150_000)
    series = [Series(f"S{number}", sales(9), Counter()) for number in range(count)]
    plan = opened(report(series, window=1, horizon=horizon).data)["Plan"]
    assert [one.value for one in plan[6]].count("Yours") == shown
    assert f"first {shown} of {horizon:,}" in plan["A2"].value


def test_the_sheets_of_an_update_are_sound():
    history = {"A": sales(30), "B": sales(30, 1), "=C": sales(30, 2)}
    first = report({name: values[:26] for name, values in history.items()}, method="holt", details=1).data
    entries = {
        ("A", "Mar 2022"): 0,
        ("B", "Dec 2022"): 9,
        ("B", None, "Reason"): "@all",
        ("A", "May 2022"): "tbc",
    }
    second = report(history | {"D": sales(30, 3)}, typed(first, entries), horizon=3).data
    assert yellow(second) == {("B", "Dec 2022"): 9, ("B", "Reason"): "@all"}
    assert problems(second, errors=()) == []
    assert layout_problems(second) == []
    [fresh] = libreoffice.recalculate([second])
    assert libreoffice.differences(libreoffice.stored(second), fresh) == []
    assert under(fresh["Set aside"], "What was typed", 1) == ["tbc"]


def test_a_shorter_horizon_sets_plan_against_forecast_over_the_same_periods():
    first = report({"A": [1, 2, 10], "B": [1, 2, 20]}, alpha=1, horizon=5).data
    entries = {("A", "May 2020"): 13, ("A", "Jul 2020"): 500, ("A", "Aug 2020"): 600}
    second = report({"A": [1, 2, 10, 10], "B": [1, 2, 20, 20]}, typed(first, entries), horizon=2).data
    assert yellow(second) == entries
    for plan in opened(second, values=True)["Plan"], recalculated(second)["Plan"]:
        for name, expected in ("A", [20, 23, 3]), ("Total", [60, 63, 3]):
            assert [
                cell(plan, name, None, one).value for one in ("Forecast", "Plan", "Difference")
            ] == expected
        assert [cell(plan, "Total", "Jul 2020", kind).value for kind in ("Yours", "Plan")] == [None, None]
        assert cell(plan, "A", "Jul 2020", "Plan").value == 500
        assert "totals end with Jun 2020" in plan["A2"].value


def test_a_total_refuses_a_percentage_in_a_periods_cell():
    sheet = opened(report(GRID, alpha=1, horizon=2).data)["Plan"]
    rule = next(one for one in sheet.data_validations.dataValidation if one.type == "custom")
    first = min(rule.sqref.ranges, key=lambda cells: cells.min_col).coord.partition(":")[0]
    book = sheet.parent
    checks = book.create_sheet("Checks")
    for row, value in enumerate([0.2, -0.1, "ten", 0, 500], 1):
        checks[f"A{row}"] = value
        sheet[f"A{90 + row}"] = "=1*" + rule.formula1.replace(first, f"Checks!A{row}")
    data = io.BytesIO()
    book.save(data)
    allowed = recalculated(data.getvalue())["Plan"]
    assert [allowed[f"A{90 + row}"].value for row in range(1, 6)] == [0, 0, 0, 1, 1]
