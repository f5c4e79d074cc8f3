"""What Set aside says of cells typed outside the yellow ones."""

import pytest

from tests.support import libreoffice
from tests.support.planning import cell, opened, report, reverse_list, saved, shop, typed
from xles.books.report.plan.opening import open_previous

GRID = [
    shop(f"{region} / {product}", [1, 2, 10 + number], keys=(("Region", region), ("Product", product)))
    for number, (region, product) in enumerate((one, other) for one in "NS" for other in ("Tea", "Rum"))
]


@pytest.fixture(scope="module")
def first():
    return typed(report(GRID, alpha=1, horizon=2, details=1).data, {("N / Tea", "Apr 2020"): 55})


def found(data):
    return [(one.series, one.period, one.typed) for one in open_previous(data, "r.xlsx").asides]


def test_a_number_on_a_subtotal_that_cuts_across_the_families_comes_with_its_name_and_period(first):
    name = "Total: Rum"
    previous = open_previous(typed(first, {(name, "Apr 2020"): 998, (name, "May 2020"): 999}), "r.xlsx")
    assert [one[:3] for one in previous.asides] == [(name, "Apr 2020", 998), (name, "May 2020", 999)]
    assert all("total's row" in one.why for one in previous.asides)
    assert [*previous.entered] == ["N / Tea"]


def test_a_number_on_the_totals_sheet_comes_with_its_name_and_period(first):
    book = opened(first)
    book["Totals"]["C3"] = 999
    assert found(saved(book)) == [("Total", "2020-05-01", 999)]


@pytest.mark.parametrize("sheet", ["Plan", "Forecasts", "Summary"])
def test_a_copy_of_a_sheet_adds_none_of_the_reports_own_cells(first, sheet):
    book = opened(first)
    book.copy_worksheet(book[sheet]).title = "Mine"
    reverse_list(book["Plan"])
    assert found(saved(book)) == [("", "", "Mine")]


def test_a_copy_of_the_plan_gives_what_differs_even_when_pasted_as_values(first):
    book = opened(first)
    book.copy_worksheet(book["Plan"]).title = "If it rains"
    cell(book["If it rains"], "S / Rum", "May 2020").value = 7
    assert found(saved(book)) == [("", "", "If it rains"), ("S / Rum", "May 2020", 7)]
    assert [*open_previous(saved(book), "r.xlsx").entered] == ["N / Tea"]

    book = opened(report(GRID, alpha=1, horizon=2).data)
    frozen = book.create_sheet("Frozen")
    for row in opened(libreoffice.saved([saved(book)])[0], values=True)["Plan"].values:
        frozen.append(row)
    assert found(libreoffice.saved([saved(book)])[0]) == [("", "", "Frozen")]


def test_a_sheet_of_ones_own_with_our_heading_is_no_copy(first):
    book = opened(first)
    own = book.create_sheet("Budget")
    for row in ("Series", "Budget"), ("Tea", 120), ("Rum", 130):
        own.append(row)
    assert {one[2] for one in found(saved(book))} == {"Series", "Budget", "Tea", "Rum", 120, 130}
