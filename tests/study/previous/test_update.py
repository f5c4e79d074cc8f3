"""From month to month. A window of 1 forecasts the last value, so what was forecast is known beforehand."""

import datetime as dt
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.planning import outcomes, report, said, set_aside, shop, table, typed, yellow
from xles.periods.calendar import Calendar, Counter
from xles.periods.frequency import BUSINESS_DAILY, QUARTERLY, WEEKLY, frequency_named
from xles.reading import Series

A, B = [11, 14, 12, 17, 15, 19, 16, 21], [52, 58, 55, 51, 57, 54, 59, 53]
PLANNED = {("A", "Jul 2020"): 18, ("A", "Sep 2020"): 0, ("A", None, "Reason"): "Closing"}


def month(place):
    return dt.date(2020 + place // 12, place % 12 + 1, 1).strftime("%b %Y")


@pytest.fixture(scope="module")
def june():
    return typed(report({"A": A[:6], "B": B[:6]}, window=1, horizon=3).data, PLANNED)


@settings(max_examples=8)
@given(st.integers(0, 2**32), st.lists(st.integers(0, 4), min_size=2, max_size=3))
def test_each_period_is_scored_once_and_no_number_is_lost(seed, steps):
    random = np.random.default_rng(seed)
    values, end, data = {name: random.integers(0, 99, 20).tolist() for name in "AB"}, 4, None
    forecasts, own = {}, {}
    for step in 0, *steps:
        end += step
        data = report({name: one[:end] for name, one in values.items()}, data, window=1, horizon=3).data
        scored = [
            (name, month(at), forecasts[name, at], own.get((name, at)), values[name][at])
            for name, at in forecasts
            if at < end
        ]
        assert sorted(outcomes(data)) == sorted(scored)
        assert yellow(data) == {(name, month(at)): number for (name, at), number in own.items() if at >= end}
        assert set_aside(data) == []
        forecasts |= {(name, at): values[name][end - 1] for name in "AB" for at in range(end, end + 3)}
        name, at = str(random.choice(["A", "B"])), end + int(random.integers(3))
        own[name, at] = int(random.integers(3))
        data = typed(data, {(name, month(at)): own[name, at]})


def test_an_unfinished_period_is_not_scored_and_keeps_its_number(june):
    partial = report([shop("A", [*A[:6], 4], unfinished=True), shop("B", [*B[:6], 9], unfinished=True)], june)
    assert outcomes(partial.data) == []
    assert yellow(partial.data)["A", "Jul 2020"] == 18
    whole = report({"A": A[:7], "B": B[:7]}, partial.data)
    assert outcomes(whole.data) == [("A", "Jul 2020", 19, 18, 16), ("B", "Jul 2020", 54, None, 59)]
    assert "revised" not in said(whole)


def test_a_reason_goes_with_its_numbers(june):
    july = report(
        {"A": A[:7], "B": B[:7]}, typed(june, {("B", "Jul 2020"): 1, ("B", None, "Reason"): "Flood"})
    ).data
    assert yellow(july) == {("A", "Sep 2020"): 0, ("A", "Reason"): "Closing"}
    assert [row["Reason"] for row in table(july, "Track record", "Actual")] == ["Closing", "Flood"]


def test_a_revised_or_late_actual_corrects_the_score(june):
    august = report({"A": [*A[:6], np.nan, 21], "B": B}, june)
    assert ("A", "Jul 2020", 19, 18, None) in outcomes(august.data)
    again = report({"A": A, "B": [*B[:6], 70, 53]}, august.data)
    assert {("A", "Jul 2020", 19, 18, 16), ("B", "Jul 2020", 54, None, 70)} < set(outcomes(again.data))
    assert [row["Note"] for row in table(again.data, "Changes", "Note")] == [
        "Revised: Jul 2020 from blank to 16.0.",
        "Revised: Jul 2020 from 59.0 to 70.0.",
    ]


def test_a_renamed_series_keeps_its_plan_and_its_record(june):
    july = report({"Alpha": A[:7], "C": [1, 2, 3, 4, 5, 6, 7]}, june)
    assert yellow(july.data) == {("Alpha", "Sep 2020"): 0, ("Alpha", "Reason"): "Closing"}
    for words in '"A" is now "Alpha"', 'New: "C"', 'No longer in the data: "B"':
        assert words in said(july)
    august = report({"alpha ": [value * 1000 for value in A]}, july.data)
    assert [one[:2] for one in outcomes(august.data)] == [("alpha ", "Aug 2020"), ("alpha ", "Jul 2020")]
    assert "If the unit has changed" in said(august)


@pytest.mark.parametrize("now", [{"X": [0, 0, 5, 0, 5, 5, 0]}, {"X": A[:7], "Y": A[:7]}])
def test_a_doubtful_rename_is_not_guessed(now):
    first = report({"Spare": [0, 0, 5, 0, 5, 5], "A": A[:6]}, window=1).data
    assert "renamed" not in said(report(now, first))


def test_the_numbers_of_a_vanished_series_wait_for_its_return(june):
    july = report({"B": B[:7]}, june)
    assert {("A", "Jul 2020", 18), ("A", "Sep 2020", 0)} == set(set_aside(july.data))
    again = report({"B": B[:7]}, july.data)
    assert "No longer" not in said(again)
    august = report({"A": A, "B": B}, again.data).data
    assert yellow(august) == {("A", "Sep 2020"): 0, ("A", "Reason"): "Closing"}
    assert ("A", "Jul 2020", 19, 18, 16) in outcomes(august)
    assert set_aside(august) == []


def test_an_older_export_is_noticed_and_nothing_counts_twice(june):
    august = report({"A": A, "B": B}, june).data
    older = report({"A": A[:7], "B": B[:7]}, august)
    assert "end earlier" in said(older)
    again = report({"A": A, "B": B}, typed(older.data, {("B", "Aug 2020"): 53})).data
    assert outcomes(again) == [
        outcomes(august)[0],
        (*outcomes(august)[1][:3], 53, B[7]),
        *outcomes(august)[2:],
    ]
    assert set_aside(again) == []


def test_another_frequency_carries_nothing_and_loses_nothing(june):
    quarters = report([Series("A", np.array([37.0, 51.0]), Calendar(QUARTERLY, 200))], june)
    assert "goes by the quarter" in said(quarters)
    assert (yellow(quarters.data), outcomes(quarters.data)) == ({}, [])
    assert set_aside(quarters.data) == [("A", "Jul 2020", 18), ("A", "Sep 2020", 0)]


@pytest.mark.parametrize(
    "periods",
    [
        Counter(),
        Counter(first=1990, step=5),
        Counter(QUARTERLY, 2020 * 4, cycle=4, pattern="FY{year} Q{part}"),
        Calendar(WEEKLY, 2600, phase=4, iso_weeks=True),
        Calendar(WEEKLY, 2600, phase=4, mark=6),
        Calendar(BUSINESS_DAILY, 13_000),
        Calendar(frequency_named("15 minutes"), 1_800_000),
        Calendar(frequency_named("yearly"), -200),
    ],
)
def test_any_calendar_is_followed_when_the_export_drops_its_oldest_periods(periods):
    series, labels = Series("A", np.array(A[:6], float), periods), periods.labels(0, 9)
    first = typed(report([series], window=1, horizon=3).data, {("A", labels[6]): 1, ("A", labels[8]): 2})
    second = report(
        [replace(series, values=np.array(A[2:7], float), periods=periods.from_position(2))], first
    )
    assert outcomes(second.data) == [("A", labels[6], 19, 1, 16)]
    assert yellow(second.data) == {("A", labels[8]): 2}
    assert "revised" not in said(second)


def test_a_full_track_record_says_what_it_leaves_behind(monkeypatch):
    monkeypatch.setattr("xles.study.previous.update._SCORED", (2, 2))
    values = [10, 12, 11, 13, 12, 14, 13, 15, 14, 16]
    first = typed(report({"North": values[:6]}, window=1, horizon=4).data, {("North", "Jul 2020"): 9})
    second = report({"North": values}, first)
    assert [period for _, period, *_ in outcomes(second.data)] == ["Oct 2020", "Sep 2020", "Jul 2020"]
    assert "1 old score with no number of yours" in said(second)
