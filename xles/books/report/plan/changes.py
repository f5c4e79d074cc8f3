"""The sheets Changes, on how this report differs from the one before, and Set aside."""

import math
from collections.abc import Sequence

from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets
from xles.books.report.plan import lists
from xles.books.report.plan.lists import Cell
from xles.books.report.plan.typed import ASIDE_HEADINGS
from xles.books.style import Look
from xles.core.notes import Note, Weight, Wording
from xles.core.phrases import quoted
from xles.study.number_formats import SIGNED_PERCENT
from xles.study.previous import telling
from xles.study.previous.record import Aside
from xles.study.previous.update import Shift, Update
from xles.study.series import Study

_HEADINGS = ("Series", "Periods in both", "Earlier forecast", "Forecast now", "Change", "Change %", "Note")


def write_changes(sheet: Worksheet, update: Update, notes: Sequence[Note], wording: Wording) -> None:
    assert update.previous
    lead, studies = update.lead, {study.name: study for study in update.findings.studies}
    width = max(
        15, *(study.numbers.width(study.largest * study.horizon) for study in (lead, *studies.values()))
    )
    lists.set_widths(
        sheet, [lead.name, *update.series], [2 * lead.periods.width - 2, width, width, width, 13, 52]
    )
    sheets.put_title(sheet, "Changes", f"Since {update.previous.name}, made {update.previous.made}")
    said, label = [], ""
    for note in notes:
        is_warning, above = note.weight == Weight.WARNING, label
        label = "Check" if is_warning else "Noted"
        said.append((label * (label != above), wording(note), Look.WARNING if is_warning else Look.TEXT))
    row = lists.put_sentences(sheet, said, len(_HEADINGS))

    remarks = {name: _remarks(update, name) for name in (*update.vanished, *update.series)}
    moved = {name: abs(shift.now - shift.before) for name, shift in update.shifts.items()}
    rows = [
        _row(update, name, studies.get(name), update.shifts.get(name), " ".join(remarks[name]))
        for name in sorted(remarks, key=lambda name: (not remarks[name], -moved.get(name, math.inf)))
    ]
    sheets.put_section(
        sheet, f"A{row}:G{row}", "The forecast then and now: totals, or averages of prices and rates"
    )
    lists.put_list(sheet, row + 1, _HEADINGS, rows, filtered=len(rows) > 1)
    sheet.freeze_panes = "B1"


def _remarks(update: Update, name: str) -> list[str]:
    if name not in update.series:
        return ["No longer in the data."]
    remarks = ["New."] if name in update.new else []
    if name in update.renamed:
        remarks.append(f"Was called {quoted(update.renamed[name])}.")
    if name in update.shortened:
        remarks.append("Ends earlier than it did.")
    if name in update.revisions:
        remarks.append(f"Revised: {telling.revised(update, name)}.")
    return remarks


def _row(update: Update, name: str, study: Study | None, shift: Shift | None, remark: str) -> list[Cell]:
    figures: list[Cell] = [(None, Look.ENTRY_INDENTED, None), *[(None, Look.NUMBER, None)] * 4]
    if study and shift:
        before, now = update.compared(name, shift)
        share = now / before - 1 if study.takes_percentages and before > 0 else None
        figures = [
            (telling.span(update, shift.periods), Look.ENTRY_INDENTED, None),
            (before, Look.NUMBER, study.numbers.cell),
            (now, Look.RESULT, study.numbers.cell),
            (now - before, Look.NUMBER, study.numbers.signed),
            (share, Look.NUMBER, SIGNED_PERCENT),
        ]
    return [(name, Look.ENTRY, None), *figures, (remark, Look.ENTRY_INDENTED, None)]


def write_set_aside(sheet: Worksheet, asides: Sequence[Aside]) -> None:
    lists.set_widths(sheet, [aside.series for aside in asides], [19, 36, 26, 44, 40])
    guide = "Typed into earlier reports. Each row is passed on to the next report until you delete it."
    sheets.put_title(sheet, "Set aside", guide)
    rows: list[list[Cell]] = [
        [(value, Look.ENTRY_INDENTED if place else Look.ENTRY, None) for place, value in enumerate(aside)]
        for aside in asides
    ]
    lists.put_list(sheet, 4, ASIDE_HEADINGS, rows, filtered=True)
    sheets.freeze_headings(sheet, 4)
