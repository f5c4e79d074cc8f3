"""Words the verdicts on columns as roles, and as notes on those that are not forecast."""

from xles.core.notes import Notes
from xles.core.phrases import names
from xles.reading.measures.case import Use
from xles.reading.result import Role

ROLES: dict[Use, Role] = dict.fromkeys(Use, "unused")
ROLES |= {Use.MEASURE: "measure", Use.DRIVER: "driver"}


def note_planned(labels: list[str]) -> Notes:
    notes = Notes()
    if labels:
        notes.guess(
            f"The values labelled {names(labels)} are no actuals, and are not read.",
            "{value:all} reads them.",
        )
    return notes


def note_passed_over(uses: list[tuple[str, Use]]) -> Notes:
    """Offer by name each column, or row, that is not forecast."""

    def named(*wanted: Use) -> str:
        return names([name for name, use in uses if use in wanted])

    notes = Notes()
    if columns := named(Use.WORKING):
        notes.guess(
            f"Not forecast, as workings and not actuals: {columns}.",
            "{value} reads one, and {value:all} all.",
        )
    if columns := named(Use.DRIVER):
        notes.guess(
            f"Not forecast, as prices, flags or other drivers: {columns}.",
            "{value} forecasts one, and {driver} uses one.",
        )
    if columns := named(Use.TOTAL):
        notes.detail(f"Skipped {columns}: totals of other columns.", "{value} reads one.")
    if columns := named(Use.ASIDE, Use.LABEL):
        notes.guess(f"Not used: {columns}.", "{value} reads a column, and {by} splits by one.")
    return notes
