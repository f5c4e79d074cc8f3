"""The scale on which patterns and effects add up: logarithms where they grow with the level."""

import math
from dataclasses import dataclass

import numpy as np

from xles.core.demand import INTERMITTENT_ZEROS
from xles.core.model import Array

# Set on the bike rentals, NN5 and Rossmann.
_OFFSETS = (0.0, 0.05, 0.3, 1.0, math.inf)
_OFFSET_PENALTY = 0.02  # what a larger offset must gain for each value, as most business series multiply
_FEWEST_CHANGES = 8
_LARGEST_LOG = 50


@dataclass(frozen=True)
class Scale:
    unit: float
    """The size of a typical value."""
    offset: float = math.inf
    """Units added before the logarithm is taken. Infinite means that no logarithm is taken."""

    @property
    def multiplies(self) -> bool:
        return self.offset < math.inf

    def onto(self, values: Array) -> Array:
        scaled = values / self.unit
        return np.log(np.maximum(scaled + self.offset, 1e-9)) if self.multiplies else scaled

    def back(self, points: Array) -> Array:
        if not self.multiplies:
            return self.unit * points
        return self.unit * (np.exp(np.minimum(points, _LARGEST_LOG)) - self.offset)

    def slope(self, points: Array) -> Array:
        """How many units a value changes with its point on the scale."""
        return np.exp(np.minimum(points, _LARGEST_LOG)) if self.multiplies else np.ones_like(points)


def best_scale(values: Array, cycle: int) -> Scale:
    """The scale on which the changes from one cycle to the next are most alike in size."""
    unit = float(np.nanmean(np.abs(values))) or 1.0
    least = np.nanmin(values)
    if least < 0 or np.sum(values == 0) > INTERMITTENT_ZEROS[1] * np.sum(values >= 0):
        return Scale(unit)
    options = [Scale(unit, offset) for offset in _OFFSETS if offset or least > 0]
    usable = ~np.isnan(values[cycle:] + values[:-cycle])
    if usable.sum() < _FEWEST_CHANGES:
        return options[0]

    def cost(rank: int) -> float:
        """Minus the Laplace log likelihood of a change, with the transform's Jacobian."""
        points = options[rank].onto(values)
        changes = (points[cycle:] - points[:-cycle])[usable]
        size = np.mean(np.abs(changes - np.mean(changes))) + 1e-12
        midpoint = np.mean((points[cycle:] + points[:-cycle])[usable]) / 2
        jacobian = midpoint if options[rank].multiplies else 0.0
        return math.log(size) + float(jacobian) + rank * (_OFFSET_PENALTY + 1 / len(changes))

    return options[min(range(len(options)), key=cost)]
