"""What --only and --skip name: records, rows, columns, series or periods."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import counted, names, quoted
from xles.options import ReadOptions
from xles.periods.calendar import Integers, first_days, months_of
from xles.periods.fields import Grain
from xles.periods.frequency import DAY
from xles.periods.parsing import read_dates
from xles.periods.placing import STEPS, Dates
from xles.periods.texts import Flags, Texts, distinct
from xles.reading.contents.grid import letter
from xles.reading.contents.numbers import NumberBlock
from xles.reading.result import Named, Series
from xles.reading.roles.keys import Key
from xles.reading.tables.headings import NoColumnError, columns_named, plain, shown

Span = tuple[int, int]
"""A first moment, and the one after the last."""

_SIGNS = {"positive": 1, "negative": -1}
_ROWS = re.compile(r"rows? (\d{1,9})(?: ?- ?(\d{1,9}))?")


class Selection:
    """Each stage of the reading asks for what concerns it. A word keeps its first meaning."""

    def __init__(self, options: ReadOptions) -> None:
        self.only = list(options.only or ())
        self.skip = list(options.skip or ())
        self.day_first = options.day_first
        self.meanings: dict[str, Named] = {}

    def __bool__(self) -> bool:
        return bool(self.only or self.skip)

    def columns(self, words: list[str], headings: Mapping[int, str], meaning: Named = "column") -> list[int]:
        """Those named by their heading, or as `Column C` or `$C`. A bare letter may be a product's name."""
        columns = []
        for word in self._open(words, meaning):
            matching = [
                column
                for column in headings
                if plain(word)
                in map(plain, (headings[column], f"Column {letter(column)}", f"${letter(column)}"))
            ]
            self._mean(word, meaning, bool(matching))
            columns += matching
        return columns

    def filters(self, headings: dict[int, str]) -> list[int]:
        """The columns that stand before an equals sign."""
        splits = (_split(word, headings) for word in self.only + self.skip)
        return list(dict.fromkeys(split[0] for split in splits if split))

    def records(self, rows: Integers, keys: Sequence[Key], headings: dict[int, str]) -> Flags:
        """Which rows pass each COLUMN=LABEL, and each `Row 7` or `Rows 7-9`."""
        by_column = {key.column: key for key in keys}

        def marks(word: str) -> Iterable[tuple[object, Flags]]:
            if (split := _split(word, headings)) and split[0] in by_column:
                if not (by_column[split[0]].is_number and plain(split[1]) in _SIGNS):
                    yield split[0], _labelled(by_column[split[0]], split[1])
            elif match := _ROWS.fullmatch(plain(word)):
                yield None, (rows + 1 >= int(match[1])) & (rows + 1 <= int(match[2] or match[1]))

        return self._passing(len(rows), marks, "records")

    def signed(self, numbers: NumberBlock, headings: dict[int, str]) -> Flags:
        """Which rows pass each COLUMN=positive and COLUMN=negative."""
        places = {column: place for place, column in enumerate(numbers.columns.tolist())}

        def marks(word: str) -> Iterable[tuple[object, Flags]]:
            if (split := _split(word, headings)) and split[0] in places and plain(split[1]) in _SIGNS:
                yield split[0], np.sign(numbers.values[:, places[split[0]]]) == _SIGNS[plain(split[1])]

        return self._passing(len(numbers.rows), marks, "records")

    def labelled(self, size: int, keys: Sequence[Key], naming: Sequence[Key]) -> Flags:
        """Which rows pass the bare labels of columns that, unlike `naming`, give no series its name."""
        taken = {key.column for key in naming}

        def marks(word: str) -> Iterable[tuple[object, Flags]]:
            if not any(_labelled(key, word).any() for key in naming):
                matches = ((key.column, _labelled(key, word)) for key in keys if key.column not in taken)
                yield from [(column, flags) for column, flags in matches if flags.any()][:1]

        return self._passing(size, marks, "records")

    def names_one_of(self, key: Key) -> bool:
        """Whether the user has already chosen among the labels of this column."""
        return any(_labelled(key, word).any() for word in self.only + self.skip)

    def keeps_one_of(self, key: Key, headings: dict[int, str]) -> bool:
        """Whether --only names a label of this column, with its heading or without."""
        splits = (_split(word, headings) or (key.column, word) for word in self.only)
        return any(column == key.column and _labelled(key, label).any() for column, label in splits)

    def spans(self, words: list[str], dates: Dates, taken: Iterable[str]) -> list[Span]:
        """The periods that are named. A word among `taken` names a series, though it may spell a period."""
        labels = set(map(plain, taken))
        spans = []
        for word in self._open(words, "period"):
            span = None if plain(word) in labels else self._span(word, dates)
            self._mean(word, "period", bool(span and within(dates.moments[dates.dated], [span]).any()))
            spans += [span] if span and word in self.meanings else []
        return spans

    def series(self, series: list[Series]) -> list[Series]:
        """Those that pass, by their whole names or by one of their labels."""
        labels = [_labels_of(one) for one in series]

        def marks(word: str) -> Iterable[tuple[object, Flags]]:
            label = plain(word)
            if label.endswith("*") and not any(label in named for named in labels):
                begins = [any(text.startswith(plain(label[:-1])) for text in named) for named in labels]
                yield from [(None, np.array(begins))] if any(begins) else []
            parts = [label in named for named in labels]
            if any(parts):
                yield labels[parts.index(True)][label], np.array(parts)

        kept = self._passing(len(series), marks, "series")
        return [one for one, passes in zip(series, kept, strict=True) if passes]

    def account(self, notes: Notes, choices: Sequence[str]) -> None:
        """Refuse an --only that names nothing at all, and tell of any other word that does."""
        lost = [word for word in self.only if word not in self.meanings]
        if lost and len(lost) == len(self.only):
            raise KindError(
                f"Nothing in the file is called {quoted(lost[0])}. The series are {names(choices)}.",
                "In {only}, name a series, a heading, a period, or a heading and a label joined by =.",
            )
        if lost := lost + [word for word in self.skip if word not in self.meanings]:
            notes.warning(f"Nothing in the file is called {names(lost)}.", "Check {only} and {skip}.")
        for words, text in (
            (self.only, "Only this is read: {}."),
            (self.skip, "Left out, as asked: {}."),
        ):
            if understood := [word for word in words if word in self.meanings]:
                notes.guess(text.format(names(understood)))

    def _open(self, words: list[str], meaning: Named) -> list[str]:
        return [word for word in words if word.strip() and self.meanings.get(word, meaning) == meaning]

    def _mean(self, word: str, meaning: Named, is_found: bool) -> None:
        if is_found:
            self.meanings[word] = meaning

    def _passing(
        self, size: int, marks: Callable[[str], Iterable[tuple[object, Flags]]], meaning: Named
    ) -> Flags:
        """Words of --only about one column are alternatives. Those about several must all hold."""
        wanted: dict[object, Flags] = {}
        kept = np.ones(size, bool)
        for words in self.only, self.skip:
            for word in self._open(words, meaning):
                for column, flags in marks(word):
                    self._mean(word, meaning, bool(flags.any()))
                    if words is self.skip:
                        kept &= ~flags
                    else:
                        wanted[column] = flags | wanted.get(column, False)
        kept = np.logical_and.reduce([kept, *wanted.values()])
        if size and not kept.any():
            what = counted(size, "series" if meaning == "series" else "row")
            raise NoColumnError(
                f"None of the {what} is left by {names(self.only + self.skip)}.", "Check {only} and {skip}."
            )
        return kept

    def _span(self, word: str, dates: Dates) -> Span | None:
        if dates.counter:
            for count in distinct(dates.moments[dates.dated])[-5000:].tolist():
                if plain(replace(dates.counter, first=count).labels(0, 1)[0]) == plain(word):
                    return count, count + 1
            return None
        with suppress(KindError):
            named = read_dates(Texts.of([word]), day_first=self.day_first)
            if named.dated[0] and not named.counter:
                start = int(named.moments[0])
                step = STEPS[named.grain]
                if step.unit == "month":
                    return start, int(first_days(months_of(named.moments) + step.step)[0]) * DAY
                return start, start + (1 if ":" in word else DAY * (7 if named.grain == Grain.WEEK else 1))
        return None


