"""Orders where items end, are replaced or are new, and where a report is updated on the same day."""

import datetime as dt
import math

import numpy as np
import pytest

from tests.books.report.test_orders import ITEMS, MONTH, first, made, orders, rows_of, typed
from tests.support import catalogue, libreoffice, planning
from xles.options import ReadOptions
from xles.reading import read_grid
from xles.study.previous.kept_items import end_of

ENDING = "SKU,On hand,Lead time,Ends\nAxe,100,90,2026-02-28\nBolt,0,10,2026-02-07\n=Clamp,70,10,2026-01-31\n"


def shown(data, sheet):
    rows = planning.opened(data, values=True)[sheet].iter_rows(values_only=True)
    return "\n".join(cell for row in rows for cell in row if isinstance(cell, str))


def test_nothing_is_ordered_that_would_arrive_after_the_last_day():
    data = made(rows_of(), ENDING)[1]
    rows = orders(data)
    assert [rows["Axe"][one] for one in ("Demand", "Safety stock", "Order")] == [100, 0, 0]
    assert rows["Axe"]["Status"] == "Ends before a delivery"
    # The cover passes the last day, so it has all of January and a quarter of February.
    assert rows["Bolt"]["Demand"] == pytest.approx(2000 * 1.25, rel=0.03)
    assert not libreoffice.differences(libreoffice.stored(data), libreoffice.recalculate([data])[0], 1e-7)

    edited = typed(data, {("Axe", "Lead time"): 40, ("Bolt", "Lead time"): 60}, {("=Clamp", "Feb 2026"): 900})
    after = orders(edited)
    assert after["Axe"]["Order"] > 450
    assert "order less unless" in after["Axe"]["Note"]
    assert "order less unless" in rows["Bolt"]["Note"]
    assert (after["Bolt"]["Order"], after["Bolt"]["Status"]) == (0, "Ends before a delivery")
    assert after["=Clamp"]["Demand"] == pytest.approx(40, rel=0.1)

    second = made(rows_of(), ENDING, edited)[1]
    assert orders(second)["=Clamp"]["Demand"] == pytest.approx(40, rel=0.1)
    assert 'Plan has your 900 for "=Clamp" in Feb 2026' in shown(second, "Summary")
    assert planning.cell(planning.opened(second)["Plan"], "=Clamp", "Feb 2026").value == 900


def test_a_successor_takes_the_terms_and_the_replaced_item_is_not_ordered():
    rows = [{"Item": "Axe 2", "Replaces": "Axe", "spare": True}]
    rows.append({"Item": "Saw", "Like": "Bolt", "Level": 50, "spare": True})
    earlier = planning.opened(catalogue.typed_on_items(first(), *rows))
    planning.cell(earlier["Plan"], "Axe", "Jan 2026").value = 500
    stock = "SKU,On hand\nAxe,0\nAxe 2,0\nSaw,0\nBolt,1\nZ-9,1\n"
    findings, data, _ = made(rows_of(), stock, planning.saved(earlier))
    rows = orders(data)
    assert (rows["Axe"]["Order"], rows["Axe"]["Status"]) == (0, "Ends before a delivery")
    assert "replaced" in rows["Axe"]["Note"]
    assert [rows["Axe 2"][one] for one in ("Lead time", "Pack", "Cost")] == [45, 12, 20]
    assert 'lead time, pack and cost of "Axe"' in rows["Axe 2"]["Note"]
    assert '1 item of the file "items.csv" is not in the data: "Z-9" (row 6)' in catalogue.said(findings)
    assert 'your 500 for "Axe" in Jan 2026' in shown(data, "Summary")

    assert "No lead time" in rows["Saw"]["Note"]
    edited = typed(data, {("Saw", "Lead time"): 60})
    estimate = orders(edited)["Saw"]
    assert "No lead time" not in estimate["Note"]
    exact = orders(made(rows_of(), None, edited)[1])["Saw"]
    assert estimate["Safety stock"] == pytest.approx(exact["Safety stock"], rel=0.15)
    assert orders(made(rows_of(), "SKU,Lead time\nSaw,5\nBolt,30\n", edited)[1])["Saw"]["Lead time"] == 5


