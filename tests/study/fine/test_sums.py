"""A file that is finer than the step asked for gives one set of numbers."""

import datetime as dt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import accounts, planning
from xles.core.findings import Kind
from xles.options import Options, ReadOptions
from xles.reading import read_grid
from xles.study.findings import study_reading
from xles.study.outlook import outlook_of

MONDAY = dt.datetime(2023, 1, 2)
WEEK = np.array([1.3, 1.1, 1.0, 1.0, 1.2, 0.6, 0.3])


def studied(rows, frequency=None, how=None, **options):
    reading = read_grid(rows, ReadOptions(frequency=frequency, **how or {}))
    return study_reading(reading, Options(**options), 1, lambda done: None)


def table(step, **columns):
    moments = (MONDAY + step * place for place in range(len(next(iter(columns.values())))))
    return [
        ["Date", *columns],
        *map(list, zip(moments, *(map(float, one) for one in columns.values()), strict=True)),
    ]


def days(**columns):
    return table(dt.timedelta(1), **columns)


def sales(count, level=200, seed=0):
    return np.random.default_rng(seed).poisson(level * np.resize(WEEK, count))


def said(findings):
    return " ".join(note.worded() for note in findings.notes)


def test_a_call_centre_gets_one_figure_in_hours_days_and_weeks():
    day = np.array([0] * 8 + [20, 60, 90, 80, 50, 60, 70, 60, 40, 20] + [0] * 6)
    calls = np.random.default_rng(1).poisson(np.outer(np.resize(WEEK, 70), day).ravel())
    rows = table(dt.timedelta(hours=1), Calls=calls)
    totals = [
        studied(rows, frequency, horizon=horizon).studies[0].result.total
        for frequency, horizon in ((None, 672), ("daily", 28), ("weekly", 4))
    ]
    assert totals[0][0] == pytest.approx(4 * WEEK.sum() * day.sum(), rel=0.03)
    for total in totals[1:]:
        assert total[0] == pytest.approx(totals[0][0], rel=1e-9)
        assert total[1:] == pytest.approx(totals[0][1:], rel=0.01)


@settings(max_examples=10)
@given(begun=st.integers(0, 6), horizon=st.integers(1, 6), seed=st.integers(0, 99))
def test_a_week_is_what_has_happened_plus_its_days_ahead(begun, horizon, seed):
    values = sales(140 + begun, seed=seed)
    daily = studied(days(Sales=values), horizon=7 * horizon - begun).studies[0]
    weekly = studied(days(Sales=values), "weekly", horizon=horizon).studies[0]
    wanted = np.append(values[140:], daily.result.forecast).reshape(-1, 7).sum(axis=1)
    assert weekly.result.forecast == pytest.approx(wanted)
    assert weekly.values == pytest.approx(values[:140].reshape(-1, 7).sum(axis=1))
    assert values[140:].sum() <= weekly.result.lower[0] <= wanted[0] <= weekly.result.upper[0]
    assert weekly.trial.actual == pytest.approx(weekly.values[-horizon:])
    assert weekly.trial.forecast == pytest.approx(weekly.trial.actual, rel=0.15)


