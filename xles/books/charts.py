"""Native charts in the house style.

openpyxl 3.1 leaves out several switches whose defaults make Excel hide the axes and lay the titles over
the plot, so each is set here.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from openpyxl.chart import AreaChart, BarChart, LineChart, ScatterChart
from openpyxl.chart.axis import ChartLines, DateAxis
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumFmt, NumRef, StrRef
from openpyxl.chart.legend import Legend, LegendEntry
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import Series, SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.drawing.text import (
    CharacterProperties,
    Font,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
    RichTextProperties,
)
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import style
from xles.books.sheets import fixed
from xles.books.text import on_sheet, storable

EMU_PER_POINT = 12_700
UPRIGHT = -90 * 60_000  # DrawingML counts angles in 60,000ths of a degree.
ALMOST_LEVEL = 1
MAX_LABELS = 10


@dataclass(frozen=True)
class Plot:
    """One series. `values` comes from `source`; so does `x`, which only a scatter chart reads."""

    name: str
    values: str
    colour: str = style.NAVY
    stroke: Literal["solid", "thin", "dashed", "dotted line", "dots"] = "solid"
    x: str = ""


@dataclass(frozen=True)
class Band:
    """A shaded interval: an unseen area up to `lower`, and `width` stacked on it.

    In rows without an interval give the actual value as `lower` and 0 as `width`.
    """

    name: str
    lower: str
    width: str
    colour: str = style.PALE_ORANGE


@dataclass(frozen=True)
class TimeScale:
    """A true date axis: the unit that the dates count in, and the units from one label to the next."""

    unit: Literal["days", "months", "years"]
    step: int


@dataclass(frozen=True)
class Frame:
    """A chart's titles and axes."""

    title: str
    x_title: str
    y_title: str
    x_format: str = "General"
    y_format: str = "General"
    y_min: float | None = None
    text_categories: bool = False
    time_scale: TimeScale | None = None
    thinned: bool = False
    """Crowded labels stay level and whole in LibreOffice too, which leaves out those that would overlap."""


def source(sheet: Worksheet, cells: str) -> str:
    """The cells as a chart refers to them."""
    return on_sheet(sheet.title, fixed(cells))


def line_chart(frame: Frame, categories: str, plots: Sequence[Plot], band: Band | None = None) -> Any:
    """Lines over evenly spaced periods. An empty cell leaves a gap, but text, even "", is drawn as 0."""
    lines = LineChart()
    lines.series = [_stroked(_series(plot.name, plot.values, frame, categories), plot) for plot in plots]
    if band is None:
        return _framed(lines, frame, len(plots) > 1, categories)
    areas = AreaChart(grouping="stacked")
    floor = _series("Lower bound", band.lower, frame, categories)
    floor.spPr = GraphicalProperties(noFill=True, ln=LineProperties(noFill=True))
    areas.series = [floor, _filled(_series(band.name, band.width, frame, categories), band.colour)]
    areas += lines
    chart = _framed(areas, frame, True, categories)
    chart.legend.legendEntry = [LegendEntry(idx=0, delete=True)]
    return chart


def column_chart(frame: Frame, categories: str, plots: Sequence[Plot], overlaid: bool = False) -> Any:
    """Columns side by side, or `overlaid` so that a later series recolours some of an earlier one."""
    chart = BarChart(gapWidth=60, overlap=100 if overlaid else None)
    chart.series = [_filled(_series(p.name, p.values, frame, categories), p.colour) for p in plots]
    for series in chart.series:
        series.invertIfNegative = False
    return _framed(chart, frame, len(plots) > 1, categories)


def scatter_chart(frame: Frame, plots: Sequence[Plot]) -> Any:
    """Lines over a numeric axis, which follows the data however long they are."""
    chart = ScatterChart(scatterStyle="lineMarker")
    chart.series = [
        _stroked(
            XYSeries(
                tx=SeriesLabel(v=storable(plot.name)),
                xVal=AxDataSource(numRef=NumRef(f=plot.x)),
                yVal=NumDataSource(numRef=NumRef(f=plot.values)),
            ),
            plot,
        )
        for plot in plots
    ]
    return _framed(chart, frame, len(plots) > 1)


def place(sheet: Worksheet, chart: Any, cells: str) -> None:
    """Lay the chart exactly over the cells, whatever their size on the reader's screen."""
    left, top, right, bottom = CellRange(cells).bounds
    chart.anchor = TwoCellAnchor(
        _from=AnchorMarker(col=left - 1, row=top - 1), to=AnchorMarker(col=right, row=bottom)
    )
    sheet.add_chart(chart)


