"""Many cells held as stretches of one string of bytes, so that a million can be read at numpy's speed.

The shape of a cell is its text with every digit turned into 9. A column has few shapes, so each shape is
studied once, in plain Python, and the digits of all its cells are then read together.
"""

import datetime as dt
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from numbers import Real
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from xles.periods.calendar import Integers

Digits: TypeAlias = NDArray[np.uint8]
Flags: TypeAlias = NDArray[np.bool_]

EXACT = "\v"
"""Ends the text of a number that a workbook stored as one, so that 1.234 is never taken for 1234."""

WIDEST = 80  # bytes; a longer cell is neither a date nor a number
PADDING = bytes(WIDEST)
_BLOCK = 1 << 16
_TO_NINES = bytes.maketrans(b"012345678", b"999999999")
_LOOKALIKES = {
    **{chr(code): chr(code - 0xFEE0) for code in (0xFF05, *range(0xFF0B, 0xFF1B)) if code != 0xFF0C},
    **dict.fromkeys("\xa0\u2007\u2009\u202f\u3000", " "),
    **dict.fromkeys("\u200b\u200e\u200f\u202a\u202c\ufeff", ""),
    "\u2212": "-",
}
_LOOKALIKE = re.compile(f"[{''.join(_LOOKALIKES)}]")


def normalise(text: str) -> str:
    """One spelling for characters that look alike: spaces, minus signs, wide digits and accents."""
    if text.isascii():
        return text
    return _LOOKALIKE.sub(lambda match: _LOOKALIKES[match[0]], unicodedata.normalize("NFC", text))


def spell(cell: object) -> str:
    """A workbook's cell as text that loses nothing."""
    if isinstance(cell, str):
        return normalise(cell).replace("\0", "").replace(EXACT, " ")
    if cell is None:
        return ""
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, (float, Real)):
        number = float(cell)
        return str(int(number)) if number.is_integer() and abs(number) < 1e16 else f"{number!r}{EXACT}"
    if isinstance(cell, dt.datetime):
        rounded = min(cell.replace(tzinfo=None), dt.datetime(9999, 1, 1)) + dt.timedelta(seconds=0.5)
        return rounded.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    if isinstance(cell, dt.timedelta):
        minutes, seconds = divmod(round(cell.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(cell)


def whole(digits: Digits) -> Integers:
    """The number that each row of digits spells."""
    numbers = np.zeros(len(digits), np.int64)
    for column in digits.T:
        numbers *= 10
        numbers += column
    return numbers


def distinct(numbers: NDArray[Any]) -> NDArray[Any]:
    """Sorted, and each once."""
    ordered = np.sort(numbers)
    return np.append(ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]])


def renumber(codes: Integers) -> tuple[Integers, Integers]:
    """Codes counted from 0 in order of first appearance, and where each first appears."""
    _, firsts, inverse = np.unique(codes, return_index=True, return_inverse=True)
    order = np.argsort(firsts)
    return np.argsort(order)[inverse], firsts[order]


def groups(codes: Integers) -> list[Integers]:
    """The places of code 0, of code 1, and so on."""
    return np.split(
        np.argsort(codes, kind="stable"), np.cumsum(np.bincount(codes.astype(np.intp, copy=False)))[:-1]
    )


def any_along(flags: Flags, axis: int) -> Flags:
    """For a block: along axis 0, the columns that hold a flag; along axis 1, the rows."""
    return np.asarray(flags.any(axis=axis))


def last_marked(flags: Flags) -> Integers:
    """For each place, the nearest flagged place at or before it; -1 where there is none."""
    return np.maximum.accumulate(np.where(flags, np.arange(len(flags)), -1))


