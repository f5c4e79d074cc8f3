import pytest

from tests.support.reading import read, summary

STORES = [("N1", "North", "Ash"), ("N1", "North", "Elm"), ("S1", "South", "Oak"), ("S1", "South", "Yew")]
LONG = [
    "Year,Region,Code,Store,Sales",
    *(
        f"{year},{region},{code},{store},{year % 7}"
        for year in range(2020, 2024)
        for code, region, store in STORES
    ),
]
ACROSS = [
    "Region,Code,Store,2020,2021,2022",
    *(f"{region},{code},{store},4,5,7" for code, region, store in STORES),
]


@pytest.mark.parametrize("lines", [LONG, ACROSS])
@pytest.mark.parametrize("by", [None, ["Store"]])
def test_the_groups_that_a_series_is_in_are_keys_but_not_its_name(lines, by):
    assert [(one.name, one.keys) for one in read(lines, by=by).series] == [
        (store, (("Region", region), ("Store", store))) for _, region, store in STORES
    ]


@pytest.mark.parametrize("by", [None, ["Part"]])
def test_a_month_with_no_row_sold_nothing_where_most_have_none(by):
    months = {"A": [1, 5, 9], "B": [2, 3, 8, 9], "C": [1, 4, 6, 7, 9]}
    rows = [f"2023-0{month},{part},{month}" for part, own in months.items() for month in own]
    assert summary(read(["Month,Part,Height", *rows], by=by))["A"][1][1] is None
    assert summary(read(["Month,Part,Units", *rows], by=by))["A"][1] == [1, 0, 0, 0, 5, 0, 0, 0, 9]
