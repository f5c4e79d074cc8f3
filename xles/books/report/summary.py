"""The page of one series or total: its headline figures, chart, outlook, sentences and forecasts."""

import math
from collections.abc import Sequence

from xles.books import sheets
from xles.books.report import outlook_table
from xles.books.report.columns import ChartData, Column
from xles.books.report.figures import NO_CHANGE, Figures, change_format
from xles.books.report.forecast_charts import forecast_charts, is_within_day
from xles.books.report.page import Page, Tile, edited_warning
from xles.books.style import Look
from xles.core.phrases import counted
from xles.study import headline, sentences, story
from xles.study.findings import Findings
from xles.study.outlook import OutlookRow
from xles.study.plan import Plan
from xles.study.series import Study
from xles.study.story import Story
from xles.study.unusual import largest_spells

_MOST_ROWS = 31
"""The forecasts that fit beside the chart on one page."""
_MOST_HOURS = 24
_CHART_ROWS = {1: 15, 2: 11}
"""By the number of charts."""
_MOST_SPELLS = 5


def span(study: Study) -> str:
    periods = study.periods
    end = len(study.values)
    ahead = " to ".join(dict.fromkeys((periods.label(end), periods.label(end + study.horizon - 1))))
    return f"{ahead}, from {counted(end, periods.noun)} of history"


def write_summary(
    page: Page,
    study: Study,
    findings: Findings,
    shown: Figures,
    told: Story,
    data: ChartData,
    doubts: Sequence[str] = (),
) -> None:
    """A page for one series. `doubts` are about the reading of the source, and come before all else."""
    sheets.put_title(page.sheet, f"Forecast: {study.title}", span(study))
    page.check_first([*doubts, told.warnings])
    put_lead(page, study, findings, shown, told, data)
    _put_forecasts(page, study, findings.plan, shown)
    _put_unusual(page, study.modelled)


def put_lead(
    page: Page, study: Study, findings: Findings, shown: Figures, told: Story, data: ChartData
) -> None:
    """The left side."""
    plan = findings.plan
    rows = headline.covered(findings.outlooks[study])
    page.tiles(tiles_of(study, plan, shown, rows))
    drawn = forecast_charts(study, plan, shown, data)
    for chart in drawn:
        page.chart(chart, _CHART_ROWS[len(drawn)])
    if shown.edits:
        edited_warning(page, shown.edits)
    else:
        page.left.row += 1
    outlook_table.put_outlook(page, study, headline.in_brief(rows))
    for label, text in zip(story.LABELS[1:], told[1:], strict=True):
        if text:
            page.line(label, text)


def tiles_of(study: Study, plan: Plan, shown: Figures, rows: Sequence[OutlookRow]) -> list[Tile]:
    figures = shown.headline
    bounds = "" if shown.is_live else between(study, plan, figures.lower, figures.upper)
    tiles = [
        Tile(headline.amount_label(study), shown.amount, headline.amount_numbers(study).cell, bounds),
        Tile("Change", shown.change, change_format(study, figures), compared(figures)),
    ]
    row = headline.running(rows)
    if row and (row.window.stretch.first, row.window.stretch.stop) != (0, study.horizon):
        tiles.append(outlook_tile(study, plan, row, "Outlook"))
    if row and math.isfinite(row.budget):
        tiles.append(budget_tile(study, row))
    if len(tiles) < 3:
        tiles.append(_period_tile(study, shown))
    return [*tiles, miss_tile(study)][:4]


def compared(figures: headline.Headline) -> str:
    return "too little history" if math.isnan(figures.before) else f"on {figures.comparison.phrase}"


def between(study: Study, plan: Plan, lower: float, upper: float) -> str:
    if math.isnan(upper - lower):
        return ""
    text = headline.amount_numbers(study).text
    return f"{sentences.confidence(plan)}: {text(lower)} to {text(upper)}"


