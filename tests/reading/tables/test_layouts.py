"""Tables with their periods down a column."""

import datetime as dt

import pytest

from tests.support.reading import MONTHS, noted, read, summary
from xles.core.errors import XlesError

BODY = ["2024-01,10", "2024-02,30", "2024-03,20", "2024-04,50"]
SALES = {"Sales": ("Jan 2024", [10, 30, 20, 50])}
REGIONS = {"North": ("Jan 2024", [10, 30, 20]), "South": ("Jan 2024", [4, 5, 7])}
SHOPS = [("Quay", 120), ("Park", 85)]
PAIRS = [("2024-01", 10, 4), ("2024-02", 30, 5), ("2024-03", 20, 7)]


@pytest.mark.parametrize(
    ("above", "below", "note"),
    [
        (["Report", "", "Month,Sales"], [], "row 1"),
        (["Exported,2024-05-02", "Rows,4", "Month,Sales"], [], "rows 1-2"),
        (["Month,Sales", ",(EUR)"], [], "row 2"),
        ([",Figures", "Month,Sales"], [], "row 1"),
        (["Price,Sales", "Ticker,ABC", "Date,"], [], "rows 2-3"),
        (
            ["Title,Sales", "CDID,ABCD", "Unit,%", "Release date,13-05-2024", "Important notes,"],
            [],
            "further headings",
        ),
        (["Libellé,Sales", "idBank,001759970", "Période,"], [], "row 2"),
        (["Month,Sales"], [",", "Monthly sales 2024,"], "row 7"),
        (["Month,Sales"], ["Total,110"], "row 6: totals"),
        (["Month,Sales"], ["Total to 2024-04-30,110"], "row 6: totals"),
        (["Month,Sales"], [",110"], "row 6"),
        (["Month,Sales"], ["", "Min,10", "Max,50", "Count,4", "Range,40"], "rows 7-10"),
        (["Month,Sales", "2024,110", "2024 Q1,60"], [], "longer periods"),
        (["Month,Sales"], ["", "Year,Sales", "2023,90", "2024,110"], "other tables"),
    ],
)
def test_surroundings_are_skipped_and_noted(above, below, note):
    reading = read([*above, *BODY, *below])
    assert summary(reading) == SALES
    assert noted(reading, "Skipped", note)


@pytest.mark.parametrize(
    "lines",
    [
        ["Month,Sales", *BODY[:2], "", "Page 2", "Month,Sales", *BODY[2:]],
        ["", ",,Month,Sales", *(f",,{line}" for line in BODY)],
        [",Month,Sales", *(f"{number},{line}" for number, line in enumerate(BODY))],
        ["Month,Sales,Postcode,Customer ID", *(f"{line},01067,{77 + len(line)}" for line in BODY)],
        ["Month,Sales,Comment", *BODY[:3], "2024-04,50,promotion"],
        ["Month,Sales,,Statistic,Result", "2024-01,10,,Mean,27.5", *BODY[1:]],
        ["Updated,Month,Sales", *(f"2024-05-02,{line}" for line in BODY)],
        ["Year,Month,Sales", "2024,1,10", ",2,30", ",3,20", ",4,50", "2024 Total,,110"],
        ["Year;Month;Sales", "2,024;1;10", "2,024;2;30", "2,024;3;20", "2,024;4;50"],
        ["Jahr;Monat;Sales", "2024;Januar;10", "2024;Februar;30", "2024;März;20", "2024;April;50"],
        ["year,period,Sales", "2024,M01,10", "2024,M02,30", "2024,M03,20", "2024,M04,50", "2024,M13,27.5"],
        ["Row Labels,Sales", "2024,110", "Qtr1,60", "Jan,10", "Feb,30", "Mar,20", "Qtr2,50", "Apr,50"],
        ["Results 2024", "Month,Sales", "Jan,10", "Feb,30", "Mar,20", "Apr,50"],
        ["When,Sales", "45292,10", "45323,30", "45352,20", "45383,50"],
    ],
)
def test_one_series(lines):
    assert summary(read(lines)) == SALES


