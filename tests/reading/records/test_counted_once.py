"""What stands twice among records, or counts against them, is not added."""

import datetime as dt
import random
from collections import Counter

import pytest

from tests.support.reading import answered, asked, joined, noted, read, values
from xles.reading.totals import headline

DAYS = [dt.date(2024, 1, 1) + dt.timedelta(day) for day in range(182)]


def sales(seed, count=500):
    """Date, product and amount, oldest first."""
    draw = random.Random(seed)
    days = sorted([DAYS[0], DAYS[-1], *draw.choices(DAYS, k=count - 2)])
    return [[day, draw.choice(["Leipä", "Maito", "Juusto"]), draw.randint(100, 900)] for day in days]


def monthly(rows, column=-1):
    sums = Counter()
    for row in rows:
        sums[row[0].month] += row[column]
    return pytest.approx([sums[month] for month in range(1, 7)])


def lines(heading, rows):
    return [heading, *map(joined, rows)]


def lead(reading):
    return values(headline(reading.series)[0])


def with_subtotals(rows, period, label, above=False):
    groups = {}
    for row in rows:
        groups.setdefault(period(row[0]), []).append(row)
    table = []
    for group in groups.values():
        subtotal = [group[-1][0], label, sum(row[2] for row in group if row[1] != "Päivä")]
        table += [subtotal, *group] if above else [*group, subtotal]
    return table


@pytest.mark.parametrize("above", [False, True])
@pytest.mark.parametrize("label", ["Kuukausi", ""])
@pytest.mark.parametrize("seed", range(3))
def test_dated_subtotals_are_not_added_to_their_parts(seed, label, above):
    rows = sales(seed)
    table = with_subtotals(rows, lambda day: day.month, label, above)
    reading = read(lines("Pvm,Tuote,Myynti", table), frequency="monthly")
    assert lead(reading) == monthly(rows)
    assert noted(reading, "subtotals")


def test_subtotals_of_days_within_months_both_go():
    rows = sales(1)
    table = with_subtotals(with_subtotals(rows, str, "Päivä"), lambda day: day.month, "Kuukausi")
    assert lead(read(lines("Pvm,Tuote,Myynti", table), frequency="monthly")) == monthly(rows)


def test_a_filter_does_not_let_the_subtotals_back_in():
    rows = sales(1)
    table = lines("Pvm,Tuote,Myynti", with_subtotals(rows, lambda day: day.month, "Kuukausi"))
    reading = read(table, frequency="monthly", skip=["Tuote=Maito"])
    assert lead(reading) == monthly([row for row in rows if row[1] != "Maito"])


@pytest.mark.parametrize("seed", range(25))
def test_small_quantities_that_tie_or_recur_by_chance_all_count(seed):
    draw = random.Random(seed)
    rows = [[day, "Tea", draw.randint(1, 3)] for day, _, _ in sales(seed, draw.choice([20, 60, 1500]))]
    assert lead(read(lines("Date,Product,Quantity", rows), frequency="monthly")) == monthly(rows)


@pytest.mark.parametrize("order", ["pasted", "newer first", "sorted"])
def test_the_overlap_of_two_exports_counts_once(order):
    rows = [[day, f"INV{number}", product, amount] for number, (day, product, amount) in enumerate(sales(2))]
    table = rows[300:] + rows[:400] if order == "newer first" else rows[:400] + rows[300:]
    table = lines("Date,Invoice,Product,Amount", sorted(table) if order == "sorted" else table)
    reading = read(table, frequency="monthly")
    assert lead(reading) == monthly(rows)
    assert noted(reading, "100 rows", "overlap")
    assert lead(read(table, frequency="monthly", add=True)) == monthly(rows + rows[300:400])


def test_like_records_under_other_numbers_are_no_overlap():
    twice = sales(2) + sales(2)[300:400]
    rows = [[day, f"INV{number}", product, amount] for number, (day, product, amount) in enumerate(twice)]
    assert lead(read(lines("Date,Invoice,Product,Amount", rows), frequency="monthly")) == monthly(rows)


def documents(invoice, other, sign=1):
    return [
        [day, other if number % 8 == 3 else invoice, amount * (sign if number % 8 == 3 else 1)]
        for number, (day, _, amount) in enumerate(sales(3))
    ]


def test_credit_notes_with_no_sign_are_subtracted():
    rows = documents("Invoice", "Credit Note")
    table = lines("Date,Type,Amount", rows)
    assert lead(read(table, frequency="monthly")) == monthly(documents("Invoice", "Credit Note", -1))
    invoices = [row for row in rows if row[1] == "Invoice"]
    assert lead(answered(table, "Only", frequency="monthly")) == monthly(invoices)
    assert lead(answered(table, "Every row", frequency="monthly")) == monthly(rows)


@pytest.mark.parametrize("kinds", [("Sale", "Return"), ("Invoice", "Credit Note")])
def test_returns_with_their_sign_are_netted_unasked(kinds):
    rows = documents(*kinds, sign=-1)
    reading = read(lines("Date,Type,Amount", rows), frequency="monthly")
    assert lead(reading) == monthly(rows)
    assert not asked(reading)


def test_an_unknown_kind_beside_invoices_is_asked_about():
    rows = documents("Faktura", "Dobropis")
    reading = answered(lines("Date,Type,Amount", rows), "Only", frequency="monthly")
    assert lead(reading) == monthly([row for row in rows if row[1] == "Faktura"])


