"""The Working sheet: one model as live formulas, with its forecast beside it."""

import math
from dataclasses import replace

import numpy as np
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import formulas, sheets, style, wording
from xles.books.panel import Block, Panel
from xles.books.report import figures, printing
from xles.books.report.columns import Column
from xles.books.report.figures import Figures
from xles.books.report.working.averages import LiveAverage, LiveCroston
from xles.books.report.working.layout import AHEAD_ROW, FIRST_ROW, HEADING_ROW, STRIP_ROW, Layout, LiveModel
from xles.books.report.working.smoothing import LiveSmoothing
from xles.books.style import Look
from xles.books.text import Formula
from xles.core.distribution import standard_errors
from xles.core.phrases import counted
from xles.study import sentences
from xles.study.number_formats import PERCENT, decimals
from xles.study.period_names import Value
from xles.study.plan import Plan
from xles.study.series import Study, to_horizon

RELATIVE = "Error ÷ fit"
_MOST_PAGES = 6
"""Of a named method's working that are printed whole."""
_ROWS_BESIDE_AUTOMATIC = 1_000


def write_working(sheet: Worksheet, study: Study, plan: Plan, rows: int) -> Figures:
    """Give about the last `rows` periods formulas. Returns the forecast as other sheets show it."""
    if study.fine:
        write_working(sheet, study.fine, plan, rows)
        return figures.as_values(study)
    if study.basis:
        write_working(sheet, to_horizon(replace(plan, horizon=study.horizon), study.basis), plan, rows)
        return figures.as_values(study)
    result = study.result.best or study.result
    kind = LiveSmoothing if result.model else LiveAverage if "window" in result.details else LiveCroston
    model = kind(result, study.numbers, rows if plan.is_live else min(rows, _ROWS_BESIDE_AUTOMATIC))
    layout = _lay_out(sheet, study, plan, model)
    if not plan.is_live:
        _put_members(layout, study)
    _put_measures(layout, study)
    layout.panel.notes("How it works", *model.equations(), *_remarks(study, model))
    _put_history(layout, study, model)
    edits, fitted = _put_settings(layout, model)
    if plan.is_live:
        shown = _put_live_forecast(layout, study, plan, model, edits, fitted)
    else:
        shown = _put_combination(layout, study, model)
    sheet.print_area = cells = f"A1:{layout.panel.columns[-1]}{sheet.max_row}"
    printing.keep_blocks_whole(layout.panel, HEADING_ROW, FIRST_ROW + layout.count - 1)
    printing.first_page_only(sheet, cells, most_pages=_MOST_PAGES if plan.is_live else 1)
    return shown


def _is_relative(model: LiveModel) -> bool:
    return bool(model.result.model and model.result.model.relative_errors)


def _treatment(study: Study, model: LiveModel) -> str:
    """How the values that the model runs on differ from the history."""
    if np.array_equal(model.result.values, study.values, equal_nan=True):
        return ""
    return (
        " without its patterns and effects"
        if study.result.patterns or study.result.effects
        else " as cleaned"
    )


def _formats(study: Study, model: LiveModel) -> dict[str, str]:
    """The history's headings after the first, each with its number format."""
    cell = study.numbers.cell
    formats = {"Actual": cell, **model.states(), "Fit": cell, "Error": cell}
    return formats | {RELATIVE: PERCENT} if _is_relative(model) else formats


def _lay_out(sheet: Worksheet, study: Study, plan: Plan, model: LiveModel) -> Layout:
    headings = [study.periods.heading, *_formats(study, model)]
    letters = {heading: get_column_letter(number) for number, heading in enumerate(headings, 1)}
    width = study.numbers.width(study.largest)
    history = study.periods.width, max(width, 16), *[width] * (len(headings) - 2)  # B holds "Damping factor".
    for number, size in enumerate([*history, 3], 1):
        sheet.column_dimensions[get_column_letter(number)].width = size
    widths = [27, *[max(width, 13)] * (3 if plan.is_live else 4)]
    panel = Panel(sheet, len(headings) + 2, widths, AHEAD_ROW + study.horizon + 1)

    if plan.is_live:
        subtitle = f"{model.result.method}. Change a yellow cell, and the forecast follows on every sheet."
    else:
        subtitle = (
            f"One model, {model.result.method}, as live formulas on the history{_treatment(study, model)}. "
            "The report's forecast stands beside it, as values."
        )
    sheets.put_title(sheet, f"Working: {study.title}", subtitle)
    shown = [headings[0], "Adjusted" if _treatment(study, model) else "Actual", *headings[2:]]
    sheets.put_headings(sheet, HEADING_ROW, shown, left=[0])
    sheets.freeze_headings(sheet, HEADING_ROW, columns=1)
    for row in STRIP_ROW - 2, STRIP_ROW + 1:
        sheet.row_dimensions[row].height = 8
    return Layout(sheet, panel, letters, len(study.values) - model.skipped, plan.asked)


