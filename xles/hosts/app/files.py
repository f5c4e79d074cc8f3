"""The files that the app holds in memory. The page can hand one over, and can never name one on disk."""

from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from xles.reading.formats.opening import bytes_of
from xles.reading.limits import MAX_FILE_BYTES
from xles.resources import data_folder

SAMPLES = {
    "sales.csv": "Monthly sales",
    "regions.csv": "Regions and products",
    "shop.csv": "A shop's days, with promotions",
    "orders.csv": "A list of orders",
    "spare-parts.csv": "Spare parts, months across",
    "accounts.xlsx": "Accounts, with a budget",
    "catalogue.xlsx": "Items, with their stock",
    "visitors.xlsx": "Visitors, in a workbook",
}


@dataclass(frozen=True, eq=False)
class Handed:
    name: str
    """Only shown."""
    data: bytes
    path: str = ""
    """Where it came from, if that is known. Only shown."""

    @classmethod
    def from_path(cls, path: Path) -> "Handed":
        return cls(path.name, bytes_of(path), str(path.absolute()))

    @classmethod
    def from_stream(cls, stream: BinaryIO, name: str) -> "Handed":
        """One byte too many is enough for the reader to refuse it."""
        return cls(name, stream.read(MAX_FILE_BYTES + 1))

    @classmethod
    def sample(cls, name: str) -> "Handed | None":
        return cls.from_path(data_folder("workbooks") / "samples" / name) if name in SAMPLES else None
