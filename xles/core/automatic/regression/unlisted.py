"""Finds the events that nobody listed: the dates, and the weekdays of a month, on which the residuals stood
out year after year."""

import math
from typing import NamedTuple

import numpy as np

from xles.core.automatic.regression.windows import agreed
from xles.core.calendar.events import TRADE_DAYS, YEARLY_RULES, Event, rule_days
from xles.core.calendar.exogenous import Stamps
from xles.core.calendar.grid import YEAR
from xles.core.engine.optimiser import Mask
from xles.core.model import Array
from xles.core.robust import robust_std

_MOST_RULES = 10

# Set on simulations with and without events. Both are numbers of events that luck may be expected to bring.
_FALSE_IF_NORMAL = 0.005  # were the residuals normal
_FALSE_AS_SEEN = 0.1  # were they drawn from those of the other days

# A year fails a rule where it has under this share of the effect, and falls short by more than noise.
_FAILED_SHARE = 0.25
_FAILED_STDS = 3.0
_MOST_FAILED = 0.2  # of the years


class Unlisted(NamedTuple):
    events: list[Event]
    moving: Mask
    """The rows that stood out under a rule which failed in other years, as a feast that moves makes them."""


def unlisted_events(spans: Stamps, residuals: Array) -> Unlisted:
    days = rule_days(YEARLY_RULES, spans)
    rows = np.searchsorted(spans[0, : len(residuals)], days, side="right") - 1
    inside = (rows >= 0) & (days < spans[1, rows])
    noise = robust_std(residuals) + 1e-9
    rules_tried = 2 * YEAR / (spans[1, 0] - spans[0, 0])
    unexplained = residuals.copy()
    events = []
    moving = np.zeros(len(residuals), dtype=bool)
    for _ in range(_MOST_RULES):
        table = np.where(inside, unexplained[rows], np.nan).T
        counts = np.maximum((~np.isnan(table)).sum(axis=0), 1)
        sums = agreed(np.nan_to_num(table), ~np.isnan(table) / counts) * (counts > 1)
        scores = np.abs(sums) / np.sqrt(counts) / noise
        if not math.erfc(scores.max() / math.sqrt(2)) * rules_tried < _FALSE_IF_NORMAL:
            break
        best = _likeliest(scores, days)
        occurrences = rows[best, ~np.isnan(table[:, best])]
        failed = _failed(unexplained[occurrences], noise)
        unexplained[occurrences] = np.nan
        as_far = np.count_nonzero(unexplained / (sums[best] / counts[best]) >= 1)
        if ((as_far + 0.5) / len(unexplained)) ** counts[best] * rules_tried >= _FALSE_AS_SEEN:
            continue
        # Failures that all came before the successes are the years before the event began.
        since_first = failed[failed.argmin() :]
        if since_first.mean() > _MOST_FAILED or failed[-1]:
            moving[occurrences[~failed]] = True
        else:
            events.append(Event(YEARLY_RULES[best].name, days[best]))
    return Unlisted(events, moving)


def _likeliest(scores: Array, days: Stamps) -> int:
    """Of tied rules, a known shopping day such as Black Friday, and otherwise the middle one."""
    tied = np.flatnonzero(scores >= scores.max() * (1 - 1e-9))
    return int(tied[0] if tied[0] < len(TRADE_DAYS) else tied[np.argsort(days[tied, 0])[len(tied) // 2]])


def _failed(residuals: Array, noise: float) -> Mask:
    sizes = residuals * np.sign(residuals.sum())
    usual = sizes.mean()
    return np.asarray(sizes < min(_FAILED_SHARE * usual, usual - _FAILED_STDS * noise))
