"""Chooses the columns of labels that tell one series from another."""

import math
import re
from dataclasses import dataclass, replace

import numpy as np

from xles.core.notes import Note, Weight
from xles.core.phrases import quoted
from xles.periods.calendar import Integers
from xles.periods.frequency import DAY
from xles.periods.placing import Dates
from xles.periods.schedule import RECORDS
from xles.periods.steps import find_calendar
from xles.periods.texts import Flags, Texts, distinct, last_marked, renumber
from xles.periods.words import fold
from xles.reading.contents.numbers import NumberBlock
from xles.reading.contents.senses import Sense, is_actual, is_amount, sense_of
from xles.reading.contents.vocabulary import (
    are_currencies,
    is_code,
    is_detail,
    is_dimension,
    is_remark,
    is_void,
    must_stay_apart,
    names_a_unit,
    total_of,
)

_ROWS_TO_SPLIT = 8  # records are split by a column only if its labels have this many rows on average
_LARGE = 50_000
VERSIONS = 6  # the most labels that a column of Actual and Budget, or of Revenue and Cost, has
_FULL = 0.6
_MANY_REMARKS = 30


@dataclass(eq=False)
class Key:
    """A column of labels: the different ones, and which of them each row has."""

    heading: str
    labels: list[str]
    codes: Integers
    column: int | None = None
    """None for the headings of sections."""
    is_number: bool = False
    notes: tuple[Note, ...] = ()
    """What was assumed about it, to be told if it is used."""
    stays_apart: bool = False
    """Its labels are known to be no parts of one whole."""

    @property
    def is_a_unit(self) -> bool:
        return self.stays_apart or must_stay_apart(self.heading, self.labels)

    @property
    def written(self) -> Flags:
        """The rows that have a label."""
        return np.array([bool(label) for label in self.labels])[self.codes]

    def taking(self, rows: Flags) -> "Key":
        if rows.all():
            return self
        codes, firsts = renumber(self.codes[rows])
        return replace(self, labels=[self.labels[code] for code in self.codes[rows][firsts]], codes=codes)

    def among(self, labels: list[str]) -> Flags:
        """The rows that have one of these labels."""
        return np.array([label in labels for label in self.labels])[self.codes]

    def filled_down(self, has_value: Flags, has_neighbours: bool = True) -> "Key":
        """Where each label is written once over its rows, as in a pivot table, the blanks take it."""
        if "" not in self.labels or is_void(self.heading):
            return self
        written = self.written
        if written[has_value].all():
            return self
        written_codes = self.codes[written]
        repeated = np.count_nonzero(written_codes[1:] == written_codes[:-1]) > len(written_codes) / 5
        a_few_lost = np.mean(written) > 0.8 and len(written_codes) >= len(self.labels)
        if repeated or a_few_lost or not has_neighbours or not written[: np.argmax(has_value) + 1].any():
            return self
        note = Note(f"Blank cells under {quoted(self.heading)} take the label above them.", "", Weight.GUESS)
        return replace(self, codes=self.codes[np.maximum(last_marked(written), 0)], notes=(note,))


