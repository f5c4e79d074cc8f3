"""What each stage of the forecast earns on public series: `python -m tests.benchmarks.stages FOLDER`.

The forecasts in which a stage found something are made again without it.
"""

import tests.benchmarks.measuring  # noqa: F401  isort: skip

import argparse
from collections import defaultdict
from pathlib import Path
from unittest.mock import patch

import numpy as np

from tests.benchmarks.held_out import SETS, cuts_of, forecasts
from xles.core.findings import Kind

SHIFTS = Kind.SHIFT_UP, Kind.SHIFT_DOWN, Kind.POSSIBLE_SHIFT_UP, Kind.POSSIBLE_SHIFT_DOWN
STAGES = {
    "pipeline.gross_outlier": (Kind.OUTLIER,),
    "pipeline.closures": (Kind.CLOSED_PLACES, Kind.CLOSED_AHEAD, Kind.OPENING_CHANGED, Kind.CLOSED_BY_FLAG),
    "pipeline.zero_runs": (Kind.LAUNCH, Kind.STOCK_OUT, Kind.PAUSED, Kind.ENDED),
    "screening.repeated_peaks": (Kind.RECURRING_PEAKS,),
    "screening.level_shifts": SHIFTS,
    "screening.outliers": (Kind.OUTLIER, Kind.LAST_OUTLIER, Kind.RECURRING_PEAKS),
    "outliers.recurring_peaks": (Kind.RECURRING_PEAKS,),
    "screening.ramp_up": (Kind.FIRST_ORDER, Kind.RAMP_UP, Kind.POSSIBLE_RAMP_UP),
}


def pinball(cut, result):
    """The mean quantile loss of the forecast and its 95% bounds."""
    losses = []
    for level, quantile in (0.025, result.lower), (0.5, result.forecast), (0.975, result.upper):
        errors = cut.outcome - quantile
        losses.append(np.nanmean(np.maximum(level * errors, (level - 1) * errors)))
    return np.mean(losses)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--sample", type=int, default=60, help="series of each set; 0 is all")
    options = parser.parse_args()
    ratios, count = defaultdict(list), 0
    for case in SETS:
        cuts = list(cuts_of(options.folder, case, options.sample))
        pairs = list(zip(cuts, forecasts(cuts), strict=True))
        count += len(cuts)
        for stage, kinds in STAGES.items():
            if not (
                touched := [pair for pair in pairs if any(one.kind in kinds for one in pair[1].findings)]
            ):
                continue
            with patch(f"xles.core.automatic.{stage}", return_value=None):
                others = forecasts([cut for cut, _ in touched])
            for (cut, result), other in zip(touched, others, strict=True):
                if not np.array_equal(result.forecast, other.forecast):
                    least = 0.01 * np.nanmean(np.abs(cut.past))  # so that a perfect forecast has a ratio
                    ratios[stage].append((pinball(cut, other) + least) / (pinball(cut, result) + least))
    print(f"Of {count:,} forecasts: how many each stage changes, and their loss without it (geometric mean)")
    for stage in STAGES:
        print(f"{stage:28}{len(ratios[stage]):6,}{np.exp(np.mean(np.log(ratios[stage]))) - 1:+8.1%}")


if __name__ == "__main__":
    main()
