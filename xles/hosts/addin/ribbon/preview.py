"""Starts `xles app` on a selection. It is a process of its own, so Excel stays free."""

import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread

from xles.core.errors import XlesError
from xles.hosts.addin.launch import PYTHON_FLAGS, REINSTALL

COMMAND = (sys.executable, *PYTHON_FLAGS, "-m", "xles", "app")
_ADDRESS = "http://127.0.0.1:"
_PATIENCE = 120  # seconds
_NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)


def start(name: str, workbook: bytes) -> str:
    """The page's address, once it is served. The workbook goes through a pipe, so no copy is left on disk."""
    try:
        app = subprocess.Popen(
            [*COMMAND, "-", f"--name={name}"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            creationflags=_NO_WINDOW,
        )
    except OSError as error:
        raise XlesError(f"The page could not be started ({error}). Ask IT to allow it.") from error
    said: SimpleQueue[str] = SimpleQueue()
    Thread(target=_attend, args=(app, workbook, said.put), daemon=True).start()
    try:
        line = said.get(timeout=_PATIENCE)
    except Empty:
        app.kill()
        line = "it gave no answer"
    if _ADDRESS not in line:
        raise XlesError(f"The page could not be started ({line.rstrip('.')}). {REINSTALL}")
    return line[line.index(_ADDRESS) :].split()[0]


def _attend(app: "subprocess.Popen[bytes]", workbook: bytes, tell: Callable[[str], None]) -> None:
    """Tells the line with the address, or else the last words. Reading to the end keeps the pipe clear."""
    assert app.stdin and app.stdout
    with suppress(OSError), app.stdin:
        app.stdin.write(workbook)
    last = ""
    with app:
        for raw in app.stdout:
            last = raw.decode(errors="replace").strip() or last
            if _ADDRESS in last:
                tell(last)
    tell(last or f"exit code {app.returncode}")
