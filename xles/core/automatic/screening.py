"""Runs the stages that read the robust decomposition: level shifts, outliers and a ramp-up."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from xles.core import checks
from xles.core.automatic import subdaily
from xles.core.automatic.decomposition import Decomposition, decompose, decompose_one
from xles.core.automatic.history import History
from xles.core.automatic.level_shifts import level_shifts
from xles.core.automatic.outliers import outliers
from xles.core.automatic.ramp_up import may_ramp_up, ramp_up
from xles.core.automatic.repeated_peaks import repeated_peaks
from xles.core.engine.batches import in_batches, row_counts, stack
from xles.core.robust import ramp

# Set on the simulated histories, M4's hours and the bike rentals.
_FEWEST_VALUES = 3
_FEWEST_WITH_CLOSURES = 6
_FEWEST_SEASONS = 1.3
_SPIKE_WINDOW = 5  # Within a day, only what lasts a period or two is an outlier.
_COLLAPSE = 4.0, 10.0  # the earlier level against today's
_LEAST_SPIKE = 0.3  # in logarithms


def screen(histories: Sequence[History]) -> None:
    """Adjust each history. Those of one season and similar length are decomposed together."""
    _screen([history for history in histories if not history.is_subdaily], are_days=False)
    for history in (history for history in histories if history.is_subdaily):
        with subdaily.by_day(history) as days:
            _screen([days], are_days=True)
        if _has_level(history):
            parts = decompose_one(history.used, history.season, _SPIKE_WINDOW)
            spikes = (parts.outlier == 1) & (abs(parts.residual) > _LEAST_SPIKE)
            history.adjust(outliers(history, parts._replace(outlier=spikes.astype(float))))


def _has_level(history: History) -> bool:
    """Whether enough is left to tell a shift, or an outlier, from the rest and from the season."""
    fewest = _FEWEST_WITH_CLOSURES if history.has_closed_places else _FEWEST_VALUES
    long_enough = (
        checks.count(history.used) >= fewest and len(history.used) > _FEWEST_SEASONS * history.season
    )
    return history.intermittency < 1 and long_enough and history.varies


def _screen(histories: Sequence[History], are_days: bool) -> None:
    """Where they `are_days` of subdaily histories, only shifts and one-offs are sought."""
    for history in histories:
        if history.peak_cycles and _has_level(history):
            history.adjust(repeated_peaks(history))
    in_batches(
        [history for history in histories if _has_level(history)],
        lambda history: (history.season, len(history.used), history),
        partial(_screen_batch, are_days),
    )


def _screen_batch(are_days: bool, season: int, histories: list[History]) -> list[History]:
    values = stack([history.used for history in histories])
    counts = row_counts(values)
    batch = decompose(values, season)
    shifted = batch.shift.any(axis=1)
    outlying = batch.outlier.any(axis=1)
    ramping = may_ramp_up(batch, counts)
    parts = {
        row: batch.row(row, counts[row]) for row in np.flatnonzero(shifted | outlying | ramping).tolist()
    }

    falls = {}
    for row in np.flatnonzero(shifted).tolist():
        if adjustment := level_shifts(histories[row], parts[row]):
            histories[row].adjust(adjustment)
            falls[row] = float(np.ravel(adjustment.gain)[0])
    if falls:
        again = decompose(stack([histories[row].used for row in falls]), season)
        for number, (row, fall) in enumerate(falls.items()):
            parts[row] = _after_fall(parts[row], again.row(number, counts[row]), fall)

    for row, decomposition in parts.items():
        history = histories[row]
        history.adjust(outliers(history, decomposition, may_recur=not are_days))
        if ramping[row] and not are_days:
            history.adjust(ramp_up(history, decomposition))
    return histories


def _after_fall(given: Decomposition, restated: Decomposition, fall: float) -> Decomposition:
    """The level was once `fall` times today's. Large sales scaled down to a trickle are far smoother than a
    trickle is, so beside them a value is an outlier only as far as it was one before."""
    newly_outlying = np.maximum(restated.outlier - given.outlier, 0.0)
    return restated._replace(outlier=restated.outlier - ramp(fall, *_COLLAPSE) * newly_outlying)
