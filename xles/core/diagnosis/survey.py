"""Measures how far each value and each step of a history lies from what the rest would suggest.

Everything here rests on medians, so that what is sought does not hide itself. Rows are surveyed together, and
no figure of one depends on another.
"""

from typing import NamedTuple

import numpy as np

from xles.core.diagnosis.evidence import degree, lesser, median, running_median
from xles.core.diagnosis.leaps import LEAST_NOISE, leaps, rivals, viewed
from xles.core.engine.batches import row_counts
from xles.core.engine.decomposition import by_season, repeated, row_mean
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

_WINDOW = 13  # a run of up to half this is a slump or a burst; a longer one is a level
_SIDE = 4  # values compared before and after a step
_SEASON_VARIES = 0.12  # by this share of its own effect
_LOW = 0.6
_PART = 0.4, 0.7  # last falls that may be, and may well be, a part period
_LONE = 0.7, 1.1  # by which the effect of a place seen only once exceeds all others
_RESTLESS = 0.12  # of the level: the most by which one spell is noisier than the rest
_TELLING_MISS, _TELLING_STEP = 0.55, 0.4  # one of this share of the level needs the usual evidence

# In units of noise: where evidence begins to count, and where it is beyond doubt.
_ODD = 3.6, 6.0
_BESIDE_ODD = 1.5, 3.5
_STEP = 3.8, 5.8
_LEAP = 2.5, 4.0


class Survey(NamedTuple):
    """Arrays are [row, value], with the gaps squeezed out, in a view that is logarithmic above `knee`."""

    periods: Indices
    knee: Array
    view: Array
    effect: Array
    """Of the season."""
    slope: Array
    level: Array
    """Without the season, and without `slope` times the period."""
    miss: Array
    """From what was expected."""
    noise: Array
    odd: Array
    """From 0 to 1: how surely the value is out of the ordinary."""
    step: Array
    """The evidence, in units of noise, that a new level starts here."""

    def row(self, row: int, count: int) -> "Survey":
        return Survey._make(part[row, :count] for part in self)

    @property
    def calm(self) -> Array:
        """The view without season, slope and odd values."""
        return self.view - self.effect - self.slope * self.periods - self.odd * self.miss

    @property
    def stepped(self) -> Array:
        return degree(self.step, *_STEP)

    def amount(self, view: Array) -> Array:
        """Back in the data's own unit. A slope carried across a gap may not run far beyond what was seen."""
        most = np.fmax.reduce(np.abs(self.view), axis=-1, keepdims=True) + 0.7
        return np.sign(view) * np.expm1(np.minimum(np.abs(view), most)) * self.knee


def survey(values: Array, season: int) -> Survey:
    """Each row begins with a value, and has at least three."""
    counts, rows = row_counts(values), np.arange(len(values))[:, None]
    periods = np.argsort(np.isnan(values), axis=1, kind="stable")
    view, usual, knee = viewed(values)
    effect, changes = np.zeros_like(view), view[rows, periods]
    if season > 1:
        sizes, evidence = leaps(view, season)
        even = view - np.cumsum(sizes * degree(evidence, *_LEAP), axis=1)
        effect = _effects(even, season, periods, counts)
        changes = even[:, season:] - even[:, :-season]
        changes = changes[rows, np.argsort(np.isnan(changes), axis=1, kind="stable")] / np.sqrt(2)
    view, effect = view[rows, periods], effect[rows, periods]
    slope = _slope(view - effect, periods)
    flat = view - effect - slope * periods
    level = running_median(flat, counts, _WINDOW)

    # Where the level is low, the noise need not have shrunk in proportion.
    low = np.clip(np.log1p(usual / knee) - np.abs(level + slope * periods), 0.0, 1.0)
    as_share = (usual + knee) / usual
    noise = _local_noise(_noise(changes), flat, slope, as_share) * (1 + _LOW * low)
    allowed = np.hypot(noise, _SEASON_VARIES * np.minimum(effect, 0.4))
    # Smoothing copes with a small miss or step, and a large one does harm even if it is less sure.
    allowed /= np.clip(np.sqrt(np.abs(flat - level) * as_share / _TELLING_MISS), 0.75, 1.5)
    # Nobody knows that the slope held through a gap, and exports often end in a part period.
    last = rows, counts[:, None] - 1
    allowed[last] = np.hypot(allowed[last], slope * (periods[last] - periods[rows, last[1] - 1] - 1))
    allowed[last] /= 1 + degree((flat[rows, last[1] - 1] - flat[last]) * as_share, *_PART) / 2
    miss, odd = _misses(flat - level, allowed, counts)

    moved = _steps(flat - odd * miss, counts)
    # Between just two seasons, steady growth looks like a step unless the values themselves leap.
    once = (periods <= season) & (periods + season > periods[last])
    moved = np.where(once, np.minimum(moved, 1.5 * np.abs(np.diff(view, prepend=0.0))), moved)
    step = moved / noise * np.clip(np.sqrt(moved * as_share / _TELLING_STEP), 0.5, 1.4)
    if not view.all():  # Zeros are no level from which a sale could be a peak or a step.
        zeros = np.cumsum(np.pad(view == 0, ((0, 0), (_SIDE + 1, _SIDE))), axis=1)
        amid = zeros[:, 2 * _SIDE + 1 :] - zeros[:, : view.shape[1]] > 2
        odd[amid & (view > 0) & (miss > 0)] = step[amid] = 0.0
    return Survey(periods, knee, view, effect, slope, level, miss, noise, odd, step)


