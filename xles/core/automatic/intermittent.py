"""The rate of demand that often does not come: fading averages at three speeds, times any clear season."""

import numpy as np

from xles.core.automatic.outlook import Outlook
from xles.core.diagnosis.evidence import degree
from xles.core.diagnosis.findings import Diagnosis
from xles.core.diagnosis.seasons import lump_evidence, place_totals
from xles.core.engine.batches import attempt, stack
from xles.core.engine.extrapolation import project
from xles.core.engine.recurrence import ALPHA, Family, Lanework
from xles.core.errors import XlesError
from xles.core.model import Array, Model, Start
from xles.core.result import Member

_ALPHAS = np.array([0.005, 0.05, 0.13])
_PRIOR = np.array([1.5, 1.0, 1.0])
_SHARPNESS = 2.0  # the power of the likelihood
_MEMORY = 0.98


def rates(h: int, confidence: float, _: None, batch: list[Diagnosis]) -> list[Outlook | XlesError]:
    """For histories of one padded length, counting the period after their end."""
    shapes = [_shape(found, h) for found in batch]
    pairs = []
    for found, shape in zip(batch, shapes, strict=True):
        trust = np.where(found.trust > 0, found.trust, np.nan)
        pairs += [np.append(trust * part, np.nan) for part in (found.demand, shape[: len(trust)])]
    points = np.zeros((len(pairs), len(_ALPHAS), Family().width))
    points[:, :, ALPHA] = _ALPHAS
    sums = Lanework(stack(pairs), len(_ALPHAS)).forecasts(points.reshape(-1, points.shape[2]), Family())
    sums = np.ascontiguousarray(sums.T).reshape(len(batch), 2, len(_ALPHAS), -1)
    return [
        attempt(lambda own: _outlook(*own, h, confidence), own)
        for own in zip(batch, shapes, sums, strict=True)
    ]


def _shape(found: Diagnosis, h: int) -> Array:
    """Each period's demand against the average, as far as chance does not explain the difference."""
    periods = np.arange(len(found.values) + h)
    if found.season == 1:
        return np.ones(len(periods))
    demand, due, ratio = place_totals(found.demand, found.trust, found.season)
    # The season counts in the scatter too, so even a perfect one has a ratio no higher than its rounds.
    rounds = max(found.trust.sum() / found.season, 2.0)
    kept = degree(lump_evidence(ratio, found.season), 1.5, 3.0) * degree(1 / np.float64(ratio), 1, 1 / rounds)
    if not kept and found.sparse == 1:
        found.drop_season()
    shape = np.maximum(1 + kept * (np.where(due > 0, demand / due, 1.0) - 1), 0.02)
    return shape[periods % len(shape)]


def _outlook(found: Diagnosis, shape: Array, sums: Array, h: int, confidence: float) -> Outlook:
    """`sums` holds the fading sums of demand and of the season's shape, [which, alpha, period]."""
    n, usual = len(found.values), float(np.average(np.nan_to_num(found.demand), weights=found.trust))
    demand, sums = np.nan_to_num(found.demand) / usual, sums[:, :, : n + 1]
    weights = found.trust * np.maximum(_MEMORY ** np.cumsum(found.trust[::-1])[::-1], 1e-100)
    sales, lump = weights @ (demand > 0), weights @ demand**2 / (weights @ demand)
    # Each speed has its say by the Poisson likelihood of its forecasts, with a lump as the unit. Those are
    # drawn to the usual rate, so that the first few, and those near 0, do not decide.
    steadied = 0.95 * (sums[0, :, :n] / usual + _ALPHAS[:, None]) / (sums[1, :, :n] + _ALPHAS[:, None]) + 0.05
    scores = ((demand * np.log(steadied) - steadied * shape[:n]) * weights).sum(axis=1) / lump
    shares = _PRIOR * np.exp(_SHARPNESS * (scores - scores.max()))
    shares /= shares.sum()
    alpha = float(shares @ _ALPHAS)
    # As in SBA, the rate is shaded down: one that moves is likelier to fade than to grow.
    rate = (shares[:, None] * sums[0] / sums[1]).sum(axis=0) * (1 - alpha * found.sparse)
    path = np.append(rate[:n], np.full(h, rate[n])) * shape

    ahead, size, wander = path[n:], usual * (weights @ demand) / sales, alpha / 2
    noise = ahead * np.maximum(usual * lump * (1 + 0.5 / sales) - np.minimum(ahead, size), 0.01 * ahead)
    lasting = noise * max(wander, 1 / found.trust.sum())
    model = Model(alpha, Start(usual, period=found.skipped))
    best = project("Single exponential smoothing", found.demand, model, 0, h, confidence)
    members = tuple(map(Member, (f"Average demand, alpha {speed}" for speed in _ALPHAS), shares.tolist()))
    return Outlook(
        path, noise * (1 + wander**2 * np.arange(h)), lasting, (wander, 0.0, 1.0), 0.0, members, best
    )
