"""Reads back the two sheets that are the planner's own: Plan and Set aside.

Columns are found by their headings and rows by their names, so both may have been moved. Each reader
takes the cells that it has understood out of the grid, and what is left is checked against the marks.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Set

from xles.books.report.plan.cells import Cells, Computed, Content, Grid, as_typed, heading_row
from xles.study.previous.day_numbers import day_of, forecasts_of
from xles.study.previous.record import WAITING, Aside, Entered, Record
from xles.xlsx.areas import Position, address

PLAN = "Plan"
SET_ASIDE = "Set aside"
SERIES = "Series"
REASON = "Reason"
FORECAST = "Forecast"
YOURS = "Yours"
YOUR_TOTAL = "Your total"
UPLIFT = "Uplift"
FROM = "From"
TO = "To"
SPAN_HEADINGS = (YOUR_TOTAL, UPLIFT, FROM, TO)
ASIDE_HEADINGS = (SERIES, "Period", "What was typed", REASON, "Why it is here", "Where it was")


class PlanCells:
    def __init__(self, cells: Cells, sheet: str, grid: Grid, record: Record) -> None:
        series = record.series
        self.entered: dict[str, Entered] = {}
        self.asides: list[Aside] = []
        self.names: dict[int, str] = {}
        """The series of each row."""
        self.sums: dict[int, str] = {}
        """The name of each row that is a total, or one of the planner's own sums."""
        self.periods: dict[int, str] = {}
        """The period of each column."""
        self._cells = cells
        self._sheet = sheet
        self._grid = grid
        self._series = series
        self._kinds: dict[int, Content] = {}
        self._families = set(record.parents.values())
        self._is_unrecorded = not (record.marks or record.parents)
        self._forecast: list[str] = []
        """The Plan's periods that have a forecast."""
        if top := heading_row(grid, SERIES, YOURS):
            labels = {column: as_typed(label) for column, label in grid.get(top - 1, {}).items()}
            ours = {label for past in series.values() for label in past.periods}
            ours |= set(map(day_of, ours))
            self._kinds = _with_retitled(grid[top], labels)
            self.periods = {
                column: label
                for column, label in labels.items()
                if self._kinds.get(column) == YOURS
                or (self._kinds.get(column) in (FORECAST, PLAN) and label in ours)
            }
            parts = [series[name] for name in record.parents if name in series] or [*series.values()]
            ahead = parts[0].periods if parts else ()
            self._forecast = [label for label in ahead if label in self.periods.values()]
            self._read_rows(top, series.keys() - set(record.absent))

    def _row_names(self, top: int, column: int, listed: Set[str]) -> dict[int, str]:
        """As the record spells them. `listed` are the series that were given a row."""
        spelt = {_plain(name): name for name in (*self._families, *self._series)}
        names = {}
        for row, cells in self._grid.items():
            if row != top and (name := as_typed(cells.get(column))):
                names[row] = name if name in self._series else spelt.get(_plain(name), name)
        unknown = {row: name for row, name in names.items() if row > top and name not in self._series}
        unknown = {row: name for row, name in unknown.items() if not _is_total(self._grid[row])}
        return names | _reworded(unknown, listed - set(names.values()))

    def _read_rows(self, top: int, listed: Set[str]) -> None:
        columns = {kind: column for column, kind in reversed(self._kinds.items())}
        yours = {column for column in self.periods if self._kinds[column] == YOURS}
        for row, name in self._row_names(top, columns[SERIES], listed).items():
            cells = self._grid[row]
            own = sorted(yours & cells.keys())
            has_formula = any(isinstance(cells[column], Computed) for column in own)
            is_total = name not in self._series and _is_total(cells)
            if name in self._families or (is_total and self._is_unrecorded and not has_formula):
                self.sums[row] = name
                self._take_span(row, columns)
            elif is_total or (name not in self._series and has_formula):
                self.sums[row] = name
                continue
            elif row < top:
                continue
            self.names[row] = name
            if reason := _lines(as_typed(cells.pop(columns.get(REASON, 0), None))):
                entered = self.entered.setdefault(name, Entered())
                entered.reason = "; ".join(dict.fromkeys(filter(None, (entered.reason, reason))))
            for column in own:
                self._take((row, column), cells.pop(column))

    def _take_span(self, row: int, columns: Mapping[Content, int]) -> None:
        """Cells that the formulas made no use of stay in the grid, and so are set aside."""
        cells = self._grid[row]
        numbers = {}
        for heading in YOUR_TOTAL, UPLIFT:
            column = columns.get(heading, 0)
            number = self._cells.value(self._sheet, (row, column), cells.get(column))
            if isinstance(number, float) and math.isfinite(number):
                numbers[heading] = number
                if isinstance(content := cells.pop(column), Computed):
                    why = f"A formula under {heading}. Its result, {number:.10g}, is your number"
                    where = f"{self._sheet}!{address((row, column))}"
                    self.asides.append(Aside(self.sums[row], "", content.text, "", why, where))
        if not numbers:
            return
        entered = self.entered.setdefault(self.sums[row], Entered())
        entered.total = numbers.get(YOUR_TOTAL)
        entered.uplift = numbers.get(UPLIFT)
        entered.first = self._take_period(row, columns.get(FROM, 0), 0)
        entered.last = self._take_period(row, columns.get(TO, 0), -1)

    def _take_period(self, row: int, column: int, otherwise: int) -> str:
        cells = self._grid[row]
        typed = as_typed(self._cells.value(self._sheet, (row, column), cells.get(column)))
        for label in self._forecast:
            if label.casefold() == typed.casefold():
                del cells[column]
                return label
        return self._forecast[otherwise] if self._forecast else ""

    def _take(self, position: Position, content: Content) -> None:
        number = self._cells.value(self._sheet, position, content)
        if not (isinstance(number, float) and math.isfinite(number)):
            if as_typed(content).strip():
                self._set_aside(position, as_typed(content), "It is not a number, so the forecast stood")
            return
        numbers = self.entered.setdefault(self.names[position[0]], Entered()).numbers
        if numbers.setdefault(self.periods[position[1]], number) != number:
            self._set_aside(position, number, "The Plan had another number for this series and period")
        elif isinstance(content, Computed):
            self._set_aside(
                position, as_typed(content), f"A formula. Its result, {number:.10g}, is your number"
            )

    def take_overtyped(self, typed: Iterable[Position]) -> list[Position]:
        """A number typed over a forecast or the plan changed the plan too. Returns the other cells."""
        others = []
        for row, column in typed:
            if self.names.get(row) not in self._series or column not in self.periods:
                others.append((row, column))
                continue
            name = self.names[row]
            period = self.periods[column]
            content = self._grid[row][column]
            number = self._cells.value(self._sheet, (row, column), content)
            past = self._series[name]
            own = self.entered.get(name, Entered()).numbers.get(period)
            is_plan = self._kinds[column] == PLAN
            shown = [own] if is_plan and own is not None else forecasts_of(past, period)
            if not isinstance(number, float) or not math.isfinite(number):
                others.append((row, column))
            elif any(math.isclose(number, figure) for figure in shown):
                continue  # Pasted as a value.
            elif own is not None and not is_plan:
                others.append((row, column))
            else:
                self.entered.setdefault(name, Entered()).numbers[period] = number
                why = f"Typed over the {'plan' if is_plan else 'forecast'}, and taken for your number"
                instead = f" in place of {own:.15g}" if own is not None else ""
                self._set_aside((row, column), as_typed(content), why + instead)
        return others

    def _set_aside(self, position: Position, typed: str | float, why: str) -> None:
        name = self.names[position[0]]
        period = self.periods[position[1]]
        self.asides.append(Aside(name, period, typed, "", why, f"{self._sheet}!{address(position)}"))


