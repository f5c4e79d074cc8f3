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
    elapsed = study.series.elapsed
    if study.part_period is None or elapsed is None:
        return study
    forecast = study.result.forecast.copy()
    forecast[0] = study.part_period + (1 - elapsed) * forecast[0]
    return _narrowed_study(study, forecast, study.part_period, 1 - elapsed)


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
