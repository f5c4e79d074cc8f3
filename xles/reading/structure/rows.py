"""The outline of a table whose periods run across, from its numbers and its formulas."""

from dataclasses import replace

import numpy as np

from xles.periods.texts import Flags
from xles.reading.contents.numbers import NumberBlock
from xles.reading.contents.vocabulary import is_dimension
from xles.reading.roles.keys import total_rows
from xles.reading.roles.row_labels import Rows
from xles.reading.structure.arithmetic import Terms
from xles.reading.structure.outline import Outline, Shape, Standing, outline_of

_MOST_DESCRIBED = 3_000  # rows


def outline_of_rows(rows: Rows, numbers: NumberBlock, columns: Flags, adds: bool) -> Outline:
    """Only `columns` are compared: they hold one measure. A grid of years by months has no such column."""
    places = np.flatnonzero(columns)
    size = len(rows.places)
    rates = np.zeros(size, bool)
    if size <= _MOST_DESCRIBED and len(places):
        rates[:] = [numbers.describe(np.s_[row, places])[0].percent for row in rows.places.tolist()]
    are_places = any(is_dimension(key.heading) for key in rows.keys)
    values = numbers.values[np.ix_(rows.places, places)]
    outline = outline_of(rows.texts, values, rates, _formulas(rows, numbers, places), are_places, adds)
    standings = list(outline.standings)
    # A row that is called a total and ties to nothing, such as a total of averages, is no part either.
    for line in np.flatnonzero(_called_totals(rows)).tolist():
        if standings[line] == Standing.LOOSE or (
            standings[line] == Standing.APART and outline.shape == Shape.LIST
        ):
            standings[line] = Standing.NEEDLESS
    if not len(places) or all(not text for text in rows.texts):
        standings = [one if text else Standing.LOOSE for one, text in zip(standings, rows.texts, strict=True)]
    return replace(outline, standings=standings)


def _called_totals(rows: Rows) -> Flags:
    totals = np.zeros(len(rows.places), bool)
    for key in rows.keys:
        if key.column is not None:
            totals[~totals] = total_rows(key.taking(~totals))
    return totals


def _formulas(rows: Rows, numbers: NumberBlock, places: np.ndarray) -> dict[int, Terms]:
    """For each row that is worked out by adding and subtracting others of its column, their signs."""
    lines = {row: line for line, row in enumerate(numbers.rows[rows.places].tolist())}
    sums: dict[int, Terms] = {}
    columns = set(numbers.columns[places[:4]].tolist())
    for (row, column), formula in numbers.grid.formulas.items():
        if column in columns and row in lines and lines[row] not in sums:
            terms = formula.terms()
            if terms and all(at == column for _, at in terms):
                sums[lines[row]] = {lines[term]: sign for (term, _), sign in terms.items() if term in lines}
    return sums
