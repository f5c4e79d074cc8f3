"""Holt and Holt-Winters, on seven years of quarterly saw sales."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from xles.books import formulas, inputs, series, sheets, style, wording
from xles.books.charts import Frame, Plot
from xles.books.examples.page import FIRST_ROW, METHOD, PRINT_AND_ARITHMETIC, Page, call, example, span
from xles.books.formulas import Form, Recurrence, States
from xles.books.panel import ONE_BLOCK, Block
from xles.books.style import Look
from xles.books.text import Formula
from xles.books.working import Columns, Working, first_seasons_start, first_value_start
from xles.core.model import Seasonal
from xles.study.number_formats import decimals

SEASON = 4
AHEAD = 4
QUARTERS = len(series.SAWS)
WINTERS_WEIGHTS = (0.4, 0.1, 0.3)
WINTERS_HEADINGS = ("Quarter", "Sales", "Level", "Trend", "Index", "Forecast", "Error", "% error")
WINTERS = Columns(FIRST_ROW, QUARTERS, "B", level="C", trend="D", season="E", fitted="F", error="G")
PRINTED_WINTERS_RMSE = 83.36


@dataclass(frozen=True)
class Misprinted(Recurrence):
    """The rule behind the printed Winters table: the level subtracts an index that it should divide by."""

    def level(self, value: str, before: States) -> Formula:
        expected = self._expected_level(before)
        update = formulas.blend(self.alpha, f"{value}-{before.season}", expected)
        return Formula(f"IF(ISNUMBER({value}),{update},{expected})")


@example(
    "Holt",
    "Holt's method: a level and a trend",
    ["Quarter", "Sales", "Level", "Trend", "Forecast", "Error", "% error"],
)
def holt(page: Page) -> None:
    """Quarterly saw sales. The trend is followed, but the season is left in the errors."""
    table = Columns(FIRST_ROW, QUARTERS, "B", level="C", trend="D", fitted="E", error="F")
    values, (alpha, beta) = _begin(page, (0.3, 0.1))
    _fill(page, Working(Recurrence(alpha, beta), table, first_value_start(table)), 2)
    sheets.put(page.sheet, table.cell("E", 1), Formula(table.cell("B", 1)), Look.MUTED, decimals(2))
    page.put_measures(table, "G", places=1)
    page.put_chart(_frame("Holt follows the rise and misses the season"), page.plot("E"))
    page.text.notes(
        METHOD,
        *wording.HOLT,
        "Start: the level is the first value and the trend is 0. The printed table shows that value as the "
        "first quarter's forecast. It is no real forecast, so it is not scored.",
    )
    page.text.calls(
        (f"The levels in {span('C', QUARTERS)}", call("HOLT", values, alpha, beta)),
        (f"The forecasts in {_ahead(table)}", call("HOLT", values, alpha, beta, AHEAD)),
    )


@example("Winters as printed", "Winters' method as printed, with its misprint", WINTERS_HEADINGS)
def winters_as_printed(page: Page) -> None:
    """This sheet only shows where the printed figures come from. To forecast, use the next one."""
    values, weights = _begin(page, WINTERS_WEIGHTS)
    form = Form.of(Seasonal.MULTIPLICATIVE)
    alpha, beta, gamma = weights
    start = first_seasons_start(WINTERS, SEASON, form)
    _fill(page, Working(Misprinted(alpha, beta, gamma, form=form), WINTERS, start), 4, D=6, E=6)
    errors = page.put_measures(WINTERS, "H")
    over_27 = Formula(f"SQRT(SUMSQ({WINTERS.span('G')})/{QUARTERS - 1})")
    errors.add(f"RMSE, dividing by {QUARTERS - 1}", [over_27], decimals(2))
    errors.add("RMSE as printed", [PRINTED_WINTERS_RMSE], decimals(2), Look.MUTED)
    page.put_chart(_frame("The misprinted rule leaves the season in the level"), page.plot("F"))
    page.text.notes(
        PRINT_AND_ARITHMETIC,
        "The printed table does not follow its own equations. Its level subtracts the season index from the "
        "actual where it should divide by it. That one slip reproduces all 96 printed figures.",
        "Its RMSE also divides the sum of 24 squared errors by 27.",
    )
    equations = list(wording.holt_winters(Seasonal.MULTIPLICATIVE))
    equations[1] = equations[1].replace("÷", "−") + " This is the slip."
    page.text.notes("How this sheet works", *equations)
    formula = call("HOLTWINTERS", values, *weights, SEASON, AHEAD)
    page.text.calls(("No xles function follows the misprint. This gives the next sheet's forecasts", formula))


@example("Winters", "Winters' method, by the equations", WINTERS_HEADINGS)
def winters(page: Page) -> None:
    """Quarterly saw sales with a level, a trend and a multiplicative season of four quarters."""
    errors, calls = _holt_winters(page, Seasonal.MULTIPLICATIVE, index_places=4)
    errors.add("RMSE as printed", [PRINTED_WINTERS_RMSE], decimals(2), Look.MUTED)
    page.put_chart(_frame("The season is a share of the level"), page.plot("F"))
    page.text.notes(METHOD, *wording.holt_winters(Seasonal.MULTIPLICATIVE))
    page.text.notes(
        PRINT_AND_ARITHMETIC,
        "With the printed weights, the equations give a level of 352.5 for 1995 Q1 and an RMSE of 72.84, as "
        "R's HoltWinters does. The printed table has 396.9667 and 83.36, because it subtracts the index "
        "where it should divide. The sheet before reproduces it.",
    )
    page.text.calls(*calls.items())


@example("Additive season", "Holt-Winters with an additive season", WINTERS_HEADINGS)
def additive(page: Page) -> None:
    """The same sales, with each quarter a number of saws above or below the level."""
    _, calls = _holt_winters(page, Seasonal.ADDITIVE, index_places=2)
    page.put_chart(_frame("The season is an amount added to the level"), page.plot("F"))
    page.text.notes(
        METHOD,
        *wording.holt_winters(Seasonal.ADDITIVE),
        "Choose it when the swings keep their size as the level moves, or when a value can be 0 or less.",
    )
    page.text.calls(*calls.items())


@example(
    "Two season updates",
    "Two ways to update the season",
    ["Quarter", "Sales", *(f"{part} {run}" for run in "AB" for part in WINTERS_HEADINGS[2:-1])],
    ONE_BLOCK,
    width=10.5,
)
def season_updates(page: Page) -> None:
    """A measures the season against the new level, and B against the level that was expected."""
    values, weights = _begin(page, WINTERS_WEIGHTS)
    other = Columns(FIRST_ROW, QUARTERS, "B", level="H", trend="I", season="J", fitted="K", error="L")
    calls = {}
    for table, seasonal in ((WINTERS, Seasonal.MULTIPLICATIVE), (other, Seasonal.MULTIPLICATIVE_ETS)):
        _fill(page, _working(table, weights, seasonal), 2, **{table.season: 4})
        formula = call("HOLTWINTERS", values, *weights, SEASON, AHEAD, f'"{seasonal}"')
        calls[f"The forecasts in {_ahead(table)}"] = formula
    page.compare_measures({"A": WINTERS, "B": other})
    frame = _frame("The two stay close, but they are not the same")
    page.put_chart(frame, page.plot("F"), Plot("Forecast B", page.source("K"), style.GREEN, "dashed"))
    page.text.notes(
        METHOD,
        "A: index = gamma × (actual ÷ new level) + (1 − gamma) × old index.",
        "B: index = gamma × (actual ÷ (previous level + previous trend)) + (1 − gamma) × old index.",
        "All else is as on the Winters sheet. A is the rule of R's HoltWinters and the NIST handbook. B is "
        "that of R's forecast package and statsmodels. So two programs can differ with the same weights, "
        "and both be right.",
    )
    page.text.calls(*calls.items())


def _begin(page: Page, weights: Sequence[float]) -> tuple[str, list[str]]:
    """Write the quarters, the sales and the weights, and return where the last two stand."""
    page.put_periods([f"{1994 + n // SEASON} Q{n % SEASON + 1}" for n in range(QUARTERS + AHEAD)], "General")
    block = page.panel.block("Inputs")
    labels = zip(("Alpha (level)", "Beta (trend)", "Gamma (season)"), weights, strict=False)
    cells = [inputs.put_weight(page.sheet, block.cell(label), weight) for label, weight in labels]
    return page.put_values(series.SAWS), cells


def _holt_winters(page: Page, seasonal: Seasonal, index_places: int) -> tuple[Block, dict[str, str]]:
    values, weights = _begin(page, WINTERS_WEIGHTS)
    _fill(page, _working(WINTERS, weights, seasonal), 2, E=index_places)
    winters, kind = partial(call, "HOLTWINTERS", values, *weights, SEASON), f'"{seasonal}"'
    calls = {
        f"The levels in {span('C', QUARTERS)}": winters("", kind, '"level"'),
        f"The forecasts in {_ahead(WINTERS)}": winters(AHEAD, kind),
    }
    return page.put_measures(WINTERS, "H"), calls


def _working(table: Columns, weights: Sequence[str], seasonal: Seasonal) -> Working:
    alpha, beta, gamma = weights
    form = Form.of(seasonal)
    return Working(Recurrence(alpha, beta, gamma, form=form), table, first_seasons_start(table, SEASON, form))


def _fill(page: Page, working: Working, places: int, **by_column: int) -> None:
    page.put_formulas(working.cells(), places, **by_column)
    page.put_forecasts(working.columns, [working.ahead(step) for step in range(1, AHEAD + 1)], places)


def _ahead(table: Columns) -> str:
    return span(table.fitted, QUARTERS + AHEAD, QUARTERS + 1)


def _frame(title: str) -> Frame:
    return Frame(title, "Quarter", "Saws sold", y_format=decimals(0), text_categories=True)
