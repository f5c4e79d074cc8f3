"""Joins tables that continue each other, and tells apart the series of those that do not."""

import math
from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import quoted
from xles.periods.texts import distinct
from xles.reading.contents.vocabulary import YEAR_IN_TEXT
from xles.reading.result import Series
from xles.reading.series.raw import Found, Raw
from xles.reading.tables.boundaries import Table


@dataclass(frozen=True)
class Part:
    table: Table
    found: Found


def continues(one: Found, other: Found) -> bool:
    """Whether the two hold mostly the same series, for periods that do not overlap."""
    counters = [
        found.dates.counter and (found.dates.counter.pattern, found.dates.counter.cycle)
        for found in (one, other)
    ]
    if counters[0] != counters[1] or one.dates.grain != other.dates.grain:
        return False
    own, others = ({_plain_name(raw) for raw in found.series} for found in (one, other))
    if len(own) + len(others) < len(one.series) + len(other.series) or 2 * len(own & others) < min(
        len(own), len(others)
    ):
        return False
    spans = [span for found in (one, other) for span in found.spans or [_span(found)]]
    spans.sort()
    return all(before[1] < after[0] for before, after in pairwise(spans))


def _plain_name(raw: Raw) -> str:
    """Sales 2023 goes on as SALES 2024."""
    return YEAR_IN_TEXT.sub("", raw.name).strip(" .").casefold()


def _span(found: Found) -> tuple[int, int]:
    moments = distinct(np.concatenate([raw.moments[~np.isnan(raw.values)] for raw in found.series]))
    return (int(moments[0]), int(moments[-1])) if len(moments) else (0, -1)


def joined(one: Found, other: Found) -> Found:
    spans = [span for found in (one, other) for span in found.spans or [_span(found)]]
    is_later = spans[-1] > spans[0]
    series, further = list(one.series), {_plain_name(raw): raw for raw in other.series}
    for place, raw in enumerate(series):
        if more := further.pop(_plain_name(raw), None):
            series[place] = _end_to_end(raw, more, is_later)
    dates = replace(one.dates, notes=Notes(one.dates.notes + other.dates.notes))
    return replace(
        one,
        series=series + list(further.values()),
        dates=dates,
        records=one.records or other.records,
        spans=spans,
    )


def _end_to_end(raw: Raw, more: Raw, is_later: bool) -> Raw:
    both = (raw, more) if is_later else (more, raw)
    drivers = {
        name: tuple(
            map(np.concatenate, zip(*(one.drivers[name] for one in both if name in one.drivers), strict=True))
        )
        for name in raw.drivers
    }
    return replace(
        raw,
        identity=raw.identity
        if raw.name == more.name
        else raw.identity._replace(name=YEAR_IN_TEXT.sub("", raw.name).strip() or raw.name),
        moments=np.concatenate([one.moments for one in both]),
        values=np.concatenate([one.values for one in both]),
        problem=raw.problem or more.problem,
        drivers=drivers,  # type: ignore[arg-type]
    )


def run_together(parts: list[Part]) -> list[Part]:
    """Each table that continues an earlier one becomes a part of it."""
    whole: list[Part] = []
    for part in parts:
        place = next((at for at, one in enumerate(whole) if continues(one.found, part.found)), None)
        if place is None:
            whole.append(part)
        else:
            whole[place] = Part(whole[place].table, joined(whole[place].found, part.found))
    return whole


def side_by_side(tables: list[tuple[Table, list[Series]]], notes: Notes) -> list[Series]:
    """Series of one name take the names of their sheets or the titles of their tables."""
    by_name: dict[str, list[tuple[Table, Series]]] = {}
    for table, series in tables:
        for one in series:
            by_name.setdefault(one.name, []).append((table, one))
    together = []
    for name, pieces in by_name.items():
        shortest = min(_step(one) for _, one in pieces)
        for table, one in pieces:
            if _step(one) > shortest:
                notes.detail(f"Skipped {quoted(name)} in {table.extent}: the same series in longer periods.")
        pieces = [(table, one) for table, one in pieces if _step(one) == shortest]
        by_sheet = len({table.grid.name for table, _ in pieces}) == len(pieces)
        for table, one in pieces:
            key = ("Sheet", table.grid.name) if by_sheet else ("Table", _caption(table))
            together.append(
                replace(one, name=f"{key[1]} / {name}", keys=(key, *one.keys)) if pieces[1:] else one
            )
    return together


def _step(series: Series) -> float:
    return series.frequency.seconds if series.frequency else math.inf


def _caption(table: Table) -> str:
    above = table.grid.block(table.header[:-1] or table.titles[-1:], table.columns).texts()
    return next(filter(None, above), table.extent)


def named_apart(series: list[Series]) -> list[Series]:
    seen: Counter[str] = Counter()
    taken = {one.name for one in series}
    for index, one in enumerate(series):
        seen[one.name] += 1
        if seen[one.name] > 1:
            while (name := f"{one.name} ({seen[one.name]})") in taken:
                seen[one.name] += 1
            series[index] = replace(one, name=name)
    return series