@pytest.mark.parametrize("is_daily", [False, True])
def test_currencies_stay_apart_under_any_heading(is_daily):
    dated = zip(DAYS, sales(4), strict=False) if is_daily else ((row[0], row) for row in sales(4))
    rows = [[day, "HUF" if row[1] == "Maito" else "EUR", row[2]] for day, row in dated]
    reading = read(lines("Dátum,Pénznem,Összeg", rows), frequency="monthly")
    for series in reading.series:
        assert values(series) == monthly([row for row in rows if row[1] == series.name])
    assert sorted(one.name for one in reading.series) == ["EUR", "HUF"]
    assert headline(reading.series)[1] == 1
    assert not asked(reading)


def test_a_dash_beside_money_in_and_out_does_not_let_them_be_added():
    sides = {"Leipä": "支出", "Maito": "收入", "Juusto": "/"}
    rows = [[day, sides[product], amount] for day, product, amount in sales(5)]
    reading = read(lines("时间,收/支,金额", rows), frequency="monthly")
    spent = next(one for one in reading.series if one.name == "支出")
    assert values(spent) == monthly([row for row in rows if row[1] == "支出"])
    assert headline(reading.series)[1] == 1


def order_lines():
    """Date, order, state, item, quantity, price, the order's total, and the line's amount."""
    draw = random.Random(6)
    rows = []
    for number, day in enumerate(DAYS):
        items = [
            (draw.choice(["Mok", "Kom"]), draw.randint(1, 5), draw.choice([9.5, 12.25, 20])) for _ in "123"
        ]
        items = items[: draw.randint(1, 3)]
        total = sum(count * price for _, count, price in items)
        state = "Geannuleerd" if number % 7 == 3 else "Verzonden"
        rows += [[day, 1000 + number, state, *item, total, item[1] * item[2]] for item in items]
    return rows


@pytest.mark.parametrize("value", [None, ["Ordertotaal"], ["Aantal*Prijs"]])
def test_an_orders_total_is_known_by_its_lines(value):
    rows = order_lines()
    table = lines("Datum,Bestelnr,Status,Artikel,Aantal,Prijs,Ordertotaal", [row[:-1] for row in rows])
    shipped = [row for row in rows if row[2] == "Verzonden"]
    assert lead(read(table, frequency="monthly", value=value)) == monthly(shipped)
    assert lead(answered(table, "Every row", frequency="monthly", value=value)) == monthly(rows)


def test_a_price_beside_what_may_be_a_quantity_is_asked_about():
    rows = order_lines()
    table = lines("Datum,Bestelnr,Artikel,Aantal,Prijs", [row[:2] + row[3:6] for row in rows])
    assert lead(answered(table, "times", frequency="monthly")) == monthly(rows)


def test_a_quantity_may_be_forecast_beside_its_money():
    rows = order_lines()
    table = lines("Date,Quantity,Price", [[row[0], *row[4:6]] for row in rows])
    units, money = read(table, frequency="monthly", value=["Quantity", "Quantity*Price"]).series
    assert values(units) == monthly(rows, 4)
    assert values(money) == monthly(rows)


def test_a_cash_book_with_a_column_for_each_account_is_added_up_and_asked_about():
    rows = sales(7)
    spread = [
        [
            day,
            f"Text {amount}",
            *(f"{amount} €" if product == name else "" for name in ("Leipä", "Maito", "Juusto")),
        ]
        for day, product, amount in rows
    ]
    reading = read(lines("Datum,Zweck,Kasse,Volksbank,Sparkasse", spread), frequency="monthly")
    assert lead(reading) == monthly(rows)
    assert "parts of one whole" in asked(reading)[-1]


def test_the_first_deposit_of_a_new_account_is_no_balance_brought_forward():
    rows = []
    balance = 0
    for number, (day, _, amount) in enumerate(sales(8)):
        moved = amount if number % 2 == 0 else -amount
        balance += moved
        rows.append([day, f"Payee {'ABCDEFG'[number % 7]}", f"Way {'ABCDEF'[number % 6]}", balance, moved])
    assert lead(read(lines("Date,Payee,Text,Balance,Amount", rows), frequency="monthly")) == monthly(rows)


def test_the_amount_in_the_accounts_currency_is_read():
    rows = [
        [day, amount + 1, "USD" if product == "Maito" else "RUB", amount, "RUB"]
        for day, product, amount in sales(9)
    ]
    heading = "Дата,Сумма операции,Валюта операции,Сумма платежа,Валюта платежа"
    assert lead(read(lines(heading, rows), frequency="monthly")) == monthly(rows, 3)


def test_a_total_leads_the_sales_accounts_that_it_is_spread_over():
    rows = [
        [
            day,
            *((2 * amount, "") if product == "Maito" else ("", amount)),
            amount * (1 + (product == "Maito")),
        ]
        for day, product, amount in sales(10)
    ]
    reading = read(lines("Date,Sales B2B,Sales B2C,Gross Total", rows), frequency="monthly")
    assert lead(reading) == monthly(rows)


def test_entries_that_only_their_notes_tell_apart_are_records():
    rows = [
        [day, name, f"Job {(7 * number + turn) % 50}", 1.25 + (number + turn) % 7]
        for number, day in enumerate(DAYS)
        for name in ("Ann", "Bob")
        for turn in range(1 + number % 2)
    ]
    assert lead(read(lines("Date,Worker,Notes,Hours", rows), frequency="monthly")) == monthly(rows)


def test_two_dates_that_no_heading_ranks_are_asked_about():
    rows = [[day, day - dt.timedelta(1 + amount % 20), amount] for day, _, amount in sales(11)]
    random.Random(0).shuffle(rows)
    table = lines("Toimitus pvm,Maksu pvm,Amount", rows)
    assert lead(answered(table, "Toimitus", frequency="monthly")) == monthly(rows)
