"""The quick marks of a sheet just written are those that a later reading of it finds."""

import pytest

from tests.support.planning import report
from tests.support.reports import sales
from xles.books.report.plan import marks
from xles.books.report.plan.cells import Cells, Computed
from xles.xlsx.package import Package


def test_the_quick_marks_agree_with_the_reader():
    names = ["R&D <b>", ' "it\'s" ', "_x0041_\x07", "a\r\nb &amp;#13;", "1E+5"]
    series = {name: (sales(14, seed) - 220) * 10.0 ** (9 * seed - 18) for seed, name in enumerate(names)}
    cells = Cells(Package(report(series, method="holt", details=1).data))
    quick = {
        name: marks.marks_as_written(cells.package.parts.pieces(part)) for name, part in cells.sheets.items()
    }
    assert all(quick[name] for name in ("Summary", "Forecasts", "Plan"))
    for name in filter(quick.get, quick):
        assert quick[name] == marks.marks_of(cells.grid(name))


def test_a_cell_of_another_form_is_left_to_the_reader():
    assert marks.marks_as_written([b'<c r="A1"><v>1</v></c><c r="B1" t="b"><v>1</v></c>']) is None


@pytest.mark.parametrize(
    ("formula", "is_typed"),
    [
        ("IF($C$9,'Sheet 22'!D70*0.000000001,TRUE)+1.50", False),
        ("IF(B2,'Sheet 2'!A1*1E-9,1)+1.6", True),
        ("IF(B2,'Sheet 2'!A1*1E-9,1)-1.5", True),
    ],
)
def test_a_formula_is_typed_if_a_constant_or_an_operator_differs(formula, is_typed):
    stored = marks.marks_of({1: {1: Computed("IF(B2,'Sheet 2'!A1*1E-9,1)+1.5", None)}})
    assert bool(marks.typed_into({1: {1: Computed(formula, None)}}, stored)) == is_typed


@pytest.mark.parametrize("number", [0.49999999999999994, -1.9999999999999998, 1023.9999999999999])
def test_a_number_saved_with_fifteen_digits_is_not_typed(number):
    stored = marks.marks_of({1: {1: number}})
    assert not marks.typed_into({1: {1: float(f"{number:.15g}")}}, stored)
    assert not marks.typed_into({1: {1: number}}, stored)
    assert marks.typed_into({1: {1: number * 1.001}}, stored) == [(1, 1)]
