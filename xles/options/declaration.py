"""How an option is declared: its flag, its control in the app and its entry in a record follow from this."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple, get_args, get_type_hints

from xles.core.notes import flag


class Declaration(NamedTuple):
    group: str
    takes: str
    """A word for its value; for a switch, the name of its opposite."""
    label: str
    """What the app calls it."""
    help: str
    """For the command line."""
    choices: Mapping[str, str] = {}
    """The usual values, each with the app's words for it. Those of a switch are "yes" and "no"."""
    question: str = ""
    """What the app asks when the choice is in doubt."""
    methods: tuple[str, ...] = ()
    """The methods that take it, unless all do."""


def option(group: str, takes: str, label: str, help_text: str, **rest: Any) -> Any:
    return field(default=None, metadata={"declaration": Declaration(group, takes, label, help_text, **rest)})


@dataclass(frozen=True)
class OptionSet:
    @classmethod
    def declared(cls) -> dict[str, Declaration]:
        return {one.name: one.metadata["declaration"] for one in fields(cls) if one.metadata}

    @classmethod
    def kinds(cls) -> dict[str, type]:
        """The type of each declared option's value: str, int, float, bool or list."""
        given = {name: get_args(hint)[0] for name, hint in get_type_hints(cls).items()}
        return {name: list if given[name] == Sequence[str] else given[name] for name in cls.declared()}

    def given(self) -> list[tuple[str, str]]:
        """The name and value of each flag that would set these options. A switch has no value."""
        pairs = []
        for name, declaration in self.declared().items():
            if isinstance(value := getattr(self, name), bool):
                pairs += [(name, "")] if value else [(declaration.takes, "")] * bool(declaration.takes)
            elif value not in (None, ""):
                pairs += [(name, str(one)) for one in (value if isinstance(value, list | tuple) else [value])]
        return pairs

    def flags(self) -> list[str]:
        """The options that are set, each as it is typed."""
        return [flag(*pair) for pair in self.given()]
