"""Where forecasting days or hours and adding them up beats forecasting the sums, and what it costs.

`python -m tests.benchmarks.fine_steps FOLDER [NAME ...]`. Each NAME.csv.gz has series, date and value.
"""

import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd

from xles.core.automatic.pipeline import auto_forecast
from xles.core.calendar.exogenous import Exogenous

NAMES = "madrid", "rossmann", "city_bikes", "nn5_daily", "m5", "bike_hourly"
CASES = ("W", 4, (0, 9, 18)), ("W", 13, (0, 20)), ("M", 3, (0, 4, 8)), ("M", 12, (0, 5))
"""The step, the horizon, and the periods cut from the end."""
MOST_SERIES = 8
FEWEST_PERIODS = 6


def forecasts(history, times, horizon, season):
    known = [Exogenous(times.to_numpy().astype("M8[s]").astype(np.int64))] * history.shape[1]
    start = time.process_time()
    results = auto_forecast(list(history.to_numpy(float).T), horizon, season, known=known)
    return np.array([result.forecast for result in results]).T, time.process_time() - start


def compare(table, step, horizon, cut):
    """The MASE and the seconds from the fine periods, and then from their sums."""
    owners = table.index.to_period(step)
    sums = table.groupby(owners).sum().iloc[1:-1]
    end = len(sums) - cut - horizon
    if end < FEWEST_PERIODS:
        return None
    past = sums.iloc[:end]
    actual = sums.iloc[end : end + horizon]
    history = table[owners.isin(past.index)]
    ahead = table.index[owners.isin(actual.index)]
    fine, fine_seconds = forecasts(history, history.index.append(ahead), len(ahead), None)
    fine = pd.DataFrame(fine).groupby(ahead.to_period(step)).sum().to_numpy()
    times = sums.index[: end + horizon].to_timestamp()
    coarse, coarse_seconds = forecasts(past, times, horizon, 12 if step == "M" else None)
    scale = past.diff().abs().mean().replace(0, np.nan)
    errors = [((actual - path).abs().mean() / scale).mean() for path in (fine, coarse)]
    return *errors, fine_seconds, coarse_seconds


def main(folder, names):
    print("set          step  ahead  MASE added up  MASE of sums  time, as a ratio")
    for name in names:
        table = pd.read_csv(folder / f"{name}.csv.gz", parse_dates=["date"])
        table = table.pivot_table(index="date", columns="series", values="value")
        chosen = np.unique(np.linspace(0, table.shape[1] - 1, MOST_SERIES).astype(int))
        table = table.iloc[:, chosen].asfreq(table.index.diff().min()).interpolate().fillna(0)
        for step, horizon, cuts in CASES:
            if rows := [row for cut in cuts if (row := compare(table, step, horizon, cut))]:
                fine, coarse, fine_seconds, coarse_seconds = np.mean(rows, axis=0)
                ratio = fine_seconds / coarse_seconds
                print(f"{name:12} {step:4} {horizon:6} {fine:14.2f} {coarse:13.2f} {ratio:17.1f}", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:] or NAMES)
