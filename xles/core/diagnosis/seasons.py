"""Finds the length of a series' season.

Each candidate length is tested by regression: do season effects explain what a line and the previous value
leave over? Lengths of the calendar need less evidence than others.
"""

import math
from functools import cached_property
from itertools import product

import numpy as np

from xles.core import checks
from xles.core.diagnosis.evidence import degree, runs
from xles.core.diagnosis.leaps import leaps, viewed
from xles.core.diagnosis.lulls import busy_periods, closed_places, steady
from xles.core.engine.optimiser import Mask
from xles.core.limits import MAX_SEASON
from xles.core.model import Array

_LATEST = 4 * MAX_SEASON

# The evidence that a length needs, in standard deviations of a normal variable. Long seasons need more,
# because their many effects also soak up slow swings.
_CALENDAR = {4: 2.5, 7: 2.5, 12: 2.2, 24: 3.0, 52: 3.3, 168: 3.3, 365: 3.3}
_ENOUGH_OFF_CALENDAR = 4.0
_ENOUGH_FOR_LUMPS = 3.3
_HIDDEN, _AGAIN = 0.7, -0.7  # more for a season behind leaps; less for one that was found before cleaning
_LEAP = 3.5  # times the noise
_MOST_LEAPS = 4
_SPARSE = 0.3  # of the values are 0

# The evidence that zeros keep to a season, as the logarithm of a likelihood ratio.
_CLOSED_TYPED, _CLOSED_CALENDAR, _CLOSED_OFF_CALENDAR = 2.0, 4.5, 12.0
_STEADY = 1.5  # less, among under three weeks of steady sales


def season_length(values: Array) -> int:
    """The number of periods in a season, or 1 where there is none."""
    closed = closed_season(values, None) if (values == 0).any() and not (values < 0).any() else None
    return open_season(values) if closed is None else len(closed)


def open_season(values: Array, found: int = 1) -> int:
    """The season of a series whose zeros keep to none. `found` is the one that it had before cleaning."""
    present = np.flatnonzero(np.abs(values) > 0)
    if len(present) < 5 or checks.count(values) < 6:
        return 1
    values = values[present[0] : present[-1] + 1][-_LATEST:]
    top, bottom = np.fmax.reduce(values), np.fmin.reduce(values)
    if top - bottom <= 1e-13 * max(abs(top), abs(bottom)):
        return 1
    with np.errstate(all="ignore"):
        if bottom == 0 and np.mean(values == 0) > _SPARSE:
            return _season_of_lumps(values)
        series = _Regression((values - bottom) / (top - bottom))
        if 0 < 1.5 * bottom < top:
            # Swings that grow with the level are steady in logarithms. The closer fit decides.
            logs = np.log(values / bottom)
            stretch = np.exp(np.nanmean(logs)) * bottom / (top - bottom)
            series = min(series, _Regression(logs * stretch), key=lambda view: view.squares(1))
        lengths = sorted({m for m in (*_CALENDAR, *_peaks(series.rest)) if 2 * m <= len(values)})
        lengths = [m for m in lengths if m in _CALENDAR or series.is_no_fluke(m)]
        length = max(lengths, key=series.score, default=1)
        return series.settled(length, lengths) if series.score(length) > 0 else _hidden(values, found)


def _hidden(values: Array, found: int) -> int:
    """The shortest season of the calendar that shows once the leaps which do not keep to it are taken out."""
    view = viewed(values[None])[0]
    for length in (m for m in _CALENDAR if 2 * m <= len(values) + (m == found)):
        (sizes,), (evidence,) = leaps(view, length)
        leapt = evidence > _LEAP
        # Among many spikes, some fall a season apart by chance.
        if (length != found) <= np.count_nonzero(leapt) <= _MOST_LEAPS:
            series = _Regression(view[0] - np.cumsum(sizes * leapt), kept=~leapt[1:])
            if series.score(length) > (_AGAIN if length == found else _HIDDEN):
                return length
    return 1


def _season_of_lumps(values: Array) -> int:
    """A few demands that happen to be evenly spaced pass any test made for normal noise. So intermittent
    demand has a test of its own, and only the calendar's lengths."""
    seen = 1.0 - np.isnan(values)
    lengths = [length for length in _CALENDAR if 2 * length <= len(values)]
    evidence = {length: lump_evidence(place_totals(values, seen, length)[2], length) for length in lengths}
    return max(({1: _ENOUGH_FOR_LUMPS} | evidence).items(), key=lambda pair: pair[1])[0]