@dataclass(frozen=True)
class Texts:
    data: bytes
    """UTF-8 that ends in PADDING."""
    starts: NDArray[Any]
    ends: NDArray[Any]

    @classmethod
    def of(cls, texts: Iterable[str]) -> "Texts":
        return cls.between_zeros("\0".join([*texts, ""]).encode(errors="replace"))

    @classmethod
    def between_zeros(cls, data: bytes) -> "Texts":
        """Cells that each end in a zero byte."""
        ends = np.flatnonzero(np.frombuffer(data, np.uint8) == 0)
        return cls(data + PADDING, np.append(0, ends + 1)[:-1], ends)

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, index: Integers | Flags | slice) -> "Texts":
        return Texts(self.data, self.starts[index], self.ends[index])

    def text(self, index: int) -> str:
        """One cell, with its white space tidied."""
        return _tidy(self.data[self.starts[index] : self.ends[index]])

    def texts(self) -> list[str]:
        spans = zip(self.starts.tolist(), self.ends.tolist(), strict=True)
        return [_tidy(self.data[start:end]) for start, end in spans]

    def labels(self) -> tuple[list[str], Integers]:
        """The different texts, in order of first appearance, and which of them each cell holds."""
        known: dict[str, int] = {}
        spelled: dict[bytes, int] = {}
        codes = np.empty(len(self), np.int64)
        for start in range(0, len(self), _BLOCK):
            cells, lengths = self[start : start + _BLOCK]._runs()
            for cell in dict.fromkeys(cells):
                if cell not in spelled:
                    spelled[cell] = known.setdefault(_tidy(cell), len(known))
            codes[start : start + _BLOCK] = np.fromiter(map(spelled.__getitem__, cells), np.int64).repeat(
                lengths
            )
        return list(known), codes

    def shapes(self) -> Iterator[tuple[str, Integers, Digits]]:
        """Each shape, the cells that have it, and their digits, a row each. A shape may come again."""
        for start in range(0, len(self), _BLOCK):
            block = self[start : start + _BLOCK]
            matrix = block._matrix()
            matrix[block.ends - block.starts > WIDEST] = ord("~")
            shapes = np.frombuffer(matrix.tobytes().translate(_TO_NINES), f"S{matrix.shape[1]}")
            for places in _alike(shapes):
                shape = bytes(shapes[places[0]])
                columns = [column for column, byte in enumerate(shape) if byte == ord("9")]
                yield (
                    shape.decode(),
                    places + start,
                    matrix.take(places, axis=0)[:, columns] - np.uint8(ord("0")),
                )

    def _runs(self) -> tuple[list[bytes], Integers]:
        """Each cell that differs from the one before, and how many times in a row it stands."""
        matrix, long = self._matrix(), self.ends - self.starts > WIDEST
        firsts = np.flatnonzero(np.append(True, _changes(matrix.view(np.uint64)) | long[1:] | long[:-1]))
        cells: list[bytes] = matrix.view(f"S{matrix.shape[1]}")[firsts, 0].tolist()
        for place in np.flatnonzero(long[firsts]):
            cells[place] = self.data[self.starts[firsts[place]] : self.ends[firsts[place]]]
        return cells, np.diff(firsts, append=len(self))

    def _matrix(self) -> Digits:
        """A row of bytes for each cell, filled up with zeros to a multiple of 8."""
        lengths = np.minimum(self.ends - self.starts, WIDEST).astype(np.uint8)
        width = max(-(-int(lengths.max()) // 8) * 8, 8)
        windows = np.ndarray(len(self.data) - width + 1, f"V{width}", self.data, strides=(1,))
        matrix = windows[self.starts].view(np.uint8).reshape(-1, width)
        matrix *= np.tri(WIDEST + 1, width, -1, np.uint8).take(lengths, axis=0)
        return matrix


def _alike(cells: NDArray[Any]) -> list[Integers]:
    """The places of each different cell, found by sorting the cells as 8-byte words."""
    words = cells.view(np.uint64).reshape(len(cells), -1)
    order = np.lexsort(words.T)
    return np.split(order, np.flatnonzero(_changes(words.take(order, axis=0))) + 1)


def _changes(words: NDArray[Any]) -> Flags:
    """Whether each row but the first differs from the one before."""
    return np.logical_or.reduce([column[1:] != column[:-1] for column in words.T])


def _tidy(cell: bytes) -> str:
    return " ".join(cell.decode().split())
