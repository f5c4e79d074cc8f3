"""Layouts and spellings that publishers and textbooks use, each with invented figures."""

import datetime as dt

import pytest

from tests.support.reading import MONTHS, joined, noted, read, summary, values
from xles.core.errors import KindError
from xles.reading import read_grid

FIGURES = [500 + 37 * step % 101 for step in range(800)]
YEAR_MONTHS = [(year, month) for year in (2019, 2020, 2021) for month in range(1, 13)]
HOURS = [dt.datetime(2023, 3, 1) + dt.timedelta(hours=hour) for hour in range(120)]
DAYS = [dt.date(2020, 1, 1) + dt.timedelta(day) for day in range(500)]
SUNDAYS = [dt.date(2020, 12, 6) + dt.timedelta(weeks=week) for week in range(30)]
WEEKS = [(day, day + dt.timedelta(6)) for day in SUNDAYS]
ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"]


def with_figures(labels):
    return [f"{label},{figure}" for label, figure in zip(labels, FIGURES, strict=False)]


def quarters(words):
    return [f"{year},{word}" for year in (2019, 2020, 2021) for word in words]


@pytest.mark.parametrize(
    ("heading", "labels", "first", "step"),
    [
        ("arrival_year,arrival_month", map(joined, YEAR_MONTHS), "Jan 2019", "monthly"),
        ("YrSold,MoSold", map(joined, YEAR_MONTHS), "Jan 2019", "monthly"),
        ("Year,Month", [f"{y},{m:02} - {MONTHS[m - 1]}" for y, m in YEAR_MONTHS], "Jan 2019", "monthly"),
        ("Year,Quarter", quarters(ROMAN[:4]), "2019-Q1", "quarterly"),
        ("Jahr,Quartal", quarters(["I.", "II.", "III.", "IV."]), "2019-Q1", "quarterly"),
        (
            "Year,Label",
            quarters([f"{word} Quarter" for word in ("First", "Second", "Third", "Fourth")]),
            "2019-Q1",
            "quarterly",
        ),
        ("Year,Season", quarters(["Winter", "Spring", "Summer", "Fall"]), "1", "quarterly"),
        (
            "Week,Day",
            [f"{week},{day:%a}" for week in (1, 2, 3) for day in DAYS[4:11]],
            "1",
            "daily",
        ),
        ("YEAR,DOY", [f"{day:%Y,%j}" for day in DAYS], "2020-01-01", "daily"),
        ("Year", ["2015", "2016 1/", "2017", "2018", "2019"], "2015", "yearly"),
        ("Date,Time", [f"{hour:%Y%m%d,%H%M}" for hour in HOURS], "2023-03-01 00:00", "hourly"),
        ("Date,Time", [f"{hour:%d/%m/%Y,%H.%M.%S}" for hour in HOURS], "2023-03-01 00:00", "hourly"),
        ("Date,HE", [f"{hour:%m/%d/%Y},{hour.hour + 1}" for hour in HOURS], "2023-03-01 01:00", "hourly"),
        ("Date", [f"{hour:%d-%b-%y %I.%M.%S.%f %p}" for hour in HOURS], "2023-03-01 00:00", "hourly"),
        ("Week", [f"{start}/{end}" for start, end in WEEKS], "2020-12-06", "weekly"),
        ("Week", [f'"{start:%b %d} - {end:%b %d, %Y}"' for start, end in WEEKS], "2020-12-06", "weekly"),
    ],
)
def test_periods_make_one_series(heading, labels, first, step):
    rows = with_figures(labels)
    reading = read([f"{heading},Sales", *rows])
    assert summary(reading) == {"Sales": (first, FIGURES[: len(rows)])}
    assert reading.series[0].frequency.name == step


def test_year_month_and_day_with_no_headings():
    reading = read(with_figures(f"{day.year},{day.month},{day.day}" for day in DAYS))
    assert summary(reading) == {"Value": ("2020-01-01", FIGURES[:500])}
    assert noted(reading, "Column B", "as the month")


def test_a_year_and_a_value_parted_by_spaces():
    assert summary(read(["1990   5", "1991  11", "1992  16", "1993  23.5"])) == {
        "Value": ("1990", [5, 11, 16, 23.5])
    }


