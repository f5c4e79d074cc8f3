"""Formulas that run through the VBA of the built add-in."""

import dataclasses

import pytest

from tests.support.vba_excel import Excel
from tests.udfs.test_cases import CASES
from xles import udfs
from xles.hosts.addin.build import build_addin
from xles.udfs import FUNCTIONS

SALES = [23, 40, 25, 27, 32, 48, 33, 37, 37, 50]
SMOOTHED = [23, 26.4, 26.12, 26.296, 27.437, 31.549, 31.84, 32.872, 33.697, 36.958]  # the worked table
NA, NUM, VALUE = ("#N/A",), ("#NUM!",), ("#VALUE!",)


def column(rows):
    return [cell for (cell,) in rows]


def test_ses_spills_the_worked_table_and_follows_its_data(excel):
    excel.fill("A1", SALES)
    assert column(excel.enter("C1", "=SES(A1:A10,0.2)")) == pytest.approx(SMOOTHED, abs=6e-4)
    excel.fill("A2", [28])
    assert excel.values("C2") == [[pytest.approx(24)]]


def test_every_reference_case(excel):
    for number, case in enumerate(CASES):
        excel.app.add_workbook()
        typed = []
        for letter, given in zip("ABCDEFGHIJK", case["args"], strict=False):
            cells = given if isinstance(given, list) else [given]
            excel.fill(f"{letter}1", cells)
            typed.append("" if given is None else f"{letter}1:{letter}{len(cells)}")
        found = column(excel.enter("M1", f"={case['function']}({','.join(typed)})"))
        errors = [cell[0] for cell in found if isinstance(cell, tuple)]
        assert errors == [cell for cell in case["expected"] if isinstance(cell, str)], number
        found = [cell[0] if isinstance(cell, tuple) else cell for cell in found]
        assert found == pytest.approx(case["expected"], abs=case["tolerance"]), case["name"]


@pytest.mark.parametrize(("formula", "error"), [("SES(A1:A10,1.2)", NUM), ('SES(A1:A10,"much")', VALUE)])
def test_bad_input_is_a_true_error_that_iferror_catches(excel, formula, error):
    excel.fill("A1", SALES)
    assert excel.enter("C1", f"={formula}") == [[error]]
    assert excel.enter("D1", f'=IFERROR({formula},"caught")') == [["caught"]]


def test_errors_inside_a_result_are_true_errors(excel):
    excel.fill("A1", [[10, 1], [20, "soon"], [40, 3]])
    assert excel.enter("D1", '=SES(A1:A3,0.5,,"fitted")') == [[NA], [10], [15]]
    assert excel.enter("F1", "=SES(A1:B3,0.5,1)") == [[27.5, VALUE]]


def test_a_row_stays_a_row_and_a_column_a_column(excel):
    excel.fill("A1", [[10, 20, 40]])
    assert excel.enter("A3", "=SES(A1:C1,0.5)") == [[10, 15, 27.5]]
    assert excel.enter("A4", "=SES({10,20,40},0.5)") == [[10, 15, 27.5]]
    assert excel.enter("A5", "=SES(A1:C1*2,0.5)") == [[20, 30, 55]]
    assert excel.enter("A6", "=SES({10;20;40},0.5)") == [[10], [15], [27.5]]


def test_python_gets_plain_values_with_blanks_errors_and_omissions_apart(excel):
    excel.fill("A1", [0.123456, None, "=NA()", 45000])
    excel.range("A1").vba_set("NumberFormat", "$0.00")
    excel.range("A4").vba_set("NumberFormat", "yyyy-mm-dd")
    excel.enter("C1", "=SES(A1:A4,,2)")
    values = ((0.123456,), (None,), (-2146826246,), (45000.0,))
    assert excel.dll.calls[-1][1][:2] == ("SES", (values, None, 2.0, None, None, None))


