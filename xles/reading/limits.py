"""The largest sources that xles reads. Each is checked before the memory for it is taken."""

from xles.core.errors import NumberError

MAX_FILE_BYTES = 250_000_000
MAX_UNPACKED_BYTES = 1_000_000_000
MAX_CELLS = 50_000_000
MAX_SHEET_CELLS = 25_000_000  # a workbook's cells cost several times the memory of a text file's
MAX_COLUMNS = 100_000
MAX_SERIES = 100_000


def check_cells(count: int, limit: int = MAX_CELLS) -> None:
    if count > limit:
        raise NumberError(
            f"The table spans {count:,} cells, and xles reads at most {limit:,}. "
            "Remove the rows and columns that are not needed, and any stray cell far from the data."
        )


def check_series(count: int) -> None:
    if count > MAX_SERIES:
        raise NumberError(
            f"There are {count:,} series, and xles reads at most {MAX_SERIES:,}.",
            "Choose fewer with {by} or {value}, or split the file.",
        )
