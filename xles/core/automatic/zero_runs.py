"""Weighs each run of zeros: the time before a launch, a stock-out, the end, or just intermittent demand.

A run is judged by its surprisal, which is minus the logarithm of its chance given how often this series has
paused before.
"""

import math
from typing import NamedTuple

import numpy as np

from xles.core.automatic.adjustment import Adjustment, Scenario
from xles.core.automatic.history import History
from xles.core.demand import INTERMITTENT_ZEROS, busy_periods, chance_of_none, steadiness
from xles.core.findings import Finding, Kind, about
from xles.core.model import Array
from xles.core.robust import median, ramp, runs

# Set on the simulated histories, car parts, RAF spares and M5. Pairs are the ends of a ramp.
_PRIOR_PAUSES = 0.08  # counted as seen before the history begins
_PRIOR_PAUSES_IF_STEADY = 0.02
_PRIOR_PAUSES_OF_COUNTS = 2.0
_LAUNCH = 2.5, 4.5  # surprisal
_LAST_RUN = 3.5, 6.0
_STOCK_OUT = 4.0, 7.0
_RESUMED = 0.1, 0.3  # the sales after a run, as a share of the typical one
_DISCOUNT = 0.99  # a period's say in the share of zeros, against the next one's
_LIFE, _BREAKS = 200, 0.3  # Of so many periods, this share may be lost to breaks in a steady demand.

# The chances that a period is a product's last, that a stock-out begins, and that one goes on.
_ENDS, _RUNS_OUT, _STAYS_OUT = 0.01, 0.04, 0.35
_USUAL_LIFE = 50  # sales; in a longer history these events are rarer, and stock-outs last for more periods
_SLOWEST = 7.0
_LONG = 20  # A break that has lasted so many periods is as likely to go on as to be over soon.


class _Weighing(NamedTuple):
    trust: Array
    """For each value: 1 where it shows the rate of demand, down to 0 in a run too long to be chance."""
    end: int
    """Where a run that ends the history begins, or else the history's length."""
    alive: float
    """The chance that demand goes on as it did before that."""
    intermittency: float


def zero_runs(history: History) -> Adjustment | None:
    """Leave out the periods that say nothing of the rate of demand."""
    values = history.values
    if np.fmin.reduce(values) != 0 or not np.fmax.reduce(values) > 0:
        return None
    periods = (values == values).nonzero()[0]
    present = values[periods]
    trust, end, alive, history.intermittency = _weigh(present)
    history.trust = np.zeros(len(values))
    history.trust[periods] = trust

    first_sale, last_sale = periods[:end][((present > 0) & (trust > 0.99))[:end]][[0, -1]].tolist()
    time = np.arange(len(values))
    idle = (history.trust < 0.5) & ~np.isnan(values)
    idle[:first_sale] &= np.count_nonzero(idle[:first_sale]) > 1  # One zero may be where a steady rise began.
    stock_out = idle & (time > first_sale) & (time < last_sale) & ~history.unusual
    paused = idle & (time > last_sale) & (alive >= 0.5)
    findings = [Finding(Kind.LAUNCH, (first_sale,))] if idle[:first_sale].any() else []
    findings += [Finding(Kind.ENDED, (last_sale,))] if alive < 0.5 else []
    findings += about(Kind.STOCK_OUT, stock_out) + about(Kind.PAUSED, paused)
    scenarios = []
    if alive < 1:
        trickle = present[end:]
        mean, std = (float(trickle.mean()), float(trickle.std())) if trickle.any() else (0.0, 0.0)
        scenarios.append(
            Scenario(1 - alive, 0.0, mean, std, lasting=True, takes_sides=not history.is_intermittent)
        )
    left_out = idle & ((time < last_sale) | paused)
    return Adjustment(
        np.where(idle, np.nan, values),
        cleaned=np.where(left_out, np.nan, values),
        unusual=stock_out | paused,
        scenarios=tuple(scenarios),
        findings=tuple(findings),
    )


