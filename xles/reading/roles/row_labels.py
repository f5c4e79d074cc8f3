"""In a table with its periods across: which rows are data, and the labels that name their series."""

from collections import Counter
from dataclasses import dataclass, replace
from itertools import zip_longest

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import names
from xles.options import ReadOptions
from xles.periods.calendar import Integers
from xles.periods.texts import Flags, any_along, renumber
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.grid import rows_named
from xles.reading.contents.numbers import BLANK, OTHER, NumberBlock
from xles.reading.contents.vocabulary import is_code, is_remark
from xles.reading.roles.keys import Key, combined, needed_keys, repeats_in
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import columns_named, shown


@dataclass(frozen=True)
class Rows:
    """The rows that hold data, totals among them."""

    places: Integers
    """In the table's body."""
    keys: list[Key]
    """The first is the headings of sections, where there are any."""
    texts: list[str]
    """What is written in each row itself."""

    def taking(self, kept: Flags) -> "Rows":
        texts = [text for text, stays in zip(self.texts, kept, strict=True) if stays]
        return Rows(self.places[kept], [key.taking(kept) for key in self.keys], texts)


def label_rows(
    table: Table,
    headings: dict[int, str],
    columns: list[int],
    numbers: NumberBlock,
    dated: Flags,
    notes: Notes,
) -> Rows:
    """The labels are those in `columns`."""
    keys = [
        Key(headings[at], *table.grid.block(table.body, [at]).labels(), at, table.holds(at, Kind.NUMBER))
        for at in columns
    ]
    labels = sum((key.written for key in keys), np.zeros(len(table.body), np.int64))
    has_value = any_along(numbers.codes > OTHER, 1)
    # An empty series has marks or all its labels; a section's heading or a footnote has one label.
    rows = dated & (has_value | (any_along(numbers.codes > BLANK, 1) & (labels > 0)) | (labels > 1))
    captions = ~rows & ~has_value & (labels > 0)
    words = [key for key in keys if not key.is_number and not is_remark(key.heading)] or keys
    words = [key for key in words if len(set(key.codes[rows].tolist())) > 1]
    texts = [
        " / ".join(filter(None, (key.labels[key.codes[at]] for key in words))) for at in np.flatnonzero(rows)
    ]
    keys = [
        key if following and _is_part_of(key, following) else key.filled_down(has_value, len(keys) > 1)
        for key, following in zip_longest(keys, keys[1:])
    ]
    if captions.any():
        notes.detail(f"Skipped {rows_named(table.body[captions])}: text with no numbers.")
        titles = [table.grid.row(row)[0] for row in table.body[captions]]
        keys.insert(0, Key("", ["", *titles], np.cumsum(captions)))
    return Rows(np.flatnonzero(rows), [key.taking(rows) for key in keys], texts)


def under_parents(rows: Rows, parents: Flags) -> Rows:
    """In a pivot table's compact form, a group's row stands above its members and names their section."""
    titles = [text for text, is_parent in zip(rows.texts, parents, strict=True) if is_parent]
    return replace(rows, keys=[Key("", ["", *titles], np.cumsum(parents)), *rows.keys]) if titles else rows


def without_needless_sections(rows: Rows) -> Rows:
    """In accounts a line keeps its own name, and takes that of its section only if another shares it."""
    if not rows.keys or (sections := rows.keys[0]).column is not None:
        return rows
    uses = Counter(rows.texts)
    is_shared = np.array([uses[text] > 1 or not text for text in rows.texts])
    codes, firsts = renumber(np.where(is_shared, sections.codes, len(sections.labels)))
    labels = [sections.labels[sections.codes[row]] if is_shared[row] else "" for row in firsts.tolist()]
    return replace(rows, keys=[replace(sections, labels=labels, codes=codes), *rows.keys[1:]])


def naming_keys(
    keys: list[Key],
    periods: Integers,
    rows: Integers,
    headings: dict[int, str],
    options: ReadOptions,
) -> list[Key]:
    """The labels that name the series. `periods` differ from row to row only in a grid."""
    if options.by:
        by = columns_named(options.by, headings, "by")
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
    return needed


def note_unused(keys: list[Key], headings: dict[int, str], notes: Notes) -> None:
    """Of the labels that neither name the series nor group them."""
    if unused := [shown(key.column, headings) for key in keys if key.column is not None]:
        notes.guess(f"Not used: {names(unused)}.", "{by} names the series by other columns.")


def told_apart(keys: list[Key], rows: Integers, alone: Flags) -> list[Key]:
    """With the row's number as a further label, where a row that must stay `alone` shares all its labels."""
    codes = combined(keys, len(rows))
    if not (clashes := alone & (np.bincount(codes)[codes] > 1)).any():
        return []
    labels = ["", *(f"Row {row + 1}" for row in rows[clashes])]
    return [Key("", labels, np.where(clashes, np.cumsum(clashes), 0))]


def _is_part_of(key: Key, following: Key) -> bool:
    """Whether `key` divides some of the next column's labels, as provinces do some countries. Its blanks
    then mean the whole, not the label above."""
    wholes = following.codes[~key.written]
    codes = following.codes
    both = key.written & following.written
    divided = both[1:] & both[:-1] & (codes[1:] == codes[:-1])
    return bool(divided.any()) and len(np.unique(wholes)) == len(wholes)