def _put_history(layout: Layout, study: Study, model: LiveModel) -> None:
    labels = study.periods.labels(model.skipped, len(study.values))
    sheets.put_column(layout.sheet, "A", FIRST_ROW, labels, Look.LABEL)
    values = model.result.values[model.skipped :].tolist()
    cells: dict[str, Value] = {**model.history(layout)}
    for period, value in enumerate(values, 1):
        cells[layout.cell("Actual", period)] = value
        if _is_relative(model) and (error := layout.cell("Error", period)) in cells:
            share = f'IF(ISNUMBER({error}),{error}/{layout.cell("Fit", period)},"")'
            cells[layout.cell(RELATIVE, period)] = Formula(share)
    for heading, number_format in _formats(study, model).items():
        column = (cells.get(layout.cell(heading, period)) for period in range(1, layout.count + 1))
        sheets.put_column(
            layout.sheet, layout.letters[heading], FIRST_ROW, column, number_format=number_format
        )


def _put_settings(layout: Layout, model: LiveModel) -> tuple[str, Formula]:
    """Keep the inputs' first values. Returns the cell that counts changes, and the count still fitted."""
    block = layout.panel.block("When the report was made")
    changes = []
    refitted = []
    for setting in layout.settings:
        fitted = setting.fitted and model.result.parameters_fitted > 0
        label = setting.label + ", fitted" * fitted
        number_format = style.WHOLE if setting.label == "Window" else style.WEIGHT
        [first] = block.add(label, [setting.value], number_format)
        changes.append(f"IF(ABS({setting.address}-{first})>1E-12,1,0)")
        refitted += changes[-1:] * fitted
    [edits] = block.add("Changed since", [Formula("+".join(changes))], style.WHOLE)
    return edits, Formula("-".join([str(model.result.parameters_fitted), *refitted]))


def _put_live_forecast(
    layout: Layout, study: Study, plan: Plan, model: LiveModel, edits: str, fitted: Formula
) -> Figures:
    letters = layout.panel.columns[1:]
    cell = study.numbers.cell
    least, most = plan.limits(study.series)

    def limited(expression: str) -> Formula:
        expression = f"MAX({least!r},{expression})" if math.isfinite(least) else expression
        return Formula(f"MIN({most!r},{expression})" if math.isfinite(most) else expression)

    unlimited = [model.ahead(step) for step in range(1, study.horizon + 1)]
    ahead = list(map(limited, unlimited))
    forecasts = [
        f"{letters[0]}{AHEAD_ROW + step}" if own == ahead[step] else f"({own})"
        for step, own in enumerate(unlimited)
    ]
    lower: list[Value] = [None] * study.horizon
    upper = lower
    total_bounds = []
    if figures.has_interval(study):
        block = layout.panel.block(f"The {sentences.confidence(plan)} interval")
        sigma = _put_sigma(layout, block, study, model, fitted)
        [z] = block.add("Standard errors each way", [standard_errors(study.result.confidence)], "0.000")
        *deviations, summed = model.deviations(layout, sigma, forecasts)
        pairs = list(zip(forecasts, deviations, strict=True))
        floored = "IF({0}<0,{1},MAX(0,{1}))" if model.is_never_negative else "{1}"
        lower = [limited(floored.format(forecast, f"{forecast}-{z}*{size}")) for forecast, size in pairs]
        upper = [limited(f"{forecast}+{z}*{size}") for forecast, size in pairs]
        total, lows, highs = (f"SUM({c}{AHEAD_ROW}:{c}{AHEAD_ROW + study.horizon - 1})" for c in letters)
        [summed] = block.add("Standard error of the total", [Formula(summed)], cell)
        total_bounds += block.add("Total, lower", [Formula(f"MAX({lows},{total}-{z}*{summed})")], cell)
        total_bounds += block.add("Total, upper", [Formula(f"MIN({highs},{total}+{z}*{summed})")], cell)
    columns = [
        Column("Forecast", ahead, cell, Look.RESULT),
        Column("Lower", lower, cell),
        Column("Upper", upper, cell),
    ]
    _put_forecasts(layout, study, columns)
    return figures.as_formulas(study, layout.sheet.title, letters, AHEAD_ROW, edits, total_bounds)


