"""The `output` argument: which part of a forecast goes to the sheet."""

import math
import re
from collections.abc import Sequence

import numpy as np

from xles.cells.layout import Piece, cell, cells, per_row
from xles.cells.ranges import Column
from xles.cells.stats import stats
from xles.cells.values import NA, OK, Cell
from xles.core.engine.backcast import typed_start
from xles.core.engine.batches import attempt
from xles.core.errors import KindError, NumberError, XlesError
from xles.core.result import Forecast

_PER_ROW = ("smoothed", "fitted", "errors", "level", "trend", "season")
_AHEAD = {
    "forecast": ["forecast"],
    "lower": ["lower"],
    "upper": ["upper"],
    "interval": ["forecast", "lower", "upper"],
}
_ALIASES = {"damping": "damping factor", "seasonlength": "season length"}
_OPTIONAL = re.compile(r"trend|season|alpha|beta|gamma|phi|damping factor|sigma|note.*|start.*|share of .*")


class AbsentError(XlesError):
    """A figure that does not exist for this series."""

    code = NA


def piece(output: str, column: Column, forecast: Forecast, chosen: bool) -> Piece:
    """One series' `output`, a lower-case word. `chosen` says that the data decided the model's parts, so
    that asking for one that it lacks is no mistake."""
    if output in _AHEAD:
        if output != "forecast":
            _need_bounds(forecast)
        return [cells(getattr(forecast, part)) for part in _AHEAD[output]]
    if output in _PER_ROW and (values := getattr(forecast, output)) is not None:
        return [per_row(column, output, values)]
    if output == "total":
        _need_bounds(forecast)
        return [[cell(figure)] for figure in forecast.total]
    if output == "cleaned":
        return [per_row(column, output, forecast.values if forecast.cleaned is None else forecast.cleaned)]
    if output == "effects":
        return _effects(forecast)
    if output == "table":
        return _table(forecast, chosen)
    if output == "start" and forecast.model:
        states = typed_start(forecast.values, forecast.model)
        return [[forecast.model.start.rule] if states is None else [cell(state) for state in states]]
    entries = stats(forecast)
    if output == "stats":
        return [list(entries), [cell(value) for value in entries.values()]]
    output = _ALIASES.get(output, output.replace("_", " "))
    for label, value in entries.items():
        if label.lower() == output:
            if not isinstance(value, str) and math.isnan(value):
                raise AbsentError(_why_absent(label, forecast))
            return [[cell(value)]]
    if _OPTIONAL.fullmatch(output):
        kind = AbsentError if chosen or output.startswith("note") else KindError
        raise kind(f'{forecast.method} has no "{output[:40]}" here. Output "stats" lists what it has.')
    raise KindError(
        f'output cannot be "{output[:40]}". Use smoothed, fitted, errors, level, trend, season, forecast, '
        "lower, upper, interval, total, table, stats, start, check, notes, cleaned, effects, "
        "or a label from stats."
    )


def explanation(
    output: str, outcome: Forecast | XlesError, doubts: Sequence[str], advice: Sequence[str]
) -> Piece:
    """`check` is the first thing wrong, if any is; `notes` is all that there is to say."""
    fault = outcome if isinstance(outcome, XlesError) else attempt(_need_bounds, outcome)
    said = [*doubts, *([str(fault)] if fault else ())]
    if output == "check":
        return [[cell(said[0] if said else OK)]]
    said += (*outcome.notes, *advice) if isinstance(outcome, Forecast) else ()
    return [[cell(sentence) for sentence in said or ["Nothing was dropped or changed."]]]


def _effects(forecast: Forecast) -> Piece:
    if not forecast.effects:
        raise AbsentError('No driver or holiday is in this forecast. Output "notes" names any left out.')
    labels = [cell(one.label[:200] + " (amount)" * (not one.relative)) for one in forecast.effects]
    return [labels, [cell(one.size) for one in forecast.effects]]


def _need_bounds(forecast: Forecast) -> None:
    if np.isnan(forecast.upper).any():
        raise NumberError(
            f"An interval needs more errors ({forecast.accuracy.count}) than fitted parameters "
            f"({forecast.parameters_fitted}). Give more history, or type the weights."
        )


def _why_absent(label: str, forecast: Forecast) -> str:
    if not forecast.accuracy.count:
        return f"{label} needs a period that has both a value and a forecast. Give more history."
    if label == "MAPE":
        return 'MAPE divides by each actual value, and one of them is 0. Use "mae" or "smape".'
    return f"{label} does not exist for so short or so flat a history. Give more history."


def _table(forecast: Forecast, chosen: bool) -> Piece:
    """The worked table: history, and then the steps ahead. Its columns never depend on the data."""
    n, h = len(forecast.values), len(forecast.forecast)
    before: list[Cell] = [""] * n
    after: list[Cell] = [""] * h
    states = {"Level": forecast.level, "Trend": forecast.trend, "Season": forecast.season}
    return [
        ["Period", *range(1, n + h + 1)],
        ["Actual", *cells(forecast.values), *after],
        *(
            [label, *(before if state is None else cells(state)), *after]
            for label, state in states.items()
            if chosen or state is not None
        ),
        ["Forecast", *cells(forecast.fitted), *cells(forecast.forecast)],
        ["Error", *cells(forecast.errors), *after],
        ["Lower", *before, *cells(forecast.lower)],
        ["Upper", *before, *cells(forecast.upper)],
    ]
