"""The figures that an update quotes. With alpha 1 each forecast is the last value."""

from dataclasses import replace

import pytest

from tests.support.planning import in_format_2, report, said, shop, table, typed
from tests.support.reports import sales
from xles.core.notes import Weight
from xles.reading.result import NumberStyle

THEN = {"A": [1, 2, 3, 10], "B": [5, 6, 7, 20], "C": [9, 8, 7, 300]}
NOW = {"A": [*THEN["A"], 11], "B": [*THEN["B"], 22]}
COMPARED = '"Total" for Jun 2020 to Jul 2020 is up 10%, from 60 to 66'


@pytest.fixture(scope="module")
def first():
    return report(THEN, alpha=1, horizon=3).data


@pytest.mark.parametrize("others", [{}, {"C": THEN["C"]}], ids=["gone", "no row in the latest month"])
def test_an_earlier_total_that_lacks_a_part_says_so(first, others):
    now = NOW | others | {"D": [900, 900, 900, 900, 900]}
    words = said(report(now, first))
    assert f"{COMPARED}, over the 2 series that both reports have in it" in words
    assert 'That leaves out "C" and "D". The earlier report\'s whole total for that time was 660' in words
    older = said(report(now, in_format_2(first)))
    assert 'That leaves out "C" and "D".' in older
    assert "whole total" not in older


def test_a_total_of_the_same_parts_is_quoted_plainly(first):
    assert "from 660.0 to 666.0." in said(report(NOW | {"Renamed": [*THEN["C"], 300]}, first))


def test_bounds_are_judged_by_the_confidence_at_which_they_were_made():
    values = sales(32)
    first = report({"A": values[:30]}, method="ses", confidence=0.8).data
    for earlier in first, in_format_2(first):
        second = report({"A": values[:31]}, earlier, confidence=0.99)
        assert "meant to hold 80%" in said(second)
        assert "99%" not in said(second)
    third = report({"A": values}, second.data, confidence=0.5)
    assert [said(third).count(f"meant to hold {share}%") for share in (80, 99, 50)] == [1, 1, 0]
    assert [row["Meant to hold"] for row in table(third.data, "Track record", "Actual")] == [0.99, 0.8]


def test_the_bounds_of_a_series_that_was_away_keep_their_confidence():
    shops = {"A": sales(32), "B": sales(32, 1)}
    first = report({name: values[:30] for name, values in shops.items()}, method="ses", confidence=0.8).data
    third = report(shops, report({"A": shops["A"][:31]}, first, confidence=0.9).data).data
    rows = table(third, "Track record", "Actual")
    assert [row["Meant to hold"] for row in rows] == [0.9, 0.8, 0.8, 0.8]


def test_misses_are_ranked_and_averaged_within_one_unit():
    def series(count):
        units = {"Units / A": [10, 10, 10, 14], "Units / B": [20, 20, 20, 420]}
        money = {"Revenue / A": [500, 500, 500, 600], "Revenue / B": [700, 700, 700, 702]}
        dollars = {"measure": "Revenue", "style": NumberStyle(currency="$")}
        return [
            replace(shop(name[-1], values[:count], **(dollars if name in money else {})), name=name)
            for name, values in (units | money).items()
        ]

    entries = {("Units / A", "Apr 2020"): 13, ("Revenue / A", "Apr 2020"): 650}
    second = report(series(4), typed(report(series(3), alpha=1).data, entries))
    rows = table(second.data, "Track record", "Average miss")
    assert [(row["Unit"], row["Average miss"]) for row in rows] == [
        *(("Units", miss) for miss in (404, 400, 4)),
        *(("Revenue ($)", miss) for miss in (102, 100, 2)),
    ]
    assert 'In "Units", you missed by 1.0 on average, and the forecast by 4.0.' in said(second)
    assert 'In "Revenue ($)", you missed by $50 on average, and the forecast by $100.' in said(second)

    third = report(series(4)[:2], second.data).data
    assert table(third, "Track record", "Average miss")[-1]["Unit"] == "Revenue ($)"


def test_a_plan_number_that_is_unlike_its_series_is_pointed_out():
    first = report(THEN, alpha=1, horizon=4, max=["B=500"]).data
    plan = {("A", "Jun 2020"): 4e7, ("A", "Jul 2020"): -50, ("B", "Jun 2020"): 501, ("B", "Jul 2020"): 0}
    [words] = [line for line in said(report(THEN, typed(first, plan))).splitlines() if "Check your" in line]
    assert 'for "A" in Jun 2020 is over 10 times' in words
    assert 'for "A" in Jul 2020 is below 0' in words
    assert words.endswith('for "B" in Jun 2020 is beyond the limit.')


def test_what_is_set_aside_is_a_warning_only_while_it_is_new(first):
    second = report(THEN, typed(first, {("A", "Jun 2020"): "soon"}))
    third = report(THEN, second.data)
    weights = [note.weight for made in (second, third) for note in made.notes if "Set aside" in note.text]
    assert weights == [Weight.WARNING, Weight.GUESS]
