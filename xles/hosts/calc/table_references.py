"""Turns a reference such as `Sales[Units]` or `Sales[[#This Row],[Jan]:[Mar]]` into cells."""

import re

from xles.xlsx.areas import Area
from xles.xlsx.cell import decode_text
from xles.xlsx.package import Table

_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]")


def table_area(table: Table, selector: str, row: int) -> Area | None:
    """The cells that `selector`, the part in brackets, picks for a formula in `row`, if any."""
    inner = selector[1:-1].strip()
    items = _ITEM.findall(inner) or ([inner.removeprefix("@")] if inner.removeprefix("@") else [])
    parts = [item.casefold() for item in items if item.startswith("#")]
    if inner.startswith("@"):
        parts.append("#this row")
    names = [_key(re.sub("'(.)", r"\1", item)) for item in items if not item.startswith("#")]

    top, left, bottom, right = table.area
    first, last = top + table.has_header, bottom - table.has_totals
    rows_of = {
        "#all": (top, bottom),
        "#data": (first, last),
        "#headers": (top,) if table.has_header else (),
        "#totals": (bottom,) if table.has_totals else (),
        "#this row": (row,) if first <= row <= last else (),
    }
    column_of = {_key(name): column for column, name in enumerate(table.columns, left)}
    rows = [number for part in parts or ["#data"] for number in rows_of.get(part, ())]
    if not rows or not column_of.keys() >= set(names):
        return None
    columns = [column_of[name] for name in names] or [left, right]
    return Area(min(rows), min(columns), max(rows), max(columns))


def _key(heading: str) -> str:
    """Excel saves a heading's line break as LF in its table, and as CR LF in a formula."""
    return re.sub("\r\n?", "\n", decode_text(heading)).casefold()
