"""Reads a column of cells as periods. Of the ways to read it, the one that gives a regular series wins."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xles.core.errors import KindError
from xles.periods.calendar import Integers, describe, first_days, months_of
from xles.periods.codes import Slots, Ways
from xles.periods.fields import Fields, Grain
from xles.periods.frequency import DAY, Frequency
from xles.periods.placing import Dates, place
from xles.periods.spelling import ways_to_read
from xles.periods.steps import regularity
from xles.periods.texts import Digits, Texts, distinct, whole

_ORDERS = ("day-first", "month-first")
_SWAPPED = "swapped "


class OrderError(KindError):
    """The order of day and month cannot be told. The caller adds its own remedy."""

    day_first = True
    """The likelier order: twelve months are more common than the first twelve days of one."""


class _Shape(NamedTuple):
    text: str
    places: Integers
    digits: Digits
    ways: Ways


@dataclass
class _Candidate:
    name: str
    dates: Dates
    read: int
    """The cells that it makes sense of."""


def read_dates(
    texts: Texts,
    *,
    day_first: bool | None = None,
    unit: str | None = None,
    fiscal: bool = False,
    wanted: Frequency | None = None,
) -> Dates:
    """`unit` and `fiscal` are what the heading says, which tells week 202405 from month 202405."""
    shapes = _shapes(texts)
    candidates: list[_Candidate] = []
    for name in _names(shapes, day_first, unit):
        fields = _fields(shapes, name, len(texts), day_first)
        fields.fiscal |= fiscal
        read = int(np.count_nonzero(fields.grain))
        if _is_plausible(name, fields, unit) and _is_close(read, candidates):
            if name == "period" and unit == "month":  # statistics give the year's total as month 13
                numbered = fields.grain == Grain.PERIOD
                fields.grain[numbered] = np.where(fields.part[numbered] > 12, Grain.YEAR, Grain.MONTH)
            candidates.append(_Candidate(name, place(fields, wanted), read))
    candidates = [candidate for candidate in candidates if _is_close(candidate.read, candidates)]
    if not candidates:
        return place(Fields.empty(len(texts)))
    best = _choose(candidates, shapes, texts) if len(candidates) > 1 else candidates[0]
    _check_one_order(best, shapes, texts, day_first)
    if months := _months_taken_for_days(best.dates):
        return months
    if best.name.startswith(_SWAPPED):
        best.dates.notes.warning(
            "Some dates are text and the rest had day and month swapped when the file was opened in a "
            "spreadsheet. They are swapped back."
        )
    elif best.name in _ORDERS and day_first is None and len(candidates) > 1:
        best.dates.notes.guess(f"Dates are read {best.name.replace('-', ' ')}, which fits them best.")
    elif best.name == "serial":
        best.dates.notes.detail("The dates are read as Excel's serial numbers, counted from 1900.")
    return best.dates


def _months_taken_for_days(dates: Dates) -> Dates | None:
    """On opening a file, a spreadsheet turns Jan-19 into the 19th of January of the current year."""
    moments = dates.moments[dates.dated]
    if dates.grain != Grain.DAY or dates.counter or len(moments) < 13 or np.ptp(moments) > 366 * DAY:
        return None
    if (moments % DAY).any() or len(distinct((months := months_of(moments)) // 12)) > 1:
        return None
    meant = (moments // DAY - first_days(months) + 31) * 12 + months % 12
    moves, apart = np.diff(meant), distinct(meant)
    # Days that follow each other would be years apart, so a plain reading that works never passes.
    is_monthly = len(apart) > max(12, 0.9 * np.ptp(apart)) and abs(np.mean(np.sign(moves[moves != 0]))) > 0.8
    if not is_monthly or np.mean(np.abs(moves[moves != 0]) == 1) < 0.9 or regularity(dates) >= 0.5:
        return None
    dates.moments[dates.dated], dates.grain = first_days(meant) * DAY, Grain.MONTH
    dates.notes.warning(
        "A spreadsheet seems to have taken the years for days, as in Jan-19 for 19 January. "
        "They are read as months again."
    )
    return dates


def _shapes(texts: Texts) -> list[_Shape]:
    found = [_Shape(*shape, ways_to_read(shape[0], False)) for shape in texts.shapes()]
    worded = [shape for shape in found if any(map(str.isalpha, shape.text))]
    if len(worded) > 2 or any(shape.ways or "9" in shape.text for shape in worded):
        found = [shape._replace(ways=shape.ways or ways_to_read(shape.text)) for shape in found]
    return [shape for shape in found if shape.ways and "clock" not in shape.ways]


def _names(shapes: list[_Shape], day_first: bool | None, unit: str | None) -> list[str]:
    """The readings to try, the likeliest first."""
    open_shapes = sorted((shape for shape in shapes if len(shape.ways) > 1), key=lambda s: -len(s.places))
    names = list(dict.fromkeys(name for shape in open_shapes for name in shape.ways))
    if day_first is not None and _ORDERS[0] in names:
        names.remove(_ORDERS[day_first])
        if names[1:] == ["year-first"]:  # 01/02/03, which the user has just explained
            names.pop()
    stored = [shape for shape in shapes if list(shape.ways) == ["year-first"]]
    if stored and all(map(_could_swap, stored)) and all(map(_could_stay_text, open_shapes)):
        names += [_SWAPPED + name for name in names if name in _ORDERS]
    return sorted(names, key=lambda name: name != unit) or ["plain"]


def _could_swap(shape: _Shape) -> bool:
    day = shape.ways["year-first"]["day"]
    return bool((whole(shape.digits[:, day]) <= 12).all())


def _could_stay_text(shape: _Shape) -> bool:
    """A spreadsheet leaves as text only the dates that it cannot read, which have a day above 12."""
    slots = shape.ways.get(_ORDERS[0], {})
    if not isinstance(slots.get("month"), slice):
        return True
    return bool((np.maximum(*(whole(shape.digits[:, slots[part]]) for part in ("day", "month"))) > 12).all())


def _slots(ways: Ways, name: str, day_first: bool | None) -> Slots:
    if name.startswith(_SWAPPED) and list(ways) == ["year-first"]:
        slots = ways["year-first"]
        return slots | {"day": slots["month"], "month": slots["day"]}
    if name == "decimal" and list(ways) == ["year"]:
        return ways["year"] | {"month": 1}
    fallback = ways.get("month-first") if day_first is False else None
    return ways.get(name.removeprefix(_SWAPPED)) or fallback or next(iter(ways.values()))


def _fields(shapes: list[_Shape], name: str, size: int, day_first: bool | None) -> Fields:
    fields = Fields.empty(size)
    for shape in shapes:
        fields.fill(shape.places, shape.digits, _slots(shape.ways, name, day_first))
    return fields


def _is_plausible(name: str, fields: Fields, unit: str | None) -> bool:
    """2024-05 is taken for a week, or for one of 13 periods, only on evidence."""
    if name == unit and name != "period":
        return True
    if name == "week":
        return len(distinct(fields.part[(fields.grain == Grain.WEEK) & (fields.part > 13)])) > 2
    if name == "period":
        parts = fields.part[fields.grain == Grain.PERIOD]
        return bool(np.count_nonzero(parts == 13) >= np.count_nonzero(parts == 12) > 1)
    return bool(fields.grain.any())


def _is_close(read: int, others: list[_Candidate]) -> bool:
    """A reading that fails on a cell or two stays in, so that one slip cannot turn the whole column."""
    most = max((other.read for other in others), default=0)
    return read >= most - (min(2, most // 8))


def _choose(candidates: list[_Candidate], shapes: list[_Shape], texts: Texts) -> _Candidate:
    if any(
        one.name in _ORDERS and one.dates.dated.all() and sortedness(one.dates) == 1 for one in candidates
    ):
        candidates = [one for one in candidates if not one.name.startswith(_SWAPPED)]
    close = _best_fitting(candidates)
    best, rivals = close[0], {other.name: other for other in close[1:]}
    if best.name != "day-first":
        return best
    # 24-01-15, 24-01-16 and so on are days, not the 24th of January year after year.
    if (rival := rivals.get("year-first")) and 4 * _span(rival.dates) < _span(best.dates):
        return rival
    rival = rivals.get("month-first", best)
    differ = np.flatnonzero(best.dates.moments != rival.dates.moments)
    is_dotted = any(
        "9.9" in shape.text[:4] for shape in shapes
    )  # 03.04.2024 is day first wherever it is used
    if len(differ) and not is_dotted:
        cell = differ[0]
        ways = (describe(way.dates.moments[cell]) for way in (best, rival))
        meanings = " or ".join(ways) if best.dates.counter is None else "day first or month first"
        error = OrderError(f'"{texts.text(cell)}" could be {meanings}, and the other dates fit both.')
        error.day_first = 4 * _span(best.dates) > _span(rival.dates)
        raise error
    return best


def _best_fitting(candidates: list[_Candidate]) -> list[_Candidate]:
    """The most regular; of those, the ones that read most cells; of those, the ones most nearly in order."""
    scores = [regularity(one.dates) for one in candidates]
    if max(scores) >= 0.5:
        candidates = [
            one for one, score in zip(candidates, scores, strict=True) if score > max(scores) - 0.15
        ]
    most = max(one.read for one in candidates)
    candidates = [one for one in candidates if one.read == most]
    scores = [sortedness(one.dates) for one in candidates]
    return [one for one, score in zip(candidates, scores, strict=True) if score > max(scores) - 0.025]


def _span(dates: Dates) -> int:
    return int(np.ptp(dates.moments[dates.dated]))


def sortedness(dates: Dates) -> float:
    """The share of changes, from cell to cell, that go the usual way."""
    steps = np.diff(dates.moments[dates.dated])
    up, down = int((steps > 0).sum()), int((steps < 0).sum())
    return max(up, down) / max(up + down, 1)


def _check_one_order(best: _Candidate, shapes: list[_Shape], texts: Texts, day_first: bool | None) -> None:
    """Refuse a column in which some dates can only be day first and others only month first."""
    if best.name not in _ORDERS or day_first is not None:
        return
    if all(best.dates.dated[shape.places].all() for shape in shapes if best.name in shape.ways):
        return
    other = _fields(shapes, _ORDERS[best.name == "day-first"], len(texts), None).grain == Grain.DAY
    only_other, only_best = (
        np.flatnonzero(other & ~best.dates.dated),
        np.flatnonzero(best.dates.dated & ~other),
    )
    if len(only_other) and len(only_best):
        raise KindError(
            f'The dates mix two orders of day and month, as "{texts.text(only_best[0])}" and '
            f'"{texts.text(only_other[0])}" show. Write them all one way.'
        )
