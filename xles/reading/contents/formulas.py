"""What a workbook's formula says about the cells of its own sheet."""

import re
from collections.abc import Iterator
from typing import NamedTuple

_CELL = r"(\$?)([A-Z]{1,3})(\$?)(\d{1,7})"
_AREA = re.compile(rf"(?<![\w$]){_CELL}(?::{_CELL})?(?![\w(])")
_ELSEWHERE = re.compile(r"![$\w:]+")
_SUM = re.compile(r"\b(?:SUM\(|SUBTOTAL\(1?0?9,)")
_WIDEST = 5_000  # cells in one reference

Cell = tuple[int, int]


class Formula(NamedTuple):
    text: str
    down: int = 0
    across: int = 0
    """How far the cell lies from the one for which a shared formula is spelled out."""

    @property
    def looks_elsewhere(self) -> bool:
        return "!" in self.text

    def cells(self) -> list[Cell]:
        """All that it names on its own sheet."""
        return [cell for area in _AREA.finditer(_ELSEWHERE.sub("", self.text)) for cell in self._cells(area)]

    def terms(self) -> dict[Cell, int]:
        """The sign of each cell, if it does nothing but add and subtract them."""
        text = _SUM.sub("(", self.text.replace(" ", ""))
        if re.search(r"[^-+(),]", _AREA.sub("", text)):
            return {}
        terms: dict[Cell, int] = {}
        brackets = [1]
        sign = 1
        for token in re.findall(r"[-+(),]|[^-+(),]+", text):
            if token == "-":
                sign = -sign
            elif token == "(":
                brackets.append(sign)
            elif token != "+":
                if token == ")" and brackets[1:]:
                    brackets.pop()
                if area := _AREA.fullmatch(token):
                    terms |= dict.fromkeys(self._cells(area), sign)
                sign = brackets[-1]
        return terms

    def _cells(self, area: re.Match[str]) -> Iterator[Cell]:
        corners = [self._cell(*corner) for corner in (area.groups()[:4], area.groups()[4:]) if corner[1]]
        rows, columns = (range(min(ends), max(ends) + 1) for ends in zip(*corners, strict=True))
        if len(rows) * len(columns) <= _WIDEST:
            yield from ((row, column) for row in rows for column in columns)

    def _cell(self, fixed_column: str, letters: str, fixed_row: str, row: str) -> Cell:
        down = 0 if fixed_row else self.down
        across = 0 if fixed_column else self.across
        return int(row) - 1 + down, column_of(letters) + across


def column_of(letters: str) -> int:
    """From 0 for A. No letters give -1."""
    number = 0
    for letter in letters:
        number = 26 * number + ord(letter.upper()) - ord("A") + 1
    return number - 1
