"""All that a report says about a series, worked out before any sheet is written."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from xles.core.automatic.pipeline import diagnosis
from xles.core.calendar.grid import main_season
from xles.core.combination import Joint
from xles.core.errors import XlesError
from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.notes import Note, Notes
from xles.core.possible_range import NO_LIMITS, within
from xles.core.result import Forecast
from xles.core.shortening import shortened
from xles.periods.calendar import Calendar, Counter
from xles.reading import Series
from xles.study import fitting, holdout, patterns
from xles.study.cycles import Cycle, named_cycle
from xles.study.holdout import Trial
from xles.study.known import holiday_advice, known_of
from xles.study.number_formats import MISS, Numbers, numbers_for
from xles.study.period_names import Periods
from xles.study.plan import Plan

_LONGEST_TITLE = 60
_COMMON = {Kind.RECONCILED, Kind.RECONCILED_UP, Kind.RECONCILED_DOWN, Kind.VALUED}


@dataclass(frozen=True)
class Failure:
    """A series with no forecast."""

    name: str
    reason: Note


@dataclass(frozen=True, eq=False)
class Budgeted:
    """The budget of one series, at the budget's own step."""

    periods: Calendar | Counter
    values: Array


@dataclass(frozen=True, eq=False)
class Calculation:
    """How a subtotal, a profit or a margin follows from other series. Those are forecast to the reach."""

    is_ratio: bool
    terms: Sequence[tuple["Study", float]]
    """Each with its factor. A ratio is its first term times that factor, over its second."""
    ended: Sequence[tuple["Study", float]]
    """Terms of the past alone."""
    lines: Sequence["Study"]
    """What the terms come down to: series that are forecast in their own right."""
    weights: Array
    """[term, line]"""
    joint: Joint
    """Of the `lines`."""

    @property
    def factors(self) -> Array:
        return np.array([factor for _, factor in self.terms])

    def of(self, figures: Sequence[Array], otherwise: Array) -> Array:
        """From the `figures` of each term. `otherwise` stands where a ratio would divide by 0."""
        if not self.is_ratio:
            return self.factors @ np.array(figures)
        above, below = figures
        return np.divide(self.factors[0] * above, below, out=otherwise.astype(float), where=below != 0)

    def ratio_gains(self, ratio: Array, denominator: Array) -> Array:
        """[line, period]: how far one unit more of each line moves the ratio, to first order."""
        above, below = self.weights[:, :, None]
        return (self.factors[0] * above - ratio * below) / np.where(denominator == 0, np.inf, denominator)


