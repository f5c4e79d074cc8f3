"""The cells of a sheet or a text file, addressed by row and column."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from xles.core.errors import NumberError
from xles.core.phrases import LISTED, listed
from xles.periods.calendar import Integers
from xles.periods.texts import PADDING, Texts, spell
from xles.reading.contents.formulas import Formula
from xles.reading.limits import MAX_COLUMNS, check_cells
from xles.reading.result import NumberStyle

END_OF_ROW = "\x1e"
UNSTORED = "#UNSTORED"
"""Stands for a formula whose result the workbook does not hold."""

_STRETCH = 1 << 22


@dataclass
class Grid:
    cells: Texts
    """Row after row, and last an empty cell, which stands in beyond the end of a short row."""
    firsts: Integers
    widths: Integers
    separator: str = ""
    """What parted the cells in a text file."""
    styles: dict[tuple[int, int], NumberStyle] = field(default_factory=dict)
    """What a workbook's number formats say about some of its cells."""
    formulas: dict[tuple[int, int], Formula] = field(default_factory=dict)
    """The formulas at the top of a workbook's sheet. Those further down are not kept."""
    name: str = ""
    """Of the sheet."""
    top: int = 0
    """The rows above this one are known to be empty."""

    @classmethod
    def split(cls, data: bytes, between: str = "\0", end_of_row: str = END_OF_ROW) -> "Grid":
        """UTF-8 in which one character parts the cells and another ends each row."""
        check_cells(data.count(between.encode()) + data.count(end_of_row.encode()))
        codes = np.frombuffer(data, np.uint8)
        pieces = [np.empty(0, np.int32)]
        for start in range(0, len(codes), _STRETCH):
            stretch = codes[start : start + _STRETCH]
            marks = (stretch == ord(between)) | (stretch == ord(end_of_row))
            pieces.append(np.flatnonzero(marks).astype(np.int32) + start)
        edges = np.concatenate([np.array([-1], np.int32), *pieces, np.array([len(data)], np.int32)])
        bounds = np.append(0, np.flatnonzero(codes[edges[1:-1]] == ord(end_of_row)) + 1)
        grid = cls(Texts(data + PADDING, edges[:-1] + 1, edges[1:]), bounds[:-1], np.diff(bounds))
        if grid.width > MAX_COLUMNS:
            raise NumberError(
                f"A row has {grid.width:,} cells, and xles reads at most {MAX_COLUMNS:,} in a row."
            )
        return grid

    @classmethod
    def of(cls, rows: Iterable[Iterable[object]]) -> "Grid":
        lines = ("\0".join(map(spell, row)).replace(END_OF_ROW, " ") + END_OF_ROW for row in rows)
        return cls.split("".join(lines).encode(errors="replace"))

    @property
    def height(self) -> int:
        return len(self.firsts)

    @property
    def width(self) -> int:
        return int(self.widths.max(initial=0))

    def block(self, rows: Integers | Sequence[int], columns: Integers | Sequence[int]) -> Texts:
        """The cells where these rows and columns cross, row after row."""
        check_cells(len(rows) * len(columns))
        down = np.asarray(rows, np.int64)[:, None]
        across = np.asarray(columns, np.int64)
        return self.cells[np.where(across < self.widths[down], self.firsts[down] + across, -1).ravel()]

    def text(self, row: int, column: int) -> str:
        return self.cells.text(self.firsts[row] + column) if column < self.widths[row] else ""

    def rewrite(self, rows: Integers, columns: Integers, translate: Callable[[str], str]) -> None:
        """A cell whose translation is empty stays as it is."""
        labels, codes = self.block(rows, columns).labels()
        translated = [translate(label) for label in labels]
        changed = np.array([bool(text) for text in translated])[codes]
        places = (self.firsts[rows][:, None] + columns).ravel()[changed]
        old = self.cells
        new = Texts.of(translated)[codes[changed]]
        shift = len(old.data) - len(PADDING)
        starts = old.starts.copy()
        starts[places] = new.starts + shift
        ends = old.ends.copy()
        ends[places] = new.ends + shift
        self.cells = Texts(old.data[:shift] + new.data, starts, ends)

    def row(self, row: int) -> list[str]:
        """The cells of a row that are not blank."""
        first = self.firsts[row]
        return [text for text in self.cells[first : first + self.widths[row]].texts() if text]


def letter(column: int) -> str:
    """A for column 0."""
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def address(row: int, column: int) -> str:
    return f"{letter(column)}{row + 1}"


def rows_named(rows: Integers | Sequence[int]) -> str:
    """`row 3`, or `rows 1-4 and 9`, numbered as a spreadsheet shows them."""
    numbers = np.asarray(rows) + 1
    breaks = np.flatnonzero(np.diff(numbers) != 1)
    firsts = numbers[np.append(0, breaks + 1)]
    lasts = numbers[np.append(breaks, -1)]
    runs = zip(firsts[:LISTED], lasts[:LISTED], strict=True)
    spans = [str(first) if first == last else f"{first}-{last}" for first, last in runs]
    return ("row " if len(numbers) == 1 else "rows ") + listed(spans, len(firsts))
