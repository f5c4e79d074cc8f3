"""Lists what was typed into a sheet and has no place in the next report, with its series and period."""

from collections import Counter
from collections.abc import Iterator, Sequence

from xles.books.report.plan import marks, typed
from xles.books.report.plan.cells import Cells, Computed, Content, Grid, as_typed, heading_row
from xles.study.previous.record import Aside, Record
from xles.xlsx.areas import Position, address

_MOST_LISTED = 500
"""The typed cells of one sheet that are listed one by one."""


def strays(
    cells: Cells,
    sheet: str,
    grid: Grid,
    positions: Sequence[Position] | None,
    plan: typed.PlanCells | None,
    record: Record,
) -> Iterator[Aside]:
    """`positions` are the typed cells, or None for a sheet that was added."""
    why, is_added = "Typed outside the Plan's yellow cells", positions is None
    if positions is None and (copy := _as_copy(cells, grid, record)):
        original, positions = copy
        why = f"On a copy of the sheet {original}, which is not read"
        yield Aside("", "", sheet, "", f"A copy of the sheet {original}. It stays in the earlier file", sheet)
        if original == typed.PLAN:
            plan = typed.PlanCells(cells, sheet, {row: dict(own) for row, own in grid.items()}, record)
    elif positions is None:
        why = "On a sheet that was added"
        positions = [(row, column) for row, own in grid.items() for column in own]
        yield Aside("", "", sheet, "", "A sheet that was added. It stays in the earlier file", sheet)
    elif sheet.startswith("Working"):
        why = "Typed on a Working sheet. A weight holds for the next report only as an option"

    place = _Places(cells, sheet, grid, plan, record)
    for row, column in sorted(positions)[:_MOST_LISTED]:
        content = grid[row][column]
        is_on_total = plan and row in plan.sums and column in plan.periods and not is_added
        yield place.aside(
            (row, column),
            content if isinstance(content, float) else as_typed(content),
            "Typed on a total's row, outside any yellow cell, so it is not spread" if is_on_total else why,
        )
    if (more := len(positions) - _MOST_LISTED) > 0:
        yield place.aside(None, f"{more:,} more cells", "Too many to list. They stay in the earlier file")
    for position, text in cells.remarks(sheet):
        yield place.aside(position, text, "A comment" if position else "A text box")


class _Places:
    """Tells the series and the period of a sheet's cells."""

    def __init__(
        self, cells: Cells, sheet: str, grid: Grid, plan: typed.PlanCells | None, record: Record
    ) -> None:
        self._cells = cells
        self._sheet = sheet
        self._grid = grid
        self._known = record.series
        self._periods = plan.periods if plan else {}
        self._names = plan.names | plan.sums if plan else {}
        self._dates: dict[int, Content | None] = {}
        # Forecasts and Totals have a row for each series and date, under headings in the first row.
        headings = {heading: column for column, heading in grid.get(1, {}).items()}
        if typed.SERIES in headings and "Date" in headings:
            body = {row: own for row, own in grid.items() if row > 1}
            self._names = {row: as_typed(own.get(headings[typed.SERIES])) for row, own in body.items()}
            self._dates = {row: own.get(headings["Date"]) for row, own in body.items()}

    def aside(self, position: Position | None, text: str | float, why: str) -> Aside:
        if not position:
            return Aside("", "", text, "", why, self._sheet)
        row, column = position
        named = (one for one in self._grid.get(row, {}).values() if one in self._known)
        series = self._names.get(row) or as_typed(next(named, ""))
        period = self._periods.get(column) or self._cells.date_text(self._dates.get(row))
        return Aside(series, period, text, "", why, f"{self._sheet}!{address(position)}")


def _as_copy(cells: Cells, grid: Grid, record: Record) -> tuple[str, list[Position]] | None:
    """The report's sheet of which this one is a copy, and the cells that are the planner's alone."""
    if not grid:
        return None
    top = min(grid)
    size = sum(map(len, grid.values()))
    for name, marked in record.marks.items():
        # The title, or the headings, rule out most sheets quickly.
        if not marked or len(marks.typed_into({top: grid[top]}, marked)) == len(grid[top]):
            continue
        original = cells.grid(name) if name in cells.sheets else {}
        differing = [*_not_on(original, grid, marks.typed_into(grid, marked))]
        is_plan = name == typed.PLAN and heading_row(grid, typed.SERIES, typed.YOURS)
        if is_plan or 2 * len(differing) < size:
            return name, differing
    return None


def _not_on(original: Grid, copy: Grid, positions: Sequence[Position]) -> Iterator[Position]:
    """Those cells of the copy that the original lacks, in the same row or in the one row of that name."""
    uses = Counter(own.get(1) for own in original.values())
    by_name = {own[1]: own for own in original.values() if 1 in own and uses[own[1]] == 1}
    for row, column in positions:
        name = copy[row].get(1, "")
        theirs = by_name.get(name) or original.get(row, {})
        there, here = theirs.get(column), copy[row][column]
        if isinstance(there, Computed) and not isinstance(here, Computed):
            there = there.result  # The copy was pasted as values.
        if theirs.get(1, "") != name or as_typed(there) != as_typed(here):
            yield row, column
