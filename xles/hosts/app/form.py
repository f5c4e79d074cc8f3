"""The page's controls, made from the declarations in xles.options, and their values read back."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from xles.core.errors import KindError
from xles.core.phrases import quoted
from xles.options import Options, OptionSet, ReadOptions
from xles.study.previous.earlier import JOINED

Json = dict[str, Any]

DECLARED = Options.declared() | ReadOptions.declared()
ACCEPT = "accept_previous"
_FORGET = "forget"
_KINDS = Options.kinds() | ReadOptions.kinds()


@dataclass(frozen=True)
class Form:
    """What the person has set on the page."""

    options: Options
    how: ReadOptions
    cleared: frozenset[str]
    """The options in which an earlier report has no say: those put back to automatic, or to be forgotten."""
    accepts_previous: bool = False
    """The last report is to be used, though it looks like one of other data."""

    @classmethod
    def of(cls, sent: Mapping[str, object]) -> "Form":
        """A control sends text, a list of texts, or nothing once it is cleared.

        A list joins the last report's, as on the command line, unless `forget` names it.
        """
        accepts = sent.get(ACCEPT) == "yes"
        forget = sent.get(_FORGET)
        replacing = {name for name in JOINED if isinstance(forget, list) and name in forget}
        sent = {name: value for name, value in sent.items() if name not in (ACCEPT, _FORGET)}
        if unknown := sent.keys() - DECLARED.keys():
            raise KindError(f"There is no setting {quoted(min(unknown))}. Reload the page.")
        values = {name: _value(name, text) for name, text in sent.items() if text not in (None, "", [])}
        return cls(
            Options(**{name: values.get(name) for name in Options.declared()}),
            ReadOptions(**{name: values.get(name) for name in (*ReadOptions.declared(), "year_starts")}),
            frozenset(sent.keys() - (values.keys() - replacing)),
            accepts,
        )


def controls() -> Json:
    return {
        name: {
            "label": declared.label,
            "question": declared.question,
            "choices": list(declared.choices.items()),
            "methods": declared.methods,
            "kind": _KINDS[name].__name__,
            "joins": name in JOINED,
        }
        for name, declared in DECLARED.items()
    }


def as_sent(*sets: OptionSet) -> Json:
    """The options that are set, as their controls would send them."""
    values = {name: getattr(options, name) for options in sets for name in options.declared()}
    return {name: _text(value) for name, value in values.items() if value is not None}


def _text(value: object) -> str | list[str]:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return list(value) if isinstance(value, list | tuple) else str(value).removesuffix(".0")


def _value(name: str, sent: object) -> Any:
    kind = _KINDS[name]
    label = DECLARED[name].label
    if kind is list and isinstance(sent, list) and all(isinstance(one, str) for one in sent):
        return sent
    if kind is list or not isinstance(sent, str) or (kind is bool and sent not in ("yes", "no")):
        raise KindError(f"{label} cannot take that value. Reload the page.")
    if kind in (str, bool):
        return sent if kind is str else sent == "yes"
    try:
        number = float(sent)
    except ValueError:
        number = math.nan
    if not math.isfinite(number) or (kind is int and not number.is_integer()):
        raise KindError(f"{label} must be a {'whole ' * (kind is int)}number. Correct it, or leave it empty.")
    return kind(number)
