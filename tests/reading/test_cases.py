"""Invented files of the kinds that analysts keep. Their right readings are model-labelled."""

import json
from pathlib import Path

import numpy as np
import pytest

from xles.core.errors import XlesError
from xles.core.notes import Weight
from xles.reading import ReadOptions, read_bytes, read_file

FOLDER = Path(__file__).parents[1] / "cases" / "files"
CASES = json.loads((FOLDER / "EXPECTED.json").read_text(encoding="utf-8"))


def outline(series):
    return [np.count_nonzero(~np.isnan(series.values)), series.values[0], series.values[-1]]


def read(name, **options):
    return read_file(FOLDER / name, ReadOptions(**options))


@pytest.mark.parametrize(
    "case", [case for case in CASES if case.get("series") != 0], ids=lambda case: case["file"]
)
def test_each_file_gives_what_its_owner_meant(case):
    reading = read(case["file"])
    assert len(reading.series) == case.get("series", len(reading.series))
    if "first series" in case:
        assert outline(reading.series[0]) == case["first series"]
    if "some series" in case:
        assert case["some series"] in map(outline, reading.series)
    if "year" in case:
        assert {str(date.year) for date in reading.series[0].dates()} == {case["year"]}
    warned = any(note.weight == Weight.WARNING for note in reading.notes)
    assert warned == (case["file"] == "stray-saturday.csv")


def test_a_ranking_is_refused_until_its_order_is_vouched_for():
    with pytest.raises(XlesError, match=r'no dates.*"Town A".*--date none'):
        read("ranking.csv")
    assert outline(read("ranking.csv", date=["none"]).series[0]) == [20, 89, 2]


@pytest.mark.parametrize(
    ("name", "adds_up"),
    [("price-index.csv", False), ("stray-saturday.csv", False), ("energy.csv", True), ("call-log.csv", True)],
)
def test_only_amounts_add_up(name, adds_up):
    assert {series.adds_up for series in read(name).series} == {adds_up}


def test_the_totals_of_accounts_are_marked_and_nothing_can_add_the_lines():
    series = read("profit-and-loss.csv").series
    assert [one.name for one in series if one.is_total] == ["Total Revenue", "Total Expenses"]
    assert len({one.measure for one in series}) == len(series) == 9


@pytest.mark.parametrize("frequency", [None, "business-daily"])
def test_a_stray_saturday_is_never_added_to_friday(frequency):
    reading = read("stray-saturday.csv", frequency=frequency)
    assert reading.series[0].values.max() < 1300
    assert "2024-02-10" in reading.notes[0].text
    assert 1123 in read("stray-saturday.csv", frequency="daily").series[0].values


@pytest.mark.parametrize(
    ("name", "options", "count"),
    [
        ("helper-columns.csv", {"value": ["all"]}, 5),
        ("drivers.csv", {"value": ["all"]}, 12),
        ("call-log.csv", {"value": ["all"]}, 2),
        ("call-log.csv", {"value": ["rows"], "by": ["Agent"]}, 3),
        ("sparse-records.csv", {"by": ["Segment", "Country", "Product"]}, 53),
        ("sheet-per-year.xlsx", {"sheet": "2022"}, 1),
    ],
)
def test_what_is_passed_over_can_be_asked_for(name, options, count):
    assert len(read(name, **options).series) == count


@pytest.mark.parametrize(
    "name", ["drivers.csv", "order-lines.csv", "profit-and-loss.csv", "forecast-sheet.xlsx"]
)
def test_any_column_can_be_given_any_role(name):
    """Each is either taken in that role, or refused with a sentence."""
    data = (FOLDER / name).read_bytes()
    roles = {"date": "period", "value": "measure", "by": "key", "driver": "driver"}
    for column in read(name).columns[:7]:
        for option, role in roles.items():
            try:
                reading = read_bytes(data, name, ReadOptions(**{option: [column.word]}))
            except XlesError as error:
                assert role != column.role or role == "driver"
                assert str(error).endswith(".")
            else:
                assert reading.columns[column.column].role == role
                assert {len(row) for row in reading.preview} == {len(reading.columns)}
