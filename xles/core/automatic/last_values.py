"""Warns of a forecast that hangs on the last value or two."""

import math

import numpy as np

from xles.core.automatic.history import History
from xles.core.findings import Finding, Kind
from xles.core.robust import median

# Set on the simulated histories.
_FAR = 1.7  # times beyond the range of the values before
_BEFORE_JUMP = 5  # values, or a season if that is longer


def warning_on_last_values(history: History, forecast: float) -> list[Finding]:
    """A warning where the forecast follows a last jump that was too unsure to count as an outlier. Values
    that keep to the pace of those before them are no jump."""
    values = history.used
    if math.isnan(values[-1]):  # It ends on closed or blank periods.
        values = values[: np.flatnonzero(~np.isnan(values)).max(initial=0) + 1]
    recent = values[-2 - max(history.season, _BEFORE_JUMP) : -2]
    before = [value for value in recent.tolist() if not math.isnan(value)]
    if len(before) < _BEFORE_JUMP or min(before) <= 0 or history.intermittency or history.peak_cycle > 1:
        return []
    last = max(float(values[-1]), 0.0)
    low, high = sorted((max(forecast, 0.0), last))
    if (high >= min(before) and low <= max(before)) or _is_near(math.sqrt(low * high), before):
        return []
    latest = np.array(before[-_BEFORE_JUMP:])
    pace = median(latest[1:] / latest[:-1])
    if _is_near(last, (latest * pace ** np.arange(_BEFORE_JUMP + 1, 1, -1)).tolist()):
        return []
    explained = history.unusual[history.first + len(values) - 2 :].any() or any(
        scenario.takes_sides for adjustment in history.adjustments for scenario in adjustment.scenarios
    )
    return [] if explained else [Finding(Kind.FOLLOWS_LAST_VALUES)]


def _is_near(value: float, others: list[float]) -> bool:
    return min(others) / _FAR <= value <= max(others) * _FAR
