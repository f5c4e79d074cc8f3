"""The ribbon's Exponential Smoothing: the Analysis ToolPak's table, as formulas that need no add-in."""

from collections.abc import Callable, Sequence
from decimal import Decimal

from xles.books.formulas import toolpak_forecast, toolpak_standard_error
from xles.cells.values import COM_ERRORS, NA, Cells, Rows
from xles.core.errors import XlesError
from xles.hosts.addin.ribbon.addresses import Place

_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
_SPAN = 3  # The standard error is over this many errors.


def formulas(values: Cells, damping: Cells, std_errors: bool, source: str, target: str) -> Rows:
    """The output's cells. They lie as the input does, and a heading in the input gives them headings."""
    first, corner = Place.of(source), Place.of(target)
    cells, down = _series(values)

    def offset(along: int, aside: int = 0) -> tuple[int, int]:
        return (along, aside) if down else (aside, along)

    heading = int(_is_heading(cells[0]))
    _check_values(cells, heading, lambda index: first.cell(*offset(index)))
    _check_room(first, offset(len(cells), 1), corner, offset(len(cells), 1 + std_errors))
    weights = _weights(damping)

    def span(place: Place, start: int, count: int = 1) -> str:
        ends = dict.fromkeys(place.cell(*offset(heading + index)) for index in (start, start + count - 1))
        return place.seen_from(corner, ":".join(ends))

    periods = range(len(cells) - heading)
    forecasts = ["NA()", span(first, 0)]
    forecasts += [toolpak_forecast(span(first, t - 1), span(corner, t - 1), *weights) for t in periods[2:]]
    lines = {"Forecast": forecasts}
    if std_errors:
        lines["Standard error"] = [
            toolpak_standard_error(span(first, t - _SPAN, _SPAN), span(corner, t - _SPAN, _SPAN))
            if t > _SPAN
            else "NA()"
            for t in periods
        ]
    rows: Rows = [[*[label][:heading], *(f"={formula}" for formula in line)] for label, line in lines.items()]
    return [list(row) for row in zip(*rows, strict=True)] if down else rows


def _series(values: Cells) -> tuple[list[Cells], bool]:
    """The cells up to the last one filled, and whether they run down."""
    rows = values if isinstance(values, list | tuple) else [[values]]
    if len(rows) > 1 and len(rows[0]) > 1:
        raise XlesError("The input range must be one column or one row. Select the values without the dates.")
    cells = [cell for row in rows for cell in row]
    while len(cells) > 1 and cells[-1] in (None, ""):
        cells.pop()
    return cells, len(rows) > 1


def _is_heading(cell: Cells) -> bool:
    """Text that a formula would not take for a number."""
    if not isinstance(cell, str) or not cell.strip():
        return False
    try:
        float(cell.replace(",", "."))
    except ValueError:
        return True
    return False


def _check_values(cells: Sequence[Cells], heading: int, address: Callable[[int], str]) -> None:
    """The formulas pass over whatever is not a number, so only true gaps may reach them."""
    if len(cells) - heading < 2:
        raise XlesError("The input range needs at least 2 values. Select the whole column of values.")
    for index, cell in enumerate(cells[heading:], heading):
        error = COM_ERRORS.get(cell) if type(cell) is int else None
        if cell in (None, "") or error == NA:
            if index == heading:
                raise XlesError(f"{address(index)} has no value. Start the input range at the first value.")
        elif error or isinstance(cell, str | bool):
            found = error or (f'the text "{cell[:40]}"' if isinstance(cell, str) else str(cell).upper())
            raise XlesError(f"{address(index)} holds {found}. Make it a number, or clear it.")


def _check_room(first: Place, taken: tuple[int, int], corner: Place, needed: tuple[int, int]) -> None:
    bottom, right = corner.row + needed[0] - 1, corner.column + needed[1] - 1
    if bottom > _LAST_ROW or right > _LAST_COLUMN:
        raise XlesError(f"From {corner.cell()} the output would run off the sheet. Start it nearer to A1.")
    rows_meet = corner.row < first.row + taken[0] and first.row <= bottom
    columns_meet = corner.column < first.column + taken[1] and first.column <= right
    if first.beside(corner) and rows_meet and columns_meet:
        raise XlesError(
            f"From {corner.cell()} the output would cover the input. Choose free cells beside it."
        )


def _weights(damping: Cells) -> tuple[str, str]:
    """Alpha and the damping factor as a person would write them: 0.3, not 0.30000000000000004."""
    if not 0 <= damping <= 1:
        raise XlesError(f"The damping factor is {damping:g}, and must lie from 0 to 1. The usual one is 0.3.")
    factor = Decimal(f"{damping:.15f}")
    return f"{(1 - factor).normalize():f}", f"{factor.normalize():f}"
