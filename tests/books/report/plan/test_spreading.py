"""Numbers on the rows of families and totals. With alpha 1 each forecast is the last value."""

import numpy as np
import pytest

from tests.support import libreoffice
from tests.support.planning import (
    cell,
    opened,
    outcomes,
    report,
    reverse_list,
    said,
    saved,
    set_aside,
    shop,
    typed,
    yellow,
)
from tests.support.workbook_checks import layout_problems, problems
from xles.study.previous.families import Spread
from xles.study.previous.record import Entered

LEVELS = {("Tools", "Saw"): 10, ("Tools", "Axe"): 30, ("Paint", "Tin"): 20, ("Paint", "Oil"): 40}
SAW, AXE, TIN, OIL = NAMES = [" / ".join(keys) for keys in LEVELS]
TOOLS = "Total: Tools"
PAINT = "Total: Paint"
MONTHS = "Jan 2021", "Feb 2021", "Mar 2021"


def items(months=12):
    return [
        shop(name, [1, 2, *[level] * (months - 2)], keys=(("Family", family), ("Item", item)))
        for name, ((family, item), level) in zip(NAMES, LEVELS.items(), strict=True)
    ]


def plans(data, months=MONTHS):
    sheet = opened(data, values=True)["Plan"]
    return np.array([[cell(sheet, name, month, "Plan").value for name in NAMES] for month in months])


@pytest.fixture(scope="module")
def first():
    return report(items(), alpha=1, horizon=3).data


CASES = [
    (
        {(TOOLS, "Jan 2021"): 80, (TOOLS, "Feb 2021"): 80, (SAW, "Feb 2021"): 5, ("Total", "Feb 2021"): 110},
        [[20, 60, 20, 40], [5, 75, 10, 20], [10, 30, 20, 40]],
    ),
    (
        {(TOOLS, None, "Your total"): 260, (TOOLS, "Jan 2021"): 20, (AXE, "Mar 2021"): 140},
        [[5, 15, 20, 40], [20, 60, 20, 40], [20, 140, 20, 40]],
    ),
    (
        {
            ("Total", None, "Uplift"): 0.2,
            (PAINT, None, "Uplift"): -0.5,
            (PAINT, None, "From"): "Feb 2021",
            (PAINT, None, "To"): "Feb 2021",
            (SAW, "Jan 2021"): 0,
        },
        [[0, 36, 24, 48], [12, 36, 10, 20], [12, 36, 24, 48]],
    ),
    (
        {(TOOLS, "Feb 2021"): 40, (SAW, "Feb 2021"): 50},
        [[10, 30, 20, 40], [50, 0, 20, 40], [10, 30, 20, 40]],
    ),
]


def test_formulas_of_a_sorted_list_and_the_next_report_spread_alike(first):
    books = [opened(typed(first, entries)) for entries, _ in CASES]
    for book in books:
        reverse_list(book["Plan"])
    calculated = libreoffice.saved([saved(book) for book in books])
    again = [report(items(), data) for data in calculated]
    fresh = libreoffice.recalculate([made.data for made in again])
    for (_, expected), data, made, results in zip(CASES, calculated, again, fresh, strict=True):
        assert plans(data) == pytest.approx(np.array(expected))
        assert plans(made.data) == pytest.approx(np.array(expected))
        assert libreoffice.differences(libreoffice.stored(made.data), results) == []
        assert set_aside(made.data) == []
    remarks = [opened(data, values=True)["Plan"]["F1"].value for data in calculated]
    assert not any(remarks[:3])
    assert remarks[3].startswith("Total: Tools: your number for Feb 2021 is below those typed for its items")
    assert "Feb 2021 is below those typed for its items" in said(again[3])
    assert problems(again[2].data) == []
    assert layout_problems(again[2].data) == []


def test_a_total_for_a_span_keeps_its_end_and_loses_what_has_happened(first):
    entries = {(TOOLS, None, "Your total"): 240, (TOOLS, None, "Reason"): "=Fair", (PAINT, "Jan 2021"): 30}
    second = report(items(13), typed(first, entries))
    assert plans(second.data, ["Feb 2021", "Mar 2021", "Apr 2021"])[:, 0] == pytest.approx([25, 25, 10])
    sheet = opened(second.data)["Plan"]
    kept = [cell(sheet, TOOLS, None, heading).value for heading in ("Your total", "From", "To", "Reason")]
    assert kept == [200, "Feb 2021", "Mar 2021", "=Fair"]
    assert "which leaves 200" in said(second)
    assert {row[0]: row[3] for row in outcomes(second.data)} == {SAW: 20, AXE: 60, TIN: 10, OIL: 20}
    assert set_aside(second.data) == []


def test_what_cannot_be_spread_is_not_lost(first):
    entries = {
        (TOOLS, "Mar 2021"): 99,
        (TOOLS, None, "Uplift"): 0.1,
        (PAINT, None, "Your total"): "more",
        (PAINT, None, "To"): "Feb 2021",
        (TIN, None, "Uplift"): 0.3,
    }
    second = report(items(13)[2:], typed(first, entries)).data
    assert {row[2] for row in set_aside(second)} == {99, "+10%", "more", "Feb 2021", 0.3}
    assert yellow(report(items(13), second).data) == {(TOOLS, "Mar 2021"): 99}


def test_actuals_stand_beside_the_yellow_cells(first):
    sheet = opened(first)["Plan"]
    assert [cell(sheet, AXE, month, "Last year").value for month in MONTHS] == [1, 2, 30]
    assert [cell(sheet, "Total", month, "Last year").value for month in MONTHS] == [4, 8, 100]
    assert cell(sheet, PAINT, "Dec 2020", "Actual").value == 60


def test_one_series_shows_none_of_this():
    headings = {one.value for one in opened(report({"Saw": [10] * 24}, alpha=1).data)["Plan"][6]}
    assert headings == {"Series", "Forecast", "Plan", "Difference", "Reason", "Yours", None}


@pytest.mark.parametrize("seed", range(20))
def test_every_number_is_met_where_there_is_room(seed):
    random = np.random.default_rng(seed)
    parents = {"a": "A", "b": "A", "c": "B", "d": "B", "e": "all", "A": "all", "B": "all"}
    forecasts = {name: random.uniform(1, 9, 3) for name in "abcde"}
    typed_number, for_period, for_span, for_all = np.cumsum(random.uniform(1, 50, 4))
    entered = {
        "a": Entered({"1": typed_number}),
        "A": Entered({"1": for_period}, total=for_span),
        "all": Entered(total=for_all),
    }
    spread = Spread(parents, ["1", "2", "3"], forecasts, entered, {})
    plan = {name: forecast * spread.factor(name) for name, forecast in forecasts.items()}
    plan["a"][0] = typed_number
    assert plan["a"][0] + plan["b"][0] == pytest.approx(for_period)
    assert sum(plan["a"] + plan["b"]) == pytest.approx(for_span)
    assert sum(plan.values()).sum() == pytest.approx(for_all)
    assert plan["c"] / plan["e"] == pytest.approx(forecasts["c"] / forecasts["e"])
