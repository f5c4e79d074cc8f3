"""`xles addin`: build, install, check and remove the Excel add-in."""

from pathlib import Path
from typing import Annotated

import typer

from xles.cli.flags import output_flag
from xles.cli.printing import tell
from xles.core.errors import XlesError

app = typer.Typer(help="Install, check or remove the add-in for Excel on Windows.", no_args_is_help=True)

MANY_CELLS = (
    "If Excel is slow or stalls, give one formula a whole range or block and let it spill: "
    "each formula is a trip to Python, and thousands of them add up."
)


@app.command()
def install() -> None:
    """Add xles to Excel and to the Start menu. Run it again after an upgrade."""
    from xles.hosts.addin import install as installer

    typer.echo(f"Installed {installer.install()}. Open Excel and look for the xles tab.")


@app.command()
def uninstall() -> None:
    """Take xles out of Excel and the Start menu. Workbooks are not touched."""
    from xles.hosts.addin import install as installer

    removed = installer.uninstall()
    typer.echo(f"Removed {removed}." if removed else "The add-in is not installed.")


@app.command()
def doctor() -> None:
    """Check each link between Excel and Python. Exits with 1 if one is broken."""
    from xles.hosts.addin.doctor import examine

    broken = False
    for finding in examine():
        typer.echo(f"{finding.state:<8} {finding.subject:<9} {finding.text}")
        broken |= finding.state == "PROBLEM"
    if broken:
        raise typer.Exit(1)
    typer.echo(f"\nThe last link is Excel itself: press Self-test on its xles tab.\n{MANY_CELLS}")


@app.command()
def build(output: Annotated[Path, output_flag()] = Path("xles.xlam")) -> None:
    """Write the add-in without installing it. Needs no Excel.

    Built on Windows, it starts this Python. Built elsewhere, it starts the one that install.cmd sets up.
    """
    _check(output, ".xlam")
    from xles.hosts.addin.build import build_addin
    from xles.hosts.addin.launch import default_launch

    launch = default_launch()
    typer.echo(f"Wrote {_write(output, build_addin(launch))}, which starts {launch.python}.")


@app.command()
def selftest(output: Annotated[Path, output_flag()] = Path("xles-self-test.xlsx")) -> None:
    """Write a workbook that shows PASS or FAIL for each function once Excel calculates it."""
    _check(output, ".xlsx")
    from xles.hosts.selftest import self_test_workbook

    typer.echo(f"Wrote {_write(output, self_test_workbook())}. Open it in an Excel that has the add-in.")


def _write(path: Path, workbook: bytes) -> Path:
    from xles.files import Output
    from xles.xlsx import seal
    from xles.xlsx.package import Package

    output = Output(path)
    output.write(seal.sealed(Package(workbook)), seal.can_be_remade)
    tell(output.notes)
    return output.path


def _check(output: Path, suffix: str) -> None:
    if output.suffix.lower() != suffix:
        raise XlesError(f"Excel opens this file only if its name ends in {suffix}, and {output} does not.")
