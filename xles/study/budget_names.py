"""Matches the lines of a budget with the series and totals of a report, by name."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from xles.core.phrases import LISTED
from xles.reading import Series
from xles.reading.budget.figures import BudgetLine
from xles.reading.budget.words import measured
from xles.reading.contents.senses import is_actual
from xles.reading.contents.vocabulary import total_of
from xles.study.spelling import letters
from xles.study.totals import Total

_Identity = frozenset[str]
_ALIKE = 0.85
_CODE = re.compile(r"^\d[\d.-]*\s+(?:[-:] )?(?=[^\W\d])")
"""The account's number in `4000 Sales`."""


class Matches(NamedTuple):
    lines: dict[str, list[BudgetLine]]
    """By the name of the series or total. Several add up to it, where the budget is in more detail."""
    unmatched: list[BudgetLine]


def matched(lines: Sequence[BudgetLine], series: Sequence[Series], totals: Sequence[Total]) -> Matches:
    """Case, spacing, account numbers and the order of labels do not matter. `series` has the lead first."""
    if len(lines) == len(series) == 1:
        return Matches({series[0].name: list(lines)}, [])
    targets = _targets(series, totals)
    has_one_measure = len({one.measure for one in series}) == len({line.measure for line in lines}) == 1
    given = {one.name for one in series}
    matches = {line.name: [line] for line in lines if line.name in given}
    rest = []
    for line in (line for line in lines if line.name not in given):
        identities = _identities(_labels(line.name, line.measure), line.measure, has_one_measure)
        name = next((targets[one] for one in identities if one in targets), None)
        if name is None or name in matches:
            rest.append(line)
        else:
            matches[name] = [line]
    unmatched = []
    wholes = {one.name for one in series if one.adds_up and one.name not in matches}
    for line in rest:
        labels = _labels(line.name, line.measure)
        # A line with one label more than a series, such as a product within a region, is a part of it.
        shortened = (labels[:at] + labels[at + 1 :] for at in range(len(labels)) if len(labels) > 1)
        candidates = {
            targets.get(one) for some in shortened for one in _identities(some, line.measure, has_one_measure)
        }
        parents = candidates & wholes
        if len(parents) == 1 and all(total_of(label) is None for label in labels):
            matches.setdefault(str(parents.pop()), []).append(line)
        else:
            unmatched.append(line)
    return Matches(matches, unmatched)


def likely_meant(unmatched: Sequence[BudgetLine], candidates: Sequence[str]) -> list[str]:
    """The candidates of which the first few unmatched lines look like misspellings."""
    by_letters = {letters(name): name for name in candidates}
    close = (get_close_matches(letters(line.name), by_letters, 1, _ALIKE) for line in unmatched[:LISTED])
    return list(dict.fromkeys(by_letters[spelling] for spellings in close for spelling in spellings))


def _targets(series: Sequence[Series], totals: Sequence[Total]) -> dict[_Identity, str]:
    """Each identity that points to just one series, or else to just one total."""
    lead = totals[0].study.series.measure if totals else series[0].measure
    of_series = defaultdict(set)
    for one in series:
        for identity in _identities(_labels(one.name, one.measure), one.measure, one.measure == lead):
            of_series[identity].add(one.name)
    of_totals = defaultdict(set)
    for total in totals:
        whole = total.study.series
        labels = [label for heading, label in whole.keys if heading in total.by]
        for identity in _identities(labels, whole.measure, whole.measure == lead):
            of_totals[identity].add(whole.name)
    return {identity: min(named) for identity, named in (of_totals | of_series).items() if len(named) == 1}


def _labels(name: str, measure: str) -> list[str]:
    """Without the measure, and without a plain Total or Actual, which pick nothing out."""
    name = name.removesuffix(measure) if measure and f" / {name}".endswith(f" / {measure}") else name
    labels = (label for label in name.split(" / ") if label and label != measure and total_of(label) != "")
    return [label for label in labels if not is_actual(label) or measured(label)]


def _identities(labels: Sequence[str], measure: str, is_measure_implied: bool) -> Iterator[_Identity]:
    """The sets of labels by which a name may be matched, the most exact first."""
    for last in dict.fromkeys([measure, measured(measure), *([""] if is_measure_implied else [])]):
        words = [word for word in (*labels, last) if word]
        yield frozenset(map(letters, words))
        yield frozenset(letters(_CODE.sub("", word)) for word in words)
