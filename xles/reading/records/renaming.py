"""A stable code identifies a series, and its latest name labels it."""

import re
from dataclasses import replace

import numpy as np

from xles.core.notes import Note, Weight
from xles.core.phrases import listed, quoted
from xles.periods.calendar import Integers
from xles.periods.texts import renumber
from xles.reading.contents.vocabulary import is_code, is_remark
from xles.reading.roles.keys import Key


def with_latest_names(keys: list[Key], moments: Integers) -> list[Key]:
    codes = [key for key in keys if 1 < len(key.labels) <= len(moments) / 3 and _is_coded(key)]
    return [next(filter(None, (_renamed(key, code, moments) for code in codes)), key) for key in keys]


def _is_coded(key: Key) -> bool:
    has_digits = all(re.search(r"\d", label) and " " not in label for label in key.labels[:50])
    return has_digits or (is_code(key.heading) and max(map(len, key.labels[:50])) <= 6)


def _renamed(name: Key, code: Key, moments: Integers) -> Key | None:
    """Each name belongs to one code, and the names of a code follow each other in time."""
    extra = len(name.labels) - len(code.labels)
    if not 0 < extra <= len(code.labels) or _is_coded(name) or is_remark(name.heading):
        return None
    owners = np.zeros(len(name.labels), np.int64)
    owners[name.codes] = code.codes
    if (owners[name.codes] != code.codes).any():
        return None
    firsts = np.full(len(owners), moments.max())
    lasts = np.full(len(owners), moments.min())
    np.minimum.at(firsts, name.codes, moments)
    np.maximum.at(lasts, name.codes, moments)
    order = np.lexsort((firsts, owners))
    follows = owners[order[1:]] == owners[order[:-1]]
    if (firsts[order[1:]] <= lasts[order[:-1]])[follows].any():
        return None
    latest = np.zeros(len(code.labels), np.int64)
    latest[owners[order]] = order
    changes = [
        f"{quoted(name.labels[old])} is now {quoted(name.labels[latest[owners[old]]])}"
        for old in order[:-1][follows]
    ]
    note = Note(f"By the codes under {quoted(code.heading)}, {listed(changes)}.", weight=Weight.GUESS)
    codes, places = renumber(latest[code.codes])
    labels = [name.labels[at] for at in latest[code.codes][places]]
    return replace(name, labels=labels, codes=codes, notes=(*name.notes, note))
