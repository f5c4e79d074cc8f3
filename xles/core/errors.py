"""The errors xles raises on purpose. Each message is a sentence that names the place and the remedy."""

from xles.core.notes import Note


class XlesError(ValueError):
    """Bad input. The command line prints the sentence; a cell shows `code`."""

    code = "#VALUE!"

    def __init__(self, text: str = "", remedy: str = "") -> None:
        self.note = Note(text, remedy)
        super().__init__(self.note.worded())


class KindError(XlesError):
    """The wrong kind of thing: text for a number, an unknown word, a block for a single value."""


class NumberError(XlesError):
    """A number out of range, too little data, or data that the model cannot take."""

    code = "#NUM!"
