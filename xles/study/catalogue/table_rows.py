"""The item table's prices, replacements and ends, as rows like those that are typed in a report."""

from collections.abc import Iterator

from xles.reading import Reading
from xles.reading.item_rows import ItemRow
from xles.study.catalogue.items import item_of


def table_rows(reading: Reading) -> Iterator[ItemRow]:
    """A row for each cell, with the items spelt as the data spell them."""
    if not (table := reading.items):
        return
    items = {one.name: item_of(one) for one in reading.series}
    for entry in table.items:
        named = [*dict.fromkeys(items[name] for name in entry.series if name in items)]
        replaced = [*dict.fromkeys(items[name] for name in entry.replaced if name in items)]
        if entry.replaces:
            where = table.place(entry, "replaces")
            if len(replaced) == 1 and (len(named) == 1 or entry.labels[1:]):
                yield ItemRow(next(iter(named), entry.name), where, replaces=replaced[0])
            else:
                yield ItemRow(entry.name, where, replaces=entry.replaces)
        for item in named or [entry.name]:
            if entry.price is not None:
                yield ItemRow(item, table.place(entry, "price"), price=float(entry.price))
            if entry.ends:
                yield ItemRow(item, table.place(entry, "ends"), ends=entry.ends.isoformat())
