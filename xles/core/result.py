"""What every method returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import numpy as np

from xles.core.accuracy import Accuracy, measure
from xles.core.distribution import Deferred, Distribution
from xles.core.findings import Finding
from xles.core.model import Array, Model
from xles.core.wording import sentence


@dataclass(frozen=True)
class Member:
    """One method inside a combination, and its share of the forecast."""

    method: str
    share: float


@dataclass(frozen=True)
class Effect:
    """What a driver or a holiday does to a period."""

    label: str
    size: float
    """Of one unit more of a driver, or of the holiday itself."""
    relative: bool
    """The size is a share of the forecast rather than an amount."""
    kind: Literal["flag", "driver", "swing", "holiday", "event"]
    """A flag is a driver that is only ever 0 or 1. A swing is the range of a driver's effect, where a
    straight line misses most of it. An event is a day of the year that nobody listed."""
    name: str = ""
    """Of the driver or holiday. The label may say more."""
    step: float = 1.0
    """The change in a driver that has this size of effect."""
    window: tuple[int, int] = (0, 0)
    """The first and the last day that it covers, counted from the event."""
    periods: float = 1.0
    """How many periods, or days of shorter periods, have this size of effect at each occurrence."""
    ahead: bool = False
    """The event's window reaches into the horizon."""


@dataclass(frozen=True, eq=False)
class Profile:
    """How far each place in a cycle lies from the average."""

    cycle: str
    """`day`, `week`, `month` or `year`, or `cycle` where there are no dates."""
    effects: Array
    """For the day, the week and a plain cycle, a value for each period from the first one ahead. For the
    month, one for each day from the 1st; for the year, one for each week from 1 January."""
    relative: bool


@dataclass(frozen=True, eq=False, repr=False)
class Forecast:
    """A method fitted to one series. Per-period arrays are as long as `values`, with NaN where no figure
    exists; `forecast`, `lower` and `upper` have a value for each step ahead."""

    method: str
    values: Array
    fitted: Array
    """The forecast of each period made one period earlier."""
    smoothed: Array
    """The estimate of each period after seeing it."""
    level: Array
    forecast: Array
    distribution: Deferred
    """Call it for any quantile of the steps ahead, or of their sums."""
    confidence: float
    trend: Array | None = None
    season: Array | None = None
    season_length: int = 1
    model: Model | None = None
    """The weights and starts, where the method is one model of the Holt-Winters family."""
    parameters_fitted: int = 0
    sigma: float | None = None
    """The standard deviation of a one-step error; a fraction of the forecast for relative errors."""
    members: tuple[Member, ...] = ()
    best: "Forecast | None" = None
    """For a combination, its best single model."""
    details: Mapping[str, float | str] = field(default_factory=dict)
    """Further entries for the `stats` output, by label."""
    findings: tuple[Finding, ...] = ()
    """Whatever was found, dropped or assumed."""
    cleaned: Array | None = None
    """The history as an automatic forecast took it."""
    unusual: tuple[int, ...] = ()
    """The positions that it treated as out of the ordinary."""
    intermittent: bool = False
    effects: tuple[Effect, ...] = ()
    patterns: tuple[Profile, ...] = ()

    def __repr__(self) -> str:
        return f"<Forecast by {self.method} of {len(self.values)} values: {self.forecast}>"

    @property
    def notes(self) -> tuple[str, ...]:
        """A sentence for each finding."""
        return tuple(map(sentence, self.findings))

    def keep_bounds(self, distribution: Distribution, of_total: tuple[float, float]) -> None:
        """For a caller that has made its distribution, or a longer one, and has bounded its total with other
        sums. Neither need then be done again."""
        vars(self).setdefault("_bounds", self._bounds_from(distribution))
        vars(self).setdefault("total", self._total_within(*of_total))

    def _total_within(self, lower: float, upper: float) -> tuple[float, float, float]:
        """The bounds come from a sum taken in another order, which may differ in its last digit."""
        total = float(self.forecast.sum())
        return total, float(np.minimum(lower, total)), float(np.maximum(upper, total))

    @cached_property
    def _bounds(self) -> tuple[Array, Array]:
        with np.errstate(all="ignore"):
            return self._bounds_from(self.distribution())

    def _bounds_from(self, distribution: Distribution) -> tuple[Array, Array]:
        lower, upper = distribution.interval(self.confidence)
        return lower[: len(self.forecast)], upper[: len(self.forecast)]

    @property
    def lower(self) -> Array:
        """The lower bounds; NaN where too few errors were scored to estimate them."""
        return self._bounds[0]

    @property
    def upper(self) -> Array:
        """The upper bounds; NaN where too few errors were scored to estimate them."""
        return self._bounds[1]

    @cached_property
    def total(self) -> tuple[float, float, float]:
        """The sum over the steps ahead, and that sum's own lower and upper bound."""
        with np.errstate(all="ignore"):
            bounds = self.distribution().interval_of_sum(np.ones(len(self.forecast)), self.confidence)
        return self._total_within(*bounds)

    @property
    def errors(self) -> Array:
        """Actual minus fitted."""
        return self.values - self.fitted

    @cached_property
    def accuracy(self) -> Accuracy:
        """Measures of the one-step errors."""
        return measure(self.values, self.fitted, self.values, self.season_length)


def unfitted(values: Array, **fields: Any) -> Forecast:
    """A forecast that is worked out from others, so that no model has a fit or a level for its `values`."""
    missing = np.full(len(values), np.nan)
    return Forecast(values=values, fitted=missing, smoothed=missing, level=missing, **fields)
