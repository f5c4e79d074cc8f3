"""The automatic forecast of every series, dated or not, in a cell or a report.

Each stage takes something out of the history and returns an `Adjustment`. The models forecast what is left,
and the adjustments are then inverted, last first. Evidence counts by degrees throughout, so that a small
change in the history moves the forecast little.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from xles.core import checks
from xles.core.automatic import guard, models, regression, seasons, signs, subdaily
from xles.core.automatic.adjustment import invert
from xles.core.automatic.closures import closures
from xles.core.automatic.history import History
from xles.core.automatic.outliers import gross_outlier
from xles.core.automatic.placing import Placed, place, result_of
from xles.core.automatic.prediction import Prediction
from xles.core.automatic.running_totals import running_total
from xles.core.automatic.screening import screen
from xles.core.automatic.trading_days import trading_days
from xles.core.automatic.zero_runs import zero_runs
from xles.core.calendar.exogenous import Exogenous, Seasons, checked_seasons
from xles.core.engine.batches import each, only
from xles.core.errors import XlesError
from xles.core.model import Array
from xles.core.result import Effect, Forecast, Profile


@dataclass(eq=False)
class _Job:
    placed: Placed
    history: History
    unscreened: History
    """The history as it stood before its season was chosen."""
    season_detected: bool
    effects: tuple[Effect, ...]
    patterns: tuple[Profile, ...]


def auto_forecast(
    series: Sequence[Array],
    h: int = 1,
    season: Seasons = None,
    confidence: float = 0.95,
    known: Sequence[Exogenous] | None = None,
) -> list[Forecast | XlesError]:
    """Forecast each series. A bad argument raises; a bad series gets its error as its result."""
    h, lengths, confidence = checks.horizon(h), checked_seasons(season), checks.confidence(confidence)
    with np.errstate(all="ignore"):
        outcomes = _adjusted(series, h, lengths, known)
        jobs = [job for job in outcomes if isinstance(job, _Job)]
        predictions = iter(models.predict([job.history for job in jobs], confidence))
    return each(outcomes, lambda job: _restored(only([job]), only([next(predictions)]), confidence))


def diagnosis(values: Array, season: int) -> History:
    """What the stages find in a series that another method forecasts."""
    with np.errstate(all="ignore"):
        job = only(_adjusted([values], 1, checked_seasons(season), None))
    unusual = np.append(np.zeros(job.placed.first, dtype=bool), job.history.unusual[job.placed.past])
    return replace(job.history, unusual=unusual)


def _adjusted(
    series: Sequence[Array], h: int, lengths: tuple[int, ...] | None, known: Sequence[Exogenous] | None
) -> list[_Job | XlesError]:
    pairs = list(zip(series, known or [Exogenous()] * len(series), strict=True))
    outcomes = each(pairs, lambda pair: _structure(place(*pair, h, lengths), lengths is not None))
    jobs = [job for job in outcomes if isinstance(job, _Job)]
    screen([job.history for job in jobs])
    screen([job.history for job in jobs if _has_another_season(job)])
    return outcomes


def _structure(placed: Placed, season_given: bool) -> _Job:
    """The stages that say what kind of series it is: its signs, its zeros, its calendar and its season."""
    history = placed.history()
    history.adjust(signs.credits(history))
    history.adjust(running_total(history))
    history.adjust(gross_outlier(history, placed.events))
    history.adjust(signs.returns(history))
    if placed.borrowed is not None:
        history.adjust(seasons.borrowed_season(history, placed.borrowed))
    history.adjust(closures(history, placed.holidays, placed.drivers))
    with subdaily.by_day(history) as days:
        days.adjust(zero_runs(days))
    history.adjust(trading_days(history, placed.holidays))
    measured = regression.measure(history, placed.holidays, placed.drivers)
    history.adjust(regression.effects_of(measured) if measured else None)
    history.peak_cycles = seasons.peak_cycles(history.grid)
    unscreened = history.copy()
    season_detected = seasons.choose_season(history, season_given, bool(measured and measured.has_year))
    effects, patterns = (measured.effects(), tuple(measured.patterns())) if measured else ((), ())
    return _Job(placed, history, unscreened, season_detected, effects, patterns)


def _has_another_season(job: _Job) -> bool:
    """Outliers and shifts may have hidden a season, or made one up. If so, the history is set back."""
    history = job.history
    if not job.season_detected or len(history.adjustments) == len(job.unscreened.adjustments):
        return False
    season = seasons.second_look(history)
    if season == history.season:
        return False
    job.history = job.unscreened.copy()
    seasons.set_season(job.history, season)
    return True


def _restored(job: _Job, prediction: Prediction, confidence: float) -> Forecast:
    history, structural = job.history, len(job.unscreened.adjustments)
    for adjustment in reversed(history.adjustments[structural:]):
        prediction = invert(adjustment, prediction)
    prediction = guard.against_simple_rules(prediction, job.unscreened.values, history)
    for adjustment in reversed(history.adjustments[:structural]):
        prediction = invert(adjustment, prediction)
    prediction = guard.within_range(prediction, job.placed.on_grid, history)
    patterns = (*seasons.short_patterns(history), *job.patterns)
    return result_of(job.placed, history, prediction, job.effects, patterns, confidence)
