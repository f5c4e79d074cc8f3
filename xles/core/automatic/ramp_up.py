"""A new product's first order, or its climb to a plateau, must not be carried on as a trend."""

import math

import numpy as np

from xles.core.automatic.adjustment import Adjustment
from xles.core.automatic.decomposition import Decomposition
from xles.core.automatic.history import History
from xles.core.engine.optimiser import Indices, Mask
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.robust import median, minmod, ramp

# Set on the simulated histories. Pairs are the ends of a ramp.
_YOUNG = 60, 36  # values, beyond which the opening no longer sways the trend
_CLIMB = 20, 13  # periods, beyond which a climb is ordinary growth
_FROM_LITTLE = 0.35, 0.2  # the first value, as a share of the plateau
_LONG_PLATEAU = 0.8, 1.5  # its length against the climb's, which then need be neither recent nor quick
_ARRIVED = 0.8, 0.95  # of the climb
_FAR = 0.35, 0.55  # the climb, as a share of the larger end
_GRADUAL = 1, 3  # periods of a rise
_GRADUAL_NEEDS = 0.25  # added to `_FAR` for a gradual rise
_PLATEAU = 1.2, 1.9  # its length in values
_PLATEAU_TO_CLIMB = 0.15, 0.45  # its length against the climb's
_FLAT = 0.6, 0.3  # its slope against the climb's
_CALM = 0.25, 0.15  # its scatter, as a share of the climb
_SLOPE_ERRORS = 0.7  # standard errors added to its slope
_SLOPE_ERRORS_OF_SEASON = 4.0  # further ones, times the seasonal indices fitted per value
_LATEST_VALUES = 3  # whose median is the latest level
_VERY_SHORT = 4  # values, or fewer
_LATEST_IF_VERY_SHORT = 2
_WORTH_A_LOOK = 0.25  # the distance from the first value to that level, as a share of the larger
_LEAST_LEFT = 0.01  # of a value that is brought down to the plateau
_SURE = 0.9  # Above this belief, the opening is left out of the fit.


def may_ramp_up(parts: Decomposition, counts: Indices) -> Mask:
    """For each row, whether it opens far enough from its latest level for `ramp_up` to find anything."""
    values = parts.untransformed(parts.transformed - parts.seasonal)
    latest = median(np.take_along_axis(values, counts[:, None] - np.arange(1, _LATEST_VALUES + 1), axis=1))
    apart = np.abs(latest - values[:, 0]) > _WORTH_A_LOOK * np.maximum(latest, values[:, 0])
    return apart & ((counts < _YOUNG[0]) | (values[:, 0] < _FROM_LITTLE[0] * latest))


def ramp_up(history: History, parts: Decomposition) -> Adjustment | None:
    """Bring the first values to the level at which the series then stayed."""
    climb, belief = _climb(parts.untransformed(parts.without_outliers - parts.seasonal), history.season)
    if not belief:
        return None
    early, plateau = np.split(parts.periods + history.first, [len(climb)])
    values = history.values.copy()
    unusual = np.zeros(len(history.values), dtype=bool)
    values[early] = np.maximum(values[early] + climb, _LEAST_LEFT * values[early])
    if len(early) == 1:
        unusual[early] = True
        finding = Finding(Kind.FIRST_ORDER, (int(early[0]),))
    else:
        finding = Finding(Kind.RAMP_UP if belief > 0.5 else Kind.POSSIBLE_RAMP_UP, (int(plateau[0]),))
    history.settled = belief
    plateau = plateau[~np.isnan(values[plateau])]
    if belief > _SURE and history.season == 1 and plateau.size:
        # Restated values are all alike, and would pass for a series without noise.
        history.first = int(plateau[0])
    return Adjustment(values, cleaned=values, unusual=unusual, findings=(finding,))


def _climb(values: Array, season: int) -> tuple[Array, float]:
    """What to add to the first of `values`, which have neither gaps nor a season, and how surely."""
    count = len(values)
    first = float(values[0])
    fewest = _LATEST_VALUES if count > _VERY_SHORT else _LATEST_IF_VERY_SHORT
    last_third = values[-max(fewest, count // 3) :]
    plateau = float(median(last_third))
    climb = plateau - first
    if values.min() < 0 or not climb:
        return np.zeros(0), 0.0
    # A steady decay flattens out too, except in logarithms.
    scale = np.log if climb < 0 < values.min() else np.asarray
    progress = (scale(values) - scale(first)) / (scale(plateau) - scale(first))
    # Each value has arrived by degrees, so the length of the climb changes smoothly with the values.
    arrived = np.maximum.accumulate(ramp(progress, *_ARRIVED))
    plateau_length = arrived.sum()
    climb_length = count - plateau_length
    # An established product may grow by half and pause. A new one starts from little, or jumps at once.
    distance = abs(climb) / max(plateau, first)
    if climb > 0:
        distance -= _GRADUAL_NEEDS * ramp(climb_length, *_GRADUAL)
    young = ramp(float(count), *_YOUNG) * ramp(climb_length, *_CLIMB)
    long_settled = ramp(first / max(plateau, first), *_FROM_LITTLE)
    long_settled *= ramp(plateau_length / climb_length, *_LONG_PLATEAU)
    belief = ramp(distance, *_FAR)
    belief *= ramp(plateau_length, *_PLATEAU) * ramp(plateau_length / climb_length, *_PLATEAU_TO_CLIMB)
    if not belief * max(young, long_settled):
        return np.zeros(0), 0.0

    # The plateau must be calm, and flat beside the climb even allowing for its noise.
    time = np.arange(count) - arrived @ np.arange(count) / plateau_length
    time_squares = (arrived * time) @ time
    slope = (arrived * time) @ progress / time_squares
    scatter = math.sqrt(arrived @ (progress - arrived @ progress / plateau_length) ** 2 / plateau_length)
    # Seasonal indices fitted to few seasons absorb some of the slope and the noise.
    standard_errors = _SLOPE_ERRORS + _SLOPE_ERRORS_OF_SEASON * (season - 1) / count
    slope += standard_errors * scatter / math.sqrt(time_squares)
    young *= ramp(slope * climb_length, *_FLAT)
    long_settled *= ramp(abs(slope) * plateau_length, *_FLAT)
    belief *= max(young, long_settled) * ramp(scatter, *_CALM)
    height = arrived @ values / plateau_length
    remaining = minmod(height - values, height - first)
    return (belief * (1 - arrived) * remaining)[arrived < 1], float(belief)
