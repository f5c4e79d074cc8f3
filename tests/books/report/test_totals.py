"""The Totals sheet, the key columns and the Summary that opens with the whole."""

import io
import re
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest

from tests.support import libreoffice
from tests.support.reports import beside, reading_of, report_of, sales, text_of
from tests.support.totals import keyed, regions
from tests.support.workbook_checks import layout_problems, problems
from xles.core.notes import Note
from xles.options import Options
from xles.reporting import write_report


@pytest.fixture(scope="module")
def report():
    return report_of(*regions(), details=1)


def table(book, name):
    return pd.read_excel(io.BytesIO(book), name, keep_default_na=False)


def test_a_pivot_of_the_forecasts_gives_every_total(report):
    forecasts, totals = table(report, "Forecasts"), table(report, "Totals")
    assert (
        list(forecasts)
        == list(totals)
        == ["Series", "Date", "Forecast", "Lower", "Upper", "Region", "Product"]
    )
    assert len(totals) == 12 * (1 + 2 + 3)
    for row in totals.itertuples():
        wanted = {key: label for key in ("Date", "Region", "Product") if (label := getattr(row, key)) != ""}
        parts = forecasts.merge(pd.DataFrame([wanted]))
        assert row.Forecast == pytest.approx(parts.Forecast.sum())
        assert row.Lower < row.Forecast < row.Upper
    assert (totals.Upper - totals.Lower)[:12].sum() < (forecasts.Upper - forecasts.Lower).sum()


def test_the_summary_opens_with_the_whole(report):
    cells, totals = libreoffice.stored(report)["Summary"], table(report, "Totals")[:12]
    assert cells["A4"] == "Next 12 months"
    assert (
        cells["A5"] == cells[beside(cells, "Next 12 months", 10, 1)] == pytest.approx(totals.Forecast.sum())
    )
    assert totals.Lower.sum() <= cells["L5"] < cells["A5"] < cells["M5"] <= totals.Upper.sum()
    assert cells[beside(cells, "North", 4)] == sum(one.values[-12:].sum() for one in regions()[:3])
    tables = ["Region", "Product", "Biggest movers"]
    assert [value for value in cells.values() if value in tables] == tables
    assert not problems(report)
    assert not layout_problems(report)


def test_each_row_has_a_sparkline_of_its_own_history_and_forecast_that_leaves_headroom(report):
    sheet = openpyxl.load_workbook(io.BytesIO(report), data_only=True)["All series"]
    xml = zipfile.ZipFile(io.BytesIO(report)).read("xl/worksheets/sheet3.xml").decode()
    drawn = re.findall(r"<xm:f>'All series'!(\w+:\w+)</xm:f><xm:sqref>I(\d+)<", xml)
    forecasts = table(report, "Forecasts").groupby("Series").Forecast
    histories = {one.name: one.values for one in regions()}
    assert len(drawn) == 6
    for cells, row in drawn:
        name = sheet[f"A{row}"].value
        bars = [cell.value for cell in sheet[cells][0] if cell.value is not None]
        assert np.corrcoef(bars, [*histories[name][-12:], *forecasts.get_group(name)])[0, 1] > 0.999
        assert 0 < min(bars) < max(bars) < 0.8


def test_a_doubt_about_the_reading_comes_first(tmp_path):
    reading = reading_of(*regions(12))
    reading.notes.append(Note("The dates may be American."))
    write_report(reading, tmp_path / "out.xlsx", Options(method="ses", details=0))
    cells = libreoffice.stored(tmp_path / "out.xlsx")["Summary"]
    assert (cells["A4"], cells["B4"]) == ("Check first", "The dates may be American.")


def test_several_measures_get_a_column_to_pivot_by():
    series = [
        keyed(sales(12), traits={"measure": measure, "name": shop + measure}, Shop=shop)
        for measure in ("Units", "Revenue")
        for shop in "AB"
    ]
    report = report_of(*series, method="ses", horizon=1, details=0)
    assert list(table(report, "Forecasts").Measure) == ["Units", "Units", "Revenue", "Revenue"]
    assert list(table(report, "Totals").Measure) == ["Units", "Revenue"]


def test_rates_get_no_total():
    rates = [keyed(sales(12), traits={"adds_up": False}, Shop=shop) for shop in "AB"]
    cells = libreoffice.stored(report_of(*rates, details=0))
    assert "Totals" not in cells
    assert "Total" not in text_of(cells["Summary"])


def test_keys_stay_text_and_their_headings_stay_distinct():
    labels = ["=1+1", "<a&b>", " 007", "x"]
    series = [
        keyed(sales(12), traits={"name": f"S{n}"}, date=label, Kind=str(n % 2))
        for n, label in enumerate(labels)
    ]
    report = report_of(*series, method="ses", horizon=1, details=0)
    sheet = openpyxl.load_workbook(io.BytesIO(report))["Forecasts"]
    assert [cell.value for cell in sheet["F"]] == ["date 2", *labels]
    assert (sheet["F2"].data_type, sheet["F2"].quotePrefix) == ("s", True)
    assert not problems(report)


@pytest.mark.parametrize("details", [2, 12])
def test_totals_of_a_named_method_follow_a_changed_weight(details):
    series = [keyed(sales(12, seed), Region="NS"[seed % 2], Shop=str(seed)) for seed in range(12)]
    report = report_of(*series, alpha=0.3, horizon=2, details=details)
    stored = libreoffice.stored(report)
    working = next(name for name in stored if name.startswith("Working"))
    alpha = next(address for address, value in stored[working].items() if value == 0.3)
    same, changed = libreoffice.recalculate([report, libreoffice.stripped(report, {working: {alpha: 1.0}})])
    assert not libreoffice.differences(stored, same)
    first = np.array(
        [[cells["Forecasts"][f"C{row}"] for row in range(2, 26, 2)] for cells in (stored, changed)]
    )
    rise = np.diff(first.sum(axis=1))[0]
    assert abs(rise) > 1
    assert changed["Totals"]["C2"] == pytest.approx(first[1].sum())
    assert changed["Totals"]["E2"] == pytest.approx(stored["Totals"]["E2"] + rise)
    assert changed["Summary"]["A5"] == pytest.approx(2 * first[1].sum())
