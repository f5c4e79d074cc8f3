"""AUTOFORECAST on simulated business histories of each kind: `python -m tests.benchmarks.histories`.

Errors and moves are shares of a series' usual size. `--beside FOLDER` sets the figures of another checkout,
such as that of the first release, in brackets.
"""

import tests.benchmarks.measuring  # noqa: F401  isort: skip

import argparse
import json
import os
import subprocess
import sys

import numpy as np

from tests.support import histories

# The other checkout has a `tests` package of its own, so the simulations are loaded by their path.
BESIDE = """
import json, runpy, sys
print(json.dumps(runpy.run_path(sys.argv[1])["figures"](int(sys.argv[2]), int(sys.argv[3]))))
"""


def beside(folder, count, seed):
    command = [sys.executable, "-c", BESIDE, histories.__file__, str(count), str(seed)]
    done = subprocess.run(
        command, cwd=folder, env=os.environ | {"PYTHONPATH": "."}, stdout=subprocess.PIPE, check=True
    )
    return json.loads(done.stdout)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=500, help="histories of each kind")
    parser.add_argument("--seed", type=int, default=2, help="0 and 1 were used for tuning")
    parser.add_argument("--beside", metavar="FOLDER")
    options = parser.parse_args()
    tables = [histories.figures(options.count, options.seed)]
    if options.beside:
        tables.append(beside(options.beside, options.count, options.seed))
    headings = "mean error", "inside 95%", "value: > 5%", "period: > 25%", "value: most", "period: most"
    print(f"{'':16}", *(f"{heading:>16}" for heading in headings))
    for kind in tables[0]:
        cells = np.transpose([table[kind] for table in tables])
        texts = (f"{ours:.3f}" + "".join(f" ({other:.3f})" for other in others) for ours, *others in cells)
        print(f"{kind:16}", *(f"{text:>16}" for text in texts))


if __name__ == "__main__":
    main()
