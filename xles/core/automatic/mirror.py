"""Turns the forecast of a history whose signs were turned back to the user's own signs."""

from dataclasses import dataclass, replace

from xles.core.engine.intervals import Bounds
from xles.core.model import Array
from xles.core.result import Forecast

_AMOUNTS = "values", "fitted", "smoothed", "level", "trend", "forecast", "cleaned"


@dataclass(frozen=True, eq=False)
class _Mirrored:
    spread: Bounds

    def bounds(self, forecast: Array, confidence: float) -> tuple[Array, Array]:
        lower, upper = self.spread.bounds(-forecast, confidence)
        return 0.0 - upper, 0.0 - lower

    def total(self, forecast: Array, confidence: float) -> tuple[float, float]:
        lower, upper = self.spread.total(-forecast, confidence)
        return 0.0 - upper, 0.0 - lower


def mirrored(forecast: Forecast) -> Forecast:
    """Amounts change sign, and the indices of a multiplicative season stay. Taken from 0, none is -0."""
    model = (forecast.best or forecast).model
    assert model
    multiplies = model.seasonal and model.seasonal.multiplies
    names = _AMOUNTS if multiplies else (*_AMOUNTS, "season")
    amounts = {name: 0.0 - own for name in names if (own := getattr(forecast, name)) is not None}
    turned = replace(forecast, spread=_Mirrored(forecast.spread), **amounts)
    if forecast.best:
        return replace(turned, best=mirrored(forecast.best))
    start = model.start
    season = start.season if multiplies else tuple(0.0 - index for index in start.season)
    start = replace(start, level=0.0 - start.level, trend=0.0 - start.trend, season=season)
    return replace(turned, model=replace(model, start=start))