@pytest.mark.parametrize(
    "lines",
    [
        ["Month,North,South", *(f"{m},{n},{s}" for m, n, s in PAIRS)],
        ["Month,North,South,Total", *(f"{m},{n},{s},99" for m, n, s in PAIRS)],
        ["Month,All regions,North,South", *(f"{m},{n + s},{n},{s}" for m, n, s in PAIRS)],
        ["Month,North,,Month,South", "2024-01,10,,2024-03,7", "2024-02,30,,2024-02,5",
         "2024-03,20,,2024-01,4"],
        ["Month,Region,Sales", *(f"{m},North,{n}\n{m},South,{s}" for m, n, s in PAIRS)],
        ["Month,Region,Sales", *(f"{m},North,{n}\n,South,{s}\n,Total,{n + s}" for m, n, s in PAIRS)],
        ["Code,Region,Month,Sales", *(f"N1,North,{m},{n}\nS1,South,{m},{s}" for m, n, s in PAIRS)],
        ["Month,Region,Sales", *(f"{m},North,{n}\n{m},South,{s}\n{m},All,{n + s}" for m, n, s in PAIRS)],
        ["Month,Region,Sales",
         *(f"{m},North,{n}\n{m},{'SOUTH' if s == 5 else 'South'},{s}" for m, n, s in PAIRS)],
        ["Row Labels,Sales", *(f"{m},{n + s}\nNorth,{n}\nSouth,{s}" for m, n, s in PAIRS)],
        ["Region,Month,Sales", "North,2024-01,10", ",2024-02,30", ",2024-03,20", "North Total,,60",
         "South,2024-01,4", ",2024-02,5", ",2024-03,7", "South Total,,16", "Grand Total,,76"],
        ["Row Labels,Sales", "North,60", *(f"{m},{n}" for m, n, _ in PAIRS), "South,16",
         *(f"{m},{s}" for m, _, s in PAIRS)],
        ["North", "Month,Sales", *(f"{m},{n}" for m, n, _ in PAIRS), "", "South", "Month,Sales",
         *(f"{m},{s}" for m, _, s in PAIRS)],
    ],
)  # fmt: skip
def test_two_series(lines):
    assert summary(read(lines)) == REGIONS


@pytest.mark.parametrize(
    ("headings", "names"),
    [
        (["Date,1001,2003"], ["1001", "2003"]),
        (["Date,Total Sales,Total Units"], ["Total Sales", "Total Units"]),
        (["Date,Store,Online"], ["Store", "Online"]),
        (["Date,Orders,Number of visits"], ["Orders", "Number of visits"]),
        (["Date,kW,Min"], ["kW", "Min"]),
        (["Date,Data,Week sales"], ["Data", "Week sales"]),
        (["Date,Sales,Sales"], ["Sales", "Sales (2)"]),
        ([",North,South", "Date,Units,Units"], ["North", "South"]),
        ([], ["Column B", "Column C"]),
    ],
)
def test_names(headings, names):
    found = summary(read([*headings, *(f"{m},{n},{s}" for m, n, s in PAIRS), "2024-04,55,11"]))
    assert found == {names[0]: ("Jan 2024", [10, 30, 20, 55]), names[1]: ("Jan 2024", [4, 5, 7, 11])}


@pytest.mark.parametrize("blanks", [8, 2_500])
def test_values_that_begin_late(blanks):
    days = [dt.date(2010, 1, 1) + dt.timedelta(count) for count in range(blanks + 3)]
    lines = ["Date,Sales", *(f"{day}," for day in days[:-3]), *(f"{day},7" for day in days[-3:])]
    assert summary(read(lines)) == {"Sales": (str(days[-3]), [7, 7, 7])}


def test_what_describes_a_series_is_no_series():
    rows = [
        f"{m} 2023,{shop},{area},{area + len(m) * i}" for i, m in enumerate(MONTHS) for shop, area in SHOPS
    ]
    assert list(summary(read(["Month,Shop,Floor space,Sales", *rows]))) == ["Quay", "Park"]


def test_merged_headings_are_joined():
    lines = [",North,,South,", "Month,Units,Value,Units,Value", "2024-01,1,2,3,4", "2024-02,5,6,7,8"]
    assert summary(read(lines))["South / Units"] == ("Jan 2024", [3, 7])


def test_numbers_as_keys():
    rows = [f"2024-01-{d},{s},{i},{d + 10 * s * i}" for s in (1, 2) for i in (3, 4) for d in (13, 14, 15)]
    assert summary(read(["date,store,item,sales", *rows]))["store 2 / item 3"][1] == [73, 74, 75]
    rows = [f"2024-01-{day},{branch},{day * branch}" for branch in (11, 17) for day in (13, 14, 15)]
    assert summary(read(["Tag,Niederlassung,Umsatz", *rows]))["17"][1] == [221, 238, 255]


@pytest.mark.parametrize("labels", [("0-4", "5-9", "10-14"), ("M1", "M2", "M3"), ("P1", "P2", "P3")])
def test_labels_that_look_like_periods(labels):
    years = (2020, 2021, 2022, 2023)
    wide = [f"Year,{','.join(labels)}", *(f"{year},5,6,{year % 7}" for year in years)]
    long = ["Group,Year,Count", *(f"{label},{year},{year % 7}" for label in labels for year in years)]
    for lines in (wide, long):
        assert summary(read(lines))[labels[2]] == ("2020", [4, 5, 6, 0])


