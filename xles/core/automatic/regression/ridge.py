"""Ridge regression in which the evidence sets each term's shrinkage.

The variances follow MacKay's fixed point (Bayesian Interpolation, 1992), with a handicap that drops a term
unless it explains more than noise would. Outliers lose weight, and AR(1) prewhitening (Cochrane
and Orcutt) sees to it that a spell of odd weather is not taken for many pieces of evidence.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xles.core.engine.optimiser import Mask
from xles.core.model import Array
from xles.core.robust import robust_std

_OUTLIER_STDS = 1.5  # standard deviations; set on daily bike hires and traffic, where wet days pull one way
_NEGLIGIBLE = 1e-9
_MOST_AUTOCORRELATION = 0.95
_FIRST_NOISE_SHARE = 0.25  # of the variance, where no earlier fit gives the noise
_SMALL_SAMPLE = 4  # residual degrees of freedom, at which a penalty is doubled
_ROUNDS_BEFORE_DROPPING = 2


class Fit(NamedTuple):
    coefficients: list[Array]
    """For each term; 0 where it was dropped."""
    covariance: Array
    """Of all the coefficients, term after term."""
    residuals: Array
    ridges: Array
    """For each column, the noise's variance over its prior's; infinite where it was dropped."""


class Evidence(NamedTuple):
    """What other data say of all the coefficients: their precision, and that times their estimate."""

    precision: Array
    pull: Array


def autocorrelation(residuals: Array) -> float:
    """The lag-1 autocorrelation of the clipped residuals, and never below 0."""
    limit = _OUTLIER_STDS * robust_std(residuals)
    clipped = np.nan_to_num(np.clip(residuals, -limit, limit))
    return float(np.clip(clipped[1:] @ clipped[:-1] / (clipped @ clipped or 1.0), 0.0, _MOST_AUTOCORRELATION))


def regress(
    values: Array,
    terms: Sequence[Array],
    penalties: Sequence[float],
    largest_stds: Sequence[float],
    weights: Array,
    trusted: Mask,
    residuals: Array | None,
    evidence: Evidence | None,
    rounds: int,
) -> Fit:
    """Fit `values`, which may have gaps, to the columns of `terms` and a constant.

    `residuals` of an earlier fit say which rows are outliers; `trusted` rows never are.
    """
    seen = ~np.isnan(values)
    sizes = np.array([term.shape[1] for term in terms], dtype=np.intp)
    term_of = np.repeat(np.arange(len(terms)), sizes)
    design = np.hstack([term[: len(values)] for term in terms])
    table = np.column_stack([design, np.where(seen, values, 0.0)])
    weights = weights * seen
    rho = 0.0
    if residuals is not None:
        rho = autocorrelation(residuals)
        outlier_scores = np.nan_to_num(np.abs(residuals)) / (
            _OUTLIER_STDS * robust_std(residuals) + 1e-4 * np.nanstd(values) + 1e-12
        )
        weights = weights / np.where(trusted, 1.0, np.maximum(outlier_scores, 1.0) ** 2)
    centre = weights @ table / weights.sum()
    table -= centre
    rows = table.copy()
    intercept = np.ones(len(table))
    ar_weights = rho * np.minimum(weights[:-1], 1.0)
    rows[1:] -= ar_weights[:, None] * table[:-1]
    intercept[1:] -= ar_weights
    root = np.sqrt(weights)[seen]
    rows = rows[seen] * root[:, None]
    intercept = intercept[seen] * root
    rows -= np.outer(intercept, intercept @ rows / (intercept @ intercept))
    moments = rows.T @ rows

    count = int(seen.sum()) - 1
    total = moments[-1, -1] + 1e-20
    if residuals is None:
        noise = total / count * _FIRST_NOISE_SHARE
    else:
        noise = robust_std(residuals) ** 2 + 1e-6 * total / count
    variances = np.full(len(terms), total / count) / np.sqrt(sizes)
    penalty = np.array(penalties)
    active = np.ones(len(terms), dtype=bool)
    for round_ in range(rounds + 1):
        used = np.flatnonzero(active[term_of])
        gram = moments[used][:, used]
        pull = moments[used, -1]
        precision = gram / noise
        target = pull / noise
        if evidence:
            precision = precision + evidence.precision[used][:, used]
            target = target + evidence.pull[used]
        variances = np.minimum(variances, np.square(largest_stds))
        prior = variances[term_of[used]]
        covariance = np.linalg.inv(precision + np.diag(1 / prior))
        estimates = covariance @ target
        if round_ == rounds:
            break
        effective_df = np.bincount(term_of[used], 1 - np.diag(covariance) / prior, len(terms)).clip(
            _NEGLIGIBLE
        )
        squares = np.bincount(term_of[used], estimates**2, len(terms))
        residual_df = max(count - effective_df.sum(), 1.0)
        noise = max((total - estimates @ (2 * pull - gram @ estimates)) / residual_df, 1e-6 * total / count)
        handicap = 1 + penalty * (1 + _SMALL_SAMPLE / residual_df) / np.sqrt(np.maximum(effective_df, 1.0))
        updated = np.maximum(squares / effective_df / handicap, _NEGLIGIBLE * noise)
        if round_ >= _ROUNDS_BEFORE_DROPPING:
            # Drop a term whose prior variance is falling so fast that its fixed point is 0.
            kept = (
                np.bincount(term_of[used], (1 - np.diag(covariance) / prior) ** 2, len(terms)) / effective_df
            )
            active &= (penalty == 0) | (updated > variances * (1 - kept))
        variances = updated

    coefficients = np.zeros(len(term_of))
    full_covariance = np.zeros((len(term_of), len(term_of)))
    coefficients[used] = estimates
    full_covariance[np.ix_(used, used)] = covariance
    new_residuals = np.where(seen, table[:, -1] - table[:, :-1] @ coefficients, np.nan)
    ridges = np.full(len(term_of), np.inf)
    ridges[used] = noise / prior
    return Fit(np.split(coefficients, np.cumsum(sizes)[:-1]), full_covariance, new_residuals, ridges)
