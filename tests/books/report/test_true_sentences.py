"""A report's headlines and sentences are true of its data, and agree with its tables."""

import datetime as dt
import io

import numpy as np
import openpyxl
import pytest

import xles
from tests.support import libreoffice
from tests.support.reports import JANUARY_2020, beside, report_of, sales, text_of, under
from tests.support.totals import keyed, regions
from xles.core.findings import Finding, Kind
from xles.periods.calendar import Calendar, Counter
from xles.periods.frequency import frequency_named
from xles.reading import Series, read_file
from xles.reading.budget.figures import BudgetLine
from xles.study.budget_names import likely_meant
from xles.study.period_names import Periods

MONDAY = (dt.date(2024, 8, 5) - dt.date(1970, 1, 1)).days
HOURS = Calendar(frequency_named("hourly"), first=MONDAY * 24)
DAYS = Calendar(frequency_named("daily"), first=MONDAY)
OPEN_HOURS = np.outer([1, 1, 1, 1, 1, 1, 0], (np.arange(24) >= 8) & (np.arange(24) < 20)).ravel()


@pytest.fixture(scope="module")
def calls():
    """Ten weeks to a Wednesday at 13:00, with one day that was three times as busy."""
    values = np.random.default_rng(0).poisson(90 * np.resize(OPEN_HOURS, 168 * 10 + 62)).astype(float)
    values[24 * 29 : 24 * 30] *= 3
    return report_of(Series("Calls", values, HOURS, adds_up=True), horizon=336)


def test_closed_hours_are_named_and_are_neither_lows_nor_outliers(calls):
    cells = libreoffice.stored(calls)["Summary"]
    said = text_of(cells)
    assert "The value is 0, or nearly, from 20:00 to 08:00 and on Sundays" in said
    assert "100% below" not in said
    assert "12 unusual hours were treated as one-offs" in said
    assert cells[beside(cells, "Unusual", 1, 1)] == 12


def test_a_horizon_of_whole_weeks_is_told_in_weeks_and_the_plan_explains_its_days(calls):
    sheets = libreoffice.stored(calls)
    assert sheets["Summary"]["A4"] == "Next 2 weeks"
    assert "whole days to 2024-10-29, with what the first has had so far" in sheets["Plan"]["A2"]


def test_the_date_of_an_unusual_spell_fits_its_column(calls):
    sheet = openpyxl.load_workbook(io.BytesIO(calls))["Summary"]
    [cell] = [cell for cell in sheet["J"] if cell.value == "2024-09-03 08:00"]
    assert sheet.column_dimensions["J"].width >= len(cell.value) + 2


@pytest.mark.parametrize(
    ("count", "told"),
    [(24, "24 hours"), (48, "48 hours"), (100, "100 hours"), (168, "7 days"), (672, "4 weeks")],
)
def test_durations_of_hours(count, told):
    assert Periods(Series("Calls", np.ones(3), HOURS)).duration(count) == told


@pytest.mark.parametrize(
    ("kind", "periods", "cycle", "figures", "when"),
    [
        (Kind.CLOSED_PLACES, DAYS, [5, 5, 5, 5, 5, 0, 0], (2, 7), "on Saturdays and Sundays"),
        (Kind.CLOSED_PLACES, HOURS, [0] * 9 + [5] * 8 + [0] * 7, (16, 24), "from 17:00 to 09:00,"),
        (Kind.CLOSED_PLACES, HOURS, [0] * 9 + [5, 0, 5] + [0] * 12, (22, 24), "in 22 of every 24 hours"),
        (Kind.CLOSED_PLACES, Counter(), [5, 5, 0], (1, 3), "in 1 of every 3 periods"),
        (Kind.FIXED_PERIODS, JANUARY_2020, [0, 0, 9] + [0] * 9, (1, 12), "due each March,"),
        (Kind.FIXED_PERIODS, JANUARY_2020, [9, 0, 0], (1, 3), "each January, April, July and October"),
    ],
)
def test_places_in_a_cycle_are_named_where_they_can_be(kind, periods, cycle, figures, when):
    series = Series("Value", np.resize(np.array(cycle, float), 3 * len(cycle) + 2), periods)
    assert when in Periods(series).worded(Finding(kind, figures=figures))


def from_month(month, count):
    return Series("Sales", sales(count), JANUARY_2020.from_position(month - 1), adds_up=True)


def test_a_year_that_the_data_only_partly_cover_is_no_headline():
    series = from_month(4, 8)
    cells = libreoffice.stored(report_of(series, horizon=2))["Summary"]
    assert not {"2020", "Outlook, 2020"} & set(cells.values())
    [quarter] = under(cells, "Outlook, Q4 2020", 1)
    assert quarter == pytest.approx(series.values[-2:].sum() + under(cells, "Forecast", 1)[0])


def test_a_partial_period_that_has_to_be_shown_says_so():
    cells = libreoffice.stored(report_of(from_month(11, 1), horizon=2))["Summary"]
    assert {"Outlook, part of Q4 2020", "Part of Q4 2020"} <= set(cells.values())


def test_a_series_with_no_last_year_is_no_mover():
    new = keyed(sales(4) * 9, start=44, Region="North", Product="Mate")
    sheets = libreoffice.stored(report_of(*regions(), new))
    assert "North / Mate" not in under(sheets["Summary"], "Biggest movers", 5)
    assert "Too new to compare: North / Mate, forecast at " in text_of(sheets["Summary"])
    assert "Working sheet" not in text_of(sheets["Notes"])


@pytest.mark.parametrize("has_months_across", [False, True])
def test_a_column_that_groups_the_series_is_not_called_unused(tmp_path, has_months_across):
    products = {"Saw": "Hand", "Drill": "Hand", "Rake": "Garden", "Hose": "Garden"}
    rows = [
        f"2024-{month:02}-01,{category},{product},{month + len(product)}"
        for product, category in products.items()
        for month in range(1, 13)
    ]
    head = "Month,Category,Product,Units"
    if has_months_across:
        head = "Category,Product," + ",".join(f"2024-{month:02}" for month in range(1, 13))
        rows = [
            f"{category},{product}," + ",".join(f"{value:.0f}" for value in sales(12, seed))
            for seed, (product, category) in enumerate(products.items())
        ]
    (tmp_path / "tools.csv").write_text("\n".join([head, *rows]))
    reading = read_file(tmp_path / "tools.csv")
    assert ("Category", "Hand") in reading.series[0].keys + reading.series[-1].keys
    assert not [note for note in reading.notes if "Category" in note.text]


def test_a_misspelt_line_of_the_budget_gets_a_suggestion():
    lines = [BudgetLine(name, "", np.ones(1)) for name in ("Marketting", "Travel")]
    assert likely_meant(lines, ["Materials", "Marketing"]) == ["Marketing"]


def test_a_forecast_of_demand_that_has_ended_claims_no_weekdays():
    starts = np.arange("2020-01", "2024-02", dtype="datetime64[M]").astype("datetime64[D]")
    values = 50.0 * np.busday_count(starts[:-1], starts[1:]) + np.random.default_rng(0).normal(0, 5, 48)
    dates = starts[:-1].tolist()
    assert any("weekdays" in note for note in xles.auto_forecast(values, 3, dates=dates).notes)
    values[-8:] = 0
    assert not any("weekdays" in note for note in xles.auto_forecast(values, 3, dates=dates).notes)
