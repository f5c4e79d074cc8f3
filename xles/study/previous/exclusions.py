"""Keeps what an earlier report left out of the data to what its user meant, now that there are more data."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from xles.core.errors import XlesError
from xles.core.notes import Notes
from xles.core.phrases import counted, names
from xles.options import ReadOptions
from xles.reading import Reading, Series
from xles.reading.result import ColumnRole
from xles.study.previous import matching
from xles.study.previous.record import Record
from xles.study.previous.timeline import Timeline
from xles.xlsx.areas import column_letters

Read = Callable[[ReadOptions], Reading]


def lapse(
    read: Read, reading: Reading, how: ReadOptions, record: Record, notes: Notes
) -> tuple[Reading, ReadOptions]:
    """Read again the periods that were left out at the end of the data, once later ones have come.

    They were left out as unfinished. A period that was left out of the history stays out.
    """
    timeline = Timeline(reading.series)
    words = [word for word in how.skip or () if _names_a_period(word, reading)]
    if not words or (origin := _origin(record, timeline)) is None:
        return reading, how
    if not (latest := _at_the_end(read, reading, how, words, record)):
        return reading, how
    if all(timeline.start(series) + len(series.values) <= origin for series in reading.series):
        notes.warning(
            f"The data still leave out {names(latest)}, as in the earlier report: no later period has come.",
            "If that time is finished now, drop it from {skip}.",
        )
        return reading, how
    notes.guess(f"The earlier report left out {names(latest)}. That is read now, as later periods have come.")
    how = _without(how, latest)
    return read(how), how


def from_list(read: Read, how: ReadOptions, record: Record, notes: Notes) -> ReadOptions:
    """Where an older report lists all the columns but those that were switched off, name those instead."""
    listed = set(how.value or ())
    if record.format >= 3 or len(listed) < 2:
        return how
    unlimited = replace(how, value=None)
    with suppress(XlesError):
        whole = read(unlimited)
        measures = [column for column in whole.columns if column.role == "measure"]
        others = [column for column in measures if column.word not in listed]
        found = listed & {column.word for column in whole.columns}
        if 2 * len(found) < len(listed) or not found <= {column.word for column in measures}:
            return how
        if whole.is_across:
            off = _periods_off(read, unlimited, others, record)
        else:
            off = _series_off(whole, others, record)
            if not others or len(off) > len(listed):
                return how  # These few columns were chosen.
        excluding = _skipping(unlimited, off)
        if found <= {column.word for column in read(excluding).columns if column.role == "measure"}:
            rest = f"all columns but {names(off)}" if off else "all the file's columns"
            notes.guess(
                f"The earlier report lists {counted(len(listed), 'column')} to read, which would shut out "
                f"new ones. Now {rest} are read.",
                "To change that, use {skip} or {value}.",
            )
            return excluding
    return how


def _periods_off(read: Read, how: ReadOptions, others: Sequence[ColumnRole], record: Record) -> list[str]:
    """Of the periods that the list lacks, those that stay out."""
    words = [*map(_word_for, others)]
    as_listed = _skipping(how, words)
    latest = _at_the_end(read, read(as_listed), as_listed, words, record)
    # If the list lacks one period alone, that was switched off. Of several at the end, the last are new.
    return words if len(words) == 1 else [word for word in words if word not in latest]


def _series_off(whole: Reading, others: Sequence[ColumnRole], record: Record) -> list[str]:
    """Of the columns that the list lacks, those that had numbers then and are not just renamed."""
    timeline = Timeline(whole.series)
    present = {series.name: series for series in whole.series}
    renamed = set(matching.renames(record.series, present, timeline).values())
    labels = set()
    for name, history in _histories(whole, record).items():
        if len(history) and name not in renamed:
            series = present[name]
            labels |= {name, series.measure, *(label for _, label in series.keys)}
    return [_word_for(column) for column in others if column.heading in labels]


def _at_the_end(
    read: Read, reading: Reading, how: ReadOptions, words: list[str], record: Record
) -> list[str]:
    """Those of the `words` that leave out something, but nothing of the time that the earlier report had."""
    history = _histories(reading, record)
    latest = []
    for word in words:
        with suppress(XlesError):
            fuller = read(_without(how, [word]))
            theirs = _histories(fuller, record)
            is_same = all(np.array_equal(history[name], theirs[name]) for name in history.keys() & theirs)
            if is_same and _volume(fuller.series) != _volume(reading.series):
                latest.append(word)
    return latest


def _histories(reading: Reading, record: Record) -> dict[str, np.ndarray]:
    """Each series up to where the earlier report's data ended, without the gaps and zeros at its ends."""
    timeline = Timeline(reading.series)
    origin = _origin(record, timeline)
    histories = {}
    for series in reading.series:
        stop = None if origin is None else max(origin - timeline.start(series), 0)
        histories[series.name] = np.trim_zeros(np.nan_to_num(series.values[:stop]))
    return histories


def _volume(series: Sequence[Series]) -> tuple[int, float]:
    """The count and the size of all values, which tell whether more was read."""
    values = np.concatenate([one.values for one in series])
    return int(np.isfinite(values).sum()), float(np.nansum(np.abs(values)))


def _origin(record: Record, timeline: Timeline) -> int | None:
    """The first period after the earlier report's data."""
    firsts = {past.periods[0] for past in record.series.values() if past.periods}
    return max((period for period in map(timeline.find, firsts) if period is not None), default=None)


def _names_a_period(word: str, reading: Reading) -> bool:
    """As `Jun 2024` does, and `Month=Jun 2024`."""
    heading = word.partition("=")[0].strip().casefold()
    dates = (column.heading.casefold() for column in reading.columns if column.role == "period")
    return reading.selected.get(word) == "period" or ("=" in word and heading in dates)


def _word_for(column: ColumnRole) -> str:
    """For --skip, where a bare letter may be a product's name."""
    return column.word if column.word == column.heading else f"Column {column_letters(column.column + 1)}"


def _skipping(how: ReadOptions, words: Sequence[str]) -> ReadOptions:
    return replace(how, skip=[*(how.skip or ()), *words] or None)


def _without(how: ReadOptions, words: Sequence[str]) -> ReadOptions:
    return replace(how, skip=[word for word in how.skip or () if word not in words] or None)
