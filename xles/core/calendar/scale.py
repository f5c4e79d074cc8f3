"""The scale on which patterns and effects add up: logarithms where they grow with the level."""

import math
from dataclasses import dataclass

import numpy as np

from xles.core.model import Array

SLIGHT = 0.1
"""On any scale, about a tenth of a typical value. No smaller change counts as a step or as unusual."""

SPARSE = 0.25
"""The share of zeros from which demand counts as sparse."""

_SHIFTS = (0.0, 0.05, 0.3, 1.0, math.inf)
_LEANING = 0.02  # what a larger shift must gain for each value, as most business series multiply


@dataclass(frozen=True)
class Scale:
    unit: float
    """The size of a typical value."""
    shift: float = math.inf
    """Units added before the logarithm is taken. Without limit, that leaves the values as they are."""

    @property
    def multiplies(self) -> bool:
        return self.shift < math.inf

    def onto(self, values: Array) -> Array:
        scaled = values / self.unit
        return np.log(np.maximum(scaled + self.shift, 1e-9)) if self.multiplies else scaled

    def back(self, points: Array) -> Array:
        return self.unit * (np.exp(np.minimum(points, 50)) - self.shift if self.multiplies else points)

    def slope(self, points: Array) -> Array:
        """How much a value changes with its point on the scale."""
        return self.unit * (np.exp(np.minimum(points, 50)) if self.multiplies else np.ones_like(points))


def best_scale(values: Array, cycle: int) -> Scale:
    """The scale on which the changes from one cycle to the next are most alike in size."""
    unit = float(np.nanmean(np.abs(values))) or 1.0
    least = np.nanmin(values)
    if least < 0 or np.sum(values == 0) > SPARSE * np.sum(values >= 0):
        return Scale(unit)
    options = [Scale(unit, shift) for shift in _SHIFTS if shift or least > 0]
    usable = ~np.isnan(values[cycle:] + values[:-cycle])
    if usable.sum() < 8:
        return options[0]

    def cost(rank: int) -> float:
        points = options[rank].onto(values)
        changes = (points[cycle:] - points[:-cycle])[usable]
        size = np.mean(np.abs(changes - np.mean(changes))) + 1e-12
        stretch = np.mean((points[cycle:] + points[:-cycle])[usable]) / 2 * options[rank].multiplies
        return math.log(size) + float(stretch) + rank * (_LEANING + 1 / len(changes))

    return options[min(range(len(options)), key=cost)]