def test_round_values_under_data_are_no_times_of_day():
    figures = [100, 120, 150, 110, 120, 200, 130, 150]
    reading = read(["Date,Data", *(f"{day},{figure}" for day, figure in zip(DAYS, figures, strict=False))])
    assert summary(reading) == {"Data": ("2020-01-01", figures)}


def test_seasons_out_of_their_order_stay_apart():
    reading = read(["Year,Season,Sales", *with_figures(quarters(["Fall", "Spring", "Summer", "Winter"]))])
    assert [series.name for series in reading.series] == ["Fall", "Spring", "Summer", "Winter"]


@pytest.mark.parametrize(
    ("parts", "first"), [(ROMAN[:4], "2019-Q1"), (ROMAN, "Jan 2019"), ("JFMAMJJASOND", "Jan 2019")]
)
def test_grids_headed_by_numerals_or_initials(parts, first):
    size = len(parts)
    rows = [joined([2019 + year, *FIGURES[year * size : (year + 1) * size]]) for year in range(3)]
    assert summary(read([joined(["Year", *parts]), *rows])) == {"Value": (first, FIGURES[: 3 * size])}


def test_month_13_is_the_total_of_its_year():
    labels = [f"{year}{month:02}" for year in (2020, 2021) for month in range(1, 14)]
    reading = read(["YYYYMM,Value", *with_figures(labels)])
    assert summary(reading) == {"Value": ("Jan 2020", FIGURES[:12] + FIGURES[13:25])}
    assert noted(reading, "rows 14 and 27")


@pytest.mark.parametrize(
    ("heading", "codes"), [("VECTOR", ["v41691", "v41695"]), ("Part", ["10-12-20", "11-01-05"])]
)
def test_codes_that_spell_dates_give_way(heading, codes):
    labels = [f"{code},{year}-{month:02}" for code in codes for year, month in YEAR_MONTHS]
    assert summary(read([f"{heading},REF_DATE,Value", *with_figures(labels)])) == {
        codes[0]: ("Jan 2019", FIGURES[:36]),
        codes[1]: ("Jan 2019", FIGURES[36:72]),
    }


def test_rows_named_like_years_under_counted_columns():
    rows = [joined([f"Y{row + 1}", *FIGURES[row : row + 20]]) for row in range(3)]
    reading = read([joined(f"V{column}" for column in range(1, 22)), *rows])
    assert {one.name: values(one) for one in reading.series} == {
        f"Y{row + 1}": FIGURES[row : row + 20] for row in range(3)
    }


def test_rows_of_details_over_each_column():
    details = [",Food,Fuel", "Unit,$,$", "Start,Jan-2019,Mar-2019", "End,Dec-2021,Dec-2021", "Count,36,34"]
    rows = with_figures(f"{MONTHS[month - 1]}-{year},7" for year, month in YEAR_MONTHS)
    reading = read([*details, "Series ID,A1X,A2X", *rows], value=["all"])
    assert list(summary(reading).values()) == [("Jan 2019", [7] * 36), ("Jan 2019", FIGURES[:36])]


def test_a_remark_at_the_end_of_a_line_loses_no_row():
    rows = [f"  {year}  {month:2}   {month}.5#" for year, month in YEAR_MONTHS]
    reading = read(["  yyyy  mm   sun", *rows[:-1], rows[-1] + "  Provisional"])
    assert summary(reading) == {"sun": ("Jan 2019", [month + 0.5 for _, month in YEAR_MONTHS])}


def test_months_that_a_spreadsheet_took_for_days():
    cells = [dt.datetime(2024, month, year - 2000) for year, month in YEAR_MONTHS]
    reading = read_grid([["Month", "Sales"], *zip(cells, FIGURES, strict=False)])
    assert summary(reading) == {"Sales": ("Jan 2019", FIGURES[:36])}
    assert noted(reading, "taken the years for days")
    assert not noted(read_grid([["Day", "Sales"], *zip(sorted(cells), FIGURES, strict=False)]), "for days")


