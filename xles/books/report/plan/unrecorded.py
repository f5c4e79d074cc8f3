"""Makes a record from a report's visible sheets: for format 1, and where the record is lost."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from xles.books.report.forecasts import HEADINGS
from xles.books.report.plan.cells import Cells, Computed, Content, Grid, as_typed, heading_row
from xles.core.errors import KindError
from xles.core.notes import flag
from xles.core.phrases import quoted
from xles.options import Options, ReadOptions
from xles.study.plan import CONFIDENCE
from xles.study.previous.record import Chosen, Past, Record, options_from
from xles.xlsx.areas import Position

_OURS = {
    "Summary",
    "Any series",
    "All series",
    "Series data",
    "Outlook",
    "Forecasts",
    "Totals",
    "Plan",
    "Track record",
    "Changes",
    "Set aside",
    "Evidence",
    "Notes",
}
_TITLES = ("Forecast: ", "Working: ")
_WEIGHTS_ROW = 5
_HISTORY_ROW = 8
_ROUND = 4
"""A typed number has no more decimal places than this."""


class Unrecorded:
    def __init__(self, cells: Cells, name: str) -> None:
        self._cells = cells
        self.grids = grids = {sheet: cells.grid(sheet) for sheet in cells.sheets}
        notes = {as_typed(row.get(1)): as_typed(row.get(2)) for row in grids.get("Notes", {}).values()}
        top = heading_row(grids.get("Forecasts", {}), *HEADINGS)
        if not top or "by xles" not in notes.get("Made", ""):
            raise KindError(
                f"{quoted(name)} is not a report of xles, or has lost its Forecasts or Notes sheet.",
                "Give {previous} a workbook that xles report wrote.",
            )
        self.typed: dict[str, list[Position]] = {
            sheet: []
            for sheet, grid in grids.items()
            if sheet in {*_OURS, "Chart data"} or _title(grid).startswith(_TITLES)
        }
        """For each of the report's own sheets, such typed cells as can be told without marks."""
        step = re.match(r"[\d,]+ ([a-z -]+?)s?,", notes.get("Horizon", ""))
        flags = notes.get("Options given", "")
        options = _options(Options, flags)
        self.record = Record(
            made=notes["Made"][:10],
            step=step[1] if step else "period",
            options=options,
            how=_options(ReadOptions, flags),
            series=self._series(top, options.confidence or CONFIDENCE),
            format=1,
        )
        self._find_strays()

    def _series(self, top: int, confidence: float) -> dict[str, Past]:
        grid = self.grids["Forecasts"]
        typed = self.typed["Forecasts"]
        named = {heading: column for column, heading in reversed(grid[top].items())}
        columns = [named[heading] for heading in HEADINGS]
        rows: dict[str, list[Any]] = defaultdict(list)
        for row, cells in grid.items():
            name, date, *figures = (self._cells.value("Forecasts", (row, c), cells.get(c)) for c in columns)
            is_ours = row > top and bool(name) and date is not None and isinstance(figures[0], float)
            if is_ours:
                numbers = [one if isinstance(one, float) else math.nan for one in figures]
                rows[as_typed(name)].append([row, self._cells.date_text(date), *numbers])
            extra = cells.keys() - columns if is_ours or row == top else cells.keys()
            # Later formats have columns of their own there.
            typed += [(row, column) for column in extra if "Plan" not in self.grids]
        histories = dict(self._histories())
        averages = self._averages(rows)
        series = {}
        for name, own in rows.items():
            if not math.isclose(averages.get(name, mean := sum(one[2] for one in own) / len(own)), mean):
                for one in (one for one in own if _looks_typed(grid[one[0]][columns[2]])):
                    typed.append((one[0], columns[2]))
                    one[2] = math.nan
            last, history = histories.get(" ".join(name.split()), ("", []))
            _, periods, forecast, lower, upper = map(list, zip(*own, strict=True))
            series[name] = Past(last, history, periods, forecast, lower, upper, confidence)
        return series

    def _averages(self, rows: Mapping[str, list[Any]]) -> dict[str, float]:
        """Each series' mean forecast by the Summary, which a number typed on Forecasts does not change."""
        grid = self.grids.get("Summary", {})
        found = dict[str, Any]()
        if "Evidence" in self.grids:
            found = dict.fromkeys(rows, self._cells.value("Summary", (5, 3), grid.get(5, {}).get(3)))
        elif top := heading_row(grid, "Series", "Method"):
            is_total = as_typed(grid[top].get(4)).startswith("Total")
            for row, cells in grid.items():
                name = as_typed(cells.get(1))
                figure = self._cells.value("Summary", (row, 4), cells.get(4))
                if name in rows and isinstance(figure, float):
                    found[name] = figure / len(rows[name]) if is_total else figure
        return {
            name: one for name, one in found.items() if isinstance(one, float) and "Plan" not in self.grids
        }

    def _histories(self) -> Iterator[tuple[str, tuple[str, list[float]]]]:
        """Only the series with a Working sheet have theirs in the report."""
        for grid in self.grids.values():
            if (title := _title(grid)).startswith("Working: "):
                rows = [cells for row, cells in grid.items() if row >= _HISTORY_ROW and 1 in cells]
                values = [value if isinstance(value := cells.get(2), float) else math.nan for cells in rows]
                yield title.removeprefix("Working: "), (as_typed(rows[-1][1]) if rows else "", values)

    def _find_strays(self) -> None:
        """Changed weights, and cells to the right of a list or a page."""
        for sheet, typed in self.typed.items():
            grid = self.grids[sheet]
            if _title(grid).startswith("Working: "):
                first = {
                    as_typed(label).removesuffix(", fitted"): cells.get(column + 1)
                    for cells in grid.values()
                    for column, label in cells.items()
                    if isinstance(label, str)
                }
                for column, weight in grid.get(_WEIGHTS_ROW, {}).items():
                    was = first.get(as_typed(grid.get(_WEIGHTS_ROW - 1, {}).get(column)))
                    if isinstance(weight, float) and not (
                        isinstance(was, float) and math.isclose(was, weight)
                    ):
                        typed.append((_WEIGHTS_ROW, column))
            elif sheet not in ("Forecasts", "Chart data") and "Plan" not in self.grids:
                top = heading_row(grid, "Series", "Warnings")
                ends = (
                    [column for column, heading in grid[top].items() if heading == "Warnings"] if top else []
                )
                last = 2 if sheet == "Notes" else max(ends, default=13)
                typed += [(row, column) for row, cells in grid.items() for column in cells if column > last]


