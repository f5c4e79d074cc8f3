"""A measure that --value makes from two columns: `Quantity*Price`, `Credit - Debit`, or `0 - Amount`."""

import re
from typing import NamedTuple

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import quoted
from xles.reading.contents.numbers import NumberBlock
from xles.reading.tables.headings import column_named, shown

_NEGATED = "0 - "
_OPERATOR = re.compile(r"\*| - ")  # Without its spaces, B-D would look like three columns.


class Combination(NamedTuple):
    first: int
    second: int | None
    """None where the first only changes its sign."""
    is_product: bool

    @classmethod
    def of(cls, word: str, headings: dict[int, str]) -> "Combination | None":
        """A heading may itself hold a star or a dash."""
        if column_named(word, headings) is not None:
            return None
        if (
            word.startswith(_NEGATED)
            and (only := column_named(word.removeprefix(_NEGATED), headings)) is not None
        ):
            return cls(only, None, False)
        for operator in _OPERATOR.finditer(word):
            first = column_named(word[: operator.start()], headings)
            second = column_named(word[operator.end() :], headings)
            if first is not None and second is not None:
                return cls(first, second, operator[0] == "*")
        return None

    def turned(self) -> "Combination":
        """The same product in the place of its second column, which leaves the first free."""
        if self.is_product and self.second is not None:
            return Combination(self.second, self.first, True)
        return self

    def apply(
        self,
        numbers: NumberBlock,
        headings: dict[int, str],
        decimal: str | None,
        continental: bool,
        notes: Notes,
    ) -> None:
        """The result takes the place of the first column, under a heading that names both."""
        place = numbers.columns == self.first
        if self.second is None:
            numbers.values[:, place] = 0 - numbers.values[:, place]
            headings[self.first] = f"{shown(self.first, headings)}, sign reversed"
            return
        other = NumberBlock(numbers.grid, numbers.rows, [self.second])
        other.settle(np.s_[:, 0], decimal, continental)
        other.forgive_slips(notes)
        name = shown(self.second, headings)
        if problem := other.describe(np.s_[:, 0])[1]:
            raise KindError(f"The column {quoted(name)} must hold numbers. {problem}")
        values = numbers.values[:, place]
        if self.is_product:
            numbers.values[:, place] = values * other.values
        else:
            is_blank = np.isnan(values) & np.isnan(other.values)
            difference = np.nan_to_num(values) - np.nan_to_num(other.values)
            numbers.values[:, place] = np.where(is_blank, np.nan, difference)
        headings[self.first] = f"{shown(self.first, headings)} {'×' if self.is_product else '-'} {name}"
