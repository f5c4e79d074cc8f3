"""Keeps what an earlier report left out of the data to what its user meant, now that there are more data."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from xles.core.errors import XlesError
from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.options import ReadOptions
from xles.reading import Reading, Series
from xles.study.previous import matching
from xles.study.previous.record import Record
from xles.study.previous.timeline import Timeline

Read = Callable[[ReadOptions], Reading]

_UNFINISHED = 0.85
"""A last period with less than this share of those just before it may be a part of one."""
_BEFORE = 3


def revise(
    read: Read, reading: Reading, how: ReadOptions, given: Sequence[str], record: Record, notes: Notes
) -> tuple[Reading, ReadOptions]:
    """Bring the earlier report's exclusions up to date. Those `given` now stand as they are."""
    stored = [word for word in how.skip or () if word not in given]
    lost = [word for word in stored if word not in reading.selected]
    periods = [word for word in stored if names_a_period(word, reading)]
    fresh = [word for word in given if names_a_period(word, reading)]
    lapsed = []
    if periods:
        # Whether a later period has come is a matter of the data, not of what is left out now.
        as_before = _without(how, fresh)
        lapsed = _lapsed(read, read(as_before) if fresh else reading, as_before, periods, record, notes)
    how = _without(how, lapsed)
    if lapsed or lost:
        reading = read(_without(how, lost))
    if lapsed and not fresh:
        _on_last_period(reading, lapsed, notes)
    if lost:
        _on_lost(reading, lost, record, notes)
    return reading, how


def _lapsed(
    read: Read, reading: Reading, how: ReadOptions, words: list[str], record: Record, notes: Notes
) -> list[str]:
    """The periods that were left out at the end of the data, as unfinished, once later ones have come."""
    timeline = Timeline(reading.series)
    origin = _origin(record, timeline)
    if origin is None or not (latest := at_the_end(read, reading, how, words, record)):
        return []
    if all(timeline.start(series) + len(series.values) <= origin for series in reading.series):
        notes.warning(
            f"The data still leave out {names(latest)}, as in the earlier report: no later period has come.",
            "If that time is finished now, use {forget:skip}, and name in {skip} what is to stay out.",
        )
        return []
    notes.guess(f"The earlier report left out {names(latest)}. That is read now, as later periods have come.")
    return latest


def _on_last_period(reading: Reading, lapsed: Sequence[str], notes: Notes) -> None:
    """Who exported in the middle of one month is likely to do so in the next."""
    timeline = Timeline(reading.series)
    end = max(map(timeline.end, reading.series))
    shares = []
    for series in reading.series:
        if series.adds_up and not series.unfinished and timeline.end(series) == end:
            *before, last = np.nan_to_num(series.values[-_BEFORE - 1 :])
            if before and (usual := np.median(before)) > 0:
                shares.append(last / usual)
    if shares and (share := np.median(shares)) < _UNFINISHED:
        notes.warning(
            f"{quoted(timeline.label(end - 1))} may be unfinished, as {names(lapsed)} was last time: it has "
            f"{share:.0%} of the usual amount.",
            "If it is, name it in {skip}.",
        )


def _on_lost(reading: Reading, lost: Sequence[str], record: Record, notes: Notes) -> None:
    """The record has no history of what was left out, so a new name for it cannot be recognised."""
    present = {series.name: series for series in reading.series}
    renamed = matching.renames(record.series, present, Timeline(reading.series)).values()
    known = {*record.series, *renamed}
    text = f"The earlier report left out {names(lost)}, which these data lack."
    if new := [name for name in present if name not in known]:
        notes.warning(
            f"{text} They now have {names(new)}.", "If that is a new name for it, add it to {skip}."
        )
    else:
        notes.guess(f"{text} It stays out if it returns.")


def at_the_end(read: Read, reading: Reading, how: ReadOptions, words: list[str], record: Record) -> list[str]:
    """Those of the `words` that leave out something, but nothing of the time that the earlier report had."""
    history = histories(reading, record)
    latest = []
    for word in words:
        with suppress(XlesError):
            fuller = read(_without(how, [word]))
            theirs = histories(fuller, record)
            is_same = all(np.array_equal(history[name], theirs[name]) for name in history.keys() & theirs)
            if is_same and _volume(fuller.series) != _volume(reading.series):
                latest.append(word)
    return latest


def histories(reading: Reading, record: Record) -> dict[str, np.ndarray]:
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


def names_a_period(word: str, reading: Reading) -> bool:
    """As `Jun 2024` does, and `Month=Jun 2024`."""
    heading = word.partition("=")[0].strip().casefold()
    dates = (column.heading.casefold() for column in reading.columns if column.role == "period")
    return reading.selected.get(word) == "period" or ("=" in word and heading in dates)


def _without(how: ReadOptions, words: Sequence[str]) -> ReadOptions:
    return replace(how, skip=[word for word in how.skip or () if word not in words] or None)
