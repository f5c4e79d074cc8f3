"""The earlier origins from which smoothing models are tried, with the weights that were fitted to it all."""

import numpy as np

from xles.core.engine.optimiser import Indices, Mask
from xles.core.engine.recurrence import Path
from xles.core.model import Array

# Set with the numbers of `calibration`.
_HALF_LIFE = 24.0  # values, of an error's say; at least two seasons
_HALF_LIVES = 2.5
_MOST_ORIGINS = 160
_LEADS = 12


class Origins:
    """Arrays are [series, lead, origin]. An origin is the last period that was seen."""

    def __init__(self, values: Array, lengths: Indices, season: int) -> None:
        periods, half_life = values.shape[1], max(_HALF_LIFE, 2 * season)
        ages = np.arange(1, min(periods, int(_HALF_LIVES * half_life), _MOST_ORIGINS))
        leads = np.arange(1, max(min(_LEADS, periods // 3), 1) + 1)[:, None]
        origins = lengths[:, None, None] - 1 - ages
        # Gaps at the end of a long history must not leave it with nothing to judge by.
        origins -= (lengths - periods + np.isnan(values[:, ::-1]).argmin(axis=1))[:, None, None]
        self._starts = np.arange(len(values))[:, None, None] * periods
        self._origins = np.maximum(origins, 0)
        self._targets = np.minimum(self._origins + leads, periods - 1)
        # The latest period at the target's place in the season, as seen from the origin.
        self._last_season = self._origins + leads - season * -(-leads // season)
        self._leads = leads
        self.actual = self._at(values, self._targets)
        known = (origins >= 0) & (ages >= leads) & (self.actual == self.actual)
        self.weights: Array = known * 0.5 ** ((ages - leads) / half_life)
        first = self.weights[:, 0]
        effective = first.sum(axis=1) ** 2 / (first * first).sum(axis=1)
        self.count: Array = (
            effective[:, None] * self.weights.sum(axis=2) / first.sum(axis=1)[:, None] / leads.T
        )
        """[series, lead]: how many independent errors each lead has."""

    def forecasts(self, path: Path, phi: Array, multiplies: Mask, fitted: Array) -> Array:
        """Those of the model whose states are `path`. One step ahead they are `fitted`."""
        damping = np.cumsum(np.cumprod(np.repeat(phi[:, None], len(self._leads), axis=1), axis=1), axis=1)
        level = self._at(path.level, self._origins) + damping[:, :, None] * self._at(
            path.trend, self._origins
        )
        # Before a place has been seen, its index is all but the one that it has afterwards.
        index = self._at(path.season, np.where(self._last_season < 0, self._targets, self._last_season))
        forecasts = np.where(multiplies[:, None, None], level * index, level + index)
        forecasts[:, 0] = self._at(fitted, self._targets[:, :1])[:, 0]
        return forecasts

    def repeats(self, values: Array) -> Array:
        """The seasonal naive forecasts; NaN in the first season."""
        return np.where(self._last_season < 0, np.nan, self._at(values, np.maximum(self._last_season, 0)))

    def _at(self, figures: Array, periods: Indices) -> Array:
        return figures.take(self._starts + periods)