def test_counts_stay_while_the_data_end_on_the_same_day():
    edited = typed(first(), {("Axe", "On hand"): -7})
    for table in None, ITEMS:
        _, data, reading = made(rows_of(), table, edited)
        rows = orders(data)
        assert [rows["Axe"]["On hand"], rows["Axe"]["On order"], rows["Bolt"]["On hand"]] == [-7, 50, 90000]
        assert "Set aside" not in planning.opened(data).sheetnames
        assert not any("out of date" in note.text for note in reading.notes)
    for months, table, count in (36, "SKU,On hand\nAxe,8\n", 8), (37, None, None):
        later = made(rows_of(months), table, data)[1]
        assert orders(later)["Axe"]["On hand"] == count
        assert [(name, what) for name, _, what in planning.set_aside(later)] == [("Axe", -7)]


def test_stale_stock_is_still_pointed_out_in_an_update_on_the_same_day():
    stale = made(rows_of(37), ITEMS, first())[1]
    assert "earlier report" in orders(made(rows_of(37), None, stale)[1])["Axe"]["Note"]


def test_one_more_day_in_an_unfinished_month_moves_the_data_on():
    rows = [["Date", "Units"], *([dt.date(2025, 1, 1) + dt.timedelta(days=at), 5] for at in range(375))]
    how = ReadOptions(frequency="monthly")
    assert end_of(read_grid(rows, how).series) != end_of(read_grid(rows[:-1], how).series)


def test_an_order_from_a_short_history_has_a_note():
    rows = rows_of() + [[dt.date(2025, 10 + at, 1), "Saw", one] for at, one in enumerate([40, 400, 150])]
    row = orders(made(rows, "SKU,On hand,Lead time\nSaw,0,60\nAxe,0,60\n")[1])["Saw"]
    assert "Only 3 values" in row["Note"]
    assert row["Safety stock"] > row["Demand"]
    assert "more than the demand" in row["Note"]


def test_a_pasted_term_that_cannot_be_used_is_named_and_orders_nothing():
    entries = {("Axe", "Lead time"): "8 weeks", ("Bolt", "Service"): 99, ("Drill", "Pack"): -1}
    edited = typed(first(), entries)
    rows = orders(edited)
    for name, heading in entries:
        assert rows[name]["Status"] == "Mend the terms"
        assert rows[name]["Note"].startswith(f"{heading} needs")
        assert not rows[name]["Order"]
    assert rows["Axe"]["Demand"] == pytest.approx(300 * (1 + 45 / MONTH), rel=0.05)
    assert "#" not in shown(edited, "Orders") + shown(edited, "Stock")


def sales():
    return catalogue.export({name: ("F", catalogue.demand(800, seed=ord(name)), 2.0) for name in "AB"})


def test_a_mistyped_correction_is_named_with_its_place():
    rows = [{"item": "A", "period": "Dec 2025", "corrected": 15000.0}]
    rows.append({"item": "B", "period": "Dec 2025", "corrected": 1040.0})
    said = catalogue.said(catalogue.studied(sales(), *rows)[0])
    assert '"A", at row 6: your correction of Dec 2025 to 15,000 is far out of line' in said
    assert "row 7" not in said


def test_a_blanked_period_is_no_gap_in_the_total():
    findings, studies = catalogue.studied(sales(), {"item": "A", "period": "Sep 2025", "corrected": "blank"})
    assert "gaps" not in catalogue.said(findings)
    assert np.array_equal(
        findings.totals[0].study.values, studies["A / Units"].values + studies["B / Units"].values
    )


def test_a_circle_is_marked_in_each_of_its_rows():
    findings, _ = catalogue.studied(sales(), {"item": "A", "replaces": "B"}, {"item": "B", "replaces": "A"})
    assert {row.item for row in findings.catalogue.lives.problems} == {"A", "B"}


@pytest.mark.parametrize("day", ["14 Feb 2026", "14-Feb-2026", "February 14, 2026"])
def test_a_last_day_may_be_spelt_out(day):
    findings, _ = catalogue.studied(sales(), {"item": "A", "ends": day})
    assert math.isclose(findings.catalogue.lives.ends["A"].time, 37.5)
