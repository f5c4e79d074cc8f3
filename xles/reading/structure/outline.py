"""Decides from the arithmetic what each line of a table is: a part of one whole, a total, or apart."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property

import numpy as np

from xles.periods.regular import Floats
from xles.periods.texts import Flags
from xles.reading.contents.figures import offset_share
from xles.reading.contents.senses import is_income, is_result, is_takings, names_measures
from xles.reading.contents.vocabulary import is_a_breakdown, is_summary, total_of
from xles.reading.result import Form
from xles.reading.structure.arithmetic import Clues, Derivation, Terms, derivations, leaves

RULES: dict[Form | None, str] = {"ratio": "mean", "mean": "mean", "running total": "last"}
"""How several values of one period go together, in the derived lines that are no amounts."""
_SMALL_LINE = 0.1  # of the largest line: deferred revenue does not head a balance sheet


class Standing(Enum):
    LOOSE = auto()
    """The numbers show nothing about it."""
    PART = auto()
    """The table's own total adds it."""
    TOTAL = auto()
    """A series that must not be added again."""
    APART = auto()
    """A series of its own, beside the whole or in a statement."""
    NEEDLESS = auto()
    """A total or a mean that says nothing beyond its parts."""


class Shape(Enum):
    LIST = auto()
    """Lines with no total over most of them."""
    WHOLE = auto()
    STATEMENT = auto()
    """Accounts, in which some totals are subtracted from others."""
    BLOCKS = auto()
    """Several totals, with none of them all."""
    UNTIED = auto()
    """A line called Total that is not the sum of the others."""


@dataclass
class Outline:
    shape: Shape
    standings: list[Standing]
    derived: Mapping[int, Derivation]
    lead: int | None = None
    """The whole, or the top line of accounts."""
    groups: Mapping[int, list[int]] = field(default_factory=dict)
    """For each part, the subtotals that it is in, the largest first."""

    @cached_property
    def tied(self) -> set[int]:
        """The lines that are worked out, and those that are added or subtracted."""
        sums = (terms for form, terms in self.derived.values() if form in ("sum", "difference"))
        return {*self.derived, *(term for terms in sums for term in terms)}


def outline_of(
    labels: Sequence[str],
    values: Floats,
    rates: Flags,
    formulas: Mapping[int, Terms],
    are_places: bool = False,
    adds: bool = False,
) -> Outline:
    """`are_places`: the heading names regions or the like. `adds`: the user says that the lines add up."""
    named = np.array([is_summary(label) or not label for label in labels], bool)
    uses = Counter(labels)
    recur = len(uses) < len(labels) and 2 * len(uses) <= len(labels) + 3
    if recur:  # In a pivot table the members recur, so a name that stands once is a group's.
        named |= [uses[label] == 1 for label in labels]
    results = np.array([is_result(label) for label in labels], bool)
    clues = Clues(named & ~named.all(), results, rates, formulas)
    derived = derivations(values, clues)
    outliner = _Outliner(labels, np.nan_to_num(values), clues, derived)
    if adds:
        return outliner.whole(outliner.roots, is_all=True)
    if first := outliner.first_breakdown():
        standings = [Standing.PART if line in first else Standing.APART for line in range(len(labels))]
        return Outline(Shape.WHOLE, standings, {})
    if outliner.has_results():
        return outliner.statement(Shape.STATEMENT)
    roots = outliner.roots
    covered = len({leaf for root in roots for leaf in leaves(root, derived)})
    is_grand = len(roots) == 1 and (total_of(labels[roots[0]]) == "" or covered >= len(outliner.outside()))
    if is_grand:
        return outliner.whole(roots, is_all=False)
    if (untied := outliner.untied()) is not None:
        return outliner.statement(Shape.UNTIED, untied)
    are_named = all(named[root] for root in roots) or names_measures("", list(labels))
    if roots[1:] and are_named and not are_places and covered >= len(outliner.outside()):
        return outliner.statement(Shape.BLOCKS)
    if roots and names_measures("", list(labels)):
        return outliner.statement(Shape.STATEMENT)
    return outliner.listed()


