"""The automatic forecast: diagnoses each history, forecasts what is ordinary, and puts the rest back."""

from collections.abc import Sequence
from functools import partial
from itertools import compress

import numpy as np

from xles.core import checks
from xles.core.automatic.assembly import assembled
from xles.core.automatic.combination import combine
from xles.core.automatic.intermittent import rates
from xles.core.automatic.mirror import mirrored
from xles.core.automatic.outlook import mixed
from xles.core.automatic.short import short
from xles.core.diagnosis.diagnose import diagnose
from xles.core.diagnosis.evidence import degree
from xles.core.diagnosis.findings import Diagnosis
from xles.core.engine.batches import each, in_batches, only
from xles.core.errors import XlesError
from xles.core.model import Array
from xles.core.result import Forecast

_FEWEST_VALUES = 7  # with fewer, a model with a trend has no AICc
_ENOUGH_VALUES = 11
_LONG = 100, 300  # values


def auto_forecast(
    series: Sequence[Array], h: int = 1, season: int | None = None, confidence: float = 0.95
) -> list[Forecast | XlesError]:
    """Forecast each series. A bad argument raises; a bad series gets its error as its result."""
    h, season, confidence = checks.horizon(h), checks.season(season), checks.confidence(confidence)
    results = diagnose(series, season)
    shares = {found: _shares(found) for found in results if isinstance(found, Diagnosis)}
    fitted, scant, sparse = ([found for found, own in shares.items() if own[way]] for way in range(3))
    ways = (
        iter(in_batches(fitted, _for_models, partial(combine, h, confidence), h)),
        iter(each(scant, partial(short, h, confidence))),
        iter(in_batches(sparse, _for_rates, partial(rates, h, confidence), h)),
    )

    def finish(result: Diagnosis | XlesError) -> Forecast:
        found = only([result])
        own = compress(zip(shares[found], ways, strict=True), shares[found])
        forecast = assembled(found, mixed([(share, next(way)) for share, way in own]), confidence)
        return mirrored(forecast) if found.turned else forecast

    return each(results, finish)


def _shares(found: Diagnosis) -> tuple[float, float, float]:
    """The say of the fitted models, of the rule for short histories, and of the rate of demand."""
    count = checks.count(found.used)
    enough = float(degree(count, _FEWEST_VALUES - 1, _ENOUGH_VALUES)) * found.varies
    if found.intermittent:
        found.notes.append("Demand is intermittent, so the forecast is the average demand per period.")
    elif count < _FEWEST_VALUES:
        found.notes.append(
            f"With fewer than {_FEWEST_VALUES} values to go on, forecast and interval are rough."
        )
    elif not enough and np.fmax.reduce(found.values) == np.fmin.reduce(found.values):
        found.notes.append("The values never change, so the interval has no width.")
    if not enough and not found.sparse and found.closed is None:
        found.season = 1
    rate = found.sparse
    if found.demand.size and count > _LONG[0]:
        # Models that are fitted a step ahead chase the noise of low daily counts.
        recent = found.demand[found.trust > 0.5][-_LONG[1] :]
        noisy = degree(np.abs(np.diff(recent)).mean() / (recent.mean() or 1.0), 0.25, 0.5)
        rate = max(rate, float(noisy * degree(count, *_LONG) / 2))
    if rate and found.closed is None:  # The rate has the peaks in it already.
        found.extra = (1 - rate) * found.extra
    return enough * (1 - rate), (1 - enough) * (1 - rate), rate


def _for_models(found: Diagnosis) -> tuple[tuple[int, bool], int, Diagnosis]:
    used = found.used
    return (found.season if len(used) > found.season else 1, bool(np.fmin.reduce(used) > 0)), len(used), found


def _for_rates(found: Diagnosis) -> tuple[None, int, Diagnosis]:
    return None, len(found.values) + 1, found
