"""The histories that the method is given, where those are not the file's."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from xles.core.model import Array
from xles.reading import Series
from xles.reading.totals import going_on, origin
from xles.study.catalogue.items import Items
from xles.study.catalogue.lives import Lives
from xles.study.previous.timeline import Timeline


def forerunners_of(lives: Lives) -> dict[str, list[str]]:
    """By the item that in the end replaces them."""
    forerunners = defaultdict(list)
    for item in lives.successors:
        forerunners[lives.last_of(item)].append(item)
    return dict(forerunners)


def pad(items: Items, lives: Lives) -> None:
    """An item that has been stopped, or has not begun, sold 0. So it stays in its totals' histories."""
    leads = [items.lead(item) for item in items.series]
    current = leads[going_on(leads, range(len(leads)))[0]]
    forerunners = forerunners_of(lives)
    for item in {*lives.successors, *forerunners, *lives.likes, *lives.ends}:
        earlier = [one for other in forerunners.get(item, ()) for one in items.series[other].values()]
        for measure, series in items.series[item].items():
            start = min(_start(one) for one in (series, *earlier))
            items.series[item][measure] = _padded(series, start, current)


def restated(items: Items, lives: Lives, timeline: Timeline) -> dict[str, Series]:
    """By name: with the planner's corrections, and a successor with the sales of its forerunners."""
    changed = {}
    for item, corrections in lives.corrections.items():
        lead = items.lead(item)
        for series in items.series[item].values():
            if series is lead or series.adds_up:
                changed[series.name] = _corrected(series, lead, corrections, timeline)
    for item, forerunners in forerunners_of(lives).items():
        for measure, series in items.series[item].items():
            if series.adds_up:
                earlier = [items.series[one][measure] for one in forerunners if measure in items.series[one]]
                changed[series.name] = _joined([changed.get(one.name, one) for one in (series, *earlier)])
    return changed


def _start(series: Series) -> int:
    return origin(series) - len(series.values)


def _padded(series: Series, start: int, current: Series) -> Series:
    """With zeros back to `start`, and on to the end of `current`."""
    before = _start(series) - start
    after = max(origin(current) - origin(series), 0)
    ending = current if after else series
    return replace(
        series,
        values=np.pad(series.values, (before, after)),
        periods=series.periods.from_position(-before),
        unfinished=ending.unfinished,
        elapsed=ending.elapsed,
        drivers={
            name: np.pad(values, (before, 0), constant_values=math.nan)
            for name, values in series.drivers.items()
        },
    )


def _corrected(series: Series, lead: Series, corrections: Mapping[int, float], timeline: Timeline) -> Series:
    """An item's other measures move in proportion to its lead, or are blanked where that was 0."""
    values = series.values.copy()
    for period, number in corrections.items():
        position = period - timeline.start(series)
        raw = lead.values[period - timeline.start(lead)]
        if series is lead:
            values[position] = number
        elif 0 <= position < len(values):
            values[position] *= number / raw if raw else math.nan
    return replace(series, values=values)


def _joined(parts: Sequence[Series]) -> Series:
    """Over the periods of the first. A gap in any part is a gap in their sum."""
    first = parts[0]
    values = np.zeros(len(first.values))
    drivers: dict[str, Array] = {}
    for part in parts:
        offset = _start(part) - _start(first)
        values[offset : offset + len(part.values)] += part.values[: len(values) - offset]
        for name, driver in part.drivers.items():
            known = drivers.get(name, np.zeros(0))
            length = max(len(known), offset + len(driver))
            known = np.pad(known, (0, length - len(known)), constant_values=math.nan)
            driver = np.pad(driver, (offset, length - offset - len(driver)), constant_values=math.nan)
            drivers[name] = np.where(np.isnan(known), driver, known)
    return replace(first, values=values, drivers=drivers)
