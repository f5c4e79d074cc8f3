"""The app beside `xles report`: `python -m tests.benchmarks.app`. Needs Chromium.

All times are by the clock. A redraw is timed inside the page, from the change of a control to the frame
after the new chart, and each change is to a value that has not been seen. A report is timed as a whole
process. The many series are invented: five years of months each.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import tests.benchmarks.measuring  # noqa: F401  One thread for the app and the report alike.
from tests.support import app
from tests.support.needs import ROOT
from tests.support.reports import sales

REDRAW = """([control, value]) => new Promise((resolve) => {
    const start = performance.now(), card = document.querySelector("#forecast");
    const done = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    new MutationObserver(() => card.ariaBusy === "false" && done()).observe(card, { attributes: true });
    Object.assign(document.querySelector(control), { value }).dispatchEvent(new Event("input"));
})"""


def report_seconds(file, folder):
    start = time.perf_counter()
    command = [sys.executable, "-m", "xles", "report", file, "-o", folder / "report.xlsx"]
    subprocess.run(command, check=True, capture_output=True, cwd=ROOT)
    return time.perf_counter() - start


def redraw_seconds(page, control, values):
    return median(page.evaluate(REDRAW, [control, str(value)]) for value in values) / 1000


def one_series(page, folder, repeat):
    file = app.SAMPLES / "sales.csv"
    report = median(report_seconds(file, folder) for _ in range(repeat))
    print(f"One monthly series: xles report takes {report:.2f} s")
    page.set_input_files("#data-file", file)
    app.settle(page)
    times = {"a new horizon": redraw_seconds(page, "#set-horizon", range(13, 13 + repeat))}
    page.select_option("#set-method", "holtwinters")
    app.settle(page)
    alphas = [step / 100 for step in range(10, 10 + repeat)]
    times["a new alpha for Holt-Winters"] = redraw_seconds(page, "#slide-alpha", alphas)
    for change, seconds in times.items():
        print(f"  {change} redraws in {seconds:.3f} s, {seconds / report:.2f} of that (target: 0.25)")


def many_series(page, folder, count):
    rows = [
        f"{2020 + month // 12}-{month % 12 + 1:02},Product {seed},{value:.0f}"
        for seed in range(count)
        for month, value in enumerate(sales(60, seed))
    ]
    (file := folder / "many.csv").write_text("\n".join(["Month,Product,Sales", *rows]))
    start = time.perf_counter()
    page.set_input_files("#data-file", file)
    app.settle(page, early=True)
    first = time.perf_counter() - start
    assert app.on_chart(page)
    app.settle(page)
    whole = time.perf_counter() - start
    print(f"{count:,} series: first chart after {first:.2f} s, all after {whole:.1f} s ({first / whole:.2f})")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--series", type=int, default=1000)
    parser.add_argument("--repeat", type=int, default=7)
    arguments = parser.parse_args()
    with app.running() as (_, address), app.chromium() as browser, tempfile.TemporaryDirectory() as folder:
        page = app.visit(browser, address)
        one_series(page, Path(folder), arguments.repeat)
        many_series(page, Path(folder), arguments.series)


if __name__ == "__main__":
    main()
