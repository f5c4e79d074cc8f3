"""The evidence for one series: the backtest, the seasonal pattern, and the errors over time."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xles.books import charts, sheets, style
from xles.books.charts import Frame, Plot
from xles.books.report import axes
from xles.books.report.columns import ChartData, Column
from xles.books.report.page import Page
from xles.books.style import Look
from xles.core.phrases import counted
from xles.study import effects, holdout, patterns, sentences
from xles.study.cycles import Cycle
from xles.study.number_formats import MISS, SIGNED_PERCENT
from xles.study.plan import METHODS, Plan
from xles.study.rivals import Rival
from xles.study.series import Study

_CHART_ROWS = 13
_MOST_ROWS = 24
_MOST_UNUSUAL = 10
_MOST_ERRORS = 240


def write_evidence(page: Page, study: Study, plan: Plan, rivals: Sequence[Rival], data: ChartData) -> None:
    page.section("How well it forecasts periods it has not seen", new_page=True)
    page.text(sentences.trust(study))
    if study.trial:
        _put_trial(page, study, data)
        _put_ranking(page, study, plan, rivals)
    is_tested = bool(study.trial)
    study = study.modelled
    if study.season > 1 or study.cycles:
        title = "The seasonal patterns" if len(study.cycles) > 1 else "The seasonal pattern"
        page.section(title, new_page=is_tested)
        _put_patterns(page, study, plan, data)
    if study.result.effects:
        page.section("Drivers and holidays", new_page=len(study.cycles) % 2 == 0)
        _put_effects(page, study)
    has_room = 1 < study.season <= 12 or study.season > _MOST_ROWS  # The pattern's table is short or absent.
    has_room = has_room and len(study.cycles) < 2 and not study.result.effects
    page.section("Errors over time", new_page=not has_room)
    _put_errors(page, study, data)


def _put_trial(page: Page, study: Study, data: ChartData) -> None:
    trial = study.trial
    end = len(study.values)
    assert trial
    h = len(trial.actual)
    start = max(0, end - max(2 * h, 8))
    lead_in = [None] * (end - h - start)
    title = f"The forecast made after {study.periods.label(end - h - 1)}, and what happened"
    frame, periods = axes.over_time(
        study, title, start, end, (study.values[start:], trial.forecast, trial.by_rule)
    )
    columns = [
        periods,
        Column("Actual", study.values[start:].tolist()),
        Column("This method", [*lead_in, *trial.forecast.tolist()]),
        Column("Simple rule", [*lead_in, *trial.by_rule.tolist()]),
    ]
    labels, actual, ours, rule = data.add(f"Test: {study.title}", columns)
    plots = [
        Plot("Actual", actual, style.NAVY),
        Plot("This method", ours, style.ORANGE, "solid" if h > 1 else "dots"),
        Plot(sentences.rule_name(study).capitalize(), rule, style.GREY, "dashed" if h > 1 else "dots"),
    ]
    top = page.left.row
    rows = min(h, _MOST_ROWS)
    cell = study.numbers.cell
    page.chart(charts.line_chart(frame, labels, plots), _CHART_ROWS)
    table = [
        Column(study.periods.heading, study.periods.labels(end - h, end - h + rows), look=Look.LABEL),
        Column("Actual", trial.actual[:rows].tolist(), cell),
        Column("This method", trial.forecast[:rows].tolist(), cell, Look.RESULT),
        Column("Simple rule", trial.by_rule[:rows].tolist(), cell),
    ]
    page.table(top, table)
    page.table_row(["Average miss", None, trial.miss, trial.rule_miss], Look.NUMBER, cell)
    if rows < h:
        page.table_note(
            f"These are the first {rows} of the {h:,} periods tested. The averages cover them all."
        )


def _put_ranking(page: Page, study: Study, plan: Plan, rivals: Sequence[Rival]) -> None:
    """Each method's name runs across the first columns."""
    page.left.row += 1
    top = page.left.row
    cell = study.numbers.cell
    sheets.put_headings(page.sheet, top, ("", "", "", "", "Average miss", "As a share", "RMSE", "Bias"))
    sheets.put_paragraph(
        page.sheet, f"A{top}:D{top}", "All methods in this test, best first", Look.HEADING_LEFT
    )
    scored = [(rival.method, rival.accuracy) for rival in rivals if rival.accuracy]
    for row, (method, accuracy) in enumerate(scored, top + 1):
        look = Look.RESULT if method == holdout.OURS else Look.NUMBER
        share = study.share(accuracy.mae)
        sheets.put_paragraph(page.sheet, f"A{row}:D{row}", _method_name(study, plan, method), Look.LABEL)
        sheets.put(page.sheet, f"E{row}", accuracy.mae, look, cell)
        sheets.put(page.sheet, f"F{row}", share if np.isfinite(share) else "n/a", look, MISS)
        sheets.put(page.sheet, f"G{row}", accuracy.rmse, look, cell)
        sheets.put(page.sheet, f"H{row}", -accuracy.me, look, study.numbers.signed)
    page.left.row += len(scored) + 1
    note = "RMSE weighs large misses more. A bias above 0 means that the forecasts ran high."
    if absent := [_method_name(study, plan, rival.method) for rival in rivals if not rival.accuracy]:
        note += f" Too little history was left for: {'; '.join(absent)}."
    page.text(note, Look.NOTE)


def _method_name(study: Study, plan: Plan, name: str) -> str:
    if name == holdout.OURS:
        return f"This method ({METHODS[plan.method]})"
    if name in (holdout.NAIVE, holdout.SEASONAL_NAIVE):
        return f"{sentences.repeating(study, name).capitalize()} ({name.lower()})"
    name = {"SES": METHODS["ses"], "Holt": METHODS["holt"]}.get(name, name)
    if name == METHODS["ma"]:
        return f"{name} of {max(study.season, 3):,}"
    return f"{name}, weights fitted" if name == METHODS[plan.method] else name


