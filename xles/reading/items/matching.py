"""Matches items with series, by the series' name or by its labels."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from xles.reading.items.table import ItemTable
from xles.reading.result import Series
from xles.reading.tables.headings import plain

_MARKS = re.compile(r"[\s_/,-]+")


def loosely(label: str) -> str:
    """Without case, spaces and marks, or the leading zeros that a spreadsheet drops from a code."""
    letters = _MARKS.sub("", plain(label))
    return letters.lstrip("0") or letters if letters.isdecimal() else letters


class Index:
    """Finds the series that have some labels."""

    def __init__(self, series: Sequence[Series]) -> None:
        self._names = [one.name for one in series]
        self._exact: dict[str, set[int]] = defaultdict(set)
        self._headed: dict[tuple[str, str], set[int]] = defaultdict(set)
        for place, one in enumerate(series):
            bare = one.name.removesuffix(f" / {one.measure}")
            for label in (one.name, bare, *bare.split(" / "), *(label for _, label in one.keys)):
                self._exact[label].add(place)
            for key in one.keys:
                self._headed[key].add(place)
        self._loose: dict[str, list[str]] = defaultdict(list)
        for label in self._exact:
            self._loose[loosely(label)].append(label)

    def has(self, label: str) -> bool:
        return label in self._exact or loosely(label) in self._loose

    def series_of(self, labels: Sequence[str], headings: Sequence[str] = ()) -> tuple[str, ...]:
        """Those that have all the labels. A heading tells depot 1 from product 1."""
        headings = headings if len(headings) == len(labels) else [""] * len(labels)
        places = sorted(map(self._places, headings, labels), key=len)
        return tuple(self._names[place] for place in sorted(places[0].intersection(*places[1:])))

    def _places(self, heading: str, label: str) -> set[int]:
        if label not in self._exact:
            # A loose spelling counts only where it can mean one label.
            spellings = self._loose.get(loosely(label), [])
            if len(spellings) != 1:
                return set()
            [label] = spellings
        return self._headed.get((heading, label)) or self._exact[label]


def matched(table: ItemTable, series: Sequence[Series], index: Index | None = None) -> ItemTable:
    """With the `series` and `replaced` of each item filled in."""
    index = index or Index(series)
    items = []
    for item in table.items:
        replaced: tuple[str, ...] = ()
        if item.replaces:
            replaced = index.series_of([item.replaces], table.keys)
        if replaced and item.labels[1:]:
            # At one depot, a product replaces the other at that depot.
            labels = item.labels
            swaps = ([*labels[:at], item.replaces, *labels[at + 1 :]] for at in range(len(labels)))
            replaced = next(filter(None, (index.series_of(swap, table.keys) for swap in swaps)), replaced)
        items.append(replace(item, series=index.series_of(item.labels, table.keys), replaced=replaced))
    return replace(table, items=items)
