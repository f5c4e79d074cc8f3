"""A robust decomposition into season, slope, level and residual. Outliers and level shifts are read from it.

Everything here rests on medians, so that what is sought does not hide itself. Rows are decomposed together,
and no figure of one depends on another.
"""

from typing import NamedTuple

import numpy as np

from xles.core.engine.batches import row_counts
from xles.core.engine.decomposition import by_season, repeated, row_mean
from xles.core.engine.optimiser import Indices, Mask
from xles.core.model import Array
from xles.core.robust import median, minmod, ramp, running_median, windows
from xles.core.seasonality.jumps import LEAST_NOISE, MAD_TO_NOISE, jumps, log_transform, place_medians

# All set on the simulated histories, and checked on M3 and M1. Pairs are the ends of a ramp.
LEVEL_WINDOW = 13
"""A run of up to half this is a slump or a burst; a longer one is a level."""
SIDE = 4
"""The values compared before and after a shift."""
_NOISE_WINDOW = 21
_RESTLESS = 0.12  # of the level: the most by which one spell is noisier than the rest
_NEARBY_NOISE = 0.9  # times the median change
_WANDER = 0.4, 0.7  # how much of a shortfall, and of an excess, in the longer changes counts as noise
_LONG_CHANGES_COUNT = 6, 14  # values
_FEW_VALUES_NOISE, _FEW_VALUES_SLOPE, _FEW_VALUES_MARGIN = 0.6, 2.0, 3.0
_LOW_LEVEL_NOISE = 0.6
_SEASON_SHRINKS_BELOW = 1.0  # on the scale, where a typical value is 1.6
_SEASON_VARIES, _LARGEST_EFFECT = 0.12, 0.4  # by this share of its own effect, up to that one
_LONE_EFFECT = 0.7, 1.1  # by which the effect of a place seen only once exceeds all others
_PART_PERIOD_FALL, _PART_PERIOD_WEIGHT = (0.4, 0.7), 0.5
_TELLING_RESIDUAL, _TELLING_SHIFT = 0.55, 0.4  # one of this share of the level needs the usual evidence
_RESIDUAL_WEIGHT, _SHIFT_WEIGHT = (0.75, 1.5), (0.5, 1.4)  # the least and the most that its size counts
_SUDDEN = 1.5  # a shift is at most so many times the change in one period
_BEYOND_SEEN = 0.7  # in logarithms
_COMPARABLE = 0.25, 0.5  # the last residual against an earlier one of its run
_SEEN_BEFORE, _SHORT_RUN = (0.4, 1.0), (4, 3)
_LEAST_BELIEF = 0.15

# In units of noise: where evidence begins to count, and where it is beyond doubt.
_OUTLIER = 3.6, 6.0
_BESIDE_OUTLIER = 1.5, 3.5
_IN_RUN = 1.0, 3.0
_NEIGHBOUR_TOO = 1.5, 3.0
_SHIFT = 3.8, 5.8
_JUMP = 2.5, 4.0


class Decomposition(NamedTuple):
    """Arrays are [row, value], with the gaps squeezed out, on a scale that is logarithmic above an offset."""

    periods: Indices
    log_offset: Array
    transformed: Array
    seasonal: Array
    slope: Array
    level: Array
    """Without the season, and without `slope` times the period."""
    residual: Array
    noise: Array
    outlier: Array
    """From 0 to 1: how surely the value is one."""
    shift_score: Array
    """The evidence, in units of noise, that a new level starts here."""

    def row(self, row: int, count: int) -> "Decomposition":
        return Decomposition._make([part[row, :count] for part in self])

    @property
    def without_outliers(self) -> Array:
        return self.transformed - self.outlier * self.residual

    @property
    def stationary(self) -> Array:
        """Without season, slope and outliers."""
        return self.without_outliers - self.seasonal - self.slope * self.periods

    @property
    def shift(self) -> Array:
        """From 0 to 1: how surely a new level starts here."""
        return ramp(self.shift_score, *_SHIFT)

    def untransformed(self, figures: Array) -> Array:
        """Back in the data's own unit. A slope carried across a gap may not run far beyond what was seen."""
        most = np.fmax.reduce(np.abs(self.transformed), axis=-1, keepdims=True) + _BEYOND_SEEN
        return np.sign(figures) * np.expm1(np.minimum(np.abs(figures), most)) * self.log_offset


