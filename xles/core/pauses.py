"""Weighs each run of zeros: the time before a launch, a stock-out, the end, or just intermittent demand.

A run is judged by its surprisal, which is minus the logarithm of its chance given how often this series has
paused before.
"""

import math
import statistics
from typing import NamedTuple

import numpy as np

from xles.core.demand import INTERMITTENT_ZEROS, busy_periods, chance_of_none, steadiness
from xles.core.model import Array
from xles.core.robust import median, ramp, runs

LATEST_SALES = 3
"""So many sales show the size of demand at one time."""

# Set on the simulated histories, car parts, RAF spares and M5. Pairs are the ends of a ramp.
_PRIOR_PAUSES = 0.08  # counted as seen before the history begins
_PRIOR_PAUSES_IF_STEADY = 0.02
_PRIOR_PAUSES_OF_COUNTS = 2.0
_JEFFREYS = 0.5  # the prior count where nothing else is known
_LAUNCH = 2.5, 4.5  # surprisal
_LAST_RUN = 3.5, 6.0
_STOCK_OUT = 4.0, 7.0
_RESUMED = 0.1, 0.3  # the sales after a run, as a share of the typical one
_DISCOUNT = 0.99  # a period's weight in the share of zeros, against the next one's
_LIFE = 200  # periods
_BREAKS = 0.3  # the share of those that a steady demand may lose to breaks

_ENDS = 0.01  # the chance that a period is a product's last
_RUNS_OUT = 0.04  # that a stock-out begins
_STAYS_OUT = 0.35  # that one goes on
_USUAL_LIFE = 50  # sales; in a longer history these events are rarer, and stock-outs last for more periods
_SLOWEST = 7.0
_OUTLASTED = 3  # the power by which an earlier stock-out stops being a precedent for a longer run
_LONG = 20  # A break that has lasted so many periods is as likely to go on as to be over soon.


class Weighing(NamedTuple):
    trust: Array
    """For each value: 1 where it shows the rate of demand, down to 0 in a run too long to be chance."""
    end: int
    """Where a run that ends the history begins, or else the history's length."""
    alive: float
    """The chance that demand goes on as it did before that."""
    intermittency: float
    lapses: float
    """The chance of a zero in any period ahead, from stock-outs too common to be left out for good."""


class _Record(NamedTuple):
    """How a series has sold and paused."""

    values: Array
    runs: list[tuple[int, int]]
    launch: int
    """Where a run that opens the history stops, or else 0."""
    end: int
    selling: int
    """The periods outside the runs."""
    pauses: int
    """How often a sale was followed by a run."""
    continuations: float
    """How often by another sale."""
    prior_pauses: float
    steadiness: float

    def surprisal(self, first: int, stop: int) -> float:
        """Of one run, given the others."""
        others = self.pauses - 1 if first > 0 else self.pauses
        return _surprisal(stop - first, others + self.prior_pauses, self.continuations)


class _Gaps(NamedTuple):
    """The runs between sales. Arrays have an entry for each value."""

    unlikely: Array
    """How surely the run is too long for chance."""
    resumed: Array
    """How surely demand came back after it."""
    stock_outs: list[float]
    """The length of each run, as far as it is both."""


def weigh(values: Array) -> Weighing:
    """For values of 0 or more, with some of each and no gaps."""
    record = _record(values)
    count = len(values)
    gaps = _gaps(record)
    trust = 1 - gaps.unlikely * gaps.resumed
    if record.launch:
        trust[: record.launch] = 1 - ramp(record.surprisal(0, record.launch), *_LAUNCH)
    alive = 1.0
    if record.end < count:
        surprisal = record.surprisal(record.end, count)
        trust[record.end :] = 1 - ramp(surprisal, *_LAST_RUN)
        alive = _chance_alive(count - record.end, surprisal, record.selling, gaps.stock_outs)
    regularity = _regularity(record)
    trust[values == 0] *= 1 - regularity

    # A run that led to a mere trickle is a fall in the level, and no sign of intermittent demand.
    weights = _DISCOUNT ** np.arange(count)[::-1] * (1 - gaps.unlikely * (1 - gaps.resumed)) * trust
    zeros = (weights[values == 0].sum() - 1) / weights.sum()
    lost = (1 - regularity) * _share_lost(record, gaps.stock_outs)
    intermittency = float(ramp(max(zeros, lost - _BREAKS), *INTERMITTENT_ZEROS))

    # Among steady sales a zero is never noise. The models are spared it, and it comes back as a chance.
    lapses = 0.0
    if record.steadiness:
        lapsed = record.steadiness * (1 - intermittency) * gaps.resumed
        trust *= 1 - lapsed
        lapses = max(float((weights @ lapsed - 1) / weights.sum()), 0.0)
    # Demand that is rare anyway comes in spells, and the runs after its launch count.
    trust[record.launch :] += (1 - trust[record.launch :]) * intermittency
    return Weighing(trust, record.end, alive, intermittency, lapses)


