"""Finds a running balance, and from it the columns that are amounts and the rows that moved money."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from xles.periods.calendar import Integers
from xles.periods.regular import Floats
from xles.periods.texts import Flags

_SAMPLE = 300
_MOST_COLUMNS = 16
_FITTING = 0.8  # of the balance's moves; each new account or page begins with one that fits nothing
_FEWEST = 6
_CENT = 0.0151  # a cent, and room for rounding


@dataclass(frozen=True)
class Ledger:
    """Columns are places in the block that was searched."""

    balance: int
    movers: tuple[int, ...]
    """One amount, or money in and money out."""
    order: int
    """1 where the oldest row comes first, and -1 where the newest does."""
    is_unsigned: bool = False
    """The amount is the same whichever way the balance moves."""
    is_shuffled: bool = False
    """The rows are not in the order in which they moved the balance."""

    def moves(self, values: Floats) -> Floats:
        """Of the balance at each row. NaN where it is not known."""
        return _moves(values[:: self.order, self.balance])[:: self.order]

    def memos(self, values: Floats) -> Flags:
        """The rows with an amount that left the balance as it was, such as holds and pending items."""
        amounts = np.nan_to_num(values[:, self.movers])
        unmoved = np.abs(self.moves(values)) < _CENT / 3
        if self.is_shuffled:
            unmoved &= ~_are_linked(values[:, self.balance], amounts[:, 0])
        has_amount = (amounts != 0).any(axis=1)
        if len(self.movers) > 1:  # Equal sums in and out cancel, and so rightly leave the balance alone.
            has_amount &= np.ptp(np.abs(amounts), axis=1) > 0
        if not (unmoved & has_amount).any():
            return np.zeros(len(values), bool)
        memos = unmoved & (has_amount | (len(self.movers) == 1))
        # The oldest row has no balance before it. It is a memo if the next row posts the same amount.
        first, second = np.arange(len(values))[:: self.order][:2]
        memos[first] = (amounts[first] == amounts[second]).all() and not unmoved[second]
        return memos

    def opening(self, values: Floats) -> Flags:
        """A first row whose amount is the whole balance: it was brought forward.

        A sum that only rises is a running total, and begins with a real amount.
        """
        moves = self.moves(values)
        first = 0 if self.order == 1 else len(values) - 1
        whole = np.abs(np.abs(values[first, self.movers]) - abs(values[first, self.balance])) < _CENT
        return np.asarray((np.arange(len(values)) == first) & whole.any() & (moves < 0).any())


def find_ledger(values: Floats, moments: Integers) -> Ledger | None:
    """`values` has the rows in the order of the file."""
    sample = values[:_SAMPLE]
    columns = [at for at in range(sample.shape[1]) if len(np.unique(sample[:, at][sample[:, at] != 0])) > 3]
    if len(sample) <= _FEWEST or len(columns) < 2:
        return None
    order = -1 if np.sign(np.diff(moments[:_SAMPLE])).sum() < 0 else 1
    fits = [
        *_fitting_ledgers(sample, columns[:_MOST_COLUMNS], order),
        *_fitting_ledgers(sample, columns[:_MOST_COLUMNS], -order),
    ]
    if fits:
        return max(fits, key=lambda one: one[0])[1]
    pairs = permutations(columns[:_MOST_COLUMNS], 2)
    chained = (pair for pair in pairs if _is_chain(sample[:, pair[0]], sample[:, pair[1]]))
    return next((Ledger(balance, (amount,), order, is_shuffled=True) for balance, amount in chained), None)


def _is_chain(balances: Floats, amounts: Floats) -> bool:
    """Each balance less its amount is another row's balance, though the rows were sorted by something else.

    Among small whole numbers that holds by chance, and then it holds for the amounts of other rows too.
    """
    moved = np.isfinite(balances + amounts) & (amounts != 0)
    balances = balances[moved]
    moves = amounts[moved]
    # A net amount less the gross one is nearly always 0, whereas balances seldom recur.
    is_varied = len(np.unique((balances - moves).round(2))) >= max(2 * _FEWEST, _FITTING * len(moves))
    if not is_varied or np.mean(_are_linked(balances, moves)) < _FITTING:
        return False
    return bool(np.mean(_are_linked(balances, np.roll(moves, len(moves) // 2))) < 1 - _FITTING)


def _are_linked(balances: Floats, amounts: Floats) -> Flags:
    return np.isin(np.rint(100 * (balances - amounts)), np.rint(100 * balances))


def _fitting_ledgers(sample: Floats, columns: list[int], order: int) -> Iterator[tuple[float, Ledger]]:
    """Each that fits, with the share of moves that it explains, less a little for each assumption."""
    amounts = np.nan_to_num(sample[::order])
    for balance in columns:
        moves = _moves(sample[::order, balance])
        moved = np.abs(moves) > _CENT / 3
        is_telling = (
            len(np.unique(np.abs(moves[moved]))) >= _FEWEST and np.median(np.abs(moves[moved])) > 20 * _CENT
        )
        if not is_telling or np.mean(np.isnan(sample[:, balance])) > 0.5:
            continue
        moves = moves[moved]
        moving = amounts[moved]
        others = [at for at in columns if at != balance]
        guesses = [(Ledger(balance, (at,), order), sign * moving[:, at]) for at in others for sign in (1, -1)]
        guesses += [(Ledger(balance, (at,), order, True), np.sign(moves) * moving[:, at]) for at in others]
        guesses += [
            (
                Ledger(balance, (min(plus, minus), max(plus, minus)), order),
                moving[:, plus] - np.abs(moving[:, minus]),
            )
            for plus, minus in permutations(others, 2)
        ]
        for ledger, guess in guesses:
            if (share := np.mean(np.abs(guess - moves) < _CENT)) >= _FITTING:
                yield float(share) - 0.01 * (len(ledger.movers) + ledger.is_unsigned), ledger


def _moves(balances: Floats) -> Floats:
    moves = np.full(len(balances), np.nan)
    known = np.flatnonzero(~np.isnan(balances))
    moves[known[1:]] = np.diff(balances[known])
    return moves
