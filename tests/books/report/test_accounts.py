"""A statement's Plan, and the Outlook's column that follows the Plan, as LibreOffice works them out."""

from dataclasses import replace

import numpy as np
import pytest

from tests.support import libreoffice
from tests.support.accounts import ENGLISH, across, lines, studied
from tests.support.planning import (
    cell,
    opened,
    report,
    report_on,
    reverse_list,
    saved,
    shop,
    table,
    typed,
    yellow,
)
from tests.support.reports import sales
from xles.books.report.plan.calculations import of_statement, steering_margins
from xles.periods.calendar import Calendar
from xles.periods.frequency import WEEKLY

NAMES = ["A*", "A?", 'A "b"', "A~"]


def planned(data, period="2023"):
    rows = table(data, "Outlook", "Series")
    return {row["Series"]: (row["Plan"], row["Outlook"]) for row in rows if row["Period"] == period}


def moved(data, period="2023"):
    return {name: plan - outlook for name, (plan, outlook) in planned(data, period).items()}


def forecast(data, name, period):
    return cell(opened(data, values=True)["Plan"], name, period, "Forecast").value


def recalculated(*books):
    return libreoffice.saved([libreoffice.stripped(book) for book in books])


def test_numbers_typed_into_a_statement_move_what_follows_from_them():
    data = report_on(across(lines())).data
    assert [row["Series"] for row in table(data, "Plan", "Series")] == list(ENGLISH)
    assert moved(data) == pytest.approx(dict.fromkeys(ENGLISH, 0), abs=1e-6)
    entries = {
        ("Wages", "Oct 2023"): forecast(data, "Wages", "Oct 2023") + 5_000,
        ("Gross profit", "Nov 2023"): forecast(data, "Gross profit", "Nov 2023") + 700,
    }
    edited = typed(data, entries)
    carried = report_on(across(lines()), edited).data
    with_margin = report_on(across(lines()), typed(data, {("Operating margin", "Dec 2023"): 0.9})).data
    shown, *again = recalculated(edited, data, carried, with_margin)

    wanted = {"Wages": 5_000, "Total overheads": 5_000, "Gross profit": 700, "Operating profit": -4_300}
    wanted["Operating margin"] = -4_300 / planned(data)["Revenue"][1]
    assert moved(shown) == pytest.approx(dict.fromkeys(ENGLISH, 0) | wanted, abs=1e-6)
    assert yellow(carried) == pytest.approx(entries)
    assert moved(carried) == pytest.approx(moved(shown), abs=1e-6)
    assert moved(with_margin)["Operating margin"] > 0.04
    for ours, theirs in zip([data, carried, with_margin], again, strict=True):
        assert libreoffice.differences(libreoffice.stored(ours), libreoffice.stored(theirs), 1e-7) == []


def test_a_typed_margin_sets_its_profit_unless_that_is_typed_too():
    data = report_on(across(lines())).data
    entries = {
        ("Revenue", "Oct 2023"): 80_000,
        ("Operating margin", "Oct 2023"): 0.5,
        ("Operating margin", "Nov 2023"): 0.5,
        ("Operating profit", "Nov 2023"): 9_000,
    }
    edited = typed(data, entries)
    carried = report_on(across(lines()), edited).data
    assert yellow(carried) == pytest.approx(entries)
    for book in *recalculated(edited), carried:
        plans = {name: plan for name, (plan, _) in planned(book, "Q4 2023").items()}
        profit = 40_000 + 9_000 + forecast(data, "Operating profit", "Dec 2023")
        assert plans["Operating profit"] == pytest.approx(profit)
        assert plans["Operating margin"] == pytest.approx(profit / plans["Revenue"])


def test_a_share_of_its_own_total_sets_no_line():
    figures = lines()
    figures["Online share"] = figures["Online"] / figures["Revenue"]
    calculations = of_statement(studied(across(figures)))
    assert calculations["Online share"].is_ratio
    assert steering_margins(calculations) == {"Operating profit": "Operating margin"}


def test_the_outlook_follows_a_sorted_plan_whatever_the_names():
    series = [shop(name, sales(44, seed)) for seed, name in enumerate(NAMES)]
    series.append(shop("Price", sales(44, 9), adds_up=False))
    data = report(series, horizon=2).data
    entries = {(name, "Oct 2023"): forecast(data, name, "Oct 2023") + 120 for name in ("A*", "Price")}
    book = opened(typed(data, entries))
    reverse_list(book["Plan"])
    [shown] = recalculated(saved(book))
    wanted = dict.fromkeys(NAMES, 0) | {"A*": 120, "Price": 10}
    assert {name: moved(shown)[name] for name in wanted} == pytest.approx(wanted, abs=1e-6)
    assert sum(moved(shown).values()) == pytest.approx(250)  # with the total
    assert moved(shown, "Q3 2023") == pytest.approx(dict.fromkeys(moved(shown), 0), abs=1e-6)


def test_weeks_ended_series_and_live_forecasts_are_stored_as_they_are_computed():
    weeks = [replace(shop(name, sales(130)), periods=Calendar(WEEKLY, 2700, phase=4)) for name in "AB"]
    uneven = {"A": sales(44), "B": sales(44, 1), "C": sales(41, 2), "D": sales(45, 3), "E": sales(44, 4)}
    books = [report(weeks).data, report(uneven).data, report({"A": sales(44)}, method="holt").data]
    for ours, theirs in zip(books, recalculated(*books), strict=True):
        assert libreoffice.differences(libreoffice.stored(ours), libreoffice.stored(theirs), 1e-7) == []
        rows = table(ours, "Outlook", "Series")
        assert np.allclose([row["Plan"] for row in rows], [row["Outlook"] for row in rows])
