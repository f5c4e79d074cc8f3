"""What a report remembers of its items, and how that joins next month's table.

Terms are carried on. Stock is kept only to tell whether a later table has been counted afresh.
"""

import datetime as dt
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from xles.core.notes import Notes
from xles.core.phrases import counted
from xles.reading import Reading
from xles.reading.items.columns import complaint
from xles.reading.items.finding import with_items
from xles.reading.items.matching import matched
from xles.reading.items.table import HEADINGS, STOCK, Item, ItemTable
from xles.study.orders.terms import Terms

Typed = dict[str, dict[str, float | None]]
"""Terms by series and field."""

_NUMBERS = [name for name in HEADINGS if name not in ("replaces", "ends")]
_TERMS = [name for name in HEADINGS if name not in STOCK]


@dataclass(frozen=True)
class KeptItems:
    table: ItemTable | None
    shown: Mapping[str, Terms]
    """The yellow cells of Orders as they were written, by series."""

    def to_stored(self) -> dict[str, Any]:
        table = self.table or ItemTable("", [])
        rows = [
            [
                item.labels,
                item.replaces,
                item.ends and item.ends.isoformat(),
                *(getattr(item, name) for name in _NUMBERS),
            ]
            for item in table.items
        ]
        return {
            "source": table.source,
            "keys": table.keys,
            "rows": rows,
            "typed": table.typed,
            "shown": self.shown,
        }

    @classmethod
    def from_stored(cls, stored: Mapping[str, Any]) -> "KeptItems":
        """Raises a LookupError, a TypeError, an AttributeError or a ValueError if it is damaged."""
        items = [_item(*row) for row in stored["rows"]]
        typed = {series: _checked(terms) for series, terms in stored["typed"].items()}
        table = ItemTable(str(stored["source"]), items, keys=tuple(map(str, stored["keys"])), typed=typed)
        shown: dict[str, Any] = {
            series: _checked(Terms(*row)._asdict()) for series, row in stored["shown"].items()
        }
        return cls(table, {series: Terms(**terms) for series, terms in shown.items()})


def all_typed(kept: KeptItems | None, lately: Typed) -> Typed:
    """What was typed into the earlier report, and into those before it."""
    earlier = kept.table.typed if kept and kept.table else {}
    return {series: {**earlier.get(series, {}), **lately.get(series, {})} for series in {**earlier, **lately}}


def with_earlier_terms(
    reading: Reading, kept: KeptItems | None, lately: Typed, has_moved_on: bool
) -> Reading:
    """A new table rules the columns that it has. A typed term stands until the table changes it."""
    typed = all_typed(kept, lately)
    if not (kept and (old := kept.table) and (old.items or typed)):
        return reading
    old = matched(old, reading.series)
    new = reading.items or replace(old, items=[])
    earlier = {item.series or item.name: item for item in old.items}
    pairs = [(item, earlier.pop(item.series or item.name, None)) for item in new.items]
    lacking = [name for name in _TERMS if name not in new.columns]
    items = [_filled(item, before, lacking) for item, before in pairs]
    if len(new.keys) == len(old.keys):
        items += [replace(item, on_hand=None, on_order=None) for item in earlier.values()]
    for item, before in pairs:
        for name in _changed(item, before, new.columns):
            for series in item.series:
                typed.get(series, {}).pop(name, None)
    notes = Notes()
    is_unchanged = has_moved_on and _has_same_stock(pairs)
    if is_unchanged:
        notes.warning(
            f"The stock in {new.source} is the same as in the earlier report, though the data have moved on. "
            "Count it again before you order."
        )
    if not reading.items and any(item.on_hand is not None for item in old.items):
        notes.warning(
            "The items' terms are carried on from the earlier report, but its stock is out of date.",
            "Give today's with {items}, or type it on Orders.",
        )
    if count := sum(map(len, typed.values())):
        notes.detail(f"Carried on: {counted(count, 'term')} typed on Orders.")
    typed = {series: terms for series, terms in typed.items() if terms}
    table = replace(new, items=items, typed=typed, is_stock_unchanged=is_unchanged)
    return with_items(reading, table, notes)


def _filled(item: Item, before: Item | None, names: Sequence[str]) -> Item:
    if before is None:
        return item
    replaced = before.replaced if "replaces" in names else item.replaced
    return replace(item, replaced=replaced, **{name: getattr(before, name) for name in names})


def _changed(item: Item, before: Item | None, columns: Mapping[str, str]) -> Iterator[str]:
    return (name for name in columns if getattr(item, name) not in (None, getattr(before, name, None)))


def _has_same_stock(pairs: Sequence[tuple[Item, Item | None]]) -> bool:
    counts = [(item.on_hand, before.on_hand) for item, before in pairs if before]
    return any(now for now, _ in counts) and all(now == then for now, then in counts)


def _item(labels: Any, replaces: Any, ends: Any, *numbers: Any) -> Item:
    given: dict[str, Any] = _checked(dict(zip(_NUMBERS, numbers, strict=True)))
    last_day = dt.date.fromisoformat(ends) if ends else None
    if not labels:
        raise ValueError("an item with no name")
    return Item(tuple(map(str, labels)), replaces=str(replaces), ends=last_day, **given)


def _checked(numbers: Mapping[str, Any]) -> dict[str, float | None]:
    checked = {name: None if number is None else float(number) for name, number in numbers.items()}
    for name, number in checked.items():
        size = abs(number or 0.0) if name == "on_hand" else number
        if name not in _NUMBERS or (size is not None and (math.isnan(size) or complaint(name, size))):
            raise ValueError("an impossible term")
    return checked
