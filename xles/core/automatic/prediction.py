"""What a model hands back, and what each adjustment is then put back into."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from xles.core.distribution import Deferred, Distribution, then, total
from xles.core.model import Array
from xles.core.result import Forecast, Member


class Prediction(NamedTuple):
    fitted: Array
    smoothed: Array
    level: Array
    forecast: Array
    distribution: Deferred
    alpha: float
    """The share of an error that stays in the level."""
    members: tuple[Member, ...]
    best: Forecast
    """The best single model of the adjusted history, which a sheet can show as formulas."""
    trend: Array | None = None
    season: Array | None = None

    def negated(self) -> "Prediction":
        best = _negated(self.best)
        return Prediction(
            fitted=0.0 - self.fitted,  # taken from 0, none is -0
            smoothed=0.0 - self.smoothed,
            level=0.0 - self.level,
            forecast=0.0 - self.forecast,
            distribution=then(self.distribution, _NEGATE),
            alpha=self.alpha,
            members=self.members,
            best=best,
            trend=best.trend,
            season=self.season if best.season is None else best.season,
        )


_NEGATE = partial(Distribution.scaled, gain=-1.0)


def _negated(single: Forecast) -> Forecast:
    """Amounts change sign, and the indices of a multiplicative season stay."""
    model = single.model
    assert model
    multiplies = model.seasonal and model.seasonal.multiplies
    names = [
        "values",
        "fitted",
        "smoothed",
        "level",
        "trend",
        "forecast",
        *([] if multiplies else ["season"]),
    ]
    amounts = {name: 0.0 - own for name in names if (own := getattr(single, name)) is not None}
    indices = model.start.season if multiplies else tuple(0.0 - index for index in model.start.season)
    start = replace(model.start, level=0.0 - model.start.level, trend=0.0 - model.start.trend, season=indices)
    distribution = then(single.distribution, _NEGATE)
    return replace(single, distribution=distribution, model=replace(model, start=start), **amounts)


def averaged(parts: Sequence[tuple[float, Prediction]]) -> Prediction:
    """The weighted mean of predictions, quantile by quantile. The largest lends what cannot be averaged."""
    main = max(parts, key=lambda part: part[0])[1]
    if len(parts) == 1:
        return main
    shares = [share for share, _ in parts]
    members = (Member(one.method, share * one.share) for share, part in parts for one in part.members)
    forecast = np.sum([share * part.forecast for share, part in parts], axis=0)
    return main._replace(
        fitted=np.sum([share * part.fitted for share, part in parts], axis=0),
        forecast=forecast,
        distribution=partial(_averaged, shares, [part.distribution for _, part in parts]),
        alpha=sum(share * part.alpha for share, part in parts),
        members=tuple(members),
    )


def _averaged(shares: Sequence[float], deferred: Sequence[Deferred]) -> Distribution:
    parts = [make() for make in deferred]
    mean = total([part.scaled(float(share)) for share, part in zip(shares, parts, strict=True)], 1.0)
    return replace(mean, grain=parts[int(np.argmax(shares))].grain)
