"""The summary of many series: doubts about the reading, then the whole, then a row for each series."""

from collections.abc import Mapping, Sequence

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets
from xles.books.report import whole
from xles.books.report.columns import ChartData
from xles.books.report.figures import Figures
from xles.books.report.listing import Cells, Listing
from xles.books.style import Look
from xles.core.notes import Note, Wording
from xles.study import sentences
from xles.study.findings import Findings
from xles.study.period_names import Value
from xles.study.plan import Plan
from xles.study.series import Study

_WARNINGS_WIDTH = 44
_TOTAL_BEFORE, _TOTAL = "Total, last", "Total, next"
_AVERAGE_BEFORE, _AVERAGE = "Average, last", "Average, next"


def write_overview(
    sheet: Worksheet,
    found: Findings,
    shown: Mapping[str, Figures],
    links: Mapping[str, tuple[str, str]],
    wording: Wording,
    summed: Sequence[Figures],
    data: ChartData,
    doubts: Sequence[Note],
    tie_out: str,
) -> None:
    """`shown` and `links`, a sheet and a cell, are by the name of the series. `summed` is for the totals."""
    plan, first = found.plan, found.studies[0]
    kinds = {study.series.adds_up for study in found.studies}
    amounts = [_TOTAL_BEFORE, _TOTAL] if all(kinds) else [_AVERAGE_BEFORE, _AVERAGE, *[_TOTAL] * any(kinds)]
    stretch, count = first.periods.stretch(plan.horizon), len(found.failures) + len(found.studies)
    figures = [f"{amount} {stretch}" for amount in amounts] + [
        "Change",
        "Held-out miss",
        "Simple rule's miss",
    ]
    listing = Listing(sheet, _widths(found, len(amounts)), links, first)
    subtitle = whole.subtitle(found) if summed else f"The next {stretch} of each series"
    sheets.put_title(sheet, f"Forecast: {count:,} series", subtitle)
    listing.gap()
    for doubt in doubts:
        listing.paragraph(f"Check first: {wording(doubt)}", Look.WARNING)
    listing.paragraph(tie_out, Look.NOTE)
    if summed:
        listing.gap()
        whole.write_whole(listing, found, shown, summed, data, wording)
        listing.section("Every series", 3 + min(count, 12))
    else:
        for note in found.left_out:
            listing.paragraph(wording(note))
    listing.paragraph(found.verdict)
    listing.paragraph(wording(_guide(plan, len(found.studies))), Look.NOTE)
    listing.gap()

    top = listing.row
    listing.headings(["Series", "Method", *figures], "Warnings", filtered=True)
    for failure in found.failures:
        listing.line(
            failure.name, "No forecast", [(None, "General")] * len(figures), None, wording(failure.reason)
        )
    for entry in found.entries:
        study = entry.study
        numbers = _numbers(study, shown[study.name], amounts)
        method = sentences.short_method(study, plan)
        listing.line(study.name, method, numbers, (study, shown[study.name]), entry.warnings)
    sheet.auto_filter.ref = f"A{top}:{get_column_letter(listing.last_column)}{listing.row - 1}"
    sheet.print_area = f"A1:{listing.letters[-1]}{listing.row - 1}"
    if summed or doubts:  # All that stands above the list would fill the window.
        sheet.print_title_rows = f"{top}:{top}"
    else:
        sheets.freeze_headings(sheet, top, columns=1)


def _widths(found: Findings, amounts: int) -> list[float]:
    studies = [*found.studies, *(total.study for total in found.totals)]
    longest = max(map(len, [one.name for one in found.failures] + [one.name for one in found.studies]))
    method = max(14, *(len(sentences.short_method(study, found.plan)) for study in found.studies))
    width = max(16, *(study.numbers.width(study.largest * study.horizon) for study in studies))
    gap = max(13, *(study.numbers.width(study.largest) * (not study.takes_percentages) for study in studies))
    # With totals, the columns of the misses also hold bounds, and all of them hold the tiles.
    last = [max(gap, width)] * 3 if found.totals else [gap, gap + 2, gap + 5]
    return [min(max(longest + 2, 18), 44), method + 2, *[width] * amounts, *last, 24, _WARNINGS_WIDTH]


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


def _numbers(study: Study, shown: Figures, amounts: Sequence[str]) -> Cells:
    cell, trial = study.numbers.cell, study.trial
    figures: dict[str, Value] = {
        _TOTAL_BEFORE: whole.latest(study),
        _TOTAL: shown.total if study.series.adds_up else None,
        _AVERAGE_BEFORE: study.change.before,
        _AVERAGE: shown.average,
    }
    misses = map(study.miss_cell, (trial.miss, trial.rule_miss)) if trial else [(None, cell)] * 2
    formats = dict.fromkeys((_TOTAL_BEFORE, _TOTAL), study.total_format)
    return [*((figures[amount], formats.get(amount, cell)) for amount in amounts), shown.change, *misses]
