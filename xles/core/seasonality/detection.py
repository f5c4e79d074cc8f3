"""Finds the length of a series' season. Lengths of the calendar need less evidence than others."""

import math
from collections.abc import Callable

import numpy as np

from xles.core import checks
from xles.core.demand import INTERMITTENT_ZEROS
from xles.core.limits import MAX_SEASON
from xles.core.model import Array
from xles.core.pauses import without_breaks
from xles.core.robust import ramp
from xles.core.seasonality.f_test import SeasonTest
from xles.core.seasonality.jumps import jumps, log_transform
from xles.core.seasonality.zeros import CALENDAR_LENGTHS, LATEST, closed_places, lump_evidence, place_totals

# The evidence that a length needs, in standard deviations of a normal variable. Long seasons need more,
# because their many effects also soak up slow swings. Set on M3, and so that noise seldom gets a season.
_NEEDED = dict(zip(CALENDAR_LENGTHS, (2.5, 2.5, 2.2, 3.0, 3.3, 3.3, 3.3), strict=True))
_NEEDED_OFF_CALENDAR = 4.0
_NEEDED_FOR_LUMPS = 3.3
_NEEDED_BEYOND_DIVISOR = 2.0
_MORE_BEHIND_JUMPS = 0.7
_LESS_IF_EXPECTED = 0.7
_NEEDED_FOR_A_TRACE = 0.8  # M3's and the hospitals' months lose nothing by this, and four in five of noise do
_STEEP = math.log(2), math.log(4)  # from one season to the next
_RIVAL = 0.3  # the autocorrelation of the changes from which a length may be worth a search

# Set on the simulated histories.
_JUMP = 3.5  # times the noise
_MOST_JUMPS = 4
_WIDE_RANGE = 1.5  # the ratio of the largest value to the least from which logarithms are tried
_NEAR = 0.04  # of a calendar length
_STRONG_PEAK = 0.7  # of the highest autocorrelation
_BLUNT_FROM = 12  # the lag from which a peak in the autocorrelation may stand a period off
_FEWEST_SALES = 5
_FEWEST_VALUES = 6

Wanted = Callable[[int], bool]
"""Whether the caller cares for a length. A season for which it does not may come back as 1, and sooner."""


def _any(length: int) -> bool:
    return True


def season_length(values: Array, is_wanted: Wanted = _any) -> int:
    """The number of periods in a season, or 1 where there is none."""
    if (values == 0).any() and not (values < 0).any() and (places := closed_places(values, None)):
        return len(places.closed)
    return open_season(without_breaks(values), is_wanted=is_wanted)


def open_season(values: Array, expected: int = 1, is_wanted: Wanted = _any) -> int:
    """The season of a series whose zeros keep to none. An `expected` length needs less evidence."""
    present = np.flatnonzero(np.abs(values) > 0)
    if len(present) < _FEWEST_SALES or checks.count(values) < _FEWEST_VALUES:
        return 1
    values = values[present[0] : present[-1] + 1][-LATEST:]
    top = np.fmax.reduce(values)
    bottom = np.fmin.reduce(values)
    if top - bottom <= 1e-13 * max(abs(top), abs(bottom)):
        return 1
    with np.errstate(all="ignore"):
        if bottom == 0 and np.mean(values == 0) > INTERMITTENT_ZEROS[1]:
            return _season_of_lumps(values)
        test = _closer_test(values, bottom, top)
        tried = {*CALENDAR_LENGTHS, *_autocorrelation_peaks(test.detrended)}
        lengths = [length for length in sorted(tried) if 2 * length <= len(values)]
        lengths = [length for length in lengths if length in _NEEDED or test.is_no_fluke(length)]
        best = max(lengths, key=lambda length: _margin(test, length), default=1)
        if _margin(test, best) > 0:
            return _simplest(test, best, lengths)
        return _behind_jumps(values, expected, is_wanted)


def has_season(values: Array, length: int, plainly: bool = False) -> bool:
    """Whether the values keep to a season of `length`. `plainly` asks for evidence beyond doubt, even for
    values as lumpy as intermittent demand."""
    if length == 1 or checks.count(values) < _FEWEST_VALUES:
        return False
    with np.errstate(all="ignore"):
        evidence = SeasonTest(values / np.fmax.reduce(np.abs(values))).evidence(length)
    return evidence > (_NEEDED_OFF_CALENDAR if plainly else min(_NEEDED.values()))


def has_trace_of(values: Array, length: int) -> bool:
    """Whether there is any sign of a season that the dates imply. Steep growth or decline passes for a season
    in a decomposition, and so needs as much evidence as without dates."""
    with np.errstate(all="ignore"):
        test = _closer_test(values, np.fmin.reduce(values), np.fmax.reduce(values))
        latest = np.abs(values[~np.isnan(values)][-2 * length :])
        steepness = ramp(abs(np.log(latest[length:].sum() / latest[:length].sum())), *_STEEP)
        needed = _NEEDED_FOR_A_TRACE + steepness * (_NEEDED.get(length, _NEEDED[12]) - _NEEDED_FOR_A_TRACE)
        return bool(test.evidence(length) > needed)


