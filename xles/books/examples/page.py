"""The layout that every worked example shares: a table, and a panel beside it."""

from collections.abc import Callable, Mapping, Sequence

from openpyxl import Workbook
from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter

from xles.books import charts, formulas, inputs, sheets, style, wording
from xles.books.charts import Frame, Plot
from xles.books.panel import TWO_BLOCKS, Block, Panel
from xles.books.style import Look
from xles.books.text import Formula
from xles.books.working import Columns
from xles.study.number_formats import PERCENT, decimals
from xles.study.period_names import Value

CONTENTS = "Contents"
HEADING_ROW = 4
FIRST_ROW = HEADING_ROW + 1
SHORT_TABLE = 12
ONE_PAGE = 45
PRINT_AND_ARITHMETIC = "Where print and arithmetic part"
METHOD = "How it works"


class Page:
    """One example. Column A names the periods and column B holds the values."""

    def __init__(
        self,
        book: Workbook,
        name: str,
        title: str,
        subtitle: str,
        headings: Sequence[str],
        panel: Sequence[float] = TWO_BLOCKS,
        width: float = 11.5,
    ) -> None:
        self.sheet = sheets.add_sheet(book, name, [width] * len(headings) + [3])
        self.headings = headings
        self.width = width
        self.rows = 0
        sheets.put_title(self.sheet, title, subtitle)
        sheets.put_headings(self.sheet, HEADING_ROW, headings)
        sheets.freeze_headings(self.sheet, HEADING_ROW)
        self.panel = Panel(self.sheet, len(headings) + 2, panel, FIRST_ROW)
        sheets.put_link(self.sheet, f"{self.panel.columns[-1]}1", "Contents", CONTENTS)
        self.sheet[f"{self.panel.columns[-1]}1"].alignment = Alignment("right", "center")
        self.text = self.panel
        """Where the notes go: under the chart, or under a short table."""

    def put_periods(self, labels: Sequence[Value], number_format: str = style.WHOLE) -> None:
        """Rule a row of the table for each label."""
        self.rows = len(labels)
        sheets.put_column(self.sheet, "A", FIRST_ROW, labels, number_format=number_format)
        for column in range(2, len(self.headings) + 1):
            sheets.put_column(self.sheet, get_column_letter(column), FIRST_ROW, [None] * self.rows)
        if self.rows <= SHORT_TABLE:
            self.text = Panel(self.sheet, 1, [self.width] * len(self.headings), FIRST_ROW + self.rows + 1)
        if self.rows <= ONE_PAGE:
            self.sheet.page_setup.fitToHeight = 1
        else:
            self.sheet.page_setup.orientation = "portrait"

    def put_values(self, values: Sequence[float], places: int = 0) -> str:
        """Fill column B, and return the range."""
        sheets.put_column(self.sheet, "B", FIRST_ROW, values, Look.INPUT, decimals(places))
        inputs.allow_numbers(self.sheet, cells := span("B", len(values)))
        return cells

    def put_formulas(self, cells: Mapping[str, Formula], places: int, **by_column: int) -> None:
        """Show `places` decimal places, except in the columns named."""
        for address, formula in cells.items():
            sheets.put(
                self.sheet, address, formula, number_format=decimals(by_column.get(address[0], places))
            )

    def put_forecasts(self, columns: Columns, ahead: Sequence[str], places: int) -> None:
        """The forecasts beyond the data, at the foot of the fitted column."""
        first_row = FIRST_ROW + columns.count
        sheets.put_column(
            self.sheet, columns.fitted, first_row, map(Formula, ahead), Look.RESULT, decimals(places)
        )

    def put_alphas(self, block: Block, alphas: Sequence[float]) -> list[str]:
        """A row of alphas with their damping factors below."""
        cells = zip(block.cells("Alpha"), alphas, strict=True)
        weights = [inputs.put_weight(self.sheet, address, alpha) for address, alpha in cells]
        for address, weight in zip(block.cells("Damping factor"), weights, strict=True):
            inputs.put_complement(self.sheet, address, weight)
        return weights

    def put_measures(self, columns: Columns, shares: str, places: int = 2) -> Block:
        """The errors of one table beside the inputs, and its percentage errors in the column `shares`."""
        for period in range(1, columns.count + 1):
            value, error = columns.cell(columns.value, period), columns.cell(columns.error, period)
            share = formulas.percentage_error(value, error)
            sheets.put(self.sheet, columns.cell(shares, period), share, number_format=PERCENT)
        block = self.panel.block("Errors", beside=True)
        _add_measures(block, [columns], places)
        block.add(wording.MAPE_LABEL, [formulas.mape(columns.span(shares))], PERCENT)
        return block

    def compare_measures(self, tables: Mapping[str, Columns], places: int = 2) -> Block:
        """The errors of several tables, each under its heading."""
        block = self.panel.block("Errors", list(tables))
        _add_measures(block, list(tables.values()), places)
        return block

    def plot(self, column: str, colour: str = style.ORANGE) -> Plot:
        """A column of the table, by default under its heading."""
        heading = self.headings[ord(column) - ord("A")]
        return Plot(heading, self.source(column), colour)

    def put_chart(self, frame: Frame, *plots: Plot) -> None:
        """The values, with other columns over them."""
        actual = Plot(self.headings[1], self.source("B"), stroke="dotted line")
        self.panel.chart(charts.line_chart(frame, self.source("A"), [actual, *plots]))

    def source(self, column: str, first: int = 1) -> str:
        return charts.source(self.sheet, span(column, self.rows, first))


def example(
    name: str, title: str, headings: Sequence[str], panel: Sequence[float] = TWO_BLOCKS, width: float = 11.5
) -> Callable[[Callable[[Page], None]], Callable[[Workbook], None]]:
    """Lets a function that fills a page add it to a workbook. Its docstring is the page's subtitle."""
    return lambda fill: lambda book: fill(Page(book, name, title, fill.__doc__ or "", headings, panel, width))


def span(column: str, last: int, first: int = 1) -> str:
    """The range of some periods, as a reader would type it."""
    top, bottom = f"{column}{HEADING_ROW + first}", f"{column}{HEADING_ROW + last}"
    return top if first == last else f"{top}:{bottom}"


def call(function: str, *arguments: object) -> str:
    """An xles formula, as a reader would type it."""
    return f"={function}({', '.join(map(str, arguments))})".replace("$", "")


def _add_measures(block: Block, tables: Sequence[Columns], places: int) -> None:
    measures = [formulas.measures(table.span(table.error)) for table in tables]
    for key, label in wording.MEASURE_LABELS.items():
        number_format = style.WHOLE if key == "Errors scored" else decimals(places)
        look = Look.RESULT if key == "RMSE" else Look.NUMBER
        block.add(label, [measure[key] for measure in measures], number_format, look)
