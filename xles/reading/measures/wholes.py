"""Which of the columns that are forecast are parts of one whole."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xles.reading.contents.senses import Sense, names_measures, shared_amount
from xles.reading.contents.vocabulary import is_a_breakdown, total_of
from xles.reading.measures import looks, signs
from xles.reading.measures.case import Case
from xles.reading.measures.profiles import Profile
from xles.reading.result import Derived
from xles.reading.structure.outline import Shape, Standing

UNNAMED_WHOLE = "Value"


class Share(NamedTuple):
    """A column's place in a whole."""

    whole: str
    label: str
    is_total: bool = False
    is_tied: bool = False


def shares_of(columns: Sequence[Profile], case: Case) -> dict[int, Share]:
    """By the place of each column that is in one."""
    if case.table.records:
        return _over_accounts(columns)
    return _in_blocks(columns, case) or _proven(columns, case) or _alike(columns, case)


def structure_of(case: Case) -> list[Derived]:
    if case.table.records or len(case.table.headings) < 2:
        return []
    names = [one.heading for one in case.lines]
    return [
        Derived(names[line], form, tuple((names[term], weight) for term, weight in terms.items()))
        for line, (form, terms) in sorted(case.outline.derived.items())
    ]


def _over_accounts(columns: Sequence[Profile]) -> dict[int, Share]:
    """A cash book has a column for each account or purpose, and each record fills one of them."""
    if len(columns) < 3 or any(
        one.sense != Sense.UNKNOWN or one.place in one.table.movers for one in columns
    ):
        return {}
    filled = np.count_nonzero(np.nan_to_num([one.cells for one in columns]), axis=0)
    if np.mean(filled == 1) < 0.8:
        return {}
    return {one.place: Share(UNNAMED_WHOLE, one.heading) for one in columns}


def _proven(columns: Sequence[Profile], case: Case) -> dict[int, Share]:
    if len(case.table.headings) < 2 or not any(signs.is_part(one, case) for one in columns):
        return {}
    lead = case.outline.lead
    whole = UNNAMED_WHOLE if lead is None else case.lines[lead].heading
    return {
        one.place: Share(whole, one.heading, case.standing(one) != Standing.PART, lead is not None)
        for one in columns
        if case.standing(one) in (Standing.PART, Standing.TOTAL, Standing.NEEDLESS)
    }


def _in_blocks(columns: Sequence[Profile], case: Case) -> dict[int, Share]:
    """Each region has the same few columns under a heading of its own, or each measure the same regions."""
    splits = {one: one.heading.rpartition(" / ")[::2] for one in sorted(columns, key=lambda one: one.place)}
    uppers = Counter(upper for upper, _ in splits.values())
    lowers = Counter(lower for _, lower in splits.values())
    is_one_of_several = len(columns) < len(case.table.headings) and "" not in uppers
    if not lowers or (len(lowers) < 2 and not is_one_of_several) or min(lowers.values()) < 2:
        return {}
    if names_measures("", list(uppers)) and not names_measures("", list(lowers)):
        splits = {one: split[::-1] for one, split in splits.items()}
    elif any(one.sense == Sense.ESTIMATE for one in case.aside) and len(uppers) < 3:
        return {}
    wholes = {case.lines.index(one): whole for one, (_, whole) in splits.items() if one in case.lines}
    sums = {
        line: terms
        for line, (form, terms) in case.outline.derived.items()
        if form == "sum" and {wholes.get(term) for term in terms} == {wholes.get(line)}
    }
    seen = Counter[tuple[str, str]]()
    shares = {}
    for one, (label, whole) in splits.items():
        seen[label, whole] += 1
        line = case.lines.index(one) if one in case.lines else -1
        name = label if seen[label, whole] == 1 and label else f"{label or 'Block'} {seen[label, whole]}"
        is_total = line in sums or total_of(label) == ""
        shares[one.place] = Share(whole, name, is_total, any(line in terms for terms in sums.values()))
    return shares


def _alike(columns: Sequence[Profile], case: Case) -> dict[int, Share]:
    """Two like columns may be births and deaths, so it takes three, or a word that they share."""
    columns = [
        one for one in columns if not (is_a_breakdown(one.heading) and case.standing(one) == Standing.APART)
    ]
    if len(columns) < 2:
        return {}
    whole = shared_amount([one.heading for one in columns])
    if not case.table.adds:
        is_worked = case.workings.wholes or case.outline.shape not in (Shape.LIST, Shape.WHOLE)
        if is_worked or len({one.style for one in columns}) > 1:
            return {}
        unnamed = len(columns) > 2 and all(
            one.sense == Sense.UNKNOWN and not one.has_both_signs for one in columns
        )
        units = {one.heading.partition("(")[2] for one in columns}
        if not whole and not (unnamed and len(units) == 1 and looks.are_alike(list(columns))):
            return {}
    return {one.place: Share(whole or UNNAMED_WHOLE, one.heading) for one in columns}
