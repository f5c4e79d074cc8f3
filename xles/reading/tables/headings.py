"""The names of a table's columns, and the columns that a user names."""

from collections import Counter
from collections.abc import Sequence

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.periods.texts import normalise
from xles.periods.words import fold, unit_headed
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.formulas import column_of
from xles.reading.contents.grid import letter, rows_named
from xles.reading.contents.vocabulary import is_unit
from xles.reading.result import ColumnRole, Role
from xles.reading.tables.boundaries import Table

NONE = "none"
_MOST_JOINED = 3  # rows of headings
_NAME_ROWS = ("title", "name", "series name", "description", "series", "label")


class NoColumnError(KindError):
    """An option names a column that this table lacks."""


def carried(texts: list[str]) -> list[str]:
    """Each blank takes the text before it, as under a merged heading."""
    filled = []
    last = ""
    for text in texts:
        last = text or last
        filled.append(last)
    return filled


def find_headings(table: Table, notes: Notes) -> dict[int, str]:
    """A heading for each column, or "". Several rows are joined only where one is not enough."""
    if not table.header:
        return dict.fromkeys(table.columns, "")
    rows = [table.grid.block([row], table.columns).texts() for row in table.header]
    numeric = [place for place, column in enumerate(table.columns) if table.holds(column, Kind.NUMBER)]
    main = max(range(len(rows)), key=lambda index: _fitness(rows, index, numeric))
    nearest = sorted(rows, key=lambda row: abs(rows.index(row) - main))
    headings = [
        next((row[place] for row in nearest if row[place]), "") for place in range(len(table.columns))
    ]
    used = [main]
    repeats = Counter(headings[place] for place in numeric)
    if len(repeats) < len(numeric) and table.across is None:
        spread = {index: carried(row) if index < len(rows) - 1 else row for index, row in enumerate(rows)}
        used = [index for index, row in spread.items() if len({row[place] for place in numeric}) > 1] or used
        if len(used) > _MOST_JOINED:
            measured = [place for place in numeric if not unit_headed(headings[place])]
            used = _needed_rows({index: [spread[index][place] for place in measured] for index in used})
        for place in numeric:
            parts = dict.fromkeys(spread[index][place] for index in used if spread[index][place])
            headings[place] = " / ".join(parts) or headings[place]
    unused = [row for index, row in enumerate(table.header) if index not in used]
    if unused and table.across is None:
        notes.detail(f"Skipped {rows_named(unused)}: further headings, units or details of the columns.")
    return dict(zip(table.columns, headings, strict=True))


def _needed_rows(rows: dict[int, list[str]]) -> list[int]:
    """The rows of headings without which some columns would look alike. Of two that do, the upper stays."""

    def variety(indices: list[int]) -> int:
        return len(set(zip(*(rows[index] for index in indices), strict=True)))

    needed = list(rows)
    for index in sorted(rows, key=lambda index: (variety([index]), -index)):
        rest = [other for other in needed if other != index]
        if rest and variety(rest) == variety(needed):
            needed = rest
    return needed[:_MOST_JOINED]


def _fitness(rows: list[list[str]], index: int, numeric: list[int]) -> tuple[float, ...]:
    """How well one of the heading rows names the columns."""
    row = rows[index]
    written = [row[place] for place in numeric if row[place]]
    names_the_date = any(unit_headed(text) for text in row[:50])
    return (
        len(rows) > 3 and fold(row[0]) in _NAME_ROWS and bool(written),
        names_the_date and all(row) and len(set(written)) == len(numeric),
        not all(map(is_unit, written)),
        len(set(written)),
        sum(map(bool, row)),
        names_the_date,
        -index,
    )


def shown(column: int, headings: dict[int, str]) -> str:
    return headings.get(column) or f"Column {letter(column)}"


def says_none(words: Sequence[str] | None) -> bool:
    return bool(words) and [word.strip().lower() for word in words or ()] == [NONE]


def without_words(
    given: Sequence[str] | None, headings: dict[int, str], *words: str
) -> tuple[list[str], set[str]]:
    """What is given apart from these words, and those of them that are given. A heading wins over a word."""
    special = set(words) - {plain(heading) for heading in headings.values()}
    return [one for one in given or () if plain(one) not in special], special & set(map(plain, given or ()))


def columns_named(words: Sequence[str] | None, headings: dict[int, str], option: str) -> list[int]:
    """The columns given by heading, letter or number. One word may list several, parted by commas."""
    columns: list[int] = []
    for word in () if says_none(words) else words or ():
        named = [column_named(word, headings)]
        if named == [None]:
            named = [column_named(part, headings) for part in word.split(",")]
        if None in named:
            choices = names([shown(column, headings) for column in headings])
            text = f"There is no column {quoted(word)}. The columns are {choices}."
            raise NoColumnError(text, (f"Check {{{option}}}." if option else ""))
        columns += [column for column in named if column is not None]
    return list(dict.fromkeys(columns))


def columns_under(word: str, headings: dict[int, str]) -> list[int]:
    """Under a heading of two rows, those that have the word in the lower one, unless it names a column."""
    if any(plain(word) == plain(heading) for heading in headings.values()):
        return []
    lowers = {column: heading.rpartition(" / ")[2] for column, heading in headings.items()}
    columns = [column for column, lower in lowers.items() if plain(lower) == plain(word)]
    return columns if columns[1:] else []


def words_for(headings: dict[int, str]) -> dict[int, str]:
    """For each column, a word that an option takes for it alone."""
    taken = Counter(plain(shown(column, headings)) for column in headings)
    chosen = {}
    for column in headings:
        heading = shown(column, headings)
        words = [heading] if taken[plain(heading)] == 1 and plain(heading) != NONE else []
        words += [word for word in (letter(column), str(column + 1)) if plain(word) not in taken]
        chosen[column] = [*words, f"${letter(column)}"][0]
    return chosen


def describe_columns(roles: dict[int, tuple[Role, str]], headings: dict[int, str]) -> list[ColumnRole]:
    words = words_for(headings)
    described = []
    for column, (role, reason) in sorted(roles.items()):
        heading = shown(column, headings)
        word = words[column]
        # To --skip, a bare letter may be a product's name.
        exclusion = word if word == heading else f"Column {letter(column)}"
        described.append(ColumnRole(column, heading, role, reason, word, exclusion))
    return described


def plain(text: str) -> str:
    return " ".join(normalise(text).split()).casefold()


def column_named(word: str, headings: dict[int, str]) -> int | None:
    for same in (str, plain):
        for column in headings:
            if same(shown(column, headings)) == same(word):
                return column
    word = word.strip().removeprefix("$")
    if not word.isascii() or len(word) > 6:
        return None
    column = int(word) - 1 if word.isdecimal() else column_of(word) if word.isalpha() else -1
    return column if column in headings else None
