"""Accounts: which series the file works out from which, their order, and which of them are costs."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

import numpy as np

from xles.reading import Derived, Reading, Series
from xles.reading.budget.words import is_cost
from xles.reading.totals import origin

_JOINER = " / "
_TYING = 0.7
"""The share of recent periods in which a line must be what its terms give, where that was not proved."""
_TOLERANCE = 0.002
_RECENT = 24


class Statement(NamedTuple):
    lines: tuple[str, ...]
    """The names of all series, in the order of the file."""
    lead: str
    """The top line, such as revenue."""


def derived_lines(reading: Reading) -> list[Derived]:
    """The series that follow from series of other measures, each after its terms.

    A sum within one measure is among the report's own totals. A running total is forecast in its own right.
    """
    series = {one.name: one for one in reading.series}
    lines = {line.name: line for line in _of_series(reading.structure, series) if _is_usable(line, series)}
    terms = {name: [term for term, _ in line.terms] for name, line in lines.items()}
    try:
        return [lines[name] for name in TopologicalSorter(terms).static_order() if name in lines]
    except CycleError:  # Two tables of one file work out the same names in opposite ways.
        return []


def statement_of(reading: Reading, derived: Sequence[Derived]) -> Statement | None:
    """Where the file has accounts for several branches, each branch's lines stay together."""
    if not any(line.form in ("sum", "difference") for line in derived):
        return None
    branches = {keys: at for at, keys in enumerate(dict.fromkeys(one.keys for one in reading.series))}
    ordered = sorted(reading.series, key=lambda one: (branches[one.keys], one.place))
    return Statement(tuple(one.name for one in ordered), reading.series[0].name)


def costs_among(series: Sequence[Series], derived: Sequence[Derived]) -> set[str]:
    """The series in which more is worse: what a result subtracts, or else what is called a cost.

    Costs that are written as negatives are not among them, since a higher number is then better.
    """
    by_name = {one.name: one for one in series}
    costly: dict[str, bool] = {}

    def is_costly(name: str) -> bool:
        one = by_name[name]
        return costly.setdefault(name, is_cost(one.measure or name) and float(np.nansum(one.values)) > 0)

    for line in reversed(derived):
        if line.form != "ratio":
            for term, weight in line.terms:
                costly.setdefault(term, is_costly(line.name) != (weight < 0))
    for line in derived:
        if line.form == "ratio":
            (above, _), (below, _) = line.terms
            costly[line.name] = is_costly(above) != (np.nansum(by_name[below].values) < 0)
    return {name for name in by_name if is_costly(name)}


def _of_series(structure: Sequence[Derived], series: Mapping[str, Series]) -> Iterator[Derived]:
    """Where each branch has all the lines, the structure names them once, without the branch."""
    labels = {line.name for line in structure} - series.keys()
    places = defaultdict(list)
    for name in series if labels else ():
        words = name.split(_JOINER)
        for at in (at for at, word in enumerate(words) if word in labels):
            places[words[at]].append((words[:at], words[at + 1 :]))
    for line in structure:
        if line.name in series:
            yield line
        for before, after in places.get(line.name, ()):
            terms = [(_JOINER.join([*before, term, *after]), weight) for term, weight in line.terms]
            present = tuple(term for term in terms if term[0] in series or line.form == "ratio")
            branch = Derived(_JOINER.join([*before, line.name, *after]), line.form, present)
            if _is_usable(branch, series) and _ties(branch, series):
                yield branch


def _is_usable(line: Derived, series: Mapping[str, Series]) -> bool:
    if line.form == "running total" or any(term not in series for term, _ in line.terms):
        return False
    result = series[line.name]
    terms = [series[term] for term, _ in line.terms]
    if line.form == "ratio":
        return not result.adds_up and all(term.adds_up for term in terms)
    return any(term.measure != result.measure for term in terms)


def _ties(line: Derived, series: Mapping[str, Series]) -> bool:
    result = series[line.name]
    actual = result.values[-_RECENT:]
    periods = np.arange(origin(result) - len(actual), origin(result))
    terms = []
    for name, _ in line.terms:
        term = series[name]
        term_periods = np.arange(origin(term) - len(term.values), origin(term))
        terms.append(np.interp(periods, term_periods, np.nan_to_num(term.values), left=0, right=0))
    weights = np.array([weight for _, weight in line.terms])
    with np.errstate(all="ignore"):
        expected = weights[0] * terms[0] / terms[1] if line.form == "ratio" else weights @ np.array(terms)
    decimals = result.style.decimals + (2 if result.style.percent else 0)
    rounding = len(terms) * 10.0**-decimals
    agrees = np.isclose(expected, actual, rtol=_TOLERANCE, atol=rounding)
    return bool(agrees[~np.isnan(actual)].mean() >= _TYING)
