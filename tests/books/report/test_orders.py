import datetime as dt
import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from openpyxl import Workbook
from typer.testing import CliRunner

from tests.support import libreoffice, planning, workbook_checks
from xles.books.report.plan.opening import open_previous
from xles.cli import app
from xles.options import Options, ReadOptions
from xles.reading import read_bytes, read_grid
from xles.reading.items.finding import read_items
from xles.reporting import make_report
from xles.study.findings import study_reading

MONTH = 365.25 / 12
LEVELS = {"Axe": 300, "Bolt": 2000, "=Clamp": 40, "Drill": 0.4}
ITEMS = (
    "SKU,On hand,On order,Lead time,Pack,Minimum,Cost\n"
    "Axe,100,50,45,12,,20\n"
    "Bolt,90000,0,30,100,,0.01\n"
    "=Clamp,60,0,15,5,200,3\n"
    "Drill,0,,500,,,90\n"
)


def rows_of(months=36):
    rows = [["Month", "SKU", "Units"]]
    for seed, (name, level) in enumerate(LEVELS.items()):
        values = np.random.default_rng(seed).poisson(level, 48)[:months].tolist()
        rows += [[dt.date(2023 + at // 12, at % 12 + 1, 1), name, one] for at, one in enumerate(values)]
    return rows


def made(rows, items=None, previous=None, **given):
    """The findings, the report's bytes and the reading."""
    how = ReadOptions()
    reading = read_grid(rows, how)
    if items:
        reading = read_items(items.encode(), "items.csv", reading, how)
    options = Options(**given)
    earlier = previous and open_previous(previous, "earlier.xlsx")
    if earlier:
        reading = replace(earlier.with_its_terms(reading, how), item_rows=earlier.item_rows)
        options = earlier.options_with(options, reading=reading)
    findings = study_reading(reading, options, 1, lambda count: None)
    return findings, make_report(reading, findings, how, earlier).data, reading


@cache
def first():
    return made(rows_of(), ITEMS)[1]


def orders(data):
    return {row["Series"]: row for row in planning.table(data, "Orders", "On hand")}


def address(data, name, heading):
    sheet = planning.opened(data)["Orders"]
    row = next(cell.row for cell in sheet["A"] if cell.value == name)
    return f"{next(cell.column_letter for cell in sheet[1] if cell.value == heading)}{row}"


def typed(data, entries, plan=()):
    """As LibreOffice saves it after the typing."""
    changes = {"Orders": {address(data, *place): value for place, value in entries.items()}}
    sheet = planning.opened(data)["Plan"]
    changes["Plan"] = {planning.cell(sheet, *place).coordinate: value for place, value in dict(plan).items()}
    return libreoffice.saved([libreoffice.stripped(data, changes)])[0]


def test_orders_follow_from_demand_stock_pack_and_minimum():
    rows = orders(first())
    axe = rows["Axe"]
    cover = 1 + 45 / MONTH
    assert axe["Demand"] == pytest.approx(300 * cover, rel=0.05)
    assert 0.8 < axe["Safety stock"] / (1.645 * math.sqrt(300 * cover)) < 2.5
    assert axe["Order"] == 12 * math.ceil((axe["Demand"] + axe["Safety stock"] - 150) / 12)
    assert axe["Order cost"] == 20 * axe["Order"]
    assert abs(axe["Runs out"] - dt.datetime(2026, 1, 16)) <= dt.timedelta(days=1)
    assert (rows["Bolt"]["Order"], rows["Bolt"]["Runs out"]) == (0, "later")
    assert rows["=Clamp"]["Order"] == 200
    assert [*rows][-2:] == ["=Clamp", "Bolt"]
    assert axe["Status"] == "Runs out before delivery"


def test_a_lead_time_beyond_the_horizon_is_forecast():
    _, data, _ = made(rows_of(), "SKU,On hand,Lead time\nAxe,0,500\n", horizon=3)
    assert orders(data)["Axe"]["Demand"] == pytest.approx(300 * (1 + 500 / MONTH), rel=0.06)
    assert not orders(data)["Axe"]["Note"]


def test_the_workbook_is_sound_and_its_results_are_libreoffices():
    assert not workbook_checks.problems(first())
    [theirs] = libreoffice.recalculate([first()])
    assert not libreoffice.differences(libreoffice.stored(first()), theirs, 1e-7)


def test_the_order_follows_what_is_typed_and_next_month_keeps_the_terms():
    entries = {
        ("Axe", "On hand"): 77,
        ("Axe", "Pack"): 50,
        ("Bolt", "Lead time"): 60,
        ("Bolt", "Service"): 0.99,
        ("Drill", "Cost"): "ask",
        ("=Clamp", "Minimum"): None,
    }
    edited = typed(first(), entries, {("Axe", "Feb 2026"): 1000})
    before = orders(first())
    after = orders(edited)
    forecast = planning.cell(
        planning.opened(first(), values=True)["Plan"], "Axe", "Feb 2026", "Forecast"
    ).value
    axe = after["Axe"]
    assert axe["Demand"] == pytest.approx(before["Axe"]["Demand"] + 1000 - forecast)
    assert axe["Order"] == 50 * math.ceil((axe["Demand"] + axe["Safety stock"] - 127) / 50)
    assert after["=Clamp"]["Order"] < 200
    assert "estimate" in after["Bolt"]["Note"]
    assert not axe["Note"]

    exact = orders(made(rows_of(), ITEMS, edited)[1])
    assert after["Bolt"]["Demand"] == pytest.approx(exact["Bolt"]["Demand"])
    assert after["Bolt"]["Safety stock"] == pytest.approx(exact["Bolt"]["Safety stock"], rel=0.1)
    assert axe["Demand"] == pytest.approx(exact["Axe"]["Demand"])

    _, second, reading = made(rows_of(37), None, edited)
    rows = orders(second)
    assert [rows["Axe"][one] for one in ("On hand", "On order", "Lead time", "Pack")] == [None, None, 45, 50]
    assert not rows["Axe"]["Order"]
    assert (rows["Bolt"]["Lead time"], rows["Bolt"]["Service"], rows["=Clamp"]["Minimum"]) == (60, 0.99, None)
    assert any("out of date" in note.text for note in reading.notes)
    assert sorted((name, what) for name, _, what in planning.set_aside(second)) == [
        ("Axe", 77),
        ("Drill", "ask"),
    ]

    stock = "SKU,On hand,Lead time\nAxe,5,45\nBolt,6,21\n"
    third = made(rows_of(38), stock, libreoffice.saved([second])[0])[1]
    rows = orders(third)
    assert [rows["Axe"][one] for one in ("On hand", "Pack", "Cost")] == [5, 50, 20]
    assert (rows["Bolt"]["Lead time"], rows["Bolt"]["Service"], rows["Drill"]["Lead time"]) == (21, 0.99, 500)
    assert [what for name, _, what in planning.set_aside(third) if name == "Bolt"] == [60]


def test_sorting_the_plan_changes_no_order():
    book = planning.opened(first())
    planning.reverse_list(book["Plan"])
    after = orders(libreoffice.saved([planning.saved(book)])[0])
    for name, row in orders(first()).items():
        assert (after[name]["Demand"], after[name]["Order"]) == pytest.approx((row["Demand"], row["Order"]))


def test_an_item_that_ends_has_no_demand_after_that_and_says_so():
    row = orders(made(rows_of(), "SKU,On hand,Lead time,Ends\nAxe,0,20,2026-01-31\n")[1])["Axe"]
    assert row["Demand"] == pytest.approx(300, rel=0.06)
    assert "on sale until 2026-01-31" in row["Note"]


def test_stock_that_was_not_counted_again_is_pointed_out():
    _, data, reading = made(rows_of(37), ITEMS, first())
    assert any("Count it again" in note.text for note in reading.notes)
    assert "earlier report" in orders(data)["Axe"]["Note"]
    assert not any("Count it again" in note.text for note in made(rows_of(), ITEMS, first())[2].notes)


def test_a_report_that_asks_for_no_orders_shows_none():
    findings, data, _ = made(rows_of())
    assert not {"Orders", "Stock"} & set(planning.opened(data).sheetnames)
    assert not findings.worth.classes
    assert "Orders" not in planning.opened(made(rows_of(), "SKU,Price\nAxe,3\n")[1]).sheetnames


def test_a_lead_time_alone_gives_a_sheet_to_type_stock_into():
    row = orders(made(rows_of(), lead_time=14, service=0.9)[1])["Axe"]
    assert (row["Lead time"], row["Service"], row["Status"]) == (14, 0.9, "Type the stock on hand")


def test_classes_and_ranking_follow_value_and_not_units():
    findings = made(rows_of(), "SKU,Price\nAxe,1\nBolt,0.01\n=Clamp,50\nDrill,2000\n")[0]
    assert findings.worth.classes == {"=Clamp": "AX", "Drill": "AZ", "Axe": "BX", "Bolt": "CX"}
    calm = [
        entry.study.name for entry in findings.entries if not entry.warnings and entry.study.name != "Drill"
    ]
    assert calm == ["=Clamp", "Axe", "Bolt"]


def test_replayed_orders_reach_about_the_service_asked_for():
    random = np.random.default_rng(5)
    rows = [["Month", "SKU", "Units"]]
    for item in range(30):
        rows += [
            [dt.date(2022 + at // 12, at % 12 + 1, 1), f"P{item}", int(random.poisson(200))]
            for at in range(48)
        ]
    replay = study_reading(
        read_grid(rows), Options(lead_time=30, service=0.8), 1, lambda count: None
    ).orders.replay
    assert replay.orders == 240
    assert 0.72 < replay.ours.service < 0.92
    # For normal demand of 400 +- 20, an order at 80% leaves 0.95 deviations on average.
    assert replay.textbook.left_over == pytest.approx(0.95 * 20 / 400, rel=0.3)


@pytest.mark.parametrize("frequency", [None, "weekly", "monthly"])
def test_demand_counts_from_the_last_day_at_any_step(frequency):
    random = np.random.default_rng(8)
    days = [dt.date(2025, 1, 1) + dt.timedelta(days=at) for at in range(470)]
    rows = [["Date", "Units"], *([day, int(random.poisson(50))] for day in days)]
    how = ReadOptions(frequency=frequency)
    reading = read_items(b"Item,On hand,Lead time\nUnits,500,20\n", "items.csv", read_grid(rows, how), how)
    findings = study_reading(reading, Options(), 1, lambda count: None)
    data = make_report(reading, findings, how).data
    [row] = orders(data).values()
    review = {None: 1, "weekly": 7, "monthly": MONTH}[frequency]
    assert row["Demand"] == pytest.approx(50 * (20 + review), rel=0.06)
    assert abs(row["Runs out"].date() - (days[-1] + dt.timedelta(days=11))) <= dt.timedelta(days=2)


def test_an_item_that_the_data_split_by_customer_is_ordered_for_its_total():
    rows = [["Month", "SKU", "Customer", "Units"]]
    rows += [
        [*row[:2], name, row[2] + more] for row in rows_of()[1:73] for name, more in (("Ann", 0), ("Bo", 100))
    ]
    [row, _] = orders(made(rows, "SKU,On hand,Lead time\nAxe,0,0\nBolt,99999,0\n")[1]).values()
    assert "Axe" in row["Series"]
    assert row["Demand"] == pytest.approx(700, rel=0.06)


def test_the_command_takes_a_sheet_and_next_month_a_file(tmp_path):
    book = Workbook()
    for row in rows_of()[:73]:
        book.active.append(row)
    sheet = book.create_sheet("Items")
    sheet.append(["SKU", "On hand", "Pack"])
    sheet.append(["Axe", 7, 12])
    data = tmp_path / "data.xlsx"
    book.save(data)
    assert read_bytes(data.read_bytes(), "data.xlsx", ReadOptions(items="items")).items.items[0].pack == 12
    (tmp_path / "stock.csv").write_text("SKU,On hand\nAxe,9\n")

    def run(name, *flags):
        result = CliRunner().invoke(app, ["report", str(data), "-o", str(tmp_path / name), *map(str, flags)])
        assert result.exit_code == 0, result.output
        return (tmp_path / name).read_bytes()

    assert orders(run("a.xlsx", "--items", "Items", "--lead-time", 10))["Axe"]["On hand"] == 7
    row = orders(run("b.xlsx", "--previous", tmp_path / "a.xlsx", "--items", tmp_path / "stock.csv"))["Axe"]
    assert (row["On hand"], row["Pack"], row["Lead time"]) == (9, 12, 10)
    plain = run("c.xlsx", "--previous", tmp_path / "b.xlsx", "--forget", "items", "--forget", "lead-time")
    assert "Orders" not in planning.opened(plain).sheetnames
