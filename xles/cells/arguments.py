"""Reads the arguments that are not series. The core says which values are in range."""

from typing import TypeVar

from xles.cells.ranges import RANGES, as_rows, describe, plain
from xles.cells.values import ERROR_NUMBERS, Cells
from xles.core import checks
from xles.core.errors import KindError, NumberError
from xles.core.possible_range import NO_LIMITS

Default = TypeVar("Default")


def single(name: str, cells: Cells) -> Cells:
    """The one cell of an argument; None where it is blank or omitted."""
    if cells is None or type(cells) is float:
        return cells
    if isinstance(cells, RANGES):
        rows = as_rows(cells)
        if len(rows) * len(rows[0]) > 1:
            raise KindError(f"{name} is a range of {len(rows) * len(rows[0])} cells. Give a single value.")
        cells = rows[0][0]
    cell = plain(cells)
    if isinstance(cell, str) and cell in ERROR_NUMBERS:
        raise KindError(f"{name} is {describe(cell)}. Correct the cell that it comes from.")
    return cell


def number(name: str, cells: Cells, default: Default) -> float | Default:
    cell = single(name, cells)
    if cell is not None and not isinstance(cell, float):
        raise KindError(f"{name} is {describe(cell)}. Type a number.")
    return default if cell is None else cell


def required(name: str, cells: Cells) -> float:
    cell = number(name, cells, None)
    if cell is None:
        raise KindError(f"{name} is missing. Type a number for it.")
    return cell


def season_or_none(cells: Cells) -> int | None:
    return checks.season(number("season", cells, None))


def seasons(cells: Cells) -> int | tuple[int, ...] | None:
    """One length, or several."""
    if len(_filled(as_rows(cells))) > 1:
        return tuple(checks.season(length) or 1 for length in numbers("season", cells))
    return season_or_none(as_rows(cells)[0][0])


def limits(cells: Cells) -> tuple[float, float]:
    """The least and the most possible, infinite where blank."""
    rows = as_rows(cells)
    found = _filled(rows)
    if len(found) > 2 or (found and len(rows) * len(rows[0]) == 1):
        raise KindError(
            'limits takes two values, the least and the most, such as {0,1}. Use "" for no limit.'
        )
    least, most = (
        end if cell is None else checks.number("A limit", number(f"The {name} of limits", cell, end))
        for cell, name, end in zip([*found, None, None], ("least", "most"), NO_LIMITS, strict=False)
    )
    if least > most:
        raise NumberError(f"limits runs from {least:.10g} down to {most:.10g}. Give the least first.")
    return least, most


def number_or_word(name: str, cells: Cells, default: float | str) -> float | str:
    cell = single(name, cells)
    return cell if isinstance(cell, str) else number(name, cell, default)


def word(name: str, cells: Cells, default: str) -> str:
    cell = single(name, cells)
    if cell is not None and not isinstance(cell, str):
        found = f"the number {cell:g}" if isinstance(cell, float) else describe(cell)
        raise KindError(
            f'{name} is {found}. Type a word such as "{default}", and check the order of arguments.'
        )
    return " ".join((cell or default).split())


def flag(name: str, cells: Cells) -> bool:
    cell = single(name, cells)
    if isinstance(cell, str):
        cell = {"true": True, "false": False}.get(cell.lower(), cell)
    if cell is not None and not isinstance(cell, bool | float):
        raise KindError(f"{name} is {describe(cell)}. Type TRUE or FALSE.")
    return bool(cell)


def numbers(name: str, cells: Cells) -> tuple[float, ...]:
    """A row or a column of numbers, without the blanks after them."""
    rows = as_rows(cells)
    if len(rows) > 1 and len(rows[0]) > 1:
        raise KindError(f"{name} is a block of cells. Give one row or one column.")
    found = _filled(rows)
    for position, cell in enumerate(found, start=1):
        if not isinstance(cell, float):
            raise KindError(f"Value {position} of {name} is {describe(cell)}. Type a number there.")
    return tuple(found)


def word_or_numbers(name: str, cells: Cells, default: str) -> str | tuple[float, ...]:
    if cells is None:
        return default
    found = _filled(as_rows(cells))
    if len(found) == 1 and isinstance(found[0], str):
        return word(name, found[0], default)
    return numbers(name, cells) or default


def as_column(cells: Cells) -> Cells:
    """A list that was given as a row, stood upright so that it is not taken for a value per series."""
    if isinstance(cells, RANGES) and len(rows := as_rows(cells)) == 1:
        return [[cell] for cell in rows[0]]
    return cells


def _filled(rows: Cells) -> list[Cells]:
    cells = [plain(cell) for row in rows for cell in row]
    while cells and cells[-1] is None:
        cells.pop()
    return cells
