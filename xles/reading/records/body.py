"""The rows of a table whose periods run down, from which those that do not belong are taken out."""

from dataclasses import dataclass, field

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import counted, names, quoted
from xles.periods.calendar import Integers
from xles.periods.regular import Floats
from xles.periods.texts import Flags
from xles.periods.words import words_of
from xles.reading.contents.grid import rows_named
from xles.reading.contents.number_forms import is_currency
from xles.reading.contents.numbers import NumberBlock
from xles.reading.contents.senses import is_amount, rule_for
from xles.reading.contents.vocabulary import are_currencies, names_a_unit
from xles.reading.questions import Question, UndecidedError
from xles.reading.records.accounts import question_on_accounts
from xles.reading.records.extracts import repeated_rows
from xles.reading.records.ledger import find_ledger
from xles.reading.records.meters import is_meter
from xles.reading.records.order_lines import find_order_lines
from xles.reading.records.sifting import Sifted, by_the_balance, by_their_labels
from xles.reading.records.subtotals import subtotal_rows
from xles.reading.roles.keys import Key
from xles.reading.settings import Settings
from xles.reading.tables.headings import shown

_FEW_SECTIONS = 3  # with more, each under a balance of its own, the table is a ledger of many accounts


@dataclass
class Body:
    numbers: NumberBlock
    moments: Integers
    labels: list[Key]
    headings: dict[int, str]
    settings: Settings
    notes: Notes
    questions: list[Question]
    movers: list[int] = field(default_factory=list)
    """The columns by which `balance` moves."""
    balance: int | None = None
    apart: Key | None = None
    """A column whose labels must each have a series, and no total."""
    order_totals: list[int] = field(default_factory=list)
    """The columns that add up the lines of each order."""

    def keep(self, rows: Flags) -> None:
        if not rows.all():
            self.numbers.keep(rows)
            self.moments = self.moments[rows]
            self.labels = [key.taking(rows) for key in self.labels]
            self.apart = self.apart and self.apart.taking(rows)

    def drop_subtotals(self, rows: Integers, values: Floats) -> None:
        """`rows` and `values` are those before any filter, which would break the sums."""
        if not (subtotals := rows[subtotal_rows(values)]).size:
            return
        marked = np.isin(self.numbers.rows, subtotals)
        if marked.any() and not marked.all():
            self.notes.guess(f"Left out {rows_named(self.numbers.rows[marked])}: subtotals of other rows.")
            self.keep(~marked)

    def drop_repeated_extracts(self) -> None:
        if self.settings.options.add:
            return
        repeated = repeated_rows(self.numbers, list(self.headings), self.moments)
        if repeated.any():
            count = counted(int(repeated.sum()), "row")
            first = self.numbers.rows[repeated][0] + 1
            text = f"Left out {count} from row {first:,} on: they repeat others, as when two exports overlap."
            self.notes.guess(text, "{add} adds every row.")
            self.keep(~repeated)

    def check_the_accounts(self) -> None:
        """A general ledger is read again for its revenue, unless the user has said what is wanted."""
        options = self.settings.options
        if options.add or options.by:
            return
        if question := question_on_accounts(self.numbers, self.headings, self.labels, self.moments):
            raise UndecidedError(question)

    def check_the_balance(self, block: NumberBlock) -> None:
        """`block` has the same rows, and every column that may be an amount or a balance."""
        ledger = find_ledger(block.values, self.moments) if self.labels else None
        if not ledger or (len(self.labels) == 1 and is_meter(self.moments, block.values[:, ledger.balance])):
            return
        self.movers = block.columns[list(ledger.movers)].tolist()
        self.balance = int(block.columns[ledger.balance])
        if not self.settings.options.add:
            self._take(by_the_balance(ledger, block, self.labels, self.numbers))

    def check_the_labels(self, block: NumberBlock, by: list[int]) -> None:
        """What moved one balance is one amount. A column that the user has dealt with is left alone."""
        selection = self.settings.selection
        options = self.settings.options
        sections = [key for key in self.labels if key.column is None and len(key.labels) > _FEW_SECTIONS]
        has_accounts = bool(self.movers and sections)
        if options.add or (self.movers and not has_accounts):
            return
        handled = {*by, *selection.filters(self.headings)}
        free = [key for key in self.labels if key.column not in handled and not selection.names_one_of(key)]
        sifted = by_their_labels(block, self.headings, free, self.moments, has_accounts, not options.by)
        if sifted.negated is not None:
            are_amounts = [
                rule_for(self.headings[column]) == "sum" for column in self.numbers.columns.tolist()
            ]
            cells = np.ix_(sifted.negated, np.array(are_amounts, bool))
            self.numbers.values[cells] = 0 - self.numbers.values[cells]
        self._take(sifted)

    def count_orders_once(self, block: NumberBlock) -> None:
        numbers = self.numbers
        measured = {*numbers.columns.tolist()}
        others = [column for column in self.headings if column not in measured]
        if not (lines := find_order_lines(block, others, self.moments)):
            return
        self.order_totals = block.columns[lines.totals].tolist()
        named = [
            column for column in block.columns[lines.repeated].tolist() if is_amount(self.headings[column])
        ]
        repeated = np.isin(numbers.columns, self.order_totals + ([] if self.settings.options.add else named))
        if repeated.any():
            numbers.values[np.ix_(lines.further, repeated)] = 0
            amounts = names([shown(column, self.headings) for column in numbers.columns[repeated].tolist()])
            order = quoted(shown(lines.column, self.headings))
            text = f"Counted once for each {order}, though written on all its lines: {amounts}."
            self.notes.guess(text, "" if self.order_totals else "{add} adds every row.")

    def splitting(self, keys: list[Key]) -> list[Key]:
        """The keys that were chosen by their labels, as what is now known of the records changes them."""
        if len(self.movers) == 1:  # Signs already part money in from money out.
            keys = [key for key in keys if not key.is_a_unit or names_a_unit(key.heading)]
        if not self.settings.options.value:
            keys = self._in_one_currency(keys)
        if self.apart:
            keys = [self.apart, *(key for key in keys if key.is_a_unit and key.column != self.apart.column)]
        return keys

    def _in_one_currency(self, keys: list[Key]) -> list[Key]:
        """Where an amount stands in each row's currency and again in the account's, the latter is read."""
        amounts = {
            column + 1: column for column in self.numbers.columns.tolist() if is_amount(self.headings[column])
        }
        currencies = {
            amounts[key.column]: key for key in self.labels if key.column in amounts and _is_a_currency(key)
        }
        if len(currencies) < 2:
            return keys
        evenness = {column: np.bincount(key.codes).max() for column, key in currencies.items()}
        if not (mixed := [column for column in currencies if evenness[column] < max(evenness.values())]):
            return keys
        self.numbers.keep(np.ones(len(self.moments), bool), ~np.isin(self.numbers.columns, mixed))
        text = f"{names([shown(column, self.headings) for column in mixed])} is in several currencies."
        self.notes.guess(f"{text} It is not read.", "{value} reads it.")
        return [key for key in keys if key.column is None or amounts.get(key.column) not in mixed]

    def _take(self, sifted: Sifted) -> None:
        self.notes += sifted.notes
        self.questions += sifted.questions
        self.apart = self.apart or sifted.apart
        self.keep(sifted.kept)


def _is_a_currency(key: Key) -> bool:
    is_headed = any(map(names_a_unit, words_of(key.heading)))
    return is_headed or are_currencies(key.labels) or is_currency(key.labels[0])
