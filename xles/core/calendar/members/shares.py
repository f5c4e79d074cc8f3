"""Gives each member of a mix the share that its errors from earlier origins have earned."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from xles.core.engine.optimiser import Indices
from xles.core.model import Array

_MOST_ORIGINS = 120
_MOST_CELLS = 60_000  # forecasts by one member from all origins
_DAYS_TRIED = 365
_DAYS_OF_HOURS_TRIED = 56
_HALF_LIFE = 0.3  # of an error's weight, as a share of the stretch that is tried


class Trial:
    """The origins from which members are run, each a count of rows seen. The last is the history's end."""

    def __init__(self, stakes: Array, week: int, ahead: int) -> None:
        """`stakes` says what an error counts for in each cell of the history, [row, cell]."""
        rows, day = stakes.shape
        span = max(_DAYS_TRIED if day == 1 else _DAYS_OF_HOURS_TRIED, 3 * ahead)
        first = max(rows - span, min(2 * week, rows // 2), min(week, rows - 1), 1)
        most = int(np.clip(_MOST_CELLS // (ahead * day), 12, _MOST_ORIGINS))
        stride = -(-(rows - first) // most)
        stride += week > 1 and stride % week == 0
        self.origins: Indices = np.append(np.arange(rows - 1, first - 1, -stride)[::-1], rows)
        self.steps: Indices = np.arange(ahead)
        targets = self.origins[:-1, None] + self.steps
        self.targets: Indices = np.minimum(targets, rows - 1)
        """The row forecast from each origin but the last, [origin, step]."""
        recency = (targets < rows) * 0.5 ** ((rows - self.targets) / (_HALF_LIFE * span))
        self.weights: Array = recency[..., None] * stakes[self.targets]
        """[origin, step, cell]; 0 where the outcome is not known."""
        self.rows = max(int(stakes[first:].any(axis=1).sum()), 1)
        """How many different rows are tried."""


def stretches(steps: int, growth: int = 3) -> list[int]:
    """The edges of the stretches of a horizon that are judged together, each longer than the last."""
    edges = [0, 1]
    while edges[-1] < steps:
        edges.append(steps if edges[-1] * growth * 1.5 > steps else edges[-1] * growth)
    return edges


def along(edges: Sequence[int], figures: Array) -> Array:
    """A figure for each step, [step, column], passing smoothly through those of the first stretches."""
    middles = np.log((np.add(edges[:-1], edges[1:]) + 1) / 2)[: len(figures)]
    steps = np.log(np.arange(1, edges[-1] + 1))
    return np.column_stack([np.interp(steps, middles, column) for column in figures.T])


def earned(errors: Array, weights: Array, prior: Array, caution: Array) -> Array:
    """The shares, [step, member], that would have missed least, drawn to `prior` by each step's `caution`.

    `errors` is [member, origin, step] and `weights` [origin, step]. A stretch of the horizon that no origin
    has seen to its outcome keeps the shares of the one before.
    """
    prior, edges = prior / prior.sum(), stretches(weights.shape[1])
    found: list[Array] = []
    for first, stop in pairwise(edges):
        own, weight = errors[..., first:stop].reshape(len(errors), -1), weights[:, first:stop].ravel()
        if not weight.any():
            found.append(found[-1] if found else prior)
            continue
        # Dividing by the size of a miss turns least squares into about the least absolute error.
        size = np.abs(own).mean(axis=0)
        weight = weight / (size + 0.5 * (size @ weight) / weight.sum() + 1e-100)
        found.append(_solved((own * weight) @ own.T, prior, caution[stop - 1]))
    return along(edges, np.array(found))


def _solved(moments: Array, prior: Array, caution: float) -> Array:
    """The shares of 0 or more, adding up to 1, with the least squared error plus distance from `prior`."""
    best = np.diag(moments).min() + 1e-9 * np.diag(moments).max()
    if not best > 0:
        return prior
    system = moments / best + np.diag(caution / (prior * len(prior)))
    live, shares = np.arange(len(prior)), np.zeros(len(prior))
    while True:
        own = np.linalg.solve(system[live][:, live], np.ones(len(live)))
        own /= own.sum()
        if not own.min() < 0:
            shares[live] = own
            return shares
        live = live[own > own.min() / 2]