def _series(name: str, values: str, frame: Frame, categories: str) -> Series:
    labels = (
        AxDataSource(strRef=StrRef(f=categories))
        if frame.text_categories
        else AxDataSource(numRef=NumRef(f=categories))
    )
    return Series(tx=SeriesLabel(v=storable(name)), cat=labels, val=NumDataSource(numRef=NumRef(f=values)))


def _line(colour: str, points: float = 0.75) -> LineProperties:
    return LineProperties(solidFill=colour, w=round(points * EMU_PER_POINT), prstDash="solid")


def _stroked(series: Any, plot: Plot) -> Any:
    line = _line(plot.colour, 2 if plot.stroke in ("solid", "dashed") else 1.25)
    if plot.stroke == "dashed":
        line.prstDash = "sysDash"
    series.spPr = GraphicalProperties(ln=LineProperties(noFill=True) if plot.stroke == "dots" else line)
    series.marker = Marker("none")
    if plot.stroke in ("dots", "dotted line"):
        dot = GraphicalProperties(solidFill=plot.colour, ln=_line(plot.colour))
        series.marker = Marker("circle", size=5 if plot.stroke == "dots" else 4, spPr=dot)
    series.smooth = False
    return series


def _filled(series: Series, colour: str) -> Series:
    series.spPr = GraphicalProperties(solidFill=colour, ln=LineProperties(noFill=True))
    return series


def _letters(points: int, colour: str = style.GREY, bold: bool = False) -> CharacterProperties:
    return CharacterProperties(sz=points * 100, b=bold, solidFill=colour, latin=Font(typeface=style.FONT))


def _labels(angle: int | None = None) -> RichText:
    letters = _letters(9)
    paragraph = Paragraph(pPr=ParagraphProperties(defRPr=letters), endParaRPr=letters)
    paragraph.r = []
    return RichText(bodyPr=RichTextProperties(rot=angle), p=[paragraph])


def _title(text: str, letters: CharacterProperties, angle: int | None = None) -> Title:
    run = RegularTextRun(rPr=letters, t=storable(text[:255]))
    paragraph = Paragraph(pPr=ParagraphProperties(defRPr=letters), r=[run])
    return Title(tx=Text(rich=RichText(bodyPr=RichTextProperties(rot=angle), p=[paragraph])), overlay=False)


def _framed(chart: Any, frame: Frame, legend: bool, categories: str = "") -> Any:
    chart.title = _title(frame.title, _letters(12, style.NAVY, bold=True))
    chart.roundedCorners = False
    chart.display_blanks = "gap"
    chart.visible_cells_only = False
    chart.graphical_properties = GraphicalProperties(solidFill=style.WHITE, ln=_line(style.RULE))
    chart.legend = Legend(legendPos="b", overlay=False, txPr=_labels()) if legend else None
    for part in chart._charts:
        part.varyColors = False

    if scale := frame.time_scale:
        units = {"baseTimeUnit": scale.unit, "majorTimeUnit": scale.unit, "majorUnit": scale.step}
        dates = DateAxis(axId=chart.x_axis.axId, crossAx=chart.y_axis.axId, **units)  # type: ignore[arg-type]
        for part in chart._charts:
            part.x_axis = dates

    x, y = chart.x_axis, chart.y_axis
    step = _label_step(categories) if categories and not scale else 1
    for axis, number_format in ((x, frame.x_format), (y, frame.y_format)):
        axis.delete = False
        axis.numFmt = NumFmt(number_format, sourceLinked=False)
        axis.tickLblPos = "low"
        axis.minorTickMark = axis.majorTickMark = "none"
    # LibreOffice ignores the step, and splits crowded labels letter by letter if they are held level.
    crowded = ALMOST_LEVEL if frame.thinned else None
    x.txPr, y.txPr = _labels(crowded if step > 1 else 0), _labels(0)
    x.axPos = "b"
    x.title = _title(frame.x_title, _letters(10))
    x.majorGridlines = None
    x.spPr = GraphicalProperties(ln=_line(style.GREY))
    y.title = _title(frame.y_title, _letters(10), UPRIGHT)
    y.majorGridlines = ChartLines(GraphicalProperties(ln=_line(style.RULE)))
    y.spPr = GraphicalProperties(ln=LineProperties(noFill=True))
    y.scaling.min = frame.y_min
    if categories:
        if not scale:
            x.tickLblSkip = x.tickMarkSkip = step
        x.auto = False  # Dates stay evenly spaced categories, so weekends and month lengths leave no holes.
        y.crossBetween = "between"
    return chart


def _label_step(categories: str) -> int:
    """Label every so many periods, preferring steps that divide a year of months or quarters."""
    size = CellRange(categories.rpartition("!")[2]).size
    count = size["rows"] * size["columns"]
    if count <= 13:
        return 1
    least = -(-count // MAX_LABELS)
    return next((step for step in (2, 3, 4, 6) if step >= least), -(-least // 12) * 12)
