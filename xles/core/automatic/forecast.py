"""The automatic forecast: sends each series to the combination that suits it."""

from collections.abc import Sequence
from enum import Enum, auto
from functools import partial

import numpy as np

from xles.core import checks
from xles.core.automatic.combination import FEWEST_VALUES, combine, combined
from xles.core.diagnosis.intermittence import is_intermittent, waits
from xles.core.diagnosis.usable_history import History, history
from xles.core.engine.batches import attempt, in_batches
from xles.core.engine.decomposition import line
from xles.core.engine.extrapolation import error_size, project
from xles.core.engine.intervals import Spread
from xles.core.errors import XlesError
from xles.core.methods.croston import croston
from xles.core.model import Array, Model, Start
from xles.core.result import Forecast, Member

_INTERMITTENT_MEMBERS = (("sba", 0.1), ("tsb", 0.1), ("tsb", None))


class _Kind(Enum):
    SCANT = auto()
    INTERMITTENT = auto()
    POSITIVE = auto()
    SIGNED = auto()


def auto_forecast(
    series: Sequence[Array], h: int = 1, season: int | None = None, confidence: float = 0.95
) -> list[Forecast | XlesError]:
    """Forecast each series. A bad argument raises; a bad series gets its error as its result."""
    h, season, confidence = checks.horizon(h), checks.season(season), checks.confidence(confidence)
    return in_batches(series, partial(_prepare, season), partial(_solve, h, confidence), h)


def _prepare(season: int | None, values: Array) -> tuple[tuple[_Kind, int], int, History]:
    past = history(values, season, skip_launch=True)
    present = past.used[~np.isnan(past.used)]
    least, note = present.min(), ""
    kind = _Kind.POSITIVE if least > 0 else _Kind.SIGNED
    if len(present) < FEWEST_VALUES:
        kind, note = _Kind.SCANT, f"With fewer than {FEWEST_VALUES} values, forecast and interval are rough."
    elif least == present.max():
        kind, note = _Kind.SCANT, "The values never change, so the interval has no width."
    elif not (values < 0).any() and is_intermittent(past.used, past.season):
        kind = _Kind.INTERMITTENT
        note = "Demand is intermittent, so the forecast is the average demand per period, with no season."
        past = History(values, checks.first_value(values), 1, ())
    if note:
        past = past._replace(season=1, notes=(*past.notes, note))
    return (kind, past.season), len(past.used), past


def _solve(
    h: int, confidence: float, key: tuple[_Kind, int], pasts: list[History]
) -> Sequence[Forecast | XlesError]:
    if key[0] is _Kind.SCANT:
        return [attempt(partial(_scant, h, confidence), past) for past in pasts]
    if key[0] is _Kind.INTERMITTENT:
        series = [past.values for past in pasts]
        members = [croston(series, alpha, h, variant, confidence) for variant, alpha in _INTERMITTENT_MEMBERS]
        return [attempt(partial(_sporadic, past), own) for past, *own in zip(pasts, *members, strict=True)]
    return combine(pasts, key[0] is _Kind.POSITIVE, h, confidence)


def _scant(h: int, confidence: float, past: History) -> Forecast:
    """Too little to fit anything to: single smoothing plus a share of the line's slope, as in Theta."""
    present = past.used[~np.isnan(past.used)]
    n, first = len(present), float(present[0])
    drift = 0.0
    if n > 2 and np.ptp(present) and (scatter := present.std()):
        slope = float(line(past.used[None] - first)[1][0])
        explained = (slope * np.flatnonzero(~np.isnan(past.used)).std() / scatter) ** 2
        drift = slope * float(explained)
    start = Start(first - drift, drift, period=past.skipped)
    method = "Theta" if drift else "Single exponential smoothing"
    best = project(method, past.values, Model(0.8, start, beta=0.0 if drift else None), 0, h, confidence)
    # A lone value shows no change to learn from, so its own size stands in.
    step = float(np.sqrt(np.mean(np.diff(present) ** 2))) if n > 1 else abs(first) / 4
    steps = np.arange(1, h + 1)
    spread = Spread(step * np.sqrt(steps * (1 + steps / n)), tail=1 / max(n - 1, 1))
    path = np.concatenate([best.fitted[past.skipped :], best.forecast])
    path[0] = np.nan
    return combined(past, best, [Member(method, 1.0)], path, spread)


def _sporadic(past: History, outcomes: list[Forecast | XlesError]) -> Forecast:
    """The mean of Croston's family. Its interval leans upwards, as demand comes in lumps."""
    present = past.used[~np.isnan(past.used)]
    *earlier, latest = waits(present)
    # SBA never learns that demand has stopped.
    stopped = latest > 2 * max(earlier, default=len(present) - latest + 1)
    members = {
        f"{outcome.method}, alpha {alpha or 'fitted'}": outcome
        for outcome, (variant, alpha) in zip(outcomes, _INTERMITTENT_MEMBERS, strict=True)
        if isinstance(outcome, Forecast) and not (stopped and variant == "sba")
    }
    path = np.mean([np.concatenate([member.fitted, member.forecast]) for member in members.values()], axis=0)
    errors = past.values - path[: len(past.values)]
    sigma = error_size(errors, 0) if checks.count(errors) >= FEWEST_VALUES else float(present.std())
    best = min(members.values(), key=lambda member: member.sigma or 0.0)
    spread = Spread(np.full(len(best.forecast), sigma), tail=1 / len(present), skew=0.3)
    shares = [Member(name, 1 / len(members)) for name in members]
    return combined(past, best, shares, path[past.skipped :], spread)
