"""What each item is worth, and its classes: ABC by value, and XYZ by how well it can be forecast."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from xles.reading.items.table import ItemTable
from xles.study import holdout
from xles.study.catalogue import Catalogue
from xles.study.orders.terms import in_units, is_money
from xles.study.series import Study

ABC = {"A": 0.8, "B": 0.95}
"""The share of the whole value that is filled up to the end of each class. The rest is C."""
XYZ = {"X": 0.2, "Y": 0.5}
"""The largest average miss in the test, over the average actual. The rest, and the untested, are Z."""
_RECENT = 12


@dataclass(frozen=True)
class Worth:
    prices: Mapping[str, float] = field(default_factory=dict)
    """Of one unit of each series in units. Empty if none is known; otherwise an unknown one is the median."""
    classes: Mapping[str, str] = field(default_factory=dict)
    """Such as `AX`."""
    values: Mapping[str, float] = field(default_factory=dict)
    """Of the forecast over the horizon. Without prices, its units."""
    unpriced: Sequence[str] = ()


def worth_of(
    studies: Sequence[Study], table: ItemTable | None, catalogue: Catalogue | None, has_orders: bool
) -> Worth:
    """Nothing, unless there are several items, and a price or an order for some."""
    names = {series.name for series in in_units([study.series for study in studies])}
    items = [study for study in studies if study.name in names and study.series.adds_up]
    known = _prices(items, studies, table, _stated(catalogue))
    if len(items) < 2 or not (known or has_orders):
        return Worth()
    usual = float(np.median([*known.values()])) if known else 1.0
    prices = {study.name: known.get(study.name, usual) for study in items}
    values = {
        study.name: prices[study.name] * max(float(study.result.forecast.sum()), 0.0) for study in items
    }
    by_value = _abc(values)
    classes = {study.name: by_value[study.name] + _xyz(study) for study in items}
    if not known:
        return Worth({}, classes, values)
    return Worth(prices, classes, values, [name for name in prices if name not in known])


def _stated(catalogue: Catalogue | None) -> dict[str, float]:
    """The prices that the planner gave, and those by which revenue follows units."""
    if catalogue is None:
        return {}
    prices = {price.units: price.each for price in catalogue.prices.values()}
    return prices | {catalogue.items.lead(item).name: each for item, each in catalogue.lives.prices.items()}


def _prices(
    items: Sequence[Study], studies: Sequence[Study], table: ItemTable | None, stated: Mapping[str, float]
) -> dict[str, float]:
    """The stated price, or else recent revenue over recent units, or else the cost."""
    revenues: dict[object, Study] = {}
    for study in studies:
        if study.series.keys and study.series.adds_up and is_money(study.series):
            revenues.setdefault(study.series.keys, study)
    prices = {}
    for study in items:
        item = table.of_series.get(study.name) if table else None
        typed = table.typed.get(study.name, {}) if table else {}
        revenue = revenues.get(study.series.keys, study)
        paid = _paid(study, revenue) if revenue is not study else None
        if price := stated.get(study.name) or paid or typed.get("cost") or (item and item.cost):
            prices[study.name] = price
    return prices


def _paid(units: Study, revenue: Study) -> float | None:
    for recent in np.s_[-_RECENT:], np.s_[:]:
        sold = float(np.nansum(units.values[recent]))
        takings = float(np.nansum(revenue.values[recent]))
        if sold > 0 and takings > 0:
            return takings / sold
    return None


def _abc(values: Mapping[str, float]) -> dict[str, str]:
    """The item that crosses a class's limit is still in that class."""
    whole = sum(values.values())
    classes = {}
    before = 0.0
    for name in sorted(values, key=lambda name: -values[name]):
        classes[name] = next((letter for letter, limit in ABC.items() if before < limit * whole), "C")
        before += values[name]
    return classes


def _xyz(study: Study) -> str:
    if study.trial is None:
        return "Z"
    miss = holdout.share(study.trial.miss, study.trial.actual)
    return next((letter for letter, limit in XYZ.items() if miss <= limit), "Z")
