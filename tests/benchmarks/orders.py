"""A report with a table of items beside the same report without one. Needs Linux or macOS.

`python -m tests.benchmarks.orders [ITEMS]`. The series are those of `tests.benchmarks.report`. The two
reports run at the same time, on a core each, so that both meet the same load on the machine.
"""

import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

from tests.benchmarks.report import run, write_series


def write_items(path, count):
    random = np.random.default_rng(1)
    with path.open("w") as file:
        file.write("Product,On hand,On order,Lead time,Pack,Cost\n")
        for number in range(count):
            on_hand, on_order = random.integers(0, 15_000, 2)
            lead_time = random.choice([14, 30, 45, 90])
            file.write(f"P{number:05},{on_hand},{on_order},{lead_time},12,{random.uniform(1, 50):.2f}\n")
    return path


def main(count):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        command = "-m", "xles", "report", write_series(folder / "sales.csv", count), "--jobs", "1", "-o"
        flags = [folder / "a.xlsx"], [folder / "b.xlsx", "--items", write_items(folder / "items.csv", count)]
        with ThreadPoolExecutor(len(flags)) as pool:
            plain, with_items = pool.map(lambda rest: run(*command, *rest), flags)
    print(f"{f'Report, {count:,} series':30}{plain}\n{'With --items':30}{with_items}")
    print(f"  ratio {with_items.in_cpu_and_memory(plain)}; target 1.3 or less")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1000)
