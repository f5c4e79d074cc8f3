"""Reading an earlier report back: all that was typed, whoever saved it, and files that will not do."""

import base64
import json
import zipfile
import zlib
from io import BytesIO

import openpyxl
import pytest
from openpyxl.comments import Comment

from tests.released.figures import DATA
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
    table,
    typed,
    yellow,
)
from tests.support.reports import sales
from xles.books.report.plan.opening import open_previous
from xles.core.errors import XlesError
from xles.reading import read_file
from xles.reading.formats import workbook
from xles.resources import data_folder

SHOPS = {"A": [1, 2, 3, 4, 10], "B": [5, 6, 7, 8, 20]}
LATER = {"A": [*SHOPS["A"], 11], "B": [*SHOPS["B"], 22]}


@pytest.fixture(scope="module")
def first():
    return report(SHOPS, alpha=1, horizon=3, details=1).data


def test_sorting_and_saving_again_is_not_taken_for_typing():
    names = ["=1+1", " O'Neil ", "bell\x07", "two\nlines", "_x0041_", "007", "Plan", "xles record"]
    many = {name: sales(30, seed) for seed, name in enumerate(names)}
    books = [report(many, method="holtwinters", details=2).data, report({"Sales": sales()}).data]
    books.append(report(many, typed(books[0], {("007", "Aug 2022"): 5, ("007", "Sep 2022"): "?"})).data)
    resorted = []
    for book in map(opened, books):
        for sheet in (sheet for sheet in book if sheet.auto_filter.ref):
            reverse_list(sheet)
        resorted.append(saved(book))
    for number, data in enumerate([*books, *resorted, *libreoffice.saved([*books, *resorted])]):
        previous = open_previous(data, "r.xlsx")
        assert [aside.typed for aside in previous.asides] == ["?"] * (number % 3 == 2)
        assert previous.notes == []


def test_every_awkward_name_keeps_its_number():
    names = ["=1+1", " O'Neil ", "bell\x07", "two\nlines", "_x0041_", "007", "Series", "Total"]
    many = {name: [1, 2, 3 + place] for place, name in enumerate(names)}
    book = opened(report(many, window=1).data)
    column = next(one.column for one in book["Plan"][6] if one.value == "Yours")
    for place in range(len(names)):
        book["Plan"].cell(7 + place, column).value = 100 + place
    for data in saved(book), *libreoffice.saved([saved(book)]):
        found = open_previous(data, "r.xlsx").entered
        assert [found[name].numbers for name in names] == [{"Apr 2020": 100 + n} for n in range(len(names))]


def test_text_and_formulas_in_yellow_cells_are_kept(first):
    forecast = cell(opened(first)["Plan"], "B", "Aug 2020", "Forecast").coordinate
    entries = {
        ("A", "Jul 2020"): "about 12",
        ("B", "Aug 2020"): f"={forecast}*1.5",
        ("B", "Jul 2020"): "=1/0",
    }
    edited = typed(first, entries)
    for data in edited, *libreoffice.saved([edited]):
        second = report(LATER, data).data
        assert yellow(second) == {("B", "Aug 2020"): 30}
        assert sorted(set_aside(second)) == sorted((*place, text) for place, text in entries.items())
        assert not any(one.data_type == "f" for row in opened(second)["Set aside"] for one in row)


def test_a_number_typed_over_the_forecast_or_the_plan_becomes_the_planners_own(first):
    entries = {("A", "Jul 2020", "Forecast"): 20, ("B", "Aug 2020", "Plan"): 0, ("B", "Jul 2020", "Plan"): 20}
    second = report(LATER, typed(first, entries | {("A", "Jun 2020", "Forecast"): 12})).data
    assert yellow(second) == {("A", "Jul 2020"): 20, ("B", "Aug 2020"): 0}
    assert ("A", "Jun 2020", 10, 12, 11) in outcomes(second)


def test_whatever_else_was_typed_is_listed_until_its_row_is_deleted(first):
    book = opened(first)
    cell(book["Plan"], "A", "Jul 2020").comment = Comment("Ask Sales", "")
    cell(book["Plan"], "Total", "Jul 2020", "Forecast").value = 999
    book["Forecasts"]["C3"] = 20  # As B's forecast, which must not hide it.
    book["Forecasts"]["K1"], book["Forecasts"]["K2"] = "Budget", "=C2*2"
    book["Summary"]["Z50"] = "See me"
    book["Working B"]["A5"] = 0.5
    book.create_sheet("Mine")["B2"] = "Minutes"
    second = report(LATER, saved(book))
    expected = {"Ask Sales", 999, 20, "Budget", "=C2*2", "See me", 0.5, "Mine", "Minutes"}
    assert {one[2] for one in set_aside(second.data)} == expected
    assert {("A", "Jul 2020", "Ask Sales"), ("A", "2020-07-01", 20)} < set(set_aside(second.data))
    assert "Set aside lists 9 things" in said(second)

    book = opened(second.data)
    book["Set aside"].delete_rows(5)
    assert set_aside(report(LATER, saved(book)).data) == set_aside(second.data)[1:]


