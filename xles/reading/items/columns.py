"""Knows the columns of a table of items by their headings, and reads their cells."""

import datetime as dt
import math
from collections.abc import Sequence

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import listed, quoted
from xles.options import ReadOptions
from xles.periods.calendar import Integers
from xles.periods.fields import Grain
from xles.periods.frequency import DAY
from xles.periods.parsing import OrderError, read_dates
from xles.periods.texts import Flags
from xles.periods.words import word_set, words_of
from xles.reading.contents.grid import Grid, address
from xles.reading.contents.number_forms import is_missing
from xles.reading.contents.numbers import OTHER, NumberBlock
from xles.reading.items.table import HEADINGS
from xles.reading.questions import UndecidedError
from xles.reading.settings import Settings

_SPELLINGS = {
    "on_hand": "onhand stockonhand instock stock currentstock soh inventory",
    "on_order": "onorder stockonorder openorders incoming",
    "lead_time": "leadtime",
    "pack": "pack packsize casepack casesize ordermultiple",
    "minimum": "minimum minimumorder minorder moq",
    "price": "price sellingprice salesprice listprice",
    "cost": "cost costprice purchaseprice standardcost",
    "service": "service servicelevel",
    "replaces": "replaces supersedes",
    "ends": "ends enddate lastdayonsale",
}
_FIELDS = {spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_DAYS = {"d": 1.0, "day": 1.0, "w": 7.0, "wk": 7.0, "week": 7.0, "month": 365.25 / 12}
_FILLERS = word_set("qty quantity unit units per each % eur usd gbp days weeks wks months")
_EPOCH = dt.date(1970, 1, 1)
_LARGEST = 1e15
LONGEST_LEAD_TIME = 1096  # days


def field_headed(heading: str) -> str | None:
    """The field of an `Item` that a column with this heading gives."""
    words = [word for word in words_of(heading) if word not in _FILLERS]
    return _FIELDS.get("".join(words)) or _FIELDS.get("".join(word for word in words if word != "in"))


def complaint(name: str, number: float) -> str:
    """Why the field cannot be this number, or "" if it can."""
    if number < 0:
        return "below 0"
    if name == "service" and (number == 0 or number >= 1):
        return "not between 0 and 100%"
    if name == "lead_time" and number > LONGEST_LEAD_TIME:
        return "more than three years"
    return "too large" if number > _LARGEST else ""


class Columns:
    """Reads the rows of one table. Each cell that cannot be used is told of, and counts as blank."""

    def __init__(self, grid: Grid, rows: Integers, source: str, options: ReadOptions, notes: Notes) -> None:
        self._grid = grid
        self._rows = rows
        self._source = source
        self._options = options
        self._notes = notes

    def read(self, name: str, column: int, heading: str) -> Sequence[object]:
        if name == "replaces":
            texts = self._grid.block(self._rows, [column]).texts()
            return ["" if is_missing(text) else text for text in texts]
        if name == "ends":
            return self._days(column)
        return self._numbers(name, column, heading)

    def _numbers(self, name: str, column: int, heading: str) -> list[float | None]:
        block = self._block(column)
        values = block.values[:, 0]
        codes = block.codes[:, 0]
        self._tell(name, column, codes == OTHER, "not a number", "Taken as blank.")
        if name == "lead_time":
            usual = next(filter(None, map(_days_in, words_of(heading))), 1.0)
            values = values * np.array([_days_in(form.unit) or usual for form in block.forms])[codes]
        if name == "service":
            values = np.where(values >= 50, values / 100, values)
        if name == "on_hand":
            self._tell(name, column, values < 0, "below 0", "Taken as owed to customers, and ordered too.")
        reasons = np.array(
            [complaint(name, abs(one) if name == "on_hand" else one) for one in values.tolist()]
        )
        for reason in sorted(set(reasons.tolist()) - {""}):
            self._tell(name, column, reasons == reason, reason, "Taken as blank.")
        values = np.where(reasons == "", values, np.nan)
        return [None if math.isnan(value) else value for value in values.tolist()]

    def _block(self, column: int) -> NumberBlock:
        block = NumberBlock(self._grid, self._rows, [column])
        try:
            block.settle(np.s_[:, :], Settings.of(self._options).decimal, self._grid.separator == ";")
        except UndecidedError as error:
            taken = error.question.taken
            self._notes.warning(
                f"In {self._source}: {error.question.reason} Taken: {taken.label}.", "{decimal} settles it."
            )
            block.settle(np.s_[:, :], Settings.of(taken.options).decimal, False)
        return block

    def _days(self, column: int) -> list[dt.date | None]:
        cells = self._grid.block(self._rows, [column])
        is_filled = np.array([bool(text) and not is_missing(text) for text in cells.texts()])
        days: list[dt.date | None] = [None] * len(cells)
        if not is_filled.any():
            return days
        try:
            dates = read_dates(cells, day_first=self._options.day_first)
        except OrderError as error:
            raise KindError(
                f"Under Ends in {self._source}, {error}", "Use {day_first} or {month_first}."
            ) from None
        is_day = dates.dated & (dates.grain == Grain.DAY and dates.counter is None)
        self._tell("ends", column, is_filled & ~is_day, "not a day like 2027-01-31", "Taken as blank.")
        for place in np.flatnonzero(is_day).tolist():
            days[place] = _EPOCH + dt.timedelta(days=int(dates.moments[place] // DAY))
        return days

    def _tell(self, name: str, column: int, flags: Flags, fault: str, outcome: str) -> None:
        if len(rows := self._rows[flags].tolist()):
            cells = [f"{address(row, column)} ({quoted(self._grid.text(row, column))})" for row in rows[:6]]
            where = f"cell{'s' if rows[1:] else ''} {listed(cells, len(rows))} of {self._source}"
            self._notes.warning(f"{HEADINGS[name]} is {fault} in {where}. {outcome}")


def _days_in(unit: str) -> float | None:
    return _DAYS.get(unit.casefold().rstrip("s."))
