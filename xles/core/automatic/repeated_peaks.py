"""Peaks and dips that came at the same time twice, in a history too short to have a season.

The decomposition cannot see them: a history that ends on its second Christmas would pass for one whose level
has just shifted.
"""

import math

import numpy as np

from xles.core.automatic.adjustment import Adjustment, Scenario
from xles.core.automatic.history import History
from xles.core.automatic.recurring_peaks import GROWTH, SIZE_VARIES
from xles.core.averages import folded, place_means
from xles.core.findings import Kind, about
from xles.core.model import Array
from xles.core.robust import median, middle_values, minmod, ramp, runs
from xles.core.seasonality.jumps import LEAST_NOISE, log_transform

_MEAN_TO_STD_OF_ONE = math.sqrt(math.pi) / 2  # from the mean absolute difference of two normal values

# Set on the simulated histories. Pairs are the ends of a ramp.
_MADE_UP = 24  # Among fewer values, two peaks a year apart may pass for a shorter season.
_CALM = 0.35  # Nearly half of the values may be peaks, so the calmest give the noise.
_CALM_TO_NOISE = 2.2
_FAR = 2.0, 3.0  # times the noise
_LARGE = 0.2, 0.3  # of the level
_SHOULDER = 1.5  # times the noise
_MATCHED = 0.35, 0.55  # of the far values in the overlap; among frequent peaks, some match by chance
_AGREEMENT = 1.8, 2.6  # standard errors of the correlation of the changes
_MOST_CORRELATION = 0.999
_SAME_SIDE = 0.2, 0.6  # the cosine between the residuals of the two cycles
_SEVERAL = 1.0, 3.0  # matched values
_AT_END = 3  # times less proof, as what is left of a last peak would be carried on as the level


def repeated_peaks(history: History) -> Adjustment | None:
    """Take them out of the fit, to be added to the forecast at their time."""
    count = len(history.used)
    cycle = next((cycle for cycle in history.peak_cycles if cycle < count < 2 * cycle), 0)
    has_season = history.season > 1 and (history.has_closed_places or count >= _MADE_UP)
    if not cycle or has_season or history.intermittency:
        return None
    (transformed,), _, (log_offset,) = log_transform(history.used[None])
    ends = median(transformed[:cycle]), median(transformed[-cycle:])
    level = np.interp(np.arange(count), [cycle / 2, count - cycle / 2], ends)
    residual = transformed - level
    noise = _CALM_TO_NOISE * float(np.nanquantile(np.abs(residual), _CALM)) + LEAST_NOISE
    if history.season > 1:  # A shorter season keeps its own peaks. One that these made up gives way.
        residual -= np.resize(minmod(*middle_values(folded(residual, history.season).T)), count)
    residual = np.nan_to_num(residual)
    agrees = _agreement(residual, cycle)
    # Where the years agree, what they have in common is no noise, however much of the year it fills.
    unshared = _MEAN_TO_STD_OF_ONE * float(np.abs(residual[cycle:] - residual[:-cycle]).mean()) + LEAST_NOISE
    noise -= agrees * max(noise - unshared, 0.0)
    belief = np.append(np.zeros(history.first), _beliefs(residual, noise, cycle, agrees))
    if not belief.any():
        return None

    history.season = 1
    history.peak_cycle = cycle
    history.peak_cycles = ()
    usual = np.sign(level) * np.expm1(np.abs(level)) * log_offset
    excess = belief * (history.values - np.append(np.zeros(history.first), usual))
    growth = np.minimum(np.exp(np.abs(level[-1]) - np.abs(level)), GROWTH)
    mean = np.resize(place_means(excess * np.append(np.ones(history.first), growth), cycle), history.periods)
    # The values that were taken out have lost their noise too, which the models then underrate.
    lost_noise = noise * (abs(usual[-1]) + log_offset) * np.sqrt(belief.mean())
    varies = Scenario(1.0, std=np.hypot(SIZE_VARIES * mean[len(excess) :], lost_noise), lasting=True)
    findings = tuple(about(Kind.RECURRING_PEAKS, belief > 0))
    return Adjustment(history.values - excess, offset=mean, scenarios=(varies,), findings=findings)


def _agreement(residual: Array, cycle: int) -> float:
    """How surely a long overlap shows the year: both stretches go up and down together, and lie on the same
    side of the level, as the two ends of a trend do not."""
    stretches = np.array([residual[cycle:], residual[:-cycle]])
    changes = np.diff(stretches)
    fisher_z = math.atanh(min(max(_cosine(changes), 0.0), _MOST_CORRELATION))
    in_step = ramp(fisher_z * math.sqrt(max(changes.shape[1] - 3, 0)), *_AGREEMENT)
    return in_step * ramp(_cosine(stretches), *_SAME_SIDE)


def _cosine(pair: Array) -> float:
    return float(pair[0] @ pair[1] / (np.linalg.norm(pair, axis=1).prod() + 1e-300))


def _beliefs(residual: Array, noise: float, cycle: int, agrees: float) -> Array:
    """How surely each value is part of a peak or dip that the other cycle has too."""
    later = residual[cycle:]
    earlier = residual[:-cycle]
    sizes = np.abs([minmod(later, earlier), later, earlier])
    far = ramp(sizes / noise, *_FAR) * ramp(sizes, *_LARGE)
    both_far = far[0]
    either_far = far[1:].max(axis=0)
    paired, beliefs = np.zeros((2, len(residual)))
    weights = sizes.max(axis=0) * (sizes[1:].min(axis=0) > 0)
    matched = ramp(both_far @ weights / (either_far @ weights), *_MATCHED)
    paired[cycle:] = paired[:-cycle] = both_far * max(matched, agrees)
    # Where several have come back, so will those whose time has not yet come round.
    seen_once = slice(len(later), cycle)
    alone = ramp(np.abs(residual[seen_once]) / noise, *_FAR) * ramp(np.abs(residual[seen_once]), *_LARGE)
    paired[seen_once] = alone * max(matched * ramp(both_far.sum(), *_SEVERAL), agrees)
    for first, stop in runs(residual > _SHOULDER * noise) + runs(residual < -_SHOULDER * noise):
        at_end = paired[-1] and stop in (len(residual), len(residual) - cycle)
        beliefs[first:stop] = min(paired[first:stop].max() * (_AT_END if at_end else 1), 1.0)
    return beliefs