def _local_noise(overall: Array, flat: Array, slope: Array, as_share: Array) -> Array:
    """The noise around each value. Few values measure it poorly, and may line up by luck."""
    counts, moves = row_counts(flat), np.abs(flat[:, 1:] - flat[:, :-1])
    nearby = running_median(np.concatenate([moves[:, :1], moves], axis=1), counts, 21, 2)
    few = 1 / counts[:, None]
    noise = np.fmax(overall, np.fmax((LEAST_NOISE + 0.6 * few**2) / as_share, 2 * few * np.abs(slope)))
    # Without a limit, a cluster of peaks would pass for a noisy spell.
    return np.fmax(noise, np.minimum(0.9 * nearby, noise + _RESTLESS)) * (1 + 3 * few)


def _effects(view: Array, season: int, periods: Indices, counts: Indices) -> Array:
    """The season's effect on each period. Where two values vie for the median, the milder one has it."""
    rows, time = np.arange(len(view))[:, None], np.arange(view.shape[1])
    lone = row_counts(by_season(view, season)) == 1

    def against(level: Array) -> Array:
        middle, reach = rivals(view - level, season)
        typical = middle - np.clip(middle, -reach, reach)
        typical -= median(typical)[:, None]
        if lone.any():  # With blanks in the other seasons, only its size tells a slip from the pattern.
            usual = np.fmax.reduce(np.abs(typical) * ~lone, axis=1, keepdims=True)
            typical *= 1 - lone * degree(np.abs(typical) - usual, *_LONE)
        return repeated(typical, view.shape[1])

    lengths = periods[rows, counts[:, None] - 1] + 1
    level = running_median(view, lengths[:, 0], season, 1 + season // 25)
    # That level stands still for half a season at each end, so it is carried on.
    first, last = season // 2, np.maximum(lengths - (season + 1) // 2, season // 2)
    reach = max(first // 2, 1)
    early = level[:, first + reach, None] - level[:, :1]
    late = level[rows, last] - level[rows, last - reach]
    effect = against(level + np.nan_to_num(lesser(early, late)) / reach * (time - np.clip(time, first, last)))
    adjusted = (view - effect)[rows, periods]
    line = _slope(adjusted, periods) * periods
    level[rows, periods] = (
        running_median(adjusted - line, counts, max(_WINDOW, season // 2), 1 + season // 50) + line
    )
    return against(level)


def _slope(values: Array, periods: Indices) -> Array:
    """The mean change a period, with leaps cut down."""
    spans = periods[:, 1:] - periods[:, :-1]
    moves = values[:, 1:] - values[:, :-1]
    usual = median(moves / spans)[:, None]
    reach = 3 * median(np.abs(moves - usual * spans))[:, None]
    # Through a gap the level may have kept its pace, or stood still.
    middle = usual + lesser(moves - usual, usual * (spans - 1))
    moves = np.clip(moves, middle - reach, middle + reach)
    return (row_mean(moves) / row_mean(spans + 0 * moves))[:, None]


def _noise(values: Array) -> Array:
    """The standard deviation of white noise that would change as these values do, over one period and three.
    The longer changes show how far a series wanders, but a short one has too few of them."""
    changes = np.full((len(values), 2, values.shape[1]), np.nan)
    changes[:, 0, 1:], changes[:, 1, 3:] = values[:, 1:] - values[:, :-1], values[:, 3:] - values[:, :-3]
    sizes = 1.05 * median(np.abs(changes - median(changes)[:, :, None]))
    counts = row_counts(values)
    wander = np.nan_to_num(sizes[:, 1] - sizes[:, 0]) * degree(counts, 6, 14)
    return (sizes[:, 0] + np.maximum(0.7 * wander, 0.4 * wander))[:, None]


def _misses(miss: Array, noise: Array, counts: Indices) -> tuple[Array, Array]:
    """Each value's miss, and how surely it is odd.

    A run of misses that reaches an end of the history may be a level of its own, and is left to the search
    for steps. The value at the very end is odd only as far as it also leaves its neighbour.
    """
    sizes = miss / noise
    if not (np.abs(sizes) > _ODD[0]).any():
        return miss, np.zeros_like(miss)
    rows, time = np.arange(len(miss))[:, None], np.arange(miss.shape[1])
    odd = degree(np.abs(sizes), *_ODD)
    alike, beside = sizes[:, 1:] * sizes[:, :-1] > 0, degree(np.abs(sizes), *_BESIDE_ODD)
    for _ in range(2):  # the shoulders of a slump
        odd[:, 1:] = np.maximum(odd[:, 1:], odd[:, :-1] * alike * beside[:, 1:])
        odd[:, :-1] = np.maximum(odd[:, :-1], odd[:, 1:] * alike * beside[:, :-1])
    for inwards in time + 0 * rows, (counts[:, None] - 1 - time) % len(time):
        ordered, end, neighbour = sizes[rows, inwards], (rows, inwards[:, :1]), (rows, inwards[:, 1:2])
        alike = ordered * np.sign(ordered[:, :1])
        reaching, found = (
            degree(alike, 1, 3) * degree(miss[end] / miss[rows, inwards], 0.25, 0.5),
            odd[rows, inwards],
        )
        slips = alike < -_ODD[1]  # A typo the other way does not end the run.
        reaching = np.minimum.accumulate(np.maximum(reaching, slips), axis=1) * ~slips
        # Where such misses came and went before, a short run at the end is one more of them.
        elsewhere = (found * (alike > 0) * (1 - reaching)).sum(axis=1, keepdims=True)
        length = reaching.sum(axis=1, keepdims=True)
        novel = 1 - degree(elsewhere / length, 0.4, 1.0) * degree(length, 4, 3)
        odd[rows, inwards] = found * (1 - novel * reaching)
        own = miss[end] + novel * (lesser(miss[end], miss[end] - miss[neighbour]) - miss[end])
        odd[end] = degree(np.abs(own) / noise[end], *_ODD)
        miss[end] -= (miss[end] - own) * degree(np.abs(sizes[neighbour]), 1.5, 3)
    return miss, degree(odd, 0.15, 1.0)


def _steps(values: Array, counts: Indices) -> Array:
    """How far the level moves at each value, as far as the move is sudden and has two values on each side."""
    edge = np.full((len(values), _SIDE), np.nan)
    padded = np.concatenate([edge, values, edge], axis=1)
    sides = median(np.lib.stride_tricks.sliding_window_view(padded, _SIDE, axis=1))
    move = sides[:, _SIDE:-1] - sides[:, : -_SIDE - 1]
    sudden = values - padded[:, _SIDE - 1 : -_SIDE - 1]
    time = np.arange(values.shape[1])
    # A move that is still under way at the end is no step.
    onward = np.nan_to_num(padded[:, _SIDE + 1 : 1 - _SIDE] - values) * (time >= counts[:, None] - 3)
    # Nor is a fall that goes on.
    changes = np.lib.stride_tricks.sliding_window_view(np.diff(padded[:, _SIDE:]), _SIDE, axis=1)
    onward += 2 * np.fmin(lesser(median(changes), changes.mean(axis=2)), 0.0)
    sudden -= lesser(sudden, onward)
    return np.where((time > 1) & (time < counts[:, None] - 1), np.abs(lesser(move, 1.5 * sudden)), 0.0)
