"""Sorts the columns of a table into periods, labels and values."""

import re

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.options import ReadOptions
from xles.periods.calendar import months_of
from xles.periods.frequency import DAY
from xles.periods.texts import last_marked
from xles.periods.words import is_doubtful, unit_headed, unit_mentioned
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.grid import UNSTORED, address
from xles.reading.contents.numbers import read_numbers, unstored
from xles.reading.contents.vocabulary import is_code, is_row_number, may_be_measured
from xles.reading.questions import Answer, Question, Topic
from xles.reading.roles.cycles import count_through
from xles.reading.roles.period_parts import Line, give_role, runs_like_periods
from xles.reading.roles.time_axis import choose_lines, leads, says_which_date
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import columns_named, says_none, shown, words_for

_OUTER_COLUMNS = 3  # bare numbers with no telling heading are tried as periods only near a table's edges
_MANY_COLUMNS = 100


def column_line(table: Table, column: int, heading: str) -> Line:
    grid = table.grid
    rows = table.body[table.body < len(table.kinds)]
    kinds = table.kinds[rows, column]
    # A year alone in its row stands over the months below it, and belongs to the sample.
    rows = rows[np.isin(rows, table.sample) | (kinds == Kind.DATE)]
    line = Line(
        heading,
        grid.block(table.body, [column]),
        grid.block(rows, [column]),
        table.kinds[rows, column],
        column,
    )
    return give_role(line)


def period_lines(table: Table, columns: list[int], headings: dict[int, str]) -> list[Line]:
    """The columns that could be, or be part of, the period."""
    outer = {*columns[:_OUTER_COLUMNS], *columns[-2:]}
    lines = [
        column_line(table, column, headings[column])
        for column in columns
        if table.counts[Kind.DATE : Kind.TEXT, column].any()
        or column in outer
        or unit_headed(headings[column])
        or unit_mentioned(headings[column])
    ]
    return [line for line in lines if line.role]


def find_period_columns(
    table: Table,
    headings: dict[int, str],
    options: ReadOptions,
    taken: list[int],
    notes: Notes,
    questions: list[Question],
) -> list[Line]:
    if says_none(options.date):
        return []
    if options.date:
        given = columns_named(options.date, headings, "date")
        lines = _given_lines(table, headings, given)
        if idle := [shown(at, headings) for at in given if at not in [line.column for line in lines]]:
            notes.detail(f"The dates do not use {names(idle)}.", "Leave it out of {date}.")
        return lines
    free = [column for column in table.columns if column not in taken]
    lines = period_lines(table, free, headings)
    numeric = {column for column in table.columns if table.holds(column, Kind.NUMBER)}
    chosen = choose_lines(lines)
    if numeric <= {line.column for line in chosen}:
        chosen = choose_lines([line for line in lines if line.certain and line.column not in numeric])
    for column in free[:_MANY_COLUMNS] if len(chosen) == 1 else ():
        if count := count_through(chosen[0], table, column):
            both = names([shown(chosen[0].column or 0, headings), shown(column, headings)])
            notes.guess(f"{both} are read as one count of periods, with no dates.", "{by} keeps them apart.")
            return [count]
    if not any(line.role in ("date", "year") and line.certain for line in chosen):
        _check_no_unread_dates(
            table, headings, [at for at in free if at not in [line.column for line in lines]]
        )
    for line in chosen:
        if line.unit and line.unit != unit_headed(line.heading):
            name = quoted(shown(line.column or 0, headings))
            notes.guess(f"The numbers under {name} are read as the {line.unit}.", "{date} chooses otherwise.")
    rivals = [
        line
        for line in lines
        if line.role == "date" and line.certain and line.size > 1 and line not in chosen
    ]
    if chosen and rivals:
        others = names([shown(line.column or 0, headings) for line in rivals])
        first = quoted(shown(chosen[0].column or 0, headings))
        text = f"The dates are taken from {first} and not from {others}."
        if any(_is_as_good(line, chosen[0]) for line in rivals):
            words = words_for(headings)
            rivals = sorted(rivals, key=lambda line: -line.merit)
            taken_answer = Answer.of(first, date=[words[line.column or 0] for line in chosen])
            answers = [Answer.of(quoted(line.heading), date=[words[line.column or 0]]) for line in rivals]
            questions.append(Question(Topic.DATES, text, "Which dates count?", taken_answer, answers))
        else:
            notes.guess(text, "{date} chooses another column.")
    return chosen


