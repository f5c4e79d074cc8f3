"""The price at which an item's units are valued."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import counted, names, quoted
from xles.reading import Series
from xles.reading.contents.senses import is_price, is_takings, names_money
from xles.reading.totals import origin
from xles.study.catalogue.items import Items, counts_units, periods_a_year
from xles.study.plan import Plan

_UNSTEADY = 0.1
"""A price is of no use if valuing each period's units at the price before it missed this share of revenue."""
_SAME = 0.002
"""Two prices this close are one list price."""
_SUSPECT = 3
"""A planner's price that is so many times the recent one, or as far below it, may be in another unit."""


class Price(NamedTuple):
    units: str
    """The name of the series that it values."""
    each: float


class Recent(NamedTuple):
    price: float
    """NaN if nothing was sold."""
    is_steady: bool


def recent_price(units: Series, revenue: Series) -> Recent:
    """The price of the last two periods with sales if they agree, or else that of a quarter of such."""
    count = min(len(units.values), len(revenue.values))
    sold = units.values[-count:]
    taken = revenue.values[-count:]
    is_known = np.isfinite(sold + taken) & ((sold != 0) | (taken != 0))
    year = max(periods_a_year(units), 4)
    sold = sold[is_known][-year:]
    taken = taken[is_known][-year:]
    if not sold.size:
        return Recent(math.nan, True)
    window = np.ones(year // 4)
    with np.errstate(all="ignore"):
        running = (np.convolve(taken, window) / np.convolve(sold, window))[: len(sold)]
        missed = np.abs(taken[1:] - np.nan_to_num(running[:-1], posinf=0, neginf=0) * sold[1:]).sum()
        latest = taken[-2:] / sold[-2:]
        price = float(latest[-1] if abs(latest[0] / latest[-1] - 1) <= _SAME else running[-1])
    if not 0 < price < math.inf:
        return Recent(math.nan, False)
    return Recent(price, bool(missed <= _UNSTEADY * np.abs(taken[1:]).sum()))


def takings(measures: Mapping[str, Series]) -> Iterator[tuple[str, Series, Series]]:
    """Of one item: each measure of revenue, with the units and that revenue."""
    units, *others = measures.values()
    if not (others and units.keys and counts_units(units)):
        return
    for measure, series in measures.items():
        is_money = series.adds_up and not counts_units(series)
        if is_money and (is_takings(measure) or names_money(measure)) and origin(series) == origin(units):
            yield measure, units, series


def prices_of(
    plan: Plan, items: Items, given: Mapping[str, float], models: Mapping[str, str], notes: Notes
) -> dict[str, Price]:
    """By the name of the revenue. An item that has sold nothing takes the price of its model."""
    prices = {}
    unsteady = []
    constrained = []
    for item, measures in items.series.items():
        for place, (measure, units, revenue) in enumerate(takings(measures)):
            recent = recent_price(units, revenue)
            stated = given.get(item) if place == 0 else None
            if math.isnan(recent.price) and stated is None and item in models:
                of_model = {one: pair for one, *pair in takings(items.series[models[item]])}
                if measure in of_model:
                    recent = recent_price(*of_model[measure])
                    notes.guess(
                        f"{quoted(item)} has no price yet, so it takes that of {quoted(models[item])}."
                    )
            least, most = plan.limits(revenue)
            if least > 0 or most < math.inf or (stated is None and any(map(is_price, units.drivers))):
                constrained.append(revenue.name)
            elif stated is not None:
                prices[revenue.name] = Price(units.name, stated)
                if stated > _SUSPECT * recent.price or stated < recent.price / _SUSPECT:
                    notes.warning(
                        f"{quoted(item)} is valued at your price of {shown(stated)}, but lately sold at "
                        f"{shown(recent.price)}. Check that the price is for one unit."
                    )
            elif not recent.is_steady:
                unsteady.append(revenue.name)
            elif not math.isnan(recent.price):
                prices[revenue.name] = Price(units.name, recent.price)
    if prices:
        valued = counted(len({price.units for price in prices.values()}), "item")
        whose = "the recent price, or at yours" if given else "the recent price"
        notes.guess(
            f"The revenue of {valued} is the forecast of units, valued at {whose}.",
            "{separate} forecasts each series alone.",
        )
    if unsteady:
        notes.guess(
            f"The price behind {names(unsteady)} is too unsteady to value units at. Such revenue is forecast "
            "from its own history, and does not follow units in the Plan."
        )
    if constrained:
        notes.guess(
            f"Revenue that has a limit, or a price among its drivers, is forecast from its own history and "
            f"does not follow units in the Plan: {names(constrained)}."
        )
    return prices


def shown(price: float) -> str:
    return f"{price:,.2f}" if price >= 1 else f"{price:.3g}"
