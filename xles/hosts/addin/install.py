"""Puts the add-in where Excel loads it and the app in the Start menu, and takes both away again."""

import sys
from pathlib import Path

from xles.core.errors import XlesError
from xles.files import write_file
from xles.hosts.addin import windows
from xles.hosts.addin.launch import PYTHON_FLAGS, this_python


def addin_path() -> Path:
    return windows.startup_folder() / "xles.xlam"


def install() -> Path:
    """Build the add-in for this Python, in place of any earlier one."""
    windows.require()
    _refuse_open_excel()
    launch, path = this_python(), addin_path()

    # Building imports xlwings, which must first be known to be whole. Uninstalling works without it.
    from xles.hosts.addin.build import build_addin

    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise XlesError(
            f"Excel's start-up folder {path.parent} could not be made ({error.strerror}). Make it by hand."
        ) from error
    write_file(path, build_addin(launch))
    windows.make_shortcut(windows.start_menu_entry(), sys.executable, f"{' '.join(PYTHON_FLAGS)} -m xles app")
    return path


def uninstall() -> Path | None:
    """The add-in that was removed, if there was one."""
    windows.require()
    addin = addin_path()
    if installed := addin.exists():
        _refuse_open_excel()
    for path in addin, windows.start_menu_entry():
        try:
            path.unlink(missing_ok=True)
        except OSError as error:
            raise XlesError(
                f"{path} could not be removed ({error.strerror}). Close Excel, or delete the file by hand."
            ) from error
    return addin if installed else None


def _refuse_open_excel() -> None:
    if windows.excel_is_open():
        raise XlesError(
            "Excel is open: save your work, close every Excel window and try again "
            "(if none shows, end Microsoft Excel in Task Manager)."
        )
