"""Pulls in the values that are far out of line: typos, part periods, slumps and bursts."""

import math

import numpy as np

from xles.core.automatic.adjustment import Adjustment, Scenario
from xles.core.automatic.decomposition import Decomposition
from xles.core.automatic.history import History
from xles.core.automatic.recurring_peaks import recurring_peaks
from xles.core.engine.optimiser import Mask
from xles.core.findings import Finding, Kind, about
from xles.core.robust import median, ramp

# Set on the simulated histories. Pairs are the ends of a ramp.
_GROSS = np.array([4.0, 4.5])  # times the next largest value
_GROSS_IF_LUMPY = np.array([6.0, 12.0])  # the same, in intermittent demand or beside another peak
_FEW_ZEROS = 0.6, 0.3  # zeros per sale
_NO_OTHER_PEAK = 3.0, 2.0  # the next largest value against the typical one
_FEWEST_SALES = 4
_NEW_LEVEL = math.log(5), math.log(2)  # A last value 5 times off is an error; twice off may be a new level.
_WHOLE_PERIOD = 0.45, 0.9  # shares of the usual value: likely to be a part period, and unlikely
_LASTS_IF_STEADY = 0.1  # the chance that a last outlier starts a new level, in a series whose level is steady


def gross_outlier(history: History, events: Mask | None) -> Adjustment | None:
    """Take out a value that dwarfs all others, unless it falls on one of the `events`. It goes first, since
    among few values it would pass for noise or for a season."""
    periods = (np.abs(history.values) > 0).nonzero()[0]
    sales = history.values[periods]
    sizes = np.sort(np.abs(sales))
    if len(sizes) < _FEWEST_SALES:
        return None
    ratio = sizes[-1] / sizes[-2]
    if ratio <= _GROSS[0]:
        return None
    # Intermittent demand, and a history that has another peak, need a larger ratio.
    zeros = np.count_nonzero(history.values[periods[0] :] == 0) / len(sizes)
    steady = ramp(zeros, *_FEW_ZEROS) * ramp(sizes[-2] / median(sizes), *_NO_OTHER_PEAK)
    belief = ramp(ratio, *(steady * _GROSS + (1 - steady) * _GROSS_IF_LUMPY))
    period = int(periods[np.abs(sales).argmax()])
    if not belief or (events is not None and events[period]):
        return None
    values = history.values.copy()
    values[period] += belief * (median(sales) - values[period])
    if belief == 1 and period > periods[0]:
        values[period] = np.nan
    unusual = np.arange(len(values)) == period
    return Adjustment(values, cleaned=values, unusual=unusual, findings=_one_offs(history, unusual))


def outliers(history: History, parts: Decomposition, may_recur: bool = True) -> Adjustment | None:
    """Those that recur are taken out of the fit too, and their average is added to the forecast."""
    if not (marked := parts.outlier > 0).any():
        return None
    periods = parts.periods[marked] + history.first
    belief = parts.outlier[marked]
    given = history.values[periods]
    expected = parts.untransformed(parts.without_outliers)[marked]
    # Where only outliers are negative, none is replaced by a value further below 0.
    if np.count_nonzero(history.values < 0) == np.count_nonzero(given < 0):
        expected = np.maximum(expected, np.minimum(given, 0) * (1 - belief))
    peaks = recurring_peaks(history, parts) if may_recur else None
    timed = peaks.timed[marked] if peaks else np.zeros(len(belief))
    recurs = timed + peaks.untimed[marked] if peaks else timed

    values = history.values.copy()
    cleaned = history.values.copy()
    # A sure outlier becomes a gap, since its expected value would understate the noise. The first value and
    # seasonal peaks are replaced instead, as the models need them.
    left_out = (belief == 1) & (timed == 0) & (periods > history.first)
    values[periods] = np.where(left_out, np.nan, expected)
    cleaned[periods] = np.where(recurs > 0.5, given, given + (expected - given) * (1 - recurs))
    one_off, recurring = np.zeros((2, len(values)), dtype=bool)
    one_off[periods] = recurs <= 0.5
    recurring[periods] = (recurs > 0.5) & (belief > 0.5)

    scenarios = list(peaks.scenarios) if peaks else []
    if marked[-1]:
        scenarios += _last_value_lasts(float(given[-1] / expected[-1]), float(1 - recurs[-1]))
    return Adjustment(
        values,
        offset=peaks.past_mean if peaks else 0.0,
        cleaned=cleaned,
        unusual=one_off,
        scenarios=tuple(scenarios),
        findings=(*_one_offs(history, one_off & ~history.unusual), *about(Kind.RECURRING_PEAKS, recurring)),
    )


def _one_offs(history: History, marked: Mask) -> tuple[Finding, ...]:
    """The last value is named apart, since nothing has yet shown whether it lasts."""
    last = np.flatnonzero(~np.isnan(history.values) | history.unusual)[-1]
    is_last = np.arange(len(marked)) == last
    return *about(Kind.LAST_OUTLIER, marked & is_last), *about(Kind.OUTLIER, marked & ~is_last)


def _last_value_lasts(ratio: float, novel: float) -> list[Scenario]:
    """A last value that is so many times the expected one may be the first of a new level."""
    credible = novel * ramp(abs(math.log(ratio)), *_NEW_LEVEL) if ratio > 0 else 0.0
    if not credible:
        return []
    whole_period = max(ramp(ratio, *_WHOLE_PERIOD), _LASTS_IF_STEADY)
    scenario = Scenario(credible * _LASTS_IF_STEADY, ratio, lasting=True, takes_sides=True)
    return [scenario._replace(chance_if_restless=credible * whole_period)]
