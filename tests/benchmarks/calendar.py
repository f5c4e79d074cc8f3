"""Hours beside statsforecast's MSTL, and their growth: `python -m tests.benchmarks.calendar FOLDER`.

FOLDER is the one that tests.benchmarks.public_series takes. Both sides give 95% bounds. MSTL is told the
seasons, 24 and 168, and xles finds them.
"""

from tests.benchmarks.measuring import as_block, cpu, peak_megabytes  # isort: skip

import argparse
import shutil
import tempfile
from pathlib import Path

import numpy as np
from statsforecast.models import MSTL

from tests.benchmarks.public_series import read
from tests.benchmarks.report import report
from tests.support.calendars import hours
from xles import udfs
from xles.core.automatic.pipeline import auto_forecast
from xles.core.calendar.exogenous import Exogenous
from xles.core.engine.batches import only

SALES = Path(__file__).parents[2] / "workbooks" / "samples" / "sales.csv"


def in_cells(series, h):
    block = as_block(series)
    return [udfs.AUTOFORECAST(block, h, None, output) for output in ("forecast", "lower", "upper")]


def with_dates(series, h):
    [values] = series
    return only(auto_forecast(series, h, known=[Exogenous(hours(len(values) + h))])).upper


def by_mstl(series, h):
    # MSTL takes no gaps, so each is given the value before it.
    whole = [values[np.maximum.accumulate(~np.isnan(values) * np.arange(len(values)))] for values in series]
    return [MSTL([24, 168]).forecast(values, h, level=[95]) for values in whole]


def compare(label, ours, series, larger, h):
    own, theirs, grown = (cpu(*work, h)[1] for work in ((ours, series), (by_mstl, series), (ours, larger)))
    memory, more = (peak_megabytes(ours, own, h) for own in (series, larger))
    print(f"{label}: {own:.2f} s CPU, MSTL {theirs:.2f} s, {theirs / own:.1f} times as fast (target 5)")
    print(f"  tenfold: {grown / own:.1f} times the time, {more / memory:.1f} times the {memory:.0f} MB")


def compare_reports(folder):
    """Whole processes, from start-up to the saved workbook."""
    with tempfile.TemporaryDirectory() as scratch:
        hourly, monthly = Path(scratch, "bike.csv"), Path(shutil.copy(SALES, scratch))
        read(folder, "bike_hourly")[0][["date", "value"]].to_csv(hourly, index=False)
        long, short = (min(report(path, 1).cpu for _ in range(2)) for path in (hourly, monthly))
    print(
        f"A report on two years of hours: {long:.1f} s CPU, {long / short:.1f} times sales.csv's (target 3)"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--every", type=int, default=1, help="take only every so many of M4's series")
    arguments = parser.parse_args()
    m4 = [rows.value.to_numpy(float)[:-48] for rows in read(arguments.folder, "m4_hourly")][
        :: arguments.every
    ]
    bike = read(arguments.folder, "bike_hourly")[0].value.to_numpy(float)
    for warm_up in in_cells, by_mstl:
        warm_up(m4[:1], 48)
    random = np.random.default_rng(0)
    compare("Two years of hours", with_dates, [bike], [np.tile(bike[: 104 * 168], 10)], 168)
    copies = [values * random.normal(1, 0.001, len(values)) for values in m4 * 10]
    compare(f"{len(m4)} hourly series of M4", in_cells, m4, copies, 48)
    compare_reports(arguments.folder)


if __name__ == "__main__":
    main()
