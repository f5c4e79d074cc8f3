"""Which periods of a fine series make up each of a coarse one, and how."""

from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from xles.core.model import Array
from xles.periods.calendar import Calendar, Integers
from xles.reading import Series

Rule = Literal["sum", "mean", "last"]

_TOLERANCE = {"sum": 1e-6, "last": 1e-6, "mean": 0.02}
"""The mean of a week's records is near the mean of its days' means, and seldom the same."""
_AGREEING = 0.8
"""The share of periods that a rule must give. The others may have gaps that were filled."""


def owners_of(fine: Calendar, coarse: Calendar, start: int, stop: int) -> Integers:
    """The coarse period of each fine one. As in reading, a week goes to the month that holds its date."""
    return coarse.positions(fine.moments(start, stop))


def count_before(fine: Calendar, coarse: Calendar, position: int) -> int:
    """The position of the first fine period that belongs to this coarse one, or to a later."""
    start, _ = coarse.edges(np.array([position]))
    near = int(fine.positions(start)[0])
    return near - 1 + int((owners_of(fine, coarse, near - 1, near + 2) < position).sum())


def gathered(values: Array, owners: Integers, count: int, rule: Rule) -> Array:
    """A figure for each of the first `count` coarse periods; NaN for one with no value."""
    is_used = ~np.isnan(values) & (owners >= 0) & (owners < count)
    values = values[is_used]
    owners = owners[is_used]
    figures = np.full(count, np.nan)
    sizes = np.bincount(owners, minlength=count)
    has_any = sizes > 0
    if rule == "last":
        figures[has_any] = values[np.cumsum(sizes)[has_any] - 1]
        return figures
    figures[has_any] = np.bincount(owners, values, count)[has_any]
    return figures / np.maximum(sizes, 1) if rule == "mean" else figures


def rule_of(fine: Series, coarse: Series) -> Rule | None:
    """The rule that gives the coarse values from the fine, if one does. A highest value has none."""
    assert fine.calendar and coarse.calendar
    owners = owners_of(fine.calendar, coarse.calendar, 0, len(fine.values))
    is_known = ~np.isnan(coarse.values)
    shares = {}
    for rule in ("sum",) if coarse.adds_up else get_args(Rule):
        figures = gathered(fine.values, owners, len(coarse.values), rule)
        agrees = np.isclose(np.nan_to_num(figures), coarse.values, rtol=_TOLERANCE[rule], atol=0)
        shares[rule] = float(agrees[is_known].mean())
    best = max(shares, key=lambda rule: (shares[rule], -_TOLERANCE[rule]))
    return best if shares[best] >= _AGREEING else None


@dataclass(frozen=True)
class Ahead:
    """The coarse periods ahead, of which the first may have begun."""

    behind: Array
    """The weight in the first of each fine period that is over, up to the latest."""
    weights: Array
    """[coarse period, fine period ahead]"""

    @classmethod
    def of(cls, fine: Calendar, coarse: Calendar, known: int, reach: int, count: int, rule: Rule) -> "Ahead":
        """Both calendars count from their first period ahead. The fine history is `known` periods long."""
        start = max(min(count_before(fine, coarse, 0), 0), -known)
        weights = (owners_of(fine, coarse, start, reach) == np.arange(count)[:, None]).astype(float)
        if rule == "mean":
            weights /= np.maximum(weights.sum(axis=1, keepdims=True), 1)
        elif rule == "last":
            # Of each run of ones, only the last stays.
            weights[:, :-1] *= 1 - weights[:, 1:]
        return cls(weights[0, :-start], weights[:, -start:])

    def so_far(self, history: Array) -> float:
        return float(history[len(history) - len(self.behind) :] @ self.behind)
