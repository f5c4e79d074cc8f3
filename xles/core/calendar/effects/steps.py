"""Proposes the rows at which the level may have stepped for good."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from xles.core.calendar.averages import scatter
from xles.core.calendar.scale import SLIGHT
from xles.core.model import Array

_FAR = 5.0
_FEWEST_SINCE = 4
_MOST = 4


def likely_steps(values: Array, width: int, year: float) -> list[int]:
    """Where `values` leap and stay. A leap that also comes a `year` of rows away belongs to the season."""
    rows = np.flatnonzero(~np.isnan(values))
    own = values[rows]
    width = min(width, len(own) // 3)
    if width < _FEWEST_SINCE:
        return []
    padded = np.concatenate([own[:width][::-1], own, np.resize(own[-_FEWEST_SINCE:], width)])
    medians = np.median(sliding_window_view(padded, width), axis=1)
    leaps = (medians[width:] - medians[:-width])[: len(own)]
    leaps -= np.median(leaps)
    noise = scatter(np.diff(own)) / 2**0.5
    usual = max(min(float(np.median(np.abs(leaps))) / 0.6745, noise), noise * 2 / width**0.5)
    limit = max(_FAR * usual, SLIGHT)
    left, found = np.abs(leaps), []
    for _ in range(3 * _MOST):
        if left[near := int(left.argmax())] <= limit:
            break
        leap, first = leaps[near], max(near - width, 0)
        left[first : near + width] = 0
        at = (
            first
            + 1
            + int(np.cumsum(np.sign(leap) * (medians[near] + leap / 2 - own[first : near + width])).argmax())
        )
        if min(at, len(own) - at) < _FEWEST_SINCE:
            continue
        lasting = np.median(own[at : at + 4 * width]) - np.median(own[max(at - 4 * width, 0) : at])
        sudden = np.median(own[at : at + _FEWEST_SINCE]) - np.median(own[at - _FEWEST_SINCE : at])
        apart = np.abs(np.abs(rows - rows[at]) - year) <= width
        if min(lasting / leap, sudden / leap) > 0.6 and not (leaps[apart] / leap > 0.5).any():
            found.append(int(rows[at]))
    return sorted(found[:_MOST])
