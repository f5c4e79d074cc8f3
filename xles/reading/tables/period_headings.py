"""Tells whether a row of cells is a heading of periods, such as months across the top of a table."""

import re
from contextlib import suppress

import numpy as np

from xles.core.errors import KindError
from xles.periods.fields import Grain
from xles.periods.parsing import read_dates
from xles.periods.steps import regularity
from xles.periods.texts import Texts
from xles.periods.words import unit_headed
from xles.reading.contents.cell_types import Kind, Kinds, is_period, kinds_of
from xles.reading.contents.grid import Grid

_ROWS_BELOW = 30
_MONTHS = [f"M{month:02}" for month in range(1, 13)]
_BARE_PARTS = {
    "I II III IV V VI VII VIII IX X XI XII": _MONTHS,
    "J F M A M J J A S O N D": _MONTHS,
    "I II III IV": ["Q1", "Q2", "Q3", "Q4"],
}
_YEAR = re.compile(r"(?:(?:1[7-9]|2[01])\d\d|25[4-7]\d)(?:\.0)?")


def is_year(text: str) -> bool:
    return bool(_YEAR.fullmatch(text))


def spelled_out(texts: list[str]) -> list[str]:
    """Headings that begin J, F, M or I, II, III, IV and fill a year, written as months or quarters."""
    for bare, parts in _BARE_PARTS.items():
        if texts[: len(parts)] == bare.split() and "V" not in texts[len(parts) : len(parts) + 1]:
            return parts + texts[len(parts) :]
    return texts


def split_period(text: str) -> tuple[str, str]:
    """The period in a heading such as "Sales Jan 2024", and its other words; or "" and the whole."""
    words = text.replace("_", " ").split()
    if len(words) <= 8 and any(map(str.isdigit, text)):
        starts = [(start, len(words)) for start in range(len(words))]
        spans = sorted(starts + [(0, stop) for stop in range(1, len(words))], key=lambda at: at[0] - at[1])
        pieces = [" ".join(words[start:stop]).strip("(),:") for start, stop in spans]
        for (start, stop), piece, kind in zip(spans, pieces, kinds_of(Texts.of(pieces), True), strict=True):
            if kind == Kind.DATE or is_year(piece):
                return piece, " ".join(words[:start] + words[stop:]).strip(" -,:")
    return "", text


def first_period_column(grid: Grid, kinds: Kinds, row: int) -> int | None:
    """Where the periods begin, if this row is a heading of periods over columns of numbers."""
    below = kinds[row + 1 : row + 1 + _ROWS_BELOW]
    numbers = (below == Kind.NUMBER).sum(axis=0)
    over_numbers = (numbers > 0) & (numbers >= (below == Kind.DATE).sum(axis=0)) & (kinds[row] > Kind.MISSING)
    columns = np.flatnonzero(over_numbers)
    if len(columns) < 2:
        return None
    heading_kinds = kinds[row, columns]
    texts = grid.block([row], columns).texts()
    bare = grid.block([row], np.flatnonzero(numbers)[1:14]).texts()
    if spelled_out(bare) != bare and _Beside(grid, kinds, row, [int(columns[0])]).years:
        return int(columns[1])
    named = is_period(heading_kinds)
    if named.sum() >= 2:
        named |= np.array([is_year(text) for text in texts])
    elif (heading_kinds == Kind.NUMBER).sum() >= 2:
        named = heading_kinds == Kind.NUMBER
    elif sum(bool(re.search(r"\d\d", text)) for text in texts[-8:]) >= 3:
        texts = [split_period(text)[0] for text in texts]
        named = np.array([bool(text) for text in texts])
    labels = [text for text, flag in zip(texts, named, strict=True) if flag]
    # Numbers among the periods make it a row of data. One or two may stand beyond a long run of them.
    strays = np.flatnonzero((heading_kinds == Kind.NUMBER) & ~named)
    are_beyond = (
        len(labels) >= 6 * len(strays) > 0
        and strays[0] > np.flatnonzero(named)[-1]
        and _judge(labels)[1] > 0.9
    )
    if len(set(labels)) < 2 or len(labels) < len(columns) / 3 or (len(strays) and not are_beyond):
        return None
    beside = np.setdiff1d(np.arange(kinds.shape[1]), columns[named])
    are_periods = _are_periods(labels, heading_kinds[named], _Beside(grid, kinds, row, beside.tolist()))
    return int(columns[named][0]) if are_periods else None


