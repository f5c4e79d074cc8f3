"""A series' unusual periods, with neighbours taken together."""

from typing import NamedTuple

import numpy as np

from xles.study.patterns import average
from xles.study.series import Study


class Spell(NamedTuple):
    """Its figures are sums, or averages for a series that does not add up."""

    first: int
    length: int
    actual: float
    expected: float


def largest_spells(study: Study, most: int) -> tuple[list[Spell], int]:
    """Those furthest from what was expected, in order of time; and how many there are in all."""
    if not study.unusual:
        return [], 0
    positions = np.array(study.unusual)
    result = study.result
    expected = result.fitted if result.cleaned is None else result.cleaned
    spells = []
    for run in np.split(positions, np.flatnonzero(np.diff(positions) > 1) + 1):
        count = len(run) if study.series.adds_up else 1
        spells.append(
            Spell(int(run[0]), len(run), count * average(study.values[run]), count * average(expected[run]))
        )
    spells.sort(key=lambda spell: -np.nan_to_num(abs(spell.actual - spell.expected)))
    return sorted(spells[:most]), len(spells)
