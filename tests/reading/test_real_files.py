"""Publishers' own files, where they are at hand, and the samples that ship with xles."""

import csv

import numpy as np
import pytest

from tests.support.needs import public_files
from tests.support.reading import summary
from tests.support.samples import FOLDER, write_samples
from xles.reading import read_file


def spellings(series, position):
    label = series.labels()[position]
    date = series.dates()[position].isoformat() if series.calendar else label
    return {label, date, date[:7]}


def test_public_files_read_as_their_list_says():
    folder = public_files()
    with (folder / "READINGS.tsv").open(encoding="utf-8") as file:
        listed = list(csv.DictReader(file, delimiter="\t"))
    assert listed
    for meant in listed:
        reading = read_file(folder / meant["file"])
        assert len(reading.series) + len(reading.skipped) == int(meant["series_count"]), meant["file"]
        series = {one.name: one for one in reading.series}.get(meant["checked_series"], reading.series[0])
        assert series.frequency.name == meant["frequency"]
        assert np.count_nonzero(~np.isnan(series.values)) == int(meant["observations"])
        for position, end in ((0, "first"), (-1, "last")):
            assert meant[f"{end}_period"] in spellings(series, position)
            assert series.values[position] == pytest.approx(float(meant[f"{end}_value"]))


@pytest.mark.parametrize(
    ("name", "count", "frequency", "length"),
    [
        ("sales.csv", 1, "monthly", 72),
        ("regions.csv", 12, "monthly", 60),
        ("spare-parts.csv", 4, "monthly", 48),
        ("orders.csv", 1, "monthly", 36),
        ("visitors.xlsx", 2, "daily", 182),
        ("accounts.xlsx", 12, "monthly", 43),
    ],
)
def test_samples(tmp_path, name, count, frequency, length):
    reading = read_file(FOLDER / name)
    assert [(one.frequency.name, len(one.values)) for one in reading.series] == [(frequency, length)] * count
    write_samples(tmp_path)
    assert summary(read_file(tmp_path / name)) == summary(reading)
