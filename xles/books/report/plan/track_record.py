"""The Track record sheet: earlier forecasts and the planner's numbers beside what happened."""

import math
from collections.abc import Mapping, Sequence

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import charts, sheets, style
from xles.books.charts import Frame, Plot
from xles.books.report import axes
from xles.books.report.columns import ChartData, Column
from xles.books.report.plan import lists
from xles.books.report.plan.lists import Cell
from xles.books.style import Look
from xles.study.number_formats import PERCENT, SIGNED_PERCENT, Numbers, numbers_for
from xles.study.previous import scores, telling
from xles.study.previous.record import Outcome
from xles.study.previous.scores import Score
from xles.study.previous.update import Update

MOST_ROWS = 50_000
_SCORES = (
    "Series",
    "Unit",
    "Periods scored",
    "Average miss",
    "Miss %",
    "Bias",
    "Bias %",
    "Within bounds",
    "Meant to hold",
    "Your numbers",
    "Your miss",
    "Forecast's miss there",
    "Better",
)
_OUTCOMES = (
    "Series",
    "Period",
    "Periods ahead",
    "Forecast",
    "Lower",
    "Upper",
    "Yours",
    "Actual",
    "Forecast − actual",
    "Within bounds",
    "Meant to hold",
    "Unit",
    "Reason",
)
_TERMS = (
    "Miss is the size of forecast − actual, and bias its average with the sign: above 0, the forecast ran "
    "high. Percentages are of the average actual. A total is added up before it is scored, so its misses "
    "partly cancel. It has those of today's parts that were scored in the period."
)
_CHART_ROWS, _CHARTED = 15, 36
_UNKNOWN = Numbers(2)


def write_track_record(sheet: Worksheet, update: Update, data: ChartData) -> None:
    outcomes, each, lead = update.history, update.scores, update.lead
    formats = {
        name: numbers_for(series)
        for name in {o.series for o in outcomes}
        if (series := update.series.get(name))
    }
    width = max(
        13, lead.numbers.width(lead.largest), *(s.numbers.width(s.largest) for s in update.findings.studies)
    )
    units = update.units
    unit_width = min(max(map(len, units.values())) + 4, 28)
    second, last_but_one = max(14, lead.periods.width, unit_width), max(width, unit_width)
    lists.set_widths(sheet, [lead.name, *formats], [second, *[width] * 9, last_but_one, 34])
    sheets.put_title(sheet, "Track record", "What the earlier reports said, beside what happened")
    said = [(label, text, Look.TEXT) for label, text in telling.track_record(update)]
    row = lists.put_sentences(sheet, said + [("", _TERMS, Look.NOTE)] * bool(each), len(_SCORES))
    if each:
        whole = scores.added_up(outcomes, lead.name, update.lead_parts)
        if len(whole) > 1:
            area = f"A{row}:{get_column_letter(len(_SCORES) - 1)}{row + _CHART_ROWS - 1}"
            charts.place(sheet, _chart(update, whole[-_CHARTED:], data), area)
            row += _CHART_ROWS + 1
        rows = _score_rows(update, formats)
        order = "By unit and series" if len({units[name] for name in each}) > 1 else "By series"
        sheets.put_section(sheet, f"A{row}:M{row}", f"{order}, largest miss first" if rows[1:] else "In all")
        row = lists.put_list(sheet, row + 1, _SCORES, rows)
    if outcomes:
        listed = _latest_first(outcomes)
        part = f": {len(listed):,} of {len(outcomes):,}, with your numbers before all others"
        sheets.put_section(
            sheet, f"A{row}:M{row}", "By period, latest first" + part * (len(listed) < len(outcomes))
        )
        rows = [_outcome_row(one, units[one.series], formats.get(one.series, _UNKNOWN)) for one in listed]
        lists.put_list(sheet, row + 1, _OUTCOMES, rows, filtered=True)
    sheet.freeze_panes = "B1"


def _latest_first(outcomes: Sequence[Outcome]) -> list[Outcome]:
    order = {period: place for place, period in enumerate(dict.fromkeys(o.period for o in outcomes))}
    kept = sorted(outcomes, key=lambda outcome: (math.isnan(outcome.override), -order[outcome.period]))[
        :MOST_ROWS
    ]
    return sorted(kept, key=lambda outcome: (-order[outcome.period], outcome.series))


