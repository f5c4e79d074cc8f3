"""The Summary: one page, with the total against a year before, the outlook, and what to look at first."""

import io

import numpy as np
import openpyxl
import pytest

from tests.support import libreoffice
from tests.support.reports import beside, monthly, reading_of, report_of, sales, text_of, under
from tests.support.totals import keyed
from tests.support.workbook_checks import layout_problems, problems
from xles.core.notes import Note
from xles.options import Options, ReadOptions
from xles.periods.calendar import Calendar
from xles.periods.frequency import frequency_named
from xles.reading import Series, read_file
from xles.reporting import write_report
from xles.study import fitting


def test_the_headline_is_the_total_against_the_same_months_last_year():
    values = sales(45)
    sheets = libreoffice.stored(report_of(values, horizon=2))
    cells = sheets["Summary"]
    total = sum(under(sheets["Forecasts"], "Forecast", 2))
    assert under(cells, "Next 2 months", 1) == pytest.approx([total])
    assert under(cells, "Change", 3) == [
        pytest.approx(total / values[33:35].sum() - 1),
        None,
        "on a year before",
    ]
    assert cells[beside(cells, "2023", 1)] == pytest.approx(values[36:].sum())
    [year] = under(cells, "Outlook, 2023", 1)
    assert year == cells[beside(cells, "2023", 3)] == sheets["Outlook"]["G6"]


def test_a_series_is_fitted_once_for_the_forecast_and_once_for_the_test(monkeypatch):
    lengths = []
    forecast = fitting.auto_forecast

    def counting(series, *rest):
        lengths.extend(map(len, series))
        return forecast(series, *rest)

    monkeypatch.setattr(fitting, "auto_forecast", counting)
    sheets = libreoffice.stored(report_of(sales(60)))
    assert lengths == [60, 48]
    evidence = sheets["Evidence"]
    [miss] = under(sheets["Summary"], "Average miss", 1)
    assert evidence[beside(evidence, "This method (Automatic)", 5)] == pytest.approx(miss)


def test_many_series_print_one_page_with_few_warnings_and_no_flag(tmp_path):
    stopped = np.arange(36) < 28
    series = [
        keyed(sales(36, item) * (1 + item) * (stopped if item % 8 == 7 else 1), Item=f"No {item}")
        for item in range(64)
    ]
    reading = reading_of(*series)
    reading.notes.append(Note("The dates may be American.", "Use {day_first}."))
    path = tmp_path / "out.xlsx"
    write_report(reading, path, Options())
    cells = libreoffice.stored(path)["Summary"]
    assert under(cells, "Look at these first", 5) == [f"No {item}" for item in (63, 55, 47, 39, 31)]
    assert "--" not in text_of(cells)
    [pages] = libreoffice.printed_text([path])
    assert pages[0].lstrip().startswith("Forecast: 64 series")
    assert "Pick a series" in pages[1]
    assert sum("Rows 1 to" in page for page in pages) >= 2
    assert len(pages) < 15


def test_hours_are_charted_by_the_day_and_for_a_week_and_a_spike_is_in_a_table():
    hours = np.arange(24 * 35)
    values = (100 + 60 * np.sin(hours * np.pi / 12)) * np.random.default_rng(0).normal(1, 0.02, len(hours))
    values[24 * 20 + 5] *= 3
    series = Series("Calls", values, Calendar(frequency_named("hourly"), 24 * 20_003), adds_up=True)
    report = report_of(series, horizon=48)
    sheets = libreoffice.stored(report)
    data = sheets["Chart data"]
    days = [data[beside(data, "Days: Calls", 1, row)] for row in range(2, 37)]
    assert days == pytest.approx(values.reshape(35, 24).sum(axis=1))
    assert data[beside(data, "Days: Calls", 2, 37)] == pytest.approx(
        sum(under(sheets["Forecasts"], "Forecast", 24))
    )
    assert sum(value is not None for value in under(data, "Forecast: Calls", 170)) == 1 + 168
    assert len(openpyxl.load_workbook(io.BytesIO(report))["Summary"]._charts) == 2
    assert under(sheets["Summary"], "Unusual", 1)[0].startswith(series.labels()[24 * 20][:10])


def test_a_statement_keeps_its_lines_and_adds_up_across_and_down(tmp_path):
    revenue = sales(32).round()
    costs = (0.4 * revenue + np.random.default_rng(1).normal(0, 3, 32)).round()
    lines = {"Revenue": revenue, "Cost of sales": costs, "Gross profit": revenue - costs}
    lines["Gross margin"] = lines["Gross profit"] / revenue
    months = [date.isoformat() for date in monthly(sales(36)).dates()]
    book = openpyxl.Workbook()
    for row in ["Line", *months[:32]], *([name, *values] for name, values in lines.items()):
        book.active.append(row)
    budget = book.create_sheet("Budget")
    for row in ["Line", *months[24:]], ["Revenue", *[250] * 12], ["Cost of sales", *[100] * 12]:
        budget.append(row)
    book.save(tmp_path / "accounts.xlsx")
    path = tmp_path / "out.xlsx"
    write_report(read_file(tmp_path / "accounts.xlsx", ReadOptions(budget="Budget")), path)

    cells = libreoffice.stored(path)["Summary"]
    assert under(cells, "Line", 4) == list(lines)
    headings = "Q1 2022\nActual", "Q2 2022\nActual", "Q3 2022\nOutlook", "Q4 2022\nForecast"
    quarters = np.array([under(cells, heading, 3) for heading in headings])
    sold, spent, profit, margin = under(cells, "2022\nOutlook", 4)
    assert quarters[0, 0] == revenue[24:27].sum()
    assert quarters.sum(axis=0) == pytest.approx([sold, spent, profit])
    assert (profit, margin) == pytest.approx((sold - spent, profit / sold))
    assert under(cells, "Variance", 3) == pytest.approx([sold - 3000, 1200 - spent, profit - 1800])
    assert under(cells, "Last year", 1) == [revenue[12:24].sum()]
    assert problems(path) == layout_problems(path) == []
