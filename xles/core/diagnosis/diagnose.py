"""Diagnoses a history."""

from typing import NamedTuple

import numpy as np

from xles.core.diagnosis.intermittence import is_intermittent
from xles.core.diagnosis.spikes import spikes
from xles.core.model import Array


class Oddities(NamedTuple):
    unusual: tuple[int, ...]
    intermittent: bool


def oddities(values: Array, season: int) -> Oddities:
    """What the automatic forecast would find in a series that another method forecasts."""
    with np.errstate(all="ignore"):
        if is_intermittent(values, season):
            return Oddities((), True)
        odd = spikes(values[None], season, not (values <= 0).any())[0]
    return Oddities(tuple(np.flatnonzero(odd).tolist()), False)
