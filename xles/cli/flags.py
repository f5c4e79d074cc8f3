"""Makes a command's flags from the declarations in xles.options."""

from collections.abc import Callable
from functools import wraps
from inspect import Parameter, Signature, signature
from pathlib import Path
from typing import Annotated, Any

import typer

from xles.core.notes import flag
from xles.options import OptionSet

DataFile = Annotated[Path, typer.Argument(metavar="FILE", help="A CSV or other text file, or a workbook.")]


def output_flag(metavar: str = "PATH", text: str = "The file to write.") -> Any:
    return typer.Option("--output", "-o", metavar=metavar, help=text)


def with_flags(command: Callable[..., None]) -> Callable[..., None]:
    """Each parameter of `command` that is an OptionSet becomes a flag for each of its options."""
    own = signature(command).parameters
    sets = {name: one.annotation for name, one in own.items() if one.annotation in OptionSet.__subclasses__()}

    @wraps(command)
    def run(**given: Any) -> None:
        built = {
            name: kind(**{key: given.pop(key) for key in kind.declared()}) for name, kind in sets.items()
        }
        command(**given, **built)

    parameters = [one for name, one in own.items() if name not in sets]
    parameters += [_parameter(kind, name) for kind in sets.values() for name in kind.declared()]
    run.__signature__ = Signature(parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {one.name: one.annotation for one in parameters}
    return run


def _parameter(options: type[OptionSet], name: str) -> Parameter:
    declared, kind = options.declared()[name], options.kinds()[name]
    spelt = f"{flag(name)}/{flag(declared.takes)}" if kind is bool and declared.takes else flag(name)
    option = typer.Option(
        spelt,
        metavar=None if kind is bool else declared.takes,
        help=declared.help,
        rich_help_panel=declared.group,
        show_default=False,
    )
    annotation = Annotated[(list[str] if kind is list else kind) | None, option]  # type: ignore[valid-type]
    return Parameter(name, Parameter.KEYWORD_ONLY, default=None, annotation=annotation)
