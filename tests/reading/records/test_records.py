"""Records are checked against themselves."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.reading import answered, asked, noted, read, summary, values
from xles.core.errors import XlesError
from xles.core.notes import Weight
from xles.reading.totals import headline


def movements(random, size=90):
    days = pd.Timestamp("2023-01-01") + pd.to_timedelta(np.sort(random.integers(0, 300, size)), "D")
    amounts = (random.gamma(2, 60, size) * random.choice([-1, -1, 2], size)).round(2) + 1
    return pd.DataFrame({"Date": days, "Text": [f"Shop {at % 31}" for at in range(size)], "Qa": amounts})


def by_month(frame, column):
    return pytest.approx(frame.set_index("Date")[column].resample("MS").sum().tolist())


def first(frame, **options):
    return values(
        read(frame.to_csv(index=False, float_format="%.2f"), frequency="monthly", **options).series[0]
    )


@given(
    st.integers(0, 1000),
    st.sampled_from([1, -1]),
    st.booleans(),
    st.booleans(),
    st.permutations(["Qa", "Qb"]),
)
def test_a_running_balance_shows_the_amount_and_the_rows_that_moved_money(seed, order, opens, holds, columns):
    real = movements(np.random.default_rng(seed)).assign(moved=1)
    rows = [real.iloc[:1].assign(Qa=5000.4)] * opens + [real] + [real.iloc[5::4].assign(moved=0)] * holds
    frame = pd.concat(rows).sort_values("Date", kind="stable")
    frame["Qb"] = (frame.Qa * frame.moved).cumsum() + 7000 * (not opens)
    assert first(frame[["Date", "Text", *columns]][::order]) == by_month(real, "Qa")


def test_amounts_with_no_sign_are_parted_by_the_label_that_the_balance_follows():
    frame = movements(np.random.default_rng(0))
    frame = frame.assign(
        Qb=np.where(frame.Qa > 0, "Qi", "Qo"), Qc=frame.Qa.cumsum() + 9000, Qa=frame.Qa.abs()
    )
    found = summary(read(frame.to_csv(index=False, float_format="%.2f"), frequency="monthly"))
    assert found["Qi / Qa"][1] == by_month(frame.assign(Qa=frame.Qa * (frame.Qb == "Qi")), "Qa")


@pytest.mark.parametrize("kinds", [("Order", "Sale", "Payment"), ("Qx", "Qy", "Qz")])
def test_a_deal_that_is_entered_three_times_is_not_tripled(kinds):
    deals = movements(np.random.default_rng(0)).eval("Amount = abs(Qa)").drop(columns="Qa")
    frame = pd.concat([deals.assign(Qk=kind) for kind in kinds]).sort_index(kind="stable")
    text = frame.to_csv(index=False)
    assert first(frame) == by_month(deals, "Amount")
    assert "several kinds" in asked(read(text))[0]
    assert values(headline(answered(text, "Every row", frequency="monthly").series)[0]) == by_month(
        frame, "Amount"
    )


def test_void_records_are_left_out_until_asked_for():
    frame = movements(np.random.default_rng(0)).eval("Amount = abs(Qa)").drop(columns="Qa")
    frame["Status"] = np.where(frame.index % 5 == 2, "Cancelled", "Paid")
    assert first(frame) == by_month(frame[frame.Status == "Paid"], "Amount")
    assert first(frame, add=True) == by_month(frame, "Amount")


@pytest.mark.parametrize("offset", [0, 2])
def test_a_date_of_cancellation_voids_a_record_whatever_its_state(offset):
    frame = movements(np.random.default_rng(0)).eval("Amount = abs(Qa)").drop(columns="Qa")
    frame["Status"] = np.where(frame.index % 11 == 3, "Voided", "Paid")
    frame["Cancelled at"] = (frame.Date + pd.Timedelta(days=2)).where(frame.index % 7 == offset)
    standing = by_month(frame[(frame.Status == "Paid") & frame["Cancelled at"].isna()], "Amount")
    assert first(frame) == standing
    assert first(frame, only=["Cancelled at=(blank)"]) == standing
    assert first(frame, add=True) == by_month(frame, "Amount")
    assert any('a date under "Cancelled at"' in text for text in asked(read(frame.to_csv(index=False))))


@pytest.mark.parametrize("heading", ["Movement type", "Tipo de operación", "Bewegungsart"])
def test_stock_movements_with_no_sign_are_not_added_across_their_kinds(heading):
    frame = movements(np.random.default_rng(0), 300).drop(columns="Text")
    frame[heading] = np.where(frame.Qa > 0, "Qi", "Qo")
    frame["Quantity"] = frame.pop("Qa").round()
    signed = read(frame.to_csv(index=False), frequency="monthly")
    assert values(headline(signed.series)[0]) == by_month(frame, "Quantity")
    frame["Quantity"] = frame.Quantity.abs()
    text = frame.to_csv(index=False)
    reading = read(text, frequency="monthly")
    assert headline(reading.series)[1] == 1
    assert "several kinds" in asked(reading)[0]
    issued = answered(text, 'Only "Qo"', frequency="monthly")
    assert values(issued.series[0]) == by_month(frame[frame[heading] == "Qo"], "Quantity")


def test_a_row_index_with_holes_is_no_measure():
    frame = movements(np.random.default_rng(0))
    frame.insert(0, "", np.cumsum(np.arange(90) % 3 + 1))
    assert [one.name for one in read(frame.to_csv(index=False)).series] == ["Qa"]


def test_two_orders_that_look_alike_are_two_orders():
    rows = [
        f"2024-{month:02}-{day},SO{month}{at},{month}"
        for month in range(1, 9)
        for at, day in enumerate([11, 11, 11])
    ]
    assert values(read(["Date,Order,Units", *rows]).series[0]) == [3 * month for month in range(1, 9)]


def test_a_meter_is_spread_over_its_days():
    readings = {
        "2023-01-31": 5000,
        "2023-03-11": 5390,
        "2023-03-31": 5430,
        "2023-05-20": 5580,
        "2023-08-31": 5683,
    }
    reading = read(["Date,Qa", *(f"{day},{dial}" for day, dial in readings.items())])
    used = [28 * 10, 11 * 10 + 20 * 2, 30 * 3, 20 * 3 + 11, 30, 31, 31]
    assert summary(reading) == {"Rise in Qa": ("Feb 2023", pytest.approx(used))}


def test_a_code_identifies_a_series_and_its_latest_name_labels_it():
    rows = [
        f"S{site},{'Old Mill' if (site, month < 5) == (1, True) else name},2024-{month:02},{site * month}"
        for site, name in enumerate(["Mill", "Quay", "Park"], 1)
        for month in range(1, 10)
    ]
    found = summary(read(["Qa,Qb,Month,Sales", *rows]))
    assert (list(found), found["Mill"][1]) == (["Mill", "Quay", "Park"], list(range(1, 10)))


def test_an_amount_in_one_currency_is_read_before_one_in_several():
    frame = movements(np.random.default_rng(0)).eval("Amount = abs(Qa)").drop(columns="Qa")
    frame["Currency"] = np.where(frame.index % 3, "EUR", "USD")
    frame["Local amount"], frame["Local currency"] = frame.Amount * np.where(frame.index % 3, 11, 9), "SEK"
    assert first(frame) == by_month(frame, "Local amount")


@pytest.mark.parametrize(
    ("column", "slip"), [("Amount", "see note"), ("Date", "2023-02-31"), ("Date", "2203-02-11")]
)
def test_a_slip_in_a_long_list_loses_only_its_row(column, slip):
    frame = movements(np.random.default_rng(0), 300).rename(columns={"Qa": "Amount"})
    typed = frame.astype(str)
    typed.loc[40, column] = slip
    reading = read(typed.to_csv(index=False), frequency="monthly")
    assert values(reading.series[0]) == by_month(frame.drop(40), "Amount")
    assert reading.notes[0].weight == Weight.WARNING


def test_a_general_ledger_is_not_added_across_its_accounts():
    deals = movements(np.random.default_rng(0)).eval("Qa = abs(Qa)")
    sides = (
        deals.assign(Account="Bank", Debit=deals.Qa),
        deals.assign(Account="Sales of tea", Credit=deals.Qa),
    )
    assert first(pd.concat(sides).drop(columns="Qa").sort_index(kind="stable")) == by_month(deals, "Qa")


def test_an_orders_total_on_each_of_its_lines_counts_once():
    lines = movements(np.random.default_rng(0)).eval("Amount = abs(Qa)").drop(columns="Qa")
    lines["Order"] = [f"SO-{at * 2 // 5}" for at in range(90)]
    lines["Date"] = lines.groupby("Order").Date.transform("min")
    lines["Order total"] = lines.groupby("Order").Amount.transform("sum")
    found = summary(read(lines.to_csv(index=False, float_format="%.2f"), frequency="monthly"))
    assert found["Order total"][1] == found["Amount"][1] == by_month(lines, "Amount")


def test_the_hours_of_a_time_sheet_can_be_added_up():
    frame = movements(np.random.default_rng(0)).assign(Task="Design", minutes=np.arange(90) * 37 % 300 + 5)
    frame["Duration"] = [f"{at // 60:02}:{at % 60:02}:00" for at in frame.minutes]
    frame["hours"] = frame.minutes / 60
    reading = answered(
        frame[["Date", "Text", "Task", "Duration"]].to_csv(index=False), "Duration", frequency="monthly"
    )
    assert values(reading.series[0]) == by_month(frame, "hours")


@pytest.fixture
def order_lines():
    random = np.random.default_rng(0)
    frame = movements(random).drop(columns="Qa")
    return frame.assign(Quantity=random.integers(1, 30, 90), Price=random.choice([2.5, 7.95, 12, 40], 90))


def test_quantity_times_price_is_offered_where_no_column_has_the_money(order_lines):
    text = order_lines.to_csv(index=False)
    assert first(order_lines) == by_month(order_lines, "Quantity")
    (money,) = answered(text, "times", frequency="monthly").series
    order_lines["Amount"] = order_lines.Quantity * order_lines.Price
    assert (money.name, money.adds_up) == ("Quantity × Price", True)
    assert values(money) == by_month(order_lines, "Amount")
    assert not asked(read(order_lines.to_csv(index=False)))


@pytest.mark.parametrize(
    ("named", "message"),
    [
        (["Quantity*Text"], '"Text" must hold numbers. Cell B2'),
        (["Text*Quantity"], "Cell B2"),
        (["Quantity*Cost"], "There is no column"),
        (["Quantity - Price", "Quantity"], "two roles"),
    ],
)
def test_a_product_that_cannot_be_made_is_refused(order_lines, named, message):
    with pytest.raises(XlesError, match=message):
        read(order_lines.to_csv(index=False), value=named)


def test_a_meter_read_by_hand_on_most_days_gives_its_use():
    random = np.random.default_rng(0)
    days = np.delete(np.arange(120), [9, 30, 31, 77])
    times = pd.Timestamp("2023-01-01") + pd.to_timedelta(days * 1440 + random.integers(600, 1200, 116), "min")
    use = random.uniform(1, 5, 120).round(2)
    frame = pd.DataFrame({"Date": times, "Qa": 500 + use.cumsum()[days]})
    frame.loc[len(frame)] = times[50] - pd.Timedelta("3h"), frame.Qa[50] - 0.5
    assert first(frame.sort_values("Date"))[2:] == pytest.approx([use[59:90].sum(), use[90:].sum()])


@given(st.integers(0, 1000), st.permutations(["Qa", "Qb"]))
def test_a_balance_shows_the_amount_though_the_rows_of_each_week_are_shuffled(seed, columns):
    random = np.random.default_rng(seed)
    frame = movements(random, 200).query("Qa != 0")
    frame["Qb"] = 5000 + frame.Qa.cumsum()
    frame["Date"] = frame.Date.dt.to_period("W").dt.start_time
    shuffled = frame.sample(frac=1, random_state=seed).sort_values("Date", kind="stable")
    assert first(shuffled[["Date", "Text", *columns]], by=["none"]) == by_month(frame, "Qa")


@pytest.mark.parametrize(("side", "query"), [("negative", "Qa < 0"), ("positive", "Qa > 0")])
def test_either_side_of_a_statement_can_be_read(side, query):
    frame = movements(np.random.default_rng(0))
    frame["Qb"] = 5000 + frame.Qa.cumsum()
    with_holds = pd.concat([frame, frame[5::4]]).sort_index(kind="stable")
    assert noted(read(with_holds.to_csv(index=False)), "money in less money out", f"={side}")
    assert first(with_holds, only=[f"Qa={side}"]) == by_month(frame.query(query), "Qa")


@pytest.mark.parametrize(("end", "is_unfinished"), [("2023-10-31", False), ("2023-10-20", True)])
def test_rows_that_are_filtered_out_still_show_where_the_file_ends(end, is_unfinished):
    frame = movements(np.random.default_rng(0)).query("Date < '2023-10-15'").assign(Shop="North")
    frame.loc[len(frame)] = pd.Timestamp(end), "Shop 3", 12.5, "South"
    (north,) = read(frame.to_csv(index=False), only=["Shop=North"], by=["none"], frequency="monthly").series
    assert (north.labels()[-1], north.unfinished) == ("Oct 2023", is_unfinished)


@pytest.mark.parametrize("step", ["ME", "D"])
def test_at_regular_dates_a_heading_tells_a_meter_from_growing_sales(step):
    use = np.random.default_rng(0).integers(200, 400, 24)
    frame = pd.DataFrame(
        {"Date": pd.date_range("2022-01-31", periods=24, freq=step), "Qa": 9000 + use.cumsum()}
    )
    text = frame.to_csv(index=False)
    assert values(read(text.replace("Qa", "Meter reading")).series[0]) == pytest.approx(use[1:])
    assert values(read(text.replace("Qa", "Sales")).series[0]) == frame.Qa.tolist()
