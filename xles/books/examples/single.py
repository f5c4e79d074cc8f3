"""Single exponential smoothing, step by step."""

from xles.books import formulas, inputs, series, sheets, style, wording
from xles.books.charts import Frame, Plot
from xles.books.examples.page import FIRST_ROW, METHOD, PRINT_AND_ARITHMETIC, Page, call, example, span
from xles.books.formulas import Recurrence
from xles.books.panel import ONE_BLOCK
from xles.books.style import Look
from xles.books.text import Formula
from xles.books.working import Columns, StartCells, Working, first_value_start
from xles.study.number_formats import decimals


@example(
    "Error correction",
    "Learning from the last error",
    ["Period", "Actual", "Forecast", "Error", "Adjustment", "Error as printed", "% error"],
    width=12,
)
def error_correction(page: Page) -> None:
    """Each new forecast is the old one, moved by a fifth of its error."""
    table = Columns(FIRST_ROW, 5, "B", level="", fitted="C", error="D")
    page.put_periods(range(1, 7))
    page.put_values((*series.DEMAND[:4], 350))
    block = page.panel.block("Inputs")
    [alpha] = page.put_alphas(block, [0.2])
    [first] = block.add("Forecast for period 4", [352.5], decimals(1), Look.INPUT)
    inputs.allow_numbers(page.sheet, first.replace("$", ""))
    cells = {table.cell("C", 4): Formula(first)}
    for period, printed in ((4, 36.5), (5, 9.8)):
        value, forecast, error, adjustment, as_printed = (table.cell(column, period) for column in "BCDEF")
        cells[error] = formulas.error(value, forecast)
        cells[adjustment] = Formula(f"{alpha}*N({error})")
        cells[table.cell("C", period + 1)] = Formula(f"{forecast}+{adjustment}")
        sheets.put(page.sheet, as_printed, printed, Look.MUTED, decimals(1))
    page.put_formulas(cells, 1, E=2)
    page.put_forecasts(table, [cells[table.cell("C", 6)]], 1)
    page.put_measures(table, "G")
    frame = Frame("A high actual pulls the next forecast up", "Period", "Value", y_min=300)
    page.put_chart(frame, Plot("Forecast", page.source("C"), style.ORANGE, "dotted line"))
    page.text.notes(
        METHOD,
        "Error = actual − forecast. Adjustment = alpha × error.",
        "Next forecast = forecast + adjustment. This is single exponential smoothing, rearranged.",
        "The example sets out from a given forecast for period 4.",
    )
    page.text.notes(
        PRINT_AND_ARITHMETIC,
        "The printed table drops the minus sign of period 5's error: 350 − 359.8 is −9.8, and the forecast "
        "duly falls. Period 5 is also 350 here but 375 in the next table. Each sheet keeps its own figure.",
    )
    values = span("B", 5, 4)
    page.text.calls(
        (f"The errors in {span('D', 5, 4)}", call("SES", values, alpha, "", '"errors"', first)),
        (f"The forecast in {table.cell('C', 6)}", call("SES", values, alpha, 1, "", first)),
    )


@example(
    "Start at the mean",
    "Single smoothing, started at the mean",
    ["Period", "Actual", "Level", "Forecast", "Error", "% error"],
)
def mean_start(page: Page) -> None:
    """Thirty periods with no trend. The mean of them all serves as the first forecast."""
    count = len(series.DEMAND)
    table = Columns(FIRST_ROW, count, "B", level="C", fitted="D", error="E")
    page.put_periods(range(1, count + 2))
    values = page.put_values(series.DEMAND)
    block = page.panel.block("Inputs")
    [alpha] = page.put_alphas(block, [0.2])
    [start] = block.add("Start (the mean)", [Formula(f"AVERAGE({table.span('B')})")], decimals(3))
    _smooth(page, Working(Recurrence(alpha), table, StartCells(start)))
    page.put_measures(table, "F")
    page.put_chart(Frame("The forecast damps the swings", "Period", "Value", y_min=300), page.plot("D"))
    page.text.notes(METHOD, *wording.SINGLE)
    page.text.calls(
        (f"The forecasts in {span('D', count)}", call("SES", values, alpha, "", '"fitted"', '"mean"')),
        (f"The forecast in {table.cell('D', count + 1)}", call("SES", values, alpha, 1, "", '"mean"')),
    )


@example(
    "Start at the first value",
    "Single smoothing, started at the first value",
    ["Period", "Sales", *(f"{part} {run}" for run in "AB" for part in ("Level", "Forecast", "Error"))],
    ONE_BLOCK,
)
def first_value(page: Page) -> None:
    """Ten periods of sales, smoothed with a low and a high alpha."""
    count = len(series.SALES)
    page.put_periods(range(1, count + 2))
    values = page.put_values(series.SALES)
    alphas = page.put_alphas(page.panel.block("Inputs", "AB"), (0.2, 0.7))
    tables = {
        "A": Columns(FIRST_ROW, count, "B", level="C", fitted="D", error="E"),
        "B": Columns(FIRST_ROW, count, "B", level="F", fitted="G", error="H"),
    }
    calls = {}
    for (run, table), alpha in zip(tables.items(), alphas, strict=True):
        _smooth(page, Working(Recurrence(alpha), table, first_value_start(table)))
        calls[f"Level {run} in {span(table.level, count)}"] = call("SES", values, alpha)
    page.compare_measures(tables)
    frame = Frame("A high alpha stays close to the data", "Period", "Sales")
    page.put_chart(frame, page.plot("C"), page.plot("F", style.GREEN))
    page.text.notes(METHOD, *wording.SINGLE, "The level is also called the smoothed value.")
    page.text.calls(*calls.items())


def _smooth(page: Page, working: Working) -> None:
    page.put_formulas(working.cells(), 3)
    page.put_forecasts(working.columns, [working.ahead(1)], 3)
