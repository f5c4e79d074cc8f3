"""Turns the list of columns to read, as format 2 stores it, into the exclusion that it stands for."""

from collections.abc import Sequence
from dataclasses import replace

from xles.core.errors import XlesError
from xles.core.notes import Notes
from xles.core.phrases import counted, names
from xles.options import ReadOptions
from xles.reading import Reading
from xles.reading.result import ColumnRole
from xles.study.previous import matching
from xles.study.previous.exclusions import Read, at_the_end, histories
from xles.study.previous.record import Record
from xles.study.previous.timeline import Timeline


def as_exclusion(read: Read, how: ReadOptions, record: Record, notes: Notes) -> ReadOptions:
    listed = set(how.value or ())
    if record.format >= 3 or len(listed) < 2:
        return how
    try:
        excluding = _excluding(read, how, record)
    except XlesError:
        notes.warning(
            f"The earlier report lists {counted(len(listed), 'column')} to read, so no new one is read.",
            "If there are new ones, name all in {value}.",
        )
        return how
    if not excluding:
        return how
    off = [word for word in excluding.skip or () if word not in (how.skip or ())]
    rest = f"all columns but {names(off)}" if off else "all the file's columns"
    notes.guess(
        f"The earlier report lists {counted(len(listed), 'column')} to read, which would shut out "
        f"new ones. Now {rest} are read.",
        "To change that, use {skip} or {value}.",
    )
    return excluding


def _excluding(read: Read, how: ReadOptions, record: Record) -> ReadOptions | None:
    """None if the list was a choice of a few columns, or no exclusion would read them all."""
    listed = set(how.value or ())
    unlimited = replace(how, value=None)
    whole = read(unlimited)
    measures = [column for column in whole.columns if column.role == "measure"]
    others = [column for column in measures if column.word not in listed]
    present = listed & {column.word for column in whole.columns}
    if 2 * len(present) < len(listed) or not present <= {column.word for column in measures}:
        return None
    if whole.is_across:
        off = _periods_off(read, unlimited, others, record)
    else:
        off = _series_off(whole, others, record)
        if not others or len(off) > len(listed):
            return None
    excluding = _skipping(unlimited, off)
    still_read = {column.word for column in read(excluding).columns if column.role == "measure"}
    return excluding if present <= still_read else None


def _periods_off(read: Read, how: ReadOptions, others: Sequence[ColumnRole], record: Record) -> list[str]:
    """Of the periods that the list lacks, those that stay out."""
    words = [column.exclusion for column in others]
    as_listed = _skipping(how, words)
    latest = at_the_end(read, read(as_listed), as_listed, words, record)
    # If the list lacks one period alone, that was switched off. Of several at the end, the last are new.
    return words if len(words) == 1 else [word for word in words if word not in latest]


def _series_off(whole: Reading, others: Sequence[ColumnRole], record: Record) -> list[str]:
    """Of the columns that the list lacks, those that had numbers then and are not just renamed."""
    timeline = Timeline(whole.series)
    present = {series.name: series for series in whole.series}
    renamed = set(matching.renames(record.series, present, timeline).values())
    labels = set()
    for name, history in histories(whole, record).items():
        if len(history) and name not in renamed:
            series = present[name]
            labels |= {name, series.measure, *(label for _, label in series.keys)}
    return [column.exclusion for column in others if column.heading in labels]


def _skipping(how: ReadOptions, words: Sequence[str]) -> ReadOptions:
    return replace(how, skip=[*(how.skip or ()), *words] or None)
