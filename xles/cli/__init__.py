"""The command line. Commands import what they need when they run, so that `--help` starts at once."""

import atexit
import gc
import io
import sys
from collections.abc import Sequence
from typing import Annotated, NoReturn

import typer

from xles.cli import addin
from xles.cli.app import open_app
from xles.cli.calc import calc
from xles.cli.inspect import inspect
from xles.cli.report import report
from xles.cli.templates import templates
from xles.core.errors import XlesError
from xles.version import __version__

BAD_INPUT = 2
_OBJECTS_BETWEEN_COLLECTIONS = 20_000  # modules and cells pile up and stay, so searching them often is waste

app = typer.Typer(
    help="Exponential smoothing and automatic forecasting for Excel.",
    add_completion=False,
    pretty_exceptions_enable=False,
)
app.command("app")(open_app)
for command in report, inspect, calc, templates:
    app.command()(command)
app.add_typer(addin.app, name="addin")


@app.callback(invoke_without_command=True)
def _without_command(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Show the version.")] = False,
) -> None:
    if version or not context.invoked_subcommand:
        typer.echo(f"xles {__version__}" if version else context.get_help())
        raise typer.Exit


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run a command. Bad input ends it with one sentence on standard error."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # Or Python searches all that is left for cycles, several times, as it ends.
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a series' name may not fit the console
    try:
        sys.exit(app(arguments, prog_name="xles", standalone_mode=False) or 0)
    except XlesError as error:
        sentence = str(error)
    except MemoryError:
        sentence = (
            "There is not enough memory for this. Close other programs, or give a smaller file or, "
            "for a report, a shorter --horizon."
        )
    except typer.TyperException as error:
        sentence = f"{error.format_message().rstrip('.')}. Add --help to see what the command takes."
    print(sentence, file=sys.stderr)
    sys.exit(BAD_INPUT)
