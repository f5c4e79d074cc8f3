"""The forecasts that miss by over twice what the worse simple rule does, and how often the last check fires:
`python -m tests.benchmarks.worst_misses FOLDER --plot worst.png`.
"""

import tests.benchmarks.measuring  # noqa: F401  isort: skip

import argparse
from pathlib import Path

import numpy as np

from tests.benchmarks.held_out import SETS, cuts_of, forecasts
from xles.core.findings import Kind

TIMES = 2
NOTICEABLE = 0.5  # Rules that were exactly right, as on a run of zeros, would make any miss infinite.
PLOTTED = 24


def plot(worst, path):
    from matplotlib.figure import Figure

    figure = Figure(figsize=(20, 14), layout="tight")
    for axes, (ratio, cut, result) in zip(figure.subplots(6, 4).ravel(), worst, strict=False):
        shown = cut.past[-max(5 * len(cut.outcome), 2 * cut.lag) :]
        ahead = np.arange(len(cut.outcome))
        axes.plot(np.arange(-len(shown), len(ahead)), np.append(shown, cut.outcome), "k", linewidth=0.8)
        axes.plot(ahead, result.forecast, "r")
        axes.fill_between(ahead, result.lower, result.upper, alpha=0.2)
        kinds = " ".join(dict.fromkeys(finding.kind.name.lower() for finding in result.findings))
        axes.set_title(f"{cut.name}: {ratio:.1f} times\n{kinds[:75]}", fontsize=9)
    figure.savefig(path, dpi=80)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--sample", type=int, default=0, help="series of each set; 0 is all")
    parser.add_argument("--plot", type=Path, help="a picture of the worst, which needs matplotlib")
    options = parser.parse_args()
    worst, counts = [], np.zeros(3, dtype=int)
    print(f"{'':16}{'forecasts':>10}{'far off':>10}{'checked':>10}")
    for case in SETS:
        cuts = list(cuts_of(options.folder, case, options.sample))
        before, checked = len(worst), 0
        for cut, result in zip(cuts, forecasts(cuts), strict=True):
            checked += any(one.kind in (Kind.GAVE_WAY, Kind.HELD_IN_RANGE) for one in result.findings)
            ratio = cut.miss(result.forecast) / max(NOTICEABLE, *map(cut.miss, cut.simple_rules()))
            worst += [(ratio, cut, result)] * int(ratio > TIMES)
        counts += (own := (len(cuts), len(worst) - before, checked))
        print(f"{case.file:16}", *(f"{count:9,}" for count in own), flush=True)
    print(f"{'all':16}", *(f"{count:9,}" for count in counts))
    worst.sort(key=lambda miss: -miss[0])
    for ratio, cut, _ in worst:
        print(f"{ratio:6.1f}  {cut.name}")
    if options.plot:
        plot(worst[:PLOTTED], options.plot)


if __name__ == "__main__":
    main()
