"""Tells the level's own movements from the year's pattern."""

import math

import numpy as np

from xles.core.automatic.decomposition import Decomposition
from xles.core.automatic.level_shifts import find_shifts
from xles.core.averages import centred_mean, folded, mean
from xles.core.engine.optimiser import Mask
from xles.core.model import Array
from xles.core.robust import centred_median, robust_std

_SAME_TIME = 0.04  # of a year
_AGREEING = 1.5  # standard errors of a correlation
_LIKELY = 0.5  # the belief in a shift beyond which it gets a term
_ECHO = 0.5  # of a shift's size; a move so large a year away makes it seasonal
_CLIP_STDS = 2
_FEWEST_PAIRS = 5  # weeks seen twice, for a correlation
_ENOUGH_TO_TELL = 0.7  # the share of the year seen twice, from which the correlation alone decides
_LEAST_RETURN = 0.25  # of the range; a series that both rises and falls by more is no ramp
_WEEKS = 52

# For lone dips; set on simulations.
_LEVEL_WEEKS = 17  # a median of so many passes over a dip of up to eight
_DEEP = 0.6  # of the level
_DEEP_STDS = 3


def likely_shifts(parts: Decomposition, year: float) -> list[int]:
    """The rows at which the level shifts. A shift that also comes a `year` of rows away belongs to the
    season."""
    stationary = parts.stationary
    rows = []
    moves = np.diff(centred_mean(stationary, 3), prepend=np.nan)
    for shift in find_shifts(parts):
        row = int(parts.periods[shift.place])
        near = slice(shift.place - 1, shift.place + 2)
        a_year_off = np.abs(np.abs(parts.periods - row) - year) <= _SAME_TIME * year
        echoes = np.convolve(np.nan_to_num(moves), np.ones(3), "same")[a_year_off] / np.nansum(moves[near])
        if shift.belief > _LIKELY and not (echoes > _ECHO).any():
            rows.append(row)
    return rows


def lone_dips(values: Array, year: float) -> Mask:
    """The rows of each deep dip of a few weeks, at a time of year that was seen only once. That is likelier
    to be a shortage than a season."""
    week = round(year / _WEEKS)
    weeks = mean(folded(values, week), 1)
    level = centred_median(weeks, _LEVEL_WEEKS)
    noise = robust_std(np.diff(weeks)) / math.sqrt(2)
    is_dip = (level > 0) & (weeks < np.minimum(_DEEP * level, level - _DEEP_STDS * noise))
    if week > 1:  # It may begin and end within a week.
        is_dip = np.convolve(is_dip, np.ones(3), "same") > 0
    rows = np.arange(len(values))
    return np.asarray(is_dip[rows // week] & (rows < year) & (rows + year >= len(values)))


def may_be_yearly(values: Array) -> bool:
    """Whether the swings of a series of weeks can be the year's.

    The weeks seen twice must rise and fall together. Where they are too few to tell, swings that come back
    to where they began get the benefit of the doubt, and a ramp, as after a launch, does not.
    """
    lag = _WEEKS
    both = np.flatnonzero(~np.isnan(values[lag:] + values[:-lag]))
    if len(both) >= _FEWEST_PAIRS:
        pair = np.column_stack([values[both], values[both + lag]])
        line = np.column_stack([np.ones(len(both)), both])
        pair = pair - line @ np.linalg.lstsq(line, pair, rcond=None)[0]
        limit = _CLIP_STDS * robust_std(pair)
        pair = np.clip(pair, -limit, limit)
        if pair[:, 0] @ pair[:, 1] * (len(both) - 2) ** 0.5 > _AGREEING * np.linalg.norm(pair, axis=0).prod():
            return True
    months = mean(folded(values, 4), 1)
    months = months[~np.isnan(months)]
    fallen = np.maximum.accumulate(months) - months
    risen = months - np.minimum.accumulate(months)
    if len(both) >= _ENOUGH_TO_TELL * lag:
        return False
    return bool(min(fallen.max(), risen.max()) > _LEAST_RETURN * np.ptp(months))
