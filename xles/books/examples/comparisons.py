"""Single smoothing with several alphas side by side: consumer sentiment, and two simulated series."""

import datetime
from collections.abc import Sequence

import numpy as np
from openpyxl.utils import get_column_letter

from xles.books import charts, series, style, wording
from xles.books.charts import Frame, Plot
from xles.books.examples.page import FIRST_ROW, METHOD, PRINT_AND_ARITHMETIC, Page, call, example, span
from xles.books.panel import ONE_BLOCK, Block
from xles.books.style import Look
from xles.books.working import Columns, StartCells, first_value_start, forecast_cells
from xles.core.methods.smoothing import Spec, smooth
from xles.core.result import Forecast
from xles.study.number_formats import decimals

RUNS = "ABCD"
PRINTED_SENTIMENT_RMSE = (2.96, 2.66)
MONTH = "mmm yyyy"


def _headings(runs: int) -> list[str]:
    return [f"{part} {run}" for run in RUNS[:runs] for part in ("Forecast", "Error")]


@example("Sentiment", "Consumer sentiment with two alphas", ["Month", "Index", *_headings(2)], ONE_BLOCK)
def sentiment(page: Page) -> None:
    """The University of Michigan's index over three years. While it climbs, the higher alpha keeps up."""
    _sentiment(
        page,
        series.SENTIMENT,
        "The forecasts agree with the printed table, but the printed RMSEs do not come from it. They come "
        "from a list of the first 24 months that has 94.7 and 95.3 for May and June 1996, where the table "
        "has 89.4 and 92.4. The next sheet reproduces them.",
    )


@example(
    "Sentiment as listed",
    "Consumer sentiment: the list behind the printed RMSEs",
    ["Month", "Index", *_headings(2)],
    ONE_BLOCK,
)
def sentiment_as_listed(page: Page) -> None:
    """The same index over two years, with the list's own values for May and June 1996."""
    _sentiment(
        page,
        series.SENTIMENT_AS_LISTED,
        "This list has 94.7 and 95.3 for May and June 1996, where the printed table has 89.4 and 92.4. Its "
        "23 errors give the printed RMSEs. The printed table's own 35 errors, on the sheet before, give "
        "RMSEs of 3.08 and 2.62 instead.",
    )


@example("Flat series", "A level that never moves", ["Period", "Actual", *_headings(2)], ONE_BLOCK)
def flat_series(page: Page) -> None:
    """Simulated noise around 100, with a standard deviation of 10. There is nothing to follow."""
    values = series.simulated([100] * 100, 10, seed=1)
    page.put_periods(range(1, len(values) + 2))
    _, calls = _compare(page, values, (0, 0.5), from_mean=True)
    _chart_over_dots(page, "Chasing noise only adds error", bold="A")
    page.text.notes(
        METHOD, *wording.SINGLE_FORECAST, "Both start at the mean. With alpha 0 every forecast is that mean."
    )
    page.text.calls(*calls.items())


@example("Level shift", "A level that jumps", ["Period", "Actual", *_headings(4)], ONE_BLOCK, width=10.5)
def level_shift(page: Page) -> None:
    """Simulated noise around 100 for 50 periods, then around 130, with a standard deviation of 10."""
    values = series.simulated([100] * 50 + [130] * 50, 10, seed=10)
    [best] = smooth([np.array(values)], Spec())
    assert isinstance(best, Forecast) and best.model
    page.put_periods(range(1, len(values) + 2))
    _, calls = _compare(page, values, (0.1, 0.6, 1, round(best.model.alpha, 2)))
    _chart_over_dots(page, "A low alpha is slow to believe the jump", bold="AD")
    page.text.notes(
        METHOD,
        *wording.SINGLE_FORECAST,
        "A lags for many periods, and B catches up in a few. With alpha 1, C repeats the last value: the "
        "naive method. D's alpha gives these data the least squared error, to two decimal places. "
        "SES finds it when alpha is left out.",
    )
    page.text.calls(*calls.items())


def months(count: int) -> list[datetime.date]:
    """The months of the sentiment index."""
    return [datetime.date(1995 + month // 12, month % 12 + 1, 1) for month in range(count)]


def _sentiment(page: Page, values: Sequence[float], why: str) -> None:
    page.put_periods(months(len(values) + 1), MONTH)
    errors, calls = _compare(page, values, (0.3, 0.6))
    errors.add("RMSE as printed", PRINTED_SENTIMENT_RMSE, decimals(2), Look.MUTED)
    frame = Frame("The index and its forecasts", "Month", "Index", "mmm yy", y_min=85)
    page.put_chart(frame, page.plot("C"), page.plot("E", style.GREEN))
    page.text.notes(METHOD, *wording.SINGLE_FORECAST, "The first forecast is the first value.")
    page.text.notes(PRINT_AND_ARITHMETIC, why)
    page.text.calls(*calls.items())


def _compare(
    page: Page, values: Sequence[float], alphas: Sequence[float], from_mean: bool = False
) -> tuple[Block, dict[str, str]]:
    """Smooth the values once for each alpha. Returns the block of errors, and the matching xles formulas."""
    count, cells = len(values), page.put_values(values, 1)
    weights = page.put_alphas(page.panel.block("Inputs", RUNS[: len(alphas)]), alphas)
    tables, calls = {}, {}
    for number, (run, alpha) in enumerate(zip(RUNS, weights, strict=False)):
        fitted, error = (get_column_letter(2 * number + column) for column in (3, 4))
        tables[run] = table = Columns(FIRST_ROW, count, "B", level="", fitted=fitted, error=error)
        start = StartCells(f"AVERAGE({table.span('B')})") if from_mean else first_value_start(table)
        working = forecast_cells(table, alpha, start)
        page.put_formulas(working, 2)
        page.put_forecasts(table, [working[table.cell(fitted, count + 1)]], 2)
        words = ('"fitted"', '"mean"') if from_mean else ('"fitted"',)
        calls[f"Forecast {run} in {span(fitted, count)}"] = call("SES", cells, alpha, "", *words)
    return page.compare_measures(tables), calls


def _chart_over_dots(page: Page, title: str, bold: str) -> None:
    periods = page.source("A")
    plots = [Plot("Actual", page.source("B"), style.GREY, "dots", periods)]
    colours = (style.ORANGE, style.GREEN, style.RULE, style.NAVY)
    for run, column, colour in zip(RUNS[: len(page.headings) // 2 - 1], "CEGI", colours, strict=False):
        plots.append(
            Plot(f"Forecast {run}", page.source(column), colour, "solid" if run in bold else "thin", periods)
        )
    page.panel.chart(charts.scatter_chart(Frame(title, "Period", "Value", y_min=60), plots))
