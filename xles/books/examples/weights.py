"""What alpha means and how to choose it: the weights by lag, the grid, and the ToolPak's damping factor."""

from dataclasses import replace

from xles.books import charts, formulas, inputs, series, sheets, style
from xles.books.charts import Frame, Plot
from xles.books.examples.comparisons import MONTH, months
from xles.books.examples.page import FIRST_ROW, HEADING_ROW, METHOD, Page, call, example, span
from xles.books.panel import ONE_BLOCK
from xles.books.style import Look
from xles.books.text import Formula
from xles.books.working import Columns, first_value_start, forecast_cells
from xles.study.number_formats import PERCENT, decimals

WEIGHT_RULE = (
    "Weight = alpha × (1 − alpha) ^ lag, where the newest value has lag 0.",
    "Each value counts for the damping factor, 1 − alpha, times the one after it. Over all lags the weights "
    "add up to 1.",
)


@example(
    "Weights",
    "The weight of each past value",
    ["Lag", *(f"Weight {run}" for run in "ABCDE")],
    ONE_BLOCK,
    width=12.5,
)
def weights_by_lag(page: Page) -> None:
    """How much the last six values count in a forecast, for five alphas."""
    runs, columns, lags = "ABCDE", "BCDEF", 6
    page.put_periods(range(lags))
    alphas = page.put_alphas(page.panel.block("Inputs", runs), (0.2, 0.4, 0.6, 0.8, 0.9))
    for column, alpha in zip(columns, alphas, strict=True):
        page.put_formulas(_weights(column, alpha, lags), 6)
    block = page.panel.block("Share of the forecast", runs)
    shown = block.add("These six values", [Formula(f"SUM({span(c, lags)})") for c in columns], PERCENT)
    block.add("All older values", [Formula(f"1-{share}") for share in shown], PERCENT)
    colours = (style.NAVY, style.BLUE, style.GREEN, style.ORANGE, style.RED)
    plots = [page.plot(column, colour) for column, colour in zip(columns, colours, strict=True)]
    frame = Frame("A high alpha forgets quickly", "Lag (periods ago)", "Weight", y_format="0.0")
    page.panel.chart(charts.line_chart(frame, page.source("A"), plots))
    page.text.notes(METHOD, *WEIGHT_RULE)
    page.text.calls((f"Weight A in {span('B', lags)}", call("SESWEIGHTS", alphas[0], lags)))


@example("Weight curve", "Why it is called exponential", ["Lag", "Weight", "Weight so far"], width=14)
def weight_curve(page: Page) -> None:
    """The weights of thirty past values die away along an exponential curve."""
    lags = 30
    page.put_periods(range(lags))
    [alpha] = page.put_alphas(page.panel.block("Inputs"), [0.25])
    page.put_formulas(_weights("B", alpha, lags), 6)
    totals = (Formula(f"SUM(B${FIRST_ROW}:B{FIRST_ROW + lag})") for lag in range(lags))
    sheets.put_column(page.sheet, "C", FIRST_ROW, totals, number_format="0.00%")
    block = page.panel.block("Share of the forecast", beside=True)
    [shown] = block.add("These thirty values", [Formula(f"SUM({span('B', lags)})")], "0.00%")
    block.add("All older values", [Formula(f"1-{shown}")], "0.00%")
    frame = Frame("Every past value counts, less and less", "Lag (periods ago)", "Weight", y_format="0.00")
    page.panel.chart(charts.column_chart(frame, page.source("A"), [page.plot("B", style.BLUE)]))
    page.text.notes(METHOD, *WEIGHT_RULE)
    page.text.calls((f"The weights in {span('B', lags)}", call("SESWEIGHTS", alpha, lags)))


