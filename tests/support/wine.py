"""Runs Windows programs under Wine, in what .ci/wine has prepared."""

import contextlib
import io
import os
import shutil
import subprocess
import uuid
import zipfile
from dataclasses import dataclass
from pathlib import Path

from tests.support.needs import ROOT, missing, program

CACHE = Path(os.environ.get("XLES_WINE_CACHE", Path.home() / ".cache" / "xles-wine"))
USER = "Zoë R&D"
PYTHON = r'"%LOCALAPPDATA%\xles\env\Scripts\python.exe" -I -X utf8'

# Wine sets these two from its registry, whatever it inherits.
_AS_USER = 'set "APPDATA=%TEST_APPDATA%"', 'set "LOCALAPPDATA=%TEST_LOCALAPPDATA%"'


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


def copy_checkout(folder):
    """The checkout's current files, as the user has them after Extract All."""
    for name in "xles", "addin", "workbooks":
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in "pyproject.toml", "README.md", "LICENSE":
        shutil.copy(ROOT / name, folder)


def write_program(path, script):
    """A Windows program that runs a Python script, made as pip makes a package's commands."""
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as zipped:
        zipped.writestr("__main__.py", f"import os, sys\n{script}")
    python = windows_path(CACHE / "python" / "python.exe")
    path.parent.mkdir(parents=True, exist_ok=True)
    launcher = (CACHE / "uv" / "launcher.exe").read_bytes()
    path.write_bytes(launcher + f'#!"{python}"\n'.encode() + archive.getvalue())
    return windows_path(path)


def unix_path(path):
    drive, _, rest = str(path).replace("\\", "/").partition(":/")
    return (CACHE / "prefix" / "dosdevices" / f"{drive.lower()}:" / rest).resolve() if rest else Path(path)


@contextlib.contextmanager
def alone():
    """One test at a time: all share a registry and a desktop."""
    import fcntl

    with (CACHE / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


@contextlib.contextmanager
def desktop(folder):
    """Keeps Wine's services and its desktop running.

    The program that starts them lends them its pipes, and reading those to the end would never finish.
    """
    program("wine")
    if not (CACHE / "ready").exists():
        missing("Windows Python is not prepared; run .ci/wine")
    script = (
        "import ctypes; ctypes.windll.user32.GetDesktopWindow(); print('ready', flush=True); open(0).read()"
    )
    (user := User(folder)).folder.mkdir()
    with user.start(f'"%XLES_PYTHON%" -c "{script}"') as process:
        assert any(line == "ready\n" for line in process.stdout)
        yield


@dataclass(frozen=True)
class User:
    """A Windows user whose folder has a space, an ampersand and an accent in its name."""

    parent: Path

    @property
    def folder(self):
        return self.parent / USER

    @property
    def download(self):
        return self.folder / "Downloads" / "xles (1)"

    @property
    def home(self):
        return self.folder / "Local" / "xles"

    @property
    def addin(self):
        return self.folder / "Roaming" / "Microsoft" / "Excel" / "XLSTART" / "xles.xlam"

    @property
    def start_menu_entry(self):
        return self.folder / "Roaming" / "Microsoft" / "Windows" / "Start Menu" / "Programs" / "xles.lnk"

    def extract_download(self):
        copy_checkout(self.download)
        shutil.copy(CACHE / "requirements.txt", self.download / "addin")  # It has a numpy that Wine can run.

    def double_click(self, name, **variables):
        lines = [f'set "{variable}={value}"' for variable, value in variables.items()]
        return self.run("\n".join([*lines, name]), folder=self.download / "addin")

    def xles(self, arguments):
        return self.python(f"-m xles {arguments}")

    def python(self, arguments):
        return self.run(f"{PYTHON} {arguments}")

    def run(self, line, folder=None):
        """The exit code and the output of one command."""
        with self.start(line, folder) as process:
            output, _ = process.communicate("\n", timeout=900)
        return process.returncode, output

    @contextlib.contextmanager
    def start(self, line, folder=None):
        """A running command, with pipes. Windows Python fails under Wine if its output is a file."""
        script = self.parent / f"{uuid.uuid4().hex}.cmd"
        script.write_text("\n".join(["@echo off", *_AS_USER, line, ""]), newline="\r\n")
        with subprocess.Popen(
            ["wine", "cmd", "/c", windows_path(script)],
            cwd=folder or self.folder,
            env=self._environment(),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as process:
            try:
                yield process
                process.stdin.close()
                process.wait(120)
            finally:
                process.kill()

    def copy(self, parent):
        """The same user in another folder, at little cost. Replace a file there; never write into one."""
        shutil.copytree(self.folder, parent / USER, copy_function=os.link)
        return User(parent)

    def _environment(self):
        return {
            "PATH": os.environ["PATH"],
            "HOME": str(Path.home()),
            "LC_ALL": "C.UTF-8",
            "WINEPREFIX": str(CACHE / "prefix"),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=",
            "TEST_APPDATA": windows_path(self.folder / "Roaming"),
            "TEST_LOCALAPPDATA": windows_path(self.folder / "Local"),
            "XLES_UV": windows_path(CACHE / "uv" / "uv.exe"),
            "XLES_PYTHON": windows_path(CACHE / "python" / "python.exe"),
            "UV_OFFLINE": "1",
            "UV_FIND_LINKS": windows_path(CACHE / "wheels"),
        }
