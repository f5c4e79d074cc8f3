"""Which columns are forecast. The helper columns are made by pandas, under headings that say nothing."""

import io

import numpy as np
import pandas as pd
import pytest
import xlsxwriter

from tests.support.reading import asked, noted, read, summary, values
from xles.core.notes import Weight

HELPERS = {
    "lag": lambda y: [y.shift(1)],
    "last year": lambda y: [y.shift(12)],
    "moving average": lambda y: [y.rolling(3).mean().round(1)],
    "average as a forecast": lambda y: [y.rolling(4).mean().shift(1).round()],
    "centred average": lambda y: [y.rolling(5, center=True).mean().round(2)],
    "smoothed": lambda y: [y.ewm(alpha=0.3, adjust=False).mean().shift(1).round(2)],
    "weighted average": lambda y: [(0.5 * y.shift(1) + 0.3 * y.shift(2) + 0.2 * y.shift(3)).round()],
    "share": lambda y: [(y / y.sum()).round(5)],
    "line and its error": lambda y: [(f := (y.mean() + 3 * (y.index.to_series() - 20)).round()), y - f],
    "rounded": lambda y: [y.round(-1)],
    "in thousands": lambda y: [(y / 1000).round(2)],
    "running error": lambda y: [(f := y.shift(2) + 3), y - f, (y - f).abs(), (y - f).cumsum()],
    "change": lambda y: [y.diff()],
    "growth": lambda y: [(100 * y.pct_change()).round(1)],
    "running total": lambda y: [y.cumsum()],
    "logarithm": lambda y: [np.log(y).round(4)],
    "trend": lambda y: [pd.Series(np.polyval(np.polyfit(y.index, y, 1), y.index)).round(2)],
    "errors": lambda y: [(f := (y.ewm(alpha=0.2).mean().shift(2) + 3).round()), y - f, (y - f) ** 2],
    "percentage error": lambda y: [(f := (0.9 * y.shift(1) + 20).round()), (100 * abs(y - f) / y).round(2)],
    "adjusted": lambda y: [
        (s := (1 + 0.2 * np.sin(y.index.to_series() * np.pi / 6)).round(3)),
        (y / s).round(2),
    ],
}
OTHERS = {
    "flag": lambda size, random: random.permutation(np.arange(size) % 4 == 0).astype(int),
    "constant": lambda size, random: np.full(size, 4711),
    "counter": lambda size, random: np.arange(size) + 5001,
    "class": lambda size, random: random.integers(1, 5, size),
    "temperature": lambda size, random: random.normal(14, 6, size).round(1),
    "price": lambda size, random: np.repeat(random.uniform(2, 4, size), 6)[:size].round(2),
    "code": lambda size, random: random.choice([40217, 40588, 73102], size),
    "month": lambda size, random: np.arange(size) % 12 + 1,
}


def known(random):
    steps = np.arange(size := random.integers(26, 60))
    level = random.choice([200, 900, 5000])
    return pd.Series(
        level * (1 + steps / 100 + np.sin(steps * np.pi / 6) / 5 + random.normal(0, 0.06, size))
    ).round()


def table(columns, random):
    """The columns in any order, and the heading that the first one got."""
    headings = ["".join(random.choice(list("bfgjqvxz"), 6)) for _ in columns]
    frame = pd.DataFrame(dict(zip(headings, columns, strict=True)))
    frame["Date"] = pd.date_range("2019-01-01", periods=len(frame), freq="MS")
    return frame[random.permutation(frame.columns)].to_csv(index=False), headings[0]


@pytest.mark.parametrize("kind", HELPERS)
@pytest.mark.parametrize("seed", range(2))
def test_a_helper_is_not_forecast(kind, seed):
    y = known(random := np.random.default_rng(seed))
    text, heading = table([y, *HELPERS[kind](y)], random)
    reading = read(text)
    assert summary(reading) == {heading: ("Jan 2019", y.tolist())}
    assert all(column.reason for column in reading.columns)


@pytest.mark.parametrize("seed", range(40))
def test_the_known_series_comes_first_among_helpers_drivers_and_codes(seed):
    y = known(random := np.random.default_rng(seed))
    helpers = random.choice(list(HELPERS), random.integers(4), replace=False)
    others = random.choice(list(OTHERS), random.integers(1, 5), replace=False)
    columns = [y, *(one for kind in helpers for one in HELPERS[kind](y))]
    text, heading = table(columns + [OTHERS[kind](len(y), random) for kind in others], random)
    first = read(text).series[0]
    assert (first.name, values(first)) == (heading, y.tolist())