def closed_season(values: Array, season: int | None) -> Mask | None:
    """For each place in a season that zeros keep to, whether it is closed; None where they keep to none."""
    if season:
        needed = {season: _CLOSED_TYPED + (len(values) < 2 * season) / 2}
    else:
        spans = np.diff([first for first, _ in runs(values[-_LATEST:] == 0)[1:]])
        needed = {int(np.bincount(spans).argmax()): _CLOSED_OFF_CALENDAR} if spans.size else {}
        less = _STEADY * steady(values[values > 0]) if len(values) < 21 else 0.0
        needed |= dict.fromkeys(_CALENDAR, _CLOSED_CALENDAR - less)
    best, most = None, 0.0
    readings = (busy_periods(values, by_amount) for by_amount in (False, bool(np.mean(values == 0) > 0.1)))
    for busy, (length, enough) in product({len(one): one for one in readings}.values(), needed.items()):
        if busy.size and 1 < length <= min(busy[-1] - busy[0], MAX_SEASON):
            evidence, closed = closed_places(values, busy, length, 1 if season else 2)
            if evidence - enough > most:
                best, most = closed if closed.any() else None, evidence - enough
    return best


def place_totals(values: Array, weights: Array, length: int) -> tuple[Array, Array, float]:
    """The weighted demand at each place in the season, what it would be with no season, and how many times
    further apart the two lie than lumps of these sizes, falling at random, would put them."""
    places, demand = np.arange(len(values)) % length, np.nan_to_num(values / np.fmax.reduce(np.abs(values)))
    rate = weights @ demand / weights.sum()
    found, due = np.bincount(places, weights * demand, length), rate * np.bincount(places, weights, length)
    scatter = (weights * weights) @ (demand - rate) ** 2 / (weights @ demand)
    apart = np.square(found - due)[due > 0] / due[due > 0]
    return np.asarray(found, dtype=float), due, float(apart.sum() / max(len(apart) - 1, 1) / scatter)


def lump_evidence(ratio: float, length: int) -> float:
    """`ratio` from `place_totals`, in standard deviations of a normal variable (Wilson and Hilferty)."""
    variance = 2 / (9 * (length - 1))
    return (max(ratio, 0.0) ** (1 / 3) - 1 + variance) / math.sqrt(variance)


def plainly_seasonal(values: Array, length: int) -> bool:
    """Whether a season of `length` is beyond doubt, even for values as lumpy as intermittent demand."""
    scaled = values / np.fmax.reduce(np.abs(values))
    return length > 1 and _Regression(scaled).beyond(1, length) > _ENOUGH_OFF_CALENDAR


def _evidence(without: float, with_: float, effects: int, spare: int) -> float:
    """How surely `effects` more parameters lowered a sum of squares, leaving `spare` degrees of freedom.

    The F test, through Bartlett's chi-square and that distribution's signed root.
    """
    if spare < 1 or not without > with_:
        return 0.0
    ratio = (spare + effects / 2 - 1) * math.log(without / with_) / effects
    if ratio <= 1:
        return 0.0
    return math.sqrt(effects * (ratio - 1 - math.log(ratio))) + math.sqrt(2 / effects) / 3


def _without_leaps(values: Array) -> Array:
    """Cut the two largest steps down if they dwarf the rest. A shift in level would pass for a season, and
    a slump would hide one; a true peak comes round again, and so has company."""
    present = ~np.isnan(values)
    steps = np.diff(values[present])
    if len(steps) < 8:
        return values
    limit = 1.5 * np.partition(np.abs(steps), -3)[-3]
    calmed = values.copy()
    calmed[present] -= np.concatenate([[0.0], np.cumsum(steps - np.clip(steps, -limit, limit))])
    return calmed