def _is_as_good(rival: Line, chosen: Line) -> bool:
    """Whether no more than their order parts two columns of dates, and the choice makes a difference."""
    months = [months_of(line.dates.moments) for line in (rival, chosen) if line.dates]
    differ = len(months) < 2 or len(months[0]) != len(months[1]) or np.mean(months[0] != months[1]) > 0.1
    follows = bool(chosen.dates and rival.dates and leads(chosen.dates, rival.dates))
    # Being earlier is worth 3, but a payment may precede a delivery. Its place or a heading must bear it out.
    is_borne_out = (chosen.column or 0) < (rival.column or 0) or any(map(says_which_date, (chosen, rival)))
    is_a_log = bool(chosen.dates and (chosen.dates.moments % DAY).any())  # Its events begin when first timed.
    margin_if_earlier = 0 if is_borne_out or is_a_log else 3
    is_close = chosen.merit - rival.merit <= (margin_if_earlier if follows else 2)
    return bool(differ) and is_close and rival.grain == chosen.grain


def fill_down(line: Line, notes: Notes) -> None:
    """Each blank cell takes the one above, as a year that is written once over its months."""
    written = np.zeros(len(line.texts), bool)
    for shape, places, _ in line.texts.shapes():
        written[places] = bool(shape.strip())
    if np.mean(written) < 0.8:
        notes.guess(f"Blank cells take the {line.role} above them.")
    line.texts = line.texts[np.maximum(last_marked(written), 0)]


def is_measure(table: Table, column: int, heading: str) -> bool:
    """Whether a column of numbers holds values, and not codes, row numbers or parts of the date."""
    timed = unit_headed(heading) or re.fullmatch(r"weekday|dow|day.?of.?week", heading.lower())
    coded = is_code(heading)
    numbering = is_row_number(heading)
    if (
        not (timed or coded or numbering)
        and len(table.columns) > _MANY_COLUMNS
        and column != table.columns[0]
    ):
        return True
    cells = table.grid.block(table.sample[:200], [column])
    numbers = read_numbers(cells)[0]
    numbers = numbers[~np.isnan(numbers)]
    if timed and (runs_like_periods(numbers) or not is_doubtful(heading)):
        return False
    if len(numbers) < 2 or (numbers % 1).any():
        return not coded or len(numbers) > 1
    if _are_padded(cells.texts()):
        return False
    steps = np.diff(numbers)
    if (
        (numbering or (column == table.columns[0] and numbers.min() <= 1))
        and len(steps) > 1
        and abs(steps[0]) == 1
        and np.mean(steps == steps[0]) >= 0.9
    ):
        return not heading and numbers.min() > 1 and column != table.columns[0]
    return not coded or may_be_measured(heading)


def _are_padded(texts: list[str]) -> bool:
    """Postcodes and the like: all of one length, and some with a zero in front."""
    codes = [text for text in texts if text.isdecimal()]
    return len({len(code) for code in codes}) == 1 and any(len(code) > 2 and code[0] == "0" for code in codes)


def _given_lines(table: Table, headings: dict[int, str], columns: list[int]) -> list[Line]:
    lines = []
    for column in columns:
        line = column_line(table, column, headings[column])
        if not line.role:
            line = column_line(table, column, "date")
        if not line.role:
            raise KindError(
                _not_dates(table, column, headings), "Or use {date:none} to take the rows in their order."
            )
        line.certain = True
        lines.append(line)
    return choose_lines(lines, given=True) or lines[:1]


def _check_no_unread_dates(table: Table, headings: dict[int, str], columns: list[int]) -> None:
    """A column that is plainly meant as the dates must not be passed over."""
    for column in columns:
        texts = [text for text in table.grid.block(table.sample[:20], [column]).texts() if text]
        dated = unit_headed(headings[column]) not in (None, "hour", "minute") or table.holds(
            column, Kind.DATE
        )
        if dated and UNSTORED in texts:
            raise KindError(unstored(table.sample[texts.index(UNSTORED)], column))
        if dated and not table.holds(column, Kind.NUMBER) and any(map(str.isdigit, "".join(texts))):
            raise KindError(
                _not_dates(table, column, headings), "Or use {date:none} to take the rows in their order."
            )


def _not_dates(table: Table, column: int, headings: dict[int, str]) -> str:
    row = next((row for row in table.sample if table.grid.text(row, column)), table.sample[0])
    return (
        f"The column {quoted(shown(column, headings))} holds no dates that xles can read: cell "
        f"{address(row, column)} holds {quoted(table.grid.text(row, column))}. Write them like 2024-03-31."
    )
