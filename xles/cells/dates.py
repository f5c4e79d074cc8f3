"""Reads a range of dates, and writes periods back as Excel's serial numbers."""

from dataclasses import dataclass

import numpy as np

from xles.cells.ranges import Column, as_rows, describe, plain, read_block
from xles.cells.values import ERROR_NUMBERS, NA, Cell, Cells, Rows, Spoiled
from xles.core.errors import KindError, NumberError, XlesError
from xles.periods import calendar
from xles.periods.calendar import Counter, Integers
from xles.periods.fields import SERIAL_OF_1970, Grain
from xles.periods.frequency import DAY, Frequency
from xles.periods.parsing import OrderError, read_dates
from xles.periods.placing import Dates, counted
from xles.periods.regular import Floats, fill_gaps, oldest_first, spread
from xles.periods.schedule import RECORDS, Schedule, check_no_stray, make_schedule
from xles.periods.texts import Texts, distinct, spell

_SERIALS = (10_000, 100_000)  # 1927 to 2173; smaller numbers are years or counts, larger ones codes
_FIRST_TRUE_SERIAL = 61  # before March 1900 Excel's days are off by one, or do not exist


@dataclass(frozen=True)
class DateRange:
    dates: Dates
    """An entry for each cell after the heading, up to the last that is filled."""
    has_heading: bool
    across: bool


def read_date_range(cells: Cells, name: str = "dates") -> DateRange:
    rows = as_rows(cells)
    if len(rows) > 1 and len(rows[0]) > 1:
        raise KindError(f"{name} is a block of cells. Give one column or one row.")
    line = [cell for row in rows for cell in row]
    found = [cell if type(cell) is float else _plain(cell) for cell in line]
    while found and found[-1] is None:
        found.pop()
    first = found[0] if found else None
    has_heading = isinstance(first, str) and first not in ERROR_NUMBERS and not _read(found[:9]).dated[0]
    found = found[has_heading:]
    if not found:
        raise KindError(f"There are no dates in {name}. Point it at the column of dates.")
    dates = _read(found)
    for position in np.flatnonzero(~dates.dated).tolist():
        if (cell := found[position]) is not None:
            shown = f"the number {cell:g}" if isinstance(cell, float) else describe(cell)
            raise KindError(
                f"Value {position + 1} of {name} is {shown}, not a date like the others. "
                "Correct it, or leave its row out of the range."
            )
    return DateRange(dates, has_heading, len(rows) == 1 and len(line) > 1)


def regular_series(
    given: DateRange, values: Cells, combine: str, gaps: str | None, frequency: Frequency | None
) -> Rows:
    """A column of periods, and beside it a column for each column of values."""
    dates, columns = given.dates, _aligned(given, values)
    valued = np.zeros(len(dates.dated), bool)
    for column in columns:
        valued[: len(column.values)] |= ~np.isnan(column.values)
    if (bare := np.flatnonzero(valued & ~dates.dated)).size:
        raise KindError(f"Value {bare[0] + 1} of values has no date. Give it one, or leave its row out.")
    if not valued.any():
        raise columns[0].error or NumberError("There are no numbers in values. Point it at the history.")
    times = distinct(dates.moments[dates.dated])
    if gaps is None:
        check_no_stray(times, dates, 'Correct it, or give "keep" as gaps if it is right.')
    schedule = make_schedule(times, dates, frequency, len(times) < (1 - RECORDS) * dates.dated.sum())
    rows = np.flatnonzero(valued)
    rows = rows[oldest_first(dates.moments[rows])]
    positions = schedule.positions(dates.moments[rows])
    first, length = int(positions[0]), int(positions[-1] - positions[0]) + 1
    results = []
    for column in columns:
        own = np.append(column.values, np.full(len(valued) - len(column.values), np.nan))[rows]
        known = ~np.isnan(own)
        series = spread(positions[known] - first, own[known], combine, length)
        results.append(_as_cells(fill_gaps(series, gaps or "keep"), column.error))
    periods = _period_cells(schedule, times, first, first + length)
    return [list(row) for row in zip(periods, *results, strict=True)]