def nearly_all_differ(texts: Texts) -> bool:
    """Whether a long column is one of order numbers or the like, which is not worth reading."""
    if len(texts) < _LARGE:
        return False
    some = np.random.default_rng(0).choice(len(texts), _LARGE // 2, replace=False)
    return len(texts[some].labels()[0]) > 0.95 * len(some)


def number_keys(numbers: NumberBlock, headings: dict[int, str]) -> list[Key]:
    """Columns of a few whole numbers, which may be the numbers of stores, whatever their heading."""
    keys = []
    for place, column in enumerate(numbers.columns.tolist()):
        values = numbers.values[:, place]
        may_be = place < min(3, len(numbers.columns) - 1) or (
            len(numbers.columns) > 1 and is_code(headings[column])
        )
        if may_be and sense_of(headings[column]) == Sense.UNKNOWN and not (values % 1 != 0).any():
            labels, codes = np.unique(values, return_inverse=True)
            keys.append(Key(headings[column], [f"{label:.0f}" for label in labels], codes, column, True))
    return keys


def planned_labels(key: Key) -> list[str]:
    """Forecast and Budget, where another label is Actual."""
    if len(key.labels) > VERSIONS or not any(
        is_actual(label) or sense_of(label) == Sense.MAIN for label in key.labels
    ):
        return []
    return [label for label in key.labels if sense_of(label) in (Sense.ESTIMATE, Sense.WORKING)]


def total_rows(key: Key) -> Flags:
    """Rows labelled Total, or North Total where North is a label too."""
    rests = {index: rest for index, label in enumerate(key.labels) if (rest := total_of(label)) is not None}
    rows = (
        dict(zip(map(fold, key.labels), np.bincount(key.codes.astype(np.intp)), strict=False))
        if rests
        else {}
    )
    named = {index: rest for index, rest in rests.items() if rest and rest in rows and not is_amount(rest)}
    # A group has several rows, or all labels have a total. One line of accounts may just share its name.
    are_groups = len(named) + len(rests) >= len(key.labels) or any(
        rows[rest] > rows[fold(key.labels[index])] for index, rest in named.items()
    )
    flags = np.isin(key.codes, [at for at, rest in rests.items() if not rest or (are_groups and at in named)])
    # Total beside nothing else, as an age group is in many statistics, is the data.
    return flags & (not flags.all() and not is_remark(key.heading))


def combined(keys: list[Key], size: int) -> Integers:
    """A number for each row that is the same where all its labels are."""
    codes = np.zeros(size, np.int64)
    count = 1
    for key in keys:
        if count * len(key.labels) > 1 << 31:
            codes = np.unique(codes, return_inverse=True)[1]
            count = size
        codes = codes * len(key.labels) + key.codes
        count = count * len(key.labels)
    return codes if count <= size else np.unique(codes, return_inverse=True)[1]


def merge_spellings(key: Key, periods: Integers) -> Key:
    """North and NORTH are one label, unless each has a full series of its own."""
    first: dict[str, int] = {}
    same = np.array([first.setdefault(label.casefold(), index) for index, label in enumerate(key.labels)])
    if len(first) == len(key.labels):
        return key
    codes, firsts = renumber(same[key.codes])
    note = f"Labels under {quoted(key.heading)} that differ only in capitals are read as one."
    notes = (*key.notes, Note(note, weight=Weight.GUESS))
    merged = replace(key, labels=[key.labels[code] for code in key.codes[firsts]], codes=codes, notes=notes)
    return key if repeats_in([key], periods) == 0 < repeats_in([merged], periods) else merged


def needed_keys(keys: list[Key], periods: Integers) -> list[Key]:
    """The fewest of the keys that tell the rows of a period apart as well as all of them do."""
    keys = [key for key in keys if len(key.labels) > 1]
    size = len(periods)
    repeats = repeats_in(keys, periods)
    span = int(periods.max()) + 1

    def worth(key: Key) -> tuple[float, bool, bool, bool, float, str]:
        density = (size - repeats_in([key], periods)) / (len(key.labels) * span) if len(keys) > 1 else 1
        length = float(np.mean([len(label) for label in key.labels[:50]]))
        named = not is_code(key.heading) and not all(re.search(r"\d", label) for label in key.labels[:50])
        return (
            round(density, 1),
            not (is_remark(key.heading) or names_a_unit(key.heading) or "" in key.labels),
            named,
            is_dimension(key.heading),
            -length,
            key.heading,
        )

    for key in sorted(keys, key=worth):
        others = [other for other in keys if other is not key]
        without = repeats_in(others, periods)
        if without - repeats <= _moved_rows(keys, others, size) / 10 and not _follow_each_other(key, others):
            keys = others
            repeats = without
    return keys


def choose_keys(keys: list[Key], dates: Dates, moments: Integers, amounts: bool) -> tuple[list[Key], bool]:
    """The keys of a table with its periods down a column, and whether its rows are records to be added up.

    `amounts`: its values are known to be such, so that a period with no row can mean none.
    """
    size = len(moments)
    times = distinct(moments)
    periods = np.searchsorted(times, moments)
    alone = sum(len(key.labels) > 1 and not key.is_number for key in keys) == 1
    particulars = [len(key.labels) for key in keys if is_detail(key.heading) and not is_remark(key.heading)]
    keys = [merge_spellings(key, periods) for key in keys if 1 < len(key.labels) <= size / 2 + 1]
    keys = [key for key in keys if len(key.labels) > 2 or not _is_sparse(key)]
    words = [key for key in keys if not key.is_number or is_code(key.heading)]
    step = _step(times, dates)
    needed = needed_keys(words, periods)
    # A row a day in whichever currency it was paid is no one series.
    if not needed and any(are_currencies(key.labels) and _alternates(key) for key in words):
        return _keys_of_records(words, moments, alone), True
    if step and not needed and size - len(times) <= RECORDS * size:
        return [], False
    # Rows that only their remarks tell apart are events.
    if any(is_remark(key.heading) and len(key.labels) > _MANY_REMARKS for key in needed) and needed[1:]:
        return _keys_of_records(words, moments, alone), True
    if needed and _is_long_form(needed, periods, step, fullness := _fullness(needed, periods)):
        # Rows with their own customer or number are events, though no two of a kind fall on one day.
        are_events = step == DAY and len(needed) == 1 and max(particulars, default=0) > len(needed[0].labels)
        # Nor has a table of prices or readings two rows for one series and period.
        amounts = amounts or repeats_in(needed, periods) > size / 50
        if not ((amounts and step and fullness[0] < _FULL) or (are_events and fullness[0] < 0.85)):
            return needed, False
        if len(needed) == 1:
            return needed, True
    if step and len(words) < len(keys):
        # Plain numbers are keys only if they make a complete table.
        needed = needed_keys(keys, periods)
        if not repeats_in(needed, periods) and _fullness(needed, periods)[0] >= 0.8 and len(times) > 2:
            return needed, False
    return _keys_of_records(words, moments, alone), True


def _alternates(key: Key) -> bool:
    return bool(np.count_nonzero(np.diff(key.codes)) > 2 * len(key.labels))


def _step(times: Integers, dates: Dates) -> float:
    """The seconds between the dates; 0 where they keep no step."""
    if dates.counter or len(times) < 3:
        return math.inf
    calendar = find_calendar(times, dates.grain)
    return calendar.frequency.seconds if calendar else 0


def are_sparse(keys: list[Key], periods: Integers) -> bool:
    """Whether the series lack so many periods that they have rows only where something was sold."""
    return _fullness(keys, periods)[0] < _FULL


def _is_long_form(keys: list[Key], periods: Integers, step: float, fullness: tuple[float, float]) -> bool:
    """Whether the keys give series with about one row a period, and not a handful of records each."""
    repeats = repeats_in(keys, periods) / len(periods)
    fill, rows = fullness
    if rows < min(3, 0.75 * (periods.max() + 1)):
        return False
    if step > DAY:  # weeks and months with no sale are often left out
        return repeats <= RECORDS
    if step:
        return repeats <= 0.1 and fill >= 0.5
    # Each series may have dates of its own, such as Mondays for one and Fridays for another.
    return repeats <= 0.01 and fill >= 0.4 and all(is_dimension(key.heading) for key in keys)


def _keys_of_records(keys: list[Key], moments: Integers, alone: bool) -> list[Key]:
    """Records are split by their one column of products, regions or the like; with several, by none."""
    days = np.unique(moments // DAY, return_inverse=True)[1]
    units = [key for key in keys if key.is_a_unit]
    apart = [_without_blanks(key) for key in units if sum(map(bool, key.labels)) > 1]
    keys = [key for key in keys if key not in units and key.column is not None]
    plausible = [key for key in keys if is_dimension(key.heading)] or [
        key
        for key in keys
        if alone and not is_detail(key.heading) and repeats_in([key], days) < repeats_in([], days)
    ]
    if plausible:
        finest = max(plausible, key=lambda key: (len(key.labels), not is_code(key.heading)))
        covers_all = len(distinct(combined(plausible, len(days)))) == len(finest.labels)
        rows = _ROWS_TO_SPLIT if len(keys) == 1 else max(_ROWS_TO_SPLIT, _FULL * (days.max() + 1) / 7)
        if covers_all and len(days) >= rows * len(finest.labels):
            return [finest, *apart]
    return apart


def _without_blanks(key: Key) -> Key:
    """The further lines of an order leave its currency blank."""
    return replace(key, codes=key.codes[np.maximum(last_marked(key.written), np.argmax(key.written))])


def _is_sparse(key: Key) -> bool:
    """One remark among blanks."""
    return "" in key.labels and np.mean(key.codes == key.labels.index("")) > 0.8


def repeats_in(keys: list[Key], periods: Integers) -> int:
    """The rows that share their labels and period with an earlier row."""
    return len(periods) - len(distinct(combined(keys, len(periods)) * (int(periods.max()) + 1) + periods))


def _moved_rows(keys: list[Key], fewer: list[Key], size: int) -> int:
    """The rows that would join a larger series if there were only the fewer keys."""
    fine = combined(keys, size)
    coarse = combined(fewer, size)
    sizes = np.bincount(fine.astype(np.intp, copy=False))
    parents = np.zeros(fine.max() + 1, np.int64)
    parents[fine] = coarse
    largest = np.zeros(coarse.max() + 1, np.int64)
    np.maximum.at(largest, parents, sizes)
    return size - int(largest.sum())


def _follow_each_other(key: Key, others: list[Key]) -> bool:
    """Products listed one after the other stay apart even if their periods never overlap."""
    runs = np.count_nonzero(np.diff(key.codes)) + 1
    return not others and is_dimension(key.heading) and runs == len(key.labels) <= len(key.codes) / 3


def _fullness(keys: list[Key], periods: Integers) -> tuple[float, float]:
    """The share of periods that the series have between their first and last, and their mean length."""
    series = combined(keys, len(periods))
    firsts = np.full(series.max() + 1, periods.max())
    lasts = np.full(series.max() + 1, -1)
    np.minimum.at(firsts, series, periods)
    np.maximum.at(lasts, series, periods)
    used = lasts >= 0
    return len(periods) / (lasts - firsts + 1)[used].sum(), len(periods) / used.sum()
