"""The Plan of hours goes by the day."""

import datetime as dt

import numpy as np
import pytest

from tests.support import planning
from xles.study.previous.record import WAITING

START = dt.datetime(2024, 3, 4)
DAY = np.array([2] * 8 + [20, 60, 90, 80, 50, 60, 70, 60, 40, 20] + [2] * 6)
CALLS = np.random.default_rng(0).poisson(np.resize(DAY, 24 * 40))
KNOWN = 24 * 28 + 12  # to noon on Monday 1 April


def calls(count, *others):
    names = ["Calls", *others]
    rows = [
        [START + dt.timedelta(hours=hour), *(int(CALLS[hour]) + 3 * more for more in range(len(names)))]
        for hour in range(count)
    ]
    return [["Time", *names], *rows]


@pytest.fixture(scope="module")
def first():
    return planning.report_on(calls(KNOWN), horizon=168).data


def shown(data, period, kind, name="Calls"):
    return planning.cell(planning.opened(data, values=True)["Plan"], name, period, kind).value


def test_a_day_is_the_sum_of_its_hours(first):
    hours = [row["Forecast"] for row in planning.table(first, "Forecasts", "Forecast")]
    assert planning.opened(first)["Plan"].max_column < 30
    assert shown(first, "2024-04-01", "Forecast") == pytest.approx(
        CALLS[KNOWN - 12 : KNOWN].sum() + sum(hours[:12])
    )
    assert shown(first, "2024-04-07", "Forecast") == pytest.approx(sum(hours[132:156]))


def test_one_day_keeps_its_hours():
    assert shown(planning.report_on(calls(KNOWN)).data, "2024-04-01 12:00", "Forecast") == pytest.approx(
        50, rel=0.2
    )


def test_a_days_number_is_carried_on_and_then_scored(first):
    data = planning.typed(first, {("Calls", "2024-04-01"): 700, ("Calls", "2024-04-03"): 900})
    data = planning.report_on(calls(KNOWN + 6), data).data
    assert planning.yellow(data) == {("Calls", "2024-04-01"): 700, ("Calls", "2024-04-03"): 900}
    data = planning.report_on(calls(KNOWN + 24), data).data
    assert planning.yellow(data) == {("Calls", "2024-04-03"): 900}
    assert not planning.set_aside(data)
    yours = [number for _, _, _, number, _ in planning.outcomes(data) if number is not None]
    assert len(yours) == 12
    assert sum(yours) + CALLS[KNOWN - 12 : KNOWN].sum() == pytest.approx(700)


def test_the_outlook_follows_a_days_number():
    how = {"add": True}
    data = planning.report_on(calls(KNOWN, "Chats"), how=how, horizon=168).data
    forecast = shown(data, "2024-04-01", "Forecast")
    data = planning.report_on(
        calls(KNOWN, "Chats"), planning.typed(data, {("Calls", "2024-04-01"): 700})
    ).data
    rows = {(row["Series"], row["Period"]): row for row in planning.table(data, "Outlook", "Outlook")}
    assert rows["Calls", "2024-04-01"]["Plan"] == pytest.approx(700)
    for name in "Calls", "Total":
        week = rows[name, "Week of 2024-04-01"]
        assert week["Plan"] == pytest.approx(week["Outlook"] + 700 - forecast)


def test_numbers_typed_by_the_hour_keep_the_plan_in_hours():
    data = planning.typed(planning.report_on(calls(KNOWN)).data, {("Calls", "2024-04-02 09:00"): 77})
    data = planning.report_on(calls(KNOWN + 6), data, horizon=168).data
    assert planning.yellow(data) == {("Calls", "2024-04-02 09:00"): 77}
    data = planning.report_on(calls(KNOWN + 30), data).data
    assert ("2024-04-02 09:00", 77) in [(period, yours) for _, period, _, yours, _ in planning.outcomes(data)]
    assert shown(data, "2024-04-03", "Forecast") == pytest.approx(DAY.sum(), rel=0.1)


def test_a_days_number_waits_while_the_plan_is_in_hours(first):
    data = planning.report_on(
        calls(KNOWN), planning.typed(first, {("Calls", "2024-04-03"): 900}), horizon=24
    ).data
    assert [row["Why it is here"] for row in planning.table(data, "Set aside", "Period")] == [WAITING]
    data = planning.report_on(calls(KNOWN), data, horizon=168).data
    assert planning.yellow(data) == {("Calls", "2024-04-03"): 900}


def test_a_plan_pasted_as_values_is_not_the_planners(first):
    pasted = {("Calls", day, "Plan"): shown(first, day, "Plan") for day in ("2024-04-01", "2024-04-02")}
    data = planning.typed(first, pasted | {("Calls", "2024-04-03", "Plan"): 900})
    assert planning.yellow(planning.report_on(calls(KNOWN), data).data) == {("Calls", "2024-04-03"): 900}
