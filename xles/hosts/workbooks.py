"""The ready-made workbooks and the script for xlwings Lite, and writing them to a folder."""

import re
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from xles.books.examples import worked_examples
from xles.books.lambdas import lambda_workbook
from xles.books.saving import to_bytes
from xles.books.templates import blank_template, methods
from xles.core.errors import XlesError
from xles.files import check_output, write_file
from xles.hosts.lite.script import is_as_written, lite_script
from xles.hosts.lite.workbook import lite_workbook
from xles.hosts.tour import tour_workbook
from xles.xlsx.package import Package

PROPERTIES = "docProps/core.xml"
# One date for every run gives equal files. Any program that saves a file changes it, which shows an edit.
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
    return package.to_bytes()


def write_all(folder: Path) -> Iterator[Path]:
    """Write each workbook and yield its path. If one would replace somebody's work, none is written."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise XlesError(f"{folder} is a file. Name a folder for the workbooks.") from None
    except OSError as error:
        raise XlesError(f"The folder {folder} cannot be made ({error.strerror}). Name another.") from error
    for name in BUILDERS:
        check_output(path := folder / name)
        if path.exists() and not _is_as_written(path):
            raise XlesError(
                f"{path} is not as xles wrote it and may hold your work, so nothing was written. "
                "Move or rename it, or name another folder."
            )
    for name in BUILDERS:
        write_file(folder / name, build(name))
        yield folder / name


def _is_as_written(path: Path) -> bool:
    try:
        if path.suffix == ".py":
            return is_as_written(path.read_text("ascii"))
        with zipfile.ZipFile(path) as archive, archive.open(PROPERTIES) as properties:
            return STAMP + b"/dcterms:modified>" in properties.read(10_000)
    except Exception:  # A damaged file fails in many ways, and all of them mean no.
        return False
