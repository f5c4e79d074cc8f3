"""How the add-in finds and starts Python. The answer is fixed when the add-in is built."""

import os
import sys
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path

from xles.core.errors import XlesError
from xles.hosts.addin import windows

XLWINGS_VERSION = "0.37.8"
REINSTALL = "Close Excel and double-click install.cmd, or reinstall xles with pip."

# -E and -P keep Excel's environment and its current folder, which may hold anyone's files, from deciding
# what is imported. Importing the functions first makes a broken install fail once, at the start.
PYTHON_FLAGS = ("-E", "-P")
IMPORTS = "import xlwings, xles.hosts.addin.calls"
ARGUMENTS = f"{' '.join(PYTHON_FLAGS)} -c \"{IMPORTS}; xlwings.serve('$(CLSID)')\""

LOCAL_APP_DATA = "%LOCALAPPDATA%"
"""At the start of a path, the add-in replaces this with the user's folder."""


def dll_name(bits: int) -> str:
    """The DLL for an Excel of 32 or 64 bits. Python's own width does not matter: it is another process."""
    return f"xlwings{bits}-{XLWINGS_VERSION}.dll"


@dataclass(frozen=True)
class Launch:
    python: str
    dll_folder: str

    @property
    def command(self) -> str:
        return f'"{self.python}" {ARGUMENTS}'

    def expanded(self) -> "Launch":
        """The paths as the add-in sees them for this user."""
        folder = os.environ.get("LOCALAPPDATA", LOCAL_APP_DATA)
        return Launch(*(path.replace(LOCAL_APP_DATA, folder) for path in (self.python, self.dll_folder)))


AS_INSTALL_CMD_LEAVES_IT = Launch(
    rf"{LOCAL_APP_DATA}\xles\env\Scripts\python.exe", rf"{LOCAL_APP_DATA}\xles\env"
)


def default_launch() -> Launch:
    """This very Python on Windows. Elsewhere, the one that install.cmd gives a Windows user."""
    return this_python() if sys.platform == "win32" else AS_INSTALL_CMD_LEAVES_IT


def this_python() -> Launch:
    python = Path(sys.executable)
    return Launch(str(_for_the_dll(python.parent) / python.name), str(_for_the_dll(_dll_folder())))


def check_xlwings() -> None:
    installed = metadata.version("xlwings")
    if installed != XLWINGS_VERSION:
        raise XlesError(f"The add-in needs xlwings {XLWINGS_VERSION}, and {installed} is here. {REINSTALL}")


def _dll_folder() -> Path:
    """Wherever the installer of this environment recorded the DLLs."""
    check_xlwings()
    for file in metadata.files("xlwings") or ():
        path = Path(file.locate()).resolve()
        if file.name == dll_name(64) and path.is_file():
            return path.parent
    raise XlesError(f"{dll_name(64)} is missing; a virus scanner may have removed it. {REINSTALL}")


def _for_the_dll(folder: Path) -> Path:
    """The DLL takes text in the system's code page, and reads `$(` as the start of a variable."""
    for spelling in (folder, windows.short_path(folder)):
        if windows.in_code_page(str(spelling)) and "$(" not in str(spelling):
            return spelling
    raise XlesError(
        f"Excel cannot start a Python in {folder}, because of a character in that path. "
        r"Install xles under a plain name: set XLES_HOME to C:\xles and run install.cmd again."
    )
