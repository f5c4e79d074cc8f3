import numpy as np
import pytest

from tests.support.reading import read
from xles.core.errors import XlesError

LINES = [
    "Month,Shop,Sales,Price,Offer,Sky",
    *("2024-01,A,1,2.5,yes,wet", "2024-02,A,2,,No,dry", "2024-03,A,4,3,no,dry", "2024-04,A,,4,TRUE,wet"),
    *("2024-01,B,,9,no,wet", "2024-02,B,5,6,no,dry", "2024-03,B,7,7,yes,dry", "2024-04,B,,8,FALSE,wet"),
]


def test_each_key_has_its_own_drivers_into_the_future():
    one, other = read(LINES, driver=["Price", "Offer"]).series
    np.testing.assert_equal(dict(one.drivers), {"Price": [2.5, np.nan, 3, 4], "Offer": [1, 0, 0, 1]})
    np.testing.assert_equal(dict(other.drivers), {"Price": [6, 7, 8], "Offer": [0, 1, 0]})


def test_words_are_refused():
    with pytest.raises(XlesError, match=r'"Sky" must hold numbers.*F2 holds "wet"'):
        read(LINES, driver=["Sky"])


def test_in_records_a_driver_is_averaged_and_an_unmarked_flag_is_0():
    lines = [
        "Date,Sales,Offer",
        "2024-01-13,1,x",
        "2024-01-13,2,",
        "2024-01-14,4,",
        "2024-01-14,8,",
        "2024-01-15,,x",
    ]
    (series,) = read(lines, driver=["Offer"], by=["none"]).series
    assert (series.values.tolist(), series.drivers["Offer"].tolist()) == ([3, 12], [0.5, 0, 1])


def test_a_row_as_a_driver_goes_with_its_product():
    rows = ["Tea,Units,3,4,", "Tea,Price,2,2,3", "Jam,Units,7,9,", "Jam,Price,5,6,8"]
    series = read(["Product,Line,2021,2022,2023", *rows], driver=["Price"]).series
    assert [(one.keys, one.drivers["Price"].tolist()) for one in series] == [
        ((("Product", "Tea"),), [2, 2, 3]),
        ((("Product", "Jam"),), [5, 6, 8]),
    ]


def test_with_no_dates_the_future_is_the_further_rows():
    (series,) = read(["Sales,Price", "3,1.5", "5,2.5", ",3.5"], driver=["Price"]).series
    assert series.drivers["Price"].tolist() == [1.5, 2.5, 3.5]
