"""Tells a workbook that is still as xles wrote it, and so can be made again, from any other file.

The seal is the date on the zip's entries, which is derived from their names, sizes and checksums. No
spreadsheet program reads that date, it adds nothing to a user's workbook, and any save or edit breaks it.
"""

import datetime as dt
import hashlib
from collections.abc import Iterable
from pathlib import Path
from zipfile import ZipFile

from xles.xlsx.package import Package, ZipDate

_EARLIEST = dt.datetime(1981, 1, 1)
_DATES = 600_000_000
"""A zip counts in steps of two seconds, so the last of these is in 2019."""


def sealed(package: Package, lineage: str = "") -> bytes:
    """The file. `lineage` names a person's work that went into it, without which it cannot be remade."""
    entries = [(name, *package.parts.checksum(name)) for name in package.parts]
    return package.to_bytes(date=_date(entries, lineage))


def can_be_remade(path: Path, lineage: str = "") -> bool:
    """Whether the file is as it was sealed, and holds no work but that of `lineage`."""
    try:
        with ZipFile(path) as archive:
            entries = [(entry.filename, entry.file_size, entry.CRC) for entry in archive.infolist()]
            dates = {entry.date_time for entry in archive.infolist()}
        return dates in ({_date(entries, "")}, {_date(entries, lineage)})
    except Exception:  # A damaged file fails in many ways, and all of them mean no.
        return False


def _date(entries: Iterable[tuple[str, int, int]], lineage: str) -> ZipDate:
    digest = hashlib.sha256(ascii((sorted(entries), lineage)).encode()).digest()
    date = _EARLIEST + dt.timedelta(seconds=2 * (int.from_bytes(digest) % _DATES))
    return date.year, date.month, date.day, date.hour, date.minute, date.second
