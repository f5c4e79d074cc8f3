import io
import math

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.worksheet.table import Table
from python_calamine import CalamineWorkbook

from tests.hosts.calc.making import saved, workbook
from xles.xlsx import Error, store_results, with_known_results
from xles.xlsx.package import Package


def stored(data):
    return openpyxl.load_workbook(io.BytesIO(data), data_only=True)


def with_results(data):
    package = Package(data)
    store_results(package)
    return package.to_bytes()


def test_every_kind_of_result_is_stored_beside_its_formula():
    formulas = ["=A2/4", '=" a<"&A1', "=A2>5", "=NA()", '="#NAME?"', "=Z9", "=DATE(2020,1,1)", "=Half*A2"]
    data = with_results(saved(workbook({f"B{n}": f for n, f in enumerate(formulas, 1)}, {"Half": "0.5"})))
    assert [(cell.value, cell.data_type) for cell in stored(data)["S"]["B"]] == [
        (2.5, "n"),
        (" a<Sales", "s"),
        (True, "b"),
        ("#N/A", "e"),
        ("#NAME?", "s"),
        (0, "n"),
        (43831, "n"),
        (5, "n"),
    ]
    assert [cell.value for cell in openpyxl.load_workbook(io.BytesIO(data))["S"]["B"]] == formulas


def test_many_formulas_and_many_tables():
    book = openpyxl.Workbook()
    for row in range(1, 10_002):
        book.active.append([1, *(f"={column}{row}+1" for column in "ABCDEFGHIJ")])
    for number in range(40):
        sheet = book.create_sheet(f"t{number}")
        sheet["A1"], sheet["A2"], sheet["C1"] = "x", number, f"=SUM(Part_{number}[x])"
        sheet.add_table(Table(displayName=f"Part_{number}", ref="A1:A2"))
    result = CalamineWorkbook.from_filelike(io.BytesIO(with_results(saved(book))))
    assert result.get_sheet_by_index(0).to_python()[-1] == list(range(1, 12))
    assert result.get_sheet_by_name("t39").to_python()[0][2] == 39


@pytest.mark.parametrize("formula", ["=SES(A2:A5)", "=B1+1"])
def test_a_formula_that_cannot_be_computed_is_not_stored_as_an_error(formula):
    with pytest.raises(RuntimeError, match="S!B1"):
        with_results(saved(workbook({"B1": formula})))


ONE_FORMULA = saved(workbook({"B1": "=A2"}))


@given(st.floats(allow_nan=False, allow_infinity=False) | st.booleans() | st.text('a <&>"é\n😀', min_size=1))
def test_a_known_result_reads_back_exactly(value):
    result = stored(with_known_results(ONE_FORMULA, {"S": {(1, 2): value}}))["S"]["B1"].value
    assert (float(result) if isinstance(value, float) else result) == value


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (math.nan, "#N/A"),
        (math.inf, "#NUM!"),
        (Error("#REF!"), "#REF!"),
        ("\x01_x0041_", "_x0001__x005F_x0041_"),
    ],
)
def test_what_xml_cannot_hold_is_stored_as_excel_spells_it(value, text):
    assert stored(with_known_results(ONE_FORMULA, {"S": {(1, 2): value}}))["S"]["B1"].value == text
