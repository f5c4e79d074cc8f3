"""Gives each series its name, and the keys, measure and unit that say what it may be added to."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xles.periods.calendar import Integers
from xles.periods.texts import renumber
from xles.reading.contents.senses import is_amount, names_measures
from xles.reading.contents.vocabulary import is_remark
from xles.reading.limits import check_series
from xles.reading.roles.keys import VERSIONS, Key, combined

_BLANK = "(blank)"
_STEM = re.compile(r"(.+?)(?: [-–] |: )")


class Identity(NamedTuple):
    """The fields of a Series that say which one it is."""

    name: str
    keys: tuple[tuple[str, str], ...] = ()
    measure: str = ""
    unit: str = ""

    def measuring(self, heading: str, among_others: bool) -> "Identity":
        """The series of these labels under one heading of values."""
        name = " / ".join(filter(None, (self.name, heading if among_others else ""))) or heading
        return self._replace(name=name, measure=" / ".join(filter(None, (self.measure, heading))))


def identify(keys: list[Key], size: int, labels: Sequence[Key] = ()) -> tuple[Integers, list[Identity]]:
    """The series of each row, and what each series is. `keys` name them; other `labels` may group them."""
    if not keys:
        return np.zeros(size, np.int64), [Identity("")]
    codes, firsts = renumber(combined(keys, size))
    check_series(len(firsts))
    units = [key for key in keys if key.is_a_unit]
    measures = [key for key in keys if key not in units and names_measures(key.heading, key.labels)]
    levels = [key for key in keys if key not in units + measures]
    for key in _fixed_within(labels, keys, codes, firsts):
        # Each country has its currency, and each account is a revenue or a cost.
        if key.is_a_unit or (len(key.labels) <= VERSIONS and names_measures("", key.labels)):
            units.append(key)
        elif (
            len(key.labels) < len(firsts)
            and not is_remark(key.heading)
            and not any(_are_twins(key, one, firsts) for one in levels)
        ):
            levels.append(key)
    levels.sort(key=lambda key: -1 if key.column is None else key.column)
    cells = {key: [key.labels[code] for code in key.codes[firsts].tolist()] for key in keys + units + levels}
    # Of several numbers, each needs its heading: "Store 1 / Item 7".
    prefixes = {key: f"{key.heading} " if key.is_number and key.heading and keys[1:] else "" for key in keys}
    splits = {key: _as_parts(key.labels) for key in measures}
    return codes, [
        Identity(
            " / ".join(filter(None, (prefixes[key] + cells[key][at] for key in keys))) or _BLANK,
            tuple(
                (key.heading, cells[key][at] or _BLANK)
                for key in levels + measures
                if key in levels or cells[key][at] in splits[key]
            ),
            " / ".join(splits[key].get(cells[key][at], cells[key][at]) for key in measures),
            " / ".join(cells[key][at] for key in units),
        )
        for at in range(len(firsts))
    ]


def _as_parts(labels: list[str]) -> dict[str, str]:
    """For "Revenue - North" and "Revenue - South", the measure of which each is a part."""
    stems = {label: match[1] for label in labels if (match := _STEM.match(label)) and is_amount(match[1])}
    counts = Counter(stems.values())
    return {label: stem for label, stem in stems.items() if counts[stem] > 1 and stem not in labels}


def _fixed_within(labels: Sequence[Key], keys: list[Key], series: Integers, firsts: Integers) -> list[Key]:
    """The further columns that have one label for each series, as Region has for a store."""
    used = {key.column for key in keys}
    further = (key for key in labels if key.column not in used and len(key.labels) > 1)
    return [key for key in further if (key.codes == key.codes[firsts][series]).all()]


def _are_twins(one: Key, other: Key, rows: Integers) -> bool:
    """A code and its name."""
    return np.array_equal(renumber(one.codes[rows])[0], renumber(other.codes[rows])[0])