@pytest.mark.parametrize(
    ("cells", "sent"),
    [
        ("Sheet1!A:A", ((None,), (None,), (1,), (2,), (3,))),
        ("Sheet1!A4:A900", ((2,), (3,))),
        ("Sheet1!4:4", ((2, 5),)),
        ("Sheet1!A3:A4", ((1,), (2,))),
        ("Sheet1!A5:B900", ((3, 6), (None, None))),
        ("Sheet1!A70:A900", ((None,), (None,))),
    ],
)
def test_only_the_end_of_a_range_is_cut_and_a_block_stays_a_block(excel, cells, sent):
    excel.fill("A3", [[1, 4], [2, 5], [3, 6]])
    excel.book.vba_get("Worksheets").vba_get("Add")
    excel.enter("A1", f"=SES({cells},0.5,1)")
    assert excel.dll.calls[-1][1][1][0] == sent


ELSEWHERE = ["Z12", "AZ61", "Z200", "Z3000"]


def everywhere(excel, formula):
    """The formula's result, which must stay the same as the used part of its data's sheet grows."""
    data = excel.app.sheet()
    excel.book.vba_get("Worksheets").vba_get("Add")
    results = [excel.enter("A1", formula.replace("~", "Sheet1!"))]
    for cell in ELSEWHERE:
        data.set_value(cell, 1)
        results.append(excel.enter("A1", formula.replace("~", "Sheet1!")))
    assert results == results[:1] * len(results)
    return results[0]


def test_ranges_of_one_size_pair_up_though_one_runs_past_the_used_rows(excel):
    excel.fill("B1", range(1, 59))
    excel.fill("D2", range(48, 60))
    assert everywhere(excel, "=ACCURACY(~B50:B61,~D2:D13)")[0] == ["ME", 2]


def test_ranges_of_two_sizes_never_pair_up_by_chance(excel):
    excel.fill("B49", ["Actual", *range(11)])
    excel.fill("D2", range(12))
    assert everywhere(excel, "=ACCURACY(~B49:B61,~D2:D13)") == [[VALUE]]


@pytest.mark.parametrize(
    ("formula", "first"),
    [
        ("ACCURACY(~B:B,~C:C)", ["ME", -1]),
        ("ACCURACY(~B:B,~C1:C9)", [VALUE]),
        ("ACCURACY(~B2:B5000,~C1:C4999)", ["ME", 0]),
        ("SES(~B:B,1,1)", [6]),
        ("SES(~10:10,1,1)", [3]),
        ("SES(~10:11,1,1)", [NUM, NUM, NUM, 4, 5, 6]),
        ("TIMESERIES(~A2:A9,~B2:B40)", [45292, 1]),
        ("TIMESERIES(~A:A,~B:B)", [45292, 1]),
        ("TIMESERIES(~A2:A9,~D12:D19)", [45292, 7]),
    ],
)
def test_no_result_depends_on_what_else_is_on_the_sheet(excel, formula, first):
    excel.fill("A1", [["Day", "Actual", "Plan"]])
    excel.fill("A2", [[45291 + n, n if n < 7 else None, n + 1] for n in range(1, 9)])
    excel.fill("D10", [[1, 2, 3], [4, 5, 6], [7]] if "D12" in formula else [[1, 2, 3], [4, 5, 6]])
    assert everywhere(excel, "=" + formula)[0] == first


@pytest.mark.parametrize("output", ["forecast", "check"])
@pytest.mark.parametrize(
    ("ranges", "works"),
    [("B:B A:A C:C", True), ("B2:B45 A2:A45 C2:C45", True), ("B2:B41 A2:A41 D2:D45", False)],
)
def test_nor_does_a_forecast_with_dates_and_drivers(excel, ranges, works, output):
    offers = [int(n % 5 == 2) for n in range(42)]
    excel.fill("A1", [["Day", "Sales", "Offer", "Short"]])
    excel.fill("A2", [[45292 + n, 100 + n % 3 + 50 * offers[n], None, offers[n]] for n in range(40)])
    excel.fill("C2", [*offers[:41], 1])
    values, dates, drivers = ranges.split()
    found = everywhere(excel, f'=AUTOFORECAST(~{values},2,1,"{output}",,~{dates},~{drivers})')
    if output == "check":
        assert (found == [["OK"]]) == works
    else:
        assert column(found) == (pytest.approx([101, 151], abs=8) if works else [found[0][0]])
        assert works != (found[0][0] in (NUM, VALUE))


