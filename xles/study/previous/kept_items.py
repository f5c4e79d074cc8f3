"""What a report remembers of its items, and how that joins next month's table.

Terms are carried on. Stock holds while the data end on the same day. After that it serves only to tell
whether a later table has been counted afresh.
"""

import datetime as dt
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from xles.core.notes import Notes
from xles.core.phrases import counted
from xles.reading import Reading, Series
from xles.reading.items.columns import complaint
from xles.reading.items.finding import with_items
from xles.reading.items.matching import loosely, matched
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
    data_end: str
    """The `end_of` the report's data, at which its stock was counted."""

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
            "data_end": self.data_end,
            "is_stock_unchanged": table.is_stock_unchanged,
        }

    @classmethod
    def from_stored(cls, stored: Mapping[str, Any]) -> "KeptItems":
        """Raises a LookupError, a TypeError, an AttributeError or a ValueError if it is damaged."""
        items = [_item(*row) for row in stored["rows"]]
        typed = {series: _checked(terms) for series, terms in stored["typed"].items()}
        table = ItemTable(str(stored["source"]), items, keys=tuple(map(str, stored["keys"])), typed=typed)
        table = replace(table, is_stock_unchanged=bool(stored.get("is_stock_unchanged")))
        shown: dict[str, Any] = {
            series: _checked(Terms(*row)._asdict()) for series, row in stored["shown"].items()
        }
        data_end = str(stored.get("data_end", ""))
        return cls(table, {series: Terms(**terms) for series, terms in shown.items()}, data_end)


def end_of(series: Sequence[Series]) -> str:
    """Differs between two exports if one goes further, even within an unfinished period."""
    ahead = (one.periods.from_position(len(one.values) - one.unfinished) for one in series)
    [label] = max(ahead, key=lambda periods: periods.first).labels(0, 1)
    begun = [one for one in series if one.unfinished]
    elapsed = max((one.elapsed or 0.0 for one in begun), default=0.0)
    so_far = math.fsum(one.values[-1] for one in begun if math.isfinite(one.values[-1]))
    return f"{label} {elapsed:.6f} {so_far:.10g}"


def all_typed(kept: KeptItems | None, lately: Typed) -> Typed:
    """What was typed into the earlier report, and into those before it."""
    earlier = kept.table.typed if kept and kept.table else {}
    return {series: {**earlier.get(series, {}), **lately.get(series, {})} for series in {**earlier, **lately}}


def with_earlier_terms(reading: Reading, kept: KeptItems, lately: Typed) -> Reading:
    """A new table rules the columns that it has. A typed term stands until the table changes it."""
    typed = all_typed(kept, lately)
    if not ((old := kept.table) and (old.items or typed)):
        return reading
    has_moved_on = end_of(reading.series) != kept.data_end
    had_stock = any(terms.on_hand is not None for terms in kept.shown.values()) or any(
        terms.get("on_hand") is not None for terms in typed.values()
    )
    if has_moved_on:
        typed = {series: _without_stock(terms) for series, terms in typed.items()}
    old = matched(old, reading.series)
    new = reading.items or replace(old, items=[])
    earlier = {item.series or item.name: item for item in old.items}
    pairs = [(item, earlier.pop(item.series or item.name, None)) for item in new.items]
    lacking = [name for name in _TERMS if name not in new.columns]
    is_counted = "on_hand" in new.columns
    if not (has_moved_on or is_counted):
        lacking += [name for name in STOCK if name not in new.columns]
    items = [_filled(item, before, lacking) for item, before in pairs]
    if len(new.keys) == len(old.keys):
        items += [
            replace(item, on_hand=None, on_order=None) if has_moved_on else item for item in earlier.values()
        ]
    for item, before in pairs:
        for name in _changed(item, before, new.columns):
            for series in item.series or _series_of_new(item, typed):
                typed.get(series, {}).pop(name, None)
    notes = Notes()
    is_same = _has_same_stock(pairs) if has_moved_on or is_counted else True
    is_unchanged = is_same and (has_moved_on or old.is_stock_unchanged)
    if is_unchanged:
        notes.warning(
            f"The stock in {new.source} is the same as in an earlier report, though the data have moved on. "
            "Count it again before you order."
        )
    if has_moved_on and had_stock and not is_counted:
        notes.warning(
            "The items' terms are carried on from the earlier report, but its stock is out of date.",
            "Give today's with {items}, or type it on Orders.",
        )
    if had_stock and not (has_moved_on or is_counted):
        notes.detail("The data end on the same day as in the earlier report, so its stock is carried on.")
    if count := sum(len(_without_stock(terms)) for terms in typed.values()):
        notes.detail(f"Carried on: {counted(count, 'term')} typed on Orders.")
    typed = {series: terms for series, terms in typed.items() if terms}
    table = replace(new, items=items, typed=typed, is_stock_unchanged=is_unchanged)
    return with_items(reading, table, notes)


def _without_stock(terms: Mapping[str, float | None]) -> dict[str, float | None]:
    return {name: number for name, number in terms.items() if name not in STOCK}


def _series_of_new(item: Item, typed: Typed) -> list[str]:
    """An item that has sold nothing is not in the data. Its series bears its name, and perhaps a measure."""
    name = loosely(item.name)
    return [series for series in typed if name in (loosely(series), loosely(series.rpartition(" / ")[0]))]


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
