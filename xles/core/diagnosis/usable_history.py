"""The part of a series that automatic methods work on, and the season they give it."""

from typing import NamedTuple

import numpy as np

from xles.core import checks
from xles.core.diagnosis.seasons import season_length
from xles.core.model import Array

_LATEST = 5000
_LATEST_SEASONS = 4


class History(NamedTuple):
    values: Array
    skipped: int
    """Leading gaps, zeros before a launch, and values too old to matter."""
    season: int
    """1 where there is none, or too little data to estimate it."""
    notes: tuple[str, ...]

    @property
    def used(self) -> Array:
        return self.values[self.skipped :]


def history(values: Array, season: int | None) -> History:
    """Check a series, and settle its season: detected where `season` is None."""
    first, notes = checks.first_value(values), []
    length, count = season or season_length(values[first:]), checks.count(values[first:])
    if length > 1 and (len(values) - first < 2 * length or count < 1.5 * length):
        notes.append(
            f"The season of {length} was dropped: it needs two full seasons, {2 * length} values, "
            f"and there are {count}."
        )
        length = 1
    if count > (most := max(_LATEST, _LATEST_SEASONS * length)):
        first = int(np.flatnonzero(~np.isnan(values))[-most])
        notes.append(f"The models were fitted to the latest {most:,} values.")
    return History(values, first, length, tuple(notes))
