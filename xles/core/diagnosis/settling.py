"""A new product's first order, or its climb to a plateau, must not be carried on as a trend."""

import math

import numpy as np

from xles.core.diagnosis.evidence import degree, lesser, median
from xles.core.diagnosis.findings import Diagnosis
from xles.core.diagnosis.survey import Survey
from xles.core.engine.optimiser import Indices, Mask
from xles.core.model import Array

_YOUNG = 60, 36  # values, beyond which the opening no longer sways the trend
_CLIMB = 20, 13  # periods, beyond which a climb is ordinary growth


def may_settle(seen: Survey, counts: Indices) -> Mask:
    """For each row, whether it opens far enough from its latest level for `settle` to find anything."""
    values = seen.amount(seen.view - seen.effect)
    later = median(np.take_along_axis(values, counts[:, None] - np.arange(1, 4), axis=1))
    return (np.abs(later - values[:, 0]) > 0.25 * np.maximum(later, values[:, 0])) & (counts < _YOUNG[0])


def settle(found: Diagnosis, seen: Survey) -> None:
    """Bring the first values to the level at which the series then stayed."""
    climb, belief = _climb(seen.amount(seen.view - seen.effect - seen.odd * seen.miss), found.season)
    if not belief:
        return
    found.settled = belief
    periods, settled = np.split(seen.periods + found.skipped, [len(climb)])
    for part in found.base, found.cleaned:
        part[periods] = np.maximum(part[periods] + climb, part[periods] / 100)
    if len(periods) == 1:
        found.unusual[periods] = True
        found.notes.append(
            f"The first value, in period {periods[0] + 1}, is far from the rest, and counts less."
        )
    else:
        found.notes.append(
            f"The level {'has' if belief > 0.5 else 'may have'} settled since period {settled[0] + 1}, "
            "so the values before were brought towards it, and their trend counts less."
        )
    settled = settled[~np.isnan(found.base[settled])]
    if belief > 0.9 and found.season == 1 and settled.size:
        # Restated values are all alike, and would pass for a series without noise.
        found.skipped = int(settled[0])


def _climb(values: Array, season: int) -> tuple[Array, float]:
    """What to add to the first of `values`, which have neither gaps nor a season, and how surely."""
    count, first = len(values), float(values[0])
    plateau = float(median(values[-max(2 + (count > 4), count // 3) :]))
    climb = plateau - first
    if values.min() < 0 or not climb:
        return np.zeros(0), 0.0
    # A steady decay flattens out too, except in logarithms.
    scale = np.log if climb < 0 < values.min() else np.asarray
    done = (scale(values) - scale(first)) / (scale(plateau) - scale(first))
    # Summed rather than found, the length of the climb moves smoothly with the values.
    later = np.maximum.accumulate(degree(done, 0.8, 0.95))
    settled, time = later.sum(), np.arange(count)
    length = count - settled
    # An established product may grow by half and pause. A new one starts from little, or leaps at once.
    apart = abs(climb) / max(plateau, first) - 0.25 * degree(length, 1, 3) * (climb > 0)
    belief = degree(count, *_YOUNG) * degree(length, *_CLIMB) * degree(apart, 0.35, 0.55)
    belief *= degree(settled, 1.2, 1.9) * degree(settled / length, 0.15, 0.45)
    if not belief:
        return np.zeros(0), 0.0
    # The plateau must be calm, and flat beside the climb even allowing for its noise.
    time, height = time - later @ time / settled, later @ done / settled
    slope = (later * time) @ done / ((later * time) @ time)
    scatter = math.sqrt(later @ (done - height) ** 2 / settled)
    # A season measured on few rounds takes some of the slope and the noise for its own.
    slope += (0.7 + 4 * (season - 1) / count) * scatter / math.sqrt((later * time) @ time)
    belief *= degree(slope * length, 0.6, 0.3) * degree(scatter, 0.25, 0.15)
    height = later @ values / settled
    left = lesser(height - values, height - first)
    return (belief * (1 - later) * left)[later < 1], float(belief)
