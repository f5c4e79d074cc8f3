"""The parts of an xlsx file. A large sheet is deflated as it is written, and goes into the zip as it is.

Its XML is five times as large, and would otherwise be much of a report's memory.
"""

import zlib
from collections.abc import Iterator, Mapping, MutableMapping
from functools import cached_property
from typing import NamedTuple

LEVEL = 3
"""Of compression. The default takes twice as long, for a file that is 8% smaller."""
_PIECE = 100_000
_WITHOUT_HEADER = -zlib.MAX_WBITS


class Checksum(NamedTuple):
    size: int
    crc: int


class Deflated:
    """Bytes in pieces that are deflated separately. A piece never ends inside what was written at once."""

    def __init__(self) -> None:
        self._pieces: list[bytes] = []
        self._latest = bytearray()

    def write(self, content: bytes | bytearray) -> None:
        self._latest += content
        if len(self._latest) >= _PIECE:
            self._end_piece()

    def extend(self, other: "Deflated") -> None:
        if other._pieces:
            self._end_piece()
            self._pieces += other._pieces
        self.write(other._latest)

    def inflated(self) -> Iterator[bytes]:
        for piece in self._pieces:
            yield zlib.decompressobj(_WITHOUT_HEADER).decompress(piece)
        yield bytes(self._latest)

    @cached_property
    def checksum(self) -> Checksum:
        """Once all has been written."""
        size = crc = 0
        for piece in self.inflated():
            size += len(piece)
            crc = zlib.crc32(piece, crc)
        return Checksum(size, crc)

    def stream(self) -> bytes:
        """The whole, as a zip stores it."""
        return b"".join([*self._pieces, zlib.compress(self._latest, LEVEL, _WITHOUT_HEADER)])

    def _end_piece(self) -> None:
        compressor = zlib.compressobj(LEVEL, wbits=_WITHOUT_HEADER)
        # This flush ends on a whole byte and leaves the stream open, so that another piece can follow.
        self._pieces.append(compressor.compress(self._latest) + compressor.flush(zlib.Z_SYNC_FLUSH))
        self._latest = bytearray()


class Parts(MutableMapping[str, bytes]):
    """By name, in the order of the file. Each reads as its bytes, however it is `held`."""

    def __init__(self, held: Mapping[str, bytes | Deflated]) -> None:
        self.held = dict(held)

    def __getitem__(self, name: str) -> bytes:
        return b"".join(self.pieces(name))

    def __setitem__(self, name: str, content: bytes | Deflated) -> None:
        self.held[name] = content

    def __delitem__(self, name: str) -> None:
        del self.held[name]

    def __contains__(self, name: object) -> bool:
        return name in self.held

    def __iter__(self) -> Iterator[str]:
        return iter(self.held)

    def __len__(self) -> int:
        return len(self.held)

    def pieces(self, name: str) -> Iterator[bytes]:
        """A part without all of it in memory. Those of a sheet hold whole rows."""
        content = self.held[name]
        return content.inflated() if isinstance(content, Deflated) else iter([content])

    def checksum(self, name: str) -> Checksum:
        content = self.held[name]
        return (
            content.checksum if isinstance(content, Deflated) else Checksum(len(content), zlib.crc32(content))
        )