def _put_patterns(page: Page, study: Study, plan: Plan, data: ChartData) -> None:
    if not study.result.patterns:
        page.text(sentences.season(study, plan))
        measured = study.periods.stretch(min(len(study.values), patterns.RECENT_SEASONS * study.season))
        for cycle in study.cycles:
            _put_cycle(page, study, cycle, f"Measured on the last {measured}", data)
        return
    for number, cycle in enumerate(study.cycles):
        if number:
            page.section(f"Every {cycle.name}", new_page=number % 2 == 0)
        page.text(sentences.extremes(study, cycle))
        _put_cycle(page, study, cycle, f"Every {cycle.name}, as the forecast has it", data)


def _put_cycle(page: Page, study: Study, cycle: Cycle, title: str, data: ChartData) -> None:
    cell = SIGNED_PERCENT if cycle.relative else study.numbers.signed
    low = float(np.nanmin(cycle.effects))
    high = float(np.nanmax(cycle.effects))
    axis = ("0%" if high - low > 0.08 else "0.0%") if cycle.relative else study.numbers.axis(low, high)
    frame, places = axes.labelled(
        Frame(title, cycle.heading, "Against the average", y_format=axis), cycle.labels
    )
    column = Column("Effect", cycle.effects.tolist(), cell)
    labels, values = data.add(f"Season: {study.title}", [places, column])
    if len(cycle.labels) <= _MOST_ROWS:
        page.table(
            page.left.row, [Column(cycle.heading, list(map(_plain, cycle.labels)), look=Look.LABEL), column]
        )
    page.chart(charts.column_chart(frame, labels, [Plot("Effect", values, style.BLUE)]), _CHART_ROWS)


def _put_effects(page: Page, study: Study) -> None:
    """Each cause's name runs across the first columns."""
    page.text(
        "Each is measured with the patterns and the other causes allowed for, and thin evidence is shrunk. "
        "The events in the forecast come first. A span of days has the effect of its average period."
    )
    top = page.left.row
    sheets.put_headings(page.sheet, top, ("", "", "", "", "Effect"))
    sheets.put_paragraph(page.sheet, f"A{top}:D{top}", "Cause", Look.HEADING_LEFT)
    for row, effect in enumerate(study.result.effects, top + 1):
        cause, size = effects.cause_of(study, effect)
        is_share = effect.relative
        if is_share and study.series.style.percent and size > -1:
            size = effects.in_points(study, size)
            is_share = False
        sheets.put(page.sheet, f"A{row}", cause, Look.LABEL)
        page.sheet.merge_cells(f"A{row}:D{row}")
        sheets.put(
            page.sheet,
            f"E{row}",
            size,
            Look.NUMBER,
            SIGNED_PERCENT if is_share else study.numbers.signed,
        )
    page.left.row += len(study.result.effects) + 1


def _plain(label: str) -> str | int:
    return int(label) if label.isdecimal() else label


def _put_errors(page: Page, study: Study, data: ChartData) -> None:
    errors = study.result.errors
    periods = study.periods
    scored = np.flatnonzero(~np.isnan(errors))
    if not scored.size:
        too_short = "The history is too short for any period to have been forecast from an earlier one."
        page.text(f"See {study.follows.title}, whose forecast it follows." if study.follows else too_short)
        return
    how_many = counted(len(study.unusual), periods.noun) if study.unusual else f"No {periods.noun}"
    page.text(
        f"Each bar is an actual minus its forecast from one {periods.noun} earlier. {how_many} "
        f"{'were' if len(study.unusual) > 1 else 'was'} unusual, which means far out of line with the "
        f"{periods.noun}s around it, in a way that does not come back."
    )
    start = max(int(scored[0]), len(errors) - _MOST_ERRORS)
    marked = np.isin(np.arange(start, len(errors)), study.unusual)
    title = f"Errors of the last {periods.stretch(len(errors) - start)}"
    frame, times = axes.over_time(study, title, start, len(errors), [errors[start:]], bars=True)
    columns = [
        times,
        Column("Error", errors[start:].tolist()),
        Column("Unusual", np.where(marked, errors[start:], np.nan).tolist()),
    ]
    labels, every, unusual = data.add(f"Errors: {study.title}", columns)
    plots = [Plot("Error", every, style.BLUE)]
    if marked.any():
        plots.append(Plot("Unusual", unusual, style.RED))
    frame = replace(frame, y_title="Actual minus forecast")
    _put_unusual(page, study)
    page.chart(charts.column_chart(frame, labels, plots, overlaid=True), _CHART_ROWS)


def _put_unusual(page: Page, study: Study) -> None:
    if not study.unusual:
        return
    positions = study.unusual[-_MOST_UNUSUAL:]
    cell = study.numbers.cell
    result = study.result
    labels = [study.periods.labels(position, position + 1)[0] for position in positions]
    columns = [
        Column("Unusual", labels, look=Look.LABEL),
        Column("Actual", study.values[positions].tolist(), cell),
        Column("Expected", result.fitted[positions].tolist(), cell),
        Column(
            "Taken as", (study.values if result.cleaned is None else result.cleaned)[positions].tolist(), cell
        ),
    ]
    page.table(page.left.row, columns)
    cut = f"These are the latest {_MOST_UNUSUAL}. " if len(study.unusual) > _MOST_UNUSUAL else ""
    page.table_note(f"{cut}If one is a mistake, correct it and make the report again.")
