"""Each button of the ribbon, pressed in the VBA of the built add-in."""

import datetime as dt
from xml.etree import ElementTree

import openpyxl
import pytest

from tests.support.vba_excel import CANCEL, NO, YES
from tests.udfs.test_cases import CASES
from xles.hosts.addin.build import ribbon_xml, templates
from xles.hosts.selftest import FIRST_ROW, checks
from xles.udfs import FUNCTIONS
from xles.xlsx.package import Package

NA = ("#N/A",)
SEASON = [80, 90, 100, 120, 130, 150, 160, 140, 110, 100, 90, 130]


def fill_sales(excel, corner="A1"):
    """Three years of one seasonal pattern, with a second column at twice the first."""
    rows = [[f"{2021 + n // 12}-{n % 12 + 1:02}-01", SEASON[n % 12], 2 * SEASON[n % 12]] for n in range(36)]
    excel.fill(corner, [["Month", "North", "South"], *rows])


def opened(excel):
    """The one workbook that a button opened as new. Python's file is gone by then."""
    ((written, copy),) = excel.opened
    assert not written.parent.exists()
    assert excel.app.workbook is not excel.book
    return openpyxl.load_workbook(copy, data_only=True)


def forecasts(excel):
    return list(opened(excel)["Forecasts"].iter_rows(min_row=2, max_col=3, values_only=True))


def test_report_takes_the_table_around_one_cell(excel):
    fill_sales(excel, "C5")
    assert excel.press("XlesReport", select="D9", typed=["2"]) == []
    assert forecasts(excel) == [
        (name, dt.datetime(2024, month, 1), pytest.approx(value, rel=0.01))
        for name, month, value in [("North", 1, 80), ("North", 2, 90), ("South", 1, 160), ("South", 2, 180)]
    ]


def test_report_takes_whole_columns_picked_apart_and_lets_the_dates_set_the_horizon(excel):
    fill_sales(excel)
    assert excel.press("XlesReport", select="C:C,A:A", typed=[""]) == []
    names, _, values = zip(*forecasts(excel), strict=True)
    assert (set(names), values) == ({"South"}, pytest.approx([2 * value for value in SEASON], rel=0.01))


def test_report_takes_a_whole_sheet(excel):
    fill_sales(excel, "B3")
    assert excel.press("XlesReport", select="1:1048576", typed=["1"]) == []
    assert [name for name, _, _ in forecasts(excel)] == ["North", "South"]


def test_report_says_how_to_settle_ambiguous_dates_without_the_command_line(excel):
    excel.fill("A1", [["Day", "Sales"], *([f"'01/{n:02}/2021", n] for n in range(1, 13))])
    assert excel.press("XlesReport", select="A1", typed=[""]) == []
    book = opened(excel)
    asked, message = (
        next(str(cell.value) for row in book[name] for cell in row if "day or the month?" in str(cell.value))
        for name in ("Summary", "Notes")
    )
    assert "Taken: Day first" in asked
    assert "true Excel dates" in message and "Preview and Adjust" in message and "--" not in message


@pytest.mark.parametrize(("typed", "words"), [("soon", "whole number"), ("0", "from 1 to"), (None, "")])
def test_report_refuses_a_bad_horizon_and_can_be_cancelled(excel, typed, words):
    fill_sales(excel)
    messages = excel.press("XlesReport", select="A1", typed=[typed])
    assert (len(messages), excel.opened) == (bool(words), [])
    assert words in "".join(messages)


def test_report_of_an_empty_selection_is_a_sentence(excel):
    (message,) = excel.press("XlesReport", select="F9", typed=[""])
    assert message.endswith(".") and "Refused" not in message and "--" not in message
    assert excel.opened == []


def test_smoothing_writes_the_toolpak_table_as_live_formulas(excel):
    case = next(case for case in CASES if case["function"] == "EXPSMOOTH" and case["args"][0][0] == 18)
    excel.fill("B2", case["args"][0])
    excel.press("XlesSmooth", select="B2:B16", typed=["", 0.3, "C2"], buttons=[YES])
    table = excel.values("C2:D17")
    assert [row[0] for row in table] == [NA, *map(pytest.approx, case["expected"][1:]), None]
    squares = (31 - 18) ** 2 + (31 - 27.1) ** 2 + (16 - 29.83) ** 2
    assert [row[1] for row in table[:5]] == [NA, NA, NA, NA, pytest.approx((squares / 3) ** 0.5)]
    assert "0.7*B3+0.3*C3" in excel.app.sheet().formula("C4")

    excel.dll.calls.clear()
    excel.fill("B2", [28])
    assert excel.values("C4") == [[pytest.approx(30.1)]]
    assert excel.dll.calls == []


def test_smoothing_follows_a_row_with_a_heading_and_a_gap_to_another_sheet(excel):
    excel.fill("A1", [["Sales", 10, 20, None, 40, 0]])
    excel.book.sheets_[0].vba_set("Name", "O'Neil & Co")
    excel.book.vba_get("Worksheets").vba_get("Add")
    excel.press("XlesSmooth", typed=["'O''Neil & Co'!A1:K1", 0.5, "B3"], buttons=[NO])
    assert excel.values("B3:H3") == [["Forecast", NA, 10, 15, 15, 27.5, None]]


@pytest.mark.parametrize(("button", "left"), [(NO, "mine"), (YES, 15)])
def test_smoothing_asks_before_overwriting(excel, button, left):
    excel.fill("A1", [[10], [20], [40, "mine"]])
    messages = excel.press("XlesSmooth", select="A1:A3", typed=["", 0.5, "B1"], buttons=[NO, button])
    assert "Overwrite what is in B1:B3" in messages[-1]
    assert excel.values("B3") == [[left]]


