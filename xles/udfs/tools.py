"""Functions for learning, checking and comparing."""

from functools import partial
from typing import Annotated

import numpy as np

from xles.cells import tool_tables
from xles.cells.arguments import flag, number, numbers, required, season_or_none, word_or_numbers
from xles.cells.layout import Piece, for_each_column
from xles.cells.ranges import Column, read_block
from xles.cells.values import Cells, Rows
from xles.core import checks
from xles.core.errors import NumberError
from xles.core.limits import MAX_VALUES
from xles.core.seasonality.detection import season_length
from xles.udfs.parameters import LevelStart, Values
from xles.udfs.registry import worksheet_function

_MOST_ALPHAS = 1001


@worksheet_function
def EXPSMOOTH(
    values: Values,
    damping: Annotated[Cells, "The damping factor, 1 - alpha, from 0 to 1. Default 0.3."] = None,
    std_errors: Annotated[Cells, "TRUE adds the ToolPak's column of standard errors."] = None,
) -> Rows:
    """The Analysis ToolPak's Exponential Smoothing table, live. Its damping factor is 1 - alpha.

    Each row is the forecast of that row, so the first is #N/A. A standard error is the root mean square of
    the three errors before its row.

    =EXPSMOOTH({18;31;31;16})  ->  {#N/A;18;27.1;29.83}
    """
    factor = number("damping", damping, 0.3)
    checks.weight("damping", factor)
    return for_each_column(
        read_block(values), partial(tool_tables.toolpak, factor, flag("std_errors", std_errors))
    )


@worksheet_function
def SESWEIGHTS(
    alpha: Annotated[Cells, "The weight of the newest value, from 0 to 1."],
    n: Annotated[Cells, "How many weights to list."],
) -> Rows:
    """The weights that single smoothing gives the last n values, newest first: alpha × (1 − alpha)^age.

    =SESWEIGHTS(0.2, 4)  ->  {0.2;0.16;0.128;0.1024}
    """
    weight = required("alpha", alpha)
    checks.weight("alpha", weight)
    ages = np.arange(checks.whole("n", required("n", n), 1, MAX_VALUES))
    return (weight * (1 - weight) ** ages)[:, None].tolist()


@worksheet_function
def ALPHAGRID(
    values: Values,
    alphas: Annotated[Cells, "The alphas to try. Default 0.1, 0.2, ... 0.9."] = None,
    start: LevelStart = None,
) -> Rows:
    """Tries single smoothing at several alphas: a row for each with its damping factor, SSE and RMSE, and the
    best one marked.

    =ALPHAGRID({10;20;20}, {0.5;1})
      ->  {"alpha","damping factor","SSE","RMSE","best";0.5,0.5,125,7.906,"";1,0,100,7.071,"best"}
    """
    grid = numbers("alphas", alphas) or [tenths / 10 for tenths in range(1, 10)]
    if len(grid) > _MOST_ALPHAS:
        raise NumberError(f"alphas holds {len(grid):,} values. Give at most {_MOST_ALPHAS:,}.")
    for position, alpha in enumerate(grid, start=1):
        checks.weight(f"Value {position} of alphas", alpha)
    rule = word_or_numbers("start", start, "first")
    return for_each_column(read_block(values), partial(tool_tables.alpha_grid, grid, rule))


@worksheet_function
def ACCURACY(
    actual: Annotated[Cells, "What happened: a column, a row or a block."],
    forecast: Annotated[Cells, "The forecasts of the same periods. A blank or #N/A is not scored."],
    history: Annotated[Cells, "The values that the forecast was made from. MASE needs them."] = None,
    season: Annotated[Cells, "MASE compares with the change over this many periods. Default 1."] = None,
) -> Rows:
    """Scores a forecast against what happened: ME, MAE, MSE, RMSE, MAPE, sMAPE and MASE, labelled.

    An error is actual minus forecast, and percentages are fractions. MAPE is #N/A where an actual is 0.
    MASE is the MAE divided by the history's mean absolute change over one season.

    =ACCURACY({100;200}, {90;220}, {10;20;40})
      ->  {"ME",-5;"MAE",15;"MSE",250;"RMSE",15.81;"MAPE",0.1;"sMAPE",0.1003;"MASE",1}
    """
    past = read_block(history, "history")
    given = any(column.error or len(column.values) for column in past.columns)
    lag = season_or_none(season) or 1
    pair = read_block(actual, "actual"), read_block(forecast, "forecast")
    return tool_tables.accuracy_rows(*pair, past if given else None, lag)


@worksheet_function
def SEASONLENGTH(values: Values) -> Rows:
    """The number of periods in the series' season, or 1 where it has none.

    It needs at least two full seasons. Where you know the length, such as 12 for months, type it instead.

    =SEASONLENGTH({10;20;30;40;11;21;31;41;12;22;32;42})  ->  4
    """

    def detect(column: Column) -> Piece:
        checks.first_value(column.values)
        return [[season_length(column.values)]]

    return for_each_column(read_block(values), detect)
