"""Columns of numbers that their contents show to be no series, whatever their headings say."""

import numpy as np

from xles.periods.calendar import Integers, first_days, months_of
from xles.periods.fields import SERIAL_OF_1970
from xles.periods.frequency import DAY
from xles.periods.texts import Flags
from xles.reading.contents.numbers import NumberBlock
from xles.reading.roles.keys import Key, combined


def describes_the_series(numbers: NumberBlock, keys: list[Key]) -> Flags:
    """In long form: the columns that never change within a series, such as a store's floor area."""
    if not keys or len(numbers.columns) < 2:
        return np.zeros(len(numbers.columns), bool)
    series = combined(keys, len(numbers.rows))
    one_row = np.zeros(series.max() + 1, np.int64)
    one_row[series] = np.arange(len(series))
    is_long = len(series) > 5 * len(one_row)
    return np.asarray((numbers.values == numbers.values[one_row[series]]).all(axis=0) & is_long)


def repeats_the_date(numbers: NumberBlock, moments: Integers) -> Flags:
    """The columns that hold their row's date again: its year, month or day, or all of it as one number."""
    values, moments = numbers.values[:500], moments[:500, None]
    months = months_of(moments)
    parts = (months // 12 + 1970, months % 12 + 1, moments // DAY - first_days(months) + 1)
    codes = (moments, moments * 1000, moments // DAY + SERIAL_OF_1970)
    alike = [values == same for same in (*parts, *codes)]
    alike.append(np.abs(values - (months + 0.5) / 12 - 1970) < 0.05)  # a decimal year
    return np.asarray(np.all(alike, axis=1).any(axis=0) & (len(values) > 11))


def number_keys(numbers: NumberBlock, headings: dict[int, str]) -> list[Key]:
    """Columns of a few whole numbers, which may be the numbers of stores under a heading we do not know."""
    keys = []
    for place, column in enumerate(numbers.columns[:-1][:3].tolist()):
        values = numbers.values[:, place]
        if not (values % 1 != 0).any():
            labels, codes = np.unique(values, return_inverse=True)
            keys.append(Key(headings[column], [f"{label:.0f}" for label in labels], codes, column, True))
    return keys