@example(
    "Alpha grid",
    "Choosing alpha on a grid",
    ["Alpha", "Damping factor", "SSE", "RMSE", "Best", *[""] * 6],
    width=9,
)
def alpha_grid(page: Page) -> None:
    """Nine alphas tried on ten periods of sales. The one with the least RMSE is marked."""
    tries, count = 9, len(series.SALES)
    sheet, working_row = page.sheet, FIRST_ROW + tries + 2
    for column in "FGHIJK":
        sheet[f"{column}{HEADING_ROW}"].style = "Normal"
    page.rows = tries
    sheet.page_setup.fitToHeight = 1
    table = Columns(working_row + 1, count, "B", level="", fitted="", error="")
    sheets.put(sheet, f"A{working_row - 1}", "The forecasts behind each row", Look.SECTION)
    sheets.put_headings(sheet, working_row, ["Period", "Sales"])
    sheets.put_column(sheet, "A", table.first_row, range(1, count + 2))
    sheets.put_column(sheet, "B", table.first_row, series.SALES, Look.INPUT)
    sheets.put(sheet, table.cell("B", count + 1), None)
    values, scores = table.span("B").replace("$", ""), sheets.fixed(span("D", tries))
    inputs.allow_numbers(sheet, values)

    for number, column in enumerate("CDEFGHIJK"):
        row = FIRST_ROW + number
        alpha = inputs.put_weight(sheet, f"A{row}", (number + 1) / 10)
        inputs.put_complement(sheet, f"B{row}", alpha)
        sheets.put(sheet, f"{column}{working_row}", Formula(alpha), Look.HEADING, '"α = "0.0#')
        sheets.put(sheet, table.cell(column, 1), None)
        page.put_formulas(forecast_cells(replace(table, fitted=column), alpha, first_value_start(table)), 2)
        actual, forecast = table.span("B", 2), table.span(column, 2)
        squares = Formula(f'SUMPRODUCT(({actual}<>"")*({actual}-{forecast})^2)')
        page.put_formulas({f"C{row}": squares, f"D{row}": Formula(f"SQRT(C{row}/COUNT({actual}))")}, 2, D=3)
        sheets.put(sheet, f"E{row}", Formula(f'IF(D{row}=MIN({scores}),"best","")'))
    sheets.highlight(sheet, f"B{FIRST_ROW}:E{HEADING_ROW + tries}", f'$E{FIRST_ROW}="best"', style.PALE_GREEN)

    block = page.panel.block("The best of the grid")
    best = Formula(f"INDEX({sheets.fixed(span('A', tries))},MATCH(MIN({scores}),{scores},0))")
    [alpha] = block.add("Alpha", [best], style.WEIGHT, Look.RESULT)
    block.add("Damping factor", [Formula(f"1-{alpha}")], style.WEIGHT)
    block.add("RMSE", [Formula(f"MIN({scores})")], decimals(3))
    frame = Frame("The error is least between the extremes", "Alpha", "RMSE", "0.0#", "0.0", y_min=8)
    plot = Plot("RMSE", page.source("D"), stroke="dotted line")
    page.panel.chart(charts.line_chart(frame, page.source("A"), [plot]))
    page.text.notes(
        METHOD,
        "Next forecast = alpha × actual + (1 − alpha) × forecast, starting at the first value.",
        "SSE adds up the squared errors. RMSE is the square root of their mean.",
        "With alpha left out, SES searches every alpha from 0 to 1, not only those of a grid.",
    )
    page.text.calls(
        (f"The grid in A{FIRST_ROW}:D{HEADING_ROW + tries}", call("ALPHAGRID", values, span("A", tries)))
    )


@example(
    "ToolPak",
    "The Analysis ToolPak's layout",
    ["Month", "Index", "Forecast", "Standard error", "Error", "% error"],
)
def toolpak(page: Page) -> None:
    """What Data Analysis > Exponential Smoothing gives, but it follows the damping factor's cell."""
    count = len(series.SENTIMENT)
    table = Columns(FIRST_ROW, count, "B", level="", fitted="C", error="E")
    page.put_periods(months(count), MONTH)
    values = page.put_values(series.SENTIMENT, 1)
    block = page.panel.block("Inputs")
    damping = inputs.put_weight(page.sheet, block.cell("Damping factor"), 0.7)
    alpha = inputs.put_complement(page.sheet, block.cell("Alpha"), damping)
    cells = {table.cell("C", 1): Formula("NA()"), table.cell("C", 2): Formula(table.cell("B", 1))}
    for period in range(1, count + 1):
        if period > 2:
            above = table.cell("B", period - 1), table.cell("C", period - 1)
            cells[table.cell("C", period)] = formulas.toolpak_forecast(*above, alpha, damping)
        if period > 1:
            cells[table.cell("E", period)] = formulas.error(table.cell("B", period), table.cell("C", period))
        three = (span(column, period - 1, period - 3) for column in "BC")
        cells[table.cell("D", period)] = (
            formulas.toolpak_standard_error(*three) if period > 4 else Formula("NA()")
        )
    page.put_formulas(cells, 2)
    page.put_measures(table, "F")
    # The chart begins at the second month, because LibreOffice draws a stored #N/A as 0.
    actual = Plot("Index", page.source("B", 2), stroke="dotted line")
    forecast = Plot("Forecast", page.source("C", 2), style.ORANGE)
    frame = Frame("Consumer sentiment and its forecast", "Month", "Index", "mmm yy", y_min=85)
    page.panel.chart(charts.line_chart(frame, page.source("A", 2), [actual, forecast]))
    page.text.notes(
        METHOD,
        "Forecast = alpha × the actual above + damping factor × the forecast above.",
        "Standard error = the root mean square of the three errors above.",
        "The ToolPak asks for the damping factor, which is 1 − alpha. Type 0.7 for an alpha of 0.3; its "
        "default of 0.3 means an alpha of 0.7.",
        "The #N/A cells are the ToolPak's own: they mark rows with too little above them. Like the ToolPak, "
        "the table stops at the last value, with no forecast beyond it.",
    )
    page.text.calls(
        (
            f"The two columns in C{FIRST_ROW}:D{HEADING_ROW + count}",
            call("EXPSMOOTH", values, damping, "TRUE"),
        )
    )


def _weights(column: str, alpha: str, lags: int) -> dict[str, Formula]:
    """Lag 0 is written without its power, because Excel has no value for 0 ^ 0."""
    rows = range(FIRST_ROW + 1, FIRST_ROW + lags)
    older = {f"{column}{row}": Formula(f"{alpha}*(1-{alpha})^$A{row}") for row in rows}
    return {f"{column}{FIRST_ROW}": Formula(alpha), **older}
