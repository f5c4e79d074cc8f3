import datetime as dt
import pickle

import numpy as np
import pandas as pd
import pytest

from tests.support.reading import noted, read, summary, values


def dated(dates, numbers=None, heading="Sales", **options):
    numbers = numbers or range(1, len(dates) + 1)
    return read([f"Date,{heading}", *(f"{d},{n}" for d, n in zip(dates, numbers, strict=True))], **options)


@pytest.mark.parametrize(
    ("step", "name", "season"),
    [
        ("30min", "every 30 minutes", 48),
        ("h", "hourly", 24),
        ("bh", "hourly", 8),
        ("D", "daily", 7),
        ("B", "business-daily", 5),
        ("W", "weekly", 52),
        ("ME", "monthly", 12),
        ("QS", "quarterly", 4),
        ("YE", "yearly", 1),
    ],
)
def test_each_step_suggests_its_season(step, name, season):
    dates = pd.date_range("1960-01-04", periods=62, freq=step)
    reading = dated(dates[:60])
    series = pickle.loads(pickle.dumps(reading.series[0]))
    assert (series.frequency.name, series.season, series.unfinished) == (name, season, False)
    assert list(pd.to_datetime(series.calendar.dates(0, len(series.values) + 2))) == list(dates)
    assert reading.notes == []


def test_holidays_keep_their_place_and_weekends_have_none():
    days = pd.bdate_range("2023-12-21", "2024-01-02").drop(["2023-12-25", "2024-01-01"])
    reading = dated(days.date[::-1])
    assert values(reading.series[0]) == [7, 6, None, 5, 4, 3, 2, None, 1]
    assert noted(reading, "newest first") and noted(reading, "2023-12-25 and 2024-01-01")


def test_a_week_whose_date_moved_for_a_holiday():
    fridays = [
        day - dt.timedelta(day.day == 29) for day in pd.date_range("2024-03-01", periods=8, freq="7D").date
    ]
    (series,) = dated(fridays).series
    assert (values(series), series.calendar.dates(8, 9)) == ([*range(1, 9)], [dt.date(2024, 4, 26)])


def test_months_of_four_and_five_weeks():
    ends = [dt.date(2022, 1, 1) + dt.timedelta(weeks=int(weeks)) for weeks in np.cumsum([4, 4, 5] * 4)]
    assert summary(dated(ends)) == {"Sales": ("Jan 2022", [*range(1, 13)])}


def test_the_clocks_change():
    autumn = pd.date_range("2023-10-28", periods=50, freq="h", tz="Europe/Berlin")
    assert values(dated(autumn).series[0]) == [*range(1, 27), 27.5, *range(29, 51)]
    assert values(dated(autumn.tz_localize(None)).series[0])[25:28] == [26, 27.5, 29]
    spring = pd.date_range("2023-03-25", periods=50, freq="h", tz="Europe/Berlin").tz_localize(None)
    assert values(dated(spring).series[0])[25:28] == [26, None, 27]


def test_a_logger_whose_clock_strays():
    times = [dt.datetime(2024, 1, 1, 6) + dt.timedelta(seconds=600 * i + i * 7 % 11 - 5) for i in range(30)]
    assert summary(dated(times)) == {"Sales": ("2024-01-01 06:00", [*range(1, 31)])}


@pytest.mark.parametrize(
    "lines",
    [
        ["Date,Time,Sales", *(f"{d}/01/2024,{h}:00,{d * h}" for d in (15, 16) for h in range(24))],
        ["Date,Hour,Sales", *(f"2024-01-{d},{h},{d * h}" for d in (15, 16) for h in range(24))],
        ["Year,Month,Day,Hour,Sales", *(f"2024,1,{d},{h},{d * h}" for d in (15, 16) for h in range(24))],
    ],
)
def test_the_time_in_a_column_of_its_own(lines):
    assert summary(read(lines)) == {
        "Sales": ("2024-01-15 00:00", [d * h for d in (15, 16) for h in range(24)])
    }


def test_each_series_keeps_its_own_step():
    rows = [f"2023-{month:02}-01,{month},{month if month % 3 == 1 else ''}" for month in range(1, 13)]
    assert summary(read(["Date,Prices,Output", *rows]))["Output"] == ("2023-Q1", [1, 4, 7, 10])


MONTHS = ["2023-01", "2023-02", "2023-03", "2023-03", "2023-04", "2023-05"]


