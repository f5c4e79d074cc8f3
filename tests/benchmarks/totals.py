"""Totals beside the hierarchicalforecast package: `python -m tests.benchmarks.totals FOLDER`.

The folder holds tourism_tree.csv.gz: Tourism Research Australia's quarterly trips, in the columns date,
state, region, purpose and value. The last 8 quarters are held out. A level's score is the mean MASE of its
series, scaled by the change over 4 quarters, and the figure that counts is the mean of the six levels.
"""

import argparse
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

from xles.options import Options, ReadOptions
from xles.reading import read_file
from xles.study.findings import study_reading

HORIZON, SEASON = 8, 4
KEYS = ["state", "region", "purpose"]
LEVELS = {
    "Total": [],
    "Purpose": ["purpose"],
    "State": ["state"],
    "State, purpose": ["state", "purpose"],
    "Region": ["state", "region"],
    "Series": KEYS,
}


def by_level(table, keys):
    """A row for each series of the level, and a column for each date."""
    return table.assign(all="").pivot_table("value", ["all", *keys], "date", "sum")


def scores(table, forecasts):
    """`forecasts` are those of the lowest level, which every method's totals are the sums of."""
    found = []
    for keys in LEVELS.values():
        past, actual = np.split(by_level(table, keys).to_numpy(), [-HORIZON], axis=1)
        scale = np.abs(past[:, SEASON:] - past[:, :-SEASON]).mean(axis=1)
        found.append(np.mean(np.abs(actual - by_level(forecasts, keys).to_numpy()).mean(axis=1) / scale))
    return found


def ours(history, separate):
    with tempfile.TemporaryDirectory() as folder:
        history[["date", *KEYS, "value"]].to_csv(path := Path(folder) / "trips.csv", index=False)
        reading = read_file(path, ReadOptions(by=tuple(KEYS)))
    found = study_reading(reading, Options(horizon=HORIZON, separate=separate), 1, int)
    rows = [
        {**dict(study.series.keys), "date": step, "value": value}
        for study in found.studies
        for step, value in enumerate(study.result.forecast)
    ]
    return pd.DataFrame(rows), found.totals


def inside(table, totals):
    """The share of the totals' outcomes within their bounds: in each quarter, and over all eight."""
    each, whole = [], []
    for study in (total.study for total in totals):
        rows = np.all(
            [table[key] == label for key, label in study.series.keys if label] or [table.value >= 0], 0
        )
        actual, result = table[rows].groupby("date").value.sum().to_numpy()[-HORIZON:], study.result
        each.append((result.lower <= actual) & (actual <= result.upper))
        whole.append(result.total[1] <= actual.sum() <= result.total[2])
    return f"totals inside their 95% bounds: {np.mean(each):.1%} of quarters, {np.mean(whole):.1%} of sums"


def peers(history):
    from hierarchicalforecast.core import HierarchicalReconciliation
    from hierarchicalforecast.methods import BottomUp, MinTrace
    from hierarchicalforecast.utils import aggregate
    from statsforecast import StatsForecast
    from statsforecast.models import AutoETS

    frame = history.assign(all="all", ds=pd.to_datetime(history.date), y=history.value)
    series, summing, tags = aggregate(frame, [["all", *keys] for keys in LEVELS.values()])
    model = StatsForecast([AutoETS(season_length=SEASON)], freq="QS", n_jobs=1)
    base = model.forecast(df=series, h=HORIZON, fitted=True)
    methods = {"bottom up": BottomUp()} | {
        name: MinTrace(name) for name in ("ols", "wls_struct", "mint_shrink")
    }
    names = frame[KEYS].drop_duplicates()
    names["unique_id"] = "all/" + names.agg("/".join, axis=1)
    for name, method in methods.items():
        table = HierarchicalReconciliation([method]).reconcile(
            Y_hat_df=base, Y_df=model.forecast_fitted_values(), S_df=summing, tags=tags
        )
        yield name, table.assign(date=table.ds, value=table.iloc[:, -1]).merge(names)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--cut", type=int, default=0, help="first drop so many quarters from the end")
    parser.add_argument("--no-peer", action="store_true")
    options = parser.parse_args()
    table = pd.read_csv(options.folder / "tourism_tree.csv.gz")
    dates = sorted(set(table.date))[: -options.cut or None]
    table, history = table[table.date <= dates[-1]], table[table.date < dates[-HORIZON]]

    def show(name, forecasts):
        found = scores(table, forecasts)
        print(f"{name:24}" + "".join(f"{score:16.3f}" for score in [*found, np.mean(found)]), flush=True)

    print(" " * 24 + "".join(f"{level:>16}" for level in [*LEVELS, "Mean"]))
    for separate in False, True:
        start = time.process_time()
        forecasts, totals = ours(history, separate)
        show("xles" + " --separate" * separate, forecasts)
        print(f"  {inside(table, totals)}; {time.process_time() - start:.0f} s CPU")
    for name, forecasts in () if options.no_peer else peers(history):
        show(f"AutoETS, {name}", forecasts)
    print("Target for xles: a mean of at most 1.12")


if __name__ == "__main__":
    main()