@dataclass(frozen=True, eq=False)
class Study:
    series: Series
    """As it was fitted: without an unfinished last period."""
    result: Forecast
    season: int
    """The season length offered to the method, which may not have used it."""
    shows_season: bool
    """Whether the history itself gives clear evidence of that season."""
    trial: Trial | None
    unusual: list[int]
    """The positions that the automatic forecast treats, or would treat, as out of the ordinary."""
    is_intermittent: bool
    part_period: float | None
    """The value of an unfinished last period that was left out."""
    holiday_advice: Note | None = None
    """Where the history asks for holidays, or for other ones."""
    alone: Forecast | None = None
    """Its forecast before it learnt from the file's other series."""
    borrowed: bool = False
    """Its season is borrowed from them."""
    extended: Forecast | None = None
    """The same forecast carried on beyond the horizon, where the outlook needs that."""
    calculation: Calculation | None = None
    """Where its forecast is worked out from those of other series."""
    is_cost: bool = False
    """More of it is worse."""
    budget: Budgeted | None = None
    so_far: float | None = None
    """The part of its first forecast that has already happened."""
    fine: "Study | None" = None
    """Where its forecast is gathered from that of shorter periods, their study."""
    basis: "Study | None" = None
    """Where its forecast is scaled from a fitted one, as revenue is from units, that study."""

    @property
    def follows(self) -> "Study | None":
        """The other series whose forecast it takes."""
        basis = self.modelled.basis
        return basis if basis and basis.name != self.name else None

    @property
    def modelled(self) -> "Study":
        """The study whose periods the method saw. Findings, patterns, effects and errors count those."""
        return self.fine or self

    @property
    def name(self) -> str:
        return self.series.name

    @property
    def ratio(self) -> Calculation | None:
        """Its calculation, if it is one amount over another."""
        return self.calculation if self.calculation and self.calculation.is_ratio else None

    @property
    def title(self) -> str:
        """The name on one line, short enough for a heading."""
        name = " ".join("".join(c if c.isprintable() else " " for c in self.name).split())
        return name if len(name) <= _LONGEST_TITLE else name[: _LONGEST_TITLE - 1].rstrip() + "…"

    @property
    def values(self) -> Array:
        return self.series.values

    @property
    def horizon(self) -> int:
        return len(self.result.forecast)

    @cached_property
    def largest(self) -> float:
        """The size of the largest number that a column must hold."""
        return float(
            np.nanmax(np.abs(np.concatenate([self.values, self.result.forecast, self.result.upper])))
        )

    @cached_property
    def periods(self) -> Periods:
        return Periods(self.series)

    @cached_property
    def numbers(self) -> Numbers:
        return numbers_for(self.series)

    @property
    def total_numbers(self) -> Numbers:
        """A total of whole numbers needs no decimal place once it has three digits."""
        whole = (
            self.numbers.places and not self.series.style.decimals and abs(self.result.forecast.sum()) >= 100
        )
        return replace(self.numbers, places=0) if whole else self.numbers

    @cached_property
    def takes_percentages(self) -> bool:
        """Whether misses and changes are better told as percentages than as amounts."""
        negative = self.values < 0
        return not (
            self.series.style.percent or negative.mean() > 0.05 or negative[-2 * self.horizon :].any()
        )

    @property
    def cleaned(self) -> Array:
        return self.values if self.result.cleaned is None else self.result.cleaned

    @property
    def has_cycles(self) -> bool:
        """Without the work of measuring them."""
        if self.fine:
            return self.fine.has_cycles
        return bool(self.result.patterns) or patterns.can_decompose(self.cleaned, self.season)

    @cached_property
    def cycles(self) -> list[Cycle]:
        """The patterns that the forecast uses, or else the one that the history shows."""
        if self.fine:
            return self.fine.cycles
        found = self.result.patterns or [
            patterns.seasonal_pattern(self.cleaned, self.season, self.takes_percentages)
        ]
        return [named_cycle(profile, self.periods) for profile in found if profile]

    @property
    def findings(self) -> list[Finding]:
        """What the method found, dropped or assumed, the gravest first. `cycles` tells of its patterns."""
        found = (finding for finding in self.modelled.result.findings if finding.kind is not Kind.PATTERNS)
        return sorted(found, key=lambda finding: -finding.severity)

    def worded(self, finding: Finding) -> str:
        return self.modelled.periods.worded(finding)

    @property
    def notes(self) -> Notes:
        """Its findings, but for those that nearly every series of a report may have."""
        found = (finding for finding in self.findings if finding.kind not in _COMMON)
        notes = Notes(Note(self.worded(finding), weight=finding.severity) for finding in found)
        return Notes([*notes, self.holiday_advice]) if self.holiday_advice else notes

    @property
    def uses_season(self) -> bool:
        return self.result.season_length > 1 or bool(self.result.patterns)

    def miss_cell(self, miss: float) -> tuple[float, str]:
        """A miss of the trial and its number format: a share where that is telling, else an amount."""
        share = self.share(miss)
        return (share, MISS) if np.isfinite(share) else (miss, self.numbers.gap)

    def share(self, miss: float) -> float:
        """A miss of the trial as a share of the actuals; NaN where that would mislead."""
        assert self.trial
        return holdout.share(miss, self.trial.actual) if self.takes_percentages else np.nan


def within_limits(plan: Plan, study: Study) -> Study:
    """With its forecast and its held-out test within its limits."""
    if (limits := plan.limits(study.series)) == NO_LIMITS:
        return study
    trial, percent = study.trial, study.series.style.percent
    return replace(
        study,
        result=within(study.result, *limits, percent),
        alone=study.alone and within(study.alone, *limits, percent),
        trial=trial and replace(trial, forecast=np.clip(trial.forecast, *limits)),
    )


def to_horizon(plan: Plan, study: Study) -> Study:
    """From a study that has been forecast as far as the plan's reach."""
    if study.horizon == plan.horizon:
        return study
    alone = study.alone and shortened(study.alone, plan.horizon)
    return replace(study, result=shortened(study.result, plan.horizon), alone=alone, extended=study.result)


def study_all(plan: Plan, series: Sequence[Series]) -> list[Study | Failure]:
    """Fit and test the series together. Each gets the result that it would get alone, before any limit."""
    histories = [finished(one) for one in series]
    results = fitting.forecast_series(plan, histories, plan.reach)
    tests = holdout.tests_of(plan, histories)

    def conclude(row: int) -> Study | Failure:
        one, result = histories[row], results[row]
        if isinstance(result, XlesError):
            return Failure(one.name, result.note)
        known = known_of(one, plan.reach, plan.holidays)
        season = fitting.season_for(plan, one) or main_season(one.values, None, known)
        shows_season = bool(result.patterns) or patterns.shows_season(one.values, season)
        unusual, is_intermittent = list(result.unusual), result.intermittent
        if plan.method != "auto":
            history = diagnosis(one.values, season)
            unusual, is_intermittent = np.flatnonzero(history.unusual).tolist(), history.is_intermittent
        return Study(
            series=one,
            result=result,
            season=season,
            shows_season=shows_season,
            trial=holdout.trial_of(tests[row], shows_season),
            unusual=unusual,
            is_intermittent=is_intermittent,
            part_period=None if one is series[row] else float(series[row].values[-1]),
            holiday_advice=holiday_advice(plan.asked, result, known) if plan.method == "auto" else None,
        )

    return [conclude(row) for row in range(len(series))]


def finished(series: Series) -> Series:
    """Part of a period would read as a sudden fall, so that period is forecast instead."""
    if series.unfinished and len(series.values) > 1:
        return replace(series, values=series.values[:-1], unfinished=False)
    return series