class _Beside:
    """What runs down the columns that the periods of a heading leave."""

    def __init__(self, grid: Grid, kinds: Kinds, row: int, columns: list[int]) -> None:
        self.dates = self.years = self.parts = self.names = False
        self.headings = [grid.text(row, column) for column in columns]
        rows = np.arange(row + 1, min(row + 1 + _ROWS_BELOW, len(kinds)))
        rows = rows[(kinds[rows] == Kind.NUMBER).any(axis=1)]
        for column in columns[:20]:
            column_kinds = kinds[rows, column]
            texts = grid.block(rows, [column]).texts()
            self.names |= bool(np.mean(column_kinds == Kind.TEXT) > 0.5)
            self.parts |= bool(np.mean(column_kinds == Kind.PART) > 0.5)
            years = [is_year(text) for text in texts if text]
            self.years |= sum(years) > 0.6 * len(years)
            if np.mean(column_kinds == Kind.DATE) > 0.5 and len(set(texts)) > 1:
                grain, regular = _judge(texts)
                self.years |= grain == Grain.YEAR
                self.dates |= grain != Grain.YEAR and regular > 0.5


def _are_periods(labels: list[str], kinds: Kinds, beside: _Beside) -> bool:
    if (kinds == Kind.CLOCK).all():
        return True
    if beside.dates:
        hours = labels == [str(hour) for hour in range(24)] or (
            len(labels) == 24 and labels[0].lower() == "h1"
        )
        return hours or ((kinds == Kind.DATE).all() and len(labels) > 2 and beside.names)
    if all(label.isdecimal() and len(label) <= 4 for label in labels) and int(labels[0]) <= 1:
        return _are_counted([int(label) for label in labels], beside)
    grain, regular = _judge(labels)
    if (kinds == Kind.PART).all():
        # Over a column of years, M1 and M2 or P1 to P3 are names.
        lettered = all(re.fullmatch(r"[MPDSVWKmpdsvwk]\d+", label) for label in labels)
        return grain != Grain.NONE and not (lettered and len(labels) < (6 if beside.years else 4))
    if (kinds == Kind.NUMBER).all():
        return _are_coded(labels, regular, beside)
    return grain != Grain.NONE and (regular >= 0.3 or not beside.years)


def _are_counted(numbers: list[int], beside: _Beside) -> bool:
    """1, 2, 3 and so on, perhaps starting again: the months of a grid, or plain periods."""
    top = max(numbers)
    if any(number != (index + numbers[0] - 1) % top + 1 for index, number in enumerate(numbers) if number):
        return False
    if beside.years:
        return top in (4, 12, 13, 31, 52, 53)
    return top >= 4 and (beside.names or any(map(unit_headed, beside.headings)))


def _are_coded(labels: list[str], regular: float, beside: _Beside) -> bool:
    """Numbers are years, serial numbers or the like only where they run in order and at a step."""
    steps = np.diff([int(label) for label in labels if label.isdecimal()])
    if not all(map(str.isdecimal, labels)):  # 01.2024 and 2024.01 are in order as months, if not as numbers
        with suppress(KindError):
            dates = read_dates(Texts.of(labels))
            steps = np.diff(dates.moments[dates.dated])
    if not len(steps) or (beside.years and not beside.parts and not beside.names):
        return False
    orderly = max(np.mean(steps >= 0), np.mean(steps <= 0)) >= 0.75
    enough = len(set(labels)) > 2 or (np.abs(steps).max() == 1 and (beside.parts or not beside.years))
    return bool(orderly and enough) and (regular >= 0.75 or (len(labels) > 4 and all(map(is_year, labels))))


def _judge(labels: list[str]) -> tuple[Grain, float]:
    """What the labels name, if nearly all are periods, and how regular they are."""
    try:
        dates = read_dates(Texts.of(labels))
    except KindError:  # dates they are, though their order of day and month is unclear
        return Grain.DAY, 1
    read = dates.dated if dates.longer is None else dates.dated | dates.longer
    return (dates.grain, regularity(dates)) if np.mean(read) >= 0.75 else (Grain.NONE, 0)
