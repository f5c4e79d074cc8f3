"""Keeps each of an earlier report's limits with the series that it was meant for."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from xles.core.errors import XlesError
from xles.options import Options
from xles.reading import Series
from xles.study.limits import SIDES, Limit, check_limits, has_target, limits_in, parsed, resolve, title_of
from xles.study.plan import Plan
from xles.study.previous import matching
from xles.study.previous.record import Record
from xles.study.previous.timeline import Timeline


def to_store(plan: Plan) -> Options:
    """The options that were asked for, with nothing in a limit left to guess."""
    return replace(plan.asked, **_as_options(plan.explicit_limits))


def waiting_in(options: Options) -> list[Limit]:
    return [
        parsed(option, entry) for option in SIDES for entry in getattr(options, f"waiting_{option}") or ()
    ]


def with_earlier(
    given: Options, record: Record, forget: Collection[str], series: Sequence[Series]
) -> Options:
    """`given`, with the record's limits for every other target. Without `series`, all are taken to fit."""
    new = _limits(given)
    earlier = [
        one for one in (*_limits(record.options), *waiting_in(record.options)) if one.option not in forget
    ]
    if not earlier:
        return given
    taken = [*new, *resolve(given, series).explicit] if series else new
    replaced = {(one.option, one.target.casefold()) for one in taken}
    kept = list[Limit]()
    waiting = list[Limit]()
    for limit in _followed(earlier, record, series) if series else earlier:
        if (limit.option, limit.target.casefold()) not in replaced:
            (kept if not series or has_target(limit, series) else waiting).append(limit)
    if not _agree([*kept, *new], series):
        kept = [limit for limit in kept if _agree([limit, *new], series)]
    return replace(given, **_as_options([*kept, *new]), **_as_options(waiting, "waiting_"))


def _limits(options: Options) -> list[Limit]:
    return [limit for option in SIDES for limit in limits_in(options, option)]


def _as_options(limits: Sequence[Limit], prefix: str = "") -> dict[str, Any]:
    return {
        prefix + option: [one.entry for one in limits if one.option == option] or None for option in SIDES
    }


def _agree(limits: Sequence[Limit], series: Sequence[Series]) -> bool:
    """Whether no least lies above a most."""
    options = Options(**_as_options(limits))
    try:
        check_limits(options)
        if series:
            resolve(options, series)
    except XlesError:
        return False
    return True


def _followed(limits: Sequence[Limit], record: Record, series: Sequence[Series]) -> list[Limit]:
    """Under the present names of the series and measures that were renamed."""
    timeline = Timeline(series)
    present = {one.name: one for one in series}
    renamed = matching.renames(record.series, present, timeline)

    def present_name(target: str) -> str:
        for old, past in record.series.items():
            name = renamed.get(old, old)
            measure = record.units.get(old, "").casefold()
            if target.casefold() == old.casefold() and name in present:
                return name
            is_of_it = target.casefold() in (measure, measure.partition(" (")[0]) and name in present
            if is_of_it and matching.has_same_history(past, present[name], timeline):
                return title_of(present[name]) or target
        return target

    return [
        limit._replace(target=present_name(limit.target))
        if limit.target and not has_target(limit, series)
        else limit
        for limit in limits
    ]
