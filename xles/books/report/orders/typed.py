"""Reads back the yellow cells of Orders. Columns are found by their headings, and rows by their names."""

import math

from xles.books.report.plan.cells import Cells, Computed, Grid, as_typed, heading_row
from xles.reading.items.columns import complaint
from xles.reading.items.table import HEADINGS
from xles.study.orders.terms import Terms
from xles.study.previous.kept_items import KeptItems, Typed
from xles.study.previous.record import Aside
from xles.xlsx.areas import Position, address

ORDERS = "Orders"
_SERIES = "Series"


class OrderCells:
    def __init__(self, cells: Cells, grid: Grid, kept: KeptItems | None) -> None:
        self.typed: Typed = {}
        """The counts and terms that differ from those written. None is a cell that was cleared."""
        self.asides: list[Aside] = []
        self.understood: set[Position] = set()
        if not (kept and (top := heading_row(grid, _SERIES))):
            return
        columns = {heading: column for column, heading in reversed(grid[top].items())}
        fields = {name: columns[HEADINGS[name]] for name in Terms._fields if HEADINGS[name] in columns}
        unseen = dict(kept.shown)
        for row, contents in grid.items():
            series = as_typed(contents.get(columns[_SERIES]))
            if row <= top or not (shown := unseen.pop(series, None)):
                continue
            for name, column in fields.items():
                self.understood.add((row, column))
                content = contents.get(column)
                value = cells.value(ORDERS, (row, column), content)
                if _is_same(value, getattr(shown, name)):
                    continue
                why = self._take(series, name, value)
                if isinstance(content, Computed) and not why:
                    why = f"A formula. Its result, {as_typed(value)}, is carried on"
                if why and content is not None:
                    typed = content if isinstance(content, float) else as_typed(content)
                    where = f"{ORDERS}!{address((row, column))}"
                    self.asides.append(Aside(series, "", typed, "", f"{HEADINGS[name]}: {why}", where))

    def _take(self, series: str, name: str, value: float | str | None) -> str:
        """Returns why it is not carried on, if so."""
        if isinstance(value, str):
            return "It is not a number"
        if value is not None and (fault := complaint(name, abs(value) if name == "on_hand" else value)):
            return f"It is {fault}"
        self.typed.setdefault(series, {})[name] = value
        return ""


def _is_same(value: float | str | None, shown: float | None) -> bool:
    if isinstance(value, float) and shown is not None:
        return math.isclose(value, shown, rel_tol=1e-12)
    return value == shown
