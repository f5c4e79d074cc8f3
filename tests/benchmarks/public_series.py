"""Accuracy on public hourly, daily and weekly series: `python -m tests.benchmarks.public_series FOLDER`.

The data are not part of the project; docs/benchmarks.md credits them. FOLDER holds a `NAME.csv.gz` for
each, with the columns series, date and value, and then any drivers. No season is given.
"""

from tests.benchmarks.measuring import cpu  # isort: skip

import argparse
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from xles.core.automatic.pipeline import auto_forecast
from xles.core.calendar.exogenous import DAY, Exogenous
from xles.core.engine.batches import only
from xles.periods.holidays import holiday_days


class Case(NamedTuple):
    file: str
    h: int
    lag: int
    """Errors are scaled by the history's changes over so many periods."""
    cuts: tuple[int, ...] = (0,)
    """How many periods are dropped from the end before `h` are held out."""
    sample: int = 0
    """How many evenly spaced series are taken; 0 is all."""
    holidays: str = ""
    drivers: tuple[str, ...] = ()
    squared: bool = False
    half_tuned: bool = False
    """The constants were chosen on its first, third, fifth... series, so the others are also scored alone."""


BIKE_CUTS = 336, 2016, 3696, 5376, 7056
CASES = {
    "m4-hourly": Case("m4_hourly", 48, 24, half_tuned=True),
    "bike": Case("bike_hourly", 168, 24, BIKE_CUTS),
    "bike-holidays": Case("bike_hourly", 168, 24, BIKE_CUTS, holidays="US"),
    "taylor": Case("taylor", 336, 48, (0, 336, 672, 1008)),
    "nn5": Case("nn5_daily", 56, 1, holidays="GB-ENG", half_tuned=True),
    "rossmann-holidays": Case("rossmann", 42, 7, (0, 63, 210), 20, "DE"),
    "rossmann-drivers": Case(
        "rossmann", 42, 7, (0, 63, 210), 20, "", ("promo", "closed", "holiday", "schoolholiday")
    ),
    "orange-juice": Case("orange_juice", 12, 1, sample=50, drivers=("price", "deal", "feat")),
    "jewelry": Case("jewelry", 13, 1, (0, 26), 60),
    "m5": Case("m5", 28, 1, sample=70, squared=True),
}


def read(folder, name):
    return [rows for _, rows in pd.read_csv(folder / f"{name}.csv.gz").groupby("series", sort=False)]


def known_of(case, rows):
    if pd.api.types.is_integer_dtype(rows.date):
        return Exogenous()
    times = pd.to_datetime(rows.date).to_numpy("M8[s]").astype(np.int64)
    holidays = holiday_days(case.holidays, times[0] // DAY, times[-1] // DAY) if case.holidays else {}
    return Exogenous(times, holidays, {name: rows[name].to_numpy(float) for name in case.drivers})


def measures(case, rows):
    """The scaled error, the share of outcomes inside the 95% bounds, and the scaled interval score."""
    values = rows.value.to_numpy(float)
    past, outcome = values[: -case.h], values[-case.h :]
    changes = past[case.lag :] - past[: -case.lag]
    unit, seen = np.nanmean(np.abs(changes)), ~np.isnan(outcome)
    if not unit or not seen.any():
        return [np.nan] * 3
    result = only(auto_forecast([past], case.h, known=[known_of(case, rows)]))
    errors, beyond = outcome - result.forecast, np.abs(outcome - np.clip(outcome, result.lower, result.upper))
    error = (
        np.sqrt(np.nanmean(errors**2) / np.nanmean(changes**2))
        if case.squared
        else np.nanmean(np.abs(errors)) / unit
    )
    return (
        error,
        np.mean(beyond[seen] == 0),
        np.nanmean(result.upper - result.lower + beyond * 2 / 0.05) / unit,
    )


def table(case, series):
    """[series, cut, measure]."""
    return np.array([[measures(case, rows[: len(rows) - cut]) for cut in case.cuts] for rows in series])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("cases", nargs="*", help=", ".join(CASES))
    arguments = parser.parse_args()
    for name in arguments.cases or CASES:
        case = CASES[name]
        series = read(arguments.folder, case.file)
        taken = np.linspace(0, len(series) - 1, case.sample or len(series)).astype(int)
        scores, seconds = cpu(table, case, [series[number] for number in taken])
        for label, own in [(name, scores), *[("  set aside", scores[1::2])] * case.half_tuned]:
            error, inside, msis = np.nanmean(own, axis=(0, 1))
            measure = "RMSSE" if case.squared else "MASE"
            time = f"{seconds:5.1f} s CPU" * (label == name)
            print(
                f"{label:18} {measure:5} {error:.3f}  inside {inside:6.1%}  MSIS {msis:5.2f}  {time}",
                flush=True,
            )


if __name__ == "__main__":
    main()
