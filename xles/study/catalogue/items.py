"""A file's series as items, each with a series for each of its measures."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xles.periods.frequency import DAY
from xles.periods.words import word_set, words_of
from xles.reading import Series

_JOINER = " / "
_UNITS = word_set(
    "units quantity qty pieces pcs cases menge absatz stuck quantite cantidad unidades quantidade aantal "
    "количество 数量"
)
_ITEM_HEADINGS = word_set("sku item product article artikel articulo produkt part material ean upc gtin")
_PLAIN_YEAR = 12


def counts_units(series: Series) -> bool:
    return series.adds_up and not _UNITS.isdisjoint(words_of(series.measure))


def has_item_key(series: Series) -> bool:
    return any(not _ITEM_HEADINGS.isdisjoint(words_of(heading)) for heading, _ in series.keys)


def periods_a_year(series: Series) -> int:
    frequency = series.frequency
    return max(round(365.25 * DAY / frequency.seconds), 1) if frequency else _PLAIN_YEAR


def item_of(series: Series) -> str:
    """Its name without its measure."""
    parts = series.name.split(_JOINER)
    if series.measure in parts and len(parts) > 1:
        del parts[len(parts) - 1 - parts[::-1].index(series.measure)]
    return _JOINER.join(parts)


def _plain(name: str) -> str:
    return " ".join(name.casefold().split())


class Items:
    def __init__(self, series: Sequence[Series]) -> None:
        self.series: dict[str, dict[str, Series]] = {}
        """By item, and then by measure, with its units first. An item's only series is under ""."""
        self._by_name: dict[str, list[str]] = defaultdict(list)
        self._by_label: dict[str, list[str]] = defaultdict(list)
        for one in sorted(series, key=lambda one: not counts_units(one)):
            if not one.is_total:
                item = item_of(one)
                self._add(item, "" if item == one.name else one.measure, one)

    def _add(self, item: str, measure: str, series: Series) -> None:
        if item not in self.series:
            self.series[item] = {}
            self._by_name[_plain(item)].append(item)
            for label in {*map(_plain, item.split(_JOINER))}:
                self._by_label[label].append(item)
        self.series[item][measure] = series

    def lead(self, item: str) -> Series:
        return next(iter(self.series[item].values()))

    def named(self, word: str) -> list[str]:
        """The item of this name, or else each one with this label, as a product has in every region."""
        if word in self.series:
            return [word]
        plain = _plain(word)
        return self._by_name.get(plain) or self._by_label.get(plain) or []

    def pairs(self, word: str, other_word: str) -> list[tuple[str, str]]:
        """Each item that `other_word` names, after its counterpart under `word`, which may not exist yet."""
        pairs = []
        for other in self.named(other_word):
            parts = [other] if _plain(other) == _plain(other_word) else other.split(_JOINER)
            item = _JOINER.join(word if _plain(part) == _plain(other_word) else part for part in parts)
            if item not in self.series:
                item = next(iter(self._by_name.get(_plain(item), ())), item)
            pairs.append((item, other))
        return pairs

    def add_new(self, item: str, model: str) -> None:
        """An item that has sold nothing yet, with the measures and the groups of `model`."""
        labels = dict(zip(model.split(_JOINER), item.split(_JOINER), strict=False)) | {model: item}
        for measure, series in list(self.series[model].items()):
            count = min(1 + series.unfinished, len(series.values))
            new = replace(
                series,
                name=_JOINER.join([item, measure]) if measure else item,
                values=np.zeros(count),
                periods=series.periods.from_position(len(series.values) - count),
                keys=tuple((heading, labels.get(label, label)) for heading, label in series.keys),
                drivers={},
                finer=None,
            )
            self._add(item, measure, new)
