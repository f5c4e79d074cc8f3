"""Finds the budget that a word names in the data's own file, and keeps it out of the data."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace

import numpy as np

from xles.core.errors import KindError, XlesError
from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.options import ReadOptions
from xles.periods.texts import Texts
from xles.reading.book import Book
from xles.reading.budget.figures import Budget
from xles.reading.budget.tables import as_budget, budget_from, budget_on, read_with
from xles.reading.budget.words import is_budget, mentions, without
from xles.reading.contents.grid import Grid
from xles.reading.formats.opening import Source, open_source
from xles.reading.questions import MOST_QUESTIONS, Answer, Question, Topic
from xles.reading.result import Reading
from xles.reading.roles.keys import VERSIONS
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import NONE, carried, plain

_MOST_OFFERED = 3


def is_wanted(options: ReadOptions) -> bool:
    return plain(options.budget or NONE) != NONE


def split(source: Source, options: ReadOptions, notes: Notes) -> tuple[Source, ReadOptions, Budget]:
    """The source and the options that give the data alone, and the budget that `options` names."""
    word = options.budget or ""
    options = replace(options, budget=None)
    if (options.sheet or "").isdecimal() and options.sheet not in source.sheets:
        numbered = {str(number): name for number, name in enumerate(source.sheets, 1)}
        options = replace(options, sheet=numbered.get(options.sheet or "", options.sheet))
    sheet = next((name for name in source.sheets if plain(name) == plain(word)), None)
    if sheet and source.sheets[1:] and plain(options.sheet or "") != plain(word):
        sheets = [name for name in source.sheets if name != sheet]
        visible = [name for name in source.visible if name != sheet] or sheets
        rest = Source(source.format, sheets, visible, source.grid)
        data = read_with(Book(rest), options)
        place = f"the sheet {quoted(sheet)}"
        with _as_budget_error(place):
            return rest, options, budget_on(source.grid(sheet), place, data, options, notes)
    book = Book(source).asked(options)
    data = read_with(book, options)
    if data.is_across and (columns := _columns_under(word, table := _table_of(data, book))):
        place = f"the figures under {quoted(word)}"
        with _as_budget_error(place):
            budget = budget_on(_budget_grid(table, columns, word), place, data, options, notes)
        used = [one.column for one in data.columns if one.role == "measure" and one.column in columns]
        return _blanked(source, table, used), options, budget
    skip, budget = _among_series(word, book, data, options, notes)
    return source, replace(options, skip=[*(options.skip or ()), *skip] or None), budget


def read_budget(contents: bytes, name: str, data: Reading, options: ReadOptions) -> Reading:
    """The `data` with the budget of another file: on a sheet that is called so, or else on the first."""
    notes = Notes()
    place = f"the file {quoted(name)}"
    with _as_budget_error(place), np.errstate(all="ignore"):
        source = open_source(contents, name, ReadOptions(), Notes())
        if not source.visible:
            raise KindError("It has no sheet of cells.")
        sheet = next(filter(is_budget, source.visible), source.visible[0])
        if source.visible[1:]:
            place = f"the sheet {quoted(sheet)} of {quoted(name)}"
        return with_budget(data, budget_on(source.grid(sheet), place, data, options, notes), notes)


def with_budget(data: Reading, budget: Budget, notes: Notes) -> Reading:
    return replace(
        data,
        budget=budget,
        notes=Notes([*data.notes, *notes]),
        facts=[*data.facts, ("Budget", budget.source)],
        questions=[question for question in data.questions if question.topic != Topic.BUDGET],
    )


def with_question(data: Reading, source: Source, book: Book, options: ReadOptions, tries: bool) -> Reading:
    """Ask about what is plainly a budget. Where it `tries`, one that cannot be read is not offered."""
    if options.budget or len(data.questions) >= MOST_QUESTIONS:
        return data
    words = []
    for word in list(dict.fromkeys(_called_budget(data, book)))[:_MOST_OFFERED]:
        with suppress(XlesError):
            if not tries or split(source, replace(options, budget=word), Notes())[2].periods.frequency:
                words.append(word)
    if not words:
        return data
    question = Question(
        Topic.BUDGET,
        f"The file seems to hold a budget: {names(words)}.",
        "Should the outlook be set against it?",
        Answer.of("No budget", budget=NONE),
        [Answer.of(f"The budget in {quoted(word)}", budget=word) for word in words],
    )
    return replace(data, questions=[*data.questions, question])


@contextmanager
def _as_budget_error(place: str) -> Iterator[None]:
    """Reword a reading error as the budget's, since its remedy would name an option that acts on the data."""
    try:
        yield
    except XlesError as error:
        raise KindError(
            f"The budget in {place} cannot be read. {error.note.text}",
            "Lay it out like the data, or as names with one figure each for the year. Or check {budget}.",
        ) from None


