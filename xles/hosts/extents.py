"""Gives each range of a call a size that depends on that call alone.

A host leaves out the blank end of a range, as far as its sheet is unused, since a whole column has a million
cells. But sizes matter: two ranges of one size are paired cell by cell. So the blanks are put back here.
"""

from collections.abc import Sequence

from xles.cells.ranges import RANGES, as_rows
from xles.cells.values import Cells
from xles.core.limits import MAX_HORIZON

Size = tuple[int, int]
"""Rows and columns."""

WHOLE_ROW = 16_384


def at_true_size(arguments: Sequence[Cells], sizes: Sequence[Size | None]) -> list[Cells]:
    """The arguments, each at its size on the sheet. None is the size of one that came whole.

    A range that runs far beyond all data is shortened, but stays longer than, shorter than or as long as
    each of the others. A block of whole rows ends at the last column that the call's whole rows fill.
    """
    ranges = {
        place: (rows := as_rows(cells), size or (len(rows), len(rows[0])))
        for place, (cells, size) in enumerate(zip(arguments, sizes, strict=True))
        if isinstance(cells, RANGES) or size not in (None, (1, 1))
    }
    across = max([2, *(_filled_columns(rows) for rows, (_, width) in ranges.values() if width == WHOLE_ROW)])
    shapes = [
        (height, across if width == WHOLE_ROW and height > 1 else width)
        for _, (height, width) in ranges.values()
    ]
    # The blanks of a driver that is written as 1s and blanks count, up to the end of the horizon.
    limit = MAX_HORIZON + max(
        (
            _filled_columns(rows) if height == 1 else max(_filled_rows(rows), width)
            for (rows, _), (height, width) in zip(ranges.values(), shapes, strict=True)
        ),
        default=0,
    )
    beyond = sorted({length for shape in shapes for length in shape if length > limit})
    shortened = {length: limit + rank for rank, length in enumerate(beyond, 1)}
    restored = list(arguments)
    for (place, (rows, _)), shape in zip(ranges.items(), shapes, strict=True):
        restored[place] = _resized(rows, *(shortened.get(length, length) for length in shape))
    return restored


def _filled_rows(rows: Sequence[Sequence[Cells]]) -> int:
    return next((n for n in range(len(rows), 0, -1) if rows[n - 1].count(None) < len(rows[n - 1])), 0)


def _filled_columns(rows: Sequence[Sequence[Cells]]) -> int:
    return max(next((n for n in range(len(row), 0, -1) if row[n - 1] is not None), 0) for row in rows)


def _resized(rows: Sequence[Sequence[Cells]], height: int, width: int) -> list[Sequence[Cells]]:
    kept = list(rows[:height])
    if len(rows[0]) != width:
        kept = [(*row[:width], *[None] * (width - len(row))) for row in kept]
    return kept + [(None,) * width] * (height - len(kept))