def _title(grid: Grid) -> str:
    return as_typed(grid.get(1, {}).get(1))


def _looks_typed(content: Content) -> bool:
    if isinstance(content, Computed):
        return not re.fullmatch(r"'?Working.*![$A-Z\d]+", content.formula)
    return isinstance(content, float) and round(content, _ROUND) == content


def _options(kind: type[Chosen], flags: str) -> Chosen:
    """From the Notes' list of flags, in which a value may hold spaces and has no quotes."""
    names = {flag(name): name for name in (*Options.declared(), *ReadOptions.declared(), "month_first")}
    _, *parts = re.split(rf"(?:^| )({'|'.join(names)})(?= |$)", flags)
    given: dict[str, list[str]] = defaultdict(list)
    for spelt, value in zip(parts[::2], parts[1::2], strict=True):
        given[names[spelt]].append(value.strip())
    values: dict[str, Any] = {"day_first": False} if "month_first" in given else {}
    for name, each in given.items():
        value = (each[0] or True) if len(each) == 1 else each
        with suppress(ValueError, TypeError):
            # A file of holidays is not opened on a report's word, and its dates are not in the Notes.
            if name != "holidays" or re.fullmatch(r"[A-Za-z]{2,3}(-\w+)?", each[0]):
                options_from(kind, {name: value})
                values[name] = value
    return options_from(kind, values)
