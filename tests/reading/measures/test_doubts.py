"""A choice on weak evidence is a question, and one on good evidence is none."""

import io

import numpy as np
import pandas as pd
import pytest

from tests.reading.measures.test_measures import UNITS, by_day, known, monthly, records
from tests.support.reading import answered, asked, noted, read, summary, values
from xles.core.errors import XlesError

TOWNS = ["Ash", "Elm", "Oak", "Yew", "Fir", "Box", "Bay", "Fig", "Lime", "Pine", "Plum", "Teak"]


@pytest.mark.parametrize("seed", range(4))
def test_weather_in_whole_numbers_is_not_forecast(seed):
    y = 3 * known(random := np.random.default_rng(seed))
    columns = {"Qa": random.integers(40, 90, len(y)), "Sales": y, "Qb": random.poisson(6, len(y))}
    alone, priced = read(monthly(**columns)), read(monthly(**columns, Price=random.uniform(2, 3, len(y))))
    assert list(summary(alone)) == list(summary(priced)) == ["Sales"]
    assert noted(alone, 'drivers: "Qa" and "Qb"', "--value")
    assert not asked(priced)


@pytest.mark.parametrize(("heading", "warned"), [("Qa", True), ("Complaints", False)])
def test_a_large_column_that_goes_its_own_way_stays(heading, warned):
    reading = read(monthly(**{"Sales": UNITS * 9, heading: UNITS**2 % 370}))
    assert list(summary(reading)) == ["Sales", heading]
    assert noted(reading, "may be drivers") == warned


def test_a_plan_under_any_heading():
    y = known(random := np.random.default_rng(0))
    smooth = monthly(Qa=(y.mean() + 3 * (y.index - len(y) / 2)).to_numpy().round(), Qb=y)
    assert list(summary(read(smooth))) == ["Qa", "Qb"]
    assert list(summary(answered(smooth, "Qb"))) == ["Qb"]
    rough = read(monthly(Qa=y, Qb=(y * random.normal(1, 0.05, len(y))).round()))
    assert "may be a plan" in asked(rough)[0]


def test_the_durations_of_a_log_are_no_amounts():
    random = np.random.default_rng(0)
    frame = records(Ticket=np.arange(60) + 500, Note="done", **{"Qa (min)": random.gamma(2, 3, 60).round(1)})
    reading = read(frame.to_csv(index=False))
    assert summary(reading) == {"Number of rows": ("2024-01-01", [4] * 15)}
    assert reading.questions[0].others[0].flags == ["--value", "Qa (min)"]


def test_a_large_column_left_out_beside_a_tax_is_asked_about():
    random = np.random.default_rng(0)
    tax = random.integers(1, 30, 40)
    reading = read(records(Qa=random.integers(900, 1100, 40), Tax=tax).to_csv(index=False))
    assert values(reading.series[0]) == by_day(tax)
    assert reading.questions[0].others[0].flags == ["--value", "Qa"]


def test_records_split_by_an_unknown_column_are_noted():
    frame = records(Qa=list("xyyxxxyx" * 5), Sales=np.arange(40) ** 2 % 97)
    assert noted(read(frame.to_csv(index=False)), 'split by "Qa"')
    assert not noted(read(frame.rename(columns={"Qa": "Region"}).to_csv(index=False)), "split by")


SCATTERED = pd.Timestamp("1990-01-01") + pd.to_timedelta(UNITS**3 % 9001, "D")


@pytest.mark.parametrize("dates", [SCATTERED, ["2023-12-31"] * 12])
@pytest.mark.parametrize("sales", [UNITS, np.sort(UNITS)[::-1]])
def test_a_list_of_things_is_refused_until_its_dates_are_named(dates, sales):
    text = pd.DataFrame({"Shop": TOWNS, "Opened": dates, "Sales": sales}).to_csv(index=False)
    with pytest.raises(XlesError, match=r'"Ash".*--date'):
        read(text)
    assert sum(np.nansum(one.values) for one in read(text, date=["Opened"]).series) == UNITS.sum()


def test_years_sorted_by_their_figure_are_still_a_history():
    frame = pd.DataFrame({"Host": TOWNS, "Year": range(2010, 2022), "Visitors": UNITS})
    (series,) = read(frame.sort_values("Visitors", ascending=False).to_csv(index=False)).series
    assert values(series) == UNITS.tolist()


