"""The part of a series that state-space models are fitted to, and the season that it can support."""

import math
from typing import NamedTuple

import numpy as np

from xles.core import checks
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.seasonality.detection import season_length

_LATEST = 5000  # values; older ones cost time and change nothing
_LATEST_SEASONS = 4
_SEASONS_OF_VALUES = 1.5  # within two seasons of periods


class Usable(NamedTuple):
    values: Array
    first: int
    """The periods before it are gaps, or too old to matter."""
    season: int
    """1 where there is none, or too little data to estimate it."""
    findings: tuple[Finding, ...] = ()

    @property
    def used(self) -> Array:
        return self.values[self.first :]


def usable(values: Array, season: int | None, latest: int = _LATEST) -> Usable:
    """Check a series, and settle its season: detected where `season` is None."""
    first = checks.first_value(values)
    length = season or season_length(values[first:])
    count = checks.count(values[first:])
    findings = []
    if length > 1 and (len(values) - first < 2 * length or count < _SEASONS_OF_VALUES * length):
        is_short = len(values) - first < 2 * length
        needed = 2 * length if is_short else math.ceil(_SEASONS_OF_VALUES * length)
        findings.append(Finding(Kind.SEASON_TOO_LONG, figures=(length, needed, count)))
        length = 1
    if count > (most := max(latest, _LATEST_SEASONS * length)):
        first = int(np.flatnonzero(~np.isnan(values))[-most])
        findings.append(Finding(Kind.TRUNCATED, figures=(most,)))
    return Usable(values, first, length, tuple(findings))
