"""Finds the labels that mark records as no part of one amount: other kinds of entry, and void ones."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from xles.periods.calendar import Integers
from xles.periods.frequency import DAY
from xles.periods.regular import Floats
from xles.periods.texts import Flags, Texts, distinct
from xles.periods.words import word_set, words_of
from xles.reading.contents.cell_types import Kind, kinds_of
from xles.reading.contents.senses import is_income, is_takings
from xles.reading.contents.vocabulary import is_an_account, is_dimension, is_remark, is_void, names_a_movement
from xles.reading.roles.keys import Key

_MOST_KINDS = 120
_FEW_KINDS = 4
_MOST_ACCOUNTS = 1_000
_MOST_SIDES = 8  # columns
_SAMPLE = 3_000
_MOST_VOID = 0.6  # of the rows
_NEAR = 4  # rows
_REPEATED = 0.1  # the share of amounts that stand again, close by, under another label

_INVOICES = word_set(
    "invoice invoices rechnung facture factura fattura fatura factuur faktura sell charge venta venda vente"
)
_NOT_INVOICED = word_set(
    "order orders return returns quote quotation estimate tax purchase proforma auftrag pedido commande"
)
_OTHER_ENTRIES = (_NOT_INVOICED - {"return", "returns", "tax"}) | word_set(
    "payment payments receipt payout transfer journal deposit bill expense contra buy zahlung paiement pago "
    "pagamento compra achat einkauf"
)
_NO_SALE = _NOT_INVOICED | {"payment", "credit", "payable", "cost"}
_REVERSALS = word_set("return returns refund refunds gutschrift avoir creditnota")


@dataclass(frozen=True)
class Kinds:
    key: Key
    sales: list[str]
    """The labels that are called sales or invoices, if any."""
    is_sure: bool = True
    """Otherwise only the word Invoice suggests kinds, and it may be a way to pay."""


def find_kinds(
    keys: Sequence[Key], amounts: Floats, moments: Integers, is_double_entry: bool
) -> Kinds | None:
    """A column under which one deal is entered several times, or that names sales beside payments."""
    words = [key for key in keys if 1 < len(key.labels) <= _MOST_ACCOUNTS and not key.is_number]
    words = [key for key in words if not is_remark(key.heading) and key.written.mean() > 0.8]
    if is_double_entry:
        accounts = [
            Kinds(key, [label for label in key.labels if _is_a_sale(label) or is_income(label)])
            for key in words
        ]
        accounts = [one for one in accounts if len(one.key.labels) < len(amounts) / 3]
        if likely := [one for one in accounts if one.sales or is_an_account(one.key.heading)]:
            return max(likely, key=lambda one: (bool(one.sales), is_an_account(one.key.heading)))
    few = [key for key in words if len(key.labels) <= _MOST_KINDS and not is_dimension(key.heading)]
    few = [key for key in few if len(key.labels) <= max(12, len(amounts) / 20)]
    for key in sorted(few, key=lambda key: len(key.labels)):
        sales = [label for label in key.labels if _is_a_sale(label)]
        others = [
            label for label in key.labels if label not in sales and _OTHER_ENTRIES & set(words_of(label))
        ]
        if sales and others:
            return Kinds(key, sales)
    return _entered_twice(few, amounts, moments) or _beside_invoices(few)


def _beside_invoices(keys: Sequence[Key]) -> Kinds | None:
    """Most records are called invoices or sales, so the rest may be credit notes, in any language."""
    for key in keys:
        sales = [label for label in key.labels if _is_a_sale(label)]
        if len(key.labels) <= _FEW_KINDS and 0.5 < np.mean(key.among(sales)) < 1:
            return Kinds(key, sales, is_sure=False)
    return None


def kinds_of_movement(keys: Sequence[Key]) -> Kinds | None:
    """In a list with no signs, only this column tells receipts from issues, whatever they are called."""
    for key in keys:
        if names_a_movement(key.heading) and 1 < len(key.labels) <= _FEW_KINDS and not key.is_a_unit:
            return Kinds(key, [label for label in key.labels if _is_a_sale(label)])
    return None


def is_a_reversal(label: str) -> bool:
    words = set(words_of(label))
    return bool(words & _REVERSALS) or ("credit" in words and words <= {"credit", "note", "memo", "sales"})


def _entered_twice(few: Sequence[Key], amounts: Floats, moments: Integers) -> Kinds | None:
    pairs = _repeats(amounts[:_SAMPLE])
    pairs = pairs[:, np.abs(np.diff(moments[pairs], axis=0))[0] < 3 * DAY]
    if pairs.shape[1] < max(10, _REPEATED * np.count_nonzero(np.nan_to_num(amounts[:_SAMPLE]))):
        return None
    for key in sorted(few, key=lambda key: len(key.labels)):
        before, after = key.codes[pairs]
        # A price recurs under any two labels. A deal goes from one kind to the next, and never back.
        steps = np.bincount(before * len(key.labels) + after, minlength=len(key.labels) ** 2)
        steps = steps.reshape(len(key.labels), -1)
        if np.abs(steps - steps.T).sum() / 2 > 0.8 * len(before):
            return Kinds(key, [label for label in key.labels if _is_a_sale(label)])
    return None


def debit_and_credit(amounts: Floats, moments: Integers) -> tuple[int, int] | None:
    """The places of two columns, in either order, that no row fills both of and that balance day by day."""
    sample = np.nan_to_num(amounts[:_SAMPLE, :_MOST_SIDES]) != 0
    for pair in combinations(range(sample.shape[1]), 2):
        if np.mean(sample[:, pair].all(axis=1)) < 0.05 < np.mean(sample[:, pair].any(axis=1)):
            sides = np.nan_to_num(amounts[:, pair])
            if _balances(sides[:, 0] - sides[:, 1], moments):
                return pair
    return None


def signed_postings(amounts: Floats, moments: Integers) -> int | None:
    """The place of a column whose two signs balance day by day."""
    signed = np.flatnonzero((amounts[:_SAMPLE, :_MOST_SIDES] < 0).any(axis=0)).tolist()
    return next((place for place in signed if _balances(np.nan_to_num(amounts[:, place]), moments)), None)


def balance_out(amounts: Floats, moments: Integers) -> bool:
    """Whether debits equal credits, as in a general ledger."""
    return bool(debit_and_credit(amounts, moments)) or signed_postings(amounts, moments) is not None


def _balances(signed: Floats, moments: Integers) -> bool:
    """All rows count, since a ledger may be sorted by account."""
    days = np.searchsorted(distinct(moments // DAY), moments // DAY)
    nets = np.abs(np.bincount(days, signed))
    return len(nets) >= 5 and bool(np.mean(nets < 1e-6 * np.bincount(days, np.abs(signed))) > 0.7)


def void_rows(keys: Sequence[Key]) -> tuple[Key, list[str]] | None:
    """A column of states, and those of them that say that nothing came of the record."""
    for key in keys:
        if 1 < len(key.labels) <= 12:
            void = list(filter(is_void, key.labels))
            if void and np.mean(key.among(void)) < _MOST_VOID:
                return key, void
    return None


def cancellation_dates(keys: Sequence[Key]) -> Key | None:
    """A column such as "Cancelled at", which is blank for the records that stand."""
    for key in keys:
        if is_void(key.heading) and 0 < key.written.mean() < _MOST_VOID:
            written = [label for label in key.labels[:_SAMPLE] if label]
            if np.mean(kinds_of(Texts.of(written)) == Kind.DATE) > 0.8:
                return key
    return None


def direction(keys: Sequence[Key], rises: Flags, moved: Flags) -> Key | None:
    """The column with the fewest labels that tells money in from money out."""
    for key in sorted(keys, key=lambda key: len(key.labels)):
        ups = np.bincount(key.codes[moved & rises], minlength=len(key.labels))
        downs = np.bincount(key.codes[moved & ~rises], minlength=len(key.labels))
        if 1 < len(key.labels) <= 4 and np.minimum(ups, downs).sum() <= 0.05 * moved.sum():
            return key
    return None


def _is_a_sale(label: str) -> bool:
    words = set(words_of(label))
    return (is_takings(label) or bool(words & _INVOICES)) and not words & _NO_SALE


def _repeats(amounts: Floats) -> Integers:
    """The places of each amount that is rare in the file and yet stands again within a few rows."""
    sizes = np.abs(np.nan_to_num(amounts))
    _, codes, counts = np.unique(sizes, return_inverse=True, return_counts=True)
    is_rare = (counts[codes] <= _NEAR) & (sizes > 0)
    by_step = [
        np.flatnonzero((sizes[:-step] == sizes[step:]) & is_rare[step:]) for step in range(1, _NEAR + 1)
    ]
    return np.concatenate([[places, places + step] for step, places in enumerate(by_step, 1)], axis=1)
