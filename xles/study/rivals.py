"""How other methods would have done on the periods that a study held out."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from xles.core.accuracy import Accuracy, measure
from xles.core.backtest import METHODS, Backtest, Informed, Method, backtest
from xles.core.errors import XlesError
from xles.core.model import Array
from xles.core.result import Forecast
from xles.study import fitting
from xles.study.holdout import OURS, SEASONAL_NAIVE
from xles.study.known import known_of
from xles.study.plan import Plan
from xles.study.series import Study

_LATEST = 1_000
_SAME_AS = {"auto": "Automatic", "ses": "SES", "holt": "Holt", "holtwinters": "Holt-Winters"}


class Rival(NamedTuple):
    method: str
    accuracy: Accuracy | None
    """None where too little history was left for it."""


def rivals_of(plan: Plan, studies: Sequence[Study]) -> list[list[Rival]]:
    """For each study, best first. Its method and its simple rule are scored by its own trial."""

    def run(group: list[Study], key: tuple[int, int | None]) -> list[list[Rival]]:
        held_out, season = key
        if not held_out:
            return [[] for _ in group]
        known = [known_of(study.series, 0, plan.holidays) for study in group]
        tests = backtest(
            [study.values for study in group], held_out, season, 1, _methods(plan, season), known
        )
        return [_ranked(study, test) for study, test in zip(group, tests, strict=True)]

    keys = [
        (len(study.trial.actual) if study.trial else 0, fitting.season_for(plan, study.series))
        for study in studies
    ]
    return fitting.by_group(studies, keys, run)


def _ranked(study: Study, test: Backtest | XlesError) -> list[Rival]:
    trial = study.trial
    assert trial
    scores = test.scores if isinstance(test, Backtest) else ()
    forecasts = {OURS: trial.forecast, trial.rule: trial.by_rule}
    for score in scores:
        if not score.reason:
            forecasts.setdefault(score.method, score.forecasts[-1])
    accuracies = {method: measure(trial.actual, path, study.values, 1) for method, path in forecasts.items()}
    ranked = [Rival(*pair) for pair in sorted(accuracies.items(), key=lambda pair: pair[1].mae)]
    return ranked + [Rival(score.method, None) for score in scores if score.method not in forecasts]


def _methods(plan: Plan, season: int | None) -> dict[str, Method]:
    left_out = {SEASONAL_NAIVE, "Holt-Winters"} if season == 1 else set()
    if all(setting is None for setting in (plan.alpha, plan.asked.beta, plan.asked.gamma, plan.seasonal)):
        left_out.add(_SAME_AS.get(plan.method, ""))
    return {
        name: method if isinstance(method, Informed) else partial(_on_latest, method)
        for name, method in METHODS.items()
        if name not in left_out
    }


def _on_latest(
    method: Method, series: Sequence[Array], h: int, season: int
) -> Sequence[Forecast | XlesError]:
    """A rival learns nothing more from a very long history, and would take most of a report's time."""
    return method([values[-max(_LATEST, 4 * season) :] for values in series], h, season)
