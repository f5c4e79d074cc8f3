"""Finds the lines that follow from others: sums, nested or not, differences, means, ratios and copies.

A line is a row, a column or one label of a key. No word is read here, so this holds in any language.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from xles.periods.regular import Floats
from xles.periods.texts import Flags
from xles.reading.contents.figures import decimals_of
from xles.reading.result import Form

Terms = Mapping[int, float]
"""The weight of each line."""

_PERIODS = 48  # that are compared
_FITTING = 0.8  # the share of periods that must tie, since people type over totals and publishers revise them
_PROOF_BITS = 20  # of agreement between a line and its guess, beyond which it is no chance
_HINT_BITS = 4  # enough where the label says Total
_PUBLISHED = 0.002  # of a total whose parts were rounded to tens or hundreds
_COARSEST = 0.02  # of a total: the most that rounding is allowed to explain
_MOST_LINES = 3_000
_MOST_PAIRED = 120
_MOST_SIGNED = 6


class Derivation(NamedTuple):
    form: Form
    terms: Terms
    """As in `Derived`."""


class Clues(NamedTuple):
    """What is known of each line apart from its numbers."""

    totals: Flags
    """It is labelled as a total or an average."""
    results: Flags
    """It is labelled as what is left, as Gross profit is."""
    rates: Flags
    """It is no amount, and so no term of a sum."""
    formulas: Mapping[int, Terms]


def derivations(values: Floats, clues: Clues) -> dict[int, Derivation]:
    """`values` has a row for each line, in the order of the file, and NaN for a blank."""
    used = np.flatnonzero(np.nan_to_num(values).any(axis=0))
    if len(values) < 2 or not len(used):
        return {}
    return _Search(values[:, used[-_PERIODS:]], clues).run()


class _Search:
    def __init__(self, values: Floats, clues: Clues) -> None:
        self.known = ~np.isnan(values)
        self.values = np.nan_to_num(values)
        self.clues = clues
        self.unit = 10.0 ** -decimals_of(self.values[~clues.rates][:200].ravel())
        self.filled: list[int] = np.flatnonzero(self.values.any(axis=1)).tolist()
        self.sizes: list[float] = self.values.sum(axis=1).tolist()
        self.is_positive = bool(self.values.min() >= 0 and self.known.all())
        self.derived: dict[int, Derivation] = {}

    def run(self) -> dict[int, Derivation]:
        self._by_formulas()
        if len(self.filled) <= _MOST_PAIRED:
            self._ratios()
            self._running_totals()
        if len(self.filled) <= _MOST_LINES:
            changed = True
            while changed:
                changed = self._adjacent_sums(self._outermost())
                changed |= self._adjacent_sums(self._outermost()[::-1], are_below=True)
        self._sum_of_all()
        if len(self.filled) <= _MOST_LINES:
            self._copies()
            self._means()
        if len(self._outermost()) <= _MOST_PAIRED:
            self._scattered_sums()
            self._differences()
        return self.derived

    def _outermost(self) -> list[int]:
        """The amounts that are in no sum yet."""
        inner = {line for form, terms in self.derived.values() if form == "sum" for line in terms}
        inner |= {line for line, (form, _) in self.derived.items() if form not in ("sum", "difference")}
        return [line for line in self.filled if line not in inner and not self.clues.rates[line]]

    def _slack(self, line: int, count: int | Floats) -> Floats:
        size = np.abs(self.values[line])
        rounding = np.minimum(self.unit * (count + 1) / 2, _COARSEST * size)
        return np.asarray(np.maximum(rounding, _PUBLISHED * size) + 1e-9)

    def _best_guess(
        self, line: int, guesses: Floats, counts: int | Floats, bits: float | None = None
    ) -> int | None:
        """Which of the guesses is the line, if any. Each was made from `counts` rounded numbers."""
        target = self.values[line]
        residuals = np.abs(guesses - self.values[line])
        slack = self._slack(line, counts)
        tried = self.known[line] & ((target != 0) | (guesses != 0))
        close = (residuals <= slack) & tried
        fits = np.flatnonzero(close.sum(axis=1) >= _FITTING * np.maximum(tried.sum(axis=1), 1))
        if not len(fits):
            return None
        best = int(
            fits[np.argmin(np.minimum(residuals, 2 * slack)[fits].sum(axis=1, where=self.known[line]))]
        )
        # A figure that stands in every period is one coincidence, and not twelve.
        figures, firsts = np.unique(target[close[best]], return_index=True)
        spread = np.minimum(
            np.abs(figures), 8 * figures.std() if len(figures) > 1 and not self.clues.totals[line] else np.inf
        )
        margin = np.maximum(4 * residuals[best][close[best]][firsts], self.unit)
        if bits is None:
            bits = _HINT_BITS if self.clues.totals[line] else _PROOF_BITS
        return best if np.log2(1 + spread / margin).sum() >= bits else None

    def _holds(self, line: int, terms: Terms, bits: float | None = None) -> bool:
        guess = np.array(list(terms.values())) @ self.values[list(terms)]
        return self._best_guess(line, guess[None], len(terms), bits) is not None

    def _by_formulas(self) -> None:
        for line, named in self.clues.formulas.items():
            terms = {term: sign for term, sign in named.items() if self.values[term].any() and term != line}
            if terms and not self._reaches(terms, line) and self._holds(line, terms, 0):
                is_copy = len(named) == 1 and not self.clues.totals[line]
                form: Form = "difference" if min(terms.values()) < 0 else "copy" if is_copy else "sum"
                self.derived[line] = Derivation(form, terms)

    def _reaches(self, terms: Terms, line: int) -> bool:
        """Whether the terms are themselves worked out from the line."""
        waiting = list(terms)
        seen = set(terms)
        while waiting:
            if (term := waiting.pop()) in self.derived:
                waiting += self.derived[term].terms.keys() - seen
                seen.update(self.derived[term].terms)
        return line in seen

    def _take(self, line: int, form: Form, terms: Terms) -> bool:
        is_new = line not in self.derived and not self._reaches(terms, line)
        if is_new:
            self.derived[line] = Derivation(form, terms)
        return is_new

    def _adjacent_sums(self, lines: list[int], are_below: bool = False) -> bool:
        """One sweep, in which a total takes the place of the lines just before it. So sums may nest."""
        stack: list[int] = []
        changed = False
        for line in lines:
            terms = self._adjacent_terms(line, stack[::-1]) if are_below or line not in self.derived else []
            if are_below and terms[1:] and self._is_left_over(terms, line):
                changed |= self._take(terms[-1], "difference", {line: 1} | dict.fromkeys(terms[:-1], -1))
            elif terms and self._take(line, "sum", dict.fromkeys(sorted(terms), 1)):
                changed = True
                del stack[-len(terms) :]
            stack.append(line)
        return changed

    def _adjacent_terms(self, line: int, nearest: list[int]) -> list[int]:
        """The first few of the nearest lines, if they add up to this one."""
        if not nearest:
            return []
        is_too_small = self.sizes[line] < 0.7 * sum(self.sizes[other] for other in nearest[:2])
        if is_too_small and self.is_positive and not self.clues.totals[line]:
            return []
        counts = np.arange(1.0, len(nearest) + 1)
        probes = np.argsort(-np.abs(self.values[line]))[:3]
        running = np.cumsum(self.values[:, probes][nearest], axis=0)
        close = np.abs(running - self.values[line, probes]) <= _COARSEST * np.abs(self.values[line, probes])
        fewest_terms = 1 if self.clues.totals[line] else 2
        likely = np.flatnonzero(close.any(axis=1) & (counts >= fewest_terms))
        if not len(likely):
            return []
        sums = np.cumsum(self.values[nearest[: likely[-1] + 1]], axis=0)[likely]
        best = self._best_guess(line, sums, counts[likely, None])
        terms = [] if best is None else nearest[: likely[best] + 1]
        # A copy of this line plus any tiny line would pass as a sum, within the rounding.
        is_copy = terms[1:] and any((self.values[terms] == self.values[line]).all(axis=1))
        return [] if is_copy else terms

    def _is_left_over(self, terms: list[int], whole: int) -> bool:
        """Revenue is cost and profit together, but it is the last, the profit, that is worked out."""
        *others, last = terms
        # Where totals stand under their lines, a plain line in mid-table is no total of those below it.
        is_plain = not self.clues.totals[whole] and whole != self.filled[0] and last not in self.derived
        if is_plain and any(max(self.derived[line].terms) < line for line in others if line in self.derived):
            return True
        if self.clues.results[last] or (whole in self.derived and self.derived[whole].form == "sum"):
            return True
        return bool(self.values[last].min() < 0 < self.values[last].max() and self.values[whole].min() >= 0)

    def _sum_of_all(self) -> None:
        """A line that is the sum of all the others, wherever it stands, such as World among countries."""
        outermost = [
            line for line in self._outermost() if line not in self.derived or self.derived[line].form == "sum"
        ]
        if len(outermost) > 2:
            residuals = np.abs(2 * self.values[outermost] - self.values[outermost].sum(axis=0)).sum(axis=1)
            line = outermost.pop(int(np.argmin(residuals)))
            terms = dict.fromkeys(outermost, 1)
            if self._holds(line, terms):
                self._take(line, "sum", terms)

    def _scattered_sums(self) -> None:
        """With more periods than lines, least squares picks the terms of a total from all smaller lines."""
        sizes = np.abs(self.values).sum(axis=1)
        for line in sorted(self._outermost(), key=lambda line: sizes[line]):
            smaller = [other for other in self._outermost() if sizes[other] < sizes[line]]
            periods = self.known[line]
            if line not in self.derived and 1 < len(smaller) < periods.sum() - 2:
                weights = np.linalg.lstsq(
                    self.values[smaller][:, periods].T, self.values[line, periods], None
                )[0]
                terms = {other: 1 for other, weight in zip(smaller, weights, strict=True) if weight > 0.5}
                is_result = any(self.clues.results[term] for term in terms)
                if len(terms) > 1 and not is_result and self._holds(line, terms, _PROOF_BITS):
                    self._take(line, "sum", terms)

    def _differences(self) -> None:
        """A result adds some of the last few totals and subtracts others.

        Each step of a statement brings in a line of its own. Where most lines follow from those before,
        they only share a pattern, as multiples of one seasonal profile do.
        """
        outermost = self._outermost()
        results = {}
        for place, line in enumerate(outermost):
            before = outermost[max(place - _MOST_SIGNED, 0) : place]
            if line not in self.derived and len(before) > 1:
                signs = np.array(list(product((0, 1, -1), repeat=len(before))))
                signs = signs[(signs.min(axis=1) < 0) & (signs.max(axis=1) > 0)]
                best = self._best_guess(line, signs @ self.values[before], len(before), 2 * _PROOF_BITS)
                terms = {} if best is None else dict(zip(before, signs[best].tolist(), strict=True))
                if terms and not (self.values[before] == self.values[line]).all(axis=1).any():
                    results[line] = {term: sign for term, sign in terms.items() if sign}
        is_a_pattern = len(results) > max(3, len(outermost) / 2)
        for line, terms in results.items():
            if self.clues.results[line] or not is_a_pattern:
                self._take(line, "difference", terms)

    def _means(self) -> None:
        """A line that is the mean of the terms of a sum, or of all the lines on one side of it."""
        outermost = self._outermost()
        groups = [list(terms) for form, terms in self.derived.values() if form == "sum" and len(terms) > 1]
        for place, line in enumerate(outermost):
            is_outer = place in (0, len(outermost) - 1) or self.clues.totals[line]
            if line not in self.derived and (is_outer or len(outermost) <= _MOST_PAIRED):
                others = [outermost[:place], outermost[place + 1 :]] if is_outer else []
                for group in groups[:50] + [group for group in others if len(group) > 1]:
                    if line not in group and self._holds(line, terms := dict.fromkeys(group, 1 / len(group))):
                        if np.ptp(self.values[group], axis=0).any():
                            self._take(line, "mean", terms)
                        break

    def _copies(self) -> None:
        """A line that stands in a sum is a part, whatever it resembles."""
        outermost = set(self._outermost())
        first = dict[bytes, int]()
        for line in sorted(self.filled, key=lambda line: line in outermost and line not in self.derived):
            source = first.setdefault(self.values[line].tobytes(), line)
            is_varied = source != line and len(np.unique(self.values[line])) > 5
            if is_varied and line in outermost and self._holds(line, {source: 1}, 2 * _PROOF_BITS):
                self._take(line, "copy", {source: 1})

    def _ratios(self) -> None:
        amounts = [line for line in self.filled if not self.clues.rates[line]]
        values = self.values[amounts]
        for line, places in self._fractions():
            target = self.values[line]
            probe = int(np.argmax(np.abs(target)))
            ratios = values[:, None, probe] / values[None, :, probe]
            for scale in (1, 100):
                slack = 0.51 * 10.0**-places + 1e-9
                pairs = np.argwhere(np.abs(scale * ratios - target[probe]) <= slack)
                for above, below in pairs[:50].tolist():
                    close = np.abs(scale * values[above] / values[below] - target) <= slack
                    terms = {amounts[above]: scale, amounts[below]: -1}
                    is_telling = len(np.unique(target[close])) > 4 and close[target != 0].mean() >= _FITTING
                    if (
                        is_telling
                        and line not in terms
                        and np.abs(target).max() < np.abs(values[above]).max()
                    ):
                        self._take(line, "ratio", terms)

    def _fractions(self) -> Iterator[tuple[int, int]]:
        """The lines that may be ratios, each with its decimal places, the most precise first."""
        places = {line: decimals_of(self.values[line]) for line in self.filled}
        yield from sorted(((line, count) for line, count in places.items() if count), key=lambda one: -one[1])

    def _running_totals(self) -> None:
        """Year to date, or a balance: it moves by another line."""
        moves = np.diff(self.values[self.filled], axis=1)
        flows = self.values[self.filled, 1:]
        for line, steps in zip(self.filled, moves, strict=True):
            # Small moves must tie exactly, since within the rounding they would fit any line.
            slack = np.where(np.abs(steps) > 50 * self.unit, 1.01 * self.unit, 0)
            close = (np.abs(flows - steps) <= slack) & (steps != 0)
            for place in np.flatnonzero(close.sum(axis=1) >= max(4, _FITTING * np.count_nonzero(steps))):
                if len(np.unique(steps[close[place]])) > 3:
                    self._take(line, "running total", {self.filled[place]: 1})


def leaves(line: int, derived: Mapping[int, Derivation]) -> Sequence[int]:
    """The lines under a total that are no totals themselves."""
    waiting = [line]
    ends = dict[int, None]()
    while waiting:
        if (derivation := derived.get(term := waiting.pop())) and derivation.form == "sum":
            waiting += derivation.terms
        else:
            ends[term] = None
    return sorted(ends)
