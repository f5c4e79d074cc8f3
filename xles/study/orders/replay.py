"""Places orders at past dates, from the history before each, and sees whether they would have lasted."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xles.core.result import Forecast
from xles.core.stock import stock_for, textbook_safety
from xles.reading import Series
from xles.study import fitting
from xles.study.orders.lines import Line
from xles.study.plan import Plan

_ORDERS = (24, 240)
"""The fewest and the most that are replayed. 240 measure a service of 95% to within three points."""
_VALUES = 60_000
"""Of history, in all the orders together, so that long series take no longer than short ones."""
_ORIGINS = 12
_SHORTEST = 8


class Outcome(NamedTuple):
    """Of one rule for the safety stock."""

    service: float
    """The share of the orders that lasted."""
    fill_rate: float
    """The share of the demand that was met from stock."""
    left_over: float
    """The stock at the end of the cover, as a share of the demand."""


class Replay(NamedTuple):
    orders: int
    items: int
    target: float
    """The average service that was asked for."""
    ours: Outcome
    textbook: Outcome
    is_at_cost: bool
    """Whether the items' units were weighted by their costs."""


class _Past(NamedTuple):
    line: Line
    origin: int
    cover: int


def replayed(plan: Plan, lines: Sequence[Line]) -> Replay | None:
    """Covers are rounded to whole periods, as the history has no parts. None if it is too short."""
    pasts = _sample(plan, lines)
    is_at_cost = all(past.line.terms.cost for past in pasts)

    def forecast(group: list[_Past], cover: int) -> Sequence[object]:
        return fitting.forecast_series(plan, [*map(_history, group)], cover)

    rows = []
    items = set()
    results = fitting.by_group(pasts, [past.cover for past in pasts], forecast)
    for (line, origin, cover), result in zip(pasts, results, strict=True):
        if not isinstance(result, Forecast):
            continue
        service = line.terms.service
        stock = stock_for(result.distribution(), cover, service)
        textbook = stock.demand + textbook_safety(result.errors, cover, service)
        if math.isnan(stock.level) or math.isnan(textbook):
            continue
        demand = max(float(line.study.values[origin : origin + cover].sum()), 0.0)
        weight = (line.terms.cost or 1.0) if is_at_cost else 1.0
        rows.append((service, weight, demand, *(_in_units(line, level) for level in (stock.level, textbook))))
        items.add(line)
    if not rows:
        return None
    services, weights, demands, *levels = np.array(rows).T
    whole = float(weights @ demands) or math.nan
    ours, by_the_book = (
        Outcome(
            float(np.mean(demands <= level + 1e-9)),
            float(weights @ np.minimum(demands, level)) / whole,
            float(weights @ np.maximum(level - demands, 0.0)) / whole,
        )
        for level in levels
    )
    return Replay(len(rows), len(items), float(services.mean()), ours, by_the_book, is_at_cost)


def _sample(plan: Plan, lines: Sequence[Line]) -> list[_Past]:
    """Spread over the items on sale that are forecast in their own right, and over the latest origins."""
    lines = [line for line in lines if line.stock.demand > 0 and not line.study.follows]
    if not lines:
        return []
    fewest, most = _ORDERS
    count = min(max(_VALUES // max(len(line.study.values) for line in lines), fewest), most)
    pasts = []
    for place in np.random.default_rng(0).permutation(len(lines) * _ORIGINS)[: 10 * count].tolist():
        line = lines[place // _ORIGINS]
        values = line.study.values
        cover = round(1 + line.terms.lead_time / line.days)
        origin = len(values) - cover - place % _ORIGINS
        needed = max(_SHORTEST, fitting.values_needed(plan, line.study.season))
        if origin >= needed and not np.isnan(values[origin - 1 : origin + cover]).any():
            pasts.append(_Past(line, origin, cover))
    return pasts[:count]


def _history(past: _Past) -> Series:
    series = past.line.study.series
    return replace(series, values=series.values[: past.origin], unfinished=False)


def _in_units(line: Line, level: float) -> float:
    """Stock is held as finely as the data count it, and an order is rounded up."""
    scale = 10.0**line.study.series.style.decimals
    return max(math.ceil(round(level * scale, 6)) / scale, 0.0)