def _score_rows(update: Update, formats: Mapping[str, Numbers]) -> list[list[Cell]]:
    """Misses are ranked only within one unit. The lead's unit comes first, and each has its total on top."""
    units = update.units
    by_unit: dict[str, list[list[Cell]]] = {units[next(iter(update.lead_parts))]: []}
    for total in (total for total in update.findings.totals if not total.by):
        study, unit = total.study, units[total.parts[0]]
        if whole := scores.added_up(update.history, study.name, set(total.parts)):
            row = _score_row(study.name, unit, scores.score(whole), study.numbers, Look.ENTRY_TOTAL)
            by_unit.setdefault(unit, []).append(row)
    for name, score in sorted(update.scores.items(), key=lambda pair: -pair[1].miss):
        row = _score_row(name, units[name], score, formats.get(name, _UNKNOWN))
        by_unit.setdefault(units[name], []).append(row)
    return [row for rows in by_unit.values() for row in rows]


def _score_row(name: str, unit: str, score: Score, numbers: Numbers, look: Look = Look.ENTRY) -> list[Cell]:
    scale = math.nan if numbers.percent else score.scale
    better = "Yours" if score.override_miss < score.replaced_miss else "The forecast"
    verdict = "Neither" if score.override_miss == score.replaced_miss else better
    figures = [
        (score.count, style.WHOLE),
        (score.miss, numbers.gap),
        (score.miss / scale, PERCENT),
        (score.bias, numbers.signed),
        (score.bias / scale, SIGNED_PERCENT),
        (score.held / score.bounded if score.bounded else None, "0%"),
        (score.confidence, _confidence_format(score.confidence)),
        (score.overridden or None, style.WHOLE),
        (score.override_miss, numbers.gap),
        (score.replaced_miss, numbers.gap),
    ]
    return [
        (name, look, None),
        _unit_cell(name, unit),
        *((value, Look.NUMBER, code) for value, code in figures),
        (verdict if score.overridden else None, Look.ENTRY_INDENTED, None),
    ]


def _unit_cell(name: str, unit: str) -> Cell:
    """A line of accounts is its own measure, and its name is not repeated."""
    return None if unit == name else unit, Look.ENTRY_INDENTED, None


def _confidence_format(confidence: float) -> str:
    return PERCENT if round(100 * confidence, 6) % 1 > 0 else "0%"


def _outcome_row(outcome: Outcome, unit: str, numbers: Numbers) -> list[Cell]:
    cell, held = numbers.cell, scores.has_held(outcome)
    return [
        (outcome.series, Look.ENTRY, None),
        (outcome.period, Look.ENTRY_INDENTED, None),
        (outcome.ahead, Look.NUMBER, style.WHOLE),
        (outcome.forecast, Look.NUMBER, cell),
        (outcome.lower, Look.MUTED, cell),
        (outcome.upper, Look.MUTED, cell),
        (outcome.override, Look.NUMBER, cell),
        (outcome.actual, Look.RESULT, cell),
        (outcome.forecast - outcome.actual, Look.NUMBER, numbers.signed),
        (None if held is None else "Yes" if held else "No", Look.NUMBER, None),
        (None if held is None else outcome.confidence, Look.MUTED, _confidence_format(outcome.confidence)),
        _unit_cell(outcome.series, unit),
        (outcome.reason, Look.ENTRY_INDENTED, None),
    ]


def _chart(update: Update, outcomes: Sequence[Outcome], data: ChartData) -> object:
    lead = update.lead
    lines = {
        "Actual": ([o.actual for o in outcomes], style.NAVY),
        "Forecast": ([o.forecast for o in outcomes], style.ORANGE),
    }
    if not all(math.isnan(o.override) for o in outcomes):
        lines["Plan"] = [o.forecast if math.isnan(o.override) else o.override for o in outcomes], style.GREEN
    drawn = [0.0, *(value for values, _ in lines.values() for value in values)]
    title = f"{lead.title}: what was said, and what happened"
    frame = Frame(title, lead.periods.heading, "Value", y_format=lead.numbers.axis(min(drawn), max(drawn)))
    frame, periods = axes.labelled(frame, [outcome.period for outcome in outcomes])
    labels, *sources = data.add(
        "Track record", [periods, *(Column(name, line[0]) for name, line in lines.items())]
    )
    plots = [
        Plot(name, source, lines[name][1], "dotted line") for name, source in zip(lines, sources, strict=True)
    ]
    return charts.line_chart(frame, labels, plots)
