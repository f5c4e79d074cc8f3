"""What a list of holidays gains where a feast matters, and costs where none does.

`python -m tests.benchmarks.calendar_effects [CASES]`. The histories are simulated, by tests.support.feasts.
"""

import sys

import numpy as np

from tests.support.feasts import simulate

FIRST_SEED = 1000  # the seeds below it were used to set the method's numbers, and are in the tests
STRENGTH = 0.5  # in logarithms, on the window's strongest day
HISTORIES = ("day", 1.2, 0.1), ("day", 4, 0.1), ("week", 2.2, 0.15), ("week", 4, 0.15), ("month", 7, 0.15)


def error(case, calendar):
    return np.abs(case.forecast(calendar).forecast - case.actual).mean() / case.actual.mean()


def main(count):
    print("step   years  miss without  with holidays  cost where they do nothing")
    seeds = range(FIRST_SEED, FIRST_SEED + count)
    for step, years, noise in HISTORIES:
        cases = [simulate(seed, step, years, noise, STRENGTH) for seed in seeds]
        without, given = (np.mean([case.miss(calendar) for case in cases]) for calendar in (False, True))
        idle = [simulate(seed, step, years, noise, 0.0) for seed in seeds]
        cost = sum(error(case, True) for case in idle) / sum(error(case, False) for case in idle) - 1
        print(f"{step:6} {years:5} {without:13.1%} {given:14.1%} {cost:+27.1%}", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 80)
