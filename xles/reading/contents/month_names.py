"""Puts month names into English where they are in a language beyond those that are always known."""

import re

import numpy as np

from xles.periods.calendar import Integers
from xles.periods.texts import PADDING, Texts
from xles.periods.words import ENGLISH_MONTHS, letters_of, month_named, months_in_one_language
from xles.reading.contents.grid import Grid

_LINES, _CELLS = 8, 400
_WORDED = re.compile(r"([\d\W]*?)([^\W\d]\D*?)([\s,/-]*\d[\d\W]*)?")
_SPARE = 4
_FEWEST_BARE = 10  # names with no number beside them; fewer may be products


def translate_months(grid: Grid) -> bool:
    """Rewrite the first column or row whose words are all months of one language. False if there is none."""
    rows, columns = np.arange(grid.height), np.arange(grid.width)
    lines = [(rows, columns[at : at + 1]) for at in range(min(grid.width, _LINES))]
    lines += [(rows[at : at + 1], columns) for at in range(min(grid.height, _LINES))]
    for down, across in lines:
        words, spare = _words(grid.block(down[:_CELLS], across[:_CELLS]).labels()[0])
        unknown = sum(not month_named(word, True) for word in words)
        if unknown > spare and len(words) <= 12 + _SPARE and (months := months_in_one_language(words, spare)):
            _rewrite(grid, down, across, months)
            return True
    return False


def _words(labels: list[str]) -> tuple[set[str], int]:
    """The words that may be months, and how many of them may be a heading, a title or a total."""
    found = [match for label in labels if len(label) < 40 and (match := _WORDED.fullmatch(label))]
    numbered = [match for match in found if re.search(r"\d\d", match[0])]
    words = {letters_of(match[2]) for match in numbered}
    if len(words) > 2 or sum(bool(re.fullmatch(r"\d\d?\D+\d{4}", match[0])) for match in numbered) > 2:
        return words, int(len(words) > 6)
    words = {letters_of(match[2]) for match in found}
    return (words, max(len(words) - 12, 1)) if len(words) >= _FEWEST_BARE else (set(), 0)


def _rewrite(grid: Grid, rows: Integers, columns: Integers, months: dict[str, int]) -> None:
    labels, codes = grid.block(rows, columns).labels()
    matches = [_WORDED.fullmatch(label) for label in labels]
    english = [
        f"{match[1]} {ENGLISH_MONTHS[month - 1]} {match[3] or ''}"
        if match and (month := months.get(letters_of(match[2])))
        else ""
        for match in matches
    ]
    changed = np.array([bool(text) for text in english])[codes]
    places, new, cells = (
        (grid.firsts[rows][:, None] + columns).ravel()[changed],
        Texts.of(english),
        grid.cells,
    )
    starts, ends, shift = cells.starts.copy(), cells.ends.copy(), len(cells.data) - len(PADDING)
    starts[places], ends[places] = new.starts[codes[changed]] + shift, new.ends[codes[changed]] + shift
    grid.cells = Texts(cells.data[:shift] + new.data, starts, ends)
