"""Which column dates the rows, and whether any does."""

import numpy as np
import pandas as pd
import pytest
from babel.dates import format_date

from tests.support.reading import noted, read, summary, values
from xles.core.errors import XlesError
from xles.core.notes import Weight

FIGURES = [500 + 37 * step % 101 for step in range(24)]


@pytest.mark.parametrize("order", [["Qa", "Qb", "Qc"], ["Qc", "Qb", "Qa"], ["Qb", "Qa", "Qc"]])
def test_of_several_dates_the_rows_own_wins(order):
    random = np.random.default_rng(3)
    ordered = pd.date_range("2024-01-01", periods=30).repeat(3)
    frame = pd.DataFrame({"Qa": ordered, "Qb": ordered + pd.to_timedelta(random.integers(1, 9, 90), "D")})
    frame["Qc"], frame["Amount"] = random.choice(pd.date_range("2019-02-03", periods=9, freq="47D"), 90), 5.5
    reading = read(frame[[*order, "Amount"]].to_csv(index=False))
    assert summary(reading) == {"Amount": ("2024-01-01", [16.5] * 30)}
    assert noted(reading, 'taken from "Qa"')


def test_two_equally_good_dates_are_asked_about():
    rows = [f"2021-{month:02},2024-{month:02},{month % 5}" for month in range(1, 13)]
    assert read(["Qa,Qb,Sales", *rows]).questions[0].others[0].flags == ["--date", "Qb"]


@pytest.mark.parametrize("language", ["id", "th", "hr", "sw", "hi", "lt"])
@pytest.mark.parametrize("pattern", ["MMMM y", "d MMMM y", "y,LLLL"])
def test_month_names_in_any_language(language, pattern):
    labels = [format_date(day, pattern, language) for day in pd.date_range("2022-01", periods=24, freq="MS")]
    heading = "Qa,Qb" if "," in pattern else "Qa"
    rows = [f"{label},{figure}" for label, figure in zip(labels, FIGURES, strict=True)]
    assert summary(read([f"{heading},Sales", *rows])) == {"Sales": ("Jan 2022", FIGURES)}


def test_a_buddhist_leap_day():
    assert summary(read(["Date,Sales", "28/2/2567,1", "29/2/2567,2", "1/3/2567,4"])) == {
        "Sales": ("2024-02-28", [1, 2, 4])
    }


@pytest.mark.parametrize("seed", range(10))
def test_no_repair_moves_dates_that_read_plainly(seed):
    random = np.random.default_rng(seed)
    days = pd.Timestamp("2024-01-01") + pd.to_timedelta(np.sort(random.choice(300, 25, replace=False)), "D")
    written = [f"{day:%d/%m/%Y}" if day.day > 12 else f"{day:%Y-%m-%d}" for day in days]
    (series,) = read(
        ["Date,Amount", *(f"{day},1.5" for day in written for _ in range(20))], frequency="daily"
    ).series
    assert [date for date, value in zip(series.dates(), values(series), strict=True) if value] == list(
        days.date
    )


@pytest.mark.parametrize("ranked", ["", "Rank,"])
def test_named_rows_are_refused(ranked):
    rows = [
        f"{at}," * bool(ranked) + f"{town},{90 - at * at}"
        for at, town in enumerate(["Ash", "Elm", "Oak", "Yew"], 1)
    ]
    with pytest.raises(XlesError, match="no dates"):
        read([f"{ranked}Town,Users", *rows])


@pytest.mark.parametrize("labels", [[f"Sprint {at}" for at in range(1, 9)], ["Kwa", "Zib", "Lor"] * 3])
def test_rows_that_are_numbered_or_come_round_are_in_order(labels):
    rows = [f"{label},{figure}" for label, figure in zip(labels, FIGURES, strict=False)]
    assert values(read(["Qa,Points", *rows]).series[0]) == FIGURES[: len(labels)]


