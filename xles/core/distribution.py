"""What lies ahead: any quantile of any period, or of any weighted sum of periods.

Each period's quantile function is tabulated against normal scores and is linear between them, so a normal
distribution is held exactly. How the periods move together is held as the variance of their weighted sums.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from statistics import NormalDist

import numpy as np

from xles.core.engine.optimiser import Indices
from xles.core.model import Array

SumVariance = Callable[[Array], Array]
"""From a weight for each period, along the last axis, to the variance of each weighted sum."""

_NORMAL = NormalDist()
_SLIGHT = 0.2  # of the chance of falling outside the bounds; set on car parts
_SCORE_STEP = 0.2
SCORES = np.arange(-20, 21) * _SCORE_STEP
PROBABILITIES = np.array([_NORMAL.cdf(score) for score in SCORES.tolist()])
_MASSES = np.exp(-(SCORES**2) / 2)
_MASSES /= _MASSES.sum()
_SCORE_VARIANCE = float(_MASSES @ SCORES**2)  # just under 1, as the table ends at four deviations


def standard_errors(confidence: float) -> float:
    """How many of them an interval reaches each way, where errors are normal."""
    return -_NORMAL.inv_cdf((1 - confidence) / 2)


def independent(weights: Array) -> Array:
    """The `correlation` of periods that have nothing in common."""
    return (weights * weights).sum(axis=-1)


def comonotonic(weights: Array) -> Array:
    """The `correlation` of periods that move as one."""
    return weights.sum(axis=-1) ** 2


def standardised(variance: SumVariance, std: Array) -> SumVariance:
    """The `correlation` of periods that have these standard deviations, and sums of this `variance`."""
    return lambda weights: variance(weights * _inverse(std))


@dataclass(frozen=True, eq=False)
class Distribution:
    centre: Array
    """The point forecast of each period, before the limits."""
    table: Array
    """[score, period]: the quantile at each of `SCORES`, before the limits. NaN where it is not known."""
    correlation: SumVariance
    """For errors that are each scaled to a variance of 1."""
    least: Array | float = -math.inf
    most: Array | float = math.inf
    grain: float = 0.0
    """Outcomes are whole multiples of this, such as a piece or a pack; 0 where they are not counted."""

    @classmethod
    def normal(cls, centre: Array, std: Array, correlation: SumVariance) -> "Distribution":
        return cls(centre, centre + SCORES[:, None] * std, correlation)

    @property
    def point(self) -> Array:
        return self._limited(self.centre)

    @cached_property
    def std(self) -> Array:
        """Of each period, before the limits."""
        return _std(self.table)

    def variance(self, weights: Array) -> Array:
        """Of the weighted sum of the periods."""
        return self.correlation(weights * self.std)

    # Reading

    def quantile(self, probability: float) -> Array:
        """Of each period."""
        return self._rounded(self._limited(_at(self.table, _NORMAL.inv_cdf(probability))))

    def quantile_of_sum(self, weights: Array, probability: float) -> float:
        """Of the weighted sum of the first periods, as many as there are `weights`."""
        sums = self._quantiles_of_sums(self._padded(weights[None]), [_NORMAL.inv_cdf(probability)])
        return float(self._rounded(sums)[0, 0])

    def quantiles_of_sums(self, weights: Array, scores: Sequence[float]) -> Array:
        """[score, sum], at these normal scores and for each row of `weights`. They are not rounded."""
        return self._quantiles_of_sums(self._padded(weights), scores)

    def interval(self, confidence: float) -> tuple[Array, Array]:
        """The lower and the upper bound of each period. They always hold the point forecast."""
        score = standard_errors(confidence)
        limited = self._limited(np.array([self.centre, _at(self.table, -score), _at(self.table, score)]))
        return self._holding(limited[0], limited[1], limited[2], confidence)

    def interval_of_sum(self, weights: Array, confidence: float) -> tuple[float, float]:
        lower, upper = self.intervals_of_sums(weights[None], confidence)
        return float(lower[0]), float(upper[0])

    def intervals_of_sums(self, weights: Array, confidence: float) -> tuple[Array, Array]:
        """The lower and the upper bound for each row of `weights`, [sum, period]. Many cost about as much as
        one."""
        score = standard_errors(confidence)
        lower, upper = self._quantiles_of_sums(self._padded(weights), [-score, score])
        points = (self.point[: weights.shape[1]] * weights).sum(axis=1)
        return self._holding(points, lower, upper, confidence)

    def chance_of_reaching(self, weights: Array, amount: float) -> float:
        """That the weighted sum of the first periods comes to `amount` or more."""
        scores = SCORES[::4]
        quantiles = self._quantiles_of_sums(self._padded(weights[None]), scores.tolist())[:, 0]
        if np.isnan(quantiles).any():
            return math.nan
        short = int((quantiles < amount - 1e-9 * abs(amount)).sum())
        if short in (0, len(scores)):
            return float(short == 0)
        between = slice(short - 1, short + 1)
        return _NORMAL.cdf(-float(np.interp(amount, quantiles[between], scores[between])))

    # Transforming

    def scaled(self, gain: Array | float) -> "Distribution":
        """Each period times its `gain`. The gains are all 0 or more, or one negative number."""
        centre = self.centre * gain + 0.0  # never -0
        if np.less(gain, 0).any():
            table = self.table[::-1] * gain + 0.0
            least, most = self.most * gain + 0.0, self.least * gain + 0.0
        else:
            table = self.table * gain
            vanishes = np.equal(gain, 0)
            factor = gain + vanishes  # An infinite limit must not be multiplied by 0.
            least = np.where(vanishes, -math.inf, self.least * factor)
            most = np.where(vanishes, math.inf, self.most * factor)
        grain = self.grain * abs(gain) if isinstance(gain, float) else 0.0
        return Distribution(centre, table, self.correlation, least, most, grain)

    def shifted(self, offset: Array | float) -> "Distribution":
        if not np.count_nonzero(offset):
            return self
        least, most = self.least + offset, self.most + offset
        return Distribution(self.centre + offset, self.table + offset, self.correlation, least, most)

    def moved_to(self, point: Array) -> "Distribution":
        """Shifted so as to have this point forecast, within the same limits."""
        offset = point - self.point
        centre = np.where(offset == 0, self.centre, point)
        table = np.where(offset == 0, self.table, self._limited(self.table) + offset)
        return replace(self, centre=centre, table=table)

    def clipped(self, least: Array | float = -math.inf, most: Array | float = math.inf) -> "Distribution":
        limits = least, most, self.least, self.most
        if all(isinstance(limit, float) for limit in limits) and least <= self.least and most >= self.most:
            return self
        least, most = _between(self.least, least, most), _between(self.most, least, most)
        return Distribution(self.centre, self.table, self.correlation, least, most, self.grain)

    def of_periods(self, periods: Indices) -> "Distribution":
        """Of some of the periods alone."""

        def correlation(weights: Array) -> Array:
            of_all = np.zeros((*weights.shape[:-1], len(self.centre)))
            np.add.at(of_all.T, periods, weights.T)
            return self.correlation(of_all)

        least, most = (
            np.broadcast_to(limit, self.centre.shape)[periods] for limit in (self.least, self.most)
        )
        return Distribution(
            self.centre[periods], self.table[:, periods], correlation, least, most, self.grain
        )

    def of_sums(self, weights: Array) -> "Distribution":
        """With a period for each row of `weights`, [sum, period], none of which is negative."""
        table = self._quantiles_of_sums(weights, SCORES.tolist())
        least = 0.0 if np.all(np.greater_equal(self.least, 0)) else -math.inf
        correlation = standardised(lambda of_sums: self.variance(of_sums @ weights), _std(table))
        return Distribution(weights @ self.point, table, correlation, least, grain=self.grain)

    def widened(self, std: Array, correlation: SumVariance) -> "Distribution":
        """With a further normal error, independent of its own, and within the same limits."""
        if not std.any():
            return self
        error = Distribution.normal(np.zeros(len(std)), std, correlation)
        return replace(total([self, error], 0.0), least=self.least, most=self.most)

    def mixed(self, other: "Distribution", chance: Array | float, lasting: bool) -> "Distribution":
        """`other` with this `chance`, and otherwise itself. A `lasting` choice is made once for all periods,
        and any other afresh in each."""
        own, other = self.within_limits(), other.within_limits()
        chances = np.full(self.centre.shape, chance)
        table = np.where(chances < 1, own.table, other.table)
        if (open_ := (chances > 0) & (chances < 1)).any():
            table[:, open_] = _mixture(own.table.T[open_], other.table.T[open_], chances[open_, None]).T

        def correlation(weights: Array) -> Array:
            weights = weights * _inverse(_std(table))
            within = own.variance(weights * np.sqrt(1 - chances)) + other.variance(weights * np.sqrt(chances))
            between = weights * np.sqrt(chances * (1 - chances)) * (_mean(other.table) - _mean(own.table))
            return within + (comonotonic if lasting else independent)(between)

        centre = own.centre + chances * (other.centre - own.centre)
        least, most = np.minimum(own.least, other.least), np.maximum(own.most, other.most)
        return Distribution(centre, table, correlation, least, most, own.grain)

    def within_limits(self) -> "Distribution":
        """With the limits applied to its table too, so that its `mean` and `std` allow for them."""
        centre, table = self.point, self._limited(self.table)
        return Distribution(centre, table, self.correlation, self.least, self.most, self.grain)

    def _limited(self, values: Array) -> Array:
        return _between(values, self.least, self.most)

    def _rounded(self, values: Array) -> Array:
        return np.rint(values / self.grain) * self.grain + 0.0 if self.grain else values

    def _holding(self, point: Array, lower: Array, upper: Array, confidence: float) -> tuple[Array, Array]:
        lower, upper = self._rounded(lower), self._rounded(upper)
        if self.grain:
            # A forecast of part of a piece is held by a whole one, unless a sale is far too rare to count.
            slight = _SLIGHT * (1 - confidence)
            lower = np.minimum(lower, np.floor(point / self.grain + slight) * self.grain)
            upper = np.maximum(upper, np.ceil(point / self.grain - slight) * self.grain + 0.0)
        return np.minimum(lower, point), np.maximum(upper, point)

    def _padded(self, weights: Array) -> Array:
        padded = np.zeros((len(weights), len(self.centre)))
        padded[:, : weights.shape[1]] = weights
        return padded

    def _quantiles_of_sums(self, weights: Array, scores: Sequence[float]) -> Array:
        """[score, sum], for `weights` given as [sum, period]."""
        rising, falling = np.maximum(weights, 0.0).T, np.minimum(weights, 0.0).T

        def in_step(high: Array, low: Array) -> Array:
            """The sums where every period pushes them one way: `high` for positive weights, else `low`."""
            return high @ rising + low @ falling

        def limit(high: Array | float, low: Array | float) -> Array:
            """As `in_step`, where an infinite limit must not be multiplied by 0."""
            return (np.where(weights > 0, high, np.where(weights < 0, low, 0.0)) * weights).sum(axis=1)

        table = _diversified(in_step(self.table, self.table[::-1]), np.sqrt(self.variance(weights)))
        held_back = self.point - self.centre
        quantiles = np.array([_at(table, score) for score in scores]) + weights @ held_back
        reach = {score: _at(self.table, score) for score in {*scores, *(-score for score in scores)}}
        sides = np.array([[reach[side * score] for score in scores] for side in (1, -1)])
        limited = self._limited(sides)
        if held_back.any() or (limited != sides).any():
            # Where limits cut periods short, a sum goes no further than they all would together.
            extreme = in_step(*limited)
            is_cut = ((weights != 0) @ (held_back != 0)) | (extreme != in_step(*sides))
            is_upper = np.greater(scores, 0)[:, None]
            nearer = np.where(is_upper, np.minimum(quantiles, extreme), np.maximum(quantiles, extreme))
            quantiles = np.where(is_cut, nearer, quantiles)
        return _between(quantiles, limit(self.least, self.most), limit(self.most, self.least))


def variance_of_total(stds: Array, correlation: Array | float) -> Array:
    """Of quantities with these `stds`, [quantity, ...], and this `correlation` between each two."""
    apart, in_step = (stds * stds).sum(axis=0), stds.sum(axis=0) ** 2
    return np.maximum(apart + correlation * (in_step - apart), 0.0)


def total(parts: Sequence[Distribution], correlation: Array | float) -> Distribution:
    """The sum, period by period, of quantities whose errors have this `correlation` with each other."""
    parts = [part.within_limits() for part in parts]

    def variance(weights: Array) -> Array:
        stds = np.sqrt([part.variance(weights) for part in parts])
        return variance_of_total(stds, float(np.mean(correlation)))

    std = np.sqrt(variance_of_total(np.array([part.std for part in parts]), correlation))
    table = _diversified(np.add.reduce([part.table for part in parts]), std)
    centre = np.add.reduce([part.centre for part in parts])
    least = sum((part.least for part in parts), 0.0)
    most = sum((part.most for part in parts), 0.0)
    return Distribution(centre, table, standardised(variance, std), least, most)


Deferred = Callable[[], Distribution]
"""Makes a distribution when it is wanted: most calls never ask for bounds, and tables are large."""


def then(earlier: Deferred, transform: Callable[[Distribution], Distribution]) -> Deferred:
    """Defers a `transform` too. The result can be pickled if the arguments can."""
    return partial(_transformed, earlier, transform)


def _transformed(earlier: Deferred, transform: Callable[[Distribution], Distribution]) -> Distribution:
    return transform(earlier())


def _at(table: Array, score: float) -> Array:
    """The quantiles at one normal score. The table's first and last stretch carry on beyond it."""
    outwards = (table if score > 0 else table[::-1])[len(SCORES) // 2 :]
    place = abs(score) / _SCORE_STEP
    row = min(math.floor(place), len(outwards) - 2)
    return outwards[row] + (place - row) * (outwards[row + 1] - outwards[row])


def _between(values: Array | float, least: Array | float, most: Array | float) -> Array:
    """As `np.clip`, which takes several times as long on small arrays."""
    return np.asarray(np.minimum(np.maximum(values, least), most))


def _inverse(std: Array) -> Array:
    return 1 / np.where(std > 0, std, np.inf)


def _mean(table: Array) -> Array:
    middle = table[len(SCORES) // 2]
    return middle + _MASSES @ (table - middle)


def _std(table: Array) -> Array:
    return _std_of_centred(table - _mean(table))


def _std_of_centred(deviations: Array) -> Array:
    return np.sqrt(_MASSES @ (deviations * deviations) / _SCORE_VARIANCE)


def _diversified(table: Array, std: Array | float) -> Array:
    """The quantiles of sums that have this `std`, from `table`, which they would have if their terms moved as
    one. As errors cancel, a sum also loses its skew and heavy tails, as the central limit theorem has it."""
    mean = _mean(table)
    deviations = table - mean
    in_step_std = _std_of_centred(deviations)
    kept = np.fmin(std / np.where(in_step_std > 0, in_step_std, np.nan), 1.0)
    shape = kept * deviations + (1 - kept) * in_step_std * SCORES[:, None]
    shape_std = _std_of_centred(shape)
    return mean + shape * (kept * in_step_std / np.where(shape_std > 0, shape_std, 1.0))


def _mixture(one: Array, other: Array, chance: Array) -> Array:
    """The quantiles, [period, score], of periods that are each `other` with their `chance`."""
    if (other[:, 0] == other[:, -1]).all():
        return _with_point_mass(one, other[:, :1], chance)
    least, most = np.minimum(one[:, :1], other[:, :1]), np.maximum(one[:, -1:], other[:, -1:])
    # A point mass needs a width to be interpolated.
    tilt = (SCORES - SCORES[-1]) * 1e-12 * np.maximum(most, -least)
    one, other = one + tilt, other + tilt
    values = np.sort(np.concatenate([one, other], axis=1))

    def chances_below(quantiles: Array) -> Array:
        return np.array([np.interp(*period, PROBABILITIES) for period in zip(values, quantiles, strict=True)])

    below = (1 - chance) * chances_below(one) + chance * chances_below(other)
    mixed = np.array([np.interp(PROBABILITIES, *period) for period in zip(below, values, strict=True)])
    return _between(mixed, least, most)


def _with_point_mass(quantiles: Array, value: Array, chance: Array) -> Array:
    """As `_mixture`, where the other outcome is one `value`, as when demand has ended."""
    # The quantile lies below the value, above it, or else at it.
    probabilities = np.array([PROBABILITIES / (1 - chance), (PROBABILITIES - chance) / (1 - chance)])
    place = np.interp(probabilities, PROBABILITIES, np.arange(len(SCORES)))
    score = np.minimum(place.astype(np.intp), len(SCORES) - 2)
    cell = score + np.arange(0, quantiles.size, len(SCORES))[:, None]
    before = quantiles.take(cell)
    if_below, if_above = before + (place - score) * (quantiles.take(cell + 1) - before)
    if_below[probabilities[0] > 1] = math.inf
    if_above[probabilities[1] < 0] = -math.inf
    return _between(value, if_above, if_below)
