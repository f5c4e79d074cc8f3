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


def test_two_equally_good_dates_are_a_warning():
    rows = [f"2021-{month:02},2024-{month:02},{month % 5}" for month in range(1, 13)]
    assert read(["Qa,Qb,Sales", *rows]).notes[0].weight == Weight.WARNING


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
