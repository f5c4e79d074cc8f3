"""The table of models. Each says what share of a history's forecast it takes, and forecasts a batch."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from xles.core import checks
from xles.core.automatic.history import History
from xles.core.automatic.models import ets_theta, intermittent, multiseasonal, short
from xles.core.automatic.prediction import Prediction, averaged
from xles.core.engine.batches import attempt, only
from xles.core.errors import XlesError
from xles.core.findings import Finding, Kind
from xles.core.robust import ramp

_FEWEST_VALUES = 7  # with fewer, a model with a trend has no AICc
_ENOUGH_VALUES = 11


class Row(NamedTuple):
    claim: Callable[[History], float]
    """The share that the model takes of what the rows above it leave."""
    predict: Callable[[Sequence[History], float], Sequence[Prediction | XlesError]]
    """From histories and a confidence."""


def _can_be_fitted(history: History) -> float:
    return ramp(float(checks.count(history.used)), _FEWEST_VALUES - 1, _ENOUGH_VALUES) * history.varies


MODELS = (
    Row(intermittent.claim, intermittent.predict),
    Row(multiseasonal.claim, multiseasonal.predict),
    Row(_can_be_fitted, ets_theta.predict),
    Row(lambda history: 1.0, short.predict),
)


def predict(histories: Sequence[History], confidence: float) -> list[Prediction | XlesError]:
    """Forecast each adjusted history by the models that claim it."""
    shares = [_shares(history) for history in histories]
    parts: list[list[tuple[float, Prediction | XlesError]]] = [[] for _ in histories]
    for number, model in enumerate(MODELS):
        if rows := [row for row, own in enumerate(shares) if own[number]]:
            predictions = model.predict([histories[row] for row in rows], confidence)
            for row, prediction in zip(rows, predictions, strict=True):
                parts[row].append((shares[row][number], prediction))
    return [attempt(_averaged, own) for own in parts]


def _averaged(parts: list[tuple[float, Prediction | XlesError]]) -> Prediction:
    return averaged([(share, only([prediction])) for share, prediction in parts])


def _shares(history: History) -> list[float]:
    shares, left = [], 1.0
    for model in MODELS:
        shares.append(left and left * model.claim(history))
        left -= shares[-1]
    if shares[-1] == 1 and not history.has_closed_places:
        history.season = 1
    if history.is_intermittent:
        history.note(Finding(Kind.INTERMITTENT))
    elif checks.count(history.used) < _FEWEST_VALUES:
        history.note(Finding(Kind.FEW_VALUES, figures=(_FEWEST_VALUES,)))
    elif shares[-1] == 1 and np.fmax.reduce(history.cleaned) == np.fmin.reduce(history.cleaned):
        history.note(Finding(Kind.CONSTANT))
    return shares
