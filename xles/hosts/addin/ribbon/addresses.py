"""Reads the addresses that VBA gives with `Address(External:=True)`."""

from dataclasses import dataclass

from openpyxl.utils import get_column_letter, range_boundaries

from xles.books.text import on_sheet


@dataclass(frozen=True)
class Place:
    """The first cell of a range."""

    book: str
    sheet: str
    row: int
    column: int

    @classmethod
    def of(cls, address: str) -> "Place":
        """From `[Book1]Sheet1!$B$2` or `'[My book.xlsx]O''Neil'!$B:$C`."""
        home, _, cells = address.rpartition("!")
        # No sheet's name has a bracket in it, or an apostrophe at either end.
        book, _, sheet = home.replace("''", "'").rpartition("]")
        book, sheet = book.partition("[")[2], sheet.strip("'")
        column, row, _, _ = range_boundaries(cells)
        return cls(book, sheet, row or 1, column or 1)

    def beside(self, other: "Place") -> bool:
        return (self.book, self.sheet) == (other.book, other.sheet)

    def cell(self, down: int = 0, across: int = 0) -> str:
        return f"{get_column_letter(self.column + across)}{self.row + down}"

    def seen_from(self, other: "Place", cells: str) -> str:
        """A reference to cells of this sheet, for a formula on the other's."""
        if self.beside(other):
            return cells
        return on_sheet(self.sheet if self.book == other.book else f"[{self.book}]{self.sheet}", cells)
