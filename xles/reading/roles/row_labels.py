"""In a table with its periods across: which rows are data, and the labels that name their series."""

from itertools import zip_longest

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import names
from xles.options import ReadOptions
from xles.periods.calendar import Integers
from xles.periods.regular import Floats
from xles.periods.texts import Flags, any_along
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.grid import rows_named
from xles.reading.contents.numbers import BLANK, OTHER, NumberBlock
from xles.reading.contents.senses import names_measures
from xles.reading.contents.vocabulary import is_code, is_remark
from xles.reading.roles.keys import Key, needed_keys, repeats_in, total_rows
from xles.reading.roles.totals import sums_to
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import columns_named, shown

_LARGEST_PIVOT = 2_000  # rows


def label_rows(
    table: Table,
    headings: dict[int, str],
    columns: list[int],
    numbers: NumberBlock,
    dated: Flags,
    notes: Notes,
) -> tuple[list[Key], Flags]:
    """The labels in `columns`, with the headings of sections as a further one, and the rows that are data."""
    keys = [
        Key(headings[at], *table.grid.block(table.body, [at]).labels(), at, table.holds(at, Kind.NUMBER))
        for at in columns
    ]
    labels = np.zeros(len(table.body), np.int64)
    for key in keys:
        labels += key.written
    has_value = any_along(numbers.codes > OTHER, 1)
    # An empty series has marks or all its labels; a section's heading or a footnote has one label.
    rows = dated & (has_value | (any_along(numbers.codes > BLANK, 1) & (labels > 0)) | (labels > 1))
    captions = ~rows & ~has_value & (labels > 0)
    keys = [
        key if following and _is_part_of(key, following) else key.filled_down(has_value, len(keys) > 1)
        for key, following in zip_longest(keys, keys[1:])
    ]
    values = np.nan_to_num(numbers.values)
    totals = np.zeros(len(rows), bool)
    for key in keys:
        totals[rows & ~totals] = total_rows(key.taking(rows & ~totals))
    if np.mean(labels[has_value] > 0) > 0.6:
        totals |= _sums_of_rows_above(values, rows & (labels == 0))
    rows &= ~totals
    own = keys[0].taking(rows).labels if keys else []
    # In accounts, too, a line may equal those below it: revenue is cost and profit.
    may_be_pivot = bool(keys) and (len(own) < rows.sum() or (totals.any() and not names_measures("", own)))
    parents = _sums_of_rows_below(values, rows & may_be_pivot)
    for flags, reason in ((totals | parents, "totals"), (captions, "text with no numbers")):
        if flags.any():
            notes.detail(f"Skipped {rows_named(table.body[flags])}: {reason}.")
    if (opens := captions | parents).any():
        titles = [table.grid.row(row)[0] for row in table.body[opens]]
        keys.insert(0, Key("", ["", *titles], np.cumsum(opens)))
    rows &= ~parents
    return [key.taking(rows) for key in keys], rows


def naming_keys(
    keys: list[Key],
    periods: Integers,
    rows: Integers,
    headings: dict[int, str],
    options: ReadOptions,
    notes: Notes,
) -> list[Key]:
    """The labels that name the series. `periods` differ from row to row only in a grid."""
    if options.by:
        by = columns_named(options.by, headings, "--by")
        return [key for column in by for key in keys if key.column == column]
    words = [
        key for key in keys if (not key.is_number or is_code(key.heading)) and not is_remark(key.heading)
    ]
    needed = needed_keys(words, periods)
    if not needed and repeats_in([], periods):
        needed = needed_keys(keys, periods)
    if not needed and not periods.any():
        needed = [key for key in words if key.column is not None and any(key.labels)][:1]
        if not needed and len(rows) > 1:
            needed = [Key("", [f"Row {row + 1}" for row in rows], np.arange(len(rows)))]
    if unused := [
        shown(key.column, headings) for key in keys if key not in needed and key.column is not None
    ]:
        notes.guess(f"Not used: {names(unused)}.", "{by} names the series by other columns.")
    return needed


def _is_part_of(key: Key, following: Key) -> bool:
    """Whether `key` divides some of the next column's labels, as provinces do some countries. Its blanks
    then mean the whole, not the label above."""
    wholes, codes, both = following.codes[~key.written], following.codes, key.written & following.written
    divided = both[1:] & both[:-1] & (codes[1:] == codes[:-1])
    return bool(divided.any()) and len(np.unique(wholes)) == len(wholes)


def _sums_of_rows_above(values: Floats, unlabelled: Flags) -> Flags:
    sums = np.zeros(len(values), bool)
    for place in np.flatnonzero(unlabelled)[:200]:
        sums[place] = sums_to(values, np.flatnonzero(~unlabelled[:place])[::-1], values[place])
    return sums


def _sums_of_rows_below(values: Floats, rows: Flags) -> Flags:
    """In a pivot table's compact form, a group's row stands above its members and is their sum."""
    sums, places = np.zeros(len(rows), bool), np.flatnonzero(rows)
    for index, place in enumerate(places if len(places) <= _LARGEST_PIVOT else ()):
        if np.count_nonzero(values[place]) > 2:
            sums[place] = sums_to(values, places[index + 1 : index + 200], values[place])
    return sums
