"""The named LAMBDAs, run from the finished file by two independent engines."""

import functools
import io
import random
import re

import ironcalc
import openpyxl
import pytest
from openpyxl.utils import get_column_letter
from pyopenvba.apps.excel import ExcelApplication

from tests.support import libreoffice
from tests.support.workbook_checks import layout_problems, problems
from xles.books.lambdas import lambda_workbook
from xles.books.lambdas.definitions import LAMBDAS
from xles.books.series import SAWS
from xles.cells.values import ERROR_NUMBERS
from xles.udfs import FUNCTIONS
from xles.xlsx import with_known_results

ERRORS = {f"Error {number}": text for text, number in ERROR_NUMBERS.items()}
workbook = functools.cache(lambda_workbook)
FORMS = ("multiplicative", "additive", "multiplicative-ets", " Additive-ETS ")
WINTERS = (0.4, 0.1, 0.3, 4)


def random_case(seed):
    draw = random.Random(seed)
    season = draw.randint(2, 7)
    values = [round(draw.uniform(50, 90) + period, 2) for period in range(draw.randint(2 * season, 30))]
    for position in draw.sample(range(1, len(values) - 1), seed % 3):
        values[position] = draw.choice([None, "#N/A"])
    alpha, beta, gamma = (
        draw.choice([0, 1, round(draw.random(), 3), round(draw.random(), 3)]) for _ in "abc"
    )
    h = draw.choice([None, 1, season, 2 * season + 1])
    return [
        ("SES", values, alpha, h),
        ("HOLT", values, alpha, beta, h),
        *(("HOLTWINTERS", values, alpha, beta, gamma, season, h, form) for form in FORMS),
    ][seed // 3 % 6]


def for_each_function(values, h=None):
    return [("SES", values, 0.2, h), ("HOLT", values, 0.3, 0.1, h), ("HOLTWINTERS", values, *WINTERS, h)]


# A list is a column, and a tuple a row.
CASES = [
    *map(random_case, range(54)),
    *for_each_function(["Saws", None, *SAWS[:11], None, None]),
    *for_each_function([None, None, *SAWS[:9]], 6),
    *for_each_function(["#N/A", *SAWS[:9]]),
    *for_each_function(["500", *SAWS[1:9], " 12.5"]),
    *for_each_function(SAWS[:10]),
    *for_each_function(SAWS[:10], 3),
    *for_each_function([5.0, None]),
    *for_each_function([None, None], 2),
    *for_each_function([100 + period % 4 * 9 + period / 7 for period in range(300)], 5),
    *(case for bad in ("soon", True, "#DIV/0!", "5%") for case in for_each_function([*SAWS[:9], bad, 1])),
    *(case for h in (0, 1.5, 10_001, "far") for case in for_each_function([*SAWS], h)),
    ("SINGLESMOOTH", ["Sales", 10, None, 20], 0.5),
    ("SINGLESMOOTH", [10, 20], 0.5, 2),
    ("SES", [1, 2], 1.2),
    ("SES", [1, 2], "half"),
    ("HOLT", [1, 2], 0.5, -0.1),
    ("HOLTWINTERS", [*SAWS[:7]], *WINTERS),
    ("HOLTWINTERS", [*SAWS, 0], *WINTERS),
    ("HOLTWINTERS", [*SAWS, 0, -5], *WINTERS, 2, "additive"),
    ("HOLTWINTERS", [*SAWS], *WINTERS, 2, "both"),
    ("HOLTWINTERS", [*SAWS], 0.4, 0.1, 0.3, 1),
    ("HOLTWINTERS", [5, None, 7, 8, 6, None, 9, 9, 7, 8], *WINTERS, 4),
]


def expected(case):
    name, values, *arguments = case
    rows = [list(values)] if isinstance(values, tuple) else [[value] for value in values]
    return [value for row in FUNCTIONS[name].run(rows, *arguments)[0] for value in row]


def with_cases():
    """The workbook with a sheet for each case: its values from A1, and its formula in B2."""
    book = openpyxl.load_workbook(io.BytesIO(workbook()))
    for sheet in book.worksheets:
        book.remove(sheet)
    for number, (name, values, *arguments) in enumerate(CASES):
        sheet = book.create_sheet(f"case{number}")
        across = isinstance(values, tuple)
        for place, value in enumerate(values, 1):
            sheet.cell(*((1, place) if across else (place, 1)), value)
        cells = f"A1:{get_column_letter(len(values))}1" if across else f"A1:A{len(values)}"
        typed = [
            f'"{item}"' if isinstance(item, str) else "" if item is None else str(item) for item in arguments
        ]
        sheet["B2"] = f"=XLES.{name}({cells},{','.join(typed).rstrip(',')})"
    buffer = io.BytesIO()
    book.save(buffer)
    data = with_known_results(buffer.getvalue(), {name: {(2, 2): [[0.0]]} for name in book.sheetnames})
    return libreoffice.stripped(data)


def in_ironcalc(path):
    model = ironcalc.load_from_xlsx(str(path), "en", "UTC")
    model.evaluate()
    return lambda sheet, address: model.get_cell_value_by_ref(f"{sheet}!{address}")


def in_pyopenvba(path):
    excel = ExcelApplication.open(path, with_vba=False)

    def read(sheet, address):
        value = excel.sheet(sheet).value(address)
        return ERRORS.get(repr(value), value)

    return read


@pytest.fixture(scope="module", params=[in_ironcalc, pytest.param(in_pyopenvba, marks=pytest.mark.slow)])
def engine(request):
    return request.param


@pytest.fixture(scope="module")
def computed(engine, tmp_path_factory):
    path = tmp_path_factory.mktemp("lambdas") / "cases.xlsx"
    path.write_bytes(with_cases())
    return engine(path)


def test_the_lambdas_equal_the_worksheet_functions(computed):
    wrong = []
    for number, case in enumerate(CASES):
        wanted = [*expected(case), None]
        places = range(2, len(wanted) + 2)
        cells = [f"{get_column_letter(n)}2" if isinstance(case[1], tuple) else f"B{n}" for n in places]
        found = [computed(f"case{number}", cell) for cell in cells]
        if found != pytest.approx(wanted, abs=1e-9):
            wrong.append((number, case, found, wanted))
    assert wrong == []


def test_the_stored_results_are_what_the_formulas_give(engine, tmp_path):
    stored = libreoffice.stored(workbook())
    (tmp_path / "book.xlsx").write_bytes(without_spilled_values(workbook()))
    read = engine(tmp_path / "book.xlsx")
    for sheet, cells in stored.items():
        numbers = {cell: value for cell, value in cells.items() if not isinstance(value, str)}
        assert {cell: read(sheet, cell) for cell in numbers} == pytest.approx(numbers, abs=1e-9)
    assert stored["XLES.SES"]["D15"] == pytest.approx(36.958, abs=0.0005)  # As the teaching notes print it.


def without_spilled_values(data):
    book = openpyxl.load_workbook(io.BytesIO(data))
    spilled = {
        sheet.title: {row[0].coordinate: None for cells in ranges for row in sheet[cells][1:]}
        for sheet in book
        if (ranges := [cells for cells in sheet.array_formulae.values() if ":" in cells])
    }
    return libreoffice.stripped(data, spilled)


def test_the_file_is_sound_and_tidy():
    assert problems(workbook()) == []
    assert layout_problems(workbook()) == []


@pytest.mark.parametrize("function", LAMBDAS, ids=lambda function: function.name)
def test_the_parameters_lead_the_worksheet_functions(function):
    names = [argument.name for argument in FUNCTIONS[function.name.removeprefix("XLES.")].arguments]
    given = [parameter.strip("[]").replace("horizon", "h") for parameter in function.parameters]
    assert given == names[: len(given)]


def test_no_name_is_one_that_a_language_of_excel_reserves():
    """Each has its letters for a row and a column, alone or as a pair: R and C, Z and S, L and C."""
    for defined in openpyxl.load_workbook(io.BytesIO(workbook())).defined_names.values():
        assert min(map(len, re.findall(r"_xl(?:pm|op)\.(\w+)", defined.attr_text))) > 2
        assert len(defined.attr_text) <= 8192
