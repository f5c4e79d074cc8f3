"""A limit stays with the series that it was meant for."""

import pytest

from tests.support.planning import report_on, said
from xles.books.report.plan.opening import open_previous
from xles.core.notes import Weight


def listed(count, shops=("North", "South"), units="Units"):
    """The last values are above 200 units and 2,000 of revenue."""
    rows = [
        [f"2024-{month:02}", shop, (sold := 200 + 7 * month + 50 * at), 10 * sold + month % 3]
        for month in range(1, count + 1)
        for at, shop in enumerate(shops)
    ]
    return [["Month", "Shop", units, "Revenue"], *rows]


def forecasts(made):
    record = open_previous(made.data, "r.xlsx").record
    return {name: past.forecast[0] for name, past in record.series.items() if name not in record.absent}


def warnings(made):
    return " ".join(note.text for note in made.notes if note.weight == Weight.WARNING)


UNITS, BOTH = {"value": ["Units"]}, {"value": ["Units", "Revenue"]}


@pytest.mark.parametrize("how", [UNITS, BOTH])
def test_a_limit_with_no_name_does_not_pass_to_another_measure(how):
    first = report_on(listed(8), how=how, window=1, max=240)
    second = report_on(listed(9), first.data, {"value": ["Revenue"]})
    assert [*forecasts(second).values()] == [2630, 3130]
    assert "--max Units=240. It waits" in warnings(second)
    assert [*forecasts(report_on(listed(9), second.data, UNITS)).values()] == [240, 240]


def test_a_limit_follows_a_renamed_series_or_measure():
    first = report_on(listed(8), how=UNITS, window=1, max=["North=210", "Units=240"])
    second = report_on(listed(9, ("Nord", "South"), "Qty"), first.data, {"value": ["Qty"]})
    assert forecasts(second) == {"Nord": 210, "South": 240}


def test_a_limit_waits_for_its_series_and_warns_once():
    made = report_on(listed(8, "ABC"), how=UNITS, window=1, max=["C=210"])
    for count in 9, 10:
        made = report_on(listed(count, "AB"), made.data)
        assert "--max C=210. It waits" in said(made)
        assert ("C=210" in warnings(made)) == (count == 9)
    back = report_on(listed(11, "ABC"), made.data)
    assert forecasts(back)["C"] == 210
    assert 'Back in the data: "C"' in said(back)
    assert forecasts(report_on(listed(11, "ABC"), made.data, forget=["max"]))["C"] == 377


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"max": ["Revenue=2500"]}, {240, 2500}),
        ({"max": 250}, {250, 2630, 3130}),
        ({"min": ["Units=400"]}, {400, 2630, 3130}),
    ],
    ids=["another measure", "the same measure", "a conflict"],
)
def test_a_new_limit_replaces_only_the_one_for_its_own_series(given, expected):
    first = report_on(listed(8), how=BOTH, window=1, max=240)
    assert {*forecasts(report_on(listed(9), first.data, **given)).values()} == expected
