"""Completes the periods of a table from what stands above it, or from the name of its sheet."""

import re

import numpy as np

from xles.core.notes import Notes
from xles.periods.calendar import describe, first_days, months_of
from xles.periods.fields import Grain
from xles.periods.frequency import DAY
from xles.periods.placing import Dates
from xles.periods.texts import Texts, distinct
from xles.periods.words import is_fiscal, month_named, words_of
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.numbers import read_numbers
from xles.reading.contents.vocabulary import YEAR_IN_TEXT
from xles.reading.roles.period_parts import Line
from xles.reading.roles.time_axis import read_lines
from xles.reading.tables.boundaries import Table

_DAY = re.compile(r"(?<!\d)(20\d\d)-?(0[1-9]|1[0-2])-?([0-3]\d)(?!\d)")
_QUARTER = re.compile(r"\b(?:q|qtr|quarter)[ ._]*([1-4])\b", re.IGNORECASE)
_ABOVE = 6  # rows


def dated_by_the_title(lines: list[Line], table: Table, notes: Notes) -> Dates | None:
    """Web analytics number the periods from 0, under the first and the last day.

    The count must end on the last day, or in its month.
    """
    if len(lines) != 1 or lines[0].role == "date" or not table.header:
        return None
    above = " ".join(" ".join(table.grid.row(row)) for row in range(table.header[-1])[-_ABOVE:])
    try:
        days = ["-".join(parts) for parts in _DAY.findall(above)[-2:]]
        first, last = np.array(days, "M8[s]").astype(np.int64)
    except ValueError:
        return None
    numbers = read_numbers(lines[0].texts)[0]
    dated = ~np.isnan(numbers)
    if not np.array_equal(numbers[dated], np.arange(dated.sum())) or dated.sum() < 3:
        return None
    counts = np.nan_to_num(numbers).astype(np.int64)
    months = months_of(np.array([first, last]))
    if counts.max() == (last - first) // DAY:
        dates = Dates(first + counts * DAY, dated, Grain.DAY)
    elif counts.max() == months[1] - months[0]:
        dates = Dates(first_days(months[0] + counts) * DAY, dated, Grain.MONTH)
    else:
        return None
    notes.guess(f"The periods are counted from {describe(first)}, which stands above the table.")
    return dates


def with_title_period(lines: list[Line], table: Table, notes: Notes) -> list[Line]:
    """The lines, after the year or the month that they lack."""
    if len(lines) == 1 and lines[0].role in ("day", "count") and lines[0].unit in (None, "day", "date"):
        return _with_title_month(lines[0], table, notes)
    return _with_title_year(lines, table, notes)


def _with_title_month(days: Line, table: Table, notes: Notes) -> list[Line]:
    """A sheet for each month numbers its days, and has the month in its name or its title."""
    words = " ".join(
        [table.grid.name.replace("_", " "), *(text for row in table.titles for text in table.grid.row(row))]
    )
    months = {month for word in words_of(words) if len(word) > 2 and (month := month_named(word, True))}
    years = set(YEAR_IN_TEXT.findall(words))
    if days.grain != Grain.NONE or not 20 <= days.size <= 31 or len(months) != 1 or len(years) != 1:
        return [days]
    stamp = f"{years.pop()}-{months.pop():02}"
    cells = Texts.of([stamp])[np.zeros(len(days.texts), np.int64)]
    notes.guess(f"The month {stamp} is taken from the title or the sheet's name.")
    return [Line("", cells, cells[:1], np.array([Kind.DATE], np.int8), days.column, role="date"), days]


def _with_title_year(lines: list[Line], table: Table, notes: Notes) -> list[Line]:
    """One calendar year of months or quarters takes the one year that its title, headings or sheet name."""
    if len(lines) != 1 or lines[0].role not in ("month", "quarter", "week", "half"):
        return lines
    words = " ".join(text for row in table.titles[-1:] + table.header for text in table.grid.row(row))
    if not YEAR_IN_TEXT.search(words):
        words += " " + table.grid.name.replace("_", " ")
    if not YEAR_IN_TEXT.search(words):
        words += " " + " ".join(text for row in table.titles for text in table.grid.row(row))
    years = set(YEAR_IN_TEXT.findall(words))
    if len(years) != 1 or (is_fiscal(words) and lines[0].role != "month"):
        return lines
    cells = Texts.of(years)[np.zeros(len(lines[0].texts), np.int64)]
    year = Line("", cells, cells[:1], np.array([Kind.NUMBER], np.int8), lines[0].column, role="year")
    counted = read_lines(lines, [None], None, None)
    dated = read_lines([year, *lines], [None, None], None, None)
    if dated.counter or len(distinct(dated.moments)) != len(distinct(counted.moments)):
        return lines
    if (np.diff(dated.moments[dated.dated]) < 0).sum() != (np.diff(counted.moments[counted.dated]) < 0).sum():
        return lines  # they run over a new year
    if is_fiscal(words) and not _follows_the_calendar(dated, table):
        return lines
    notes.guess(f"The year {years.pop()} is taken from the title or the sheet's name.")
    return [year, *lines]


def _follows_the_calendar(dates: Dates, table: Table) -> bool:
    """A fiscal year does if it runs from January to December, or its quarter has the calendar's months."""
    months = distinct(months_of(dates.moments[dates.dated]) % 12)
    titles = [table.grid.name, *(text for row in table.titles for text in table.grid.row(row))]
    named = {int(number) for title in titles for number in _QUARTER.findall(title)}
    return len(months) == 12 or named == {*(months // 3 + 1).tolist()}
