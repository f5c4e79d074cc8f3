"""Whether an earlier report is taken for one of other data."""

from dataclasses import replace

import numpy as np
import pytest

from tests.support.planning import report, said, shop
from tests.support.reports import JANUARY_2020, reading_of, sales, spares
from xles.books.report.plan.opening import open_previous
from xles.periods.calendar import Calendar
from xles.periods.frequency import QUARTERLY

SHOPS = {"A": sales(31, 1), "B": sales(31, 2) * 3, "C": spares(31, 3), "D": sales(31, 4) / 7}
NOISE = np.random.default_rng(0).normal(1, 0.01, 31)


def earlier(shops, **options):
    made = report({name: values[:30] for name, values in shops.items()}, window=1, **options)
    return open_previous(made.data, "r.xlsx")


def doubt(previous, shops):
    return previous.mismatch_with(reading_of(*(shop(name, values) for name, values in shops.items())))


@pytest.fixture(scope="module")
def previous():
    return earlier(SHOPS, horizon=2)


@pytest.mark.parametrize(
    "now",
    [
        SHOPS,
        {"A": SHOPS["A"]},
        {f"Shop {name}": values for name, values in SHOPS.items()},
        SHOPS | {f"New {number}": sales(31, 10 + number) for number in range(20)},
        {"A": SHOPS["A"], "B": SHOPS["B"], "X": sales(31, 8), "Y": sales(31, 9)},
        {name: values * NOISE for name, values in SHOPS.items()},
        {name: values / 1000 for name, values in SHOPS.items()},
        {name: np.r_[values[:24], values[24:] * 2] for name, values in SHOPS.items()},
        {name: values[:20] for name, values in SHOPS.items()},
    ],
    ids=["same", "one", "renamed", "many new", "half new", "restated", "thousands", "revised", "older"],
)
def test_an_update_is_not_doubted(previous, now):
    assert doubt(previous, now) is None


def test_another_step_or_only_later_periods_are_not_doubted(previous):
    for periods in Calendar(QUARTERLY, 200), JANUARY_2020.from_position(30):
        series = [replace(shop(name, values), periods=periods) for name, values in SHOPS.items()]
        assert previous.mismatch_with(reading_of(*series)) is None


def test_other_series_are_doubted_and_named(previous):
    note = doubt(previous, {"Visits": sales(31, 7)})
    assert 'it has "A", "B", "C" and "D", where these data have "Visits"' in note.text
    assert "--horizon 2" in note.text
    assert doubt(previous, {"A": SHOPS["A"], **{name: sales(31, ord(name)) for name in "XYZ"}})


@pytest.mark.parametrize("other", [sales(31, 5, season=7), spares(31, 6), sales(31, 1) * 1000])
def test_the_same_name_with_another_history_or_with_a_limit_in_another_unit_is_doubted(other):
    assert 'history of "Sales"' in doubt(earlier({"Sales": sales(31, 1)}, max=900), {"Sales": other}).text


def test_a_doubt_that_was_overruled_comes_first_in_the_report():
    first = report({"Spares": spares()}, window=1).data
    assert said(report({"Sales": sales()}, first)).startswith('"earlier.xlsx" looks like a report of other')
