"""A general ledger is read for its revenue, whatever its chart of accounts."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.reading import answered, asked, read, values


def deals(random, size=150):
    """Sales, a few of them credit notes, other income and costs."""
    days = pd.Timestamp("2023-01-01") + pd.to_timedelta(random.integers(0, 300, size), "D")
    kinds = random.choice(["sale", "note", "other", "cost"], size, p=[0.6, 0.05, 0.1, 0.25])
    return pd.DataFrame({"Date": days, "kind": kinds, "amount": random.gamma(4, 90, size).round(2)})


def ledger(frame, classes, order, is_signed=False):
    """Each deal is entered twice. A loan, larger than all the revenue, is credited once."""
    bank, loans, revenue, costs = classes
    debits = {"sale": f"{bank}200", "note": f"{revenue}010", "other": f"{bank}200", "cost": f"{costs}100"}
    credits = {"sale": f"{revenue}010", "note": f"{bank}200", "other": f"{revenue}500", "cost": f"{bank}200"}
    debits["loan"] = f"{bank}200"
    credits["loan"] = f"{loans}300"
    frame = pd.concat([frame, frame[:1].assign(kind="loan", amount=900_000.0)], ignore_index=True)
    frame["Entry no"] = frame.index * 37 + 1000
    sides = [
        frame.assign(Code=frame.kind.map(debits), Debit=frame.amount),
        frame.assign(Code=frame.kind.map(credits), Credit=frame.amount),
    ]
    rows = pd.concat(sides).sort_values([order, "Date"])
    rows["Amount"] = rows.Debit.fillna(-rows.Credit)
    amounts = ["Amount"] if is_signed else ["Debit", "Credit"]
    return rows.to_csv(index=False, columns=["Entry no", "Date", "Code", *amounts])


def monthly(frame, **signs):
    signed = frame.assign(amount=frame.amount * frame.kind.map(signs)).dropna()
    return pytest.approx(signed.set_index("Date").amount.resample("MS").sum().tolist())


@given(st.integers(0, 1000), st.permutations("123478"), st.sampled_from(["Date", "Code"]), st.booleans())
def test_revenue_is_the_class_that_is_most_credited(seed, digits, order, is_signed):
    frame = deals(np.random.default_rng(seed))
    reading = read(ledger(frame, digits[:4], order, is_signed), frequency="monthly")
    (revenue,) = reading.series
    assert values(revenue) == monthly(frame, sale=1, note=-1, other=1)
    assert "a ledger" in asked(reading)[0]


@pytest.mark.parametrize(
    ("label", "signs"), [("main revenue", {"sale": 1, "note": -1}), ("Costs", {"cost": 1})]
)
def test_the_answers_lead_to_other_accounts(label, signs):
    frame = deals(np.random.default_rng(0))
    frame.loc[frame.kind == "cost", "amount"] *= 10
    reading = answered(ledger(frame, "5176", "Date"), label, frequency="monthly")
    assert values(reading.series[0]) == monthly(frame, **signs)
    assert not any("a ledger" in text for text in asked(reading))
