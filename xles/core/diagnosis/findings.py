"""What a diagnosis holds."""

from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

import numpy as np

from xles.core.diagnosis.usable_history import History
from xles.core.engine.optimiser import Mask
from xles.core.model import Array


class Doubt(NamedTuple):
    """With this `chance`, what lies ahead is `gain` times the forecast plus `shift`."""

    chance: float
    gain: float
    shift: float = 0.0
    variance: float = 0.0
    """Of a period in that case, besides its share of the usual one."""
    if_restless: float = 1.0
    if_steady: float = 1.0
    """What is left of the chance where the level follows every value, and where it stays."""


class Step(NamedTuple):
    """From `period` on, what was `value` is `gain * value + shift`."""

    period: int
    gain: float
    shift: float
    size: float
    """As a share of the larger level."""


@dataclass(eq=False)
class Diagnosis:
    """Arrays have an entry for each period of the history, unless they say otherwise."""

    values: Array
    cleaned: Array
    """The history as it is taken, with gaps for the zeros of a stock-out."""
    base: Array
    """What models are fitted to: `cleaned`, without closed periods and the peaks that are added back."""
    unusual: Mask
    demand: Array = field(default_factory=partial(np.zeros, 0))
    """Where there are zeros, what a rate of demand is taken from: the open periods, with their lulls."""
    trust: Array = field(default_factory=partial(np.zeros, 0))
    """How far each period of `demand` counts."""
    turned: bool = False
    """The history is of credits, and every array has their signs turned."""
    skipped: int = 0
    season: int = 1
    notes: list[str] = field(default_factory=list)
    sparse: float = 0.0
    """From 0 to 1: how far demand is intermittent."""
    settled: float = 0.0
    """From 0 to 1: how surely an opening has given way to a level that holds."""
    closed: Mask | None = None
    """For each place in the season."""
    extra: Array = field(default_factory=partial(np.zeros, (3, 1)))
    """What comes on top of `base` at each place in a cycle: its mean, and its variance below and above."""
    steps: list[Step] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    @property
    def used(self) -> Array:
        return self.base[self.skipped :]

    @property
    def varies(self) -> bool:
        """By more than rounding."""
        top, bottom = np.fmax.reduce(self.used), np.fmin.reduce(self.used)
        return bool(top - bottom > (1e-7 if self.steps or self.unusual.any() else 1e-13) * abs(top))

    @property
    def intermittent(self) -> bool:
        return self.sparse > 0.5

    def past(self, season: int) -> History:
        return History(self.base, self.skipped, season, ())

    def drop_season(self) -> None:
        """For a season whose pattern noise explains, unless closed periods or peaks still keep to it."""
        if self.extra.shape[1] == 1:
            reason = "the values show no more of a pattern than noise would"
            self.notes.append(f"The season of {self.season} was dropped: {reason}.")
            self.season = 1
