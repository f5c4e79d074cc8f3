"""Whole workbooks: their sheets, their soundness, and what happens with many series and awkward ones."""

import datetime as dt
import io
import re
from dataclasses import replace

import numpy as np
import openpyxl
import pandas as pd
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.support import libreoffice, needs
from tests.support.reports import beside, monthly, reading_of, report_of, sales, spares, text_of, under
from tests.support.workbook_checks import layout_problems, problems
from xles.core.errors import XlesError
from xles.options import Options
from xles.periods.calendar import MONTH_END, Calendar, Counter
from xles.periods.frequency import BUSINESS_DAILY, MONTHLY, WEEKLY, YEARLY, frequency_named
from xles.reading import NumberStyle, Series, read_file
from xles.reporting import write_report
from xles.resources import data_folder
from xles.study import workers
from xles.study.plan import METHODS
from xles.version import __version__

LONG = "A long name that is the same for a long way, "
NAMES = [
    "=1+1",
    "O'Neil",
    "a/b",
    "a:b",
    "History",
    "notes",
    "bell\x07",
    "'",
    f"{LONG}east",
    f"{LONG}west",
    "#N/A",
]


def opened(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def assert_sound(books):
    for book, fresh in zip(books, libreoffice.recalculate(books), strict=True):
        assert problems(book, errors=()) == []
        assert layout_problems(book) == []
        assert libreoffice.differences(libreoffice.stored(book), fresh) == []
    assert not any("###" in page for pages in libreoffice.printed_text(books) for page in pages)


def reports_of(files, folder):
    paths = [folder / f"{file.stem}.xlsx" for file in files]
    for file, path in zip(files, paths, strict=True):
        write_report(read_file(file), path, Options(details=1))
    return paths


def test_one_series_has_seven_sheets_and_a_table_that_pandas_reads():
    data = report_of(sales())
    visible = [sheet.title for sheet in opened(data) if sheet.sheet_state == "visible"]
    assert visible == ["Summary", "Forecasts", "Outlook", "Plan", "Working", "Evidence", "Notes"]
    table = pd.read_excel(io.BytesIO(data), "Forecasts", engine="openpyxl")
    assert list(table) == ["Series", "Date", "Forecast", "Lower", "Upper"]
    assert list(table.Date) == list(pd.date_range("2024-01-01", periods=12, freq="MS"))
    assert ((table.Lower < table.Forecast) & (table.Forecast < table.Upper)).all()


@pytest.mark.parametrize(
    ("periods", "first"),
    [
        (Calendar(MONTHLY, first=50 * 12 + 1, day=MONTH_END), dt.datetime(2024, 2, 29)),
        (Calendar(frequency_named("hourly"), first=5), dt.datetime(1970, 1, 3, 5)),
        (Calendar(YEARLY, first=-200), "1818"),
        (Counter(), 49),
    ],
)
def test_dates_are_real_wherever_excel_has_them(periods, first):
    data = report_of(Series("Sales", sales(), periods), alpha=0.5)
    assert libreoffice.stored(data)["Forecasts"]["B2"] == first


def test_the_notes_say_where_the_report_came_from(tmp_path):
    reading = reading_of(monthly(sales()), source="north.csv")
    reading.notes.detail("Skipped row 1.")
    write_report(reading, tmp_path / "out.xlsx", Options(alpha=0.25))
    notes = text_of(libreoffice.stored(tmp_path / "out.xlsx")["Notes"])
    for words in "north.csv", "Skipped row 1.", "--alpha 0.25", "the method is ses", __version__:
        assert words in notes


def test_the_evidence_ranks_the_method_among_simple_ones():
    values = sales(72)
    cells = libreoffice.stored(report_of(values))["Evidence"]
    by_hand = np.abs(values[-12:] - values[-24:-12]).mean()
    assert cells[beside(cells, "Repeating last year (seasonal naive)", 4)] == pytest.approx(by_hand)
    misses = [cells[beside(cells, "All methods in this test, best first", 4, row)] for row in range(1, 8)]
    assert misses == sorted(misses)
    assert "This method (Automatic)" in cells.values()


@pytest.fixture(scope="module")
def awkward():
    series = [monthly(sales(30, seed), name) for seed, name in enumerate(NAMES)]
    return report_of(*series, monthly(sales(10), "Short"), method="holtwinters", details=20)


def test_names_stay_text_and_each_links_to_its_own_sheet(awkward):
    book = opened(awkward)
    stored = [name.replace("\x07", " ") for name in NAMES]
    assert [(cell.value, cell.data_type) for cell in book["Forecasts"]["A"][1::12]] == [
        (n, "s") for n in stored
    ]
    links = {cell.value: cell.hyperlink.location for cell in book["All series"]["A"] if cell.hyperlink}
    assert sorted(links) == sorted(stored)
    for name, location in links.items():
        assert book[location[1:-4].replace("''", "'")]["A1"].value == f"Forecast: {name.strip()}"


def test_a_bad_series_is_listed_first_with_its_reason(awkward):
    cells = libreoffice.stored(awkward)["All series"]
    assert under(cells, "Series", 1) == ["Short"]
    assert re.match("No forecast.*two full seasons", under(cells, "Warnings", 1)[0])
    summary = opened(awkward)["All series"]
    headings, *rows = summary[summary.auto_filter.ref]
    assert (headings[0].value, len(rows)) == ("Series", len(NAMES) + 1)


def test_the_list_of_many_follows_a_changed_weight():
    data = report_of(monthly([10, 20, 30], "A"), monthly([1, 2, 3], "B"), alpha=0.5, horizon=2, details=1)
    [changed] = libreoffice.recalculate([libreoffice.stripped(data, {"Working A": {"A5": 1}})])
    assert under(changed["All series"], "Next 2 months", 2) == [60, 4.5]
    assert under(changed["All series"], "Change", 2) == pytest.approx([30 / 25 - 1, 2.25 / 2.5 - 1])
    assert under(changed["Forecasts"], "Forecast", 4) == [30, 30, 2.25, 2.25]


def test_series_that_need_attention_come_first_and_get_the_sheets():
    data = report_of(
        monthly(sales(60), "Small"),
        monthly(sales(60) * 9, "Large"),
        monthly(sales(48), "Stopped"),
        monthly(np.append(sales(59), 2000), "Spiked"),
        details=2,
    )
    sheets = libreoffice.stored(data)
    assert under(sheets["All series"], "Series", 4) == ["Stopped", "Spiked", "Large", "Small"]
    assert under(sheets["All series"], "Warnings", 2)[0] == "Ends early, in Dec 2023"
    assert list(sheets)[-7:-3] == ["Stopped", "Working Stopped", "Spiked", "Working Spiked"]


def test_nothing_is_written_when_no_series_can_be_forecast(tmp_path):
    with pytest.raises(XlesError, match=r'"Sales" cannot be forecast.*two full seasons'):
        write_report(reading_of(monthly(sales(9))), tmp_path / "out.xlsx", Options("holtwinters"))
    assert list(tmp_path.iterdir()) == []


def test_worker_processes_give_the_same_report_and_start_only_when_asked(tmp_path, monkeypatch):
    monkeypatch.setattr(workers, "_WORTH_A_PROCESS_OTHERWISE", 1)
    reading = reading_of(*(monthly(sales(20 + seed, seed), f"S{seed}") for seed in range(6)))
    options, done = Options("holt", details=0), []
    write_report(
        reading, tmp_path / "two.xlsx", options, jobs=2, progress=lambda _, count: done.append(count)
    )
    monkeypatch.setattr(workers, "ProcessPoolExecutor", None)
    write_report(reading, tmp_path / "one.xlsx", options)
    assert libreoffice.differences(*map(libreoffice.stored, sorted(tmp_path.iterdir()))) == []
    assert sum(done) == 6
    assert max(done) < 6


def test_awkward_reports_are_sound(awkward):
    rate = monthly(sales() / 1000, "Rate", style=NumberStyle(1, percent=True))
    assert_sound(
        [
            awkward,
            report_of([7.0]),
            report_of([0.0] * 30, horizon=1),
            report_of(spares(), method="croston", confidence=0.8),
            report_of(replace(rate, unfinished=True), method="ets", horizon=40),
            report_of(monthly(sales() * 1e11, "Huge"), monthly(sales() * 1e-9 - 3e-7, "Tiny")),
            report_of(Series("Load", sales(100, season=24), Calendar(frequency_named("hourly"))), window=24),
            report_of(Series("Visits", sales(110, season=52), Calendar(WEEKLY, 2600)), method="holtwinters"),
            report_of(
                Series(LONG * 3, sales(40, gaps=(38,)), Calendar(BUSINESS_DAILY, 13_000)), method="holt"
            ),
        ]
    )


def test_reports_of_the_samples_are_sound(tmp_path):
    assert_sound(reports_of(sorted((data_folder("workbooks") / "samples").iterdir()), tmp_path))


def test_reports_of_the_public_files_are_sound(tmp_path):
    files = [file for file in sorted(needs.public_files().iterdir()) if file.name != "READINGS.tsv"]
    assert_sound(reports_of(files, tmp_path))


VALUE = st.one_of(st.integers(-5, 60).map(float), st.just(0.0), st.floats(1e-3, 1e6))


@settings(max_examples=30)
@given(
    st.lists(st.one_of(VALUE, VALUE, VALUE, st.just(np.nan)), max_size=30),
    VALUE,
    st.sampled_from(list(METHODS)),
    st.integers(1, 9),
    st.sampled_from([None, 1, 3]),
    st.booleans(),
)
def test_any_history_gives_a_clean_report_or_a_sentence(rest, end, method, horizon, season, unfinished):
    assume((method, season) != ("holtwinters", 1))  # These options are refused before any data are read.
    series = monthly([end, *rest, end] if rest else [end], unfinished=unfinished)
    try:
        sheets = libreoffice.stored(report_of(series, method=method, horizon=horizon, season=season))
    except XlesError as error:
        assert method != "auto"
        assert "cannot be forecast" in str(error)
        return
    assert np.isfinite(under(sheets["Forecasts"], "Forecast", horizon)).all()
    for cells in sheets.values():
        assert not re.search(r"\b(nan|inf|None%)\b|#[A-Z]", text_of(cells))
