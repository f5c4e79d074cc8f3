"""Words a note for the page, where an option is a control and a suggested value is a button."""

import re
from collections.abc import Iterator
from string import Formatter

from xles.core.notes import Note, flag
from xles.hosts.app.form import DECLARED, Json

_SWITCHES = {
    "day_first": ("day_first", "yes"),
    "month_first": ("day_first", "no"),
    "separate": ("separate", "yes"),
}
_LABELS = {name: declared.label for name, declared in DECLARED.items()} | {"previous": "Last report"}
_BY_FLAG = {flag(name): label for name, label in _LABELS.items()}


def worded(note: Note) -> Json:
    """The remedy is a list of texts and buttons. A button sets its option, or with no value leads to it."""
    buttons = [
        _button(*_SWITCHES.get(name, (name, value))) for name, value in note.options if _has_control(name)
    ]
    questions = (DECLARED[one["option"]].question for one in buttons if one["option"] in DECLARED)
    return {
        "text": _with_labels(note.text),
        "remedy": list(_remedy(note, buttons)) if len(buttons) == len(note.options) else [],
        "weight": note.weight.name.lower(),
        "question": next(filter(None, questions), ""),
    }


def _has_control(name: str) -> bool:
    return name in _LABELS or name in _SWITCHES


def _remedy(note: Note, buttons: list[Json]) -> Iterator[str | Json]:
    if note.remedy.startswith(("{value}", "{date}", "{by}")):  # A flag "reads a column", but a role does not.
        for place, button in enumerate(buttons):
            yield from ("Change " if not place else ", or choose " if button["value"] else " or ", button)
        yield "."
        return
    waiting = iter(buttons)
    for words, name, _, _ in Formatter().parse(note.remedy):
        yield _with_labels(re.sub(r"\b([Gg])ive $", _choose, words))
        if name:
            yield next(waiting)


def _choose(give: re.Match[str]) -> str:
    return "Choose " if give[1] == "G" else "choose "


def _button(name: str, value: str) -> Json:
    label = DECLARED[name].choices.get(value, f"{_LABELS[name]}: {value}") if value else _LABELS[name]
    return {"option": name, "value": value, "label": label}


def _with_labels(text: str) -> str:
    """A check of an option's value names its flag. What stands in quotes is the user's own text."""
    return re.sub(r'"[^"]*"|(?<!\S)--[a-z-]+', lambda found: _BY_FLAG.get(found[0], found[0]), text)
