"""Rewrites a column of durations, such as 1:30:00, as hours."""

import re

import numpy as np

from xles.periods.texts import EXACT
from xles.periods.words import word_set, words_of
from xles.reading.contents.grid import Grid

_HEADINGS = word_set("duration dauer duree duracion duracao durata duur hours stunden heures horas worked")
_DURATION = re.compile(r"(\d{1,4}):([0-5]\d)(?::([0-5]\d))?")
_COMPARED = 12  # cells


def names_hours(heading: str) -> bool:
    return bool(_HEADINGS.intersection(words_of(heading)))


def translate_durations(grid: Grid, first_row: int, column: int) -> bool:
    """Whether the times from this cell down were durations. The hours of a day differ by coming in order."""
    if not first_row or not names_hours(grid.text(first_row - 1, column)):
        return False
    rows = np.arange(first_row, grid.height)
    times = grid.block(rows[:_COMPARED], [column]).texts()
    if times == sorted(times, key=lambda time: (len(time), time)):
        return False
    grid.rewrite(rows, np.array([column]), _in_hours)
    return True


def _in_hours(label: str) -> str:
    if not (match := _DURATION.fullmatch(label)):
        return ""
    hours, minutes, seconds = map(int, match.groups("0"))
    return f"{hours + minutes / 60 + seconds / 3600:.6f}{EXACT}"
