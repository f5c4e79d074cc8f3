"""Prints notes."""

from collections.abc import Sequence

import typer

from xles.core.notes import Note, Weight


def tell(notes: Sequence[Note]) -> None:
    """Warnings come first."""
    for note in sorted(notes, key=lambda note: note.weight != Weight.WARNING):
        typer.echo(f"{'Warning' if note.weight == Weight.WARNING else 'Note'}: {note.worded()}")