def _called_budget(data: Reading, book: Book) -> Iterator[str]:
    if not data.series[0].frequency:
        return
    yield from (name for name in book.visible if name != data.sheet and is_budget(name) and book.visible[1:])
    table = _table_of(data, book)
    unused = [column for column in data.columns if column.role in ("unused", "driver")]
    if data.is_across:
        yield from filter(is_budget, (text for row in table.header for text in table.grid.row(row)[1:]))
        return
    headings = [column.word for column in unused if is_budget(column.heading)]
    if headings[1:]:  # Sales budget and Cost budget are one budget.
        shared = set.intersection(*(set(heading.split()) for heading in headings))
        headings = sorted(filter(is_budget, shared)) or headings
    yield from headings
    for column in unused:
        sample = table.sample[:: max(len(table.sample) // 500, 1)]
        if len(labels := table.grid.block(sample, [column.column]).labels()[0]) <= VERSIONS:
            yield from filter(is_budget, labels)


def _table_of(data: Reading, book: Book) -> Table:
    tables = (table for name in ([data.sheet] if data.sheet else book.visible) for table in book.tables(name))
    first = next(tables)
    return max([first, *(book.tables(first.grid.name) if data.sheet else ())], key=lambda table: table.size)


def _columns_under(word: str, table: Table) -> list[int]:
    """Where periods run across. A merged heading holds for the columns to its right."""
    columns = [column for column in table.columns if column >= (table.across or 0)]
    rows = [carried(table.grid.block([row], columns).texts()) for row in table.header]
    return [column for column, *texts in zip(columns, *rows, strict=True) if mentions(" ".join(texts), word)]


def _budget_grid(table: Table, columns: Sequence[int], word: str) -> Grid:
    """The table's labels beside these columns. A row of headings that only repeats the word is dropped."""
    labels = [column for column in table.columns if column < (table.across or 0)]
    rows = []
    for row in table.header:
        filled = dict(
            zip(table.columns, carried(table.grid.block([row], table.columns).texts()), strict=True)
        )
        headings = [filled[column] for column in columns]
        if not (columns[1:] and {plain(heading) for heading in headings} == {plain(word)}):
            rows.append([*table.grid.block([row], labels).texts(), *headings])
    rows += [table.grid.block([row], [*labels, *columns]).texts() for row in table.body.tolist()]
    return replace(Grid.of(rows), separator=table.grid.separator)


def _blanked(source: Source, table: Table, columns: Sequence[int]) -> Source:
    """With the table's figures in these columns made blank."""
    grid = table.grid
    ends = grid.cells.ends.copy()
    for column in columns:
        places = grid.firsts[table.body[grid.widths[table.body] > column]] + column
        ends[places] = grid.cells.starts[places]
    blanked = replace(grid, cells=Texts(grid.cells.data, grid.cells.starts, ends))

    def opened(name: str) -> Grid:
        return blanked if name == grid.name or not source.sheets else source.grid(name)

    return Source(source.format, source.sheets, source.visible, opened)


def _among_series(
    word: str, book: Book, data: Reading, options: ReadOptions, notes: Notes
) -> tuple[list[str], Budget]:
    """A budget in columns or in labelled rows, and what keeps it out of the data."""
    wanted = replace(as_budget(options), sheet=data.sheet or options.sheet)
    others = [] if data.is_across else [one for one in data.columns if one.role not in ("period", "key")]
    columns = [one for one in others if plain(one.heading) == plain(word) or one.word == word]
    if not columns:
        columns = [one for one in others if mentions(one.heading, word)]
    if columns:
        by = [one.word for one in data.columns if one.role == "key"]
        noun = "columns" if len(columns) > 1 else "column"
        place = f"the {noun} {names([one.heading for one in columns])}"
        with _as_budget_error(place):
            reading = read_with(
                book, replace(wanted, value=[one.word for one in columns], by=by or options.by)
            )
        series = []
        for one in reading.series:
            # The rest of the heading names the measure or the series: North, in "North v7" with --budget v7.
            measure = one.measure if is_budget(one.measure) else without(one.measure, word)
            measure = measure if mentions(one.measure, word) else ""
            series.append(
                replace(one, name=_without_label(one.name, one.measure) or measure, measure=measure)
            )
        skip = [one.exclusion for one in columns if one.role == "measure"]
        return skip, budget_from(reading, series, place, notes)
    reading = read_with(book, wanted)
    series = [
        replace(one, name=name, measure=_without_label(one.measure, word))
        for one in reading.series
        if (name := _without_label(one.name, word)) != one.name
    ]
    if not series:
        places = [*book.sheets, *(one.heading for one in others)]
        known = f" The file has {names(places)}." if places else ""
        raise KindError(f"No sheet, column or file is called {quoted(word)}.{known}", "Check {budget}.")
    skip = []
    for one in (one for one in data.series if _without_label(one.name, word) != one.name):
        headings = [heading for heading, label in one.keys if plain(label) == plain(word)]
        skip = [f"{headings[0]}={word}" if headings and not data.is_across else word]
    return skip, budget_from(reading, series, f"the rows labelled {quoted(word)}", notes)


def _without_label(name: str, label: str) -> str:
    return " / ".join(part for part in name.split(" / ") if plain(part) != plain(label))