@pytest.mark.parametrize(
    ("lines", "frequency", "labels"),
    [
        (["7", "9", "8"], None, ["1", "4"]),
        (["7,9,8"], None, ["1", "4"]),
        (["t,y", "2,8", "1,9", "0,7"], None, ["0", "3"]),
        (["Week,y", "51,7", "52,9", "53,8"], "weekly", ["51", "54"]),
        (["Month,y", "Nov,7", "Dec,9", "Jan,8"], "monthly", ["Nov", "Feb"]),
        (["Month,y", "1-11,7", "1-12,9", "2-01,8"], "monthly", ["1-11", "2-02"]),
        (
            ["Fiscal year,Quarter,y", "2023,3,7", "2023,4,9", "2024,1,8"],
            "quarterly",
            ["FY2023 Q3", "FY2024 Q2"],
        ),
        (
            ["Fiscal period,y", "011.2023,7", "012.2023,9", "001.2024,8"],
            "monthly",
            ["FY2023 P11", "FY2024 P02"],
        ),
    ],
)
def test_no_calendar(lines, frequency, labels):
    (series,) = read(lines).series
    assert series.values.tolist() == [7, 9, 8]
    assert series.dates() is None
    assert (series.frequency and series.frequency.name) == frequency
    assert [series.labels()[0], series.periods.labels(0, len(series.values) + 1)[-1]] == labels


def test_values_that_look_like_dates_are_values():
    assert summary(read(["Sales", "2010", "2011", "2012"])) == {"Sales": ("1", [2010, 2011, 2012])}
    rows = [f"{45_000 + 30 * step + step % 3},5" for step in range(12)]
    assert read(["Customers,Complaints", *rows]).series[0].values[0] == 45_000


def test_a_heading_alone_does_not_make_numbers_dates():
    lines = ["Year,Data", "2020,45100", "2021,45320", "2022,45290", "2023,45800"]
    assert summary(read(lines)) == {"Data": ("2020", [45100, 45320, 45290, 45800])}


def test_a_payee_called_total_is_no_total():
    lines = ["Date,Payee,Amount", "2024-01-03,Baker,5", "2024-01-09,Grocer,20", "2024-01-22,Total,60"]
    assert summary(read(lines, frequency="monthly"))["Amount"][1] == [85]
    assert summary(read([*lines[:3], "2024-01-22,Total,25"], frequency="monthly"))["Amount"][1] == [25]


def test_an_option_may_name_a_column_of_one_table():
    lines = ["Month,Gold,,Month,Oil", "2024-01,1,,2023-01,4", "2024-02,2,,2023-02,6", "2024-03,3,,2023-03,5"]
    assert summary(read(lines, value=["Oil"])) == {"Oil": ("Jan 2023", [4, 6, 5])}


def test_options_name_columns_by_heading_letter_or_number():
    lines = ["Ordered,Paid,Region,Units,Value", *(f"{m},2025{m[4:]},North,{n},{s}" for m, n, s in PAIRS)]
    assert summary(read(lines, date=["paid"], value=["E"])) == {"Value": ("Jan 2025", [4, 5, 7])}
    assert summary(read(lines, date=["none"], value=["4"], by=["Region"])) == {"North": ("1", [10, 30, 20])}


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (["Month,Sales", *BODY[:2], "2024-13,5", *BODY[2:]], 'A4 holds "2024-13"'),
        (["Month,Sales", "Jan 2024,1", "Febuary 2024,2", "Mar 2024,3", "Apr 2024,4"], "A3"),
        (["Date,Sales", "a1b,1", "a2b,2", "a3b,3"], "--date none"),
        (["Month,Sales", *(f"{m} 2023,1" for m in MONTHS), "Jan 2204,1"], "2204-01-01 lies far"),
        (["Month,Sales", *(f"{m} 2023,1" for m in MONTHS), ",7", ",8", ",9", ",6"], "no date in rows 14-17"),
        (["Month,Note", "2024-01,good", "2024-02,bad"], "no numbers"),
    ],
)
def test_refusals(lines, words):
    with pytest.raises(XlesError, match=words):
        read(lines)


def test_a_year_with_the_number_of_a_footnote_is_a_year():
    lines = [f"{year}{' 2' if year == 2005 else ''},{year % 7 + 50}" for year in range(2000, 2015)]
    assert summary(read(["Year,Sales", *lines])) == {
        "Sales": ("2000", [year % 7 + 50 for year in range(2000, 2015)])
    }


def test_of_many_heading_rows_those_that_tell_the_columns_apart_name_them():
    top = [
        ",,Yearbook,,,",
        ",,Arrivals,,Nights,",
        "Year,Month,as counted,,as told,",
        ",,number,in %,number,in %",
    ]
    rows = [
        f"2020,{month},{900 + month**2},{month % 5},{2000 + month**3},{month % 3}" for month in range(1, 13)
    ]
    assert {one.name for one in read(top + rows, value=["C", "E"]).series} == {
        "Arrivals / number",
        "Nights / number",
    }
