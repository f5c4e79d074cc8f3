import datetime as dt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.catalogue import demand, export, said, studied
from tests.support.reports import monthly
from xles.study import fitting
from xles.study.catalogue.prices import recent_price

RISEN = np.where(np.arange(36) < 34, 10.0, 12.0)
ERRATIC = np.random.default_rng(1).uniform(2, 20, 36)
ITEMS = {
    "A": ("Tools", demand(300), 7.5),
    "B": ("Tools", demand(200, seed=1), RISEN),
    "C": ("Paint", demand(100, seed=2), ERRATIC),
    "D": ("Paint", demand(50, seed=3), 2.0),
}


def test_revenue_is_units_at_the_recent_price_and_is_not_fitted(monkeypatch):
    fitted = []
    run = fitting.forecast_series

    def watched(plan, series, *others):
        fitted.extend(one.name for one in series if not np.isclose(one.values[-1], 0))
        return run(plan, series, *others)

    monkeypatch.setattr(fitting, "forecast_series", watched)
    findings, by_name = studied(export(ITEMS))
    for item, price in ("A", 7.5), ("B", 12), ("D", 2):
        units = by_name[f"{item} / Units"].result
        revenue = by_name[f"{item} / Revenue"].result
        assert revenue.forecast == pytest.approx(price * units.forecast)
        assert revenue.upper == pytest.approx(price * units.upper)
        assert revenue.total == pytest.approx(price * np.array(units.total))
    assert "B / Revenue" not in fitted and "C / Revenue" in fitted
    assert by_name["B / Revenue"].values == pytest.approx(ITEMS["B"][1] * RISEN)
    assert by_name["Total Revenue"].values == pytest.approx(
        sum(units * price for _, units, price in ITEMS.values()), abs=0.01
    )
    parts = sum(by_name[f"{item} / Revenue"].result.forecast for item in ITEMS)
    assert by_name["Total Revenue"].result.forecast == pytest.approx(parts)
    assert 'The price behind "C / Revenue" is too unsteady' in said(findings)
    assert findings.extent == "4 items"


def test_the_planners_price_overrules_the_tables_and_that_the_recent_one():
    findings, by_name = studied(
        export(ITEMS),
        {"item": "a", "price": 9.0},
        {"item": "B", "price": "none"},
        item_table="SKU,Price\nA,8\nB,20\nC,11\nD,24\n",
    )
    for item, price in {"A": 9, "B": 12, "C": 11, "D": 24}.items():
        units = by_name[f"{item} / Units"].result.forecast
        assert by_name[f"{item} / Revenue"].result.forecast == pytest.approx(price * units)
    assert '"D" is valued at your price of 24.00, but lately sold at 2.00' in said(findings)


def test_revenue_follows_a_limit_on_units():
    _, by_name = studied(export(ITEMS), max=["Units=150"])
    assert by_name["A / Revenue"].result.forecast == pytest.approx([150 * 7.5] * 12)


@pytest.mark.parametrize("options", [{"separate": True}, {"method": "ses"}])
def test_series_that_are_forecast_alone_are_not_valued(options):
    findings, _ = studied(export(ITEMS), **options)
    assert findings.catalogue is None
    findings, _ = studied(export(ITEMS), {"item": "A", "price": 9.0}, **options)
    assert "your prices do not change it" in said(findings)


@pytest.mark.parametrize("step", ["day", "month"])
def test_an_unfinished_month_keeps_its_takings_and_values_the_rest(step):
    rows = [["Date", "SKU", "Units", "Revenue"]]
    random = np.random.default_rng(0)
    for day in range(0, 745, 1 if step == "day" else 3):
        for name in "AB":
            units = int(random.poisson(30))
            rows.append([dt.date(2024, 1, 1) + dt.timedelta(day), name, units, 5 * units])
    typed = {"item": "A", "price": 6.0}
    _, by_name = studied(rows, typed, how={"frequency": "monthly"}, horizon=3)
    units = by_name["A / Units"]
    sold = sum(row[2] for row in rows[1:] if row[1] == "A" and row[0].year == 2026)
    expected = 6 * units.result.forecast - [sold, 0, 0]
    assert units.so_far == sold
    assert by_name["A / Revenue"].result.forecast == pytest.approx(expected)


@given(st.lists(st.integers(0, 500), min_size=1, max_size=30).filter(any), st.floats(0.01, 1e5))
def test_one_list_price_is_found_in_any_sales(units, price):
    recent = recent_price(monthly(units), monthly(np.array(units) * price))
    assert recent.is_steady
    assert recent.price == pytest.approx(price)
