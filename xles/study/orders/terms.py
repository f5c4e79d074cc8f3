"""Which series are ordered, on what terms, and how far they must be forecast for that."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xles.core.limits import MAX_HORIZON
from xles.core.stock import SERVICE
from xles.options import Options
from xles.periods.frequency import DAY
from xles.reading import Reading, Series
from xles.reading.contents.senses import is_quantity, is_takings, names_money
from xles.reading.items.table import STOCK, Item, ItemTable

_ORDERING = (*STOCK, "lead_time", "pack", "minimum", "service")
"""A table with none of these is not about orders."""


class Terms(NamedTuple):
    """The yellow cells of one item. None is a blank."""

    on_hand: float | None
    on_order: float | None
    lead_time: float
    pack: float
    minimum: float | None
    cost: float | None
    service: float


def wants_orders(table: ItemTable | None, options: Options) -> bool:
    if options.lead_time is not None or options.service is not None:
        return True
    if table is None:
        return False
    is_given = any(getattr(item, name) is not None for item in table.items for name in _ORDERING)
    return is_given or bool(table.typed) or not table.columns.keys().isdisjoint(_ORDERING)


def days_in_period(series: Series) -> float | None:
    """Calendar days, as a lead time counts them. None for periods of no known length, or under a day."""
    frequency = series.frequency
    if frequency is None or frequency.unit == "second":
        return None
    return frequency.seconds / DAY * 7 / frequency.weekmask.count("1")


def reach_for_orders(reading: Reading, options: Options) -> int:
    """The periods to forecast, so that the longest lead time and one period more are covered."""
    table = reading.items
    days = days_in_period(reading.series[0])
    if not (days and wants_orders(table, options)):
        return 0
    lead_times = [options.lead_time]
    if table:
        lead_times += [item.lead_time for item in table.items]
        lead_times += [typed.get("lead_time") for typed in table.typed.values()]
    longest = max(lead_time or 0.0 for lead_time in lead_times)
    is_begun = any(one.unfinished for one in reading.series)
    return min(math.ceil(longest / days) + 1 + is_begun, MAX_HORIZON)


def is_money(series: Series) -> bool:
    measure = series.measure
    return bool(series.style.currency) or (
        not is_quantity(measure) and (is_takings(measure) or names_money(measure))
    )


def in_units(series: Sequence[Series]) -> list[Series]:
    """Those that count what is stocked. Of several measures, a quantity comes first and money last."""
    amounts = [one for one in series if one.adds_up and not one.is_total] or list(series)
    amounts = [one for one in amounts if not is_money(one)] or amounts
    measures = [*dict.fromkeys(one.measure for one in amounts if one.keys)]
    measure = next(filter(is_quantity, measures), measures[0] if measures else "")
    return [one for one in amounts if not one.keys or one.measure == measure]


def given_for(item: Item | None, typed: Mapping[str, float | None]) -> dict[str, float | None]:
    """What the table says, unless the planner has typed otherwise."""
    return {name: typed.get(name, getattr(item, name, None)) for name in Terms._fields}


def terms_of(given: Mapping[str, float | None], series: Series, options: Options) -> Terms:
    """With defaults for the blanks. Without a pack, an item is ordered as finely as the data count it."""
    lead_time = given["lead_time"]
    return Terms(
        on_hand=given["on_hand"],
        on_order=given["on_order"],
        lead_time=(options.lead_time or 0.0) if lead_time is None else lead_time,
        pack=given["pack"] or 10.0**-series.style.decimals,
        minimum=given["minimum"],
        cost=given["cost"],
        service=given["service"] or options.service or SERVICE,
    )
