"""Checks what a planner says of items against the data."""

import datetime as dt
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from xles.core.model import Array
from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.periods.frequency import DAY
from xles.reading import Series
from xles.reading.item_rows import ItemRow
from xles.study.catalogue.items import Items, periods_a_year
from xles.study.previous.timeline import Timeline

NONE = "none"
"""Typed in the report, it cancels what the item table says."""
BLANK = "blank"
_SEVERAL = re.compile(r"\s*[;,]\s*")
_MONTH = re.compile(r"\d{4}-\d\d")
_SPELT_DAYS = "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y"
_MOST_WARNINGS = 10


class End(NamedTuple):
    time: float
    """In periods of the timeline: 40.5 is the middle of period 40."""
    label: str


class Lives:
    """The rows of the item table, overruled by those typed in the report. It adds new items to `items`."""

    def __init__(
        self, items: Items, timeline: Timeline, table: Sequence[ItemRow], typed: Sequence[ItemRow]
    ) -> None:
        self._items = items
        self._timeline = timeline
        self.successors: dict[str, str] = {}
        """By forerunner."""
        self.likes: dict[str, str] = {}
        self.levels: dict[str, float] = {}
        self.ends: dict[str, End] = {}
        self.prices: dict[str, float] = {}
        self.corrections: dict[str, dict[int, float]] = defaultdict(dict)
        """By item and period. NaN blanks the period."""
        self.correcting: dict[tuple[str, int], ItemRow] = {}
        """By item and period, the row that corrects it to a number."""
        self.problems: dict[ItemRow, list[str]] = defaultdict(list)
        self.raw: dict[ItemRow, float] = {}
        """What the data have for the period that a row corrects."""
        self._replacing: dict[str, ItemRow] = {}
        self._table = table
        self._typed = dict.fromkeys(typed)
        self._link()
        for row in typed:
            if not (items.named(row.item) or row in self.problems):
                self._refuse(row, "The data have no such item. A new one needs Replaces or Like.")
        for row, item in self._stated("price"):
            if (price := self._amount(row, "Price", row.price)) is not None:
                self.prices[item] = price
        for row, item in self._stated("level"):
            self._take_level(row, item)
        for row, item in self._stated("ends"):
            self._take_end(row, item)
        for row in typed:
            if row.period or row.corrected != "":
                self._take_correction(row)

    @property
    def named(self) -> set[str]:
        """The items whose history or forecast is not simply the file's."""
        return {*self.successors, *self.successors.values(), *self.likes, *self.ends, *self.corrections}

    def last_of(self, item: str) -> str:
        """The item that in the end replaces it, or else itself."""
        while item in self.successors:
            item = self.successors[item]
        return item

    def warnings(self) -> Notes:
        notes = Notes()
        for row, problems in list(self.problems.items())[:_MOST_WARNINGS]:
            name = quoted(row.item) if row.item else "A row with no item"
            notes.warning(f"{name}, at {row.where}: {' '.join(problems)}")
        if (more := len(self.problems) - _MOST_WARNINGS) > 0:
            notes.warning(f"The sheet Items has a remark on {more:,} more rows that could not be used.")
        return notes

    def _refuse(self, row: ItemRow, problem: str) -> None:
        if problem not in self.problems[row]:
            self.problems[row].append(problem)

    def _rows_with(self, field: str) -> list[ItemRow]:
        typed = [row for row in self._typed if getattr(row, field) != ""]
        overruled = {item for row in typed for item in self._items.named(row.item) or [row.item]}
        table = [
            row
            for row in self._table
            if getattr(row, field) != "" and not overruled >= {*(self._items.named(row.item) or [row.item])}
        ]
        return [*typed, *table]

    def _stated(self, field: str) -> Iterator[tuple[ItemRow, str]]:
        """The row that holds for each item."""
        first: dict[str, ItemRow] = {}
        for row in self._rows_with(field):
            for item in self._items.named(row.item):
                if first.setdefault(item, row) is row:
                    if not _is_none(getattr(row, field)):
                        yield row, item
                elif getattr(first[item], field) != getattr(row, field) and row in self._typed:
                    self._refuse(row, f"Another row gives its {field.capitalize()}, so this one is not used.")

    def _link(self) -> None:
        """A row may name a new item that a later row brings in, so such rows wait for the others."""
        waiting = [
            (row, field, word)
            for field in ("replaces", "like")
            for row in self._rows_with(field)
            for word in self._words(getattr(row, field))
            if row.item
        ]
        while ready := [link for link in waiting if self._items.named(link[2])]:
            waiting = [link for link in waiting if not self._items.named(link[2])]
            for row, field, word in ready:
                for item, other in self._items.pairs(row.item, word):
                    (self._take_forerunner if field == "replaces" else self._take_like)(row, item, other)
        for row, field, word in waiting:
            self._refuse(row, f"{field.capitalize()} names {quoted(word)}, which the data do not have.")

    def _words(self, text: str) -> list[str]:
        if self._items.named(text):
            return [text]
        return [] if _is_none(text) else [*filter(None, _SEVERAL.split(text))]

    def _take_forerunner(self, row: ItemRow, item: str, forerunner: str) -> None:
        if self.successors.get(forerunner, item) != item:
            taken = quoted(self.successors[forerunner])
            self._refuse(row, f"{quoted(forerunner)} is replaced by {taken} already, so this is not used.")
        elif self.last_of(item) == forerunner:
            circle = [item]
            while circle[-1] != forerunner:
                circle.append(self.successors[circle[-1]])
            rows = [row, *(self._replacing[member] for member in circle[:-1])]
            for member in circle:
                self.successors.pop(member, None)
            what = f"{names(circle)} replace each other in a circle" if circle[1:] else "It replaces itself"
            for one in rows:
                self._refuse(one, f"{what}, so none of that is used. Empty one Replaces.")
        else:
            if item not in self._items.series:
                self._items.add_new(item, forerunner)
            self.successors[forerunner] = item
            self._replacing[forerunner] = row

    def _take_like(self, row: ItemRow, item: str, like: str) -> None:
        model = self._items.lead(like)
        year = periods_a_year(model)
        if item in self.successors or item in self.successors.values():
            self._refuse(row, "Like is not used for an item that replaces another, or is replaced.")
        elif item in self._items.series and len(since_launch(self._items.lead(item))) >= year:
            return
        elif item == like or like in self.likes or item in {*self.likes.values(), *self.likes}:
            self._refuse(row, "Like must name one other item, which has no Like itself.")
        elif not np.nansum(model.values[-year:]) > 0:
            self._refuse(row, f"{quoted(like)} has sold nothing lately, so Like is not used.")
        else:
            if item not in self._items.series:
                self._items.add_new(item, like)
            self.likes[item] = like

    def _amount(self, row: ItemRow, heading: str, typed: str | float) -> float | None:
        if isinstance(typed, float) and 0 <= typed < math.inf:
            return typed
        self._refuse(row, f"{heading} is not a number of 0 or more, so it is not used.")
        return None

    def _take_level(self, row: ItemRow, item: str) -> None:
        if item in self.likes:
            if (level := self._amount(row, "Level", row.level)) is not None:
                self.levels[item] = level
        elif not row.like:
            self._refuse(row, "Level is used only with Like.")

    def _take_end(self, row: ItemRow, item: str) -> None:
        series = self._items.lead(item)
        day = _day(row.ends)
        time = self._end_of_day(series, day) if day else None
        if time is None and (period := self._period(row.ends)) is not None:
            time = period + 1.0
        if time is None:
            example = "2027-01-31" if series.calendar else self._timeline.label(self._timeline.end(series))
            self._refuse(row, f"Ends is not understood, so it is not used. Write it like {example}.")
        else:
            self.ends[item] = End(time, row.ends)

    def _end_of_day(self, series: Series, day: dt.date) -> float | None:
        if not (calendar := series.calendar):
            return None
        moment = int(np.datetime64(day, "s").astype(np.int64)) + DAY - 1
        span = int(calendar.frequency.seconds // DAY) + 4 if calendar.frequency.seconds > DAY else 0
        positions = calendar.positions(moment + DAY * np.arange(-span, span + 1))
        is_inside = positions == positions[span]
        share = is_inside[: span + 1].sum() / is_inside.sum()
        return float(self._timeline.start(series) + positions[span] + share)

    def _period(self, text: str) -> int | None:
        period = self._timeline.find(text)
        return self._timeline.find(f"{text}-01") if period is None and _MONTH.fullmatch(text) else period

    def _take_correction(self, row: ItemRow) -> None:
        named = self._items.named(row.item)
        if len(named) > 1:
            self._refuse(row, f"A correction is for one item, such as {quoted(named[0])}.")
        if len(named) != 1:
            return
        series = self._items.lead(named[0])
        start = self._timeline.start(series)
        end = self._timeline.end(series)
        period = self._period(row.period)
        if period is None or not start <= period < end:
            span = f"{self._timeline.label(start)} to {self._timeline.label(end - 1)}"
            self._refuse(row, f"Period must be one of its history, {span}, so nothing is corrected.")
            return
        self.raw[row] = float(series.values[period - start])
        if period in self.corrections.get(named[0], ()):
            self._refuse(row, "Another row corrects this period, so this one is not used.")
        elif isinstance(row.corrected, float) and math.isfinite(row.corrected):
            self.corrections[named[0]][period] = row.corrected
            self.correcting[named[0], period] = row
        elif str(row.corrected).casefold() == BLANK:
            self.corrections[named[0]][period] = math.nan
        else:
            self._refuse(row, f"Corrected needs a number or the word {BLANK}, so nothing is corrected.")


def since_launch(series: Series) -> Array:
    """Its finished periods from the first sale on."""
    values = series.values[: len(series.values) - series.unfinished]
    sales = np.flatnonzero(values > 0)
    return values[sales[0] :] if sales.size else values[:0]


def _day(text: str) -> dt.date | None:
    """Only from a spelling that cannot confuse the day with the month."""
    with suppress(ValueError):
        return dt.date.fromisoformat(text)
    words = " ".join(re.findall(r"\w+", text))
    for spelling in _SPELT_DAYS:
        with suppress(ValueError):
            return dt.datetime.strptime(words, spelling).date()
    return None


def _is_none(typed: str | float) -> bool:
    return isinstance(typed, str) and typed.casefold() == NONE
