"""--items with a file. Only a name that was typed now is opened, never one that a report has stored."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from xles.options import ReadOptions

if TYPE_CHECKING:
    from xles.reading import Reading


def items_file(typed: ReadOptions) -> Path | None:
    # os.path takes any text, where pathlib raises an error for a name that is too long.
    return Path(typed.items) if typed.items and os.path.isfile(typed.items) else None  # noqa: PTH113


def with_items_from(file: Path, reading: "Reading", how: ReadOptions) -> "Reading":
    from xles.reading.formats.opening import bytes_of
    from xles.reading.items.finding import read_items

    return read_items(bytes_of(file), file.name, reading, how)