class _Regression:
    """A series against time and its own previous value, with and without season effects."""

    def __init__(self, values: Array, kept: Mask | bool = True) -> None:
        values = _without_leaps(values)
        usable = ~np.isnan(values[1:] + values[:-1])
        previous = values[:-1]
        if 4 * usable.sum() < np.count_nonzero(~np.isnan(values)):  # too few neighbours to lean on
            usable, previous = ~np.isnan(values[1:]), np.zeros(len(usable))
        usable &= kept
        self._periods = np.flatnonzero(usable)
        columns = np.array([self._periods / len(values), previous[usable], values[1:][usable]])
        self._columns = columns - columns.sum(axis=1, keepdims=True) / max(len(self._periods), 1)
        self._moments = self._columns @ self._columns.T
        self._floor = 1e-12 * self._moments[2, 2] + 1e-24
        self._squares = {1: self._left(self._moments)}
        self.rest = np.zeros(len(values))
        """The series less its line, with 0 in gaps."""
        slope = self._moments[0, 2] / (self._moments[0, 0] or 1.0)
        self.rest[self._periods] = self._columns[2] - slope * self._columns[0]

    @cached_property
    def _spiky(self) -> float:
        squares = self.rest * self.rest
        return float(degree(len(squares) * (squares @ squares) / squares.sum() ** 2, 5, 10))

    def _left(self, moments: Array) -> float:
        """The sum of squares left by time and the previous value, whose weight stays within 0 to 1."""
        (tt, tp, ty), (_, pp, py), (_, _, yy) = moments.tolist()
        if tt > 1e-12:
            pp, py, yy = pp - tp * tp / tt, py - tp * ty / tt, yy - ty * ty / tt
        carried = min(max(py / pp, 0.0), 1.0) if pp > self._floor else 0.0
        return max(yy - carried * (2 * py - carried * pp), self._floor)

    def squares(self, length: int) -> float:
        """The sum of squares left by a season of `length`."""
        if length not in self._squares:
            places = self._periods % length
            totals = np.array([np.bincount(places, column, length) for column in self._columns])
            counts = np.maximum(np.bincount(places, minlength=length), 1)
            self._squares[length] = self._left(self._moments - (totals / counts) @ totals.T)
        return self._squares[length]

    def beyond(self, short: int, long: int) -> float:
        """The evidence that a season of `long` says more than its divisor `short`."""
        spare = len(self._periods) - long - 2
        return _evidence(self.squares(short), self.squares(long), long - short, spare)

    def is_no_fluke(self, length: int) -> bool:
        """Any two spikes are some length apart, so a season of spikes must come thrice and explain most."""
        spiky, count = self._spiky, len(self._periods)
        left = self.squares(length) / self.squares(1) * count / max(count - length, 1)
        return not spiky or (left < 1 - 0.75 * spiky and len(self.rest) >= (2 + spiky) * length)

    def score(self, length: int) -> float:
        """Above 0 where there is enough evidence for this season."""
        return self.beyond(1, length) - _CALENDAR.get(length, _ENOUGH_OFF_CALENDAR)

    def settled(self, length: int, candidates: list[int]) -> int:
        """The divisor of `length` that says as much, or the multiple that says more, such as a week of
        hours for a day."""
        for usual in set(_CALENDAR) & set(candidates):
            # A smooth season fits nearly as well at a slightly wrong length.
            if abs(usual - length) <= 0.04 * usual and self.score(usual) > 0.5 * self.score(length) - 1:
                length = usual
        for short in candidates:
            if (
                length % short == 0
                and short < length
                and self.score(short) > 0
                and self.beyond(short, length) < 2
            ):
                return short
        for long in candidates:
            enough = _CALENDAR.get(long, 2 * _ENOUGH_OFF_CALENDAR)
            if long > length and long % length == 0 and self.beyond(length, long) > enough:
                length = long
        return length


def _peaks(values: Array) -> list[int]:
    """Lags at which the series, or its changes, correlate best with themselves."""
    most = min(len(values) // 2, MAX_SEASON)
    size = 1 << (2 * len(values)).bit_length()
    spectra = np.fft.rfft([values, np.diff(values, prepend=values[0])], size)
    lags = []
    for correlation in np.fft.irfft(spectra.real**2 + spectra.imag**2)[:, : most + 2]:
        inner = correlation[2:-1]
        peaks = np.flatnonzero((inner > correlation[1:-2]) & (inner >= correlation[3:]) & (inner > 0))
        if peaks.size:
            # The earliest strong peak is the season itself, where the highest may be a multiple.
            strong = peaks[inner[peaks] >= 0.7 * inner[peaks].max()][0]
            lags += [*(peaks[np.argsort(-inner[peaks], kind="stable")[:2]] + 2).tolist(), int(strong) + 2]
    # A smooth season's peak is blunt, and may stand a little off the true length.
    near = [lag + shift for lag in lags if lag > 12 for shift in (-1, 1)]
    return [lag for lag in (*lags, *near) if lag <= most]
