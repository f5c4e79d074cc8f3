import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.catalogue import SEASON, demand, export, said, studied
from tests.support.planning import shop
from xles.reading.item_rows import ItemRow
from xles.study.catalogue.items import Items
from xles.study.catalogue.lives import Lives
from xles.study.previous.timeline import Timeline

JOINT = demand(300)
HANDED = np.rint(JOINT * np.r_[np.zeros(31), 0.25, 0.5, 0.75, 1, 1])
ITEMS = {
    "Old": ("Tools", np.where(HANDED == JOINT, np.nan, JOINT - HANDED), 5.0),
    "New": ("Paint", np.where(HANDED == 0, np.nan, HANDED), 7.0),
    "Saw": ("Tools", demand(200, seed=1), 10.0),
    "Tin": ("Paint", demand(100, seed=2), 2.0),
}
STEADY = {name: ITEMS[name] for name in ("Saw", "Tin")}


def ahead(by_name, item, measure="Units"):
    return by_name[f"{item} / {measure}"].result.forecast


@pytest.mark.parametrize("options", [{}, {"method": "holtwinters"}])
def test_a_successor_takes_on_the_history_and_totals_stay_true(options):
    _, by_name = studied(export(ITEMS), item_table="SKU,Replaces\nNew,Old\nSaw,\n", **options)
    assert ahead(by_name, "New") == pytest.approx(300 * SEASON, rel=0.05)
    assert not ahead(by_name, "Old").any() and not by_name["Old / Revenue"].result.upper.any()
    assert by_name["New / Units"].values == pytest.approx(HANDED)
    assert by_name["Total Units: Tools"].values == pytest.approx(JOINT - HANDED + ITEMS["Saw"][1])
    assert by_name["Total Units: Paint"].values == pytest.approx(HANDED + ITEMS["Tin"][1])
    assert by_name["Total Units: Tools"].result.forecast == pytest.approx(200 * SEASON, rel=0.05)
    total = by_name["Total Units"].result
    assert total.forecast == pytest.approx(600 * SEASON, rel=0.05)
    assert (total.upper < 1.15 * total.forecast).all() and (total.lower > 0.85 * total.forecast).all()
    if not options:
        assert ahead(by_name, "New", "Revenue") == pytest.approx(7 * ahead(by_name, "New"))


def test_a_successor_that_has_not_begun_takes_over_when_its_forerunner_ends():
    table = "SKU,Replaces,Ends,Price\nSaw,,2026-04-15,\nSaw 2,Saw,,11\nTin,,,\n"
    _, by_name = studied(export(ITEMS), item_table=table)
    on_sale = np.r_[1, 1, 1, 0.5, np.zeros(8)]
    assert ahead(by_name, "Saw") == pytest.approx(200 * SEASON * on_sale, rel=0.05)
    assert ahead(by_name, "Saw 2") == pytest.approx(200 * SEASON * (1 - on_sale), rel=0.05)
    assert ahead(by_name, "Saw 2", "Revenue") == pytest.approx(11 * ahead(by_name, "Saw 2"))
    assert dict(by_name["Saw 2 / Units"].series.keys) == {"SKU": "Saw 2", "Family": "Tools"}


def test_an_end_is_for_good_whatever_the_limits():
    _, by_name = studied(export(STEADY), {"item": "Saw", "ends": "Feb 2026"}, horizon=30, min=["Units=10"])
    assert ahead(by_name, "Saw")[:2] == pytest.approx([160, 160], rel=0.05)
    assert not by_name["Saw / Units"].result.upper[2:].any()
    assert not ahead(by_name, "Saw", "Revenue")[2:].any()
    assert by_name["Total Units"].result.forecast[2:] == pytest.approx(ahead(by_name, "Tin")[2:])


def test_a_new_item_has_its_likes_season_at_the_planners_level_until_its_sales_say_otherwise():
    typed = {"item": "Axe", "like": "Saw", "level": 40.0}
    findings, by_name = studied(export(STEADY), typed)
    assert ahead(by_name, "Axe") == pytest.approx(40 * SEASON, rel=0.05)
    assert ahead(by_name, "Axe", "Revenue").sum() == pytest.approx(40 * 12 * 10)
    assert (by_name["Axe / Units"].result.upper > 1.5 * ahead(by_name, "Axe")).all()
    assert '"Axe" has no price yet, so it takes that of "Saw"' in said(findings)
    selling = ("Tools", np.where(np.arange(36) < 30, np.nan, demand(100)), 3.0)
    _, by_name = studied(export(STEADY | {"Axe": selling}), typed)
    assert ahead(by_name, "Axe").mean() == pytest.approx((3 * 40 + 6 * 100) / 9, rel=0.05)


