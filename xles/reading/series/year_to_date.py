"""Turns figures that accumulate from the start of each year into those of each period."""

from dataclasses import replace

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import names
from xles.periods.calendar import months_of
from xles.periods.placing import Dates
from xles.reading.series.raw import Raw

_FEWEST_RISES = 9


def by_period(series: list[Raw], dates: Dates, notes: Notes) -> list[Raw]:
    """Only where all series of a measure accumulate, so that those that are added stay alike."""
    plain = set[str]()
    turned = list(series)
    for place, raw in enumerate(series):
        if raw.identity.measure not in plain and (rises := _rises(raw, dates)):
            turned[place] = rises
        else:
            plain.add(raw.identity.measure)
    if changed := [raw.name for raw in series if raw.identity.measure not in plain]:
        notes.guess(
            f"The figures of {names(changed)} add up through each year, so each period's rise is read.",
            "{combine:last} takes them as they stand.",
        )
    return [raw if raw.identity.measure in plain else new for raw, new in zip(series, turned, strict=True)]


def _rises(raw: Raw, dates: Dates) -> Raw | None:
    """It falls when a year begins and only then, to about one period's rise."""
    known = np.flatnonzero(~np.isnan(raw.values))
    if dates.counter or raw.style.percent or not _FEWEST_RISES < len(known) < 1_000:
        return None
    order = known[np.argsort(raw.moments[known])]
    values = raw.values[order]
    months = np.unique(np.diff(months_of(raw.moments[order]))).tolist()
    steps = np.diff(values, prepend=0)
    falls = np.flatnonzero(steps[1:] < 0) + 1
    if months not in ([1], [3]) or not len(falls):
        return None
    season = 12 // months[0]
    starts = np.arange(falls[0] % season, len(values), season)
    rises = steps[1:][steps[1:] > 0]
    if not np.array_equal(falls, starts[starts > 0]) or len(rises) < max(_FEWEST_RISES, 0.7 * len(values)):
        return None
    if not np.ptp(rises):  # It may just number the months.
        return None
    # Four quarters may each outdo the last by chance, so their opening must be nearer one rise.
    if not 0.2 < values[falls].mean() / rises.mean() < (2.5 if season == 12 else 1.3):
        return None
    steps[starts] = values[starts]
    first = 1 if starts[0] else 0  # Where the file begins within a year, its first rise is unknown.
    return replace(raw, moments=raw.moments[order][first:], values=steps[first:].round(9), rule="sum")
