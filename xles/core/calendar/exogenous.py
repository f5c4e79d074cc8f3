"""What is known in advance about a series: when its periods fall, the holidays, and the drivers."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from xles.core import checks
from xles.core.engine.optimiser import Indices
from xles.core.errors import NumberError
from xles.core.model import Array

Stamps = NDArray[np.int64]
Seasons = int | tuple[int, ...] | None
"""One length, several, or None to have them found."""

DAY = 86_400
_MOST_SEASONS = 4
_MONTH_STARTS = np.cumsum([0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30], dtype=np.intp)


@dataclass(frozen=True, eq=False)
class Exogenous:
    """Arrays run from the first value through the history and the horizon."""

    times: Stamps | None = None
    """When each period starts, in seconds since 1970 by the local clock."""
    holidays: Mapping[str, Stamps] = field(default_factory=dict)
    """The days since 1970 on which each holiday falls."""
    drivers: Mapping[str, Array] = field(default_factory=dict)
    """NaN is a blank."""
    borrowed: Array | None = None
    """A season taken from other series: each period's factor, and the standard deviation of its logarithm."""

    def __bool__(self) -> bool:
        return self.times is not None or bool(self.holidays or self.drivers)

    def between(self, start: int, stop: int | None) -> "Exogenous":
        """The same for a stretch of the periods."""
        times = None if self.times is None else self.times[start:stop]
        drivers = {name: values[start:stop] for name, values in self.drivers.items()}
        return Exogenous(
            times, self.holidays, drivers, None if self.borrowed is None else self.borrowed[:, start:stop]
        )


def checked_seasons(season: Seasons) -> tuple[int, ...] | None:
    """The lengths above 1, shortest first. Empty means that there is to be no season."""
    if season is None:
        return None
    given = season if isinstance(season, tuple) else (season,)
    lengths = sorted({checks.season(length) or 1 for length in given} - {1})
    if len(lengths) > _MOST_SEASONS:
        raise NumberError(f"season has {len(lengths)} lengths. Give at most {_MOST_SEASONS}.")
    return tuple(lengths)


def day_of_year(days: Stamps) -> tuple[Indices, Indices]:
    """Each day's place in a leap year, from 0, and its year."""
    dates = days.astype("M8[D]")
    months = dates.astype("M8[M]")
    years, month = np.divmod(months.astype(np.intp), 12)
    return _MONTH_STARTS[month] + (dates - months).astype(np.intp), years
