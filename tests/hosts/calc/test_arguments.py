"""What reaches an xles function from a formula, and what comes back."""

import dataclasses
import datetime

import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.table import Table

from tests.hosts.calc.making import CALL, SMOOTHED, Run, edited, parts, saved, workbook, zipped
from xles.udfs import FUNCTIONS


@pytest.mark.parametrize(
    "name",
    [
        "ses",
        "[1]!SES",
        "_xludf.SES",
        "xles.xlam!SES",
        r"'C:\Users\O''Neil (2)\xles.xlam'!SES",
        "[2]!_xludf.ses",
    ],
)
def test_every_spelling_of_a_function(name):
    run = Run({"C2": f"={name}(A2:A5,0.5)"})
    assert run["C2:C5"] == SMOOTHED
    assert f">{name}(A2:A5,0.5)</f>" in run.xml


@pytest.mark.parametrize(
    ("alpha", "forecast"), [("", 40), (" ", 40), ("Z9", 40), ("Blank", 40), ("0", 10), ("A2-10", 10)]
)
def test_a_skipped_or_blank_weight_is_fitted_and_zero_is_zero(alpha, forecast):
    run = Run(workbook({"C2": f"=SES(A2:A5,{alpha},1,,)"}, {"Blank": "S!$Z$9"}))
    assert run["C2"] == pytest.approx(forecast)


@pytest.mark.parametrize("gap", [None, "#N/A", "=NA()", '=""'])
def test_a_gap_is_not_zero(gap):
    assert Run({"A4": gap, "C2": f"={CALL}"})["C2:C5"] == [10, 15, 15, 27.5]


@pytest.mark.parametrize(
    "values",
    [
        "$A$2:$A$5",
        "A5:A2",
        "S!A2:A99",
        "'s'!A2:'s'!A5",
        "{10;20;30;40}",
        "A2:A5*1",
        "A2:INDEX(A:A,5)",
        "OFFSET(A1,1,0,COUNT(A:A))",
        'INDIRECT("A2:A5")',
        "_xlfn.SEQUENCE(4,1,10,10)",
        "_xlfn._xlws.FILTER(A1:A5,ISNUMBER(A1:A5))",
        "Fixed",
        "growing",
        "Nested",
        "First:Last",
        "YTD2024",
    ],
)
def test_every_way_to_give_a_range(values):
    names = {
        "Fixed": "S!$A$2:$A$5",
        "Growing": "OFFSET(S!$A$2,0,0,COUNT(S!$A:$A),1)",
        "Nested": "Fixed",
        "First": "S!$A$2",
        "Last": "S!$A$5",
        "YTD2024": "S!$A$2:$A$5",
        "Half": "1/2",
    }
    assert Run(workbook({"C2": f"=SES({values},Half)"}, names))["C2:C6"] == [*SMOOTHED, None]


def test_a_whole_column_keeps_its_rows_in_line():
    run = Run({"C1": "=SES(A:A,0.5)", "Z50": 1, "Other!A1": "=SES(S!$A:$A,0.5,1)"})
    assert run["C2:C6"] == [*SMOOTHED, None]
    assert run["Other!A1"] == 31.25


def test_a_whole_row_gives_a_row():
    run = Run({"A8": 10, "B8": 20, "C8": 30, "D8": 40, "A9": "=SES(8:8,0.5)"})
    assert run["A9:E9"] == [*SMOOTHED, None]


def test_a_name_of_the_sheet_comes_before_the_workbooks():
    book = workbook({"C2": "=SES(A2:A5,w,1)", "T!A1": "=SES(S!A2:A5,w,1)", "T!A2": "=S!w"}, {"w": "1"})
    book["S"].defined_names["w"] = DefinedName("w", attr_text="0.5")
    run = Run(book)
    assert [run["C2"], run["T!A1"], run["T!A2"]] == [31.25, 40, 0.5]


def test_a_name_may_be_relative_or_call_xles():
    names = {"Left": "S!XFD1", "Smooth": "SES(S!$A$2:$A$5,0.5)"}
    assert Run(workbook({"B3": "=Left", "B4": "=SUM(Smooth)"}, names))["B3:B4"] == [20, 78.75]


def test_names_given_by_let():
    prefixed = "=_xlfn.LET(_xlpm.y,A2:A5,_xlpm.s,SES(_xlpm.y,0.5),ROUND(_xlpm.s,0))"
    run = Run({"C2": prefixed, "D2": "=LET(y,A2:A5,SES(y,0.5))"})
    assert [run["C2:C5"], run["D2:D5"]] == [[10, 15, 23, 31], SMOOTHED]


def test_a_formula_may_count_its_own_rows():
    run = Run({f"C{row}": f"=INDEX(SES(A$2:A$5,0.5),ROWS(C$2:C{row}))" for row in range(2, 6)})
    assert run["C2:C5"] == SMOOTHED


