"""What every forecasting function does: read the range, fit each series, and lay out the output."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from xles.cells import arguments, recent
from xles.cells.layout import Piece, arrange, cell
from xles.cells.outputs import piece
from xles.cells.ranges import Column, as_rows, plain, read_block
from xles.cells.recent import Outcomes
from xles.cells.values import OK, Cells, Rows
from xles.core import checks
from xles.core.engine.batches import attempt
from xles.core.errors import XlesError
from xles.core.result import Forecast

Fit = partial[list[Forecast | XlesError]]
"""A batch method of the core with its settings bound by name. It still takes series, h and confidence."""


class Request(NamedTuple):
    """The arguments that all forecasting functions share."""

    values: Cells
    h: Cells
    output: Cells
    confidence: Cells = None
    chosen: bool = False
    """The data decide which parts the model has."""


def forecast_rows(request: Request, method: Callable[..., Fit], *settings: Cells) -> Rows:
    """Fit `method(*settings)` to each series. For a block, a setting with as many columns gives each series
    its own, which is how the function's own `alpha` or `start` output is typed back."""
    asks_ahead = plain(as_rows(request.h)[0][0]) is not None
    output = arguments.word("output", request.output, "forecast" if asks_ahead else "smoothed").lower()
    block = read_block(request.values)
    try:
        outcomes = _fit_block(request, block.columns, method, settings)
    except XlesError as error:
        if output != "check":
            raise
        return [[cell(str(error))]]

    pieces: list[Piece | XlesError] = []
    for column, outcome in zip(block.columns, outcomes, strict=True):
        if output == "check":
            pieces.append([[cell(str(outcome)) if isinstance(outcome, XlesError) else OK]])
        elif isinstance(outcome, XlesError):
            pieces.append(outcome)
        else:
            pieces.append(attempt(partial(piece, output, column, chosen=request.chosen), outcome))
    return arrange(block, pieces)


def _fit_block(
    request: Request, columns: list[Column], method: Callable[..., Fit], settings: Sequence[Cells]
) -> Outcomes:
    h = checks.horizon(arguments.number("h", request.h, 1))
    confidence = checks.confidence(arguments.number("confidence", request.confidence, 0.95))
    if len(columns) == 1 or all(len(as_rows(setting)[0]) != len(columns) for setting in settings):
        return _fit(columns, method(*settings), h, confidence)

    def fit_one(position: int) -> Outcomes:
        own = [
            [[row[position]] for row in rows] if len(rows[0]) == len(columns) else rows
            for rows in map(as_rows, settings)
        ]
        return _fit([columns[position]], method(*own), h, confidence)

    results = [columns[position].error or attempt(fit_one, position) for position in range(len(columns))]
    return [result if isinstance(result, XlesError) else result[0] for result in results]


def _fit(columns: list[Column], fit: Fit, h: int, confidence: float) -> Outcomes:
    series = [column.values for column in columns if not column.error]
    call = fit.func, *fit.keywords.items()
    run = partial(fit, series, h=h, confidence=confidence)
    outcomes = iter(recent.fitted_once(call, series, h, confidence, run))
    return [column.error or next(outcomes) for column in columns]
