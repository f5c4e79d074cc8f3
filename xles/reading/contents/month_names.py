"""Rewrites the dates of further languages and eras as ones that are always known."""

import re
from functools import partial

import numpy as np

from xles.periods.words import ENGLISH_MONTHS, letters_of, month_named, months_in_one_language
from xles.reading.contents.grid import Grid

_LINES = 8
_CELLS = 400
_WORDED = re.compile(r"([\d\W]*?)([^\W\d]\D*?)([\s,/-]*\d[\d\W]*)?")
_ERAS = {"令和": 2018, "平成": 1988, "昭和": 1925, "民國": 1911, "民国": 1911, "": 1911}  # their year 0
_YEAR_OF_ERA = re.compile(rf"({'|'.join(filter(None, _ERAS))}|(?=1\d\d ?年)) ?(\d{{1,3}}|元) ?(年.*)")
_SPARE = 4
_FEWEST_BARE = 10  # names with no number beside them; fewer may be products


def translate_months(grid: Grid) -> bool:
    """Rewrite the first column or row whose words are the months of one language, or eras. False if none."""
    rows = np.arange(grid.height)
    columns = np.arange(grid.width)
    lines = [(rows, columns[at : at + 1]) for at in range(min(grid.width, _LINES))]
    lines += [(rows[at : at + 1], columns) for at in range(min(grid.height, _LINES))]
    for down, across in lines:
        labels = grid.block(down[:_CELLS], across[:_CELLS]).labels()[0]
        if sum(bool(_without_era(label)) for label in labels) > max(2, len(labels) / 2):
            grid.rewrite(down, across, _without_era)
            return True
        words, spare = _words(labels)
        unknown = sum(not month_named(word, True) for word in words)
        if unknown > spare and len(words) <= 12 + _SPARE and (months := months_in_one_language(words, spare)):
            grid.rewrite(down, across, partial(_in_english, months))
            return True
    return False


def _words(labels: list[str]) -> tuple[set[str], int]:
    """The words that may be months, and how many of them may be a heading, a title or a total."""
    matches = [match for label in labels if len(label) < 40 and (match := _WORDED.fullmatch(label))]
    numbered = [match for match in matches if re.search(r"\d\d", match[0])]
    words = {letters_of(match[2]) for match in numbered}
    if len(words) > 2 or sum(bool(re.fullmatch(r"\d\d?\D+\d{4}", match[0])) for match in numbered) > 2:
        return words, int(len(words) > 6 and len(words) != 12)
    words = {letters_of(match[2]) for match in matches}
    return (words, max(len(words) - 12, 1)) if len(words) >= _FEWEST_BARE else (set(), 0)


def _in_english(months: dict[str, int], label: str) -> str:
    if (match := _WORDED.fullmatch(label)) and (month := months.get(letters_of(match[2]))):
        return f"{match[1]} {ENGLISH_MONTHS[month - 1]} {match[3] or ''}"
    return ""


def _without_era(label: str) -> str:
    match = _YEAR_OF_ERA.fullmatch(label)
    return f"{_ERAS[match[1]] + int(match[2].replace('元', '1'))}{match[3]}" if match else ""
