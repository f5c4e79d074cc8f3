"""Turns a meter that is read now and then into the use of each day."""

import numpy as np

from xles.periods.calendar import Integers
from xles.periods.frequency import DAILY, DAY, MONTHLY, WEEKLY, Frequency
from xles.periods.regular import Floats
from xles.reading.contents.numbers import NumberBlock
from xles.reading.contents.senses import is_amount, names_a_meter
from xles.reading.contents.vocabulary import is_code

_FEWEST = 4
_MOST_READINGS = 10_000


def is_meter(moments: Integers, readings: Floats) -> bool:
    """Its dial never goes back, unless it is changed, and stands far above what one reading adds."""
    days, dial = _in_order(moments, readings)
    moves = np.diff(dial)
    is_once_a_day = len(days) >= 0.9 * np.count_nonzero(~np.isnan(readings))
    if len(moves) < _FEWEST or not is_once_a_day:
        return False
    rises = np.count_nonzero(moves < 0) <= len(moves) // 20 and np.mean(moves > 0) > 0.7
    return bool(rises and np.ptp(moves) > 0 and abs(dial[0]) > 2 * np.median(moves) > 0)


def meters(
    numbers: NumberBlock, headings: dict[int, str], moments: Integers, are_records: bool
) -> dict[int, int]:
    """For the place of each dial in the block, the column that names its use: its rise, or else itself.

    Sales may rise in every month too, so at regular dates it takes a heading to show a dial.
    """
    if len(moments) > _MOST_READINGS:
        return {}
    columns: list[int] = numbers.columns.tolist()
    is_uneven = len(np.unique(np.diff(np.unique(moments // DAY)))) > 1
    is_irregular = is_uneven and (are_records or _are_read_by_hand(moments))
    if not is_irregular and not all(names_a_meter(headings[column]) for column in columns):
        return {}
    values = numbers.values[np.argsort(moments, kind="stable")]
    dials = {}
    for place, column in enumerate(columns):
        if is_meter(moments, numbers.values[:, place]) and not is_code(headings[column]):
            fits = np.isclose(values[1:], np.diff(values[:, place])[:, None], atol=0.011).mean(axis=0) > 0.8
            dials[place] = columns[int(np.argmax(fits))] if fits.any() else column
    # Beside an amount that is not its rise, a rising column is a number of an invoice or the like.
    others = [
        column for place, column in enumerate(columns) if place not in dials and column not in dials.values()
    ]
    is_beside_an_amount = any(is_amount(headings[column]) for column in others)
    named = {place: column for place, column in dials.items() if column != columns[place]}
    if named:
        return named
    return {} if is_beside_an_amount else dials


def step_for(moments: Integers) -> Frequency:
    """Periods about as long as those between the readings, and at most months."""
    usual = np.median(np.diff(np.sort(moments))) / DAY
    return DAILY if usual < 2 else WEEKLY if usual < 10 else MONTHLY


def daily_use(moments: Integers, readings: Floats) -> tuple[Integers, Floats]:
    """Each day after the first reading, and its share of the next rise. A change of meter is bridged."""
    days, dial = _in_order(moments, readings)
    lengths = np.diff(days)
    moves = np.diff(dial)
    rates = np.where(moves >= 0, moves / np.maximum(lengths, 1), np.nan)
    if np.isnan(rates).any() and not np.isnan(rates).all():
        known = np.flatnonzero(~np.isnan(rates))
        rates = np.interp(np.arange(len(rates)), known, rates[known])
    return np.arange(days[0] + 1, days[-1] + 1) * DAY, np.repeat(rates, lengths)


def _are_read_by_hand(moments: Integers) -> bool:
    """At any time of day, and not at a set hour."""
    times = moments % DAY
    return len(np.unique(times)) > max(_FEWEST, len(times) / 4)


def _in_order(moments: Integers, readings: Floats) -> tuple[Integers, Floats]:
    """The days with a reading, and the last of each."""
    known = np.flatnonzero(~np.isnan(readings))
    order = known[np.argsort(moments[known], kind="stable")]
    order = order[np.diff(moments[order] // DAY, append=np.inf) > 0]
    return moments[order] // DAY, readings[order]
