"""What the history shows, whichever method forecasts it: its season, its changes and its odd periods."""

import math
from dataclasses import dataclass

import numpy as np

from xles.core import checks
from xles.core.diagnosis.intermittence import is_intermittent
from xles.core.diagnosis.seasons import plainly_seasonal
from xles.core.engine import decomposition
from xles.core.model import Array

RECENT_SEASONS = 8
UNUSUAL = 4
"""A miss is unusual at this many times the average miss of the periods around it."""
_AROUND = 18
_FEWEST_AROUND = 8


@dataclass(frozen=True, eq=False)
class Pattern:
    """How far each place in the season lies from the average. Place 0 is the first period ahead."""

    effects: Array
    relative: bool
    """The effects are shares of the average rather than amounts."""
    periods: int
    """How many of the latest periods they were measured on."""


@dataclass(frozen=True)
class Change:
    """The averages of two stretches of periods."""

    before: float
    after: float

    @property
    def share(self) -> float:
        """NaN where a percentage would mislead."""
        return self.after / self.before - 1 if self.before > 0 and self.after >= 0 else math.nan


def average(values: Array) -> float:
    """The mean of what is not missing; NaN where all is."""
    present = values[~np.isnan(values)]
    return float(present.mean()) if present.size else math.nan


def shows_season(values: Array, season: int, detected: int) -> bool:
    """Whether there is clear evidence of this season. Detection alone may settle on a length next to it."""
    if season == 1 or checks.count(values) < 2 * season or np.nanmin(values) == np.nanmax(values):
        return False
    with np.errstate(all="ignore"):
        return detected % season == 0 or plainly_seasonal(values, season)


def seasonal_pattern(values: Array, season: int, relative: bool) -> Pattern | None:
    """A classical decomposition of the latest seasons; None with fewer than two."""
    if season == 1 or len(values) < 2 * season:
        return None
    recent = values[-RECENT_SEASONS * season :].copy()
    known = np.flatnonzero(~np.isnan(recent))
    if len(known) <= season:
        return None
    recent[0] = recent[known[0]]  # The decomposition sets out from a value.
    relative = relative and not (recent <= 0).any()
    with np.errstate(all="ignore"):
        indices = decomposition.row_mean(decomposition.detrended(recent[None], season, relative))
        effects = decomposition.balanced(indices, relative)[0] - relative
    return Pattern(np.roll(effects, -len(recent)), relative, len(recent))


def unusual_periods(values: Array, fitted: Array) -> list[int]:
    """The positions whose one-step miss stands out, the most striking first.

    Each is judged by its neighbours, because misses grow and shrink with the level of a series.
    """
    misses = np.abs(values - fitted)
    scored = ~np.isnan(misses)
    if is_intermittent(values, 1):  # Else every demand would stand out.
        scored &= values != 0
    positions = np.flatnonzero(scored)
    if len(positions) <= _FEWEST_AROUND:
        return []
    misses = misses[scored]
    around = np.ones(2 * _AROUND + 1)
    around[_AROUND] = 0
    totals, counts = (np.convolve(part, around)[_AROUND:-_AROUND] for part in (misses, np.ones(len(misses))))
    rounding = 1e-6 * float(np.nanmax(np.abs(values))) or 1.0
    ratios = misses / np.maximum(totals / counts, rounding)
    order = np.argsort(-ratios, kind="stable")
    return positions[order[ratios[order] > UNUSUAL]].tolist()
