"""Reads the arguments that are known in advance: dates, drivers and holidays."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from hashlib import blake2b

import numpy as np

from xles.cells.dates import DateRange, read_date_range
from xles.cells.ranges import Block, Column, as_rows, describe, plain, read_block
from xles.cells.values import ERROR_NUMBERS, Cells
from xles.core.calendar.exogenous import DAY, Exogenous, Stamps
from xles.core.errors import KindError, NumberError
from xles.core.model import Array
from xles.core.phrases import counted, quoted
from xles.periods.calendar import Calendar
from xles.periods.holiday_regions import about_closures, about_regions
from xles.periods.holidays import holiday_days
from xles.periods.schedule import make_schedule

_REGULAR = "Make the series regular with TIMESERIES, and give its two columns."
_TRUTHS = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}


@dataclass(frozen=True, eq=False)
class Context:
    """What all the series of a range share."""

    times: Stamps | None = None
    season: int | None = None
    """What periods with no calendar, such as fiscal months, suggest."""
    holidays: Mapping[str, Stamps] = field(default_factory=dict)
    drivers: Mapping[str, Array] = field(default_factory=dict)
    holiday_code: str = ""
    """Of the country or region that the holidays came from."""

    def known(self, values: Array, ahead: int) -> Exogenous:
        return Exogenous(self.times, self.holidays, self.drivers).between(0, len(values) + ahead)

    def advice(self, values: Array) -> list[str]:
        """On a region whose holidays would be more exact."""
        code = self.holiday_code
        sentence = code and (about_closures(code, values, self.times) or about_regions(code))
        return [sentence] if sentence else []

    def fingerprint(self) -> Hashable:
        named = (
            ("", np.array(0) if self.times is None else self.times),
            *self.holidays.items(),
            *self.drivers.items(),
        )
        return (
            self.season,
            len(self.holidays),
            *((name, blake2b(own.tobytes()).digest()) for name, own in named),
        )


def read_context(block: Block, ahead: int, dates: Cells, drivers: Cells, holidays: Cells) -> Context:
    """For the series of `block`, and so many periods beyond the longest."""
    count = max(len(column.values) for column in block.columns)
    times, season = _times(block, dates, count, ahead) if _given(dates) else (None, None)
    return Context(
        times,
        season,
        _holidays(holidays, times) if _given(holidays) else {},
        _drivers(block, drivers, count, ahead) if _given(drivers) else {},
        _holiday_code(holidays),
    )


def _given(cells: Cells) -> bool:
    return any(plain(cell) is not None for row in as_rows(cells) for cell in row)


def _times(block: Block, cells: Cells, count: int, ahead: int) -> tuple[Stamps | None, int | None]:
    given = read_date_range(cells)
    lead = _lead(block, given, sum(map(len, as_rows(cells))))
    dates = given.dates
    moments, dated = dates.moments[max(-lead, 0) :], dates.dated[max(-lead, 0) :]
    if dates.summer_time is not None:
        moments = moments - dates.summer_time[max(-lead, 0) :]
    if len(moments) < count - max(lead, 0):
        raise KindError(f"There are {len(moments):,} dates for {count:,} values. Give one beside each value.")
    if not dated.all():
        raise KindError(f"Value {dated.argmin() + 1} of dates is blank. Give each value its date.")
    if (back := np.diff(moments) <= 0).any():
        raise NumberError(f"Value {back.argmax() + 2} of dates is not after the one before it. {_REGULAR}")
    schedule = make_schedule(moments, dates, None, records=False)
    positions = schedule.positions(moments)
    if schedule.gathered:
        raise NumberError(f"The dates keep no regular step. {_REGULAR}")
    if (uneven := np.diff(positions) != 1).any():
        raise NumberError(f"A period is missing before value {uneven.argmax() + 2} of dates. {_REGULAR}")
    if not isinstance(periods := schedule.periods, Calendar):
        return None, periods.frequency.season if periods.frequency else None
    first = int(positions[0]) - max(lead, 0)
    times = periods.moments(first, first + count + ahead)
    if dates.summer_time is not None:
        times = _by_local_clock(times, moments, dates.summer_time[max(-lead, 0) :])
    return times, None


def _by_local_clock(times: Stamps, moments: Stamps, summer_time: Stamps) -> Stamps:
    """From winter time, in which the `moments` of the dates are given too. The times ahead keep the last
    offset, and the first pass through a repeated hour takes the time at which the second begins."""
    latest = np.maximum(np.searchsorted(moments, times, side="right") - 1, 0)
    local = times + summer_time[latest]
    return np.minimum.accumulate(local[::-1])[::-1]


def _lead(block: Block, given: DateRange, cells: int) -> int:
    """How many periods the values begin before the dates do, where only one of the two has a heading."""
    headed = any(column.heading for column in block.columns)
    if headed and not given.has_heading and not given.dates.dated[0]:
        return -1
    if cells != block.cells or headed == given.has_heading:
        return 0
    if headed or not all(np.isnan(column.values[:1]).all() for column in block.columns):
        raise KindError("Only one of values and dates begins with a heading. Start both in the same row.")
    return 1


def _drivers(block: Block, cells: Cells, count: int, ahead: int) -> dict[str, Array]:
    rows = as_rows(cells)
    lines = rows if len(rows) == 1 or (block.across and len(rows[0]) > len(rows)) else zip(*rows, strict=True)
    columns = [_driver(number, line) for number, line in enumerate(lines, 1)]
    headed = any(column.heading for column in columns)
    length = max(len(rows), len(rows[0])) - headed
    found: dict[str, Array] = {}
    for number, column in enumerate(columns, 1):
        name = column.heading or f"Driver {number}"
        given = column.values[headed and not column.heading :][: count + ahead]
        if not len(given) and not column.heading:
            continue
        values = np.append(given, np.full(count + ahead - len(given), np.nan))
        # A flag may be written as 1s and blanks.
        blanks_are_0 = length >= len(values) and (given[~np.isnan(given)] == 1).all()
        if ahead and (len(given) <= count or (len(given) < len(values) and not blanks_are_0)):
            raise NumberError(
                f"The driver {quoted(name)} has values for {max(len(given) - count, 0):,} of the "
                f"{counted(ahead, 'period')} ahead. Fill it in for them all, and include them in drivers."
            )
        found[f"{name} ({number})" if name in found else name] = values
    return found


def _driver(number: int, line: Sequence[Cells]) -> Column:
    cells = [
        [_TRUTHS.get(str(cell).lower(), cell) if isinstance(cell, str | bool) else cell] for cell in line
    ]
    top = plain(cells[0][0])
    is_named = isinstance(top, str) and top not in ERROR_NUMBERS
    name = f"the driver {quoted(str(top))}" if is_named else f"driver {number}"
    [column] = read_block(cells, name).columns
    if column.error:
        raise column.error
    return column


def _holiday_code(cells: Cells) -> str:
    rows = [row for row in as_rows(cells) if _given([row])]
    code = plain(rows[0][0]) if rows and len(rows) == len(rows[0]) == 1 else None
    return code if isinstance(code, str) and code[0].isalpha() and not code[-4:].isdecimal() else ""


def _holidays(cells: Cells, times: Stamps | None) -> dict[str, Stamps]:
    if times is None:
        raise KindError("holidays needs dates on the calendar. Give the date beside each value as dates.")
    if code := _holiday_code(cells):
        return holiday_days(code, int(times[0]) // DAY, int(times[-1]) // DAY)
    rows = [row for row in as_rows(cells) if _given([row])]
    numbers = all(isinstance(plain(cell), float | None) for cell in rows[0])
    if len(rows[0]) > 2 or (len(rows) == 1 and numbers):
        rows = [row for row in zip(*rows, strict=True) if _given([row])]
    if len(rows[0]) > 2:
        raise KindError("holidays is a block of cells. Give a column of dates, with their names beside them.")
    if len(rows[0]) == 2 and not isinstance(plain(rows[-1][1]), str | None):
        rows = [row[::-1] for row in rows]
    given = read_date_range([[row[0]] for row in rows], "holidays")
    if given.dates.counter:
        raise KindError('holidays holds no dates. Give a range of dates, or a country code such as "US".')
    days: dict[str, list[int]] = {}
    for row, moment, dated in zip(
        rows[given.has_heading :], given.dates.moments, given.dates.dated, strict=False
    ):
        name = plain(row[1]) if len(row) > 1 else None
        if name in ERROR_NUMBERS:
            raise KindError(f"A name in holidays is {describe(name)}. Correct it, or leave it blank.")
        if not dated:
            raise KindError(
                f"The holiday {quoted(str(name))} has no date. Give it one, or leave its row out."
            )
        days.setdefault(str(name or "Holiday"), []).append(moment // DAY)
    return {name: np.unique(own) for name, own in days.items()}
