"""Leaves out the runs of zeros that say nothing of the rate of demand, and allows for what may follow."""

import math
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

import numpy as np

from xles.core.automatic.adjustment import Adjustment, Scenario
from xles.core.automatic.history import History
from xles.core.automatic.yearly_zeros import spell_again, stock_outs_again
from xles.core.findings import Finding, Kind, about
from xles.core.model import Array
from xles.core.pauses import LATEST_SALES, Weighing, weigh

_TRUSTED = 0.99  # A sale that is trusted less is a trickle within a run.
_ENDED = 0.15  # Below this chance of resuming, the forecast keeps next to nothing of the old level.

_OF_LATEST_VALUES = {Kind.FOLLOWS_LAST_VALUES}
_OF_MODELS = {
    Kind.UNCONFIRMED_SHIFT,
    Kind.FEW_VALUES,
    Kind.CONSTANT,
    Kind.PATTERNS,
    Kind.TRADING_DAYS,
    Kind.SEASON_TOO_LONG,
    Kind.SEASON_IS_NOISE,
    Kind.YEAR_UNSEEN,
    Kind.YEAR_SEEN_ONCE,
    Kind.GAVE_WAY,
}


def zero_runs(history: History) -> Adjustment | None:
    values = history.values
    if np.fmin.reduce(values) != 0 or not np.fmax.reduce(values) > 0:
        return None
    periods = np.flatnonzero(~np.isnan(values))
    present = values[periods]
    weighing = weigh(present)
    history.intermittency = weighing.intermittency
    history.trust = np.zeros(len(values))
    history.trust[periods] = weighing.trust

    sales = periods[: weighing.end][((present > 0) & (weighing.trust > _TRUSTED))[: weighing.end]]
    first_sale = int(sales[0])
    last_sale = int(sales[-1])
    time = np.arange(len(values))
    idle = (history.trust < 0.5) & ~np.isnan(values)
    idle[:first_sale] &= np.count_nonzero(idle[:first_sale]) > 1  # One zero may be where a steady rise began.
    stock_out = idle & (time > first_sale) & (time < last_sale) & ~history.unusual
    has_ended = weighing.alive < _ENDED
    paused = (idle | (weighing.alive < 0.5)) & (time > last_sale) & ~np.isnan(values) & (not has_ended)

    findings = []
    if idle[:first_sale].any():
        findings.append(_edge(Kind.LAUNCH, first_sale, values[idle & (time < first_sale)]))
    findings += about(Kind.STOCK_OUT, stock_out) + about(Kind.PAUSED, paused)
    scenarios = stock_outs_again(history, stock_out) if stock_out.any() else []
    if weighing.lapses:
        scenarios.append(Scenario(weighing.lapses, gain=0.0))
    next_season = None
    if weighing.alive < 1:
        scenarios.append(_end(present, weighing, takes_sides=not history.is_intermittent))
        doubt = (1 - weighing.alive) * (1 - history.intermittency)
        next_season = spell_again(history, first_sale, last_sale + 1, doubt)
        scenarios += [next_season] if next_season else []
    if has_ended and next_season:
        findings.append(Finding(Kind.OUT_OF_SEASON, tuple(range(first_sale, last_sale + 1))))
    elif has_ended:
        findings.append(_edge(Kind.ENDED, last_sale, present[weighing.end :]))
    left_out = idle & ((time < last_sale) | paused)
    return Adjustment(
        np.where(idle, np.nan, values),
        cleaned=np.where(left_out, np.nan, values),
        unusual=left_out & (stock_out | paused),
        scenarios=tuple(scenarios),
        findings=tuple(findings),
    )


def in_hindsight(findings: Sequence[Finding]) -> list[Finding]:
    """The later stages took the history to end at its last sale. Where a run of zeros follows that, this
    puts right what they say of its end. Once demand has stopped, their models have no say either."""
    kinds = {finding.kind for finding in findings}
    has_stopped = bool(kinds & {Kind.ENDED, Kind.OUT_OF_SEASON})
    if not has_stopped and Kind.PAUSED not in kinds:
        return list(findings)
    untrue = _OF_LATEST_VALUES | _OF_MODELS if has_stopped else _OF_LATEST_VALUES
    return [
        replace(finding, kind=Kind.OUTLIER) if finding.kind is Kind.LAST_OUTLIER else finding
        for finding in findings
        if finding.kind not in untrue
    ]


def _edge(kind: Kind, period: int, run: Array) -> Finding:
    """Of a launch or an end. Its figure, if it has one, counts the small sales in the run beside it."""
    sales = int(np.count_nonzero(run))
    return Finding(kind, (period,), figures=(sales,) if sales else ())


def _end(values: Array, weighing: Weighing, takes_sides: bool) -> Scenario:
    """Demand stays as it is in the last run. A run of n periods cannot rule out one more sale in n + 1,
    which the model of intermittent demand already allows for."""
    run = values[weighing.end :]
    latest_sale = median(values[values > 0][-LATEST_SALES:].tolist())
    std = math.hypot(run.std(), (1 - weighing.intermittency) * latest_sale / (len(run) + 1))
    return Scenario(1 - weighing.alive, 0.0, float(run.mean()), std, lasting=True, takes_sides=takes_sides)
