"""The ready-made workbooks and the script for xlwings Lite, and writing them to a folder."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from xles.books.examples import worked_examples
from xles.books.lambdas import lambda_workbook
from xles.books.saving import to_bytes
from xles.books.templates import blank_template, methods
from xles.core.errors import XlesError
from xles.files import Output
from xles.hosts.lite.script import is_as_written, lite_script
from xles.hosts.lite.workbook import lite_workbook
from xles.hosts.tour import tour_workbook
from xles.xlsx import seal
from xles.xlsx.package import Package

PROPERTIES = "docProps/core.xml"
# One date for every run gives equal files.
STAMP = b">2000-01-01T00:00:00Z<"


def _template(method: methods.Method) -> bytes:
    return to_bytes(blank_template(method))


BUILDERS: dict[str, Callable[[], bytes]] = {
    "worked-examples.xlsx": lambda: to_bytes(worked_examples()),
    "template-moving-average.xlsx": partial(_template, methods.MOVING_AVERAGE),
    "template-ses.xlsx": partial(_template, methods.SINGLE),
    "template-holt.xlsx": partial(_template, methods.HOLT),
    "template-holt-winters.xlsx": partial(_template, methods.HOLT_WINTERS),
    "xles-lambdas.xlsx": lambda_workbook,
    "xles-tour.xlsx": tour_workbook,
    "xles-lite.xlsx": lite_workbook,
    "xles-lite.py": lambda: lite_script().encode(),
}


def build(name: str) -> bytes:
    if name.endswith(".py"):
        return BUILDERS[name]()
    package = Package(BUILDERS[name]())
    package.parts[PROPERTIES] = re.sub(rb">\d{4}-\d\d-\d\dT[\d:.]+Z<", STAMP, package.parts[PROPERTIES])
    return seal.sealed(package)


def write_all(folder: Path) -> Iterator[Output]:
    """Write each file, and yield where it went."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise XlesError(f"{folder} is a file. Name a folder for the workbooks.") from None
    except OSError as error:
        raise XlesError(f"The folder {folder} cannot be made ({error.strerror}). Name another.") from error
    outputs = {name: Output(folder / name) for name in BUILDERS}
    for name, output in outputs.items():
        output.write(build(name), _is_script_as_written if name.endswith(".py") else seal.can_be_remade)
        yield output


def _is_script_as_written(path: Path) -> bool:
    return is_as_written(path.read_text("ascii", errors="replace"))