def test_rows_and_columns_may_be_added_to_the_plan_and_it_may_be_renamed(first):
    book = opened(typed(first, {("B", "Aug 2020"): 25}))
    plan = book["Plan"]
    plan.insert_cols(2)
    plan.insert_rows(8)
    plan["B6"], plan["B7"], plan["A8"] = "Owner", "Buying", "Launch"
    cell(plan, "Launch", "Aug 2020").value = 40
    plan.title = "Plan 2020"
    second = report(LATER, saved(book)).data
    assert yellow(second) == {("B", "Aug 2020"): 25}
    assert {one[2] for one in set_aside(second)} == {"Owner", "Buying", "Launch", 40}
    assert yellow(report(LATER | {"Launch": [0] * 5 + [3]}, second).data)["Launch", "Aug 2020"] == 40


@pytest.mark.parametrize("harm", ["deleted", "changed"])
def test_without_its_record_a_report_is_read_from_its_sheets(first, harm):
    book = opened(typed(first, {("A", "Jul 2020"): 15}))
    if harm == "deleted":
        del book["xles record"]
    else:
        book["xles record"]["A3"] = book["xles record"]["A3"].value[:-40]
    second = report(LATER, saved(book))
    assert "missing or damaged" in said(second)
    assert yellow(second.data) == {("A", "Jul 2020"): 15}
    assert outcomes(second.data) == [("A", "Jun 2020", 10, None, 11), ("B", "Jun 2020", 20, None, 22)]


@pytest.mark.parametrize("change", [{"options": {"horizon": [1]}}, {"series": []}, {"outcomes": [[1]]}])
def test_a_record_of_the_wrong_shape_counts_as_damaged(first, change):
    book = opened(first)
    record = json.loads(zlib.decompress(base64.b64decode(book["xles record"]["A3"].value))) | change
    book["xles record"]["A3"] = base64.b64encode(zlib.compress(json.dumps(record).encode())).decode()
    assert "missing or damaged" in open_previous(saved(book), "r.xlsx").notes[0].text


def with_next_month(name):
    """The sample's series, each with its last value once more."""
    series = read_file(data_folder("workbooks") / "samples" / f"{name}.csv").series
    return [type(one)(one.name, one.values[[*range(len(one.values)), -1]], one.periods) for one in series]


@pytest.mark.parametrize("name", ["sales", "regions"])
def test_a_released_report_is_scored_whoever_saved_it(name):
    data, series = (DATA / f"{name}-forecast.xlsx").read_bytes(), with_next_month(name)
    then = {row["Series"]: row["Forecast"] for row in reversed(table(data, "Forecasts", "Date"))}
    expected = {(one.name, "Jan 2026", round(then[one.name], 6), None, one.values[-1]) for one in series}
    for copy in data, saved(opened(data)), *libreoffice.saved([data]):
        second = report(series, copy, window=1, details=0)
        assert {(*one[:2], round(one[2], 6), *one[3:]) for one in outcomes(second.data)} == expected
        assert set_aside(second.data) == []
        assert "format 1" in said(second)
        assert "revised" not in said(second)


@pytest.mark.parametrize("name", ["sales", "regions"])
def test_typing_in_a_released_report_is_found_and_not_scored(name):
    book, series = opened((DATA / f"{name}-forecast.xlsx").read_bytes()), with_next_month(name)
    book["Forecasts"]["C2"], book["Forecasts"]["F3"], book["Summary"]["P9"] = 5000, "Promotion", "Agreed"
    next(sheet for sheet in book if sheet.title.startswith("Working"))["A5"] = 0.9
    series[0].values[-3] += 1
    second = report(series, saved(book), window=1, details=0)
    assert {one[2] for one in set_aside(second.data)} == {5000, "Promotion", "Agreed", 0.9}
    assert len(outcomes(second.data)) == len(series) - 1
    assert "revised in 1 value" in said(second)


def test_the_options_of_format_1_are_read_from_its_notes():
    book = opened((DATA / "sales-forecast.xlsx").read_bytes())
    book["Notes"]["B7"] = (
        "--horizon 6 --alpha 0.2 --holidays ../days.csv --value Net sales --value B --month-first"
    )
    previous = open_previous(saved(book), "r.xlsx")
    assert previous.options.flags() == ["--horizon 6", "--alpha 0.2"]
    assert (previous.how.value, previous.how.day_first) == (["Net sales", "B"], False)


def test_a_file_that_will_not_do_gets_a_sentence(first, monkeypatch):
    newer, archive = opened(first), BytesIO()
    newer["xles record"]["B1"] = 4
    with zipfile.ZipFile(archive, "w") as packed:
        packed.writestr("a.csv", "1")
    cases = {
        saved(newer): "newer xles, in format 4",
        saved(openpyxl.Workbook()): "not a report of xles",
        b"Month,Sales\n": "not an xlsx workbook",
        b"": "not an xlsx workbook",
        first[:2000]: "cut off or damaged",
        archive.getvalue(): "zip archive",
    }
    for data, words in cases.items():
        with pytest.raises(XlesError, match=f'"r.xlsx".*{words}'):
            open_previous(data, "r.xlsx")
    monkeypatch.setattr(workbook, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(XlesError, match="unpacks to"):
        open_previous(first, "r.xlsx")
