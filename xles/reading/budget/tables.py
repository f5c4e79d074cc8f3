"""Reads a sheet or a file that holds a budget."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from xles.core.errors import KindError, XlesError
from xles.core.notes import Notes, Weight
from xles.options import ReadOptions
from xles.periods.calendar import Counter
from xles.periods.frequency import frequency_named
from xles.reading.book import Book
from xles.reading.budget.figures import Budget, BudgetLine
from xles.reading.budget.words import is_budget
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.grid import Grid
from xles.reading.contents.numbers import NumberBlock
from xles.reading.formats.opening import Source
from xles.reading.result import Reading, Series
from xles.reading.series.choosing import best_reading
from xles.reading.settings import ALL, Settings
from xles.reading.tables.boundaries import find_tables
from xles.reading.totals import origin

_YEAR = re.compile(r"(?:(?<!\d)(20\d\d)|FY ?'?(\d\d))(?!\d)( ?[-/] ?\d\d)?", re.IGNORECASE)


def as_budget(options: ReadOptions) -> ReadOptions:
    """Every line is wanted, however steady, and its last period is whole though it lies ahead."""
    return replace(options, value=[ALL], complete=True, driver=None, frequency=None, gaps=None, budget=None)


def read_with(book: Book, options: ReadOptions) -> Reading:
    return best_reading(book.asked(options), Settings.of(options), Notes())


def budget_on(grid: Grid, source: str, data: Reading, options: ReadOptions, notes: Notes) -> Budget:
    """`data` and its `options` say how numbers and dates are written, and what tells series apart."""
    book = Book(Source("", [], [""], lambda _: grid))
    plain = as_budget(ReadOptions(day_first=options.day_first, decimal=options.decimal))
    if yearly := _year_alone(grid, source, options.decimal):
        return yearly
    reading = read_with(book, plain)
    keys = {column.heading for column in data.columns if column.role == "key"}
    if coded := [one.word for one in reading.columns if one.heading in keys and one.role == "measure"]:
        with suppress(XlesError):
            by = [*(one.word for one in reading.columns if one.role == "key"), *coded]
            reading = read_with(book, replace(plain, by=by))
    series = reading.series
    if any(one.measure and not one.is_tied and is_budget(one.measure) for one in series if one.keys):
        series = [one for one in series if is_budget(one.measure)]
    return budget_from(reading, series, source, notes)


def budget_from(reading: Reading, series: Sequence[Series], source: str, notes: Notes) -> Budget:
    """Of these `series` of the reading, whose warnings are passed on."""
    warnings = (note for note in reading.notes if note.weight == Weight.WARNING)
    notes += [note._replace(text=f"In the budget: {note.text}", remedy="") for note in warnings]
    for question in reading.questions:
        if any(answer.options.day_first is not None or answer.options.decimal for answer in question.others):
            notes.warning(f"In the budget: {question.reason} Taken: {question.taken.label}.")
    first = min(series, key=lambda one: one.periods.first)
    start = origin(first) - len(first.values)
    values = np.full((len(series), max(map(origin, series)) - start), np.nan)
    for row, one in zip(values, series, strict=True):
        stop = origin(one) - start
        row[stop - len(one.values) : stop] = one.values
    lines = [BudgetLine(one.name, one.measure, row) for one, row in zip(series, values, strict=True)]
    return Budget(source, first.periods, lines)


def _year_alone(grid: Grid, source: str, decimal: str | None) -> Budget | None:
    """A list of names with one figure each is a year's budget. The heading or a title may name the year."""
    tables = find_tables(grid)
    if not tables or any(table.holds(at, Kind.DATE, Kind.PART) for table in tables for at in table.columns):
        return None
    table = max(tables, key=lambda table: table.size)
    above = [*table.titles, *table.header]
    numeric = [column for column in table.columns if table.holds(column, Kind.NUMBER)]
    texts = [column for column in table.columns if column not in numeric]
    if len(numeric) > 1 and not table.is_dated:
        numeric = [at for at in numeric if any(is_budget(grid.text(row, at)) for row in table.header)]
    if len(numeric) != 1 or not texts:
        return None
    [column] = numeric
    body = table.body
    if not table.header and _YEAR.fullmatch(grid.text(body[0], column)):
        above.append(int(body[0]))
        body = body[1:]
    numbers = NumberBlock(grid, body, numeric)
    numbers.settle(np.s_[:, :], Settings.of(ReadOptions(decimal=decimal)).decimal, grid.separator == ";")
    if problem := numbers.describe(np.s_[:, :])[1]:
        raise KindError(problem)
    amounts: dict[str, float] = {}
    for row, amount in zip(body.tolist(), numbers.values[:, 0].tolist(), strict=True):
        name = " / ".join(filter(None, (grid.text(row, at) for at in texts)))
        if name and not np.isnan(amount):
            amounts[name] = amounts.get(name, 0.0) + amount
    lines = [BudgetLine(name, "", np.array([amount])) for name, amount in amounts.items()]
    words = [*(text for row in reversed(above) for text in reversed(grid.row(row))), source]
    return Budget(source, _year_in(words), lines) if lines else None


def _year_in(texts: Sequence[str]) -> Counter:
    yearly = frequency_named("yearly")
    for match in filter(None, map(_YEAR.search, texts)):
        year = int(match[1]) if match[1] else 2000 + int(match[2])
        return Counter(yearly, year, pattern="{year}/{next}" if match[3] else "{year}")
    return Counter(yearly, 0, pattern="")
