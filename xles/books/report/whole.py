"""The top of the summary of many series: the total, each key's subtotals and the biggest movers."""

from collections.abc import Mapping, Sequence

from openpyxl.styles import Alignment

from xles.books import bulk, charts, sheets
from xles.books.report import summary
from xles.books.report.columns import ChartData
from xles.books.report.figures import NO_CHANGE, Figures
from xles.books.report.listing import ROW_HEIGHT, Listing
from xles.books.style import Look
from xles.books.text import Formula
from xles.core.notes import Weight, Wording
from xles.core.phrases import counted
from xles.study import sentences
from xles.study.findings import Findings
from xles.study.period_names import Value
from xles.study.series import Study
from xles.study.totals import Total
from xles.study.totals.histories import filled
from xles.study.totals.sentences import about

_CHART_ROWS = 15
_MOST_SUBTOTALS = 12
_MOVERS = 5
_GROUP = "Group"
"""For a key with no heading."""


def subtitle(found: Findings) -> str:
    study = found.totals[0].study
    end = len(study.values)
    span = " to ".join(dict.fromkeys(map(study.periods.label, (end, end + study.horizon - 1))))
    return f"{span}, from {counted(end, study.periods.noun)} of history"


def latest(study: Study) -> float | None:
    """The sum of as many periods as are forecast. One over fewer would not compare with the forecast's."""
    return float(study.values[-study.horizon :].sum()) if len(study.values) >= study.horizon else None


def write_whole(
    listing: Listing,
    found: Findings,
    shown: Mapping[str, Figures],
    summed: Sequence[Figures],
    data: ChartData,
    wording: Wording,
) -> None:
    pairs = list(zip(found.totals, summed, strict=True))
    grand, figures = pairs[0]
    for note in found.left_out:
        if note.weight is Weight.WARNING:
            listing.paragraph(wording(note), Look.WARNING)
    top = _put_tiles(listing, found, grand.study, figures)
    listing.gap()
    row = listing.take(_CHART_ROWS)
    chart = summary.forecast_chart(grand.study, found.plan, figures, data)
    charts.place(listing.sheet, chart, f"A{row}:{listing.letters[-2]}{listing.row - 1}")
    guesses = [wording(note) for note in found.left_out if note.weight is Weight.GUESS]
    _put_words(listing, top, [*about(grand, found.plan, found.studies), *guesses])

    wholes = [place for place, total in enumerate(found.totals) if not total.by]
    if wholes[1:]:
        _put_totals(
            listing, found, "Totals that cannot be added together", "Total", [pairs[at] for at in wholes]
        )
    own = pairs[: wholes[1]] if wholes[1:] else pairs
    for by in dict.fromkeys(total.by for total, _ in own if len(total.by) == 1):
        rows = [pair for pair in own if pair[0].by == by]
        rows.sort(key=lambda pair: -pair[0].study.result.forecast.sum())
        _put_totals(listing, found, f"{grand.study.title} by {by[0] or _GROUP}", by[0] or _GROUP, rows)
    inside = set(grand.parts)
    _put_movers(listing, [study for study in found.studies if study.name in inside], shown)


def _put_tiles(listing: Listing, found: Findings, study: Study, shown: Figures) -> int:
    """Returns their first row."""
    stretch, amount = study.periods.stretch(study.horizon), study.total_format
    parts, count = len(found.totals[0].parts), len(found.studies) + len(found.failures)
    made_of = f"{parts:,}" + f" of the {count:,}" * (parts < count)
    tiles: list[tuple[str, Value, str, str]] = [
        (f"{study.title}, next {stretch}", shown.total, amount, f"the sum of {made_of} series"),
        ("Lower bound", shown.total_bounds[0], amount, f"of the {sentences.confidence(found.plan)} interval"),
        ("Upper bound", shown.total_bounds[1], amount, f"of the {sentences.confidence(found.plan)} interval"),
        ("Change", *shown.change, f"on the last {stretch}"),
    ]
    sheet, top = listing.sheet, listing.take(4)
    rights = "B", "D", "F", listing.letters[-2]
    for (label, value, number_format, remark), left, right in zip(tiles, "ACEG", rights, strict=True):
        missing = value is None or value != value
        sheets.put(sheet, f"{left}{top}", label, Look.TILE_LABEL)
        sheets.put(sheet, f"{left}{top + 1}", NO_CHANGE if missing else value, Look.TILE, number_format)
        sheets.put(sheet, f"{left}{top + 3}", remark, Look.TILE_LABEL)
        for first, last in (0, 0), (1, 2), (3, 3):
            bulk.merge(sheet, f"{left}{top + first}:{right}{top + last}")
    return top


