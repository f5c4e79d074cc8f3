"""Finds each event's window: the days before and after it on which its earlier occurrences agree.

A window is a sum of plateaus and ramps. They are chosen one at a time by what each adds to the regression's
marginal likelihood (Tipping and Faul, 2003), so one that the year or the level explains as well adds nothing.
"""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from xles.core.automatic.regression.ridge import Fit, autocorrelation
from xles.core.automatic.regression.terms import Role, Term
from xles.core.calendar.days import count_in
from xles.core.calendar.events import OFFSETS, Event
from xles.core.calendar.exogenous import Stamps
from xles.core.engine.optimiser import Indices
from xles.core.model import Array
from xles.core.robust import robust_std

# A window touches its event, or nearly. Far from the event, fewer first and last days are tried.
_FIRST_DAYS = -35, -30, -29, -28, -24, -21, -17, -14, -12, *range(-10, 5)
_LAST_DAYS = *range(-3, 11), 12, 14, 17, 21, 28
_NEAR = 2  # days from the event, within which a ramp has its top
_SHORTEST_RAMP = 4
_LONG_EVENT = 5  # days; no piece that is counted from its start can begin after it

# Set on simulations with and without effects, and checked on NN5 and Rossmann.
_CLEAR = 3.2  # standard errors, of what the occurrences agree on
_SEEN_ONCE_WEIGHT = 0.6  # what the evidence of a single occurrence counts for
_ONE_OCCURRENCE = 0.8  # its share of the days seen, above which the others are no check on it
_DAYS_SINCE_IF_ONCE = 60  # from a single occurrence to the end of the history, for it to count at all
_HISTORY_DAYS_IF_ONCE = 360
_REACH_IF_ONCE = 3  # days, for any but a feast; any one-off lies within weeks of some holiday
_PENALTY = 4.0
_MOST_PIECES = 12
_CLIP_STDS = 5.0  # standard deviations, at which a residual is clipped when the noise is measured
_LEAST_NOISE = 2e-3
_LEAST_NEW = 0.02  # the share of a piece that the other terms must leave unexplained


def _pieces() -> Iterator[Array]:
    for first, last in product(_FIRST_DAYS, _LAST_DAYS):
        length = last - first + 1
        plateau = ((first <= OFFSETS) & (last >= OFFSETS)).astype(float)
        if length > 0:
            yield plateau
        if length >= _SHORTEST_RAMP and abs(last) <= _NEAR:
            yield plateau * (OFFSETS - first + 1) / length
        if length >= _SHORTEST_RAMP and abs(first) <= _NEAR:
            yield plateau * (last - OFFSETS + 1) / length


_PIECES = np.column_stack(sorted(_pieces(), key=np.sum))
"""[offset, piece], the narrowest first."""
_REACH = (np.abs(OFFSETS)[:, None] * (_PIECES > 0)).max(axis=0)
"""The farthest day of each piece."""


def agreed(parts: Array, shares: Array) -> Array:
    """The sum of [occurrence, ...], less its cluster-robust standard error; so 0 where one occurrence made
    all of it. `shares` is what each would bring if they were alike."""
    total = parts.sum(axis=0)
    correction = np.maximum(1 - (shares**2).sum(axis=0), 1e-9)
    error = np.sqrt(((parts - shares * total) ** 2).sum(axis=0) / correction)
    return np.sign(total) * np.maximum(np.abs(total) - error, 0.0)


class Remainder:
    """The prewhitened history, less what the terms so far explain."""

    def __init__(self, values: Array, design: Array, weights: Array, fit: Fit) -> None:
        self.roots = np.sqrt(weights * ~np.isnan(values))
        self.ar_weights = autocorrelation(fit.residuals) * np.append(0.0, np.minimum(self.roots[:-1], 1.0))
        active = np.isfinite(fit.ridges)
        centred = np.nan_to_num(values - np.nanmean(values))
        table = np.column_stack([design[:, active], np.ones(len(values)), centred])
        table = self.whitened(table, np.arange(len(values)))
        columns = table[:, :-1]
        target = table[:, -1]
        precision = columns.T @ columns
        ridges = np.append(fit.ridges[active], 0.0) + 1e-9 * precision.diagonal().max()
        # The hat matrix is `basis @ basis.T`.
        self.basis = columns @ np.linalg.inv(np.linalg.cholesky(precision + np.diag(ridges))).T
        self.residuals = target - self.basis @ (target @ self.basis)
        self.residual_df = np.count_nonzero(self.roots) - float((self.basis**2).sum())

    def whitened(self, columns: Array, rows: Indices) -> Array:
        """`columns` are for some `rows`, and are 0 in the last row of each run of them."""
        columns = columns.copy()
        columns[1:] -= self.ar_weights[rows[1:], None] * columns[:-1]
        return columns * self.roots[rows, None]

    def noise(self) -> float:
        limit = _CLIP_STDS * robust_std(self.residuals[self.roots > 0])
        clipped = np.clip(self.residuals, -limit, limit)
        return float(np.sqrt(clipped @ clipped / max(self.residual_df, 1.0))) + _LEAST_NOISE

    def take_out(self, column: Array, rows: Indices) -> Array:
        """Add a whitened column to the terms. Returns the direction in which it is new."""
        new = -self.basis @ (column @ self.basis[rows])
        new[rows] += column
        new /= np.sqrt(column @ new[rows])
        self.residuals = self.residuals - new * (self.residuals[rows] @ column) / (column @ new[rows])
        self.basis = np.column_stack([self.basis, new])
        self.residual_df -= 1
        return new


