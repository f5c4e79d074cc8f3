"""Gives each short history the season of the file's other series, and repeats its test likewise."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from xles.core.errors import XlesError
from xles.core.hierarchy.bounds import BorrowedSpread
from xles.core.hierarchy.shared_season import SEASONS, Pool, Shape, pooled
from xles.core.model import Array
from xles.core.result import Forecast, Profile
from xles.reading import Series
from xles.study import fitting
from xles.study.plan import Plan
from xles.study.series import Study
from xles.study.totals.grouping import origin
from xles.study.totals.reconciling import held_out

_SHORT = 3
"""With fewer seasons than this, a history's own season is mostly noise."""
_MOST_LENDERS = 500
_PORTION = 200
_WEEKS = 52
_CLOSER = 0.5
"""The series that share a key lend alone if they disagree this much less than all do."""
_NOTE = "Its history is short, so it takes its season from the file's other series, as far as they agree."


class Lenders:
    """The series of a file, as sources of a season."""

    def __init__(self, plan: Plan, studies: Sequence[Study], advance: Callable[[int], None]) -> None:
        self._season_given, self._advance = bool(plan.asked.season), advance
        self._kinds: dict[tuple[str, ...], list[Study]] = defaultdict(list)
        for study in studies:
            if _multiplies(study) and not study.series.is_total:
                for key in (), *study.series.keys:
                    self._kinds[_measure(study), *key].append(study)
        found = [study.result.season_length for study in studies if study.result.season_length > 1]
        self._season = plan.season or max(sorted(set(found)), key=found.count, default=1)
        self._pools: dict[tuple[tuple[str, ...], int, int], Pool | None] = {}

    def lend(self, plan: Plan, studies: Sequence[Study]) -> list[Study]:
        results = list(studies)
        shapes = {place: shape for place, study in enumerate(studies) if (shape := self._shape(study, 0))}
        places = list(shapes)
        for first in range(0, len(places), _PORTION):
            portion = places[first : first + _PORTION]
            lent = self._borrowed(
                plan, [studies[place] for place in portion], [shapes[place] for place in portion]
            )
            for place, study in zip(portion, lent, strict=True):
                results[place] = study
            self._advance(0)
        return results

    def _borrowed(self, plan: Plan, studies: Sequence[Study], shapes: Sequence[Shape]) -> list[Study]:
        results = _forecast(plan, list(zip(studies, shapes, strict=True)), 0)
        earlier = [(study, held_out(study) and self._shape(study, held_out(study))) for study in studies]
        tested = [(study, shape) for study, shape in earlier if shape]
        tests = fitting.by_group(tested, [held_out(study) for study, _ in tested], partial(_forecast, plan))
        paths = {study: test.forecast for (study, _), test in zip(tested, tests, strict=True) if test}
        return [
            replace(
                study,
                result=result,
                season=max(study.season, result.season_length),
                trial=study.trial and replace(study.trial, forecast=paths.get(study, study.trial.forecast)),
                unusual=list(result.unusual),
                alone=study.result,
                borrowed=True,
            )
            if result
            else study
            for study, result in zip(studies, results, strict=True)
        ]

    def _shape(self, study: Study, hidden: int) -> Shape | None:
        """From all that the file held before the series' last `hidden` periods."""
        length, block = self._cycle(study)
        if length == 1 or not _multiplies(study):
            return None
        end, measure = origin(study.series) - hidden, _measure(study)
        pool = self._pool((measure,), end, length, block)
        kin = [self._pool((measure, *key), end, length, block) for key in study.series.keys]
        close = [one for one in kin if one and not (pool and one.disagreement >= _CLOSER * pool.disagreement)]
        pool = min(close, key=lambda one: one.disagreement, default=pool)
        values = _in_blocks(study.values[: len(study.values) - hidden], block)
        shape = pool.shape_for(values) if pool else None
        return shape.of_weeks(block) if shape and length == _WEEKS else shape

    def _cycle(self, study: Study) -> tuple[int, int]:
        """The places in the season that the series is too short for, and the periods in each place."""
        count, frequency = len(study.values), study.series.frequency
        if count < _SHORT * self._season:
            return self._season, 1
        if frequency and (frequency.unit, frequency.step) == ("day", 1) and not self._season_given:
            has_year = any(profile.cycle == "year" for profile in study.result.patterns)
            if count < 2 * _WEEKS * frequency.season and not has_year:
                return _WEEKS, frequency.season
        return 1, 1

    def _pool(self, kind: tuple[str, ...], end: int, length: int, block: int) -> Pool | None:
        if (kind, end, length) not in self._pools:
            span = SEASONS * length * block
            lenders = [study for study in self._kinds.get(kind, ()) if len(study.values) > length * block]
            lenders = lenders[:: len(lenders) // _MOST_LENDERS + 1]
            histories = [_in_blocks(_before(study, end, span), block) for study in lenders]
            self._pools[kind, end, length] = pooled(np.array(histories), length) if histories else None
        return self._pools[kind, end, length]


def _forecast(plan: Plan, borrowers: Sequence[tuple[Study, Shape]], hidden: int) -> list[Forecast | None]:
    """Take the season out of all but the last `hidden` periods, forecast, and put it back."""
    plain, seasons = [], []
    for study, shape in borrowers:
        values, length = study.values[: len(study.values) - hidden], len(shape.logs)
        factors = shape.factors(-len(values), 0)
        plain.append(replace(study.series, values=values / np.where(factors, factors, np.nan)))
        # With two seasons, or days within a borrowed year, a pattern of its own may be left to find.
        seasons.append(1 if len(values) < 2 * length and study.season in (1, length) else plan.asked.season)

    def run(group: list[Series], season: int | None) -> list[Forecast | XlesError]:
        asked = replace(plan.asked, season=season)
        return fitting.forecast_series(replace(plan, asked=asked), group, hidden or plan.horizon)

    outcomes = fitting.by_group(plain, seasons, run)
    return [
        _with_season(outcome, study.values, shape) if isinstance(outcome, Forecast) else None
        for (study, shape), outcome in zip(borrowers, outcomes, strict=True)
    ]


def _measure(study: Study) -> str:
    """Columns side by side may be products as well as measures, so their values must tell."""
    return study.series.measure if study.series.keys else ""


def _multiplies(study: Study) -> bool:
    """Whether a season can be told as a share of its level."""
    return not (study.is_intermittent or study.series.style.percent or (study.values < 0).any())


def _before(study: Study, end: int, span: int) -> Array:
    """Its values in so many periods before `end`."""
    places = np.arange(-span, 0) + end - origin(study.series) + len(study.values)
    inside = (places >= 0) & (places < len(study.values))
    return np.where(inside, study.values[places * inside], np.nan)


def _in_blocks(values: Array, block: int) -> Array:
    """The mean of each whole block, counted back from the last value."""
    return np.asarray(values[len(values) % block :].reshape(-1, block).mean(axis=1))


def _with_season(plain: Forecast, values: Array, shape: Shape) -> Forecast:
    count, horizon, length = len(plain.values), len(plain.forecast), len(shape.logs)
    past, ahead = shape.factors(-count, 0), shape.factors(0, horizon)
    return replace(
        plain,
        values=values[:count],
        fitted=plain.fitted * past,
        smoothed=plain.smoothed * past,
        cleaned=None if plain.cleaned is None else plain.cleaned * past,
        forecast=plain.forecast * ahead,
        spread=BorrowedSpread(plain, ahead, np.resize(shape.doubt, horizon)),
        season_length=length,
        patterns=(Profile("cycle", shape.factors(0, length) - 1, relative=True),),
        notes=(*plain.notes, _NOTE),
    )
