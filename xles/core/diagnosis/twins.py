"""Finds the peaks and dips that came at the same time twice, in a history too short to have a season.

Otherwise a history that ends on its second Christmas passes for one whose level has just leapt.
"""

import numpy as np

from xles.core.diagnosis.evidence import degree, lesser, median, middles, runs
from xles.core.diagnosis.findings import Diagnosis
from xles.core.diagnosis.leaps import LEAST_NOISE, viewed
from xles.core.diagnosis.remarks import COME_BACK, about
from xles.core.engine.decomposition import by_season

_FAR = 2.0, 3.0  # times the noise
_LARGE = 0.2, 0.3  # of the level
_BESIDE = 1.5  # times the noise, for the slopes of a peak
_MATCHED = 0.35, 0.55  # of the far values in the overlap; among frequent peaks, some match by chance
_AT_END = 3  # times less proof, as what is left of a last peak would be carried on as the level
_VARIES = 0.3  # of a peak, from year to year


def take_twins(found: Diagnosis, cycle: int) -> None:
    """Take them out of the fit, to be added to the forecast at their time. For one to two cycles."""
    (view,), _, (knee,) = viewed(found.used[None])
    time = np.arange(len(view))
    level = np.interp(time, [cycle / 2, len(view) - cycle / 2], [median(view[:cycle]), median(view[-cycle:])])
    miss = view - level
    # Nearly half of the values may be peaks, so the noise is taken from the calmest third.
    noise = 2.2 * float(np.nanquantile(np.abs(miss), 0.35)) + LEAST_NOISE
    if found.season > 1:  # A shorter season keeps its own peaks. One that twins made up gives way.
        miss -= lesser(*middles(by_season(miss[None], found.season)[0].T))[time % found.season]
    miss = np.nan_to_num(miss)
    pairs = np.abs([lesser(miss[cycle:], miss[:-cycle]), miss[cycle:], miss[:-cycle]])
    far = degree(pairs / noise, *_FAR) * degree(pairs, *_LARGE)
    if not far[0].any():
        return
    twin, sure = np.zeros((2, len(view)))
    sizes = pairs.max(axis=0) * (pairs[1:].min(axis=0) > 0)
    matched = far[0] @ sizes / (far[1:].max(axis=0) @ sizes)
    twin[cycle:] = twin[:-cycle] = far[0] * degree(matched, *_MATCHED)
    ends = len(view), len(view) - cycle
    for first, stop in runs(miss > _BESIDE * noise) + runs(miss < -_BESIDE * noise):
        sure[first:stop] = min(twin[first:stop].max() * (_AT_END if twin[-1] and stop in ends else 1), 1.0)
    excess = sure * np.nan_to_num(found.used - np.sign(level) * np.expm1(np.abs(level)) * knee)
    places = (time + found.skipped) % cycle
    mean = np.bincount(places, excess, cycle) / np.bincount(places, ~np.isnan(view), cycle).clip(1)
    if sure.any():
        found.season = 1
        found.base[found.skipped :] -= excess
        found.extra = np.array([mean, *(_VARIES * np.array([np.minimum(mean, 0), np.maximum(mean, 0)])) ** 2])
        marked = np.append(np.zeros(found.skipped, dtype=bool), sure > 0)
        found.notes += about(marked, COME_BACK)
