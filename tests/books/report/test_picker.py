"""The sheet on which a series is picked. LibreOffice recalculates it, against the Forecasts sheet."""

import io

import numpy as np
import openpyxl
import pandas as pd
import pytest

from tests.support import libreoffice
from tests.support.reports import beside, monthly, report_of, sales, text_of, under
from tests.support.workbook_checks import layout_problems, problems
from xles.books.report.plan.opening import open_previous
from xles.reading import NumberStyle
from xles.xlsx import results

SHEET = "Any series"
SERIES = [
    monthly(sales(), "Tea"),
    monthly(sales(48, 1) * 1e7, "tea"),
    monthly(sales(48, 2, gaps=(40,)) - 300, "T*"),
    monthly(sales(7, 3), "=1+1"),
    monthly(sales(48, 4) / 1000, "007", style=NumberStyle(1, percent=True), adds_up=False),
    monthly(sales(48, 5) * 1e-9, "Tiny", adds_up=False),
]


@pytest.fixture(scope="module")
def report():
    return report_of(*SERIES)


@pytest.fixture(scope="module")
def picked(report):
    names = [*(one.name for one in SERIES), "Nobody"]
    books = [report, *(libreoffice.stripped(report, {SHEET: {"C1": name}}) for name in names)]
    return dict(zip([None, *names], libreoffice.recalculate(books), strict=True))


def test_the_stored_results_are_what_libreoffice_computes(report, picked):
    assert libreoffice.differences(libreoffice.stored(report), picked[None]) == []
    assert problems(report) == layout_problems(report) == []


@pytest.mark.parametrize("series", SERIES, ids=lambda series: series.name)
def test_figures_chart_and_sentences_follow_the_pick(report, picked, series):
    table = pd.read_excel(io.BytesIO(report), "Forecasts", dtype={"Series": str})
    wanted = table[table.Series == series.name]
    cells = picked[series.name][SHEET]
    close = {"rel": 1e-9, "abs": 1e-4 * np.nanmax(np.abs(series.values))}
    for heading in "Forecast", "Lower", "Upper":
        assert under(cells, heading, 12) == pytest.approx(list(wanted[heading]), **close)
    assert under(cells, "Month", 12) == [f"{date:%b %Y}" for date in wanted.Date]
    assert cells["A5"] == pytest.approx(wanted.Forecast.sum() if series.adds_up else wanted.Forecast.mean())
    assert f"from {len(series.values)} months" in cells["A2"]
    assert ("ends in Jul 2020" in text_of(cells)) == (series.name == "=1+1")
    data = picked[series.name]["Chart data"]
    drawn = [data[beside(data, "Picked: chart", 1, row)] for row in range(2, 38)]
    history = series.values[-36:]
    assert [one for one in drawn if one != "#N/A"] == pytest.approx(
        list(history[~np.isnan(history)]), **close
    )


def test_a_name_that_is_not_there_shows_no_figures(picked):
    cells = picked["Nobody"][SHEET]
    assert cells["A2"] == "No series has this name."
    assert not any(isinstance(value, int | float) for value in cells.values())


def test_a_percentage_is_printed_as_one(report):
    [pages] = libreoffice.printed_text([libreoffice.stripped(report, {SHEET: {"C1": "007"}})])
    [first] = under(libreoffice.stored(report)["Forecasts"], "Forecast", 49)[-1:]
    assert f"{first:.1%}" in pages[1]


def test_it_follows_a_changed_weight():
    report = report_of(monthly([10, 20, 30], "A"), monthly([1, 2, 3], "B"), alpha=0.5, horizon=2, details=1)
    edits = [{"Working A": {"A5": 1}, SHEET: {"C1": name}} for name in ("A", "B", "Total")]
    books = libreoffice.recalculate([libreoffice.stripped(report, edit) for edit in edits])
    assert [under(book[SHEET], "Forecast", 3) for book in books] == [
        [30, 30, 60],
        [2.25, 2.25, 4.5],
        [32.25, 32.25, 64.5],
    ]


def test_a_pick_is_not_set_aside_as_the_planners_work(report):
    book = openpyxl.load_workbook(io.BytesIO(report))
    book[SHEET]["C1"] = "Tiny"
    book[SHEET]["R3"] = "Ask Sales"
    book.save(saved := io.BytesIO())
    [aside] = open_previous(saved.getvalue(), "last.xlsx").asides
    assert aside.where.startswith(f"{SHEET}!R3")


def test_a_report_without_working_sheets_needs_no_formula_engine(monkeypatch):
    monkeypatch.delattr(results, "_compute")
    cells = libreoffice.stored(report_of(*SERIES[:2]))[SHEET]
    assert cells["A5"] > 0
