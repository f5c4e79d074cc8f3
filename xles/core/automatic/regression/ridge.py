"""Ridge regression in which the evidence sets each term's shrinkage.

The variances follow MacKay's fixed point (Bayesian Interpolation, 1992), with a handicap that drops a term
unless it explains more than noise would. Rows far out of line lose weight, and AR(1) prewhitening (Cochrane
and Orcutt) sees to it that a spell of odd weather is not taken for many pieces of evidence.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xles.core.engine.optimiser import Mask
from xles.core.model import Array
from xles.core.robust import robust_std

_FAR = 1.5  # standard deviations; set on daily bike hires and traffic, where wet days pull one way
_NEGLIGIBLE = 1e-9


class Fit(NamedTuple):
    coefficients: list[Array]
    """For each term; 0 where it was dropped."""
    covariance: Array
    """Of all coefficients in a row."""
    residuals: Array
    ridges: Array
    """For each column, the noise's variance over its prior's; infinite where it was dropped."""


class Evidence(NamedTuple):
    """What other data say of all coefficients in a row: their precision, and that times their estimate."""

    precision: Array
    pull: Array


def autocorrelation(residuals: Array) -> float:
    """How much of a residual carries over to the next."""
    limit = _FAR * robust_std(residuals)
    calm = np.nan_to_num(np.clip(residuals, -limit, limit))
    return float(np.clip(calm[1:] @ calm[:-1] / (calm @ calm or 1.0), 0.0, 0.95))


def regress(
    values: Array,
    terms: Sequence[Array],
    penalties: Sequence[float],
    largest_stds: Sequence[float],
    weights: Array,
    trusted: Mask,
    residuals: Array | None = None,
    further: Evidence | None = None,
    rounds: int = 5,
) -> Fit:
    """Fit `values`, which may have gaps, to the columns of `terms` and a constant.

    `residuals` of an earlier fit say which rows are out of line; `trusted` rows never are.
    """
    seen = ~np.isnan(values)
    sizes = np.array([term.shape[1] for term in terms], dtype=np.intp)
    term_of = np.repeat(np.arange(len(terms)), sizes)
    design = np.hstack([*(term[: len(values)] for term in terms)])
    table = np.column_stack([design, np.where(seen, values, 0.0)])
    weights, carried = weights * seen, 0.0
    if residuals is not None:
        carried = autocorrelation(residuals)
        far = np.nan_to_num(np.abs(residuals)) / (
            _FAR * robust_std(residuals) + 1e-4 * np.nanstd(values) + 1e-12
        )
        weights = weights / np.where(trusted, 1.0, np.maximum(far, 1.0) ** 2)
    centre = weights @ table / weights.sum()
    table -= centre
    rows, ones = table.copy(), np.ones(len(table))
    lean = carried * np.minimum(weights[:-1], 1.0)
    rows[1:] -= lean[:, None] * table[:-1]
    ones[1:] -= lean
    root = np.sqrt(weights)[seen]
    rows, ones = rows[seen] * root[:, None], ones[seen] * root
    rows -= np.outer(ones, ones @ rows / (ones @ ones))
    moments = rows.T @ rows

    count, total = int(seen.sum()) - 1, moments[-1, -1] + 1e-20
    noise = total / count / 4 if residuals is None else robust_std(residuals) ** 2 + 1e-6 * total / count
    variances = np.full(len(terms), total / count) / np.sqrt(sizes)
    penalty = np.array(penalties)
    live = np.ones(len(terms), dtype=bool)
    for round_ in range(rounds + 1):
        used = np.flatnonzero(live[term_of])
        gram, pull = moments[used][:, used], moments[used, -1]
        precision, target = gram / noise, pull / noise
        if further:
            precision, target = precision + further.precision[used][:, used], target + further.pull[used]
        variances = np.minimum(variances, np.square(largest_stds))
        prior = variances[term_of[used]]
        covariance = np.linalg.inv(precision + np.diag(1 / prior))
        found = covariance @ target
        if round_ == rounds:
            break
        learnt = np.bincount(term_of[used], 1 - np.diag(covariance) / prior, len(terms)).clip(_NEGLIGIBLE)
        squares = np.bincount(term_of[used], found**2, len(terms))
        spare = max(count - learnt.sum(), 1.0)
        noise = max((total - found @ (2 * pull - gram @ found)) / spare, 1e-6 * total / count)
        handicap = 1 + penalty * (1 + 4 / spare) / np.sqrt(np.maximum(learnt, 1.0))
        updated = np.maximum(squares / learnt / handicap, _NEGLIGIBLE * noise)
        if round_ >= 2:
            # The share of each estimate that is kept is heading for 0.
            kept = np.bincount(term_of[used], (1 - np.diag(covariance) / prior) ** 2, len(terms)) / learnt
            live &= (penalty == 0) | (updated > variances * (1 - kept))
        variances = updated

    flat, whole = np.zeros(len(term_of)), np.zeros((len(term_of), len(term_of)))
    flat[used], whole[np.ix_(used, used)] = found, covariance
    left = np.where(seen, table[:, -1] - table[:, :-1] @ flat, np.nan)
    ridges = np.full(len(term_of), np.inf)
    ridges[used] = noise / prior
    return Fit(np.split(flat, np.cumsum(sizes)[:-1]), whole, left, ridges)
