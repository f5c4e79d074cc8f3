"""What a stage takes out of a history, and the one function that puts it back into the forecast."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from xles.core.automatic.prediction import Prediction
from xles.core.distribution import Distribution, comonotonic, independent, then
from xles.core.engine.optimiser import Indices, Mask
from xles.core.findings import Finding
from xles.core.model import Array
from xles.core.robust import ramp

# Set on the simulated histories.
_TAKING_SIDES = 0.15, 0.85  # chances over which the forecast goes from one case to the other
_LEAST_PULL = 1 / 3  # of its chance, by which an unlikely case still moves the forecast


class Scenario(NamedTuple):
    """With this `chance`, what lies ahead is `gain` times the forecast plus `shift`, with a further error.
    Arrays have an entry for each step ahead."""

    chance: Array | float
    gain: float = 1.0
    shift: Array | float = 0.0
    std: Array | float = 0.0
    relative_std: Array | float = 0.0
    """As a share of the forecast, on top of `std`."""
    lasting: bool = False
    """It holds for all steps or for none, as when a product has ended. Otherwise each step draws afresh."""
    takes_sides: bool = False
    """The forecast leans to the likelier case, rather than being the mean of both."""
    chance_if_restless: float | None = None
    """Stands for `chance` as far as the level follows every value."""


@dataclass(frozen=True, eq=False)
class Adjustment:
    """A stage was given `gain * values + offset`, apart from the values that it replaced or left out."""

    values: Array
    """The history for the next stage, with NaN where there is nothing to learn from."""
    gain: Array | float = 1.0
    offset: Array | float = 0.0
    """As arrays, both run through the history and the horizon."""
    acts_on: Literal["pattern", "level", "sign"] = "pattern"
    runs: Indices | None = None
    """For a running total: the run that each step ahead is in. Steps are added up within their run."""
    cleaned: Array | None = None
    """What the stage was given, as it should have been; NaN where the fit is to stand in."""
    unusual: Mask | None = None
    floor: float = -math.inf
    scenarios: tuple[Scenario, ...] = ()
    findings: tuple[Finding, ...] = ()


def invert(adjustment: Adjustment, prediction: Prediction) -> Prediction:
    """From a prediction of the adjusted history to one of what the stage was given."""
    if adjustment.acts_on == "sign":
        return prediction.negated()
    if adjustment.runs is not None:
        prediction = _accumulated(prediction, adjustment.runs)
    gain, offset, floor = adjustment.gain, adjustment.offset, adjustment.floor
    if isinstance(gain, np.ndarray) or isinstance(offset, np.ndarray):
        gains, offsets = np.broadcast_arrays(gain, offset)
        prediction = _rescaled(prediction, gains, offsets, moves_level=adjustment.acts_on == "level")
    for scenario in adjustment.scenarios:
        prediction = _allowing_for(prediction, scenario)
    if floor == -math.inf:
        return prediction
    return prediction._replace(
        fitted=np.maximum(prediction.fitted, floor),
        forecast=np.maximum(prediction.forecast, floor),
        distribution=then(prediction.distribution, partial(Distribution.clipped, least=floor)),
    )


def _accumulated(prediction: Prediction, runs: Indices) -> Prediction:
    weights = np.tril(runs[:, None] == runs).astype(float)
    return prediction._replace(
        forecast=weights @ prediction.forecast,
        distribution=then(prediction.distribution, partial(Distribution.of_sums, weights=weights)),
    )


def _rescaled(prediction: Prediction, gain: Array, offset: Array, moves_level: bool) -> Prediction:
    count = len(prediction.fitted)

    def restored(figures: Array) -> Array:
        return np.where(gain[:count] == 0, 0.0, gain[:count] * figures) + offset[:count]

    ahead = gain[count:], offset[count:]
    return prediction._replace(
        fitted=restored(prediction.fitted),
        smoothed=restored(prediction.smoothed),
        level=restored(prediction.level) if moves_level else prediction.level,
        forecast=ahead[0] * prediction.forecast + ahead[1],
        distribution=then(prediction.distribution, partial(_affine, *ahead)),
    )


def _affine(gain: Array | float, offset: Array | float, distribution: Distribution) -> Distribution:
    return (distribution if np.equal(gain, 1).all() else distribution.scaled(gain)).shifted(offset)


def _allowing_for(prediction: Prediction, scenario: Scenario) -> Prediction:
    chance = scenario.chance
    if scenario.chance_if_restless is not None:
        chance = chance + prediction.alpha * (scenario.chance_if_restless - chance)
    pull = np.maximum(ramp(chance, *_TAKING_SIDES), _LEAST_PULL * chance) if scenario.takes_sides else chance
    other = scenario.gain * prediction.forecast + scenario.shift
    forecast = prediction.forecast + pull * (other - prediction.forecast)
    mixing = partial(_mixed, scenario._replace(chance=chance), forecast)
    return prediction._replace(forecast=forecast, distribution=then(prediction.distribution, mixing))


def _mixed(scenario: Scenario, forecast: Array, distribution: Distribution) -> Distribution:
    other = _affine(float(scenario.gain), scenario.shift, distribution)
    std = scenario.std + scenario.relative_std * np.abs(other.point)
    other = other.widened(std, comonotonic if scenario.lasting else independent)
    return replace(distribution.mixed(other, scenario.chance, scenario.lasting), centre=forecast)