class _Outliner:
    def __init__(self, labels: Sequence[str], values: Floats, clues: Clues, derived: dict[int, Derivation]):
        self.labels = labels
        self.values = values
        self.clues = clues
        self.derived = derived
        self.sums = {line: terms for line, (form, terms) in derived.items() if form == "sum"}
        self.inner = {term for terms in self.sums.values() for term in terms}
        # A second breakdown of one total, or a grand total of the leaves, stands for no further whole.
        self.roots: list[int] = []
        for line in sorted(
            self.sums.keys() - self.inner, key=lambda line: (-len(leaves(line, derived)), line)
        ):
            parts = set(leaves(line, derived))
            if not any(parts <= set(leaves(root, derived)) or self._equal(line, root) for root in self.roots):
                self.roots.append(line)
        self.roots.sort()

    def _equal(self, one: int, other: int) -> bool:
        return np.allclose(self.values[one], self.values[other], rtol=0.002)

    def outside(self) -> list[int]:
        """The amounts that no arithmetic touches."""
        touched = self.inner | self.derived.keys()
        filled = self.values.any(axis=1) & ~self.clues.rates
        return [line for line in np.flatnonzero(filled).tolist() if line not in touched]

    def first_breakdown(self) -> list[int]:
        """Where the lines fall into two runs with one sum, as regions and then channels do: the first run.

        Accounts have that form too, but name their lines, or open each period with the last one's close.
        """
        lines = list(range(len(self.labels)))
        is_named = (
            self.clues.results.any() or self.clues.totals.any() or names_measures("", list(self.labels))
        )
        if is_named or self.clues.formulas or len(self.derived) != 1 or self.values.min() < 0:
            return []
        ((last, (form, terms)),) = self.derived.items()
        first = [term for term, sign in sorted(terms.items()) if sign > 0]
        are_runs = first == lines[: len(first)] and [*sorted(terms), last] == lines
        is_carried = any(np.allclose(line[1:], self.values[last, :-1]) for line in self.values)
        return first if form == "difference" and are_runs and first[1:] and not is_carried else []

    def contained(self) -> list[int]:
        """The lines that say that they are within one above, and never exceed it."""
        contained = []
        parent = None
        for line, label in enumerate(self.labels):
            if not is_a_breakdown(label.rpartition(" / ")[2]):
                parent = line
            elif (
                parent is not None and (np.abs(self.values[line]) <= np.abs(self.values[parent])).mean() > 0.9
            ):
                contained.append(line)
        return contained

    def has_results(self) -> bool:
        """A difference, or a sum of revenues and of costs that have their own sign."""
        sizes = self.values.sum(axis=1)

        def is_net(line: int, terms: list[int]) -> bool:
            is_worded = self.clues.results[line] or names_measures("", [self.labels[term] for term in terms])
            return offset_share(sizes[terms]) > (0 if is_worded else 0.2)

        nets = (is_net(line, list(terms)) for line, terms in self.sums.items())
        return any(nets) or any(form == "difference" for form, _ in self.derived.values())

    def untied(self) -> int | None:
        """A plain Total that is at least as large as the other lines, and yet not their sum."""
        sizes = np.abs(self.values).sum(axis=1)
        lines = [line for line in self.outside() + self.roots if total_of(self.labels[line]) != ""]
        for line in self.outside():
            is_called_so = total_of(self.labels[line]) == "" and np.ptp(self.values[line]) > 0
            if is_called_so and lines[1:] and sizes[line] >= sizes[lines].max():
                is_near = (
                    np.abs(self.values[lines].sum(axis=0) - self.values[line]).sum() < 0.005 * sizes[line]
                )
                return None if is_near else line
        return None

    def _standing(self, line: int, otherwise: Standing) -> Standing:
        form = self.derived[line].form if line in self.derived else None
        if form == "sum":
            return Standing.NEEDLESS if self.clues.totals[line] else Standing.TOTAL
        if form == "mean" or (total_of(self.labels[line]) == "" and self.clues.totals[line] and not form):
            return otherwise if line in self.inner else Standing.NEEDLESS
        return Standing.APART if form and otherwise != Standing.PART else otherwise

    def listed(self) -> Outline:
        standings = [self._standing(line, Standing.LOOSE) for line in range(len(self.labels))]
        for line in self.outside():  # Total Europe is no further country, though it ties to nothing.
            if standings[line] == Standing.LOOSE and self.clues.totals[line] and total_of(self.labels[line]):
                is_large = np.abs(self.values[line]).sum() > 2 * np.median(np.abs(self.values).sum(axis=1))
                standings[line] = Standing.APART if is_large else Standing.LOOSE
        for line in set(self.contained()) - self.inner:
            standings[line] = Standing.APART
        return Outline(Shape.LIST, standings, self.derived, groups=self._groups(self.roots, True))

    def whole(self, roots: list[int], is_all: bool) -> Outline:
        parts = {leaf for root in roots for leaf in leaves(root, self.derived)}
        negligible = np.flatnonzero(
            ~self.values.any(axis=1) & ~self.clues.totals & ~self.clues.rates
        ).tolist()
        for root in roots:  # A line that stands among the terms may be too small to show in the total.
            span = range(min(root, *parts), max(root, *parts))
            largest = np.abs(self.values).max(axis=1)
            negligible += [
                line for line in self.outside() if line in span and largest[line] < 0.002 * largest[root]
            ]
        parts.update(negligible)
        if is_all:
            parts.update(line for line in self.outside() if total_of(self.labels[line]) != "")
        standings = [
            self._standing(line, Standing.PART if line in parts else Standing.APART)
            for line in range(len(self.labels))
        ]
        lead = roots[0] if len(roots) == 1 else None
        return Outline(Shape.WHOLE, standings, self.derived, lead, self._groups(roots, lead is None))

    def statement(self, shape: Shape, lead: int | None = None) -> Outline:
        standings = [
            Standing.TOTAL if line in self.sums or line == lead else Standing.APART
            for line in range(len(self.labels))
        ]
        return Outline(shape, standings, self.derived, self._top_line() if lead is None else lead)

    def _top_line(self) -> int:
        """The largest line that is called revenue; or else the first that others are taken from."""
        sizes = self.values.sum(axis=1)
        amounts = [line for line in range(len(self.labels)) if not self.clues.rates[line] and sizes[line] > 0]
        used = self.inner | {*self.sums} | {term for _, terms in self.derived.values() for term in terms}
        large = [
            line for line in amounts if line in used and sizes[line] > _SMALL_LINE * sizes[list(used)].max()
        ]
        # Revenue that ties to nothing, since some cost is missing, is still the top line.
        largest = [line for line in amounts if sizes[line] == sizes.max()]
        if takings := [line for line in large + largest if is_takings(self.labels[line])]:
            top = max(takings, key=lambda line: (sizes[line], line in self.sums))
            # Cash sales are just one of the receipts.
            wholes = (
                line for line in large if top in self.sums.get(line, ()) and is_income(self.labels[line])
            )
            return next((line for line in wholes if sizes[top] < 0.9 * sizes[line]), top)
        results = [terms for _, (form, terms) in sorted(self.derived.items()) if form == "difference"]
        added = [term for terms in results for term, sign in terms.items() if sign > 0]
        inner_sums = [
            line for line in sorted(self.sums) if line in self.inner and self.values[line].min() >= 0
        ]
        if added and large and added[0] not in large:  # Only a minor line is net of others.
            return max(large, key=lambda line: sizes[line])
        if self.has_results():
            added += inner_sums + amounts
        return [*added, *self.roots, 0][0]

    def _groups(self, roots: list[int], with_roots: bool) -> dict[int, list[int]]:
        groups = {}
        waiting = [(root, ([root] if with_roots else [])) for root in roots]
        while waiting:
            line, above = waiting.pop()
            for term in self.sums[line]:
                if term in self.sums:
                    waiting.append((term, [*above, term]))
                else:
                    groups[term] = above
        return groups
