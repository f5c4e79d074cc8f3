"""Decides which rows of a table with its periods down a column are data, and notes the others."""

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Note, Notes, Weight
from xles.core.phrases import quoted
from xles.periods.calendar import Integers
from xles.periods.fields import Grain
from xles.periods.placing import Dates
from xles.periods.texts import Flags, Texts, any_along, last_marked
from xles.reading.contents.cell_types import Kind, is_period, kinds_of
from xles.reading.contents.grid import UNSTORED, address, rows_named
from xles.reading.contents.numbers import BLANK, OTHER, NumberBlock, unstored
from xles.reading.contents.vocabulary import is_summary
from xles.reading.roles.keys import Key
from xles.reading.tables.boundaries import Table

_LONG = 200  # rows, among which a few impossible dates must not stop the reading
_STRAY = 0.1  # the share of rows with numbers that may lack a date


def check_no_extra_cells(table: Table) -> None:
    """A row with more cells than its heading has a separator inside a value, and its columns have slipped."""
    grid = table.grid
    if not grid.separator or not table.header:
        return
    width = int(grid.widths[table.header].max())
    long = table.body[grid.widths[table.body] > width]
    extra = kinds_of(grid.block(long, range(width, grid.width))).reshape(len(long), grid.width - width)
    slipped = long[(extra == Kind.NUMBER).any(axis=1)]
    if len(slipped):
        mark = {"\t": "a tab", " ": "a space"}.get(grid.separator, f"the separator {quoted(grid.separator)}")
        raise KindError(
            f"Row {slipped[0] + 1} has {grid.widths[slipped[0]]} cells and the heading row {width}, so a "
            f"value probably holds {mark}. Put them in quotation marks."
        )


def inherit_dates(dates: Dates, blank: Flags, labelled: bool, has_value: Flags, notes: Notes) -> None:
    """Where a date is written once over its rows, as in a pivot table, the rows below take it."""
    bare = blank & has_value
    if np.count_nonzero(bare) <= (0.3 if labelled else 0.4) * np.count_nonzero(has_value):
        return
    above = np.maximum(last_marked(~blank), 0)
    dates.moments = dates.moments[above]
    dates.dated = np.where(blank, bare & dates.dated[above], dates.dated)
    notes.guess("Rows with no date take the date above them.")


def members_under_dates(
    table: Table, dates: Dates, column: int, has_value: Flags, notes: Notes
) -> Key | None:
    """In a pivot table's compact form each date's row is a total, and the rows below it are its members."""
    above = last_marked(dates.dated)
    members = ~dates.dated & has_value & (above >= 0)
    if np.count_nonzero(members) < np.count_nonzero(dates.dated):
        return None
    key = Key("", *table.grid.block(table.body, [column]).labels(), column)
    labels = key.taking(members).labels
    if "" in labels or UNSTORED in labels or 2 * len(labels) > np.count_nonzero(members):
        return None
    if np.mean(kinds_of(Texts.of(labels)) == Kind.DATE) > 0.5:
        return None  # dates that cannot be read, as with the wrong order of day and month
    notes.guess("Each date stands over its members, so its own row is skipped as their total.")
    dates.moments = dates.moments[above]
    dates.dated = members
    dates.longer = None
    return key


def sections(table: Table, dated: Flags, numeric: Flags) -> Key | None:
    """The headings that stand alone in a row over the rows below them, as a column of labels."""
    opening = np.flatnonzero(~dated[:-1] & dated[1:])
    if not 0 < len(opening) <= len(dated) / 2:
        return None
    labels = [table.title]
    starts = np.zeros(len(dated), np.int64)
    for last in opening.tolist():
        for place in range(last, max(last - 4, -1), -1):
            if dated[place]:
                break
            cells = table.grid.row(table.body[place])
            words = [cell for cell in cells if any(map(str.isalpha, cell))]
            alone = len(cells) == 1 or (len(words) == 1 and (numeric[place] or len(cells) == 2))
            if alone and not is_summary((words or cells)[0]):
                labels.append(" ".join(cells) if not numeric[place] else (words or cells)[0])
                starts[place] = len(labels) - 1
                break
    known: dict[str, int] = {}
    codes = np.array([known.setdefault(label, len(known)) for label in labels])
    return Key("", list(known), codes[np.maximum.accumulate(starts)]) if len(known) > 1 else None


