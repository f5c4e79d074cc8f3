"""Makes the study of one series from that of another, by scaling its forecast."""

from dataclasses import replace
from functools import partial

import numpy as np

from xles.core.distribution import Distribution, comonotonic, then
from xles.core.findings import Finding
from xles.core.model import Array
from xles.core.result import Forecast, unfitted
from xles.reading import Series
from xles.study.holdout import Trial
from xles.study.series import Study, finished


def with_history(study: Study, series: Series) -> Study:
    """The same forecast, beside a history of the same length. Only what has happened so far is exchanged."""
    shown = _as_of(study, series)
    if shown.so_far == study.so_far:
        return shown
    return replace(shown, result=_ahead(study.result, study, shown, 1.0))


def in_part(study: Study, shares: Array) -> Study:
    """With only these shares of what is still to come."""
    if (shares == 1).all():
        return study
    return replace(study, result=_ahead(study.result, study, study, shares), basis=study.basis or study)


def taken_from(basis: Study, series: Series, gain: Array | float, finding: Finding) -> Study:
    """The forecast of `basis` times `gain`, for a series whose own past the method has not seen."""
    study = _as_of(basis, series)
    result = unfitted(
        study.values,
        method=basis.result.method,
        forecast=basis.result.forecast,
        distribution=basis.result.distribution,
        confidence=basis.result.confidence,
        season_length=basis.result.season_length,
        members=basis.result.members,
        findings=(finding,),
        intermittent=basis.result.intermittent,
    )
    return replace(
        study,
        result=_ahead(result, basis, study, gain),
        shows_season=False,
        trial=None,
        unusual=[],
        holiday_advice=None,
        alone=None,
        borrowed=False,
        basis=basis.basis or basis,
    )


def valued(units: Study, series: Series, price: float, finding: Finding) -> Study:
    """Its test and its errors are those of the units, at today's price."""
    study = taken_from(units, series, price, finding)
    patterns = tuple(
        one if one.relative else replace(one, effects=price * one.effects) for one in units.result.patterns
    )
    result = replace(study.result, patterns=patterns)
    if len(study.values) == len(units.values):
        result = replace(
            result,
            values=price * units.result.values,
            fitted=price * units.result.fitted,
            cleaned=price * units.cleaned,
        )
    trial = units.trial
    if trial and len(trial.actual) < len(study.values):
        trial = Trial(price * trial.actual, price * trial.forecast, trial.rule, price * trial.by_rule)
        study = replace(study, trial=trial)
    return replace(study, result=result, shows_season=units.shows_season)


def with_doubt(study: Study, share: float) -> Study:
    """With a further error in its level, whose standard deviation is this share of it."""
    std = share * np.abs(study.result.forecast - _so_far(study))
    widen = partial(Distribution.widened, std=std, correlation=comonotonic)
    return replace(study, result=replace(study.result, distribution=then(study.result.distribution, widen)))


def with_finding(study: Study, finding: Finding) -> Study:
    return replace(study, result=replace(study.result, findings=(finding, *study.result.findings)))


def _as_of(study: Study, series: Series) -> Study:
    history = finished(series)
    part = None if history is series else float(series.values[-1])
    return replace(study, series=history, part_period=part, so_far=None if study.so_far is None else part)


def _so_far(study: Study) -> Array:
    amounts = np.zeros(study.horizon)
    amounts[0] = study.so_far or 0.0
    return amounts


def _ahead(result: Forecast, before: Study, after: Study, gain: Array | float) -> Forecast:
    """Only what is still to come is scaled."""
    scale = partial(_scaled, gain=gain, before=before.so_far or 0.0, after=after.so_far or 0.0)
    forecast = (result.forecast - _so_far(before)) * gain + _so_far(after)
    return replace(result, forecast=forecast, distribution=then(result.distribution, scale))


def _scaled(distribution: Distribution, gain: Array | float, before: float, after: float) -> Distribution:
    first = np.zeros(len(distribution.centre))
    first[0] = 1.0
    scaled = distribution.shifted(-before * first).scaled(gain).shifted(after * first)
    return replace(scaled, grain=distribution.grain) if np.isin(gain, (0, 1)).all() else scaled