def rival_season(values: Array, implied: int) -> int | None:
    """A season beyond doubt that does not fit into the one that the dates imply, such as a promotion every
    eighth week."""

    def is_rival(length: int) -> bool:
        off_multiple = abs(length - implied * round(length / implied))
        return implied % length > 0 and (implied == 1 or off_multiple > _NEAR * implied)

    changes = np.diff(values[-LATEST:])
    changes[np.isnan(changes)] = 0.0
    if len(changes) < _FEWEST_VALUES:
        return None
    changes -= changes.sum() / len(changes)
    covariances = np.correlate(changes, changes, "full")[len(changes) - 1 :]
    lag = int(covariances[2 : len(values) // 2 + 1].argmax()) + 2
    if not (is_rival(lag) and covariances[lag] > _RIVAL * covariances[0]):
        return None
    length = open_season(values, is_wanted=is_rival)
    return length if is_rival(length) and has_season(values, length, plainly=True) else None


def _closer_test(values: Array, bottom: float, top: float) -> SeasonTest:
    """Swings that grow with the level are steady in logarithms. The closer fit decides."""
    test = SeasonTest((values - bottom) / (top - bottom))
    if not 0 < _WIDE_RANGE * bottom < top:
        return test
    logs = np.log(values / bottom)
    stretch = np.exp(np.nanmean(logs)) * bottom / (top - bottom)
    return min(test, SeasonTest(logs * stretch), key=lambda one: one.sse(1))


def _margin(test: SeasonTest, length: int) -> float:
    """Above 0 where there is enough evidence for this season."""
    return test.evidence(length) - _NEEDED.get(length, _NEEDED_OFF_CALENDAR)


def _simplest(test: SeasonTest, length: int, lengths: list[int]) -> int:
    """The divisor of `length` that says as much, or the multiple that says more, such as a week of hours for
    a day."""
    for usual in set(CALENDAR_LENGTHS) & set(lengths):
        # A smooth season fits nearly as well at a slightly wrong length.
        if abs(usual - length) <= _NEAR * usual and _margin(test, usual) > _margin(test, length) / 2 - 1:
            length = usual
    for divisor in (other for other in lengths if other < length and length % other == 0):
        if _margin(test, divisor) > 0 and test.evidence(length, divisor) < _NEEDED_BEYOND_DIVISOR:
            return divisor
    for multiple in lengths:
        needed = _NEEDED.get(multiple, 2 * _NEEDED_OFF_CALENDAR)
        if multiple > length and multiple % length == 0 and test.evidence(multiple, length) > needed:
            length = multiple
    return length


def _behind_jumps(values: Array, expected: int, is_wanted: Wanted) -> int:
    """The shortest season of the calendar that shows once the jumps which do not keep to it are taken out."""
    transformed = log_transform(values[None])[0]

    def shows(length: int) -> bool:
        is_expected = length == expected
        (sizes,), (evidence,) = jumps(transformed, length)
        jumped = evidence > _JUMP
        # Among many spikes, some fall a season apart by chance.
        if not (is_expected or jumped.any()) or np.count_nonzero(jumped) > _MOST_JUMPS:
            return False
        test = SeasonTest(transformed[0] - np.cumsum(sizes * jumped), kept=~jumped[1:])
        return _margin(test, length) > (-_LESS_IF_EXPECTED if is_expected else _MORE_BEHIND_JUMPS)

    lengths = [length for length in CALENDAR_LENGTHS if 2 * length <= len(values) + (length == expected)]
    wanted = next((length for length in lengths if is_wanted(length) and shows(length)), 1)
    shorter = (length for length in lengths if length < wanted and not is_wanted(length))
    return next(filter(shows, shorter), wanted)


def _season_of_lumps(values: Array) -> int:
    """A few demands that happen to be evenly spaced pass any test made for normal noise. So intermittent
    demand has a test of its own, and only the calendar's lengths."""
    seen = 1.0 - np.isnan(values)
    evidence = {1: _NEEDED_FOR_LUMPS}
    for length in CALENDAR_LENGTHS:
        if 2 * length <= len(values):
            evidence[length] = lump_evidence(place_totals(values, seen, length)[2], length)
    return max(evidence, key=lambda length: evidence[length])


def _autocorrelation_peaks(values: Array) -> list[int]:
    """Lags at which the series, or its changes, correlate best with themselves."""
    most = min(len(values) // 2, MAX_SEASON)
    size = 1 << (2 * len(values)).bit_length()
    spectra = np.fft.rfft([values, np.diff(values, prepend=values[0])], size)
    lags = []
    for correlation in np.fft.irfft(spectra.real**2 + spectra.imag**2)[:, : most + 2]:
        inner = correlation[2:-1]
        peaks = np.flatnonzero((inner > correlation[1:-2]) & (inner >= correlation[3:]) & (inner > 0))
        if peaks.size:
            highest = peaks[np.argsort(-inner[peaks], kind="stable")[:2]]
            # The earliest strong peak is the season itself, where the highest may be a multiple.
            earliest = peaks[inner[peaks] >= _STRONG_PEAK * inner[peaks].max()][0]
            lags += [int(peak) + 2 for peak in (*highest, earliest)]
    beside = [lag + shift for lag in lags if lag > _BLUNT_FROM for shift in (-1, 1)]
    return [lag for lag in (*lags, *beside) if lag <= most]
