"""`xles templates`."""

from pathlib import Path
from typing import Annotated

import typer


def templates(
    folder: Annotated[
        Path, typer.Argument(help="Where to put them. It is made if need be.", show_default="this folder")
    ] = Path(),
) -> None:
    """Write the worked examples, the blank templates, the tour, the LAMBDAs and the files for Lite."""
    from xles.hosts.workbooks import write_all

    for path in write_all(folder):
        typer.echo(f"Wrote {path}")
