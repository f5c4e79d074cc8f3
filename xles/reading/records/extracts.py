"""Finds the records that stand twice because two exports overlap. Two that just look alike are two."""

from collections.abc import Iterator, Sequence

import numpy as np

from xles.periods.calendar import Integers
from xles.periods.frequency import DAY
from xles.periods.texts import Flags
from xles.reading.contents.numbers import NumberBlock
from xles.reading.roles.keys import Key, combined

_FEWEST_DAYS = 3
_SAMPLE = 1_000  # rows
_CHANCE = 1e-5  # that so many records in a row would have twins, were each as likely to as any other


def repeated_rows(numbers: NumberBlock, columns: Sequence[int], moments: Integers) -> Flags:
    """The second of each pair, where for days on end every record has a twin in all of `columns`."""
    days = moments // DAY - moments.min() // DAY
    repeated = np.zeros(len(days), bool)

    def seconds(rows: Integers) -> Flags:
        cells = (numbers.grid.block(numbers.rows[rows], [column]) for column in columns)
        return _every_second(combined([Key("", *texts.labels()) for texts in cells], len(rows)))

    for stretch in _even_stretches(days, numbers):
        if np.mean(seconds(np.flatnonzero(days == stretch[len(stretch) // 2]))) < 0.5:
            continue
        is_inside = (days >= stretch[0]) & (days <= stretch[-1])
        twins = seconds(np.flatnonzero(is_inside))
        outside = np.flatnonzero(~is_inside)[:_SAMPLE]
        # The share of rows that have a twin anyway, as it would be after one with and one without.
        usual = (2 * np.count_nonzero(seconds(outside)) + 1) / (len(outside) + 2) if len(outside) else 0.5
        if twins.mean() > 0.47 and usual ** twins.sum() < _CHANCE * len(stretch) / len(days):
            # An export may begin or end within a day.
            first = days[days < stretch[0]].max(initial=0)
            last = days[days > stretch[-1]].min(initial=days.max())
            rows = np.flatnonzero((days >= first) & (days <= last))
            repeated[rows] = seconds(rows)
    return repeated


def _even_stretches(days: Integers, numbers: NumberBlock) -> Iterator[Integers]:
    """The runs of days whose rows could be paired off, as far as their count and first number show."""
    counts = np.bincount(days)
    is_odd = counts % 2 == 1
    if len(numbers.columns):
        digests = np.nan_to_num(numbers.values[:, 0]).view(np.int64) % 251
        is_odd |= np.bincount(days, digests) % 2 == 1
    used = np.flatnonzero(counts)
    edges = np.flatnonzero(np.diff(is_odd[used], prepend=True, append=True))
    for start, stop in edges.reshape(-1, 2).tolist():
        if stop - start >= _FEWEST_DAYS:
            yield used[start:stop]


def _every_second(codes: Integers) -> Flags:
    """Of the rows with one code: the second, the fourth and so on."""
    order = np.argsort(codes, kind="stable")
    seconds = np.empty(len(codes), bool)
    seconds[order] = (np.arange(len(codes)) - np.searchsorted(codes[order], codes[order])) % 2 == 1
    return seconds
