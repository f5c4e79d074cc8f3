"""The textbook rules for the states from which smoothing sets out."""

import math
import re
from collections.abc import Iterable, Sequence
from operator import sub, truediv

import numpy as np

from xles.core import checks
from xles.core.engine.recurrence import Family
from xles.core.errors import KindError, NumberError
from xles.core.model import Array, Start

StartRule = str | tuple[float, ...]
"""A rule's word, or the states before the first value."""


def parse_start(start: str | float | Sequence[float], has_trend: bool, has_season: bool) -> StartRule:
    """Check a `start` argument, as far as that is possible without the data."""
    if not isinstance(start, str):
        return tuple(checks.number("start", state) for state in np.ravel(np.array(start, dtype=object)))
    if has_trend:
        return checks.word("start", start, ("first", "optimal") if has_season else _HOLT_WORDS)
    if counted := re.fullmatch(r"mean\s*([-+]?\d{1,9})", start.strip().lower()):
        if int(counted[1]) < 1:
            raise NumberError(f'start "{counted[0]}" averages no values. Use a count such as "mean 6".')
        return f"mean {int(counted[1])}"
    return checks.word("start", start, ("first", "mean", "mean 6", "optimal"))


_HOLT_WORDS = ("first", "diff", "diff3", "optimal")


def find_start(values: Array, first: int, rule: StartRule, family: Family) -> Start:
    """Apply any rule but `optimal` to a series whose first value is at `first`."""
    data = values[first:]
    if not isinstance(rule, str):
        return _typed(rule, first, family)
    if family.seasonal:
        return _first_seasons(data, first, family)
    if rule.startswith("mean"):
        present = data[~np.isnan(data)]
        count = int(rule[4:] or len(present))
        if count > len(present):
            raise NumberError(
                f'start "{rule}" needs {count} values, and there are {len(present)}. Use a smaller count.'
            )
        return Start(float(present[:count].mean()), period=first, rule=rule)
    trend = 0.0
    if reach := {"diff": 1, "diff3": 3}.get(rule):
        later = np.flatnonzero(~np.isnan(data[reach:]))
        if not later.size:
            raise NumberError(f'start "{rule}" needs {reach + 1} values. Give more, or use "first".')
        reach += int(later[0])
        trend = float(data[reach] - data[0]) / reach
    return Start(float(data[0]), trend, period=first + 1, rule=rule)


def _typed(states: tuple[float, ...], first: int, family: Family) -> Start:
    wanted, parts = 1, "the level"
    if family.seasonal:
        wanted = 2 + family.season_length
        parts = f"the level, the trend and {family.season_length} season indices"
    elif family.trend:
        wanted, parts = 2, "the level and the trend"
    if len(states) != wanted:
        raise KindError(f'start holds {len(states)} numbers, not {wanted}. Give {parts}, or "first".')
    if family.multiplies and min(states[2:]) <= 0:
        position = states.index(min(states[2:]), 2) + 1
        raise NumberError(
            f"Number {position} of start is {states[position - 1]:g}, and a multiplicative season needs "
            'indices above 0. Correct it, or use "additive".'
        )
    return Start(states[0], states[1] if family.trend else 0.0, states[2:], first)


def need_two_seasons(periods: int, length: int, remedy: str) -> None:
    if periods < 2 * length:
        raise NumberError(
            f"A season of {length} needs two full seasons, {2 * length} values, "
            f"and there are {periods}. {remedy}"
        )


def _first_seasons(data: Array, first: int, family: Family) -> Start:
    """Winters' start. A gap in the first season borrows its index from the second, or else is neutral."""
    length = family.season_length
    need_two_seasons(len(data), length, "Give more history, type the start, or use HOLT.")
    one, two = data[:length].tolist(), data[length : 2 * length].tolist()
    level, trend = _mean(one), _mean(map(sub, two, one)) / length
    unit = truediv if family.multiplies else sub
    season = [unit(value, level) for value in one]
    if any(map(math.isnan, season)):
        later = _mean(two)
        spare = [float(family.multiplies) if math.isnan(value) else unit(value, later) for value in two]
        season = [second if math.isnan(index) else index for index, second in zip(season, spare, strict=True)]
    return Start(level, trend, tuple(season), first + length, "first")


def _mean(values: Iterable[float]) -> float:
    """Of the values that are present; 0 where none is."""
    present = [value for value in values if value == value]
    return math.fsum(present) / max(len(present), 1)
