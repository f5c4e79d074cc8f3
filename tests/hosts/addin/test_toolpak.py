"""The formulas behind the ribbon's Exponential Smoothing."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyopenvba.apps.excel import ExcelApplication

from xles.core.errors import XlesError
from xles.hosts.addin.ribbon.toolpak import formulas
from xles.udfs import EXPSMOOTH

INPUT, OUTPUT = "[Book1]Sheet1!$B$2", "[Book1]Sheet1!$C$2"
DIV0, NA = -2146826281, -2146826246
numbers = st.integers(-1000, 1000).map(float)


def down(*cells):
    return [[cell] for cell in cells]


@given(numbers, st.lists(numbers | st.none(), max_size=10), numbers, st.integers(0, 100))
def test_the_formulas_give_what_expsmooth_gives(first, middle, last, percent):
    values, damping = down(first, *middle, last), percent / 100
    app = ExcelApplication()
    app.add_workbook()
    sheet = app.sheet()
    for row, ((value,), cells) in enumerate(
        zip(values, formulas(values, damping, True, INPUT, OUTPUT), strict=True), 2
    ):
        for column, cell in zip("BCD", [value, *cells], strict=True):
            if cell is not None:
                sheet.set_value(f"{column}{row}", cell)
    found = [
        [cell if isinstance(cell, float) else "#N/A" for cell in row] for row in sheet.value(f"C2:D{row}")
    ]
    assert found == [pytest.approx(row, abs=1e-9) for row in EXPSMOOTH(values, damping, True)]


def test_weights_are_written_as_a_person_would():
    assert formulas(down(1.0, 2.0, 3.0), 0.7, False, INPUT, OUTPUT)[2] == [
        "=IF(ISNUMBER(B3),0.3*B3+0.7*C3,C3)"
    ]


@pytest.mark.parametrize(
    ("source", "reference"),
    [
        ("[Book1]Data!$C$2", "='Data'!C2"),
        ("'[Book1]O''Neil! (2)'!$C$2", "='O''Neil! (2)'!C2"),
        ("'[Sam''s plan.xlsx]Sheet1'!$C$2", "='[Sam''s plan.xlsx]Sheet1'!C2"),
    ],
)
def test_input_elsewhere_is_named_in_full(source, reference):
    assert formulas(down(1.0, 2.0), 0.3, False, source, OUTPUT) == [["=NA()"], [reference]]


@pytest.mark.parametrize(
    ("values", "damping", "target", "words"),
    [
        (5.0, 0.3, OUTPUT, "at least 2 values"),
        (down("Sales", 5.0, None), 0.3, OUTPUT, "at least 2 values"),
        ([[1.0, 2.0], [3.0, 4.0]], 0.3, OUTPUT, "one column or one row"),
        (down(None, 1.0, 2.0), 0.3, OUTPUT, "B2 has no value"),
        (down("Sales", NA, 1.0, 2.0), 0.3, OUTPUT, "B3 has no value"),
        (down("12", 1.0, 2.0), 0.3, OUTPUT, 'B2 holds the text "12"'),
        (down(1.0, DIV0, 2.0), 0.3, OUTPUT, "B3 holds #DIV/0!"),
        ([[1.0, 2.0, True]], 0.3, "[Book1]Sheet1!$B$3", "D2 holds TRUE"),
        (down(1.0, 2.0), 1.5, OUTPUT, "damping factor is 1.5"),
        (down(1.0, 2.0), 0.3, "[Book1]Sheet1!$B$3", "cover the input"),
        (down(1.0, 2.0), 0.3, "[Book1]Sheet1!$A$1", "cover the input"),
        (down(1.0, 2.0), 0.3, "[Book1]Sheet1!$C$1048576", "off the sheet"),
        (down(1.0, 2.0), 0.3, "[Book1]Sheet1!$XFD$1", "off the sheet"),
    ],
)
def test_refusals_name_the_place(values, damping, target, words):
    with pytest.raises(XlesError, match=words):
        formulas(values, damping, True, INPUT, target)