def test_a_flag_of_ones_and_blanks_keeps_its_blanks_to_the_end_of_a_long_horizon(excel):
    flags = [1 if n % 5 == 2 else None for n in range(43)]
    excel.fill("A1", [[100 + n % 3 + 50 * bool(flags[n]) if n < 40 else None, flags[n]] for n in range(43)])
    found = column(everywhere(excel, "=AUTOFORECAST(~A1:A40,400,1,,,,~B1:B440)"))
    assert [found[2], found[-1]] == pytest.approx([151, 101], abs=8)


def test_a_range_of_several_parts_is_refused_rather_than_cut_to_its_first(excel):
    excel.fill("A1", SALES)
    assert excel.enter("C1", "=SES((A1:A3,A6:A9),0.2)") == [[VALUE]]
    assert "several parts" in excel.press("XlesExplain", select="C1")[0]


def test_long_text_does_not_spoil_an_array(excel):
    excel.fill("A1", [["x" * 400], [10], [20]])
    heading, *numbers = column(excel.enter("C1", "=SES(A1:A3,0.5)"))
    assert (len(heading) <= 255, numbers) == (True, [10, 15])


def test_all_workbooks_share_one_fixed_command(excel, launch):
    excel.fill("A1", [["Interpreter", r"C:\other.exe"]])
    excel.book.sheets_[0].vba_set("Name", "xlwings.conf")
    excel.enter("A3", "=SES({1;2},0.5)")
    excel.app.add_workbook()
    excel.enter("A3", "=HOLT({1;2;3},0.5,0.5)")
    assert set(excel.dll.starts) == {launch.command}
    assert launch.command.startswith(f'"{launch.python}" ')
    assert excel.dll.loads == [launch.dll_folder + r"\xlwings64-0.37.8.dll"]


@pytest.mark.parametrize(
    ("fault", "detail"),
    [
        ({"present": False}, "xlwings64-0.37.8.dll"),
        ({"start_error": "Access is denied."}, "Access is denied."),
    ],
)
def test_a_python_that_cannot_start_is_tried_once_and_reported_once(excel, fault, detail):
    vars(excel.dll).update(fault)
    assert [excel.enter(f"A{row}", "=SES({1;2},0.5,1)") for row in (1, 2, 3)] == [[[VALUE]]] * 3
    (message,) = excel.messages
    assert "install.cmd" in message and detail in message
    assert len(excel.dll.loads) == 1 and len(excel.dll.starts) <= 1

    assert excel.press("XlesExplain", select="A1") == [message]
    vars(excel.dll).update(present=True, start_error="")
    excel.press("XlesExplain", select="A1")
    assert excel.values("A1") == [[1.5]]


def test_a_failure_inside_python_is_an_error_cell_that_can_be_explained(excel, monkeypatch):
    def exhausted(*args):
        raise MemoryError

    monkeypatch.setattr(udfs, "SES", exhausted)
    assert excel.enter("A1", "=SES({1;2},0.5)") == [[VALUE]]
    assert excel.messages == []
    assert excel.press("XlesExplain", select="A1") == ["SES: MemoryError"]


def test_a_new_function_needs_no_handwritten_vba(launch, monkeypatch, tmp_path):

    renamed = [
        dataclasses.replace(a, name=n)
        for a, n in zip(FUNCTIONS["SES"].arguments, ("date", "type"), strict=False)
    ]
    monkeypatch.setitem(
        FUNCTIONS, "TOTALOF", dataclasses.replace(FUNCTIONS["SES"], name="TOTALOF", arguments=renamed)
    )
    monkeypatch.setattr(udfs, "TOTALOF", lambda first, second: [[first + second]], raising=False)
    (tmp_path / "xles.xlam").write_bytes(build_addin(launch))
    assert Excel(tmp_path / "xles.xlam", monkeypatch, tmp_path).enter("A1", "=TOTALOF(2,3)") == [[5]]