def decompose_one(values: Array, season: int, window: int = LEVEL_WINDOW) -> Decomposition:
    """For one series that has at least three values."""
    present = np.flatnonzero(~np.isnan(values))
    first = int(present[0])
    long_enough = present[-1] - first >= 2 * season
    parts = decompose(values[None, first:], season if long_enough else 1, window).row(0, len(present))
    return parts._replace(periods=present, level=parts.level - parts.slope * first)


def decompose(values: Array, season: int, window: int = LEVEL_WINDOW) -> Decomposition:
    """Each row begins with a value, and has at least three."""
    counts, rows = row_counts(values), np.arange(len(values))[:, None]
    periods = np.argsort(np.isnan(values), axis=1, kind="stable")
    transformed, typical, log_offset = log_transform(values)
    if season > 1:
        sizes, evidence = jumps(transformed, season)
        without_jumps = transformed - np.cumsum(sizes * ramp(evidence, *_JUMP), axis=1)
        seasonal = _seasonal(without_jumps, season, periods, counts)[rows, periods]
        yearly = without_jumps[:, season:] - without_jumps[:, :-season]
        overall = _noise(yearly[rows, np.argsort(np.isnan(yearly), axis=1, kind="stable")] / np.sqrt(2))
    else:
        seasonal = np.zeros_like(transformed)
        overall = _noise(transformed[rows, periods])
    transformed = transformed[rows, periods]
    slope = _slope(transformed - seasonal, periods)
    detrended = transformed - seasonal - slope * periods
    level = running_median(detrended, counts, window)
    # Far below the log offset the scale is no longer logarithmic, and a season shrinks with the level.
    shrunk = 1 - ramp(level + slope * periods, 0.0, _SEASON_SHRINKS_BELOW)
    shrunk = seasonal * shrunk * (np.fmin.reduce(transformed, axis=1, keepdims=True) >= 0)
    if (moved := (np.abs(shrunk) > 0).any(axis=1)).any():
        seasonal, detrended = seasonal - shrunk, detrended + shrunk
        level[moved] = running_median(detrended[moved], counts[moved], window)
    residual = detrended - level

    to_share = (typical + log_offset) / typical  # from a change on the scale to a share of the level
    noise = _local_noise(overall, detrended, counts, slope, to_share)
    # Where the level is low, the noise need not have shrunk in proportion.
    lowness = ramp(np.log1p(typical / log_offset) - np.abs(level + slope * periods), 0.0, 1.0)
    noise = noise * (1 + _LOW_LEVEL_NOISE * lowness)

    tolerance = np.hypot(noise, _SEASON_VARIES * np.minimum(seasonal, _LARGEST_EFFECT))
    # Smoothing copes with a small outlier or shift, and a large one does harm even if it is less sure.
    tolerance /= np.clip(np.sqrt(np.abs(residual) * to_share / _TELLING_RESIDUAL), *_RESIDUAL_WEIGHT)
    last, previous = (rows, counts[:, None] - 1), (rows, counts[:, None] - 2)
    # Nobody knows that the slope held through a gap.
    tolerance[last] = np.hypot(tolerance[last], slope * (periods[last] - periods[previous] - 1))
    # Exports often end in a part period, so a fall in the last value is an outlier sooner.
    last_fall = (detrended[previous] - detrended[last]) * to_share
    tolerance[last] /= 1 + _PART_PERIOD_WEIGHT * ramp(last_fall, *_PART_PERIOD_FALL)
    residual, outlier = _outliers(residual, tolerance, counts)

    shifts = _shifts(detrended - outlier * residual, counts)
    if season > 1:
        # Between just two seasons, steady growth looks like a shift unless the values themselves jump.
        seen_once = (periods <= season) & (periods + season > periods[last])
        jumped = _SUDDEN * np.abs(np.diff(transformed, prepend=0.0))
        shifts = np.where(seen_once, np.minimum(shifts, jumped), shifts)
    score = shifts / noise * np.clip(np.sqrt(shifts * to_share / _TELLING_SHIFT), *_SHIFT_WEIGHT)
    if not transformed.all():  # Zeros are no level from which a sale could be a peak or a shift.
        amid_zeros = _amid_zeros(transformed)
        outlier[amid_zeros & (transformed > 0) & (residual > 0)] = 0.0
        score[amid_zeros] = 0.0
    return Decomposition(
        periods, log_offset, transformed, seasonal, slope, level, residual, noise, outlier, score
    )


