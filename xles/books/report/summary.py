"""The summary of one series: headline figures, the chart, the forecast table and a few sentences."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from xles.books import charts, sheets, style
from xles.books.charts import Band, Plot
from xles.books.report import axes, figures
from xles.books.report.columns import ChartData, Column
from xles.books.report.figures import NO_CHANGE, Figures
from xles.books.report.page import FIRST_ROW, Page, edited_warning
from xles.books.style import Look
from xles.books.text import Formula, quoted
from xles.core.notes import Note, Wording
from xles.core.phrases import counted
from xles.study import effects, patterns, sentences
from xles.study.alerts import GRAVE, Alert
from xles.study.period_names import Value
from xles.study.plan import Plan
from xles.study.series import Study

MOST_ROWS = 24
"""The forecasts that fit beside the chart on one page."""
_CHART_ROWS = 15
_BAND = "F7D2AE"


def write_summary(
    page: Page,
    study: Study,
    plan: Plan,
    shown: Figures,
    alerts: Sequence[Alert],
    data: ChartData,
    doubts: Sequence[str] = (),
    wording: Wording = Note.worded,
    tie_out: str = "",
) -> None:
    """`doubts` are about the reading of the source, and come before all else."""
    periods, end = study.periods, len(study.values)
    span = " to ".join(dict.fromkeys((periods.label(end), periods.label(end + study.horizon - 1))))
    history = f"{counted(end, periods.noun)} of history"
    sheets.put_title(page.sheet, f"Forecast: {study.title}", f"{span}, from {history}")
    if first := [*doubts, *(alert.sentence for alert in alerts if alert.weight >= GRAVE and alert.sentence)]:
        for place, text in enumerate(first):
            page.line("" if place else "Check first", text, Look.ENTRY_WARNING)
        page.left.row += 1
    _put_tiles(page, study, shown)
    page.left.row += 1
    page.chart(forecast_chart(study, plan, shown, data), _CHART_ROWS)
    if shown.edits:
        edited_warning(page, shown.edits)
    else:
        page.left.row += 1
    if tie_out:
        page.line("Data", tie_out)
    _put_sentences(page, study, plan, shown)
    remarks = [alert.sentence for alert in alerts if alert.weight < GRAVE and alert.sentence]
    if study.holiday_advice:
        remarks = [*remarks, wording(study.holiday_advice)]
    if remarks:
        page.line("Take note", " ".join(remarks), Look.ENTRY_WARNING)
    _put_table(page, study, plan, shown)


def _put_tiles(page: Page, study: Study, shown: Figures) -> None:
    numbers, periods = study.numbers, study.periods
    stretch = periods.stretch(study.horizon)
    tiles: list[tuple[str, Value, str, str]] = [
        (f"Next {periods.noun}", shown.forecast[0], numbers.cell, periods.label(len(study.values))),
        (f"Next {stretch}", shown.average, numbers.cell, f"average per {periods.noun}"),
        ("Change", *shown.change, f"on the last {stretch}"),
        ("Average miss", *_miss(study)),
    ]
    if study.horizon == 1:
        latest = float(study.values[-1]), numbers.cell, periods.label(len(study.values) - 1)
        tiles[:2] = (f"Last {periods.noun}", *latest), tiles[0]
    top = page.left.row
    page.left.take(4)
    for (label, value, number_format, remark), left, right in zip(tiles, "ACEG", "BDFH", strict=True):
        sheets.put_paragraph(page.sheet, f"{left}{top}:{right}{top}", label, Look.TILE_LABEL)
        sheets.put(page.sheet, f"{left}{top + 1}", value, Look.TILE, number_format)
        page.sheet.merge_cells(f"{left}{top + 1}:{right}{top + 2}")
        sheets.put_paragraph(page.sheet, f"{left}{top + 3}:{right}{top + 3}", remark, Look.TILE_LABEL)


def _miss(study: Study) -> tuple[Value, str, str]:
    if study.trial is None:
        return NO_CHANGE, "General", "too short to test"
    remark = f"tested on {counted(len(study.trial.actual), study.periods.noun)}"
    return *study.miss_cell(study.trial.miss), remark


def forecast_chart(study: Study, plan: Plan, shown: Figures, data: ChartData) -> Any:
    end, result = len(study.values), study.result
    start = max(0, end - max(36, 4 * study.horizon, min(2 * study.season, 1000)))
    past, h = study.values[start:].tolist(), study.horizon
    # The forecast and its band set out from the last actual, so that the lines join.
    lead_in = [None] * (len(past) - 1)
    floor = np.where(np.isnan(past), patterns.average(study.values[start:]), past).tolist()
    drawn = study.values[start:], result.forecast, result.lower, result.upper
    title = f"The last {study.periods.stretch(len(past))} and the next {h:,}"
    frame, periods = axes.over_time(study, title, start, end + h, drawn)
    columns = [
        periods,
        Column("Actual", past + [None] * h),
        Column("Forecast", [*lead_in, past[-1], *shown.forecast]),
        Column("Lower", [*floor, *shown.lower]),
        Column("Width", [*[0] * len(past), *shown.width]),
    ]
    labels, actual, forecast, lower, width = data.add(f"Forecast: {study.title}", columns)
    sparse = len(past) <= 24 or np.isnan(past).mean() > 0.1
    plots = [
        Plot("Actual", actual, style.NAVY, "dotted line" if sparse else "solid"),
        Plot("Forecast", forecast, style.ORANGE),
    ]
    band = (
        Band(f"{sentences.confidence(plan)} interval", lower, width, _BAND)
        if figures.has_interval(study)
        else None
    )
    return charts.line_chart(frame, labels, plots, band)


def _put_sentences(page: Page, study: Study, plan: Plan, shown: Figures) -> None:
    trend = sentences.trend(study)
    outlook, sample = _outlook(study, shown)
    if isinstance(outlook, Formula):
        page.line("Trend", Formula(f"{quoted(trend + ' ')}&{outlook}"), sized_as=f"{trend} {sample}")
    else:
        page.line("Trend", f"{trend} {outlook}".strip())
    page.line("Season", sentences.season(study, plan))
    if told := effects.in_brief(study):
        page.line("Effects", told)
    page.line("Reliability", sentences.trust(study))
    page.line("Method", sentences.method(study, plan))


def _outlook(study: Study, shown: Figures) -> tuple[str, str]:
    """Where the forecast heads, as a sentence that stays true when the weights change; and a sample of it."""
    if shown.rise == NO_CHANGE:
        return "", ""
    stretch, change = study.periods.stretch(study.horizon), study.change
    up, down, level = (
        f"The next {stretch} should be {word} the last{f' {study.horizon:,}' * (study.horizon > 1)}."
        for word in ("higher than", "lower than", "about level with")
    )
    slack = 0.005 * max(abs(change.before), patterns.average(np.abs(study.values[-study.horizon :])))
    if isinstance(shown.rise, Formula):
        otherwise = f"IF({shown.rise}<-{slack:.6G},{quoted(down)},{quoted(level)})"
        return Formula(f"IF({shown.rise}>{slack:.6G},{quoted(up)},{otherwise})"), level
    rise = change.after - change.before
    return up if rise > slack else down if rise < -slack else level, level


def _put_table(page: Page, study: Study, plan: Plan, shown: Figures) -> None:
    end, rows, cell = len(study.values), min(study.horizon, MOST_ROWS), study.numbers.cell
    adds_up = study.series.adds_up
    columns = [
        Column(study.periods.heading, study.periods.labels(end, end + rows), look=Look.LABEL),
        Column("Forecast", shown.forecast[:rows], cell, Look.RESULT),
        Column("Lower", shown.lower[:rows], cell),
        Column("Upper", shown.upper[:rows], cell),
    ]
    page.table(FIRST_ROW, columns)
    if study.horizon > 1:
        label, sums = (
            ("Total", [shown.total, *shown.total_bounds]) if adds_up else ("Average", [shown.average])
        )
        page.table_row([label + f" of {study.horizon:,}" * (rows < study.horizon), *sums], Look.RESULT, cell)
    remarks = [sentences.interval(study, plan)]
    if remarks[0] and adds_up and study.horizon > 1:
        remarks.append("The total has bounds of its own, since misses partly cancel.")
    if rows < study.horizon:
        remarks.insert(
            0, f"These are the first {rows} of {study.horizon:,}. The Forecasts sheet has them all."
        )
    if text := " ".join(remarks).strip():
        page.table_note(text)