def _put_words(listing: Listing, top: int, paragraphs: Sequence[str]) -> None:
    """Beside the tiles and the chart. What does not fit there goes below them."""
    letter = listing.letters[-1]
    width, room = sheets.width_of(listing.sheet, f"{letter}1") - 2, (listing.row - top) * ROW_HEIGHT
    count = len(paragraphs)
    while sheets.lines_needed("\n\n".join(paragraphs[:count]), width) * sheets.LINE_HEIGHT > room:
        count -= 1
    cells = f"{letter}{top}:{letter}{listing.row - 1}"
    sheets.put_paragraph(listing.sheet, cells, "\n\n".join(paragraphs[:count]))
    listing.sheet[f"{letter}{top}"].alignment = Alignment("left", "top", wrap_text=True, indent=1)
    for paragraph in paragraphs[count:]:
        listing.paragraph(paragraph)


def _put_totals(
    listing: Listing,
    found: Findings,
    title: str,
    heading: str,
    rows: Sequence[tuple[Total, Figures]],
) -> None:
    stretch = rows[0][0].study.periods.stretch(found.plan.horizon)
    amounts = f"Total, last {stretch}", f"Total, next {stretch}"
    listing.section(title, min(len(rows), _MOST_SUBTOTALS + 1))
    listing.headings([heading, "Made of", *amounts, "Change", "Lower bound", "Upper bound"], "")
    for total, shown in rows[:_MOST_SUBTOTALS]:
        study, amount = total.study, total.study.total_format
        figures = [(latest(study), amount), (shown.total, amount), shown.change]
        figures += [(bound, amount) for bound in shown.total_bounds]
        name = dict(study.series.keys)[total.by[0]] if total.by else study.name
        listing.line(name, counted(len(total.parts), "series"), figures, (study, shown))
    if len(rows) > _MOST_SUBTOTALS:
        note = f"These are the largest {_MOST_SUBTOTALS} of {len(rows):,}. The Totals sheet has them all."
        listing.paragraph(note, Look.NOTE)


def _put_movers(listing: Listing, studies: Sequence[Study], shown: Mapping[str, Figures]) -> None:
    """By amount, as that is what moves the total. A series counts as 0 before it starts."""
    if len(studies) <= _MOVERS:
        return
    horizon = studies[0].horizon
    if max(len(study.values) for study in studies) < horizon:
        return
    before = {study: float(filled(study)[-horizon:].sum()) for study in studies}
    moves = {study: float(study.result.forecast.sum()) - before[study] for study in studies}
    movers = [
        study for study in sorted(studies, key=lambda study: -abs(moves[study]))[:_MOVERS] if moves[study]
    ]
    if not movers:
        return
    stretch = studies[0].periods.stretch(horizon)
    listing.section("Biggest movers", len(movers))
    listing.headings(
        ["Series", "Direction", f"Total, last {stretch}", f"Total, next {stretch}", "Change", "Difference"],
        "",
    )
    for study in movers:
        own, amount, row = shown[study.name], study.total_format, listing.row
        live = isinstance(own.total, Formula)
        difference = Formula(f"D{row}-C{row}") if live else moves[study]
        direction = Formula(f'IF(F{row}>0,"Up","Down")') if live else "Up" if moves[study] > 0 else "Down"
        figures = [
            (before[study], amount),
            (own.total, amount),
            own.change,
            (difference, f"+{amount};-{amount};{amount}"),
        ]
        remark = f"It has only {counted(len(study.values), study.periods.noun)} of history." * (
            len(study.values) < horizon
        )
        listing.line(study.name, direction, figures, (study, own), remark)
