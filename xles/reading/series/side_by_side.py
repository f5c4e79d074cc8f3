"""Tells apart the series of tables that cover the same periods, and drops those that only repeat others."""

from collections import Counter
from dataclasses import replace

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import names
from xles.reading.contents.senses import names_measures
from xles.reading.contents.vocabulary import total_of
from xles.reading.questions import Answer, Question, Topic
from xles.reading.result import Series
from xles.reading.series.arranging import Arranged, Axis, arrange
from xles.reading.series.joining import Part
from xles.reading.series.raw import Raw
from xles.reading.tables.boundaries import Table

SHEET = "Sheet"
TABLE = "Table"
"""The headings of the keys that tell them apart."""
_MOST_COMPARED = 500  # series


def side_by_side(parts: list[Part], adds: bool | None, notes: Notes) -> Arranged:
    """Each series gets its table, or its sheet, as a further key. `Raw.table` says which part it is from."""
    by_sheet = len({part.table.grid.name for part in parts}) == len(parts)
    heading = SHEET if by_sheet else TABLE
    captions = [part.table.grid.name if by_sheet else _caption(part.table) for part in parts]
    tables = _without_repeats(parts, notes)
    uses = Counter(raw.name for of_table in tables for raw in of_table)
    # Blocks of other lines each, such as income and expenses, are no more addable than named measures are.
    are_blocks = (
        parts[0].table.across is not None and sum(count > 1 for count in uses.values()) < len(uses) / 2
    )
    are_measures = not adds and (are_blocks or names_measures("", captions))
    members = []
    for place, (of_table, caption) in enumerate(zip(tables, captions, strict=True)):
        is_shared = sum(map(bool, tables)) > 1 and any(uses[raw.name] > 1 for raw in of_table)
        members.append(
            [
                _keyed(raw, place, (heading, caption), uses[raw.name] > 1, are_measures, is_shared)
                for raw in of_table
            ]
        )
    series = [raw for of_table in members for raw in of_table]
    axis = Axis(heading, captions, [[raw for raw in of_table if not raw.is_total] for of_table in members])
    if are_measures and not names_measures("", captions) and sum(map(bool, tables)) > 1:
        reason = f"The tables {names(captions)} each get a total of their own."
        apart = Answer.of("Keep them apart")
        added = Answer.of("Add them all up", add=True)
        return Arranged(
            series, questions=[Question(Topic.SUM, reason, "Are they parts of one whole?", apart, [added])]
        )
    if not all(axis.members) or len(parts) < 3 or are_measures:
        is_total = [total_of(caption) == "" or caption.casefold() == "all" for caption in captions]
        return Arranged([replace(raw, is_total=raw.is_total or is_total[raw.table]) for raw in series])
    return arrange(series, axis, axis.outline({}, True, bool(adds)))


def _keyed(
    raw: Raw, place: int, key: tuple[str, str], is_twin: bool, are_measures: bool, is_shared: bool
) -> Raw:
    whose = raw.identity._replace(name=f"{key[1]} / {raw.name}") if is_twin else raw.identity
    if are_measures:
        whose = whose._replace(measure=" / ".join(filter(None, (key[1], whose.measure))))
    elif is_shared or whose.keys:
        whose = whose._replace(keys=(key, *whose.keys))
    return replace(raw, identity=whose, table=place, is_tied=raw.is_tied and are_measures)


def _without_repeats(parts: list[Part], notes: Notes) -> list[list[Raw]]:
    """An extract repeats some periods of a longer series."""
    tables = [part.parsed.series for part in parts]
    every = [(place, raw) for place, of_table in enumerate(tables) for raw in of_table]
    if len(every) > _MOST_COMPARED:
        return tables
    every.sort(key=lambda one: -np.count_nonzero(~np.isnan(one[1].values)))
    kept: list[tuple[int, Raw]] = []
    repeated = []
    for place, raw in every:
        if any(at != place and _is_within(raw, whole) for at, whole in kept):
            repeated.append(raw)
        else:
            kept.append((place, raw))
    if repeated:
        again = list(dict.fromkeys(raw.name for raw in repeated))
        notes.guess(
            f"Figures of {names(again)} stand a second time, and are read once.", "{range} reads one table."
        )
    dropped = set(map(id, repeated))
    return [[raw for raw in of_table if id(raw) not in dropped] for of_table in tables]


def _is_within(part: Raw, whole: Raw) -> bool:
    known = ~np.isnan(part.values)
    moments = part.moments[known]
    values = part.values[known]
    _, shared, other = np.intersect1d(moments, whole.moments, return_indices=True)
    is_varied = len(np.unique(values)) > 3
    return is_varied and len(shared) == len(moments) and np.allclose(values[shared], whole.values[other])


def _caption(table: Table) -> str:
    above = table.grid.block(table.header[:-1] or table.titles[-1:], table.columns).texts()
    corner = table.grid.text(table.header[-1], table.columns[0]) if table.across else ""
    return next(filter(None, above), corner if corner and not corner[0].isdigit() else table.extent)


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
