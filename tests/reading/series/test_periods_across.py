"""Tables with their periods in the headings."""

import pytest

from tests.support.reading import MONTHS, joined, noted, read, summary

TEA, CAKE = [10, 30, 20, 50], [4, 5, 7, 6]
ROWS = [f"Tea,{joined(TEA)}", f"Cake,{joined(CAKE)}"]
YEAR = [12, 15, 11, 19, 23, 21, 17, 13, 14, 18, 25, 29]
NEXT = [value + 30 for value in YEAR]


@pytest.mark.parametrize(
    ("headings", "first"),
    [
        (["Product,2021,2022,2023,2024"], "2021"),
        (["Product,Sales 2021,Sales 2022,Sales 2023,Sales 2024"], "2021"),
        (["Product,Nov-23,Dec-23,Jan-24,Feb-24"], "Nov 2023"),
        (["Product,202311,202312,202401,202402"], "Nov 2023"),
        (["Product,45231,45261,45292,45323"], "Nov 2023"),
        ([",2023,,2024,", "Product,Nov,Dec,Jan,Feb"], "Nov 2023"),
        (["Year,2023,2023,2024,2024", "Month,11,12,1,2"], "Nov 2023"),
        (
            ["Source,Our books", "", "Updated,2024-05-01", "", "Product,2023Q4,2024Q1,2024Q2,2024Q3"],
            "2023-Q4",
        ),
        (["Product,Wk 1,Wk 2,Wk 3,Wk 4"], "1"),
        (["Product,1,2,3,4"], "1"),
    ],
)
def test_a_row_for_each_series(headings, first):
    assert summary(read([*headings, *ROWS])) == {"Tea": (first, TEA), "Cake": (first, CAKE)}


def test_many_label_columns_an_empty_row_and_an_empty_year():
    lines = [
        '\ufeff"Name","Code","Indicator","2020","2021","2022","2023",',
        '"Aland","ALA","People, total","5","6","7","",',
        '"Nowhere","NOW","People, total","","","","",',
        '"ALA total","ALT","People, total","","9","8","",',
    ]
    reading = read(lines)
    assert summary(reading) == {"Aland": ("2020", [5, 6, 7]), "ALA total": ("2021", [9, 8])}
    assert reading.skipped == [("Nowhere", "It has no values.")]


def test_flags_and_packed_labels():
    lines = ["unit,geo\\time\t2023 \t2022 \t2021 ", "PC,AT\t4.5 p\t: c\t3.5 ", "PC,BE\t: \t6.5 be\t5.5 "]
    assert summary(read(lines)) == {"PC,AT": ("2021", [3.5, None, 4.5]), "PC,BE": ("2021", [5.5, 6.5])}


def test_a_pivot_table_with_subtotals_both_ways():
    reading = read(
        [
            "Sum of Sales,,Years,Date,,,,,",
            ",,2023,,2023 Total,2024,,2024 Total,Grand Total",
            "Region,Product,Nov,Dec,,Jan,Feb,,",
            "North,Tea,1,2,3,3,4,7,10",
            ",Cake,5,6,11,7,8,15,26",
            "North Total,,6,8,14,10,12,22,36",
            "South,Tea,9,8,17,7,6,13,30",
            "South Total,,9,8,17,7,6,13,30",
            "Grand Total,,15,16,31,17,18,35,66",
        ]
    )
    assert summary(reading) == {
        "North / Tea": ("Nov 2023", [1, 2, 3, 4]),
        "North / Cake": ("Nov 2023", [5, 6, 7, 8]),
        "South / Tea": ("Nov 2023", [9, 8, 7, 6]),
    }
    assert noted(reading, '"2023 Total"') and noted(reading, "rows 6 and 8-9: totals")


def test_a_compact_pivot_table():
    lines = ["Row Labels,2021,2022,2023,2024", "North,14,35,27,56", *ROWS, "South,3,3,3,4"]
    found = summary(read([*lines, "Tea,1,1,1,1", "Cake,2,2,2,3"]))
    assert list(found) == ["North / Tea", "North / Cake", "South / Tea", "South / Cake"]


@pytest.mark.parametrize("total", [",14,35,27,56", "Summe,1,2,3,4"])
def test_total_rows(total):
    reading = read(["Item,2021,2022,2023,2024", "Income", *ROWS, total, "Costs", "Rent,(2),(2),(2),(3)"])
    assert list(summary(reading)) == ["Tea", "Cake", "Rent"]