def _with_retitled(kinds: Mapping[int, Content], labels: Mapping[int, str]) -> dict[int, Content]:
    """Where a period has lost its heading Yours, that is the column of the period beside its forecast."""
    intact = {labels.get(column) for column, kind in kinds.items() if kind == YOURS}
    found = dict(kinds)
    for column, label in labels.items():
        is_beside_forecast = kinds.get(column - 1) == FORECAST and labels.get(column - 1) == label
        if is_beside_forecast and label not in intact and kinds.get(column) != PLAN:
            found[column] = YOURS
    return found


def _reworded(names: Mapping[int, str], missing: Iterable[str]) -> dict[int, str]:
    """The series of rows whose names have had words added, where just one row and one series fit."""
    pairs = [
        (row, series)
        for series in missing
        for row, name in names.items()
        if series.casefold() in name.casefold()
    ]
    uses = Counter(part for pair in pairs for part in pair)
    return {row: series for row, series in pairs if uses[row] == uses[series] == 1}


def _is_total(cells: Mapping[int, Content]) -> bool:
    """A series' own SUMIF looks for a heading, and a total's for a number."""
    formulas = (one.formula for one in cells.values() if isinstance(one, Computed))
    return any(one.startswith("SUMIF(") and FORECAST not in one for one in formulas)


def _lines(text: str) -> str:
    """With one spelling of a line break, as programs differ on whether they keep a carriage return."""
    return text.replace("\r\n", "\n").replace("\r", "\n").strip()


def _plain(name: str) -> str:
    """A name as any program hands it back."""
    return "".join(c for c in name.replace("_x005F", "") if c.isprintable() and not c.isspace())


def take_asides(grid: Grid) -> list[Aside]:
    """The rows that the planner has not deleted."""
    if not (top := heading_row(grid, *ASIDE_HEADINGS)):
        return []
    columns = {heading: column for column, heading in reversed(grid[top].items())}
    asides = []
    for cells in (cells for row, cells in grid.items() if row > top):
        found = [cells.pop(columns[heading], None) for heading in ASIDE_HEADINGS]
        aside = Aside._make(map(as_typed, found))
        if isinstance(found[2], float):
            aside = aside._replace(typed=found[2])
        elif aside.why == WAITING and aside.typed:
            aside = aside._replace(why="It is not a number")
        asides += [aside] * any(aside)
    return asides
