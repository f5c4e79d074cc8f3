"""The small tables that are not forecasts: the ToolPak's, the alpha grid, accuracy and the backtest."""

from collections.abc import Sequence

import numpy as np

from xles.cells.layout import Piece, arrange, cell, per_row
from xles.cells.ranges import Block, Column
from xles.cells.stats import MEASURES, measures
from xles.cells.values import Cell, Rows
from xles.core import checks
from xles.core.accuracy import measure
from xles.core.backtest import Backtest
from xles.core.engine.batches import attempt, only
from xles.core.errors import KindError, NumberError, XlesError
from xles.core.methods.smoothing import Spec, smooth
from xles.core.model import Array


def toolpak(damping: float, std_errors: bool, column: Column) -> Piece:
    """Each row's forecast, and the root mean square of the three errors before it."""
    forecast = only(smooth([column.values], Spec(1 - damping)))
    lines = [per_row(column, "forecast", forecast.fitted)]
    if std_errors:
        squares = np.concatenate([np.full(3, np.nan), forecast.errors[:-1] ** 2])
        lines.append(
            per_row(column, "standard error", np.sqrt((squares[:-2] + squares[1:-1] + squares[2:]) / 3))
        )
    return lines


def alpha_grid(alphas: Sequence[float], start: str | Sequence[float], column: Column) -> Piece:
    scores = [only(smooth([column.values], Spec(alpha, start=start))).accuracy for alpha in alphas]
    if not scores[0].count:
        raise NumberError("Comparing alphas needs at least 2 values, and there is 1. Give more history.")
    best = min(scores, key=lambda score: score.sse)
    return [
        ["alpha", *alphas],
        ["damping factor", *(round(1 - alpha, 15) for alpha in alphas)],
        ["SSE", *(cell(score.sse) for score in scores)],
        ["RMSE", *(cell(score.rmse) for score in scores)],
        ["best", *("best" if score is best else "" for score in scores)],
    ]


def accuracy_rows(actual: Block, forecast: Block, history: Block | None, season: int) -> Rows:
    """A piece for each column. A range of one column serves every column of the others."""
    blocks = {"actual": actual, "forecast": forecast} | ({"history": history} if history else {})
    widest = max(blocks.values(), key=lambda block: len(block.columns))
    for name, block in blocks.items():
        if block.across and block.cells == len(widest.columns):  # one period of each series
            blocks[name] = block = _one_each(block)
        if len(block.columns) not in (1, len(widest.columns)):
            raise KindError(f"{name} has {len(block.columns)} columns. Give 1 or {len(widest.columns)}.")

    def score(position: int) -> Piece:
        columns = [block.columns[position % len(block.columns)] for block in blocks.values()]
        for column in columns:
            if column.error:
                raise column.error
            checks.first_value(column.values)
        pair = _paired(columns[0], columns[1], actual.cells == forecast.cells)
        found = measure(*pair, columns[2].values if history else None, season)
        if not found.count:
            raise NumberError("No period has both an actual and a forecast. Line the two ranges up.")
        return [list(MEASURES), [cell(value) for value in measures(found).values()]]

    return arrange(widest, [attempt(score, position) for position in range(len(widest.columns))])


def _one_each(block: Block) -> Block:
    (row,) = block.columns
    cells = np.concatenate([[np.nan] * bool(row.heading), row.values, np.full(block.cells, np.nan)])
    return Block(
        [Column(None, cells[place : place + 1], row.error) for place in range(block.cells)], False, 1
    )


def _paired(actual: Column, forecast: Column, same_size: bool) -> tuple[Array, Array]:
    """Ranges of one size pair cell by cell; others must hold equally many values."""
    pair = [actual.values, forecast.values]
    if same_size:
        pair = [np.append([np.nan] * bool(side.heading), side.values) for side in (actual, forecast)]
    elif len(pair[0]) != len(pair[1]):
        raise KindError(
            f"actual has {len(pair[0])} values and forecast has {len(pair[1])}. Give ranges of the same size."
        )
    shared = min(map(len, pair))
    return pair[0][:shared], pair[1][:shared]


def backtest_rows(block: Block, results: Sequence[Backtest | XlesError]) -> Rows:
    pieces = [
        column.error or (result if isinstance(result, XlesError) else _backtest_piece(result))
        for column, result in zip(block.columns, results, strict=True)
    ]
    return arrange(block, pieces)


def _backtest_piece(test: Backtest) -> Piece:
    labels = ("MAE", "RMSE", "MAPE", "sMAPE", "MASE", "ME")
    rows: list[list[Cell]] = [["method", *labels]]
    for score in test.scores:
        found = measures(score.accuracy)
        rows.append([score.method, *(cell(found[label]) for label in labels)])
    return list(map(list, zip(*rows, strict=True)))
