"""All that goes into a report, worked out before any sheet is drawn."""

from collections.abc import Sequence
from dataclasses import dataclass

from xles.core.notes import Note, Weight
from xles.reading import Reading, ReadOptions
from xles.study.attention import Entry
from xles.study.catalogue.doubts import on_numbers_after_ends
from xles.study.findings import Findings
from xles.study.previous import telling
from xles.study.previous.earlier import Previous
from xles.study.previous.update import Update, update_from
from xles.study.rivals import Rival, rivals_of


@dataclass(frozen=True)
class Contents:
    reading: Reading
    how: ReadOptions
    update: Update
    changes: Sequence[Note]
    """Since the previous report."""
    detailed: Sequence[tuple[Entry, Sequence[Rival]]]
    """The series that get pages of their own."""

    @property
    def doubts(self) -> list[str]:
        """What to check before relying on the report. The options that would settle each are in its notes."""
        reading = self.reading
        findings = self.update.findings
        on_items = findings.catalogue.notes if findings.catalogue else ()
        notes = *reading.notes, *findings.on_budget, *on_items, *findings.orders.notes, *self.changes
        warnings = [note for note in notes if note.weight is Weight.WARNING]
        asked = [f"{one.in_full().text} Notes says how to change that." for one in reading.questions]
        return [*asked, *(note.text for note in warnings)]


def contents_of(
    reading: Reading, findings: Findings, how: ReadOptions, previous: Previous | None
) -> Contents:
    update = update_from(previous, reading, findings)
    entries = findings.entries[: findings.plan.details]
    rivals = rivals_of(findings.plan, [entry.study for entry in entries])
    changes = [*telling.changes(update, how)]
    if catalogue := findings.catalogue:
        changes += on_numbers_after_ends(catalogue.ends, update.carried, catalogue.timeline)
    return Contents(reading, how, update, changes, list(zip(entries, rivals, strict=True)))