@pytest.mark.parametrize("sign", [1, -1])
def test_accounts_with_no_result_and_a_line_named_like_its_total(sign):
    a, b, c, d = 9 * UNITS, UNITS[::-1], sign * (UNITS**2 % 37), sign * (UNITS**2 % 53)
    lines = {"Produits": a, "Qb": b, "Total produits": a + b, "Qc": c, "Qd": d, "Total charges": c + d}
    reading = read(pd.DataFrame(lines).set_axis(range(2010, 2022)).T.to_csv())
    assert [one.name for one in reading.series if one.is_total] == ["Total produits", "Total charges"]
    assert ["May they be added?" in text for text in asked(reading)] == [True]


@pytest.mark.parametrize(("figures", "warned"), [(UNITS, False), (UNITS[::-1] + 1, True)])
def test_another_sheet_with_a_history_of_its_own_is_asked_about(figures, warned):
    months = pd.period_range("2021-01", periods=12, freq="M").astype(str)
    with pd.ExcelWriter(data := io.BytesIO(), engine="xlsxwriter") as book:
        pd.DataFrame({"Month": months, "Qa": UNITS}).to_excel(book, sheet_name="One", index=False)
        pd.DataFrame({"Period": months, "Qb": figures}).to_excel(book, sheet_name="Two", index=False)
    assert ['"Two"' in text for text in asked(read(data.getvalue()))] == [True] * warned


def test_sparse_rows_under_an_unknown_heading_are_records_if_some_share_a_period():
    random = np.random.default_rng(0)
    months = pd.period_range("2021-01", periods=30, freq="M").astype(str)
    choices = {"Qa": TOWNS[:4], "Qb": TOWNS[5:], "Month": months, "Qc": range(50, 2500)}
    frame = pd.DataFrame({heading: random.choice(among, 130) for heading, among in choices.items()})
    (series,) = read(frame.to_csv(index=False)).series
    assert values(series) == frame.groupby("Month")["Qc"].sum().reindex(months, fill_value=0).tolist()
    once = frame.drop_duplicates(["Qa", "Qb", "Month"]).to_csv(index=False)
    assert any("missing figure" in text for text in asked(read(once)))
    assert not any("missing figure" in text for text in asked(read(once, gaps="zero")))


@pytest.mark.parametrize(("swing", "warned"), [(0.3, False), (5, True)])
def test_a_rate_that_moves_fast_may_be_an_amount(swing, warned):
    figures = (9 + swing * np.sin(np.arange(40) / 3)).round(2)
    reading = read(pd.DataFrame({"Qa": figures}, pd.date_range("2024-01-01", periods=40)).to_csv())
    assert ["gets no total" in text for text in asked(reading)] == [True] * warned


def orders(**columns):
    days = pd.Timestamp("2023-01-01") + pd.to_timedelta(np.arange(120) * 7 // 3 // 4 * 4, "D")
    frame = pd.DataFrame({"Date": days, "Customer": [f"Firm {at % 47}" for at in range(120)], **columns})
    return frame.sample(frac=0.8, random_state=0).sort_index().to_csv(index=False, float_format="%.2f")


def test_totals_that_do_not_go_together_are_asked_about():
    goods, freight = np.random.default_rng(0).gamma(2, [[900], [40]], (2, 120))
    assert "may be the amount" in asked(read(orders(**{"Total goods": goods, "Total carriage": freight})))[0]
    assert not asked(read(orders(**{"Total goods": goods, "Total due": goods * 1.2})))


def test_sales_after_their_discounts_lead_the_gross_ones():
    gross, discounts = np.random.default_rng(0).gamma(9, [[90], [4]], (2, 120)).round(2)
    text = orders(**{"Gross sales": gross, "Discounts": discounts, "Net sales": gross - discounts})
    assert read(text).series[0].name == "Net sales"


def test_a_net_amount_that_is_mostly_the_gross_one_is_no_balance():
    gross = np.random.default_rng(0).gamma(9, 90, 120).round(2)
    net = np.where(np.arange(120) % 12, gross, 0)
    reading = read(orders(**{"Gross sales": gross, "Net sales": net}))
    assert [(one.name, one.adds_up) for one in reading.series] == [("Net sales", True), ("Gross sales", True)]


def test_a_revised_total_for_the_year_to_date_is_passed_over():
    random = np.random.default_rng(0)
    months = random.uniform(300, 400, (3, 12)).round(1)
    revised = (months * random.uniform(0.96, 1.04, (3, 12))).cumsum(axis=1).round(1)
    index = pd.period_range("2021-01", periods=36, freq="M", name="Month")
    frame = pd.DataFrame({"Qa": revised.ravel(), "Qb": months.ravel()}, index)
    assert list(summary(read(frame.to_csv()))) == ["Qb"]
