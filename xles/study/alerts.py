"""Finds what a reader should know before relying on a forecast."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from xles.core import checks
from xles.core.findings import Kind
from xles.core.model import Array
from xles.core.notes import Weight
from xles.core.phrases import counted, quoted
from xles.core.wording import headline
from xles.study import sentences
from xles.study.known import reach_of
from xles.study.number_formats import percentage
from xles.study.series import Study

_MANY_GAPS = 0.1
_FEW_VALUES = 8
_FEWEST_TESTED = 3
_MOST_STANDARD_ERRORS = 3
"""Standard errors of a test's bias that chance can explain."""
_USUAL_DOUBT = 0.5
"""The share of a series that a warning puts in question, where nothing measures that."""

GRAVE = 2
"""An alert of this weight or more is a warning, and stands above the forecast. The rest are remarks."""

_CUT_BY_LIMIT = {Kind.HELD_AT_LEAST, Kind.HISTORY_BELOW_LEAST}, {Kind.HELD_AT_MOST, Kind.HISTORY_ABOVE_MOST}
_STOPPED = {Kind.ENDED, Kind.PAUSED}
_ABOUT_LATEST = {*_STOPPED, Kind.LAST_OUTLIER, Kind.UNCONFIRMED_SHIFT, Kind.FOLLOWS_LAST_VALUES}


class Alert(NamedTuple):
    weight: int
    """How much attention it calls for."""
    brief: str
    """For a row of the list of series."""
    sentence: str = ""
    """For the series' own page; empty where that page says so anyway."""
    doubt: float = _USUAL_DOUBT
    """The share of the series that it puts in question."""


def alerts_for(study: Study, latest: int) -> list[Alert]:
    """The weightiest first. `latest` is the furthest `reach` of any series in the report."""
    alerts = [
        *_from_findings(study),
        *_about_the_end(study, latest),
        *_about_values(study.modelled),
        *_about_trial(study),
        *_about_forecast(study),
    ]
    return sorted(alerts, key=lambda alert: -alert.weight)


def reach(study: Study) -> int:
    """Where the series ends, on a scale that all series of one reading share."""
    periods = study.series.periods
    unfinished = 0 if study.part_period is None else 1
    return periods.from_position(len(study.values) + unfinished).first


def _from_findings(study: Study) -> Iterator[Alert]:
    for finding in study.findings:
        # `_about_forecast` tells of every driver that stops short, with the remedy.
        if finding.severity is Weight.WARNING and finding.kind is not Kind.DRIVER_NOT_AHEAD:
            alert = Alert(3, headline(finding), study.worded(finding))
            yield alert._replace(weight=4, doubt=1.0) if finding.kind in _STOPPED else alert


def _about_the_end(study: Study, latest: int) -> Iterator[Alert]:
    end = len(study.values)
    if study.part_period is not None:
        begun = (
            f"{study.periods.label(end)} is unfinished, with {study.numbers.text(study.part_period)} so far"
        )
        if study.so_far is None:
            yield Alert(0, "", f"{begun}, so it is left out and forecast.")
        else:
            yield Alert(0, "", f"{begun}. Its figure is what has happened plus the forecast of the rest.")
    if study.series.frequency and reach(study) < latest:
        last = study.periods.label(end - 1)
        sentence = f"This series ends in {last}, earlier than others in the file."
        yield Alert(2, f"Ends early, in {last}", sentence, doubt=1.0)


def _about_values(study: Study) -> Iterator[Alert]:
    values = study.values
    periods = study.periods
    count = checks.count(values)
    last = periods.label(len(values) - 1)
    if count < max(_FEW_VALUES, study.horizon):
        sentence = f"The forecast rests on only {counted(count, 'value')}. Treat it as a rough guide."
        yield Alert(2, f"Only {counted(count, 'value')}", sentence)
    if (gaps := len(values) - count) > _MANY_GAPS * len(values):
        missing = f"{gaps:,} of {counted(len(values), periods.noun)} missing"
        yield Alert(1, missing, f"The history has {missing}. They are treated as unknown, not as 0.")
    is_explained = any(finding.kind in _ABOUT_LATEST for finding in study.findings)
    if len(values) - 1 in study.unusual and not is_explained:
        sentence = f"The latest value, for {last}, is far from what was expected. Check that it is right."
        yield Alert(3, "Latest value is unusual", sentence)
    if study.is_intermittent:
        sentence = (
            f"Many {periods.noun}s are 0. Read the forecast as an average, not as any one {periods.noun}."
        )
        yield Alert(1, "Often 0", "" if study.result.members else sentence)  # A combination says so itself.


def _about_trial(study: Study) -> Iterator[Alert]:
    trial = study.trial
    if trial is None:
        return
    if study.is_intermittent:
        return  # Any average misses such demand by a lot, and a forecast of 0 misses it least.
    # Misses that cancel out are noise, which the bounds show. Only a miss of the total is a warning.
    bias = float(np.nanmean(trial.forecast - trial.actual))
    share = study.share(abs(bias))
    if share > sentences.LARGE_MISS and _is_beyond_chance(trial.forecast - trial.actual):
        missed = f"{percentage(share)} too {'high' if bias > 0 else 'low'}"
        stretch = study.periods.stretch(len(trial.actual))
        sentence = f"In the test, the forecast for the last {stretch} as a whole was {missed}."
        yield Alert(2, f"{missed} in the test", sentence, doubt=min(share, 1.0))


def _is_beyond_chance(errors: Array) -> bool:
    """Whether the mean error is too many standard errors from 0 to be chance."""
    count = checks.count(errors)
    return (
        count >= _FEWEST_TESTED
        and abs(np.nanmean(errors)) > _MOST_STANDARD_ERRORS * np.nanstd(errors) / count**0.5
    )


def _about_forecast(study: Study) -> Iterator[Alert]:
    result = study.result
    if (result.forecast < 0).any() and not (study.values < 0).any():
        sentence = (
            "The forecast falls below 0, which the history never does. The automatic method avoids that."
        )
        yield Alert(3, "Forecast falls below 0", sentence)
    kinds = {finding.kind for finding in study.findings}
    if any(pair <= kinds for pair in _CUT_BY_LIMIT):
        sentence = "The forecast is held at a limit that past values have passed. Check that limit."
        yield Alert(3, "Held at a limit", sentence)
    modelled = study.modelled
    for name in study.series.drivers if result.members else ():
        if (ahead := reach_of(modelled.series, name)) < modelled.horizon:
            has = (
                f"for only {counted(ahead, modelled.periods.noun)} ahead" if ahead else "for no period ahead"
            )
            remedy = "Add rows with its future values, and leave their value cell empty."
            yield Alert(3, f"No future values of {name}", f"{quoted(name)} is known {has}. {remedy}")
    if np.isnan(result.lower).any():
        yield Alert(1, "No interval", "There are too few values to put an interval around the forecast.")
