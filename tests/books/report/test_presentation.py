"""What a reader sees: totals only where they mean something, number formats, and printed pages."""

import io
import re

import numpy as np
import openpyxl
import pytest

from tests.support import libreoffice
from tests.support.reports import beside, monthly, report_of, sales, under
from tests.support.workbook_checks import problems
from xles.options import Options
from xles.periods.calendar import Calendar
from xles.periods.frequency import QUARTERLY, WEEKLY
from xles.reading import NumberStyle, ReadOptions, Series, read_grid
from xles.reporting import write_report

MONTHS = [f"2024-{month:02}-01" for month in range(1, 7)]


def wide(combine=None, **columns):
    rows = ([month, *columns.values()] for month in MONTHS)
    return read_grid([["Month", *columns], *rows], ReadOptions(combine=combine))


def long(heading, *names):
    rows = ([month, name, 100 + place] for month in MONTHS for place, name in enumerate(names))
    return read_grid([["Month", "Product", heading], *rows], ReadOptions())


def summary_of(reading, folder, sheet="Summary"):
    write_report(reading, folder / "out.xlsx", Options(alpha=0.5, horizon=2))
    return libreoffice.stored(folder / "out.xlsx")[sheet]


@pytest.mark.parametrize(
    ("reading", "totalled"),
    [
        (wide(Sales=2.5), {"Sales"}),
        (wide(Tickets=3), {"Tickets"}),
        (wide(Tickets=300.5), {"Tickets"}),
        (wide(DGS10=2.5), set()),
        (wide(Price=300), set()),
        (wide(Share="12%"), set()),
        (wide(North=2.5, South=300), {"North", "South"}),
        (wide(Close=300, Volume=900), {"Volume"}),
        (long("Price", "Tea", "Jam"), set()),
        (long("Units", "Tea", "Stock cubes"), {"Tea", "Stock cubes"}),
        (wide("Total", Price=300), {"Price"}),
        (wide("mean", People=300), set()),
    ],
)
def test_only_amounts_add_up(reading, totalled):
    assert {series.name for series in reading.series if series.adds_up} == totalled


def test_a_price_shows_its_average_in_place_of_a_total(tmp_path):
    cells = summary_of(wide(Price=300), tmp_path)
    assert "Total" not in cells.values()
    assert cells[beside(cells, "Average", 1)] == 300


def test_a_list_with_prices_compares_averages_and_totals_the_amounts(tmp_path):
    cells = summary_of(wide(Close=300, Volume=900), tmp_path, "All series")
    listed = zip(
        *(under(cells, heading, 2) for heading in ("Series", "Next 2 months", "Last 2 months")), strict=True
    )
    assert sorted(listed) == [("Close", 300, 300), ("Volume", 1800, 1800)]
    assert "are averages" in cells["A2"]
    assert problems(tmp_path / "out.xlsx") == []


def test_totals_of_like_size_share_a_format_and_a_long_warning_gets_its_lines():
    data = report_of(monthly([99] * 24, "A"), monthly([101] * 24, "B"), monthly([1], "C"), method="ses")
    sheet = openpyxl.load_workbook(io.BytesIO(data))["All series"]
    rows = {cell.value: cell.row for cell in sheet["A"]}
    assert [sheet[f"B{rows[name]}"].number_format for name in "AB"] == ["#,##0"] * 2
    assert [sheet.row_dimensions[rows[name]].height for name in "CA"] == [30, 21]


def test_money_never_shows_one_decimal_place():
    data = report_of(monthly(sales(), "Price", style=NumberStyle(4, currency="$")), alpha=0.5)
    assert openpyxl.load_workbook(io.BytesIO(data))["Forecasts"]["C2"].number_format == '"$"#,##0.00'


def test_a_chart_names_quarters_as_the_table_does():
    sheets = libreoffice.stored(report_of(Series("Sales", sales(20), Calendar(QUARTERLY, 200)), alpha=0.5))
    [first_ahead] = under(sheets["Summary"], "Quarter", 1)
    assert under(sheets["Chart data"], "Period", 21)[-1].strip() == first_ahead


@pytest.fixture(scope="module")
def pages():
    """The lines of each printed page of the Working sheet, for histories long and short."""
    books = [report_of(sales(count), method=method) for count in (24, 110) for method in ("holt", "ets")]
    found = libreoffice.printed_text(books)
    return [
        [[line.strip() for line in page.splitlines() if line.strip()] for page in book if "Working  " in page]
        for book in found
    ]


def test_every_page_names_its_sheet_and_its_number(pages):
    for book in pages:
        assert book
        assert all(re.fullmatch(r"Working +Page \d+ of \d+", lines[-1]) for lines in book)


def test_later_pages_repeat_headings_only_over_their_own_rows(pages):
    for book in pages:
        assert len(book) > 1
        for lines in book[1:]:
            assert "Lower" not in lines[0]
            assert ("Actual" in lines[0]) == any(" 202" in line[:9] for line in lines)


def test_no_block_of_the_working_is_parted_from_its_heading(pages):
    blocks = {
        "How it works": "Fit is the forecast",
        "When the report was made": "Changed since",
    }
    for book in pages:
        texts = ["\n".join(lines) for lines in book]
        for heading, last in blocks.items():
            assert [heading in text for text in texts] == [last in text for text in texts], heading


def test_a_page_with_many_warnings_still_prints_as_one():
    troubled = sales(40, gaps=range(5, 15))
    troubled[-1] = 5000
    many = report_of(
        monthly(troubled, "Troubled", unfinished=True), monthly(sales(60)), horizon=40, details=1
    )
    weekly = report_of(Series("Visits", sales(110, season=52), Calendar(WEEKLY, 2600)), alpha=0.5)
    listed, alone = libreoffice.printed_text([many, weekly])
    [summary] = [page for page in listed if "Forecast: Troubled" in page]
    assert "Take note" in summary
    assert "plus the forecast of the rest." in " ".join(summary.replace("Take note", "").split())
    assert any("The seasonal pattern" in page and "Errors over time" in page for page in alone)


def test_a_history_of_zeros_gives_sound_formulas():
    assert problems(report_of(np.zeros(30), alpha=0.5), errors=()) == []
