"""Words a note or a question for the page, where an option is a control and a suggested value is a button."""

from collections.abc import Iterator
from string import Formatter

from xles.core.notes import Note
from xles.hosts.app.form import DECLARED, Json, as_sent
from xles.options import ReadOptions
from xles.reading import Answer, Question

_SWITCHES = {
    "day_first": ("day_first", "yes"),
    "month_first": ("day_first", "no"),
    "separate": ("separate", "yes"),
    "complete": ("complete", "yes"),
    "add": ("add", "yes"),
    "no_add": ("add", "no"),
}
_LABELS = {name: declared.label for name, declared in DECLARED.items()} | {"previous": "Last report"}
_ROLES = ("value", "date", "by")
"""These are set by a click on a column, so a sentence about their flags would not fit."""


def worded(note: Note) -> Json:
    """The remedy is a list of texts and buttons. A button sets its option, or with no value leads to it."""
    buttons = [
        _button(*_SWITCHES.get(name, (name, value))) for name, value in note.options if _has_control(name)
    ]
    questions = (DECLARED[one["option"]].question for one in buttons if one["option"] in DECLARED)
    return {
        "text": note.text,
        "remedy": list(_remedy(note, buttons)) if len(buttons) == len(note.options) else [],
        "weight": note.weight.name.lower(),
        "question": next(filter(None, questions), ""),
    }


def asked(question: Question, how: ReadOptions) -> Json:
    """Each answer is a button, with the settings that it makes of those in force."""

    def button(answer: Answer) -> Json:
        settings = as_sent(how.joined(answer.options))
        changed = {name: settings[name] for name in as_sent(answer.options)}
        return {"label": answer.label, "figure": answer.figure, "settings": changed}

    return {
        "reason": question.reason,
        "asks": question.asks,
        "taken": button(question.taken),
        "others": [button(answer) for answer in question.others],
    }


def _has_control(name: str) -> bool:
    return name in _LABELS or name in _SWITCHES


def _remedy(note: Note, buttons: list[Json]) -> Iterator[str | Json]:
    if buttons and buttons[0]["option"] in _ROLES and not buttons[0]["value"]:
        for place, button in enumerate(buttons):
            yield from ("Change " if not place else ", or choose " if button["value"] else " or ", button)
        yield "."
        return
    waiting = iter(buttons)
    for words, name, _, _ in Formatter().parse(note.remedy):
        yield words
        if name:
            yield next(waiting)


def _button(name: str, value: str) -> Json:
    label = DECLARED[name].choices.get(value, f"{_LABELS[name]}: {value}") if value else _LABELS[name]
    return {"option": name, "value": value, "label": label}