def test_tables():
    cells = {"B1": "Net [#]", "A6": "=SUBTOTAL(109,T[Sales])", "B6": "x"}
    cells |= {f"B{row}": "=T[[#This Row],[Sales]]*2" for row in (2, 3)}
    cells |= {"B4": "=[@Sales]*2", "B5": "=T[@[Sales]]*2"}
    cells |= {"D2": "=SES(T[Sales],0.5)", "E2": "=SES(t[Net '['#']],0.5)", "F2": "=SES(T,0.5,1)"}
    cells |= {"H1": "=SES(T[[#Headers],[#Data],[Sales]:[Net '['#']]],0.5)", "J1": "=T[[#Totals],[Sales]]"}
    book = workbook(cells)
    book["S"].add_table(Table(displayName="T", ref="A1:B6", totalsRowCount=1))
    run = Run(book)
    assert run["D2:D6"] == run["H2:H6"] == [*SMOOTHED, None]
    assert run["E2:E5"] == run["I2:I5"] == [20, 30, 45, 62.5]
    assert [*run["F2:G2"], run["J1"]] == [31.25, 62.5, 100]


@pytest.mark.parametrize("typed", ["\r\n", "\n", "&#13;&#10;", "_x000a_", "_x000D_\n"])
def test_a_heading_with_a_line_break(typed):
    book = workbook({"A1": "Units|sold", "C1": "=SES(T[Units~sold],0.5,1)"})
    book["S"].add_table(Table(displayName="T", ref="A1:A5"))
    contents = parts(edited(saved(book), "Units~sold", f"Units{typed}sold"))
    contents = {name: text.replace(b"Units|sold", b"Units_x000a_sold") for name, text in contents.items()}
    assert Run(zipped(contents))["C1"] == 31.25


@pytest.mark.parametrize("elsewhere", [{}, {"Z200": 1}, {"Other!A9": 1}])
def test_whole_columns_and_rows_give_the_same_whatever_else_is_filled(elsewhere):
    cells = {f"B{row}": 10 * row for row in range(1, 6)} | {"D2": 11, "D3": 22}
    cells |= {"F1": "=INDEX(ACCURACY(A:A,B1:B5),1,1)", "G1": "=INDEX(ACCURACY(A:A,D:D),2,2)"}
    run = Run(workbook(cells | elsewhere))
    assert run["F1:G1"] == ["#VALUE!", 1.5]


def test_a_formula_saved_by_xlwings_lite():
    assert Run(workbook({"C1": "=_xldudf_SINGLESMOOTH(A2:A5,0.5,1)"}))["C1"] == 31.25


def test_a_shared_formula_is_moved_to_each_cell():
    data = saved(workbook({"C3": "=1", "C4": "=2", "C5": "=2"}))
    data = edited(data, "<f>1</f>", '<f t="shared" ref="C3:C5" si="0">SES(A$2:A3,0.5,1)</f>')
    run = Run(edited(data, "<f>2</f>", '<f t="shared" si="0"/>'))
    assert run["C3:C5"] == SMOOTHED[1:]
    assert run.xml.count('t="shared"') == 3


def test_dates_go_in_and_come_out_as_serials():
    book = workbook({f"B{month}": datetime.date(2024, month, 1) for month in (1, 2, 3)})
    book["S"]["D1"] = "=FUTUREDATES(B1:B3,2)"
    book["S"].column_dimensions["D"].number_format = "yyyy-mm-dd"
    assert Run(book)["D1:D2"] == [45383, datetime.datetime(2024, 5, 1)]
    book.epoch = CALENDAR_MAC_1904
    book["S"]["E1"], book["S"]["F1"] = "=YEAR(B1)", "=YEAR(B1:B2)+0*SES(A2:A3,1)"
    book["S"]["G1"], book["S"]["H1"] = "=AUTOFORECAST(A2:A4,1,,,,B1:B3)", "=AUTOFORECAST(A2:A4,1,,,,)"
    run = Run(book)
    assert [cell for cell, why in run.not_computed.items() if "1904" in why] == ["S!D1", "S!G1"]
    assert run["E1:F1"] == [2024, 2024]


def test_an_error_is_a_true_one_and_is_listed_with_its_sentence():
    run = Run({"C2": "=SES(A2:A5,1.2)", "D2": '=IFERROR(SES(A2:A5,1.2),"caught")', "E2": "=ISERROR(C2)"})
    assert run["C2:E2"] == ["#NUM!", "caught", True]
    assert run.errors == {"S!C2": "#NUM! " + FUNCTIONS["SES"].explain([[10.0], [20.0]], 1.2)}


def test_only_real_errors_are_listed():
    cells = {"B2": 1, "B3": "soon", "B4": 2, "D2": "=SES(A2:B5,0.5)", "G2": '=SES(A2:A5,0.5,,"fitted")'}
    run = Run(cells | {"H2": "=SES(A2:A5,0.5,1)/0", "I2": "=SESWEIGHTS(1,2,3)", "J2": "=SES()", "K2": "=1/0"})
    assert run["D2:D5"] == SMOOTHED
    assert {cell: sentence.split()[0] for cell, sentence in run.errors.items()} == {
        "S!D2": "#VALUE!",
        "S!H2": "#DIV/0!",
        "S!I2": "#VALUE!",
        "S!J2": "#NUM!",
    }
    assert "soon" in run.errors["S!D2"]


def test_a_fault_in_a_function_is_not_passed_off_as_an_excel_error(monkeypatch):
    monkeypatch.setitem(FUNCTIONS, "SES", dataclasses.replace(FUNCTIONS["SES"], compute=lambda *_: 1 / 0))
    with pytest.raises(ZeroDivisionError):
        Run({"C2": f"={CALL}"})
