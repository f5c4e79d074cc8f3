"""What every forecasting function does: read the range, fit each series, and lay out the output."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import NamedTuple

from xles.cells import arguments, recent
from xles.cells.known import Context, read_context
from xles.cells.layout import Piece, arrange, cell
from xles.cells.outputs import explanation, piece
from xles.cells.ranges import Column, as_rows, lies_in_rows, plain, read_block
from xles.cells.recent import Outcomes
from xles.cells.values import Cells, Rows
from xles.core import checks
from xles.core.engine.batches import attempt, collector_paused
from xles.core.errors import XlesError
from xles.core.possible_range import NO_LIMITS, within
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
    known: tuple[Cells, Cells, Cells] | None = None
    """The dates, drivers and holidays, for a method that takes `known`."""
    limits: Cells = None


_IN_ROWS = (
    "Each column is taken as a series, but these seem to lie in rows. "
    "If so, use TRANSPOSE(range) as values, and put TRANSPOSE around the formula."
)


@collector_paused()
def forecast_rows(request: Request, method: Callable[..., Fit], *settings: Cells) -> Rows:
    """Fit `method(*settings)` to each series. For a block, a setting with as many columns gives each series
    its own, which is how the function's own `alpha` or `start` output is typed back."""
    asks_ahead = plain(as_rows(request.h)[0][0]) is not None
    output = arguments.word("output", request.output, "forecast" if asks_ahead else "smoothed").lower()
    block = read_block(request.values)
    explains = output in ("check", "notes")
    try:
        limits = arguments.limits(request.limits) if request.limits is not None else NO_LIMITS
        h = checks.horizon(arguments.number("h", request.h, 1))
        confidence = checks.confidence(arguments.number("confidence", request.confidence, 0.95))
        context = read_context(block, h, *request.known) if request.known else None
        outcomes = _fit_block(block.columns, method, settings, h, confidence, context)
    except XlesError as error:
        if not explains:
            raise
        return [[cell(str(error))]]

    doubts = [_IN_ROWS] if explains and lies_in_rows(block) else []
    pieces: list[Piece | XlesError] = []
    for column, fitted in zip(block.columns, outcomes, strict=True):
        outcome = fitted if isinstance(fitted, XlesError) else within(fitted, *limits)
        if explains:
            advice = context.advice(column.values) if context and output == "notes" else []
            pieces.append(explanation(output, outcome, doubts, advice))
        elif isinstance(outcome, XlesError):
            pieces.append(outcome)
        else:
            pieces.append(attempt(partial(piece, output, column, chosen=request.chosen), outcome))
    return arrange(block, pieces)


def _fit_block(
    columns: list[Column],
    method: Callable[..., Fit],
    settings: Sequence[Cells],
    h: int,
    confidence: float,
    context: Context | None,
) -> Outcomes:
    if len(columns) == 1 or all(len(as_rows(setting)[0]) != len(columns) for setting in settings):
        return _fit(columns, method(*settings), h, confidence, context)

    def fit_one(position: int) -> Outcomes:
        own = [
            [[row[position]] for row in rows] if len(rows[0]) == len(columns) else rows
            for rows in map(as_rows, settings)
        ]
        return _fit([columns[position]], method(*own), h, confidence, context)

    results = [columns[position].error or attempt(fit_one, position) for position in range(len(columns))]
    return [result if isinstance(result, XlesError) else result[0] for result in results]


def _fit(columns: list[Column], fit: Fit, h: int, confidence: float, context: Context | None) -> Outcomes:
    series = [column.values for column in columns if not column.error]
    call: tuple[Hashable, ...] = fit.func, *fit.keywords.items()
    run = partial(fit, series, h=h, confidence=confidence)
    if context:
        call = *call, context.fingerprint()
        known = [context.known(values, h) for values in series]
        run = partial(run, season=fit.keywords["season"] or context.season, known=known)
    outcomes = iter(recent.fitted_once(call, series, h, confidence, run))
    return [column.error or next(outcomes) for column in columns]
