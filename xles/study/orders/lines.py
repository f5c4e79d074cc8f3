"""One item's order: what its forecast asks for, and what follows from a plan."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xles.core.model import Array
from xles.core.stock import Stock, cover_weights, stock_for
from xles.study.orders.terms import Terms
from xles.study.series import Study

ROUNDING = 6
"""Decimal places of a pack. A lack smaller than that orders no further one."""
NEVER = 1e9
"""The periods that stock lasts without demand, and that an item with no end stays on sale."""


class Order(NamedTuple):
    cumulative: list[float]
    """The demand from now to the start of the first period, and then to the end of each that is planned."""
    demand: float
    safety: float
    quantity: float | None
    """None without a count of the stock."""
    lasts: float | None
    """The place, in periods from the start of the first, at which the stock runs out."""


@dataclass(frozen=True, eq=False, slots=True)
class Line:
    study: Study
    terms: Terms
    days: float
    """In one period."""
    skipped: int
    """Its forecasts that are past, where it ends before the other series."""
    elapsed: float
    """The share of the first period that is past."""
    sold: float
    """The part of the first period's forecast that is past."""
    stock: Stock
    last_sale: float
    """The place, in periods from the start of the first, at which it goes off sale. Or else `NEVER`."""
    is_undated: bool
    """No lead time was given."""
    remark: str

    @property
    def is_too_late(self) -> bool:
        """Whether it goes off sale before a delivery could arrive."""
        return self.elapsed + self.terms.lead_time / self.days >= self.last_sale

    @property
    def reach(self) -> float:
        """The `end` as a place in the plan, whose last period on sale has its demand before the last sale."""
        whole = math.floor(self.last_sale)
        if not whole < self.end < math.ceil(self.last_sale):
            return self.end
        return whole + min((self.end - whole) / (self.last_sale - whole), 1.0)

    @property
    def end(self) -> float:
        """Of the cover, in periods from the start of the first."""
        return self.elapsed + 1 + self.terms.lead_time / self.days

    def forecasts(self, count: int) -> Array:
        """From the first period. The last is repeated where there are too few."""
        forecast = (self.study.extended or self.study.result).forecast
        return forecast[np.minimum(np.arange(count) + self.skipped, len(forecast) - 1)]

    def rate_after(self, count: int) -> float:
        """The demand in each period after so many: its average to the end of the cover."""
        if self.end <= count:
            return max(float(self.forecasts(count + 1)[-1]), 0.0)
        periods = math.ceil(self.end)
        weights = cover_weights(self.end, periods)[count:]
        return float(np.maximum(self.forecasts(periods)[count:], 0.0) @ weights / weights.sum())

    def order(self, plans: Array, rate: float) -> Order:
        """With these `plans` for the first periods, and that `rate` after them. The sheet does the same."""
        terms = self.terms
        count = len(plans)
        cumulative = np.cumsum(np.append(0.0 - self.sold, np.maximum(plans, 0.0)))
        planned = float(np.interp(self.reach, np.arange(count + 1), cumulative))
        demand = max(planned + max(self.reach - count, 0.0) * rate, 0.0)
        safety = self.stock.safety if demand > 0 and not self.is_too_late else 0.0
        if terms.on_hand is None:
            return Order(cumulative.tolist(), demand, safety, None, None)
        available = terms.on_hand + (terms.on_order or 0.0)
        if self.is_too_late:
            demand = min(demand, max(available, 0.0))
        lack = demand + safety - available
        quantity = 0.0
        if round(lack / terms.pack, ROUNDING) > 0:
            packs = max(lack, terms.minimum or 0.0) / terms.pack
            quantity = math.ceil(round(packs, ROUNDING)) * terms.pack
        return Order(cumulative.tolist(), demand, safety, quantity, _lasts(cumulative, rate, available))


def line_of(
    study: Study,
    terms: Terms,
    days: float,
    skipped: int,
    last_sale: float,
    is_undated: bool,
    remarks: Sequence[str],
) -> Line:
    remarks = [*remarks]
    result = study.extended or study.result
    elapsed, sold = (0.0, 0.0) if skipped else _past(study)
    distribution = result.distribution()
    periods = len(result.forecast)
    if skipped:
        distribution = distribution.of_periods(np.arange(min(skipped, periods - 1), periods))
    end = elapsed + 1 + terms.lead_time / days
    reached = min(end, len(distribution.centre))
    stock = stock_for(distribution, reached, terms.service)
    if math.isnan(stock.safety):
        stock = stock._replace(safety=0.0, slope=0.0)
        remarks.append("Too few values for a safety stock.")
    elif end > reached:
        gain = (end / reached) ** stock.growth
        stock = stock._replace(safety=stock.safety * gain, slope=stock.slope * gain)
        remarks.append("The lead time outruns the forecast, so the figures are estimates.")
    return Line(study, terms, days, skipped, elapsed, sold, stock, last_sale, is_undated, " ".join(remarks))


def _past(study: Study) -> tuple[float, float]:
    """The share of an unfinished period that is past, and its demand. The stock was counted after that."""
    if study.part_period is None and study.so_far is None:
        return 0.0, 0.0
    first = max(float(study.result.forecast[0]), 0.0)
    elapsed = study.series.elapsed
    if elapsed is None:
        so_far = study.part_period if study.so_far is None else study.so_far
        elapsed = min(max((so_far or 0.0) / first, 0.0), 1.0) if first else 0.0
    return elapsed, elapsed * first if study.so_far is None else max(study.so_far, 0.0)


def _lasts(cumulative: Array, rate: float, available: float) -> float:
    available = max(available, 0.0)
    whole = int(np.searchsorted(cumulative, available, side="right")) - 1
    step = rate if whole == len(cumulative) - 1 else float(cumulative[whole + 1] - cumulative[whole])
    return min(whole + (available - float(cumulative[whole])) / step, NEVER) if step > 0 else NEVER
