"""Times by the local clock. When it is put back, the periods of the repeated hour share one time."""

import numpy as np

from xles.core.calendar.exogenous import Stamps
from xles.core.engine.optimiser import Indices, Mask

_HOUR = 3600


def out_of_order(times: Stamps) -> Mask:
    """For each time but the first, whether it fails to follow the one before."""
    steps = np.diff(times)
    if (steps > 0).all() or not 0 < np.median(steps) <= _HOUR:
        return steps <= 0
    return steps < 0


def ahead_of_history(times: Stamps, count: int) -> Stamps:
    """A history of `count` periods that ends within a repeated hour goes on as if the clock had stayed."""
    if count >= len(times) or times[count] > times[count - 1]:
        return times
    step = round(float(np.median(np.diff(times))))
    return np.append(times[:count], times[count - 1] + step * np.arange(1, len(times) - count + 1))


def is_unbroken(cells: Indices) -> bool:
    """Whether the cells are consecutive."""
    return bool((cells[1:] - cells[:-1] == 1).all())