class _Candidate:
    """An event's start or its end, with the evidence for each piece of a window there."""

    def __init__(
        self, event: Event, from_end: bool, is_feast: bool, spans: Stamps, remainder: Remainder
    ) -> None:
        self.event = event
        self.from_end = from_end
        anchors = event.ends if from_end else event.starts
        in_reach = count_in(spans - [[OFFSETS[-1]], [OFFSETS[0]]], anchors) > 0
        self.rows = np.flatnonzero(in_reach | np.append(False, in_reach[:-1]))
        exposure = event.exposure(spans[:, self.rows], from_end)
        self.exposure = remainder.whitened(exposure, self.rows)

        middles = spans[:, self.rows].mean(axis=0)
        nearest = np.searchsorted((anchors[1:] + anchors[:-1]) / 2, middles)
        self.occurrences = np.equal.outer(np.unique(nearest), nearest).astype(float)
        days_seen = (self.occurrences * remainder.roots[self.rows]) @ exposure @ _PIECES
        self.shares = days_seen / (days_seen.sum(axis=0) + 1e-12)
        self.seen_once = self.shares.max(axis=0, initial=0.0) > _ONE_OCCURRENCE
        today = spans[1, -1]
        long_ago = ((anchors >= spans[0, 0]) & (anchors < today - _DAYS_SINCE_IF_ONCE)).any()
        is_settled = long_ago and today - spans[0, 0] >= _HISTORY_DAYS_IF_ONCE
        self.weight_if_once = np.where(
            is_settled & (is_feast | (_REACH <= _REACH_IF_ONCE)), _SEEN_ONCE_WEIGHT, 0.0
        )

        gram = self.exposure.T @ self.exposure
        explained = self.exposure.T @ remainder.basis[self.rows]
        self.least_information = _LEAST_NEW * (gram @ _PIECES * _PIECES).sum(axis=0) + 1e-12
        self.information = ((gram - explained @ explained.T) @ _PIECES * _PIECES).sum(axis=0)

    def scores(self, residuals: Array, noise: float) -> Array:
        """Each piece's t-statistic, or 0 where the occurrences do not clearly agree on it."""
        parts = (self.occurrences * residuals[self.rows]) @ self.exposure @ _PIECES
        total = parts.sum(axis=0)
        sure = np.where(self.seen_once, self.weight_if_once * total, agreed(parts, self.shares))
        error = noise * np.sqrt(np.maximum(self.information, self.least_information))
        is_clear = (np.abs(sure) > _CLEAR * error) & (self.information > self.least_information)
        return np.abs(total) / error * is_clear

    def allow_for(self, direction: Array) -> None:
        self.information -= (direction[self.rows] @ self.exposure @ _PIECES) ** 2

    def term(self, piece: int, spans: Stamps, past_rows: int) -> Term:
        window = _PIECES[:, [piece]]
        column = self.event.exposure(spans, self.from_end) @ window
        size = column[:past_rows].max()
        return Term(
            Role.WINDOW,
            column / size,
            self.event.name,
            _PENALTY,
            window=window / size,
            from_end=self.from_end,
        )


def window_terms(
    events: Sequence[Event], feasts: Sequence[Event], spans: Stamps, remainder: Remainder
) -> Iterator[Term]:
    """The pieces that add to a fit. No row is taken for an outlier here, since what recurs is none."""
    past_rows = len(remainder.residuals)
    feast_names = {feast.name for feast in feasts}
    # Of two that fit alike the first is taken, and what follows a long event keeps to its end.
    candidates = [
        _Candidate(event, from_end, event.name in feast_names, spans[:, :past_rows], remainder)
        for event in events
        for from_end in ((True, False) if event.length >= _LONG_EVENT else (False,))
    ]
    for _ in range(_MOST_PIECES):
        noise = remainder.noise()
        scored = [(one, one.scores(remainder.residuals, noise)) for one in candidates]
        scored = [(one, scores) for one, scores in scored if scores.any()]
        if not scored:
            return
        best, scores = max(scored, key=lambda pair: round(pair[1].max(), 6))
        piece = _likeliest(scores)
        yield best.term(piece, spans, past_rows)
        direction = remainder.take_out(best.exposure @ _PIECES[:, piece], best.rows)
        candidates = [one for one, _ in scored]
        for candidate in candidates:
            candidate.allow_for(direction)


def _likeliest(scores: Array) -> int:
    """In weeks and months several pieces fit alike. The one nearest to their average is taken."""
    tied = np.flatnonzero(scores >= scores.max() * (1 - 1e-9))
    shapes = _PIECES[:, tied] / _PIECES[:, tied].sum(axis=0)
    centres = OFFSETS @ shapes
    return int(tied[np.abs(centres - centres.mean()).round(6).argmin()])