def _amid_zeros(values: Array) -> Mask:
    zeros = np.cumsum(np.pad(values == 0, ((0, 0), (SIDE + 1, SIDE))), axis=1)
    return zeros[:, 2 * SIDE + 1 :] - zeros[:, : values.shape[1]] > 2


def _seasonal(values: Array, season: int, periods: Indices, counts: Indices) -> Array:
    """The season's effect on each period. Where two values vie for the median, the milder one has it."""
    rows, time = np.arange(len(values))[:, None], np.arange(values.shape[1])
    seen_once = row_counts(by_season(values, season)) == 1

    def against(level: Array) -> Array:
        middle, reach = place_medians(values - level, season)
        effects = middle - np.clip(middle, -reach, reach)
        effects -= median(effects)[:, None]
        if seen_once.any():  # With blanks in the other seasons, only its size tells a slip from the pattern.
            largest = np.fmax.reduce(np.abs(effects) * ~seen_once, axis=1, keepdims=True)
            effects *= 1 - seen_once * ramp(np.abs(effects) - largest, *_LONE_EFFECT)
        return repeated(effects, values.shape[1])

    lengths = periods[rows, counts[:, None] - 1] + 1
    level = running_median(values, lengths[:, 0], season, stride=1 + season // 25)
    # That level stands still for half a season at each end, so it is carried on.
    first = season // 2
    last = np.maximum(lengths - (season + 1) // 2, first)
    reach = max(first // 2, 1)
    early = level[:, first + reach, None] - level[:, :1]
    late = level[rows, last] - level[rows, last - reach]
    slope = minmod(early, late) / reach
    rough = against(level + np.where(np.isnan(slope), 0.0, slope) * (time - np.clip(time, first, last)))

    adjusted = (values - rough)[rows, periods]
    line = _slope(adjusted, periods) * periods
    window = max(LEVEL_WINDOW, season // 2)
    level[rows, periods] = line + running_median(adjusted - line, counts, window, stride=1 + season // 50)
    return against(level)


def _slope(values: Array, periods: Indices) -> Array:
    """The mean change a period, with jumps cut down."""
    spans = periods[:, 1:] - periods[:, :-1]
    changes = values[:, 1:] - values[:, :-1]
    typical = median(changes / spans)[:, None]
    reach = 3 * median(np.abs(changes - typical * spans))[:, None]
    # Through a gap the level may have stood still, or kept as much of its pace as noise cannot explain.
    by_noise = reach / np.sqrt(row_counts(values))[:, None]
    pace = typical - np.minimum(np.maximum(typical, -by_noise), by_noise)
    expected = typical + minmod(changes - typical, pace * (spans - 1))
    changes = np.minimum(np.maximum(changes, expected - reach), expected + reach)
    return (row_mean(changes) / row_mean(spans + 0 * changes))[:, None]


def _noise(values: Array) -> Array:
    """The standard deviation of white noise that would change as these values do, over one period and three.
    The longer changes show how far a series wanders, but a short one has too few of them."""
    changes = np.full((len(values), 2, values.shape[1]), np.nan)
    changes[:, 0, 1:] = values[:, 1:] - values[:, :-1]
    changes[:, 1, 3:] = values[:, 3:] - values[:, :-3]
    near, far = MAD_TO_NOISE * median(np.abs(changes - median(changes)[:, :, None])).T
    wander = np.where(np.isnan(far), 0.0, far - near) * ramp(row_counts(values), *_LONG_CHANGES_COUNT)
    return (near + np.maximum(_WANDER[0] * wander, _WANDER[1] * wander))[:, None]


def _local_noise(overall: Array, detrended: Array, counts: Indices, slope: Array, to_share: Array) -> Array:
    """The noise around each value. Few values measure it poorly, and may line up by luck."""
    changes = np.abs(detrended[:, 1:] - detrended[:, :-1])
    nearby = running_median(
        np.concatenate([changes[:, :1], changes], axis=1), counts, _NOISE_WINDOW, stride=2
    )
    scarcity = 1 / counts[:, None]
    least = (LEAST_NOISE + _FEW_VALUES_NOISE * scarcity**2) / to_share
    noise = np.fmax(overall, np.fmax(least, _FEW_VALUES_SLOPE * scarcity * np.abs(slope)))
    # Without a limit, a cluster of peaks would pass for a noisy spell.
    noise = np.fmax(noise, np.minimum(_NEARBY_NOISE * nearby, noise + _RESTLESS))
    return noise * (1 + _FEW_VALUES_MARGIN * scarcity)


def _outliers(residual: Array, tolerance: Array, counts: Indices) -> tuple[Array, Array]:
    """Each value's residual, and how surely it is an outlier.

    A run of residuals that reaches an end of the history may be a level of its own, and is left to the search
    for shifts. The value at the very end is an outlier only as far as it also leaves its neighbour, and
    any run of changes that led up to it.
    """
    scores = residual / tolerance
    if not (np.abs(scores) > _OUTLIER[0]).any():
        return residual, np.zeros_like(residual)
    rows, time = np.arange(len(residual))[:, None], np.arange(residual.shape[1])
    outlier = ramp(np.abs(scores), *_OUTLIER)
    same_side = scores[:, 1:] * scores[:, :-1] > 0
    shoulder = ramp(np.abs(scores), *_BESIDE_OUTLIER)
    for _ in range(2):  # The shoulders of a slump belong to it.
        outlier[:, 1:] = np.maximum(outlier[:, 1:], outlier[:, :-1] * same_side * shoulder[:, 1:])
        outlier[:, :-1] = np.maximum(outlier[:, :-1], outlier[:, 1:] * same_side * shoulder[:, :-1])
    for inwards in time + 0 * rows, (counts[:, None] - 1 - time) % len(time):
        end, neighbour = (rows, inwards[:, :1]), (rows, inwards[:, 1:2])
        beliefs = outlier[rows, inwards]
        like_end = scores[rows, inwards] * np.sign(scores[end])
        in_run = ramp(like_end, *_IN_RUN) * ramp(residual[end] / residual[rows, inwards], *_COMPARABLE)
        slips = like_end < -_OUTLIER[1]  # A typo the other way does not end the run.
        in_run = np.minimum.accumulate(np.maximum(in_run, slips), axis=1) * ~slips
        # Where such residuals came and went before, a short run at the end is one more of them.
        elsewhere = (beliefs * (like_end > 0) * (1 - in_run)).sum(axis=1, keepdims=True)
        length = in_run.sum(axis=1, keepdims=True)
        novel = 1 - ramp(elsewhere / length, *_SEEN_BEFORE) * ramp(length, *_SHORT_RUN)
        outlier[rows, inwards] = beliefs * (1 - novel * in_run)
        ordered = residual[rows, inwards[:, :4]]
        changes = np.nan_to_num(ordered[:, :-1] - ordered[:, 1:])
        under_way = minmod(changes[:, 1:2], changes[:, -1:]) * (counts[:, None] > 3)
        change = changes[:, :1] - minmod(changes[:, :1], 2 * under_way)
        beyond_neighbour = minmod(residual[end], change)
        own = residual[end] + novel * (beyond_neighbour - residual[end])
        outlier[end] = ramp(np.abs(own) / tolerance[end], *_OUTLIER)
        residual[end] -= (residual[end] - own) * ramp(np.abs(scores[neighbour]), *_NEIGHBOUR_TOO)
    return residual, ramp(outlier, _LEAST_BELIEF, 1.0)


def _shifts(values: Array, counts: Indices) -> Array:
    """How far the level moves at each value, as far as the move is sudden and has two values on each side."""
    edge = np.full((len(values), SIDE), np.nan)
    padded = np.concatenate([edge, values, edge], axis=1)
    sides = median(windows(padded, SIDE))
    move = sides[:, SIDE:-1] - sides[:, : -SIDE - 1]
    sudden = values - padded[:, SIDE - 1 : -SIDE - 1]
    time = np.arange(values.shape[1])
    # A move that is still under way at the end is no shift.
    next_change = padded[:, SIDE + 1 : 1 - SIDE] - values
    onward = np.where(np.isnan(next_change) | (time < counts[:, None] - 3), 0.0, next_change)
    # Nor is a fall that goes on.
    changes = windows(np.diff(padded[:, SIDE:]), SIDE)
    onward += 2 * np.fmin(minmod(median(changes), changes.mean(axis=2)), 0.0)
    # Nor is one more change in a run of them.
    earlier = np.diff(padded[:, SIDE - 3 : -SIDE - 1])
    under_way = minmod(earlier[:, 1:], earlier[:, :-1])
    sudden -= minmod(sudden, onward + np.where(np.isnan(under_way), 0.0, 2 * under_way))
    inside = (time > 1) & (time < counts[:, None] - 1)
    return np.where(inside, np.abs(minmod(move, _SUDDEN * sudden)), 0.0)
