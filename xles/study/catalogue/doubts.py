"""Warnings on what the planner has said, where it sits badly with the data or with the items' lives."""

from collections.abc import Mapping, Sequence

from xles.core.notes import Notes
from xles.core.phrases import LISTED, counted, listed, quoted
from xles.reading import Series
from xles.reading.contents.vocabulary import total_of
from xles.reading.items.matching import matched
from xles.reading.items.table import ItemTable
from xles.study.catalogue.lives import End
from xles.study.previous.record import Entered
from xles.study.previous.timeline import Timeline


def on_strangers(table: ItemTable, series: Sequence[Series]) -> Notes:
    """`series` include those of new items. A faulty Replaces has a warning of its own."""
    notes = Notes()
    strangers = [
        f"{quoted(item.name)} (row {item.row + 1})"
        for item in matched(table, series).items
        if item.row is not None and not (item.series or item.replaces or total_of(item.name) == "")
    ]
    if strangers:
        verb = "are" if strangers[1:] else "is"
        notes.warning(
            f"{counted(len(strangers), 'item')} of {table.source} {verb} not in the data: "
            f"{listed(strangers[:LISTED], len(strangers))}. Check the spelling, or for a new item type Like "
            "or Replaces on the report's sheet Items."
        )
    return notes


def on_numbers_after_ends(ends: Mapping[str, End], plan: Mapping[str, Entered], timeline: Timeline) -> Notes:
    """`ends` and the numbers typed on the `plan` are by series."""
    notes = Notes()
    late = [
        f"{number:,.15g} for {quoted(name)} in {label}"
        for name, end in ends.items()
        if name in plan
        for label, number in plan[name].numbers.items()
        if number and (period := timeline.find(label)) is not None and period >= end.time
    ]
    if late:
        notes.warning(
            f"Plan has your {listed(late[:LISTED], len(late))}, after the item has ended or been replaced. "
            "Such a number counts on Plan, but not for orders. Empty its cell, or change the sheet Items."
        )
    return notes
