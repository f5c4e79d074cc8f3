"""An open doubt about a reading, with the options that settle it."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, NamedTuple

from xles.core.errors import KindError
from xles.core.notes import Note, flag
from xles.options import ReadOptions
from xles.options.shell import typed

MOST_QUESTIONS = 3
MOST_ANSWERS = 5


class Topic(IntEnum):
    """The weightiest first: the answer to one may do away with those after it."""

    PLACE = 0
    SPELLING = 1
    MEASURE = 2
    DATES = 3
    RECORDS = 4
    SUM = 5
    RULE = 6
    GAPS = 7
    LAST_PERIOD = 8
    BUDGET = 9


class Answer(NamedTuple):
    label: str
    options: ReadOptions
    """To be added to those that were given."""
    figure: str = ""
    """What the reading then comes to, where it was tried."""

    @classmethod
    def of(cls, label: str, **options: Any) -> "Answer":
        return cls(label, ReadOptions(**options))

    @property
    def text(self) -> str:
        return f"{self.label} ({self.figure})" if self.figure else self.label

    @property
    def flags(self) -> list[str]:
        """As the words of a command."""
        return [word for name, value in self.options.given() for word in (flag(name), value) if word]


@dataclass(frozen=True)
class Question:
    topic: Topic
    reason: str
    """What is in doubt, as a sentence that can stand alone."""
    asks: str
    taken: Answer
    """The reading as it is. Its options change nothing but that the question is not asked again."""
    others: Sequence[Answer]

    @property
    def text(self) -> str:
        return f"{self.reason} {self.asks}"

    def in_full(self) -> Note:
        """With every answer and its options, for a report."""
        choices = " ".join(
            f"For {_literal(one.text[0].lower() + one.text[1:])}, use {_template(one)}."
            for one in self.others
        )
        return Note(f"{self.text} Taken: {self.taken.text}.", choices)

    def as_note(self) -> Note:
        """For a doubt that has no room among the questions."""
        options = dict.fromkeys(name for answer in self.others for name, _ in answer.options.given())
        return Note(
            self.reason, (f"See {' and '.join(f'{{{name}}}' for name in options)}." if options else "")
        )


def _literal(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")


def _template(answer: Answer) -> str:
    given = answer.options.given()
    return " ".join(
        f"{{{name}}} {_literal(typed([value])) if value else ''}".strip() for name, value in given
    )


class UndecidedError(KindError):
    """The reading cannot go on without an answer. It is begun again with the likelier one."""

    def __init__(self, question: Question) -> None:
        super().__init__(*question.as_note()[:2])
        self.question = question
