"""Spreads the planner's numbers for families and totals over their items, as the Plan's formulas do."""

from collections import defaultdict
from collections.abc import Mapping, Sequence, Set
from itertools import combinations
from typing import NamedTuple

import numpy as np

from xles.core.model import Array
from xles.study.catalogue.prices import Price
from xles.study.findings import Findings
from xles.study.previous.record import Entered

MOST_SEARCHED = 500_000
"""The Plan leaves out subtotals of one kind if their number times that of the series exceeds this."""
_MOST_FAMILIES = 500
"""Of one kind. A formula may have to name each of them."""
_MOST_CELLS = 12_000
"""The yellow cells of the subtotals of one kind."""
TOLERANCE = 1e-9
WHOLE_SPAN = "the whole span"

_Groups = dict[str, frozenset[str]]


def parents_in(findings: Findings, series_count: int, current: Set[str]) -> dict[str, str]:
    """For each series and subtotal, the smallest total above it that takes numbers.

    Kinds that cut across each other would claim the same items, so only those that nest take any. Their
    items must be `current`, which is to end where the Plan begins, and have no forecast below 0.
    """
    if findings.statement or not findings.totals:
        return {}
    names = {study.name for study in findings.studies}
    usable = current & {study.name for study in findings.studies if (study.result.forecast >= 0).all()}
    kinds: dict[tuple[str, ...], _Groups] = defaultdict(dict)
    counts: dict[tuple[str, ...], int] = defaultdict(int)
    for total in findings.totals:
        counts[total.by] += 1
        if total.study.name not in names and usable >= set(total.parts):
            kinds[total.by][total.study.name] = frozenset(total.parts)
    groups = kinds.pop((), {})
    horizon = findings.totals[0].study.horizon
    most = min(_MOST_FAMILIES, MOST_SEARCHED // series_count, _MOST_CELLS // horizon)
    for kind in _longest_chain([one for by, one in kinds.items() if counts[by] <= most]):
        groups |= kind
    parents: dict[str, str] = {}
    for name in sorted(groups, key=lambda name: -len(groups[name])):
        parts = sorted(groups[name])
        if parts[0] in parents:
            parents[name] = parents[parts[0]]
        parents |= dict.fromkeys(parts, name)
    return parents


def _longest_chain(kinds: Sequence[_Groups]) -> list[_Groups]:
    crossing = {pair for pair in combinations(range(len(kinds)), 2) if _cross(*(kinds[at] for at in pair))}
    longest: list[int] = []
    for start in range(len(kinds)):
        chain = [start]
        for other in range(start + 1, len(kinds)):
            if not any((member, other) in crossing for member in chain):
                chain.append(other)
        longest = max(longest, chain, key=len)
    return [kinds[at] for at in longest]


def _cross(one: _Groups, other: _Groups) -> bool:
    group_of = {part: parts for parts in other.values() for part in parts}
    meeting = {(parts, group_of[part]) for parts in one.values() for part in parts if part in group_of}
    return not all(first <= second or second <= first for first, second in meeting)


class Working(NamedTuple):
    """Of one family, by period. A factor is NaN where nothing sets it."""

    held: Array
    """What numbers further down have settled."""
    free: Array
    """The forecasts of the other items."""
    by_period: Array
    """The factor that a period's number sets."""
    chosen: Array
    """That, or else the factor of the span."""
    settled: Array
    left: Array
    """`held` and `free`, as the family above finds them."""
    unmet: Array
    """1 where the items cannot come to the period's number."""
    factor: Array
    """What the free forecasts are multiplied by: the factor chosen here or further up, or else 1."""


class Span(NamedTuple):
    first: int
    last: int
    """Counted from 1."""
    held: float
    free: float
    factor: float
    is_unmet: bool


class Spread:
    def __init__(
        self,
        parents: Mapping[str, str],
        labels: Sequence[str],
        forecasts: Mapping[str, Array],
        entered: Mapping[str, Entered],
        prices: Mapping[str, Price],
    ) -> None:
        """`forecasts` has those of each item of a family, for the periods with these `labels`."""
        self.parents = parents
        self.labels = labels
        self.members: dict[str, list[str]] = {}
        for name, parent in parents.items():
            self.members.setdefault(parent, []).append(name)
        self.working: dict[str, Working] = {}
        self.spans: dict[str, Span] = {}
        self.bases: dict[str, Array] = {}
        """What each item's share goes by: its forecast, or the value of its planned units."""
        self.valued = {self.root(name) for name in prices if name in parents}
        """The totals with revenue that follows units."""
        self._forecasts = forecasts
        self._entered = entered
        self._prices = prices
        roots = [name for name in self.members if name not in parents]
        for root in sorted(roots, key=self.valued.__contains__):
            self._gather(root)
            self._hand_down(root, np.ones(len(labels)))

    def root(self, name: str) -> str:
        return self.root(self.parents[name]) if name in self.parents else name

    def factor(self, item: str) -> Array:
        return self.working[self.parents[item]].factor if item in self.parents else np.ones(len(self.labels))

    def source(self, name: str, at: int) -> str | None:
        """The family whose number or uplift sets this item's plan for a period."""
        if not (parent := self.parents.get(name)):
            return None
        return self.source(parent, at) if np.isnan(self.working[parent].chosen[at]) else parent

    def unmet(self, family: str) -> list[str]:
        """The periods, and then the span, whose numbers its items cannot come to."""
        labels = [self.labels[at] for at in np.flatnonzero(self.working[family].unmet).tolist()]
        return [*labels, WHOLE_SPAN] if self.spans[family].is_unmet else labels

    def _numbers(self, name: str) -> Array:
        if name not in self._entered:
            return np.full(len(self.labels), np.nan)
        return np.array([self._entered[name].numbers.get(label, np.nan) for label in self.labels])

    def _base(self, item: str) -> Array:
        if not (price := self._prices.get(item)):
            return self._forecasts[item]
        units = self._numbers(price.units)
        return np.where(np.isnan(units), self._forecasts[item] * self.factor(price.units), price.each * units)

    def _gather(self, family: str) -> Working:
        held = np.zeros(len(self.labels))
        free = np.zeros(len(self.labels))
        for name in self.members[family]:
            if name in self.members:
                below = self._gather(name)
                held += below.settled
                free += below.left
                continue
            self.bases[name] = self._base(name)
            if name in self._entered:
                typed = self._numbers(name)
                held += np.nan_to_num(typed)
                free += np.where(np.isnan(typed), self.bases[name], 0)
            else:
                free += self.bases[name]
        numbers = self._numbers(family)
        by_period = np.array([_factor(*period) for period in zip(numbers, held, free, strict=True)])
        span = self.spans[family] = self._span(family, held, free, by_period)
        chosen = by_period.copy()
        within = chosen[span.first - 1 : span.last]
        within[np.isnan(within)] = span.factor
        settled = held + np.nan_to_num(chosen) * free
        left = np.where(np.isnan(chosen), free, 0)
        unmet = (np.abs(numbers - settled) > TOLERANCE * np.abs(numbers)).astype(float)
        self.working[family] = Working(held, free, by_period, chosen, settled, left, unmet, chosen)
        return self.working[family]

    def _span(self, family: str, held: Array, free: Array, by_period: Array) -> Span:
        entered = self._entered.get(family) or Entered()
        first = self.labels.index(entered.first) + 1 if entered.first in self.labels else 1
        last = self.labels.index(entered.last) + 1 if entered.last in self.labels else len(self.labels)
        within = slice(first - 1, last)
        all_held = float((held + np.nan_to_num(by_period) * free)[within].sum())
        all_free = float(np.where(np.isnan(by_period), free, 0)[within].sum())
        if entered.total is None:
            factor = np.nan if entered.uplift is None else max(1 + entered.uplift, 0.0)
            return Span(first, last, all_held, all_free, factor, False)
        factor = _factor(entered.total, all_held, all_free)
        is_unmet = abs(entered.total - all_held - factor * all_free) > TOLERANCE * abs(entered.total)
        return Span(first, last, all_held, all_free, factor, is_unmet)

    def _hand_down(self, family: str, above: Array) -> None:
        working = self.working[family]
        factor = np.where(np.isnan(working.chosen), above, working.chosen)
        self.working[family] = working._replace(factor=factor)
        for name in self.members[family]:
            if name in self.members:
                self._hand_down(name, factor)


def _factor(number: float, held: float, free: float) -> float:
    """No item is sent below 0 to make room for others."""
    if np.isnan(number):
        return np.nan
    return float(max(number - held, 0) / free) if free > 0 else 1.0
