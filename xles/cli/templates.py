"""`xles templates`."""

from pathlib import Path
from typing import Annotated

import typer

from xles.cli.printing import tell


def templates(
    folder: Annotated[
        Path, typer.Argument(help="Where to put them. It is made if need be.", show_default="this folder")
    ] = Path(),
) -> None:
    """Write the worked examples, the blank templates, the tour, the LAMBDAs and the files for Lite."""
    from xles.hosts.workbooks import write_all

    for output in write_all(folder):
        tell(output.notes)
        typer.echo(f"Wrote {output.path}")
