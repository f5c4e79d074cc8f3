"""Invented series, and reports made from them."""

import tempfile
from pathlib import Path

import numpy as np
from openpyxl.utils.cell import column_index_from_string, coordinate_from_string, get_column_letter

from xles.core.notes import Notes
from xles.options import Options
from xles.periods.calendar import Calendar
from xles.periods.frequency import MONTHLY
from xles.reading import Reading, Series
from xles.reporting import write_report

JANUARY_2020 = Calendar(MONTHLY, first=50 * 12)


def sales(count=48, seed=0, season=12, gaps=()):
    """A rising level with a peak at the end of each season."""
    time = np.arange(count)
    shape = 1 + 0.2 * np.cos(2 * np.pi * (time + 1) / season) + 0.2 * (time % season == season - 1)
    values = (200 + 2 * time) * shape * np.random.default_rng(seed).normal(1, 0.03, count)
    values[list(gaps)] = np.nan
    return values


def spares(count=48, seed=0, gaps=()):
    """Demand that is 0 in most periods."""
    random = np.random.default_rng(seed)
    values = random.integers(1, 9, count) * (random.random(count) < 0.3) * (np.arange(count) > 1) * 1.0
    values[list(gaps)] = np.nan
    return values


def monthly(values, name="Sales", **traits):
    return Series(name, np.array(values, dtype=float), JANUARY_2020, **{"adds_up": True, **traits})


def reading_of(*series, **traits):
    return Reading(list(series), Notes(), [], **traits)


def report_of(*series, **options):
    """The bytes of a report. Bare values are a monthly series."""
    reading = reading_of(*(one if isinstance(one, Series) else monthly(one) for one in series))
    with tempfile.TemporaryDirectory() as folder:
        write_report(reading, Path(folder) / "report.xlsx", Options(**options))
        return (Path(folder) / "report.xlsx").read_bytes()


def beside(cells, label, right=0, down=0):
    """The address at some distance from the first cell that holds `label`."""
    column, row = coordinate_from_string(next(address for address, value in cells.items() if value == label))
    return f"{get_column_letter(column_index_from_string(column) + right)}{row + down}"


def under(cells, heading, count):
    return [cells.get(beside(cells, heading, down=row)) for row in range(1, count + 1)]


def text_of(cells):
    return "\n".join(value for value in cells.values() if isinstance(value, str))
