"""What series that were gathered into longer periods keep of the file's own, shorter ones."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from xles.core.errors import XlesError
from xles.periods.calendar import Calendar, Integers
from xles.periods.frequency import DAILY, DAY, Frequency
from xles.periods.regular import Floats
from xles.periods.schedule import Schedule
from xles.reading.result import Series

MOST_FINE_VALUES = 200_000
"""In one report. They take about a quarter of a minute to forecast and test."""
_PRIOR_RECORDS = 3
"""The weight of the clock, against the records of earlier periods, in judging how far a period has got."""
_LATEST_RECORDS = 5_000


def with_finer(
    series: Sequence[Series], natural: Schedule, assemble_at: Callable[[Frequency | None], list[Series]]
) -> list[Series]:
    """`natural` is the schedule that the dates get unasked. Between it and theirs, hours also give days."""
    asked = series[0].frequency
    if not (asked and isinstance(natural.periods, Calendar)):
        return list(series)
    step = natural.periods.frequency
    span = asked.seconds * sum(len(one.values) for one in series)
    finer: Sequence[Series | None] = [None] * len(series)
    for wanted in (None, DAILY) if step.seconds < DAY else (None,):
        seconds = (wanted or step).seconds
        if seconds >= asked.seconds or span / seconds > MOST_FINE_VALUES:
            continue
        try:
            finer = _linked(assemble_at(wanted), finer)
        except XlesError:  # What cannot be made regular at the shorter step is forecast at the longer.
            continue
    return _linked(series, finer)


def _linked(series: Sequence[Series], finer: Sequence[Series | None]) -> list[Series]:
    return [replace(one, finer=below) for one, below in zip(series, finer, strict=True)]


def elapsed_share(calendar: Calendar, moments: Integers, values: Floats, end: int) -> float:
    """How much of a period's amount has usually come by the point that the last one has got to, at `end`.

    So rent that is paid on the 1st has all come by the 10th, and invoices of the month's end have not.
    """
    running = calendar.positions(np.array([end - 1]))
    starts, stops = calendar.edges(running)
    gone = end - int(starts[0])
    by_clock = min(gone / int(stops[0] - starts[0]), 1.0)
    moments = moments[-_LATEST_RECORDS:]
    positions = calendar.positions(moments)
    # The first period may have begun before the records did.
    is_whole = (positions > positions[0]) & (positions < running[0])
    amounts = np.abs(values[-_LATEST_RECORDS:][is_whole])
    if not (count := np.count_nonzero(amounts)):
        return by_clock
    is_early = moments[is_whole] - calendar.edges(positions[is_whole])[0] < gone
    by_records = float(amounts[is_early].sum() / amounts.sum())
    return float(count * by_records + _PRIOR_RECORDS * by_clock) / (count + _PRIOR_RECORDS)
