"""Reads a user's own list of holidays: a column of dates, with or without their names."""

from pathlib import Path

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import quoted
from xles.options import ReadOptions
from xles.periods.calendar import Integers
from xles.periods.fields import Grain
from xles.periods.frequency import DAY
from xles.periods.parsing import OrderError, read_dates
from xles.periods.texts import distinct
from xles.periods.words import is_weekday, unit_headed
from xles.reading.contents.cell_types import Kind, kinds_of
from xles.reading.contents.grid import Grid, address
from xles.reading.formats.opening import bytes_of, open_source

_UNNAMED = "Holiday"
_COLUMNS = 20


def read_holidays(source: str | Path | bytes, day_first: bool | None = None) -> dict[str, Integers]:
    """The days of each holiday, counted from 1970. `source` is a file or its contents."""
    data = source if isinstance(source, bytes) else bytes_of(Path(source))
    name = "holidays" if isinstance(source, bytes) else Path(source).name
    opened = open_source(data, name, ReadOptions(), Notes())
    for sheet in opened.visible:
        if holidays := _listed(opened.grid(sheet), day_first):
            return holidays
    raise KindError("The file of holidays holds no dates. List them in a column, like 2024-12-25.")


def _listed(grid: Grid, day_first: bool | None) -> dict[str, Integers]:
    rows = np.arange(grid.height)
    columns = [grid.block(rows, [column]) for column in range(min(grid.width, _COLUMNS))]
    kinds = [kinds_of(cells, foreign=True) for cells in columns]
    headed = [bool(len(cells)) and unit_headed(cells.text(0)) == "date" for cells in columns]
    dating = [
        (column_kinds == Kind.DATE) | ((column_kinds == Kind.NUMBER) & is_headed)
        for column_kinds, is_headed in zip(kinds, headed, strict=True)
    ]
    if not any(flags.any() for flags in dating):
        return {}
    column = int(np.argmax([flags.sum() for flags in dating]))
    try:
        dates = read_dates(columns[column], day_first=day_first)
    except OrderError as error:
        raise KindError(f"Among the holidays, {error}", "Use {day_first} or {month_first}.") from None
    below = rows >= np.argmax(dating[column])
    good = dates.dated & (dates.grain == Grain.DAY and dates.counter is None)
    for row in rows[below & ~good & (kinds[column] > Kind.MISSING)].tolist():
        if any(map(str.isdigit, text := grid.text(row, column))):
            raise KindError(
                f"Cell {address(row, column)} of the holidays holds {quoted(text)}, which is not a day. "
                "Write it like 2024-12-25."
            )
    worded = [
        cells[good].texts()
        for cells, column_kinds in zip(columns, kinds, strict=True)
        if (column_kinds[good] == Kind.TEXT).any()
    ]
    named = [texts for texts in worded if not all(is_weekday(text.lower(), False) for text in texts)]
    labels = max(named, key=lambda texts: len(set(texts)), default=[""] * int(good.sum()))
    days: dict[str, list[int]] = {}
    for label, moment in zip(labels, dates.moments[good].tolist(), strict=True):
        days.setdefault(label or _UNNAMED, []).append(moment // DAY)
    return {label: distinct(np.array(column_kinds, np.int64)) for label, column_kinds in days.items()}
