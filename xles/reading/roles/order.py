"""Whether the rows of a table are a history: by their order where it has no dates, or in spite of them."""

import re
from itertools import pairwise

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import quoted
from xles.periods.calendar import Integers
from xles.periods.frequency import DAY
from xles.periods.placing import Dates
from xles.periods.regular import Floats
from xles.periods.steps import filled, find_calendar
from xles.periods.texts import distinct, groups
from xles.periods.words import fold, is_weekday, unit_headed
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.vocabulary import is_code, is_dimension, is_remark, may_be_measured
from xles.reading.roles.keys import Key, needed_keys, repeats_in
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import shown

_MONTH = 30.4 * DAY
_LONGEST_LIST = 5_000  # rows


class NoTimeError(KindError):
    """The rows are things, such as towns, and not periods."""


def check_rows_are_periods(table: Table, headings: dict[int, str], columns: list[int]) -> None:
    """Refuse rows that have names, unless those are numbered, come round again or stand in blocks."""
    for column in columns:
        heading = headings[column]
        is_worded = table.counts[Kind.TEXT, column] >= 0.8 * len(table.sample)
        is_coded = is_code(heading) and not may_be_measured(heading) and len(columns) > 1
        if not (is_worded or is_coded) or is_remark(heading) or unit_headed(heading):
            continue
        key = Key(heading, *table.grid.block(table.sample, [column]).labels())
        if len(key.labels) == 1 or _is_in_blocks(key) or (not is_worded and _count_on(key)):
            continue
        if _names_periods(key) or _come_round(key) or (_count_on(key) and not is_dimension(heading)):
            return
        examples = ", ".join(map(quoted, key.labels[:3]))
        raise NoTimeError(
            f"The table has no dates, and its rows are {examples} and so on, under "
            f"{quoted(shown(column, headings))}. A forecast needs a row for each period.",
            "If the rows are in order of time, use {date:none}.",
        )


def check_dates_are_a_history(
    keys: list[Key], values: Floats, dates: Dates, moments: Integers, dating: list[int], notes: Notes
) -> None:
    """Refuse a list of named things whose date is only one more fact about each, as a founding date is."""
    size = len(moments)
    key = next((key for key in keys if _names_each_row(key)), None) if 2 < size <= _LONGEST_LIST else None
    if key is None:
        return
    listing = f"The rows are {', '.join(map(quoted, key.labels[:3]))} and so on"
    remedy = "If they are a history, name its dates with {date}."
    if not np.ptp(moments):
        raise NoTimeError(f"{listing}, all of one date. A forecast needs a row for each period.", remedy)
    if size < 8 or not 0.25 < np.mean(np.diff(moments) > 0) < 0.75 or _are_regular(dates, moments):
        return
    steps = np.diff(values, axis=0)
    is_ranked = (((steps <= 0).all(axis=0) | (steps == 1).all(axis=0)) & steps.any(axis=0)).any()
    leads = (key.column or 0) < min(dating)
    months = np.ptp(moments) / (1 if dates.counter else _MONTH)
    if size < 2 * months and (is_ranked or dates.counter or (leads and months > 36)):
        raise NoTimeError(
            f"{listing}, and their dates are scattered and in no order. A forecast needs a row for each "
            "period.",
            remedy,
        )
    if leads:
        notes.warning(f"{listing}, in no order of time, so they may be a list and no history.", remedy)


def _names_each_row(key: Key) -> bool:
    """Order numbers and remarks differ from row to row too, but name no things."""
    if key.is_number or is_remark(key.heading) or len(key.labels) < 0.8 * len(key.codes):
        return False
    return not _names_periods(key) and not all(re.search(r"\d\d", label) for label in key.labels[-20:])


def _are_regular(dates: Dates, moments: Integers) -> bool:
    times = distinct(moments)
    if len(times) < len(moments) or dates.counter:
        return len(times) == len(moments)
    calendar = find_calendar(times, dates.grain)
    return calendar is not None and filled(calendar, times) >= 0.8


def keys_without_periods(keys: list[Key]) -> list[Key]:
    """The labels that part the rows into series: within each weekday or the like, or in blocks."""
    for timing in filter(_names_periods, keys):
        needed = needed_keys([key for key in keys if key is not timing], timing.codes)
        if needed and not repeats_in(needed, timing.codes):
            return needed
    return [key for key in keys if _is_in_blocks(key) and not _names_periods(key)][:1]


def _names_periods(key: Key) -> bool:
    return bool(unit_headed(key.heading)) or all(is_weekday(fold(label), False) for label in key.labels)


def _count_on(key: Key) -> bool:
    """Lot 1, Lot 2 and so on: the labels differ only in numbers, and those are mostly in order."""
    if len({re.sub(r"\d+", "", label) for label in key.labels}) > 1:
        return False
    numbers = [[float(part) for part in re.findall(r"\d+", label)] for label in key.labels]
    return not 0.25 < np.mean([one < other for one, other in pairwise(numbers)]) < 0.75


def _is_in_blocks(key: Key) -> bool:
    runs = int(np.count_nonzero(np.diff(key.codes))) + 1
    return 1 < runs == len(key.labels) <= len(key.codes) / 4


def _come_round(key: Key) -> bool:
    """Weekdays and seasons do, in any language."""
    count = len(key.labels)
    return len(key.codes) > count + 1 and bool(np.mean(key.codes[count:] == key.codes[:-count]) > 0.9)


def count_within(series: Integers) -> Integers:
    """Each row's place in its own series, from 1."""
    counts = np.empty(len(series), np.int64)
    for rows in groups(series):
        counts[rows] = np.arange(1, len(rows) + 1)
    return counts