def _put_sigma(layout: Layout, block: Block, study: Study, model: LiveModel, fitted: Formula) -> str:
    """The standard error of a one-step forecast, over the whole history."""
    result = model.result
    relative = _is_relative(model)
    errors = _span(layout, RELATIVE if relative else "Error")
    squares = f"SUMSQ({errors})"
    count = f"COUNT({errors})"
    if model.skipped:
        missed = (result.errors / result.fitted if relative else result.errors)[: model.unscored]
        missed = missed[~np.isnan(missed)]
        squares += "+" + block.add("Earlier squared errors", [float(missed @ missed)], "0.000E+00")[0]
        count += "+" + block.add("Earlier errors scored", [len(missed)], decimals(0))[0]
    [parameters] = block.add("Parameters fitted", [fitted], style.WHOLE)
    sigma = Formula(f"SQRT(({squares})/({count}-{parameters}))")
    number_format = PERCENT if relative else study.numbers.cell
    return block.add("Standard error, one step", [sigma], number_format)[0]


def _put_combination(layout: Layout, study: Study, model: LiveModel) -> Figures:
    shown = figures.as_values(study)
    cell = study.numbers.cell
    ahead = [model.ahead(step) for step in range(1, study.horizon + 1)]
    columns = [
        Column("This model", ahead, cell),
        Column("Forecast", shown.forecast, cell, Look.RESULT),
        Column("Lower", shown.lower, cell),
        Column("Upper", shown.upper, cell),
    ]
    _put_forecasts(layout, study, columns)
    _, live, *_, last = layout.panel.columns
    for letter, label in (live, "Live"), (last, "Automatic forecast: values, not formulas"):
        sheets.put(layout.sheet, f"{letter}{FIRST_ROW}", label, Look.SECTION_RIGHT)
    return shown


def _put_members(layout: Layout, study: Study) -> None:
    block = layout.panel.block("In the automatic forecast", ["Share"])
    for member in study.result.members:
        block.add(member.method, [member.share], PERCENT)


def _put_forecasts(layout: Layout, study: Study, columns: list[Column]) -> None:
    end = len(study.values)
    labels = Column(study.periods.heading, study.periods.labels(end, end + study.horizon), look=Look.LABEL)
    first, *_, last = layout.panel.columns
    sheets.put_section(layout.sheet, f"{first}{FIRST_ROW}:{last}{FIRST_ROW}", "The forecast")
    layout.put_ahead(layout.panel.first_column, [labels, *columns])


def _put_measures(layout: Layout, study: Study) -> None:
    measures = formulas.measures(_span(layout, "Error"))
    block = layout.panel.block("Errors in this table")
    block.add(wording.MEASURE_LABELS["Errors scored"], [measures["Errors scored"]], decimals(0))
    for name in "ME", "MAE", "RMSE":
        block.add(wording.MEASURE_LABELS[name], [measures[name]], study.numbers.cell)


def _span(layout: Layout, heading: str) -> str:
    return sheets.fixed(f"{layout.cell(heading, 1)}:{layout.cell(heading, layout.count)}")


def _remarks(study: Study, model: LiveModel) -> list[str]:
    remarks = ["Fit is the forecast made one period earlier, and Error is actual minus fit."]
    if study.result.patterns or study.result.effects:
        remarks.append(
            "This model leaves out the patterns and effects that the evidence shows. The forecast has them."
        )
    if study.alone:
        remarks.append("The forecast also draws on the file's other series, and this model does not.")
    if np.isnan(model.result.values[model.skipped :]).any():
        remarks.append("An empty value is a gap: the model moves on, and learns nothing from it.")
    if model.skipped:
        earlier = counted(model.skipped, study.periods.noun)
        remarks.append(
            f"The first {earlier} have no rows here. A changed yellow cell acts on the rows shown."
        )
    return remarks
