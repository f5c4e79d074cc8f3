"""Gives each short history the season of the file's other series, and repeats its test likewise."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from xles.core.errors import XlesError
from xles.core.findings import Kind
from xles.core.hierarchy.shared_season import SEASONS, Pool, Shape, in_blocks, pooled
from xles.core.model import Array
from xles.core.result import Forecast, Profile
from xles.reading.totals import origin
from xles.study import fitting
from xles.study.plan import Plan
from xles.study.series import Study
from xles.study.totals.reconciling import held_out

_SHORT = 3
"""With fewer seasons than this, a history's own season is mostly noise."""
_MOST_LENDERS = 500
_PORTION = 200
_WEEKS = 52
_CLOSER = 0.5
"""The series that share a key lend alone if they disagree this much less than all do."""
_SEASON_DROPPED = Kind.SEASON_TOO_LONG, Kind.SEASON_IS_NOISE


class Lenders:
    """The series of a file, as sources of a season."""

    def __init__(self, plan: Plan, studies: Sequence[Study], advance: Callable[[int], None]) -> None:
        self._season_given = bool(plan.asked.season)
        self._advance = advance
        self._kinds: dict[tuple[str, ...], list[Study]] = defaultdict(list)
        for study in studies:
            if _multiplies(study) and not study.series.is_total:
                for key in (), *study.series.keys:
                    self._kinds[_measure(study), *key].append(study)
        lengths = [study.result.season_length for study in studies if study.result.season_length > 1]
        self._season = plan.season or max(sorted(set(lengths)), key=lengths.count, default=1)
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
        end = origin(study.series) - hidden
        measure = _measure(study)
        pool = self._pool((measure,), end, length, block)
        kin = [self._pool((measure, *key), end, length, block) for key in study.series.keys]
        close = [one for one in kin if one and not (pool and one.disagreement >= _CLOSER * pool.disagreement)]
        pool = min(close, key=lambda one: one.disagreement, default=pool)
        values = in_blocks(study.values[: len(study.values) - hidden], block)
        shape = pool.shape_for(values) if pool else None
        return shape.of_weeks(block) if shape and length == _WEEKS else shape

    def _cycle(self, study: Study) -> tuple[int, int]:
        """The places in the season that the series is too short for, and the periods in each place."""
        count = _age(study)
        frequency = study.series.frequency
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
            histories = [in_blocks(_before(study, end, span), block) for study in lenders]
            self._pools[kind, end, length] = pooled(np.array(histories), length) if histories else None
        return self._pools[kind, end, length]


def _forecast(plan: Plan, borrowers: Sequence[tuple[Study, Shape]], hidden: int) -> list[Forecast | None]:
    """Of all but the last `hidden` periods, each with its borrowed season."""
    horizon = hidden or plan.reach

    def season_to_seek(study: Study, shape: Shape) -> int | None:
        """With two seasons, or days within a borrowed year, a pattern of its own may be left to find."""
        length = len(shape.logs)
        is_short = _age(study) - hidden < 2 * length
        return 1 if is_short and study.season in (1, length) else plan.asked.season

    def run(group: list[tuple[Study, Shape]], season: int | None) -> list[Forecast | XlesError]:
        series = [replace(one.series, values=one.values[: len(one.values) - hidden]) for one, _ in group]
        borrowed = [shape.borrowed(len(one.values) - hidden, horizon) for one, shape in group]
        asked = replace(plan.asked, season=season)
        return fitting.forecast_series(replace(plan, asked=asked), series, horizon, borrowed)

    outcomes = fitting.by_group(borrowers, [season_to_seek(*borrower) for borrower in borrowers], run)
    return [
        _with_pattern(outcome, shape) if isinstance(outcome, Forecast) else None
        for (_, shape), outcome in zip(borrowers, outcomes, strict=True)
    ]


def _age(study: Study) -> int:
    """Its periods since the first sale."""
    return len(study.values) - int(np.argmax(study.values > 0))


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


def _with_pattern(result: Forecast, shape: Shape) -> Forecast:
    length = len(shape.logs)
    pattern = Profile("cycle", shape.factors(0, length) - 1, relative=True)
    findings = tuple(
        finding
        for finding in result.findings
        if not (finding.kind in _SEASON_DROPPED and finding.figures[0] == length)
    )
    return replace(result, season_length=length, patterns=(pattern,), findings=findings)
