"""The Python side of the ribbon. addin/XlesRibbon.bas calls these by name, like worksheet functions."""

import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import wraps
from pathlib import Path
from typing import ParamSpec

from xles.cells.values import Cells, Rows
from xles.core.errors import XlesError
from xles.files import is_stale, write_file
from xles.hosts.addin import calls
from xles.hosts.addin.build import templates
from xles.hosts.addin.ribbon import explaining, preview, selection, toolpak
from xles.hosts.addin.ribbon.guide import guide_workbook
from xles.hosts.addin.vba import REFUSAL
from xles.hosts.selftest import self_test_workbook
from xles.options import Options
from xles.reporting import write_report
from xles.udfs import FUNCTIONS
from xles.udfs.binding import bind
from xles.xlsx import seal
from xles.xlsx.package import Package

P = ParamSpec("P")

_SCRATCH = "xles-ribbon-"
_written: set[str] = set()


def _action(act: Callable[P, Rows | str]) -> Callable[P, Rows]:
    """COM would wrap an exception's sentence in a traceback, so a refusal travels as a result."""

    @wraps(act)
    def action(*args: P.args, **named: P.kwargs) -> Rows:
        try:
            result = act(*args, **named)
        except XlesError as error:
            result = REFUSAL + selection.wording(error.note)
        return [[result]] if isinstance(result, str) else result

    return bind(action)


@_action
def report(horizon: Cells, parts: Cells) -> str:
    """The path of a report on the selection. Each part is an address, its `.Value` and its `.Value2`."""
    options = Options(horizon=selection.horizon(horizon))
    reading = selection.read([selection.Part(*part) for part in parts])
    with _scratch_file("Forecast.xlsx") as path:
        write_report(reading, path, options, wording=selection.wording)
    return str(path)


@_action
def open_app(parts: Cells) -> str:
    """The address of the page that has opened on the selection."""
    return preview.start(*selection.as_file([selection.Part(*part) for part in parts]))


@_action
def smoothing(values: Cells, damping: Cells, std_errors: Cells, source: str, target: str) -> Rows:
    """The ToolPak's table as formulas. The addresses are those of the first input and output cells."""
    return toolpak.formulas(values, damping, bool(std_errors), source, target)


@_action
def explain_call(name: str, given: Cells, sizes: Cells) -> str:
    return explaining.call(FUNCTIONS[name], calls.arguments(given, sizes))


@_action
def explain_cell(value: Cells, said: str) -> str:
    return explaining.cell(value, said.splitlines())


@_action
def template(name: str) -> str:
    if name not in templates():
        raise XlesError(f"This version of xles has no template {name}. Close Excel and install xles again.")
    return _offer(name, templates()[name].read_bytes())


@_action
def guide() -> str:
    return _offer("xles help.xlsx", guide_workbook())


@_action
def self_test() -> str:
    return _offer("xles self-test.xlsx", self_test_workbook())


@_action
def discard(path: str) -> str:
    """Delete a workbook that Excel has copied, so that no data linger in the temporary folder."""
    if path in _written:
        _written.remove(path)
        shutil.rmtree(Path(path).parent, ignore_errors=True)
    return ""


def _offer(name: str, workbook: bytes) -> str:
    with _scratch_file(name) as path:
        write_file(path, seal.sealed(Package(workbook)))
    return str(path)


@contextmanager
def _scratch_file(name: str) -> Iterator[Path]:
    """A name in a new folder. Excel opens an unsaved copy of the file, so nobody's work is ever there."""
    _clear_stale_scratch()
    path = Path(tempfile.mkdtemp(prefix=_SCRATCH), name)
    try:
        yield path
    except BaseException:
        shutil.rmtree(path.parent, ignore_errors=True)
        raise
    _written.add(str(path))


def _clear_stale_scratch() -> None:
    """Delete the workbooks that an Excel which crashed never discarded."""
    for file in list(Path(tempfile.gettempdir()).glob(f"{_SCRATCH}????????/*.xlsx")):
        with suppress(OSError):
            if is_stale(file) and seal.can_be_remade(file):
                file.unlink()
                file.parent.rmdir()
