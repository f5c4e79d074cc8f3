import datetime as dt
from functools import partial

import numpy as np
import pytest

from tests.support import libreoffice, workbook_checks
from tests.support.catalogue import SEASON, demand, export, forecasts, typed_on_items
from tests.support.planning import (
    cell,
    opened,
    outcomes,
    report_on,
    reverse_list,
    said,
    saved,
    set_aside,
    table,
    typed,
)
from xles.books.report.plan.opening import open_previous
from xles.options import Options, ReadOptions
from xles.reading import read_grid
from xles.reading.items.finding import read_items
from xles.reporting import make_report
from xles.study.findings import study_reading

JOINT = demand(300, 39)
HANDED = np.rint(JOINT * np.r_[np.zeros(34), 0.25, 0.5, 0.75, 1, 1])
STOCK_OUT = np.where(np.arange(39) == 35, 60, demand(200, 39, seed=1))
ITEMS = {
    "007": ("Tools", np.where(HANDED == JOINT, np.nan, JOINT - HANDED), 5.0),
    "=1+1": ("Tools", np.where(HANDED == 0, np.nan, HANDED), 7.0),
    "Saw": ("Tools", STOCK_OUT, 10.0),
    "Tin": ("Paint", demand(100, 39, seed=2), 2.0),
    "Oil": ("Paint", demand(50, 39, seed=3), 4.0),
}
TOOLS = "Total Units: Tools"
PAINT = "Total Units: Paint"


@pytest.fixture(scope="module")
def first():
    return report_on(export(ITEMS, 36)).data


def with_stock(count, previous=None):
    """A report with orders. Nothing is on hand, and a delivery takes 30 days."""
    stock = "SKU,On hand,Lead time\nSaw,0,30\nOil,0,30\n"
    earlier = open_previous(previous, "earlier.xlsx") if previous else None
    read = partial(read_grid, export(ITEMS, count))
    sales, how = earlier.read(read, ReadOptions()) if earlier else (read(ReadOptions()), ReadOptions())
    reading = read_items(stock.encode(), "items.csv", sales, how)
    findings = study_reading(reading, Options(details=0), 1, lambda done: None)
    return make_report(reading, findings, how, earlier).data


def test_a_catalogue_through_three_months():
    data = typed_on_items(
        with_stock(36),
        {"Item": "=1+1", "Replaces": "007"},
        {"Item": "Saw", "Period": "Dec 2025", "Corrected": 260, "Reason": "=Stock-out"},
        {"Item": "Saw", "Period": dt.date(2024, 3, 1), "Corrected": "blank", "spare": True},
        {"Item": "Tin", "Ends": dt.date(2026, 6, 30), "Price": 2.5},
        {"Item": "Axe", "Like": "Saw", "Level": 40, "spare": True},
        {"Item": "Nail", "Ends": "soon", "spare": True},
    )
    entries = {
        ("Oil / Units", "Aug 2026"): 0,
        (TOOLS, None, "Uplift"): 0.5,
        (PAINT, "Mar 2026"): 400,
        (PAINT, "May 2026"): 500,
        ("Tin / Units", "May 2026"): 200,
        ("Total Revenue: Tools", "Sep 2026"): 9_000,
    }
    data = typed(data, entries)
    for count in 37, 38, 39:
        [data] = libreoffice.saved([data])
        assert cell(opened(data, values=True)["Plan"], "Oil / Revenue", "May 2026", "Plan").value == 1_200
        data = with_stock(count, data)
        season = np.roll(SEASON, -count)
        assert forecasts(data, "=1+1 / Revenue") == pytest.approx(7 * 300 * season, rel=0.06)
        assert forecasts(data, "007 / Units").tolist() == [0] * 12
        assert forecasts(data, "Saw / Units") == pytest.approx(200 * season, rel=0.06)
        assert forecasts(data, "Axe / Units") == pytest.approx(40 * season, rel=0.06)
        on_sale = np.arange(count, count + 12) < 42
        assert forecasts(data, "Tin / Revenue") == pytest.approx(250 * season * on_sale, rel=0.06)
        plan = opened(data, values=True)["Plan"]
        assert cell(plan, "Oil / Revenue", "Aug 2026", "Plan").value == 0
        assert cell(plan, "007 / Units", "Aug 2026", "Forecast").value == 0
        assert cell(plan, "Oil / Units", "May 2026", "Plan").value == pytest.approx(300)
        assert cell(plan, "Saw / Revenue", "Dec 2026", "Plan").value == pytest.approx(3_900, rel=0.06)
        assert cell(plan, "Total Revenue: Tools", "Sep 2026", "Plan").value == pytest.approx(9_000)
        needs = {row["Series"]: row["Demand"] for row in table(data, "Orders", "Demand")}
        assert needs["Saw / Units"] == pytest.approx(1.5 * 200 * season[:2].sum(), rel=0.06)
        rows = table(data, "Items", "Replaces")
        corrections = [(row["In the data"], row["Corrected"], row["Reason"]) for row in rows if row["Period"]]
        assert corrections == [(60, 260, "=Stock-out"), (STOCK_OUT[14], "blank", None)]
        assert (rows[-1]["Item"], rows[-1]["Ends"]) == ("Nail", "soon")
        assert "no such item" in rows[-1]["Remark"]
        assert set_aside(data) == []
        notes = " ".join(str(one.value) for one in opened(data)["Notes"]["B"])
        assert "your correction of Mar 2024 and Dec 2025" in notes
    scored = {(name, period): (forecast, yours) for name, period, forecast, yours, _ in outcomes(data)}
    assert scored["Tin / Units", "Mar 2026"][1] + scored["Oil / Units", "Mar 2026"][1] == pytest.approx(400)
    forecast, yours = scored["Saw / Units", "Feb 2026"]
    assert yours == pytest.approx(1.5 * forecast)
    assert workbook_checks.problems(data) == []
    assert libreoffice.differences(libreoffice.stored(data), *libreoffice.recalculate([data])) == []


