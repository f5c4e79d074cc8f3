"""A total that starts again, as a year-to-date figure does, is forecast by what each period adds."""

import numpy as np

from xles.core.automatic.adjustment import Adjustment
from xles.core.automatic.history import History
from xles.core.engine.optimiser import Indices, Mask
from xles.core.findings import Finding, Kind
from xles.core.robust import median

# Set on the simulated histories. No series of M3 or M1 passes.
_SHORTEST_RUN = 10  # periods from one restart to the next
_RESTART = 0.5  # of the value before, at most
_MOST_CORRECTIONS = 0.03  # the share of the periods in which it may fall without restarting
_FIRST_STEP = 4.0  # times the usual step, at most, after a restart
_MONTHS = 12, 6, 3, 1  # from one restart to the next
_YEARS = 12, 52  # Without dates, a lone restart must come after one of these.
_LONGEST_HORIZON = 2_000  # Each period ahead is a sum over all of them.


def running_total(history: History) -> Adjustment | None:
    values = history.values
    falls = np.count_nonzero(values[1:] < values[:-1])
    if not 0 < falls <= len(values) * (1 / _SHORTEST_RUN + _MOST_CORRECTIONS) or not values.min() >= 0:
        return None
    restarts = np.flatnonzero(values[1:] < _RESTART * values[:-1]) + 1
    if not restarts.size or falls - len(restarts) > _MOST_CORRECTIONS * len(values):
        return None
    steps = np.diff(values, prepend=0.0)
    usual = float(median(steps))
    if usual <= 0 or (values[restarts] > _FIRST_STEP * usual).any():
        return None
    if history.grid.day > 1 or history.horizon > _LONGEST_HORIZON:
        return None
    starts = _by_count(history, restarts) if history.grid.spans is None else _by_date(history, restarts)
    if starts is None:
        return None

    count = len(values)
    steps[restarts] = values[restarts]
    if steps[0] > _FIRST_STEP * usual:  # The history opens part of the way through.
        steps[0] = usual
    runs = np.cumsum(starts[count:], dtype=np.intp)
    carried = np.append(values - steps, np.where(runs == 0, values[-1], 0.0))
    finding = Finding(Kind.RUNNING_TOTAL, (int(restarts[-1]),))
    return Adjustment(steps, offset=carried, runs=runs, findings=(finding,))


def _by_count(history: History, restarts: Indices) -> Mask | None:
    """The periods of the history and the horizon in which it starts again, if they are evenly spaced."""
    length = int(restarts[1] - restarts[0] if len(restarts) > 1 else restarts[0])
    if len(restarts) == 1 and length not in _YEARS:
        return None
    starts = (np.arange(history.periods) - restarts[0]) % length == 0
    return starts if _explains(starts, history, restarts) else None


def _by_date(history: History, restarts: Indices) -> Mask | None:
    """Likewise, if they keep to the calendar. A week may count by its first, its middle or its last day."""
    assert history.grid.spans is not None
    first, stop = history.grid.spans[:, : history.periods]
    for length in _MONTHS:
        for days in first, (first + stop) // 2, stop - 1:
            months = days.astype("M8[D]").astype("M8[M]").astype(np.int64)
            runs = (months - months[restarts[0]]) // length
            starts = np.diff(runs, prepend=runs[0]) > 0
            if _explains(starts, history, restarts):
                return starts
    return _by_count(history, restarts) if len(restarts) > 1 else None


def _explains(starts: Mask, history: History, restarts: Indices) -> bool:
    """Whether it started again then and only then, after runs too long to rise by chance."""
    count = len(history.values)
    longest = np.diff(restarts, prepend=0, append=count).max()
    return bool(longest >= _SHORTEST_RUN) and np.array_equal(np.flatnonzero(starts[1:count]) + 1, restarts)
