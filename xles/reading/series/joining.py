"""Which tables belong together: those that continue each other, and those that stand side by side."""

from dataclasses import dataclass, replace

import numpy as np

from xles.core.notes import Notes
from xles.periods.calendar import Integers
from xles.periods.texts import distinct
from xles.reading.contents.vocabulary import YEAR_IN_TEXT
from xles.reading.series.raw import Parsed, Raw
from xles.reading.tables.boundaries import Table

_OVERLAP = 0.15  # of the shorter table's periods, as when each year's sheet begins with the December before


@dataclass(frozen=True, eq=False)
class Part:
    table: Table
    parsed: Parsed


def headings_of(table: Table) -> list[str]:
    return [text.casefold() for text in table.grid.block(table.header[-1:], table.columns).texts()]


def are_alike(*tables: Table) -> bool:
    """The same headings, in any order and without their years, though a few may be new or renamed."""
    if across := [table for table in tables if table.across is not None]:
        return len(across) == len(tables)
    fewer, more = sorted(
        ({YEAR_IN_TEXT.sub("", text).strip() for text in headings_of(table)} for table in tables), key=len
    )
    return fewer == more or (len(fewer) > 1 and fewer < more) or len(fewer & more) >= max(3, 0.75 * len(more))


def together(parts: list[Part]) -> list[list[Part]]:
    """The tables of one sheet, in groups that are laid out alike or stand under one row of headings."""
    groups: list[list[Part]] = []
    for part in parts:
        for group in groups:
            first = group[0]
            is_beside = first.table.header == part.table.header and _kind(first.parsed) == _kind(part.parsed)
            moments = _moments(part.parsed)
            shares = 2 * np.isin(moments, _moments(first.parsed)).sum() >= len(moments)
            if is_beside or (
                are_alike(first.table, part.table) and _kind(first.parsed) == _kind(part.parsed) and shares
            ):
                group.append(part)
                break
        else:
            groups.append([part])
    return groups


def _kind(parsed: Parsed) -> tuple[object, ...]:
    counter = parsed.dates.counter
    return (counter.pattern, counter.cycle) if counter else ()


def continues(one: Parsed, other: Parsed) -> bool:
    """Whether the two hold mostly the same series, for other periods."""
    if _kind(one) != _kind(other) or one.dates.grain != other.dates.grain:
        return False
    named, others = ({_plain_name(raw) for raw in parsed.series} for parsed in (one, other))
    is_distinct = len(named) + len(others) == len(one.series) + len(other.series)
    if not is_distinct or 2 * len(named & others) < min(len(named), len(others)):
        return False
    known = _moments(one)
    more = _moments(other)
    if not len(known) or not len(more):
        return True
    inside = sum(np.count_nonzero((more >= first) & (more <= last)) for first, last in _spans(one))
    around = np.count_nonzero((known >= more[0]) & (known <= more[-1]))
    return bool(max(inside, around) <= _OVERLAP * min(len(known), len(more)) * (not one.records))


def _plain_name(raw: Raw) -> str:
    """Sales 2023 goes on as SALES 2024."""
    return YEAR_IN_TEXT.sub("", raw.name).strip(" .").casefold()


def _moments(parsed: Parsed) -> Integers:
    """Those with a figure. A sheet's months yet to come may hold zeros."""
    return distinct(np.concatenate([raw.moments[np.nan_to_num(raw.values) != 0] for raw in parsed.series]))


def _spans(parsed: Parsed) -> list[tuple[int, int]]:
    if parsed.spans or not len(moments := _moments(parsed)):
        return parsed.spans
    return [(int(moments[0]), int(moments[-1]))]


def joined(one: Parsed, other: Parsed) -> Parsed:
    """Where both have a period, the later table's figures stand."""
    other = _in_the_next_year(one, other)
    spans = _spans(one) + _spans(other)
    is_later = not spans or spans[-1] > spans[0]
    earlier, later = (one, other) if is_later else (other, one)
    if not one.records:
        later = _without(later, np.setdiff1d(_moments(earlier), _moments(later)))
        earlier = _without(earlier, _moments(later))
    first, second = (earlier, later) if is_later else (later, earlier)
    series = list(first.series)
    further = {_plain_name(raw): raw for raw in second.series}
    for place, raw in enumerate(series):
        if more := further.pop(_plain_name(raw), None):
            series[place] = _end_to_end(raw, more, is_later)
    return replace(
        one,
        series=series + list(further.values()),
        dates=replace(one.dates, notes=Notes(one.dates.notes + other.dates.notes)),
        records=one.records or other.records,
        spans=spans,
        end=later.end,
        rows=(one.rows[0] + other.rows[0], one.rows[1] + other.rows[1]),
    )


def _in_the_next_year(one: Parsed, other: Parsed) -> Parsed:
    """Where no year is named, a January that comes straight after December belongs to the next one."""
    counter = one.dates.counter
    before = _spans(one)
    after = _spans(other)
    if not counter or "{year" in counter.pattern or not before or len(after) != 1:
        return other
    goes_on = after[0][0] + counter.cycle == before[-1][1] + 1
    is_newest_first = after[0][1] + 1 == before[-1][0]
    if not goes_on or is_newest_first:
        return other

    def shifted(raw: Raw) -> Raw:
        drivers = {name: (moments + counter.cycle, values) for name, (moments, values) in raw.drivers.items()}
        return replace(raw, moments=raw.moments + counter.cycle, drivers=drivers)

    end = None if other.end is None else other.end + counter.cycle
    return replace(other, series=list(map(shifted, other.series)), spans=[], end=end)


def _without(parsed: Parsed, moments: Integers) -> Parsed:
    return replace(parsed, series=[raw.taking(~np.isin(raw.moments, moments)) for raw in parsed.series])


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
        place = next((at for at, one in enumerate(whole) if continues(one.parsed, part.parsed)), None)
        if place is None:
            whole.append(part)
        else:
            whole[place] = Part(whole[place].table, joined(whole[place].parsed, part.parsed))
    return whole
