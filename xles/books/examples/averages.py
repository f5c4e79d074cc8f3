"""The running mean and the moving average."""

from functools import partial

from xles.books import charts, inputs, series, sheets, style, wording
from xles.books.charts import Frame, Plot
from xles.books.examples.page import FIRST_ROW, METHOD, Page, call, example, span
from xles.books.text import Formula
from xles.books.working import Columns, average_cells
from xles.study.number_formats import decimals

WEEKS = len(series.WEEKLY_SALES)
_frame = partial(Frame, x_title="Week", y_title="Sales (millions)", y_format="0.0", y_min=4)


@example("Running mean", "The running mean", ["Week", "Sales", "Mean", "Forecast", "Error", "% error"])
def running_mean(page: Page) -> None:
    """A store's weekly sales in millions, forecast by the mean of all the weeks so far."""
    table = Columns(FIRST_ROW, WEEKS, "B", level="C", fitted="D", error="E")
    values = _fill(page, table, None)
    block = page.panel.block("Result")
    next_week = Formula(table.cell("D", WEEKS + 1))
    block.add(f"Forecast for week {WEEKS + 1}", [next_week], decimals(6), style.Look.RESULT)
    page.put_measures(table, "F")
    page.put_chart(_frame("The mean settles and then hardly moves"), page.plot("D"))
    page.text.notes(
        METHOD,
        "Forecast = the mean of every value before it.",
        "The oldest week counts as much as the newest, so this suits only a level that never moves. "
        "There is no weight to set: the sales are the only inputs.",
    )
    page.text.calls(
        (f"The means in {span('C', WEEKS)}", call("RUNNINGMEAN", values)),
        (f"The forecast in {table.cell('D', WEEKS + 1)}", call("RUNNINGMEAN", values, 1)),
    )


@example(
    "Moving average",
    "The moving average",
    ["Week", "Sales", "Count", "Moving average", "Forecast", "Error", "% error"],
)
def moving_average(page: Page) -> None:
    """A store's weekly sales in millions, forecast by the mean of the last three weeks."""
    table = Columns(FIRST_ROW, WEEKS, "B", tally="C", level="D", fitted="E", error="F")
    k = inputs.put_count(page.sheet, page.panel.block("Inputs").cell("Window (k)"), 3, 1, WEEKS)
    values = _fill(page, table, k)
    page.put_measures(table, "G")
    actual = Plot("Sales", page.source("B"), stroke="dotted line", x=page.source("A"))
    frame = _frame("The average follows the sales, a little late")
    page.panel.chart(charts.scatter_chart(frame, [actual, _forecast_plot(page, table)]))
    page.text.notes(METHOD, *wording.MOVING_AVERAGE)
    page.text.calls(
        (f"The averages in {span('D', WEEKS)}", call("MOVINGAVERAGE", values, k)),
        (f"The forecast in {table.cell('E', WEEKS + 1)}", call("MOVINGAVERAGE", values, k, 1)),
    )


def _fill(page: Page, table: Columns, k: str | None) -> str:
    page.put_periods(range(1, WEEKS + 2))
    page.put_formulas(average_cells(table, k), 6, **({table.tally: 0} if k else {}))
    page.put_forecasts(table, [table.cell(table.level, WEEKS)], 6)
    return page.put_values(series.WEEKLY_SALES, 1)


def _forecast_plot(page: Page, table: Columns) -> Plot:
    """A chart draws an empty result as 0, so two hidden columns repeat the first forecast in its place."""
    forecasts = table.span(table.fitted, last=page.rows)
    for week in range(1, page.rows + 1):
        shown = f"MIN({page.rows},MAX({table.cell('A', week)},{page.rows + 1}-COUNT({forecasts})))"
        sheets.put(page.sheet, table.cell("O", week), Formula(shown))
        sheets.put(page.sheet, table.cell("P", week), Formula(f"INDEX({forecasts},{table.cell('O', week)})"))
    for column in "OP":
        page.sheet.column_dimensions[column].hidden = True
    return Plot("Forecast", page.source("P"), style.ORANGE, x=page.source("O"))