def test_a_full_year_column_does_not_make_the_months_fiscal():
    reading = read(["Product,Nov 2023,Dec 2023,FY2023,Jan 2024,Feb 2024", "Tea,10,30,40,20,50"])
    assert summary(reading) == {"Tea": ("Nov 2023", TEA)}


def test_two_measures_under_each_period():
    lines = [",Jan-24,,Feb-24,,Mar-24,", "Product,Units,Value,Units,Value,Units,Value", "Tea,1,10,2,20,3,30"]
    assert summary(read(lines))["Tea / Value"] == ("Jan 2024", [10, 20, 30])


def test_a_table_for_each_year():
    lines = [
        line
        for year, row in ((2022, YEAR), (2023, NEXT))
        for line in (f"Sales {year}", f"Product,{joined(MONTHS)}", f"Tea,{joined(row)}", "")
    ]
    assert summary(read(lines)) == {"Tea": ("Jan 2022", YEAR + NEXT)}


FISCAL = MONTHS[3:] + MONTHS[:3]


@pytest.mark.parametrize(
    ("lines", "first"),
    [
        (
            [
                "Means",
                f"Year,{joined(MONTHS)},J-D,DJF",
                f"2022,{joined(YEAR)},18,***",
                f"2023,{joined(NEXT)},48,4",
            ],
            "Jan 2022",
        ),
        ([f"Year,{joined(range(1, 13))}", f"2023,{joined(NEXT)}", f"2022,{joined(YEAR)}"], "Jan 2022"),
        (
            [
                "Month,2022,2023,Total",
                *(f"{m},{a},{b},9" for m, a, b in zip(MONTHS, YEAR, NEXT, strict=True)),
            ],
            "Jan 2022",
        ),
        ([f"Year,{joined(FISCAL)}", f"2022/23,{joined(YEAR)}", f"2023/24,{joined(NEXT)}"], "Apr 2022"),
        ([f"Year,{joined(FISCAL)}", f"2022,{joined(YEAR)}", f"2023,{joined(NEXT)}"], "FY2022 Apr"),
        (
            [
                "Year,Q1,Q2,Q3,Q4",
                *(f"{2018 + i},{joined((YEAR + NEXT)[4 * i : 4 * i + 4])}" for i in range(6)),
            ],
            "2018-Q1",
        ),
        (
            [
                f"Date,{joined(f'{h}:00' for h in range(0, 24, 2))}",
                f"2024-01-15,{joined(YEAR)}",
                f"2024-01-16,{joined(NEXT)}",
            ],
            "2024-01-15 00:00",
        ),
    ],
)
def test_grids(lines, first):
    assert summary(read(lines)) == {"Value": (first, YEAR + NEXT)}


def test_a_grid_for_each_region():
    rows = [f"{region},{year},{joined(row)}" for region in "NS" for year, row in ((2022, YEAR), (2023, NEXT))]
    assert summary(read([f"Region,Year,{joined(MONTHS)}", *rows]))["S"] == ("Jan 2022", YEAR + NEXT)


@pytest.mark.parametrize("numbers", [[1, 2, 3, 4], [2010, 2011, 2012, 2013]])
def test_values_that_run_like_periods_are_values(numbers):
    reading = read(["Product,2021,2022,2023,2024", f"Jam,{joined(numbers)}", *ROWS])
    assert summary(reading)["Jam"] == ("2021", numbers)


def test_value_chooses_series():
    assert list(summary(read(["Product,2021,2022,2023,2024", *ROWS], value=["cake"]))) == ["Cake"]


def test_revenue_is_no_parent_of_cost_and_profit():
    rows = ["Revenue,14,35,27,56", f"Cost,{joined(TEA)}", f"Profit,{joined(CAKE)}", "Total,28,70,54,112"]
    assert list(summary(read(["Line,2021,2022,2023,2024", *rows]))) == ["Revenue", "Cost", "Profit"]


@pytest.mark.parametrize(
    "spelling", ["{1:02}.{0}", "{1}.{0}", "{0}.{1:02}", "{0}.{1}", "{1:03}.{0}", '"{1:02},{0}"']
)
@pytest.mark.parametrize("year", [1999, 2023])
@pytest.mark.parametrize("order", [1, -1])
def test_months_that_look_like_fractions_run_across(spelling, year, order):
    months = [spelling.format(year + at // 12, at % 12 + 1) for at in range(15)]
    sold = [100.5 + at * 37 % 50 for at in range(15)]
    reading = read([joined(["Item", *months[::order]]), joined(["Oats", *sold[::order]])])
    assert summary(reading) == {"Oats": (f"Jan {year}", sold)}
