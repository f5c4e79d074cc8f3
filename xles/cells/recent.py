"""Remembers the latest fits, so that a range's forecast, bounds and stats cost one fit between them."""

import hashlib
from collections import OrderedDict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from threading import Lock
from typing import NamedTuple

from xles.core.errors import XlesError
from xles.core.model import Array
from xles.core.result import Forecast

Outcomes = Sequence[Forecast | XlesError]

MOST_CALLS = 256
MOST_PERIODS = 1_200_000  # of history and horizon, over all the calls kept


class _Entry(NamedTuple):
    outcomes: Outcomes
    h: int
    periods: int


_entries: OrderedDict[Hashable, _Entry] = OrderedDict()
_lock = Lock()


def clear() -> None:
    with _lock:
        _entries.clear()


def fitted_once(
    call: Hashable, series: Sequence[Array], h: int, confidence: float, fit: Callable[[], Outcomes]
) -> Outcomes:
    """What `fit` gives. `call` identifies its method and settings; a fit is the same at any confidence, and
    a longer horizon holds a shorter one."""
    digest = hashlib.blake2b()
    for values in series:
        digest.update(len(values).to_bytes(8, "little") + values.tobytes())
    key = call, digest.digest()
    with _lock:
        if entry := _entries.get(key):
            _entries.move_to_end(key)
    if entry and (entry.h == h or (entry.h > h and _holds_shorter(entry.outcomes))):
        return [
            replace(kept, forecast=kept.forecast[:h], confidence=confidence)
            if isinstance(kept, Forecast)
            else kept
            for kept in entry.outcomes
        ]
    outcomes = fit()
    periods = sum(len(values) + h for values in series)
    with _lock:
        if periods <= MOST_PERIODS:
            _entries[key] = _Entry(outcomes, h, periods)
        while len(_entries) > MOST_CALLS or sum(kept.periods for kept in _entries.values()) > MOST_PERIODS:
            _entries.popitem(last=False)
    return outcomes


def _holds_shorter(outcomes: Outcomes) -> bool:
    """An error, a holiday or a finding may lie beyond the shorter horizon."""
    return all(
        isinstance(one, Forecast) and not (one.effects or one.patterns or _looks_ahead(one))
        for one in outcomes
    )


def _looks_ahead(forecast: Forecast) -> bool:
    return any(
        finding.periods[-1] >= len(forecast.values) for finding in forecast.findings if finding.periods
    )
