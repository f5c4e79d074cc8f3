"""Gives each member of a mix the weight that its errors from earlier origins have earned."""

from itertools import pairwise

import numpy as np

from xles.core.automatic.calibration import along, stretches
from xles.core.engine.optimiser import Indices
from xles.core.model import Array

# Set on M4's hours, the bike rentals, Taylor's half hours, NN5 and Rossmann.
_MOST_ORIGINS, _FEWEST_ORIGINS = 120, 12
_MOST_CELLS = 60_000  # forecasts by one member from all origins
_DAYS_TRIED, _DAYS_OF_HOURS_TRIED = 365, 56
_LEAD, _LEAD_OF_HOURS = 182, 7  # days
_HALF_LIFE = 0.3  # of an error's weight, as a share of the stretch that is tried
_STRETCH_FACTOR = 3


class Trial:
    """The origins from which members are tried, each a count of rows seen.

    Its leads depend on the history alone, so a period's forecast is the same whatever the horizon.
    """

    def __init__(self, error_weights: Array, week: int) -> None:
        """`error_weights` says what an error counts for in each cell of the history, [row, cell]."""
        rows, day = error_weights.shape
        span, lead = (_DAYS_TRIED, _LEAD) if day == 1 else (_DAYS_OF_HOURS_TRIED, _LEAD_OF_HOURS)
        first = max(rows - span, min(2 * week, rows // 2), min(week, rows - 1), 1)
        lead = max(min(lead, (rows - first) // 2), 1)
        most = min(max(_MOST_CELLS // (lead * day), _FEWEST_ORIGINS), _MOST_ORIGINS)
        stride = -(-(rows - first) // most)
        stride += week > 1 and stride % week == 0
        self.origins: Indices = np.arange(rows - 1, first - 1, -stride)[::-1]
        self.steps: Indices = np.arange(lead)
        targets = self.origins[:, None] + self.steps
        self.targets: Indices = np.minimum(targets, rows - 1)
        """The row forecast from each origin, [origin, step]."""
        self.recency: Array = (targets < rows) * 0.5 ** ((rows - self.targets) / (_HALF_LIFE * span))
        self.weights: Array = self.recency[..., None] * error_weights[self.targets]
        """[origin, step, cell]; 0 where the outcome is not known."""
        self.rows = max(int(error_weights[first:].any(axis=1).sum()), 1)
        """How many different rows are tried."""


def combination_weights(errors: Array, weights: Array, prior: Array, shrinkage: Array, steps: int) -> Array:
    """The weights, [step, member], that would have missed least, drawn to `prior` by each lead's `shrinkage`.

    `errors` is [member, origin, lead] and `weights` [origin, lead]. Steps beyond the leads that any origin
    has seen to their outcome keep the weights of the last.
    """
    prior, edges = prior / prior.sum(), stretches(weights.shape[1], _STRETCH_FACTOR)
    found: list[Array] = []
    for first, stop in pairwise(edges):
        own, weight = errors[..., first:stop].reshape(len(errors), -1), weights[:, first:stop].ravel()
        if not (total := weight.sum()):
            found.append(found[-1] if found else prior)
            continue
        # Dividing by the size of an error turns least squares into about the least absolute error.
        size = np.abs(own).sum(axis=0) / len(own)
        weight = weight / (size + 0.5 * (size @ weight) / total + 1e-100)
        found.append(_least_squares((own * weight) @ own.T, prior, shrinkage[stop - 1]))
    return along(edges, np.transpose(found), steps).T


def _least_squares(moments: Array, prior: Array, shrinkage: float) -> Array:
    """The weights of 0 or more, adding up to 1, with the least squared error plus distance from `prior`."""
    squares = moments.diagonal().tolist()
    best = min(squares) + 1e-9 * max(squares)
    if not best > 0:
        return prior
    system = moments / best + np.diag(shrinkage / (prior * len(prior)))
    active, weights = np.arange(len(prior)), np.zeros(len(prior))
    while True:
        own = np.linalg.solve(system, np.ones(len(active)))
        own /= own.sum()
        if not (least := own.min()) < 0:
            weights[active] = own
            return weights
        kept = (own > least / 2).nonzero()[0]
        active = active[kept]
        system = system.take(kept, axis=0).take(kept, axis=1)