def miss_tile(study: Study) -> Tile:
    if study.trial is None:
        return Tile("Average miss", NO_CHANGE, "General", "not tested")
    remark = f"in a test on {counted(len(study.trial.actual), study.periods.noun)}"
    return Tile("Average miss", *study.miss_cell(study.trial.miss), remark)


def outlook_tile(study: Study, plan: Plan, row: OutlookRow, name: str) -> Tile:
    figures = row.figures
    is_over = row.window.stretch.stop <= 0
    bounds = "actual" if is_over else between(study, plan, figures.lower, figures.upper)
    label = f"{name}, {headline.window_name(row)}"
    return Tile(label, figures.outlook, headline.amount_numbers(study).cell, bounds)


def budget_tile(study: Study, row: OutlookRow) -> Tile:
    label = f"{'Better' if row.variance >= 0 else 'Worse'} than budget"
    numbers = headline.amount_numbers(study)
    is_over = row.window.stretch.stop <= 0
    remark = f"of {numbers.text(row.budget)}" if is_over else sentences.chance(study, row.chance)
    return Tile(label, abs(row.variance), numbers.gap, remark)


def _period_tile(study: Study, shown: Figures) -> Tile:
    periods = study.periods
    end = len(study.values)
    if study.horizon == 1:
        return Tile(
            f"Last {periods.noun}", float(study.values[-1]), study.numbers.cell, periods.label(end - 1)
        )
    return Tile(f"Next {periods.noun}", shown.forecast[0], study.numbers.cell, periods.label(end))


def sum_label(study: Study) -> str:
    if study.ratio:
        return "Overall"
    return "Total" if study.series.adds_up else "Average"


def rows_in_table(study: Study) -> int:
    return min(study.horizon, _MOST_HOURS if is_within_day(study) else _MOST_ROWS)


def _put_forecasts(page: Page, study: Study, plan: Plan, shown: Figures) -> None:
    end = len(study.values)
    rows = rows_in_table(study)
    cell = study.numbers.cell
    comparison = shown.headline.comparison
    columns = [
        Column(study.periods.heading, study.periods.labels(end, end + rows), look=Look.LABEL),
        Column("Forecast", shown.forecast[:rows], cell, Look.RESULT),
        Column("Lower", shown.lower[:rows], cell),
        Column("Upper", shown.upper[:rows], cell),
        Column(comparison.heading, headline.earlier_values(study, comparison.lag)[:rows].tolist(), cell),
    ]
    page.table(page.right_row, columns)
    if study.horizon > 1:
        label = sum_label(study)
        if rows < study.horizon:
            label += f" of {study.horizon:,}"
        amounts = [shown.amount, *shown.bounds, shown.headline.before]
        page.table_row([label, *amounts], Look.RESULT, headline.amount_numbers(study).cell)
    if note := table_note(study, plan, rows):
        page.table_note(note)


def table_note(study: Study, plan: Plan, rows: int) -> str:
    remarks = []
    if rows < study.horizon:
        remarks.append(f"These are the first {rows} of {study.horizon:,}. The Forecasts sheet has them all.")
    if interval := sentences.interval(study, plan):
        remarks.append(interval)
        if study.horizon > 1:
            remarks.append("The last row has bounds of its own, since misses partly cancel.")
    return " ".join(remarks)


def _put_unusual(page: Page, study: Study) -> None:
    spells, count = largest_spells(study, _MOST_SPELLS)
    if not spells:
        return
    periods = study.periods
    numbers = headline.amount_numbers(study)
    columns = [
        Column("Unusual", [periods.labels(one.first, one.first + 1)[0] for one in spells], look=Look.LABEL),
        Column(f"{periods.heading}s", [spell.length for spell in spells], "#,##0"),
        Column("Actual", [spell.actual for spell in spells], numbers.cell),
        Column("Usual", [spell.expected for spell in spells], numbers.cell),
        Column("Difference", [spell.actual - spell.expected for spell in spells], numbers.signed),
    ]
    page.table(page.right_row + 1, columns)
    if count > len(spells):
        page.table_note(f"These are the largest {len(spells)} of {count:,}.")
