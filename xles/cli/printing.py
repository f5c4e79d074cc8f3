"""Prints notes and questions."""

import re
import shutil
from collections.abc import Sequence
from typing import TYPE_CHECKING

import typer
from rich.cells import cell_len

from xles.core.notes import Note, Weight
from xles.options.shell import typed

if TYPE_CHECKING:
    from xles.reading import Question

_UNBROKEN = re.compile(r'\S*?"[^"]*"\S*|\S*\d\d-\d\d \d\d:\S*|\S*[A-Z][a-z]{2} \d{4}\S*|\S+')


def tell(notes: Sequence[Note]) -> None:
    """Warnings come first."""
    for note in sorted(notes, key=lambda note: note.weight != Weight.WARNING):
        typer.echo(f"{'Warning' if note.weight == Weight.WARNING else 'Note'}: {note.worded()}")


def ask(questions: Sequence["Question"]) -> None:
    for question in questions:
        typer.echo("\n".join(question_lines(question, shutil.get_terminal_size().columns)))


def question_lines(question: "Question", width: int) -> list[str]:
    """The flags of an answer stand on a line of their own, ready to be copied."""
    lines = wrapped("Question: ", question.text, width)
    for answer in question.taken, *question.others:
        if answer is question.taken:
            lines += wrapped("  * ", f"{answer.text} (as read now)", width)
        else:
            lines += wrapped("  - ", answer.text, width)
        if answer.flags:
            lines.append(f"      {typed(answer.flags)}")
    return list(map(printable, lines))


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else "?" for letter in text)


def wrapped(lead: str, text: str, width: int) -> list[str]:
    """Lines that end between words, outside quoted names and dates."""
    lines, room = [""], width - cell_len(lead)
    for word in _UNBROKEN.findall(text):
        if lines[-1] and cell_len(f"{lines[-1]} {word}") > room:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".lstrip()
    return [lead + lines[0], *(" " * cell_len(lead) + line for line in lines[1:])]
