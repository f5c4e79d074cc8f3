"""The summary of many series: a row for each, with those that need attention first."""

from collections.abc import Mapping, Sequence
from string import ascii_uppercase

from openpyxl.styles import Alignment
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets, style
from xles.books.report.columns import make_room_for_filters
from xles.books.report.figures import Figures
from xles.books.style import Look
from xles.core.notes import Note, Wording
from xles.study import sentences
from xles.study.findings import Findings
from xles.study.period_names import Value
from xles.study.plan import Plan
from xles.study.series import Study

HEADING_ROW = 7
_MOST_LINKS = 65_530  # Excel's limit for one sheet
_WARNINGS_WIDTH = 46
_TOTAL_BEFORE, _TOTAL = "Total, last", "Total, next"
_AVERAGE_BEFORE, _AVERAGE = "Average, last", "Average, next"


def write_overview(
    sheet: Worksheet,
    found: Findings,
    shown: Mapping[str, Figures],
    links: Mapping[str, tuple[str, str]],
    wording: Wording,
) -> None:
    """`shown` and `links`, a sheet and a cell, are by the name of the series."""
    plan, failures, entries = found.plan, found.failures, found.entries
    kinds = {entry.study.name in plan.totalled for entry in entries}
    amounts = [_TOTAL_BEFORE, _TOTAL] if all(kinds) else [_AVERAGE_BEFORE, _AVERAGE, *[_TOTAL] * any(kinds)]
    last = _put_head(sheet, found, amounts, wording)
    row, blanks = HEADING_ROW, [(None, "General")] * (len(amounts) + 3)
    for row, failure in enumerate(failures, HEADING_ROW + 1):
        _put_row(sheet, row, failure.name, "No forecast", blanks, wording(failure.reason))
    for row, entry in enumerate(entries, HEADING_ROW + len(failures) + 1):
        study = entry.study
        numbers = _numbers(study, plan, shown[study.name], amounts)
        _put_row(sheet, row, study.name, sentences.short_method(study, plan), numbers, entry.warnings)
        if row - HEADING_ROW <= _MOST_LINKS:
            sheets.put_link(sheet, f"A{row}", study.name, *links[study.name])
            sheet[f"A{row}"].border = style.underline()
            sheet[f"A{row}"].alignment = Alignment("left", "center", wrap_text=True)
    sheet.auto_filter.ref = f"A{HEADING_ROW}:{last}{row}"


def _put_head(sheet: Worksheet, found: Findings, amounts: Sequence[str], wording: Wording) -> str:
    """Returns the letter of the last column."""
    plan, failures, entries = found.plan, found.failures, found.entries
    studies = [entry.study for entry in entries]
    longest = max(map(len, [failure.name for failure in failures] + [study.name for study in studies]))
    method = max(11, *(len(sentences.short_method(study, plan)) for study in studies))
    width = max(19, *(study.numbers.width(study.largest * study.horizon) for study in studies))
    stretch, count = studies[0].periods.stretch(plan.horizon), len(failures) + len(entries)
    gap = max(12, *(study.numbers.width(study.largest) * (not study.takes_percentages) for study in studies))
    widths = {
        "Series": min(max(longest + 2, 16), 44),
        "Method": method + 2,
        **{f"{amount} {stretch}": width for amount in amounts},
        "Change": gap,
        "Held-out miss": gap + 2,
        "Simple rule's miss": gap + 5,
        "Warnings": _WARNINGS_WIDTH,
    }
    for letter, size in zip(ascii_uppercase, widths.values(), strict=False):
        sheet.column_dimensions[letter].width = size
    last = ascii_uppercase[len(widths) - 1]

    sheets.put_title(sheet, f"Forecast: {count:,} series", f"The next {stretch} of each series")
    sheets.put_paragraph(sheet, f"A4:{last}4", found.verdict)
    sheets.put_paragraph(sheet, f"A5:{last}5", wording(_guide(plan, len(entries))), Look.NOTE)
    for row in 3, HEADING_ROW - 1:
        sheet.row_dimensions[row].height = 8
    sheets.put_headings(sheet, HEADING_ROW, list(widths), left=(0, 1))
    sheet[f"{last}{HEADING_ROW}"].alignment = Alignment("left", "center", indent=1)
    make_room_for_filters(sheet, HEADING_ROW)
    sheet.row_dimensions[HEADING_ROW].height = 35
    sheets.freeze_headings(sheet, HEADING_ROW, columns=1)
    return last


def _guide(plan: Plan, count: int) -> Note:
    guide = (
        "Held-out miss: the latest periods were hidden and forecast, and this is the average miss. The "
        "simple rule repeats the last season, or the last value where there is no season. "
    )
    if plan.details >= count:
        return Note(guide + "Click a name for its chart and evidence.")
    first = f"The first {plan.details:,} link to their" if plan.details > 1 else "The first links to its"
    links = f"{first} own chart and evidence, and the rest" if plan.details else "The names link"
    return Note(guide.strip(), links + " to their forecasts; {details} sets how many get sheets.")


def _numbers(study: Study, plan: Plan, shown: Figures, amounts: Sequence[str]) -> list[tuple[Value, str]]:
    cell, trial = study.numbers.cell, study.trial
    latest = study.values[-study.horizon :]
    figures: dict[str, Value] = {
        # A total over fewer periods would not compare with the forecast's.
        _TOTAL_BEFORE: float(latest.sum()) if len(latest) == study.horizon else None,
        _TOTAL: shown.total if study.name in plan.totalled else None,
        _AVERAGE_BEFORE: study.change.before,
        _AVERAGE: shown.average,
    }
    misses = map(study.miss_cell, (trial.miss, trial.rule_miss)) if trial else [(None, cell)] * 2
    formats = dict.fromkeys((_TOTAL_BEFORE, _TOTAL), study.total_format)
    return [*((figures[amount], formats.get(amount, cell)) for amount in amounts), shown.change, *misses]


def _put_row(
    sheet: Worksheet, row: int, name: str, method: str, numbers: Sequence[tuple[Value, str]], warnings: str
) -> None:
    sheets.put(sheet, f"A{row}", name, Look.ENTRY)
    sheets.put(sheet, f"B{row}", method, Look.ENTRY)
    for letter, (value, number_format) in zip(ascii_uppercase[2:], numbers, strict=False):
        sheets.put(
            sheet, f"{letter}{row}", value, Look.RESULT if letter == "D" else Look.NUMBER, number_format
        )
    sheets.put(sheet, f"{ascii_uppercase[2 + len(numbers)]}{row}", warnings, Look.ENTRY_WARNING)
    lines = max(
        sheets.lines_needed(warnings, _WARNINGS_WIDTH - 2),
        sheets.lines_needed(name, sheets.width_of(sheet, "A1")),
    )
    if lines > 1:  # LibreOffice would leave the row at one line.
        sheet.row_dimensions[row].height = min(lines * sheets.LINE_HEIGHT, sheets.MAX_ROW_HEIGHT)
