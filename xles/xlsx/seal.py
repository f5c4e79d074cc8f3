"""Tells a workbook that is still as xles wrote it, and so can be made again, from any other file.

The seal is the date on the zip's entries, which is derived from their names, sizes and checksums. No
spreadsheet program reads that date, it adds nothing to a user's workbook, and any save or edit breaks it.
"""

import datetime as dt
import hashlib
import zlib
from collections.abc import Iterable
from pathlib import Path
from zipfile import ZipFile

from xles.xlsx.package import Package, ZipDate

_EARLIEST = dt.datetime(1981, 1, 1)
_DATES = 600_000_000
"""A zip counts in steps of two seconds, so the last of these is in 2019."""
_START = 100_000
"""The bytes that are read of a part that is small in any workbook of ours."""


def sealed(package: Package, origin: str = "") -> bytes:
    """The file. `origin` identifies a person's work that went into it, without which it cannot be remade."""
    entries = [(name, len(content), zlib.crc32(content)) for name, content in package.parts.items()]
    return package.to_bytes(date=_date(entries, origin))


def can_be_remade(path: Path, origin: str = "") -> bool:
    """Whether the file is as it was sealed, and holds no work but that of `origin`."""
    try:
        with ZipFile(path) as archive:
            entries = [(entry.filename, entry.file_size, entry.CRC) for entry in archive.infolist()]
            dates = {entry.date_time for entry in archive.infolist()}
            is_sealed = dates in ({_date(entries, "")}, {_date(entries, origin)})
            return is_sealed or _is_from_before_seals(archive)
    except Exception:  # A damaged file fails in many ways, and all of them mean no.
        return False


def _date(entries: Iterable[tuple[str, int, int]], origin: str) -> ZipDate:
    digest = hashlib.sha256(ascii((sorted(entries), origin)).encode()).digest()
    date = _EARLIEST + dt.timedelta(seconds=2 * (int.from_bytes(digest) % _DATES))
    return date.year, date.month, date.day, date.hour, date.minute, date.second


def _is_from_before_seals(archive: ZipFile) -> bool:
    """A template or a first report of an earlier xles, which no other program has saved since.

    Excel gives its entries the same date, but no Unix permissions.
    """
    zipped_as = {(entry.date_time, entry.external_attr >> 16) for entry in archive.infolist()}
    if zipped_as != {((1980, 1, 1, 0, 0, 0), 0o600)}:
        return False
    with archive.open("docProps/core.xml") as properties, archive.open("xl/workbook.xml") as workbook:
        is_ours = b">xles</dc:creator>" in properties.read(_START)
        is_update = b'name="Track record"' in workbook.read(_START)
    return is_ours and not is_update
