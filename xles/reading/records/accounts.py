"""Finds the revenue in a general ledger, whose rows as a whole add up to nothing."""

import re
from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from xles.core.phrases import quoted
from xles.periods.calendar import Integers, months_of
from xles.periods.regular import Floats
from xles.reading.contents.numbers import NumberBlock
from xles.reading.contents.senses import is_credit
from xles.reading.questions import Answer, Question, Topic
from xles.reading.records.kinds import debit_and_credit, signed_postings
from xles.reading.roles.keys import Key
from xles.reading.tables.headings import shown, words_for

_CODE = re.compile(r"\d[-. ]?\d{2}")
_MOST_ACCOUNTS = 5_000
_UNBALANCED = 0.02  # of all that is posted; the numbers of entries and batches each balance exactly


class _Postings(NamedTuple):
    credits: Floats
    """Of each row, less its debit."""
    as_credit: str
    """What --value takes for that."""
    as_debit: str


def question_on_accounts(
    numbers: NumberBlock, headings: dict[int, str], labels: Sequence[Key], moments: Integers
) -> Question | None:
    """In every chart of accounts the first digit is the class. Revenue is the most credited one."""
    words = words_for(headings)
    if not (postings := _postings(numbers, headings, words, moments)):
        return None
    net = postings.credits
    key = max(filter(_is_coded, labels), key=lambda key: _imbalance(key, net), default=None)
    if not key or _imbalance(key, net) < _UNBALANCED:
        return None
    accounts = words[key.column or 0]

    def answer(label: str, prefix: str, amount: str) -> Answer:
        return Answer.of(
            f"{label}: the accounts that begin with {prefix}", only=[f"{accounts}={prefix}*"], value=[amount]
        )

    classes = _usual_credits(key, 1, net, moments)
    one_sided = [prefix for prefix in _seldom_debited(key, net) if classes.get(prefix, 0) > 0]
    revenue = max(one_sided or classes, key=classes.__getitem__)
    costs = min(classes, key=classes.__getitem__)
    groups = _usual_credits(key, 2, net, moments)
    parts = sorted((group for group in groups if group[0] == revenue), key=groups.__getitem__)
    others = [answer("The main revenue", parts[-1], postings.as_credit)] if parts[1:] else []
    others += [answer("Costs", costs, postings.as_debit), Answer.of("Every row", add=True)]
    return Question(
        Topic.RECORDS,
        f"Debits equal credits, so this is a ledger of the accounts under "
        f"{quoted(shown(key.column or 0, headings))}.",
        "Which do you want?",
        answer("Revenue", revenue, postings.as_credit),
        others,
    )


def _postings(
    numbers: NumberBlock, headings: dict[int, str], words: dict[int, str], moments: Integers
) -> _Postings | None:
    """Where one column has both sides, the credits are by custom the negative ones."""
    columns: list[int] = numbers.columns.tolist()
    if sides := debit_and_credit(numbers.values, moments):
        debit, credit = sorted(sides, key=lambda place: is_credit(headings[columns[place]]))
        if not is_credit(headings[columns[credit]]):
            return None
        net = np.nan_to_num(numbers.values[:, credit]) - np.nan_to_num(numbers.values[:, debit])
        both = [words[columns[credit]], words[columns[debit]]]
        return _Postings(net, " - ".join(both), " - ".join(reversed(both)))
    if (place := signed_postings(numbers.values, moments)) is None:
        return None
    amount = words[columns[place]]
    return _Postings(-np.nan_to_num(numbers.values[:, place]), f"0 - {amount}", amount)


def _is_coded(key: Key) -> bool:
    if key.column is None or not 3 < len(key.labels) <= _MOST_ACCOUNTS:
        return False
    return bool(np.array([bool(_CODE.match(label)) for label in key.labels])[key.codes].mean() > 0.8)


def _by_prefix(key: Key, length: int) -> tuple[list[str], Integers]:
    """The different beginnings of the labels, and which each row has."""
    prefixes, codes = np.unique([label[:length] for label in key.labels], return_inverse=True)
    return prefixes.tolist(), codes[key.codes]


def _imbalance(key: Key, net: Floats) -> float:
    return float(np.abs(np.bincount(_by_prefix(key, 1)[1], net)).sum() / np.abs(net).sum())


def _seldom_debited(key: Key, net: Floats) -> list[str]:
    """The classes that are mostly credited. In a year of losses the bank has more credits, but debits too."""
    prefixes, codes = _by_prefix(key, 1)
    are_one_sided = np.bincount(codes, net) > 0.7 * np.bincount(codes, np.abs(net))
    return list(compress(prefixes, are_one_sided))


def _usual_credits(key: Key, length: int, net: Floats, moments: Integers) -> dict[str, float]:
    """The median month of each prefix, which the opening and closing entries of a year do not move."""
    prefixes, codes = _by_prefix(key, length)
    months = np.unique(months_of(moments), return_inverse=True)[1]
    sums = np.zeros((len(prefixes), months.max() + 1))
    np.add.at(sums, (codes, months), net)
    medians = zip(prefixes, np.median(sums, axis=1).tolist(), strict=True)
    return {prefix: median for prefix, median in medians if prefix[:1].isdecimal()}
