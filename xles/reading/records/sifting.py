"""Leaves out the records that do not belong in the amount, and asks where that is a matter of meaning."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import counted, names, quoted
from xles.periods.calendar import Integers
from xles.periods.regular import Floats
from xles.periods.texts import Flags, any_along
from xles.reading.contents.figures import decimals_of
from xles.reading.contents.grid import rows_named
from xles.reading.contents.numbers import NumberBlock
from xles.reading.contents.senses import is_amount
from xles.reading.questions import Answer, Question, Topic
from xles.reading.records.kinds import (
    Kinds,
    balance_out,
    cancellation_dates,
    direction,
    find_kinds,
    is_a_reversal,
    kinds_of_movement,
    void_rows,
)
from xles.reading.records.ledger import Ledger
from xles.reading.roles.keys import Key
from xles.reading.tables.headings import words_for

_NOTABLE = 0.03  # of the amount
_MOST_APART = 12  # kinds
_EVERY_ROW = Answer.of("Every row", add=True)


@dataclass
class Sifted:
    kept: Flags
    apart: Key | None = None
    """A column whose labels must each have a series, and no total."""
    negated: Flags | None = None
    """The rows that count against the others, though they have no sign."""
    notes: Notes = field(default_factory=Notes)
    questions: list[Question] = field(default_factory=list)


def by_the_balance(ledger: Ledger, numbers: NumberBlock, labels: Sequence[Key], read: NumberBlock) -> Sifted:
    """Amounts with no sign are parted into money in and out or, if no label does that, given their sign.

    `numbers` has the ledger's columns, and `read` those that may be forecast.
    """
    values = numbers.values
    memos = ledger.memos(values)
    opening = ledger.opening(values)
    if opening.any() and _is_like_the_others(int(np.argmax(opening)), labels):
        opening[:] = False
    sifted = Sifted(~memos & ~opening)
    if memos.any():
        text = f"Left out {counted(int(memos.sum()), 'row')} that did not move the balance."
        sifted.notes.guess(text, "{add} adds every row.")
    if opening.any():
        text = f"Left out {rows_named(numbers.rows[opening])}: its amount is the balance brought forward."
        sifted.notes.guess(text, "{add} adds every row.")
    if ledger.is_unsigned:
        moves = np.nan_to_num(ledger.moves(values))
        if key := direction(labels, moves > 0, moves != 0):
            sifted.apart = replace(key, stays_apart=True)
        else:
            read.values[np.ix_(moves < 0, read.columns == numbers.columns[ledger.movers[0]])] *= -1
            sifted.notes.guess("The amounts that lower the balance are read as negative.")
    return sifted


def _is_like_the_others(row: int, labels: Sequence[Key]) -> bool:
    """The first deposit of a new account has a payer and a kind that recur. A balance has its own words."""
    written = [key for key in labels if key.labels[key.codes[row]]]
    recur = [key for key in written if np.count_nonzero(key.codes == key.codes[row]) > 1]
    return sum(len(key.labels) > 2 for key in recur) >= 2 and any(len(key.labels) > 4 for key in recur)


def by_their_labels(
    numbers: NumberBlock,
    headings: dict[int, str],
    labels: Sequence[Key],
    moments: Integers,
    has_accounts: bool,
    may_split: bool,
) -> Sifted:
    """Only where some column is an amount. In a log that is counted, every kind of row counts."""
    places = [at for at, column in enumerate(numbers.columns.tolist()) if is_amount(headings[column])]
    places = places or [
        at for at in range(len(numbers.columns)) if decimals_of(np.nan_to_num(numbers.values[:200, at])) == 2
    ]
    if not places:
        return Sifted(np.ones(len(numbers.rows), bool))
    amounts = np.abs(np.nan_to_num(numbers.values[:, places])).max(axis=1)
    words = words_for(headings)
    keys = [key for key in labels if key.column is not None]
    sifted = Sifted(np.ones(len(amounts), bool))
    is_double_entry = has_accounts or balance_out(numbers.values[:, places], moments)
    unsigned = ~any_along(numbers.values[:, places] < 0, 1)
    kinds = find_kinds(keys, amounts, moments, is_double_entry)
    if not kinds and unsigned.all():
        kinds = kinds_of_movement(keys)
    if kinds and kinds.is_sure:
        _by_kind(sifted, kinds, amounts, words[kinds.key.column or 0], may_split)
    elif kinds:
        _by_reversal(sifted, kinds, unsigned, words[kinds.key.column or 0])
    if void := void_rows(keys):
        key, states = void
        skip = [f"{words[key.column or 0]}={state}" for state in states]
        taken = Answer.of(f"All but {names(states)}", skip=skip)
        marked = f"marked {names(states)} under {quoted(key.heading)}"
        _without_void(sifted, key.among(states), amounts, marked, taken)
    if dated := cancellation_dates(keys):
        heading = quoted(dated.heading)
        taken = Answer.of(f"Those with no date under {heading}", only=[f"{words[dated.column or 0]}=(blank)"])
        _without_void(sifted, dated.written, amounts, f"with a date under {heading}", taken)
    return sifted


def _without_void(sifted: Sifted, void: Flags, amounts: Floats, description: str, taken: Answer) -> None:
    """A small share gets a note, and a notable one a question."""
    rows = void & sifted.kept
    if not (share := amounts[rows].sum() / (amounts[sifted.kept].sum() or 1)):
        return
    sifted.kept &= ~rows
    reason = f"Left out {counted(int(rows.sum()), 'row')} {description}."
    if share < _NOTABLE:
        sifted.notes.guess(reason, "{add} adds every row.")
    else:
        sifted.questions.append(Question(Topic.RECORDS, reason, "Which rows count?", taken, [_EVERY_ROW]))


def _by_reversal(sifted: Sifted, kinds: Kinds, unsigned: Flags, word: str) -> None:
    """Credit notes that have their sign are part of the amount as they stand."""
    key = kinds.key
    others = [label for label in key.labels if label and label not in kinds.sales]
    if not (others := [label for label in others if unsigned[key.among([label])].all()]):
        return
    sales = Answer.of(f"Only {names(kinds.sales)}", only=[f"{word}={label}" for label in kinds.sales])
    if reversals := list(filter(is_a_reversal, others)):
        sifted.negated = key.among(reversals)
        reason = f"The entries marked {names(reversals)} have no minus sign, and are subtracted."
        taken = Answer.of(f"All less {names(reversals)}")
        answers = [sales, _EVERY_ROW]
    else:
        reason = f"The entries marked {names(others)} are added to those marked {names(kinds.sales)}."
        taken = _EVERY_ROW
        answers = [sales]
    sifted.questions.append(Question(Topic.RECORDS, reason, "Which do you want?", taken, answers))


def _by_kind(sifted: Sifted, kinds: Kinds, amounts: Floats, word: str, may_split: bool) -> None:
    key = kinds.key
    sums = np.bincount(key.codes, amounts, len(key.labels))
    largest = [key.labels[at] for at in np.argsort(-sums, kind="stable") if sums[at]]
    sales = [label for label in largest if label in kinds.sales]
    if not largest[1:] or sales == largest:
        return

    def only(labels: list[str]) -> Answer:
        return Answer.of(f"Only {names(labels)}", only=[f"{word}={label}" for label in labels])

    reason = f"The entries under {quoted(key.heading)} are of several kinds, which may not be one amount."
    if sales and amounts[key.among(sales)].sum() >= _NOTABLE * amounts.sum():
        sifted.kept = key.among(sales)
        taken = only(sales)
    elif len(largest) > _MOST_APART or not may_split:
        taken = _EVERY_ROW
    else:
        sifted.apart = replace(key, stays_apart=True)
        taken = Answer.of("Each kind apart", by=[word], add=False)
    choices = [[label] for label in largest if [label] != sales]
    if sales and sifted.kept.all():
        choices.insert(0, sales)
    others = [only(labels) for labels in choices[:3]]
    sifted.questions.append(
        Question(Topic.RECORDS, reason, "Which do you want?", taken, [*others, _EVERY_ROW])
    )
