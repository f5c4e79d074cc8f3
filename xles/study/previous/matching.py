"""Finds an earlier report's series in the new data, under whatever name, and where their history differs."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from xles.reading import Series
from xles.study.previous.record import Past
from xles.study.previous.timeline import Timeline
from xles.study.spelling import letters

_RECENT = 12
_TELLING = 4
"""So many different values must agree before two names are taken for one series."""
_AGREEMENT = 0.8
_COMMON = 20
"""A value that more series than this have in one period points to none of them."""
_RESTATED = 0.03
"""A history whose values have moved by no more than this share, on average, is still the same."""
_UNREVISED = 0.5
"""A history is the same if this share of its values is, whatever became of the others."""
_OF_A_MOVE = 0.25
"""Nor has it changed if they differ by this share of its usual move from one period to the next."""
_SAME_UNIT = 1.5
"""A history that has been multiplied or divided by more than this is in another unit."""
_SAME_SIZE = 5.0
"""Where too few periods overlap to compare, the recent values may differ by this factor."""


class Pair(NamedTuple):
    period: int
    before: float
    now: float


class Revision(NamedTuple):
    compared: int
    changed: list[Pair]
    """The largest first."""


def revision(past: Past, series: Series, timeline: Timeline) -> Revision:
    first, before, now = _overlap(past, series, timeline)
    changed = np.flatnonzero(~np.isclose(before, now, 1e-9, 0, equal_nan=True))
    changed = changed[np.argsort(-np.abs(np.nan_to_num(now) - np.nan_to_num(before))[changed], kind="stable")]
    return Revision(
        len(now), [Pair(first + at, float(before[at]), float(now[at])) for at in changed.tolist()]
    )


def is_continued(past: Past, series: Series, timeline: Timeline, *, in_any_unit: bool) -> bool:
    """Whether `series` can be the earlier one, allowing for revisions and for a restated history."""
    _, before, now = _overlap(past, series, timeline)
    informative = ~np.isnan(before + now) & ((before != 0) | (now != 0))
    before = before[informative]
    now = now[informative]
    if len(now) < _TELLING:
        return _is_of_like_size(np.array(past.history[-_RECENT:]), series.values[-_RECENT:])
    if np.isclose(before, now, 1e-9, 0).mean() >= _UNREVISED:
        return True
    if not (before.any() and now.any()):
        return False
    factor = np.abs(now).sum() / np.abs(before).sum()
    if not (in_any_unit or 1 / _SAME_UNIT <= factor <= _SAME_UNIT):
        return False
    # Two unrelated series of one size differ by about as much as each moves from period to period.
    tolerance = max(_RESTATED * np.abs(now).mean(), np.abs(np.diff(now)).mean() * _OF_A_MOVE)
    return bool(np.abs(now - factor * before).mean() <= tolerance)


def _is_of_like_size(before: np.ndarray, now: np.ndarray) -> bool:
    """True where either has nothing but zeros and gaps."""
    sizes = [np.abs(values[np.nan_to_num(values) != 0]) for values in (before, now)]
    if not all(map(len, sizes)):
        return True
    smaller, larger = sorted(float(np.median(values)) for values in sizes)
    return larger <= _SAME_SIZE * smaller


def renames(
    pasts: Mapping[str, Past], present: Mapping[str, Series], timeline: Timeline | None
) -> dict[str, str]:
    """The new name of each series that has gone, where just one new series is plainly the same."""
    gone = {name: past for name, past in pasts.items() if name not in present}
    new = {name: series for name, series in present.items() if name not in pasts}
    candidates = {(old, name) for old, name in _same_history(gone, new, timeline)} if timeline else set()
    spelt = defaultdict(list)
    for name in new.keys() - {name for _, name in candidates}:
        spelt[letters(name)].append(name)
    for old in gone.keys() - {old for old, _ in candidates}:
        candidates |= {(old, name) for name in spelt[letters(old)]}
    uses = Counter(name for pair in candidates for name in pair)
    return {old: name for old, name in sorted(candidates) if uses[old] == uses[name] == 1}


def _same_history(
    gone: Mapping[str, Past], new: Mapping[str, Series], timeline: Timeline
) -> Iterator[tuple[str, str]]:
    holders: dict[int, dict[float, list[str]]] = defaultdict(lambda: defaultdict(list))
    for old, past in gone.items():
        if (last := timeline.find(past.last)) is not None:
            recent = [(last - back, value) for back, value in enumerate(reversed(past.history)) if value]
            for period, value in recent[:_RECENT]:
                holders[period][value].append(old)
    for name, series in new.items():
        start = timeline.start(series)
        votes = Counter[str]()
        for period, by_value in holders.items():
            if 0 <= period - start < len(series.values):
                olds = by_value.get(float(series.values[period - start]), ())
                votes.update(olds if len(olds) <= _COMMON else ())
        yield from (
            (old, name) for old, _ in votes.most_common(3) if has_same_history(gone[old], series, timeline)
        )


def has_same_history(past: Past, series: Series, timeline: Timeline) -> bool:
    _, before, now = _overlap(past, series, timeline)
    telling = (np.nan_to_num(before) != 0) | (np.nan_to_num(now) != 0)
    same = np.isclose(before, now, 1e-9, 0) & telling
    return len(set(now[same].tolist())) >= _TELLING and same.sum() >= _AGREEMENT * telling.sum()


def _overlap(past: Past, series: Series, timeline: Timeline) -> tuple[int, np.ndarray, np.ndarray]:
    """The first finished period that both have, and the earlier and the present values from there."""
    last = timeline.find(past.last)
    start = timeline.start(series)
    if last is None:
        return 0, np.empty(0), np.empty(0)
    began = last + 1 - len(past.history)
    first = max(began, start)
    stop = max(first, min(last + 1, timeline.end(series)))
    before = np.array(past.history[first - began : stop - began], float)
    return first, before, series.values[first - start : stop - start]


def actual(series: Series, period: int, timeline: Timeline) -> float:
    """NaN unless the series has a value for the whole of the period."""
    start = timeline.start(series)
    return float(series.values[period - start]) if start <= period < timeline.end(series) else math.nan