def within(moments: Integers, spans: Sequence[Span]) -> Flags:
    inside = np.zeros(len(moments), bool)
    for start, stop in spans:
        inside |= (moments >= start) & (moments < stop)
    return inside


def _labels_of(series: Series) -> dict[str, str | None]:
    """Each word that names it, and the heading that the word stands under."""
    whole = [series.name, *series.name.split(" / "), series.measure, series.unit]
    labels: dict[str, str | None] = dict.fromkeys(map(plain, whole))
    return labels | {plain(label): heading for heading, label in series.keys}


def _labelled(key: Key, label: str) -> Flags:
    """A star at the end stands for any ending, unless a label is written so."""
    wanted = {plain(label), plain(label).replace("(blank)", "")}
    texts = list(map(plain, key.labels))
    if label.endswith("*") and wanted.isdisjoint(texts):
        wanted = {text for text in texts if text.startswith(plain(label[:-1]))}
    return np.array([text in wanted for text in texts], bool)[key.codes]


def _split(word: str, headings: dict[int, str]) -> tuple[int, str] | None:
    """The column and the label. Either may hold an equals sign of its own."""
    if plain(word) in (plain(shown(column, headings)) for column in headings):
        return None
    for sign in re.finditer("=", word):
        with suppress(NoColumnError):
            if len(columns := columns_named([word[: sign.start()]], headings, "")) == 1:
                return columns[0], word[sign.end() :]
    return None