def test_a_new_item_that_is_like_a_dead_one_gets_a_warning():
    dead = ("Tools", np.r_[demand(50, 30), np.zeros(6)], 30.0)  # worth enough for a warning
    findings, _ = studied(export(ITEMS | {"Dead": dead}), {"item": "Axe", "like": "Dead", "level": 40.0})
    warnings = {entry.study.name: entry.warnings for entry in findings.entries}
    assert warnings["Axe / Units"] == "New, but forecast at 0"
    assert warnings["Dead / Units"] and not warnings["Dead / Revenue"]


@pytest.mark.parametrize("count", [34, 35])
def test_a_new_items_level_is_that_of_a_whole_year_however_short_the_horizon(count):
    findings, by_name = studied(
        export(STEADY, count), {"item": "Axe", "like": "Saw", "level": 40.0}, horizon=1
    )
    assert findings.plan.reach < 12
    assert ahead(by_name, "Axe") == pytest.approx([40 * SEASON[count % 12]], rel=0.05)


@pytest.mark.parametrize("is_blanked", [True, False])
def test_a_correction_changes_the_forecast_and_not_the_history(is_blanked):
    short = np.where(np.arange(36) < 33, ITEMS["Saw"][1], 90)
    typed = [
        {"item": "Saw", "period": period, "corrected": "Blank" if is_blanked else number}
        for period, number in {"Oct 2025": 220.0, "2025-11": 220.0, "2025-12-31": 260.0}.items()
    ]
    rows = export(STEADY | {"Saw": ("Tools", short, 10.0)})
    assert ahead(studied(rows)[1], "Saw").mean() < 170
    _, by_name = studied(rows, *typed)
    assert ahead(by_name, "Saw") == pytest.approx(200 * SEASON, rel=0.05)
    assert by_name["Saw / Units"].values == pytest.approx(short)
    assert by_name["Total Units"].values == pytest.approx(short + ITEMS["Tin"][1])


def test_a_circle_is_told_with_its_place_and_not_used():
    findings, by_name = studied(export(STEADY), item_table="SKU,Replaces\nSaw,Tin\nTin,Saw\n")
    assert '"Tin", at cell B3 of the file "items.csv": "Tin" and "Saw" replace each other' in said(findings)
    assert ahead(by_name, "Saw").min() > 100 and ahead(by_name, "Tin").min() > 50


@pytest.mark.parametrize(
    ("typed", "problem"),
    [
        ({"item": "Sow", "price": 3.0}, "The data have no such item"),
        ({"item": "Saw", "price": -3.0}, "Price is not a number of 0 or more"),
        ({"item": "Saw", "replaces": "Sow"}, 'Replaces names "Sow", which the data do not have'),
        ({"item": "Saw", "replaces": "Saw"}, "It replaces itself"),
        ({"item": "Saw", "ends": "soon"}, "Ends is not understood"),
        ({"item": "Saw", "level": 5.0}, "Level is used only with Like"),
        ({"item": "Saw", "period": "Jan 2026", "corrected": 5.0}, "Period must be one of its history"),
        ({"item": "Saw", "period": "Jan 2025"}, "Corrected needs a number or the word blank"),
    ],
)
def test_a_row_that_cannot_be_used_is_told_with_its_place(typed, problem):
    findings, by_name = studied(export(STEADY), typed)
    assert f'"{typed["item"]}", at row 6: {problem}' in said(findings)
    assert ahead(by_name, "Saw", "Revenue") == pytest.approx(2000 * SEASON, rel=0.05)


def test_a_product_replaces_another_in_every_region():
    rows = [["Month", "Region", "SKU", "Units"]]
    for region, factor in ("North", 1), ("South", 3):
        rows += [[day, region, name, factor * units] for day, name, _, units, _ in export(ITEMS)[1:]]
    _, by_name = studied(rows, {"item": "New", "replaces": "Old"})
    assert by_name["South / New"].result.forecast == pytest.approx(900 * SEASON, rel=0.05)
    assert by_name["North / New"].result.forecast == pytest.approx(300 * SEASON, rel=0.05)


@given(st.lists(st.tuples(st.sampled_from("abcdxy"), st.sampled_from("abcdxy")), max_size=8))
def test_any_replacements_lead_to_an_item_that_is_not_replaced(links):
    series = [shop(name, [1, 2, 3]) for name in "abcd"]
    items = Items(series)
    rows = [ItemRow(item, f"row {at}", replaces=other) for at, (item, other) in enumerate(links)]
    lives = Lives(items, Timeline(series), [], rows)
    for item in lives.successors:
        for _ in range(len(links)):
            item = lives.successors.get(item, item)
        assert item in items.series and item not in lives.successors
    assert lives.problems or all(lives.successors[other] == item for item, other in links)
