"""The Notes sheet: where the data came from, how they were read, and the choices made."""

import datetime as dt
from collections.abc import Iterator, Sequence

from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets
from xles.books.style import Look
from xles.core.notes import Note, Wording
from xles.core.phrases import counted
from xles.reading import Reading
from xles.reading.totals import tie_out
from xles.study import sentences
from xles.study.findings import Findings
from xles.study.plan import METHODS, Plan
from xles.study.previous.earlier import Previous
from xles.study.previous.record import FORMAT
from xles.study.series import Study
from xles.version import __version__

WIDTHS = (22, 110)

Rows = Sequence[tuple[str, str]]


def write_notes(
    sheet: Worksheet,
    reading: Reading,
    found: Findings,
    flags: Sequence[str],
    previous: Previous | None,
    wording: Wording,
) -> None:
    plan = found.plan
    sheets.put_title(sheet, "Notes", "Where this report came from, and how it was made")
    made = [
        ("Source", reading.source or "Cells of a workbook"),
        ("Made", f"{dt.date.today().isoformat()}, by xles {__version__}"),
        ("Options given", " ".join([*plan.asked.flags(), *flags]) or "None"),
        *([("Follows", f"{previous.name}, made {previous.made}")] if previous else []),
        (
            "Stored format",
            f"{FORMAT}. A hidden sheet holds the latest history of every series, for the next report.",
        ),
    ]
    sections: dict[str, Rows] = {
        "This report": made,
        "How the source was read": [
            ("Check", tie_out(reading)),
            *reading.facts,
            *(("Question", wording(question.in_full())) for question in reading.questions),
            *_noted(reading.notes, wording),
        ],
        "How it was forecast": [*_choices(plan, found.studies), *_noted(found.notes, wording)],
        "Terms": _terms(plan, has_working=len(found.studies) == 1 or plan.details > 0),
    }
    row = 4
    for title, rows in sections.items():
        sheets.put_section(sheet, f"A{row}:B{row}", title)
        for row, (label, text) in enumerate(rows, row + 1):  # noqa: B020
            sheets.put_paragraph(sheet, f"A{row}", label, Look.TERM)
            sheets.put_paragraph(sheet, f"B{row}", text)
        row += 2


def _noted(notes: Sequence[Note], wording: Wording) -> Iterator[tuple[str, str]]:
    return (("" if number else "Noted", wording(note)) for number, note in enumerate(notes))


def _choices(plan: Plan, studies: Sequence[Study]) -> Iterator[tuple[str, str]]:
    asked = plan.asked
    first = studies[0]
    usual = "as the calendar suggests" if first.series.frequency else "to suit the history"
    yield "Method", METHODS[plan.method]
    yield "Horizon", f"{counted(plan.horizon, first.periods.noun)}, {'as given' if asked.horizon else usual}"
    if plan.season is None and len(studies) > 1:
        yield "Season", "Detected in each series"
    else:
        how = "as given" if asked.season else "as detected" if plan.season is None else usual
        yield "Season", f"{counted(first.season, first.periods.noun) if first.season > 1 else 'None'}, {how}"
    yield "Interval", sentences.confidence(plan)
    if len(studies) > 1 and plan.details:
        paged = min(plan.details, len(studies))
        yield "Detail sheets", f"For {paged:,} of {len(studies):,} series, in the order of their list"


def _terms(plan: Plan, has_working: bool) -> Rows:
    if not has_working:
        live = "The forecasts are written as values. The Plan's formulas follow its yellow cells."
    elif plan.is_live:
        live = (
            "A series with a Working sheet is forecast by its formulas, so its figures and chart follow the "
            "yellow cells there. The test, the evidence and any series without that sheet are values."
        )
    else:
        live = (
            "The automatic forecast is written as values. A Working sheet shows its best single model as "
            "formulas, and changing the yellow cells there moves that model alone."
        )
    return [
        (
            "Lower and Upper",
            f"The bounds of a {sentences.confidence(plan)} prediction interval for one period, if the "
            "future behaves like the past. The bounds of several periods do not add up to a total's.",
        ),
        (
            "Held-out test",
            "The latest periods are hidden, the method is fitted afresh to the rest, and its forecasts are "
            "compared with what happened.",
        ),
        (
            "Average miss",
            "The mean size of the errors (MAE). As a percentage, it is divided by the mean of the actuals. "
            "A series with negative values or in percent has its misses in its own units.",
        ),
        ("What is live", live),
        (
            "Plan",
            "Your own numbers count on the Plan sheet, and in any column headed Plan. The forecasts "
            "and their bounds stay as the method made them.",
        ),
        (
            "Printing",
            "A long table prints its first page only. For all of it, use Page Layout, Print Area, Clear.",
        ),
        (
            "Charts",
            "They draw on hidden sheets. The workbook needs no add-in and has no macros.",
        ),
    ]
