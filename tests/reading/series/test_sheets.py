import io

import pytest
from openpyxl import Workbook

from tests.support.reading import MONTHS, noted, read, summary
from xles.core.notes import Weight

YEAR = [12, 15, 11, 19, 23, 21, 17, 13, 14, 18, 25, 29]
NEXT = [value + 30 for value in YEAR]


def book(**sheets):
    made, data = Workbook(), io.BytesIO()
    made.remove(made.active)
    for name, rows in sheets.items():
        sheet = made.create_sheet(name.replace("_", " "))
        for row in rows:
            sheet.append(row)
    made.save(data)
    return data.getvalue()


def months(figures, year=""):
    return [
        ["Month", "Sales"],
        *([f"{month} {year}", one] for month, one in zip(MONTHS, figures, strict=True)),
    ]


@pytest.mark.parametrize("years", [(2023, 2022), ("", "")])
def test_a_sheet_for_each_year(years):
    data = book(About=[["Our sales"]], Sales_2023=months(NEXT, years[0]), Sales_2022=months(YEAR, years[1]))
    reading = read(data)
    assert summary(reading) == {"Sales": ("Jan 2022", YEAR + NEXT)}
    assert reading.sheets == ["About", "Sales 2023", "Sales 2022"]
    assert summary(read(data, sheet="all")) == summary(reading)
    assert summary(read(data, sheet="3")) == {"Sales": ("Jan 2022", YEAR)}


@pytest.mark.parametrize(("shift", "start"), [(0, "Jan 2022"), (6, "Jul")])
def test_a_fiscal_year_dates_its_months_only_if_its_quarters_are_the_calendars(shift, start):
    names = MONTHS[shift:] + MONTHS[:shift]

    def sheet(at, count):
        return [["Fiscal year 2022"], ["Line", *names[at : at + count]], ["Sales", *YEAR[at : at + count]]]

    quarters = book(**{f"Quarter_{at // 3 + 1}": sheet(at, 3) for at in range(0, 12, 3)})
    for data in quarters, book(Sales=sheet(0, 12)):
        assert summary(read(data)) == {"Sales": (start, YEAR)}


@pytest.mark.parametrize("size", [3, 4, 6])
def test_months_with_no_year_on_sheets_that_stand_newest_first(size):
    sheets = {
        f"Part_{at}": [["Line", *MONTHS[at : at + size]], ["Sales", *YEAR[at : at + size]]]
        for at in reversed(range(0, 12, size))
    }
    assert summary(read(book(**sheets))) == {"Sales": ("Jan", YEAR)}


def test_records_on_several_sheets_get_the_same_roles():
    def orders(month, product):
        return [
            ["Date", "Product", "Amount"],
            *(
                [f"2024-{month:02}-{day + 1:02}", product(day + at), 2 + at]
                for day in range(28)
                for at in range(4)
            ),
        ]

    data = book(Jan=orders(1, lambda at: "AB"[at % 2]), Feb=orders(2, lambda _: "A"))
    assert summary(read(data, frequency="monthly")) == {
        "A": ("Jan 2024", [196, 392]),
        "B": ("Jan 2024", [196, 0]),
    }


def test_a_sheet_for_each_region_is_offered():
    data = book(North=months(YEAR, 2022), South=months(NEXT, 2022))
    (question,) = read(data).questions
    assert [answer.flags for answer in question.others] == [["--sheet", "all"], ["--sheet", "South"]]
    series = read(data, sheet="all").series
    assert [(one.keys, one.values[0]) for one in series] == [
        ((("Sheet", "North"),), 12),
        ((("Sheet", "South"),), 42),
    ]
    assert len(read(book(North=months(YEAR, 2022), All=months(NEXT, 2022)), sheet="all").series) == 1


def test_a_sheet_that_cannot_be_joined_is_named():
    reading = read(
        book(One=months(YEAR, 2022), Two=[*months(NEXT, 2023)[:5], ["2023-13", 4], ["Jun 2023", 5]])
    )
    assert noted(reading, 'sheet "Two" is left out', "A6")


def test_headings_that_name_their_sheets_year():
    sheets = {
        f"S{year}": [["Month", f"Sales {year}"], *months(own, year)[1:]]
        for year, own in ((2022, YEAR), (2023, NEXT))
    }
    assert summary(read(book(**sheets))) == {"Sales": ("Jan 2022", YEAR + NEXT)}


def test_a_copy_of_the_sheet_is_no_cause_for_doubt():
    notes = read(book(Smoothing=months(YEAR, 2022), Averages=months(YEAR, 2022))).notes
    assert [note.weight for note in notes] == [Weight.GUESS]


def test_a_sheet_that_has_gained_a_column_still_continues():
    data = book(Now=[[*row, "Note"] for row in months(NEXT, 2023)], Before=months(YEAR, 2022))
    assert summary(read(data)) == {"Sales": ("Jan 2022", YEAR + NEXT)}


@pytest.mark.parametrize("across", [False, True])
def test_a_sheet_for_each_month_with_numbered_days(across):
    def days(count, base):
        rows = [["Day", "Sales"], *([day, base + day * 7 % 11] for day in range(1, count + 1))]
        return list(zip(*rows, strict=True)) if across else rows

    found = summary(read(book(Janeiro_2023=days(31, 50), Fevereiro_2023=days(28, 70))))
    assert found == {
        "Sales": (
            "2023-01-01",
            [base + day * 7 % 11 for base, count in ((50, 31), (70, 28)) for day in range(1, count + 1)],
        )
    }


def test_periods_numbered_from_0_under_their_first_and_last_day():
    lines = [
        "# Audience",
        "# 20220101-20221231",
        "",
        "Month Index,Users",
        *(f"{at:04},{one}" for at, one in enumerate(YEAR)),
    ]
    assert summary(read(lines)) == {"Users": ("Jan 2022", YEAR)}


def test_a_history_outweighs_a_longer_projection():
    def sheet(figures):
        months = (f"{2020 + at // 12}-{at % 12 + 1:02}" for at in range(len(figures)))
        return [["Month", "Qa"], *zip(months, figures, strict=True)]

    projection = [round(500 * 1.03**at, 2) for at in range(60)]
    assert read(book(First=sheet(projection), Second=sheet(YEAR + NEXT)), "book.xlsx").sheet == "Second"
