"""Works out subtotals, profits and margins from the forecasts of their lines."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from xles.core.combination import Joint
from xles.core.distribution import Distribution
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.notes import Notes
from xles.core.phrases import names
from xles.reading import Derived
from xles.reading.totals import origin
from xles.study.holdout import Trial
from xles.study.plan import Plan
from xles.study.series import Calculation, Study, within_limits


def calculated(plan: Plan, studies: Sequence[Study], derived: Sequence[Derived]) -> list[Study]:
    """`derived` has each line after its terms. One that cannot be worked out keeps its own forecast."""
    by_name = {study.name: study for study in studies}
    for line in derived:
        if line.name not in by_name or not (calculation := _calculation(line, by_name)):
            continue
        study = _worked_out(by_name[line.name], calculation)
        limited = within_limits(plan, study)
        if np.array_equal(limited.result.forecast, study.result.forecast):
            by_name[line.name] = limited
    return list(by_name.values())


def notes_on(plan: Plan, studies: Sequence[Study], derived: Sequence[Derived]) -> Notes:
    notes = Notes()
    wanted = {line.name for line in derived}
    if apart := [study.name for study in studies if study.name in wanted and not study.calculation]:
        text = f"The forecasts of {names(apart)} are not worked out from their lines, so they may not add up."
        if plan.is_live:
            notes.warning(text, "{method:auto} works them out.")
        elif plan.asked.separate:
            notes.warning(text, "Without {separate} they are worked out.")
        else:
            notes.warning(f"{text} A limit holds them, or a line has no forecast for the same periods.")
    return notes


def _calculation(line: Derived, studies: Mapping[str, Study]) -> Calculation | None:
    """A line that ended earlier adds nothing from then on."""
    if any(name not in studies for name, _ in line.terms):
        return None
    end = origin(studies[line.name].series)
    terms = [(studies[name], float(weight)) for name, weight in line.terms]
    current = tuple(term for term in terms if origin(term[0].series) == end)
    ended = tuple(term for term in terms if origin(term[0].series) < end)
    is_ratio = line.form == "ratio"
    if not current or len(current) + len(ended) < len(terms) or (is_ratio and ended):
        return None
    expanded = [_plain_lines(term) for term, _ in current]
    lines = list(dict.fromkeys(line for by_line in expanded for line in by_line))
    weights = np.array([[by_line.get(line, 0.0) for line in lines] for by_line in expanded])
    return Calculation(is_ratio, current, ended, tuple(lines), weights, Joint([one.result for one in lines]))


def _plain_lines(study: Study) -> dict[Study, float]:
    """The weight in it of each line that is forecast in its own right."""
    calculation = study.calculation
    if not calculation or calculation.is_ratio:
        return {study: 1.0}
    return dict(zip(calculation.lines, (calculation.factors @ calculation.weights).tolist(), strict=True))


def _worked_out(study: Study, calculation: Calculation) -> Study:
    direct = study.result
    forecast = calculation.of([term.result.forecast for term, _ in calculation.terms], direct.forecast)
    result = replace(
        direct,
        forecast=forecast,
        distribution=partial(_distribution, calculation, forecast),
        findings=(Finding(Kind.WORKED_OUT),),
        effects=(),
        intermittent=all(term.is_intermittent for term, _ in calculation.terms),
    )
    return replace(
        study,
        result=result,
        trial=_trial(study.trial, calculation),
        is_intermittent=result.intermittent,
        holiday_advice=None,
        alone=study.alone or direct,
        borrowed=False,
        calculation=calculation,
    )


def _distribution(calculation: Calculation, forecast: Array) -> Distribution:
    if calculation.is_ratio:
        gains = calculation.ratio_gains(forecast, calculation.terms[1][0].result.forecast)
    else:
        gains = np.outer(calculation.factors @ calculation.weights, np.ones(len(forecast)))
    return calculation.joint.combined(gains, forecast)


def _trial(direct: Trial | None, calculation: Calculation) -> Trial | None:
    """None unless all its lines were tested on the same periods."""
    trials = [term.trial for term, _ in calculation.terms if term.trial]
    if not direct or [len(trial.actual) for trial in trials] != [len(direct.actual)] * len(calculation.terms):
        return None
    return replace(direct, forecast=calculation.of([trial.forecast for trial in trials], direct.forecast))
