"""Lets the forecast of an unfinished period, made from whole ones, use what has happened in it so far."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from xles.core.distribution import Distribution, then
from xles.core.model import Array
from xles.study.series import Study


def with_part_period(study: Study) -> Study:
    """Its first period becomes the amount so far, plus the share of the forecast that is still to come."""
    if study.part_period is None or not study.series.adds_up:
        return study
    if (elapsed := study.series.elapsed) is None:
        return _at_least_booked(study, study.part_period)
    forecast = study.result.forecast.copy()
    forecast[0] = study.part_period + (1 - elapsed) * forecast[0]
    return _narrowed_study(study, forecast, study.part_period, 1 - elapsed)


def _at_least_booked(study: Study, booked: float) -> Study:
    """Nothing tells how far the period has got. But an amount that keeps its sign can only grow in size."""
    history = np.append(study.values[~np.isnan(study.values)], booked)
    least = np.full(study.horizon, -math.inf)
    most = np.full(study.horizon, math.inf)
    if (history >= 0).all():
        least[0] = booked
    elif (history <= 0).all():
        most[0] = booked
    forecast = np.clip(study.result.forecast, least, most)
    transform = partial(_held, point=forecast, least=least, most=most)
    result = replace(study.result, forecast=forecast, distribution=then(study.result.distribution, transform))
    return replace(study, result=result, so_far=booked)


def _held(whole: Distribution, point: Array, least: Array, most: Array) -> Distribution:
    return whole.moved_to(point).clipped(least, most)


def as_begun(total: Study, parts: Sequence[Study]) -> Study:
    """A total whose forecast is the sum of such parts, with bounds that allow for what has happened."""
    so_far = sum(part.so_far or 0.0 for part in parts)
    shares = [0.0 if part.so_far is None else part.series.elapsed or 0.0 for part in parts]
    sizes = np.abs([part.result.forecast[0] for part in parts])
    elapsed = np.average(shares, weights=sizes if sizes.any() else None)
    return _narrowed_study(total, total.result.forecast, so_far, 1 - float(elapsed))


def _narrowed_study(study: Study, forecast: Array, so_far: float, left: float) -> Study:
    """With this forecast, and with only the share that is `left` of its first period in doubt."""
    transform = partial(_narrowed, point=forecast, so_far=so_far, left=left)
    result = replace(study.result, forecast=forecast, distribution=then(study.result.distribution, transform))
    return replace(study, result=result, so_far=so_far)


def _narrowed(whole: Distribution, point: Array, so_far: float, left: float) -> Distribution:
    """The variance of a sum of orders is in proportion to the time that they have."""
    gain = np.ones(len(point))
    gain[0] = math.sqrt(left)
    floor = np.zeros(len(point))
    floor[0] = so_far
    return replace(whole.scaled(gain).shifted(floor).moved_to(point), grain=whole.grain)