def note_undated(
    table: Table, dates: Dates, numbers: NumberBlock, has_value: Flags, columns: list[int], notes: Notes
) -> None:
    """Say what the rows with no period were, or refuse where they look like data."""
    grid = table.grid
    longer = dates.longer if dates.longer is not None else np.zeros(len(has_value), bool)
    # Among days, one such row is a slip in typing, as 7-Jan is, unless it adds up others.
    is_slip = dates.grain == Grain.DAY and np.count_nonzero(longer & has_value) == 1
    weight = Weight.WARNING if is_slip and not are_subtotals(longer, dates.dated, numbers) else Weight.DETAIL
    reason = "shorter or longer periods than the others, such as a year among months"
    _note(table.body[longer], reason, notes, weight)
    places = np.flatnonzero(~dates.dated & ~longer)
    kinds = kinds_of(grid.block(table.body[places], table.columns)).reshape(len(places), len(table.columns))
    dated = np.flatnonzero(dates.dated)
    totals = []
    words = []
    strays = list[int]()
    doubtful = []
    for place in places[any_along(kinds > Kind.BLANK, 1)].tolist():
        row = int(table.body[place])
        inside = dated[0] < place < dated[-1]
        if not has_value[place]:
            if inside and row >= len(table.kinds):
                _check_same_headings(table, row, numbers.codes[place])
            words.append(row)
        elif any(is_summary(text) for text in grid.row(row)):
            totals.append(row)
        else:
            if (
                len(dated) < _LONG
                or grid.text(row, columns[-1] if columns else 0) == UNSTORED
                or len(strays) > len(dated) / 50
            ):
                _check_not_a_date(table, row, columns, inside)
            strays.append(row)
            # Minimum, Count and the like below the data are labelled; rows that lost their date are not.
            if inside or not columns or not grid.text(row, columns[-1]):
                doubtful.append(row)
    # What stands below the last date, beyond an empty row, is no part of the table.
    empty = places[~any_along(kinds > Kind.BLANK, 1)]
    end = table.body[next((place for place in empty if place > dated[-1]), -1)]
    doubtful = [row for row in doubtful if row <= end]
    adjoining = [row for row in strays if row <= end]
    too_many = len(doubtful) > max(3, _STRAY * len(dated)) or len(adjoining) > max(20, len(dated))
    if too_many and not are_subtotals(np.isin(table.body, strays), dates.dated, numbers):
        example = quoted(", ".join(grid.row(strays[0])))
        raise KindError(
            f"There are numbers with no date in {rows_named(strays)}, as in {example}. "
            "Give each row its date.",
            "Or name the column of dates with {date}.",
        )
    _note(totals, "totals", notes)
    _note(strays, "numbers with no date", notes, Weight.WARNING)
    _note(words, "headings, footnotes or other text", notes)


def _note(rows: Integers | list[int], reason: str, notes: Notes, weight: Weight = Weight.DETAIL) -> None:
    if len(rows):
        notes.append(Note(f"Skipped {rows_named(rows)}: {reason}.", weight=weight))


def are_subtotals(marked: Flags, data: Flags, numbers: NumberBlock) -> bool:
    """Whether most marked rows are the sum of the data rows just above them, just below, or of all."""
    amounts = np.nan_to_num(numbers.values)
    stretch = np.cumsum(marked, dtype=np.intp)
    for column in amounts.T[:8]:
        sums = np.bincount(stretch, np.where(data, column, 0))
        options = (sums[stretch[marked] - 1], sums[stretch[marked]], sums.sum())
        matches = np.any([np.isclose(column[marked], option, rtol=0.01) for option in options], axis=0)
        if np.mean(matches & (column[marked] != 0)) >= 0.6:
            return True
    return False


def _check_not_a_date(table: Table, row: int, columns: list[int], inside: bool) -> None:
    for column in columns[-1:]:
        text = table.grid.text(row, column)
        if text == UNSTORED:
            raise KindError(unstored(row, column))
        spelled = is_period(kinds_of(table.grid.block([row], [column]), foreign=True))[0]
        if spelled or (inside and sum(map(str.isdigit, text)) >= 4):
            text = " ".join(table.grid.text(row, other) for other in columns)
            raise KindError(
                f"Cell {address(row, column)} holds {quoted(text)}, which is not a date like the others. "
                "Correct it or remove its row."
            )


def _check_same_headings(table: Table, row: int, codes: Integers) -> None:
    """Far down a long file, new headings mean another table, whose rows must not join this one's."""
    new = (codes == OTHER).sum() > (codes == BLANK).sum() and len(table.grid.row(row)) > 1
    if new and all(table.grid.row(row) != table.grid.row(heading) for heading in table.header):
        raise KindError(
            f"Row {row + 1:,} begins another table with other headings. Put it in a file of its own."
        )
