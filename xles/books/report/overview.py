"""The Summary of many series: the whole on the left; its parts, movers and warnings on the right."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets
from xles.books.report import summary
from xles.books.report.columns import ChartData
from xles.books.report.figures import Figures, change_format
from xles.books.report.listing import LIST
from xles.books.report.page import Page
from xles.books.style import Look
from xles.core.notes import Weight
from xles.core.phrases import listed
from xles.study import attention, story
from xles.study.findings import Findings
from xles.study.headline import Comparison, amount_numbers, past_amount
from xles.study.series import Study

_MOST_PARTS = 6
_MOST_SERIES = 12
_MOST_KEYS = 2
_MOST_MOVERS = 5
_MOST_YOUNG = 3
_GROUP = "Group"
"""For a key with no heading."""


class _Line(NamedTuple):
    name: str
    study: Study
    shown: Figures


def write_overview(
    sheet: Worksheet,
    findings: Findings,
    shown: Mapping[str, Figures],
    summed: Sequence[Figures],
    data: ChartData,
    doubts: Sequence[str],
) -> Page:
    """`shown` is by the name of the series. `summed` is for the totals; with none, the first series leads."""
    plan = findings.plan
    series = [_Line(study.title, study, shown[study.name]) for study in findings.studies]
    totals = [
        _Line(one.study.title, one.study, figures)
        for one, figures in zip(findings.totals, summed, strict=True)
    ]
    lead = (totals or series)[0]
    if totals:
        told = story.of_total(findings.totals[0], plan)
    else:
        alerts = next(entry.alerts for entry in findings.entries if entry.study is lead.study)
        told = story.of_series(lead.study, plan, alerts)
    page = Page(sheet, lead.study)
    sheets.put_title(sheet, f"Forecast: {findings.extent}", f"{lead.name}, {summary.span(lead.study)}")
    left_out = [note.text for note in findings.left_out if note.weight is Weight.WARNING]
    page.check_first([*doubts, *left_out, told.warnings])
    summary.put_lead(page, lead.study, findings, lead.shown, told, data)
    for note in findings.left_out:
        if note.weight is Weight.GUESS:
            page.line("Take note", note.text)

    comparison = lead.shown.headline.comparison
    if totals:
        _put_parts(page, findings, totals, series, comparison)
    else:
        _put_lines(page, "Series", series, _MOST_SERIES, comparison)
    _put_warnings(page, findings)
    return page


def _put_parts(
    page: Page, findings: Findings, totals: Sequence[_Line], series: Sequence[_Line], comparison: Comparison
) -> None:
    """The first grand total is broken down by its keys, or else by its series."""
    wholes = [place for place, total in enumerate(findings.totals) if not total.by]
    _put_lines(page, f"Next {_stretch(totals[0])}", [totals[place] for place in wholes], 4, comparison)
    by_key: dict[str, list[_Line]] = {}
    of_first = findings.totals[: wholes[1]] if len(wholes) > 1 else findings.totals
    for total, line in zip(of_first, totals, strict=False):
        if len(total.by) == 1:
            [key] = total.by
            by_key.setdefault(key, []).append(line._replace(name=dict(line.study.series.keys)[key]))
    names = set(findings.totals[0].parts)
    parts = [line for line in series if line.study.name in names]
    tables = list(by_key.items())[:_MOST_KEYS] or [("Series", parts)]
    prices = findings.worth.prices
    most = _MOST_SERIES if len(tables) == 1 and len(tables[0][1]) <= _MOST_SERIES else _MOST_PARTS
    for key, lines in tables:
        lines.sort(key=lambda line: -abs(line.shown.headline.amount) * prices.get(line.study.name, 1.0))
        _put_lines(page, key or _GROUP, lines, most, comparison)
    if len(parts) > (_MOST_MOVERS if by_key else _MOST_SERIES):
        _put_movers(page, parts, totals[0], prices)


def _stretch(line: _Line) -> str:
    return line.study.periods.duration(line.study.horizon)


def _put_lines(page: Page, heading: str, lines: Sequence[_Line], most: int, comparison: Comparison) -> None:
    page.table_head([heading, "Forecast", "Lower", "Upper", comparison.heading, "Change"])
    for name, study, shown in lines[:most]:
        cell = amount_numbers(study).cell
        cells = [(amount, cell) for amount in (shown.amount, *shown.bounds)]
        if shown.headline.comparison == comparison:
            cells += [(shown.headline.before, cell), (shown.change, change_format(study, shown.headline))]
        else:
            cells += [(None, cell)] * 2
        page.table_line(name, cells, study)
    if not all(line.study.series.adds_up for line in lines[:most]):
        page.table_note("Prices, rates and balances are averages over the horizon.")
    if len(lines) > most:
        page.table_note(f"And {len(lines) - most:,} more.")


def _put_movers(page: Page, parts: Sequence[_Line], whole: _Line, prices: Mapping[str, float]) -> None:
    """By value where there are prices, or else by amount. A series too new to compare is only named."""
    if np.isnan(whole.shown.headline.before):
        return
    comparison = whole.shown.headline.comparison
    moves = [(line, past_amount(line.study, comparison.lag, line.study.horizon)) for line in parts]
    young = [line for line, before in moves if np.isnan(before)]
    young.sort(key=lambda line: -abs(line.shown.headline.amount))
    moves = [(line, before) for line, before in moves if abs(line.shown.headline.amount - before) > 0]
    moves.sort(
        key=lambda move: -abs(move[0].shown.headline.amount - move[1]) * prices.get(move[0].study.name, 1.0)
    )
    if moves:
        page.table_head(["Biggest movers", "Forecast", "Lower", "Upper", comparison.heading, "Difference"])
    for (name, study, shown), before in moves[:_MOST_MOVERS]:
        numbers = amount_numbers(study)
        cells = [(amount, numbers.cell) for amount in (shown.amount, *shown.bounds, before)]
        page.table_line(name, [*cells, (shown.above(before), numbers.signed)], study)
    if young:
        amount = amount_numbers(whole.study).text(sum(line.shown.headline.amount for line in young))
        named = listed([line.name for line in young], most=_MOST_YOUNG)
        page.table_note(f"Too new to compare: {named}, forecast at {amount}.")


def _put_warnings(page: Page, findings: Findings) -> None:
    warned = attention.most_pressing(findings.entries, findings.failures)
    if warned:
        page.table_head(["Look at these first", "", "", "", "", ""])
    for name, warning in warned:
        page.table_remark(name, warning, Look.ENTRY_WARNING)
    page.table_note(f"{findings.verdict} The sheet {LIST} lists each one.")
