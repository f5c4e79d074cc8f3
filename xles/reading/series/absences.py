"""What a period with no figure means: none, unknown, or yet to come."""

import numpy as np

from xles.core.notes import Notes
from xles.periods.calendar import Integers, describe, months_of
from xles.periods.fields import Grain
from xles.periods.frequency import DAY
from xles.periods.texts import Flags, distinct
from xles.reading.contents.senses import is_amount, is_plural
from xles.reading.series.raw import Parsed, Raw

_RECENT = 400  # periods
_STRAY = 0.15  # of the series that usually have a figure
_OFTEN = 0.05  # the share of blank cells at which a table with no 0 is taken to leave its zeros out


def mean_none(parsed: Parsed, series: list[Raw]) -> set[int]:
    """The ids of the series in which a period with no figure had none, if other series have one."""
    amounts = [raw for raw in series if raw.rule == "sum" and not raw.style.percent]
    if parsed.records or len(series) < 2:
        return set()
    proven = {id(raw) for raw in amounts if raw.is_tied}
    firsts = [raw for raw in amounts if raw.layer == amounts[0].layer]
    if not parsed.has_details and not all(raw.values.all() for raw in firsts):
        return proven
    if parsed.is_long:
        return proven | {id(raw) for raw in amounts if _is_counted(raw)}
    inner = [raw.values[np.argmax(~np.isnan(raw.values)) :] for raw in amounts if raw.identity.keys]
    is_sparse = bool(inner) and np.isnan(np.concatenate(inner)).mean() >= _OFTEN + _unfilled(amounts)
    are_plain = (
        not parsed.has_marks
        and parsed.dates.grain != Grain.YEAR
        and not any((values < 0).any() for values in inner)
    )
    return proven | {id(raw) for raw in amounts if raw.identity.keys and is_sparse and are_plain}


def _unfilled(series: list[Raw]) -> float:
    """The share of periods in which no series has a figure."""
    every = distinct(np.concatenate([raw.moments for raw in series]))
    return 1 - len(with_figures(series)) / len(every)


def _is_counted(raw: Raw) -> bool:
    measure = raw.identity.measure
    return is_amount(measure) or (is_plural(measure) and not (np.nan_to_num(raw.values) % 1).any())


def with_figures(series: list[Raw]) -> Integers:
    """The moments at which some series has one."""
    shared: dict[int, tuple[Integers, Flags]] = {}
    for raw in series:
        has = ~np.isnan(raw.values)
        if id(raw.moments) in shared:
            has |= shared[id(raw.moments)][1]
        shared[id(raw.moments)] = raw.moments, has
    return distinct(np.concatenate([moments[has] for moments, has in shared.values()]))


def without_the_future(series: list[Raw], parsed: Parsed, notes: Notes) -> list[Raw]:
    """A sheet that is laid out for the whole year shows 0 in the months to come, or a stray figure."""
    if parsed.records or parsed.dates.grain in (Grain.YEAR, Grain.NONE):
        return series
    moments = with_figures(series)[-_RECENT:]
    active = np.zeros(len(moments), np.int64)
    for raw in series:
        nonzero = raw.moments[(raw.moments >= moments[0]) & (np.abs(raw.values) > 0)]
        active[np.searchsorted(moments, nonzero)] += 1
    busy = np.flatnonzero(active > _STRAY * np.quantile(active, 0.9))
    if len(busy) < 3 or busy[-1] == len(moments) - 1 or np.ptp(busy[-24:]) >= len(busy[-24:]):
        return series
    last, first = moments[busy[-1] : busy[-1] + 2]
    ends_a_year = parsed.dates.counter or (
        months_of(moments[-1:])[0] % 12 == 11 and moments[-1] - last > 27 * DAY
    )
    if len(series) < 3 and not ends_a_year:
        return series
    since = "The last periods" if parsed.dates.counter else f"The periods from {describe(first)}"
    if active[busy[-1] + 1 :].any():
        notes.warning(f"{since} have few figures, and are left out as yet to come.", "{complete} keeps them.")
    else:
        notes.guess(f"{since} hold only zeros, and are left out as yet to come.", "{complete} keeps them.")
    kept = (raw.taking(raw.moments <= last) for raw in series)
    return [raw for raw in kept if not np.isnan(raw.values).all()]
