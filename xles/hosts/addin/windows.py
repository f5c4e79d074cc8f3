"""The few things that the add-in's commands ask of Windows."""

import ctypes
import os
import sys
from pathlib import Path

from xles.core.errors import XlesError

_MINIMISED = 7  # SW_SHOWMINNOACTIVE


def require() -> None:
    """Away from Windows, say what works instead."""
    if sys.platform == "win32":
        return
    ways = "the workbooks from `xles templates` work in any Excel and in LibreOffice"
    if sys.platform == "darwin":
        ways = "`xles templates` writes xles-lite.xlsx and XLES.SES functions, which work in Excel for Mac"
    raise XlesError(
        f"The add-in runs only in Excel for Windows; here, {ways}, `xles report FILE` makes a forecast "
        "workbook, and `xles calc BOOK.xlsx` computes xles formulas without Excel."
    )


def startup_folder() -> Path:
    """XLSTART. Excel loads whatever is in it, and trusts it unless told otherwise."""
    return _roaming() / "Microsoft" / "Excel" / "XLSTART"


def start_menu_entry() -> Path:
    return _roaming() / "Microsoft" / "Windows" / "Start Menu" / "Programs" / "xles.lnk"


def make_shortcut(path: Path, program: str, arguments: str) -> None:
    """Its window starts minimised. It shows the page's address, and closing it ends the app."""
    import pythoncom
    from win32com.shell import shell

    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        link = pythoncom.CoCreateInstance(
            shell.CLSID_ShellLink, None, pythoncom.CLSCTX_INPROC_SERVER, shell.IID_IShellLink
        )
        link.SetPath(program)
        link.SetArguments(arguments)
        link.SetDescription("See and adjust a forecast in your browser")
        link.SetShowCmd(_MINIMISED)
        link.QueryInterface(pythoncom.IID_IPersistFile).Save(str(path), False)
    except (OSError, pythoncom.com_error) as error:
        raise XlesError(
            f"The add-in is installed, but the Start menu entry {path} could not be made ({error}). "
            "Preview and Adjust on Excel's xles tab opens the same page."
        ) from error


def _roaming() -> Path:
    if not (roaming := os.environ.get("APPDATA")):
        raise XlesError("APPDATA is not set, so Excel's folder cannot be found. Use an ordinary terminal.")
    return Path(roaming)


def excel_is_open() -> bool:
    """Whether this user's desktop has an Excel window, hidden ones included."""
    if sys.platform == "win32":
        return bool(ctypes.windll.user32.FindWindowW("XLMAIN", None))
    return False


def short_path(path: Path) -> Path:
    """The 8.3 spelling of a path, where the drive keeps one."""
    import win32api

    try:
        return Path(win32api.GetShortPathName(str(path)))
    except win32api.error:
        return path


def in_code_page(text: str) -> bool:
    try:
        text.encode("mbcs", "strict")
    except UnicodeEncodeError:
        return False
    return True


def registry_values(key: str) -> dict[str, object]:
    r"""The values of a key such as `HKEY_CURRENT_USER\Software`, by lower-case name. Empty if unreadable."""
    values: dict[str, object] = {}
    if sys.platform == "win32":
        import winreg

        hive, _, path = key.partition("\\")
        try:
            with winreg.OpenKey(
                getattr(winreg, hive), path, 0, winreg.KEY_READ | winreg.KEY_WOW64_64KEY
            ) as k:
                for index in range(winreg.QueryInfoKey(k)[1]):
                    name, value, _ = winreg.EnumValue(k, index)
                    values[name.lower()] = value
        except OSError:
            return {}
    return values