def _weigh(values: Array) -> _Weighing:
    """For values of 0 or more, with some of each and no gaps."""
    count, zero_runs, sales = len(values), _runs(values), values[values > 0]
    launch = zero_runs[0][1] if zero_runs[0][0] == 0 else 0
    last_start, last_stop = zero_runs[-1]
    is_selling = last_stop < count
    selling = count - sum(stop - first for first, stop in zero_runs)
    pauses = len(zero_runs) - (launch > 0)
    continuations = selling - is_selling - pauses + 0.5
    steady = steadiness(sales)
    prior = _PRIOR_PAUSES + steady * (_PRIOR_PAUSES_IF_STEADY - _PRIOR_PAUSES)
    prior += _PRIOR_PAUSES_OF_COUNTS * chance_of_none(sales)

    trust, alive = np.ones(count), 1.0
    say = _DISCOUNT ** np.arange(count)[::-1]
    stock_outs: list[float] = []
    for first, stop in zero_runs:
        length = stop - first
        surprisal = _surprisal(length, pauses - (first > 0) + prior, continuations)
        if first == 0:
            trust[:stop] = 1 - ramp(surprisal, *_LAUNCH)
        elif stop == count:
            trust[first:] = 1 - ramp(surprisal, *_LAST_RUN)
            alive = _chance_alive(length, surprisal, selling, stock_outs)
        elif (length > 1 or steady > 0.5) and (belief := ramp(surprisal, *_STOCK_OUT)):
            resumed = ramp(float(median(values[stop : stop + 3]) / median(sales)), *_RESUMED)
            trust[first:stop] = 1 - belief * resumed
            say[first:stop] *= 1 - belief * (1 - resumed)
            stock_outs.append(length * belief * resumed)

    # Steady sales that have run unbroken for too long to be chance have left the earlier zeros behind.
    unbroken = count - last_stop
    regular = steady * ramp(
        _surprisal(unbroken, max(continuations - unbroken, 0.5), pauses + 0.5), *_STOCK_OUT
    )
    trust[values == 0] *= 1 - regular
    say *= trust
    zeros = (say[values == 0].sum() - 1) / say.sum()
    # Breaks that fill much of a product's life are its nature. One break in steady sales is not.
    life = values[launch : values.nonzero()[0][-1] + 1][-_LIFE:]
    excused = steady * max(stock_outs, default=0.0) * is_selling
    lost = (1 - regular) * (np.count_nonzero(life == 0) - excused) / len(life)
    intermittency = float(ramp(max(zeros, lost - _BREAKS), *INTERMITTENT_ZEROS))
    # Demand that is rare anyway comes in spells, and the runs after its launch count.
    trust[launch:] += (1 - trust[launch:]) * intermittency
    return _Weighing(trust, count if is_selling else last_start, alive, intermittency)


def _runs(values: Array) -> list[tuple[int, int]]:
    """The runs of zeros. A trickle of sales between zeros, or between them and an end, is part of one."""
    quiet = np.ones(len(values), dtype=bool)
    quiet[busy_periods(values)] = False
    found, is_zero = [], (values == 0).tolist()
    for first, stop in runs(quiet):
        if zeros := [at for at in range(first, stop) if is_zero[at]]:
            leads = first == 0 and 2 * len(zeros) > zeros[-1] + 1
            trails = stop == len(values) and 2 * len(zeros) > stop - zeros[0]
            found.append((0 if leads else zeros[0], stop if trails else zeros[-1] + 1))
    return found


def _surprisal(length: int, pauses: float, continuations: float) -> float:
    """Of so many zeros in a row (a beta-geometric distribution), after a sale was followed `pauses` times by
    none and `continuations` times by another."""
    seen = pauses + continuations
    return math.lgamma(seen + length) - math.lgamma(seen) - math.lgamma(pauses + length) + math.lgamma(pauses)


def _chance_alive(length: int, surprisal: float, sales: int, stock_outs: list[float]) -> float:
    """The chance that a last run is luck or a stock-out, and that demand will soon be back."""
    slowness = max(sales / _USUAL_LIFE, 1.0)
    by_luck = math.exp(-surprisal)
    first_stock_out = _RUNS_OUT / slowness * _STAYS_OUT ** ((length - 1) / min(slowness, _SLOWEST))
    as_before = sum(min(earlier / length, 1.0) ** 3 for earlier in stock_outs) / sales
    back_soon = by_luck + first_stock_out + as_before / (1 + (length / _LONG) ** 2)
    return back_soon / (by_luck + first_stock_out + as_before + _ENDS / slowness)