def test_the_wrong_order_of_day_and_month_is_refused_in_long_form():
    labels = [f"{store},{day:%d-%m-%Y}" for store in "ABC" for day in SUNDAYS]
    with pytest.raises(KindError, match="13-12-2020"):
        read(["Store,Date,Sales", *with_figures(labels)], day_first=False)


def test_a_logger_that_starts_again_off_the_beat():
    minutes = [*range(0, 150, 5), *range(162, 312, 5)]
    labels = [HOURS[0] + dt.timedelta(minutes=minute) for minute in minutes]
    reading = read(["Time,Level", *with_figures(labels)])
    assert summary(reading) == {"Level": ("2023-03-01 00:00", [*FIGURES[:30], None, None, *FIGURES[30:60]])}


def test_numbers_that_only_repeat_the_date_or_count_the_rows():
    labels = [
        f"{row % 25},{(day - dt.date(1970, 1, 1)).days * 86400},{day}" for row, day in enumerate(DAYS[:50])
    ]
    assert list(summary(read([",unix,Date,Close", *with_figures(labels)]))) == ["Close"]


def test_records_with_only_a_number_are_counted():
    reading = read(["Ticket ID,Opened", *(f"{7000 + row},{DAYS[row // 3]}" for row in range(30))])
    assert values(reading.series[0]) == [3] * 10
    assert noted(reading, "are counted")


def test_takings_called_total_are_no_total_of_counts():
    reading = read(["Date,Orders,Customers,Total", *with_figures(f"{day},9,7" for day in DAYS[:20])])
    assert summary(reading)["Total"] == ("2020-01-01", FIGURES[:20])


def test_words_beside_a_few_numbers():
    rows = ["Year,Price", "2019,900000", "2020,950000", "2021,990000"]
    assert values(read([*rows, "2022,1.2 million"]).series[0])[-1] == 1_200_000
    with pytest.raises(KindError, match=r"0\.24 Dividend"):
        read([*rows, "2022,0.24 Dividend"])


def test_minus_99_stands_for_no_reading():
    assert values(read(["Year,Degrees", "2019,52.1", "2020,-99", "2021,54"]).series[0]) == [52.1, None, 54]


def test_series_are_named_by_the_fullest_labels():
    reading = read(["Name,State,Unit,2019,2020,2021", "Whole land,,kg,5,7,6", "Old Town,NY,t,2,4,3"])
    assert list(summary(reading)) == ["Whole land", "Old Town"]


def test_numbers_taken_for_names_are_noted():
    labels = [f"{day},{till}" for day in DAYS[:10] for till in (1, 2)]
    assert noted(read(["Date,Till,Sales", *with_figures(labels)]), '"Till"', "names of series")


def test_quarters_that_cannot_be_read_are_noted():
    reading = read(["Year,Quarter,Sales", *with_figures(quarters(["one", "two", "three", "four"]))])
    assert noted(reading, '"Quarter"', "names of series")


def test_hours_are_added_up_when_only_the_day_is_given():
    reading = read(["Day,Hour,Rides", *(f"{hour:%Y-%m-%d},{hour.hour},2" for hour in HOURS)], date=["Day"])
    assert summary(reading) == {"Rides": ("2023-03-01", [48] * 5)}


def test_a_blank_province_means_the_whole_country():
    heading = "Province,Country,2020-01-22,2020-01-23,2020-01-24"
    rows = [
        "North,Aland,1,9,15",
        "South,Aland,14,22,36",
        ",Beland,2,3,5",
        ",Celand,2,1,2",
        "East,Deland,0,4,1",
    ]
    assert list(summary(read([heading, *rows])))[2:] == ["Beland", "Celand", "East / Deland"]


@pytest.mark.parametrize("heading", ["Date                Level", "              Days  Level"])
def test_lined_up_headings_stand_over_their_own_columns(heading):
    rows = [f"{day}     {1 + step % 7}    {FIGURES[step]}" for step, day in enumerate(DAYS[:30])]
    found = summary(read([heading, *rows], "table.txt"))
    assert found["Level"] == ("2020-01-01", FIGURES[:30])
    assert "Date" not in found
