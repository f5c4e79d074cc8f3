"""What reading a table of items gives."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

HEADINGS = {
    "on_hand": "On hand",
    "on_order": "On order",
    "lead_time": "Lead time",
    "pack": "Pack",
    "minimum": "Minimum",
    "price": "Price",
    "cost": "Cost",
    "service": "Service",
    "replaces": "Replaces",
    "ends": "Ends",
}
"""For each field of an `Item` that a column gives."""
STOCK = ("on_hand", "on_order")
"""These are true of one day. The other fields are terms, which last."""


@dataclass(frozen=True, slots=True)
class Item:
    """None stands for a blank."""

    labels: tuple[str, ...]
    """What names it: one label, or several such as a product and a depot."""
    row: int | None = None
    """In the table, counted from 0. None where it is known only from an earlier report."""
    on_hand: float | None = None
    on_order: float | None = None
    lead_time: float | None = None
    """In days."""
    pack: float | None = None
    minimum: float | None = None
    price: float | None = None
    cost: float | None = None
    service: float | None = None
    """A share below 1."""
    replaces: str = ""
    ends: dt.date | None = None
    """The last day on sale."""
    series: tuple[str, ...] = ()
    """The names of its series in the data, of every measure."""
    replaced: tuple[str, ...] = ()
    """Likewise of the item that it replaces, which need not be in the table."""

    @property
    def name(self) -> str:
        return " / ".join(self.labels)


@dataclass(frozen=True, eq=False)
class ItemTable:
    source: str
    """As a sentence names it: `the sheet "Items"`."""
    items: Sequence[Item]
    """No two have the same name."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """The column's letter, for each field that the table has."""
    keys: tuple[str, ...] = ()
    """The heading of each label."""
    typed: Mapping[str, Mapping[str, float | None]] = field(default_factory=dict)
    """Terms that were typed on an earlier report's Orders, by series and field. They overrule the items'."""
    is_stock_unchanged: bool = False
    """Since the earlier report, whose data ended sooner."""

    @cached_property
    def of_series(self) -> dict[str, Item]:
        return {name: item for item in self.items for name in item.series}

    def named(self, name: str) -> Item | None:
        return self._by_name.get(name.casefold())

    def place(self, item: Item, column: str = "") -> str:
        """`cell F12 of the sheet "Items"` for the field `column`, or else the item's row."""
        if item.row is None or (column and column not in self.columns):
            return "the earlier report"
        if column:
            return f"cell {self.columns[column]}{item.row + 1} of {self.source}"
        return f"row {item.row + 1} of {self.source}"

    @cached_property
    def _by_name(self) -> dict[str, Item]:
        return {item.name.casefold(): item for item in self.items}
