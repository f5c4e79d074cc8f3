"""Dates for periods that are numbered from 0, where the lines above the table give the first and last day."""

import re

import numpy as np

from xles.core.notes import Notes
from xles.periods.calendar import describe, first_days, months_of
from xles.periods.fields import Grain
from xles.periods.frequency import DAY
from xles.periods.placing import Dates
from xles.reading.contents.numbers import read_numbers
from xles.reading.roles.period_parts import Line
from xles.reading.tables.boundaries import Table

_DAY = re.compile(r"(?<!\d)(20\d\d)-?(0[1-9]|1[0-2])-?([0-3]\d)(?!\d)")
_ABOVE = 6  # rows


def dated_by_the_title(lines: list[Line], table: Table, notes: Notes) -> Dates | None:
    """Web analytics export so. The count must end on the last day, or in its month."""
    if len(lines) != 1 or lines[0].role == "date" or not table.header:
        return None
    above = " ".join(" ".join(table.grid.row(row)) for row in range(table.header[0])[-_ABOVE:])
    try:
        first, last = np.array(["-".join(parts) for parts in _DAY.findall(above)[-2:]], "M8[s]").astype(
            np.int64
        )
    except ValueError:
        return None
    numbers = read_numbers(lines[0].texts)[0]
    dated = ~np.isnan(numbers)
    if not np.array_equal(numbers[dated], np.arange(dated.sum())) or dated.sum() < 3:
        return None
    counts, months = np.nan_to_num(numbers).astype(np.int64), months_of(np.array([first, last]))
    if counts.max() == (last - first) // DAY:
        dates = Dates(first + counts * DAY, dated, Grain.DAY)
    elif counts.max() == months[1] - months[0]:
        dates = Dates(first_days(months[0] + counts) * DAY, dated, Grain.MONTH)
    else:
        return None
    notes.guess(f"The periods are counted from {describe(first)}, which stands above the table.")
    return dates