@pytest.mark.parametrize("seed", range(10))
def test_like_series_all_stay_in_their_order(seed):
    random = np.random.default_rng(seed)
    rates = random.choice([0.2, 0.6, 3] if seed % 2 else [40, 90, 300], 8) * np.array([*[1] * 6, 2, 3])
    text, _ = table(list(random.poisson(rates, (36, 8)).T), random)
    reading = read(text)
    assert [one.name for one in reading.series] == [
        name for name in text.split()[0].split(",") if name != "Date"
    ]
    assert ["parts of one whole?" in text for text in asked(reading)] == [True]


def monthly(**columns):
    frame = pd.DataFrame(columns)
    return frame.set_index(pd.period_range("2021-01", periods=len(frame), freq="M", name="Month")).to_csv()


UNITS = np.array([31, 45, 28, 52, 61, 39, 47, 70, 55, 43, 66, 58])
PRICES = np.array([2.5, 2.6, 2.4, 2.75, 2.5, 2.9, 3.1, 2.8, 2.95, 3.2, 3.05, 3.3])


def test_units_and_revenue_stay_and_their_price_is_offered():
    reading = read(monthly(Qa=PRICES, Qb=UNITS, Qc=(UNITS * PRICES).round(2)))
    assert list(summary(reading)) == ["Qc", "Qb"]
    assert (reading.columns[1].role, reading.columns[1].reason) == ("driver", '"Qc" divided by "Qb"')


def test_real_doubt_is_a_question():
    reading = read("Readings\n" + monthly(Qa=PRICES, Qb=UNITS * 70))
    assert asked(reading)[0].startswith('Nothing shows which of "Qb" and "Qa"')


def test_a_column_that_is_the_same_for_every_key_is_a_driver():
    rows = [
        f"2021-{at + 1:02},{shop},{UNITS[-at] * 9},{UNITS[at] * size}"
        for shop, size in (("A", 3), ("B", 7))
        for at in range(12)
    ]
    reading = read(["Month,Shop,Qa,Qb", *rows])
    assert [(one.keys, one.measure) for one in reading.series] == [((("Shop", shop),), "Qb") for shop in "AB"]


def test_a_forecast_that_begins_where_the_actuals_end():
    blank = [np.nan] * 3
    assert list(summary(read(monthly(Qa=[*blank * 4, 60, 61, 63], Qb=[*UNITS, *blank])))) == ["Qb"]