@pytest.mark.parametrize(
    ("heading", "second", "options", "march", "words"),
    [
        ("Sales", 4, {}, 7, "added up"),
        ("Price", 4, {}, 3.5, "averaged"),
        ("Sales", 3, {}, 3, "counted once"),
        ("Sales", 3, {"combine": "sum"}, 6, "added up"),
        ("Sales", 4, {"combine": "last"}, 4, "the last"),
    ],
)
def test_duplicates(heading, second, options, march, words):
    reading = dated(MONTHS, [1, 2, 3, second, 5, 6], heading, **options)
    assert values(reading.series[0]) == [1, 2, march, 5, 6]
    assert noted(reading, words, "Mar 2023")


def test_unfinished_last_periods():
    days = pd.date_range("2023-01-01", "2023-04-12").date
    reading = dated(days, [1] * len(days), frequency="monthly")
    assert values(reading.series[0]) == [31, 28, 31, 12]
    assert reading.series[0].unfinished and noted(reading, "Apr 2023, is unfinished")
    assert not dated(days[:90], frequency="monthly").series[0].unfinished
    assert (
        not dated(pd.bdate_range("2023-01-01", "2023-04-28").date, frequency="monthly").series[0].unfinished
    )
    assert dated(["2023-01-31", "2023-02-28", "2023-03-31", "2023-04-12"]).series[0].unfinished
    assert dated(pd.period_range(end=dt.date.today(), periods=5, freq="M")).series[0].unfinished


@pytest.fixture(scope="module")
def orders():
    random, size = np.random.default_rng(5), 500
    ordered = pd.Timestamp("2021-01-01") + pd.to_timedelta(np.sort(random.integers(0, 1095, size)), "D")
    frame = pd.DataFrame({"Order no": np.arange(size) + 45_000, "Order date": ordered})
    frame["Ship date"] = ordered + pd.Timedelta(days=3)
    frame["Customer"] = random.choice(["Ash", "Birch", "Cedar"], size)
    frame["Zip"] = random.integers(10_000, 99_999, size)
    frame["Region"], frame["Product"] = random.choice(["N", "S"], size), random.choice(["Tea", "Cake"], size)
    frame["Quantity"], frame["Unit price"] = random.integers(1, 9, size), random.choice([2.5, 3.25], size)
    return frame.assign(Total=frame["Quantity"] * frame["Unit price"])


def test_records_are_added_up_and_prices_averaged(orders):
    found = summary(read(orders.to_csv(index=False, date_format="%m/%d/%Y"), value=["all"]))
    rules = {"Quantity": "sum", "Unit price": "mean", "Total": "sum"}
    expected = orders.resample("MS", on="Order date").agg(rules)
    assert found == {name: ("Jan 2021", pytest.approx(expected[name].tolist())) for name in rules}


def test_records_are_split_by_their_one_dimension(orders):
    text = orders[["Order date", "Customer", "Product", "Quantity"]].to_csv(index=False)
    tea = orders[orders["Product"] == "Tea"].resample("MS", on="Order date")["Quantity"].sum()
    assert summary(read(text))["Tea"][1] == tea.tolist()
    assert list(summary(read(text, by=["none"]))) == ["Quantity"]
    assert sorted(summary(read(text, by=["Customer"]))) == ["Ash", "Birch", "Cedar"]


def test_a_bank_statement_newest_first():
    lines = [
        "Konto:;DE12 3456",
        "Kontostand vom 31.03.2023:;1.030,00 EUR",
        "",
        "Buchungstag;Wertstellung;Empfänger;Betrag;Saldo;Währung",
        "31.03.2023;01.04.2023;Kiosk;-10,00;1.030,00;EUR",
        "31.03.2023;31.03.2023;Firma;1.000,00;1.040,00;EUR",
        "17.01.2023;18.01.2023;Kiosk;-20,50;40,00;EUR",
        "02.01.2023;02.01.2023;Bahn;-39,50;60,50;EUR",
    ]
    assert summary(read(lines, frequency="monthly")) == {
        "Betrag": ("Jan 2023", [-60, 0, 990]),
        "Saldo": ("Jan 2023", [40, None, 1030]),
    }


def test_zeros_run_on_to_the_end_of_the_file():
    lines = ["Month,Part,Units", *(f"2023-0{m},A,{m}" for m in range(1, 6)), "2023-01,B,7", "2023-03,B,8"]
    assert summary(read(lines))["B"][1] == [7, 0, 8, 0, 0]
    assert summary(read(lines, gaps="keep"))["B"][1] == [7, None, 8]
    with_a_zero = read([*lines, "2023-01,C,0", "2023-02,C,4", "2023-03,C,5"])
    assert summary(with_a_zero)["B"][1] == [7, None, 8]
    assert noted(with_a_zero, '"B"', "stop before")