@pytest.mark.parametrize(
    ("typed", "buttons"),
    [([None], []), (["", None], []), (["", 0.3, None], []), (["", 0.3, "B1"], [CANCEL])],
)
def test_smoothing_can_be_cancelled_at_each_question(excel, typed, buttons):
    excel.fill("A1", [10, 20, 40])
    assert len(excel.press("XlesSmooth", select="A1:A3", typed=typed, buttons=buttons)) == len(buttons)
    assert excel.values("B1:B3") == [[None]] * 3


def test_smoothing_takes_a_damping_factor_of_zero_which_is_not_a_cancel(excel):
    excel.fill("A1", [10, 20, 40])
    excel.press("XlesSmooth", select="A1:A3", typed=["", 0.0, "B1"], buttons=[NO])
    assert excel.values("B1:B3") == [[NA], [10], [20]]


def test_smoothing_shows_a_refusal_and_writes_nothing(excel):
    excel.fill("A1", [10, "soon", 40])
    messages = excel.press("XlesSmooth", select="A1:A3", typed=["", 0.3, "B1"], buttons=[NO])
    assert messages[-1] == 'A2 holds the text "soon". Make it a number, or clear it.'
    assert excel.values("B1:B3") == [[None]] * 3


@pytest.mark.parametrize(
    ("formula", "cell", "words"),
    [
        ("=SES(A1:A3,1.2)", "D1", "SES: alpha is 1.2"),
        ('=IFERROR(SUM(HOLT(A1:A3,0.5,7)),"")', "D1", "HOLT: beta is 7"),
        ("=SES(A1:B3,0.5)", "E3", "soon"),
        ('=SES(A1:A3,0.5,,"fitted")', "D1", "does not exist"),
        ("=SES(A1:A3,0.5,1)", "D1", "Nothing is wrong with this formula."),
        ("=SES(A1:A3,0.5,1)/0", "D1", "#DIV/0! comes from another part"),
        ("=SES(A1:A3,0.5,9)", "D1", "Clear the cells"),
        ("=SESS(A1:A3)", "D1", "spelling"),
        ("=1/0", "D1", "not made by an xles function"),
        ("=1", "A1", "shows no error"),
    ],
)
def test_explain_error(excel, formula, cell, words):
    excel.fill("A1", [[10, 1], [20, "soon"], [40, 3]])
    excel.fill("D6", ["in the way"])
    excel.enter("D1", formula)
    (message,) = excel.press("XlesExplain", select=cell)
    assert words in message


def test_explain_error_serves_an_array_formula_of_an_older_excel(excel):
    excel.fill("A1", [10, 20, 40])
    excel.range("C1:C3").vba_set("FormulaArray", "=SES(A1:A3,3)")
    assert "alpha is 3" in excel.press("XlesExplain", select="C2")[0]


def test_explain_error_hears_only_the_active_cell(excel):
    excel.fill("A1", [10, 20, 40])
    excel.range("C1").vba_set("Formula", "=IFERROR(SES(A1:A3,3+RAND()),0.5)")
    excel.enter("D1", "=SES(A1:A3,C1,1)")
    assert excel.press("XlesExplain", select="D1") == ["Nothing is wrong with this formula."]


@pytest.mark.parametrize("callback", ["XlesReport", "XlesPreview", "XlesSmooth", "XlesExplain"])
def test_buttons_that_need_cells_say_so_when_no_workbook_is_open(excel, callback):
    excel.book.vba_get("Close", [False])
    (message,) = excel.press(callback)
    assert "select" in message.lower()


def test_each_template_of_the_menu_opens_as_a_copy(excel, monkeypatch):
    monkeypatch.setattr(type(excel.app.application.workbooks_), "Open", lambda books, path: excel.book)
    buttons = ElementTree.fromstring(ribbon_xml()).findall(".//{*}menu/{*}button")
    assert len(buttons) == len(templates()) >= 5
    for button in buttons:
        assert excel.press(button.get("onAction"), tag=button.get("tag")) == []
        opened, template = excel.opened[-1][1], templates()[button.get("tag")]
        assert Package(opened.read_bytes()).parts == Package(template.read_bytes()).parts
    assert "no template" in excel.press("XlesTemplate", tag="../pyproject.toml")[0]


def test_the_tour_is_recalculated_by_the_addin_to_its_stored_results(excel):
    assert excel.press("XlesTemplate", tag="xles-tour.xlsx") == []
    stored = opened(excel)
    for sheet in excel.app.sheets():
        for row in stored[sheet.name].iter_rows():
            for cell in (cell for cell in row if isinstance(cell.value, float)):
                assert sheet.value(cell.coordinate) == pytest.approx(cell.value, rel=1e-6, abs=1e-6)
    assert {args[0] for _, args in excel.dll.calls} >= FUNCTIONS.keys()


def test_help_has_a_page_for_each_function(excel):
    assert excel.press("XlesHelp") == []
    book = opened(excel)
    assert book.sheetnames == ["Help", *FUNCTIONS]
    assert book["SES"]["A2"].value == "SES(values, [alpha], [h], [output], [start], [confidence])"


def test_the_self_test_passes_through_the_vba(excel):
    assert excel.press("XlesSelfTest") == []
    rows = excel.values(f"A{FIRST_ROW}:D{FIRST_ROW + len(checks()) - 1}")
    assert [row for row in rows if row[1] != "PASS"] == []
    assert {row[0] for row in rows} >= FUNCTIONS.keys()
    assert excel.values("A3") == [[f"PASS: all {len(rows)} checks"]]
