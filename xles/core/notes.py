"""What xles tells its user, as values that each front end words for itself."""

from collections.abc import Callable
from enum import IntEnum
from string import Formatter
from typing import NamedTuple


class Weight(IntEnum):
    DETAIL = 0
    """Nothing of the user's is at stake, as when a title is skipped."""
    GUESS = 1
    """A choice that is likely to be right."""
    WARNING = 2
    """Numbers were left out, or the result may not be the one that was meant."""


def flag(option: str, value: str = "") -> str:
    """An option as the command line spells it."""
    return f"--{option.replace('_', '-')} {value}".strip()


class Note(NamedTuple):
    text: str = ""
    """What happened. It names no option."""
    remedy: str = ""
    """What an option would change, with a field of xles.options as `{gaps}` or `{gaps:zero}`.
    It never holds the user's own text."""
    weight: Weight = Weight.WARNING

    @property
    def options(self) -> list[tuple[str, str]]:
        """Each option that the remedy names, with the value that it suggests or ""."""
        return [(name, value or "") for _, name, value, _ in Formatter().parse(self.remedy) if name]

    def worded(self, spell: Callable[[str, str], str] = flag) -> str:
        parts = Formatter().parse(self.remedy)
        remedy = "".join(
            words + (spell(name, value or "") if name else "") for words, name, value, _ in parts
        )
        return f"{self.text} {remedy}".strip()


Wording = Callable[[Note], str]


class Notes(list[Note]):
    """The notes of one reading or study, in the order in which they arose."""

    def detail(self, text: str, remedy: str = "") -> None:
        self.append(Note(text, remedy, Weight.DETAIL))

    def guess(self, text: str, remedy: str = "") -> None:
        self.append(Note(text, remedy, Weight.GUESS))

    def warning(self, text: str, remedy: str = "") -> None:
        self.append(Note(text, remedy, Weight.WARNING))
