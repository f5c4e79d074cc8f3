"""Gives each series its name, and the keys, measure and unit that say what it may be added to."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xles.periods.calendar import Integers
from xles.periods.texts import renumber
from xles.reading.contents.senses import names_measures
from xles.reading.contents.vocabulary import is_remark, must_stay_apart
from xles.reading.limits import check_series
from xles.reading.roles.keys import VERSIONS, Key, combined

_BLANK = "(blank)"


class Identity(NamedTuple):
    """The fields of a Series that say which one it is."""

    name: str
    keys: tuple[tuple[str, str], ...] = ()
    measure: str = ""
    unit: str = ""

    def measuring(self, heading: str, among_others: bool) -> "Identity":
        """The series of these labels under one heading of values."""
        name = " / ".join(filter(None, (self.name, heading * among_others))) or heading
        return self._replace(name=name, measure=" / ".join(filter(None, (self.measure, heading))))


def identify(keys: list[Key], size: int, labels: Sequence[Key] = ()) -> tuple[Integers, list[Identity]]:
    """The series of each row, and what each series is. `keys` name them; other `labels` may group them."""
    if not keys:
        return np.zeros(size, np.int64), [Identity("")]
    codes, firsts = renumber(combined(keys, size))
    check_series(len(firsts))
    units = [key for key in keys if must_stay_apart(key.heading, key.labels)]
    measures = [key for key in keys if key not in units and names_measures(key.heading, key.labels)]
    levels = [key for key in keys if key not in units + measures]
    for key in _fixed_within(labels, keys, codes, firsts):
        # Each country has its currency, and each account is a revenue or a cost.
        if must_stay_apart(key.heading, key.labels) or (
            len(key.labels) <= VERSIONS and names_measures("", key.labels)
        ):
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
    return codes, [
        Identity(
            " / ".join(filter(None, (prefixes[key] + cells[key][at] for key in keys))) or _BLANK,
            tuple((key.heading, cells[key][at] or _BLANK) for key in levels),
            " / ".join(cells[key][at] for key in measures),
            " / ".join(cells[key][at] for key in units),
        )
        for at in range(len(firsts))
    ]


def _fixed_within(labels: Sequence[Key], keys: list[Key], series: Integers, firsts: Integers) -> list[Key]:
    """The further columns that have one label for each series, as Region has for a store."""
    used = {key.column for key in keys}
    further = (key for key in labels if key.column not in used and len(key.labels) > 1)
    return [key for key in further if (key.codes == key.codes[firsts][series]).all()]


def _are_twins(one: Key, other: Key, rows: Integers) -> bool:
    """A code and its name."""
    return np.array_equal(renumber(one.codes[rows])[0], renumber(other.codes[rows])[0])