def test_a_formula_that_points_at_its_neighbour():
    with xlsxwriter.Workbook(data := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Month", "Qa", "Qb", "Qc"])
        for row, units in enumerate(UNITS, 1):
            sheet.write_row(row, 0, [f"2021-{row:02}", None, units])
            sheet.write_formula(row, 1, f"=MOD(C{row + 1}*7,31)+30", None, units * 7 % 31 + 30)
            sheet.write_formula(row, 3, f"=Other!C{row + 1}", None, UNITS[-row])
    reading = read(data.getvalue())
    assert list(summary(reading)) == ["Qb", "Qc"]
    assert reading.columns[1].reason == 'Its formulas point at "Qb"'


def test_the_parts_of_a_total_can_be_added_up_again():
    series = read(monthly(Cash=UNITS, Card=UNITS[::-1], Total=UNITS + UNITS[::-1])).series
    assert [(one.keys, one.measure) for one in series] == [
        ((("Series", name),), "Total") for name in ("Cash", "Card")
    ]


def test_a_column_called_all_or_rows_wins_over_the_word():
    assert list(summary(read(monthly(Rows=UNITS, All=PRICES), value=["rows", "all"]))) == ["Rows", "All"]


def test_rows_labelled_as_a_forecast_are_no_history():
    rows = [
        f"2021-{at + 1:02},{'Actual' if at < 9 else 'Forecast'},{units}" for at, units in enumerate(UNITS)
    ]
    across = [",".join(["", *(row.split(",")[at] for row in rows)]) for at in (1, 0)]
    for lines in (["Month,Kind,Sales", *rows], [*across, ",".join(["Tea", *map(str, UNITS)])]):
        assert values(read(lines).series[0]) == UNITS[:9].tolist()
        assert noted(read(lines), '"Forecast"', "--value all")
        assert values(read(lines, value=["all"]).series[0]) == UNITS.tolist()


def test_workings_in_rows():
    frame = (
        pd.DataFrame({"Qa": pd.Series(UNITS).rolling(2).mean(), "Qb": UNITS}).set_axis(range(2010, 2022)).T
    )
    assert list(summary(read(frame.to_csv()))) == ["Qb"]


@pytest.mark.parametrize("headings", ["Opened,Topic,Agent", "Date,Topic,Agent"])
def test_a_log_with_no_numbers_is_counted(headings):
    rows = [
        f"2024-03-{day + 1:02},{'abc'[at % 3]},{'xy'[at % 2]}"
        for day, count in enumerate(UNITS % 5)
        for at in range(count)
    ]
    assert summary(read([headings, *rows])) == {"Number of rows": ("2024-03-01", (UNITS % 5).tolist())}


def test_in_records_the_price_is_told_from_its_product():
    random = np.random.default_rng(1)
    frame = pd.DataFrame({"Date": np.repeat(pd.date_range("2024-01-01", periods=10), 4)})
    frame = frame.assign(Qa=random.integers(20, 90, 40), Qb=random.integers(1, 6, 40)).eval("Qc = Qa * Qb")
    by_day = frame.groupby("Date").agg({"Qc": "sum", "Qb": "sum", "Qa": "mean"})
    assert [values(one) for one in read(frame.to_csv(index=False)).series] == by_day[
        ["Qc", "Qb"]
    ].T.values.tolist()
    assert values(read(frame.to_csv(index=False), value=["all"]).series[0]) == by_day["Qa"].tolist()


def test_a_budget_is_no_series_though_variances_are_worked_out_from_it():
    budget = np.round(UNITS * 0.9 + 8, -1)
    share = (100 * (UNITS - budget) / budget).round(2)
    assert list(summary(read(monthly(Budget=budget, Actual=UNITS, Qa=UNITS - budget, Qb=share)))) == [
        "Actual"
    ]


def test_the_steps_of_holts_method():
    y = known(np.random.default_rng(4))
    rows = [(y[0], y[0], 4.0, np.nan)]
    for actual in y[1:]:
        _, level, trend, _ = rows[-1]
        new = 0.3 * actual + 0.7 * (level + trend)
        rows.append((actual, new, 0.2 * (new - level) + 0.8 * trend, level + trend))
    frame = pd.DataFrame(rows, columns=["Qa", "Qb", "Qc", "Qd"]).eval("Qe = Qd - Qa").eval("Qf = abs(Qe)")
    assert list(summary(read(monthly(**frame.round(2))))) == ["Qa"]


@pytest.mark.parametrize(("heading", "labels"), [("Currency", ["EUR", "USD"]), ("Type", ["Revenue", "Cost"])])
def test_a_label_that_names_no_series_can_still_keep_them_apart(heading, labels):
    lines = [("Ash", labels[0]), ("Elm", labels[0]), ("Oak", labels[1])]
    rows = [f"{year},{label},{name},{year % 7}" for year in range(2020, 2024) for name, label in lines]
    assert [(one.name, one.unit) for one in read([f"Year,{heading},Name,Value", *rows]).series] == lines


def test_a_total_that_nothing_names_is_marked():
    parts = {"Ash": UNITS, "Elm": UNITS[::-1], "Oak": UNITS**2 % 37}
    frame = pd.DataFrame({"World": sum(parts.values())} | parts).set_axis(range(2010, 2022)).T
    assert [one.is_total for one in read(frame.to_csv()).series] == [True, False, False, False]


def test_telephone_numbers_are_not_added_up():
    rows = [
        f"{5550171234 + at % 3},2024-03-{at // 2 + 13},{9 + at * 7 % 11}:1{at % 10},x{at}" for at in range(24)
    ]
    assert summary(read(["Qa,Date,Time,Note", *rows])) == {"Number of rows": ("2024-03-13", [2] * 12)}


def test_a_meter_read_now_and_then_is_not_added_up():
    days = pd.Timestamp("2023-01-01") + pd.to_timedelta(np.cumsum(UNITS) // 4, "D")
    meter = pd.Series(2000 + np.cumsum(UNITS), days.rename("Date"), name="Qa")
    (series,) = read(meter.to_csv(), frequency="monthly", combine="last").series
    assert (values(series), series.adds_up) == (meter.resample("MS").last().tolist(), False)


@pytest.mark.parametrize(
    ("headings", "wholes"),
    [
        (["East", "North", "West"], 1),
        (["Sales North", "Sales South"], 1),
        (["Births", "Deaths"], 2),
        (["Units", "Visitors", "Returns"], 3),
        (["Oil (t)", "Gas (m3)", "Coal (t)"], 3),
    ],
)
def test_like_columns_are_parts_of_one_whole(headings, wholes):
    series = read(monthly(**dict(zip(headings, (UNITS, UNITS[::-1], UNITS**2 % 37), strict=False)))).series
    assert (len(series), len({one.measure for one in series})) == (len(headings), wholes)
    assert all(bool(one.keys) == (wholes == 1) for one in series)


def warnings(reading):
    return [note.text for note in reading.notes if note.weight == Weight.WARNING]


def test_the_parts_of_a_total_that_nothing_names_are_told():
    columns = {"East": UNITS, "North": UNITS[::-1], "West": UNITS**2 % 37}
    assert asked(read(monthly(**columns)))[0].startswith('"East", "North" and "West" are added up')
    assert not asked(read(monthly(**columns, Total=sum(columns.values()))))


def test_the_lines_of_a_plan_that_grows_steadily_are_no_averages_of_each_other():
    revenue = (1e6 * 1.3 ** np.arange(9)).round(2)
    reading = read(monthly(Revenue=revenue, Qa=0.6 * revenue, Qb=0.6 * revenue - 12_000))
    assert list(summary(reading)) == ["Revenue", "Qa", "Qb"]


def test_units_at_a_price_of_a_thousand_are_no_rounded_copy():
    assert set(summary(read(monthly(Qa=UNITS * 1000, Qb=UNITS)))) == {"Qa", "Qb"}


@pytest.mark.parametrize("seed", range(3))
def test_a_flag_shows_that_small_fractions_are_drivers_too(seed):
    y = 20 * known(random := np.random.default_rng(seed))
    others = [OTHERS[kind](len(y), random) for kind in ("flag", "temperature", "price")]
    text, heading = table([y, *others], random)
    assert list(summary(read(text))) == [heading]


def test_a_plan_beside_one_column_of_any_name():
    assert list(summary(read(monthly(Plan=np.repeat([40, 50, 60], 4), Qa=UNITS)))) == ["Qa"]


def test_the_days_of_a_month_and_a_steady_reading_are_drivers():
    days = pd.period_range("2021-01", periods=12, freq="M").days_in_month
    assert list(summary(read(monthly(Qa=days, Qb=230 + PRICES[::-1], Usage=UNITS / 10)))) == ["Usage"]


def records(**columns):
    """Four rows a day."""
    frame = pd.DataFrame(columns)
    return frame.assign(Date=pd.Timestamp("2024-01-01") + pd.to_timedelta(frame.index // 4, "D"))


def by_day(column):
    return pytest.approx(np.reshape(column, (-1, 4)).sum(axis=1).tolist())


def test_the_readings_of_many_meters_are_not_added_up():
    random = np.random.default_rng(0)
    before, used = random.integers(900, 14_000, 40), random.integers(3, 70, 40)
    (series,) = read(records(Qa=before, Qb=before + used, Usage=used).to_csv(index=False)).series
    assert values(series) == by_day(used)


def test_a_price_is_told_from_its_product_less_a_discount():
    random = np.random.default_rng(0)
    price, count, off = random.integers(9, 99, 40) + 0.9, random.integers(1, 9, 40), random.choice(3, 40) / 10
    paid = (price * count * (1 - off)).round(2)
    series = read(records(Qa=price, Qb=count, Qc=off, Qd=paid).to_csv(index=False)).series
    assert [values(one) for one in series] == [by_day(paid), by_day(count)]


def test_a_share_of_an_amount_is_an_amount_unless_its_cells_say_otherwise():
    amount = np.random.default_rng(0).integers(5, 90, 40) * 20
    frame = records(**{"Invoice": [f"x{at}" for at in range(40)], "Qa 5%": amount // 20, "Amount": amount})
    assert values(read(frame.to_csv(index=False)).series[1]) == by_day(amount / 20)
    reading = read(frame.assign(**{"Qa 5%": frame["Qa 5%"].astype(str) + "%"}).to_csv(index=False))
    assert '"Qa 5%" have percent signs' in warnings(reading)[0]


@pytest.mark.parametrize("seed", range(3))
def test_a_log_in_any_language_is_counted(seed):
    random = np.random.default_rng(seed)
    frame = records(
        Qa=random.choice(list("xyz"), 60), Qb=random.integers(6e8, 7e8, 60), Qc=random.integers(20, 900, 60)
    )
    frame["Date"] += pd.to_timedelta(random.integers(30_000, 60_000, 60), "s")
    reading = read(frame.to_csv(index=False))
    assert summary(reading) == {"Number of rows": ("2024-01-01", [4] * 15)}
    assert reading.questions[0].others[0].flags == ["--value", "Qc"]


def test_a_day_with_no_order_for_a_product_is_zero():
    rows = [f"2024-03-{at // 2 + 1:02},{'uvwxy'[at % 5]},{'abc'[at % 3]},{at + 5}" for at in range(30)]
    first = read(["Date,Customer,Product,Qa", *rows]).series[0]
    assert values(first)[:6] == [5, 8, 0, 11, 14, 0]


def test_numbered_rows_that_are_sorted_by_their_amount_are_a_warning():
    days = pd.Timestamp("2020-01-01") + pd.to_timedelta(UNITS**3 % 1009, "D")
    frame = pd.DataFrame({"Deal": [f"x{at}" for at in UNITS], "Date": days, "Sales": np.sort(UNITS)[::-1]})
    assert "may be a ranking" in warnings(read(frame.to_csv(index=False)))[0]


def test_the_totals_of_accounts_are_known_by_their_result():
    a, b, c, d = 9 * UNITS, UNITS[::-1], UNITS**2 % 37, UNITS**2 % 53
    lines = {"Qa": a, "Qb": b, "Summe Qx": a + b, "Qc": c, "Qd": d, "Summe Qy": c + d, "Qe": a + b - c - d}
    series = read(pd.DataFrame(lines).set_axis(range(2010, 2022)).T.to_csv()).series
    assert [one.name for one in series if one.is_total] == ["Summe Qx", "Summe Qy"]
    assert (series[0].name, len({one.measure for one in series})) == ("Summe Qx", 7)


def test_accounts_with_negative_costs():
    a, b, c, d = 9 * UNITS, UNITS[::-1], -(UNITS**2 % 37), -(UNITS**2 % 53)
    lines = {"Qa": a, "Qb": b, "Total Qx": a + b, "Qc": c, "Qd": d, "Total Qy": c + d, "Qe": a + b + c + d}
    assert set(summary(read(pd.DataFrame(lines).set_axis(range(2010, 2022)).T.to_csv()))) == set(lines)


def test_in_records_the_total_of_net_and_tax_stays():
    net = np.random.default_rng(0).integers(5, 90, 40) * 10
    first = read(records(Qa=net, Qb=net // 5, Total=net + net // 5).to_csv(index=False)).series[0]
    assert (first.name, values(first)) == ("Total", by_day(net * 1.2))


def test_an_uplift_and_a_column_full_of_blanks_are_not_forecast():
    y = known(random := np.random.default_rng(0))
    holes = pd.Series(random.integers(900, 5000, len(y))).where(random.random(len(y)) < 0.5)
    assert list(summary(read(monthly(Qa=(1.05 * y).round(), Qb=holes, Sales=y)))) == ["Sales"]


def test_rows_of_one_date_are_a_warning():
    assert "no history" in warnings(read(["Year,Sales", "2023,9", "2023,7", "2023,4"]))[0]


def test_what_adds_up_under_a_heading_that_says_little():
    (noisy,) = read(monthly(Qa=np.random.default_rng(0).gamma(30, 0.25, 40).round(2))).series
    (index,) = read(monthly(**{"Qa (2015=100)": UNITS + 60})).series
    assert (noisy.adds_up, index.adds_up) == (True, False)
