"""`xles app`: the forecast on a page in the browser."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from xles.cli.report import cores


def open_app(
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help='A file to start with; "-" for standard input.')
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the page's address.")] = False,
    name: Annotated[
        str, typer.Option("--name", metavar="NAME", help="What to call the data on standard input.")
    ] = "data",
) -> None:
    """See and correct a forecast in your browser. The data stay on this computer."""
    from xles.hosts.app.files import Handed
    from xles.hosts.app.server import serve

    handed = None
    if file:
        handed = Handed.from_stream(sys.stdin.buffer, name) if str(file) == "-" else Handed.from_path(file)
    serve(handed, opens_browser=not no_browser, jobs=cores())