def months(values):
    dates = (dt.datetime(2021 + place // 12, place % 12 + 1, 1) for place in range(len(values)))
    return [["Month", "Sales"], *map(list, zip(dates, map(float, values), strict=True))]


def test_a_year_with_eleven_months_known_has_a_narrow_range():
    values = np.random.default_rng(2).normal(1000, 50, 47).round()
    findings = studied(months(values), "yearly", horizon=2)
    result = findings.studies[0].result
    assert result.forecast[0] == pytest.approx(values[36:].sum() + 1000, abs=60)
    assert 100 < result.upper[0] - result.lower[0] < 400
    assert "The months are forecast" in said(findings)
    assert not findings.entries[0].warnings


def test_months_from_days_agree_with_the_outlook_of_the_days():
    rows = days(Sales=sales(400))
    daily = studied(rows, horizon=90)
    by_month = [row for row in outlook_of(daily.studies[0], daily.plan) if row.window.step == "month"]
    monthly = studied(rows, "monthly", horizon=2).studies[0].result
    wanted = np.array([row.figures[2:5] for row in by_month[:2]]).T
    assert np.array([monthly.forecast, monthly.lower, monthly.upper]) == pytest.approx(wanted, abs=1)


def test_the_outlook_of_weeks_counts_the_days_of_each_month():
    values = sales(108)  # to Wednesday 19 April
    findings = studied(days(Sales=values), "weekly")
    rows = {row.window.label: row.figures for row in outlook_of(findings.studies[0], findings.plan)}
    assert rows["Feb 2023"].actual == values[30:58].sum()
    assert rows["Apr 2023"].actual == values[89:].sum()


def test_totals_are_the_sums_of_their_parts_and_of_their_days():
    rows = days(North=sales(143), South=sales(143, 80, 1), West=sales(143, 40, 2))
    weekly = studied(rows, "weekly", {"add": True}, horizon=3)
    daily = studied(rows, None, {"add": True}, horizon=18)
    total = weekly.totals[0].study
    assert total.result.forecast == pytest.approx(sum(study.result.forecast for study in weekly.studies))
    assert total.values == pytest.approx(sum(study.values for study in weekly.studies))
    assert total.result.forecast[1] == pytest.approx(daily.totals[0].study.result.forecast[4:11].sum())
    assert total.trial.forecast == pytest.approx(sum(study.trial.forecast for study in weekly.studies))


def test_a_shop_whose_last_days_are_not_in_stays_in_the_total():
    rows = days(North=sales(143), South=sales(143, seed=1), West=sales(143, seed=2))
    rows[-1][2] = rows[-2][2] = None
    findings = studied(rows, "weekly", {"add": True})
    assert findings.totals[0].parts == ("North", "South", "West")
    assert findings.totals[0].study.result.forecast[0] == pytest.approx(600 * WEEK.sum(), rel=0.04)


def test_a_period_said_to_be_complete_has_nothing_to_come():
    findings = studied(months(np.arange(1000, 1047)), "quarterly", {"complete": True})
    study = findings.studies[0]
    assert study.result.forecast[0] == pytest.approx(1048 + 1049 + 1050, rel=0.01)
    year = next(row for row in outlook_of(study, findings.plan) if row.window.step == "year")
    assert year.figures.forecast == pytest.approx(study.result.forecast[:4].sum())


def test_a_statement_adds_up_by_the_quarter():
    findings = studied(accounts.across(accounts.lines()), "quarterly")
    worked_out = [study for study in findings.studies if study.calculation]
    assert worked_out and all(study.fine for study in findings.studies)
    for study in worked_out:
        figures = [term.result.forecast[: study.horizon] for term, _ in study.calculation.terms]
        wanted = figures[0] / figures[1] if study.ratio else study.calculation.factors @ np.array(figures)
        assert study.result.forecast == pytest.approx(wanted)


def test_a_price_is_averaged():
    prices = (5 + np.random.default_rng(3).normal(0, 0.1, 143)).round(2)
    study = studied(days(Price=prices), "weekly").studies[0]
    assert study.fine
    assert study.result.forecast == pytest.approx(5, abs=0.15)


def test_a_finding_names_its_day():
    values = sales(140)
    values[100] *= 9
    findings = studied(days(Sales=values), "weekly")
    assert Kind.OUTLIER in [one.kind for one in findings.studies[0].findings]
    assert "The value in 2023-04-12 is far out of line" in said(findings)


def test_a_driver_acts_on_its_own_days():
    promotion = np.append(np.random.default_rng(4).random(210) < 0.15, [0] * 7 + [1] * 3 + [0] * 4)
    values = np.random.default_rng(5).poisson(200 * (1 + promotion))
    rows = days(Sales=values, Promotion=promotion)
    for row in rows[211:]:
        row[1] = None
    study = studied(rows, "weekly", {"value": ["Sales"], "driver": ["Promotion"]}).studies[0]
    assert study.result.forecast == pytest.approx([1400, 2000], rel=0.04)


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"max": ["1300"]}, "are for whole weeks"),
        ({"season": 4}, "counts weeks"),
        ({"horizon": 52}, "so far ahead"),
    ],
)
def test_what_is_said_of_weeks_keeps_to_weeks(options, reason):
    findings = studied(days(Sales=sales(140)), "weekly", **options)
    assert findings.studies[0].fine is None
    assert reason in said(findings)
    assert findings.studies[0].result.forecast == pytest.approx(1300, rel=0.05)


def test_a_named_method_keeps_its_numbers():
    values = sales(143)
    study = studied(days(Sales=values), "weekly", window=2).studies[0]
    assert study.result.forecast == pytest.approx(values[126:140].sum() / 2)


def test_sparse_days_are_forecast_as_sums():
    values = 10 * (np.random.default_rng(6).random(420) < 0.2)
    findings = studied(days(Units=values), "weekly")
    assert findings.studies[0].fine is None
    assert "too many of those are 0" in said(findings)


def test_a_month_forecast_as_a_sum_holds_what_has_happened():
    """Rent is paid on the 1st, and sales come evenly. The last month, of 30 days, has had 10 at double."""
    dates = [MONDAY + dt.timedelta(day) for day in range(-1, 830)]
    rent = [3000 * (date.day == 1) for date in dates]
    values = np.append(np.full(len(dates) - 10, 100), np.full(10, 200))
    findings = studied(
        [["Date", "Rent", "Sales"], *map(list, zip(dates, rent, values.tolist(), strict=True))],
        "monthly",
        {"add": True},
    )
    by_name = {study.name: study for study in findings.studies}
    assert by_name["Sales"].fine is None
    assert by_name["Sales"].result.forecast[0] == pytest.approx(2000 + 2000, rel=0.03)
    assert by_name["Rent"].result.forecast[0] == pytest.approx(3000, rel=0.08)
    total = findings.totals[0].study
    assert total.result.forecast == pytest.approx(sum(study.result.forecast for study in findings.studies))
    assert total.result.lower[0] >= 5000
    year = next(row for row in outlook_of(total, findings.plan) if row.window.label == "2025")
    assert year.figures.actual == 4 * 3000 + 90 * 100 + 2000


def test_next_week_scores_the_week_that_was_unfinished():
    values = sales(150)
    how = {"frequency": "weekly"}
    first = planning.report_on(days(Sales=values[:143]), how=how, horizon=3)
    [running, *_] = planning.table(first.data, "Forecasts", "Forecast")
    assert running["Forecast"] == pytest.approx(values[140:143].sum() + 200 * WEEK[3:].sum(), rel=0.05)
    typed = planning.typed(first.data, {("Sales", "2023-05-22"): 1234, ("Sales", "2023-05-29"): 1500})
    second = planning.report_on(days(Sales=values), typed)
    [outcome] = planning.outcomes(second.data)
    assert outcome == ("Sales", "2023-05-22", pytest.approx(running["Forecast"]), 1234, values[140:147].sum())
    assert planning.yellow(second.data) == {("Sales", "2023-05-29"): 1500}