def without_breaks(values: Array) -> Array:
    """With gaps for the runs of zeros that are too long to be chance."""
    if np.fmin.reduce(values) != 0 or not np.fmax.reduce(values) > 0:
        return values
    periods = np.flatnonzero(~np.isnan(values))
    values = values.copy()
    values[periods[weigh(values[periods]).trust < 0.5]] = np.nan
    return values


def _record(values: Array) -> _Record:
    count = len(values)
    zero_runs = _runs(values)
    launch = zero_runs[0][1] if zero_runs[0][0] == 0 else 0
    end = zero_runs[-1][0] if zero_runs[-1][1] == count else count
    selling = count - sum(stop - first for first, stop in zero_runs)
    pauses = sum(first > 0 for first, _ in zero_runs)
    followed = selling - 1 if end == count else selling
    sales = values[values > 0]
    steady = steadiness(sales)
    prior = _PRIOR_PAUSES + steady * (_PRIOR_PAUSES_IF_STEADY - _PRIOR_PAUSES)
    prior += _PRIOR_PAUSES_OF_COUNTS * chance_of_none(sales)
    continuations = followed - pauses + _JEFFREYS
    return _Record(values, zero_runs, launch, end, selling, pauses, continuations, prior, steady)


def _runs(values: Array) -> list[tuple[int, int]]:
    """The runs of zeros. A trickle of sales between zeros, or between them and an end, is part of one."""
    quiet = np.ones(len(values), dtype=bool)
    quiet[busy_periods(values)] = False
    is_zero = (values == 0).tolist()
    zero_runs = []
    for first, stop in runs(quiet):
        if zeros := [at for at in range(first, stop) if is_zero[at]]:
            leads = first == 0 and 2 * len(zeros) > zeros[-1] + 1
            trails = (
                stop == len(values)
                and 2 * len(zeros) > stop - zeros[0]
                and not _sells_again(values[zeros[0] :])
            )
            zero_runs.append((0 if leads else zeros[0], stop if trails else zeros[-1] + 1))
    return zero_runs


def _sells_again(values: Array) -> bool:
    """Whether the small sales after the last zero are too many in a row, and too large, for the trickle
    before it."""
    run, sales = np.split(values, [np.flatnonzero(values == 0)[-1] + 1])
    if len(sales) < LATEST_SALES or sales.min() <= run.max():
        return False
    trickle = int(np.count_nonzero(run))
    return _surprisal(len(sales), trickle + _JEFFREYS, len(run) - trickle) > _STOCK_OUT[1]


def _gaps(record: _Record) -> _Gaps:
    values = record.values
    gaps = _Gaps(np.zeros(len(values)), np.zeros(len(values)), [])
    next_runs = [first for first, _ in record.runs[1:]] + [len(values)]
    typical = 0.0
    for (first, stop), next_run in zip(record.runs, next_runs, strict=True):
        if first == 0 or stop == len(values):
            continue
        may_stand_out = stop - first > 1 or record.steadiness > 0.5
        unlikely = ramp(record.surprisal(first, stop), *_STOCK_OUT) if may_stand_out else 0.0
        if unlikely or record.steadiness:
            typical = typical or float(median(values[values > 0]))
            resumed = _resumed(values[first:stop], values[stop:] / typical, next_run - stop)
            gaps.unlikely[first:stop] = unlikely
            gaps.resumed[first:stop] = resumed
            gaps.stock_outs.append((stop - first) * unlikely * resumed)
    return gaps


def _resumed(run: Array, after: Array, unbroken: int) -> float:
    """How surely demand came back after a run: near its typical size, of which `after` holds shares, or at
    any size for so many `unbroken` periods that the run is no part of the new pattern."""
    by_size = ramp(statistics.median(after[:LATEST_SALES].tolist()), *_RESUMED)
    if by_size == 1:
        return 1.0
    trickle = int(np.count_nonzero(run))
    surprisal = _surprisal(len(run) - trickle, trickle + _JEFFREYS, unbroken - 1 + _JEFFREYS)
    return float(max(by_size, ramp(surprisal, *_STOCK_OUT)))


def _regularity(record: _Record) -> float:
    """How surely steady sales have run unbroken for too long to be chance, and so left their zeros behind."""
    unbroken = len(record.values) - record.runs[-1][1]
    earlier = max(record.continuations - unbroken, _JEFFREYS)
    surprisal = _surprisal(unbroken, earlier, record.pauses + _JEFFREYS)
    return float(record.steadiness * ramp(surprisal, *_STOCK_OUT))


def _share_lost(record: _Record, stock_outs: list[float]) -> float:
    """The share of zeros between the launch and the last sale, apart from the longest break in steady sales
    that still go on."""
    values = record.values
    life = values[record.launch : values.nonzero()[0][-1] + 1][-_LIFE:]
    excused = record.steadiness * max(stock_outs, default=0.0) if record.end == len(values) else 0.0
    return (int(np.count_nonzero(life == 0)) - excused) / len(life)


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
    as_before = sum(min(earlier / length, 1.0) ** _OUTLASTED for earlier in stock_outs) / sales
    back_soon = by_luck + first_stock_out + as_before / (1 + (length / _LONG) ** 2)
    return back_soon / (by_luck + first_stock_out + as_before + _ENDS / slowness)