def test_a_table_by_day_wins_over_a_larger_ranking():
    towns = [f"Town {chr(65 + at)},{900 - at * at}" for at in range(26)]
    days = [f"{at:04},{figure}" for at, figure in enumerate(FIGURES[:14])]
    assert (
        values(read(["# Users", "City,Users", *towns, "", "# Users", "Nth day,Users", *days]).series[0])
        == FIGURES[:14]
    )


def test_weekdays_are_no_series():
    days = ["Mon", "Tue", "Wed", "Thu", "Fri"]
    rows = [
        f"{day},{kind},{FIGURES[4 * at + place]}"
        for at, day in enumerate(days)
        for place, kind in enumerate("ABCD")
    ]
    assert summary(read(["Day,Flavour,Sold", *rows]))["B"] == ("1", FIGURES[1:20:4])


@pytest.mark.parametrize(("locale", "pattern"), [("th", "MMM y"), ("sw", "MMM-yy"), ("hi", "MMM y")])
def test_months_that_differ_by_a_vowel_sign_or_are_nearly_european(locale, pattern):
    months = pd.date_range("2021-01-01", periods=24, freq="MS")
    rows = [
        f"{format_date(month, pattern, locale=locale)},{one}"
        for month, one in zip(months, FIGURES, strict=True)
    ]
    assert summary(read(["Qa,Qb", *rows])) == {"Qb": ("Jan 2021", FIGURES)}


@pytest.mark.parametrize("years", [("平成31年", "令和2年"), ("令和元年", "令和2年"), ("108年", "民國109年")])
def test_the_eras_of_japan_and_taiwan(years):
    rows = [f"{years[at // 12]}{at % 12 + 1}月,{one}" for at, one in enumerate(FIGURES)]
    assert summary(read(["Qa,Qb", *rows])) == {"Qb": ("Jan 2019", FIGURES)}


def test_buddhist_years_in_a_column_of_their_own():
    rows = [
        f"{2564 + at // 12},{pd.Timestamp(2000, at % 12 + 1, 1):%b},{one}" for at, one in enumerate(FIGURES)
    ]
    assert summary(read(["Qa,Qb,Qc", *rows])) == {"Qc": ("Jan 2021", FIGURES)}


@pytest.mark.parametrize("dash", ["-", " - "])
def test_an_hour_written_as_a_span_is_dated_by_its_start(dash):
    rows = [
        f"2024-01-0{at // 24 + 1},{at % 24:02}:00{dash}{at % 24 + 1:02}:00,{one}"
        for at, one in enumerate(FIGURES * 2)
    ]
    assert summary(read(["Date,Time,Qa", *rows])) == {"Qa": ("2024-01-01 00:00", FIGURES * 2)}


@pytest.mark.parametrize(("heading", "label"), [("Qa", "Kiosk {}"), ("product_id", "{}")])
def test_numbered_things_out_of_order_are_no_periods(heading, label):
    lines = [f"{heading},Units", *(f"{label.format(one)},{at * 7 % 11}" for at, one in enumerate(FIGURES))]
    with pytest.raises(XlesError, match="no dates"):
        read(lines)
    assert len(read(lines, date=["none"]).series[0].values) == 24


def test_one_saturday_in_a_month_of_working_days():
    days = pd.bdate_range("2024-01-01", periods=24)
    reading = read(
        ["Date,Qa", *(f"{day.date()},{one}" for day, one in zip(days, FIGURES, strict=True)), "2024-01-13,7"]
    )
    assert values(reading.series[0]) == FIGURES


def test_a_day_typed_as_a_month_is_a_warning():
    reading = read(
        ["Date,Qa", *(f"2024-01-{at + 1:02},{one}" for at, one in enumerate(FIGURES)), "Feb 2024,7"]
    )
    assert (reading.notes[0].weight, reading.notes[0].text[:14]) == (Weight.WARNING, "Skipped row 26")