def future_periods(given: DateRange, h: int) -> Rows:
    dates = given.dates
    times = distinct(dates.moments[dates.dated])
    if len(times) < 2 and dates.grain in (Grain.DAY, Grain.NONE):
        raise NumberError("One date shows no step. Give at least two different dates.")
    check_no_stray(times, dates, "Correct it, or leave it out of the range.")
    schedule = make_schedule(times, dates, None, records=False)
    if schedule.gathered:
        raise NumberError(
            "The dates keep no regular step. Gather them with TIMESERIES, and give its first column."
        )
    after = int(schedule.positions(times[-1:])[0]) + 1
    cells = _period_cells(schedule, times, after, after + h)
    return [cells] if given.across else [[cell] for cell in cells]


def _plain(cell: Cells) -> Cells:
    """As in any range, but that #N/A is a blank, and text such as 01.2024 is kept as it is written."""
    found = plain(cell)
    if isinstance(cell, str) and isinstance(found, float) and (found % 1 or cell.strip()[0] == "0"):
        return cell
    return None if isinstance(found, str) and found == NA else found


def _read(cells: list[Cells]) -> Dates:
    if set(map(type, cells)) <= {float, type(None)}:
        numbers = np.array(cells, float)
        dated = np.isfinite(numbers)
        known, moments = numbers[dated], np.zeros(len(cells), np.int64)
        if len(known) and known.max() < _SERIALS[1] and known.max() >= _SERIALS[0]:
            dated &= numbers >= _FIRST_TRUE_SERIAL
            moments[dated] = np.round((numbers[dated] - SERIAL_OF_1970) * DAY)
            return Dates(moments, dated, Grain.DAY)
        if len(known) and np.abs(known).max() < _SERIALS[0] and not (known % 1).any():
            moments[dated] = counted(known.astype(np.int64)).moments
            return Dates(moments, dated, counter=Counter())
    try:
        return read_dates(Texts.of(map(spell, cells)))
    except OrderError as error:
        raise KindError(f"{error} Turn the text into real dates, for example with DATE.") from None


def _aligned(given: DateRange, values: Cells) -> list[Column]:
    """The columns of values, each starting beside the first date."""
    rows = as_rows(values)
    size = len(given.dates.dated)
    if given.across and len(rows) > 1 and len(rows[0]) >= size + given.has_heading:
        rows = list(zip(*rows, strict=True))
    block, columns = read_block(rows, "values"), []
    for column in block.columns:
        numbers = column.values
        if given.has_heading and not column.heading and len(numbers):
            if not np.isnan(numbers[0]):
                raise KindError(
                    "dates begins with text that is no date, beside a number. Start both in one row."
                )
            numbers = numbers[1:]
        elif column.heading and not given.has_heading and not column.error:
            if given.dates.dated[0]:
                raise KindError(
                    f"Value 1 of values is {describe(column.heading)}, beside a date. Start both in one row."
                )
            numbers = np.append(np.nan, numbers)
        if len(numbers) > size or (block.cells < size + given.has_heading and not column.error):
            count = max(len(numbers), min(block.cells - given.has_heading, size - 1))
            raise KindError(f"There are {size:,} dates and {count:,} values. Give ranges of the same size.")
        if np.isinf(numbers).any():
            raise NumberError("A number in values is too large. Scale the values down.")
        columns.append(Column(column.heading, numbers, column.error))
    return columns


def _as_cells(series: Floats, error: XlesError | None) -> list[Cell]:
    if error:
        return [Spoiled.by(error)] * len(series)
    return [number if number == number else NA for number in series.tolist()]


def _period_cells(schedule: Schedule, times: Integers, start: int, stop: int) -> list[Cell]:
    """Serial numbers; counts; or text for fiscal periods and for dates that Excel lacks."""
    periods = schedule.periods
    if isinstance(periods, Counter):
        labels = periods.labels(start, stop)
        return [float(label) for label in labels] if periods.pattern == "{year}" else [*labels]
    periods.dates(stop - 1, stop)  # refuses dates beyond Excel's last
    moments = periods.moments(start, stop)
    if periods.frequency.unit != "second" and not schedule.gathered and not np.ptp(times % DAY):
        moments += times[0] % DAY  # readings taken at nine each day go on at nine
    serials: list[Cell] = (moments / DAY + SERIAL_OF_1970).tolist()
    early = int(np.count_nonzero(moments < (_FIRST_TRUE_SERIAL - SERIAL_OF_1970) * DAY))
    return [*map(calendar.describe, moments[:early]), *serials[early:]]
