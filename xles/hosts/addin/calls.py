"""Where a formula arrives from addin/XlesCells.bas."""

from xles import udfs
from xles.cells.values import Cells, Rows
from xles.hosts.extents import at_true_size
from xles.udfs.binding import bind


def arguments(given: Cells, sizes: Cells) -> list[Cells]:
    """`sizes` has the rows and then the columns of each argument that is a range, and blanks otherwise."""
    pairs = zip(sizes[::2], sizes[1::2], strict=True)
    return at_true_size(given, [(int(rows), int(columns)) if rows else None for rows, columns in pairs])


@bind
def compute(name: str, given: Cells, sizes: Cells) -> Rows:
    return getattr(udfs, name)(*arguments(given, sizes))
