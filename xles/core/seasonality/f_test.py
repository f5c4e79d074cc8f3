"""The test for a season: do its effects explain what a line and the previous value leave over?"""

import math
from functools import cached_property

import numpy as np

from xles.core.engine.optimiser import Mask
from xles.core.model import Array
from xles.core.robust import ramp

# Set on the simulated histories.
_SPIKY_KURTOSIS = 5.0, 10.0
_SPIKES_EXPLAIN = 0.75  # of the variance, for a season of spikes
_JUMP = 1.5  # times the third largest change
_FEWEST_CHANGES = 8


class SeasonTest:
    """A series against time and its own previous value, with and without season effects."""

    def __init__(self, values: Array, kept: Mask | bool = True) -> None:
        values = _without_jumps(values)
        usable = ~np.isnan(values[1:] + values[:-1])
        previous = values[:-1]
        if 4 * usable.sum() < np.count_nonzero(~np.isnan(values)):  # too few neighbours to lean on
            usable = ~np.isnan(values[1:])
            previous = np.zeros(len(usable))
        usable &= kept
        self._periods = np.flatnonzero(usable)
        columns = np.array([self._periods / len(values), previous[usable], values[1:][usable]])
        self._columns = columns - columns.sum(axis=1, keepdims=True) / max(len(self._periods), 1)
        self._moments = self._columns @ self._columns.T
        self._least_sse = 1e-12 * self._moments[2, 2] + 1e-24
        self._sse = {1: self._unexplained(self._moments)}
        slope = self._moments[0, 2] / (self._moments[0, 0] or 1.0)
        self.detrended = np.zeros(len(values))
        """With 0 in gaps."""
        self.detrended[self._periods] = self._columns[2] - slope * self._columns[0]

    def sse(self, length: int) -> float:
        """The sum of squares left by a season of `length`."""
        if length not in self._sse:
            places = self._periods % length
            totals = np.array([np.bincount(places, column, length) for column in self._columns])
            counts = np.maximum(np.bincount(places, minlength=length), 1)
            self._sse[length] = self._unexplained(self._moments - (totals / counts) @ totals.T)
        return self._sse[length]

    def evidence(self, length: int, divisor: int = 1) -> float:
        """That a season of `length` says more than its `divisor`, in standard deviations of a normal
        variable.

        It is the F test, through Bartlett's chi-square and that distribution's signed root.
        """
        effects = length - divisor
        spare = len(self._periods) - length - 2
        if spare < 1 or not self.sse(divisor) > self.sse(length):
            return 0.0
        ratio = (spare + effects / 2 - 1) * math.log(self.sse(divisor) / self.sse(length)) / effects
        if ratio <= 1:
            return 0.0
        return math.sqrt(effects * (ratio - 1 - math.log(ratio))) + math.sqrt(2 / effects) / 3

    def is_no_fluke(self, length: int) -> bool:
        """Any two spikes are some length apart, so a season of spikes must come thrice and explain most."""
        if not self._spikiness:
            return True
        count = len(self._periods)
        unexplained = self.sse(length) / self.sse(1) * count / max(count - length, 1)
        repeats = len(self.detrended) >= (2 + self._spikiness) * length
        return repeats and unexplained < 1 - _SPIKES_EXPLAIN * self._spikiness

    @cached_property
    def _spikiness(self) -> float:
        squares = self.detrended * self.detrended
        kurtosis = len(squares) * (squares @ squares) / squares.sum() ** 2
        return float(ramp(kurtosis, *_SPIKY_KURTOSIS))

    def _unexplained(self, moments: Array) -> float:
        """The sum of squares left by time (t) and the previous value (p), whose weight stays within 0 to
        1."""
        (tt, tp, ty), (_, pp, py), (_, _, yy) = moments.tolist()
        if tt > 1e-12:
            pp -= tp * tp / tt
            py -= tp * ty / tt
            yy -= ty * ty / tt
        weight = min(max(py / pp, 0.0), 1.0) if pp > self._least_sse else 0.0
        return max(yy - weight * (2 * py - weight * pp), self._least_sse)


def _without_jumps(values: Array) -> Array:
    """Cut the two largest changes down if they dwarf the rest. A level shift would pass for a season, and a
    slump would hide one; a true peak comes round again, and so has company."""
    present = ~np.isnan(values)
    changes = np.diff(values[present])
    if len(changes) < _FEWEST_CHANGES:
        return values
    limit = _JUMP * np.partition(np.abs(changes), -3)[-3]
    excess = changes - np.minimum(np.maximum(changes, -limit), limit)
    if not excess.any():
        return values
    calmed = values.copy()
    calmed[present] -= np.append(0.0, np.cumsum(excess))
    return calmed
