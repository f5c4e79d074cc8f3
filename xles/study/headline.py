"""The figures that a series' page leads with: what the horizon comes to, against the same periods before."""

import datetime as dt
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xles.core.model import Array
from xles.core.outlook import Stretch, quotient
from xles.core.phrases import counted
from xles.periods.frequency import Frequency
from xles.periods.windows import Window
from xles.study.number_formats import Numbers
from xles.study.outlook import OutlookRow, history_of, ratio_over
from xles.study.series import Study

_WEEKS_IN_YEAR = 52
_NEGLIGIBLE = 0.02
"""The share of a window that may lie before the data begin, such as New Year's week in a year."""


class Comparison(NamedTuple):
    """The earlier periods that a stretch of periods is set against."""

    lag: int
    heading: str
    """`Last year`."""
    phrase: str
    """`a year before`: short enough for a tile."""


class Headline(NamedTuple):
    """Sums over the horizon. A price has averages, and a margin the ratio of its sums."""

    amount: float
    lower: float
    upper: float
    before: float
    """NaN where the history is shorter than the horizon."""
    comparison: Comparison
    is_relative: bool
    """Whether the change is told as a percentage, rather than in the series' own units."""

    @property
    def change(self) -> float:
        return self.amount / self.before - 1 if self.is_relative else self.amount - self.before


def headline_of(study: Study) -> Headline:
    comparison = comparison_for(study)
    if ratio := study.ratio:
        ones = np.ones(study.horizon)
        figures = ratio_over(ratio, Stretch(0, ones), Stretch(-comparison.lag, ones), study.result.confidence)
        return Headline(figures.outlook, figures.lower, figures.upper, figures.last_year, comparison, False)
    count = 1 if study.series.adds_up else study.horizon
    amount, lower, upper = (figure / count for figure in study.result.total)
    before = past_amount(study, comparison.lag, study.horizon)
    return Headline(amount, lower, upper, before, comparison, study.takes_percentages and before > 0)


def past_amount(study: Study, back: int, count: int) -> float:
    """What `count` periods came to, from `back` periods before the end. NaN if that is before the history."""
    if back > len(study.values):
        return math.nan
    if ratio := study.ratio:
        above, below = (past_amount(term, back, count) for term, _ in ratio.terms)
        return quotient(float(ratio.factors[0]) * above, below)
    total = float(history_of(study)[-back:][:count].sum())
    return total if study.series.adds_up else total / count


def amount_numbers(study: Study) -> Numbers:
    """How the headline, and any other sum or average of periods, is written."""
    return study.total_numbers if study.series.adds_up else study.numbers


def amount_label(study: Study) -> str:
    label = f"Next {study.periods.duration(study.horizon)}"
    return label if study.series.adds_up or study.ratio or study.horizon == 1 else f"{label}, average"


def earlier_values(study: Study, lag: int) -> Array:
    """A value for each period of the horizon. Gaps are estimated; before the history there is NaN."""
    known = history_of(study)[-lag:]
    return np.concatenate([np.full(lag - len(known), np.nan), known])[: study.horizon]


def comparison_for(study: Study) -> Comparison:
    """Whole years back if the history allows; else whole weeks or seasons; else the latest periods."""
    horizon = study.horizon
    year, week = cycle_lengths(study.series.frequency)
    for cycle, length in ("year", year), ("week", week), (study.periods.cycle(study.season), study.season):
        if length <= 1 or (lag := math.ceil(horizon / length) * length) > len(study.values):
            continue
        if lag == length and cycle in ("year", "week"):
            return Comparison(lag, f"Last {cycle}", f"a {cycle} before")
        if lag > horizon:
            distance = f"{counted(lag // length, cycle)} before"
            return Comparison(lag, distance, distance)
        break
    stretch = study.periods.duration(horizon)
    return Comparison(horizon, f"Last {stretch}", f"the last {stretch}")


def cycle_lengths(frequency: Frequency | None) -> tuple[int, int]:
    """The periods in a year and in a week, or 1. A year of days is 52 weeks, so that weekdays match."""
    if frequency is None:
        return 1, 1
    if frequency.unit == "month" or (frequency.unit == "day" and frequency.step > 1):
        return frequency.season, 1
    per_day = frequency.per_day if frequency.unit == "second" else 1
    week = frequency.weekmask.count("1") * per_day
    return _WEEKS_IN_YEAR * week, week


def is_partial(row: OutlookRow) -> bool:
    """Whether the data begin well into its window, so that its sum is not the window's."""
    return row.share_before_start > _NEGLIGIBLE


def window_name(row: OutlookRow) -> str:
    return f"part of {row.window.label}" if is_partial(row) else row.window.label


def covered(rows: Sequence[OutlookRow]) -> Sequence[OutlookRow]:
    """Without the longest steps, while the data cover only part of the running window and no budget asks
    for it. The shortest step always stays."""
    while (whole := running(rows)) and is_partial(whole) and math.isnan(whole.budget):
        shorter = [row for row in rows if row.window.step != whole.window.step]
        if not running(shorter):
            break
        rows = shorter
    return rows


def running(rows: Sequence[OutlookRow]) -> OutlookRow | None:
    """The year, month or week that is under way or about to begin: the longest that the outlook has.

    A year that has just closed takes its place if only that has a budget.
    """
    longest = [row for row in rows if row.window.step == rows[-1].window.step]
    current = next((row for row in longest if row.window.stretch.stop > 0), None)
    if current and math.isfinite(current.budget):
        return current
    closed = (row for row in longest if row.window.stretch.stop == 0 and math.isfinite(row.budget))
    return next(closed, current)


def in_brief(rows: Sequence[OutlookRow]) -> list[OutlookRow]:
    """The running window after its parts, such as a year after its quarters, and then the next one."""
    if not (whole := running(rows)):
        return []
    stretch = whole.window.stretch
    steps = list(dict.fromkeys(row.window.step for row in rows))
    parts = [row for row in rows if row.window.step in steps[-2:-1] and _overlap(row.window, whole.window)]
    later = [row for row in rows if row.window.step == steps[-1] and row.window.stretch.first > stretch.first]
    return [*parts, whole, *later[:1]]


def _overlap(one: Window, other: Window) -> bool:
    """By their dates where they have them, since two months may share a week of the data."""
    if isinstance(one.first, dt.date) and isinstance(one.last, dt.date):
        assert isinstance(other.first, dt.date)
        assert isinstance(other.last, dt.date)
        return one.first <= other.last and one.last >= other.first
    return one.stretch.first < other.stretch.stop and one.stretch.stop > other.stretch.first