def test_revenue_follows_typed_units_even_after_sorting(first):
    book = opened(first)
    reverse_list(book["Plan"])
    entries = {
        ("Saw / Units", "Feb 2026"): 11,
        ("Tin / Units", "Feb 2026"): 0,
        ("Oil / Units", "Feb 2026"): 3,
    }
    data = typed(saved(book), entries | {("Oil / Revenue", "Feb 2026"): 99})
    plan = opened(libreoffice.saved([data])[0], values=True)["Plan"]
    revenue = [cell(plan, f"{item} / Revenue", "Feb 2026", "Plan").value for item in ("Saw", "Tin", "Oil")]
    assert revenue == [110, 0, 99]
    assert cell(plan, "Saw / Revenue", "Mar 2026", "Plan").value == pytest.approx(
        forecasts(first, "Saw / Revenue")[2]
    )


def test_nothing_typed_on_the_sheet_is_lost(first):
    book = opened(typed_on_items(first, {"Item": "Tin", "Price": 3}))
    book["Items"]["B7"] = 123
    book["Items"].insert_rows(6)
    book["Items"].title = "Mine"
    previous = open_previous(saved(book), "r.xlsx")
    assert [(row.item, row.price) for row in previous.item_rows] == [("Tin", 3)]
    assert [aside.typed for aside in previous.asides] == [123]
    del book["Mine"]
    assert "The sheet Items of" in said(report_on(export(ITEMS, 37), saved(book)))


@pytest.mark.parametrize("method", ["auto", "holtwinters"])
def test_every_series_can_have_its_pages(first, method):
    rows = [
        {"Item": "=1+1", "Replaces": "007"},
        {"Item": "Saw", "Period": "Dec 2025", "Corrected": "blank"},
        {"Item": "Tin", "Ends": dt.date(2026, 1, 31)},
        {"Item": "Axe", "Like": "Oil", "spare": True},
    ]
    data = report_on(export(ITEMS, 37), typed_on_items(first, *rows), details=12, method=method).data
    assert forecasts(data, "Tin / Units").tolist() == [0] * 12
    assert workbook_checks.problems(data) == []


def test_a_report_that_is_not_of_items_has_no_such_sheet(first):
    assert opened(first)["Summary"]["A1"].value == "Forecast: 5 items"
    rows = export(ITEMS, 36)
    assert "Items" not in opened(report_on([row[:4] for row in rows]).data)
    assert "Items" not in opened(report_on([["Month", "Shop", *rows[0][2:]], *rows[1:]]).data)


def test_orders_follow_the_lives_of_items():
    stock = "SKU,On hand,Lead time,Replaces,Ends\nSaw,0,30,,\nSaw 2,0,30,Saw,\nTin,0,30,,2026-01-31\n"
    sales = read_grid(export(ITEMS | {"Saw": ("Tools", demand(200), 10.0)}, 36), ReadOptions())
    reading = read_items(stock.encode(), "items.csv", sales, ReadOptions())
    findings = study_reading(reading, Options(), 1, lambda done: None)
    rows = table(make_report(reading, findings, ReadOptions()).data, "Orders", "Demand")
    needs = {row["Series"].removesuffix(" / Units"): row["Demand"] for row in rows}
    assert needs["Saw"] == 0
    assert needs["Saw 2"] == pytest.approx(320, rel=0.06)
    assert needs["Tin"] == pytest.approx(80, rel=0.06)
