"""Reading large CSV files, beside pandas with its dates parsed: `python -m tests.benchmarks.reading`.

Each reading runs in a process of its own, whose CPU time is taken after its imports. With
`--beside FOLDER`, the source of another version, that takes the place of pandas on the larger files.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

SIZES = (250_000, 1_000_000)
RUNS = 5
READERS = {
    "xles": "from xles.reading import read_file as read",
    "pandas": "import pandas; read = lambda path: pandas.read_csv(path, parse_dates=['Date'], **options)",
}
PROGRAM = """
import json, resource, sys, time
options = json.loads(sys.argv[2])
{imports}
start = time.process_time()
read(sys.argv[1])
seconds = time.process_time() - start
try:
    peak = next(int(line.split()[1]) for line in open("/proc/self/status") if line.startswith("VmHWM")) * 1024
except OSError:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print(seconds, peak)
"""


def one_series(rows, random):
    times = pd.date_range("2020-01-01", periods=rows, freq="min")
    return pd.DataFrame({"Date": times, "Load": random.normal(500, 50, rows).round(2)}), {}, {}


def long_form(rows, random):
    days = pd.date_range("2022-01-01", periods=1000)
    products = np.repeat([f"SKU-{number:05}" for number in range(rows // 1000)], 1000)
    columns = {"Date": np.resize(days, rows), "Product": products, "Units": random.poisson(40, rows)}
    return pd.DataFrame(columns), {}, {}


def orders(rows, random):
    columns = {
        "Order no": np.arange(rows) + 100_000,
        "Date": pd.Timestamp("2021-01-01") + pd.to_timedelta(np.sort(random.integers(0, 10**8, rows)), "s"),
        "Customer": random.choice([f"Shop {number}, Ltd" for number in range(5000)], rows),
        "Region": random.choice(["North", "South", "East", "West"], rows),
        "Quantity": random.integers(1, 20, rows),
        "Amount": random.gamma(9, 14, rows).round(2),
    }
    return pd.DataFrame(columns), {}, {}


def german_long_form(rows, random):
    frame = long_form(rows, random)[0].assign(Units=random.gamma(9, 14, rows).round(2))
    marks = {"sep": ";", "decimal": ","}
    return frame, marks | {"date_format": "%d.%m.%Y"}, marks | {"dayfirst": True}


def measure(readers, path, options):
    """The least seconds and the most megabytes of each reader. They take turns, to meet the same load."""
    runs = [[run(imports, path, options) for imports in readers] for _ in range(RUNS)]
    return np.min(runs, axis=0)[:, 0], np.max(runs, axis=0)[:, 1] / 1e6


def run(imports, path, options):
    command = [sys.executable, "-c", PROGRAM.format(imports=imports), str(path), json.dumps(options)]
    return [float(word) for word in subprocess.run(command, capture_output=True, check=True).stdout.split()]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--beside", metavar="FOLDER")
    other = parser.parse_args().beside
    peer = f"sys.path.insert(0, {other!r}); {READERS['xles']}" if other else READERS["pandas"]
    print(f"{'file':18}{'rows':>10}{'xles s':>8}{'peer s':>10}{'ratio':>7}{'xles MB':>9}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "large.csv")
        for make in (one_series, long_form, german_long_form, orders):
            for rows in SIZES[bool(other) :]:
                frame, writing, reading = make(rows, np.random.default_rng(0))
                frame.to_csv(path, index=False, **writing)
                (ours, theirs), (memory, _) = measure([READERS["xles"], peer], path, reading)
                print(
                    f"{make.__name__:18}{rows:10,}{ours:8.2f}{theirs:10.2f}{ours / theirs:7.2f}{memory:9.0f}"
                )


if __name__ == "__main__":
    main()
