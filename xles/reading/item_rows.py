"""What a planner says of an item's price, life and past, before it is checked against the data."""

from typing import NamedTuple


class ItemRow(NamedTuple):
    """Each field is as it was typed, or "" for an empty cell. A date is in ISO form."""

    item: str
    where: str = ""
    price: str | float = ""
    replaces: str = ""
    ends: str = ""
    like: str = ""
    level: str | float = ""
    period: str = ""
    corrected: str | float = ""
    reason: str = ""

    @property
    def is_empty(self) -> bool:
        return self == ItemRow(self.item, self.where)
