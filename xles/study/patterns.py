"""What the history shows, whichever method forecasts it: its season, its changes and its odd periods."""

import math

import numpy as np

from xles.core import checks
from xles.core.engine import decomposition
from xles.core.model import Array
from xles.core.result import Profile
from xles.core.seasonality.detection import has_season, season_length

RECENT_SEASONS = 8
_MONTHS = 12
"""Without zeros, no other length rivals a year of months, so detection would add nothing to the test."""
_LATEST = 2_000


def average(values: Array) -> float:
    """The mean of what is not missing; NaN where all is."""
    present = values[~np.isnan(values)]
    return float(present.sum()) / present.size if present.size else math.nan


def shows_season(values: Array, season: int) -> bool:
    """Whether there is clear evidence of this season. Detection alone may settle on a length next to it."""
    values = values[-max(_LATEST, 4 * season) :]
    if season == 1 or checks.count(values) < 2 * season or np.nanmin(values) == np.nanmax(values):
        return False

    def is_multiple(length: int) -> bool:
        return length % season == 0

    if season == _MONTHS and np.nanmin(values) > 0:
        return has_season(values, season)
    with np.errstate(all="ignore"):
        return has_season(values, season, plainly=True) or is_multiple(season_length(values, is_multiple))


def can_decompose(values: Array, season: int) -> bool:
    return 1 < season <= len(values) / 2 and checks.count(values[-RECENT_SEASONS * season :]) > season


def seasonal_pattern(values: Array, season: int, relative: bool) -> Profile | None:
    """A classical decomposition of the latest seasons; None with fewer than two."""
    if not can_decompose(values, season):
        return None
    recent = values[-RECENT_SEASONS * season :].copy()
    known = np.flatnonzero(~np.isnan(recent))
    recent[0] = recent[known[0]]  # The decomposition sets out from a value.
    relative = relative and not (recent <= 0).any()
    with np.errstate(all="ignore"):
        indices = decomposition.row_mean(decomposition.detrended(recent[None], season, relative))
        effects = decomposition.balanced(indices, relative)[0] - relative
    return Profile("cycle", np.roll(effects, -len(recent)), relative)
