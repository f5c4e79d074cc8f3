import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.reading import noted, read, values
from xles.core.errors import XlesError
from xles.reading import NumberStyle, read_grid


def table(*cells, separator="\t", **options):
    rows = (f'2024-{month:02}{separator}"{cell}"' for month, cell in enumerate(cells, 1))
    return read([f"Month{separator}Sales", *rows], **options)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("1,234.5", 1234.5), ("1.234,5", 1234.5), ("1\u202f234,5", 1234.5), ("1'234.5", 1234.5),
        ("12,34,567", 1234567), ("1.234.567", 1234567), ("-.17", -0.17), ("+3", 3), ("−3,5", -3.5),
        ("(1,234.50)", -1234.5), ("$(12.50)", -12.5), ("-$12.50", -12.5), ("12,50-", -12.5),
        ("12.50 DR", -12.5),
        (" $ -  ", 0), ("12,50 €", 12.5), ("CHF 12.–", 12), ("R$ 1.234,56", 1234.56), ("12.5%", 0.125),
        ("(7,5 %)", -0.075), ("1.5E+3", 1500), ("1,5e-3", 0.0015), ("1.2M", 1.2e6), ("£3.5bn", 3.5e9),
        ("12.5 kg", 12.5), ("12.5 p", 12.5), ("12.5*", 12.5), ("１２．５", 12.5), ("'12.5", 12.5),
        ("0,125", 0.125), ("1234.567", 1234.567),
    ],
)  # fmt: skip
def test_spellings(text, number):
    assert values(table(text, text, text).series[0]) == [number] * 3


@given(st.lists(st.floats(allow_nan=False, allow_infinity=False), min_size=1, max_size=12))
def test_every_float_comes_back_exactly(numbers):
    numbers = [number for number in numbers if number > -99] or [0.0]
    assert values(table(*map(repr, numbers), separator=",").series[0]) == numbers


@pytest.mark.parametrize(
    "mark", [".", "..", "…", ":", ": c", "-", "***", "NA", "n/a", "#DIV/0!", "(D)", "<1"]
)
def test_marks_for_missing(mark):
    reading = table(1, mark, 3)
    assert values(reading.series[0]) == [1, None, 3]
    assert noted(reading, mark, "missing")


def test_a_stand_in_is_missing_unless_it_fits_the_data():
    assert values(table(12.5, -999, 13).series[0]) == [12.5, None, 13]
    assert values(table(-800, -999, 40).series[0]) == [-800, -999, 40]


@pytest.mark.parametrize(
    ("cells", "separator", "first"),
    [
        (("1.234", "2,5"), ";", 1234),
        (("1.234", "2.5"), ";", 1.234),
        (("1,234", "0,567"), ";", 1.234),
        (("1.234", "987"), ";", 1234),
        (("1.234", "2.345"), ",", 1.234),
        (("1,234", "2,345"), ",", 1234),
        (("1,234K", "2,5K"), ";", 1234),
        (("1,234%", "2,5%"), ";", 0.01234),
    ],
)
def test_the_column_settles_three_digits(cells, separator, first):
    assert table(*cells, separator=separator).series[0].values[0] == first


def test_three_digits_that_nothing_settles_are_asked_about():
    for cells, separator, first in [
        (("1.234", "2.345"), ";", 1234),
        (("1.322", "1.405"), ",", 1.322),
        (("13,224", "14,090"), ",", 13224),
    ]:
        reading = table(*cells, separator=separator)
        (question,) = reading.questions
        assert (reading.series[0].values[0], question.others[0].flags[0]) == (first, "--decimal")
        assert question.text.startswith("Cell B2 holds")
    assert table("1.234", "2.345", separator=";", decimal="comma").series[0].values[0] == 1234
    assert table("1.234", "2.345", separator=";", decimal=".").series[0].values[0] == 1.234


def test_stored_numbers_say_nothing_about_text():
    rows = [["Month", "Stored", "Text"], ["2024-01", 1.234, "1.234"], ["2024-02", 2.5, "2.345,6"]]
    assert [series.values[0] for series in read_grid(rows).series] == [1.234, 1234]


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ((1, "about 2", 3), 'B3 holds "about 2"'),
        ((1, "1e999", 3), "B3"),
        (("$1", "€2", "$3"), "units differ"),
        (("1 kg", "900 g", "2 kg"), "units differ"),
        (("5%", "6", "7%"), "units differ"),
    ],
)
def test_a_cell_that_does_not_fit_is_named(cells, words):
    with pytest.raises(XlesError, match=words):
        table(*cells)


def test_one_bad_series_does_not_stop_the_others():
    reading = read(["Month,A,B", "2024-01,1,4", "2024-02,2,ask Jo", "2024-03,3,6"])
    assert [series.name for series in reading.series] == ["A"]
    assert reading.skipped[0][0] == "B"
    assert noted(reading, '"B" is left out', "C3")


def test_styles():
    assert table("$1.50", "$2").series[0].style == NumberStyle(1, currency="$")
    assert table("1.25%", "2%").series[0].style == NumberStyle(2, percent=True)


def test_a_currency_as_its_sign_and_as_its_code_is_one_unit():
    assert read_grid([["Month", "Sales"], ["2024-01", "₪5"], ["2024-02", "ILS 7"]]).series[
        0
    ].values.tolist() == [5, 7]


def test_beside_sales_of_99_minus_99_is_a_refund():
    figures = [99, -99, 99, 198, -99]
    rows = [[f"2024-0{month}", figure] for month, figure in enumerate(figures, 1)]
    assert read_grid([["Month", "Sales"], *rows]).series[0].values.tolist() == figures
